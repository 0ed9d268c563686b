//! Views that scroll one child that is longer than they are.
//!
//! The child is measured and recorded once, whole; scrolling then changes one property.
//! `tests/ui/scroll_view.rs` checks that, and the input.

use viewroot_core::{
    FocusDirection, Key, KeyEvent, LayoutCx, MeasureCx, MeasureMode, MeasureSpec, Measured,
    MotionEvent, ScrollSource, UpdateCx, View, ViewId, ViewRoot, ViewState, WheelEvent,
};
use viewroot_display_list::{Axis, ScrollLimits};
use viewroot_style::{Align, Dimension, Gravity};

use super::ScrollInput;
use crate::layouts::{
    FrameLayout,
    axis::{Sides, Span},
};

/// How far an arrow key scrolls.
const ARROW_STEP: Dimension = Dimension::Dp(64.0);

/// A view that scrolls its child up and down. For many rows of one kind, a
/// [`ListView`](super::ListView) costs less.
///
/// ```
/// use viewroot::{Build, PlainView, dp, testing::Harness, widgets::ScrollView};
///
/// let mut ui = Harness::new(100, 100);
/// let page = PlainView.with(|cx| cx.set_min_height(dp(500)));
/// let scroller = ui.set_view(ScrollView::new().child(page));
/// ui.settle();
///
/// ui.wheel((50.0, 50.0), (0.0, 120.0));
/// ui.settle();
/// assert_eq!(ui.state(scroller).scroll().y, 120);
/// ```
pub type ScrollView = ScrollContainer<true>;

/// A view that scrolls its child from side to side. In a right-to-left layout it starts at the
/// right.
pub type HorizontalScrollView = ScrollContainer<false>;

/// The type behind [`ScrollView`] and [`HorizontalScrollView`]. Use those names.
///
/// A scroll view is meant for one child. More are stacked, and the longest decides how far it scrolls.
#[derive(Clone, Debug)]
pub struct ScrollContainer<const VERTICAL: bool> {
    fill_viewport: bool,
    input: ScrollInput,
}

impl<const VERTICAL: bool> Default for ScrollContainer<VERTICAL> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const VERTICAL: bool> ScrollContainer<VERTICAL> {
    const AXIS: Axis = if VERTICAL { Axis::Vertical } else { Axis::Horizontal };

    /// A scroll view with no child yet.
    pub fn new() -> Self {
        Self { fill_viewport: false, input: ScrollInput::new(Self::AXIS) }
    }

    /// Sets whether a child that is too short to fill the scroll view is stretched.
    #[must_use]
    pub fn fill_viewport(self, fill_viewport: bool) -> Self {
        Self { fill_viewport, ..self }
    }

    /// Changes whether a child that is too short to fill the scroll view is stretched.
    pub fn set_fill_viewport(&mut self, cx: &mut UpdateCx, fill_viewport: bool) {
        if std::mem::replace(&mut self.fill_viewport, fill_viewport) != fill_viewport {
            cx.request_layout();
        }
    }

    /// Measures a child with `length` along the axis, and by its layout params across it.
    fn measure_child(
        cx: &mut MeasureCx,
        id: ViewId,
        length: MeasureSpec,
        across: MeasureSpec,
    ) -> Measured {
        let cross = Self::AXIS.cross();
        let child = cx.child(id);
        let across =
            across.for_child(padding_and_margins(cx, child, cross), child.asked_size(cross));
        let (width, height) = Self::AXIS.pack(length, across);
        cx.measure_child(id, width, height)
    }

    fn stretch_short_children(cx: &mut MeasureCx, length: i32, across: MeasureSpec) {
        for id in cx.children() {
            let child = cx.child(id);
            let room = length.saturating_sub(padding_and_margins(cx, child, Self::AXIS));
            if !child.is_gone() && child.measured().along(Self::AXIS) < room {
                Self::measure_child(cx, id, MeasureSpec::exactly(room), across);
            }
        }
    }

    /// Where a child's gravity puts it along `axis`.
    fn place(cx: &ViewState, child: &ViewState, axis: Axis) -> Span {
        let length = child.measured().along(axis);
        let room = viewport(cx, axis);
        let margins = Sides::along(child.margins(), axis);
        let overflows = length.saturating_add(margins.sum()) > room.length();
        let gravity = child.layout_params().gravity.unwrap_or(Gravity::TOP | Gravity::START);
        let align = match gravity.along(axis, cx.layout_direction()) {
            // As in Android, wide content starts at offset 0 even in a right-to-left layout.
            Some(Align::Far) if overflows && !VERTICAL && axis == Self::AXIS => None,
            align => align,
        };
        room.place(align.unwrap_or(Align::Near), length, margins)
    }

    /// The offsets that bring each end of a child into sight, margins included.
    fn offsets_of_ends(cx: &ViewState, child: &ViewState, span: Span) -> (i32, i32) {
        let room = viewport(cx, Self::AXIS);
        let margins = Sides::along(child.margins(), Self::AXIS);
        let min = span.from.saturating_sub(margins.near).saturating_sub(room.from);
        let max = span.to.saturating_add(margins.far).saturating_sub(room.to);
        (min, max)
    }

