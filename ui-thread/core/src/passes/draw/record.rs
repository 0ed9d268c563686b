//! Records the stale views, and gathers what changed into a [`Frame`].
//!
//! # Invariant
//! The work here follows the number of views that changed. No tree is walked: a list names its
//! children by id, so a child is recorded without its parent. `tests/ui/invalidation.rs` checks
//! that in a tree of 10,000 views.

use std::sync::Arc;

use tracing::info_span;
use viewroot_display_list::{
    Children, DisplayList, Frame, FrameId, NodeChange, NodeId, Recorder, Section, Timestamp,
    UiTimes,
};
use viewroot_style::ColorRole;

use super::{DrawCx, sections::Scene};
use crate::{
    root::{Stage, ViewRoot},
    tree::{Flags, ViewId},
};

impl ViewRoot {
    /// What a view would record if it were drawn now. It prints as one op a line.
    pub fn display_list(&self, view: impl Into<ViewId>) -> DisplayList {
        record(&DrawCx::new(self.scene(self.now()), view.into()), &mut Recorder::new())
    }

    pub(super) fn scene(&self, time: Timestamp) -> Scene<'_> {
        let (shows_layout_bounds, highlight) =
            (self.drawing.shows_layout_bounds, self.drawing.highlight);
        Scene { tree: &self.tree, time, shows_layout_bounds, highlight }
    }

    pub(super) fn record_frame(&mut self, id: FrameId, mut times: UiTimes) -> Frame {
        let _span = info_span!("Record View#draw()", frame = id.0).entered();
        let mut stale = std::mem::take(&mut self.drawing.stale);
        let mut recorder = std::mem::take(&mut self.drawing.recorder);
        let mut changes = Vec::with_capacity(self.drawing.removed.len() + stale.len());
        // Removals go first, because a new view may have taken a removed one's id.
        changes.extend(self.drawing.removed.drain(..).map(|node| (node, NodeChange::Remove)));
        for view in stale.drain(..) {
            self.sync_view(view, times.vsync, &mut recorder, &mut changes);
        }
        (self.drawing.stale, self.drawing.recorder) = (stale, recorder);
        times.sync_queued = self.clock.stamp();
        let mut frame = Frame::new(id, self.size());
        frame.background = self.context.theme.color(ColorRole::Background);
        frame.root = self.top.filter(|&top| self.tree[top].has(Flags::SENT)).map(ViewId::node);
        frame.changes = changes;
        frame.repaint_all = self.drawing.repaint_all;
        frame.times = times;
        frame
    }

    fn sync_view(
        &mut self,
        id: ViewId,
        time: Timestamp,
        recorder: &mut Recorder,
        changes: &mut Vec<(NodeId, NodeChange)>,
    ) {
        let Some(flags) = self.tree.get(id).map(|view| view.flags) else { return };
        let mut done = Flags::QUEUED | Flags::LOST_CHILD;
        let before = changes.len();
        let mut send = |change| changes.push((id.node(), change));
        if flags.contains(Flags::ATTACHED | Flags::STALE_PROPERTIES) {
            done |= Flags::STALE_PROPERTIES;
            send(NodeChange::Properties(self.tree[id].properties.clone()));
        }
        if flags.contains(Flags::ATTACHED | Flags::STALE_ANIMATIONS) {
            done |= Flags::STALE_ANIMATIONS;
            send(NodeChange::Animations(self.node_animations(id)));
        }
        if flags.contains(Flags::SHOWN | Flags::STALE_LIST) {
            done |= Flags::STALE_LIST;
            let list = self
                .timed(id, Stage::Draw, |ui| record(&DrawCx::new(ui.scene(time), id), recorder));
            send(NodeChange::DisplayList(Arc::new(list)));
        } else if flags.contains(Flags::SENT | Flags::LOST_CHILD) {
            // It is hidden, so it need not draw. But no node may be named by two lists.
            send(NodeChange::DisplayList(Arc::default()));
        }
        let sent = if changes.len() > before { Flags::SENT } else { Flags::empty() };
        self.tree[id].flags = (flags - done) | sent;
    }
}

fn record(cx: &DrawCx, recorder: &mut Recorder) -> DisplayList {
    for section in Section::ALL {
        recorder.begin(section);
        cx.draw(section, recorder);
    }
    let nodes = |views: Vec<ViewId>| views.iter().map(|view| view.node()).collect();
    let mut children = Children::default();
    children.nodes = nodes(cx.drawn_children());
    children.overlay = nodes(cx.overlay());
    children.clip = cx.children_clip();
    recorder.set_children(children);
    recorder.finish()
}
