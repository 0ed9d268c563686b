//! Copies parley's result, or cached glyphs, into a [`Paragraph`], adding letter spacing and measuring ink.

use std::ops::Range;

use parley_engine::{
    Analysis, CharInfo, ShapedRun, ShapedSlice, ShapedText,
    shape::{Character, ShapedCluster, Whitespace},
};
use rustc_hash::FxHashMap;
use viewroot_display_list::{FontId, Glyph, Point, Rect};

use super::{
    chunks::CachedGlyph,
    input::{Faces, ShapeInput, extent_in},
};
use crate::{
    face::Face,
    paragraph::{Boundary, Cluster, Paragraph, Run},
    run_style::RunStyle,
    tabs::tab_width_at,
};

/// The width of a tab, in ems: about four spaces.
const TAB_WIDTH: f32 = 1.0;
/// The width of a grapheme, in ems, when there is no font to ask.
const BLANK_WIDTH: f32 = 0.5;

#[derive(Default)]
pub(super) struct Packer {
    clusters: Vec<Cluster>,
    glyphs: Vec<Glyph>,
    runs: Vec<Run>,
    /// The width so far. A sum of many small advances needs the extra precision.
    x: f64,
    /// Each glyph's ink, in ems.
    inks: FxHashMap<(FontId, u16), Rect>,
    /// Each glyph's advance before kerning, in the font's units. Only whole-pixel text needs them.
    advances: FxHashMap<(FontId, u16), f32>,
    has_tab: bool,
}

/// Whole graphemes that share no glyph with their neighbours: a letter and its marks, or a ligature.
struct Atom<'a> {
    slice: ShapedSlice<'a>,
    clusters: Range<u32>,
    characters: &'a [Character],
    advance: f32,
    info: CharInfo,
}

impl Packer {
    pub(super) fn pack(
        &mut self,
        source: &ShapeInput,
        analysis: &Analysis,
        shaped: &ShapedText,
        faces: &Faces,
    ) -> Paragraph {
        self.begin();
        for (index, run) in shaped.runs().iter().enumerate() {
            let mut all = faces.primary.iter().flatten().chain(&faces.fallback);
            let Some(face) = all.find(|face| face.instance == shaped.fonts()[run.font_index])
            else {
                continue;
            };
            let mut current = None;
            for atom in atoms(analysis, shaped, index, run) {
                let style_range = usize::from(atom.characters[0].style_index);
                let mut packed = match self.runs.pop_if(|_| current == Some(style_range)) {
                    Some(packed) => packed,
                    None => {
                        let primary = faces.primary[style_range].as_deref();
                        self.new_run(
                            &source.style_ranges[style_range].style,
                            primary,
                            Some(face),
                            run.bidi_level.to_u8(),
                        )
                    }
                };
                current = Some(style_range);
                self.add_atom(&mut packed, face, &atom, source.text);
                self.runs.push(packed);
            }
        }
        if shaped.runs().is_empty() && !source.text.is_empty() {
            self.add_blanks(source, analysis);
        }
        self.finish(source, analysis.paragraph_level().is_rtl(), faces.primary[0].as_deref())
    }

    /// Packs left-to-right text in one font. `breaks` has an entry for each character.
    pub(super) fn pack_cached(
        &mut self,
        source: &ShapeInput,
        face: &Face,
        glyphs: &[CachedGlyph],
        breaks: &[bool],
    ) -> Paragraph {
        self.begin();
        let mut characters = source.text.char_indices().zip(breaks);
        let mut style_ranges = source.style_ranges.iter();
        let mut run: Option<Run> = None;
        let mut run_end = 0;
        for cached in glyphs {
            let Some(((offset, character), &starts_word)) = characters.next() else { break };
            let byte = source.bytes.start + offset;
            if byte >= run_end
                && let Some(style_range) = style_ranges.find(|style_range| style_range.end > byte)
            {
                let next = self.new_run(&style_range.style, Some(face), Some(face), 0);
                self.runs.extend(run.replace(next));
                run_end = style_range.end;
            }
            let Some(run) = &mut run else { break };

            let RunStyle { size, rise, .. } = run.style;
            let scale = face.pixels_per_unit(size);
            let mut natural = cached.advance * scale;
            if run.style.whole_pixels {
                let next = source.text[offset..].chars().nth(cached.characters.into());
                let is_kerned = kerns_on_android(character, next);
                natural += self.rounding(face, cached.glyph, natural, size, is_kerned);
            }
            let spacing = if natural > 0.0 { run.style.spacing() } else { 0.0 };
            let advance = (natural + spacing).max(0.0);
            let share = advance / f32::from(cached.characters);
            let start = self.x as f32;
            let boundary = if starts_word { Boundary::Word } else { Boundary::Letter };
            self.push_cluster(offset as u32, boundary, character == ' ', share);

            let position = Point::new(start + spacing / 2.0, -rise) + cached.offset * scale;
            self.push_glyph(
                run,
                Glyph { id: cached.glyph, position },
                cached.ink,
                start..start + advance,
            );
            for ((inner, _), _) in characters.by_ref().take(usize::from(cached.characters) - 1) {
                self.push_cluster(inner as u32, Boundary::Ligature, false, share);
            }
            run.clusters.end = self.clusters.len();
        }
        self.runs.extend(run);
        self.finish(source, false, Some(face))
    }

