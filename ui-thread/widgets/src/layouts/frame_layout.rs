//! Children stacked on top of each other.
//!
//! `tests/ui/conformance.rs` holds it to Android's frames, and `tests/ui/containers.rs` checks the rest.

use viewroot_core::{
    ChildSize, LayoutCx, MeasureCx, MeasureSpec, Measured, TooSmall, UpdateCx, View, ViewId,
    ViewState,
};
use viewroot_display_list::{Axis, Insets, Size};
use viewroot_style::{Align, Gravity};

use super::axis::{Sides, Span, as_measured};

/// Stacks its children, each placed by its own layout gravity, and is as large as the largest.
///
/// Another container can hold one and call its [`View::on_measure`] and [`View::on_layout`].
#[derive(Clone, Debug, Default)]
pub struct FrameLayout {
    measure_all_children: bool,
}

impl FrameLayout {
    /// An empty frame.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets whether gone children count towards its size.
    #[must_use]
    pub fn measure_all_children(mut self, all: bool) -> Self {
        self.measure_all_children = all;
        self
    }

    /// See [`measure_all_children`](Self::measure_all_children).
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
        let (mut largest, mut too_small, mut matching) = (Size::zero(), TooSmall::empty(), 0);
        for id in cx.children() {
            let child = cx.child(id);
            if self.counts(child) {
                let margins = child.margins();
                matching += usize::from(matches_parent(child));
                let measured = measure_child(cx, id);
                largest = largest.max(measured.size + outer_size(margins));
                too_small |= measured.too_small;
            }
        }
        let padding = padding_with_foreground(cx);
        let foreground = cx.foreground().map(|(it, _)| it.intrinsic_size(&cx.drawable_cx()));
        let wanted = (largest + outer_size(padding))
            .max(cx.suggested_minimum())
            .max(foreground.unwrap_or_default());

        // As in Android, a lone `match_parent` child keeps the size that it wrapped to.
        if matching > 1 && !(width.is_exact() && height.is_exact()) {
            for id in cx.children() {
                let child = cx.child(id);
                if self.counts(child) && matches_parent(child) {
                    let spec = |axis, own: MeasureSpec, wanted| {
                        let used = Sides::of(padding + child.margins(), axis).sum();
                        let asked = child.asked_size(axis);
                        let settled = MeasureSpec::exactly(as_measured(own, wanted));
                        (if asked == ChildSize::MatchParent { settled } else { own })
                            .for_child(used, asked)
                    };
                    let width = spec(Axis::Horizontal, width, wanted.width);
                    let height = spec(Axis::Vertical, height, wanted.height);
                    cx.measure_child(id, width, height);
                }
            }
        }
        Measured::resolve(wanted, width, height).with_too_small(too_small)
    }

    fn counts(&self, child: &ViewState) -> bool {
        self.measure_all_children || !child.is_gone()
    }
}

impl View for FrameLayout {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.measure_with(cx, w, h, |cx, id| cx.measure_child_with_margins(id, w, h, Size::zero()))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let (size, padding) = (cx.size(), padding_with_foreground(cx));
        let direction = cx.layout_direction();
        for id in cx.children() {
            let child = cx.child(id);
            if child.is_gone() {
                continue;
            }
            let gravity = child.layout_params().gravity.unwrap_or(Gravity::START | Gravity::TOP);
            let place = |axis| {
                Span::inside(size, padding, axis).place(
                    gravity.along(axis, direction).unwrap_or(Align::Near),
                    child.measured().along(axis),
                    Sides::of(child.margins(), axis),
                )
            };
            let frame = place(Axis::Horizontal).by(Axis::Horizontal, place(Axis::Vertical));
            cx.layout_child(id, frame);
        }
    }
}

fn matches_parent(child: &ViewState) -> bool {
    [Axis::Horizontal, Axis::Vertical]
        .into_iter()
        .any(|axis| child.asked_size(axis) == ChildSize::MatchParent)
}

fn outer_size(insets: Insets) -> Size {
    Size::new(insets.horizontal(), insets.vertical())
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
