//! Children tied to each other, to guidelines and to the layout's edges.
//!
//! | Step | Module |
//! | --- | --- |
//! | The children become nodes, in pixels. | `read`, `node` |
//! | Those whose content decides their size are measured. | `measure`, `flow` |
//! | Those that hang from known edges are placed. | `direct` |
//! | The rest become equations, which are solved. | `equations`, `simplex` |
//! | Children that were given a size are measured at it, and if that changes them, all is solved again. | `problem` |
//!
//! Nothing is kept from one measuring to the next. `tests/ui/conformance.rs` holds the result to the
//! frames of AndroidX's ConstraintLayout 2.1.4, and to no more measures than it makes.

mod constraints;
mod direct;
mod equations;
mod flow;
mod group;
mod helpers;
mod measure;
mod node;
mod problem;
mod read;
mod simplex;

pub use constraints::{ChainStyle, Constraints, MatchConstraint, SizeLimit, Target};
pub use flow::{Flow, FlowAlign, FlowWrap};
pub use group::Group;
pub use helpers::{Barrier, GuidePosition, Guideline};

use group::Directory;
use node::LAYOUT;
use problem::{Problem, Room};
use viewroot_core::{LayoutCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewId};
use viewroot_display_list::{Axis, IRect, Size};
use viewroot_style::Dimension;

use super::{
    axis::{AXES, PerAxis, Sides, Span, extent, measure_with, truncated_px},
    set_and_request_layout,
};

/// Which shortcuts a [`ConstraintLayout`] takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Optimization {
    /// Every child is placed by equations, and positions are rounded only at the end.
    None,
    /// The children that hang from known edges are placed directly, and the rest by equations.
    #[default]
    Safe,
    /// AndroidX's default, which an inflated layout has. It is `Safe` with AndroidX's faults: a view
    /// whose ties cross vanishes, a barrier may stay where it was before text wrapped, a
    /// percentage beyond a limit is dropped, and what is tied to a `match_parent` view may go by that
    /// view's ties and not by its frame.
    Standard,
}

/// A container that places each child by its [`Constraints`]. A size of zero means that they decide
/// the child's size too.
///
/// ```
/// use viewroot::graphics::Axis;
/// use viewroot::{Build, PlainView, dp, widgets::*};
///
/// let across_the_top = Constraints::new().within(Axis::Horizontal, Target::Parent);
/// let under_it = Constraints::new().tie(Side::Top, "picture", Side::Bottom);
/// let card = ConstraintLayout::new()
///     .child(PlainView.name("picture").size(dp(0), dp(0)).layout_extra(across_the_top.ratio(1.5, None)))
///     .child(TextView::new("Lisbon").layout_extra(under_it));
/// ```
#[derive(Clone, Debug, Default)]
pub struct ConstraintLayout {
    max_size: (Option<Dimension>, Option<Dimension>),
    optimization: Optimization,
    /// What measuring leaves for layout.
    frames: Vec<(ViewId, IRect)>,
    directory: Directory,
}

impl ConstraintLayout {
    /// An empty layout.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the greatest width and height that the layout will have.
    #[must_use]
    pub fn max_size(self, width: Option<Dimension>, height: Option<Dimension>) -> Self {
        Self { max_size: (width, height), ..self }
    }

    /// Sets which shortcuts measuring takes.
    #[must_use]
    pub fn optimization(self, optimization: Optimization) -> Self {
        Self { optimization, ..self }
    }

    /// Changes which shortcuts measuring takes.
    pub fn set_optimization(&mut self, cx: &mut UpdateCx, optimization: Optimization) {
        set_and_request_layout(cx, &mut self.optimization, optimization);
    }

    /// Changes the greatest width and height that the layout will have.
    pub fn set_max_size(
        &mut self,
        cx: &mut UpdateCx,
        width: Option<Dimension>,
        height: Option<Dimension>,
    ) {
        self.max_size = (width, height);
        cx.request_layout();
    }
}

impl View for ConstraintLayout {
    fn on_attached(&mut self, _: &mut UpdateCx) {
        self.directory.expire();
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.directory.expire();
        let specs = PerAxis::new(w, h);
        let padding = PerAxis::from_fn(|axis| Sides::along(cx.padding(), axis));
        let max = PerAxis::from_fn(|axis| {
            let max = axis.pick(self.max_size.0, self.max_size.1)?;
            Some(truncated_px(cx, max).max(0))
        });
        let rooms = PerAxis::from_fn(|axis| {
            let mut min = extent(cx.minimum_size(), axis);
            // As in AndroidX, an empty layout has its padding outside its minimum size.
            if cx.children().is_empty() {
                min += padding[axis].sum();
            }
            Room::new(specs[axis], padding[axis].sum(), min, max[axis])
        });
        let mut problem = Problem::new(cx, specs, rooms, self.optimization);
        problem.run();
        let Problem { nodes, too_small, .. } = problem;

        self.frames.clear();
        for node in nodes[LAYOUT + 1..].iter().filter(|node| !node.is_gone) {
            // A flow is sized by its members, so its own view has not been asked.
            if node.is_flow() || node.awaits_measure() {
                let exact =
                    PerAxis::from_fn(|axis| MeasureSpec::exactly(node.extents[axis].length));
                measure_with(cx, node.id, exact);
            }
            let [x, y] = AXES.map(|axis| {
                let extent = &node.extents[axis];
                Span::new(padding[axis].near + extent.start, extent.length)
            });
            self.frames.push((node.id, x.to_rect(Axis::Horizontal, y)));
        }

        let [width, height] =
            AXES.map(|axis| nodes[LAYOUT].extents[axis].length + padding[axis].sum());
        let mut measured = Measured::resolve(Size::new(width, height).max(Size::zero()), w, h);
        let [max_width, max_height] = AXES.map(|axis| max[axis].unwrap_or(i32::MAX));
        measured.size = measured.size.min(Size::new(max_width, max_height));
        measured.with_too_small(too_small)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        for &(id, frame) in &self.frames {
            cx.layout_child(id, frame);
        }
    }

    fn reads_weight(&self) -> bool {
        false
    }
}
