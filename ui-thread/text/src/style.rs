//! The settings that decide where glyphs go.

use viewroot_style::{Dimension, LayoutDirection, sp};

use super::Typeface;

/// Which part of a line that is too long gives way to "…".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ellipsize {
    /// "…brown fox"
    Start,
    /// "The q…n fox"
    Middle,
    /// "The quick…"
    End,
}

/// Where each line goes in the width that it has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum LineAlign {
    /// On the side where its own paragraph starts: the right, for Arabic.
    #[default]
    Start,
    /// On the side where its own paragraph ends.
    End,
    /// On the left.
    Left,
    /// On the right.
    Right,
    /// In the middle.
    Center,
}

/// How the places where a paragraph wraps are chosen: Android's `breakStrategy`.
///
/// A paragraph with a tab in it, or of more than 8,192 graphemes, is always broken simply.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum BreakStrategy {
    /// Each line takes as many words as fit.
    #[default]
    Simple,
    /// All lines but the last are made as even as they can be.
    HighQuality,
    /// All lines, the last included, are made as even as they can be.
    Balanced,
}

/// The distance from one line to the next. Nothing is added below the last.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum LineSpacing {
    /// What the font asks for.
    #[default]
    Font,
    /// The font's, multiplied and then added to.
    Scaled {
        /// Android's `lineSpacingMultiplier`.
        multiplier: f32,
        /// Android's `lineSpacingExtra`.
        extra: Dimension,
    },
    /// This far from baseline to baseline, for lines in the block's own font and size: Android's
    /// `lineHeight`.
    Height(Dimension),
}

/// How a [`TextBlock`](super::TextBlock) sets its text. Start from the default and change fields.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TextStyle {
    /// The font.
    pub typeface: Typeface,
    /// The em: 14 sp by default, and at most 16,384 pixels.
    pub size: Dimension,
    /// Whether the em is rounded to whole pixels, as Android rounds a size from a layout file.
    pub whole_pixel_size: bool,
    /// OpenType features with their values, such as `(*b"tnum", 1)` for digits of one width.
    pub font_features: Vec<([u8; 4], u16)>,
    /// The direction of every paragraph. By default each follows its first letter.
    pub direction: Option<LayoutDirection>,
    /// Space added to each letter, in ems.
    pub letter_spacing: f32,
    /// Whether to show the text in capitals.
    pub all_caps: bool,
    /// Whether the text is one line however long it is, with line breaks shown as spaces.
    pub single_line: bool,
    /// The number of lines after which the rest is left out.
    pub max_lines: Option<usize>,
    /// How the last line shows that something is left out.
    pub ellipsize: Option<Ellipsize>,
    /// The distance between lines.
    pub line_spacing: LineSpacing,
    /// Whether the first and last lines leave room for the font's tallest and deepest glyphs, as
    /// they do by default.
    pub include_font_padding: bool,
    /// Whether lines keep the fraction of a pixel in the font's height, as in browsers and desktop
    /// toolkits. By default each line is a whole number of pixels high, as on Android. Baselines
    /// are on whole pixels either way.
    pub fractional_line_height: bool,
    /// How the places where a paragraph wraps are chosen.
    pub break_strategy: BreakStrategy,
    /// Whether a line may end at a soft hyphen (U+00AD), which then shows. With the simple break
    /// strategy, only a word that is wider than the line is broken there.
    pub soft_hyphens: bool,
}

impl Default for TextStyle {
    fn default() -> Self {
        Self {
            typeface: Typeface::default(),
            size: sp(14),
            whole_pixel_size: false,
            font_features: Vec::new(),
            direction: None,
            letter_spacing: 0.0,
            all_caps: false,
            single_line: false,
            max_lines: None,
            ellipsize: None,
            line_spacing: LineSpacing::Font,
            include_font_padding: true,
            fractional_line_height: false,
            break_strategy: BreakStrategy::Simple,
            soft_hyphens: false,
        }
    }
}
