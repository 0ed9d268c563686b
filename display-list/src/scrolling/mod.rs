//! Scroll limits, and the decorations that follow the scroll offset.
//!
//! Android records scrollbars and fading edges into the display list, so every step of a scroll
//! records. Here they are functions of the offset, which lets the render thread scroll alone.
//!
//! This and `properties` import each other for that reason: a node's properties hold its
//! [`Scrolling`], whose decorations are worked out from the rest of them.

mod bars;
mod fades;

pub use self::{bars::ScrollbarBounds, fades::Fade};
use crate::{Axis, Color, IPoint, Insets, Rect, RenderProperties};

/// A range of scroll offsets, both ends included.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ScrollLimits {
    /// The offset that shows the start of the content.
    pub min: i32,
    /// The offset that shows the end of the content.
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
    /// How the node scrolls along x.
    pub horizontal: ScrollAxis,
    /// How the node scrolls along y.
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

impl Scrolling {
    /// How the node scrolls along `axis`.
    pub fn axis(&self, axis: Axis) -> &ScrollAxis {
        axis.pick(&self.horizontal, &self.vertical)
    }

    /// How the node scrolls along `axis`, to be changed.
    pub fn axis_mut(&mut self, axis: Axis) -> &mut ScrollAxis {
        axis.pick(&mut self.horizontal, &mut self.vertical)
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
