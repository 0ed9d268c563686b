//! Answers "why was this frame slow?".
//!
//! The UI thread says what each traversal did and who asked for it; later the renderer says how long
//! the frame took. This joins the two. `tests/app/profiler.rs` has it name a slow view.

use std::{
    cell::RefCell,
    cmp::Reverse,
    collections::{HashMap, HashSet, VecDeque},
    fmt,
    panic::Location,
    rc::Rc,
    time::Duration,
};

use viewroot_display_list::{FrameId, FrameReport};
use viewroot_ui_thread::{FrameWork, RequestKind, Stage as Callback, ViewId, ViewRoot};

use super::{FrameStats, FrameTiming, Stage, histogram::Ms};

/// How many frames are kept, and how many views and requests for each.
const KEPT: usize = 3;
/// How many traversals may wait for their frame's report, should the renderer stall.
const MAX_WAITING: usize = 64;

/// Watches windows, and keeps their [`FrameStats`] and the details of their slowest frames. It prints
/// as a summary of both. Clones share what they have seen.
///
/// While it watches, every callback of every view is timed.
#[derive(Clone, Debug, Default)]
pub struct Profiler(Rc<RefCell<Findings>>);

#[derive(Debug, Default)]
struct Findings {
    stats: FrameStats,
    slowest: Vec<SlowFrame>,
}

/// One of the slowest frames. It prints as a few lines.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SlowFrame {
    /// The renderer's report on the frame.
    pub report: FrameReport,
    /// The views that cost most, the costliest first.
    pub views: Vec<CostlyView>,
    /// Who asked for the work: first for those views, then for layout, then for drawing.
    pub requesters: Vec<Requester>,
}

/// What one callback of one view cost in a frame.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CostlyView {
    /// The view's class and name.
    pub view: String,
    /// Which of the view's callbacks ran.
    pub callback: Callback,
    /// How often the callback ran in the frame.
    pub calls: usize,
    /// How long the callback took in all, less the time that the view's children took.
    pub time: Duration,
}

/// A line of code that gave a frame work to do.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Requester {
    /// The class and name of the view that the work was asked for.
    pub view: String,
    /// What the line asked for.
    pub kind: RequestKind,
    /// The line's place in the source.
    pub location: &'static Location<'static>,
}

/// A traversal's part of a [`SlowFrame`], put in words while its views still exist.
struct TraversalSummary {
    frame: FrameId,
    views: Vec<CostlyView>,
    requesters: Vec<Requester>,
}

/// What one callback of one view cost in a traversal.
struct CallbackTotal {
    view: ViewId,
    callback: Callback,
    calls: usize,
    time: Duration,
}

impl Profiler {
    /// Starts watching a window.
    pub fn watch(&self, ui: &mut ViewRoot) {
        let waiting = Rc::new(RefCell::new(VecDeque::<TraversalSummary>::new()));
        let queue = Rc::clone(&waiting);
        ui.on_frame_work(move |ui, work| {
            let mut queue = queue.borrow_mut();
            queue.extend(summarize(ui, &work));
            if queue.len() > MAX_WAITING {
                queue.pop_front();
            }
        });
        let findings = Rc::clone(&self.0);
        ui.on_frame_report(move |_, report| {
            let mut frame = SlowFrame { report, views: Vec::new(), requesters: Vec::new() };
            // Frames that merged on the way share one report.
            let mut waiting = waiting.borrow_mut();
            while let Some(summary) =
                waiting.pop_front_if(|summary| summary.frame <= frame.report.id)
            {
                frame.views.extend(summary.views);
                frame.requesters.extend(summary.requesters);
            }
            findings.borrow_mut().add(frame);
        });
    }

    /// The statistics of every frame so far.
    pub fn stats(&self) -> FrameStats {
        self.0.borrow().stats.clone()
    }

    /// The three slowest frames so far, the slowest first.
    pub fn slowest(&self) -> Vec<SlowFrame> {
        self.0.borrow().slowest.clone()
    }
}

impl Findings {
    fn add(&mut self, mut frame: SlowFrame) {
        self.stats.add(&frame.report);
        frame.views.sort_by_key(|view| Reverse(view.time));
        frame.views.truncate(KEPT);
        frame.requesters.truncate(KEPT);
        self.slowest.push(frame);
        self.slowest.sort_by_key(|frame| Reverse(FrameTiming::of(&frame.report).total()));
        self.slowest.truncate(KEPT);
    }
}

