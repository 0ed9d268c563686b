//! Frame timing: how long frames took, which were late and why, and traces for Perfetto.
//!
//! Everything here is worked out from the [`FrameReport`] that each finished frame sends back.
//! `tests/app/stats.rs` checks the arithmetic on frames with known times.

mod counters;
mod framestats;
mod histogram;
mod profiler;
mod stage;
mod stats;
mod trace;

pub use counters::COUNTERS;
pub(crate) use counters::emit_counters;
pub use framestats::FramestatsWriter;
pub use histogram::Histogram;
pub use profiler::{CostlyView, Profiler, Requester, SlowFrame};
pub use stage::{FrameTiming, JankCause, Stage};
pub use stats::FrameStats;
pub use trace::Trace;
pub use viewroot_display_list::{FrameId, FrameReport, RenderTimes, RenderWork, UiTimes};