    /// A box that holds a glyph, in ems.
    pub(super) fn ink(&mut self, face: &Face, glyph: u16) -> Rect {
        *self.inks.entry((face.font.id(), glyph)).or_insert_with(|| face.ink(glyph))
    }

    /// What to add to a glyph's `shaped` advance, so that all but its kerning is whole pixels.
    /// Unless it `is_kerned`, that goes too.
    fn rounding(
        &mut self,
        face: &Face,
        glyph: u16,
        shaped: f32,
        size: f32,
        is_kerned: bool,
    ) -> f32 {
        if shaped == 0.0 {
            return 0.0;
        }
        let key = (face.font.id(), glyph);
        let units = *self.advances.entry(key).or_insert_with(|| face.advance(glyph));
        let plain = units * face.pixels_per_unit(size);
        plain.round() - if is_kerned { plain } else { shaped }
    }

    /// The width of an atom's glyphs.
    fn advance_of(&mut self, atom: &Atom, face: &Face, style: &RunStyle, text: &str) -> f32 {
        let mut advance = atom.advance;
        if style.whole_pixels {
            let first = text[atom.characters[0].text_byte_range()].chars().next();
            let end = atom.characters[atom.characters.len() - 1].text_byte_range().end;
            let next = text[end..].chars().next();
            let is_kerned = first.is_some_and(|first| kerns_on_android(first, next));
            for cluster in atom.clusters.clone() {
                for glyph in atom.slice.shaped_cluster_glyphs(cluster) {
                    advance +=
                        self.rounding(face, glyph.id as u16, glyph.advance, style.size, is_kerned);
                }
            }
        }
        advance
    }

    /// The width of a tab that comes next.
    fn tab_width(&self, style: &RunStyle) -> f32 {
        if !style.whole_pixels {
            return TAB_WIDTH * style.size;
        }
        tab_width_at(self.x as f32)
    }

    fn begin(&mut self) {
        self.has_tab = false;
        self.clusters.clear();
        self.glyphs.clear();
        self.x = 0.0;
    }

    /// `primary` is the face of the first style range.
    fn finish(&mut self, source: &ShapeInput, is_rtl: bool, primary: Option<&Face>) -> Paragraph {
        self.push_cluster(source.text.len() as u32, Boundary::Word, false, 0.0);
        Paragraph {
            bytes: source.bytes.clone(),
            is_rtl,
            has_tab: self.has_tab,
            blank_extent: extent_in(primary, &source.style_ranges[0].style),
            clusters: self.clusters.as_slice().into(),
            runs: self.runs.drain(..).collect(),
            glyphs: self.glyphs.as_slice().into(),
            unwrapped: None,
        }
    }

    fn new_run(
        &self,
        style: &RunStyle,
        primary: Option<&Face>,
        face: Option<&Face>,
        level: u8,
    ) -> Run {
        let mut own = extent_in(face, style).unpadded();
        if style.whole_pixels {
            // Android rounds a fallback font's reach, where it rounds the primary font's up.
            own.top = own.top.round();
            own.bottom = own.bottom.round();
        }
        Run {
            clusters: self.clusters.len()..self.clusters.len(),
            level,
            style: style.clone(),
            glyph_style: face.map(|face| face.glyph_style(style.size)),
            extent: extent_in(primary, style).union(own),
            ink: Rect::zero(),
            overhang: 0.0,
        }
    }

    fn add_atom(&mut self, run: &mut Run, face: &Face, atom: &Atom, text: &str) {
        let first = atom.characters[0];
        let graphemes = atom.characters.iter().filter(|character| character.grapheme_start);
        let count = graphemes.clone().count().max(1) as f32;
        let is_blank = atom.info.is_control() || first.whitespace == Whitespace::Newline;
        // Spacing would tear apart the letters of a script that joins them.
        let is_spaced =
            run.style.letter_spacing != 0.0 && atom.advance > 0.0 && !joins(text, first);
        let spacing = if is_spaced { run.style.spacing() } else { 0.0 };
        let advance = if first.whitespace == Whitespace::Tab {
            self.has_tab = true;
            self.tab_width(&run.style)
        } else if is_blank {
            0.0
        } else {
            (self.advance_of(atom, face, &run.style, text) + spacing).max(0.0)
        };

        let start = self.x as f32;
        let after_soft_hyphen = || text[..first.text_byte_start as usize].ends_with('\u{ad}');
        let boundary = if !first.flags.is_soft_wrap_opportunity() {
            Boundary::Letter
        } else if after_soft_hyphen() {
            Boundary::SoftHyphen
        } else {
            Boundary::Word
        };
        let is_space = first.is_whitespace() && first.whitespace != Whitespace::NoBreakSpace;
        self.push_cluster(first.text_byte_start, boundary, is_space, advance / count);
        if !is_blank {
            let left = if run.is_rtl() { -(start + advance) } else { start };
            self.add_glyphs(run, face, atom, left..left + advance, spacing);
        }
        for inner in graphemes.skip(1) {
            self.push_cluster(inner.text_byte_start, Boundary::Ligature, false, advance / count);
        }
        run.clusters.end = self.clusters.len();
    }

