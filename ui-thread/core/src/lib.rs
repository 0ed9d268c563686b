//! The view tree and its passes. It knows nothing of text, widgets or XML.
//!
//! A [`ViewRoot`] owns one window's views. Each is a [`View`], which says how it measures, lays
//! out, draws and answers input, and a [`ViewState`], which all views have. Change one through an
//! [`UpdateCx`], and the next frame does the least work that shows the change.
//!
//! Programs reach all of this through the `viewroot` crate.
//!
//! # Layers
//! Each folder imports only those above it here, and `tests/ui/layers.rs` checks that.
//!
//! | Folder | Job |
//! | --- | --- |
//! | `protocol` | Plain values: ids, specs, events, semantics. |
//! | `schedule` | The looper and the choreographer. |
//! | `tree` | The arena, and the state that every view has. |
//! | `view` | The `View` trait, its contexts, listeners and builders. It alone also names `ViewRoot`, which they hand out. |
//! | `passes` | Input, animation, measure, layout, recording and direct drawing, each with its own state. |
//! | `root` | The window, which owns all of that and runs a frame. |
//! | `update` | Changes to the tree, each asking for the work that it needs. With `root`, it makes up `ViewRoot`'s methods. |
//! | `testing` | A window on a fake clock. |

mod passes;
mod protocol;
mod root;
mod schedule;
pub mod testing;
mod tree;
mod update;
mod view;

pub use protocol::{
    AccessAction, ButtonEvent, ChildSize, Clipboard, ContextClick, Dismissal, EditableText,
    FocusDirection, FrameWork, Grapheme, HoverAction, HoverEvent, Id, ImeEvent, InputEvent, Key,
    KeyEvent, LayoutChange, LayoutParams, LayoutTransition, Length, ListItems, MATCH_PARENT,
    MeasureMode, MeasureSpec, Measured, Modifiers, MotionAction, MotionEvent, MouseButton,
    OutlineSource, PointerIcon, PointerId, PointerKind, PopupParams, PopupPlace, Request,
    RequestKind, Role, ScaleDetector, ScaleStep, ScrollSetup, Semantics, Stage, TaskId, TextLink,
    TooSmall, TouchPoint, ViewCost, ViewId, Visibility, WRAP_CONTENT, WheelEvent, WindowInsets,
};
pub use protocol::{NestedScroll, OverScrollMode, ScrollSource};
pub use protocol::{StateAnimation, StateListAnimator};
pub use root::{
    AsyncCx, CalledFromWrongThread, HandleError, ListenerId, LookupError, UiHandle, ViewHandle,
    ViewRoot, WindowClosed,
};
pub use tree::{ChildIter, ChildList, ViewState};
pub use update::{AnimatorHandle, MAX_DEPTH, Settings, TreeError, ValueAnimator, ViewAnimator};
pub use view::{
    AnimationEvent, Build, DrawCx, Element, IntoView, LayoutAnimation, LayoutCx, Listener,
    MeasureCx, PlainView, StaggerOrder, UpdateCx, View,
};
