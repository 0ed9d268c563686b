//! What a view's author meets: the [`View`] trait, the context of each callback, listeners and
//! builders.
//!
//! # The one cycle
//! This module names `ViewRoot`, which is defined above it. That is inherent: a window owns its
//! views, and a view's callback or listener may change anything in its window.

mod builder;
mod callbacks;
mod draw_cx;
mod layout_animation;
mod layout_cx;
mod listener;
mod measure_cx;
mod order;
mod popup_frame;
mod update_cx;

pub use builder::{Build, Element, IntoView};
pub(crate) use callbacks::short_type_name;
pub use callbacks::{PlainView, View};
pub use draw_cx::DrawCx;
pub use layout_animation::{AnimationEvent, LayoutAnimation, StaggerOrder};
pub use layout_cx::LayoutCx;
pub use listener::Listener;
pub(crate) use listener::{PendingListeners, ViewListeners};
pub use measure_cx::MeasureCx;
pub(crate) use popup_frame::{PopupFrame, Surroundings};
pub use update_cx::UpdateCx;

use crate::{root::ViewRoot, schedule, tree::Tree};

pub(crate) type ViewTree = Tree<dyn View>;
pub(crate) type Scheduler = schedule::Scheduler<ViewRoot>;
pub(crate) type Task = schedule::Task<ViewRoot>;
