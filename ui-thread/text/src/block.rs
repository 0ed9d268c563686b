//! Text that remembers how it was shaped and broken into lines.

use std::{ops::Range, rc::Rc};

use parley::fontique::Language;
use smallvec::SmallVec;
use viewroot_display_list::{Canvas, Color, Point, Rect, Size, TextShadow};
use viewroot_style::{Configuration, Context, LayoutDirection};

use super::{
    LineAlign, Text, TextStyle,
    lines::{Leading, Line, Lines, MAX_LENGTH},
    paragraph::Paragraph,
    pieces::{self, Pieces},
    run_style::{self, RunStyle},
    shaper::{self, ShapeInput},
};

/// One line of a [`TextBlock`]. Positions are from the block's top.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LineInfo {
    /// What the line shows, in reading order, with any ellipsis.
    pub text: String,
    /// The line's width, without the spaces at which it wraps.
    pub width: f32,
    /// The line's top edge.
    pub top: i32,
    /// The line's baseline, which its letters stand on.
    pub baseline: i32,
    /// The line's bottom edge, after any line spacing.
    pub bottom: i32,
}

/// Text to measure and draw: the part of a `TextView` that any view can use.
///
/// Call [`layout`](Self::layout) when the view is measured or laid out, and [`draw`](Self::draw)
/// when it is drawn. Everything that describes lines answers for the latest `layout`, and after a
/// change there are no lines until the next.
#[derive(Clone, Debug, Default)]
pub struct TextBlock {
    text: Rc<Text>,
    style: TextStyle,
    /// What `paragraphs` were shaped from: `text` after capitals and the like.
    shown: Rc<Text>,
    /// `None` if the style has changed since.
    shaped_with: Option<ShapingInputs>,
    is_shaped: bool,
    is_editable: bool,
    pub(super) paragraphs: Vec<Paragraph>,
    natural_width: i32,
    leading: Leading,
    pub(super) lines: Lines,
    width: i32,
}

/// All that shaping takes from outside the block.
#[derive(Clone, Debug)]
struct ShapingInputs {
    density: f32,
    font_scale: f32,
    direction: LayoutDirection,
    locale: SmallVec<[u8; 16]>,
}

impl TextBlock {
    /// A block that has not been laid out.
    pub fn new(text: impl Into<Text>, style: TextStyle) -> Self {
        let text = Rc::new(text.into());
        Self {
            shown: text.clone(),
            text,
            style,
            shaped_with: None,
            is_shaped: false,
            is_editable: false,
            paragraphs: Vec::new(),
            natural_width: 0,
            leading: Leading::default(),
            lines: Lines::default(),
            width: 0,
        }
    }

    /// Makes the block one for an editor, which must reach all of the text as it was typed: the
    /// style's `max_lines`, `ellipsize` and `all_caps` are not applied.
    #[must_use]
    pub fn editable(self) -> Self {
        Self { is_editable: true, ..Self::new(Rc::unwrap_or_clone(self.text), self.style) }
    }

    /// The block's text, as it was given.
    #[inline]
    pub fn text(&self) -> &Text {
        &self.text
    }

    /// Replaces the text. If it is plain, only the paragraphs that differ are shaped again.
    pub fn set_text(&mut self, text: impl Into<Text>) {
        self.text = Rc::new(text.into());
        self.is_shaped = false;
        self.lines.lines.clear();
    }

    /// How the block sets its text.
    #[inline]
    pub fn style(&self) -> &TextStyle {
        &self.style
    }

    /// The block's style, to change. The block then has no lines until the next layout.
    pub fn style_mut(&mut self) -> &mut TextStyle {
        self.shaped_with = None;
        self.lines.lines.clear();
        &mut self.style
    }

    /// The width at which no line would wrap or be cut.
    pub fn natural_width(&mut self, context: &Context, direction: LayoutDirection) -> i32 {
        self.shape(context, direction);
        self.natural_width
    }

    /// Breaks the text into lines for a box `width` wide, and returns the size that they fill.
    pub fn layout(&mut self, context: &Context, direction: LayoutDirection, width: i32) -> Size {
        self.break_lines(context, direction, width);
        self.size()
    }

    /// Breaks the text into lines for a box `width` wide, as [`layout`](Self::layout) does, without
    /// finding the longest line.
    pub fn break_lines(&mut self, context: &Context, direction: LayoutDirection, width: i32) {
        self.shape(context, direction);
        let width = width.max(0);
        let fits_as_before = width == self.width || width.min(self.width) >= self.natural_width;
        let may_add_ellipsis = self.style.ellipsize.is_some() && self.paragraphs.len() > 1;
        if self.lines.lines.is_empty()
            || !fits_as_before
            || (may_add_ellipsis && width != self.width)
        {
            self.lines.break_at(&self.paragraphs, &self.style, width as f32, self.is_editable);
            self.lines.stack(&self.paragraphs, &self.leading);
        }
        self.width = width;
    }

