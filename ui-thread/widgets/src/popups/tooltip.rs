//! A few words that appear when the mouse, or a finger, rests on a view. The core times them.

use viewroot_core::{Build, Element, UpdateCx, ViewId, ViewRoot};
use viewroot_style::{ColorRole, Edges, Gravity, dp, sp};

use super::surface::{Sheet, Surface};
use crate::{TextView, TextWidget};

/// Gives any view a tooltip as it is built.
pub trait BuildTooltip: Build {
    /// Sets the text that is shown beside the view when the mouse or a finger rests on it.
    fn tooltip_text(self, text: impl Into<String>) -> Element<Self::View> {
        let text = text.into();
        self.with(move |cx| cx.set_tooltip_text(&text))
    }
}

impl<B: Build> BuildTooltip for B {}

/// Changes the tooltip of a view that is in a window.
pub trait SetTooltip {
    /// Sets the text that is shown beside the view when the mouse or a finger rests on it. Empty
    /// text is none.
    fn set_tooltip_text(&mut self, text: &str);
}

impl SetTooltip for UpdateCx<'_> {
    fn set_tooltip_text(&mut self, text: &str) {
        self.set_tooltip(text, make_tooltip);
    }
}

fn make_tooltip(ui: &mut ViewRoot, text: &str) -> ViewId {
    let words = TextView::new(text.to_owned())
        .text_size(sp(12))
        .text_color(ColorRole::InverseOnSurface)
        .gravity(Gravity::CENTER_VERTICAL)
        .max_width(dp(256))
        .padding(Edges::symmetric(dp(8), dp(4)))
        .with(|cx| cx.set_min_height(dp(24)));
    ui.create(Surface::new(Sheet::Tooltip).margin(dp(4)).child(words)).id()
}
