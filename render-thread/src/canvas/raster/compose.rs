//! Puts a source of colour on a sheet, through a shape's coverage and the clip's.
//!
//! Plain colours and unscaled pixels are blended here. Everything else (gradients, scaled images,
//! filters, blend modes) Skia paints over a copy of the sheet, and the coverage then says how much
//! of the result to keep.

use std::ops::Range;

use skia_safe as sk;
use viewroot_display_list::{IPoint, IRect, Size};

use super::blend::{self, Block, Order};
use crate::{
    canvas::{
        convert::{image_info, sk_irect, sk_matrix},
        coverage::{Coverage, TILE, tiles},
        mask::{Cover, Mask},
        pixels::{Pixel, Rows, Sheet, multiply},
        place::Place,
    },
    rects::RectExt,
};

/// Where colour comes from.
pub(super) enum Source<'a> {
    Color(Pixel),
    /// Pixels that lie on the device's, with an opacity.
    Pixels(Rows<'a>, Order, u8),
    /// A paint in local coordinates.
    Skia(sk::Paint),
}

/// Which pixels a source goes to.
#[derive(Clone, Copy)]
pub(super) enum Extent<'a> {
    /// All of the clip.
    Whole,
    Coverage(&'a Coverage),
    /// A mask with its corner at a device pixel.
    Mask(&'a Mask, IPoint),
}

impl Extent<'_> {
    fn area(self, clip: IRect) -> IRect {
        match self {
            Self::Whole => clip,
            Self::Coverage(coverage) => coverage.area.meet(clip),
            Self::Mask(mask, at) => IRect::from_size(mask.size()).moved(at.to_vector()).meet(clip),
        }
    }

    fn runs(self, area: IRect, run: &mut dyn FnMut(i32, Range<i32>, Cover<'_>)) {
        match self {
            Self::Whole => {
                area.y_range().for_each(|y| run(y, area.x_range(), Cover::Even(u8::MAX)))
            }
            Self::Coverage(coverage) => coverage.runs(area, run),
            Self::Mask(mask, at) => area.y_range().for_each(|y| {
                let covers =
                    &mask.row(y - at.y)[(area.min.x - at.x) as usize..][..area.width() as usize];
                run(y, area.x_range(), Cover::Each(covers));
            }),
        }
    }
}

/// The coverage of all the shapes that are clipped to, over the clip's rectangle.
pub(super) struct ClipMask {
    mask: Mask,
    origin: IPoint,
}

impl ClipMask {
    /// A clip that lets nothing through yet.
    pub(super) fn new(area: IRect) -> Self {
        Self { mask: Mask::new(area.size()), origin: area.min }
    }

    /// Lets through what both `coverage` and the `outer` clip do.
    pub(super) fn open(&mut self, coverage: &Coverage, outer: Option<&Self>, spare: &mut Vec<u8>) {
        let area = IRect::from_origin_and_size(self.origin, self.mask.size());
        coverage.runs(area, &mut |y, columns, cover| {
            let row = self.mask.row_mut(y - self.origin.y);
            let row = &mut row[(columns.start - self.origin.x) as usize..][..columns.len()];
            match Self::apply(outer, y, columns, cover, spare) {
                Cover::Even(cover) => row.fill(cover),
                Cover::Each(covers) => row.copy_from_slice(covers),
            }
        });
    }

    #[inline]
    fn apply<'a>(
        clip: Option<&'a Self>,
        y: i32,
        columns: Range<i32>,
        cover: Cover<'a>,
        spare: &'a mut Vec<u8>,
    ) -> Cover<'a> {
        let Some(Self { mask, origin }) = clip else { return cover };
        combine(
            &mask.row(y - origin.y)[(columns.start - origin.x) as usize..][..columns.len()],
            cover,
            spare,
        )
    }
}

fn combine<'a>(first: &'a [u8], second: Cover<'_>, spare: &'a mut Vec<u8>) -> Cover<'a> {
    spare.clear();
    match second {
        Cover::Even(u8::MAX) => return Cover::Each(first),
        Cover::Even(b) => spare.extend(first.iter().map(|&a| multiply(a, b))),
        Cover::Each(second) => {
            spare.extend(first.iter().zip(second).map(|(&a, &b)| multiply(a, b)))
        }
    }
    Cover::Each(spare)
}

/// Memory that composing needs, kept from one op to the next.
#[derive(Default)]
pub(super) struct Scratch {
    pub(super) covers: Vec<u8>,
    faded: Vec<u8>,
    tile: Vec<Pixel>,
}

/// The sheet being drawn on, and its clip.
pub(super) struct Composer<'a, 's> {
    pub(super) sheet: &'a mut Sheet<'s>,
    pub(super) clip: Option<&'a ClipMask>,
    pub(super) scratch: &'a mut Scratch,
}

