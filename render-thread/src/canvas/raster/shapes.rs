//! Turns shapes and images into coverage and a source of colour.

use skia_safe as sk;
use viewroot_display_list::{IRect, Image, Paint, Rect, Shape, round_out};

use super::{
    blend::Order,
    compose::{Composer, Extent, Source},
};
use crate::canvas::{
    caches::Caches,
    convert::{blends_plainly, borrow_image, sampling, sk_blending, sk_fill},
    coverage::{self, Pen},
    pixels::{Rows, premultiply},
    place::Place,
};

/// Calls `draw` with the paint's colours, unless its shader makes no sense.
#[inline]
pub(super) fn with_source(paint: &Paint, draw: impl FnOnce(&Source<'_>)) {
    if paint.shader.is_none() && blends_plainly(paint) {
        return draw(&Source::Color(premultiply(paint.color)));
    }
    // SAFETY: the image is the paint's, and the Skia paint is dropped before this returns.
    let lend = |image: &Image| unsafe { borrow_image(image, IRect::from_size(image.size())) };
    if let Some(paint) = sk_fill(paint, lend) {
        draw(&Source::Skia(paint));
    }
}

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
        let clip = pixels.intersection(&place.clip).unwrap_or_default();
        return composer.fill(&Place { clip, ..*place }, Extent::Whole, source);
    }
    let pen = Pen { stroke: paint.stroke.as_ref(), anti_alias: paint.anti_alias, sigma: 0.0 };
    coverage::of_shape(caches, place, shape, shape.ink_bounds(paint), pen, &mut |coverage| {
        composer.fill(place, Extent::Coverage(coverage), source);
    });
}

pub(super) fn draw_image(
    composer: &mut Composer<'_, '_>,
    caches: &Caches,
    place: &Place,
    image: &Image,
    [source, target]: [Rect; 2],
    paint: &Paint,
) {
    let part = round_out(source);
    let one_to_one =
        place.transform.is_none() && part.to_f32() == source && source.size() == target.size();
    if let Some(pixels) =
        place.whole_pixels(target, false).filter(|_| one_to_one && blends_plainly(paint))
    {
        let (data, stride) = (image.premultiplied().as_chunks().0, image.size().width as usize);
        let rows = Rows { data, stride, origin: pixels.min - part.min.to_vector() };
        let clip = pixels.intersection(&place.clip).unwrap_or_default();
        let source = Source::Pixels(rows, Order::Rgba, paint.color.alpha());
        return composer.fill(&Place { clip, ..*place }, Extent::Whole, &source);
    }
    let mut matrix = sk::Matrix::translate(target.min.to_tuple());
    matrix.pre_scale((target.width() / source.width(), target.height() / source.height()), None);
    matrix.pre_translate((part.min.to_f32() - source.min).to_tuple());
    // SAFETY: the shader and the paint that holds it are dropped before this returns.
    let pixels = unsafe { borrow_image(image, part) };
    if let Some(shader) = pixels.and_then(|pixels| pixels.to_shader(None, sampling(paint), &matrix))
    {
        let mut shaded = sk_blending(paint);
        shaded.set_shader(shader);
        let edges = Paint::default().with_anti_alias(paint.anti_alias);
        fill_shape(composer, caches, place, &Shape::Rect(target), &edges, &Source::Skia(shaded));
    }
}
