//! Flattens overlapping spans into ranges of text that each have one style, in pixels.

use std::{collections::BTreeSet, ops::Range, rc::Rc};

use parley::{FontFeature, setting::Tag};
use smallvec::{SmallVec, smallvec};
use viewroot_display_list::Color;
use viewroot_style::{Context, TextMetrics};

use super::{Span, Text, TextStyle, Typeface};

/// No surface is larger than this, so no glyph need be.
const MAX_SIZE: f32 = 16_384.0;
/// Letters spaced further apart than this many ems are not joined into ligatures.
const MAX_LIGATURE_SPACING: f32 = 0.03;
/// How far a superscript or subscript moves, in ems.
const SCRIPT_SHIFT: f32 = 0.4;

/// `value` within `low..=high`, and zero for a NaN.
pub(super) fn bounded(value: f32, low: f32, high: f32) -> f32 {
    if value.is_nan() { 0.0 } else { value.clamp(low, high) }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct RunStyle {
    pub typeface: Typeface,
    pub size: f32,
    /// In ems.
    pub letter_spacing: f32,
    pub features: Option<Rc<[FontFeature]>>,
    /// Pixels above the baseline.
    pub rise: f32,
    pub color: Option<Color>,
    pub underline: bool,
    pub strikethrough: bool,
    pub is_link: bool,
    /// Whether glyphs advance by whole pixels and are drawn on them, as on Android.
    pub whole_pixels: bool,
}

impl RunStyle {
    /// The style of text that no span covers.
    pub(super) fn base(style: &TextStyle, context: &Context) -> Self {
        let size = if style.whole_pixel_size {
            context.px(style.size) as f32
        } else {
            context.px_exact(style.size)
        };
        Self {
            typeface: style.typeface.clone(),
            size: bounded(size, 0.0, MAX_SIZE),
            letter_spacing: bounded(style.letter_spacing, -100.0, 100.0),
            features: features(style),
            rise: 0.0,
            color: None,
            underline: false,
            strikethrough: false,
            is_link: false,
            whole_pixels: context.text_metrics == TextMetrics::Android,
        }
    }

    /// What is added to each letter, in pixels.
    #[inline]
    pub(super) fn spacing(&self) -> f32 {
        self.letter_spacing * self.size
    }

    fn with(mut self, span: &Span, context: &Context) -> Self {
        match span {
            Span::Bold => self.typeface = self.typeface.bold(),
            Span::Italic => self.typeface = self.typeface.with_italic(true),
            Span::Underline => self.underline = true,
            Span::Strikethrough => self.strikethrough = true,
            Span::Color(color) => self.color = Some(*color),
            Span::RelativeSize(factor) => self.size = bounded(self.size * factor, 0.0, MAX_SIZE),
            Span::Size(size) => self.size = bounded(context.px_exact(*size), 0.0, MAX_SIZE),
            Span::Link(_) => {
                self.is_link = true;
                self.underline = true;
                self.color = None;
            }
            Span::Superscript => self.rise += self.size * SCRIPT_SHIFT,
            Span::Subscript => self.rise -= self.size * SCRIPT_SHIFT,
            Span::Typeface(other) => {
                let italic = self.typeface.is_italic() || other.is_italic();
                let other = other.clone().with_italic(italic);
                self.typeface = if self.typeface.weight() >= 700 { other.bold() } else { other };
            }
        }
        self
    }
}

/// `None` for none, which is usual and costs no allocation.
fn features(style: &TextStyle) -> Option<Rc<[FontFeature]>> {
    let spaced = style.letter_spacing.abs() > MAX_LIGATURE_SPACING;
    if !spaced && style.font_features.is_empty() {
        return None;
    }
    let no_ligatures: &[_] = if spaced { &[(*b"liga", 0), (*b"clig", 0)] } else { &[] };
    let all = no_ligatures.iter().chain(&style.font_features);
    Some(all.map(|(tag, value)| FontFeature::new(Tag::new(tag), *value)).collect())
}

/// A style that holds from the end of the previous range up to the byte `end`.
#[derive(Clone, Debug)]
pub(super) struct StyleRange {
    pub end: usize,
    pub style: RunStyle,
}

/// The style ranges of `text`, in order. The last has no end.
pub(super) fn flatten(
    text: &Text,
    base: &RunStyle,
    context: &Context,
) -> SmallVec<[StyleRange; 1]> {
    let spans = text.spans();
    // Where each span starts and where it ends, each with the span's index.
    let mut edges = Vec::with_capacity(2 * spans.len());
    for (index, (bytes, _)) in spans.iter().enumerate() {
        edges.push((bytes.start, index));
        edges.push((bytes.end, index));
    }
    edges.sort_unstable();

    let mut style_ranges = smallvec![];
    let mut open = BTreeSet::<usize>::new();
    for together in edges.chunk_by(|a, b| a.0 == b.0) {
        let mut style = base.clone();
        for &index in &open {
            let (_, span) = &spans[index];
            style = style.with(span, context);
        }
        style_ranges.push(StyleRange { end: together[0].0, style });
        for &(_, span) in together {
            if !open.remove(&span) {
                open.insert(span);
            }
        }
    }
    style_ranges.push(StyleRange { end: usize::MAX, style: base.clone() });
    style_ranges
}

/// The style ranges that touch `bytes`: at least one.
pub(super) fn covering<'a>(
    style_ranges: &'a [StyleRange],
    bytes: &Range<usize>,
) -> &'a [StyleRange] {
    let first = style_ranges.partition_point(|style_range| style_range.end <= bytes.start);
    let last = style_ranges.partition_point(|style_range| style_range.end < bytes.end);
    &style_ranges[first..=last.max(first)]
}
