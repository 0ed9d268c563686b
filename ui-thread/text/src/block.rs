//! Text that remembers how it was shaped and broken into lines.

use std::{borrow::Cow, ops::Range};

use smallvec::SmallVec;
use viewroot_display_list::{Canvas, Color, Point, Rect, Size, TextShadow};
use viewroot_style::{Configuration, Context, LayoutDirection, TextMetrics};

use super::{
    LineAlign, Text, TextStyle,
    lines::{Leading, MAX_LENGTH, whole_width},
    row::Row,
    run_style::RunStyle,
    section::Setting,
    sections::Sections,
    shaper, work,
};

/// Every section, however many there are.
const ALL: Range<usize> = 0..usize::MAX;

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
    pub(super) sections: Sections,
    /// Holds every section that has changed since the last layout.
    stale: Range<usize>,
    style: TextStyle,
    /// `None` if the style has changed since.
    shaped_with: Option<ShapingInputs>,
    is_shaped: bool,
    is_editable: bool,
    leading: Leading,
    pub(super) width: i32,
    /// Empty from a change until the next layout.
    laid_out: LaidOut,
}

/// What the lines come to.
#[derive(Clone, Copy, Debug, Default)]
struct LaidOut {
    line_count: usize,
    size: Size,
    baseline: i32,
}

/// All that shaping takes from outside the block.
#[derive(Clone, Debug)]
struct ShapingInputs {
    density: f32,
    font_scale: f32,
    metrics: TextMetrics,
    direction: LayoutDirection,
    locale: SmallVec<[u8; 16]>,
}

impl TextBlock {
    /// A block that has not been laid out.
    pub fn new(text: impl Into<Text>, style: TextStyle) -> Self {
        Self {
            sections: Sections::whole(text.into()),
            stale: ALL,
            style,
            shaped_with: None,
            is_shaped: false,
            is_editable: false,
            leading: Leading::default(),
            width: 0,
            laid_out: LaidOut::default(),
        }
    }

    /// Makes the block one for an editor, which must reach all of the text as it was typed: the
    /// style's `max_lines`, `ellipsize` and `all_caps` are not applied. Unless it is a single line,
    /// the cost of [`replace_range`](Self::replace_range) and of the layout after it then depends
    /// on the paragraphs that change, and not on the length of the text.
    #[must_use]
    pub fn editable(mut self) -> Self {
        self.is_editable = true;
        self.shaped_with = None;
        self.laid_out = LaidOut::default();
        self.divide_anew();
        self
    }

    /// Whether the block is [one for an editor](Self::editable).
    pub fn is_editable(&self) -> bool {
        self.is_editable
    }

    /// The block's text, as it was given. A long [editable](Self::editable) text is kept in
    /// pieces, so the first call after an edit copies it.
    #[inline]
    pub fn text(&self) -> &Text {
        self.sections.text()
    }

    /// The text that carets and ranges are offsets in: in capitals or on one line, if the style
    /// says so and the block has been laid out.
    pub fn shown_text(&self) -> &Text {
        match self.sections.as_slice() {
            [only] => only.shown(),
            _ => self.text(),
        }
    }

    /// The length of the text, in bytes.
    #[inline]
    pub fn len(&self) -> usize {
        self.sections.totals().bytes
    }

    /// Whether the text has no characters.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Some whole lines of the text, among them the one that holds the byte at `offset` or else the
    /// last, and the offset at which they start. Nothing is copied.
    pub fn chunk_at(&self, offset: usize) -> (usize, &str) {
        let (at, before) = self.sections.at_byte(offset);
        (before.bytes, self.sections.as_slice()[at].text.as_str())
    }

