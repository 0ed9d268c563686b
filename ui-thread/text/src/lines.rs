//! Cuts shaped paragraphs into lines, and stacks them by Android's rules.
//!
//! No glyph is touched here: the cost is a bisection for each line.

use std::ops::Range;

use viewroot_style::Context;

use super::{
    Ellipsize, LineSpacing, TextStyle, even_lines,
    face::FontExtents,
    marks::{Hyphens, ellipsis_in},
    paragraph::{Boundary, Paragraph},
    run_style::bounded,
};

/// The largest length that layout deals in.
pub(super) const MAX_LENGTH: f32 = 0x00ff_ffff as f32;

#[inline]
pub(super) fn whole_width(width: f32) -> i32 {
    width.min(MAX_LENGTH).ceil() as i32
}

/// A distance down from the top of the text, in whole pixels.
#[inline]
pub(super) fn nearest_row(y: f64) -> i32 {
    (y.min(f64::from(MAX_LENGTH)) + 0.5) as i32
}

/// Whether some lines are at the top of their text, and whether at its bottom.
#[derive(Clone, Copy)]
pub(super) struct Ends {
    pub is_first: bool,
    pub is_last: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Line {
    pub paragraph: usize,
    pub clusters: Range<usize>,
    /// Where the spaces begin that hang off its end.
    pub visible_end: usize,
    /// The clusters that the ellipsis stands for.
    pub elided: Option<Range<usize>>,
    /// Which of the hyphens it ends with.
    pub hyphen: Option<u32>,
    pub width: f32,
    /// From the top of the first of its [`Lines`], and not rounded.
    pub top: f64,
    /// From its top to its baseline, in whole pixels.
    pub ascent: f32,
    /// With any line spacing.
    pub height: f32,
}

impl Line {
    /// The clusters that are drawn before the ellipsis, and those after it.
    pub(super) fn shown(&self) -> [Range<usize>; 2] {
        let elided = self.elided.clone().unwrap_or(self.visible_end..self.visible_end);
        [self.clusters.start..elided.start, elided.end..self.visible_end]
    }
}

/// The vertical settings of a [`TextStyle`], in pixels.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Leading {
    multiplier: f32,
    extra: f32,
    padded: bool,
    fractional: bool,
    /// The distance between the baselines of two ordinary lines.
    pub line_height: i32,
}

impl Leading {
    pub(super) fn new(style: &TextStyle, context: &Context, font: FontExtents) -> Self {
        let fractional = style.fractional_line_height;
        let snap = |length: f32| if fractional { length } else { length.round() };
        let natural = snap(font.ascent) + snap(font.descent);
        let (multiplier, extra) = match style.line_spacing {
            LineSpacing::Font => (1.0, 0.0),
            LineSpacing::Scaled { multiplier, extra } => {
                (bounded(multiplier, 0.0, 1000.0), context.px_exact(extra))
            }
            LineSpacing::Height(height) => (1.0, snap(context.px_exact(height)) - natural),
        };
        let line_height = (natural * multiplier + extra).clamp(0.0, MAX_LENGTH).round() as i32;
        Self { multiplier, extra, padded: style.include_font_padding, fractional, line_height }
    }

