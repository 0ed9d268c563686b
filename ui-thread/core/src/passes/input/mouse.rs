//! What only a mouse does: it hovers, has other buttons and a wheel, and shows a shape.
//!
//! Hover is worked out again in every frame, since a view can move under a pointer that is still.

use viewroot_display_list::{Point, Vector};
use viewroot_style::DrawableState;

use super::{
    InputPass, InputState, ViewEvent,
    hit::{to_local, views_at},
};
use crate::{
    protocol::{
        ButtonEvent, HoverAction, HoverEvent, Modifiers, MouseButton, PointerIcon, PointerKind,
        ViewId, WheelEvent,
    },
    tree::Flags,
    view::ViewTree,
};

#[derive(Default)]
pub(super) struct MouseState {
    /// Where the pointer is, or last was.
    position: Point,
    is_in_window: bool,
    /// The views that have heard it enter, innermost first.
    entered: Vec<ViewId>,
    /// Where the innermost of them last heard it to be.
    last_local: Point,
    /// The view that looks hovered.
    highlighted: Option<ViewId>,
    /// The view that took each button that is down, and is to hear it come up.
    buttons: Vec<(MouseButton, ViewId)>,
}

impl InputState {
    /// A finger sends the mouse away, until that moves again.
    pub(crate) fn track_pointer(&mut self, position: Point, kind: PointerKind) {
        self.mouse.is_in_window = kind == PointerKind::Mouse;
        if self.mouse.is_in_window {
            self.mouse.position = position;
        }
    }

    pub(crate) fn mouse_position(&self) -> Option<Point> {
        self.mouse.is_in_window.then_some(self.mouse.position)
    }

    /// The icon of the nearest enabled view that has one, from the view under the mouse up. While
    /// a view is being dragged on, it keeps the pointer wherever that goes.
    pub(crate) fn pointer_icon(&self, tree: &ViewTree) -> Option<PointerIcon> {
        let position = self.mouse_position()?;
        if self.scrollbar.is_under_mouse() {
            return None;
        }
        let dragged = self.gesture.as_ref().and_then(|gesture| gesture.first_target());
        let innermost = dragged.or_else(|| views_at(tree, position).first().copied())?;
        let mut enabled = tree.ancestry(innermost).filter(|&id| tree[id].is_enabled());
        enabled
            .find_map(|id| tree[id].extras.pointer_icon.or_else(|| tree.view(id)?.pointer_icon()))
    }
}

impl InputPass<'_> {
    /// Brings hover into line with where the mouse and the views are. It holds still while a button
    /// is down.
    pub(crate) fn update_hover(&mut self) {
        let input = self.host.input();
        if input.gesture.is_some() || input.scrollbar.is_pressed() {
            return;
        }
        let position = input.mouse_position();
        let tree = self.host.tree();
        let under = position.map(|position| views_at(tree, position)).unwrap_or_default();
        let mut highlighted = under.iter().copied().find(|&id| tree[id].has(Flags::TAKES_TAPS));
        let mut path: Vec<_> = match under.first() {
            Some(&topmost) => tree.ancestry(topmost).collect(),
            None => Vec::new(),
        };
        if self.hover_scrollbar(position.unwrap_or_default(), &path) {
            highlighted = None;
            path.clear();
        }
        self.set_highlighted(highlighted);
        self.rest_mouse(&path);
        self.hover_over(&path);
    }

    pub(super) fn mouse_left(&mut self) {
        self.host.input_mut().mouse.is_in_window = false;
    }

    pub(super) fn withdraw_from_mouse(&mut self, id: ViewId) {
        let mouse = &mut self.host.input_mut().mouse;
        mouse.buttons.retain(|(_, view)| *view != id);
        let was_highlighted = mouse.highlighted == Some(id);
        if let Some(index) = mouse.entered.iter().position(|&view| view == id) {
            mouse.entered.remove(index);
            self.deliver_hover(id, HoverAction::Exit);
        }
        if was_highlighted {
            self.set_highlighted(None);
        }
    }

    /// To each view under the pointer, front to back.
    pub(super) fn deliver_wheel(&mut self, wheel: &WheelEvent) -> bool {
        if !wheel.delta.is_finite() {
            return false;
        }
        let mut local = *wheel;
        local.modifiers |= self.host.input().modifiers;
        if local.modifiers.contains(Modifiers::SHIFT) && wheel.delta.x == 0.0 {
            local.delta = Vector::new(wheel.delta.y, 0.0);
        }
        for id in views_at(self.host.tree(), wheel.position) {
            local.position = to_local(self.host.tree(), id, wheel.position);
            if self.deliver_if_enabled(id, ViewEvent::Wheel(&local)) {
                return true;
            }
        }
        false
    }

    /// A press goes to each view under the pointer, front to back, and its release to the one that
    /// took it.
    pub(super) fn deliver_button(&mut self, event: &ButtonEvent) -> bool {
        let buttons = &mut self.host.input_mut().mouse.buttons;
        let holder = buttons.iter().position(|(button, _)| *button == event.button);
        let holder = holder.map(|index| buttons.remove(index).1);
        if !event.down {
            return holder.is_some_and(|id| self.deliver_button_to(id, event));
        }
        // The press goes on, so that one context menu can take the place of another.
        self.cancel_popups_outside(event.position);
        if event.button == MouseButton::Secondary {
            self.enter_touch_mode(event.position);
        }
        for id in views_at(self.host.tree(), event.position) {
            if self.deliver_button_to(id, event) {
                self.host.input_mut().mouse.buttons.push((event.button, id));
                return true;
            }
        }
        false
    }

    fn deliver_button_to(&mut self, id: ViewId, event: &ButtonEvent) -> bool {
        let mut local = *event;
        local.position = to_local(self.host.tree(), id, event.position);
        local.modifiers |= self.host.input().modifiers;
        self.deliver_if_enabled(id, ViewEvent::Button(&local))
    }

    /// `path` is the view under the mouse and its ancestors.
    fn hover_over(&mut self, path: &[ViewId]) {
        let old = std::mem::replace(&mut self.host.input_mut().mouse.entered, path.to_vec());
        for &id in old.iter().filter(|id| !path.contains(id)) {
            self.deliver_hover(id, HoverAction::Exit);
        }
        for &id in path.iter().rev().filter(|id| !old.contains(id)) {
            self.deliver_hover(id, HoverAction::Enter);
        }

        let Some(&innermost) = path.first() else { return };
        let local = to_local(self.host.tree(), innermost, self.host.input().mouse.position);
        let last_local = std::mem::replace(&mut self.host.input_mut().mouse.last_local, local);
        if local == last_local && old == path {
            return;
        }
        for &id in path.iter().filter(|id| old.contains(id)) {
            if self.deliver_hover(id, HoverAction::Move) {
                break;
            }
        }
    }

    fn deliver_hover(&mut self, id: ViewId, action: HoverAction) -> bool {
        let input = self.host.input();
        let position = to_local(self.host.tree(), id, input.mouse.position);
        let event = HoverEvent { action, position, modifiers: input.modifiers };
        self.host.deliver(id, ViewEvent::Hover(&event))
    }

    fn set_highlighted(&mut self, new: Option<ViewId>) {
        let old = std::mem::replace(&mut self.host.input_mut().mouse.highlighted, new);
        if old == new {
            return;
        }
        if let Some(id) = old {
            self.host.show_state(id, DrawableState::HOVERED, false);
        }
        if let Some(id) = new {
            self.host.show_state(id, DrawableState::HOVERED, true);
        }
    }
}
