//! Shaped text. The UI thread chooses fonts and places glyphs; a renderer only fills them in.

use std::{
    fmt,
    ops::Range,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
};

use crate::{Point, Rect};

/// Tells one [`Font`] from every other in the process.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FontId(u64);

/// One face of a font file, at one point of its variation axes. Cheap to clone; equal only to its
/// clones, so make one for each face and keep it.
#[derive(Clone)]
pub struct Font(Arc<FontData>);

struct FontData {
    id: FontId,
    file: Box<dyn AsRef<[u8]> + Send + Sync>,
    index: u32,
    variations: Vec<([u8; 4], f32)>,
}

impl Font {
    /// Face number `index` of an OpenType file or collection. `variations` are axis tags with their
    /// values in design units, such as `(*b"wght", 500.0)`.
    pub fn new(
        file: impl AsRef<[u8]> + Send + Sync + 'static,
        index: u32,
        variations: Vec<([u8; 4], f32)>,
    ) -> Self {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        let id = FontId(NEXT_ID.fetch_add(1, Ordering::Relaxed));
        Self(Arc::new(FontData { id, file: Box::new(file), index, variations }))
    }

    /// The identity that this font shares with its clones.
    pub fn id(&self) -> FontId {
        self.0.id
    }

    /// Whether this font has no clones. A cache that holds it can then never be asked for it again.
    pub fn is_unique(&self) -> bool {
        Arc::strong_count(&self.0) == 1
    }

    /// The whole font file.
    pub fn file(&self) -> &[u8] {
        (*self.0.file).as_ref()
    }

    /// Which face of a collection this is.
    pub fn index(&self) -> u32 {
        self.0.index
    }

    /// Axis tags and their values in design units.
    pub fn variations(&self) -> &[([u8; 4], f32)] {
        &self.0.variations
    }
}

impl PartialEq for Font {
    fn eq(&self, other: &Self) -> bool {
        self.id() == other.id()
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.id().fmt(f)
    }
}

/// What the glyphs of a run have in common.
#[derive(Clone, Debug, PartialEq)]
pub struct GlyphStyle {
    /// The font face that the glyphs are from.
    pub font: Font,
    /// The font size: the height of an em, in pixels.
    pub size: f32,
    /// Whether to thicken the glyphs, for a family with no bold face.
    pub fake_bold: bool,
    /// Whether to lean the glyphs by a quarter of their height, for a family with no italic face.
    pub fake_italic: bool,
}

/// A glyph and where its origin, on the baseline, goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Glyph {
    /// The glyph's number in its font.
    pub id: u16,
    /// The glyph's origin, relative to the origin that the run is drawn at.
    pub position: Point,
}

/// Glyphs of one style.
///
/// A run is a window onto shared glyphs, so a paragraph that is shaped once can be broken into
/// lines at any width, and recorded, without copying them.
#[derive(Clone)]
pub struct GlyphRun {
    style: GlyphStyle,
    shared: Arc<[Glyph]>,
    window: Range<u32>,
    pub(crate) ink: Rect,
}

impl GlyphRun {
    /// The glyphs of `shared` in `window`, which is cut to fit. `ink` must hold all their outlines:
    /// damage is worked out from it.
    pub fn new(style: GlyphStyle, shared: Arc<[Glyph]>, window: Range<usize>, ink: Rect) -> Self {
        let end = window.end.min(shared.len());
        let window = window.start.min(end) as u32..end as u32;
        Self { style, shared, window, ink }
    }

    /// The font and size of the run's glyphs.
    pub fn style(&self) -> &GlyphStyle {
        &self.style
    }

    /// The run's glyphs, each with its position.
    pub fn glyphs(&self) -> &[Glyph] {
        &self.shared[self.window.start as usize..self.window.end as usize]
    }

    /// A rectangle that holds every pixel of the run drawn at `origin`. It has a pixel to spare on
    /// each side, because renderers round glyph positions.
    pub fn ink_bounds(&self, origin: Point) -> Rect {
        self.ink.translate(origin.to_vector()).inflate(1.0, 1.0)
    }
}

impl PartialEq for GlyphRun {
    fn eq(&self, other: &Self) -> bool {
        let (ours, theirs) = (self.glyphs(), other.glyphs());
        self.style == other.style && (std::ptr::eq(ours, theirs) || ours == theirs)
    }
}

impl fmt::Debug for GlyphRun {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} glyphs of {} px", self.window.len(), self.style.size)
    }
}
