//! Material's two boxes for a text field.

use viewroot_style::{
    ColorRole, DrawableState, Gravity, StateColor, StateMatch, dp,
    drawable::{Drawable, Layer, LayerDrawable, ShapeDrawable, StateListDrawable},
};

/// The box around an [`EditText`](super::EditText).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FieldLook {
    /// A border all round.
    #[default]
    Outlined,
    /// A tinted box with a line along its bottom.
    Filled,
}

impl FieldLook {
    pub(super) fn background(self) -> Drawable {
        let (off, on) = (StateMatch::off, StateMatch::on);
        StateListDrawable::new()
            .when(off(DrawableState::ENABLED), self.with_line(1, ColorRole::OnSurface.faded(0.12)))
            .when(on(DrawableState::FOCUSED), self.with_line(2, ColorRole::Primary.into()))
            .when(on(DrawableState::HOVERED), self.with_line(1, ColorRole::OnSurface.into()))
            .otherwise(self.with_line(1, ColorRole::Outline.into()))
            .into()
    }

    fn with_line(self, width: u8, color: StateColor) -> Drawable {
        let shape = ShapeDrawable::rectangle();
        match self {
            Self::Outlined => shape.corner_radius(dp(4)).stroke(dp(width), color).into(),
            Self::Filled => {
                let fill = StateColor::from(ColorRole::SurfaceVariant)
                    .or_disabled(ColorRole::OnSurface.faded(0.04));
                let bottom = Gravity::BOTTOM | Gravity::FILL_HORIZONTAL;
                LayerDrawable::new()
                    .layer(Layer::new(shape.corner_radii([4, 4, 0, 0].map(dp)).fill(fill)))
                    .layer(Layer::new(color).height(dp(width)).gravity(bottom))
                    .into()
            }
        }
    }
}
