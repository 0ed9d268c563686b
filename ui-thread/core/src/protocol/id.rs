//! Names for views and tasks, which stay safe to use after what they name is gone.

use std::{
    fmt,
    hash::{Hash, Hasher},
    marker::PhantomData,
    sync::atomic::{AtomicU32, Ordering},
};

use slotmap::{DefaultKey, Key};
use viewroot_display_list::{NodeId, Timestamp};

/// Tells one window's ids from another's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct WindowTag(u32);

impl WindowTag {
    pub(crate) fn unique() -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// Names a view of any type.
///
/// Once the view is removed its id is *stale*: it never names another view, lookups with it give
/// `None`, and edits with it do nothing. So does an id from another window.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ViewId {
    pub(crate) key: DefaultKey,
    pub(crate) window: WindowTag,
}

impl ViewId {
    /// The render node that shows this view.
    pub fn node(self) -> NodeId {
        // The low half of a key is its slot, which is small and dense.
        NodeId::new(self.key.data().as_ffi() as u32)
    }
}

impl fmt::Debug for ViewId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "view {:?}", self.key.data())
    }
}

/// Names a view of type `V`. It goes wherever a [`ViewId`] does.
pub struct Id<V>(ViewId, PhantomData<fn() -> V>);

impl<V> Id<V> {
    pub(crate) fn new(id: ViewId) -> Self {
        Self(id, PhantomData)
    }

    /// This id without its type.
    pub fn id(self) -> ViewId {
        self.0
    }
}

impl<V> From<Id<V>> for ViewId {
    fn from(typed: Id<V>) -> Self {
        typed.0
    }
}

// By hand, because a derive would ask the same of `V`.
impl<V> Clone for Id<V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V> Copy for Id<V> {}

impl<V> Eq for Id<V> {}

impl<V> PartialEq for Id<V> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<V> Hash for Id<V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl<V> fmt::Debug for Id<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Names a task, a frame callback or a future, so that it can be
/// [cancelled](crate::ViewRoot::cancel).
///
/// Ids sort in the order that their tasks run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TaskId {
    pub(crate) due: Timestamp,
    /// Orders tasks that are due together.
    pub(crate) serial: u64,
}
