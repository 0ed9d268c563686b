//! Draws glyphs: from cached stamps, or from their outlines when they are huge or in perspective.

use viewroot_display_list::{
    Glyph, GlyphRun, GlyphStyle, IPoint, Image, Paint, Point, Transform, rect,
};

use super::{
    compose::{Composer, Extent, Source},
    shapes::draw_image,
};
use crate::{
    canvas::{
        caches::{Caches, Digest},
        convert::is_sane,
        coverage::{self, Pen},
        fonts::sk_font,
        glyphs::{Stamp, Strike, is_colored},
        place::Place,
    },
    rects::Offset,
};

/// The em at which a colour glyph is drawn before it is stretched. Noto's bitmaps are about this.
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
    pub(super) fn draw(mut self, run: &GlyphRun, origin: Point) {
        let (place, caches) = (self.place, self.caches);
        let Some(strike) = Strike::new(run.style(), place.transform.as_ref()) else {
            return run
                .glyphs()
                .iter()
                .for_each(|glyph| self.draw_large(run.style(), glyph, origin));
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
                    self.draw_picture(
                        &Place { offset: pixel, ..Place::new(place.clip) },
                        image,
                        *corner,
                    );
                }
            }
        });
    }

    fn draw_picture(&mut self, place: &Place, image: &Image, corner: Offset) {
        let rects = [image.bounds(), image.bounds().translate(corner.to_f32())];
        draw_image(&mut self.composer, self.caches, place, image, rects, self.paint);
    }

    fn draw_large(&mut self, style: &GlyphStyle, glyph: &Glyph, origin: Point) {
        let Some(font) = sk_font(style) else { return };
        let at = origin.to_vector() + glyph.position.to_vector();
        if is_colored(&font, glyph.id) {
            let (mut place, scale) = (*self.place, style.size / PICTURE_EM);
            place.concat(&Transform::scale(scale, scale).then(&Transform::translation(at)));
            let (style, caches) = (GlyphStyle { size: PICTURE_EM, ..style.clone() }, self.caches);
            let Some(strike) = Strike::new(&style, None) else { return };
            caches.glyphs.for_each(
                &strike,
                [(glyph.id, IPoint::zero())].into_iter(),
                |stamp, _| {
                    if let Stamp::Colored(image, corner) = stamp {
                        self.draw_picture(&place, image, *corner);
                    }
                },
            );
        } else if let Some(path) =
            font.get_path(glyph.id).and_then(|path| path.try_make_offset(at.to_tuple()))
        {
            let bounds = path.bounds();
            let bounds = rect(bounds.left, bounds.top, bounds.right, bounds.bottom);
            let mut identity = Digest::default();
            identity.add((style.font.id(), style.fake_bold, style.fake_italic, glyph.id));
            let identity = identity.floats(&[style.size, at.x, at.y]).finish();
            if is_sane(bounds) {
                coverage::of_path(
                    self.caches,
                    self.place,
                    identity,
                    &|| path.clone(),
                    bounds,
                    Pen::FILL,
                    &mut |coverage| {
                        self.composer.fill(self.place, Extent::Coverage(coverage), self.source);
                    },
                );
            }
        }
    }
}
