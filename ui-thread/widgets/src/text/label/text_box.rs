//! How much room a label takes, and where its text goes in that room.

use viewroot_display_list::Axis;
use viewroot_style::{Align, Context, Dimension, Gravity, LayoutDirection};
use viewroot_text::LineAlign;

/// Android's `textAlignment`: a horizontal place that overrides the gravity's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TextAlignment {
    /// The gravity decides.
    #[default]
    Gravity,
    /// Where each paragraph starts: the right, for Arabic.
    TextStart,
    /// Where each paragraph ends.
    TextEnd,
    /// In the middle.
    Center,
    /// Where the view's layout direction starts, whatever the language of the text.
    ViewStart,
    /// Where the view's layout direction ends.
    ViewEnd,
}

/// A bound on the width of a text widget, padding included.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TextWidth {
    /// A length.
    Length(Dimension),
    /// So many ems. As on Android, an em is here the height of a line.
    Ems(u16),
}

impl From<Dimension> for TextWidth {
    fn from(length: Dimension) -> Self {
        Self::Length(length)
    }
}

impl TextWidth {
    pub(super) fn px(self, context: &Context, line_height: i32) -> i32 {
        match self {
            Self::Length(length) => context.px(length),
            Self::Ems(ems) => line_height.saturating_mul(ems.into()),
        }
    }
}

/// The box that a text widget keeps its text in. Start from the default and change fields.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TextBox {
    /// Where text that is smaller than the box goes: the top and the start, by default.
    pub gravity: Gravity,
    /// Overrides the horizontal part of the gravity.
    pub alignment: TextAlignment,
    /// The widget is tall enough for this many lines.
    pub min_lines: u16,
    /// The least width that the widget asks for.
    pub min_width: Option<TextWidth>,
    /// The most width that the widget asks for.
    pub max_width: Option<TextWidth>,
    /// The least height that the widget asks for, beside the minimum that every view has.
    pub min_height: Option<Dimension>,
    /// The most height that the widget asks for.
    pub max_height: Option<Dimension>,
}

impl Default for TextBox {
    fn default() -> Self {
        Self {
            gravity: Gravity::TOP | Gravity::START,
            alignment: TextAlignment::Gravity,
            min_lines: 0,
            min_width: None,
            max_width: None,
            min_height: None,
            max_height: None,
        }
    }
}

impl TextBox {
    pub(super) fn line_align(&self, direction: LayoutDirection) -> LineAlign {
        let (view_start, view_end) = direction.to_left_right(LineAlign::Left, LineAlign::Right);
        match self.alignment {
            TextAlignment::TextStart => LineAlign::Start,
            TextAlignment::TextEnd => LineAlign::End,
            TextAlignment::Center => LineAlign::Center,
            TextAlignment::ViewStart => view_start,
            TextAlignment::ViewEnd => view_end,
            // A gravity's start is the text's start, not the view's.
            TextAlignment::Gravity => {
                let relative = self.gravity.intersects(Gravity::START - Gravity::LEFT);
                match (self.gravity.along(Axis::Horizontal, LayoutDirection::Ltr), relative) {
                    (Some(Align::Center), _) => LineAlign::Center,
                    (Some(Align::Near), false) => LineAlign::Left,
                    (Some(Align::Far), false) => LineAlign::Right,
                    (Some(Align::Far), true) => LineAlign::End,
                    _ => LineAlign::Start,
                }
            }
        }
    }

    /// How far down the text starts when the box is `spare` taller than it. Text that is too tall
    /// shows its top.
    pub(super) fn top_offset(&self, spare: i32) -> i32 {
        match self.gravity.along(Axis::Vertical, LayoutDirection::Ltr) {
            None | Some(Align::Near) => 0,
            Some(Align::Far) => spare.max(0),
            Some(Align::Center | Align::Fill) => spare.max(0) / 2,
        }
    }
}
