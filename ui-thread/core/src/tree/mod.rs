//! The view tree as data: an arena of views, and the state that every view has.
//!
//! Nothing here schedules or runs a pass. `update` changes the tree, and `passes` walk it.

mod arena;
mod children;
mod element;
mod extras;
mod flags;
mod id;
mod listener;
mod params;
mod state;
mod view;

pub(crate) use arena::Tree;
pub use children::{ChildIter, ChildList};
pub use element::{Build, Element, IntoView};
pub(crate) use extras::{Guest, GuestPlace};
pub use extras::{LayoutChange, OutlineSource};
pub(crate) use flags::Flags;
pub(crate) use id::WindowTag;
pub use id::{Id, ViewId};
pub use listener::Listener;
pub use params::{ChildSize, LayoutParams, Length, MATCH_PARENT, WRAP_CONTENT};
pub use state::{ViewState, Visibility};
pub use view::{PlainView, View};
