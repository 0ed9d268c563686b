//! Every widget keeps its look, and stays right under random use.
//!
//! A *specimen* is a function that puts a widget in a window. [`specimens`] gives each two tests:
//!
//! - `looks` holds it to its sheet in `docs/pictures/widgets/`, which the manual shows too.
//!   `VIEWROOT_BLESS=1` writes the sheets again.
//! - `random_use` points, types, resizes, edits and changes the theme at random, in a strict harness.
//!   Frames must equal a full repaint. `VIEWROOT_SEED=1` tries other steps.

mod buttons;
mod fields;
mod layouts;
mod lists;
mod navigation;
mod popups;
mod random_use;
mod scrolling;
mod sheet;
mod text;

use viewroot::{graphics::Size, testing::Harness};

/// A widget in a small window.
#[derive(Clone, Copy)]
struct Specimen {
    name: &'static str,
    /// In dp. Keep it small: its sheet shows it four times.
    size: Size,
    /// Sets the window's top view, and may then use the harness to open a menu or to type.
    build: fn(&mut Harness),
}

/// `specimens! { chip: 200 x 80, }` tests the function `chip` in a window of that many dp.
macro_rules! specimens {
    ($($name:ident: $width:literal x $height:literal,)*) => {$(
        mod $name {
            use crate::gallery::{Specimen, random_use, sheet};

            const SPECIMEN: Specimen = Specimen {
                name: stringify!($name),
                size: viewroot::graphics::Size::new($width, $height),
                build: super::$name,
            };

            #[test]
            fn looks() {
                sheet::check(SPECIMEN);
            }

            #[test]
            fn random_use() {
                random_use::check(SPECIMEN);
            }
        }
    )*};
}

use specimens;
