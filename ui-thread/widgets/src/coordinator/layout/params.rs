//! What a child of a `CoordinatorLayout` asks of it.

use std::{any::Any, cell::RefCell, fmt, rc::Rc};

use viewroot_core::ViewState;
use viewroot_style::Gravity;

use super::Behavior;

pub(in crate::coordinator) type SharedBehavior = Rc<RefCell<dyn Behavior>>;

/// The layout extra of a [`CoordinatorLayout`](super::CoordinatorLayout)'s child. A clone shares
/// the behaviour.
#[derive(Clone, Default)]
pub struct CoordinatorParams {
    pub(super) behavior: Option<SharedBehavior>,
    pub(super) anchor: Option<(Rc<str>, Gravity)>,
    pub(super) inset_edge: Gravity,
    pub(super) dodged_edges: Gravity,
}

impl fmt::Debug for CoordinatorParams {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CoordinatorParams").field("anchor", &self.anchor).finish_non_exhaustive()
    }
}

impl CoordinatorParams {
    /// The params of a child that is placed by its layout gravity alone.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets what places and moves the child.
    #[must_use]
    pub fn behavior(self, behavior: impl Behavior) -> Self {
        Self { behavior: Some(Rc::new(RefCell::new(behavior))), ..self }
    }

    /// Keeps the child on the point that `gravity` names of the view called `name`, which may be
    /// anywhere inside another child. Its own layout gravity says on which side of that point it
    /// lies: by default, over it. With no such view, the child has no anchor.
    #[must_use]
    pub fn anchor(self, name: &str, gravity: Gravity) -> Self {
        Self { anchor: Some((name.into(), gravity)), ..self }
    }

    /// Says that the child covers an edge of the layout, which others may dodge.
    #[must_use]
    pub fn inset_edge(self, inset_edge: Gravity) -> Self {
        Self { inset_edge, ..self }
    }

    /// Keeps the child clear of those that cover these edges. `Gravity::FILL` is all four.
    #[must_use]
    pub fn dodge_inset_edges(self, dodged_edges: Gravity) -> Self {
        Self { dodged_edges, ..self }
    }
}

pub(super) fn behavior_of(child: &ViewState) -> Option<&SharedBehavior> {
    child.layout_params().extra::<CoordinatorParams>()?.behavior.as_ref()
}

pub(in crate::coordinator) fn anchor_name_of(child: &ViewState) -> Option<&str> {
    let (name, _) = child.layout_params().extra::<CoordinatorParams>()?.anchor.as_ref()?;
    Some(name)
}

/// Reads a child's behaviour, if that is a `B` and is not running.
pub(in crate::coordinator) fn read_behavior<B: Behavior, R>(
    child: &ViewState,
    read: impl FnOnce(&B) -> R,
) -> Option<R> {
    let behavior = behavior_of(child)?.try_borrow().ok()?;
    let behavior: &dyn Any = &*behavior;
    behavior.downcast_ref().map(read)
}
