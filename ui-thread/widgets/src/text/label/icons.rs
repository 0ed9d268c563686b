//! The drawables around a label's text: Android's compound drawables.

use viewroot_core::ViewState;
use viewroot_display_list::{Canvas, IPoint, IRect, Insets, Size};
use viewroot_style::{Dimension, LayoutDirection, StateColor, drawable::Drawable};
use viewroot_text::LineAlign;

use super::{Label, shrunk};

/// The drawables around a text widget's text. Start from the default and change fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CompoundDrawables {
    /// The drawable before the text, in the layout direction.
    pub start: Option<Drawable>,
    /// The drawable after the text, in the layout direction.
    pub end: Option<Drawable>,
    /// The drawable on the left, unless there is a `start` or an `end`.
    pub left: Option<Drawable>,
    /// The drawable on the right, unless there is a `start` or an `end`.
    pub right: Option<Drawable>,
    /// The drawable above the text.
    pub top: Option<Drawable>,
    /// The drawable below the text.
    pub bottom: Option<Drawable>,
    /// The space between each drawable and the text.
    pub padding: Dimension,
    /// A colour for all the drawables.
    pub tint: Option<StateColor>,
    /// The side of a square to draw each drawable in, in place of its own size.
    pub size: Option<Dimension>,
    /// Whether the drawables stay next to the text, and not at the edges of the view.
    pub beside_text: bool,
}

/// What the drawables ask of the label's measure.
#[derive(Clone, Debug, Default)]
pub(super) struct ReservedSpace {
    /// Around the text.
    pub around: Insets,
    /// The least that the text's own box can be.
    pub least: Size,
}

impl CompoundDrawables {
    /// Left, top, right and bottom.
    fn sides(&self, direction: LayoutDirection) -> [Option<&Drawable>; 4] {
        let (left, right) = match (&self.start, &self.end) {
            (None, None) => (&self.left, &self.right),
            (start, end) => direction.to_left_right(start, end),
        };
        [left, &self.top, right, &self.bottom].map(Option::as_ref)
    }

    pub(crate) fn size_of(&self, view: &ViewState, drawable: &Drawable) -> Size {
        match self.size {
            Some(side) => Size::splat(view.px(side).max(0)),
            None => drawable.intrinsic_size(&view.drawable_cx()),
        }
    }

    pub(super) fn room(&self, view: &ViewState) -> ReservedSpace {
        let sizes = self.sides(view.layout_direction());
        let [left, top, right, bottom] = sizes.map(|side| Some(self.size_of(view, side?)));
        let gap = view.px(self.padding);
        let beside = |size: Option<Size>| size.map_or(0, |size| size.width + gap);
        let over = |size: Option<Size>| size.map_or(0, |size| size.height + gap);
        let larger =
            |a: Option<Size>, b: Option<Size>| a.unwrap_or_default().max(b.unwrap_or_default());
        ReservedSpace {
            around: Insets::new(over(top), beside(right), over(bottom), beside(left)),
            least: Size::new(larger(top, bottom).width, larger(left, right).height),
        }
    }

    /// Each goes at an edge of `outer`, and is centred on `text` along that edge.
    pub(super) fn draw(
        &self,
        view: &ViewState,
        canvas: &mut dyn Canvas,
        outer: IRect,
        text: IRect,
    ) {
        for (side, drawable) in self.sides(view.layout_direction()).into_iter().enumerate() {
            let Some(drawable) = drawable else { continue };
            let size = self.size_of(view, drawable);
            let centred = text.min + (text.size() - size).to_vector() / 2;
            let corner = match side {
                0 => (outer.min.x, centred.y),
                1 => (centred.x, outer.min.y),
                2 => (outer.max.x - size.width, centred.y),
                _ => (centred.x, outer.max.y - size.height),
            };
            self.draw_at(view, canvas, drawable, corner.into());
        }
    }

    pub(crate) fn draw_at(
        &self,
        view: &ViewState,
        canvas: &mut dyn Canvas,
        drawable: &Drawable,
        corner: IPoint,
    ) {
        let bounds = IRect::from_origin_and_size(corner, self.size_of(view, drawable));
        let cx = view.drawable_cx().with_bounds(bounds);
        match &self.tint {
            Some(tint) => drawable.with_tint(tint.clone()).draw(&cx, canvas),
            None => drawable.draw(&cx, canvas),
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.all().next().is_none()
    }

    fn all(&self) -> impl Iterator<Item = &Drawable> {
        let all = [&self.start, &self.end, &self.left, &self.right, &self.top, &self.bottom];
        all.into_iter().flatten()
    }

    pub(super) fn is_stateful(&self) -> bool {
        self.all().any(Drawable::is_stateful)
            || self.tint.as_ref().is_some_and(StateColor::is_stateful)
    }
}

impl Label {
    /// Draws only the drawables around the text.
    pub fn draw_drawables(&self, view: &ViewState, canvas: &mut dyn Canvas) {
        let Some(extras) = &self.extras else { return };
        let drawables = &extras.drawables;
        if drawables.is_empty() {
            return;
        }
        let mut around = extras.reserved.around;
        let area = self.text_area(view);
        if drawables.beside_text {
            around += self.spare_room(view, area);
        }
        drawables.draw(view, canvas, shrunk(view.content_bounds(), around), area);
    }

    /// What the text leaves empty on each side of its area.
    fn spare_room(&self, view: &ViewState, area: IRect) -> Insets {
        let text = self.shown_block().size();
        let across = (area.width() - text.width).max(0);
        let down = (area.height() - text.height).max(0);
        let (at_start, at_end) = view.layout_direction().to_left_right(0, across);
        let left = match self.line_align(view) {
            LineAlign::Center => across / 2,
            LineAlign::Left => 0,
            LineAlign::Right => across,
            LineAlign::End => at_end,
            _ => at_start,
        };
        let top = self.text_box.top_offset(down);
        Insets::new(top, across - left, down - top, left)
    }

    /// The drawables around the text, if any have been set.
    pub fn compound_drawables(&self) -> Option<&CompoundDrawables> {
        Some(&self.extras.as_ref()?.drawables)
    }

    /// The colour of the text, even while the hint shows.
    pub(crate) fn own_color(&self) -> &StateColor {
        &self.color
    }

    /// The width of the text on one line, with nothing round it.
    pub(crate) fn natural_text_width(&mut self, view: &ViewState) -> i32 {
        self.block.natural_width(view.context(), view.layout_direction())
    }
}
