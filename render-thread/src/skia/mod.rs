//! viewroot's values as Skia's, for both back ends.

mod convert;
mod effect;
mod flatten;
mod fonts;
mod shadow;

pub(crate) use convert::*;
pub(crate) use effect::draw_with_effect;
pub(crate) use flatten::flatten;
pub(crate) use fonts::sk_font;
pub(crate) use shadow::{blurring, draw_blurred_shadow};
