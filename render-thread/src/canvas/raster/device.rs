//! The stack of layers and clips that ops are drawn through.

use std::sync::Arc;

use viewroot_display_list::{Color, GlyphRun, IRect, Image, Paint, Point, Rect, Shape};

use super::{
    blend::{self, Block, Order},
    compose::{ClipMask, Composer, Extent, Scratch, Source},
    shapes::{draw_image, fill_shape, with_source},
    text::Text,
};
use crate::canvas::{
    caches::Caches,
    convert::blends_plainly,
    coverage::{self, Coverage, Pen},
    device::Device,
    patches::{Filling, Patches},
    pixels::{Pixels, Rows, Sheet, multiply, premultiply},
    place::Place,
};

enum Pushed<'a> {
    Clip(ClipMask),
    /// The sheet under a layer, and how the layer goes back on it.
    Layer(Sheet<'a>, Paint),
}

pub(crate) struct Raster<'a> {
    /// The innermost layer, or the pixels themselves.
    sheet: Sheet<'a>,
    stack: Vec<Pushed<'a>>,
    scratch: Scratch,
    caches: Arc<Caches>,
}

impl<'a> Raster<'a> {
    pub(in crate::canvas) fn new(sheet: Sheet<'a>, caches: Arc<Caches>) -> Self {
        Self { sheet, stack: Vec::new(), scratch: Scratch::default(), caches }
    }

    /// A copy of the pixels under every open layer.
    pub(crate) fn snapshot(&self) -> Image {
        let under = self.stack.iter().find_map(|pushed| match pushed {
            Pushed::Layer(under, _) => Some(under),
            Pushed::Clip(_) => None,
        });
        let sheet = under.unwrap_or(&self.sheet);
        sheet.rows().to_image(sheet.area().size())
    }

    /// Blends `pixels`, whose corner is at the place's offset.
    pub(in crate::canvas) fn draw_pixels(
        &mut self,
        place: &Place,
        pixels: &Pixels,
        patches: Option<&Patches>,
        alpha: u8,
    ) {
        let rows = Rows { origin: place.offset.to_point(), ..pixels.rows() };
        let (mut composer, whole) = (self.parts().0, Source::Pixels(rows, Order::Bgra, alpha));
        // Under a clip's coverage, a colour that has been faded first would round differently.
        let Some(patches) = patches.filter(|_| composer.clip.is_none()) else {
            return composer.fill(place, Extent::Whole, &whole);
        };
        for (area, filling) in patches.within(place.clip, place.offset) {
            match filling {
                Filling::Flat([0, 0, 0, 0]) => {}
                Filling::Flat(color) => {
                    composer.blend_color(area, color.map(|part| multiply(part, alpha)))
                }
                Filling::Varied(rows) => composer.blend_pixels(area, rows, Order::Bgra, alpha),
            }
        }
    }

    #[inline]
    fn parts(&mut self) -> (Composer<'_, 'a>, &Caches) {
        let clip = match self.stack.last() {
            Some(Pushed::Clip(clip)) => Some(clip),
            _ => None,
        };
        (Composer { sheet: &mut self.sheet, clip, scratch: &mut self.scratch }, &self.caches)
    }
}

impl Device for Raster<'_> {
    fn push_clip(&mut self, place: &Place, shape: &Shape) {
        let mut clip = ClipMask::new(place.clip);
        let (outer, caches) = self.parts();
        coverage::of_shape(caches, place, shape, shape.bounds(), Pen::FILL, &mut |coverage| {
            clip.open(coverage, outer.clip, &mut outer.scratch.covers);
        });
        self.stack.push(Pushed::Clip(clip));
    }

    fn push_layer(&mut self, area: IRect, paint: &Paint) {
        let under = std::mem::replace(&mut self.sheet, Sheet::transparent(area));
        self.stack.push(Pushed::Layer(under, paint.clone()));
    }

    fn pop(&mut self) {
        let Some(Pushed::Layer(under, paint)) = self.stack.pop() else { return };
        let layer = std::mem::replace(&mut self.sheet, under);
        let place = Place { offset: layer.area().min.to_vector(), ..Place::new(layer.area()) };
        if blends_plainly(&paint) {
            let source = Source::Pixels(layer.rows(), Order::Bgra, paint.color.alpha());
            self.parts().0.fill(&place, Extent::Whole, &source);
        } else {
            let image = layer.rows().to_image(layer.area().size());
            self.draw_image(&place, &image, image.bounds(), image.bounds(), &paint);
        }
    }

    fn clear(&mut self, area: IRect, color: Color) {
        blend::fill(Block::of(&mut self.sheet, area), premultiply(color));
    }

    fn draw_shape(&mut self, place: &Place, shape: &Shape, paint: &Paint) {
        let (mut composer, caches) = self.parts();
        with_source(paint, |source| fill_shape(&mut composer, caches, place, shape, paint, source));
    }

    fn draw_coverage(&mut self, place: &Place, coverage: &Coverage, color: Color) {
        self.parts().0.fill(place, Extent::Coverage(coverage), &Source::Color(premultiply(color)));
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

    fn draw_glyphs(&mut self, place: &Place, run: &GlyphRun, origin: Point, paint: &Paint) {
        let (composer, caches) = self.parts();
        with_source(paint, |source| {
            Text { composer, caches, place, paint, source }.draw(run, origin);
        });
    }
}
