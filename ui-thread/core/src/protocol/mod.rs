//! The plain values that views, passes and programs hand to each other.
//!
//! Nothing here imports anything else of this crate.

mod clipboard;
mod event;
mod id;
mod layout;
mod measure_spec;
mod outline;
mod params;
mod scroll_setup;
mod semantics;
mod work;

pub use clipboard::Clipboard;
pub use event::{
    FocusDirection, ImeEvent, InputEvent, Key, KeyEvent, Modifiers, MotionAction, MotionEvent,
    PointerIcon, PointerKind, WheelEvent,
};
pub(crate) use id::WindowTag;
pub use id::{Id, TaskId, ViewId};
pub use layout::{LayoutChange, LayoutTransition, Visibility};
pub(crate) use measure_spec::MeasureSpecs;
pub use measure_spec::{MeasureMode, MeasureSpec, Measured, TooSmall};
pub use outline::OutlineSource;
pub(crate) use outline::PathProvider;
pub use params::{ChildSize, LayoutParams, Length, MATCH_PARENT, WRAP_CONTENT};
pub use scroll_setup::ScrollSetup;
pub use semantics::{AccessAction, Role, Semantics};
pub use work::{FrameWork, Request, RequestKind, Stage, ViewCost};
