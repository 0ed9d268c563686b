//! Fonts, colours and backgrounds that follow the theme's design.

use viewroot_core::ViewState;
use viewroot_display_list::{Canvas, Outline};
use viewroot_style::{
    Design, DrawableState, StateColor, StateMatch,
    drawable::{Draw, Drawable, DrawableCx},
    sp,
};
use viewroot_text::{Ellipsize, TextStyle, Typeface};

/// The font and colour of some text in a widget. What is `None` follows the theme.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct TextAppearance {
    /// The font, its size and its spacing.
    pub font: Option<TextStyle>,
    /// The colour of the text.
    pub color: Option<StateColor>,
}

impl TextAppearance {
    pub(crate) fn font_or(&self, default: TextStyle) -> TextStyle {
        self.font.clone().unwrap_or(default)
    }

    pub(crate) fn color_or(&self, default: impl Into<StateColor>) -> StateColor {
        self.color.clone().unwrap_or_else(|| default.into())
    }
}

pub(crate) fn is_material2(view: &ViewState) -> bool {
    view.context().theme.design() == Design::Material2
}

/// A step of Material's type scale. The size is in sp, and the spacing in ems.
pub(crate) fn font(size: u8, weight: u16, letter_spacing: f32) -> TextStyle {
    let mut style = TextStyle::default();
    style.size = sp(size);
    style.typeface = Typeface::SANS_SERIF.with_weight(weight);
    style.letter_spacing = letter_spacing;
    style
}

/// `style`, for text that ends in an ellipsis rather than wrap.
pub(crate) fn one_line(mut style: TextStyle) -> TextStyle {
    style.single_line = true;
    style.ellipsize = Some(Ellipsize::End);
    style
}

/// `style` in bold.
pub(crate) fn bolder(mut style: TextStyle) -> TextStyle {
    style.typeface = style.typeface.with_weight(700);
    style
}

/// A colour that is `on` in `state`, and `otherwise` out of it.
pub(crate) fn when(
    state: DrawableState,
    on: impl Into<StateColor>,
    otherwise: impl Into<StateColor>,
) -> StateColor {
    StateColor::by_state([
        (StateMatch::on(state), on.into()),
        (StateMatch::default(), otherwise.into()),
    ])
}

/// A background for each design, so that a change of theme need not replace one that the program
/// has set since.
#[derive(Debug)]
pub(crate) struct ByDesign {
    pub(crate) material2: Drawable,
    pub(crate) material3: Drawable,
}

impl ByDesign {
    fn chosen(&self, cx: &DrawableCx) -> &Drawable {
        match cx.context.theme.design() {
            Design::Material2 => &self.material2,
            _ => &self.material3,
        }
    }
}

impl Draw for ByDesign {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        self.chosen(cx).draw(cx, canvas);
    }

    fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        self.chosen(cx).outline(cx)
    }

    fn is_opaque(&self, cx: &DrawableCx) -> bool {
        self.chosen(cx).is_opaque(cx)
    }
}
