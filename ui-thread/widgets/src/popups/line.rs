//! One line of text, cut short if need be, for a view that places it itself.

use viewroot_core::ViewState;
use viewroot_display_list::{Canvas, Color, IRect, Point};
use viewroot_style::{Dimension, Gravity};
use viewroot_text::{Ellipsize, LineAlign, TextBlock, TextStyle};

#[derive(Clone, Debug)]
pub(super) struct Line(pub(super) TextBlock);

impl Line {
    pub(super) fn new(text: &str, size: Dimension) -> Self {
        let mut style = TextStyle::default();
        style.size = size;
        style.single_line = true;
        style.ellipsize = Some(Ellipsize::End);
        Self(TextBlock::new(text, style))
    }

    pub(super) fn text(&self) -> &str {
        self.0.text().as_str()
    }

    pub(super) fn natural_width(&mut self, view: &ViewState) -> i32 {
        self.0.natural_width(view.context(), view.layout_direction())
    }

    /// The natural width of the widest of `texts`, in this line's style.
    pub(super) fn widest<'a>(&self, view: &ViewState, texts: impl Iterator<Item = &'a str>) -> i32 {
        let mut sample = Self(TextBlock::new("", self.0.style().clone()));
        let mut widest = 0;
        for text in texts {
            sample.0.set_text(text);
            widest = widest.max(sample.natural_width(view));
        }
        widest
    }

    /// Makes the line no wider than `room`, and returns its height.
    pub(super) fn fit(&mut self, view: &ViewState, room: i32) -> i32 {
        let width = self.natural_width(view).min(room).max(0);
        self.0.layout(view.context(), view.layout_direction(), width).height
    }

    /// Draws the line in the middle of `area`'s height, and across it by `gravity`.
    pub(super) fn draw(
        &self,
        view: &ViewState,
        canvas: &mut dyn Canvas,
        area: IRect,
        gravity: Gravity,
        color: Color,
    ) {
        let size = self.0.size();
        let left = gravity.apply(size, area, view.layout_direction()).min.x;
        let top = area.min.y + (area.height() - size.height) / 2;
        self.0.draw(canvas, Point::new(left as f32, top as f32), LineAlign::Start, color);
    }
}
