//! The vocabulary between the threads, tested as plain data.

/// A value with some fields changed: struct update syntax, for `#[non_exhaustive]` types.
macro_rules! with {
    ($base:expr $(, $field:ident = $value:expr)+ $(,)?) => {{
        let mut changed = Clone::clone(&$base);
        $(changed.$field = $value;)+
        changed
    }};
}

mod buffer_queue;
mod capture;
mod capture_late;
mod effects;
mod frames;
mod motion;
mod properties;
mod recording;
mod samples;
mod vsync;
