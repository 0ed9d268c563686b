//! What a paragraph is shaped from: its text and styles, and the faces that were found for them.

use std::{ops::Range, sync::Arc};

use parley::fontique::Language;
use viewroot_style::LayoutDirection;

use crate::{
    face::{Face, FontExtents},
    run_style::{RunStyle, StyleRange},
};

/// A paragraph to shape.
pub(crate) struct ShapeInput<'a> {
    pub text: &'a str,
    /// Where `text` is in the whole.
    pub bytes: Range<usize>,
    /// The style ranges that cover `bytes`.
    pub style_ranges: &'a [StyleRange],
    /// The direction of a paragraph that has no letter to decide it.
    pub direction: LayoutDirection,
    /// Overrides both that and the letters.
    pub forced_direction: Option<LayoutDirection>,
    pub language: Option<Language>,
}

/// The faces of the paragraph in hand.
#[derive(Default)]
pub(super) struct Faces {
    /// One for each style range.
    pub primary: Vec<Option<Arc<Face>>>,
    pub fallback: Vec<Arc<Face>>,
}

/// The height of a line in `style` and `face`.
pub(super) fn extent_in(face: Option<&Face>, style: &RunStyle) -> FontExtents {
    face.map_or(FontExtents::TYPICAL, |face| face.extent).scaled(style.size, style.rise)
}
