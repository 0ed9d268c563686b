//! What each pass is lent of the window, and the answers to what it may ask.

use std::time::Duration;

use viewroot_display_list::{IRect, Point, Size, Timestamp};
use viewroot_style::DrawableState;

use super::{Notification, ViewRoot};
use crate::{
    passes::{
        animation::AnimationPass,
        input::{InputHost, InputPass, InputState, RestTimer, ScrollbarCommand, ViewEvent},
        invalidate::Invalidator,
        layout::{Editor, LayoutHost, LayoutRequester, layout},
        measure::{MeasureHost, MeasureState, measure},
    },
    protocol::{Dismissal, KeyEvent, LayoutChange, MeasureSpecs, Measured, Stage, TaskId, ViewId},
    tree::Flags,
    view::{LayoutCx, MeasureCx, UpdateCx, ViewTree},
};

impl ViewRoot {
    pub(crate) fn input_pass(&mut self) -> InputPass<'_> {
        InputPass { host: self }
    }

    #[inline]
    pub(crate) fn animation_pass(&mut self) -> AnimationPass<'_> {
        let invalidator = Invalidator {
            tree: &mut self.tree,
            scheduler: &mut self.scheduler,
            path: self.output.path(),
            record: &mut self.record,
            direct: &mut self.direct,
            semantics: &mut self.semantics,
        };
        AnimationPass {
            state: &mut self.animations,
            invalidator,
            listeners: &mut self.pending_listeners,
            output: &self.output,
            ghosts: &self.ghosts,
        }
    }

    #[inline]
    pub(crate) fn layout_requester(&mut self) -> LayoutRequester<'_> {
        LayoutRequester {
            state: &mut self.layout,
            tree: &mut self.tree,
            scheduler: &mut self.scheduler,
        }
    }

    #[inline]
    pub(crate) fn invalidator(&mut self) -> Invalidator<'_> {
        self.animation_pass().invalidator
    }
}

/// The way back into a pass, from the context that it gave a view.
impl ViewRoot {
    #[inline(always)]
    pub(crate) fn measure_child(
        &mut self,
        parent: ViewId,
        child: ViewId,
        specs: MeasureSpecs,
    ) -> Measured {
        if self.checks.is_on() {
            self.checks.before_measure_child(&self.tree, parent, child);
        }
        measure(self, child, specs)
    }

    #[inline(always)]
    pub(crate) fn layout_child(&mut self, parent: ViewId, child: ViewId, frame: IRect) {
        if self.checks.is_on() {
            self.checks.before_layout_child(&self.tree, parent, child);
        }
        layout(self, child, frame);
    }

    pub(crate) fn edit_children<R>(
        &mut self,
        view: ViewId,
        stage: Stage,
        edit: impl FnOnce(&mut UpdateCx) -> R,
    ) -> R {
        let outer = self.layout.replace_editor(Some(Editor { view, stage }));
        let result = edit(&mut UpdateCx::new(self, view));
        self.layout.replace_editor(outer);
        result
    }

    pub(crate) fn invalidate_from_layout(&mut self, id: ViewId) {
        if !self.checks.is_remeasuring() {
            self.invalidator().invalidate(id);
        }
    }
}

impl InputHost for ViewRoot {
    fn tree(&self) -> &ViewTree {
        &self.tree
    }

    fn input(&self) -> &InputState {
        &self.input
    }

    fn input_mut(&mut self) -> &mut InputState {
        &mut self.input
    }

    fn clock_time(&self) -> Timestamp {
        self.clock().now()
    }

    fn is_layout_requested(&self) -> bool {
        self.layout.is_requested()
    }

    fn deliver(&mut self, id: ViewId, event: ViewEvent) -> bool {
        if self.offer_to_listener(id, event) {
            return true;
        }
        let taken = self.call_view(id, |view, cx| match event {
            ViewEvent::InterceptTouch(event) => view.on_intercept_touch_event(cx, event),
            ViewEvent::Touch(event) => view.on_touch_event(cx, event),
            ViewEvent::Hover(event) => view.on_hover_event(cx, event),
            ViewEvent::Button(event) => view.on_mouse_button(cx, event),
            ViewEvent::Wheel(event) => view.on_wheel(cx, event),
            ViewEvent::Key(event) => view.on_key(cx, event) || cx.context_click_on_key(event),
            ViewEvent::Ime(event) => {
                view.on_ime(cx, event);
                true
            }
        });
        taken.unwrap_or(false)
    }

    fn deliver_unhandled_key(&mut self, event: &KeyEvent) -> bool {
        self.dispatch_on_unhandled_key(event)
    }

    fn show_state(&mut self, id: ViewId, state: DrawableState, on: bool) {
        if let Some(focused) = self.focused() {
            self.follow_touch_mode(focused);
        }
        self.set_drawable_state(id, state, on);
    }

    fn cancel_press(&mut self, id: ViewId) {
        UpdateCx::new(self, id).cancel_press();
    }

