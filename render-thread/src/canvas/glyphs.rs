//! Glyphs as ready-made pixels, drawn by Skia once for each size and quarter-pixel position.

use std::cell::LazyCell;

use parking_lot::RwLock;
use rustc_hash::FxHashMap;
use skia_safe as sk;
use viewroot_display_list::{
    Glyph, GlyphStyle, IPoint, IRect, Image, Point, Transform, rect, round_out,
};

use super::{
    caches::Digest,
    convert::{rgba_info, surface_props},
    fonts::sk_font,
    mask::Mask,
    place::Place,
};
use crate::rects::{Offset, RectExt};

/// Text with a larger em than this, in device pixels, is drawn from its outlines.
const MAX_EM: f32 = 256.0;
/// A glyph with more pixels than this comes from a corrupt font.
const MAX_STAMP_PIXELS: u64 = 1 << 22;
/// A glyph further out than this is on no surface.
const MAX_POSITION: f32 = 1e8;

/// One glyph's pixels.
pub(super) enum Stamp {
    Blank,
    /// An outline's coverage, and where its corner is from the glyph's origin.
    Mask(Mask, Offset),
    /// The same for a glyph with colours of its own.
    Colored(Image, Offset),
}

/// A style as it appears on the device.
pub(super) struct Strike<'a> {
    style: &'a GlyphStyle,
    /// The transform's scale and skew, by rows.
    linear: [f32; 4],
    digest: u64,
}

impl<'a> Strike<'a> {
    /// `None` if the glyphs are too large to keep, or in perspective.
    pub(super) fn new(style: &'a GlyphStyle, transform: Option<&Transform>) -> Option<Self> {
        let linear = match transform.map(Transform::to_rows) {
            None => [1.0, 0.0, 0.0, 1.0],
            Some([a, b, _, c, d, _, 0.0, 0.0, 1.0]) => [a, b, c, d],
            Some(_) => return None,
        };
        let mut digest = Digest::default();
        digest.add((style.font.id(), style.size.to_bits(), style.fake_bold, style.fake_italic));
        let small = linear.iter().all(|entry| entry.abs() * style.size <= MAX_EM);
        small.then(|| Self { style, linear, digest: digest.floats(&linear).finish() })
    }

    /// A glyph's origin on the grid, in quarter pixels. A level baseline lies on a whole pixel.
    #[inline]
    pub(super) fn quarters(&self, place: &Place, origin: Point, glyph: &Glyph) -> Option<IPoint> {
        let at = place.point_on_grid(origin + glyph.position.to_vector())?;
        let is_level = self.linear[2] == 0.0;
        (at.x.abs() < MAX_POSITION && at.y.abs() < MAX_POSITION).then(|| {
            let y = if is_level { 4 * nearest(at.y) } else { nearest(4.0 * at.y) };
            IPoint::new(nearest(4.0 * at.x), y)
        })
    }

    fn draw(&self, font: &sk::Font, id: u16, quarters: IPoint) -> Stamp {
        let [a, b, c, d] = self.linear;
        let Point { x, y, .. } = quarters.to_f32() / 4.0;
        let matrix = sk::Matrix::new_all(a, b, x, c, d, y, 0.0, 0.0, 1.0);
        let mut bounds = [sk::Rect::default()];
        font.get_bounds(&[id], &mut bounds, None);
        let (bounds, _) = matrix.map_rect(bounds[0]);
        let area = round_out(rect(bounds.left, bounds.top, bounds.right, bounds.bottom)).grown(2);
        if !(1..=MAX_STAMP_PIXELS).contains(&area.pixels()) {
            return Stamp::Blank;
        }
        let draw = |canvas: &sk::Canvas| {
            canvas.translate((-area.min.x as f32, -area.min.y as f32)).concat(&matrix);
            canvas.draw_glyphs_at(
                &[id],
                &[sk::Point::default()][..],
                (0, 0),
                font,
                &sk::Paint::default(),
            );
        };
        if is_colored(font, id) {
            return draw_colored(area, draw).unwrap_or(Stamp::Blank);
        }
        let mask = Mask::draw(area.size(), draw);
        match mask.ink() {
            ink if ink.is_empty() => Stamp::Blank,
            ink => Stamp::Mask(mask.cropped(ink), area.min.to_vector() + ink.min.to_vector()),
        }
    }
}

