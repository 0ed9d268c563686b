//! Shows one of its children at a time, and can step through them by itself.
//!
//! `tests/ui/view_flipper.rs` checks it.

use std::time::Duration;

use viewroot_core::{
    LayoutCx, LayoutTransition, MeasureCx, MeasureSpec, Measured, TaskId, UpdateCx, View, ViewId,
    Visibility,
};

use crate::FrameLayout;

/// No flipper steps faster than this.
const MIN_INTERVAL: Duration = Duration::from_millis(16);

/// A frame layout that shows one of its children, and sets the visibility of them all. It is also
/// Android's `ViewAnimator` and `ViewSwitcher`.
#[derive(Debug)]
pub struct ViewFlipper {
    frame: FrameLayout,
    displayed: usize,
    cross_fades: bool,
    interval: Duration,
    is_flipping: bool,
    timer: Option<TaskId>,
}

impl Default for ViewFlipper {
    fn default() -> Self {
        Self {
            frame: FrameLayout::new().measure_all_children(true),
            displayed: 0,
            cross_fades: false,
            interval: Duration::from_secs(3),
            is_flipping: false,
            timer: None,
        }
    }
}

impl ViewFlipper {
    /// A flipper that shows its first child, and is as large as its largest.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets whether the children that do not show count towards the flipper's size.
    #[must_use]
    pub fn measure_all_children(self, all: bool) -> Self {
        Self { frame: FrameLayout::new().measure_all_children(all), ..self }
    }

    /// Sets whether one child fades into the next, on the render thread.
    #[must_use]
    pub fn cross_fade(self, cross_fades: bool) -> Self {
        Self { cross_fades, ..self }
    }

    /// Sets how long each child shows while the flipper is flipping: three seconds by default.
    #[must_use]
    pub fn flip_interval(self, interval: Duration) -> Self {
        Self { interval, ..self }
    }

    /// Sets whether the flipper is flipping from the start.
    #[must_use]
    pub fn auto_start(self, is_flipping: bool) -> Self {
        Self { is_flipping, ..self }
    }

    /// The index of the child that shows.
    pub fn displayed_child(&self) -> usize {
        self.displayed
    }

    /// Whether the flipper steps through its children by itself.
    pub fn is_flipping(&self) -> bool {
        self.is_flipping
    }

    /// Shows a child, or the first if there is none with that index. If the last one held focus,
    /// this one gets it.
    pub fn set_displayed_child(&mut self, cx: &mut UpdateCx, index: usize) {
        self.displayed = index;
        let had_focus = cx.ui().focused().is_some();
        let shown = self.show_one_child(cx);
        let ui = cx.ui();
        if let Some(shown) = shown.filter(|_| had_focus && ui.focused().is_none()) {
            let takes_focus = |id| ui.view(id).is_some_and(|it| it.is_focusable() && it.is_shown());
            let first = ui.descendants(shown).find(|&id| takes_focus(id));
            if let Some(first) = first {
                ui.edit(first).request_focus();
            }
        }
    }

    /// Shows the next child, or the first after the last.
    pub fn show_next(&mut self, cx: &mut UpdateCx) {
        self.set_displayed_child(cx, self.displayed.saturating_add(1));
    }

    /// Shows the previous child, or the last before the first.
    pub fn show_previous(&mut self, cx: &mut UpdateCx) {
        let last = cx.children().len().saturating_sub(1);
        self.set_displayed_child(cx, self.displayed.checked_sub(1).unwrap_or(last));
    }

    /// Starts or stops stepping through the children. Out of the window, no step is taken.
    pub fn set_flipping(&mut self, cx: &mut UpdateCx, is_flipping: bool) {
        self.is_flipping = is_flipping;
        self.restart_timer(cx);
    }

    /// Changes how long each child shows while the flipper is flipping.
    pub fn set_flip_interval(&mut self, cx: &mut UpdateCx, interval: Duration) {
        self.interval = interval;
        self.restart_timer(cx);
    }

    /// Changes whether one child fades into the next.
    pub fn set_cross_fade(&mut self, cx: &mut UpdateCx, cross_fades: bool) {
        self.cross_fades = cross_fades;
        cx.set_layout_transition(cross_fades.then(LayoutTransition::default));
    }

    /// Changes whether the children that do not show count towards the flipper's size.
    pub fn set_measure_all_children(&mut self, cx: &mut UpdateCx, all: bool) {
        self.frame.set_measure_all_children(cx, all);
    }

    /// Returns the child that shows.
    fn show_one_child(&mut self, cx: &mut UpdateCx) -> Option<ViewId> {
        let children = cx.children();
        if self.displayed >= children.len() && !children.is_empty() {
            self.displayed = 0;
        }
        for (index, &child) in children.iter().enumerate() {
            let shows = index == self.displayed;
            let visibility = if shows { Visibility::Visible } else { Visibility::Gone };
            cx.ui().edit(child).set_visibility(visibility);
        }
        children.get(self.displayed).copied()
    }

    fn restart_timer(&mut self, cx: &mut UpdateCx) {
        if let Some(timer) = self.timer.take() {
            cx.ui().cancel(timer);
        }
        if self.is_flipping && cx.is_attached() && cx.visibility() == Visibility::Visible {
            let interval = self.interval.max(MIN_INTERVAL);
            self.timer = Some(cx.post_delayed(interval, |flipper: &mut Self, cx| {
                if cx.is_shown() {
                    flipper.show_next(cx);
                }
                flipper.restart_timer(cx);
            }));
        }
    }
}

impl View for ViewFlipper {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        if self.cross_fades {
            self.set_cross_fade(cx, true);
        }
    }

    fn on_attached(&mut self, cx: &mut UpdateCx) {
        self.restart_timer(cx);
    }

    fn on_detached(&mut self, cx: &mut UpdateCx) {
        self.restart_timer(cx);
    }

    fn on_visibility_changed(&mut self, cx: &mut UpdateCx) {
        self.restart_timer(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        // Children may have come or gone.
        cx.edit_children(|cx| self.show_one_child(cx));
        self.frame.on_measure(cx, w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.frame.on_layout(cx);
    }

    fn reads_weight(&self) -> bool {
        false
    }
}
