//! Shadows, from masks that are blurred once in the caster's own coordinates.
//!
//! Blurring is dear, and a blur has no detail to lose. So when the caster turns or grows, the same
//! mask is sampled through its transform. A rounded rectangle's is made small and stretched through
//! its middle, so cards of any size share one.

use std::ops::Range;

use fearless_simd::{Level, Simd, dispatch, f32x16, i32x16, prelude::*};
use skia_safe as sk;
use viewroot_display_list::{
    Axis, Color, IPoint, IRect, Path, Rect, RoundRect, Shadow, Shape, Transform, Vector, irect,
    round_out,
};

use super::{
    blend::{Cover, Grid},
    caches::Caches,
    compose::{Composer, Extent},
    pixels::premultiply,
    raster::{Mask, Piece, digest},
    shade::Source,
};
use crate::{
    canvas::{Place, ShadowCaster},
    rects::{Offset, RectExt},
    skia::{draw_blurred_shadow, sk_path},
};

/// A mask that would have more pixels than this, or a wider blur, is made at a smaller scale.
const MAX_PIXELS: f32 = (1 << 20) as f32;
const MAX_SIGMA: f32 = 32.0;
/// How many pixels are sampled at once.
const STEP: usize = 16;
/// How far in from a rounded corner the largest upright rectangle starts, in radii.
const CORNER_INSET: f32 = 1.0 - std::f32::consts::FRAC_1_SQRT_2;

/// Something blurred, in local coordinates.
pub(super) struct BlurMask {
    /// Its outermost pixels are blank.
    mask: Mask,
    /// Where its corner is.
    origin: IPoint,
    /// How many local pixels one of its own spans.
    span: f32,
}

impl BlurMask {
    /// `draw` blurs within `bounds`, by no more than `sigma`.
    pub(super) fn draw(bounds: Rect, sigma: f32, draw: impl FnOnce(&sk::Canvas)) -> Self {
        let longest = bounds.width().max(bounds.height());
        let span = (bounds.area() / MAX_PIXELS).sqrt().max(longest / 4096.0);
        let span = span.max(sigma / MAX_SIGMA).max(1.0);
        let area = round_out(bounds.inflate(2.0 * span, 2.0 * span));
        let size = (area.size().to_f32() / span).ceil().to_i32().max((2, 2).into());
        let mask = Mask::draw(size, |canvas| {
            canvas.clip_irect(sk::IRect::new(1, 1, size.width - 1, size.height - 1), None);
            canvas.scale((span.recip(), span.recip()));
            draw(canvas.translate((-area.min.x as f32, -area.min.y as f32)));
        });
        Self { mask, origin: area.min, span }
    }

    pub(super) fn cost(&self) -> usize {
        self.mask.cost()
    }
}

/// A mask, with one row and one column repeated to make it larger.
pub(super) struct Stretched<'a> {
    blur: &'a BlurMask,
    /// The local pixel whose row and column repeat, and how many more times they do.
    seam: IPoint,
    extra: Offset,
    /// A local rectangle in which nothing need be drawn.
    hidden: Rect,
}

pub(super) fn draw_shadow(
    composer: &mut Composer<'_, '_>,
    caches: &Caches,
    place: &Place,
    &ShadowCaster { shadow, path, is_opaque }: &ShadowCaster<'_>,
) {
    let shadow = Shadow { z: in_steps(shadow.z), ..shadow };
    let RoundRect { rect, radii } = shadow.caster;
    let radius = radii.into_iter().fold(0.0, f32::max);
    // Further than this from every side, no corner or blur is felt.
    let reach = shadow.bounds().max.y - rect.max.y;
    let margin = Vector::splat((radius + reach + 2.0).ceil());
    let spare = (rect.size().to_vector() - margin * 2.0).floor().max(Vector::zero());
    let extra = if path.is_none() { spare } else { Vector::zero() };

    let small = RoundRect { rect: Rect::new(rect.min, rect.max - extra), radii };
    let outline = path.map_or(Shape::RoundRect(small), |path| Shape::Path(path.clone()));
    let key = digest(&outline).floats(&[shadow.z]).finish();
    let blur =
        caches.shadows.get(key, || blur(Shadow { caster: small, opacity: 1.0, ..shadow }, path));

    let inset = radius * CORNER_INSET + 2.0 / place.least_scale(rect.center());
    let stretched = Stretched {
        blur: &blur,
        seam: round_out(rect.translate(margin)).min,
        extra: extra.to_i32(),
        hidden: if is_opaque { rect.inflate(-inset, -inset) } else { Rect::zero() },
    };
    let color = premultiply(Color::BLACK.faded(shadow.opacity));
    stretched.draw(composer, place, &Source::Color(color));
}

