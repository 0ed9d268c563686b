//! The UI thread, through its public API.

mod fonts;
mod text_block;
