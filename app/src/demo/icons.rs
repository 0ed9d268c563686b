//! Line icons on a grid of 24.

use viewroot::{
    drawable::{Drawable, VectorDrawable, VectorPath, parse_path_data},
    graphics::{Cap, Join, Stroke},
    prelude::*,
};

/// An icon's strokes, as SVG path data.
#[derive(Clone, Copy)]
pub(super) struct Icon(&'static str);

pub(super) const FEED: Icon = Icon("M4 5h5v5H4z M13 6h7 M13 9h4 M4 14h5v5H4z M13 15h7 M13 18h4");
pub(super) const CARDS: Icon = Icon("M4 9h12v11H4z M8 5h12v11");
pub(super) const LAYOUT: Icon = Icon("M4 5h16v14H4z M10 5v14 M10 12h10");
pub(super) const FORM: Icon = Icon("M5 5h14v14H5z M8.5 12l2.5 2.5l4.5-5");
pub(super) const SPARKLE: Icon = Icon("M12 3q1 8 9 9q-8 1-9 9q-1-8-9-9q8-1 9-9z");
pub(super) const HOURGLASS: Icon = Icon("M6 4h12 M6 20h12 M8 4v3l8 10v3 M16 4v3L8 17v3");
pub(super) const THREADS: Icon = Icon("M4 8h15 M16 5l3 3l-3 3 M20 16H5 M8 13l-3 3l3 3");
pub(super) const DROP: Icon =
    Icon("M12 3.5l4.8 6.9a6 6 0 1 1-9.6 0z M9.2 14a2.8 2.8 0 0 0 2.8 2.8");
pub(super) const MOON: Icon = Icon("M10 4a8 8 0 1 0 10 10a7.2 7.2 0 0 1-10-10z");
pub(super) const SLIDERS: Icon = Icon("M4 8h7 M15 5v6 M15 8h5 M4 16h5 M9 13v6 M13 16h7");
pub(super) const EYE: Icon =
    Icon("M2.5 12q9.5-13 19 0q-9.5 13-19 0z M12 10a2 2 0 0 0 0 4a2 2 0 0 0 0-4z");
pub(super) const HEART: Icon = Icon("M12 20L5 13a4.6 4.6 0 0 1 7-6a4.6 4.6 0 0 1 7 6z");
pub(super) const PLUS: Icon = Icon("M12 5v14 M5 12h14");
pub(super) const MINUS: Icon = Icon("M5 12h14");
pub(super) const REPLAY: Icon = Icon("M5.5 9a7.5 7.5 0 1 1-.6 5 M5 4v5h5");
pub(super) const TICK: Icon = Icon("M5 13l4.5 4.5L19 7");
pub(super) const CROSS: Icon = Icon("M6 6l12 12 M18 6L6 18");
pub(super) const TREE: Icon = Icon("M12 4v6 M12 10l-6 5v5 M12 10l6 5v5 M12 10v10");
pub(super) const MAIL: Icon = Icon("M3.5 6h17v12h-17z M3.5 7l8.5 6.5L20.5 7");
pub(super) const INBOX: Icon = Icon("M4 5h16v14H4z M4 13h4.5a3.6 3.6 0 0 0 7 0H20");
pub(super) const STAR: Icon =
    Icon("M12 3.5l2.6 5.6l6 .7l-4.4 4.2l1.1 6l-5.3-3l-5.3 3l1.1-6L3.4 9.8l6-.7z");
pub(super) const SEND: Icon = Icon("M4 5l16 7l-16 7l2.5-7z M6.5 12H12");
pub(super) const ARCHIVE: Icon = Icon("M3.5 5h17v4h-17z M5 9v10h14V9 M10 13h4");
pub(super) const BIN: Icon =
    Icon("M4.5 7h15 M9.5 7V4.5h5V7 M6.5 7l1 13h9l1-13 M10.5 11v5 M13.5 11v5");
pub(super) const PENCIL: Icon = Icon("M4.5 19.5v-3.5L16 4.5L19.5 8L8 19.5z M13.5 7l3.5 3.5");
pub(super) const REPLY: Icon = Icon("M9 6l-5 5l5 5 M4 11h10a6 6 0 0 1 6 6v1");
pub(super) const MENU: Icon = Icon("M4 7h16 M4 12h16 M4 17h16");
pub(super) const BACK: Icon = Icon("M11 5l-7 7l7 7 M4 12h16");

impl Icon {
    pub(super) fn outlined(self, color: ColorRole) -> Drawable {
        self.drawn(color, Color::TRANSPARENT)
    }

    pub(super) fn filled(self, color: ColorRole) -> Drawable {
        self.drawn(color, Color::BLACK).with_tint(color)
    }

    fn drawn(self, color: ColorRole, fill: Color) -> Drawable {
        let curves = parse_path_data(self.0).expect("the icons above are valid path data");
        let pen = Stroke::new(1.8).with_cap(Cap::Round).with_join(Join::Round);
        let path = VectorPath::new(curves).fill(fill).stroke(color, pen);
        VectorDrawable::new(dp(24), dp(24), (24.0, 24.0), path).into()
    }
}
