//! The device that draws on pixels in memory: its layers and clips.

use std::sync::Arc;

use viewroot_display_list::{Color, IRect, Image, Paint, Rect, Shape, Timestamp};

use super::{
    blend::{Block, Order},
    caches::Caches,
    compose::{ClipCoverage, Composer, Extent},
    pixels::{Pixel, PixelBuffer, Rows, Sheet, premultiply},
    raster::{Pen, Piece, cover_shape},
    shade::Source,
    shadow::draw_shadow,
    shapes::{draw_image, fill_shape},
    text::Text,
};
use crate::{
    canvas::{Clip, Device, DeviceCanvas, Glyphs, Place, ShadowCaster},
    skia::blends_plainly,
};

/// A canvas on pixels in memory.
pub(crate) type SoftCanvas<'a> = DeviceCanvas<SoftDevice<'a>>;

/// What an open layer goes back onto, and how.
struct Underlay<'a> {
    sheet: Sheet<'a>,
    clips: Clips,
    paint: Paint,
}

/// The coverage of the shapes that are clipped to.
#[derive(Default)]
struct Clips {
    ids: Vec<u64>,
    coverage: Vec<ClipCoverage>,
    /// How many of them apply. The rest are kept in case a later op needs them again.
    count: usize,
}

pub(crate) struct SoftDevice<'a> {
    /// The innermost layer, or the pixels themselves.
    sheet: Sheet<'a>,
    clips: Clips,
    underlays: Vec<Underlay<'a>>,
    scratch: Vec<Pixel>,
    pub(super) caches: Arc<Caches>,
}

impl<'a> SoftCanvas<'a> {
    pub(crate) fn on_sheet(sheet: Sheet<'a>, caches: &Arc<Caches>, time: Timestamp) -> Self {
        let area = sheet.area();
        let device = SoftDevice {
            sheet,
            clips: Clips::default(),
            underlays: Vec::new(),
            scratch: Vec::new(),
            caches: Arc::clone(caches),
        };
        Self::new(device, area, time)
    }

    /// Blends kept pixels with their corner at the origin. The canvas must not be transformed.
    pub(crate) fn draw_pixels(&mut self, pixels: &PixelBuffer, opacity: f32) {
        if let Some(place) = self.begin_op(Rect::from_size(pixels.size().to_f32())) {
            let alpha = self.faded(&Paint::opacity(opacity)).color.alpha();
            let rows = Rows { origin: place.offset.to_point(), ..pixels.rows() };
            self.device.blend_pixels(&place, rows, alpha);
        }
    }
}

impl<'a> SoftDevice<'a> {
    /// A copy of the pixels under every open layer.
    pub(crate) fn snapshot(&self) -> Image {
        let sheet = self.underlays.first().map_or(&self.sheet, |underlay| &underlay.sheet);
        sheet.rows().to_image(sheet.area().size())
    }

    /// Blends `rows` over all of the place's clip.
    fn blend_pixels(&mut self, place: &Place, rows: Rows<'_>, alpha: u8) {
        let (mut composer, _) = self.parts();
        let source = Source::Pixels(rows, Order::Bgra, alpha);
        composer.fill(place, Extent::Piece(Piece::solid(place.clip)), &source);
    }

    #[inline]
    fn parts(&mut self) -> (Composer<'_, 'a>, &Caches) {
        let clips = &self.clips.coverage[..self.clips.count];
        (Composer { sheet: &mut self.sheet, clips, scratch: &mut self.scratch }, &self.caches)
    }
}

impl Device for SoftDevice<'_> {
    #[inline]
    fn set_clips(&mut self, _: IRect, clips: &[&Clip]) {
        let Clips { ids, coverage, count } = &mut self.clips;
        *count = clips.len();
        for (index, Clip { id, place, shape, .. }) in clips.iter().enumerate() {
            if ids.get(index) != Some(id) {
                ids.truncate(index);
                ids.push(*id);
                coverage.truncate(index);
                coverage.push(cover_shape(&self.caches, place, shape, shape.bounds(), Pen::FILL));
            }
        }
    }

    fn push_layer(&mut self, place: &Place, paint: &Paint) {
        let sheet = std::mem::replace(&mut self.sheet, Sheet::transparent(place.clip));
        let clips = std::mem::take(&mut self.clips);
        self.underlays.push(Underlay { sheet, clips, paint: paint.clone() });
    }

    fn pop_layer(&mut self) {
        let Some(Underlay { sheet, clips, paint }) = self.underlays.pop() else { return };
        let layer = std::mem::replace(&mut self.sheet, sheet);
        self.clips = clips;
        let place = Place { offset: layer.area().min.to_vector(), ..Place::new(layer.area()) };
        if blends_plainly(&paint) {
            self.blend_pixels(&place, layer.rows(), paint.color.alpha());
        } else {
            let image = layer.rows().to_image(layer.area().size());
            self.draw_image(&place, &image, image.bounds(), image.bounds(), &paint);
        }
    }

    fn is_opaque(&self, area: IRect) -> bool {
        let row = |y| self.sheet.rows().run(y, area.x_range());
        area.y_range().all(|y| row(y).iter().all(|&[.., alpha]| alpha == u8::MAX))
    }

    fn clear(&mut self, area: IRect, color: Color) {
        Block::of(&mut self.sheet, area).fill(premultiply(color));
    }

    fn draw_shape(&mut self, place: &Place, shape: &Shape, paint: &Paint) {
        let Some(source) = Source::of_paint(place, paint) else { return };
        let (mut composer, caches) = self.parts();
        fill_shape(&mut composer, caches, place, shape, paint, &source);
    }

    fn draw_shadow(&mut self, place: &Place, caster: &ShadowCaster<'_>) {
        let (mut composer, caches) = self.parts();
        draw_shadow(&mut composer, caches, place, caster);
    }

    fn draw_image(
        &mut self,
        place: &Place,
        image: &Image,
        source: Rect,
        target: Rect,
        paint: &Paint,
    ) {
        let (mut composer, caches) = self.parts();
        draw_image(&mut composer, caches, place, image, [source, target], paint);
    }

    fn draw_glyphs(&mut self, place: &Place, glyphs: &Glyphs<'_>, paint: &Paint) {
        let Some(source) = &Source::of_paint(place, paint) else { return };
        let (composer, caches) = self.parts();
        Text { composer, caches, place, paint, source }.draw(glyphs);
    }
}
