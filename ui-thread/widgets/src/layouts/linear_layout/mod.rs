//! Children in one row or one column.
//!
//! The *main* axis is the one that the children follow, and the *cross* axis is the other. Android
//! has separate code for each orientation, and the two have drifted apart; where they differ, a
//! comment says so. Neither measuring nor layout allocates.
//!
//! `tests/ui/conformance.rs` holds it to Android's frames, and `tests/ui/containers.rs` checks the rest.

mod baselines;
mod cells;
mod dividers;
mod measure;
mod place;

pub(super) use cells::{Cell, Cells};
pub use dividers::ShowDividers;
pub(super) use dividers::{Dividers, Gaps};

use baselines::Baselines;
use viewroot_core::{DrawCx, LayoutCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View};
use viewroot_display_list::{Axis, Canvas};
use viewroot_style::{Dimension, Gravity, LayoutDirection, drawable::Drawable};

use super::set_and_request_layout;

/// A container that puts its children one after another, and shares what is left among those that
/// have a weight.
///
/// Another container can hold one and call its [`View::on_measure`], [`View::on_layout`] and
/// [`View::on_draw`].
///
/// ```
/// use viewroot::{Build, MATCH_PARENT, PlainView, dp, widgets::LinearLayout};
///
/// let sidebar_and_page = LinearLayout::horizontal()
///     .child(PlainView.size(dp(80), MATCH_PARENT))
///     .child(PlainView.size(dp(0), MATCH_PARENT).weight(1.0));
/// ```
#[derive(Clone, Debug)]
pub struct LinearLayout {
    axis: Axis,
    gravity: Gravity,
    weight_sum: f32,
    baseline_aligned: bool,
    baseline_child: Option<usize>,
    measure_with_largest_child: bool,
    dividers: Dividers,

    // What measuring leaves for layout.
    /// Along the main axis, with margins and padding.
    length: i32,
    baselines: Baselines,
}

impl Default for LinearLayout {
    fn default() -> Self {
        Self::horizontal()
    }
}

impl LinearLayout {
    /// A layout whose children follow each other along `axis`.
    pub fn new(axis: Axis) -> Self {
        Self {
            axis,
            gravity: Gravity::START | Gravity::TOP,
            weight_sum: 0.0,
            baseline_aligned: true,
            baseline_child: None,
            measure_with_largest_child: false,
            dividers: Dividers::default(),
            length: 0,
            baselines: Baselines::default(),
        }
    }

    /// A layout whose children make a column.
    pub fn vertical() -> Self {
        Self::new(Axis::Vertical)
    }

    /// A layout whose children make a row, which runs in the layout direction.
    pub fn horizontal() -> Self {
        Self::new(Axis::Horizontal)
    }

    /// The axis that the layout's children follow.
    pub fn orientation(&self) -> Axis {
        self.axis
    }

    /// Sets where the children go as a group, and where each goes across the line unless it has a
    /// layout gravity. An axis that is not mentioned gets the start or the top.
    #[must_use]
    pub fn gravity(mut self, gravity: Gravity) -> Self {
        self.gravity = with_both_axes(gravity);
        self
    }

    /// Sets the weight that stands for all the spare space. Zero means the children's total.
    #[must_use]
    pub fn weight_sum(mut self, sum: f32) -> Self {
        self.weight_sum = sum;
        self
    }

    /// Sets whether a row lines up its children's baselines. By default it does.
    #[must_use]
    pub fn baseline_aligned(mut self, aligned: bool) -> Self {
        self.baseline_aligned = aligned;
        self
    }

    /// Sets which child's baseline is the layout's own. By default it has none.
    #[must_use]
    pub fn baseline_child(mut self, index: impl Into<Option<usize>>) -> Self {
        self.baseline_child = index.into();
        self
    }

    /// Sets whether, when the layout wraps, each weighted child is as long as the longest child.
    #[must_use]
    pub fn measure_with_largest_child(mut self, largest: bool) -> Self {
        self.measure_with_largest_child = largest;
        self
    }

    /// Sets the divider that is drawn between children, and where. It takes up its intrinsic size.
    #[must_use]
    pub fn divider(mut self, divider: impl Into<Drawable>, show: ShowDividers) -> Self {
        self.dividers.drawable = Some(divider.into());
        self.dividers.show = show;
        self
    }

    /// Sets how far short of the padding each end of a divider stops.
    #[must_use]
    pub fn divider_padding(mut self, padding: Dimension) -> Self {
        self.dividers.padding = padding;
        self
    }

    /// Makes the layout a row or a column.
    pub fn set_orientation(&mut self, cx: &mut UpdateCx, axis: Axis) {
        set_and_request_layout(cx, &mut self.axis, axis);
    }

    /// Changes where the children go as a group, and where each goes across the line unless it has
    /// a layout gravity. An axis that is not mentioned gets the start or the top.
    pub fn set_gravity(&mut self, cx: &mut UpdateCx, gravity: Gravity) {
        set_and_request_layout(cx, &mut self.gravity, with_both_axes(gravity));
    }

    /// Changes the weight that stands for all the spare space. Zero means the children's total.
    pub fn set_weight_sum(&mut self, cx: &mut UpdateCx, sum: f32) {
        set_and_request_layout(cx, &mut self.weight_sum, sum);
    }

    /// Changes whether a row lines up its children's baselines. By default it does.
    pub fn set_baseline_aligned(&mut self, cx: &mut UpdateCx, aligned: bool) {
        set_and_request_layout(cx, &mut self.baseline_aligned, aligned);
    }

    /// Changes which child's baseline is the layout's own. By default it has none.
    pub fn set_baseline_child(&mut self, cx: &mut UpdateCx, index: Option<usize>) {
        set_and_request_layout(cx, &mut self.baseline_child, index);
    }

    /// Changes whether, when the layout wraps, each weighted child is as long as the longest child.
    pub fn set_measure_with_largest_child(&mut self, cx: &mut UpdateCx, largest: bool) {
        set_and_request_layout(cx, &mut self.measure_with_largest_child, largest);
    }

    /// Changes the divider that is drawn between children, and where. It takes up its intrinsic
    /// size.
    pub fn set_divider(
        &mut self,
        cx: &mut UpdateCx,
        divider: Option<Drawable>,
        show: ShowDividers,
    ) {
        self.dividers.drawable = divider;
        self.dividers.show = show;
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes how far short of the padding each end of a divider stops.
    pub fn set_divider_padding(&mut self, cx: &mut UpdateCx, padding: Dimension) {
        if std::mem::replace(&mut self.dividers.padding, padding) != padding {
            cx.invalidate();
        }
    }
}

impl View for LinearLayout {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.measure_cells(cx, w, h, &mut cells::NoCells)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.place_cells(cx, &cells::NoCells);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.dividers.draw(cx, self.axis, canvas);
    }
}

/// Adds the start or the top for an axis that `gravity` does not mention.
pub(super) fn with_both_axes(mut gravity: Gravity) -> Gravity {
    for (axis, default) in [(Axis::Horizontal, Gravity::START), (Axis::Vertical, Gravity::TOP)] {
        if gravity.along(axis, LayoutDirection::Ltr).is_none() {
            gravity |= default;
        }
    }
    gravity
}
