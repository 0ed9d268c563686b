//! The plain values that views, passes and programs hand to each other.
//!
//! Nothing here imports anything else of this crate.

mod clipboard;
mod event;
mod id;
mod insets;
mod keyboard;
mod layout;
mod measure_spec;
mod mouse;
mod nested_scroll;
mod outline;
mod params;
mod popup;
mod scale;
mod scroll_setup;
mod semantics;
mod state_animator;
mod touch;
mod work;

pub use clipboard::Clipboard;
pub use event::InputEvent;
pub(crate) use id::WindowTag;
pub use id::{Id, TaskId, ViewId};
pub use insets::WindowInsets;
pub use keyboard::{FocusDirection, ImeEvent, Key, KeyEvent, Modifiers};
pub use layout::{LayoutChange, LayoutTransition, Visibility};
pub(crate) use measure_spec::MeasureSpecs;
pub use measure_spec::{MeasureMode, MeasureSpec, Measured, TooSmall};
pub use mouse::{
    ButtonEvent, ContextClick, HoverAction, HoverEvent, MouseButton, PointerIcon, WheelEvent,
};
pub use nested_scroll::{NestedScroll, ScrollSource};
pub use outline::OutlineSource;
pub(crate) use outline::PathProvider;
pub use params::{ChildSize, LayoutParams, Length, MATCH_PARENT, WRAP_CONTENT};
pub use popup::{Dismissal, PopupParams, PopupPlace};
pub use scale::{ScaleDetector, ScaleStep};
pub use scroll_setup::{OverScrollMode, ScrollSetup};
pub use semantics::{AccessAction, EditableText, Grapheme, ListItems, Role, Semantics, TextLink};
pub use state_animator::{StateAnimation, StateListAnimator};
pub use touch::{MotionAction, MotionEvent, PointerId, PointerKind, TouchPoint};
pub use work::{FrameWork, Request, RequestKind, Stage, ViewCost};
