//! viewroot's UI thread: the view tree, its passes, widgets and resources.

pub mod drawable;
pub mod resources;
pub mod text;
mod values;

pub use values::*;
