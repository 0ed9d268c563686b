//! Turns the characters of one paragraph into glyphs.
//!
//! parley finds the graphemes, break opportunities and directions, and shapes each run. This module
//! tells it which font to use for each grapheme. Its working memory belongs to the thread and is
//! used again, so shaping allocates little but its result.
//!
//! # Invariant
//! A paragraph that is put together from the cache equals, bit for bit, one that is shaped whole.
//! `shaper/tests.rs` checks that on random text.
//!
//! | File | Job |
//! | --- | --- |
//! | `input` | What a paragraph is shaped from |
//! | `repertoire` | Which characters the cache serves |
//! | `ties` | Where a font lets them be cut into chunks |
//! | `chunks` | The glyphs of each chunk |
//! | `breaks` | Where a line may end, word by word |
//! | `packer` | Makes a `Paragraph`, from either source |

mod breaks;
mod chunks;
mod input;
mod packer;
mod repertoire;
#[cfg(test)]
mod tests;
mod ties;

use std::{cell::RefCell, sync::Arc};

use parley_engine::{
    Analysis, AnalysisOptions, Analyzer, BaseDirection, FontInstanceRef, FontSelector,
    ShapeOptions, ShapedText,
    itemize::{Item, Segment},
    shape::CharCluster,
};

pub(super) use self::input::ShapeInput;
use self::{
    breaks::BreakFinder,
    chunks::{CachedGlyph, ChunkCache},
    input::{Faces, extent_in},
    packer::Packer,
    repertoire::Script,
};
use super::{
    face::{Face, FontExtents},
    library::{self, FallbackRequest},
    paragraph::Paragraph,
    run_style::{RunStyle, StyleRange},
};

/// How many fonts, each with its features and language, a thread keeps chunks for.
const MAX_CACHES: usize = 16;

thread_local! {
    static SHAPER: RefCell<Shaper> = RefCell::default();
}

pub(super) fn shape(source: &ShapeInput) -> Paragraph {
    SHAPER.with_borrow_mut(|shaper| shaper.shape(source))
}

/// The height of a line in `style`, with no fallback font on it.
pub(super) fn extent_of(style: &RunStyle) -> FontExtents {
    extent_in(library::primary(&style.typeface).as_deref(), style)
}

#[derive(Default)]
struct Shaper {
    analyzer: Analyzer,
    analysis: Analysis,
    engine: parley_engine::Shaper,
    shaped: ShapedText,
    /// For each character, which style range it is in.
    style_range_of: Vec<u16>,
    faces: Faces,
    packer: Packer,
    /// The latest used comes first.
    caches: Vec<ChunkCache>,
    glyphs: Vec<CachedGlyph>,
    breaks: BreakFinder,
    #[cfg(test)]
    shaped_whole: usize,
}

impl Shaper {
    fn shape(&mut self, source: &ShapeInput) -> Paragraph {
        let Some((face, script)) = as_one_run(source) else { return self.shape_whole(source) };
        self.bring_cache_to_front(&face, source);
        if self.caches[0].look_up(source.text, script, &mut self.glyphs) {
            let breaks = self.breaks.find(source.text);
            return self.packer.pack_cached(source, &face, &self.glyphs, breaks);
        }
        let paragraph = self.shape_whole(source);
        let ink = |glyph| self.packer.ink(&face, glyph);
        self.caches[0].learn(source.text, script, &face, &self.shaped, ink);
        paragraph
    }

    fn bring_cache_to_front(&mut self, face: &Face, source: &ShapeInput) {
        let style = &source.style_ranges[0].style;
        match self.caches.iter().position(|cache| cache.is_for(face, style, source.language)) {
            Some(0) => {}
            Some(index) => self.caches[..=index].rotate_right(1),
            None => {
                self.caches.truncate(MAX_CACHES - 1);
                self.caches.insert(0, ChunkCache::new(face, style, source.language));
            }
        }
    }

    fn shape_whole(&mut self, source: &ShapeInput) -> Paragraph {
        #[cfg(test)]
        {
            self.shaped_whole += 1;
        }
        let options =
            AnalysisOptions { base_direction: base_direction(source), ..Default::default() };
        self.analyzer.analyze(source.text, &options, &mut self.analysis);
        self.assign_style_ranges(source);
        self.faces.fallback.clear();
        self.faces.primary.clear();
        let typefaces = source.style_ranges.iter().map(|style_range| &style_range.style.typeface);
        self.faces.primary.extend(typefaces.map(library::primary));

        let chooser = FontChooser { style_ranges: source.style_ranges, faces: &mut self.faces };
        let items = items(source, &self.style_range_of);
        self.engine.shape_text(
            source.text,
            &self.analysis,
            &self.style_range_of,
            items,
            chooser,
            &mut self.shaped,
        );
        self.packer.pack(source, &self.analysis, &self.shaped, &self.faces)
    }

