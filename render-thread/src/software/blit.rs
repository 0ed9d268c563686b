//! Puts a source of colour on a render target, through a shape's coverage and the clips'.

use smallvec::SmallVec;
use viewroot_display_list::{IPoint, IRect, irect};

use super::{
    blend::{Block, ChannelOrder, Cover},
    pixel::{Pixel, multiply},
    raster::{CoverRect, Mask, PlacedCoverage, tiles},
    render_target::RenderTarget,
    shade::{SKIA_TILE, Shading, SkiaShading, Source},
    strided::Strided,
    view::PixelView,
};
use crate::{canvas::Place, rects::RectExt};

/// The coverage of a shape that is clipped to.
pub(super) type ClipCoverage = SmallVec<[PlacedCoverage; 1]>;

/// Which pixels a source goes to.
#[derive(Clone, Copy)]
pub(super) enum FillArea<'a> {
    Rect(CoverRect<'a>),
    Coverage(&'a PlacedCoverage),
}

impl FillArea<'_> {
    fn area(self) -> IRect {
        match self {
            Self::Rect(covered) => covered.area,
            Self::Coverage(coverage) => coverage.area,
        }
    }

    /// Calls `draw` with each part that both `area` and `clips` let through.
    #[inline]
    fn for_each(self, area: IRect, clips: &[ClipCoverage], mut draw: impl FnMut(CoverRect<'_>)) {
        let mut clipped = |covered: CoverRect<'_>| match clips {
            [] => draw(covered),
            _ => apply_clips(covered, clips, &mut draw),
        };
        match self {
            Self::Rect(covered) => {
                if let Some(part) = covered.within(area) {
                    clipped(part);
                }
            }
            Self::Coverage(coverage) => coverage.rects(area).for_each(&mut clipped),
        }
    }
}

