//! Glyphs as bitmaps, drawn once for each size and quarter-pixel position.

use std::{
    cell::LazyCell,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

use parking_lot::RwLock;
use rustc_hash::FxHashMap;
use skia_safe as sk;
use viewroot_display_list::{GlyphStyle, IPoint, IRect, Image, Point, rect, round_out};

use super::{
    cache::Digest,
    raster::{self, Mask},
};
use crate::{
    rects::{Offset, RectExt},
    skia::{blurring, rgba_info, sk_font, surface_props},
};

/// The matrix of text that is only moved.
pub(super) const UPRIGHT: [f32; 4] = [1.0, 0.0, 0.0, 1.0];
/// A glyph with a longer side than this comes from a corrupt font.
const MAX_SIDE: i32 = 2048;

/// One glyph's pixels.
pub(super) enum GlyphBitmap {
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
    matrix: [f32; 4],
    /// The standard deviation of a shadow's blur, in local pixels.
    sigma: f32,
    digest: u64,
}

impl<'a> Strike<'a> {
    pub(super) fn new(style: &'a GlyphStyle, matrix: [f32; 4], sigma: f32) -> Self {
        let digest = style_digest(style).floats(&matrix).floats(&[sigma]).finish();
        Self { style, matrix, sigma, digest }
    }

    /// `quarters` is where the glyph's origin is within a pixel.
    fn draw(&self, font: &sk::Font, id: u16, quarters: IPoint) -> GlyphBitmap {
        let [a, b, c, d] = self.matrix;
        let Point { x, y, .. } = quarters.to_f32() / 4.0;
        let matrix = sk::Matrix::new_all(a, b, x, c, d, y, 0.0, 0.0, 1.0);
        // For each new matrix Skia sets up FreeType and loads every glyph again, which a zoom would do
        // in every frame. The outlines that it keeps at the font's own size serve for them all.
        if self.matrix != UPRIGHT
            && self.sigma == 0.0
            && let Some(outline) = font.get_path(id).filter(|outline| !outline.is_empty())
        {
            return fill_outline(&outline.with_transform(&matrix));
        }
        let mut bounds = [sk::Rect::default()];
        font.get_bounds(&[id], &mut bounds, None);
        let reach = 3.0 * self.sigma;
        let (bounds, _) = matrix.map_rect(bounds[0].with_outset((reach, reach)));
        let Some(area) = pixels_of(&bounds).map(|area| area.grown(2)) else {
            return GlyphBitmap::Blank;
        };
        let draw = |canvas: &sk::Canvas| {
            canvas.translate((-area.min.x as f32, -area.min.y as f32)).concat(&matrix);
            let origin = [sk::Point::default()];
            canvas.draw_glyphs_at(&[id], &origin[..], (0, 0), font, &blurring(self.sigma));
        };
        if self.sigma == 0.0 && is_colored(font, id) {
            return draw_colored(area, draw).unwrap_or(GlyphBitmap::Blank);
        }
        let mask = Mask::draw(area.size(), draw);
        let ink = mask.ink();
        if ink.is_empty() {
            return GlyphBitmap::Blank;
        }
        GlyphBitmap::Mask(mask.cropped(ink), area.min.to_vector() + ink.min.to_vector())
    }
}

/// Stands for the style in a cache.
pub(super) fn style_digest(style: &GlyphStyle) -> Digest {
    let mut digest = Digest::default();
    digest.add((style.font.id(), style.size.to_bits(), style.fake_bold, style.fake_italic));
    digest
}

/// The pixels that a glyph's bounds touch, unless there are none or absurdly many.
fn pixels_of(bounds: &sk::Rect) -> Option<IRect> {
    let area = round_out(rect(bounds.left, bounds.top, bounds.right, bounds.bottom));
    (!area.is_empty() && area.width().max(area.height()) <= MAX_SIDE).then_some(area)
}

fn fill_outline(outline: &sk::Path) -> GlyphBitmap {
    let Some(area) = pixels_of(outline.bounds()) else { return GlyphBitmap::Blank };
    GlyphBitmap::Mask(raster::fill(outline, area).to_mask(area.size()), area.min.to_vector())
}

/// Whether a glyph is a picture rather than an outline.
pub(super) fn is_colored(font: &sk::Font, id: u16) -> bool {
    let has =
        |table: &[u8; 4]| font.typeface().get_table_size(u32::from_be_bytes(*table)).is_some();
    [b"CBDT", b"COLR", b"sbix"].into_iter().any(has)
        && font.get_path(id).is_none_or(|path| path.is_empty())
}

fn draw_colored(area: IRect, draw: impl FnOnce(&sk::Canvas)) -> Option<GlyphBitmap> {
    let mut bytes = vec![0; area.pixel_count() as usize * 4];
    let (info, props) = (rgba_info(area.size()), surface_props());
    let canvas = sk::Canvas::from_raster_direct(&info, &mut bytes, None, Some(&props))?;
    draw(&canvas);
    drop(canvas);
    let image = Image::from_premultiplied(area.size(), bytes).ok()?;
    Some(GlyphBitmap::Colored(image, area.min.to_vector()))
}

/// A strike's digest, and a glyph with its position within a pixel.
type Key = (u64, u32);

/// Bitmaps, within a budget. When it is full it starts again, as a glyph atlas does.
#[derive(Default)]
struct Atlas {
    bitmaps: FxHashMap<Key, GlyphBitmap>,
    bytes: usize,
}

impl Atlas {
    fn keep(&mut self, key: Key, bitmap: GlyphBitmap, budget: usize) {
        let cost = match &bitmap {
            GlyphBitmap::Blank => size_of::<GlyphBitmap>(),
            GlyphBitmap::Mask(mask, _) => mask.cost(),
            GlyphBitmap::Colored(image, _) => image.premultiplied().len(),
        };
        if cost > budget {
            return;
        }
        if self.bytes + cost > budget {
            self.bitmaps.clear();
            self.bytes = 0;
        }
        if self.bitmaps.insert(key, bitmap).is_none() {
            self.bytes += cost;
        }
    }
}

/// Text that is zooming or turning needs new bitmaps in every frame. It has an atlas of its own, so
/// that it never evicts the text that is still.
#[derive(Default)]
pub(super) struct GlyphCache {
    upright: RwLock<Atlas>,
    transformed: RwLock<Atlas>,
    budget: AtomicUsize,
}

impl GlyphCache {
    pub(super) fn set_budget(&self, bytes: usize) {
        self.budget.store(bytes, Relaxed);
    }

    pub(super) fn bytes(&self) -> usize {
        self.upright.read().bytes + self.transformed.read().bytes
    }

    /// Calls `draw` with the bitmap and the grid pixel of each glyph, given with its origin in quarter
    /// pixels. The lock is taken once for the run, unless a bitmap has to be made.
    #[inline]
    pub(super) fn for_each(
        &self,
        strike: &Strike<'_>,
        glyphs: impl Iterator<Item = (u16, IPoint)>,
        mut draw: impl FnMut(&GlyphBitmap, Offset),
    ) {
        let quarter = self.budget.load(Relaxed) / 4;
        let is_upright = strike.matrix == UPRIGHT;
        let shared = if is_upright { &self.upright } else { &self.transformed };
        let budget = if is_upright { 3 * quarter } else { quarter };
        let font = LazyCell::new(|| sk_font(strike.style));
        let mut atlas = shared.read();
        for (id, IPoint { x, y, .. }) in glyphs {
            let pixel = Offset::new(x >> 2, y >> 2);
            let subpixel = IPoint::new(x & 3, y & 3);
            let key = (strike.digest, u32::from(id) << 4 | (subpixel.x << 2 | subpixel.y) as u32);
            if let Some(bitmap) = atlas.bitmaps.get(&key) {
                draw(bitmap, pixel);
                continue;
            }
            drop(atlas);
            let bitmap = match &*font {
                Some(font) => strike.draw(font, id, subpixel),
                None => GlyphBitmap::Blank,
            };
            draw(&bitmap, pixel);
            shared.write().keep(key, bitmap, budget);
            atlas = shared.read();
        }
    }
}
