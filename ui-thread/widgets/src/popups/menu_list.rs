//! The rows of a menu that is showing, and what keys and the mouse do among them.
//!
//! The highlighted row is the one with focus. A sub-menu is another popup, anchored to its row,
//! that lets the pointer through to this one.

use std::time::Duration;

use viewroot_core::{
    Build, DrawCx, HoverAction, HoverEvent, Id, Key, KeyEvent, LayoutCx, MeasureCx, MeasureSpec,
    Measured, Modifiers, PopupPlace, Role, Semantics, TaskId, UpdateCx, View, ViewId, ViewRoot,
    ViewState,
};
use viewroot_display_list::{Canvas, Paint, Point, Size, irect};
use viewroot_style::{ColorRole, Dimension, Edges, dp};

use super::{
    Checkable, Menu, MenuItem, PopupMenu, PopupWindow,
    menu_row::{Columns, MenuRow},
    type_ahead::TypeAhead,
};

const MIN_WIDTH: Dimension = Dimension::Dp(112.0);
const MAX_WIDTH: Dimension = Dimension::Dp(360.0);
/// Above the first row, below the last, and on each side of a divider.
const PADDING: Dimension = Dimension::Dp(8.0);
/// Long enough for the mouse to cross other rows on its way to a sub-menu.
const HOVER_DELAY: Duration = Duration::from_millis(250);

struct Entry {
    row: Id<MenuRow>,
    item: MenuItem,
    /// The item's index in its menu, hidden ones counted.
    index: usize,
    has_divider_above: bool,
}

struct SubMenu {
    popup: ViewId,
    entry: usize,
}

pub(super) struct MenuList {
    owner: PopupMenu,
    /// The indices that lead from the owner's menu to this one.
    path: Vec<usize>,
    /// The lists that this one hangs from, outermost first.
    ancestors: Vec<Id<Self>>,
    entries: Vec<Entry>,
    sub_menu: Option<SubMenu>,
    hovered: Option<usize>,
    hover_timer: Option<TaskId>,
    /// Where the mouse last was, so that rows that scroll under it do not take the highlight.
    mouse: Option<Point>,
    type_ahead: TypeAhead,
}

/// Opening.
impl MenuList {
    /// Returns the popup's view.
    pub(super) fn open(
        ui: &mut ViewRoot,
        owner: &PopupMenu,
        anchor: ViewId,
        place: PopupPlace,
    ) -> Option<ViewId> {
        let list = Self::new(ui, owner, Vec::new(), Vec::new());
        let list = list.create(ui, &owner.menu())?;
        let on_dismiss = owner.on_dismiss.clone();
        let window = PopupWindow::new(list).place(place);
        let window = window.on_dismiss(move |ui, why| ui.edit(list).emit(&on_dismiss, why));
        let highlights_first = !ui.is_in_touch_mode();
        Self::show(ui, list, window, anchor, highlights_first)
    }

    fn new(ui: &ViewRoot, owner: &PopupMenu, path: Vec<usize>, ancestors: Vec<Id<Self>>) -> Self {
        Self {
            owner: owner.clone(),
            path,
            ancestors,
            entries: Vec::new(),
            sub_menu: None,
            hovered: None,
            hover_timer: None,
            mouse: ui.mouse_position(),
            type_ahead: TypeAhead::default(),
        }
    }

    /// Puts the list in the window, with a row for each visible item. `None` if there is none.
    fn create(mut self, ui: &mut ViewRoot, menu: &Menu) -> Option<Id<Self>> {
        let has_mark = |item: &MenuItem| item.checkable != Checkable::No;
        let icons = menu.visible_items().any(|item| item.icon.is_some());
        // A mark goes in the icons' column, unless some item has both.
        let needs_column = |item: &MenuItem| has_mark(item) && (!icons || item.icon.is_some());
        let columns = Columns { icons, marks: menu.visible_items().any(needs_column) };

        for (index, item) in menu.items().iter().enumerate().filter(|(_, item)| item.visible) {
            let row = ui.create(MenuRow::new(item, columns).enabled(item.enabled));
            if let Some(description) = &item.content_description {
                ui.edit(row).set_content_description(description);
            }
            let has_divider_above =
                self.entries.last().is_some_and(|last| !last.item.shares_section_with(item));
            self.entries.push(Entry { row, item: item.clone(), index, has_divider_above });
        }
        let rows: Vec<_> = self.entries.iter().map(|entry| entry.row).collect();
        rows.first()?;
        let list = ui.create(self.children(rows.clone()));
        for (entry, row) in rows.into_iter().enumerate() {
            ui.edit(row).set_on_click(move |ui, _| {
                ui.update(list, |list, cx| list.activate(cx, entry));
            });
        }
        Some(list)
    }

