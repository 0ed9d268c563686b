//! Where a popup goes, and what it does with input.

use viewroot_display_list::{Color, Point};
use viewroot_style::{Dimension, Gravity};

use super::ViewId;

/// Where a popup goes. Whatever is asked for, it is kept inside the window.
///
/// The gravity of the first three says which edge lines up with the anchor's: start, centre or end.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum PopupPlace {
    /// Under the anchor, or above it if it does not fit and there is more room there.
    Below(Gravity),
    /// Above the anchor, or under it if it does not fit and there is more room there.
    Above(Gravity),
    /// Covering the anchor, from its top edge down.
    Over(Gravity),
    /// After the anchor's end and level with its top, or before its start if it does not fit.
    Beside,
    /// With a corner at a point, in the anchor's unscrolled coordinates or else the window's.
    At(Point),
    /// In the window, by a gravity. It stays when its anchor goes.
    InWindow(Gravity),
    /// In the part of the window above the anchor, or in all of it while the anchor is not shown.
    InWindowAbove(Gravity),
}

/// How a [popup](crate::ViewRoot::show_popup) is shown: Android's `WindowManager.LayoutParams`.
///
/// Its size comes from its view's own layout params, and their margins keep it from the window's
/// edges. Above, below or over an anchor, a width of `MATCH_PARENT` is the anchor's.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PopupParams {
    /// The view that the popup follows, and takes its theme and direction from. With none, those
    /// are the top view's.
    pub anchor: Option<ViewId>,
    /// Where the popup goes.
    pub place: PopupPlace,
    /// Moves the popup towards the end, or further from an anchor that it is beside.
    pub offset_x: Dimension,
    /// Moves the popup down, or further from an anchor that it is above or below.
    pub offset_y: Dimension,
    /// Whether the popup is at least as wide as its anchor.
    pub spans_anchor: bool,
    /// Whether the popup takes the keys, keeps Tab inside itself, and gives focus back when it goes.
    pub focusable: bool,
    /// Whether pointers reach the popup. One that they do not reach is also cancelled by any key.
    pub touchable: bool,
    /// Whether the popup keeps pointers from all that is behind it.
    pub touch_modal: bool,
    /// Whether the popup hides all that is behind it from screen readers. Behind any other, the
    /// view that had focus goes on looking focused, so that a selection stays in sight.
    pub modal: bool,
    /// The colour that covers the window behind the popup.
    pub scrim: Color,
    /// Whether Escape dismisses the popup.
    pub cancel_on_escape: bool,
    /// Whether a press elsewhere dismisses the popup. A press on its anchor does not, if the popup
    /// is touchable and lets that press through.
    pub cancel_on_outside_press: bool,
}

impl PopupParams {
    /// The params of a menu: it takes the keys and the pointer, and Escape or a press elsewhere
    /// dismisses it.
    pub fn new(anchor: Option<ViewId>, place: PopupPlace) -> Self {
        Self {
            anchor,
            place,
            offset_x: Dimension::default(),
            offset_y: Dimension::default(),
            spans_anchor: false,
            focusable: true,
            touchable: true,
            touch_modal: true,
            modal: false,
            scrim: Color::TRANSPARENT,
            cancel_on_escape: true,
            cancel_on_outside_press: true,
        }
    }

    /// Whether the popup is dismissed once its anchor is not shown.
    pub(crate) fn needs_anchor(&self) -> bool {
        !matches!(self.place, PopupPlace::InWindow(_) | PopupPlace::InWindowAbove(_))
    }
}

/// Why a popup was dismissed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dismissal {
    /// The program, or a widget in the popup, asked for it.
    Requested,
    /// The user pressed Escape, or pressed elsewhere.
    Cancelled,
    /// Its anchor was hidden or removed.
    AnchorGone,
}