    /// The characters in `bytes`, which is cut to the text and moved back to whole characters.
    pub fn slice(&self, bytes: Range<usize>) -> Cow<'_, str> {
        let Range { start: mut at, end } = self.whole_characters(bytes);
        let mut slice = Cow::Borrowed("");
        while at < end {
            let (start, chunk) = self.chunk_at(at);
            let part = &chunk[at - start..chunk.len().min(end - start)];
            slice += part;
            at += part.len();
        }
        work::count(slice.len());
        slice
    }

    /// Replaces the text. If it is plain, only the paragraphs that differ are shaped again.
    pub fn set_text(&mut self, text: impl Into<Text>) {
        let text = text.into();
        if !self.may_divide() && self.sections.as_slice().len() == 1 {
            let mut text = Some(text);
            self.sections.update(ALL, |only, _| only.set_text(text.take().unwrap_or_default()));
            self.mark_stale(ALL);
            return;
        }
        let (old_bytes, new_bytes) = self.text().difference(&text);
        let mut part = Text::default();
        part.push_part(&text, new_bytes);
        self.replace_range(old_bytes, part);
        self.sections.keep_joined(text);
    }

    /// Puts `with` in place of the text in `bytes`, which is cut to the text and moved back to
    /// whole characters. Spans keep the characters that they had, and take in no new ones.
    pub fn replace_range(&mut self, bytes: Range<usize>, with: impl Into<Text>) {
        let bytes = self.whole_characters(bytes);
        let (new, old_count) = self.sections.replace(bytes, &with.into(), self.may_divide());
        // Sections that were stale already may have moved.
        if !self.stale.is_empty() {
            self.stale.end = self.stale.end.saturating_add(new.len().saturating_sub(old_count));
        }
        self.mark_stale(new);
    }

    /// How the block sets its text.
    #[inline]
    pub fn style(&self) -> &TextStyle {
        &self.style
    }

    /// The block's style, to change. The block then has no lines until the next layout.
    pub fn style_mut(&mut self) -> &mut TextStyle {
        self.shaped_with = None;
        self.laid_out = LaidOut::default();
        &mut self.style
    }

    /// The width at which no line would wrap or be cut.
    pub fn natural_width(&mut self, context: &Context, direction: LayoutDirection) -> i32 {
        self.shape(context, direction);
        self.sections.totals().natural_width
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
        if width == self.width && self.line_count() > 0 {
            return;
        }
        let fits_both = width.min(self.width) >= self.sections.totals().natural_width;
        let stale = std::mem::take(&mut self.stale);
        let is_divided = self.sections.as_slice().len() > 1;
        let keeps_others = is_divided && (width == self.width || fits_both);
        let setting =
            Setting { style: &self.style, context, direction, is_editable: self.is_editable };
        self.sections.update(if keeps_others { stale } else { ALL }, |section, ends| {
            section.break_lines(setting, &self.leading, width, ends);
        });
        self.width = width;

        let totals = self.sections.totals();
        let height = totals.height.min(f64::from(MAX_LENGTH)).ceil() as i32;
        let first_line = &self.sections.as_slice()[0].lines.lines[0];
        self.laid_out = LaidOut {
            line_count: totals.lines,
            size: Size::new(whole_width(totals.widest_line), height),
            baseline: first_line.ascent.min(MAX_LENGTH) as i32,
        };
    }

    /// The width of the longest line, and the height of them all.
    #[inline]
    pub fn size(&self) -> Size {
        self.laid_out.size
    }

    /// The height of all the lines.
    #[inline]
    pub fn height(&self) -> i32 {
        self.laid_out.size.height
    }

    /// The first line's baseline, from the top.
    #[inline]
    pub fn baseline(&self) -> i32 {
        self.laid_out.baseline
    }

    /// The distance between the baselines of two lines with no spans or fallback fonts.
    #[inline]
    pub fn line_height(&self) -> i32 {
        self.leading.line_height
    }

    /// The number of lines. Empty text has one.
    #[inline]
    pub fn line_count(&self) -> usize {
        self.laid_out.line_count
    }

    /// The height of the first `count` lines.
    #[inline]
    pub fn height_of_lines(&self, count: usize) -> i32 {
        if count >= self.line_count() {
            return self.height();
        }
        count.checked_sub(1).and_then(|last| self.row(last)).map_or(0, |row| row.bottom)
    }

    /// The lines, from the top.
    pub fn lines(&self) -> impl Iterator<Item = LineInfo> {
        self.rows(0..self.line_count()).map(|row| {
            let Row { section, paragraph, line, top, baseline, bottom, .. } = row;
            let shown = section.shown().as_str();
            let part = |from, to| &shown[paragraph.byte_at(from)..paragraph.byte_at(to)];
            let Range { start, end } = line.clusters;
            let mut text = match &line.elided {
                Some(elided) => [part(start, elided.start), "…", part(elided.end, end)].concat(),
                None => part(start, end).to_owned(),
            };
            if line.hyphen.is_some() {
                text.push('-');
            }
            LineInfo { text, width: line.width, top, baseline, bottom }
        })
    }

    /// Whether the latest layout left out some of the text, for want of lines or of width.
    pub fn is_truncated(&self) -> bool {
        let Some(last) = self.row(self.line_count().saturating_sub(1)) else { return false };
        let reaches_end = last.line.paragraph + 1 == last.section.paragraphs.len()
            && last.line.clusters.end == last.paragraph.len();
        last.line.elided.is_some() || !reaches_end
    }

    /// The first character that no font has a glyph for, as of the latest layout. It is drawn as a
    /// box.
    pub fn missing_character(&self) -> Option<char> {
        for section in self.sections.as_slice() {
            for paragraph in &section.paragraphs {
                if let Some(cluster) = paragraph.first_missing() {
                    let rest = section.shown().as_str().get(paragraph.byte_at(cluster)..)?;
                    return rest.chars().next();
                }
            }
        }
        None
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
        self.draw_with_links(canvas, origin, align, color, color, rows);
    }

    /// Draws the lines as [`draw_between`](Self::draw_between) does, with the words of each
    /// [link](super::Span::Link) in `link_color`.
    pub fn draw_with_links(
        &self,
        canvas: &mut dyn Canvas,
        origin: Point,
        align: LineAlign,
        color: Color,
        link_color: Color,
        rows: Range<i32>,
    ) {
        for row in self.rows_around(rows) {
            let origin = self.origin_of(&row, origin, align);
            for piece in row.pieces().iter() {
                piece.draw(
                    canvas,
                    origin,
                    if piece.run.style.is_link { link_color } else { color },
                );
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
        for row in self.rows_around(top..bottom) {
            let origin = self.origin_of(&row, origin, align);
            for piece in row.pieces().iter() {
                piece.draw_shadow(canvas, origin, color, shadow);
            }
        }
    }

    #[inline]
    pub(super) fn rows(&self, indices: Range<usize>) -> impl Iterator<Item = Row<'_>> {
        indices.map_while(|index| self.row(index))
    }

    /// The lines in `rows`, and one more each way: accents and descenders can reach out of their own.
    #[inline]
    fn rows_around(&self, rows: Range<i32>) -> impl Iterator<Item = Row<'_>> {
        let first = self.row_at(rows.start).saturating_sub(1);
        let end = if rows.end <= 0 { 1 } else { self.row_at(rows.end - 1) + 2 };
        self.rows(first..end)
    }

    /// The left end of a line's baseline, when the block's top left corner is at `corner`.
    #[inline]
    fn origin_of(&self, row: &Row, corner: Point, align: LineAlign) -> Point {
        Point::new(corner.x + self.left_of(row, align), corner.y + row.baseline as f32)
    }

    fn whole_characters(&self, bytes: Range<usize>) -> Range<usize> {
        let floor = |offset: usize| {
            let (start, chunk) = self.chunk_at(offset);
            start + chunk.floor_char_boundary(offset - start)
        };
        floor(bytes.start.min(bytes.end))..floor(bytes.end)
    }

    fn may_divide(&self) -> bool {
        self.is_editable && !self.style.single_line
    }

    fn divide_anew(&mut self) {
        let text = self.text().clone();
        work::count(text.as_str().len());
        if self.may_divide() {
            self.sections = Sections::divided(text.clone());
            self.sections.keep_joined(text);
        } else {
            self.sections = Sections::whole(text);
        }
        self.mark_stale(ALL);
    }

    #[inline]
    fn mark_stale(&mut self, sections: Range<usize>) {
        if self.stale.is_empty() {
            self.stale = sections;
        } else {
            self.stale = self.stale.start.min(sections.start)..self.stale.end.max(sections.end);
        }
        self.is_shaped = false;
        self.laid_out = LaidOut::default();
    }

    #[inline]
    fn shape(&mut self, context: &Context, direction: LayoutDirection) {
        let settings = &context.configuration;
        let same_inputs = self.shaped_with.as_ref().is_some_and(|known| {
            known.density == settings.density
                && known.font_scale == settings.font_scale
                && known.metrics == context.text_metrics
                && known.direction == direction
                && *known.locale == *settings.locale.as_bytes()
        });
        if !same_inputs {
            self.take_inputs(context, direction);
        }
        if !self.is_shaped {
            let is_editable = self.is_editable;
            let setting = Setting { style: &self.style, context, direction, is_editable };
            self.sections.update(self.stale.clone(), |section, ends| section.shape(setting, ends));
            self.is_shaped = true;
        }
    }

    /// Forgets all glyphs, which were for another style or context.
    fn take_inputs(&mut self, context: &Context, direction: LayoutDirection) {
        let Configuration { density, font_scale, ref locale, .. } = context.configuration;
        let locale = locale.as_bytes().into();
        let metrics = context.text_metrics;
        self.shaped_with = Some(ShapingInputs { density, font_scale, metrics, direction, locale });
        let font = shaper::extent_of(&RunStyle::base(&self.style, context));
        self.leading = Leading::new(&self.style, context, font);
        if self.is_editable {
            // The style decides whether the text may be divided.
            self.divide_anew();
        } else {
            self.sections.update(ALL, |section, _| section.forget_glyphs());
            self.mark_stale(ALL);
        }
    }
}
