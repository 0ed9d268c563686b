//! Writes `tracing` spans in the Trace Event format, which Perfetto opens.
//!
//! # Promise
//! After [`Trace::finish`] the output is whole JSON in which every slice that began has ended,
//! whatever other threads are doing. `tests/app/trace.rs` checks it.
//!
//! The crates that write this format have no flow arrows or counters, so it is written here.

use std::{
    collections::{BTreeMap, HashMap},
    fmt,
    io::{self, Write},
    sync::Arc,
    thread::{self, ThreadId},
    time::Instant,
};

use parking_lot::Mutex;
use serde_json::{Map, Value, json};
use tracing::{
    Event, Subscriber,
    field::{Field, Visit},
    span::{Attributes, Id, Record},
};
use tracing_subscriber::{Layer, layer::Context, registry::LookupSpan};

use super::COUNTERS;

/// The spans that an arrow joins, when their [`FrameKey`]s are equal.
const ARROW_TAIL: &str = "Choreographer#doFrame";
const ARROW_HEAD: &str = "DrawFrames";
/// Frames that were merged or drawn directly never get an arrow. This many are kept waiting.
const MAX_TAILS: usize = 256;

/// A [`Layer`] that writes a trace for [Perfetto](https://ui.perfetto.dev). Clones share the output.
///
/// ```
/// use tracing_subscriber::prelude::*;
/// use viewroot::timing::Trace;
///
/// let trace = Trace::new(std::io::BufWriter::new(tempfile::tempfile()?));
/// tracing_subscriber::registry().with(trace.clone()).init();
/// // Run the app, and then:
/// trace.finish()?;
/// # Ok::<(), std::io::Error>(())
/// ```
pub struct Trace<W> {
    start: Instant,
    writer: Arc<Mutex<Option<Writer<W>>>>,
}

struct Writer<W> {
    out: W,
    /// The first write that failed. Nothing is written after it.
    outcome: io::Result<()>,
    threads: HashMap<ThreadId, Track>,
    /// The track and time of the UI work of each frame that has not been drawn yet.
    tails: BTreeMap<FrameKey, (usize, f64)>,
    arrows: u64,
}

/// Tells frames apart, oldest first. The number alone would not: each window counts its own.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct FrameKey {
    began_ns: u64,
    number: u64,
}

struct Track {
    id: usize,
    open_slices: usize,
}

impl<W: Write> Trace<W> {
    /// Starts a trace. Threads write to `out` as they work, so it should be buffered.
    pub fn new(mut out: W) -> Self {
        let process =
            json!({"ph": "M", "pid": 1, "name": "process_name", "args": {"name": "viewroot"}});
        let outcome = write!(out, "{{\"traceEvents\":[\n{process}");
        let writer =
            Writer { out, outcome, threads: HashMap::new(), tails: BTreeMap::new(), arrows: 0 };
        Self { start: Instant::now(), writer: Arc::new(Mutex::new(Some(writer))) }
    }

    /// Ends the slices that are still open, and gives back the output, flushed. Later spans are
    /// dropped. Fails if any write failed, or if the trace was finished already.
    pub fn finish(&self) -> io::Result<W> {
        let writer = self.writer.lock().take();
        let mut writer = writer.ok_or_else(|| io::Error::other("the trace is finished already"))?;
        let time = self.micros();
        for track in std::mem::take(&mut writer.threads).into_values() {
            (0..track.open_slices).for_each(|_| writer.put(track.id, time, json!({"ph": "E"})));
        }
        writer.outcome?;
        writer.out.write_all(b"\n]}\n")?;
        writer.out.flush()?;
        Ok(writer.out)
    }

    fn micros(&self) -> f64 {
        self.start.elapsed().as_nanos() as f64 / 1e3
    }

    fn write(&self, write: impl FnOnce(&mut Writer<W>, f64)) {
        let time = self.micros();
        if let Some(writer) = &mut *self.writer.lock() {
            write(writer, time);
        }
    }
}

