//! The keyboard, and what a screen reader asks for in its stead.
//!
//! A list whose items can be acted on moves a cursor over them. Any other scrolls.

use viewroot_core::{Key, KeyEvent, Modifiers, ScrollSource, UpdateCx, ViewId, ViewState};
use viewroot_display_list::Axis;
use viewroot_style::{Dimension, DrawableState};

use super::{
    RecyclerView, SelectionMode,
    choose::{Choice, context_click, has_command},
    jump::JumpKind,
    run::Slot,
};

/// How far an arrow key scrolls a list that has no cursor.
const ARROW_STEP: Dimension = Dimension::Dp(64.0);
/// How many items in a row may be disabled before the cursor gives up.
const MAX_SKIPPED: usize = 1000;

/// An arrow key in the list's own terms. The sign is that of the change in position or lane.
#[derive(Clone, Copy)]
enum Arrow {
    Along(i32),
    Across(i32),
}

/// What a screen reader can do to the item at the cursor.
#[derive(Clone, Copy)]
pub(super) enum ItemAction {
    Menu,
    Dismiss,
    MoveEarlier,
    MoveLater,
}

impl ItemAction {
    pub(super) fn label(self) -> &'static str {
        match self {
            Self::Menu => "Show menu",
            Self::Dismiss => "Dismiss",
            Self::MoveEarlier => "Move earlier",
            Self::MoveLater => "Move later",
        }
    }
}

