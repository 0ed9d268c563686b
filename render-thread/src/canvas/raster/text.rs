//! Draws glyphs: from cached stamps, or from their outlines when they are huge or in perspective.

use viewroot_display_list::{Glyph, GlyphRun, Image, Paint, Point, Rect};

use super::{
    compose::{Composer, Extent, Source},
    shapes::draw_image,
};
use crate::canvas::{
    caches::Caches,
    glyphs::{Stamp, Strike},
    large_glyphs::{self, LargeGlyph},
    place::Place,
};

/// What the glyphs of one run are drawn with.
pub(super) struct Text<'a, 's> {
    pub(super) composer: Composer<'a, 's>,
    pub(super) caches: &'a Caches,
    pub(super) place: &'a Place,
    pub(super) paint: &'a Paint,
    pub(super) source: &'a Source<'a>,
}

impl Text<'_, '_> {
    pub(super) fn draw(mut self, run: &GlyphRun, origin: Point) {
        let (place, caches) = (self.place, self.caches);
        let Some(strike) = Strike::new(run.style(), place.transform.as_ref()) else {
            let glyphs = large_glyphs::of_run(caches, place, run, origin);
            return glyphs.into_iter().for_each(|glyph| self.draw_large(glyph));
        };
        let placed = |glyph: &Glyph| Some((glyph.id, strike.quarters(place, origin, glyph)?));
        caches.glyphs.for_each(&strike, run.glyphs().iter().filter_map(placed), |stamp, pixel| {
            let pixel = pixel + place.offset;
            match (stamp, self.source) {
                (Stamp::Blank, _) => {}
                (Stamp::Mask(mask, corner), Source::Color(color)) => {
                    self.composer.stamp(place, mask, (pixel + *corner).to_point(), *color);
                }
                (Stamp::Mask(mask, corner), source) => {
                    self.composer.fill(
                        place,
                        Extent::Mask(mask, (pixel + *corner).to_point()),
                        source,
                    );
                }
                (Stamp::Colored(image, corner), _) => {
                    let place = Place { offset: pixel, ..Place::new(place.clip) };
                    self.draw_picture(&place, image, image.bounds().translate(corner.to_f32()));
                }
            }
        });
    }

    fn draw_picture(&mut self, place: &Place, image: &Image, target: Rect) {
        let rects = [image.bounds(), target];
        draw_image(&mut self.composer, self.caches, place, image, rects, self.paint);
    }

    fn draw_large(&mut self, glyph: LargeGlyph) {
        match glyph {
            LargeGlyph::Picture(place, image, target) => self.draw_picture(&place, &image, target),
            LargeGlyph::Outline(place, outline) => {
                outline.cover(self.caches, &place, &mut |coverage| {
                    self.composer.fill(&place, Extent::Coverage(coverage), self.source);
                })
            }
        }
    }
}
