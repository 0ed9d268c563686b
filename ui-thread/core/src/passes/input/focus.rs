//! Which view gets the keys, and how Tab and the arrows change that.
//!
//! A window starts in *touch mode*: a view has focus, but only a text field shows it. The first
//! Tab or arrow leaves that mode and shows it; a tap enters the mode again.

use viewroot_display_list::{Axis, Rect};
use viewroot_style::DrawableState;

use super::{Key, KeyEvent, Modifiers};
use crate::{
    root::{Notice, ViewRoot},
    tree::{Flags, ViewId, ViewState},
    update::UpdateCx,
};

/// How much more a step along the direction counts than one across it, squared. Android's figure.
const MAJOR_AXIS_WEIGHT: f32 = 13.0;

#[derive(Default)]
pub(super) struct Focus {
    view: Option<ViewId>,
    /// A view that asked before it had a size.
    waiting: Option<ViewId>,
    /// The focused view has yet to be scrolled into sight.
    unrevealed: bool,
    keyboard_in_use: bool,
}

/// Where to move focus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FocusDirection {
    /// To the next view in the tree's order, and round from the last to the first.
    Forward,
    /// The other way.
    Backward,
    /// To the nearest view on the left.
    Left,
    /// To the nearest view on the right.
    Right,
    /// To the nearest view above.
    Up,
    /// To the nearest view below.
    Down,
}

impl FocusDirection {
    pub(super) fn of(event: &KeyEvent) -> Option<Self> {
        let plain = event.down && (event.modifiers - Modifiers::SHIFT).is_empty();
        Some(match event.key {
            _ if !plain => return None,
            Key::Tab if event.modifiers.is_empty() => Self::Forward,
            Key::Tab => Self::Backward,
            Key::Left => Self::Left,
            Key::Right => Self::Right,
            Key::Up => Self::Up,
            Key::Down => Self::Down,
            _ => return None,
        })
    }
}

impl ViewState {
    fn wants_focus(&self) -> bool {
        self.is_focusable() && self.is_enabled()
    }

    fn can_take_focus(&self) -> bool {
        self.wants_focus() && self.is_shown() && self.is_laid_out() && !self.size().is_empty()
    }
}

impl UpdateCx<'_> {
    /// Takes focus, and returns whether it has it. A view that has no size yet gets it after the
    /// layout that gives it one.
    pub fn request_focus(&mut self) -> bool {
        if self.can_take_focus() {
            self.ui.set_focus(Some(self.id));
        } else if self.wants_focus() && (!self.is_laid_out() || self.is_layout_requested()) {
            self.ui.input.focus.waiting = Some(self.id);
        }
        self.is_focused()
    }

    /// Gives up focus, if it has it.
    pub fn clear_focus(&mut self) {
        self.ui.input.focus.waiting.take_if(|waiting| *waiting == self.id);
        if self.is_focused() {
            self.ui.set_focus(None);
        }
    }
}

impl ViewRoot {
    /// The view that keys go to.
    pub fn focused(&self) -> Option<ViewId> {
        self.input.focus.view
    }

    /// Whether the pointer, rather than the keyboard, was last used to get about.
    pub fn is_in_touch_mode(&self) -> bool {
        !self.input.focus.keyboard_in_use
    }

    /// Moves focus as a key would, and returns whether there was anywhere to move it.
    pub fn move_focus(&mut self, direction: FocusDirection) -> bool {
        let next = self.focus_search(direction);
        if next.is_some() {
            self.set_focus(next);
        }
        next.is_some()
    }

