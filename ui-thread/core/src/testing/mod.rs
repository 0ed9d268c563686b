//! A window for tests: a fake clock, input by the verb, and a count of the work in each frame.
//!
//! ```
//! use viewroot::{prelude::*, testing::BareHarness};
//!
//! let mut ui = BareHarness::new(100, 100);
//! let swatch = ui.set_view(PlainView.on_click(|ui, me| ui.edit(me).set_background(Color::RED)));
//! ui.settle();
//!
//! ui.click(swatch);
//! let frame = ui.next_frame();
//!
//! assert!(frame.measured().is_empty());
//! assert_eq!(frame.recorded(), [swatch.id()]);
//! ui.assert_idle();
//! ```
//!
//! This harness makes no pixels by itself. `viewroot::testing` calls it `BareHarness`, and has
//! one that does.

mod input;
mod renderer;

pub use renderer::NodeMirror;

use std::{
    cell::RefCell,
    ops::{Deref, DerefMut},
    rc::Rc,
    time::{Duration, Instant},
};

use viewroot_display_list::{Clock, FrameReport, IRect, Output, Point, Size, Timestamp};
use viewroot_style::Context;

use crate::{
    passes::checks::CheckLevel,
    protocol::{FrameWork, Request, Stage, TaskId, ViewId},
    root::ViewRoot,
    tree::ViewState,
};

/// How long [`Harness::settle`] waits, on the fake clock.
const SETTLE_LIMIT: Duration = Duration::from_secs(30);

/// How long [`Harness::wait_until`] waits, on the real one.
const WAIT_LIMIT: Duration = Duration::from_secs(60);

/// What happened while a [`Harness`] ran.
#[derive(Clone, Debug, Default)]
pub struct Activity {
    traversals: Vec<FrameWork>,
    reports: Vec<FrameReport>,
}

impl Activity {
    /// The view of each `on_measure` call, children first.
    pub fn measured(&self) -> Vec<ViewId> {
        self.views(Stage::Measure)
    }

    /// The view of each `on_layout` call, children first.
    pub fn laid_out(&self) -> Vec<ViewId> {
        self.views(Stage::Layout)
    }

    /// The views that were recorded; on the direct path, those that were drawn.
    pub fn recorded(&self) -> Vec<ViewId> {
        self.views(Stage::Draw)
    }

    /// What each traversal did.
    pub fn traversals(&self) -> &[FrameWork] {
        &self.traversals
    }

    /// The frames that were drawn, the render thread's own included.
    pub fn frames(&self) -> &[FrameReport] {
        &self.reports
    }

    /// The rectangles that changed in those frames. Only a renderer that makes pixels knows them.
    pub fn damage(&self) -> Vec<IRect> {
        self.reports.iter().flat_map(|report| report.damage.iter().copied()).collect()
    }

    fn views(&self, stage: Stage) -> Vec<ViewId> {
        self.traversals.iter().flat_map(|work| work.views(stage)).collect()
    }
}

/// A [`ViewRoot`], to which it dereferences, whose clock moves only when told to.
///
/// Its methods panic where a test should fail.
#[derive(Debug)]
pub struct Harness {
    ui: ViewRoot,
    mirror: NodeMirror,
    activity: Rc<RefCell<Activity>>,
}

impl Deref for Harness {
    type Target = ViewRoot;

    fn deref(&self) -> &ViewRoot {
        &self.ui
    }
}

impl DerefMut for Harness {
    fn deref_mut(&mut self) -> &mut ViewRoot {
        &mut self.ui
    }
}

impl Harness {
    /// An empty window of this many pixels, at density 1.
    pub fn new(width: i32, height: i32) -> Self {
        Self::with_context(width, height, Context::default())
    }

    /// An empty window of this many pixels, with another density, direction or theme.
    pub fn with_context(width: i32, height: i32, context: Context) -> Self {
        let mut ui = ViewRoot::new(context, Clock::manual());
        let mirror = NodeMirror::default();
        ui.checks.set_level(CheckLevel::Keep);
        ui.set_size(Size::new(width, height));
        ui.set_output(Output::Threaded(Box::new(mirror.clone())));

        let activity = Rc::<RefCell<Activity>>::default();
        let shared = activity.clone();
        ui.on_frame_work(move |_, work| shared.borrow_mut().traversals.push(work));
        let shared = activity.clone();
        ui.on_frame_report(move |_, report| shared.borrow_mut().reports.push(report));
        Self { ui, mirror, activity }
    }

    /// Makes the harness fail the test when a view makes a [mistake](Self::take_mistakes), rather
    /// than warn. It also measures again each view that answers from an earlier frame's cache.
    #[must_use]
    pub fn strict(mut self) -> Self {
        self.ui.checks.set_level(CheckLevel::Strict);
        self
    }

    /// The warnings, since the last call, about mistakes that views have made: a child left
    /// unmeasured or unplaced, a forgotten `request_layout`, layout params that the parent does not
    /// read, or a pass that changes what it may not. Each names the view and what it should call.
    pub fn take_mistakes(&mut self) -> Vec<String> {
        self.ui.checks.take_messages()
    }

    /// The nodes as a render thread would have them, unless another output has been set.
    pub fn nodes(&self) -> &NodeMirror {
        &self.mirror
    }

    /// Runs up to and through the next vsync.
    #[track_caller]
    pub fn next_frame(&mut self) -> Activity {
        self.run_until(self.next_vsync());
        self.activity.take()
    }

