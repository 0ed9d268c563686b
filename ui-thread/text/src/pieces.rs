//! Puts the runs of a line in order from left to right, and draws them.

use std::ops::Range;

use smallvec::SmallVec;
use viewroot_display_list::{Canvas, Color, Glyph, GlyphRun, Paint, Point, TextShadow, rect};

use super::{
    LineAlign,
    lines::{Line, Lines, MAX_LENGTH},
    paragraph::{Paragraph, Run},
};

// In ems, and the same in every font, so that a rule runs straight through fallback glyphs.
const RULE_THICKNESS: f32 = 1.0 / 18.0;
const UNDERLINE_OFFSET: f32 = 1.0 / 9.0;
const STRIKETHROUGH_OFFSET: f32 = -6.0 / 21.0;

/// The part of one run that is on one line.
pub(super) struct Piece<'a> {
    pub paragraph: &'a Paragraph,
    pub run: &'a Run,
    pub clusters: Range<usize>,
    /// From the left edge of the line.
    pub left: f32,
    level: u8,
}

pub(super) type Pieces<'a> = SmallVec<[Piece<'a>; 4]>;

/// The pieces of `line`, from left to right.
pub(super) fn of_line<'a>(line: &Line, paragraph: &'a Paragraph, lines: &'a Lines) -> Pieces<'a> {
    let [head, tail] = line.shown();
    let mut pieces = Pieces::new();
    push(&mut pieces, paragraph, head, None);
    if let (Some(elided), Some(ellipsis)) = (&line.elided, &lines.ellipsis) {
        let level =
            paragraph.runs_in(elided).first().map_or(u8::from(paragraph.is_rtl), |run| run.level);
        push(&mut pieces, ellipsis, 0..ellipsis.len(), Some(level));
        push(&mut pieces, paragraph, tail, None);
    }
    if let Some(hyphen) = line.hyphen {
        let hyphen = lines.hyphens.get(hyphen);
        let level = pieces.last().map(|piece| piece.level);
        push(&mut pieces, hyphen, 0..hyphen.len(), level);
    }
    if pieces.len() > 1 {
        reorder(&mut pieces);
        let mut left = 0.0;
        for piece in &mut pieces {
            piece.left = left;
            left += piece.width();
        }
    }
    pieces
}

fn push<'a>(
    pieces: &mut Pieces<'a>,
    paragraph: &'a Paragraph,
    within: Range<usize>,
    level: Option<u8>,
) {
    for run in paragraph.runs_in(&within) {
        let clusters = run.clusters.start.max(within.start)..run.clusters.end.min(within.end);
        pieces.push(Piece {
            paragraph,
            run,
            clusters,
            left: 0.0,
            level: level.unwrap_or(run.level),
        });
    }
}

/// Rule L2 of the Unicode bidirectional algorithm.
fn reorder(pieces: &mut [Piece]) {
    let highest = pieces.iter().map(|piece| piece.level).max().unwrap_or(0);
    for level in (1..=highest).rev() {
        for group in pieces.split_mut(|piece| piece.level < level) {
            group.reverse();
        }
    }
}

/// Where the left edge of `line` goes in a block `width` wide.
pub(super) fn line_left(line: &Line, paragraph: &Paragraph, align: LineAlign, width: i32) -> f32 {
    let is_rtl = paragraph.is_rtl;
    let width = width.min(MAX_LENGTH as i32);
    let spare = width as f32 - line.width.ceil();
    // A line that is too long shows its start, however it is aligned.
    let align = if spare < 0.0 { LineAlign::Start } else { align };
    if paragraph.runs.first().is_some_and(|run| run.style.whole_pixels) {
        let start =
            start_on_android(line.width.min(MAX_LENGTH) as i32, is_rtl, align, width) as f32;
        return if is_rtl { start - line.width } else { start };
    }
    match (align, is_rtl) {
        (LineAlign::Left, _) | (LineAlign::Start, false) | (LineAlign::End, true) => 0.0,
        (LineAlign::Right, _) | (LineAlign::Start, true) | (LineAlign::End, false) => spare,
        (LineAlign::Center, _) => (spare / 2.0).floor(),
    }
}

