//! The back end that draws with the processor.
//!
//! An op is *coverage* (`raster`: how much of each pixel it covers) and a *source* of colour
//! (`shade`), which `blit` puts on the pixels with the loops of `blend`.
//!
//! # Invariant
//! A pixel's colour depends on neither the clip rectangle nor where, in whole pixels, the drawing
//! is. Damage rectangles, bands, scrolled pixels and cached layers all rest on that.
//!
//! Skia alone does not promise it: when a clip cuts a curve, the edge pixels change by up to a
//! third. So coverage and colour are worked out with no clip in sight, in coordinates that leave out
//! the whole-pixel offset (see [`Place`](crate::canvas::Place)), and the clip only chooses which of
//! those pixels are used. `tests/render/canvas.rs` checks this.

mod bands;
mod blend;
mod blit;
mod buffer;
mod cache;
mod caches;
mod device;
mod effect;
mod glyphs;
mod immediate;
mod layers;
mod memory;
mod overdraw;
mod overlay_buffer;
mod pixel;
mod raster;
mod render_target;
mod scroller;
mod shade;
mod shadow;
mod shapes;
mod strided;
mod surface;
mod text;
mod view;
mod window;

pub(crate) use buffer::PixelBuffer;
pub(crate) use caches::Caches;
pub(crate) use device::SoftCanvas;
pub(crate) use layers::draw_layer_as_image;
pub(crate) use overdraw::Overdraw;
pub(crate) use overlay_buffer::OverlayBuffer;
pub(crate) use render_target::RenderTarget;
pub(crate) use surface::SoftSurface;
pub(crate) use window::SoftWindow;
