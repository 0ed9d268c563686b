//! Draws a blurred mask at any size, as a nine-patch, and through any transform.

use std::ops::Range;

use fearless_simd::{Level, Simd, dispatch, f32x16, i32x16, prelude::*};
use viewroot_display_list::{Axis, IPoint, IRect, Rect, irect, round_out};

use super::{blur_mask::BlurMask, scanline::Scanline};
use crate::{
    canvas::Place,
    rects::{Offset, RectExt},
    software::{
        blend::Cover,
        blit::{Blitter, FillArea},
        raster::CoverRect,
        shade::Source,
        strided::Strided,
    },
};

/// How many pixels are sampled at once.
const STEP: usize = 16;

/// A mask, with one row and one column repeated to make it larger.
pub(in crate::software) struct StretchedMask<'a> {
    pub(super) blur: &'a BlurMask,
    /// The local pixel whose row and column repeat, and how many more times they do.
    pub(super) stretch_at: IPoint,
    pub(super) extra: Offset,
    /// A local rectangle in which nothing need be drawn.
    pub(super) hidden: Rect,
}

impl<'a> StretchedMask<'a> {
    /// The mask as it is.
    pub(in crate::software) fn unstretched(blur: &'a BlurMask) -> Self {
        Self { blur, stretch_at: blur.origin, extra: Offset::zero(), hidden: Rect::zero() }
    }

    pub(in crate::software) fn draw(
        &self,
        blitter: &mut Blitter<'_, '_>,
        place: &Place,
        source: &Source<'_>,
    ) {
        let hidden = round_out(self.hidden.round_in()).moved(place.offset);
        let mut fill =
            |covered: CoverRect<'_>| blitter.fill(place, FillArea::Rect(covered), source);
        if place.transform.is_some() || self.blur.pixel_size != 1.0 {
            return self.for_each_sampled_run(place, fill);
        }
        self.for_each_patch(place, |covered| {
            for part in covered.area.subtract(hidden) {
                if let Some(part) = covered.within(part) {
                    fill(part);
                }
            }
        });
    }

