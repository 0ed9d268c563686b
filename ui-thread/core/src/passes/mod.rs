//! The passes of a frame, in the order that they run.
//!
//! | Pass | Turns | Into |
//! | --- | --- | --- |
//! | `input` | Events | Callbacks on views |
//! | `animation` | The frame time | Property values |
//! | `measure` | Constraints, going down | Sizes, coming up |
//! | `layout` | Sizes | Frames |
//! | `draw` | Stale views | A `Frame` for the render thread, or pixels |
//! | `semantics` | Changed views | What a screen reader is told |

pub(crate) mod animation;
pub(crate) mod draw;
pub(crate) mod input;
pub(crate) mod layout;
pub(crate) mod measure;
pub(crate) mod semantics;
