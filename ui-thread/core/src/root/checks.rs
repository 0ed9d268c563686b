//! The checks for a view's mistakes that need the window: see `passes/checks`.

use super::ViewRoot;
use crate::{
    passes::{checks::Mistake, layout::layout_in_place, measure::measure_afresh},
    protocol::ViewId,
    tree::Flags,
};

impl ViewRoot {
    /// Looks over what has been laid out or changed since the last time. While layout is pending,
    /// nothing can be concluded.
    pub(super) fn check_for_mistakes(&mut self) {
        if !self.checks.has_work() || self.layout.is_requested() {
            return;
        }
        self.checks.check_containers(&self.tree);

        let was_logging = self.work.set_enabled(false);
        self.layout.begin_pass();
        for id in self.checks.begin_remeasuring() {
            self.check_measurement(id);
        }
        self.checks.end_remeasuring();
        self.layout.end_pass();
        self.measure.end_pass();
        self.work.set_enabled(was_logging);
        self.layout_requester().repeat_late_requests();
    }

    /// Compares a view's cached measurement with a fresh one.
    fn check_measurement(&mut self, id: ViewId) {
        let view = &self.tree[id];
        let is_settled =
            view.is_laid_out() && !view.is_layout_requested() && !view.has(Flags::LAYOUT_HELD);
        let Some(cached) = view.cache.latest() else { return };
        if !view.is_shown() || !is_settled || view.cache.last_specs != Some(cached.specs) {
            return;
        }
        let cache = view.cache.clone();
        let measured = view.measured;

        let fresh = measure_afresh(self, id, cached.specs);
        // The old answer stays, so that the window looks as it does with no checks.
        self.tree[id].cache = cache;
        self.tree[id].measured = measured;
        // A view may count on `on_layout` following `on_measure`.
        layout_in_place(self, id);

        if fresh.size != cached.answer.size || fresh.baseline != cached.answer.baseline {
            let mistake = Mistake::StaleMeasurement { cached: cached.answer, fresh };
            self.checks.report(&self.tree, id, mistake);
        }
    }

    /// Notes a change to a view, which a container in the middle of a pass may make only to itself,
    /// to its descendants, and to views that are not in the window.
    #[inline]
    pub(crate) fn check_edit(&mut self, id: ViewId) {
        if self.checks.is_on()
            && let Some(editor) = self.layout.editor()
            && self.tree[id].is_attached()
            && !self.tree.is_within(id, editor.view)
        {
            let mistake = Mistake::EditedOutside { stage: editor.stage, other: id };
            self.checks.report(&self.tree, editor.view, mistake);
        }
    }

    /// Notes a call of a method that no container may make in the middle of a pass.
    pub(crate) fn check_window_call(&mut self, method: &'static str) {
        if self.checks.is_on()
            && let Some(editor) = self.layout.editor()
        {
            let mistake = Mistake::CalledWindow { stage: editor.stage, method };
            self.checks.report(&self.tree, editor.view, mistake);
        }
    }
}
