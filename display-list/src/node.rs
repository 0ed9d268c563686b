//! A view, as the render thread knows it.

use std::{fmt, sync::Arc};

use crate::{Animation, DisplayList, NodeChange, RenderProperties, Timestamp};

/// Names a node within one window.
///
/// Ids are small and dense, so they can index a vector. An id is used again only after
/// [`NodeChange::Remove`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(u32);

impl NodeId {
    /// The id with this index.
    pub const fn new(index: u32) -> Self {
        Self(index)
    }

    /// A slot in a vector of nodes.
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

impl fmt::Display for NodeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "node {}", self.0)
    }
}

/// What a view drew, and the properties that say where and how it shows.
///
/// The two are apart because properties change far more often, and changing one records nothing.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RenderNode {
    /// Where and how the list shows.
    pub properties: RenderProperties,
    /// What the view drew. `None` until it first does.
    pub display_list: Option<Arc<DisplayList>>,
    /// At most one for each property. Each overrides its property, ended or not, until it is
    /// taken away.
    pub animations: Box<[Animation]>,
}

impl RenderNode {
    /// Applies one change from the UI thread. Call [`animate`](Self::animate) before drawing.
    pub fn apply(&mut self, change: NodeChange) {
        match change {
            NodeChange::Properties(properties) => self.properties = properties,
            NodeChange::DisplayList(list) => self.display_list = Some(list),
            NodeChange::Animations(animations) => self.animations = animations,
            NodeChange::Remove => *self = Self::default(),
        }
    }

    /// Sets the animated properties to their values at `time`. Returns whether any will move again.
    pub fn animate(&mut self, time: Timestamp) -> bool {
        let mut running = false;
        for animation in &self.animations {
            animation.apply(time, &mut self.properties);
            running |= time < animation.end();
        }
        running
    }
}
