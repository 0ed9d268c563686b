//! Gives a view what its layout file says in another configuration, and leaves alone whatever has
//! been set since.

use std::{any::Any, rc::Rc};

use viewroot_style::{Gravity, drawable::Drawable};

use crate::{
    protocol::{LayoutParams, Visibility},
    root::Notification,
    tree::{Extras, ViewState},
    view::UpdateCx,
};

/// The settings that all views have, as one view had them at one time. For the inflater.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Settings {
    background: Option<Drawable>,
    extras: Rc<Extras>,
    params: LayoutParams,
    visibility: Visibility,
    is_enabled: bool,
    alpha: f32,
}

impl Settings {
    /// The settings that `view` has now.
    pub fn of(view: &ViewState) -> Self {
        Self {
            background: view.background.clone(),
            extras: view.extras.clone(),
            params: view.params.clone(),
            visibility: view.visibility,
            is_enabled: view.is_enabled(),
            alpha: view.properties.alpha,
        }
    }

    fn tooltip_text(&self) -> &str {
        self.extras.tooltip.as_ref().map_or("", |tooltip| &tooltip.text)
    }

    fn foreground(&self) -> Option<&Drawable> {
        self.extras.foreground.as_ref().map(|(drawable, _)| drawable)
    }
}

/// A three-way merge of settings.
struct Merge<'a> {
    now: Settings,
    old: &'a Settings,
    new: &'a Settings,
}

impl Merge<'_> {
    /// A setting's new value, if that differs and the view still has the old one.
    fn change<T>(&self, get: impl Fn(&Settings) -> &T) -> Option<T::Owned>
    where
        T: PartialEq + ToOwned + ?Sized,
    {
        let old = get(self.old);
        let new = get(self.new);
        (get(&self.now) == old && new != old).then(|| new.to_owned())
    }

    fn still_has(&self, get: impl Fn(&Settings) -> Option<&Drawable>) -> bool {
        match (get(&self.now), get(self.old)) {
            (Some(now), Some(old)) => now.is_copy_of(old),
            (now, old) => now.is_none() && old.is_none(),
        }
    }
}

impl UpdateCx<'_> {
    /// Changes to `new` each setting that is still as in `old`. For the inflater.
    #[doc(hidden)]
    pub fn merge_settings(&mut self, old: &Settings, new: &Settings) {
        let merge = Merge { now: Settings::of(self), old, new };
        self.merge_looks(&merge);
        self.merge_geometry(&merge);
        if let Some(description) = merge.change(|all| &all.extras.content_description) {
            self.state_mut().extras_mut().content_description = description;
            self.invalidate_semantics();
        }
        if merge.change(Settings::tooltip_text).is_some() {
            self.state_mut().extras_mut().tooltip = new.extras.tooltip.clone();
            self.invalidate_semantics();
        }
        if let Some(is_enabled) = merge.change(|all| &all.is_enabled) {
            self.set_enabled(is_enabled);
        }
    }

    /// Keeps `value` until the view is removed. For the inflater.
    #[doc(hidden)]
    pub fn keep_alive(&mut self, value: Rc<dyn Any>) {
        self.edit_listeners(|listeners| listeners.kept_alive.push(value));
    }

    /// Does all that a change of context would, since the view's colours and drawables have changed
    /// in place. For the inflater.
    #[doc(hidden)]
    pub fn refresh_resources(&mut self) {
        self.replace_background(self.background.clone());
        let foreground = self.foreground().map(|(drawable, _)| drawable);
        if self.background.iter().chain(foreground).any(Drawable::has_large_image) {
            self.fit_images_to_screen();
        }
        self.request_layout();
        self.ui.notify(self.id, Notification::ContextChanged);
    }

    fn merge_looks(&mut self, merge: &Merge) {
        if merge.still_has(|all| all.background.as_ref()) {
            self.replace_background(merge.new.background.clone());
        }
        let has_foreground = merge.old.foreground().or(merge.new.foreground()).is_some();
        if has_foreground && merge.still_has(Settings::foreground) {
            match merge.new.extras.foreground.clone() {
                Some((drawable, gravity)) => self.set_foreground(Some(drawable), gravity),
                None => self.set_foreground(None, Gravity::FILL),
            }
        }
        if let Some(theme) = merge.change(|all| &all.extras.theme) {
            self.set_theme(theme.as_deref().cloned());
        }
        if let Some(elevation) = merge.change(|all| &all.extras.elevation) {
            self.set_elevation(elevation);
        }
        if let Some(animator) = merge.change(|all| &all.extras.state_animator) {
            self.set_state_list_animator(animator);
        }
        if let Some(animator) = merge.change(|all| &all.extras.state_animator) {
            self.set_state_list_animator(animator);
        }
        if let Some(outline) = merge.change(|all| &all.extras.outline)
            && self.extras.outline_path.is_none()
        {
            self.set_outline(outline);
        }
        if let Some(alpha) = merge.change(|all| &all.alpha) {
            self.set_alpha(alpha);
        }
        if let Some(visibility) = merge.change(|all| &all.visibility) {
            self.set_visibility(visibility);
        }
    }

    fn merge_geometry(&mut self, merge: &Merge) {
        if let Some(direction) = merge.change(|all| &all.extras.direction) {
            self.set_layout_direction(direction);
        }
        if let Some(padding) = merge.change(|all| &all.extras.padding) {
            self.set_padding(padding);
        }
        if let Some(width) = merge.change(|all| &all.extras.min_width) {
            self.set_min_width(width);
        }
        if let Some(height) = merge.change(|all| &all.extras.min_height) {
            self.set_min_height(height);
        }
        if let Some(width) = merge.change(|all| &all.params.width) {
            self.edit_layout_params(|params| params.width = width);
        }
        if let Some(height) = merge.change(|all| &all.params.height) {
            self.edit_layout_params(|params| params.height = height);
        }
        if let Some(margins) = merge.change(|all| &all.params.margins) {
            self.edit_layout_params(|params| params.margins = margins);
        }
        if let Some(gravity) = merge.change(|all| &all.params.gravity) {
            self.edit_layout_params(|params| params.gravity = gravity);
        }
        if let Some(weight) = merge.change(|all| &all.params.weight) {
            self.edit_layout_params(|params| params.weight = weight);
        }
    }
}
