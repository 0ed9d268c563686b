//! viewroot's values as Skia's, for both back ends.

mod convert;
mod effect;
mod fonts;

pub(crate) use convert::*;
pub(crate) use effect::draw_with_effect;
pub(crate) use fonts::sk_font;
