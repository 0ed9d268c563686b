//! A renderer that keeps the nodes and draws nothing.

use std::{
    cell::RefCell,
    collections::{BTreeMap, BTreeSet, VecDeque},
    rc::Rc,
    time::Duration,
};

use viewroot_display_list::{
    Frame, FrameReport, Image, NodeChange, NodeId, RenderError, RenderEvent, RenderNode, Renderer,
    Timestamp, Waker,
};

use crate::protocol::ViewId;

/// The nodes that a window has sent. It fails the test if a frame breaks the rules of a [`Frame`].
#[derive(Clone, Debug, Default)]
pub struct NodeMirror(Rc<RefCell<Mirror>>);

#[derive(Debug, Default)]
struct Mirror {
    nodes: BTreeMap<NodeId, RenderNode>,
    latest: Frame,
    reports: VecDeque<FrameReport>,
}

impl NodeMirror {
    /// A view's node, if it has been sent.
    pub fn node(&self, view: impl Into<ViewId>) -> Option<RenderNode> {
        self.0.borrow().nodes.get(&view.into().node()).cloned()
    }

    /// How many nodes there are.
    pub fn count(&self) -> usize {
        self.0.borrow().nodes.len()
    }

    /// The last frame that was sent.
    pub fn latest_frame(&self) -> Frame {
        self.0.borrow().latest.clone()
    }
}

impl Renderer for NodeMirror {
    fn submit(&mut self, frame: Frame) -> Result<(), RenderError> {
        let mirror = &mut *self.0.borrow_mut();
        for (node, change) in frame.changes.iter().cloned() {
            match change {
                NodeChange::Remove => _ = mirror.nodes.remove(&node),
                change => mirror.nodes.entry(node).or_default().apply(change),
            }
        }
        let mut named = BTreeSet::new();
        for list in mirror.nodes.values().filter_map(|node| node.display_list.as_ref()) {
            for child in list.children().nodes.iter().chain(&list.children().overlay) {
                assert!(named.insert(child), "{child} is named by two lists");
                assert!(mirror.nodes.contains_key(child), "{child} is named but was not sent");
            }
        }
        mirror.reports.push_back(FrameReport::new(frame.id, frame.times));
        mirror.latest = frame;
        Ok(())
    }

    fn poll(&mut self) -> Option<RenderEvent> {
        self.0.borrow_mut().reports.pop_front().map(RenderEvent::Completed)
    }

    fn set_waker(&mut self, _: Waker) {}

    fn set_stopped(&mut self, _: bool) {}

    fn pulse(&mut self, _: Timestamp) {}

    fn fence(&mut self, _: Duration) -> Result<(), RenderError> {
        Ok(())
    }

    fn read_pixels(&mut self, _: Duration) -> Result<Image, RenderError> {
        Err(RenderError::NothingDrawn)
    }
}
