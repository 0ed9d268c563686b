//! Scroll limits, and the decorations that follow the scroll offset.
//!
//! Android records scrollbars and fading edges into the display list, so every step of a scroll
//! records. Here they are functions of the offset, which lets the render thread scroll alone.

use crate::{
    Axis, BlendMode, Canvas, Cap, Color, Gradient, IPoint, Insets, Paint, Point, Rect,
    RenderProperties, Stroke,
};

/// The degrees that a round window's scrollbar track spans, centred on three o'clock.
const ARC_TRACK_DEGREES: f32 = 60.0;

/// A range of scroll offsets, both ends included.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ScrollLimits {
    /// The offset that shows the start of the content.
    pub min: i32,
    /// The offset that shows its end.
    pub max: i32,
}

impl ScrollLimits {
    /// The offsets from `min` to `max`, or `min` alone if `max` is less.
    pub fn new(min: i32, max: i32) -> Self {
        Self { min, max: max.max(min) }
    }

    /// The nearest offset in the range.
    pub fn clamp(self, offset: i32) -> i32 {
        offset.min(self.max).max(self.min)
    }

    fn span(self) -> f32 {
        distance(self.min, self.max)
    }
}

/// How a node scrolls along one axis.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ScrollAxis {
    /// The offsets that the content allows. A long list may estimate them.
    pub limits: ScrollLimits,
    /// The offsets at which everything in view has been recorded, if that is not all of them. An
    /// animation holds at their edge rather than show a blank.
    pub recorded: Option<ScrollLimits>,
    /// Whether there is a scrollbar.
    pub scrollbar: bool,
    /// The length of the fade at each end, in pixels; zero for none.
    pub fading_edge: f32,
}

impl ScrollAxis {
    /// The nearest offset that can be shown now.
    pub fn hold(&self, offset: i32) -> i32 {
        let offset = self.limits.clamp(offset);
        self.recorded.map_or(offset, |recorded| recorded.clamp(offset))
    }
}

/// The look of scrollbars.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ScrollbarStyle {
    /// The thumb's colour.
    pub color: Color,
    /// The thumb's thickness in pixels.
    pub thickness: f32,
    /// Whether the vertical bar is on the left, as it is in right-to-left layouts.
    pub on_left: bool,
    /// Whether the vertical bar is an arc along the edge of a round window.
    pub round: bool,
}

/// How a node scrolls.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Scrolling {
    /// Along x.
    pub horizontal: ScrollAxis,
    /// Along y.
    pub vertical: ScrollAxis,
    /// How far inside the node's bounds the fades and bars lie.
    pub padding: Insets,
    /// The look of the bars.
    pub style: ScrollbarStyle,
    /// The colour known to be behind the content. With one, fades need no layer.
    pub solid_color: Option<Color>,
    /// The colour of a line at each edge that has more content beyond it; `None` for no lines.
    pub indicator_color: Option<Color>,
}

/// One fading edge, ready to draw over the content.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fade {
    /// The strip that fades, in the node's unscrolled coordinates.
    pub rect: Rect,
    /// Erases the content, or covers it with the solid colour.
    pub paint: Paint,
}

impl Scrolling {
    /// How the node scrolls along `axis`.
    pub fn axis(&self, axis: Axis) -> &ScrollAxis {
        axis.pick(&self.horizontal, &self.vertical)
    }

    /// The same, to change.
    pub fn axis_mut(&mut self, axis: Axis) -> &mut ScrollAxis {
        axis.pick(&mut self.horizontal, &mut self.vertical)
    }

    /// The edges that fade at the node's present offset. Unless there is a `solid_color`, the
    /// content and then these must be drawn in a layer of the node's bounds.
    pub fn fades(&self, node: &RenderProperties) -> Vec<Fade> {
        let area = self.area(node);
        let mut fades = Vec::new();
        for axis in [Axis::Vertical, Axis::Horizontal] {
            let (start, end) = span(area, axis);
            // Shortened so that the two ends never overlap.
            let full = self.axis(axis).fading_edge.min((end - start) / 2.0);
            let (before, after) = self.hidden(node.scroll, axis);
            let strength = |hidden: f32| (hidden / self.axis(axis).fading_edge).min(1.0);
            for (edge, inwards, hidden) in [(start, 1.0, before), (end, -1.0, after)] {
                let length = (full * strength(hidden)).round();
                if length >= 1.0 {
                    fades.push(self.fade(area, axis, edge, edge + inwards * length));
                }
            }
        }
        fades
    }

