//! The Trace Event format: slices on each thread's track, arrows between them, and counters.

use std::{
    collections::{BTreeMap, HashMap},
    io::{self, Write},
    thread::{self, ThreadId},
};

use serde_json::{Value, json};

use super::fields::{Fields, FrameKey};
use crate::timing::COUNTERS;

/// The spans that an arrow joins, when their [`FrameKey`]s are equal.
const ARROW_TAIL: &str = "Choreographer#doFrame";
const ARROW_HEAD: &str = "DrawFrames";
/// Frames that were merged or drawn directly never get an arrow. This many are kept waiting.
const MAX_TAILS: usize = 256;

pub(super) struct Writer<W> {
    out: W,
    /// The first write that failed. Nothing is written after it.
    outcome: io::Result<()>,
    threads: HashMap<ThreadId, Track>,
    /// The track and time of the UI work of each frame that has not been drawn yet.
    tails: BTreeMap<FrameKey, (usize, f64)>,
    arrows: u64,
}

struct Track {
    id: usize,
    open_slices: usize,
}

impl<W: Write> Writer<W> {
    pub(super) fn new(mut out: W) -> Self {
        let process =
            json!({"ph": "M", "pid": 1, "name": "process_name", "args": {"name": "viewroot"}});
        let outcome = write!(out, "{{\"traceEvents\":[\n{process}");
        Self { out, outcome, threads: HashMap::new(), tails: BTreeMap::new(), arrows: 0 }
    }

    /// Ends the open slices at `time`, and then the file.
    pub(super) fn finish(mut self, time: f64) -> io::Result<W> {
        for track in std::mem::take(&mut self.threads).into_values() {
            for _ in 0..track.open_slices {
                self.put(track.id, time, json!({"ph": "E"}));
            }
        }
        self.outcome?;
        self.out.write_all(b"\n]}\n")?;
        self.out.flush()?;
        Ok(self.out)
    }

    fn put(&mut self, track: usize, time: f64, mut event: Value) {
        if self.outcome.is_ok() {
            event["pid"] = 1.into();
            event["tid"] = track.into();
            event["ts"] = time.into();
            self.outcome = self.out.write_all(format!(",\n{event}").as_bytes());
        }
    }

    /// The calling thread's track, which is named on first use.
    fn track(&mut self) -> &mut Track {
        let thread = thread::current();
        let id = self.threads.len() + 1;
        if !self.threads.contains_key(&thread.id()) {
            let name = thread.name().map_or_else(|| format!("thread {id}"), str::to_owned);
            self.put(id, 0.0, json!({"ph": "M", "name": "thread_name", "args": {"name": name}}));
        }
        self.threads.entry(thread.id()).or_insert(Track { id, open_slices: 0 })
    }

    pub(super) fn begin(&mut self, time: f64, name: &str, category: &str, fields: &Fields) {
        let track = self.track();
        track.open_slices += 1;
        let track = track.id;
        let args = &fields.0;
        self.put(track, time, json!({"ph": "B", "name": name, "cat": category, "args": args}));
        match (name, fields.frame_key()) {
            (ARROW_TAIL, Some(frame)) => {
                self.tails.insert(frame, (track, time));
                if self.tails.len() > MAX_TAILS {
                    self.tails.pop_first();
                }
            }
            (ARROW_HEAD, Some(frame)) => self.arrow(frame, track, time),
            _ => {}
        }
    }

    /// Both ends are written once the head is known, so that no arrow dangles.
    fn arrow(&mut self, frame: FrameKey, head_track: usize, head_time: f64) {
        let Some((tail_track, tail_time)) = self.tails.remove(&frame) else { return };
        self.arrows += 1;
        for (phase, track, time) in [("s", tail_track, tail_time), ("f", head_track, head_time)] {
            let id = self.arrows;
            let end = json!({"ph": phase, "bp": "e", "id": id, "name": "frame", "cat": "frame"});
            self.put(track, time, end);
        }
    }

    pub(super) fn end(&mut self, time: f64) {
        let track = self.track();
        if let Some(open) = track.open_slices.checked_sub(1) {
            track.open_slices = open;
            let track = track.id;
            self.put(track, time, json!({"ph": "E"}));
        }
    }

    pub(super) fn event(&mut self, time: f64, name: &str, target: &str, Fields(mut args): Fields) {
        let track = self.track().id;
        if target == COUNTERS {
            for (name, value) in args {
                self.put(track, time, json!({"ph": "C", "name": name, "args": {"value": value}}));
            }
        } else {
            let name = args.remove("message").unwrap_or_else(|| name.into());
            let instant = json!({"ph": "i", "s": "t", "name": name, "cat": target, "args": args});
            self.put(track, time, instant);
        }
    }
}