    fn snap(&self, length: f32) -> f32 {
        if self.fractional { length } else { length.round() }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Lines {
    pub lines: Vec<Line>,
    /// "…", shaped in the style of the text that it stands for.
    pub ellipsis: Option<Box<Paragraph>>,
    pub hyphens: Hyphens,
    pub widest: f32,
    /// Not rounded.
    pub height: f64,
}

impl Lines {
    pub(super) fn break_at(
        &mut self,
        paragraphs: &[Paragraph],
        style: &TextStyle,
        width: f32,
        keep_all: bool,
    ) {
        let max_lines =
            if style.single_line { 1 } else { style.max_lines.unwrap_or(usize::MAX).max(1) };
        let wrap_width = if style.single_line { f32::INFINITY } else { width };
        self.lines.clear();
        self.hyphens.clear();
        for (index, paragraph) in paragraphs.iter().enumerate() {
            let mut even_ends = Vec::new();
            if even_lines::applies_to(paragraph, style, wrap_width) {
                even_ends = even_lines::line_ends(paragraph, style, wrap_width, &mut self.hyphens);
            }
            let mut start = 0;
            loop {
                let end = match even_ends.pop() {
                    Some(end) => end,
                    None if style.soft_hyphens => self.hyphenated_end(paragraph, start, wrap_width),
                    None => paragraph.line_end(start, wrap_width),
                };
                let mut line = whole_line(index, paragraph, start..end, wrap_width);
                if style.soft_hyphens && paragraph.clusters[end].boundary == Boundary::SoftHyphen {
                    self.add_hyphen(&mut line, paragraph, wrap_width);
                }
                self.lines.push(line);
                if self.lines.len() == max_lines && !keep_all {
                    if let Some(at) = style.ellipsize {
                        self.ellipsize_last(paragraphs, at, width);
                    }
                    return;
                }
                if end == paragraph.len() {
                    break;
                }
                start = end;
            }
        }
    }

    /// The end of a line that is filled simply. A word that must be broken breaks at a soft hyphen.
    fn hyphenated_end(&mut self, paragraph: &Paragraph, start: usize, width: f32) -> usize {
        let end = paragraph.line_end(start, width);
        if paragraph.clusters[end].boundary == Boundary::Word {
            return end;
        }
        let mut fits = |at: usize| {
            paragraph.clusters[at].boundary == Boundary::SoftHyphen
                && paragraph.width_of(&(start..at)) + self.hyphens.width_before(paragraph, at)
                    <= width
        };
        (start + 1..=end).rfind(|&at| fits(at)).unwrap_or(end)
    }

    /// Shows the soft hyphen that `line` ends at, if there is room.
    fn add_hyphen(&mut self, line: &mut Line, paragraph: &Paragraph, width: f32) {
        let hyphen = self.hyphens.before(paragraph, line.clusters.end);
        let with_hyphen = line.width + self.hyphens.get(hyphen).width();
        if with_hyphen <= width {
            line.hyphen = Some(hyphen);
            line.width = with_hyphen;
        }
    }

    /// Gives the last line all the rest of its paragraph, less what has to go for it to fit.
    fn ellipsize_last(&mut self, paragraphs: &[Paragraph], at: Ellipsize, width: f32) {
        let Some(line) = self.lines.last_mut() else { return };
        let paragraph = &paragraphs[line.paragraph];
        let (start, end) = (line.clusters.start, paragraph.len());
        let more_follows = line.paragraph + 1 < paragraphs.len();
        let rest_width = paragraph.width_of(&(start..paragraph.trimmed_end(start..end)));
        if !more_follows && rest_width <= width {
            *line = whole_line(line.paragraph, paragraph, start..end, width);
            return;
        }

        let at = if more_follows { Ellipsize::End } else { at };
        let head_share = match at {
            Ellipsize::Start => 0.0,
            Ellipsize::Middle => 0.5,
            Ellipsize::End => 1.0,
        };
        let near_cut = paragraph.head_end(start, width * head_share).min(end.saturating_sub(1));
        let style = paragraph.runs_in(&(near_cut..end)).first().map(|run| &run.style);
        // An empty last line borrows the style of the nearest text.
        let style =
            style.or_else(|| paragraphs.iter().find_map(|other| Some(&other.runs.first()?.style)));
        let Some(style) = style else { return };
        let room = width - ellipsis_in(&mut self.ellipsis, style).width();

        let head_end = if at == Ellipsize::Start {
            start
        } else {
            paragraph.head_end(start, room * head_share)
        };
        let head_width = paragraph.width_of(&(start..head_end));
        let tail_start = if at == Ellipsize::End {
            end
        } else {
            paragraph.tail_start(room - head_width).max(head_end)
        };
        line.clusters.end = end;
        line.visible_end = end;
        line.hyphen = None;
        line.elided = Some(head_end..tail_start);
        line.width = head_width + (width - room) + paragraph.width_of(&(tail_start..end));
    }

    /// Gives each line its top, baseline and height.
    pub(super) fn stack(&mut self, paragraphs: &[Paragraph], leading: &Leading, ends: Ends) {
        let mut widest = 0.0_f32;
        let last = self.lines.len().saturating_sub(1);
        let mut y = 0.0_f64;
        for (index, line) in self.lines.iter_mut().enumerate() {
            let paragraph = &paragraphs[line.paragraph];
            let runs = line.shown().map(|clusters| paragraph.runs_in(&clusters));
            let extents = runs.into_iter().flatten().map(|run| run.extent);
            let extent = extents.reduce(FontExtents::union).unwrap_or(paragraph.blank_extent);

            let is_last = ends.is_last && index == last;
            let above = if ends.is_first && index == 0 && leading.padded {
                extent.top.ceil()
            } else {
                leading.snap(extent.ascent)
            };
            let below = if is_last && leading.padded {
                extent.bottom.ceil()
            } else {
                leading.snap(extent.descent)
            };
            let spacing =
                leading.snap((above + below) * (leading.multiplier - 1.0) + leading.extra);
            let height = if is_last { above + below } else { above + below + spacing };
            line.top = y;
            line.ascent = above.round();
            line.height = bounded(height, 0.0, MAX_LENGTH);
            y += f64::from(line.height);
            widest = widest.max(line.width);
        }
        self.height = y;
        self.widest = widest;
    }
}

fn whole_line(index: usize, paragraph: &Paragraph, clusters: Range<usize>, width: f32) -> Line {
    // Spaces at the end of a paragraph count while they fit: someone may be typing them.
    let keeps_spaces = clusters.end == paragraph.len() && paragraph.width_of(&clusters) <= width;
    let visible_end =
        if keeps_spaces { clusters.end } else { paragraph.trimmed_end(clusters.clone()) };
    let width = paragraph.width_of(&(clusters.start..visible_end));
    Line {
        paragraph: index,
        clusters,
        visible_end,
        elided: None,
        hyphen: None,
        width,
        top: 0.0,
        ascent: 0.0,
        height: 0.0,
    }
}