    /// Draws the scroll indicators and scrollbars, in the node's unscrolled coordinates.
    pub fn draw_bars(&self, node: &RenderProperties, canvas: &mut (impl Canvas + ?Sized)) {
        if let Some(color) = self.indicator_color {
            for line in self.indicators(node) {
                canvas.draw_rect(line, &Paint::fill(color));
            }
        }
        let color = self.style.color.faded(node.scrollbar_alpha);
        for axis in [Axis::Horizontal, Axis::Vertical] {
            let Some((from, to)) = self.thumb(node, axis) else { continue };
            let track = self.track(node, axis);
            if self.is_arc(axis) {
                let pen = Stroke::new(self.style.thickness).with_cap(Cap::Round);
                let oval = track.inflate(-self.style.thickness, -self.style.thickness);
                let (middle, turn) = if self.style.on_left { (180.0, -1.0) } else { (0.0, 1.0) };
                let start = middle + turn * ARC_TRACK_DEGREES * (from - 0.5);
                let sweep = turn * ARC_TRACK_DEGREES * (to - from);
                // An arc too thick for its node would turn inside out, and leave the track.
                if !oval.is_empty() && self.style.thickness > 0.0 {
                    canvas.draw_arc(oval, start, sweep, false, &Paint::stroke(color, pen));
                }
            } else {
                let (start, end) = span(track, axis);
                let at = |fraction: f32| (start + (end - start) * fraction).round();
                canvas.draw_rect(strip(track, axis, at(from), at(to)), &Paint::fill(color));
            }
        }
    }

    /// Rectangles that hold everything that [`draw_bars`](Self::draw_bars) draws now.
    pub fn bar_bounds(&self, node: &RenderProperties) -> impl Iterator<Item = Rect> {
        let bars = [Axis::Horizontal, Axis::Vertical]
            .into_iter()
            .filter(|&axis| self.thumb(node, axis).is_some())
            .map(|axis| self.track(node, axis));
        bars.chain(self.indicators(node))
    }

    fn area(&self, node: &RenderProperties) -> Rect {
        let Insets { top, right, bottom, left, .. } = self.padding;
        let far = node.bounds().max;
        crate::rect(left as f32, top as f32, far.x - right as f32, far.y - bottom as f32)
    }

    /// How much content is out of view before and after the viewport.
    fn hidden(&self, scroll: IPoint, axis: Axis) -> (f32, f32) {
        let limits = self.axis(axis).limits;
        let offset = limits.clamp(axis.pick(scroll.x, scroll.y));
        (distance(limits.min, offset), distance(offset, limits.max))
    }

    fn fade(&self, area: Rect, axis: Axis, edge: f32, inner: f32) -> Fade {
        let (color, mode) = match self.solid_color {
            Some(color) => (color, BlendMode::SrcOver),
            None => (Color::BLACK, BlendMode::DstOut),
        };
        let at = |along: f32| Point::from(axis.pack(along, 0.0));
        let ramp = Gradient::linear(at(edge), at(inner), &[color, color.with_alpha(0)]);
        Fade {
            rect: strip(area, axis, edge.min(inner), edge.max(inner)),
            paint: Paint::default().with_shader(ramp).with_blend_mode(mode),
        }
    }

    fn indicators(&self, node: &RenderProperties) -> impl Iterator<Item = Rect> {
        let bounds = node.bounds();
        let thickness = (self.style.thickness / 4.0).round().max(1.0);
        let lines = [Axis::Horizontal, Axis::Vertical].into_iter().flat_map(move |axis| {
            let (start, end) = span(bounds, axis);
            let (before, after) = self.hidden(node.scroll, axis);
            [(before, start), (after, end - thickness)]
                .map(|(hidden, at)| (hidden > 0.0).then(|| strip(bounds, axis, at, at + thickness)))
        });
        lines.flatten().filter(|_| self.indicator_color.is_some())
    }

    fn is_arc(&self, axis: Axis) -> bool {
        self.style.round && axis == Axis::Vertical
    }

    fn track(&self, node: &RenderProperties, axis: Axis) -> Rect {
        if self.is_arc(axis) {
            return node.bounds();
        }
        let area = self.area(node);
        let (near, far) = span(area, axis.cross());
        let on_left = self.style.on_left && axis == Axis::Vertical;
        let from = if on_left { near } else { far - self.style.thickness };
        strip(area, axis.cross(), from, from + self.style.thickness)
    }

    /// Where the thumb starts and ends, as fractions of its track, if it shows.
    fn thumb(&self, node: &RenderProperties, axis: Axis) -> Option<(f32, f32)> {
        let ScrollAxis { limits, scrollbar, .. } = *self.axis(axis);
        let (start, end) = span(self.area(node), axis);
        let extent = end - start;
        if !scrollbar || node.scrollbar_alpha <= 0.0 || limits.span() <= 0.0 || extent <= 0.0 {
            return None;
        }
        let shortest = 2.0 * self.style.thickness / extent;
        let length = (extent / (extent + limits.span())).max(shortest).min(1.0);
        let from = (1.0 - length) * self.hidden(node.scroll, axis).0 / limits.span();
        Some((from, from + length))
    }
}

fn distance(from: i32, to: i32) -> f32 {
    (i64::from(to) - i64::from(from)) as f32
}

fn span(rect: Rect, axis: Axis) -> (f32, f32) {
    axis.pick((rect.min.x, rect.max.x), (rect.min.y, rect.max.y))
}

/// The part of `area` from `from` to `to` along `axis`.
fn strip(area: Rect, axis: Axis, from: f32, to: f32) -> Rect {
    let (near, far) = span(area, axis.cross());
    Rect::new(axis.pack(from, near).into(), axis.pack(to, far).into())
}
