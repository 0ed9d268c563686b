//! Draws glyphs: from cached bitmaps, or from their outlines when they are huge or in perspective.

use skia_safe as sk;
use viewroot_display_list::{Glyph, GlyphStyle, IPoint, Image, Paint, Rect, Transform, rect};

use super::{
    caches::Caches,
    compose::{Composer, Extent},
    glyphs::{GlyphBitmap, Strike, UPRIGHT, is_colored, style_digest},
    raster::{Pen, cover_path},
    shade::Source,
    shadow::{BlurMask, Stretched},
    shapes::draw_image,
};
use crate::{
    canvas::{Glyphs, Place, is_sane},
    skia::{blurring, sk_font},
};

/// The em at which a large colour glyph is drawn before it is stretched. Noto's bitmaps are about this.
const PICTURE_EM: f32 = 128.0;

/// What the glyphs of one run are drawn with.
pub(super) struct Text<'a, 's> {
    pub(super) composer: Composer<'a, 's>,
    pub(super) caches: &'a Caches,
    pub(super) place: &'a Place,
    pub(super) paint: &'a Paint,
    pub(super) source: &'a Source<'a>,
}

impl Text<'_, '_> {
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
                    self.composer.draw_mask(place, mask, (pixel + *corner).to_point(), self.source);
                }
                GlyphBitmap::Colored(image, corner) => {
                    let place = Place { offset: pixel, ..Place::new(place.clip) };
                    self.draw_picture(&place, image, image.bounds().translate(corner.to_f32()));
                }
            }
        });
    }

    fn draw_large(&mut self, &Glyphs { run, origin, sigma }: &Glyphs<'_>) {
        let Some(font) = sk_font(run.style()) else { return };
        for &Glyph { id, position } in run.glyphs() {
            let glyph = Glyph { id, position: origin + position.to_vector() };
            if sigma == 0.0 && is_colored(&font, id) {
                self.draw_large_picture(run.style(), glyph);
            } else if let Some(outline) = font.get_path(id) {
                self.draw_outline(run.style(), glyph, &outline, sigma);
            }
        }
    }

    fn draw_outline(&mut self, style: &GlyphStyle, glyph: Glyph, outline: &sk::Path, sigma: f32) {
        let Some(outline) = outline.try_make_offset(glyph.position.to_tuple()) else { return };
        let &sk::Rect { left, top, right, bottom } = outline.bounds();
        let bounds = rect(left, top, right, bottom).inflate(3.0 * sigma, 3.0 * sigma);
        let Some(place) = narrowed(self.place, bounds) else { return };
        let mut digest = style_digest(style);
        digest.add(glyph.id).floats(&[glyph.position.x, glyph.position.y, sigma]);
        if sigma > 0.0 {
            let draw = |canvas: &sk::Canvas| _ = canvas.draw_path(&outline, &blurring(sigma));
            let blur =
                self.caches.shadows.get(digest.finish(), || BlurMask::draw(bounds, sigma, draw));
            return Stretched::not(&blur).draw(&mut self.composer, &place, self.source);
        }
        for tile in &cover_path(self.caches, &place, digest, &|| outline.clone(), bounds, Pen::FILL)
        {
            self.composer.fill(&place, Extent::Coverage(tile), self.source);
        }
    }

    fn draw_large_picture(&mut self, style: &GlyphStyle, glyph: Glyph) {
        let (mut place, scale) = (*self.place, style.size / PICTURE_EM);
        let moved = Transform::translation(glyph.position.to_vector());
        place.concat(&Transform::scale(scale, scale).then(&moved));
        let style = GlyphStyle { size: PICTURE_EM, ..style.clone() };
        let (caches, only) = (self.caches, std::iter::once((glyph.id, IPoint::zero())));
        caches.glyphs.for_each(&Strike::new(&style, UPRIGHT, 0.0), only, |bitmap, _| {
            let GlyphBitmap::Colored(image, corner) = bitmap else { return };
            let target = image.bounds().translate(corner.to_f32());
            if let Some(place) = narrowed(&place, target) {
                self.draw_picture(&place, image, target);
            }
        });
    }

    fn draw_picture(&mut self, place: &Place, image: &Image, target: Rect) {
        let rects = [image.bounds(), target];
        draw_image(&mut self.composer, self.caches, place, image, rects, self.paint);
    }
}

/// The place for something within `bounds`, unless none of it can show.
fn narrowed(place: &Place, bounds: Rect) -> Option<Place> {
    is_sane(bounds).then(|| place.within(bounds)).filter(|place| !place.clip.is_empty())
}
