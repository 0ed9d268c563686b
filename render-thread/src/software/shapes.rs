//! Turns shapes and images into coverage and a source of colour.

use viewroot_display_list::{IRect, Image, Paint, Rect, Shape, Transform, round_out};

use super::{
    blend::ChannelOrder,
    blit::{Blitter, FillArea},
    caches::Caches,
    raster::{CoverRect, RasterStyle, cover_shape},
    shade::{SkiaShading, Source},
    view::PixelView,
};
use crate::{canvas::Place, skia::blends_plainly};

/// Puts `source` where `shape` is, filled or stroked as `paint` says.
pub(super) fn fill_shape(
    blitter: &mut Blitter<'_, '_>,
    caches: &Caches,
    place: &Place,
    shape: &Shape,
    paint: &Paint,
    source: &Source<'_>,
) {
    if let (Shape::Rect(rect), None) = (shape, &paint.stroke)
        && let Some(pixels) = place.whole_pixels(*rect, !paint.anti_alias)
    {
        return blitter.fill(place, FillArea::Rect(CoverRect::solid(pixels)), source);
    }
    let style = RasterStyle { stroke: paint.stroke.as_ref(), anti_alias: paint.anti_alias };
    for tile in &cover_shape(&caches.coverage, place, shape, shape.ink_bounds(paint), style) {
        blitter.fill(place, FillArea::Coverage(tile), source);
    }
}

pub(super) fn draw_image(
    blitter: &mut Blitter<'_, '_>,
    caches: &Caches,
    place: &Place,
    image: &Image,
    source: Rect,
    target: Rect,
    paint: &Paint,
) {
    let colors = unstretched(place, image, source, target, paint)
        .or_else(|| stretched(place, image, source, target, paint));
    if let Some(colors) = colors {
        let edges = Paint::default().with_anti_alias(paint.anti_alias);
        fill_shape(blitter, caches, place, &Shape::Rect(target), &edges, &colors);
    }
}

/// The image's own pixels, if each lands on one of the device's.
fn unstretched<'a>(
    place: &Place,
    image: &'a Image,
    source: Rect,
    target: Rect,
    paint: &Paint,
) -> Option<Source<'a>> {
    let part = round_out(source);
    let is_one_to_one =
        place.transform.is_none() && part.to_f32() == source && source.size() == target.size();
    if !is_one_to_one || !blends_plainly(paint) {
        return None;
    }
    let pixels = place.whole_pixels(target, false)?;
    let (data, _) = image.premultiplied().as_chunks();
    let stride = image.size().width as usize;
    let rows = PixelView { data, stride, origin: pixels.min - part.min.to_vector() };
    Some(Source::Pixels(rows, ChannelOrder::Rgba, paint.color.alpha()))
}

fn stretched<'a>(
    place: &Place,
    image: &'a Image,
    source: Rect,
    target: Rect,
    paint: &Paint,
) -> Option<Source<'a>> {
    let part: IRect = round_out(source);
    let scale =
        Transform::scale(source.width() / target.width(), source.height() / target.height());
    let to_part = Transform::translation(-target.min.to_vector())
        .then(&scale)
        .then(&Transform::translation(source.min - part.min.to_f32()));
    if paint.anti_alias
        && blends_plainly(paint)
        && let Some(colors) = Source::stretched(place, image, part, &to_part, paint.color.alpha())
    {
        return Some(colors);
    }
    SkiaShading::of_image(image, part, &to_part, paint).map(Source::Skia)
}
