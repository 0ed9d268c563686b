//! What flows down from parent to child: the context, the direction, attachment and visibility.

use std::rc::Rc;

use viewroot_display_list::{Insets, Size};
use viewroot_style::{LayoutDirection, Theme};

use super::UpdateCx;
use crate::{
    root::{Notice, ViewRoot},
    tree::{Flags, ViewId, ViewState, Visibility},
};

impl UpdateCx<'_> {
    /// Sets the direction of it and its descendants. `None`, the default, inherits one.
    pub fn set_layout_direction(&mut self, direction: Option<LayoutDirection>) {
        self.state_mut().extras_mut().direction = direction;
        self.ui.inherit_context(self.id);
    }

    /// Sets the colours of it and its descendants. `None`, the default, inherits them.
    pub fn set_theme(&mut self, theme: Option<Theme>) {
        self.state_mut().extras_mut().theme = theme.map(Rc::new);
        self.ui.inherit_context(self.id);
    }
}

impl ViewRoot {
    /// Takes the parent's context and direction, and passes any change on down.
    pub(crate) fn inherit_context(&mut self, id: ViewId) {
        let view = &self.tree[id];
        let (mut context, direction) = match view.parent.map(|parent| &self.tree[parent]) {
            Some(parent) => (parent.context.clone(), parent.direction),
            None => (self.context.clone(), self.context.configuration.layout_direction),
        };
        if let Some(theme) = &view.extras.theme {
            Rc::make_mut(&mut context).theme = Theme::clone(theme);
        }
        let direction = view.extras.direction.unwrap_or(direction);
        let same_context = Rc::ptr_eq(&view.context, &context) || view.context == context;
        if same_context && view.direction == direction {
            return;
        }
        let view = &mut self.tree[id];
        (view.context, view.direction) = (context, direction);
        view.resolve_params();
        view.resolve_insets();
        let elevation = view.context.px_exact(view.extras.elevation);
        self.change_properties(id, |properties| properties.elevation = elevation);
        self.restyle_scrolling(id);
        self.request_layout(id);
        self.invalidate(id);
        self.notify(id, Notice::ContextChanged);
        for child in self.tree[id].dependents() {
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
        self.mark_stale(id, Flags::empty());
        if !self.awaiting_attachment.is_empty() {
            for task in self.awaiting_attachment.remove(&id).into_iter().flatten() {
                self.post(task);
            }
        }
        self.notify(id, Notice::Attached);
        for child in self.tree[id].dependents() {
            // The view may have just detached itself, or moved the child.
            if self.tree[id].is_attached() && self.tree[child].parent == Some(id) {
                self.attach(child);
            }
        }
    }

    pub(crate) fn detach(&mut self, id: ViewId) {
        if !self.tree[id].is_attached() {
            return;
        }
        self.tree[id].flags.remove(Flags::ATTACHED | Flags::SHOWN);
        for child in self.tree[id].dependents() {
            self.detach(child);
        }
        self.withdraw_from_input(id);
        self.finish_animations(id);
        self.remove_ghost_of(id);
        self.notify(id, Notice::Detached);
    }

    /// Follows a change to a view's own visibility.
    pub(crate) fn refresh_shown(&mut self, id: ViewId) {
        let visible = self.tree[id].is_drawn();
        if self.tree[id].properties.visible != visible {
            self.change_properties(id, |properties| properties.visible = visible);
        }
        self.spread_shown(id);
        // The damage above was dropped if the view was not yet shown.
        self.damage_in_parent(id);
    }

    fn spread_shown(&mut self, id: ViewId) {
        if !self.update_shown(id) {
            return;
        }
        if self.tree[id].is_shown() {
            // What it missed while hidden.
            self.mark_stale(id, Flags::empty());
        } else {
            self.withdraw_from_input(id);
        }
        for child in self.tree[id].dependents() {
            self.spread_shown(child);
        }
    }

    /// Returns whether the answer changed.
    fn update_shown(&mut self, id: ViewId) -> bool {
        let view = &self.tree[id];
        let parent_shown = view.parent.is_none_or(|parent| self.tree[parent].is_shown());
        let shown = view.is_attached() && view.is_drawn() && parent_shown;
        let changed = shown != view.is_shown();
        self.tree[id].flags.set(Flags::SHOWN, shown);
        if changed {
            self.drawing.forget_layer(id);
            self.damage_ghost_of(id);
            self.tree[id].parent.into_iter().for_each(|parent| self.semantics_changed(parent));
        }
        changed
    }
}

impl ViewState {
    fn is_drawn(&self) -> bool {
        self.visibility == Visibility::Visible || self.has(Flags::FADING_OUT)
    }

    pub(super) fn resolve_params(&mut self) {
        let (context, params) = (&*self.context, &self.params);
        self.asked = (params.width.resolve(context), params.height.resolve(context));
        self.margins = params.margins.resolve_margins(context, self.direction);
    }

    pub(super) fn resolve_insets(&mut self) {
        let cx = self.drawable_cx();
        let (padding, size) = match &self.background {
            Some(background) => (background.padding(&cx), background.intrinsic_size(&cx)),
            None => (Insets::zero(), Size::zero()),
        };
        self.padding = self.extras.padding.resolve(&self.context, self.direction, padding);
        self.minimum = self.minimum_size().max(size);
    }
}
