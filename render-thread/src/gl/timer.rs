//! Measures how long the GPU takes over each frame, with timer queries.

use std::{collections::VecDeque, time::Duration};

use glutin::display::Display;

use super::driver::function;

const GL_TIMESTAMP: u32 = 0x8e28;
const GL_QUERY_RESULT: u32 = 0x8866;
const GL_QUERY_RESULT_AVAILABLE: u32 = 0x8867;
const GL_GPU_DISJOINT: u32 = 0x8fbb;
/// A GPU that is more frames behind than this is not timed until it catches up.
const FRAMES: usize = 4;

/// The queries that note the GPU's clock before and after one frame's commands.
#[derive(Clone, Copy)]
struct Stopwatch {
    start: u32,
    end: u32,
    /// What stands for the first query on a software driver.
    started_at: Option<u64>,
}

/// Every method needs the context that it was made in to be current. The queries go with that.
pub(super) struct GpuTimer {
    query_counter: unsafe extern "system" fn(query: u32, target: u32),
    get_result: unsafe extern "system" fn(query: u32, what: u32, value: *mut u64),
    get_state: unsafe extern "system" fn(what: u32, value: *mut i64),
    /// Whether the driver says when something, such as a change of clock speed, has spoilt results.
    reports_disjoint: bool,
    /// A software driver runs all of a frame's commands for one tile before the next, queries too. So
    /// its first query would time only the last tile, and its clock is read directly instead.
    is_software: bool,
    idle: Vec<Stopwatch>,
    /// Oldest first.
    pending: VecDeque<Stopwatch>,
    latest: Option<Duration>,
}

impl GpuTimer {
    /// `None` if the driver has no timer queries. `has` says whether it has an extension.
    pub(super) fn new(
        display: &Display,
        has: impl Fn(&str) -> bool,
        is_software: bool,
    ) -> Option<Self> {
        let is_gles = !has("GL_ARB_timer_query");
        if is_gles && !has("GL_EXT_disjoint_timer_query") {
            return None;
        }
        let suffix = if is_gles { "EXT" } else { "" };
        let mut queries = [[0; 2]; FRAMES];
        // SAFETY: these are the functions' signatures, and `queries` has room for the names asked for.
        unsafe {
            let generate: unsafe extern "system" fn(i32, *mut u32) =
                function(display, &format!("glGenQueries{suffix}"))?;
            generate(2 * FRAMES as i32, queries.as_flattened_mut().as_mut_ptr());
            Some(Self {
                query_counter: function(display, &format!("glQueryCounter{suffix}"))?,
                get_result: function(display, &format!("glGetQueryObjectui64v{suffix}"))?,
                get_state: function(display, &format!("glGetInteger64v{suffix}"))?,
                reports_disjoint: is_gles,
                is_software,
                idle: queries.map(|[start, end]| Stopwatch { start, end, started_at: None }).into(),
                pending: VecDeque::new(),
                latest: None,
            })
        }
    }

    /// Times the commands that `issue` gives to GL.
    pub(super) fn time(&mut self, issue: impl FnOnce()) {
        let Some(mut stopwatch) = self.idle.pop() else { return issue() };
        if self.is_software {
            stopwatch.started_at = Some(self.state(GL_TIMESTAMP) as u64);
        } else {
            self.note_time(stopwatch.start);
        }
        issue();
        self.note_time(stopwatch.end);
        self.pending.push_back(stopwatch);
    }

    /// The time of the latest commands that the GPU has finished. It never waits.
    pub(super) fn latest(&mut self) -> Option<Duration> {
        while let Some(&Stopwatch { start, end, started_at }) = self.pending.front()
            && self.result(end, GL_QUERY_RESULT_AVAILABLE) != 0
        {
            let start = started_at.unwrap_or_else(|| self.result(start, GL_QUERY_RESULT));
            let nanos = self.result(end, GL_QUERY_RESULT).saturating_sub(start);
            self.latest = Some(Duration::from_nanos(nanos));
            self.idle.extend(self.pending.pop_front());
        }
        if self.reports_disjoint && self.state(GL_GPU_DISJOINT) != 0 {
            self.latest = None;
        }
        self.latest
    }

    /// Has the GPU note its clock in `query`, once it has run the commands so far.
    fn note_time(&self, query: u32) {
        // SAFETY: the query is this context's, and the call takes no pointer.
        unsafe { (self.query_counter)(query, GL_TIMESTAMP) };
    }

    fn result(&self, query: u32, what: u32) -> u64 {
        let mut value = 0;
        // SAFETY: the answer is a single 64-bit integer, which is written to a local.
        unsafe { (self.get_result)(query, what, &mut value) };
        value
    }

    /// `what` must be a value that is a single integer.
    fn state(&self, what: u32) -> i64 {
        let mut value = 0;
        // SAFETY: both values that are asked for are single integers, and this is written to a local.
        unsafe { (self.get_state)(what, &mut value) };
        value
    }
}
