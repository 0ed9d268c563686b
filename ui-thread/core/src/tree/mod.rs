//! The view tree as data: an arena of views, and the state that every view has.
//!
//! Nothing here calls a view, schedules work or runs a pass. The arena does not even know what a
//! view is: it keeps a box for each, of a type that `view` chooses.

mod arena;
mod children;
mod extras;
mod flags;
mod ghosts;
mod measure_cache;
mod outline;
mod popups;
mod resolve;
mod state;

pub(crate) use arena::Tree;
pub use children::{ChildIter, ChildList};
pub(crate) use extras::{Extras, Guest, GuestPlace, Tooltip};
pub(crate) use flags::Flags;
pub(crate) use ghosts::{Ghost, Ghosts, StandIn};
pub(crate) use measure_cache::OverflowCache;
pub(crate) use popups::Popup;
pub use state::ViewState;
