//! A menu that opens at a view or at the pointer.

use std::{
    cell::{Ref, RefCell},
    rc::Rc,
};

use viewroot_core::{Dismissal, Listener, PopupPlace, ViewId, ViewRoot};
use viewroot_display_list::Point;
use viewroot_style::Gravity;

use super::{Menu, MenuItem, menu_list::MenuList};

/// Shows a [`Menu`] under a view, or at a point of it as a context menu.
///
/// It can be shown any number of times, and remembers its check marks. A clone is the same menu.
///
/// ```
/// use viewroot::prelude::*;
///
/// let items = [MenuItem::new("reply", "Reply"), MenuItem::new("delete", "Delete")];
/// let menu = PopupMenu::new(items.into_iter().collect())
///     .on_item_click(|_, item| println!("{}", item.id));
/// let row = TextView::new("Lunch?")
///     .on_context_click(move |ui, click| _ = menu.show_at(ui, click.view, click.position));
/// ```
#[derive(Clone, Debug)]
pub struct PopupMenu {
    menu: Rc<RefCell<Menu>>,
    place: PopupPlace,
    pub(super) on_item_click: Listener<MenuItem>,
    pub(super) on_dismiss: Listener<Dismissal>,
}

impl PopupMenu {
    /// A menu that opens under its anchor's start.
    pub fn new(menu: Menu) -> Self {
        Self {
            menu: Rc::new(RefCell::new(menu)),
            place: PopupPlace::Below(Gravity::START),
            on_item_click: Listener::default(),
            on_dismiss: Listener::default(),
        }
    }

    /// Sets where [`show`](Self::show) puts the menu.
    #[must_use]
    pub fn place(self, place: PopupPlace) -> Self {
        Self { place, ..self }
    }

    /// Sets a listener that hears which item was chosen, once the menu has closed and the item's
    /// check mark has changed.
    #[must_use]
    pub fn on_item_click(
        self,
        mut listener: impl FnMut(&mut ViewRoot, &MenuItem) + 'static,
    ) -> Self {
        Self { on_item_click: Listener::new(move |ui, item| listener(ui, &item)), ..self }
    }

    /// Sets a listener that hears when the menu closes, with or without a choice.
    #[must_use]
    pub fn on_dismiss(self, listener: impl FnMut(&mut ViewRoot, Dismissal) + 'static) -> Self {
        Self { on_dismiss: Listener::new(listener), ..self }
    }

    /// A copy of the items, with their check marks as they are now.
    pub fn menu(&self) -> Menu {
        self.borrow().clone()
    }

    /// Changes the items, for the next time that the menu is shown.
    pub fn edit_menu(&self, edit: impl FnOnce(&mut Menu)) {
        let mut menu = self.menu();
        edit(&mut menu);
        self.menu.replace(menu);
    }

    /// Opens the menu at a view, and returns the popup's view. `None` if no item is visible.
    pub fn show(&self, ui: &mut ViewRoot, anchor: impl Into<ViewId>) -> Option<ViewId> {
        MenuList::open(ui, self, anchor.into(), self.place)
    }

    /// Opens the menu at a point in a view's unscrolled coordinates, as a
    /// [`ContextClick`](viewroot_core::ContextClick) gives them. `None` if no item is visible.
    pub fn show_at(
        &self,
        ui: &mut ViewRoot,
        anchor: impl Into<ViewId>,
        position: Point,
    ) -> Option<ViewId> {
        MenuList::open(ui, self, anchor.into(), PopupPlace::At(position))
    }

    pub(super) fn borrow(&self) -> Ref<'_, Menu> {
        self.menu.borrow()
    }

    /// See [`Menu::choose`]. The item is left alone if the menu has been changed while it showed.
    pub(super) fn choose(&self, path: &[usize], shown: &MenuItem) -> MenuItem {
        let is_same = self.borrow().item_at(path).is_some_and(|item| item.id == shown.id);
        let chosen = is_same.then(|| self.menu.borrow_mut().choose(path));
        chosen.flatten().unwrap_or_else(|| shown.clone())
    }
}
