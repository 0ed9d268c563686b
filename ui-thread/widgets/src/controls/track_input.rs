//! How pointers and keys work anything that slides along a track.

use viewroot_core::{Key, KeyEvent, MotionAction, MotionEvent, PointerKind, UpdateCx, ViewState};
use viewroot_display_list::Axis;

/// How many presses of an arrow key a page key is worth.
const PAGE_STEPS: i64 = 4;

/// What a key asks of a thumb.
#[derive(Clone, Copy)]
pub(crate) enum KeyMove {
    /// So many steps towards the maximum.
    Steps(i64),
    ToMinimum,
    ToMaximum,
}

impl KeyMove {
    pub(crate) fn of(view: &ViewState, event: &KeyEvent) -> Option<Self> {
        if !event.down || !event.modifiers.is_empty() {
            return None;
        }
        let (left, right) = view.layout_direction().to_left_right(-1, 1);
        Some(match event.key {
            Key::Left => Self::Steps(left),
            Key::Right => Self::Steps(right),
            Key::PageUp => Self::Steps(PAGE_STEPS),
            Key::PageDown => Self::Steps(-PAGE_STEPS),
            Key::Home => Self::ToMinimum,
            Key::End => Self::ToMaximum,
            _ => return None,
        })
    }
}

/// Whether `event` moves the thumb. If so, the view is pressed, and keeps the gesture.
///
/// A finger that lands in something that scrolls may have come to scroll, so the thumb waits until
/// the finger moves along the track or lifts.
pub(crate) fn begin_or_continue_drag(cx: &mut UpdateCx, event: &MotionEvent) -> bool {
    let owns_gesture = cx.is_pressed()
        || event.kind == PointerKind::Mouse
        || event.action == MotionAction::Up
        || event.travel.x.abs() > cx.touch_slop()
        || !is_in_vertical_scroller(cx);
    let drags = owns_gesture && cx.is_enabled() && event.action != MotionAction::Cancel;
    if drags && !cx.is_pressed() {
        cx.press(event.position);
        cx.request_disallow_intercept();
    }
    drags
}

/// Ends the press if `event` ends the gesture.
pub(crate) fn end_drag(cx: &mut UpdateCx, event: &MotionEvent) {
    if matches!(event.action, MotionAction::Up | MotionAction::Cancel) {
        cx.release();
    }
}

fn is_in_vertical_scroller(cx: &mut UpdateCx) -> bool {
    let id = cx.id();
    let ui = &*cx.ui();
    let mut ancestors = std::iter::successors(ui.view(id), |view| ui.view(view.parent()?));
    ancestors.any(|view| view.can_scroll(Axis::Vertical, -1) || view.can_scroll(Axis::Vertical, 1))
}