/// Rounds halves up. Unlike `f32::round`, it needs no call into the maths library.
#[inline]
fn nearest(value: f32) -> i32 {
    let toward_zero = (value + 0.5) as i32;
    toward_zero - i32::from(toward_zero as f32 > value + 0.5)
}

/// Whether a glyph is a picture rather than an outline.
pub(super) fn is_colored(font: &sk::Font, id: u16) -> bool {
    let has =
        |table: &[u8; 4]| font.typeface().get_table_size(u32::from_be_bytes(*table)).is_some();
    [b"CBDT", b"COLR", b"sbix"].into_iter().any(has)
        && font.get_path(id).is_none_or(|path| path.is_empty())
}

fn draw_colored(area: IRect, draw: impl FnOnce(&sk::Canvas)) -> Option<Stamp> {
    let mut bytes = vec![0; area.pixels() as usize * 4];
    let (info, props) = (rgba_info(area.size()), surface_props());
    draw(&*sk::Canvas::from_raster_direct(&info, &mut bytes, None, Some(&props))?);
    Some(Stamp::Colored(Image::from_premultiplied(area.size(), bytes).ok()?, area.min.to_vector()))
}

#[derive(Default)]
struct Stamps {
    /// By strike, and by glyph and position within a pixel.
    all: FxHashMap<(u64, u32), Stamp>,
    bytes: usize,
}

/// Stamps, within a budget. When it is full it starts again, as a glyph atlas does.
pub(super) struct GlyphCache {
    stamps: RwLock<Stamps>,
    budget: usize,
}

impl GlyphCache {
    pub(super) fn new(budget: usize) -> Self {
        Self { stamps: RwLock::default(), budget }
    }

    pub(super) fn bytes(&self) -> usize {
        self.stamps.read().bytes
    }

    /// Calls `use_stamp` with the stamp and the grid pixel of each glyph, given with its origin in
    /// quarter pixels. The lock is taken once for the run, unless a stamp has to be made.
    #[inline]
    pub(super) fn for_each(
        &self,
        strike: &Strike<'_>,
        glyphs: impl Iterator<Item = (u16, IPoint)>,
        mut use_stamp: impl FnMut(&Stamp, Offset),
    ) {
        let font = LazyCell::new(|| sk_font(strike.style));
        let mut stamps = self.stamps.read();
        for (id, IPoint { x, y, .. }) in glyphs {
            let (pixel, within) = (Offset::new(x >> 2, y >> 2), IPoint::new(x & 3, y & 3));
            let key = (strike.digest, u32::from(id) << 4 | (within.x << 2 | within.y) as u32);
            if let Some(stamp) = stamps.all.get(&key) {
                use_stamp(stamp, pixel);
                continue;
            }
            drop(stamps);
            let stamp = font.as_ref().map_or(Stamp::Blank, |font| strike.draw(font, id, within));
            use_stamp(&stamp, pixel);
            self.keep(key, stamp);
            stamps = self.stamps.read();
        }
    }

    fn keep(&self, key: (u64, u32), stamp: Stamp) {
        let cost = match &stamp {
            Stamp::Blank => size_of::<Stamp>(),
            Stamp::Mask(mask, _) => mask.cost(),
            Stamp::Colored(image, _) => image.premultiplied().len(),
        };
        if cost > self.budget {
            return;
        }
        let mut stamps = self.stamps.write();
        if stamps.bytes + cost > self.budget {
            *stamps = Stamps::default();
        }
        if stamps.all.insert(key, stamp).is_none() {
            stamps.bytes += cost;
        }
    }
}
