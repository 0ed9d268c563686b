//! The render thread, tested through frames in and pixels and reports out.

mod animation;
mod backends;
mod canvas;
mod capture;
mod damage;
mod direct;
mod drawing;
mod extremes;
mod handoff;
mod incremental;
mod layers;
mod overlays;
mod scrolling;
mod support;
