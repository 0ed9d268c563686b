//! The canvas that every path draws on.
//!
//! # Invariant
//! A pixel's colour depends on neither the clip rectangle nor where, in whole pixels, the drawing
//! is. Damage rectangles, bands, scrolled pixels and cached layers all rest on that.
//!
//! Skia alone does not promise it: when a clip cuts a curve, the edge pixels change by up to a
//! third. So Skia makes each shape's coverage with no clip in sight (`coverage`, `glyphs`), in
//! coordinates that leave out the whole-pixel offset (`place`), and the clip only chooses which of
//! those pixels are used. `tests/render/canvas.rs` checks this.

mod blanks;
mod caches;
mod convert;
mod coverage;
mod device;
mod fonts;
mod front;
mod glyphs;
mod gpu;
mod large_glyphs;
mod mask;
mod memory;
mod patches;
mod pixels;
mod place;
mod raster;
mod soft_clip;

pub(crate) use blanks::Blanks;
pub(crate) use caches::Caches;
pub(crate) use convert::{rgba_info, sk_irect, surface_props};
pub(crate) use device::Device;
pub(crate) use front::SkiaCanvas;
pub(crate) use gpu::{Gpu, Texture, Textures};
pub(crate) use patches::Patches;
pub(crate) use pixels::{Pixels, Sheet};
pub(crate) use raster::{Overdraw, Raster};
