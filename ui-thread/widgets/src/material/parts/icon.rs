//! The few icons that widgets bring with them, and how any icon is drawn.

use viewroot_core::ViewState;
use viewroot_display_list::{BlendMode, Canvas, Color, IPoint, IRect, Size};
use viewroot_style::{
    StateColor, dp,
    drawable::{Drawable, VectorDrawable, VectorPath, parse_path_data},
};

/// A black icon of 24 dp, to be tinted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Symbol {
    Eye,
    CrossedEye,
    Clear,
    Close,
    Error,
    ArrowDown,
    ArrowUp,
    Search,
    Star,
}

const EYE: &str = "M2 12C4 7.7 7.7 5.5 12 5.5S20 7.7 22 12C20 16.3 16.3 18.5 12 \
                   18.5S4 16.3 2 12zM9.2 12a2.8 2.8 0 1 0 5.6 0a2.8 2.8 0 1 0-5.6 0z";
const RING: &str = "M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0z";

impl From<Symbol> for Drawable {
    fn from(symbol: Symbol) -> Self {
        let path = |data: &str| VectorPath::new(parse_path_data(data).unwrap_or_default());
        let stroked = |parts: &[&str]| path(&parts.concat()).stroke(Color::BLACK, 2.0);
        let filled = |data| path(data).fill(Color::BLACK);
        let shape = match symbol {
            Symbol::Eye => stroked(&[EYE]),
            Symbol::CrossedEye => stroked(&[EYE, "M3.5 3.5l17 17"]),
            Symbol::Clear => stroked(&[RING, "M8 8l8 8M16 8l-8 8"]),
            Symbol::Close => stroked(&["M6 6l12 12M18 6L6 18"]),
            Symbol::Error => stroked(&[RING, "M12 7v6M12 15v2"]),
            Symbol::ArrowDown => filled("M7 10h10l-5 5z"),
            Symbol::ArrowUp => filled("M7 14h10l-5-5z"),
            Symbol::Search => stroked(&["M4 10a6 6 0 1 0 12 0a6 6 0 1 0-12 0zM14 14l6 6"]),
            Symbol::Star => filled(
                "M12 3l2.7 6 6.3.6-4.8 4.3 1.5 6.3-5.7-3.4-5.7 3.4 \
                        1.5-6.3L3 9.6l6.3-.6z",
            ),
        };
        VectorDrawable::new(dp(24), dp(24), (24.0, 24.0), shape).into()
    }
}

/// The square of this side whose middle is at `center`.
pub(crate) fn square_at(center: IPoint, side: i32) -> IRect {
    let corner = IPoint::new(center.x - side / 2, center.y - side / 2);
    IRect::from_origin_and_size(corner, Size::splat(side))
}

/// Draws `icon` in the view's state, as large as fits in `room` with its proportions kept.
pub(crate) fn draw_icon(
    view: &ViewState,
    canvas: &mut dyn Canvas,
    icon: &Drawable,
    room: IRect,
    tint: Option<&StateColor>,
) {
    let mut cx = view.drawable_cx().with_bounds(room);
    cx.tint = tint.map(|tint| (cx.color(tint), BlendMode::SrcIn));
    let own = icon.intrinsic_size(&cx).to_f32();
    if !own.is_empty() {
        let scale = (room.width() as f32 / own.width).min(room.height() as f32 / own.height);
        let size = (own * scale).round().to_i32();
        let corner = room.min + (room.size() - size).to_vector() / 2;
        cx.bounds = IRect::from_origin_and_size(corner, size);
    }
    icon.draw(&cx, canvas);
}
