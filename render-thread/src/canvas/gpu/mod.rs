//! The device that draws with GL, through Skia's GPU back end.

mod device;
mod textures;

pub(crate) use device::Gpu;
pub(crate) use textures::{Texture, Textures};