/// Only where both have an edge is anything multiplied.
fn apply_clips(
    covered: CoverRect<'_>,
    clips: &[ClipCoverage],
    draw: &mut dyn FnMut(CoverRect<'_>),
) {
    let Some((clip, others)) = clips.split_last() else { return draw(covered) };
    for opening in clip.iter().flat_map(|tile| tile.rects(covered.area)) {
        let Some(part) = covered.within(opening.area) else { continue };
        multiply_cover(part, opening.cover, |part| apply_clips(part, others, draw));
    }
}

/// Calls `draw` with the same rectangle, its coverage multiplied by `other`.
#[inline]
fn multiply_cover(covered: CoverRect<'_>, other: Cover<'_>, draw: impl FnOnce(CoverRect<'_>)) {
    let CoverRect { area, cover } = covered;
    let (covers, other) = match (cover, other) {
        (cover, Cover::Uniform(u8::MAX)) | (Cover::Uniform(u8::MAX), cover) => {
            return draw(CoverRect { area, cover });
        }
        (Cover::Uniform(first), Cover::Uniform(second)) => {
            return draw(CoverRect { area, cover: Cover::Uniform(multiply(first, second)) });
        }
        (Cover::PerPixel(covers), other) | (other, Cover::PerPixel(covers)) => (covers, other),
    };
    let width = area.width() as usize;
    let mut product = SmallVec::<[u8; 256]>::from_elem(0, area.area() as usize);
    for (y, row) in product.chunks_exact_mut(width).enumerate() {
        let pairs = row.iter_mut().zip(covers.line(y, width));
        match other {
            Cover::Uniform(other) => {
                for (both, &cover) in pairs {
                    *both = multiply(cover, other);
                }
            }
            Cover::PerPixel(others) => {
                for ((both, &cover), &other) in pairs.zip(others.line(y, width)) {
                    *both = multiply(cover, other);
                }
            }
        }
    }
    draw(CoverRect { area, cover: Cover::PerPixel(Strided { data: &product, stride: width }) });
}

/// The render target being drawn on, and its clips.
pub(super) struct Blitter<'a, 's> {
    pub(super) render_target: &'a mut RenderTarget<'s>,
    pub(super) clips: &'a [ClipCoverage],
    /// For colours on their way to the render target. It is kept from one op to the next.
    pub(super) scratch: &'a mut Vec<Pixel>,
}

impl Blitter<'_, '_> {
    /// Puts `source` on the pixels of `fill_area` that are in the place's clip.
    pub(super) fn fill(&mut self, place: &Place, fill_area: FillArea<'_>, source: &Source<'_>) {
        let area = fill_area.area().intersect(place.clip);
        let clips = self.clips;
        match *source {
            Source::Color(color) => fill_area.for_each(area, clips, |covered| {
                Block::of(self.render_target, covered.area).blend_color(color, covered.cover);
            }),
            Source::Pixels(rows, order, alpha) => fill_area.for_each(area, clips, |covered| {
                multiply_cover(covered, Cover::Uniform(alpha), |CoverRect { area, cover }| {
                    let pixels = rows.strided_at(area.min);
                    Block::of(self.render_target, area).blend_pixels(pixels, order, cover);
                });
            }),
            Source::Shaded(ref shading, alpha) => fill_area.for_each(area, clips, |covered| {
                multiply_cover(covered, Cover::Uniform(alpha), |covered| {
                    self.shade(covered, shading)
                });
            }),
            Source::Skia(ref shading) => {
                for tile in tiles(area.moved_back(place.offset), IPoint::zero(), SKIA_TILE) {
                    self.shade_with_skia(place, tile, fill_area, shading);
                }
            }
        }
    }

    /// Blends a colour through a glyph's mask, whose corner is `at`.
    #[inline]
    pub(super) fn draw_mask(
        &mut self,
        place: &Place,
        mask: &Mask,
        at: IPoint,
        source: &Source<'_>,
    ) {
        let area = IRect::from_size(mask.size()).moved(at.to_vector());
        let mut covered = CoverRect { area, cover: Cover::PerPixel(mask.rows()) };
        let (Source::Color(color), []) = (source, self.clips) else {
            return self.fill(place, FillArea::Rect(covered), source);
        };
        // With its padding, a row is whole vectors. That covers nothing, so it may hang over the clip.
        let mut clip = place.clip;
        let padded_right = at.x.saturating_add(mask.stride() as i32);
        if area.overlaps(clip)
            && area.max.x <= clip.max.x
            && padded_right <= self.render_target.area().max.x
        {
            covered.area.max.x = padded_right;
            clip.max.x = padded_right;
        }
        if let Some(CoverRect { area, cover }) = covered.within(clip) {
            Block::of(self.render_target, area).blend_color(*color, cover);
        }
    }

    fn shade(&mut self, covered: CoverRect<'_>, shading: &Shading<'_>) {
        let IRect { min, max } = covered.area;
        let width = covered.area.width() as usize;
        let replaces = shading.is_opaque() && matches!(covered.cover, Cover::Uniform(u8::MAX));
        for y in covered.area.y_range() {
            let Some(CoverRect { area, cover }) = covered.within(irect(min.x, y, max.x, y + 1))
            else {
                continue;
            };
            if let Some(color) = shading.row_color(y) {
                Block::of(self.render_target, area).blend_color(color, cover);
            } else if replaces {
                shading.shade(area.min, self.render_target.run(y, area.x_range()));
            } else {
                let colors = grown_to(self.scratch, width);
                shading.shade(area.min, colors);
                let colors = Strided { data: colors, stride: 0 };
                Block::of(self.render_target, area).blend_pixels(colors, ChannelOrder::Bgra, cover);
            }
        }
    }

    /// Has Skia paint one tile of the grid over a copy of the render target, and keeps as much of
    /// the result as is covered. The tile fixes Skia's coordinates, so its rounding is the same in
    /// any clip.
    fn shade_with_skia(
        &mut self,
        place: &Place,
        tile: IRect,
        fill_area: FillArea<'_>,
        shading: &SkiaShading<'_>,
    ) {
        const STRIDE: usize = SKIA_TILE as usize;
        let origin = tile.moved(place.offset).min;
        let mut area = IRect::zero();
        fill_area.for_each(tile.moved(place.offset).intersect(place.clip), &[], |covered| {
            area = area.union(&covered.area);
        });
        if area.is_empty() {
            return;
        }
        let copy = grown_to(self.scratch, STRIDE * STRIDE);
        let inside = area.moved_back(origin.to_vector());
        for y in area.y_range() {
            let row = self.render_target.view().run(y, area.x_range());
            let start = (y - origin.y) as usize * STRIDE + inside.min.x as usize;
            copy[start..][..row.len()].copy_from_slice(row);
        }
        shading.paint_tile(copy, inside, tile.min, &place.transform.unwrap_or_default());
        let painted = PixelView { data: copy, stride: STRIDE, origin };
        fill_area.for_each(area, self.clips, |CoverRect { area, cover }| {
            Block::of(self.render_target, area).mix(painted.strided_at(area.min), cover);
        });
    }
}

/// The first `count` pixels of `scratch`, which grows to hold them.
fn grown_to(scratch: &mut Vec<Pixel>, count: usize) -> &mut [Pixel] {
    if scratch.len() < count {
        scratch.resize(count, [0; 4]);
    }
    &mut scratch[..count]
}