    /// The width of the longest line, and the height of them all.
    pub fn size(&self) -> Size {
        let lines = &self.lines.lines;
        let widest = lines.iter().map(|line| line.width).fold(0.0, f32::max);
        Size::new(whole_width(widest), self.height())
    }

    /// The height of all the lines.
    #[inline]
    pub fn height(&self) -> i32 {
        self.lines.lines.last().map_or(0, |line| line.bottom)
    }

    /// The first line's baseline, from the top.
    #[inline]
    pub fn baseline(&self) -> i32 {
        self.lines.lines.first().map_or(0, |line| line.baseline)
    }

    /// The distance between the baselines of two lines with no spans or fallback fonts.
    #[inline]
    pub fn line_height(&self) -> i32 {
        self.leading.line_height
    }

    /// The number of lines. Empty text has one.
    #[inline]
    pub fn line_count(&self) -> usize {
        self.lines.lines.len()
    }

    /// The height of the first `count` lines.
    #[inline]
    pub fn height_of_lines(&self, count: usize) -> i32 {
        self.lines.lines[..count.min(self.line_count())].last().map_or(0, |line| line.bottom)
    }

    /// The lines, from the top.
    pub fn lines(&self) -> impl Iterator<Item = LineInfo> {
        self.lines.lines.iter().map(|line| {
            let paragraph = &self.paragraphs[line.paragraph];
            let part =
                |from, to| &self.shown.as_str()[paragraph.byte_at(from)..paragraph.byte_at(to)];
            let Range { start, end } = line.clusters;
            let text = match &line.elided {
                Some(elided) => [part(start, elided.start), "…", part(elided.end, end)].concat(),
                None => part(start, end).to_owned(),
            };
            let Line { width, top, baseline, bottom, .. } = *line;
            LineInfo { text, width, top, baseline, bottom }
        })
    }

    /// Draws the lines in a box with its top left corner at `origin`, as wide as
    /// [`layout`](Self::layout) was told. Text that no span colours is in `color`.
    pub fn draw(&self, canvas: &mut dyn Canvas, origin: Point, align: LineAlign, color: Color) {
        self.draw_between(canvas, origin, align, color, i32::MIN..i32::MAX);
    }

    /// Draws the lines as [`draw`](Self::draw) does, but leaves out those that are well outside
    /// `rows`, which are measured from the block's top.
    pub fn draw_between(
        &self,
        canvas: &mut dyn Canvas,
        origin: Point,
        align: LineAlign,
        color: Color,
        rows: Range<i32>,
    ) {
        for line in self.lines_around(rows) {
            let origin = self.origin_of(line, origin, align);
            for piece in self.pieces(line).iter() {
                piece.draw(canvas, origin, color);
            }
        }
    }

    /// Draws the shadow of what [`draw_between`](Self::draw_between) draws. Call it first, so that
    /// no shadow falls on a glyph. As on Android, an opaque shadow takes the alpha of its text.
    pub fn draw_shadow_between(
        &self,
        canvas: &mut dyn Canvas,
        origin: Point,
        align: LineAlign,
        color: Color,
        rows: Range<i32>,
        shadow: TextShadow,
    ) {
        // Lines outside the rows can cast their shadows into them.
        let reach = shadow.bounds(Rect::zero());
        let top = rows.start.saturating_sub(reach.max.y.ceil() as i32);
        let bottom = rows.end.saturating_sub(reach.min.y.floor() as i32);
        for line in self.lines_around(top..bottom) {
            let origin = self.origin_of(line, origin, align);
            for piece in self.pieces(line).iter() {
                piece.draw_shadow(canvas, origin, color, shadow);
            }
        }
    }

    /// The lines in `rows`, and one more each way: accents and descenders can reach out of their own.
    fn lines_around(&self, rows: Range<i32>) -> impl Iterator<Item = &Line> {
        let lines = &self.lines.lines;
        let first = lines.partition_point(|line| line.bottom <= rows.start).saturating_sub(1);
        let end = lines.partition_point(|line| line.top < rows.end) + 1;
        lines.iter().take(end).skip(first)
    }

    /// The left end of a line's baseline, when the block's top left corner is at `corner`.
    fn origin_of(&self, line: &Line, corner: Point, align: LineAlign) -> Point {
        Point::new(corner.x + self.left_of(line, align), corner.y + line.baseline as f32)
    }

    pub(super) fn left_of(&self, line: &Line, align: LineAlign) -> f32 {
        pieces::line_left(line, self.paragraphs[line.paragraph].is_rtl, align, self.width)
    }

