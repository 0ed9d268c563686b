//! Which pixels a shape or a shadow covers, worked out with no regard to the clip.
//!
//! An upright rounded rectangle is drawn small, once, and stretched through its middle. Anything
//! else is drawn in tiles that are fixed to the shape, so only those in view are ever made.

use std::{cell::LazyCell, ops::Range, sync::Arc};

use skia_safe as sk;
use viewroot_display_list::{
    IPoint, IRect, Point, Rect, RoundRect, ShadowLayer, Shape, Size, Stroke, Vector, kurbo::PathEl,
    round_out,
};

use super::{
    caches::{Caches, Digest},
    convert::{is_sane, set_stroke, sk_matrix, sk_path, sk_rrect},
    mask::{Cover, Mask},
    place::Place,
};
use crate::rects::{Offset, RectExt};

/// The side of a tile, in pixels.
pub(super) const TILE: i32 = 256;
/// A stretched mask that would be larger than this is drawn in tiles instead.
const MAX_PATCH_PIXELS: u64 = 1 << 20;
/// Skia blurs no more widely than about this.
const MAX_SIGMA: f32 = 128.0;

/// A mask laid over device pixels. If `area` is larger than the mask, the mask's middle row and
/// column repeat to fill it.
pub(crate) struct Coverage {
    pub(super) mask: Arc<Mask>,
    pub(super) area: IRect,
}

impl Coverage {
    /// The pixel whose row and column repeat.
    pub(super) fn middle(&self) -> IPoint {
        (self.mask.size() / 2).to_vector().to_point()
    }

    /// Calls `run` for each run of pixels in `clip`, with its row and columns.
    pub(super) fn runs(&self, clip: IRect, run: &mut dyn FnMut(i32, Range<i32>, Cover<'_>)) {
        let (clip, IRect { min, max }) = (clip.meet(self.area), self.area);
        let (size, middle) = (self.mask.size(), self.middle());
        // Where the mask would start if it were pushed into the far corner.
        let far = max - size.to_vector();
        let cut = |from: i32, to: i32| from.max(clip.min.x)..to.min(clip.max.x);
        let (left, between, right) = match far.x == min.x {
            true => (cut(min.x, max.x), 0..0, 0..0),
            false => {
                let (start, end) = (min.x + middle.x, far.x + middle.x);
                (cut(min.x, start), cut(start, end), cut(end, max.x))
            }
        };
        for y in clip.y_range() {
            let row =
                self.mask.row(y.saturating_sub(min.y).min(middle.y).max(y.saturating_sub(far.y)));
            for (columns, origin) in [(&left, min.x), (&right, far.x)] {
                if !columns.is_empty() {
                    let bytes = &row[(columns.start - origin) as usize..][..columns.len()];
                    run(y, columns.clone(), Cover::Each(bytes));
                }
            }
            if !between.is_empty() && row[middle.x as usize] > 0 {
                run(y, between.clone(), Cover::Even(row[middle.x as usize]));
            }
        }
    }
}

/// Takes the pieces of a shape's coverage, which do not overlap.
pub(super) type Sink<'a> = &'a mut dyn FnMut(&Coverage);

/// How an outline becomes coverage.
#[derive(Clone, Copy)]
pub(super) struct Pen<'a> {
    pub(super) stroke: Option<&'a Stroke>,
    pub(super) anti_alias: bool,
    /// The standard deviation of a blur, in device pixels.
    pub(super) sigma: f32,
}

