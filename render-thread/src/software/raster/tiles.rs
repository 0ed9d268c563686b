//! A shape's coverage, in tiles that are fixed to the shape, so that only those in view are made.

use std::{cell::LazyCell, ops::Range};

use skia_safe as sk;
use smallvec::SmallVec;
use viewroot_display_list::{IPoint, IRect, Rect, Shape, Size, Stroke, kurbo::PathEl, round_out};

use super::{
    coverage::{Coverage, PlacedCoverage},
    fill::fill,
    mask::Mask,
};
use crate::{
    canvas::Place,
    rects::RectExt,
    skia::{set_stroke, sk_matrix, sk_path},
    software::cache::{Cache, Digest},
};

/// The side of a tile, in pixels.
const TILE: i32 = 2048;
/// The same for an edge that is not smoothed, whose coverage has a byte for every pixel.
const ALIASED_TILE: i32 = 256;

/// How an outline becomes coverage.
#[derive(Clone, Copy)]
pub(in crate::software) struct RasterStyle<'a> {
    pub(in crate::software) stroke: Option<&'a Stroke>,
    pub(in crate::software) anti_alias: bool,
}

impl RasterStyle<'_> {
    pub(in crate::software) const FILL: Self = Self { stroke: None, anti_alias: true };

    fn add_to(&self, digest: &mut Digest) {
        digest.add((self.anti_alias, self.stroke.is_some()));
        if let Some(stroke) = self.stroke {
            digest.add((stroke.cap, stroke.join)).floats(&[stroke.width, stroke.miter_limit]);
            if let Some(dash) = &stroke.dash {
                digest.floats(&dash.intervals).floats(&[dash.phase]);
            }
        }
    }

    /// The area to fill for `path`, which is to be drawn through `matrix`.
    fn outline(&self, path: sk::Path, matrix: &sk::Matrix) -> sk::Path {
        let Some(stroke) = self.stroke else { return path };
        let mut paint = sk::Paint::default();
        let mut outline = sk::PathBuilder::new();
        set_stroke(&mut paint, stroke);
        sk::path_utils::fill_path_with_paint(&path, &paint, &mut outline, None, *matrix);
        outline.detach()
    }

    /// The pixels `area` of a filled path, with their corner at the origin.
    fn rasterize(&self, path: &sk::Path, area: IRect) -> Coverage {
        if self.anti_alias {
            return fill(path, area);
        }
        Coverage::from(&Mask::draw(area.size(), |canvas| {
            canvas.translate((-area.min.x as f32, -area.min.y as f32));
            canvas.draw_path(path, &sk::Paint::default());
        }))
    }
}

/// The tiles of `shape` that touch the place's clip. Its ink lies within `bounds`.
pub(in crate::software) fn cover_shape(
    cache: &Cache<Coverage>,
    place: &Place,
    shape: &Shape,
    bounds: Rect,
    style: RasterStyle<'_>,
) -> SmallVec<[PlacedCoverage; 1]> {
    cover_path(cache, place, digest(shape), &|| sk_path(shape), bounds, style)
}

/// The same for the path that `digest` stands for.
pub(in crate::software) fn cover_path(
    cache: &Cache<Coverage>,
    place: &Place,
    mut digest: Digest,
    path: &dyn Fn() -> sk::Path,
    bounds: Rect,
    style: RasterStyle<'_>,
) -> SmallVec<[PlacedCoverage; 1]> {
    let transform = place.transform.unwrap_or_default();
    let ink = round_out(place.rect_on_grid(bounds));
    style.add_to(&mut digest);
    digest.floats(&transform.to_rows());
    let outline = LazyCell::new(|| {
        let matrix = sk_matrix(&transform);
        style.outline(path(), &matrix).try_make_transform(&matrix).unwrap_or_default()
    });
    let side = if style.anti_alias { TILE } else { ALIASED_TILE };
    // A small shape is one tile. A large one uses the grid's, whose corners `f32` holds exactly.
    let anchor = if ink.width().max(ink.height()) <= side { ink.min } else { IPoint::zero() };
    let cover = |tile: IRect| {
        let tile = tile.intersect(ink);
        let key = digest.clone().add(tile).finish();
        let coverage = cache.get(key, || style.rasterize(&outline, tile));
        let area = tile.moved(place.offset);
        PlacedCoverage { coverage, area, origin: area.min.to_vector() }
    };
    let wanted = place.clip.moved_back(place.offset).intersect(ink);
    tiles(wanted, anchor, side).map(cover).collect()
}

/// The tiles that `area` touches, of a grid with a corner at `anchor`.
pub(in crate::software) fn tiles(
    area: IRect,
    anchor: IPoint,
    side: i32,
) -> impl Iterator<Item = IRect> {
    let starts = move |range: Range<i32>, anchor: i32| {
        let first = range.start - (range.start - anchor).rem_euclid(side);
        let end = if range.is_empty() { first } else { range.end };
        (first..end).step_by(side as usize)
    };
    starts(area.y_range(), anchor.y).flat_map(move |y| {
        let tile = move |x| IRect::from_origin_and_size(IPoint::new(x, y), Size::splat(side));
        starts(area.x_range(), anchor.x).map(tile)
    })
}

/// Stands for the shape in a cache.
#[deny(clippy::wildcard_enum_match_arm, reason = "all of a new shape must be in its digest")]
pub(in crate::software) fn digest(shape: &Shape) -> Digest {
    let mut digest = Digest::default();
    let Rect { min, max } = shape.bounds();
    digest.add(std::mem::discriminant(shape)).floats(&[min.x, min.y, max.x, max.y]);
    match shape {
        Shape::RoundRect(round) => _ = digest.floats(&round.radii),
        Shape::Line(from, to) => _ = digest.floats(&[from.x, from.y, to.x, to.y]),
        Shape::Path(path) => {
            digest.add(path.fill_rule());
            for element in path.curves().elements() {
                let points: &[_] = match *element {
                    PathEl::MoveTo(to) | PathEl::LineTo(to) => &[to],
                    PathEl::QuadTo(control, to) => &[control, to],
                    PathEl::CurveTo(first, second, to) => &[first, second, to],
                    PathEl::ClosePath => &[],
                };
                digest.add(std::mem::discriminant(element));
                for point in points {
                    digest.add((point.x.to_bits(), point.y.to_bits()));
                }
            }
        }
        Shape::Rect(_) | Shape::Oval(_) | _ => {}
    }
    digest
}
