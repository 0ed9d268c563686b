//! Some whole paragraphs, with their glyphs and lines: all of a label, or a page or so of an editor.
//!
//! Offsets and positions are from the section's own start, so an edit elsewhere leaves it alone.

use std::{ops::Range, rc::Rc};

use parley::fontique::Language;
use smallvec::SmallVec;
use viewroot_style::{Context, LayoutDirection};

use super::{
    Text, TextStyle,
    lines::{Ends, Leading, Lines, whole_width},
    paragraph::Paragraph,
    run_style::{self, RunStyle},
    shaper::{self, ShapeInput},
    totals::Totals,
    work,
};

#[derive(Clone, Debug)]
pub(super) struct Section {
    /// Ends with a line feed, unless this is the last section.
    pub text: Rc<Text>,
    /// What `paragraphs` were shaped from: `text` after capitals and the like.
    shown: Rc<Text>,
    is_shaped: bool,
    pub paragraphs: Vec<Paragraph>,
    natural_width: i32,
    pub lines: Lines,
    /// What `lines` were broken for.
    width: i32,
}

/// What all the sections of a block are set by.
#[derive(Clone, Copy)]
pub(super) struct Setting<'a> {
    pub style: &'a TextStyle,
    pub context: &'a Context,
    pub direction: LayoutDirection,
    pub is_editable: bool,
}

impl Section {
    pub(super) fn new(text: Text) -> Self {
        let text = Rc::new(text);
        Self {
            shown: text.clone(),
            text,
            is_shaped: false,
            paragraphs: Vec::new(),
            natural_width: 0,
            lines: Lines::default(),
            width: 0,
        }
    }

    /// Keeps the old paragraphs, for shaping to take those that are the same.
    pub(super) fn set_text(&mut self, text: Text) {
        self.text = Rc::new(text);
        self.is_shaped = false;
    }

    pub(super) fn shown(&self) -> &Text {
        if self.is_shaped { &self.shown } else { &self.text }
    }

    pub(super) fn forget_glyphs(&mut self) {
        self.paragraphs.clear();
        self.is_shaped = false;
    }

    #[inline]
    pub(super) fn totals(&self) -> Totals {
        Totals {
            bytes: self.text.as_str().len(),
            lines: self.lines.lines.len(),
            height: self.lines.height,
            widest_line: self.lines.widest,
            natural_width: self.natural_width,
        }
    }

    /// Does nothing if the section is shaped already.
    pub(super) fn shape(&mut self, setting: Setting, ends: Ends) {
        if self.is_shaped {
            return;
        }
        work::count(self.text.as_str().len());
        let Setting { style, context, direction, is_editable } = setting;
        let language = Language::parse(&context.configuration.locale).ok();
        let capitals = style.all_caps && !is_editable;
        let shown = as_shown(
            &self.text,
            style.single_line,
            capitals,
            language.as_ref().map(Language::language),
        );
        let style_ranges = run_style::flatten(&shown, &RunStyle::base(style, context), context);
        let mut ranges: SmallVec<[_; 1]> = paragraph_ranges(shown.as_str()).collect();
        if !ends.is_last {
            // What follows the final line feed is the next section's.
            ranges.pop();
        }
        if !(shown.spans().is_empty() && self.shown.spans().is_empty()) {
            self.paragraphs.clear();
        }

        for paragraph in &mut self.paragraphs {
            paragraph.unwrap_tabs();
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
                forced_direction: style.direction,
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

    /// Does nothing if the lines that the section has are right for `width`.
    pub(super) fn break_lines(
        &mut self,
        setting: Setting,
        leading: &Leading,
        width: i32,
        ends: Ends,
    ) {
        let style = setting.style;
        let may_add_ellipsis = style.ellipsize.is_some() && self.paragraphs.len() > 1;
        let fits_both = width.min(self.width) >= self.natural_width && !may_add_ellipsis;
        if self.lines.lines.is_empty() || (width != self.width && !fits_both) {
            work::count(self.text.as_str().len());
            if !style.single_line {
                for paragraph in &mut self.paragraphs {
                    paragraph.wrap_tabs(self.shown.as_str(), width as f32);
                }
            }
            self.lines.break_at(&self.paragraphs, style, width as f32, setting.is_editable);
            self.lines.stack(&self.paragraphs, leading, ends);
        }
        self.width = width;
    }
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
