//! The render thread, tested through frames in and pixels and reports out.

/// A value with some fields changed: struct update syntax, for `#[non_exhaustive]` types.
macro_rules! with {
    ($base:expr $(, $field:ident = $value:expr)+ $(,)?) => {{
        let mut changed = Clone::clone(&$base);
        $(changed.$field = $value;)+
        changed
    }};
}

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