fn summarize(ui: &ViewRoot, work: &FrameWork) -> Option<TraversalSummary> {
    let frame = work.frame?;
    let costliest = costliest_callbacks(work);
    let requesters = main_requesters(ui, work, &costliest);
    let mut views = Vec::new();
    for CallbackTotal { view, callback, calls, time } in costliest {
        views.push(CostlyView { view: ui.describe(view), callback, calls, time });
    }
    Some(TraversalSummary { frame, views, requesters })
}

fn costliest_callbacks(work: &FrameWork) -> Vec<CallbackTotal> {
    let mut totals = HashMap::new();
    for cost in &work.costs {
        let nothing_yet =
            CallbackTotal { view: cost.view, callback: cost.stage, calls: 0, time: Duration::ZERO };
        let total = totals.entry((cost.view, cost.stage)).or_insert(nothing_yet);
        total.calls += 1;
        total.time += cost.own_time;
    }
    let mut costliest: Vec<_> = totals.into_values().collect();
    costliest.sort_unstable_by_key(|total| Reverse(total.time));
    costliest.truncate(KEPT);
    costliest
}

/// Who asked for the work: first for the `costliest` views, then for layout, then for drawing.
fn main_requesters(ui: &ViewRoot, work: &FrameWork, costliest: &[CallbackTotal]) -> Vec<Requester> {
    let mut requests = Vec::from_iter(&work.requests);
    requests.sort_by_key(|request| {
        let rank = costliest.iter().position(|total| total.view == request.view);
        (rank.unwrap_or(KEPT), request.kind != RequestKind::Layout)
    });
    // One line may ask for many views, and one view from many lines: each is named once.
    let mut named_lines = HashSet::new();
    let mut named_views = HashSet::new();
    let mut requesters = Vec::new();
    for request in requests {
        if named_lines.contains(request.location) || named_views.contains(&request.view) {
            continue;
        }
        named_lines.insert(request.location);
        named_views.insert(request.view);
        requesters.push(Requester {
            view: ui.describe(request.view),
            kind: request.kind,
            location: request.location,
        });
        if requesters.len() == KEPT {
            break;
        }
    }
    requesters
}

impl fmt::Display for SlowFrame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let report = &self.report;
        let timing = FrameTiming::of(report);
        let total = Ms(timing.total());
        let stage = timing.slowest_stage();
        let which = if report.render_thread_only { "A render-thread frame after" } else { "Frame" };
        write!(
            f,
            "{which} {} took {total}, {} of it in {stage}",
            report.id.0,
            Ms(timing.stage(stage))
        )?;
        match stage {
            Stage::Delay => {
                write!(f, "\n  the frame began late: its thread was busy with other work")?
            }
            Stage::Queue => write!(f, "\n  the render thread was busy with other work")?,
            Stage::Replay | Stage::Swap => {
                let ops = report.work.ops_replayed;
                let pixels = report.work.pixels_painted;
                let layers = report.work.layers_updated;
                write!(
                    f,
                    "\n  ops replayed: {ops}, pixels painted: {pixels}, layers redrawn: {layers}"
                )?;
            }
            _ => {}
        }
        for CostlyView { view, callback, calls, time } in &self.views {
            let callback = format!("{callback:?}").to_lowercase();
            write!(f, "\n  {} in on_{callback} of {view}", Ms(*time))?;
            if *calls > 1 {
                write!(f, ", called {calls} times")?;
            }
        }
        for Requester { view, kind, location } in &self.requesters {
            let what =
                if *kind == RequestKind::Layout { "asked for layout" } else { "was invalidated" };
            write!(f, "\n  {view} {what} at {}:{}", location.file(), location.line())?;
        }
        Ok(())
    }
}

impl fmt::Display for Profiler {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let findings = self.0.borrow();
        write!(f, "{}", findings.stats)?;
        if !findings.slowest.is_empty() {
            write!(f, "\n\nWhy were the slowest frames slow?")?;
        }
        for frame in &findings.slowest {
            write!(f, "\n{frame}")?;
        }
        Ok(())
    }
}
