//! Debug overlays: what a frame cost, drawn over the frame.
//!
//! # Invariant
//! An overlay is drawn on a copy of the picture, just before it is presented. So unlike Android's
//! it forces no full repaint, and the damage and work that it shows are those of a run without it.
//! `tests/render/overlays.rs` checks this.

mod bars;
mod recorder;
mod replayed;

pub(crate) use bars::FrameBar;
pub(crate) use recorder::OverlayRecorder;
pub(crate) use replayed::ReplayedFrame;