    fn add_glyphs(
        &mut self,
        run: &mut Run,
        face: &Face,
        atom: &Atom,
        cell: Range<f32>,
        spacing: f32,
    ) {
        let mut pen = cell.start + spacing / 2.0;
        let Range { start, end } = atom.clusters;
        for step in 0..end - start {
            let cluster = if run.is_rtl() { end - 1 - step } else { start + step };
            for glyph in atom.slice.shaped_cluster_glyphs(cluster) {
                let id = glyph.id as u16;
                let position = Point::new(pen + glyph.x, glyph.y - run.style.rise);
                let ink = self.ink(face, id);
                self.push_glyph(run, Glyph { id, position }, ink, cell.clone());
                pen += glyph.advance;
                if run.style.whole_pixels {
                    pen += self.rounding(face, id, glyph.advance, run.style.size, true);
                }
            }
        }
    }

    /// `ink` is in ems, and `cell` is the room that the glyph's graphemes take.
    #[inline]
    fn push_glyph(&mut self, run: &mut Run, glyph: Glyph, ink: Rect, cell: Range<f32>) {
        self.glyphs.push(glyph);
        if !ink.is_empty() {
            let ink = (ink * run.style.size).translate(glyph.position.to_vector());
            run.ink = run.ink.union(&ink);
            run.overhang = run.overhang.max(cell.start - ink.min.x).max(ink.max.x - cell.end);
        }
    }

    /// With no font, text still takes room, wraps and can be edited.
    fn add_blanks(&mut self, source: &ShapeInput, analysis: &Analysis) {
        let style = &source.style_ranges[0].style;
        let mut run = self.new_run(style, None, None, analysis.paragraph_level().to_u8());
        for ((offset, character), info) in source.text.char_indices().zip(analysis.char_info()) {
            if info.is_grapheme_start() {
                let boundary =
                    if info.is_soft_wrap_opportunity() { Boundary::Word } else { Boundary::Letter };
                self.push_cluster(
                    offset as u32,
                    boundary,
                    character == ' ',
                    BLANK_WIDTH * style.size,
                );
            }
        }
        run.clusters.end = self.clusters.len();
        self.runs.push(run);
    }

    fn push_cluster(&mut self, offset: u32, boundary: Boundary, is_space: bool, advance: f32) {
        let glyph = self.glyphs.len() as u32;
        let x = self.x as f32;
        self.clusters.push(Cluster { offset, glyph, x, boundary, is_space });
        self.x += f64::from(advance);
    }
}

fn atoms<'a>(
    analysis: &'a Analysis,
    shaped: &'a ShapedText,
    index: usize,
    run: &ShapedRun,
) -> impl Iterator<Item = Atom<'a>> + use<'a> {
    let Range { start, end } = run.shaped_clusters_range;
    let clusters = &shaped.shaped_clusters()[start as usize..end as usize];
    let slice = shaped.run_slice(index as u32);
    let groups = clusters.chunk_by(|_, next| !next.is_grapheme_start());
    groups
        .scan(start, move |next, group: &[ShapedCluster]| {
            let clusters = *next..*next + group.len() as u32;
            *next = clusters.end;
            let first = group[0].chars_range().start as usize;
            let end = group[group.len() - 1].chars_range().end as usize;
            let advance = group.iter().map(|cluster| cluster.advance).sum();
            let characters = &shaped.characters()[first..end];
            let info = analysis.char_info()[first];
            Some(Atom { slice, clusters, characters, advance, info })
        })
        .filter(|atom| !atom.characters.is_empty())
}

/// Android shapes each word apart, so nothing kerns with a space. From Hebrew on, a word's last
/// glyph may have been moved by more than kerning, and is left as it is.
fn kerns_on_android(character: char, next: Option<char>) -> bool {
    character != ' ' && (next != Some(' ') || character >= '\u{590}')
}

/// Whether a character is in one of the blocks from Arabic to Sinhala, or Mongolian.
fn joins(text: &str, character: Character) -> bool {
    text[character.text_byte_range()].starts_with(|c| {
        matches!(c, '\u{600}'..='\u{dff}' | '\u{1800}'..='\u{18af}' | '\u{fb50}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}')
    })
}
