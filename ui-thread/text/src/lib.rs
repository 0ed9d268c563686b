//! Fonts, shaping and line breaking.
//!
//! A [`TextBlock`] takes a [`Text`] and a [`TextStyle`] through three steps, and repeats only those
//! that a change touches:
//!
//! | Step | Module | Done again when |
//! | --- | --- | --- |
//! | Choose fonts and place glyphs, with parley or from a cache | `shaper`, into a `paragraph` | that paragraph's text or the style changes |
//! | Break into lines and cut for an ellipsis | `lines`, `even_lines` | the width changes |
//! | Put each line's runs in screen order, and draw | `pieces` | the view is recorded |
//!
//! An editor's text is kept as `sections` of a page or so, and an edit takes only its own through
//! those steps.
//!
//! ```
//! use viewroot::graphics::{Color, Point, Recorder};
//! use viewroot::text::{LineAlign, TextBlock, TextStyle};
//! use viewroot::{Context, LayoutDirection};
//!
//! let mut block = TextBlock::new("The quick brown fox", TextStyle::default());
//! block.layout(&Context::default(), LayoutDirection::Ltr, 80);
//! assert_eq!(block.lines().map(|line| line.text).collect::<Vec<_>>(), ["The quick ", "brown fox"]);
//!
//! block.draw(&mut Recorder::new(), Point::zero(), LineAlign::Start, Color::BLACK);
//! ```
//!
//! # Fonts
//! The default family is Roboto, as on Android. The system's fonts are listed only when a family or
//! a glyph is missing from it. If the variable `VIEWROOT_FONTS` names a folder, the fonts in that
//! folder are used in place of the system's, which makes pictures the same on every machine.

#![forbid(unsafe_code)]

mod auto_link;
mod block;
mod caret;
mod even_lines;
mod face;
mod library;
mod lines;
mod marks;
mod paragraph;
mod pieces;
mod row;
mod run_style;
mod section;
mod sections;
mod shaper;
mod style;
mod styled;
mod tabs;
mod totals;
mod typeface;
mod work;

pub use auto_link::LinkKinds;
pub use block::{LineInfo, TextBlock};
pub use caret::{Affinity, Caret};
pub use library::{FontError, register_font, register_font_file};
pub use style::{BreakStrategy, Ellipsize, LineAlign, LineSpacing, TextStyle};
pub use styled::{Span, Text};
pub use typeface::Typeface;
#[doc(hidden)]
pub use work::bytes_processed;
