//! Scrollbars and scroll indicators.

use std::ops::Range;

use super::{ScrollAxis, Scrolling, span, strip};
use crate::{Axis, Canvas, Cap, Color, Paint, Rect, RenderProperties, Stroke};

/// The degrees that a round window's scrollbar track spans, centred on three o'clock.
const ARC_TRACK_DEGREES: f32 = 60.0;

/// Where a scrollbar is, in its node's unscrolled coordinates.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ScrollbarBounds {
    /// The strip that the thumb runs along.
    pub track: Rect,
    /// The thumb, not rounded to pixels.
    pub thumb: Rect,
}

impl Scrolling {
    /// Where the straight scrollbar along `axis` is, even while it has faded out. `None` if there is
    /// none, or nowhere to scroll.
    #[doc(hidden)]
    pub fn scrollbar_bounds(&self, node: &RenderProperties, axis: Axis) -> Option<ScrollbarBounds> {
        if self.is_arc(axis) {
            return None;
        }
        let (from, to) = self.thumb(node, axis)?;
        let track = self.track(node, axis);
        let (start, end) = span(track, axis);
        let at = |fraction: f32| start + (end - start) * fraction;
        Some(ScrollbarBounds { track, thumb: strip(track, axis, at(from), at(to)) })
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
            let Some((from, to)) = self.shown_thumb(node, axis) else { continue };
            let track = self.track(node, axis);
            if self.is_arc(axis) {
                self.draw_arc_thumb(track, from..to, color, canvas);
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
            .filter(|&axis| self.shown_thumb(node, axis).is_some())
            .map(|axis| self.track(node, axis));
        bars.chain(self.indicators(node))
    }

    /// The lines at each edge that has more content beyond it.
    fn indicators(&self, node: &RenderProperties) -> Vec<Rect> {
        let mut lines = Vec::new();
        if self.indicator_color.is_none() {
            return lines;
        }
        let bounds = node.bounds();
        let thickness = (self.style.thickness / 4.0).round().max(1.0);
        for axis in [Axis::Horizontal, Axis::Vertical] {
            let (start, end) = span(bounds, axis);
            let (before, after) = self.hidden(node.scroll, axis);
            if before > 0.0 {
                lines.push(strip(bounds, axis, start, start + thickness));
            }
            if after > 0.0 {
                lines.push(strip(bounds, axis, end - thickness, end));
            }
        }
        lines
    }

    /// `thumb` is in fractions of the track.
    fn draw_arc_thumb(
        &self,
        track: Rect,
        thumb: Range<f32>,
        color: Color,
        canvas: &mut (impl Canvas + ?Sized),
    ) {
        let thickness = self.style.thickness;
        let oval = track.inflate(-thickness, -thickness);
        // An arc too thick for its node would turn inside out, and leave the track.
        if oval.is_empty() || thickness <= 0.0 {
            return;
        }
        let middle = if self.style.on_left { 180.0 } else { 0.0 };
        let direction = if self.style.on_left { -1.0 } else { 1.0 };
        let start = middle + direction * ARC_TRACK_DEGREES * (thumb.start - 0.5);
        let sweep = direction * ARC_TRACK_DEGREES * (thumb.end - thumb.start);
        let pen = Stroke::new(thickness).with_cap(Cap::Round);
        canvas.draw_arc(oval, start, sweep, false, &Paint::stroke(color, pen));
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

    fn shown_thumb(&self, node: &RenderProperties, axis: Axis) -> Option<(f32, f32)> {
        if node.scrollbar_alpha <= 0.0 { None } else { self.thumb(node, axis) }
    }

    /// Where the thumb starts and ends, as fractions of its track, if there is one.
    fn thumb(&self, node: &RenderProperties, axis: Axis) -> Option<(f32, f32)> {
        let ScrollAxis { limits, scrollbar, .. } = *self.axis(axis);
        let (start, end) = span(self.area(node), axis);
        let extent = end - start;
        if !scrollbar || limits.span() <= 0.0 || extent <= 0.0 {
            return None;
        }
        let shortest = 2.0 * self.style.thickness / extent;
        let length = (extent / (extent + limits.span())).max(shortest).min(1.0);
        let (before, _) = self.hidden(node.scroll, axis);
        let from = (1.0 - length) * before / limits.span();
        Some((from, from + length))
    }
}
