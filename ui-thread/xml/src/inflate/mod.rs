//! Layout XML to views: Android's `LayoutInflater`.
//!
//! # Nothing is dropped silently
//! An unknown tag becomes a labelled placeholder and a warning. An attribute that nothing reads is
//! a warning, unless it cannot change the picture. After an error, no view of the layout is left in
//! the window. `tests/ui/inflate.rs` checks all three.
//!
//! `walk` goes through the elements, and `common` and `params` read what every view has. Each family of widgets
//! has a file that turns attributes into builder calls, and lines in `built_in`.

mod appearance;
mod bars;
mod built_in;
mod cards;
mod cells;
mod census;
mod checkable;
mod common;
mod constraint;
mod coordinator;
mod edit_text;
mod grid;
mod hosts;
mod image;
mod inert;
mod inflater;
mod linear;
mod material;
mod menu;
mod navigation;
mod params;
mod pickers;
mod placeholder;
mod progress;
mod relative;
mod scrolling;
mod stub;
mod table;
mod tag;
mod text;
mod walk;

pub use inflater::{Inflated, Inflater, Template};
pub use tag::{InflateCx, Tag};