    fn show(
        ui: &mut ViewRoot,
        list: Id<Self>,
        window: PopupWindow,
        anchor: ViewId,
        highlights_first: bool,
    ) -> Option<ViewId> {
        let popup = window.show(ui, Some(anchor)).ok()?;
        ui.update(list, |list, cx| {
            cx.request_focus();
            if highlights_first {
                list.step(cx, None, true);
            }
        });
        Some(popup)
    }

    fn open_sub_menu(&mut self, cx: &mut UpdateCx, entry: usize, highlights_first: bool) {
        if self.sub_menu.as_ref().is_some_and(|open| open.entry == entry) {
            return;
        }
        self.close_sub_menu(cx);
        let Entry { row, item, index, .. } = &self.entries[entry];
        let Some(menu) = item.sub_menu.as_ref().filter(|_| item.enabled) else { return };
        let row = *row;
        let own_id = cx.own_id::<Self>();
        let ui = cx.ui();
        ui.edit(row).request_focus();

        let path = [&self.path[..], &[*index]].concat();
        let ancestors = [&self.ancestors[..], &[own_id]].concat();
        let Some(list) = Self::new(ui, &self.owner, path, ancestors).create(ui, menu) else {
            return;
        };
        let window = PopupWindow::new(list)
            .place(PopupPlace::Beside)
            .offset(dp(0), dp(-8))
            .params(|params| params.touch_modal = false)
            .on_dismiss(move |ui, _| _ = ui.update(own_id, Self::forget_closed_sub_menu));
        if let Some(popup) = Self::show(ui, list, window, row.id(), highlights_first) {
            self.sub_menu = Some(SubMenu { popup, entry });
            set_expanded(ui, row, true);
        }
    }

    fn close_sub_menu(&mut self, cx: &mut UpdateCx) {
        if let Some(open) = self.sub_menu.take() {
            cx.ui().dismiss_popup(open.popup);
            set_expanded(cx.ui(), self.entries[open.entry].row, false);
        }
    }

    fn forget_closed_sub_menu(&mut self, cx: &mut UpdateCx) {
        if self.sub_menu.as_ref().is_some_and(|open| !cx.ui().is_in_popup(open.popup)) {
            self.close_sub_menu(cx);
        }
    }
}

fn set_expanded(ui: &mut ViewRoot, row: Id<MenuRow>, is_expanded: bool) {
    ui.update(row, |row, cx| {
        row.is_expanded = is_expanded;
        cx.invalidate_semantics();
    });
}

/// Choosing.
impl MenuList {
    fn activate(&mut self, cx: &mut UpdateCx, entry: usize) {
        self.cancel_hover(cx);
        let Entry { item, index, .. } = &self.entries[entry];
        if item.sub_menu.is_some() {
            let by_keyboard = !cx.ui().is_in_touch_mode();
            self.open_sub_menu(cx, entry, by_keyboard);
            return;
        }
        let outermost = self.ancestors.first().map_or(cx.id(), |list| list.id());
        if cx.ui().dismiss_popup(outermost) {
            let path = [&self.path[..], &[*index]].concat();
            cx.emit(&self.owner.on_item_click, self.owner.choose(&path, item));
        }
    }

    fn highlighted(&self, cx: &UpdateCx) -> Option<usize> {
        self.entries.iter().position(|entry| cx.child(entry.row.id()).is_focused())
    }

    fn highlight(&self, cx: &mut UpdateCx, entry: usize) {
        cx.ui().edit(self.entries[entry].row).request_focus();
    }

    /// Highlights the next enabled row, and goes round at the ends.
    fn step(&self, cx: &mut UpdateCx, from: Option<usize>, forwards: bool) {
        let count = self.entries.len();
        let mut at = from.unwrap_or(if forwards { count - 1 } else { 0 });
        for _ in 0..count {
            at = (at + if forwards { 1 } else { count - 1 }) % count;
            if self.entries[at].item.enabled {
                self.highlight(cx, at);
                return;
            }
        }
    }

    fn on_other_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let has_shortcut = |entry: &Entry| {
            entry.item.enabled && entry.item.shortcut.is_some_and(|keys| keys.matches(event))
        };
        if let Some(entry) = self.entries.iter().position(has_shortcut) {
            self.activate(cx, entry);
            return true;
        }
        if !self.type_ahead.push(event, cx.now()) {
            return false;
        }
        let title_at = |at: usize| {
            let item = &self.entries[at].item;
            item.enabled.then_some(item.title.as_str())
        };
        if let Some(found) =
            self.type_ahead.find(self.highlighted(cx), self.entries.len(), title_at)
        {
            self.highlight(cx, found);
        }
        true
    }
}

