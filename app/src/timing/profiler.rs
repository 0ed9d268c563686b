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
use viewroot_ui_thread::{FrameWork, RequestKind, Stage as Callback, ViewRoot};

use super::{FrameStats, FrameTiming, Stage, histogram::Ms};

/// How many frames are kept, and how many views and requests for each.
const KEPT: usize = 3;
/// How many traversals may wait for their frame's report, should the renderer stall.
const MAX_WAITING: usize = 64;

/// Watches windows, and keeps their [`FrameStats`] and the story of their slowest frames. It prints
/// as a summary of both. Clones share what they have seen.
///
/// While it watches, every callback of every view is timed.
#[derive(Clone, Debug, Default)]
pub struct Profiler(Rc<RefCell<Seen>>);

#[derive(Debug, Default)]
struct Seen {
    stats: FrameStats,
    slowest: Vec<SlowFrame>,
}

/// One of the slowest frames. It prints as a few lines.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SlowFrame {
    /// What the renderer said of it.
    pub report: FrameReport,
    /// The views that cost most, the dearest first.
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
    /// Which callback.
    pub callback: Callback,
    /// How often it ran.
    pub calls: usize,
    /// How long that took in all, less the time that the view's children took.
    pub time: Duration,
}

/// A line of code that gave a frame work to do.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Requester {
    /// The class and name of the view that it was for.
    pub view: String,
    /// What it asked for.
    pub kind: RequestKind,
    /// Where it is.
    pub location: &'static Location<'static>,
}

/// A traversal's part of a [`SlowFrame`], put in words while its views still exist.
type Blame = (FrameId, Vec<CostlyView>, Vec<Requester>);

impl Profiler {
    /// Starts watching a window.
    pub fn watch(&self, ui: &mut ViewRoot) {
        let waiting = Rc::new(RefCell::new(VecDeque::<Blame>::new()));
        let queue = Rc::clone(&waiting);
        ui.on_frame_work(move |ui, work| {
            let mut queue = queue.borrow_mut();
            queue.extend(blame(ui, &work));
            if queue.len() > MAX_WAITING {
                queue.pop_front();
            }
        });
        let seen = Rc::clone(&self.0);
        ui.on_frame_report(move |_, report| {
            let mut frame = SlowFrame { report, views: Vec::new(), requesters: Vec::new() };
            // Frames that merged on the way share one report.
            while let Some((_, views, requesters)) =
                waiting.borrow_mut().pop_front_if(|(id, ..)| *id <= frame.report.id)
            {
                frame.views.extend(views);
                frame.requesters.extend(requesters);
            }
            seen.borrow_mut().add(frame);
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

impl Seen {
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

fn blame(ui: &ViewRoot, work: &FrameWork) -> Option<Blame> {
    let frame = work.frame?;
    let mut totals = HashMap::<_, (Duration, usize)>::new();
    for cost in &work.costs {
        let (time, calls) = totals.entry((cost.view, cost.stage)).or_default();
        (*time, *calls) = (*time + cost.own_time, *calls + 1);
    }
    let mut dearest = Vec::from_iter(totals);
    dearest.sort_unstable_by_key(|(_, (time, _))| Reverse(*time));
    dearest.truncate(KEPT);

    let mut requests = Vec::from_iter(&work.requests);
    requests.sort_by_key(|request| {
        let rank = dearest.iter().position(|((view, _), _)| *view == request.view);
        (rank.unwrap_or(KEPT), request.kind != RequestKind::Layout)
    });
    // One line may ask for many views, and one view from many lines: each is named once.
    let (mut lines, mut views) = (HashSet::new(), HashSet::new());
    let requesters = (requests.iter())
        .filter(|request| {
            !lines.contains(request.location)
                && views.insert(request.view)
                && lines.insert(request.location)
        })
        .take(KEPT);
    let requesters = requesters.map(|request| Requester {
        view: ui.describe(request.view),
        kind: request.kind,
        location: request.location,
    });
    let views = dearest.iter().map(|&((view, callback), (time, calls))| CostlyView {
        view: ui.describe(view),
        callback,
        calls,
        time,
    });
    Some((frame, views.collect(), requesters.collect()))
}

impl fmt::Display for SlowFrame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (report, timing) = (&self.report, FrameTiming::of(&self.report));
        let (total, stage) = (Ms(timing.total()), timing.slowest_stage());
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
                let work = &report.work;
                let (ops, pixels, layers) =
                    (work.ops_replayed, work.pixels_painted, work.layers_updated);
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
        let seen = self.0.borrow();
        write!(f, "{}", seen.stats)?;
        if !seen.slowest.is_empty() {
            write!(f, "\n\nWhy were the slowest frames slow?")?;
        }
        seen.slowest.iter().try_for_each(|frame| write!(f, "\n{frame}"))
    }
}
