//! The view tree and its passes. It knows nothing of text, widgets or XML.
//!
//! A [`ViewRoot`] owns one window's views. Each is a [`View`], which says how it measures, lays out,
//! draws and answers input, and a [`ViewState`], which all views have. Change one through an
//! [`UpdateCx`], and the next frame does the least work that shows the change.
//!
//! | Folder | Job |
//! | --- | --- |
//! | `tree` | The arena of views, and builders for it. |
//! | `update` | Changes to the tree, each asking for the work that it needs. |
//! | `schedule` | The looper, the choreographer, and `checkThread`. |
//! | `root` | The window and its traversal. |
//! | `passes` | Input, animation, measure, layout and draw. |

mod passes;
mod root;
mod schedule;
pub mod testing;
mod tree;
mod update;

pub use passes::{
    animation::{
        AnimationEvent, AnimatorHandle, LayoutAnimation, LayoutTransition, StaggerOrder,
        ValueAnimator, ViewAnimator,
    },
    draw::DrawCx,
    input::{
        Clipboard, FocusDirection, ImeEvent, InputEvent, Key, KeyEvent, Modifiers, MotionAction,
        MotionEvent, PointerIcon, PointerKind, WheelEvent,
    },
    layout::LayoutCx,
    measure::{MeasureCx, MeasureMode, MeasureSpec, Measured, TooSmall},
    semantics::{AccessAction, Role, Semantics},
};
pub use root::{FrameWork, ListenerId, Request, RequestKind, Stage, ViewCost, ViewRoot};
pub use schedule::{
    CalledFromWrongThread, HandleError, TaskId, UiHandle, ViewHandle, WindowClosed,
};
pub use tree::{
    Build, ChildIter, ChildList, ChildSize, Element, Id, IntoView, LayoutChange, LayoutParams,
    Length, Listener, MATCH_PARENT, OutlineSource, PlainView, View, ViewId, ViewState, Visibility,
    WRAP_CONTENT,
};
pub use update::{MAX_DEPTH, ScrollSetup, TreeError, UpdateCx};
