//! Writes `tracing` spans in the Trace Event format, which Perfetto opens.
//!
//! # Promise
//! After [`Trace::finish`] the output is whole JSON in which every slice that began has ended,
//! whatever other threads are doing. `tests/app/trace.rs` checks it.
//!
//! The crates that write this format have no flow arrows or counters, so it is written here.

mod fields;
mod writer;

use std::{
    fmt,
    io::{self, Write},
    sync::Arc,
    time::Instant,
};

use parking_lot::Mutex;
use tracing::{
    Event, Subscriber,
    span::{Attributes, Id, Record},
};
use tracing_subscriber::{Layer, layer::Context, registry::LookupSpan};

use self::{fields::Fields, writer::Writer};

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

impl<W: Write> Trace<W> {
    /// Starts a trace. Threads write to `out` as they work, so it should be buffered.
    pub fn new(out: W) -> Self {
        let writer = Writer::new(out);
        Self { start: Instant::now(), writer: Arc::new(Mutex::new(Some(writer))) }
    }

    /// Ends the slices that are still open, and gives back the output, flushed. Later spans are
    /// dropped.
    ///
    /// # Errors
    /// If any write failed, or if the trace was finished already.
    pub fn finish(&self) -> io::Result<W> {
        let writer = self.writer.lock().take();
        let writer = writer.ok_or_else(|| io::Error::other("the trace is finished already"))?;
        writer.finish(self.micros())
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
