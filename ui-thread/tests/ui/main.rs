//! The UI thread, through its public API.

mod animation;
mod app_bars;
mod app_files;

mod conformance;
mod corpus;
mod decor;
mod controls;
mod decor;
mod draw;
mod drawables;
mod edit_text;
mod fonts;
mod image_view;
mod inflate;
mod inflate_text;
mod input;
mod invalidation;
mod layout;
mod list;
mod measure;
mod probe;
mod progress;
mod resources;
mod scheduling;
mod scroll;
mod scroll_view;
mod semantics;
mod text_block;
mod text_view;
mod threads;
mod tree;
