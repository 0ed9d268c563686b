//! The state that most views never set, kept aside so that a plain view stays small.

use std::{any::Any, rc::Rc};

use viewroot_display_list::{IPoint, IRect, Outline};
use viewroot_style::{
    Dimension, Edges, Gravity, LayoutDirection, Theme,
    drawable::{Drawable, Press},
};

use super::{Listener, ViewId};
use crate::{
    passes::animation::LayoutTransition,
    schedule::TaskId,
    update::{PathProvider, ScrollSetup},
};

/// Where a view's silhouette comes from. It shapes the shadow, and can clip the view.
///
/// For any other shape, see [`UpdateCx::set_outline_path`](crate::UpdateCx::set_outline_path).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum OutlineSource {
    /// The background. With no background there is no shadow.
    #[default]
    Background,
    /// The view's bounds, with corners of this radius.
    Rounded(Dimension),
    /// The largest circle in the view's bounds.
    Circle,
    /// This shape, whatever the view's size.
    Fixed(Outline),
    /// Nowhere.
    None,
}

/// What a layout-change listener is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LayoutChange {
    /// The view that was laid out.
    pub view: ViewId,
    /// Its frame before.
    pub old: IRect,
    /// Its frame now, which may be the same.
    pub new: IRect,
}

/// A view that a container draws without laying it out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Guest {
    pub(crate) view: ViewId,
    pub(crate) place: GuestPlace,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum GuestPlace {
    /// Just behind the child with this index.
    Transient(usize),
    Overlay,
}

/// Shared by all views until one changes it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Extras {
    pub(crate) name: Option<Rc<str>>,
    pub(crate) class_name: Option<Rc<str>>,
    pub(crate) content_description: Option<Rc<str>>,
    pub(crate) tag: Option<Rc<dyn Any>>,

    pub(crate) padding: Edges,
    pub(crate) min_width: Dimension,
    pub(crate) min_height: Dimension,
    pub(crate) direction: Option<LayoutDirection>,
    pub(crate) theme: Option<Rc<Theme>>,

    pub(crate) foreground: Option<(Drawable, Gravity)>,
    pub(crate) elevation: Dimension,
    pub(crate) outline: OutlineSource,
    /// Takes the place of `outline`.
    pub(crate) outline_path: Option<Rc<PathProvider>>,
    pub(crate) press: Option<Press>,
    pub(crate) scroll_setup: ScrollSetup,
    /// See [`DrawableCx`](viewroot_style::drawable::DrawableCx)'s field of this name.
    pub(crate) screen_scale: Option<f32>,

    pub(crate) guests: Vec<Guest>,
    /// The ghost, or its innermost stand-in, that draws this view in its parent's stead.
    pub(crate) ghost: Option<ViewId>,
    /// The view that this ghost or stand-in shows.
    pub(crate) ghost_of: Option<ViewId>,
    pub(crate) transition: Option<LayoutTransition>,
    /// The task that ends the transition that is running.
    pub(crate) transition_end: Option<TaskId>,
    /// The alpha to go back to once a transition has faded the view out.
    pub(crate) alpha_before_fade: f64,

    pub(crate) on_click: Listener<ViewId>,
    pub(crate) on_long_click: Listener<ViewId>,
    pub(crate) on_focus_change: Listener<bool>,
    pub(crate) on_scroll_change: Listener<IPoint>,
    pub(crate) on_layout_change: Vec<Listener<LayoutChange>>,
}

impl Extras {
    pub(super) fn unset() -> Rc<Self> {
        thread_local!(static UNSET: Rc<Extras> = Rc::default());
        UNSET.with(Rc::clone)
    }
}
