//! The text of a tab or a destination, which has another font while that is the current one.

use viewroot_core::ViewState;
use viewroot_display_list::Size;
use viewroot_text::{TextBlock, TextStyle};

/// Both fonts are laid out, so that choosing an item only draws it again.
#[derive(Debug, Default)]
pub(crate) struct Title {
    inactive: TextBlock,
    active: TextBlock,
}

impl Title {
    pub(crate) fn new(text: &str, inactive: TextStyle, active: TextStyle) -> Self {
        Self { inactive: TextBlock::new(text, inactive), active: TextBlock::new(text, active) }
    }

    pub(crate) fn text(&self) -> &str {
        self.inactive.text().as_str()
    }

    /// Breaks the text into lines, and returns the size that holds it in either font.
    pub(crate) fn layout(&mut self, view: &ViewState, width: i32) -> Size {
        let (context, direction) = (view.context(), view.layout_direction());
        let inactive = self.inactive.layout(context, direction, width);
        inactive.max(self.active.layout(context, direction, width))
    }

    pub(crate) fn block(&self, is_active: bool) -> &TextBlock {
        if is_active { &self.active } else { &self.inactive }
    }
}
