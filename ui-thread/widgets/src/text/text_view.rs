//! Text to read. `tests/ui/text_view.rs` checks its size and the work that changes cost.

use viewroot_core::{DrawCx, LayoutCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View};
use viewroot_display_list::Canvas;
use viewroot_text::Text;

use super::{Label, TextWidget};

/// A view that shows text. Its builders and setters are those of [`TextWidget`].
///
/// ```
/// use viewroot::widgets::{TextView, TextWidget};
/// use viewroot::{sp, text::Ellipsize};
///
/// let title = TextView::new("Inbox").text_size(sp(22)).single_line().ellipsize(Ellipsize::End);
/// ```
#[derive(Clone, Debug)]
pub struct TextView {
    label: Label,
}

impl TextView {
    /// Text in 14 sp that wraps to the width that it is given.
    pub fn new(text: impl Into<Text>) -> Self {
        Self { label: Label::new(text) }
    }
}

impl TextWidget for TextView {
    fn label(&self) -> &Label {
        &self.label
    }

    fn label_mut(&mut self) -> &mut Label {
        &mut self.label
    }
}

impl View for TextView {
    fn text(&self) -> Option<&str> {
        Some(self.label.block().text().as_str())
    }

    fn on_measure(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        self.label.measure(cx, width, height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.label.layout(cx);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.label.draw(cx, canvas);
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        self.label.state_changed(cx);
    }
}