    /// Lets time pass, with every frame and task that falls within it.
    #[track_caller]
    pub fn advance(&mut self, time: Duration) -> Activity {
        self.run_until(self.ui.clock().now() + time);
        self.activity.take()
    }

    /// Runs frames until nothing asks for another and every animation has ended. Delayed tasks
    /// are not waited for. Fails, saying who kept asking, if that takes 30 seconds of fake time.
    #[track_caller]
    pub fn settle(&mut self) -> Activity {
        let limit = self.ui.clock().now() + SETTLE_LIMIT;
        loop {
            self.run_until(self.next_vsync());
            let next_vsync = self.next_vsync();
            let is_due = self.ui.next_wake().is_some_and(|wake| wake <= next_vsync);
            let busy = is_due || self.ui.futures.any_is_woken();
            if !busy && self.ui.animations.next_start().is_none() {
                return self.activity.take();
            }
            assert!(next_vsync < limit, "the window never settled: {}", self.latest_requests());
        }
    }

    /// Runs frames, and what other threads post, until `is_done`. Fails after a real minute.
    ///
    /// Between frames it waits for a message, for a frame's length at most. So the fake clock keeps
    /// near the real one, and a timeout does not overtake the thread.
    #[track_caller]
    pub fn wait_until(&mut self, mut is_done: impl FnMut(&mut ViewRoot) -> bool) -> Activity {
        let limit = Instant::now() + WAIT_LIMIT;
        loop {
            self.run_until(self.next_vsync());
            if is_done(&mut self.ui) {
                // The frame that shows it.
                return self.next_frame();
            }
            assert!(Instant::now() < limit, "it has not happened in {WAIT_LIMIT:?}");
            self.ui.wait_for_message(self.ui.frame_interval());
        }
    }

    /// [Waits until](Self::wait_until) a [future](ViewRoot::spawn) has ended.
    #[track_caller]
    pub fn wait_for(&mut self, future: TaskId) -> Activity {
        self.wait_until(|ui| !ui.futures.contains(future))
    }

    /// Fails if anything is measured or drawn in the next second.
    #[track_caller]
    pub fn assert_idle(&mut self) {
        self.run_until(self.ui.clock().now() + Duration::from_secs(1));
        let culprits = self.latest_requests();
        let Activity { traversals, reports } = self.activity.take();
        let (traversals, frames) = (traversals.len(), reports.len());
        assert!(
            traversals + frames == 0,
            "{traversals} traversals and {frames} frames: {culprits}"
        );
    }

    /// The state of a view that must exist.
    #[track_caller]
    pub fn state(&self, view: impl Into<ViewId>) -> &ViewState {
        self.ui.view(view).expect("the view has been removed")
    }

    /// A view's frame as left, top, right and bottom.
    #[track_caller]
    pub fn frame_of(&self, view: impl Into<ViewId>) -> [i32; 4] {
        let IRect { min, max } = self.state(view).frame();
        [min.x, min.y, max.x, max.y]
    }

    /// The middle of a view, in the window.
    pub fn center_of(&self, view: impl Into<ViewId>) -> Point {
        self.ui.bounds_in_window(view).center()
    }

    /// The first view with this name, which must exist.
    #[track_caller]
    pub fn by_name(&self, name: &str) -> ViewId {
        let found = self.roots().find_map(|root| self.ui.find_in(root, name));
        let Some(id) = found else { panic!("no view is named {name:?}") };
        id
    }

    /// The first view that shows this text, or is described by it, which must exist.
    #[track_caller]
    pub fn by_text(&self, text: &str) -> ViewId {
        let shown = || {
            let all = self.roots().flat_map(|root| self.ui.descendants(root));
            all.filter(|&id| self.state(id).is_shown())
        };
        let says = |id| [self.ui.text_of(id), self.state(id).content_description()];
        let Some(id) = shown().find(|&id| says(id).contains(&Some(text))) else {
            panic!(
                "no view shows {text:?}, only {:?}",
                shown().flat_map(says).flatten().collect::<Vec<_>>()
            )
        };
        id
    }

    /// The popups' views and the top view, front to back.
    fn roots(&self) -> impl Iterator<Item = ViewId> + '_ {
        self.ui.popups().rev().chain(self.ui.top_view())
    }

    fn next_vsync(&self) -> Timestamp {
        self.ui.clock().now().next_vsync(self.ui.frame_interval())
    }

    #[track_caller]
    fn run_until(&mut self, end: Timestamp) {
        self.ui.run_due();
        while self.ui.clock().now() < end {
            let now = self.ui.clock().now();
            let vsync = self.next_vsync();
            let wake = self.ui.next_wake().filter(|&wake| wake > now).unwrap_or(vsync);
            let stop = wake.min(vsync).min(end);
            self.ui.clock().advance_to(stop);
            self.ui.run_due();
            if stop == vsync {
                self.ui.pulse_renderer(vsync);
                self.ui.fence().expect("drawing failed");
            }
        }
        if self.ui.checks.level() == CheckLevel::Strict {
            let mistakes = self.take_mistakes();
            assert!(mistakes.is_empty(), "{}", mistakes.join("\n"));
        }
    }

    fn latest_requests(&self) -> String {
        let activity = self.activity.borrow();
        let requests = activity.traversals.iter().rev().flat_map(|work| &work.requests);
        let describe = |request: &Request| {
            format!(
                "{:?} of {} at {}",
                request.kind,
                self.ui.describe(request.view),
                request.location
            )
        };
        let latest: Vec<_> = requests.take(3).map(describe).collect();
        if latest.is_empty() {
            "an animation or a task is still running".into()
        } else {
            latest.join("; ")
        }
    }
}