impl Pen<'_> {
    pub(super) const FILL: Self = Self { stroke: None, anti_alias: true, sigma: 0.0 };

    fn digest(&self) -> Digest {
        let mut digest = Digest::default();
        digest.add((self.anti_alias, self.sigma.to_bits(), self.stroke.is_some()));
        if let Some(stroke) = self.stroke {
            digest.add((stroke.cap, stroke.join)).floats(&[stroke.width, stroke.miter_limit]);
            if let Some(dash) = &stroke.dash {
                digest.floats(&dash.intervals).floats(&[dash.phase]);
            }
        }
        digest
    }

    /// The area to fill for `path`, which is to be drawn through `matrix`.
    fn outline(&self, path: sk::Path, matrix: &sk::Matrix) -> sk::Path {
        let Some(stroke) = self.stroke else { return path };
        let (mut paint, mut outline) = (sk::Paint::default(), sk::PathBuilder::new());
        set_stroke(&mut paint, stroke);
        sk::path_utils::fill_path_with_paint(&path, &paint, &mut outline, None, *matrix);
        outline.detach()
    }

    /// The pixels `area` of a filled path.
    fn rasterize(&self, path: &sk::Path, area: IRect) -> Mask {
        let mut paint = sk::Paint::default();
        paint.set_anti_alias(self.anti_alias);
        paint.set_mask_filter(sk::MaskFilter::blur(sk::BlurStyle::Normal, self.sigma, false));
        let mask = Mask::draw(area.size(), |canvas| {
            canvas.translate((-area.min.x as f32, -area.min.y as f32)).draw_path(path, &paint);
        });
        if mask.is_even() { mask.cropped(IRect::from_size(Size::splat(1))) } else { mask }
    }
}

/// The coverage of `shape`, whose ink lies within `bounds`.
pub(super) fn of_shape(
    caches: &Caches,
    place: &Place,
    shape: &Shape,
    bounds: Rect,
    pen: Pen<'_>,
    sink: Sink<'_>,
) {
    if let Some(coverage) = patch(caches, place, shape, pen) {
        return sink(&coverage);
    }
    of_path(caches, place, digest(shape), &|| sk_path(shape), bounds, pen, sink);
}

pub(super) fn of_shadow(caches: &Caches, place: &Place, layer: &ShadowLayer, sink: Sink<'_>) {
    let sigma = (layer.sigma * least_scale(place, layer.bounds())).clamp(0.0, MAX_SIGMA);
    let pen = Pen { sigma, ..Pen::FILL };
    if sigma.is_finite() {
        of_shape(caches, place, &Shape::RoundRect(layer.shape), layer.bounds(), pen, sink);
    }
}

/// The coverage of the path that `identity` stands for, in tiles.
pub(super) fn of_path(
    caches: &Caches,
    place: &Place,
    identity: u64,
    path: &dyn Fn() -> sk::Path,
    bounds: Rect,
    pen: Pen<'_>,
    sink: Sink<'_>,
) {
    let transform = place.transform.unwrap_or_default();
    let ink = round_out(place.rect_on_grid(bounds));
    let digest = pen.digest().add((identity, ink)).floats(&transform.to_rows()).finish();
    let outline = LazyCell::new(|| {
        let matrix = sk_matrix(&transform);
        pen.outline(path(), &matrix).try_make_transform(&matrix).unwrap_or_default()
    });
    // A small shape is one tile. A large one uses the grid's, whose corners `f32` holds exactly.
    let anchor = if ink.width().max(ink.height()) <= TILE { ink.min } else { IPoint::zero() };
    for tile in tiles(place.clip.moved_back(place.offset).meet(ink), anchor) {
        let tile = tile.meet(ink);
        let mask = caches.mask((digest, tile.min), || pen.rasterize(&outline, tile));
        if mask.size() != Size::splat(1) || mask.row(0)[0] > 0 {
            sink(&Coverage { mask, area: tile.moved(place.offset) });
        }
    }
}

/// The tiles that `area` touches, of a grid with a corner at `anchor`.
pub(super) fn tiles(area: IRect, anchor: IPoint) -> impl Iterator<Item = IRect> {
    let starts = |range: Range<i32>, anchor: i32| {
        let first = range.start - (range.start - anchor).rem_euclid(TILE);
        (first..if range.is_empty() { first } else { range.end }).step_by(TILE as usize)
    };
    starts(area.y_range(), anchor.y).flat_map(move |y| {
        let tile = move |x| IRect::from_origin_and_size(IPoint::new(x, y), Size::splat(TILE));
        starts(area.x_range(), anchor.x).map(tile)
    })
}

