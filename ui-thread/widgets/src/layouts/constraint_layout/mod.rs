//! Children tied to each other, to guidelines and to the layout's edges.
//!
//! AndroidX solves a system of linear equations. Here each axis is solved directly, in dependency
//! order (`solver`), and the axes take turns: widths decide how text wraps, and so the heights.
//! No frames were recorded from AndroidX; `tests/ui/constraint_layout.rs` checks its documented rules.

mod chain;
mod constraints;
mod helpers;
mod item;
mod solver;

pub use constraints::{ChainStyle, Constraints, MatchConstraint, SizeLimit, Target};
pub use helpers::{Barrier, Group, GuidePosition, Guideline};

use item::{Item, Reader, Sizing};
use solver::Solver;
use viewroot_core::{
    ChildList, ChildSize, LayoutCx, MeasureCx, MeasureMode, MeasureSpec, Measured, UpdateCx, View,
    ViewId,
};
use viewroot_display_list::{Axis, IRect, Size};
use viewroot_style::Dimension;

use super::{
    axis::{Sides, Span, extent},
    siblings::Names,
};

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
    /// What measuring leaves for layout.
    frames: Vec<(ViewId, IRect)>,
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
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let at_most =
            |spec: MeasureSpec, max: Option<Dimension>| match max.map(|it| cx.px(it).max(0)) {
                Some(max) if spec.is_exact() => MeasureSpec::exactly(spec.resolve(max).min(max)),
                Some(max) => MeasureSpec::at_most(spec.resolve(max)),
                None => spec,
            };
        let (w, h) = (at_most(w, self.max_size.0), at_most(h, self.max_size.1));
        let mut problem = Problem::new(cx, (w, h));
        let wanted = problem.solve(cx);

        self.frames.clear();
        for (index, &id) in problem.ids.iter().enumerate() {
            let (x, y) = (problem.across.span(index), problem.down.span(index));
            if !problem.across.items[index].is_point {
                cx.measure_child(
                    id,
                    MeasureSpec::exactly(x.length()),
                    MeasureSpec::exactly(y.length()),
                );
                let (x, y) = (x.moved(cx.padding().left), y.moved(cx.padding().top));
                self.frames.push((id, x.to_rect(Axis::Horizontal, y)));
            }
        }
        Measured::resolve(wanted, w, h)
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

/// One measuring of one layout.
struct Problem {
    ids: ChildList,
    specs: (MeasureSpec, MeasureSpec),
    across: Solver,
    down: Solver,
    /// The children that are as large as their ratio lets them be, both ways.
    fitted: Vec<(usize, f64)>,
}

impl Problem {
    fn new(cx: &MeasureCx, specs: (MeasureSpec, MeasureSpec)) -> Self {
        let ids = cx.children();
        let names = Names::of(cx, &ids);
        let [mut across, mut down] = [Axis::Horizontal, Axis::Vertical].map(|axis| {
            let reader = Reader { cx, ids: &ids, names: &names, axis };
            Solver::new(ids.iter().map(|&id| reader.item(id)).collect(), reader.is_mirrored())
        });
        let mut fitted = Vec::new();
        for (index, (x, y)) in across.items.iter_mut().zip(&mut down.items).enumerate() {
            let constraints = cx.child(ids[index]).layout_params().extra::<Constraints>();
            if let Some((ratio, follower)) = constraints.and_then(|it| it.ratio)
                && apply_ratio(x, y, f64::from(ratio), follower)
            {
                fitted.push((index, f64::from(ratio)));
            }
            for item in [x, y] {
                if item.sizing == Sizing::Spread && !item.is_tied_at_both_ends() {
                    item.sizing = Sizing::Wrap;
                }
            }
        }
        Self { ids, specs, across, down, fitted }
    }

