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

/// The fonts that have been drawn. Those no longer in use are freed when a new one arrives.
static FACES: LazyLock<Mutex<FxHashMap<FontId, Face>>> = LazyLock::new(Mutex::default);

struct Face {
    /// `None` if the file is corrupt, or the font is no longer in use.
    typeface: Option<sk::Typeface>,
    /// Skia's view of the font's file. Whatever in Skia can read the file holds a reference to it.
    data: sk::Data,
    font: Font,
}

impl Face {
    fn new(font: &Font) -> Self {
        // SAFETY: the face keeps the file alive, and is dropped only with the last reference to the
        // data. Copying the file instead would cost 10 MB for emoji.
        let data = unsafe { sk::Data::new_bytes(font.file()) };
        Self { typeface: load(font, data.clone()), data, font: font.clone() }
    }

    fn is_needed(&self) -> bool {
        // SAFETY: this only reads the reference count of data that the face keeps alive.
        !self.font.is_unique() || !unsafe { skia_bindings::C_SkData_unique(self.data.inner()) }
    }
}

fn free_unused(faces: &mut FxHashMap<FontId, Face>) {
    let mut freed_any = false;
    for face in faces.values_mut() {
        if face.font.is_unique() && face.typeface.take().is_some() {
            freed_any = true;
        }
    }
    if freed_any {
        sk::graphics::purge_font_cache();
    }
    faces.retain(|_, face| face.is_needed());
}

/// An unhinted font with greyscale smoothing, which draws glyphs exactly where it is told to.
pub(crate) fn sk_font(style: &GlyphStyle) -> Option<sk::Font> {
    let typeface = typeface_of(&style.font)?;
    let mut font = sk::Font::from_typeface(typeface, style.size);
    font.set_hinting(sk::FontHinting::None).set_edging(sk::font::Edging::AntiAlias);
    font.set_subpixel(true).set_baseline_snap(false).set_linear_metrics(true);
    font.set_embolden(style.fake_bold);
    font.set_skew_x(if style.fake_italic { FAKE_ITALIC_SKEW } else { 0.0 });
    Some(font)
}

fn typeface_of(font: &Font) -> Option<sk::Typeface> {
    let mut faces = FACES.lock();
    if !faces.contains_key(&font.id()) {
        free_unused(&mut faces);
    }
    let face = faces.entry(font.id()).or_insert_with(|| Face::new(font));
    face.typeface.clone()
}

fn load(font: &Font, data: sk::Data) -> Option<sk::Typeface> {
    let manager = sk::FontMgr::custom_empty().unwrap_or_default();
    let index = i32::try_from(font.index()).ok()?;
    // SAFETY: the call takes over the reference to the data, and returns null or a reference that
    // `wrap` takes over. skia-safe's own wrapper would copy the file.
    let typeface = sk::Typeface::wrap(unsafe {
        skia_bindings::C_SkFontMgr_makeFromData(manager.inner(), data.unwrap(), index)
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
