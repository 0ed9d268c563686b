//! Each frame's amounts of work, as `tracing` events.

use tracing::{Level, debug};
use viewroot_ui_thread::{Stage, ViewRoot};

/// The target of the debug events whose fields a [`Trace`](super::Trace) shows as counters.
pub const COUNTERS: &str = "viewroot::counters";

/// Does nothing, now or later, unless a subscriber wants the events already.
pub(crate) fn emit_counters(ui: &mut ViewRoot) {
    if !tracing::event_enabled!(target: COUNTERS, Level::DEBUG) {
        return;
    }
    ui.on_frame_work(|_, work| {
        debug!(
            target: COUNTERS,
            views_measured = work.views(Stage::Measure).count(),
            lists_recorded = work.views(Stage::Draw).count(),
        );
    });
    ui.on_frame_report(|_, report| {
        debug!(
            target: COUNTERS,
            ops_replayed = report.work.ops_replayed,
            pixels_damaged = report.damage.iter().map(|rect| rect.to_i64().area()).sum::<i64>(),
            pixels_painted = report.work.pixels_painted,
            cache_bytes = report.work.cache_bytes,
        );
    });
}
