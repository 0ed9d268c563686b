//! The render thread, tested through frames in and pixels and reports out.

/// A value with some fields changed: struct update syntax, for `#[non_exhaustive]` types.
macro_rules! with {
    ($base:expr $(, $field:ident = $value:expr)+ $(,)?) => {{
        let mut changed = Clone::clone(&$base);
        $(changed.$field = $value;)+
        changed
    }};
}

mod against_skia;
mod animation;
mod backends;
mod canvas;
mod capture;
mod damage;
mod direct;
mod drawing;
mod effects;
mod every_kind;
mod extremes;
mod gl;
mod handoff;
mod incremental;
mod layers;
mod motion;
mod overlays;
mod scrolling;
mod support;
mod surfaces;