    /// The view that [`move_focus`](Self::move_focus) would choose.
    pub fn focus_search(&self, direction: FocusDirection) -> Option<ViewId> {
        let mut all: Vec<_> = self.focusable_views().collect();
        if direction == FocusDirection::Backward {
            all.reverse();
        }
        let Some(index) = all.iter().position(|&id| Some(id) == self.focused()) else {
            return all.first().copied();
        };
        let (axis, sign) = match direction {
            FocusDirection::Forward | FocusDirection::Backward => {
                return Some(all[(index + 1) % all.len()]);
            }
            FocusDirection::Left => (Axis::Horizontal, -1.0),
            FocusDirection::Right => (Axis::Horizontal, 1.0),
            FocusDirection::Up => (Axis::Vertical, -1.0),
            FocusDirection::Down => (Axis::Vertical, 1.0),
        };
        let from = self.bounds_in_window(all.remove(index));
        let scored = all
            .into_iter()
            .filter_map(|id| Some((remoteness(from, self.bounds_in_window(id), axis, sign)?, id)));
        scored.min_by(|(a, _), (b, _)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1))).map(|(_, id)| id)
    }

    /// Follows a layout, which may have given or taken away a size.
    pub(crate) fn settle_focus(&mut self, first_layout: bool) {
        if self.focused().is_some_and(|id| !self.tree[id].can_take_focus()) {
            self.set_focus(None);
        }
        let waiting = self.input.focus.waiting.take_if(|id| self.tree[*id].can_take_focus());
        if waiting.is_some() {
            self.set_focus(waiting);
        } else if first_layout && self.focused().is_none() {
            let first = self.focusable_views().next();
            self.set_focus(first);
        }
        self.reveal_focus();
    }

    pub(super) fn set_focus(&mut self, new: Option<ViewId>) {
        let old = std::mem::replace(&mut self.input.focus.view, new);
        if old == new {
            return;
        }
        self.input.ime = None;
        if new.is_some() {
            (self.input.focus.waiting, self.input.focus.unrevealed) = (None, true);
        }
        for (id, focused) in [(old, false), (new, true)] {
            // The view that lost focus may have passed it on again.
            let Some(id) = id.filter(|&id| (self.focused() == Some(id)) == focused) else {
                continue;
            };
            self.tree[id].flags.set(Flags::HAS_FOCUS, focused);
            self.abandon_press(id);
            self.show_focus(id);
            self.notify(id, Notice::FocusChanged(focused));
            self.emit(&self.tree[id].extras.on_focus_change.clone(), focused);
        }
        if !self.layout.any() {
            self.reveal_focus();
        }
    }

    pub(super) fn enter_touch_mode(&mut self) {
        self.input.focus.keyboard_in_use = false;
        self.focused().into_iter().for_each(|id| self.show_focus(id));
    }

    /// Returns whether that used the key up, by showing a focus that could not be seen before.
    pub(super) fn leave_touch_mode(&mut self) -> bool {
        let hidden = self.focused().filter(|_| !self.shows_focus());
        self.input.focus.keyboard_in_use = true;
        if let Some(id) = hidden {
            self.show_focus(id);
            self.input.focus.unrevealed = true;
            self.reveal_focus();
        }
        hidden.is_some()
    }

    pub(super) fn shows_focus(&self) -> bool {
        let always = |id: ViewId| self.tree[id].has(Flags::FOCUSABLE_IN_TOUCH_MODE);
        self.focused().is_some_and(|id| self.input.focus.keyboard_in_use || always(id))
    }

    fn show_focus(&mut self, id: ViewId) {
        let shows = self.focused() == Some(id) && self.shows_focus();
        self.set_drawable_state(id, DrawableState::FOCUSED, shows);
    }

    fn reveal_focus(&mut self) {
        let due = std::mem::take(&mut self.input.focus.unrevealed) && self.shows_focus();
        if let Some(id) = self.focused().filter(|_| due) {
            let bounds = self.tree[id].bounds();
            UpdateCx::new(self, id).reveal(bounds);
        }
    }

    fn focusable_views(&self) -> impl Iterator<Item = ViewId> + '_ {
        let all = self.top.into_iter().flat_map(|top| self.tree.descendants(top));
        all.filter(|&id| self.tree[id].can_take_focus())
    }
}

/// How poor a choice `to` is for a step from `from`, if it lies that way at all: first whether it
/// is out of line, and then how far away it is.
fn remoteness(from: Rect, to: Rect, axis: Axis, sign: f32) -> Option<(bool, f32)> {
    let span = |area: Rect, axis: Axis, sign: f32| {
        let (a, b) = axis.pick((area.min.x, area.max.x), (area.min.y, area.max.y));
        if sign > 0.0 { (a, b) } else { (-b, -a) }
    };
    let (here, there) = (span(from, axis, sign), span(to, axis, sign));
    let (own, other) = (span(from, axis.cross(), 1.0), span(to, axis.cross(), 1.0));
    let major = (there.0 - here.1).max(0.0);
    let minor = own.0.midpoint(own.1) - other.0.midpoint(other.1);
    let out_of_line = other.1 <= own.0 || own.1 <= other.0;
    (there.0 > here.0 && there.1 > here.1)
        .then_some((out_of_line, MAJOR_AXIS_WEIGHT * major * major + minor * minor))
}
