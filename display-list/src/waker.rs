//! How one thread tells another that there is something for it.

use std::sync::Arc;

/// Wakes the UI thread's event loop. It is called from other threads and must not block.
pub type Waker = Arc<dyn Fn() + Send + Sync>;
