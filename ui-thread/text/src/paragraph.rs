//! A shaped paragraph, in a form that can be cut into lines at any width for next to nothing.
//!
//! The paragraph is kept as one endless line in reading order. Each cluster knows how far along
//! that line it starts, so the end of a line is found by bisection, and any part of a run is a
//! window on the shared glyphs, drawn at an offset. Right-to-left glyphs have negative positions,
//! which makes the same true of them.

use std::{ops::Range, sync::Arc};

use viewroot_display_list::{Glyph, GlyphRun, GlyphStyle, Rect};

use super::{face::FontExtents, run_style::RunStyle};

/// How many clusters either side of a guess the end of a line is first looked for.
const GUESS_ERROR: usize = 6;

/// What a reader sees as one character: a grapheme.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Cluster {
    /// Its first byte, from the start of the paragraph.
    pub offset: u32,
    /// Its first glyph.
    pub glyph: u32,
    /// The width of all before it. Never decreases.
    pub x: f32,
    /// Whether the text may be cut just before it.
    pub boundary: Boundary,
    /// Whether it takes no room at the end of a line.
    pub is_space: bool,
}

/// What lies between a cluster and the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Boundary {
    /// They share a glyph, and cannot be drawn apart.
    Ligature,
    /// They are in one word.
    Letter,
    /// They are in one word, and the first is a soft hyphen.
    SoftHyphen,
    /// A line may end between them.
    Word,
}

/// Clusters of one font, style and direction.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Run {
    pub clusters: Range<usize>,
    /// The bidi embedding level: odd for right to left.
    pub level: u8,
    pub style: RunStyle,
    /// `None` when there are no fonts.
    pub glyph_style: Option<GlyphStyle>,
    pub extent: FontExtents,
    /// Holds all its glyphs, at their own positions.
    pub ink: Rect,
    /// The most that any glyph sticks out of its cluster sideways.
    pub overhang: f32,
}

impl Run {
    pub(super) fn is_rtl(&self) -> bool {
        self.level % 2 == 1
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Paragraph {
    /// Where it is in the text that is shown, without its line break.
    pub bytes: Range<usize>,
    pub is_rtl: bool,
    pub has_tab: bool,
    /// The height of a line with nothing on it.
    pub blank_extent: FontExtents,
    /// With one more at the end, to mark where the last stops.
    pub clusters: Box<[Cluster]>,
    pub runs: Box<[Run]>,
    pub glyphs: Arc<[Glyph]>,
    /// The paragraph as it was shaped, while its tabs are sized for lines that wrap.
    pub unwrapped: Option<Box<Paragraph>>,
}

impl Paragraph {
    /// The number of clusters.
    pub(super) fn len(&self) -> usize {
        self.clusters.len() - 1
    }

    pub(super) fn width_of(&self, clusters: &Range<usize>) -> f32 {
        self.clusters[clusters.end].x - self.clusters[clusters.start].x
    }

    pub(super) fn width(&self) -> f32 {
        self.clusters[self.len()].x
    }

    /// Where a cluster starts in the text that is shown.
    pub(super) fn byte_at(&self, cluster: usize) -> usize {
        self.bytes.start + self.clusters[cluster].offset as usize
    }

    /// The end of a line that starts at `start`: after the last whole word that fits, or failing
    /// that the last letter. Spaces always fit, and so does the first cluster.
    pub(super) fn line_end(&self, start: usize, width: f32) -> usize {
        let mut end = self.first_past(start, width);
        while end < self.len() && self.clusters[end].is_space {
            end += 1;
        }
        if end == self.len() {
            return end;
        }
        let word = (start + 1..=end).rfind(|&at| self.clusters[at].boundary == Boundary::Word);
        word.unwrap_or_else(|| self.cut_at_or_before(end).max(self.cut_at_or_after(start + 1)))
    }

    /// The end of as much from `start` as fits in `width`.
    pub(super) fn head_end(&self, start: usize, width: f32) -> usize {
        self.cut_at_or_before(self.first_past(start, width)).max(start)
    }

    /// The start of as much of the paragraph's end as fits in `width`.
    pub(super) fn tail_start(&self, width: f32) -> usize {
        let from = self.width() - width;
        self.cut_at_or_after(
            self.clusters[..self.len()].partition_point(|cluster| cluster.x < from),
        )
    }

    /// The end of `clusters` without the spaces that they end in.
    pub(super) fn trimmed_end(&self, clusters: Range<usize>) -> usize {
        let last = clusters.clone().rfind(|&at| !self.clusters[at].is_space);
        last.map_or(clusters.start, |last| last + 1)
    }

    /// The first cluster from `start` that does not fit in `width`, or the end.
    fn first_past(&self, start: usize, width: f32) -> usize {
        let limit = self.clusters[start].x + width;
        if self.width() <= limit {
            return self.len();
        }
        // Letters are much of a width, so a guess from the mean is seldom far out. Bisecting only
        // around it reads little memory, and with many paragraphs that is the cost.
        let fits = |cluster: &Cluster| cluster.x <= limit;
        let guess = ((limit / self.width() * self.len() as f32) as usize).clamp(start, self.len());
        let near =
            guess.saturating_sub(GUESS_ERROR).max(start)..(guess + GUESS_ERROR).min(self.len());
        let is_near = fits(&self.clusters[near.start]) && !fits(&self.clusters[near.end]);
        let Range { start, end } = if is_near { near } else { start..self.len() };
        start + self.clusters[start + 1..=end].partition_point(fits)
    }

    fn cut_at_or_before(&self, at: usize) -> usize {
        (0..=at).rfind(|&at| self.clusters[at].boundary != Boundary::Ligature).unwrap_or(0)
    }

    fn cut_at_or_after(&self, at: usize) -> usize {
        (at..self.len())
            .find(|&at| self.clusters[at].boundary != Boundary::Ligature)
            .unwrap_or(self.len())
    }

    /// The first cluster that is drawn with the glyph that stands for a missing one.
    pub(super) fn first_missing(&self) -> Option<usize> {
        let glyph = self.glyphs.iter().position(|glyph| glyph.id == 0)?;
        Some(self.clusters.partition_point(|cluster| cluster.glyph as usize <= glyph) - 1)
    }

    /// The runs that hold some of `clusters`.
    pub(super) fn runs_in(&self, clusters: &Range<usize>) -> &[Run] {
        if clusters.is_empty() {
            return &[];
        }
        let first = self.runs.partition_point(|run| run.clusters.end <= clusters.start);
        let end = self.runs.partition_point(|run| run.clusters.start < clusters.end);
        &self.runs[first..end]
    }

    /// The glyphs of some of `run`'s clusters, and the position among them of their left edge.
    pub(super) fn glyphs_of(&self, run: &Run, clusters: &Range<usize>) -> Option<(GlyphRun, f32)> {
        let (first, end) = (&self.clusters[clusters.start], &self.clusters[clusters.end]);
        let (left, right) = if run.is_rtl() { (-end.x, -first.x) } else { (first.x, end.x) };
        let mut ink = run.ink;
        ink.min.x = ink.min.x.max(left - run.overhang);
        ink.max.x = ink.max.x.min(right + run.overhang);
        if ink.is_empty() {
            return None;
        }
        let style = run.glyph_style.as_ref()?;
        let window = first.glyph as usize..end.glyph as usize;
        Some((GlyphRun::new(style.clone(), self.glyphs.clone(), window, ink), left))
    }
}
