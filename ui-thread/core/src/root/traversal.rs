//! `performTraversals`: measure, layout and draw, each skipped when nothing has asked for it.
//!
//! `tests/ui/scheduling.rs` checks the order of its steps.

use tracing::info_span;
use viewroot_display_list::{IRect, Timestamp, UiTimes};

use super::ViewRoot;
use crate::passes::{
    layout::{layout, layout_in_place},
    measure::measure_window,
};

impl ViewRoot {
    /// Measures, lays out and draws now, rather than at the next vsync.
    pub fn perform_traversals(&mut self) {
        self.check_window_call("perform_traversals");
        self.scheduler.schedule_traversal();
        self.do_frame();
    }

    pub(super) fn traverse(&mut self, times: UiTimes) {
        let is_first = self.attach_top_view();
        self.dispatch_window_insets();
        let needs_layout = self.layout.is_requested();
        if needs_layout {
            self.perform_layout();
            let wants_focus = is_first && self.focuses_first_view;
            self.input_pass().update_focus_after_layout(wants_focus);
            self.start_layout_animations();
            self.dispatch_on_global_layout();
            self.run_listeners();
        }
        self.catch_up_scrolls(times.vsync);
        let popups_moved = self.place_popups();
        if needs_layout || popups_moved {
            self.input_pass().update_hover();
        }
        self.run_listeners();
        self.check_for_mistakes();
        self.dispatch_on_scroll_changed();

        let may_draw = self.dispatch_on_pre_draw();
        let frame = if may_draw { self.perform_draw(times) } else { None };

        // Until here the traversal counted as scheduled, so what the passes asked for added none.
        self.scheduler.unschedule_traversal();
        let is_animating = self.invalidate_animating_views();
        let work_is_left = self.layout.is_requested()
            || self.observers.has_scroll_change()
            || self.insets.is_dispatch_due();
        if !may_draw || is_animating || work_is_left {
            self.scheduler.schedule_traversal();
        }
        if let Some(work) = self.work.finish(frame) {
            self.dispatch_on_frame_work(&work);
        }
    }

    /// Returns whether the top view is new.
    fn attach_top_view(&mut self) -> bool {
        let Some(top) = self.tree.top else { return false };
        if self.tree[top].is_attached() {
            return false;
        }
        self.attach(top);
        if let Some(layer) = self.tree.popup_layer {
            self.invalidator().invalidate(layer);
        }
        self.repaint_all();
        self.run_listeners();
        true
    }

    /// A request made during the first pass gets a second. One made during that waits for the next
    /// frame, so a view that always asks cannot hang the thread.
    fn perform_layout(&mut self) {
        self.measure_and_layout();
        for &id in self.layout.late_requests() {
            let view = self.describe(id);
            tracing::warn!("{view} requested layout during layout: running a second pass");
        }
        self.layout_requester().repeat_late_requests();
        if self.layout.is_requested() {
            self.measure_and_layout();
            self.layout_requester().repeat_late_requests();
        }
    }

    fn measure_and_layout(&mut self) {
        let frame = self.output.next_frame().0;
        let from_top = self.layout.begin_pass();
        let top = self.tree.top;
        if from_top {
            let _span = info_span!("measure", frame).entered();
            self.size = measure_window(self, self.window_layout);
        }

        let _span = info_span!("layout", frame).entered();
        if from_top && let Some(top) = top {
            layout(self, top, IRect::from_size(self.size));
        }
        for id in self.layout.take_in_place_requests() {
            layout_in_place(self, id);
        }
        self.run_listeners();
        self.layout.end_pass();
        self.measure.end_pass();
    }

    /// Moves scrolls on over the rows that layout has made. That, or showing the focus, may scroll
    /// a list to where it needs more rows, which one more layout of that list makes.
    fn catch_up_scrolls(&mut self, time: Timestamp) {
        self.catch_up_animations(time);
        if self.layout.is_requested_only_in_place() {
            self.measure_and_layout();
            self.layout_requester().repeat_late_requests();
            self.catch_up_animations(time);
        }
    }

    /// Back to front, as one popup's anchor may be in another. Returns whether any was laid out.
    fn place_popups(&mut self) -> bool {
        let Some(layer) = self.tree.popup_layer else { return false };
        self.resize_popup_layer(layer);
        let mut any_moved = false;
        for popup in self.tree.popups.clone() {
            self.follow_anchor(&popup);
            if self.layout.is_requested_only_in_place() {
                self.perform_layout();
                any_moved = true;
            }
        }
        if any_moved {
            self.input_pass().update_focus_after_layout(false);
        }
        any_moved
    }

    fn catch_up_animations(&mut self, time: Timestamp) {
        for (id, property) in self.animations.due_after_layout(time) {
            self.watching_scroll(id, |ui| ui.animation_pass().catch_up(id, property, time));
        }
    }

    /// Has the direct path's ripples and spinners drawn again. Returns whether there are any.
    fn invalidate_animating_views(&mut self) -> bool {
        let views = self.direct.take_animating_views();
        for &id in &views {
            self.invalidator().invalidate(id);
        }
        !views.is_empty()
    }
}
