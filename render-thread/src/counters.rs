//! A frame's work as `tracing` fields, which a trace shows as counters.

use viewroot_display_list::RenderWork;

pub(crate) fn trace_work(work: &RenderWork) {
    tracing::info!(
        target: "viewroot::counters",
        ops_replayed = work.ops_replayed,
        pixels_damaged = work.pixels_painted,
        cache_bytes = work.cache_bytes,
    );
}