/// Rounds a height down to one of 32 between each power of two and the next, which changes no pixel by
/// more than a level. Views that rise and fall then meet the same masks again.
fn in_steps(z: f32) -> f32 {
    const DROPPED_BITS: u32 = f32::MANTISSA_DIGITS - 1 - 5;
    f32::from_bits(z.to_bits() >> DROPPED_BITS << DROPPED_BITS)
}

/// The ambient and the spot shadow in one mask.
fn blur(shadow: Shadow, path: Option<&Path>) -> BlurMask {
    let [_, spot] = shadow.layers();
    let path = path.map(|path| sk_path(&Shape::Path(path.clone())));
    BlurMask::draw(shadow.bounds(), spot.sigma, |canvas| {
        draw_blurred_shadow(canvas, &shadow, path.as_ref())
    })
}

impl<'a> Stretched<'a> {
    /// The mask as it is.
    pub(super) fn not(blur: &'a BlurMask) -> Self {
        Self { blur, seam: blur.origin, extra: Offset::zero(), hidden: Rect::zero() }
    }

    pub(super) fn draw(&self, composer: &mut Composer<'_, '_>, place: &Place, source: &Source<'_>) {
        let hidden = round_out(self.hidden.round_in()).moved(place.offset);
        let mut fill = |piece: Piece<'_>| composer.fill(place, Extent::Piece(piece), source);
        if place.transform.is_some() || self.blur.span != 1.0 {
            return self.for_each_sampled_run(place, fill);
        }
        self.for_each_patch(place, |piece| {
            for part in piece.area.subtract(hidden) {
                piece.within(part).into_iter().for_each(&mut fill);
            }
        });
    }