    /// A grapheme takes the style of its first character, so that no span splits one.
    fn assign_style_ranges(&mut self, source: &ShapeInput) {
        let mut style_range = 0;
        self.style_range_of.clear();
        for ((offset, _), info) in source.text.char_indices().zip(self.analysis.char_info()) {
            while info.is_grapheme_start()
                && source.style_ranges[style_range].end <= source.bytes.start + offset
            {
                style_range += 1;
            }
            self.style_range_of.push(u16::try_from(style_range).unwrap_or(u16::MAX));
        }
    }
}

/// The font and script of a paragraph that the cache may serve: one that is all of the repertoire,
/// left to right, and in one font and size.
fn as_one_run(source: &ShapeInput) -> Option<(Arc<Face>, Script)> {
    let (first, rest) = source.style_ranges.split_first()?;
    let RunStyle { typeface, size, .. } = &first.style;
    let is_uniform = rest.iter().all(|it| it.style.typeface == *typeface && it.style.size == *size);
    if !is_uniform || base_direction(source) == BaseDirection::Rtl {
        return None;
    }
    let script = repertoire::script_of(source.text)?;
    Some((library::primary(typeface)?, script))
}

/// The first letter decides a paragraph's direction. With no letter, the view does.
fn base_direction(source: &ShapeInput) -> BaseDirection {
    if let Some(forced) = source.forced_direction {
        return if forced.is_rtl() { BaseDirection::Rtl } else { BaseDirection::Ltr };
    }
    let decides = |character: char| character.is_alphabetic() || character == '\u{200e}';
    if source.direction.is_rtl() && !source.text.chars().any(decides) {
        BaseDirection::Rtl
    } else {
        BaseDirection::Auto
    }
}

/// Splits the text only where its size changes: a word in two colours still kerns and joins.
fn items<'a>(
    source: &'a ShapeInput,
    style_range_of: &'a [u16],
) -> impl Iterator<Item = Item<'a>> + 'a {
    let style = |style_range: u16| &source.style_ranges[usize::from(style_range)].style;
    let same_size = move |&a: &u16, &b: &u16| a == b || style(a).size == style(b).size;
    style_range_of.chunk_by(same_size).scan(0, move |char_end, chunk| {
        *char_end += chunk.len() as u32;
        let RunStyle { size, ref features, .. } = *style(chunk[0]);
        let features = features.as_deref().unwrap_or_default();
        let options =
            ShapeOptions { font_size: size, language: source.language, features, variations: &[] };
        Some(Item { char_end: *char_end, options })
    })
}

struct FontChooser<'a> {
    style_ranges: &'a [StyleRange],
    faces: &'a mut Faces,
}

impl FontSelector for FontChooser<'_> {
    fn select_font(
        &mut self,
        segment: &Segment,
        options: &ShapeOptions<'_>,
        cluster: &mut CharCluster,
    ) -> Option<FontInstanceRef<'_>> {
        let style_range = usize::from(cluster.style_index());
        let primary = self.faces.primary[style_range].as_deref()?;
        let emoji = cluster.is_emoji();
        let drawn =
            || cluster.chars().iter().filter(|c| c.contributes_to_shaping && !is_invisible(c.ch));
        let has_all = |face: &Face| drawn().all(|c| face.has(c.ch));
        let is_ideal = |face: &Face| (face.is_color || !emoji) && has_all(face);
        if is_ideal(primary) {
            return Some(primary.instance.as_ref());
        }

        let typeface = &self.style_ranges[style_range].style.typeface;
        let request = FallbackRequest { script: segment.script, language: options.language, emoji };
        let has_base = |face: &Face| drawn().take(1).all(|c| face.has(c.ch));
        let mut other = library::fallback(typeface, request, is_ideal);
        if other.is_none() && !has_base(primary) {
            other = library::fallback(typeface, request, has_base);
        }
        let Some(other) = other else { return Some(primary.instance.as_ref()) };
        let known = &mut self.faces.fallback;
        let index = known.iter().position(|face| Arc::ptr_eq(face, &other)).unwrap_or_else(|| {
            known.push(other);
            known.len() - 1
        });
        Some(known[index].instance.as_ref())
    }
}

/// Joiners, direction marks and variation selectors: a font need not have them to obey them.
fn is_invisible(character: char) -> bool {
    matches!(character,
        '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{206f}'
        | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' | '\u{e0000}'..='\u{e0fff}')
}