    /// Returns the size that the layout wants.
    fn solve(&mut self, cx: &mut MeasureCx) -> Size {
        let mut wanted = self.solve_both(cx);
        let follows_height = |item: &Item| matches!(item.sizing, Sizing::Ratio(_));
        if !self.fitted.is_empty() || self.across.items.iter().any(follows_height) {
            for &(index, ratio) in &self.fitted {
                self.across.items[index].cap =
                    self.down.items[index].limited(self.down.room(index)) * ratio;
            }
            for (index, item) in self.across.items.iter_mut().enumerate() {
                item.other_size = f64::from(self.down.span(index).length());
            }
            wanted = self.solve_both(cx);
        }
        wanted
    }

    fn solve_both(&mut self, cx: &mut MeasureCx) -> Size {
        let wraps = |item: &Item, spec: MeasureSpec| {
            item.needs_content() || item.sizing == Sizing::MatchParent && !spec.is_exact()
        };
        for index in 0..self.ids.len() {
            if wraps(&self.across.items[index], self.specs.0) {
                let [w, h] =
                    [Axis::Horizontal, Axis::Vertical].map(|it| self.loose_spec(cx, index, it));
                self.across.items[index].content =
                    cx.measure_child(self.ids[index], w, h).size.width.into();
            }
        }
        let width = solve_axis(&mut self.across, cx, Axis::Horizontal, self.specs.0);

        let uses_baselines = self.down.items.iter().any(Item::is_on_a_baseline);
        for index in 0..self.ids.len() {
            let width = self.across.span(index).length();
            let h = self.loose_spec(cx, index, Axis::Vertical);
            let item = &mut self.down.items[index];
            item.other_size = width.into();
            if wraps(item, self.specs.1) || uses_baselines && !item.is_point {
                let measured = cx.measure_child(self.ids[index], MeasureSpec::exactly(width), h);
                item.content = measured.size.height.into();
                item.baseline = measured.baseline.unwrap_or(0).into();
            }
        }
        Size::new(width, solve_axis(&mut self.down, cx, Axis::Vertical, self.specs.1))
    }

    /// What a child is offered in order to find the size of its content.
    fn loose_spec(&self, cx: &MeasureCx, index: usize, axis: Axis) -> MeasureSpec {
        let child = cx.child(self.ids[index]);
        let padding = Sides::along(cx.padding(), axis).sum();
        let spec = axis.pick(self.specs.0, self.specs.1);
        match child.asked_size(axis) {
            ChildSize::Px(0) => spec.for_child(padding, ChildSize::WrapContent),
            ChildSize::MatchParent => spec.for_child(
                padding + Sides::along(child.margins(), axis).sum(),
                ChildSize::MatchParent,
            ),
            asked => spec.for_child(padding, asked),
        }
    }
}

/// Solves for the length that `spec` allows, and returns the length that was wanted.
fn solve_axis(solver: &mut Solver, cx: &MeasureCx, axis: Axis, spec: MeasureSpec) -> i32 {
    let padding = Sides::along(cx.padding(), axis);
    let wanted = match spec.mode() {
        MeasureMode::Exactly => spec.size(),
        _ => (solver.least_length() + padding.sum()).max(extent(cx.suggested_minimum(), axis)),
    };
    let inside = Span { from: padding.near, to: spec.resolve(wanted) - padding.far };
    solver.solve(inside.length().max(0).into());
    wanted
}

/// Makes one size follow the other. Returns whether the width must then be cut until the height fits.
fn apply_ratio(x: &mut Item, y: &mut Item, ratio: f64, follower: Option<Axis>) -> bool {
    let both_free = x.sizing == Sizing::Spread && y.sizing == Sizing::Spread;
    let follows = match (x.sizing, y.sizing, follower) {
        (Sizing::Spread, Sizing::Spread, Some(axis)) => axis,
        (Sizing::Spread, Sizing::Spread, None) if x.is_tied_at_both_ends() => Axis::Vertical,
        (Sizing::Spread, ..) => Axis::Horizontal,
        (_, Sizing::Spread, _) => Axis::Vertical,
        _ => return false,
    };
    match follows {
        Axis::Horizontal => x.sizing = Sizing::Ratio(ratio),
        Axis::Vertical => y.sizing = Sizing::Ratio(1.0 / ratio),
    }
    both_free && follower.is_none() && follows == Axis::Vertical
}
