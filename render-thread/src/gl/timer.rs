//! Measures how long the GPU takes over each frame, with timer queries.

use std::{collections::VecDeque, time::Duration};

use glutin::api::egl::display::Display;

use super::driver::function;

const GL_TIME_ELAPSED: u32 = 0x88bf;
const GL_QUERY_RESULT: u32 = 0x8866;
const GL_QUERY_RESULT_AVAILABLE: u32 = 0x8867;
const GL_GPU_DISJOINT: u32 = 0x8fbb;
/// A GPU that is more frames behind than this is not timed until it catches up.
const QUERIES: usize = 4;

/// Every method needs the context that it was made in to be current. The queries go with that.
pub(super) struct GpuTimer {
    begin: unsafe extern "system" fn(target: u32, query: u32),
    end: unsafe extern "system" fn(target: u32),
    read: unsafe extern "system" fn(query: u32, what: u32, value: *mut u64),
    /// On GLES, for asking whether something such as a change of clock has spoilt the results.
    get_integer: Option<unsafe extern "system" fn(what: u32, value: *mut i32)>,
    idle: Vec<u32>,
    /// Oldest first.
    pending: VecDeque<u32>,
    latest: Option<Duration>,
}

impl GpuTimer {
    /// `None` if the driver has no timer queries. `has` says whether it has an extension.
    pub(super) fn new(display: &Display, has: impl Fn(&str) -> bool) -> Option<Self> {
        let is_gles = !has("GL_ARB_timer_query");
        if is_gles && !has("GL_EXT_disjoint_timer_query") {
            return None;
        }
        let suffix = if is_gles { "EXT" } else { "" };
        let mut idle = vec![0; QUERIES];
        // SAFETY: these are the functions' signatures, and `idle` has room for the names asked for.
        unsafe {
            let generate: unsafe extern "system" fn(i32, *mut u32) =
                function(display, &format!("glGenQueries{suffix}"))?;
            generate(QUERIES as i32, idle.as_mut_ptr());
            Some(Self {
                begin: function(display, &format!("glBeginQuery{suffix}"))?,
                end: function(display, &format!("glEndQuery{suffix}"))?,
                read: function(display, &format!("glGetQueryObjectui64v{suffix}"))?,
                get_integer: function(display, "glGetIntegerv").filter(|_| is_gles),
                idle,
                pending: VecDeque::new(),
                latest: None,
            })
        }
    }

    /// Times the commands that `issue` gives to GL.
    pub(super) fn time(&mut self, issue: impl FnOnce()) {
        let Some(query) = self.idle.pop() else { return issue() };
        // SAFETY: the query is this context's, and the call takes no pointer.
        unsafe { (self.begin)(GL_TIME_ELAPSED, query) };
        issue();
        // SAFETY: the call takes no pointer.
        unsafe { (self.end)(GL_TIME_ELAPSED) };
        self.pending.push_back(query);
    }

    /// The time of the latest commands that the GPU has finished. It never waits.
    pub(super) fn latest(&mut self) -> Option<Duration> {
        while let Some(&query) = self.pending.front()
            && self.ask(query, GL_QUERY_RESULT_AVAILABLE) != 0
        {
            self.latest = Some(Duration::from_nanos(self.ask(query, GL_QUERY_RESULT)));
            self.idle.extend(self.pending.pop_front());
        }
        if let Some(get_integer) = self.get_integer {
            let mut is_disjoint = 0;
            // SAFETY: this value is a single integer, which is written to a local.
            unsafe { get_integer(GL_GPU_DISJOINT, &mut is_disjoint) };
            self.latest = self.latest.filter(|_| is_disjoint == 0);
        }
        self.latest
    }

    fn ask(&self, query: u32, what: u32) -> u64 {
        let mut value = 0;
        // SAFETY: the answer is a single 64-bit integer, which is written to a local.
        unsafe { (self.read)(query, what, &mut value) };
        value
    }
}
