//! The device that draws on pixels in memory: its layers and clips.

use std::sync::Arc;

use viewroot_display_list::{Color, IRect, Image, Paint, Rect, Shape, Timestamp};

use super::{
    blend::{Block, ChannelOrder},
    blit::{Blitter, ClipCoverage, FillArea},
    buffer::PixelBuffer,
    caches::Caches,
    pixel::{Pixel, premultiply},
    raster::{CoverRect, RasterStyle, cover_shape},
    render_target::RenderTarget,
    shade::Source,
    shadow::draw_shadow,
    shapes::{draw_image, fill_shape},
    text::TextPainter,
    view::PixelView,
};
use crate::{
    canvas::{Clip, Device, DeviceCanvas, Glyphs, Place, ShadowCaster},
    skia::blends_plainly,
};

/// A canvas on pixels in memory.
pub(crate) type SoftCanvas<'a> = DeviceCanvas<SoftDevice<'a>>;

/// What an open layer goes back onto, and how.
struct SavedLayer<'a> {
    render_target: RenderTarget<'a>,
    clips: ClipCache,
    paint: Paint,
}

/// The coverage of the shapes that are clipped to.
#[derive(Default)]
struct ClipCache {
    ids: Vec<u64>,
    coverage: Vec<ClipCoverage>,
    /// How many of them apply. The rest are kept in case a later op needs them again.
    count: usize,
}

pub(crate) struct SoftDevice<'a> {
    /// The innermost layer, or the pixels themselves.
    render_target: RenderTarget<'a>,
    clips: ClipCache,
    saved_layers: Vec<SavedLayer<'a>>,
    scratch: Vec<Pixel>,
    pub(super) caches: Arc<Caches>,
}

impl<'a> SoftCanvas<'a> {
    pub(crate) fn for_render_target(
        render_target: RenderTarget<'a>,
        caches: &Arc<Caches>,
        time: Timestamp,
    ) -> Self {
        let area = render_target.area();
        let device = SoftDevice {
            render_target,
            clips: ClipCache::default(),
            saved_layers: Vec::new(),
            scratch: Vec::new(),
            caches: Arc::clone(caches),
        };
        Self::new(device, area, time)
    }

    /// Blends kept pixels with their corner at the origin. The canvas must not be transformed.
    pub(crate) fn draw_pixels(&mut self, pixels: &PixelBuffer, opacity: f32) {
        if let Some(place) = self.begin_op(Rect::from_size(pixels.size().to_f32())) {
            let alpha = self.faded(&Paint::opacity(opacity)).color.alpha();
            let rows = PixelView { origin: place.offset.to_point(), ..pixels.view() };
            self.device.blend_pixels(&place, rows, alpha);
        }
    }
}

impl<'a> SoftDevice<'a> {
    /// A copy of the pixels under every open layer.
    pub(crate) fn snapshot(&self) -> Image {
        let render_target = match self.saved_layers.first() {
            Some(outermost) => &outermost.render_target,
            None => &self.render_target,
        };
        render_target.view().to_image(render_target.area().size())
    }

    /// Blends `rows` over all of the place's clip.
    fn blend_pixels(&mut self, place: &Place, rows: PixelView<'_>, alpha: u8) {
        let (mut blitter, _) = self.blitter_and_caches();
        let source = Source::Pixels(rows, ChannelOrder::Bgra, alpha);
        blitter.fill(place, FillArea::Rect(CoverRect::solid(place.clip)), &source);
    }

    #[inline]
    fn blitter_and_caches(&mut self) -> (Blitter<'_, 'a>, &Caches) {
        let clips = &self.clips.coverage[..self.clips.count];
        let blitter =
            Blitter { render_target: &mut self.render_target, clips, scratch: &mut self.scratch };
        (blitter, &self.caches)
    }
}

impl Device for SoftDevice<'_> {
    #[inline]
    fn set_clips(&mut self, _: IRect, clips: &[&Clip]) {
        self.clips.count = clips.len();
        for (index, clip) in clips.iter().enumerate() {
            if self.clips.ids.get(index) == Some(&clip.id) {
                continue;
            }
            let Clip { id, place, shape, .. } = clip;
            let coverage =
                cover_shape(&self.caches.coverage, place, shape, shape.bounds(), RasterStyle::FILL);
            self.clips.ids.truncate(index);
            self.clips.ids.push(*id);
            self.clips.coverage.truncate(index);
            self.clips.coverage.push(coverage);
        }
    }

    fn push_layer(&mut self, place: &Place, paint: &Paint) {
        let render_target =
            std::mem::replace(&mut self.render_target, RenderTarget::transparent(place.clip));
        let clips = std::mem::take(&mut self.clips);
        self.saved_layers.push(SavedLayer { render_target, clips, paint: paint.clone() });
    }

    fn pop_layer(&mut self) {
        let Some(SavedLayer { render_target, clips, paint }) = self.saved_layers.pop() else {
            return;
        };
        let layer = std::mem::replace(&mut self.render_target, render_target);
        self.clips = clips;
        let place = Place { offset: layer.area().min.to_vector(), ..Place::new(layer.area()) };
        if blends_plainly(&paint) {
            self.blend_pixels(&place, layer.view(), paint.color.alpha());
        } else {
            let image = layer.view().to_image(layer.area().size());
            self.draw_image(&place, &image, image.bounds(), image.bounds(), &paint);
        }
    }

    fn is_opaque(&self, area: IRect) -> bool {
        let row = |y| self.render_target.view().run(y, area.x_range());
        area.y_range().all(|y| row(y).iter().all(|&[.., alpha]| alpha == u8::MAX))
    }

    fn clear(&mut self, area: IRect, color: Color) {
        Block::of(&mut self.render_target, area).fill(premultiply(color));
    }

    fn draw_shape(&mut self, place: &Place, shape: &Shape, paint: &Paint) {
        let Some(source) = Source::of_paint(place, paint) else { return };
        let (mut blitter, caches) = self.blitter_and_caches();
        fill_shape(&mut blitter, caches, place, shape, paint, &source);
    }

    fn draw_shadow(&mut self, place: &Place, caster: &ShadowCaster<'_>) {
        let (mut blitter, caches) = self.blitter_and_caches();
        draw_shadow(&mut blitter, &caches.shadows, place, caster);
    }

    fn draw_image(
        &mut self,
        place: &Place,
        image: &Image,
        source: Rect,
        target: Rect,
        paint: &Paint,
    ) {
        let (mut blitter, caches) = self.blitter_and_caches();
        draw_image(&mut blitter, caches, place, image, source, target, paint);
    }

    fn draw_glyphs(&mut self, place: &Place, glyphs: &Glyphs<'_>, paint: &Paint) {
        let Some(source) = &Source::of_paint(place, paint) else { return };
        let (blitter, caches) = self.blitter_and_caches();
        TextPainter { blitter, caches, place, paint, source }.draw(glyphs);
    }
}