/// The mouse.
impl MenuList {
    fn hover(&mut self, cx: &mut UpdateCx, y: i32) {
        if let Some(&parent) = self.ancestors.last() {
            cx.ui().update(parent, Self::keep_sub_menu);
        }
        let is_under = |entry: &Entry| {
            let frame = cx.child(entry.row.id()).frame();
            entry.item.enabled && (frame.min.y..frame.max.y).contains(&y)
        };
        let entry = self.entries.iter().position(is_under);
        match entry {
            Some(entry) => self.highlight(cx, entry),
            None if self.sub_menu.is_none() && self.highlighted(cx).is_some() => {
                cx.request_focus();
            }
            None => {}
        }
        if entry == self.hovered {
            return;
        }
        self.cancel_hover(cx);
        self.hovered = entry;
        if let Some(entry) = entry
            && (self.sub_menu.is_some() || self.entries[entry].item.sub_menu.is_some())
        {
            let rested = move |list: &mut Self, cx: &mut UpdateCx| {
                let id = cx.id();
                if cx.ui().is_in_popup(id) {
                    list.open_sub_menu(cx, entry, false);
                }
            };
            self.hover_timer = Some(cx.post_delayed(HOVER_DELAY, rested));
        }
    }

    /// The mouse has reached the sub-menu, whichever rows it crossed on the way.
    fn keep_sub_menu(&mut self, cx: &mut UpdateCx) {
        self.cancel_hover(cx);
        if let Some(open) = &self.sub_menu {
            self.highlight(cx, open.entry);
        }
    }

    fn cancel_hover(&mut self, cx: &mut UpdateCx) {
        self.hovered = None;
        if let Some(timer) = self.hover_timer.take() {
            cx.ui().cancel(timer);
        }
    }
}

impl MenuList {
    fn divider_height(view: &ViewState) -> i32 {
        2 * view.px(PADDING) + view.px(dp(1))
    }
}

impl View for MenuList {
    fn class_name(&self) -> &'static str {
        "PopupMenu"
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_padding(Edges::symmetric(dp(0), PADDING));
        // It has the keys while no row is highlighted.
        cx.set_focusable_in_touch_mode(true);
        cx.set_default_focus_highlight(false);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let free = MeasureSpec::UNSPECIFIED;
        let mut widest = cx.px(MIN_WIDTH);
        for entry in &self.entries {
            widest = widest.max(cx.measure_child(entry.row.id(), free, free).size.width);
        }
        let mut size = Size::new(w.resolve(widest.min(cx.px(MAX_WIDTH))), cx.padding().vertical());
        for entry in &self.entries {
            let row = cx.measure_child(entry.row.id(), MeasureSpec::exactly(size.width), free);
            size.height += row.size.height;
            if entry.has_divider_above {
                size.height += Self::divider_height(cx);
            }
        }
        Measured::new(size.width, h.resolve(size.height))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let mut top = cx.padding().top;
        for entry in &self.entries {
            if entry.has_divider_above {
                top += Self::divider_height(cx);
            }
            cx.place_child(entry.row.id(), 0, top);
            top = cx.child(entry.row.id()).frame().max.y;
        }
        cx.invalidate();
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let paint = Paint::fill(cx.color(ColorRole::OutlineVariant));
        for entry in self.entries.iter().filter(|entry| entry.has_divider_above) {
            let bottom = cx.child(entry.row.id()).frame().min.y - cx.px(PADDING);
            let line = irect(0, bottom - cx.px(dp(1)), cx.size().width, bottom);
            canvas.draw_rect(line.to_f32(), &paint);
        }
    }

    fn on_hover_event(&mut self, cx: &mut UpdateCx, event: &HoverEvent) -> bool {
        let mouse = cx.ui().mouse_position();
        if event.action != HoverAction::Exit && std::mem::replace(&mut self.mouse, mouse) != mouse {
            self.hover(cx, event.position.y as i32);
        }
        true
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        if !event.down {
            return false;
        }
        self.cancel_hover(cx);
        let current = self.highlighted(cx);
        let (inwards, outwards) = cx.layout_direction().to_left_right(Key::Right, Key::Left);
        match event.key {
            Key::Down => self.step(cx, current, true),
            Key::Up => self.step(cx, current, false),
            Key::Tab => self.step(cx, current, !event.modifiers.contains(Modifiers::SHIFT)),
            Key::Home | Key::PageUp => self.step(cx, None, true),
            Key::End | Key::PageDown => self.step(cx, None, false),
            key if key == inwards => {
                if let Some(entry) = current {
                    self.open_sub_menu(cx, entry, true);
                }
            }
            key if key == outwards => {
                if !self.ancestors.is_empty() {
                    let id = cx.id();
                    cx.ui().dismiss_popup(id);
                }
            }
            _ => return self.on_other_key(cx, event),
        }
        true
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::Menu;
    }
}
