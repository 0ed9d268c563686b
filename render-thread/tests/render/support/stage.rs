//! A stand-in for the UI thread: it keeps a tree of nodes and sends its changes as frames.

use std::{
    collections::BTreeMap,
    sync::Arc,
    time::{Duration, Instant},
};

use viewroot_display_list::*;
use viewroot_render_thread::{
    Backend, BufferAge, RenderThread, RendererOptions, Target, ThreadedRenderer,
};

use super::pictures::assert_alike;

/// Only a test that has already failed waits this long.
pub(crate) const PATIENCE: Duration = Duration::from_secs(60);
pub(crate) const INTERVAL: Duration = Duration::from_millis(10);
pub(crate) const BACKENDS: [Backend; 2] = [Backend::Software, Backend::Gl];
pub(crate) const ROOT: NodeId = NodeId::new(0);

pub(crate) type Nodes = BTreeMap<NodeId, RenderNode>;

pub(crate) struct Stage {
    pub(crate) renderer: ThreadedRenderer,
    pub(crate) thread: RenderThread,
    pub(crate) nodes: Nodes,
    /// The next frame, so far.
    pub(crate) frame: Frame,
    pub(crate) clock: Clock,
    /// Draws the same nodes from scratch.
    fresh: Option<(ThreadedRenderer, Vec<NodeId>)>,
}

pub(crate) fn open(thread: &RenderThread, backend: Backend) -> ThreadedRenderer {
    ThreadedRenderer::new(
        thread,
        backend,
        Target::headless(),
        Clock::manual(),
        RendererOptions::default(),
    )
    .unwrap()
}

pub(crate) fn millis(millis: u64) -> Timestamp {
    Timestamp::default() + Duration::from_millis(millis)
}

impl Stage {
    /// A white software window with an empty root.
    pub(crate) fn new(width: i32, height: i32) -> Self {
        Self::on(Backend::Software, width, height)
    }

    pub(crate) fn on(backend: Backend, width: i32, height: i32) -> Self {
        Self::with(
            backend,
            BufferAge::One,
            Clock::manual(),
            RendererOptions::default(),
            Size::new(width, height),
        )
    }

    pub(crate) fn with(
        backend: Backend,
        age: BufferAge,
        clock: Clock,
        options: RendererOptions,
        size: Size,
    ) -> Self {
        let thread = RenderThread::spawn().unwrap();
        let renderer =
            ThreadedRenderer::new(&thread, backend, Target::Headless(age), clock.clone(), options)
                .unwrap();
        let frame =
            with!(Frame::default(), size = size, background = Color::WHITE, root = Some(ROOT));
        let mut stage = Self { renderer, thread, nodes: Nodes::new(), frame, clock, fresh: None };
        stage.create(IRect::from_size(size));
        stage
    }

    pub(crate) fn change(&mut self, id: NodeId, change: NodeChange) {
        match &change {
            NodeChange::Remove => drop(self.nodes.remove(&id)),
            change => self.nodes.entry(id).or_default().apply(change.clone()),
        }
        self.frame.changes.push((id, change));
    }

    /// A new node with an empty list and no parent. Ids are used again, as the UI thread's are.
    pub(crate) fn create(&mut self, frame: IRect) -> NodeId {
        let count = self.nodes.len() as u32;
        let is_dense =
            self.nodes.last_key_value().is_none_or(|(last, _)| last.index() < count as usize);
        let mut ids = (if is_dense { count } else { 0 }..).map(NodeId::new);
        let id = ids.find(|id| !self.nodes.contains_key(id)).unwrap();
        self.set(id, |node| node.frame = frame);
        self.change(id, NodeChange::DisplayList(Arc::default()));
        id
    }

    pub(crate) fn add(&mut self, parent: NodeId, frame: IRect) -> NodeId {
        let id = self.create(frame);
        self.set_children(parent, |children| children.nodes.push(id));
        id
    }

    pub(crate) fn add_box(&mut self, parent: NodeId, frame: IRect, color: Color) -> NodeId {
        let id = self.add(parent, frame);
        self.fill(id, color);
        id
    }

    pub(crate) fn set(&mut self, id: NodeId, edit: impl FnOnce(&mut RenderProperties)) {
        let mut properties =
            self.nodes.get(&id).map(|node| node.properties.clone()).unwrap_or_default();
        edit(&mut properties);
        self.change(id, NodeChange::Properties(properties));
    }

    pub(crate) fn list(&self, id: NodeId) -> Arc<DisplayList> {
        self.nodes[&id].display_list.clone().unwrap_or_default()
    }

    /// Records the node's list again as it was, and then lets `edit` change it.
    fn rerecord(&mut self, id: NodeId, edit: impl FnOnce(&mut Recorder)) {
        let (old, mut recorder) = (self.list(id), Recorder::new());
        for section in Section::ALL {
            recorder.begin(section);
            old.ops(section).iter().for_each(|recorded| recorded.op.replay(&mut recorder));
        }
        recorder.set_children(old.children().clone());
        edit(&mut recorder);
        self.change(id, NodeChange::DisplayList(Arc::new(recorder.finish())));
    }

