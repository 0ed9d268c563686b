//! Children stacked on top of each other.
//!
//! `tests/ui/conformance.rs` holds it to Android's frames, and `tests/ui/containers.rs` checks the rest.

use viewroot_core::{
    ChildSize, LayoutCx, MeasureCx, MeasureSpec, Measured, TooSmall, UpdateCx, View, ViewId,
    ViewState,
};
use viewroot_display_list::{Axis, Insets, Size};
use viewroot_style::{Align, Gravity};

use super::axis::{Sides, Span, resolved_size, size_of_insets};

/// A container that stacks its children, each placed by its own layout gravity. It is as large as
/// the largest.
///
/// Another container can hold one and call its [`View::on_measure`] and [`View::on_layout`].
#[derive(Clone, Debug, Default)]
pub struct FrameLayout {
    measure_all_children: bool,
}

impl FrameLayout {
    /// An empty frame layout.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets whether gone children count towards the layout's size.
    #[must_use]
    pub fn measure_all_children(mut self, all: bool) -> Self {
        self.measure_all_children = all;
        self
    }

    /// Changes whether gone children count towards the layout's size.
    pub fn set_measure_all_children(&mut self, cx: &mut UpdateCx, all: bool) {
        if std::mem::replace(&mut self.measure_all_children, all) != all {
            cx.request_layout();
        }
    }

    /// Measures as [`View::on_measure`] does, but leaves the first measuring of each child to
    /// `measure_child`. That is how a scroll view lifts the limit along its axis.
    pub fn measure_with(
        &self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
        mut measure_child: impl FnMut(&mut MeasureCx, ViewId) -> Measured,
    ) -> Measured {
        let mut largest = Size::zero();
        let mut too_small = TooSmall::empty();
        let mut match_parent_count = 0;
        for id in cx.children() {
            let child = cx.child(id);
            if !self.is_measured(child) {
                continue;
            }
            if matches_parent(child) {
                match_parent_count += 1;
            }
            let margins = size_of_insets(child.margins());
            let measured = measure_child(cx, id);
            largest = largest.max(measured.size + margins);
            too_small |= measured.too_small;
        }

        let padding = padding_with_foreground(cx);
        let content = largest + size_of_insets(padding);
        let wanted = content.max(cx.suggested_minimum()).max(foreground_size(cx));

        // As in Android, a lone `match_parent` child keeps the size that it wrapped to.
        let is_exact = width.is_exact() && height.is_exact();
        if match_parent_count > 1 && !is_exact {
            self.stretch_match_parent_children(cx, width, height, wanted);
        }
        Measured::resolve(wanted, width, height).with_too_small(too_small)
    }

    /// Measures the `match_parent` children again, now that the layout's own size is known.
    fn stretch_match_parent_children(
        &self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
        wanted: Size,
    ) {
        let padding = padding_with_foreground(cx);
        for id in cx.children() {
            let child = cx.child(id);
            if !self.is_measured(child) || !matches_parent(child) {
                continue;
            }
            let child_spec = |axis, spec: MeasureSpec, wanted| {
                let used = Sides::along(padding + child.margins(), axis).sum();
                let asked = child.asked_size(axis);
                if asked == ChildSize::MatchParent {
                    MeasureSpec::exactly(resolved_size(spec, wanted)).for_child(used, asked)
                } else {
                    spec.for_child(used, asked)
                }
            };
            let child_width = child_spec(Axis::Horizontal, width, wanted.width);
            let child_height = child_spec(Axis::Vertical, height, wanted.height);
            cx.measure_child(id, child_width, child_height);
        }
    }

    fn is_measured(&self, child: &ViewState) -> bool {
        self.measure_all_children || !child.is_gone()
    }
}

impl View for FrameLayout {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.measure_with(cx, w, h, |cx, id| cx.measure_child_with_margins(id, w, h, Size::zero()))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let size = cx.size();
        let padding = padding_with_foreground(cx);
        let direction = cx.layout_direction();
        for id in cx.children() {
            let child = cx.child(id);
            if child.is_gone() {
                continue;
            }
            let gravity = child.layout_params().gravity.unwrap_or(Gravity::START | Gravity::TOP);
            let place = |axis| {
                let room = Span::inside(size, padding, axis);
                let align = gravity.along(axis, direction).unwrap_or(Align::Near);
                let margins = Sides::along(child.margins(), axis);
                room.place(align, child.measured().along(axis), margins)
            };
            let (x, y) = (place(Axis::Horizontal), place(Axis::Vertical));
            cx.layout_child(id, x.to_rect(Axis::Horizontal, y));
        }
    }

    fn reads_weight(&self) -> bool {
        false
    }
}

fn matches_parent(child: &ViewState) -> bool {
    child.asked_size(Axis::Horizontal) == ChildSize::MatchParent
        || child.asked_size(Axis::Vertical) == ChildSize::MatchParent
}

fn foreground_size(view: &ViewState) -> Size {
    match view.foreground() {
        Some((foreground, _)) => foreground.intrinsic_size(&view.drawable_cx()),
        None => Size::zero(),
    }
}

/// A foreground that fills the view is a frame round it, and the children keep inside its padding.
fn padding_with_foreground(view: &ViewState) -> Insets {
    let own = view.padding();
    let frame = match view.foreground() {
        Some((foreground, Gravity::FILL)) => foreground.padding(&view.drawable_cx()),
        _ => Insets::zero(),
    };
    Insets::new(
        own.top.max(frame.top),
        own.right.max(frame.right),
        own.bottom.max(frame.bottom),
        own.left.max(frame.left),
    )
}
