//! viewroot's UI thread: the view tree, its passes, widgets and resources.
//!
//! This crate only gathers five others under one name. Each can use only those above it here, and
//! only what they make public.
//!
//! | Crate | Holds | Here, as |
//! | --- | --- | --- |
//! | `viewroot-style` | Units, gravity, themes and drawables | [`dp`], [`Theme`], [`drawable`] |
//! | `viewroot-text` | Fonts, shaping and line breaking | [`text`] |
//! | `viewroot-core` | The view tree and its passes, with no text | [`View`], [`ViewRoot`], [`testing`] |
//! | `viewroot-widgets` | Layouts, text views, controls and lists | [`widgets`] |
//! | `viewroot-xml` | Android's resources and layout files | [`resources`], [`inflate`] |

#![forbid(unsafe_code)]

#[doc(inline)]
pub use viewroot_core::*;
#[doc(inline)]
pub use viewroot_style::{
    Align, ColorRole, Configuration, Context, Design, Dimension, DrawableState, Edges, Gravity,
    LayoutDirection, StateColor, StateMatch, TextMetrics, Theme, dp, drawable, px, sp,
};
#[doc(inline)]
pub use viewroot_text as text;
#[doc(inline)]
pub use viewroot_widgets as widgets;
#[doc(inline)]
pub use viewroot_xml::{DecodeError, Window, decode_image, include_res, inflate, resources};