    pub(crate) fn draw(
        &mut self,
        id: NodeId,
        section: Section,
        draw: impl FnOnce(&mut dyn Canvas),
    ) {
        self.rerecord(id, |recorder| {
            recorder.begin(section);
            draw(recorder);
        });
    }

    /// Gives the node a background of one colour.
    pub(crate) fn fill(&mut self, id: NodeId, color: Color) {
        let bounds = self.nodes[&id].properties.bounds();
        self.draw(id, Section::Background, |canvas| canvas.draw_rect(bounds, &Paint::fill(color)));
    }

    pub(crate) fn set_children(&mut self, id: NodeId, edit: impl FnOnce(&mut Children)) {
        let mut children = self.list(id).children().clone();
        edit(&mut children);
        self.rerecord(id, |recorder| recorder.set_children(children));
    }

    pub(crate) fn animate(&mut self, id: NodeId, property: AnimatedProperty, to: f64, length: u64) {
        let timing = Timing::once(Duration::from_millis(length), Interpolator::Linear);
        let from = property.get(&self.nodes[&id].properties);
        let animation = Animation {
            property,
            start: self.clock.now(),
            from,
            curve: Curve::Tween { to, timing },
        };
        self.change(id, NodeChange::Animations(Box::new([animation])));
    }

    /// Moves the clock, and this side's copy of each animation.
    pub(crate) fn advance_to(&mut self, time: Timestamp) {
        self.clock.advance_to(time);
        for node in self.nodes.values_mut().filter(|node| !node.animations.is_empty()) {
            node.animate(time);
        }
    }

    /// The changes so far, as a frame.
    pub(crate) fn take_frame(&mut self) -> Frame {
        self.advance_to(self.clock.now());
        self.frame.id.0 += 1;
        self.frame.times = with!(UiTimes::default(), vsync = self.clock.now(), interval = INTERVAL);
        let changes = std::mem::take(&mut self.frame.changes);
        let repaint_all = std::mem::take(&mut self.frame.repaint_all);
        with!(self.frame.clone(), changes = changes, repaint_all = repaint_all)
    }

    /// Hands over the changes so far, and does not wait.
    pub(crate) fn submit(&mut self) {
        let frame = self.take_frame();
        self.renderer.submit(frame).unwrap();
    }

    /// Waits for a report without waking the render thread, as a fence would.
    pub(crate) fn wait_for_report(&mut self) -> FrameReport {
        let start = Instant::now();
        loop {
            match self.renderer.poll() {
                Some(RenderEvent::Completed(report)) => return report,
                None if start.elapsed() < PATIENCE => std::thread::sleep(Duration::from_millis(1)),
                other => panic!("no report came: {other:?}"),
            }
        }
    }

    /// Waits for the render thread, and takes its reports.
    pub(crate) fn reports(&mut self) -> Vec<FrameReport> {
        self.renderer.fence(PATIENCE).unwrap();
        let report = |event| match event {
            RenderEvent::Completed(report) => report,
            other => panic!("{other:?}"),
        };
        std::iter::from_fn(|| self.renderer.poll()).map(report).collect()
    }

    /// Draws the changes so far.
    pub(crate) fn show(&mut self) -> FrameReport {
        self.submit();
        self.reports().pop().expect("every frame gets a report")
    }

    /// Lets a vsync come with no frame from this side, and returns the report if anything was drawn.
    pub(crate) fn pulse(&mut self, time: Timestamp) -> Option<FrameReport> {
        self.advance_to(time);
        self.renderer.pulse(time);
        self.reports().pop()
    }

    pub(crate) fn pixels(&mut self) -> Image {
        self.renderer.read_pixels(PATIENCE).unwrap()
    }

    /// The nodes as they are now, drawn by a renderer that keeps no pixels and has no nodes left.
    pub(crate) fn pixels_from_scratch(&mut self) -> Image {
        let backend = self.renderer.info().backend;
        let (renderer, known) =
            self.fresh.get_or_insert_with(|| (open(&self.thread, backend), Vec::new()));
        let forget = known.drain(..).map(|id| (id, NodeChange::Remove)).collect();
        renderer.submit(with!(Frame::default(), changes = forget)).unwrap();
        renderer.fence(PATIENCE).unwrap();
        known.extend(self.nodes.keys());
        let describe = |(&id, node): (&NodeId, &RenderNode)| {
            let list = node.display_list.clone().unwrap_or_default();
            [
                (id, NodeChange::Properties(node.properties.clone())),
                (id, NodeChange::DisplayList(list)),
            ]
        };
        let changes = self.nodes.iter().flat_map(describe).collect();
        let times = with!(UiTimes::default(), vsync = self.clock.now());
        renderer
            .submit(with!(self.frame.clone(), changes = changes, times = times, repaint_all = true))
            .unwrap();
        renderer.read_pixels(PATIENCE).unwrap()
    }

    #[track_caller]
    pub(crate) fn assert_matches_scratch(&mut self) {
        assert_alike(
            &self.pixels(),
            &self.pixels_from_scratch(),
            "incremental against from scratch",
        );
    }
}
