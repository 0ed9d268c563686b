//! A frame's work as `tracing` fields, which a trace shows as counters.

use viewroot_display_list::{FrameReport, RenderWork};

pub(crate) fn trace_work(work: &RenderWork) {
    tracing::info!(
        target: "viewroot::counters",
        ops_replayed = work.ops_replayed,
        pixels_damaged = work.pixels_painted,
        cache_bytes = work.cache_bytes,
    );
}

/// What only a frame on GL has.
pub(crate) fn trace_gl_work(report: &FrameReport) {
    tracing::info!(
        target: "viewroot::counters",
        draw_calls = report.work.draw_calls,
        bytes_uploaded = report.work.bytes_uploaded,
        shaders_compiled = report.work.shaders_compiled,
        gpu_us = report.render.gpu.map(|time| time.as_micros() as u64),
    );
}