/// The x at which Android starts a line, which is its right end if it reads from right to left.
/// It drops the fraction of the line's `length`, and to centre the line it makes that even.
fn start_on_android(length: i32, is_rtl: bool, align: LineAlign, width: i32) -> i32 {
    let travel = if is_rtl { -length } else { length };
    match (align, is_rtl) {
        (LineAlign::Center, _) => (width - (travel - travel.rem_euclid(2))).div_euclid(2),
        (LineAlign::Start | LineAlign::Left, false) => 0,
        (LineAlign::Start | LineAlign::Right, true) => width,
        (LineAlign::End | LineAlign::Right, false) => width - length,
        (LineAlign::End | LineAlign::Left, true) => length,
    }
}

impl Piece<'_> {
    fn width(&self) -> f32 {
        self.paragraph.width_of(&self.clusters)
    }

    /// The piece's glyphs, and where their origin goes if its line starts at `origin`.
    #[inline]
    fn glyphs(&self, origin: Point) -> Option<(GlyphRun, Point)> {
        let (glyphs, edge) = self.paragraph.glyphs_of(self.run, &self.clusters)?;
        if self.run.style.whole_pixels {
            let pixel = origin.x.floor();
            let shift = origin.x - pixel + self.left - edge;
            return Some((on_whole_pixels(&glyphs, shift), Point::new(pixel, origin.y)));
        }
        Some((glyphs, Point::new(origin.x + self.left - edge, origin.y)))
    }

    /// Draws what goes under the piece when it is [drawn](Self::draw) with the same arguments.
    pub(super) fn draw_shadow(
        &self,
        canvas: &mut dyn Canvas,
        origin: Point,
        color: Color,
        mut shadow: TextShadow,
    ) {
        let Some((glyphs, origin)) = self.glyphs(origin) else { return };
        if shadow.color.is_opaque() {
            let text_alpha = self.run.style.color.unwrap_or(color).alpha();
            shadow.color = shadow.color.faded(f32::from(text_alpha) / 255.0);
        }
        canvas.draw_glyph_shadow(&glyphs, origin, &shadow);
    }

    /// `origin` is the left end of the line's baseline.
    pub(super) fn draw(&self, canvas: &mut dyn Canvas, origin: Point, color: Color) {
        let style = &self.run.style;
        let paint = Paint::fill(style.color.unwrap_or(color));
        let left = origin.x + self.left;
        if let Some((glyphs, origin)) = self.glyphs(origin) {
            canvas.draw_glyphs(&glyphs, origin, &paint);
        }
        for (wanted, offset) in
            [(style.underline, UNDERLINE_OFFSET), (style.strikethrough, STRIKETHROUGH_OFFSET)]
        {
            if wanted {
                let top = (origin.y - style.rise + offset * style.size).round();
                let bottom = top + (RULE_THICKNESS * style.size).round().max(1.0);
                canvas.draw_rect(
                    rect(left.round(), top, (left + self.width()).round(), bottom),
                    &paint,
                );
            }
        }
    }
}

/// A copy of `run` that is moved right by `shift`, with each glyph then on the nearest pixel.
fn on_whole_pixels(run: &GlyphRun, shift: f32) -> GlyphRun {
    let snap = |glyph: &Glyph| {
        let position = Point::new((glyph.position.x + shift).round(), glyph.position.y);
        Glyph { id: glyph.id, position }
    };
    let glyphs = run.glyphs().iter().map(snap).collect();
    // The bounds have a pixel to spare. Rounding needs half of one, and only sideways.
    let ink = run.ink_bounds(Point::new(shift, 0.0)).inflate(-0.5, -1.0);
    GlyphRun::new(run.style().clone(), glyphs, 0..run.glyphs().len(), ink)
}
