//! A view, as the render thread knows it.

use std::sync::Arc;

use crate::{Animation, DisplayList, RenderProperties, Timestamp};

/// One change to one node. The first change to name a node creates it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum NodeChange {
    /// Replaces the node's properties.
    Properties(RenderProperties),
    /// Replaces the node's display list.
    DisplayList(Arc<DisplayList>),
    /// Replaces the node's animations.
    Animations(Box<[Animation]>),
    /// Forgets the node, but not its children. Its id may then name a new node, even in the same
    /// frame; if so, the list that names the new node comes in that frame too, and may equal the
    /// old one.
    Remove,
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
    /// The node's animations: at most one for each property. Each overrides its property, ended or
    /// not, until it is taken away.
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
