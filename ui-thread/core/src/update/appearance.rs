//! Changes to what every view draws for itself: its background and foreground, and the state
//! that they show.

use viewroot_display_list::Point;
use viewroot_style::{
    DrawableState, Gravity,
    drawable::{Drawable, Press},
};

use crate::{
    protocol::ViewId,
    root::{Notification, ViewRoot},
    tree::Flags,
    view::UpdateCx,
};

impl UpdateCx<'_> {
    /// Sets what is drawn behind the view.
    #[track_caller]
    pub fn set_background(&mut self, background: impl Into<Drawable>) {
        self.replace_background(Some(background.into()));
    }

    /// Takes the view's background away.
    #[track_caller]
    pub fn clear_background(&mut self) {
        self.replace_background(None);
    }

    #[track_caller]
    pub(super) fn replace_background(&mut self, background: Option<Drawable>) {
        let projects = background.as_ref().is_some_and(Drawable::is_projected);
        let receives = background.is_some() && !projects;
        let old_optical_insets = self.ui.tree.uses_optical_bounds.then(|| self.optical_insets());
        self.state_mut().background = background;
        self.refresh_insets();
        if old_optical_insets.is_some_and(|old| old != self.optical_insets()) {
            self.request_layout();
        }
        let properties = self.properties();
        if properties.project_background != projects || properties.projection_receiver != receives {
            self.ui.direct.set_projects(self.id, projects);
            self.ui.invalidator().change_properties(self.id, |properties| {
                properties.project_background = projects;
                properties.projection_receiver = receives;
            });
        }
        self.ui.invalidator().invalidate_outline(self.id);
        self.invalidate_decoration();
    }

    /// Sets what is drawn over the view and its children, placed by `gravity`; or takes that away.
    #[track_caller]
    pub fn set_foreground(&mut self, foreground: Option<Drawable>, gravity: Gravity) {
        self.state_mut().extras_mut().foreground = foreground.map(|drawable| (drawable, gravity));
        self.request_layout();
        self.invalidate_decoration();
    }

    /// Has the [large images](viewroot_style::drawable::Drawable::has_large_image) that the view
    /// draws decoded at the size that it shows them, and only while it is in or near the window.
    ///
    /// From then on, the view must tell a drawable of any scale that it gives the canvas, with
    /// [`under_transform`](viewroot_style::drawable::DrawableCx::under_transform).
    pub fn fit_images_to_screen(&mut self) {
        self.ui.screen_scales.add(self.id);
    }

    /// Sets whether the view is washed with the colour that says that it was filled in
    /// automatically.
    #[track_caller]
    pub fn set_autofilled(&mut self, autofilled: bool) {
        self.set_drawing_flag(Flags::AUTOFILLED, autofilled);
    }

    /// Sets whether the view is highlighted while it has focus and the keyboard is in use, if
    /// neither its background nor its foreground would show that. On by default.
    #[track_caller]
    pub fn set_default_focus_highlight(&mut self, enabled: bool) {
        self.set_drawing_flag(Flags::DEFAULT_FOCUS_HIGHLIGHT, enabled);
    }

    /// Sets whether the view's children are kept out of its padding. On by default.
    #[track_caller]
    pub fn set_clip_to_padding(&mut self, clip: bool) {
        self.set_drawing_flag(Flags::CLIP_TO_PADDING, clip);
    }

    /// Sets whether each child is clipped to its own bounds. On by default.
    pub fn set_clip_children(&mut self, clip: bool) {
        self.state_mut().flags.set(Flags::CLIP_CHILDREN, clip);
        for child in self.children_and_guests() {
            self.ui.inherit_clip(child);
        }
    }

    #[track_caller]
    fn set_drawing_flag(&mut self, flag: Flags, on: bool) {
        if self.has(flag) != on {
            self.state_mut().flags.set(flag, on);
            self.invalidate_decoration();
        }
    }

    /// Sets whether the view is the present item of a list or a row of tabs.
    pub fn set_selected(&mut self, selected: bool) {
        self.ui.set_drawable_state(self.id, DrawableState::SELECTED, selected);
    }

    /// Sets whether the view stands for what is shown elsewhere.
    pub fn set_activated(&mut self, activated: bool) {
        self.ui.set_drawable_state(self.id, DrawableState::ACTIVATED, activated);
    }

    /// Sets whether the view's drawables show it as checked. A widget that can be checked calls
    /// this.
    pub fn set_checked_state(&mut self, checked: bool) {
        self.ui.set_drawable_state(self.id, DrawableState::CHECKED, checked);
    }

    /// Sets whether the view's drawables show it as one that can be checked.
    pub fn set_checkable_state(&mut self, checkable: bool) {
        self.ui.set_drawable_state(self.id, DrawableState::CHECKABLE, checkable);
    }

    /// Presses the view at `hotspot`, from which a ripple spreads.
    pub fn press(&mut self, hotspot: Point) {
        if !self.is_pressed() {
            let press = Press::new(hotspot, self.now());
            self.state_mut().extras_mut().press = Some(press);
            self.ui.set_drawable_state(self.id, DrawableState::PRESSED, true);
        }
    }

    /// Ends a [`press`](Self::press).
    pub fn release(&mut self) {
        if self.is_pressed() {
            let now = self.now();
            if let Some(press) = &mut self.state_mut().extras_mut().press {
                press.up = Some(now);
            }
            self.ui.set_drawable_state(self.id, DrawableState::PRESSED, false);
        }
    }

    /// Sets whether the view looks pressed, focused, checked and so on whenever its parent does.
    pub fn set_duplicate_parent_state(&mut self, duplicate: bool) {
        self.state_mut().flags.set(Flags::DUPLICATE_PARENT_STATE, duplicate);
        self.ui.inherit_state(self.id);
    }

    /// Sets whether the view's drawables and colours look pressed, focused, checked and so on
    /// whenever one of its children is. The view's own state stays as it is.
    pub fn set_add_states_from_children(&mut self, add: bool) {
        if add == self.extras.children_state.is_some() {
            return;
        }
        self.state_mut().extras_mut().children_state = add.then(DrawableState::empty);
        self.ui.gather_children_state(self.id);
        self.ui.shown_state_changed(self.id);
    }
}

