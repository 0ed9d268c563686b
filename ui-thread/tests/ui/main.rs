//! The UI thread, through its public API.

mod app_files;
mod drawables;
mod fonts;
mod image_view;
mod inflate;
mod resources;
mod text_block;