    fn dispatch_focus_change(&mut self, id: ViewId, focused: bool) {
        self.tree[id].flags.set(Flags::HAS_FOCUS, focused);
        self.cancel_press(id);
        self.follow_touch_mode(id);
        let looks_focused = self.focused() == Some(id) && self.input.shows_focus(&self.tree);
        self.set_drawable_state(id, DrawableState::FOCUSED, looks_focused);
        self.notify(id, Notification::FocusChanged(focused));
        if let Some(listeners) = self.view_listeners.get(&id) {
            self.pending_listeners.emit(&listeners.focus_change, focused);
        }
    }

    fn scroll_into_view(&mut self, id: ViewId) {
        let bounds = self.tree[id].bounds();
        UpdateCx::new(self, id).reveal(bounds);
    }

    fn set_return_focus(&mut self, popup: usize, view: Option<ViewId>) {
        self.tree.popups[popup].return_focus = view;
    }

    fn cancel_popup(&mut self, view: ViewId) {
        self.close_popup(view, Dismissal::Cancelled);
    }

    fn show_tooltip(&mut self, id: ViewId, for_finger: bool) -> Option<ViewId> {
        self.open_tooltip(id, for_finger)
    }

    fn has_context_click_listener(&self, id: ViewId) -> bool {
        self.view_listeners.get(&id).is_some_and(|listeners| listeners.context_click.is_set())
    }

    fn context_click(&mut self, id: ViewId, position: Point) {
        UpdateCx::new(self, id).perform_context_click(position);
    }

    fn start_timer(&mut self, delay: Duration, timer: RestTimer) -> TaskId {
        self.post_delayed(delay, move |ui| ui.input_pass().on_rest_timer(timer))
    }

    fn cancel_timer(&mut self, timer: TaskId) {
        self.cancel(timer);
    }

    fn command_scrollbar(&mut self, id: ViewId, command: ScrollbarCommand) {
        UpdateCx::new(self, id).obey_scrollbar(command);
    }
}

impl ViewRoot {
    /// An enabled view's listener sees an event before the view does. Returns whether it took it.
    fn offer_to_listener(&mut self, id: ViewId, event: ViewEvent) -> bool {
        let Some(listeners) = self.view_listeners.get(&id) else { return false };
        if !self.tree[id].is_enabled() {
            return false;
        }
        let taken = match event {
            ViewEvent::Touch(event) => listeners.touch.clone().call(self, event.clone()),
            ViewEvent::Key(event) => listeners.key.clone().call(self, event.clone()),
            ViewEvent::Hover(event) => listeners.hover.clone().call(self, *event),
            _ => None,
        };
        taken.unwrap_or(false)
    }
}

impl MeasureHost for ViewRoot {
    #[inline]
    fn tree_and_measure_state(&mut self) -> (&mut ViewTree, &mut MeasureState) {
        (&mut self.tree, &mut self.measure)
    }

    #[inline]
    fn call_on_measure(&mut self, id: ViewId, specs: MeasureSpecs) -> Option<Measured> {
        if self.checks.is_on() {
            self.checks.before_on_measure(id);
        }
        let stopwatch = self.work.start();
        let answer = self.lend(id, |view, ui| {
            let mut cx = MeasureCx { ui, id, stage: Stage::Measure };
            view.on_measure(&mut cx, specs.width, specs.height)
        });
        self.work.stop(stopwatch, id, Stage::Measure);
        answer
    }
}

impl LayoutHost for ViewRoot {
    #[inline]
    fn tree_mut(&mut self) -> &mut ViewTree {
        &mut self.tree
    }

    #[inline]
    fn move_to_frame(&mut self, id: ViewId, frame: IRect, is_first_frame: bool) {
        let old = self.tree[id].frame();
        self.set_frame(id, frame);
        if self.uses_transitions && !is_first_frame {
            self.transition_move(id, old);
        }
    }

    #[inline]
    fn call_on_layout(&mut self, id: ViewId, resized_from: Option<Size>) {
        if self.checks.is_on() {
            self.checks.before_on_layout(id);
        }
        let stopwatch = self.work.start();
        self.lend(id, |view, ui| {
            if let Some(old_size) = resized_from {
                view.on_size_changed(&mut UpdateCx::new(ui, id), old_size);
            }
            view.on_layout(&mut LayoutCx(MeasureCx { ui, id, stage: Stage::Layout }));
        });
        self.work.stop(stopwatch, id, Stage::Layout);
    }

    fn dispatch_layout_change(&mut self, change: LayoutChange) {
        if self.checks.is_remeasuring() {
            return;
        }
        if self.tree[change.view].has(Flags::TRANSITION_ARMED) {
            self.transition_laid_out(change.view);
        }
        if let Some(listeners) = self.view_listeners.get(&change.view) {
            for listener in &listeners.layout_change {
                self.pending_listeners.emit(listener, change);
            }
        }
    }

    fn layout_invalidator(&mut self) -> Invalidator<'_> {
        self.invalidator()
    }
}

impl ViewRoot {
    #[inline]
    pub(crate) fn set_frame(&mut self, id: ViewId, frame: IRect) {
        self.invalidator().set_frame(id, frame);
        // A parent draws the bounds of its children.
        if self.marks.layout_bounds
            && let Some(parent) = self.tree[id].parent
        {
            self.invalidator().invalidate(parent);
        }
    }
}
