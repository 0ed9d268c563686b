//! Glyphs that are too large to keep, or in perspective, as outlines and stretched pictures.

use skia_safe as sk;
use viewroot_display_list::{
    Glyph, GlyphRun, GlyphStyle, IPoint, Image, Point, Rect, Transform, rect,
};

use super::{
    caches::{Caches, Digest},
    convert::is_sane,
    coverage::{self, Pen, Sink},
    fonts::sk_font,
    glyphs::{Stamp, Strike, is_colored},
    place::Place,
};

/// The em at which a colour glyph is drawn before it is stretched. Noto's bitmaps are about this.
const PICTURE_EM: f32 = 128.0;

/// One glyph, with the place to draw it, whose clip is not empty.
pub(super) enum LargeGlyph {
    Outline(Place, Outline),
    /// A colour glyph's pixels, and the rectangle that they fill.
    Picture(Place, Image, Rect),
}

pub(super) struct Outline {
    path: sk::Path,
    bounds: Rect,
    identity: u64,
}

impl Outline {
    pub(super) fn cover(&self, caches: &Caches, place: &Place, sink: Sink<'_>) {
        let path = || self.path.clone();
        coverage::of_path(caches, place, self.identity, &path, self.bounds, Pen::FILL, sink);
    }
}

/// The glyphs of `run` that can show.
pub(super) fn of_run(
    caches: &Caches,
    place: &Place,
    run: &GlyphRun,
    origin: Point,
) -> Vec<LargeGlyph> {
    let (style, Some(font)) = (run.style(), sk_font(run.style())) else { return Vec::new() };
    let convert = |&Glyph { id, position }: &Glyph| {
        let glyph = Glyph { id, position: origin + position.to_vector() };
        match is_colored(&font, id) {
            true => picture(caches, place, style, glyph),
            false => outline(&font, place, style, glyph),
        }
    };
    run.glyphs().iter().filter_map(convert).collect()
}

fn outline(font: &sk::Font, place: &Place, style: &GlyphStyle, glyph: Glyph) -> Option<LargeGlyph> {
    let Glyph { id, position } = glyph;
    let path = font.get_path(id)?.try_make_offset(position.to_tuple())?;
    let &sk::Rect { left, top, right, bottom } = path.bounds();
    let bounds = rect(left, top, right, bottom);
    let mut digest = Digest::default();
    digest.add((style.font.id(), style.fake_bold, style.fake_italic, id));
    let identity = digest.floats(&[style.size, position.x, position.y]).finish();
    Some(LargeGlyph::Outline(narrowed(place, bounds)?, Outline { path, bounds, identity }))
}

fn picture(caches: &Caches, place: &Place, style: &GlyphStyle, glyph: Glyph) -> Option<LargeGlyph> {
    let (mut place, scale) = (*place, style.size / PICTURE_EM);
    let moved = Transform::translation(glyph.position.to_vector());
    place.concat(&Transform::scale(scale, scale).then(&moved));
    let (style, mut found) = (GlyphStyle { size: PICTURE_EM, ..style.clone() }, None);
    let only = [(glyph.id, IPoint::zero())].into_iter();
    caches.glyphs.for_each(&Strike::new(&style, None)?, only, |stamp, _| {
        if let Stamp::Colored(image, corner) = stamp {
            found = Some((image.clone(), image.bounds().translate(corner.to_f32())));
        }
    });
    let (image, target) = found?;
    Some(LargeGlyph::Picture(narrowed(&place, target)?, image, target))
}

fn narrowed(place: &Place, bounds: Rect) -> Option<Place> {
    is_sane(bounds).then(|| place.within(bounds)).filter(|place| !place.clip.is_empty())
}
