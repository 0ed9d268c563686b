//! The drawables around a label's text: Android's compound drawables.

use viewroot_core::ViewState;
use viewroot_display_list::{Canvas, IRect, Insets, Size};
use viewroot_style::{Dimension, LayoutDirection, StateColor, drawable::Drawable};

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
    /// Whether the drawables at the sides stay next to centred text, and not at the edges of the
    /// view.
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

    fn size_of(&self, view: &ViewState, drawable: &Drawable) -> Size {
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
            let cx = view.drawable_cx();
            let cx = cx.with_bounds(IRect::from_origin_and_size(corner.into(), size));
            match &self.tint {
                Some(tint) => drawable.with_tint(tint.clone()).draw(&cx, canvas),
                None => drawable.draw(&cx, canvas),
            }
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
