//! The attributes of any view that say where focus goes from it, and what the pointer looks like.

use viewroot_core::{FocusDirection, PointerIcon, UpdateCx};

use crate::resources::Attributes;

const NEXT_FOCUS: [(&str, FocusDirection); 5] = [
    ("nextFocusForward", FocusDirection::Forward),
    ("nextFocusLeft", FocusDirection::Left),
    ("nextFocusRight", FocusDirection::Right),
    ("nextFocusUp", FocusDirection::Up),
    ("nextFocusDown", FocusDirection::Down),
];

const POINTER_ICONS: [(&str, PointerIcon); 23] = [
    ("none", PointerIcon::None),
    ("context_menu", PointerIcon::ContextMenu),
    ("arrow", PointerIcon::Arrow),
    ("hand", PointerIcon::Hand),
    ("help", PointerIcon::Help),
    ("wait", PointerIcon::Wait),
    ("cell", PointerIcon::Cell),
    ("crosshair", PointerIcon::Crosshair),
    ("text", PointerIcon::Text),
    ("vertical_text", PointerIcon::Text),
    ("alias", PointerIcon::Alias),
    ("copy", PointerIcon::Copy),
    ("no_drop", PointerIcon::NotAllowed),
    ("all_scroll", PointerIcon::AllScroll),
    ("horizontal_double_arrow", PointerIcon::HorizontalResize),
    ("vertical_double_arrow", PointerIcon::VerticalResize),
    ("top_right_diagonal_double_arrow", PointerIcon::TopRightDiagonalResize),
    ("top_left_diagonal_double_arrow", PointerIcon::TopLeftDiagonalResize),
    ("zoom_in", PointerIcon::ZoomIn),
    ("zoom_out", PointerIcon::ZoomOut),
    ("grab", PointerIcon::Grab),
    ("grabbing", PointerIcon::Grabbing),
    ("handwriting", PointerIcon::Text),
];

pub(super) fn apply(attributes: &Attributes, cx: &mut UpdateCx) {
    for (attribute, direction) in NEXT_FOCUS {
        if let Some(name) = attributes.id(attribute) {
            cx.set_next_focus(direction, Some(&name));
        }
    }
    if let Some(icon) = attributes.choice("pointerIcon", &POINTER_ICONS) {
        cx.set_pointer_icon(Some(icon));
    }
}
