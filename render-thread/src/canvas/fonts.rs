//! viewroot's fonts as Skia's, with no copy of the file and no fontconfig.

use std::sync::LazyLock;

use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use skia_safe::{
    self as sk,
    font_arguments::{VariationPosition, variation_position::Coordinate},
    wrapper::PointerWrapper,
};
use viewroot_display_list::{Font, FontId, GlyphStyle};

const FAKE_ITALIC_SKEW: f32 = -0.25;

/// Every font drawn so far, with its typeface unless the file is corrupt. Nothing is removed:
/// Skia's own glyph cache can read a file long after the last drawing.
static TYPEFACES: LazyLock<Mutex<Typefaces>> = LazyLock::new(Mutex::default);

type Typefaces = FxHashMap<FontId, (Font, Option<sk::Typeface>)>;

/// An unhinted font with greyscale smoothing, which draws glyphs exactly where it is told to.
pub(super) fn sk_font(style: &GlyphStyle) -> Option<sk::Font> {
    let typeface = {
        let mut typefaces = TYPEFACES.lock();
        let entry = typefaces.entry(style.font.id());
        // SAFETY: the entry holds a clone of the font, and so its file, for good.
        entry.or_insert_with(|| (style.font.clone(), unsafe { load(&style.font) })).1.clone()?
    };
    let mut font = sk::Font::from_typeface(typeface, style.size);
    font.set_hinting(sk::FontHinting::None).set_edging(sk::font::Edging::AntiAlias);
    font.set_subpixel(true).set_baseline_snap(false).set_linear_metrics(true);
    font.set_embolden(style.fake_bold);
    font.set_skew_x(if style.fake_italic { FAKE_ITALIC_SKEW } else { 0.0 });
    Some(font)
}

/// # Safety
/// The font's file must never be freed.
unsafe fn load(font: &Font) -> Option<sk::Typeface> {
    let manager = sk::FontMgr::custom_empty().unwrap_or_default();
    let index = i32::try_from(font.index()).ok()?;
    // SAFETY: the caller keeps the bytes alive. The call takes over the reference to the data, and
    // returns null or a reference that `wrap` takes over. skia-safe's own wrapper would copy the
    // file, which is 10 MB for emoji.
    let typeface = sk::Typeface::wrap(unsafe {
        let data = sk::Data::new_bytes(font.file()).unwrap();
        skia_bindings::C_SkFontMgr_makeFromData(manager.inner(), data, index)
    })?;
    if font.variations().is_empty() {
        return Some(typeface);
    }
    let coordinate =
        |&(tag, value): &([u8; 4], f32)| Coordinate { axis: u32::from_be_bytes(tag).into(), value };
    let coordinates: Vec<_> = font.variations().iter().map(coordinate).collect();
    let position = VariationPosition { coordinates: &coordinates };
    let mut arguments = sk::FontArguments::new().set_variation_design_position(position);
    arguments.set_collection_index(font.index() as usize);
    typeface.clone_with_arguments(&arguments).or(Some(typeface))
}