    pub(super) fn pieces(&self, line: &Line) -> Pieces<'_> {
        pieces::of_line(line, &self.paragraphs[line.paragraph], self.lines.ellipsis.as_deref())
    }

    #[inline]
    fn shape(&mut self, context: &Context, direction: LayoutDirection) {
        let settings = &context.configuration;
        let Configuration { density, font_scale, .. } = *settings;
        let locale = settings.locale.as_bytes();
        let same_inputs = self.shaped_with.as_ref().is_some_and(|known| {
            known.density == density
                && known.font_scale == font_scale
                && known.direction == direction
                && *known.locale == *locale
        });
        if !same_inputs {
            self.shaped_with =
                Some(ShapingInputs { density, font_scale, direction, locale: locale.into() });
            self.paragraphs.clear();
            let font = shaper::extent_of(&RunStyle::base(&self.style, context));
            self.leading = Leading::new(&self.style, context, font);
        }
        if !same_inputs || !self.is_shaped {
            self.shape_paragraphs(context, direction);
        }
    }

    fn shape_paragraphs(&mut self, context: &Context, direction: LayoutDirection) {
        let language = Language::parse(&context.configuration.locale).ok();
        let capitals = self.style.all_caps && !self.is_editable;
        let shown = as_shown(
            &self.text,
            self.style.single_line,
            capitals,
            language.as_ref().map(Language::language),
        );
        let style_ranges = run_style::flatten(&shown, &RunStyle::base(&self.style, context));
        let ranges: SmallVec<[_; 1]> = paragraph_ranges(shown.as_str()).collect();
        if !(shown.spans().is_empty() && self.shown.spans().is_empty()) {
            self.paragraphs.clear();
        }

        // An edit leaves the paragraphs before and after it as they were.
        let is_unchanged = |(old, new): &(&Paragraph, &Range<usize>)| {
            self.shown.as_str()[old.bytes.clone()] == shown.as_str()[(*new).clone()]
        };
        let kept_before = self.paragraphs.iter().zip(&ranges).take_while(is_unchanged).count();
        let (old_rest, new_rest) = (&self.paragraphs[kept_before..], &ranges[kept_before..]);
        let kept_after =
            old_rest.iter().rev().zip(new_rest.iter().rev()).take_while(is_unchanged).count();
        let reshaped = ranges[kept_before..ranges.len() - kept_after].iter().map(|bytes| {
            shaper::shape(&ShapeInput {
                text: &shown.as_str()[bytes.clone()],
                bytes: bytes.clone(),
                style_ranges: run_style::covering(&style_ranges, bytes),
                direction,
                forced_direction: self.style.direction,
                language,
            })
        });
        let stale = kept_before..self.paragraphs.len() - kept_after;
        self.paragraphs.reserve_exact(ranges.len().saturating_sub(self.paragraphs.len()));
        self.paragraphs.splice(stale, reshaped);
        for (paragraph, bytes) in self.paragraphs.iter_mut().zip(ranges) {
            paragraph.bytes = bytes;
        }

        let widest = self.paragraphs.iter().map(Paragraph::width).fold(0.0, f32::max);
        self.natural_width = whole_width(widest);
        self.shown = shown;
        self.is_shaped = true;
        self.lines.lines.clear();
    }
}

fn whole_width(width: f32) -> i32 {
    width.min(MAX_LENGTH).ceil() as i32
}

fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

/// The bytes between line breaks. A carriage return and a line feed together are one break.
fn paragraph_ranges(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut next = Some(0);
    std::iter::from_fn(move || {
        let start = next?;
        let found = text[start..].char_indices().find(|&(_, character)| is_line_break(character));
        let Some((length, line_break)) = found else {
            next = None;
            return Some(start..text.len());
        };
        let end = start + length;
        let break_length = if text[end..].starts_with("\r\n") { 2 } else { line_break.len_utf8() };
        next = Some(end + break_length);
        Some(start..end)
    })
}

/// The text with its line breaks as spaces if it is one line, and in capitals if they are wanted.
fn as_shown(
    text: &Rc<Text>,
    single_line: bool,
    all_caps: bool,
    language: Option<&str>,
) -> Rc<Text> {
    let joins_lines = single_line && text.as_str().contains(is_line_break);
    if !all_caps && !joins_lines {
        return text.clone();
    }
    let has_dotted_capital_i = matches!(language, Some("tr" | "az"));
    let shown = text.map_chars(|character, shown| {
        if single_line && is_line_break(character) {
            // A carriage return takes no room, so that with a line feed it makes one space.
            shown.push(if character == '\r' { '\u{feff}' } else { ' ' });
        } else if !all_caps {
            shown.push(character);
        } else if character == 'i' && has_dotted_capital_i {
            shown.push('İ');
        } else {
            shown.extend(character.to_uppercase());
        }
    });
    Rc::new(shown)
}
