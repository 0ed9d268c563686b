//! The device that counts how often each pixel is drawn.

use viewroot_display_list::{Canvas, Color, IRect, Image, Paint, Rect, Shape};

use super::{
    blit::{Blitter, FillArea},
    buffer::PixelBuffer,
    caches::Caches,
    pixel::Pixel,
    raster::CoverRect,
    render_target::RenderTarget,
    shade::Source,
    shapes::fill_shape,
};
use crate::{
    canvas::{Clip, Device, DeviceCanvas, Glyphs, Place, ShadowCaster},
    replay::{LayerDevice, LayerJob, Replay},
};

/// With no alpha it hides nothing, so blending it adds one to the pixel, read as a `u32`.
const ONE: Source<'_> = Source::Color([1, 0, 0, 0]);

/// A shape counts where it covers at least half of a pixel. Text counts over its ink rectangle, and
/// a clip by its bounds, since that is the work that a device does for them.
pub(crate) struct Overdraw<'a> {
    render_target: RenderTarget<'a>,
    scratch: Vec<Pixel>,
    caches: &'a Caches,
}

impl<'a> Overdraw<'a> {
    pub(crate) fn new(render_target: RenderTarget<'a>, caches: &'a Caches) -> Self {
        Self { render_target, scratch: Vec::new(), caches }
    }

    /// The count for each pixel, by rows, of new pixels that this device has drawn on.
    pub(crate) fn counts(pixels: &PixelBuffer) -> impl Iterator<Item = u32> {
        let all = &pixels.view().data[..pixels.size().area() as usize];
        all.iter().map(|&pixel| u32::from_le_bytes(pixel))
    }

    fn blitter(&mut self) -> Blitter<'_, 'a> {
        Blitter { render_target: &mut self.render_target, clips: &[], scratch: &mut self.scratch }
    }

    fn count(&mut self, area: IRect) {
        self.blitter().fill(&Place::new(area), FillArea::Rect(CoverRect::solid(area)), &ONE);
    }
}

impl Device for Overdraw<'_> {
    fn set_clips(&mut self, _: IRect, _: &[&Clip]) {}

    /// Blending a layer back draws its pixels once more.
    fn push_layer(&mut self, place: &Place, _: &Paint) {
        self.count(place.clip);
    }

    fn pop_layer(&mut self) {}

    fn clear(&mut self, area: IRect, _: Color) {
        self.count(area);
    }

    fn draw_shape(&mut self, place: &Place, shape: &Shape, paint: &Paint) {
        let caches = self.caches;
        fill_shape(&mut self.blitter(), caches, place, shape, paint, &ONE);
    }

    fn draw_shadow(&mut self, place: &Place, _: &ShadowCaster<'_>) {
        self.count(place.clip);
    }

    fn draw_image(&mut self, place: &Place, _: &Image, _: Rect, target: Rect, _: &Paint) {
        self.draw_shape(place, &Shape::Rect(target), &Paint::default());
    }

    fn draw_glyphs(&mut self, place: &Place, glyphs: &Glyphs<'_>, _: &Paint) {
        let bounds = glyphs.run.ink_bounds(glyphs.origin);
        self.draw_shape(place, &Shape::Rect(bounds), &Paint::default());
    }
}

/// What a layer holds is not drawn again, so it counts once.
impl LayerDevice for Overdraw<'_> {
    fn draw_layer(_: &mut Replay<'_>, canvas: &mut DeviceCanvas<Self>, job: LayerJob<'_>) -> bool {
        canvas.draw_rect(job.output().to_f32(), &Paint::default());
        true
    }
}