    /// The nine patches, when the mask's pixels are the device's.
    fn for_each_patch(&self, place: &Place, mut draw: impl FnMut(Piece<'_>)) {
        let BlurMask { mask, origin, .. } = self.blur;
        let size = mask.size();
        let seam = (self.seam - *origin).min(size.to_vector() - Offset::one());
        let to_device = |area: IRect| area.moved(origin.to_vector()).moved(place.offset);
        for (rows, top, repeats_row) in thirds(size.height, seam.y, self.extra.y) {
            for (columns, left, repeats_column) in thirds(size.width, seam.x, self.extra.x) {
                let area = to_device(irect(columns.start, rows.start, columns.end, rows.end));
                let Grid { data, stride } = mask.rows().skip(left as usize, top as usize);
                let stride = if repeats_row { 0 } else { stride };
                if !area.overlaps(place.clip) {
                    continue;
                } else if !repeats_column {
                    draw(Piece { area, cover: Cover::Each(Grid { data, stride }) });
                } else if repeats_row {
                    draw(Piece { area, cover: Cover::Even(data[0]) });
                } else {
                    for (y, &cover) in area.y_range().zip(data.iter().step_by(stride)) {
                        let area = irect(area.min.x, y, area.max.x, y + 1);
                        draw(Piece { area, cover: Cover::Even(cover) });
                    }
                }
            }
        }
    }

    /// Runs of the clip's pixels, each with the mask's value at the point that it stands for.
    fn for_each_sampled_run(&self, place: &Place, mut draw: impl FnMut(Piece<'_>)) {
        let Some(to_local) = place.transform.unwrap_or_default().inverse() else { return };
        let BlurMask { mask, origin, span } = self.blur;
        let size = mask.size().to_f32() * *span + self.extra.to_f32().to_size();
        let bounds = Rect::from_origin_and_size(origin.to_f32(), size);
        let clip = place.clip.moved_back(place.offset);
        let mut covers = vec![0; (clip.width() as usize).next_multiple_of(STEP)];
        for y in clip.y_range() {
            let row = Scanline::new(&to_local, y);
            let inked = row.columns_in(bounds, clip.x_range());
            let hidden = row.columns_in(self.hidden, inked.clone());
            for columns in [inked.start..hidden.start, hidden.end..inked.end] {
                let steps = &mut covers.as_chunks_mut().0[..columns.len().div_ceil(STEP)];
                dispatch!(Level::new(), simd => self.sample(simd, &row, columns.start, steps));
                let area = irect(columns.start, y, columns.end, y + 1).moved(place.offset);
                draw(Piece { area, cover: Cover::Each(Grid { data: &covers, stride: 0 }) });
            }
        }
    }

    /// Fills `steps` from column `left` of `row` on, interpolating between the four nearest pixels.
    #[inline(always)]
    fn sample<S: Simd>(&self, simd: S, row: &Scanline, left: i32, steps: &mut [[u8; STEP]]) {
        let Grid { data, stride } = self.blur.mask.rows();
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
        let BlurMask { mask, origin, span } = self.blur;
        let seam = axis.pick(self.seam.x, self.seam.y) as f32 + 0.5;
        let extra = axis.pick(self.extra.x, self.extra.y) as f32;
        let unstretched = at.min((at - extra).max(seam));
        let in_mask = (unstretched - axis.pick(origin.x, origin.y) as f32) * (256.0 / span) - 128.0;
        let last = axis.pick(mask.size().width, mask.size().height) - 1;
        let fixed = in_mask.to_int::<i32x16<S>>().max(0).min(last * 256 - 1);
        (fixed >> 8, fixed & 0xff)
    }
}

/// A side of a stretched mask, in three parts: each part's place, where in the mask it starts, and
/// whether it repeats that one pixel.
fn thirds(length: i32, seam: i32, extra: i32) -> [(Range<i32>, i32, bool); 3] {
    [
        (0..seam, 0, false),
        (seam..seam + extra, seam, true),
        (seam + extra..length + extra, seam, false),
    ]
}

/// The centres of one row of grid pixels, in homogeneous local coordinates.
struct Scanline {
    /// At column 0, and the step from one column to the next.
    start: [f32; 3],
    step: [f32; 3],
}

impl Scanline {
    fn new(to_local: &Transform, y: i32) -> Self {
        let matrix = to_local.to_rows();
        let (rows, _) = matrix.as_chunks::<3>();
        let start = std::array::from_fn(|at| {
            let [along_x, along_y, constant] = rows[at];
            along_x * 0.5 + along_y * (y as f32 + 0.5) + constant
        });
        Self { start, step: std::array::from_fn(|at| rows[at][0]) }
    }

    /// The local x and y of some pixels, from column `left` on.
    #[inline(always)]
    fn points<S: Simd>(&self, simd: S, left: i32) -> (f32x16<S>, f32x16<S>) {
        let columns = (i32x16::from_fn(simd, |lane| lane as i32) + left).to_float::<f32x16<S>>();
        let w = columns * self.step[2] + self.start[2];
        let x = columns * self.step[0] + self.start[0];
        let y = columns * self.step[1] + self.start[1];
        (x / w, y / w)
    }

    /// Those of `columns` whose points are in `rect`; if none, an empty range at their end.
    fn columns_in(&self, rect: Rect, columns: Range<i32>) -> Range<i32> {
        let (mut first, mut end) = (columns.start, columns.end);
        let sides = [
            (0, rect.min.x, 1.0),
            (0, rect.max.x, -1.0),
            (1, rect.min.y, 1.0),
            (1, rect.max.y, -1.0),
        ];
        for (axis, edge, inwards) in sides {
            // A point is inside this side if `depth + slope * x` is above zero.
            let depth = (self.start[axis] - edge * self.start[2]) * inwards;
            let slope = (self.step[axis] - edge * self.step[2]) * inwards;
            let crossing = first_column_from(-depth / slope);
            if slope > 0.0 {
                first = first.max(crossing);
            } else if slope < 0.0 {
                end = end.min(crossing);
            } else if depth <= 0.0 {
                end = first;
            }
        }
        if first < end && !rect.is_empty() { first..end } else { columns.end..columns.end }
    }
}

/// Rounds up. Unlike `f32::ceil`, it needs no call into the maths library.
#[inline]
fn first_column_from(x: f32) -> i32 {
    (x as i32).saturating_add(i32::from((x as i32 as f32) < x))
}
