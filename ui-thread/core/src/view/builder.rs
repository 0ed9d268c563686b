//! Builders: a view and its settings, written as one expression.

use std::{any::Any, fmt};

use viewroot_display_list::{Path, Rect, RenderEffect};
use viewroot_style::{Dimension, Edges, Gravity, drawable::Drawable};

use super::{UpdateCx, View};
use crate::{
    protocol::{ContextClick, Id, Length, ViewId, Visibility},
    root::ViewRoot,
};

type Edit = Box<dyn FnOnce(&mut UpdateCx)>;

/// A view that is not in a window yet, with the settings that it will get there. [`Build`]'s
/// methods make one.
#[must_use]
pub struct Element<V> {
    view: V,
    edits: Vec<Edit>,
}

impl<V: View> Element<V> {
    /// Calls the view's own builder methods, after some of [`Build`]'s. The built-in widgets'
    /// can be called on an element directly.
    pub fn map(self, build: impl FnOnce(V) -> V) -> Self {
        Self { view: build(self.view), edits: self.edits }
    }
}

impl<V: View> fmt::Debug for Element<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Element({})", self.view.class_name())
    }
}

/// What can be put in a window: a view, an [`Element`], or the id of a view that is already there.
pub trait IntoView {
    /// The kind of id that the view gets.
    type Id: Copy + Into<ViewId>;

    /// Creates the view, if it does not exist yet.
    fn into_view(self, ui: &mut ViewRoot) -> Self::Id;
}

impl<V: View> IntoView for V {
    type Id = Id<V>;

    fn into_view(self, ui: &mut ViewRoot) -> Id<V> {
        Id::new(ui.create_boxed(Box::new(self)))
    }
}

impl<V: View> IntoView for Element<V> {
    type Id = Id<V>;

    fn into_view(self, ui: &mut ViewRoot) -> Id<V> {
        let id = self.view.into_view(ui);
        for edit in self.edits {
            edit(&mut ui.edit(id));
        }
        id
    }
}

impl IntoView for Box<dyn View> {
    type Id = ViewId;

    fn into_view(self, ui: &mut ViewRoot) -> ViewId {
        ui.create_boxed(self)
    }
}

impl<V> IntoView for Id<V> {
    type Id = Self;

    fn into_view(self, _: &mut ViewRoot) -> Self {
        self
    }
}

impl IntoView for ViewId {
    type Id = Self;

    fn into_view(self, _: &mut ViewRoot) -> Self {
        self
    }
}

/// Settings that any view can be built with.
///
/// Each stands for a method of [`UpdateCx`], and [`with`](Self::with) reaches the rest.
pub trait Build: Sized {
    /// The type of the view being built.
    type View: View;

