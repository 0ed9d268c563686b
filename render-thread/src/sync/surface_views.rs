//! Takes the images of surface views, whose producers are on other threads.
//!
//! A frame must see one image from start to finish, in its damage and in every band. So at the sync
//! each surface's latest image is *latched*: the node gets a copy of its list in which that image is
//! an ordinary op. The passes that follow then need to know nothing of surfaces.

use std::{collections::BTreeMap, sync::Arc};

use viewroot_display_list::{
    BufferQueue, DisplayList, Image, ImageId, NodeId, Op, Recorder, Section, Waker,
};

use crate::canvas::draw_surface_image;

/// A list that draws surfaces.
struct WatchedList {
    list: Arc<DisplayList>,
    /// Each surface in it, in order, with the image that was latched last.
    latched: Vec<(BufferQueue, Option<ImageId>)>,
}

impl WatchedList {
    fn is_stale(&self) -> bool {
        self.latched.iter().any(|(queue, shown)| queue.latest().as_ref().map(Image::id) != *shown)
    }

    fn latch(&mut self) -> Arc<DisplayList> {
        self.latched.clear();
        let mut recorder = Recorder::new();
        for section in Section::ALL {
            recorder.begin(section);
            for recorded in self.list.ops(section) {
                let Op::Surface(queue, target) = &recorded.op else {
                    recorded.op.replay(&mut recorder);
                    continue;
                };
                let image = queue.latest();
                draw_surface_image(&mut recorder, image.as_ref(), *target);
                self.latched.push((queue.clone(), image.as_ref().map(Image::id)));
            }
        }
        recorder.set_children(self.list.children().clone());
        Arc::new(recorder.finish())
    }
}

pub(super) struct SurfaceViews {
    nodes: BTreeMap<NodeId, WatchedList>,
    /// Called when an image is queued.
    waker: Waker,
}

impl SurfaceViews {
    pub(super) fn new(waker: Waker) -> Self {
        Self { nodes: BTreeMap::new(), waker }
    }

    /// Notes a node's new list, and returns the one to draw.
    pub(super) fn watch(&mut self, id: NodeId, list: Arc<DisplayList>) -> Arc<DisplayList> {
        let mut has_surface = false;
        for recorded in Section::ALL.into_iter().flat_map(|section| list.ops(section)) {
            if let Op::Surface(queue, _) = &recorded.op {
                // Before the image is latched, so that none can come unnoticed in between.
                queue.watch(&self.waker);
                has_surface = true;
            }
        }
        if !has_surface {
            self.forget(id);
            return list;
        }
        let mut watched = WatchedList { list, latched: Vec::new() };
        let latched = watched.latch();
        self.nodes.insert(id, watched);
        latched
    }

    pub(super) fn forget(&mut self, id: NodeId) {
        self.nodes.remove(&id);
    }

    pub(super) fn has_new_image(&self) -> bool {
        self.nodes.values().any(WatchedList::is_stale)
    }

    /// A new list for each node whose surfaces have a new image.
    pub(super) fn latch(&mut self) -> Vec<(NodeId, Arc<DisplayList>)> {
        let mut lists = Vec::new();
        for (&id, watched) in &mut self.nodes {
            if watched.is_stale() {
                lists.push((id, watched.latch()));
            }
        }
        lists
    }
}
