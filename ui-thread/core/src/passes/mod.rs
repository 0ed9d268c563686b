//! The passes of a frame, in the order that they run.
//!
//! | Pass | Turns | Into |
//! | --- | --- | --- |
//! | `input` | Events | Callbacks on views |
//! | `animation` | The frame time | Property values |
//! | `measure` | Specs, going down | Sizes, coming up |
//! | `layout` | Sizes | Frames |
//! | `screen_scale` | Frames and transforms | The sizes to decode images at |
//! | `record` or `direct` | Stale views | A `Frame` for the render thread, or pixels |
//! | `output` | That frame | Reports from the renderer |
//! | `semantics` | Changed views | What a screen reader is told |
//!
//! `invalidate` notes what those last passes must do again, and `draw` says what one view draws.
//! `work_log` and `checks` watch the others.
//!
//! # What a pass may touch
//! No pass sees the `ViewRoot`. Each keeps its state in a type whose fields are private to it, and
//! borrows what else it needs. A pass that calls into views, which may change anything, does so
//! through a *host*: a trait that lists all that the pass may ask of its window.

pub(crate) mod animation;
pub(crate) mod checks;
pub(crate) mod direct;
pub(crate) mod draw;
pub(crate) mod input;
pub(crate) mod invalidate;
pub(crate) mod layout;
pub(crate) mod measure;
pub(crate) mod output;
pub(crate) mod record;
pub(crate) mod screen_scale;
pub(crate) mod semantics;
pub(crate) mod work_log;