    fn set_limits(cx: &mut UpdateCx, limits: ScrollLimits) {
        let old = cx.scroll_limits(Self::AXIS);
        let offset = cx.scroll_along(Self::AXIS);
        cx.set_scroll_limits(Self::AXIS, limits);
        if !VERTICAL && cx.layout_direction().is_rtl() {
            // The content starts at the right, so that is the end to keep still.
            let from_start = old.map_or(0, |old| old.max.saturating_sub(offset));
            let offset = limits.clamp(limits.max.saturating_sub(from_start));
            cx.shift_scroll(Self::AXIS, offset.saturating_sub(cx.scroll_along(Self::AXIS)));
        }
        // The keyboard needs somewhere to stand in order to scroll: a descendant, or else this view.
        let focusable = limits.min < limits.max && !has_focusable_descendant(cx);
        cx.set_focusable(focusable);
    }

    /// An arrow scrolls a line, unless that would bring the next view that can take focus into sight.
    fn on_arrow(cx: &mut UpdateCx, direction: FocusDirection, sign: i32) -> bool {
        let step = sign * cx.px(ARROW_STEP);
        let scroller = cx.id();
        let ui = &*cx.ui();
        let (dx, dy) = Self::AXIS.pack(step as f32, 0.0);
        let viewport = ui.bounds_in_window(scroller);
        let soon_seen = viewport.union(&viewport.translate((dx, dy).into()));
        if let Some(next) = ui.focus_search(direction)
            && is_within(ui, next, scroller)
            && ui.bounds_in_window(next).intersects(&soon_seen)
        {
            return false;
        }
        cx.nested_smooth_scroll_by(Self::AXIS, step, ScrollSource::Command)
    }
}

impl<const VERTICAL: bool> View for ScrollContainer<VERTICAL> {
    fn class_name(&self) -> &'static str {
        Self::AXIS.pick("HorizontalScrollView", "ScrollView")
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_default_focus_highlight(false);
        cx.edit_scroll_setup(|setup| {
            setup.horizontal_scrollbar = !VERTICAL;
            setup.vertical_scrollbar = VERTICAL;
        });
    }

    fn on_measure(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        let (length, across) = Self::AXIS.pack(width, height);
        let measured = FrameLayout::new().measure_with(cx, width, height, |cx, id| {
            let used = padding_and_margins(cx, cx.child(id), Self::AXIS);
            let hint = length.size().saturating_sub(used).max(0);
            Self::measure_child(cx, id, MeasureSpec::new(MeasureMode::Unspecified, hint), across)
        });
        if self.fill_viewport && length.mode() != MeasureMode::Unspecified {
            Self::stretch_short_children(cx, measured.along(Self::AXIS), across);
        }
        measured
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let mut limits = ScrollLimits::default();
        for id in cx.children() {
            let child = cx.child(id);
            if !child.is_gone() {
                let span = Self::place(cx, child, Self::AXIS);
                let (min, max) = Self::offsets_of_ends(cx, child, span);
                limits = ScrollLimits::new(limits.min.min(min), limits.max.max(max));
                let frame = span.to_rect(Self::AXIS, Self::place(cx, child, Self::AXIS.cross()));
                cx.layout_child(id, frame);
            }
        }
        if cx.scroll_limits(Self::AXIS) != Some(limits) {
            cx.edit_children(|cx| Self::set_limits(cx, limits));
        }
    }

    fn reads_weight(&self) -> bool {
        false
    }

    fn on_intercept_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.input.on_intercept_touch_event(cx, event)
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.input.on_touch_event(cx, event)
    }

    fn on_wheel(&mut self, cx: &mut UpdateCx, event: &WheelEvent) -> bool {
        self.input.on_wheel(cx, event)
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let (direction, sign) = match (event.key, Self::AXIS) {
            (Key::Up, Axis::Vertical) => (FocusDirection::Up, -1),
            (Key::Down, Axis::Vertical) => (FocusDirection::Down, 1),
            (Key::Left, Axis::Horizontal) => (FocusDirection::Left, -1),
            (Key::Right, Axis::Horizontal) => (FocusDirection::Right, 1),
            _ => return self.input.on_key(cx, event),
        };
        event.down && event.modifiers.is_empty() && Self::on_arrow(cx, direction, sign)
    }
}

/// The room that a parent's padding and its child's margins take along `axis`.
fn padding_and_margins(parent: &ViewState, child: &ViewState, axis: Axis) -> i32 {
    Sides::along(parent.padding() + child.margins(), axis).sum()
}

fn has_focusable_descendant(cx: &mut UpdateCx) -> bool {
    let id = cx.id();
    let ui = &*cx.ui();
    let mut descendants = ui.descendants(id).skip(1);
    descendants.any(|id| ui.view(id).is_some_and(ViewState::is_focusable))
}

/// Whether `view` is `ancestor`, or a descendant of it.
fn is_within(ui: &ViewRoot, view: ViewId, ancestor: ViewId) -> bool {
    let mut ancestors = std::iter::successors(Some(view), |&id| ui.view(id)?.parent());
    ancestors.any(|id| id == ancestor)
}

fn viewport(view: &ViewState, axis: Axis) -> Span {
    Span::inside(view.size(), view.padding(), axis)
}
