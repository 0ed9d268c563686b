//! The UI thread, through its public API.

mod app_files;
mod drawables;
mod fonts;
mod resources;
mod text_block;
