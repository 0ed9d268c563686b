//! Puts a source of colour on a sheet, through a shape's coverage and the clips'.

use skia_safe as sk;
use smallvec::SmallVec;
use viewroot_display_list::{IPoint, IRect, Size, irect};

use super::{
    blend::{Block, Cover, Grid, Order},
    pixels::{Pixel, Rows, Sheet, multiply},
    raster::{Mask, Piece, Placed, tiles},
    shade::{Shading, Source},
};
use crate::{
    canvas::Place,
    rects::RectExt,
    skia::{image_info, sk_irect, sk_matrix},
};

/// The side of the squares in which Skia is asked for colours.
const TILE: i32 = 256;

/// The coverage of a shape that is clipped to.
pub(super) type ClipCoverage = SmallVec<[Placed; 1]>;

/// Which pixels a source goes to.
#[derive(Clone, Copy)]
pub(super) enum Extent<'a> {
    Piece(Piece<'a>),
    Coverage(&'a Placed),
}

impl Extent<'_> {
    fn area(self) -> IRect {
        match self {
            Self::Piece(piece) => piece.area,
            Self::Coverage(coverage) => coverage.area,
        }
    }

    /// Calls `draw` with each part that both `area` and `clips` let through.
    #[inline]
    fn for_each(self, area: IRect, clips: &[ClipCoverage], mut draw: impl FnMut(Piece<'_>)) {
        let mut clipped = |piece: Piece<'_>| match clips {
            [] => draw(piece),
            _ => clip_piece(piece, clips, &mut draw),
        };
        match self {
            Self::Piece(piece) => piece.within(area).into_iter().for_each(clipped),
            Self::Coverage(coverage) => coverage.pieces(area).for_each(&mut clipped),
        }
    }
}

/// Only where both have an edge is anything multiplied.
fn clip_piece(piece: Piece<'_>, clips: &[ClipCoverage], draw: &mut dyn FnMut(Piece<'_>)) {
    let Some((clip, others)) = clips.split_last() else { return draw(piece) };
    for opening in clip.iter().flat_map(|tile| tile.pieces(piece.area)) {
        let Some(part) = piece.within(opening.area) else { continue };
        with_product(part, opening.cover, |part| clip_piece(part, others, draw));
    }
}