impl<W: Write> Writer<W> {
    fn put(&mut self, track: usize, time: f64, mut event: Value) {
        if self.outcome.is_ok() {
            (event["pid"], event["tid"], event["ts"]) = (1.into(), track.into(), time.into());
            self.outcome = self.out.write_all(format!(",\n{event}").as_bytes());
        }
    }

    /// The calling thread's track, which is named on first use.
    fn track(&mut self) -> &mut Track {
        let (thread, id) = (thread::current(), self.threads.len() + 1);
        if !self.threads.contains_key(&thread.id()) {
            let name = thread.name().map_or_else(|| format!("thread {id}"), str::to_owned);
            self.put(id, 0.0, json!({"ph": "M", "name": "thread_name", "args": {"name": name}}));
        }
        self.threads.entry(thread.id()).or_insert(Track { id, open_slices: 0 })
    }

    fn begin(&mut self, time: f64, name: &str, category: &str, fields: &Fields) {
        let track = self.track();
        track.open_slices += 1;
        let (track, args) = (track.id, &fields.0);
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

    fn end(&mut self, time: f64) {
        let track = self.track();
        if let Some(open) = track.open_slices.checked_sub(1) {
            track.open_slices = open;
            let track = track.id;
            self.put(track, time, json!({"ph": "E"}));
        }
    }

    fn event(&mut self, time: f64, name: &str, target: &str, Fields(mut args): Fields) {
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

impl<S, W> Layer<S> for Trace<W>
where
    S: Subscriber + for<'a> LookupSpan<'a>,
    W: Write + 'static,
{
    fn on_new_span(&self, attributes: &Attributes<'_>, id: &Id, cx: Context<'_, S>) {
        let mut fields = Fields::default();
        attributes.record(&mut fields);
        if let Some(span) = cx.span(id) {
            span.extensions_mut().replace(fields);
        }
    }

    fn on_record(&self, id: &Id, values: &Record<'_>, cx: Context<'_, S>) {
        if let Some(span) = cx.span(id)
            && let Some(fields) = span.extensions_mut().get_mut::<Fields>()
        {
            values.record(fields);
        }
    }

    fn on_enter(&self, id: &Id, cx: Context<'_, S>) {
        if let Some(span) = cx.span(id)
            && let Some(fields) = span.extensions().get::<Fields>()
        {
            let (name, target) = (span.name(), span.metadata().target());
            self.write(|writer, time| writer.begin(time, name, target, fields));
        }
    }

    fn on_exit(&self, _: &Id, _: Context<'_, S>) {
        self.write(Writer::end);
    }

    fn on_event(&self, event: &Event<'_>, _: Context<'_, S>) {
        let mut fields = Fields::default();
        event.record(&mut fields);
        let (name, target) = (event.metadata().name(), event.metadata().target());
        self.write(|writer, time| writer.event(time, name, target, fields));
    }
}

impl<W> Clone for Trace<W> {
    fn clone(&self) -> Self {
        Self { start: self.start, writer: Arc::clone(&self.writer) }
    }
}

impl<W> fmt::Debug for Trace<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Trace").finish_non_exhaustive()
    }
}

/// The fields of a span or an event, as JSON.
#[derive(Default)]
struct Fields(Map<String, Value>);

impl Fields {
    fn frame_key(&self) -> Option<FrameKey> {
        let field = |name| self.0.get(name)?.as_u64();
        Some(FrameKey { began_ns: field("began_ns")?, number: field("frame")? })
    }
}

impl Visit for Fields {
    fn record_u64(&mut self, field: &Field, value: u64) {
        self.0.insert(field.name().into(), value.into());
    }

    fn record_i64(&mut self, field: &Field, value: i64) {
        self.0.insert(field.name().into(), value.into());
    }

    fn record_f64(&mut self, field: &Field, value: f64) {
        self.0.insert(field.name().into(), value.into());
    }

    fn record_str(&mut self, field: &Field, value: &str) {
        self.0.insert(field.name().into(), value.into());
    }

    fn record_debug(&mut self, field: &Field, value: &dyn fmt::Debug) {
        self.record_str(field, &format!("{value:?}"));
    }
}
