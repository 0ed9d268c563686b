//! The few pictures that menus and drop-downs need, each 24 dp square.

use viewroot_style::{
    StateColor, dp,
    drawable::{Drawable, VectorDrawable, VectorGroup, VectorPath, parse_path_data},
};

const RING: &str = "M3 12a9 9 0 1 0 18 0a9 9 0 1 0 -18 0z";
const BOX: &str = "M5 4h14a1 1 0 0 1 1 1v14a1 1 0 0 1 -1 1h-14a1 1 0 0 1 -1 -1v-14a1 1 0 0 1 1 -1z";

fn path(data: &str) -> VectorPath {
    VectorPath::new(parse_path_data(data).unwrap_or_default())
}

fn icon(group: VectorGroup) -> VectorDrawable {
    VectorDrawable::new(dp(24), dp(24), (24.0, 24.0), group)
}

fn filled(data: &str, color: StateColor) -> VectorDrawable {
    icon(VectorGroup::new().path(path(data).fill(color)))
}

pub(crate) fn overflow(color: StateColor) -> Drawable {
    let dots = [6, 12, 18].map(|y| format!("M10 {y}a2 2 0 1 0 4 0a2 2 0 1 0 -4 0z"));
    filled(&dots.concat(), color).into()
}

pub(super) fn drop_down(color: StateColor) -> Drawable {
    filled("M7 10h10l-5 5z", color).into()
}

pub(super) fn sub_menu(color: StateColor) -> Drawable {
    filled("M10 7l5 5l-5 5z", color).auto_mirrored(true).into()
}

pub(super) fn check_box(checked: bool, color: StateColor) -> Drawable {
    let mut group = VectorGroup::new().path(path(BOX).stroke(color.clone(), 2.0));
    if checked {
        group = group.path(path("M7.5 12l3 3l6 -6").stroke(color, 2.0));
    }
    icon(group).into()
}

pub(super) fn radio_button(checked: bool, color: StateColor) -> Drawable {
    let mut group = VectorGroup::new().path(path(RING).stroke(color.clone(), 2.0));
    if checked {
        group = group.path(path("M7 12a5 5 0 1 0 10 0a5 5 0 1 0 -10 0z").fill(color));
    }
    icon(group).into()
}
