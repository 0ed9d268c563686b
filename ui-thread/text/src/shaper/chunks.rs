//! Remembers how one font shapes the smallest chunks that text can be cut into.
//!
//! Android's Minikin caches words, but a label's word is often new: a count, a price, a name. And
//! fonts kern across spaces. So the key here is a chunk, which is mostly one character, together with
//! the chunk after it. [`Ties`] says where to cut. Nothing is shaped for the cache's sake: it learns
//! from each paragraph that it could not serve. Lengths are in the font's units, so one entry serves
//! every size.

use std::{ops::Range, rc::Rc};

use parley::{FontFeature, fontique::Language};
use parley_engine::ShapedText;
use rustc_hash::FxHashMap;
use viewroot_display_list::{FontId, Rect, Vector};

use super::{repertoire::Script, ties::Ties};
use crate::{face::Face, run_style::RunStyle};

/// Reading a font's lookups costs about as much as shaping this many bytes. A font that shapes fewer
/// is never read, and nor is any for a program's first few labels.
const WARM_UP_BYTES: usize = 2048;
/// When it holds this many chunks, in about half a megabyte, the cache starts afresh.
const MAX_CHUNKS: usize = 7000;
/// A key has sixteen bits for the script, and for each character of two chunks.
const MAX_KEY_CHARACTERS: u32 = 7;
/// Below this, lengths cannot be trusted to round back to the font's units.
const MIN_SIZE: f32 = 1.0;

/// One glyph, for one character or for a ligature of several.
#[derive(Clone, Copy, Debug)]
pub(super) struct CachedGlyph {
    pub glyph: u16,
    pub characters: u16,
    /// In the font's units.
    pub offset: Vector,
    /// In the font's units.
    pub advance: f32,
    /// In ems.
    pub ink: Rect,
}

/// The cache for one font, set of features and language.
pub(super) struct ChunkCache {
    font: FontId,
    features: Option<Rc<[FontFeature]>>,
    language: Option<Language>,
    bytes_shaped: usize,
    /// `None` during the warm-up, and for a font that cannot be cached.
    ties: Option<Ties>,
    /// Where each chunk's glyphs are.
    chunks: FxHashMap<u128, Range<u32>>,
    glyphs: Vec<CachedGlyph>,
}

impl ChunkCache {
    pub(super) fn new(face: &Face, style: &RunStyle, language: Option<Language>) -> Self {
        Self {
            font: face.font.id(),
            features: style.features.clone(),
            language,
            bytes_shaped: 0,
            ties: None,
            chunks: FxHashMap::default(),
            glyphs: Vec::new(),
        }
    }

    pub(super) fn is_for(&self, face: &Face, style: &RunStyle, language: Option<Language>) -> bool {
        self.font == face.font.id() && self.features == style.features && self.language == language
    }

    /// Sets `glyphs` to those of `text`, and returns whether every chunk was known.
    pub(super) fn look_up(
        &self,
        text: &str,
        script: Script,
        glyphs: &mut Vec<CachedGlyph>,
    ) -> bool {
        let Some(ties) = &self.ties else { return false };
        glyphs.clear();
        for_each_chunk(text, script, ties, |key, _| {
            let Range { start, end } = *self.chunks.get(&key)?;
            for index in start..end {
                glyphs.push(self.glyphs[index as usize]);
            }
            Some(())
        })
        .is_some()
    }

    /// Takes in the chunks of `text`, which has been shaped whole. `ink` measures a glyph.
    pub(super) fn learn(
        &mut self,
        text: &str,
        script: Script,
        face: &Face,
        shaped: &ShapedText,
        mut ink: impl FnMut(u16) -> Rect,
    ) {
        self.warm_up(face, text.len());
        let (Some(ties), [run]) = (&self.ties, shaped.runs()) else { return };
        if shaped.fonts()[run.font_index] != face.instance || run.font_size < MIN_SIZE {
            return;
        }
        // A barred character can change the glyphs on either side of it.
        if text.chars().any(|character| ties.is_barred(character)) {
            return;
        }
        let scale = face.pixels_per_unit(run.font_size);
        let in_units = |pixels: f32| (pixels / scale).round();
        let slice = shaped.run_slice(0);
        let mut clusters = (0..).zip(shaped.shaped_clusters());
        for_each_chunk(text, script, ties, |key, mut characters| {
            if self.chunks.len() >= MAX_CHUNKS {
                self.chunks.clear();
                self.glyphs.clear();
            }
            let is_new = !self.chunks.contains_key(&key);
            let mut glyphs = Vec::new();
            while characters > 0 {
                let (index, cluster) = clusters.next().filter(|(_, it)| it.glyph_len() == 1)?;
                let count = cluster.chars_range().len() as u32;
                characters = characters.checked_sub(count)?;
                if is_new {
                    let glyph = slice.shaped_cluster_glyphs(index).next()?;
                    glyphs.push(CachedGlyph {
                        glyph: glyph.id as u16,
                        characters: count as u16,
                        offset: Vector::new(in_units(glyph.x), in_units(glyph.y)),
                        advance: in_units(glyph.advance),
                        ink: ink(glyph.id as u16),
                    });
                }
            }
            if is_new {
                let start = self.glyphs.len() as u32;
                self.glyphs.extend(glyphs);
                self.chunks.insert(key, start..self.glyphs.len() as u32);
            }
            Some(())
        });
    }

    fn warm_up(&mut self, face: &Face, bytes: usize) {
        if self.bytes_shaped < WARM_UP_BYTES {
            self.bytes_shaped += bytes;
            if self.bytes_shaped >= WARM_UP_BYTES {
                self.ties = Ties::of(face, self.features.as_deref().unwrap_or_default());
            }
        }
    }
}

/// Up to [`MAX_KEY_CHARACTERS`] characters, sixteen bits each.
#[derive(Clone, Copy, Default)]
struct Chunk {
    codes: u128,
    length: u32,
}

impl Chunk {
    fn push(&mut self, character: char) {
        self.codes = self.codes << 16 | u128::from(character);
        self.length += 1;
    }

    /// The key of this chunk before `next`. Where one ends follows from the characters themselves.
    fn key(self, next: Self, script: Script) -> Option<u128> {
        if self.length + next.length > MAX_KEY_CHARACTERS {
            return None;
        }
        let codes = self.codes << (16 * next.length) | next.codes;
        Some(codes << 16 | script as u128)
    }
}

/// Calls `visit` with the key of each chunk and its number of characters. Stops with `None` when
/// that does, or at a character that is barred or a chunk that is too long.
#[inline]
fn for_each_chunk(
    text: &str,
    script: Script,
    ties: &Ties,
    mut visit: impl FnMut(u128, u32) -> Option<()>,
) -> Option<()> {
    let mut characters = text.chars().peekable();
    let mut previous = Chunk::default();
    loop {
        let mut chunk = Chunk::default();
        while let Some(character) = characters.next() {
            if ties.is_barred(character) {
                return None;
            }
            chunk.push(character);
            if !characters.peek().is_some_and(|&next| ties.are_tied(character, next)) {
                break;
            }
        }
        if previous.length > 0 {
            visit(previous.key(chunk, script)?, previous.length)?;
        }
        if chunk.length == 0 {
            return Some(());
        }
        previous = chunk;
    }
}