impl Composer<'_, '_> {
    pub(super) fn fill(&mut self, place: &Place, extent: Extent<'_>, source: &Source<'_>) {
        let area = extent.area(place.clip);
        let is_plain = self.clip.is_none() && matches!(extent, Extent::Whole);
        let Self { sheet, clip, scratch } = self;
        match *source {
            _ if area.is_empty() => {}
            Source::Color(color) if is_plain => self.blend_color(area, color),
            Source::Pixels(rows, order, alpha) if is_plain => {
                self.blend_pixels(area, rows, order, alpha)
            }
            Source::Color(color) => extent.runs(area, &mut |y, columns, cover| {
                let cover = ClipMask::apply(*clip, y, columns.clone(), cover, &mut scratch.covers);
                blend::color(sheet.run(y, columns), color, cover);
            }),
            Source::Pixels(rows, order, alpha) => extent.runs(area, &mut |y, columns, cover| {
                let cover =
                    match ClipMask::apply(*clip, y, columns.clone(), cover, &mut scratch.covers) {
                        Cover::Even(cover) => Cover::Even(multiply(cover, alpha)),
                        Cover::Each(covers) => {
                            combine(covers, Cover::Even(alpha), &mut scratch.faded)
                        }
                    };
                blend::pixels(sheet.run(y, columns.clone()), rows.run(y, columns), order, cover);
            }),
            Source::Skia(ref paint) => {
                for tile in tiles(area.moved_back(place.offset), IPoint::zero()) {
                    self.shade(place, tile, area, extent, paint);
                }
            }
        }
    }

    /// Blends a colour over all of `area`, which must not be empty, whatever the clip.
    pub(super) fn blend_color(&mut self, area: IRect, color: Pixel) {
        match color {
            [.., u8::MAX] => blend::fill(Block::of(self.sheet, area), color),
            _ => blend::color_block(Block::of(self.sheet, area), color),
        }
    }

    /// The same for pixels.
    pub(super) fn blend_pixels(&mut self, area: IRect, rows: Rows<'_>, order: Order, alpha: u8) {
        let source = rows.starting_at(area.min).chunks(rows.stride);
        blend::pixel_block(Block::of(self.sheet, area), source, order, alpha);
    }

    /// Blends a colour through a glyph's mask.
    #[inline]
    pub(super) fn stamp(&mut self, place: &Place, mask: &Mask, at: IPoint, color: Pixel) {
        let own = IRect::from_size(mask.size()).moved(at.to_vector());
        if !own.touches(place.clip) {
            return;
        }
        // The padding covers nothing, so it may hang over the clip, but not over the sheet.
        let uncut = own.min.x >= place.clip.min.x && own.max.x <= place.clip.max.x;
        if !uncut || self.clip.is_some() || at.x + mask.stride() as i32 > self.sheet.area().max.x {
            return self.fill(place, Extent::Mask(mask, at), &Source::Color(color));
        }
        let (top, bottom) = (own.min.y.max(place.clip.min.y), own.max.y.min(place.clip.max.y));
        let rows = (top - at.y) as usize * mask.stride()..(bottom - at.y) as usize * mask.stride();
        let stride = self.sheet.stride();
        let target = self.sheet.starting_at(IPoint::new(at.x, top));
        blend::stamp(target, stride, &mask.bytes()[rows], mask.stride(), color);
    }

    /// Has Skia paint what `area` holds of one tile of the grid. The tile, not the area, fixes
    /// Skia's coordinates, so its rounding is the same however the area is cut.
    fn shade(
        &mut self,
        place: &Place,
        tile: IRect,
        area: IRect,
        extent: Extent<'_>,
        paint: &sk::Paint,
    ) {
        const STRIDE: usize = TILE as usize;
        let Self { sheet, clip, scratch } = self;
        let origin = tile.moved(place.offset).min;
        let area = tile.moved(place.offset).meet(area);
        let inside = area.moved_back(origin.to_vector());
        if scratch.tile.is_empty() {
            scratch.tile = vec![[0; 4]; STRIDE * STRIDE];
        }
        for y in area.y_range() {
            let row = sheet.rows().run(y, area.x_range());
            let start = (y - origin.y) as usize * STRIDE + inside.min.x as usize;
            scratch.tile[start..][..row.len()].copy_from_slice(row);
        }
        let info = image_info(Size::splat(TILE), sk::ColorType::BGRA8888);
        if let Some(canvas) =
            sk::Canvas::from_raster_direct(&info, scratch.tile.as_flattened_mut(), None, None)
        {
            canvas.clip_irect(sk_irect(inside), None);
            canvas.translate((-tile.min.x as f32, -tile.min.y as f32));
            canvas.concat(&sk_matrix(&place.transform.unwrap_or_default())).draw_paint(paint);
        }
        let painted = Rows { data: &scratch.tile, stride: STRIDE, origin };
        extent.runs(area, &mut |y, columns, cover| {
            let cover = ClipMask::apply(*clip, y, columns.clone(), cover, &mut scratch.covers);
            blend::mix(sheet.run(y, columns.clone()), painted.run(y, columns), cover);
        });
    }
}