/// The coverage of an upright rounded rectangle, as a mask of its corners. Its size and its
/// whole-pixel position are not part of the key, so a list of like rows shares one mask.
fn patch(caches: &Caches, place: &Place, shape: &Shape, pen: Pen<'_>) -> Option<Coverage> {
    let round = match shape {
        Shape::Rect(rect) => RoundRect::new(*rect, 0.0),
        Shape::RoundRect(round) => *round,
        _ => return None,
    };
    let scale = place.upright_scale()?;
    let bare = pen.stroke.is_none() && round.radii == [0.0; 4];
    let similar = scale.x == scale.y && scale.x > 0.0;
    let rect = place.rect_on_grid(round.rect);
    let dashed = pen.stroke.is_some_and(|stroke| stroke.dash.is_some());
    if !(bare || similar) || dashed || rect.is_empty() || !is_sane(rect) {
        return None;
    }
    let radii = round.radii.map(|radius| (radius * scale.x).max(0.0));
    let stroke = pen.stroke.cloned().map(|mut stroke| {
        stroke.width = stroke.drawn_width() * scale.x;
        stroke
    });
    let pen = Pen { stroke: stroke.as_ref(), ..pen };
    let reach = (stroke.as_ref().map_or(0.0, |stroke| stroke.width / 2.0) + 3.0 * pen.sigma).ceil();
    // The middle must be this far from each side for no corner or blur to reach it.
    let margin = f64::from(radii.into_iter().fold(0.0, f32::max) + reach + 2.0);

    let (rect, corner) = (rect.to_f64(), rect.min.floor());
    let cut = (rect.size().to_vector() - euclid::Vector2D::splat(2.0 * margin))
        .floor()
        .max(euclid::Vector2D::zero());
    let small = euclid::Box2D::new(rect.min, rect.max - cut)
        .translate(-corner.to_f64().to_vector())
        .to_f32();
    let area = round_out(small.inflate(reach, reach));
    if !(1..=MAX_PATCH_PIXELS).contains(&area.pixels()) {
        return None;
    }
    let small = RoundRect { rect: small, radii };
    let key = pen.digest().floats(&edges(small.rect)).floats(&radii).finish();
    let mask = caches.mask((key, IPoint::zero()), || {
        let path = sk::Path::rrect(sk_rrect(&small), None);
        pen.rasterize(&pen.outline(path, sk::Matrix::i()), area)
    });
    let corner = Offset::new(corner.x as i32, corner.y as i32);
    let area = IRect::new(area.min, area.max + cut.to_i32()).moved(corner).moved(place.offset);
    Some(Coverage { mask, area })
}

/// The least that distances from the sides of `bounds` are stretched. A blur scaled by this stays
/// inside its bounds however they are squashed.
fn least_scale(place: &Place, bounds: Rect) -> f32 {
    if let Some(scale) = place.upright_scale() {
        return scale.x.abs().min(scale.y.abs());
    }
    let Rect { min, max } = bounds;
    let at = |corner: Point| {
        let step =
            |by: Vector| Some(place.point_on_grid(corner + by)? - place.point_on_grid(corner)?);
        let (x, y) = (step(Vector::new(1.0, 0.0))?, step(Vector::new(0.0, 1.0))?);
        Some(x.cross(y).abs() / x.length().max(y.length()))
    };
    let corners = [min, Point::new(max.x, min.y), max, Point::new(min.x, max.y)];
    corners.into_iter().map(|corner| at(corner).unwrap_or(0.0)).fold(f32::MAX, f32::min)
}

fn edges(Rect { min, max }: Rect) -> [f32; 4] {
    [min.x, min.y, max.x, max.y]
}

fn digest(shape: &Shape) -> u64 {
    let mut digest = Digest::default();
    digest.add(std::mem::discriminant(shape)).floats(&edges(shape.bounds()));
    match shape {
        Shape::RoundRect(round) => digest.floats(&round.radii),
        Shape::Line(from, to) => digest.floats(&[from.x, from.y, to.x, to.y]),
        Shape::Path(path) => {
            for element in path.curves().elements() {
                let points = match *element {
                    PathEl::MoveTo(to) | PathEl::LineTo(to) => [to; 3],
                    PathEl::QuadTo(a, to) => [a, to, to],
                    PathEl::CurveTo(a, b, to) => [a, b, to],
                    PathEl::ClosePath => Default::default(),
                };
                let points = points.map(|point| [point.x as f32, point.y as f32]);
                digest.add(std::mem::discriminant(element)).floats(points.as_flattened());
            }
            digest.add(path.fill_rule())
        }
        _ => &mut digest,
    }
    .finish()
}
