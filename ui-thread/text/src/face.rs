//! One loaded font, and what layout needs to know about it.

use parley::fontique::{Attributes, Blob, CharmapIndex, FontInfo};
use parley_engine::{FontData, FontInstance};
use skrifa::{
    FontRef, GlyphId, MetadataProvider, Tag, instance::Location, metrics::BoundingBox,
    prelude::Size,
};
use viewroot_display_list::{Font, GlyphStyle, Rect, rect};

/// How far text reaches from its baseline. All four are positive in an ordinary font.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct FontExtents {
    /// The usual room above.
    pub ascent: f32,
    /// The usual room below.
    pub descent: f32,
    /// The room above that the tallest glyph needs.
    pub top: f32,
    /// The room below that the deepest glyph needs.
    pub bottom: f32,
}

impl FontExtents {
    /// In ems, for when there is no font to ask.
    pub(super) const TYPICAL: Self = Self { ascent: 0.93, descent: 0.24, top: 1.05, bottom: 0.27 };

    pub(super) fn scaled(self, size: f32, rise: f32) -> Self {
        let (up, down) = (rise.max(0.0), (-rise).max(0.0));
        Self {
            ascent: self.ascent * size + up,
            descent: self.descent * size + down,
            top: self.top * size + up,
            bottom: self.bottom * size + down,
        }
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self {
            ascent: self.ascent.max(other.ascent),
            descent: self.descent.max(other.descent),
            top: self.top.max(other.top),
            bottom: self.bottom.max(other.bottom),
        }
    }

    /// Without the room for unusual glyphs, which a fallback font does not get.
    pub(super) fn unpadded(self) -> Self {
        Self { top: self.ascent, bottom: self.descent, ..self }
    }
}

/// A font file's face, adjusted to the weight and slant that were asked for.
pub(super) struct Face {
    pub instance: FontInstance,
    pub font: Font,
    /// In ems.
    pub extent: FontExtents,
    /// Whether its glyphs are pictures.
    pub is_color: bool,
    charmap: CharmapIndex,
    /// A bit for each ASCII character that it has.
    ascii: u128,
    location: Location,
    units_per_em: f32,
    /// In ems: a box that holds any of its glyphs.
    any_glyph: Rect,
}

impl Face {
    /// `None` if the file cannot be used as a font.
    pub(super) fn new(info: &FontInfo, file: Blob<u8>, wanted: Attributes) -> Option<Self> {
        let tables = FontRef::from_index(file.as_ref(), info.index()).ok()?;
        let synthesis = info.synthesis(wanted.width, wanted.style, wanted.weight);
        let variations = synthesis.variation_settings();
        let location = tables.axes().location(variations.iter().copied());
        let metrics = tables.metrics(Size::unscaled(), &location);
        let units_per_em = f32::from(metrics.units_per_em);
        if units_per_em == 0.0 {
            return None;
        }

        let (ascent, descent) = (metrics.ascent / units_per_em, -metrics.descent / units_per_em);
        let bounds = in_ems(metrics.bounds.unwrap_or_default(), units_per_em);
        let widest = metrics.max_width.map_or(1.0, |width| width / units_per_em);
        let (top, bottom) = (ascent.max(-bounds.min.y), descent.max(bounds.max.y));
        let charmap = info.charmap_index().charmap(file.as_ref())?;
        let ascii = (0..128_u8).filter(|&code| charmap.map(code).is_some_and(|glyph| glyph != 0));
        let axes = variations.iter().map(|(tag, value)| (tag.to_be_bytes(), *value));
        let has_table = |tag| tables.table_data(Tag::new(tag)).is_some();
        Some(Self {
            font: Font::new(file.clone(), info.index(), axes.collect()),
            extent: FontExtents { ascent, descent, top, bottom },
            is_color: [b"CBDT", b"COLR", b"sbix"].into_iter().any(has_table),
            charmap: info.charmap_index(),
            ascii: ascii.fold(0, |bits, code| bits | 1 << code),
            location,
            units_per_em,
            any_glyph: rect(bounds.min.x.min(0.0), -top, bounds.max.x.max(widest), bottom),
            instance: FontInstance { font: FontData::new(file.clone(), info.index()), synthesis },
        })
    }

    #[inline]
    pub(super) fn has(&self, character: char) -> bool {
        if character.is_ascii() {
            return self.ascii >> character as u32 & 1 == 1;
        }
        let charmap = self.charmap.charmap(self.font.file());
        charmap.and_then(|charmap| charmap.map(character)).is_some_and(|glyph| glyph != 0)
    }

    pub(super) fn pixels_per_unit(&self, size: f32) -> f32 {
        size / self.units_per_em
    }

    /// A glyph's advance before kerning, in the font's units.
    pub(super) fn advance(&self, glyph: u16) -> f32 {
        let Ok(tables) = FontRef::from_index(self.font.file(), self.font.index()) else {
            return 0.0;
        };
        let metrics = tables.glyph_metrics(Size::unscaled(), &self.location);
        metrics.advance_width(GlyphId::from(glyph)).unwrap_or(0.0)
    }

    pub(super) fn glyph_style(&self, size: f32) -> GlyphStyle {
        let synthesis = &self.instance.synthesis;
        GlyphStyle {
            font: self.font.clone(),
            size,
            fake_bold: synthesis.embolden() && !self.is_color,
            fake_italic: synthesis.skew().is_some(),
        }
    }

    /// In ems: a box that holds the glyph as it is drawn. Empty for a blank.
    pub(super) fn ink(&self, glyph: u16) -> Rect {
        // A picture has no outline to measure, and can overhang its cell a little.
        let mut ink = self.outline_bounds(glyph).unwrap_or(self.any_glyph.inflate(0.05, 0.05));
        if ink.is_empty() {
            return Rect::zero();
        }
        if self.instance.synthesis.embolden() {
            ink = ink.inflate(0.05, 0.05);
        }
        if self.instance.synthesis.skew().is_some() {
            ink.min.x -= ink.max.y / 4.0;
            ink.max.x -= ink.min.y / 4.0;
        }
        ink
    }

    fn outline_bounds(&self, glyph: u16) -> Option<Rect> {
        if self.is_color {
            return None;
        }
        let tables = FontRef::from_index(self.font.file(), self.font.index()).ok()?;
        let metrics = tables.glyph_metrics(Size::unscaled(), &self.location);
        Some(in_ems(metrics.bounds(GlyphId::from(glyph))?, self.units_per_em))
    }
}

/// A font's y runs upwards, and a canvas's downwards.
fn in_ems(bounds: BoundingBox, units_per_em: f32) -> Rect {
    rect(bounds.x_min, -bounds.y_max, bounds.x_max, -bounds.y_min) / units_per_em
}
