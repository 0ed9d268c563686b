//! The state that most views never set, kept aside so that a plain view stays small.

use std::{any::Any, rc::Rc};

use viewroot_display_list::Insets;
use viewroot_style::{
    Dimension, DrawableState, Edges, Gravity, LayoutDirection, Theme,
    drawable::{Drawable, Press},
};

use crate::protocol::{
    FocusDirection, LayoutTransition, OutlineSource, PathProvider, PointerIcon, ScrollSetup,
    StateListAnimator, TaskId, ViewId,
};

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

/// What is shown beside a view when a pointer rests on it.
#[derive(Debug)]
pub(crate) struct Tooltip {
    pub(crate) text: Box<str>,
    /// The function that makes its view. That function's type names the window, which is above here.
    pub(crate) make: Box<dyn Any>,
}

/// Shared by all views until one changes it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Extras {
    pub(crate) name: Option<Rc<str>>,
    pub(crate) class_name: Option<Rc<str>>,
    pub(crate) content_description: Option<Rc<str>>,
    pub(crate) tag: Option<Rc<dyn Any>>,
    pub(crate) tooltip: Option<Rc<Tooltip>>,

    pub(crate) padding: Edges,
    pub(crate) min_width: Dimension,
    pub(crate) min_height: Dimension,
    pub(crate) direction: Option<LayoutDirection>,
    pub(crate) theme: Option<Rc<Theme>>,

    pub(crate) foreground: Option<(Drawable, Gravity)>,
    pub(crate) elevation: Dimension,
    pub(crate) state_animator: Option<StateListAnimator>,
    /// The union of the children's states, if the view shows them as well as its own.
    pub(crate) children_state: Option<DrawableState>,
    pub(crate) outline: OutlineSource,
    /// Takes the place of `outline`.
    pub(crate) outline_path: Option<Rc<PathProvider>>,
    pub(crate) press: Option<Press>,
    pub(crate) scroll_setup: ScrollSetup,
    /// See [`DrawableCx`](viewroot_style::drawable::DrawableCx)'s field of this name.
    pub(crate) screen_scale: Option<f32>,

    pub(crate) pointer_icon: Option<PointerIcon>,
    /// The names of the views that focus goes to from this one.
    pub(crate) next_focus: Vec<(FocusDirection, Rc<str>)>,
    pub(crate) fits_system_windows: bool,
    /// The window's insets, which take the place of `padding`.
    pub(crate) system_padding: Option<Insets>,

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
}

impl Extras {
    pub(super) fn unset() -> Rc<Self> {
        thread_local!(static UNSET: Rc<Extras> = Rc::default());
        UNSET.with(Rc::clone)
    }
}
