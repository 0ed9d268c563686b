//! Which pixels a shape covers, worked out with no regard to the clip.
//!
//! A shape is mostly inside or outside, and only its edge needs a byte for each pixel. So coverage is
//! kept as Vello keeps it, in *sparse strips*: small masks along the outline, with solid spans between.
//! Making it costs by the outline's length and not by the area, which is cheap enough to do in every
//! frame for a shape that turns or changes. A small shape is quicker as one `dense` mask.

mod coverage;
mod dense;
mod fill;
mod mask;
mod strips;
mod tiles;

pub(super) use coverage::{CoverRect, Coverage, PlacedCoverage};
pub(super) use fill::fill;
pub(super) use mask::Mask;
pub(super) use tiles::{RasterStyle, cover_path, cover_shape, digest, tiles};