/// Calls `draw` with `piece`, covered only as much as it and `other` both are.
#[inline]
fn with_product(piece: Piece<'_>, other: Cover<'_>, draw: impl FnOnce(Piece<'_>)) {
    let Piece { area, cover } = piece;
    let (covers, other) = match (cover, other) {
        (cover, Cover::Even(u8::MAX)) | (Cover::Even(u8::MAX), cover) => {
            return draw(Piece { area, cover });
        }
        (Cover::Even(first), Cover::Even(second)) => {
            return draw(Piece { area, cover: Cover::Even(multiply(first, second)) });
        }
        (Cover::Each(covers), other) | (other, Cover::Each(covers)) => (covers, other),
    };
    let width = area.width() as usize;
    let mut product = SmallVec::<[u8; 256]>::from_elem(0, area.area() as usize);
    for (y, row) in product.chunks_exact_mut(width).enumerate() {
        let pairs = row.iter_mut().zip(covers.line(y, width));
        match other {
            Cover::Even(other) => pairs.for_each(|(both, &cover)| *both = multiply(cover, other)),
            Cover::Each(others) => {
                for ((both, &cover), &other) in pairs.zip(others.line(y, width)) {
                    *both = multiply(cover, other);
                }
            }
        }
    }
    draw(Piece { area, cover: Cover::Each(Grid { data: &product, stride: width }) });
}

/// The sheet being drawn on, and its clips.
pub(super) struct Composer<'a, 's> {
    pub(super) sheet: &'a mut Sheet<'s>,
    pub(super) clips: &'a [ClipCoverage],
    /// For colours on their way to the sheet. It is kept from one op to the next.
    pub(super) scratch: &'a mut Vec<Pixel>,
}

impl Composer<'_, '_> {
    /// Puts `source` on the pixels of `extent` that are in the place's clip.
    pub(super) fn fill(&mut self, place: &Place, extent: Extent<'_>, source: &Source<'_>) {
        let (area, clips) = (extent.area().intersect(place.clip), self.clips);
        match *source {
            Source::Color(color) => extent.for_each(area, clips, |piece| {
                Block::of(self.sheet, piece.area).blend_color(color, piece.cover);
            }),
            Source::Pixels(rows, order, alpha) => extent.for_each(area, clips, |piece| {
                with_product(piece, Cover::Even(alpha), |Piece { area, cover }| {
                    Block::of(self.sheet, area).blend_pixels(rows.grid_at(area.min), order, cover);
                });
            }),
            Source::Shaded(ref shading, alpha) => extent.for_each(area, clips, |piece| {
                with_product(piece, Cover::Even(alpha), |piece| self.shade(piece, shading));
            }),
            Source::Skia(ref paint) => {
                for tile in tiles(area.moved_back(place.offset), IPoint::zero(), TILE) {
                    self.shade_with_skia(place, tile, extent, paint);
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
        let mut piece = Piece { area, cover: Cover::Each(mask.rows()) };
        let (Source::Color(color), []) = (source, self.clips) else {
            return self.fill(place, Extent::Piece(piece), source);
        };
        // With its padding, a row is whole vectors. That covers nothing, so it may hang over the clip.
        let (mut clip, padded) = (place.clip, at.x.saturating_add(mask.stride() as i32));
        if area.overlaps(clip) && area.max.x <= clip.max.x && padded <= self.sheet.area().max.x {
            (piece.area.max.x, clip.max.x) = (padded, padded);
        }
        if let Some(Piece { area, cover }) = piece.within(clip) {
            Block::of(self.sheet, area).blend_color(*color, cover);
        }
    }

    fn shade(&mut self, piece: Piece<'_>, shading: &Shading<'_>) {
        let IRect { min, max } = piece.area;
        let width = piece.area.width() as usize;
        let replaces = shading.is_opaque() && matches!(piece.cover, Cover::Even(u8::MAX));
        for y in piece.area.y_range() {
            let Some(Piece { area, cover }) = piece.within(irect(min.x, y, max.x, y + 1)) else {
                continue;
            };
            if let Some(color) = shading.row_color(y) {
                Block::of(self.sheet, area).blend_color(color, cover);
            } else if replaces {
                shading.shade(area.min, self.sheet.run(y, area.x_range()));
            } else {
                let colors = room(self.scratch, width);
                shading.shade(area.min, colors);
                let colors = Grid { data: colors, stride: 0 };
                Block::of(self.sheet, area).blend_pixels(colors, Order::Bgra, cover);
            }
        }
    }

    /// Has Skia paint one tile of the grid over a copy of the sheet, and keeps as much of the result
    /// as is covered. The tile fixes Skia's coordinates, so its rounding is the same in any clip.
    fn shade_with_skia(
        &mut self,
        place: &Place,
        tile: IRect,
        extent: Extent<'_>,
        paint: &sk::Paint,
    ) {
        const STRIDE: usize = TILE as usize;
        let origin = tile.moved(place.offset).min;
        let mut area = IRect::zero();
        extent.for_each(tile.moved(place.offset).intersect(place.clip), &[], |piece| {
            area = area.union(&piece.area);
        });
        if area.is_empty() {
            return;
        }
        let (copy, inside) =
            (room(self.scratch, STRIDE * STRIDE), area.moved_back(origin.to_vector()));
        for y in area.y_range() {
            let row = self.sheet.rows().run(y, area.x_range());
            let start = (y - origin.y) as usize * STRIDE + inside.min.x as usize;
            copy[start..][..row.len()].copy_from_slice(row);
        }
        let info = image_info(Size::splat(TILE), sk::ColorType::BGRA8888);
        if let Some(canvas) =
            sk::Canvas::from_raster_direct(&info, copy.as_flattened_mut(), None, None)
        {
            canvas.clip_irect(sk_irect(inside), None);
            canvas.translate((-tile.min.x as f32, -tile.min.y as f32));
            canvas.concat(&sk_matrix(&place.transform.unwrap_or_default())).draw_paint(paint);
        }
        let painted = Rows { data: copy, stride: STRIDE, origin };
        extent.for_each(area, self.clips, |Piece { area, cover }| {
            Block::of(self.sheet, area).mix(painted.grid_at(area.min), cover);
        });
    }
}

/// The first `count` pixels of `scratch`, which grows to hold them.
fn room(scratch: &mut Vec<Pixel>, count: usize) -> &mut [Pixel] {
    if scratch.len() < count {
        scratch.resize(count, [0; 4]);
    }
    &mut scratch[..count]
}