impl ViewRoot {
    pub(crate) fn set_drawable_state(&mut self, id: ViewId, part: DrawableState, on: bool) {
        let mut state = self.tree[id].drawable_state;
        state.set(part, on);
        self.replace_drawable_state(id, state);
    }

    /// The default focus highlight is for the keyboard, even on a view that takes focus by touch.
    pub(crate) fn follow_touch_mode(&mut self, focused: ViewId) {
        let highlights = !self.input.is_in_touch_mode();
        let changed = std::mem::replace(&mut self.tree.highlights_focus, highlights) != highlights;
        let view = &self.tree[focused];
        if changed
            && view.drawable_state.contains(DrawableState::FOCUSED)
            && view.has(Flags::DEFAULT_FOCUS_HIGHLIGHT)
            && !view.shows_its_state()
        {
            self.invalidator().invalidate(focused);
        }
    }

    pub(super) fn inherit_state(&mut self, id: ViewId) {
        let view = &self.tree[id];
        if view.has(Flags::DUPLICATE_PARENT_STATE)
            && let Some(parent) = view.parent
        {
            self.replace_drawable_state(id, self.tree[parent].drawable_state);
        }
    }

    /// Follows a change of children or of a child's state, if the view shows their states.
    pub(super) fn gather_children_state(&mut self, id: ViewId) {
        let Some(old) = self.tree[id].extras.children_state else { return };
        let mut state = DrawableState::empty();
        for child in self.tree[id].children() {
            state |= self.tree[child].shown_state();
        }
        if state != old {
            self.tree[id].extras_mut().children_state = Some(state);
            self.shown_state_changed(id);
        }
    }

    fn shown_state_changed(&mut self, id: ViewId) {
        UpdateCx::new(self, id).refresh_insets();
        self.invalidator().invalidate_outline(id);
        self.invalidator().invalidate(id);
        if let Some(parent) = self.tree[id].parent {
            self.gather_children_state(parent);
        }
    }

    fn replace_drawable_state(&mut self, id: ViewId, state: DrawableState) {
        let view = &mut self.tree[id];
        let changed = view.drawable_state.symmetric_difference(state);
        view.drawable_state = state;
        if changed.is_empty() {
            return;
        }
        if view.shows_its_state() || changed.contains(DrawableState::FOCUSED) {
            UpdateCx::new(self, id).refresh_insets();
            self.invalidator().invalidate_outline(id);
            self.invalidator().invalidate(id);
        }
        self.start_state_animation(id, state.symmetric_difference(changed));
        self.semantics.view_changed(id);
        if let Some(parent) = self.tree[id].parent {
            self.gather_children_state(parent);
        }
        self.notify(id, Notification::StateChanged);
        for child in self.tree[id].children() {
            self.inherit_state(child);
        }
    }
}
