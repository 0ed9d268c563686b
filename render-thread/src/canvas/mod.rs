//! The state of the canvas that every path draws on: saves, transforms and clips.
//!
//! It makes no pixels. It refuses what cannot be drawn, works out where each op lands and which
//! clips can affect it, and hands it to a [`Device`]: `software` or `gl`.

mod checks;
mod clip;
mod device;
mod device_canvas;
mod glyphs;
pub(crate) mod mipmaps;
mod place;
mod state;
mod surface_view;

pub(crate) use checks::is_sane;
pub(crate) use clip::Clip;
pub(crate) use device::{Device, ShadowCaster};
pub(crate) use device_canvas::DeviceCanvas;
pub(crate) use glyphs::Glyphs;
pub(crate) use place::Place;
pub(crate) use surface_view::{Hole, draw_surface_image};
