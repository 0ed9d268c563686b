//! Turns shapes and images into coverage and a source of colour.

use skia_safe as sk;
use viewroot_display_list::{IRect, Image, Paint, Rect, Shape, Transform, round_out};

use super::{
    blend::Order,
    caches::Caches,
    compose::{Composer, Extent},
    pixels::Rows,
    raster::{Pen, Piece, cover_shape},
    shade::Source,
};
use crate::{
    canvas::Place,
    skia::{blends_plainly, borrow_image, sampling, sk_blending, sk_matrix},
};

/// Puts `source` where `shape` is, filled or stroked as `paint` says.
pub(super) fn fill_shape(
    composer: &mut Composer<'_, '_>,
    caches: &Caches,
    place: &Place,
    shape: &Shape,
    paint: &Paint,
    source: &Source<'_>,
) {
    if let (Shape::Rect(rect), None) = (shape, &paint.stroke)
        && let Some(pixels) = place.whole_pixels(*rect, !paint.anti_alias)
    {
        return composer.fill(place, Extent::Piece(Piece::solid(pixels)), source);
    }
    let pen = Pen { stroke: paint.stroke.as_ref(), anti_alias: paint.anti_alias };
    for tile in &cover_shape(caches, place, shape, shape.ink_bounds(paint), pen) {
        composer.fill(place, Extent::Coverage(tile), source);
    }
}

pub(super) fn draw_image(
    composer: &mut Composer<'_, '_>,
    caches: &Caches,
    place: &Place,
    image: &Image,
    [source, target]: [Rect; 2],
    paint: &Paint,
) {
    let colors = unstretched(place, image, source, target, paint)
        .or_else(|| stretched(place, image, source, target, paint));
    if let Some(colors) = colors {
        let edges = Paint::default().with_anti_alias(paint.anti_alias);
        fill_shape(composer, caches, place, &Shape::Rect(target), &edges, &colors);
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
    let pixels =
        place.whole_pixels(target, false).filter(|_| is_one_to_one && blends_plainly(paint))?;
    let (data, stride) = (image.premultiplied().as_chunks().0, image.size().width as usize);
    let rows = Rows { data, stride, origin: pixels.min - part.min.to_vector() };
    Some(Source::Pixels(rows, Order::Rgba, paint.color.alpha()))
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
    // SAFETY: the source borrows the image for as long as it lives, and its Skia paint is only drawn
    // with, on canvases that keep nothing.
    let pixels: sk::Image = unsafe { borrow_image(image, part) }?;
    let mut shaded = sk_blending(paint);
    shaded.set_shader(pixels.to_shader(None, sampling(paint), &sk_matrix(&to_part.inverse()?))?);
    Some(Source::Skia(shaded))
}
