//! What flows down from parent to child: the context, the direction, attachment and visibility.

use std::rc::Rc;

use viewroot_style::{LayoutDirection, Theme};

use crate::{
    protocol::ViewId,
    root::{Notification, ViewRoot},
    tree::Flags,
    view::UpdateCx,
};

impl UpdateCx<'_> {
    /// Sets the direction of the view and its descendants. `None`, the default, inherits one.
    pub fn set_layout_direction(&mut self, direction: Option<LayoutDirection>) {
        self.state_mut().extras_mut().direction = direction;
        self.ui.inherit_context(self.id);
    }

    /// Sets the colours of the view and its descendants. `None`, the default, inherits them.
    pub fn set_theme(&mut self, theme: Option<Theme>) {
        self.state_mut().extras_mut().theme = theme.map(Rc::new);
        self.ui.inherit_context(self.id);
    }
}

impl ViewRoot {
    /// Takes the parent's context and direction, and passes any change on down.
    pub(crate) fn inherit_context(&mut self, id: ViewId) {
        let view = &self.tree[id];
        let mut context = self.tree.context.clone();
        let mut direction = context.configuration.layout_direction;
        if let Some(parent) = view.parent {
            context = self.tree[parent].context.clone();
            direction = self.tree[parent].direction;
        }
        if let Some(theme) = &view.extras.theme {
            Rc::make_mut(&mut context).theme = Theme::clone(theme);
        }
        let direction = view.extras.direction.unwrap_or(direction);
        let same_context = Rc::ptr_eq(&view.context, &context) || view.context == context;
        if same_context && view.direction == direction {
            return;
        }
        let view = &mut self.tree[id];
        view.context = context;
        view.direction = direction;
        view.resolve_params();
        view.resolve_insets();
        let elevation = view.context.px_exact(view.extras.elevation);
        self.invalidator().change_properties(id, |properties| properties.elevation = elevation);
        self.jump_to_state_animation(id);
        self.restyle_scrolling(id);
        self.layout_requester().request(id);
        self.invalidator().invalidate(id);
        self.notify(id, Notification::ContextChanged);
        for child in self.tree[id].children_and_guests() {
            self.inherit_context(child);
        }
    }

    pub(crate) fn attach(&mut self, id: ViewId) {
        let view = &mut self.tree[id];
        if view.is_attached() {
            return;
        }
        view.flags.insert(Flags::ATTACHED);
        self.update_shown(id);
        self.invalidator().queue_if_stale(id);
        if !self.awaiting_attachment.is_empty() {
            for task in self.awaiting_attachment.remove(&id).into_iter().flatten() {
                self.post(task);
            }
        }
        self.request_insets_if_wanted(id);
        self.notify(id, Notification::Attached);
        for child in self.tree[id].children_and_guests() {
            // The view may have just detached itself, or moved the child.
            if self.tree[id].is_attached() && self.tree[child].parent == Some(id) {
                self.attach(child);
            }
        }
    }

    /// Takes a whole subtree out of the window before any view hears of it, so that a callback
    /// finds no view that is attached under one that is not.
    pub(crate) fn detach(&mut self, id: ViewId) {
        self.mark_detached(id);
        self.finish_detaching(id);
    }

    fn mark_detached(&mut self, id: ViewId) {
        if !self.tree[id].is_attached() {
            return;
        }
        self.tree[id].flags.remove(Flags::ATTACHED | Flags::SHOWN);
        self.tree.leaving.push(id);
        for child in self.tree[id].children_and_guests().rev() {
            self.mark_detached(child);
        }
    }

    /// Tells a view, and first all that is in it, that it has left the window, if it has yet to
    /// hear. A callback that moves or removes such a view comes through here too.
    pub(super) fn finish_detaching(&mut self, id: ViewId) {
        let Some(index) = self.tree.leaving.iter().rposition(|&view| view == id) else { return };
        while let Some(&view) = self.tree.leaving.get(index..).and_then(<[_]>::last) {
            self.input_pass().withdraw(view);
            self.animation_pass().skip_to_end(view);
            self.remove_ghost_of(view);
            if self.tree.leaving.pop_if(|last| *last == view).is_some() {
                self.notify(view, Notification::Detached);
            }
        }
    }

    /// Follows a change to a view's own visibility.
    pub(crate) fn refresh_shown(&mut self, id: ViewId) {
        let visible = self.tree[id].is_visible_or_fading();
        if self.tree[id].properties.visible != visible {
            self.invalidator().change_properties(id, |properties| properties.visible = visible);
        }
        self.propagate_shown(id);
        // The damage above was dropped if the view was not yet shown.
        self.invalidator().damage_in_parent(id);
    }

    fn propagate_shown(&mut self, id: ViewId) {
        if !self.update_shown(id) {
            return;
        }
        if self.tree[id].is_shown() {
            self.invalidator().queue_if_stale(id);
        } else {
            self.input_pass().withdraw(id);
        }
        for child in self.tree[id].children_and_guests() {
            self.propagate_shown(child);
        }
    }

    /// Returns whether the answer changed.
    fn update_shown(&mut self, id: ViewId) -> bool {
        let view = &self.tree[id];
        let parent_shown = view.parent.is_none_or(|parent| self.tree[parent].is_shown());
        let shown = view.is_attached() && view.is_visible_or_fading() && parent_shown;
        let changed = shown != view.is_shown();
        self.tree[id].flags.set(Flags::SHOWN, shown);
        if changed {
            self.direct.discard_layer(id);
            self.damage_ghost_of(id);
            if let Some(parent) = self.tree[id].parent {
                self.semantics.view_changed(parent);
            }
        }
        changed
    }
}
