//! The settings that buttons, chips, cards and shaped images share.

use std::rc::Rc;

use viewroot_core::{UpdateCx, View, ViewState};
use viewroot_style::{Design, Dimension, StateColor, drawable::Drawable};

use super::{ShapeAppearance, face::Face};
use crate::merge::merge;

/// The shape, fill and stroke of a [`MaterialWidget`]. What is `None` comes from the widget's look
/// and the theme.
#[derive(Clone, Debug, Default)]
pub struct MaterialContainer {
    /// The corners.
    pub shape: Option<ShapeAppearance>,
    /// The fill.
    pub color: Option<StateColor>,
    /// What shows through a fill that is not opaque.
    pub surface_color: Option<StateColor>,
    /// The width of the border.
    pub stroke_width: Option<Dimension>,
    /// The colour of the border.
    pub stroke_color: Option<StateColor>,
    /// The colour that shows hover, focus and presses.
    pub ripple_color: Option<StateColor>,
    /// The design that the widget's defaults come from, in place of the theme's.
    pub design: Option<Design>,
    installed: Option<Rc<Installed>>,
}

/// The background that a widget last gave itself, and what that was made of.
#[derive(Debug)]
struct Installed {
    background: Drawable,
    face: Face,
}

impl MaterialContainer {
    /// Changes to `new` each setting that is still as in `old`. If the view has been given the
    /// background that `new` made, that counts as its own from now on.
    #[doc(hidden)]
    pub fn merge(&mut self, view: &ViewState, old: &Self, new: &Self) {
        merge(&mut self.shape, &old.shape, &new.shape);
        merge(&mut self.color, &old.color, &new.color);
        merge(&mut self.surface_color, &old.surface_color, &new.surface_color);
        merge(&mut self.stroke_width, &old.stroke_width, &new.stroke_width);
        merge(&mut self.stroke_color, &old.stroke_color, &new.stroke_color);
        merge(&mut self.ripple_color, &old.ripple_color, &new.ripple_color);
        if new.is_background_of(view) {
            self.installed.clone_from(&new.installed);
        }
    }

    #[doc(hidden)]
    pub fn is_background_of(&self, view: &ViewState) -> bool {
        match (&self.installed, view.background()) {
            (Some(installed), Some(background)) => installed.background.is_copy_of(background),
            _ => false,
        }
    }

    pub(super) fn design_in(&self, view: &ViewState) -> Design {
        self.design.unwrap_or(view.context().theme.design())
    }

    /// `defaults`, with what has been set here.
    pub(super) fn over(&self, defaults: Face) -> Face {
        Face {
            shape: self.shape.unwrap_or(defaults.shape),
            fill: self.color.clone().unwrap_or(defaults.fill),
            under_fill: self.surface_color.clone().or(defaults.under_fill),
            stroke_width: self.stroke_width.unwrap_or(defaults.stroke_width),
            stroke_color: self.stroke_color.clone().unwrap_or(defaults.stroke_color),
            ripple: self.ripple_color.clone().or(defaults.ripple),
            ..defaults
        }
    }

    /// Makes `face` the view's first background.
    pub(super) fn install(&mut self, cx: &mut UpdateCx, face: Face) {
        let background = face.clone().into_drawable();
        cx.set_background(background.clone());
        self.installed = Some(Rc::new(Installed { background, face }));
    }

    /// Replaces the view's background, unless the program has given it another.
    pub(super) fn reinstall(&mut self, cx: &mut UpdateCx, face: Face) {
        let is_new = self.installed.as_ref().is_some_and(|installed| installed.face != face);
        if is_new && self.is_background_of(cx) {
            self.install(cx, face);
        }
    }
}

/// A widget in a [`MaterialContainer`]. The container is the view's background, so a background
/// that the program sets replaces it.
pub trait MaterialWidget: View + Sized {
    /// The settings of the widget's container.
    fn container(&self) -> &MaterialContainer;

    /// The settings of the widget's container, for the other methods to change.
    fn container_mut(&mut self) -> &mut MaterialContainer;

    /// Shows a change that was made through [`container_mut`](Self::container_mut).
    fn container_changed(&mut self, cx: &mut UpdateCx);

    /// Changes any of the container's settings.
    #[must_use]
    fn container_style(mut self, edit: impl FnOnce(&mut MaterialContainer)) -> Self {
        edit(self.container_mut());
        self
    }

    /// Sets the container's corners.
    #[must_use]
    fn shape_appearance(self, shape: ShapeAppearance) -> Self {
        self.container_style(|container| container.shape = Some(shape))
    }

    /// Sets the container's fill.
    #[must_use]
    fn container_color(self, color: impl Into<StateColor>) -> Self {
        self.container_style(|container| container.color = Some(color.into()))
    }

    /// Sets the container's border.
    #[must_use]
    fn container_stroke(self, width: Dimension, color: impl Into<StateColor>) -> Self {
        self.container_style(|container| {
            container.stroke_width = Some(width);
            container.stroke_color = Some(color.into());
        })
    }

    /// Changes any of the container's settings.
    fn set_container_style(
        &mut self,
        cx: &mut UpdateCx,
        edit: impl FnOnce(&mut MaterialContainer),
    ) {
        edit(self.container_mut());
        self.container_changed(cx);
    }

    /// Changes the container's corners.
    fn set_shape_appearance(&mut self, cx: &mut UpdateCx, shape: ShapeAppearance) {
        self.set_container_style(cx, |container| container.shape = Some(shape));
    }

    /// Changes the container's fill.
    fn set_container_color(&mut self, cx: &mut UpdateCx, color: impl Into<StateColor>) {
        self.set_container_style(cx, |container| container.color = Some(color.into()));
    }

    /// Changes the container's border.
    fn set_container_stroke(
        &mut self,
        cx: &mut UpdateCx,
        width: Dimension,
        color: impl Into<StateColor>,
    ) {
        self.set_container_style(cx, |container| {
            container.stroke_width = Some(width);
            container.stroke_color = Some(color.into());
        });
    }
}