    /// The nine patches, when the mask's pixels are the device's.
    fn for_each_patch(&self, place: &Place, mut draw: impl FnMut(CoverRect<'_>)) {
        let BlurMask { mask, origin, .. } = self.blur;
        let size = mask.size();
        let stretch_at = (self.stretch_at - *origin).min(size.to_vector() - Offset::one());
        let to_device = |area: IRect| area.moved(origin.to_vector()).moved(place.offset);
        for rows in thirds(size.height, stretch_at.y, self.extra.y) {
            for columns in thirds(size.width, stretch_at.x, self.extra.x) {
                let area = to_device(irect(
                    columns.range.start,
                    rows.range.start,
                    columns.range.end,
                    rows.range.end,
                ));
                let Strided { data, stride } =
                    mask.rows().skip(columns.source as usize, rows.source as usize);
                let stride = if rows.repeats { 0 } else { stride };
                if !area.overlaps(place.clip) {
                    continue;
                }
                if !columns.repeats {
                    draw(CoverRect { area, cover: Cover::PerPixel(Strided { data, stride }) });
                } else if rows.repeats {
                    draw(CoverRect { area, cover: Cover::Uniform(data[0]) });
                } else {
                    for (y, &cover) in area.y_range().zip(data.iter().step_by(stride)) {
                        let area = irect(area.min.x, y, area.max.x, y + 1);
                        draw(CoverRect { area, cover: Cover::Uniform(cover) });
                    }
                }
            }
        }
    }

    /// Runs of the clip's pixels, each with the mask's value at the point that it stands for.
    fn for_each_sampled_run(&self, place: &Place, mut draw: impl FnMut(CoverRect<'_>)) {
        let Some(to_local) = place.transform.unwrap_or_default().inverse() else { return };
        let BlurMask { mask, origin, pixel_size } = self.blur;
        let size = mask.size().to_f32() * *pixel_size + self.extra.to_f32().to_size();
        let bounds = Rect::from_origin_and_size(origin.to_f32(), size);
        let clip = place.clip.moved_back(place.offset);
        let mut covers = vec![0; (clip.width() as usize).next_multiple_of(STEP)];
        for y in clip.y_range() {
            let row = Scanline::new(&to_local, y);
            let in_mask = row.columns_in(bounds, clip.x_range());
            let hidden = row.columns_in(self.hidden, in_mask.clone());
            for columns in [in_mask.start..hidden.start, hidden.end..in_mask.end] {
                let steps = &mut covers.as_chunks_mut().0[..columns.len().div_ceil(STEP)];
                dispatch!(Level::new(), simd => self.sample(simd, &row, columns.start, steps));
                let area = irect(columns.start, y, columns.end, y + 1).moved(place.offset);
                draw(CoverRect {
                    area,
                    cover: Cover::PerPixel(Strided { data: &covers, stride: 0 }),
                });
            }
        }
    }

    /// Fills `steps` from column `left` of `row` on, interpolating between the four nearest pixels.
    #[inline(always)]
    fn sample<S: Simd>(&self, simd: S, row: &Scanline, left: i32, steps: &mut [[u8; STEP]]) {
        let Strided { data, stride } = self.blur.mask.rows();
        for (index, covers) in steps.iter_mut().enumerate() {
            let (x, y) = row.points(simd, left + (index * STEP) as i32);
            let (x, right) = self.split(x, Axis::Horizontal);
            let (y, down) = self.split(y, Axis::Vertical);
            // Each square of four bytes is gathered into one lane.
            let mut squares = (y * stride as i32 + x).to_array();
            for square in &mut squares {
                let (upper, lower) = (*square as usize, *square as usize + stride);
                *square = i32::from_le_bytes([
                    data[upper],
                    data[upper + 1],
                    data[lower],
                    data[lower + 1],
                ]);
            }
            let squares = i32x16::load_array(simd, squares);
            let upper = (squares & 0xff) * (256 - right) + ((squares >> 8) & 0xff) * right;
            let lower = ((squares >> 16) & 0xff) * (256 - right) + ((squares >> 24) & 0xff) * right;
            let mixed = (upper * (256 - down) + lower * down + 0x8000) >> 16;
            for (cover, mixed) in covers.iter_mut().zip(mixed.to_array()) {
                *cover = mixed as u8;
            }
        }
    }

    /// The mask's pixel at or before each local position, and the weight of the next in 256ths.
    #[inline(always)]
    fn split<S: Simd>(&self, at: f32x16<S>, axis: Axis) -> (i32x16<S>, i32x16<S>) {
        let BlurMask { mask, origin, pixel_size } = self.blur;
        let stretch_at = axis.pick(self.stretch_at.x, self.stretch_at.y) as f32 + 0.5;
        let extra = axis.pick(self.extra.x, self.extra.y) as f32;
        let unstretched = at.min((at - extra).max(stretch_at));
        let in_mask =
            (unstretched - axis.pick(origin.x, origin.y) as f32) * (256.0 / pixel_size) - 128.0;
        let last = axis.pick(mask.size().width, mask.size().height) - 1;
        let fixed = in_mask.to_int::<i32x16<S>>().max(0).min(last * 256 - 1);
        (fixed >> 8, fixed & 0xff)
    }
}

/// One of the three parts of a side of a stretched mask.
struct Third {
    range: Range<i32>,
    /// Where in the mask it starts.
    source: i32,
    /// Whether it repeats that one pixel.
    repeats: bool,
}

fn thirds(length: i32, stretch_at: i32, extra: i32) -> [Third; 3] {
    [
        Third { range: 0..stretch_at, source: 0, repeats: false },
        Third { range: stretch_at..stretch_at + extra, source: stretch_at, repeats: true },
        Third { range: stretch_at + extra..length + extra, source: stretch_at, repeats: false },
    ]
}