    /// Runs `edit` on the view once it exists.
    fn with(self, edit: impl FnOnce(&mut UpdateCx) + 'static) -> Element<Self::View>;

    /// Adds a child. If the tree cannot take it, the reason is logged as an error.
    fn child(self, child: impl IntoView + 'static) -> Element<Self::View> {
        self.children([child])
    }

    /// Adds several children.
    fn children(
        self,
        children: impl IntoIterator<Item: IntoView> + 'static,
    ) -> Element<Self::View> {
        self.with(move |cx| {
            for child in children {
                if let Err(error) = cx.add_child(child) {
                    tracing::error!("a child of {} was left out: {error}", cx.class_name());
                }
            }
        })
    }

    /// Sets the name that [`ViewRoot::find`] finds the view by.
    fn name(self, name: impl Into<String>) -> Element<Self::View> {
        let name = name.into();
        self.with(move |cx| cx.set_name(&name))
    }

    /// Sets what a screen reader says for the view.
    fn content_description(self, description: impl Into<String>) -> Element<Self::View> {
        let description = description.into();
        self.with(move |cx| cx.set_content_description(&description))
    }

    /// Asks for a width and a height.
    fn size(self, width: impl Into<Length>, height: impl Into<Length>) -> Element<Self::View> {
        let (width, height) = (width.into(), height.into());
        self.with(move |cx| {
            cx.edit_layout_params(|params| {
                params.width = width;
                params.height = height;
            });
        })
    }

    /// Asks for a width.
    fn width(self, width: impl Into<Length>) -> Element<Self::View> {
        let width = width.into();
        self.with(move |cx| cx.edit_layout_params(|params| params.width = width))
    }

    /// Asks for a height.
    fn height(self, height: impl Into<Length>) -> Element<Self::View> {
        let height = height.into();
        self.with(move |cx| cx.edit_layout_params(|params| params.height = height))
    }

    /// Asks for a share of a linear layout's spare space.
    fn weight(self, weight: f32) -> Element<Self::View> {
        self.with(move |cx| cx.edit_layout_params(|params| params.weight = weight))
    }

    /// Asks for a place within the space that the view's parent gives it.
    fn layout_gravity(self, gravity: Gravity) -> Element<Self::View> {
        self.with(move |cx| cx.edit_layout_params(|params| params.gravity = Some(gravity)))
    }

    /// Asks for something that only one kind of parent understands.
    fn layout_extra(self, extra: impl Any) -> Element<Self::View> {
        self.with(move |cx| cx.edit_layout_params(|params| params.set_extra(extra)))
    }

    /// Asks for space around the view.
    fn margin(self, margins: impl Into<Edges>) -> Element<Self::View> {
        let margins = margins.into();
        self.with(move |cx| cx.edit_layout_params(|params| params.margins = margins))
    }

    /// Sets the space inside the view's edges.
    fn padding(self, padding: impl Into<Edges>) -> Element<Self::View> {
        let padding = padding.into();
        self.with(move |cx| cx.set_padding(padding))
    }

    /// Sets what is drawn behind the view.
    fn background(self, background: impl Into<Drawable>) -> Element<Self::View> {
        let background = background.into();
        self.with(move |cx| cx.set_background(background))
    }

    /// Sets the view's Z above its parent, which gives it a shadow.
    fn elevation(self, elevation: Dimension) -> Element<Self::View> {
        self.with(move |cx| cx.set_elevation(elevation))
    }

    /// Makes a path the view's outline: see [`UpdateCx::set_outline_path`].
    fn outline_path(self, provider: impl Fn(Rect) -> Path + 'static) -> Element<Self::View> {
        self.with(move |cx| cx.set_outline_path(provider))
    }

    /// Draws the view and its descendants through a blur or a colour filter.
    fn render_effect(self, effect: RenderEffect) -> Element<Self::View> {
        self.with(move |cx| cx.set_render_effect(Some(effect)))
    }

    /// Sets the view's opacity, from 0 to 1.
    fn alpha(self, alpha: f32) -> Element<Self::View> {
        self.with(move |cx| cx.set_alpha(alpha))
    }

    /// Sets whether the view shows.
    fn visibility(self, visibility: Visibility) -> Element<Self::View> {
        self.with(move |cx| cx.set_visibility(visibility))
    }

    /// Sets whether the view responds to input.
    fn enabled(self, enabled: bool) -> Element<Self::View> {
        self.with(move |cx| cx.set_enabled(enabled))
    }

    /// Makes the view clickable, and sets what a click does.
    fn on_click(
        self,
        listener: impl FnMut(&mut ViewRoot, ViewId) + 'static,
    ) -> Element<Self::View> {
        self.with(move |cx| cx.set_on_click(listener))
    }

    /// Sets what the secondary mouse button and a finger's long press do on the view, and the menu
    /// key while it has focus.
    fn on_context_click(
        self,
        listener: impl FnMut(&mut ViewRoot, ContextClick) + 'static,
    ) -> Element<Self::View> {
        self.with(move |cx| cx.set_on_context_click(listener))
    }

    /// Sets what a long press does.
    fn on_long_click(
        self,
        listener: impl FnMut(&mut ViewRoot, ViewId) + 'static,
    ) -> Element<Self::View> {
        self.with(move |cx| cx.set_on_long_click(listener))
    }
}

impl<V: View> Build for V {
    type View = V;

    fn with(self, edit: impl FnOnce(&mut UpdateCx) + 'static) -> Element<V> {
        Element { view: self, edits: vec![Box::new(edit)] }
    }
}

impl<V: View> Build for Element<V> {
    type View = V;

    fn with(mut self, edit: impl FnOnce(&mut UpdateCx) + 'static) -> Self {
        self.edits.push(Box::new(edit));
        self
    }
}
