//! Draws glyphs: from cached bitmaps, or from their outlines when they are huge or in perspective.

use skia_safe as sk;
use viewroot_display_list::{Glyph, GlyphStyle, IPoint, Image, Paint, Rect, Transform, rect};

use super::{
    blit::{Blitter, FillArea},
    caches::Caches,
    glyphs::{GlyphBitmap, Strike, UPRIGHT, is_colored, style_digest},
    raster::{RasterStyle, cover_path},
    shade::Source,
    shadow::{BlurMask, StretchedMask},
    shapes::draw_image,
};
use crate::{
    canvas::{Glyphs, Place, is_sane},
    skia::{blurring, sk_font},
};

/// The em at which a large colour glyph is drawn before it is stretched. Noto's bitmaps are about this.
const COLORED_EM: f32 = 128.0;

/// What the glyphs of one run are drawn with.
pub(super) struct TextPainter<'a, 's> {
    pub(super) blitter: Blitter<'a, 's>,
    pub(super) caches: &'a Caches,
    pub(super) place: &'a Place,
    pub(super) paint: &'a Paint,
    pub(super) source: &'a Source<'a>,
}

impl TextPainter<'_, '_> {
    pub(super) fn draw(mut self, glyphs: &Glyphs<'_>) {
        match glyphs.bitmap_matrix(self.place) {
            Some(matrix) => self.draw_bitmaps(glyphs, matrix),
            None => self.draw_large(glyphs),
        }
    }

    fn draw_bitmaps(&mut self, glyphs: &Glyphs<'_>, matrix: [f32; 4]) {
        let (place, caches) = (self.place, self.caches);
        let strike = Strike::new(glyphs.run.style(), matrix, glyphs.sigma);
        caches.glyphs.for_each(&strike, glyphs.in_quarters(place), |bitmap, pixel| {
            let pixel = pixel + place.offset;
            match bitmap {
                GlyphBitmap::Blank => {}
                GlyphBitmap::Mask(mask, corner) => {
                    self.blitter.draw_mask(place, mask, (pixel + *corner).to_point(), self.source);
                }
                GlyphBitmap::Colored(image, corner) => {
                    let place = Place { offset: pixel, ..Place::new(place.clip) };
                    self.draw_colored(&place, image, image.bounds().translate(corner.to_f32()));
                }
            }
        });
    }

    fn draw_large(&mut self, &Glyphs { run, origin, sigma }: &Glyphs<'_>) {
        let Some(font) = sk_font(run.style()) else { return };
        for &Glyph { id, position } in run.glyphs() {
            let glyph = Glyph { id, position: origin + position.to_vector() };
            if sigma == 0.0 && is_colored(&font, id) {
                self.draw_large_colored(run.style(), glyph);
            } else if let Some(outline) = font.get_path(id) {
                self.draw_outline(run.style(), glyph, &outline, sigma);
            }
        }
    }

    fn draw_outline(&mut self, style: &GlyphStyle, glyph: Glyph, outline: &sk::Path, sigma: f32) {
        let Some(outline) = outline.try_make_offset(glyph.position.to_tuple()) else { return };
        let &sk::Rect { left, top, right, bottom } = outline.bounds();
        let bounds = rect(left, top, right, bottom).inflate(3.0 * sigma, 3.0 * sigma);
        let Some(place) = place_within(self.place, bounds) else { return };
        let mut digest = style_digest(style);
        digest.add(glyph.id).floats(&[glyph.position.x, glyph.position.y, sigma]);
        if sigma > 0.0 {
            let draw = |canvas: &sk::Canvas| _ = canvas.draw_path(&outline, &blurring(sigma));
            let blur =
                self.caches.shadows.get(digest.finish(), || BlurMask::draw(bounds, sigma, draw));
            return StretchedMask::unstretched(&blur).draw(&mut self.blitter, &place, self.source);
        }
        let path = || outline.clone();
        let tiles =
            cover_path(&self.caches.coverage, &place, digest, &path, bounds, RasterStyle::FILL);
        for tile in &tiles {
            self.blitter.fill(&place, FillArea::Coverage(tile), self.source);
        }
    }

    fn draw_large_colored(&mut self, style: &GlyphStyle, glyph: Glyph) {
        let mut place = *self.place;
        let scale = style.size / COLORED_EM;
        let moved = Transform::translation(glyph.position.to_vector());
        place.concat(&Transform::scale(scale, scale).then(&moved));
        let style = GlyphStyle { size: COLORED_EM, ..style.clone() };
        let caches = self.caches;
        let strike = Strike::new(&style, UPRIGHT, 0.0);
        let one_glyph = std::iter::once((glyph.id, IPoint::zero()));
        caches.glyphs.for_each(&strike, one_glyph, |bitmap, _| {
            let GlyphBitmap::Colored(image, corner) = bitmap else { return };
            let target = image.bounds().translate(corner.to_f32());
            if let Some(place) = place_within(&place, target) {
                self.draw_colored(&place, image, target);
            }
        });
    }

    fn draw_colored(&mut self, place: &Place, image: &Image, target: Rect) {
        draw_image(
            &mut self.blitter,
            self.caches,
            place,
            image,
            image.bounds(),
            target,
            self.paint,
        );
    }
}

/// The place for something within `bounds`, unless none of it can show.
fn place_within(place: &Place, bounds: Rect) -> Option<Place> {
    if !is_sane(bounds) {
        return None;
    }
    let place = place.within(bounds);
    (!place.clip.is_empty()).then_some(place)
}
