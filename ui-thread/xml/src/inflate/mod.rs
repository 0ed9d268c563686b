//! Layout XML to views: Android's `LayoutInflater`.
//!
//! # Nothing is dropped silently
//! An unknown tag becomes a labelled placeholder and a warning. An attribute that nothing reads is
//! a warning, unless it cannot change the picture. After an error, no view of the layout is left in
//! the window. `tests/ui/inflate.rs` checks all three.
//!
//! # Where things are
//! `inflater` has the ways in. `walk` goes through the elements, within `limits`, and `common` and
//! `params` read what every view has. Each family of widgets has a file that turns attributes into
//! builder calls, and lines in `built_in`. `follow` keeps inflated views in step with their window.
//!
//! The imports here form one loop, because inflation is recursive: the walk runs tags, and a tag
//! may inflate another layout through [`InflateCx`], as a list does for its rows.
//!
//! The built-in tags are ordinary [`Tag`]s. Beyond what a program's own tag can do, they only read
//! viewroot's stand-ins for Android's styles and drawables, whose names may change, and menu files.

mod appearance;
mod bars;
mod built_in;
mod buttons;
mod cards;
mod checkable;
mod chips;
mod class_names;
mod clocks;
mod common;
mod constraint;
mod coordinator;
mod edit_text;
mod flexbox;
mod follow;
mod grid;
mod hosts;
mod ignored;
mod image;
mod inflater;
mod input;
mod limits;
mod linear;
mod lists;
mod looks;
mod material;
mod menu;
mod navigation;
mod params;
mod pickers;
mod placeholder;
mod progress;
mod relative;
mod rows;
mod sample_rows;
mod scrolling;
mod search_view;
mod slider;
mod stub;
mod table;
mod tabs;
mod tag;
mod text;
mod text_input;
mod toolbar;
mod walk;
mod weight;

pub use inflater::{Inflated, Inflater, Template};
pub use tag::{InflateCx, Tag};

pub(crate) use weight::clear_unread_weight;
