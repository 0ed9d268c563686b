//! The context menu of text: Cut, Copy, Paste and Select all.

use viewroot_core::{Id, UpdateCx, View, ViewRoot};
use viewroot_display_list::Point;

use super::{Menu, MenuItem, PopupMenu, Shortcut};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EditCommand {
    Cut,
    Copy,
    Paste,
    SelectAll,
}

impl EditCommand {
    const ALL: [Self; 4] = [Self::Cut, Self::Copy, Self::Paste, Self::SelectAll];

    /// With Android's id.
    fn item(self) -> MenuItem {
        let (id, title, letter) = match self {
            Self::Cut => ("cut", "Cut", 'x'),
            Self::Copy => ("copy", "Copy", 'c'),
            Self::Paste => ("paste", "Paste", 'v'),
            Self::SelectAll => ("selectAll", "Select all", 'a'),
        };
        MenuItem::new(id, title).shortcut(Shortcut::control(letter))
    }
}

/// What can be done to a view's text just now.
#[derive(Clone, Copy, Debug)]
pub(crate) struct EditState {
    pub(crate) is_editable: bool,
    pub(crate) can_copy: bool,
    pub(crate) can_select_more: bool,
}

/// Opens the menu at a point of `view`, to which `perform` then does what was chosen.
pub(crate) fn show<V: View>(
    ui: &mut ViewRoot,
    view: Id<V>,
    position: Point,
    state: EditState,
    perform: fn(&mut V, &mut UpdateCx, EditCommand),
) {
    // Paste is always offered: reading the system's clipboard may wait on another program.
    let menu = Menu::new()
        .item(EditCommand::Cut.item().visible(state.is_editable).enabled(state.can_copy))
        .item(EditCommand::Copy.item().enabled(state.can_copy))
        .item(EditCommand::Paste.item().visible(state.is_editable))
        .item(EditCommand::SelectAll.item().enabled(state.can_select_more));
    let menu = PopupMenu::new(menu).on_item_click(move |ui, item| {
        if let Some(command) = EditCommand::ALL.into_iter().find(|it| it.item().id == item.id) {
            ui.update(view, |view, cx| perform(view, cx, command));
        }
    });
    menu.show_at(ui, view, position);
}
