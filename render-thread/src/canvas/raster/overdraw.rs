//! The device that counts how often each pixel is drawn.

use viewroot_display_list::{Color, GlyphRun, IRect, Image, Paint, Point, Rect, Shape};

use super::{
    compose::{Composer, Extent, Scratch, Source},
    shapes::fill_shape,
};
use crate::canvas::{
    caches::Caches,
    coverage::Coverage,
    device::Device,
    pixels::{Pixels, Sheet},
    place::Place,
};

/// With no alpha it hides nothing, so blending it adds one to the pixel, read as a `u32`.
const ONE: Source<'_> = Source::Color([1, 0, 0, 0]);

/// A shape counts where it covers at least half of a pixel. Text counts over its ink rectangle, and
/// a clip by its bounds, since that is the work that a device does for them.
pub(crate) struct Overdraw<'a> {
    sheet: Sheet<'a>,
    scratch: Scratch,
    caches: &'a Caches,
}

impl<'a> Overdraw<'a> {
    pub(crate) fn new(sheet: Sheet<'a>, caches: &'a Caches) -> Self {
        Self { sheet, scratch: Scratch::default(), caches }
    }

    /// The count for each pixel, by rows, of new pixels that this device has drawn on.
    pub(crate) fn counts(pixels: &Pixels) -> impl Iterator<Item = u32> {
        pixels
            .rows()
            .data
            .iter()
            .take(pixels.size().area() as usize)
            .map(|&pixel| u32::from_le_bytes(pixel))
    }

    fn composer(&mut self) -> Composer<'_, 'a> {
        Composer { sheet: &mut self.sheet, clip: None, scratch: &mut self.scratch }
    }

    fn count(&mut self, area: IRect) {
        self.composer().fill(&Place::new(area), Extent::Whole, &ONE);
    }
}

impl Device for Overdraw<'_> {
    fn push_clip(&mut self, _: &Place, _: &Shape) {}

    /// Blending a layer back draws its pixels once more.
    fn push_layer(&mut self, area: IRect, _: &Paint) {
        self.count(area);
    }

    fn pop(&mut self) {}

    fn clear(&mut self, area: IRect, _: Color) {
        self.count(area);
    }

    fn draw_shape(&mut self, place: &Place, shape: &Shape, paint: &Paint) {
        let caches = self.caches;
        fill_shape(&mut self.composer(), caches, place, shape, paint, &ONE);
    }

    fn draw_coverage(&mut self, place: &Place, coverage: &Coverage, _: Color) {
        self.count(coverage.area.intersection(&place.clip).unwrap_or_default());
    }

    fn draw_image(&mut self, place: &Place, _: &Image, _: Rect, target: Rect, _: &Paint) {
        self.draw_shape(place, &Shape::Rect(target), &Paint::default());
    }

    fn draw_glyphs(&mut self, place: &Place, run: &GlyphRun, origin: Point, _: &Paint) {
        self.draw_shape(place, &Shape::Rect(run.ink_bounds(origin)), &Paint::default());
    }
}