impl RecyclerView {
    pub(super) fn handle_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        if !event.down || !cx.is_focused() {
            return self.input.on_key(cx, event);
        }
        if self.has_cursor() {
            return self.on_cursor_key(cx, event);
        }
        if !event.modifiers.is_empty() {
            return self.input.on_key(cx, event);
        }
        match (event.key, self.arrow_of(event.key)) {
            (Key::Home, _) => self.smooth_scroll_to_position(cx, 0),
            (Key::End, _) => {
                self.smooth_scroll_to_position(cx, usize::MAX);
                // An app bar may have pushed the list's own bottom off the screen.
                let mut bottom = cx.bounds();
                bottom.min.y = bottom.max.y - 1.0;
                cx.reveal(bottom);
            }
            (Key::PageUp, _) if self.snapper.pages() => return self.snap_onward(cx, -1),
            (Key::PageDown, _) if self.snapper.pages() => return self.snap_onward(cx, 1),
            (_, Some(Arrow::Along(sign))) if self.snapper.is_on() => {
                return self.snap_onward(cx, sign);
            }
            (_, Some(Arrow::Along(sign))) => {
                let step = self.flow.signed(sign) * cx.px(ARROW_STEP);
                return cx.nested_smooth_scroll_by(self.flow.axis, step, ScrollSource::Command);
            }
            _ => return self.input.on_key(cx, event),
        }
        true
    }

    /// Where the keyboard goes on from. With no selection to hold it, the cursor is left behind when
    /// the list is scrolled away from it.
    pub(super) fn cursor_or_first_in_sight(&self, cx: &ViewState) -> Option<usize> {
        let last = self.rows.count().checked_sub(1)?;
        let visible = self.visible_positions(cx);
        let stays = self.jump.is_some() || self.chooser.mode != SelectionMode::None;
        let position = match self.chooser.cursor {
            Some(position) if stays || visible.contains(&position) => position,
            _ => visible.start,
        };
        let position = position.min(last);
        self.enabled_from(position, 1).or_else(|| self.enabled_from(position, -1))
    }

    pub(super) fn item_actions(&self) -> Vec<ItemAction> {
        let mut actions = Vec::new();
        if self.chooser.on_context_click.is_set() {
            actions.push(ItemAction::Menu);
        }
        if self.swiper.on_dismiss.is_set() {
            actions.push(ItemAction::Dismiss);
        }
        if self.dragger.on_move.is_set() {
            actions.extend([ItemAction::MoveEarlier, ItemAction::MoveLater]);
        }
        actions
    }

    /// Returns whether it was done.
    pub(super) fn act_on_cursor(&mut self, cx: &mut UpdateCx, action: ItemAction) -> bool {
        let Some(position) = self.cursor_or_first_in_sight(cx) else { return false };
        let to = match action {
            ItemAction::Menu => return self.show_menu(cx, position),
            ItemAction::Dismiss => return self.dismiss(cx, position),
            ItemAction::MoveEarlier => {
                position.checked_sub(1).and_then(|it| self.enabled_from(it, -1))
            }
            ItemAction::MoveLater => self.enabled_from(position + 1, 1),
        };
        to.is_some_and(|to| self.move_by_key(cx, position, to))
    }

    fn on_cursor_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let Some(now) = self.cursor_or_first_in_sight(cx) else { return false };
        let modifiers = event.modifiers;
        let selects = self.chooser.mode != SelectionMode::None;
        let is_multiple = self.chooser.mode == SelectionMode::Multiple;
        let is_plain = modifiers.is_empty();
        let is_aimed = cx.drawable_state().contains(DrawableState::FOCUSED)
            || self.rows.selected.contains(now);
        match event.key {
            Key::Menu if is_aimed => return self.show_menu(cx, now),
            Key::Function(10) if is_aimed && modifiers == Modifiers::SHIFT => {
                return self.show_menu(cx, now);
            }
            Key::Delete if is_aimed && is_plain => return self.dismiss(cx, now),
            Key::Character('a') if is_multiple && has_command(modifiers) => {
                self.select(cx, (0..usize::MAX).into());
            }
            Key::Escape if is_multiple && !self.rows.selected.is_empty() => {
                self.clear_selection(cx)
            }
            Key::Space if is_aimed && is_multiple => {
                if !event.repeat {
                    self.choose(cx, now, Choice::Toggle);
                }
            }
            Key::Enter | Key::Space if is_aimed && is_plain => {
                if !event.repeat {
                    self.activate(cx, now);
                }
            }
            _ if modifiers == Modifiers::ALT && self.dragger.on_move.is_set() => {
                let to = self.destination(cx, now, event.key);
                return to.is_some_and(|to| self.move_by_key(cx, now, to));
            }
            _ if is_plain || (selects && !modifiers.contains(Modifiers::ALT)) => {
                return self.move_cursor(cx, now, event);
            }
            _ => return self.input.on_key(cx, event),
        }
        true
    }

    fn move_cursor(&mut self, cx: &mut UpdateCx, now: usize, event: &KeyEvent) -> bool {
        let choice = match Choice::of(event.modifiers) {
            Choice::Toggle => Choice::Keep,
            other => other,
        };
        // With nothing selected, the first arrow selects the item that the cursor is on.
        let is_first_choice = self.chooser.mode != SelectionMode::None
            && self.rows.selected.is_empty()
            && choice == Choice::Only
            && matches!(self.arrow_of(event.key), Some(Arrow::Along(_)));
        let next = if is_first_choice { Some(now) } else { self.destination(cx, now, event.key) };
        let Some(next) = next else { return false };
        self.chooser.cursor = Some(now);
        self.choose(cx, next, choice);
        self.reveal_cursor(cx, next);
        true
    }

    fn move_by_key(&mut self, cx: &mut UpdateCx, from: usize, to: usize) -> bool {
        let is_moved = from != to && self.reorder(cx, from, to);
        if is_moved {
            self.chooser.cursor = Some(to);
            self.reveal_cursor(cx, to);
            cx.emit(&self.dragger.on_move, (from, to));
        }
        is_moved
    }

    fn reveal_cursor(&mut self, cx: &mut UpdateCx, position: usize) {
        self.jump_to(cx, position, JumpKind::Nearest);
        // The list itself may be partly out of sight, in a scroll view or under an app bar.
        self.with_cursor_row_after_layout(cx, |cx, row| {
            if !cx.is_scrolling() {
                let mut row = cx.ui().edit(row);
                row.reveal(row.bounds());
            }
        });
    }

    fn with_cursor_row_after_layout(&self, cx: &mut UpdateCx, task: fn(&mut UpdateCx, ViewId)) {
        let (owner, list) = (self.owner(), cx.id());
        cx.post(move |ui| {
            owner.update(ui, list, |list, cx| {
                if let Some(row) = list.cursor().and_then(|position| list.row_at(position)) {
                    task(cx, row);
                }
            });
        });
    }

    fn activate(&mut self, cx: &mut UpdateCx, position: usize) {
        if self.chooser.mode == SelectionMode::Multiple {
            cx.emit(&self.chooser.on_click, position);
        } else if let Some(row) = self.row_at(position) {
            cx.ui().edit(row).perform_click();
        } else {
            self.choose(cx, position, Choice::Only);
            cx.emit(&self.chooser.on_click, position);
        }
    }

    /// Returns whether anything listens.
    fn show_menu(&mut self, cx: &mut UpdateCx, position: usize) -> bool {
        let click_middle = |cx: &mut UpdateCx, row| {
            let middle = cx.child(row).bounds().center();
            context_click(cx, row, middle);
        };
        if !self.chooser.on_context_click.is_set() {
            return false;
        }
        match self.row_at(position) {
            Some(row) if self.visible_positions(cx).contains(&position) => click_middle(cx, row),
            _ => {
                self.chooser.cursor = Some(position);
                self.jump_to(cx, position, JumpKind::Nearest);
                self.with_cursor_row_after_layout(cx, click_middle);
            }
        }
        true
    }

    /// The item that a key leads to from `now`.
    fn destination(&self, cx: &ViewState, now: usize, key: Key) -> Option<usize> {
        let last = self.rows.count().checked_sub(1)?;
        let lanes = self.lanes.count;
        let page = (self.visible_positions(cx).len() / lanes).saturating_sub(1).max(1) * lanes;
        let page_sign = if self.flow.axis == Axis::Vertical { self.flow.signed(1) } else { 1 };
        let by_page =
            |sign: i32| now.saturating_add_signed(sign as isize * page as isize).min(last);
        let (position, sign) = match (key, self.arrow_of(key)) {
            (Key::Home, _) => (0, 1),
            (Key::End, _) => (last, -1),
            (Key::PageUp, _) => (by_page(-page_sign), page_sign),
            (Key::PageDown, _) => (by_page(page_sign), -page_sign),
            (_, Some(Arrow::Along(sign))) => (self.neighbour_along(now, sign)?, sign),
            (_, Some(Arrow::Across(sign))) => (self.neighbour_across(now, sign)?, sign),
            _ => return None,
        };
        self.enabled_from(position, sign)
    }

    fn neighbour_along(&self, now: usize, sign: i32) -> Option<usize> {
        let lanes = self.lanes.count;
        if let Some(own) = self.rows.slot(now).filter(|_| lanes > 1 && !self.are_slots_stale) {
            let beyond = self.slots_of_run().filter(|(_, it)| (it.start - own.start) * sign > 0);
            let nearest = beyond.min_by_key(|(_, slot)| {
                let along = slot.start.abs_diff(own.start);
                let across = lanes_between(slot, own.lane);
                // A grid's next line wins over its lane, since that line may be short.
                if self.layout.is_staggered { (across, along) } else { (along, across) }
            });
            if let Some((position, _)) = nearest {
                return Some(position);
            }
            let is_at_end = if sign < 0 { self.run.has_first() } else { self.run.has_last() };
            if is_at_end && self.run.positions.contains(&now) {
                return None;
            }
        }
        now.checked_add_signed(sign as isize * lanes as isize).filter(|&it| it < self.rows.count())
    }

    fn neighbour_across(&self, now: usize, sign: i32) -> Option<usize> {
        let own = self.rows.slot(now)?;
        let lane = if sign < 0 { own.lane.checked_sub(1)? } else { own.lanes().end };
        let beside = self.slots_of_run().filter(|(_, slot)| {
            slot.lanes().contains(&lane) && slot.overlaps(&(own.start..own.end()))
        });
        let (position, _) = beside.min_by_key(|(_, slot)| slot.middle().abs_diff(own.middle()))?;
        Some(position)
    }

    /// The first item that is enabled, going from `position` in the direction of `sign`.
    fn enabled_from(&self, mut position: usize, sign: i32) -> Option<usize> {
        for _ in 0..MAX_SKIPPED {
            if self.rows.is_enabled(position) {
                return Some(position);
            }
            position = position.checked_add_signed(sign as isize)?;
        }
        None
    }

    fn arrow_of(&self, key: Key) -> Option<Arrow> {
        let (axis, sign) = match key {
            Key::Left => (Axis::Horizontal, -1),
            Key::Right => (Axis::Horizontal, 1),
            Key::Up => (Axis::Vertical, -1),
            Key::Down => (Axis::Vertical, 1),
            _ => return None,
        };
        if axis == self.flow.axis {
            Some(Arrow::Along(self.flow.signed(sign)))
        } else {
            Some(Arrow::Across(self.flow.signed_across(sign)))
        }
    }
}

/// How many lanes away from `lane` a slot is.
fn lanes_between(slot: &Slot, lane: usize) -> u32 {
    lane.abs_diff(lane.clamp(slot.lane, slot.lanes().end - 1)) as u32
}
