//! Changes to what every view draws for itself: its background and foreground, and the state
//! that they show.

use viewroot_display_list::Point;
use viewroot_style::{
    DrawableState, Gravity,
    drawable::{Drawable, Press},
};

use super::UpdateCx;
use crate::{
    root::{Notice, ViewRoot},
    tree::{Flags, ViewId},
};

impl UpdateCx<'_> {
    /// Sets what is drawn behind it.
    #[track_caller]
    pub fn set_background(&mut self, background: impl Into<Drawable>) {
        self.replace_background(Some(background.into()));
    }

    /// Takes its background away.
    #[track_caller]
    pub fn clear_background(&mut self) {
        self.replace_background(None);
    }

    #[track_caller]
    fn replace_background(&mut self, background: Option<Drawable>) {
        let projects = background.as_ref().is_some_and(Drawable::is_projected);
        let receives = background.is_some() && !projects;
        let optical = self.ui.uses_optical_bounds.then(|| self.optical_insets());
        self.state_mut().background = background;
        self.refresh_insets();
        if optical.is_some_and(|before| before != self.optical_insets()) {
            self.request_layout();
        }
        let now = self.properties();
        if (now.project_background, now.projection_receiver) != (projects, receives) {
            self.ui.drawing.set_projects(self.id, projects);
            self.ui.change_properties(self.id, |properties| {
                (properties.project_background, properties.projection_receiver) =
                    (projects, receives);
            });
        }
        self.ui.refresh_outline(self.id);
        self.invalidate();
    }

    /// Sets what is drawn over it and its children, placed by `gravity`; or takes that away.
    #[track_caller]
    pub fn set_foreground(&mut self, foreground: Option<Drawable>, gravity: Gravity) {
        self.state_mut().extras_mut().foreground = foreground.map(|drawable| (drawable, gravity));
        self.request_layout();
        self.invalidate();
    }

    /// Sets whether it is washed with the colour that says that it was filled in automatically.
    #[track_caller]
    pub fn set_autofilled(&mut self, autofilled: bool) {
        self.set_drawing_flag(Flags::AUTOFILLED, autofilled);
    }

    /// Sets whether it is highlighted while focused, if neither its background nor its foreground
    /// would show that. On by default.
    #[track_caller]
    pub fn set_default_focus_highlight(&mut self, enabled: bool) {
        self.set_drawing_flag(Flags::DEFAULT_FOCUS_HIGHLIGHT, enabled);
    }

    /// Sets whether its children are kept out of its padding. On by default.
    #[track_caller]
    pub fn set_clip_to_padding(&mut self, clip: bool) {
        self.set_drawing_flag(Flags::CLIP_TO_PADDING, clip);
    }

    /// Sets whether each child is clipped to its own bounds. On by default.
    pub fn set_clip_children(&mut self, clip: bool) {
        self.state_mut().flags.set(Flags::CLIP_CHILDREN, clip);
        for child in self.dependents() {
            self.ui.inherit_clip(child);
        }
    }

    #[track_caller]
    fn set_drawing_flag(&mut self, flag: Flags, on: bool) {
        if self.has(flag) != on {
            self.state_mut().flags.set(flag, on);
            self.invalidate();
        }
    }

    /// Sets whether it is the present item of a list or a row of tabs.
    pub fn set_selected(&mut self, selected: bool) {
        self.ui.set_drawable_state(self.id, DrawableState::SELECTED, selected);
    }

    /// Sets whether it stands for what is shown elsewhere.
    pub fn set_activated(&mut self, activated: bool) {
        self.ui.set_drawable_state(self.id, DrawableState::ACTIVATED, activated);
    }

    /// Sets whether its drawables show it as checked. A widget that can be checked calls this.
    pub fn set_checked_state(&mut self, checked: bool) {
        self.ui.set_drawable_state(self.id, DrawableState::CHECKED, checked);
    }

    /// Presses it at `hotspot`, from which a ripple spreads.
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

    /// Sets whether it looks pressed, focused, checked and so on whenever its parent does.
    pub fn set_duplicate_parent_state(&mut self, duplicate: bool) {
        self.state_mut().flags.set(Flags::DUPLICATE_PARENT_STATE, duplicate);
        self.ui.inherit_state(self.id);
    }
}

impl ViewRoot {
    pub(crate) fn set_drawable_state(&mut self, id: ViewId, part: DrawableState, on: bool) {
        let mut state = self.tree[id].drawable_state;
        state.set(part, on);
        self.replace_drawable_state(id, state);
    }

    pub(super) fn inherit_state(&mut self, id: ViewId) {
        let view = &self.tree[id];
        if let Some(parent) = view.parent.filter(|_| view.has(Flags::DUPLICATE_PARENT_STATE)) {
            self.replace_drawable_state(id, self.tree[parent].drawable_state);
        }
    }

    fn replace_drawable_state(&mut self, id: ViewId, state: DrawableState) {
        let view = &mut self.tree[id];
        let changed = std::mem::replace(&mut view.drawable_state, state) ^ state;
        if changed.is_empty() {
            return;
        }
        if view.shows_its_state() || changed.contains(DrawableState::FOCUSED) {
            UpdateCx::new(self, id).refresh_insets();
            self.refresh_outline(id);
            self.invalidate(id);
        }
        self.semantics_changed(id);
        self.notify(id, Notice::StateChanged);
        for child in self.tree[id].children() {
            self.inherit_state(child);
        }
    }
}
