//! When things run on the UI thread: queued tasks, frames, and messages from other threads.

mod choreographer;
mod handle;
mod looper;

pub(crate) use choreographer::Choreographer;
pub(crate) use handle::Inbox;
pub use handle::{CalledFromWrongThread, HandleError, UiHandle, ViewHandle, WindowClosed};
pub use looper::TaskId;
pub(crate) use looper::{Looper, Task};
