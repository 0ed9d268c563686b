//! Joins the mailbox to the panes: each action changes the one, and then refreshes the other.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use viewroot::{ContextClick, inflate::Inflater, prelude::*, resources::ResourceError};

use super::{
    compose,
    mailbox::{Folder, Mailbox, Message},
    panes::{Arrangement, Panes, SHELVES},
};
use crate::demo::icons;

pub(super) struct Client {
    pub(super) inflater: Inflater,
    pub(super) panes: Panes,
    mailbox: RefCell<Mailbox>,
    /// What can be done to messages. The toolbar and the context menu both offer it.
    actions: Menu,
    /// Whether a window with room for one pane shows the reader.
    is_reading: Cell<bool>,
    arrangement: Cell<Option<Arrangement>>,
}

impl Client {
    pub(super) fn start(ui: &mut ViewRoot, inflater: Inflater) -> Result<Rc<Self>, ResourceError> {
        let client = Rc::new(Self {
            actions: inflater.inflate_menu("message")?,
            inflater,
            panes: Panes::new(ui),
            mailbox: RefCell::new(Mailbox::sample()),
            is_reading: Cell::new(false),
            arrangement: Cell::new(None),
        });
        client.listen(ui);
        client.arrange(ui);
        client.refresh(ui);
        Ok(client)
    }

    /// A listener that calls `method`.
    fn calls<T>(
        self: &Rc<Self>,
        method: fn(&Rc<Self>, &mut ViewRoot, T),
    ) -> impl FnMut(&mut ViewRoot, T) + use<T> {
        let client = Rc::clone(self);
        move |ui, event| method(&client, ui, event)
    }

    fn listen(self: &Rc<Self>, ui: &mut ViewRoot) {
        let Panes { drawers, folders, open_folders, search, list, compose, reader, .. } =
            self.panes;
        ui.edit(drawers).add_on_layout_change(self.calls(|client, ui, _| {
            // Arranging asks for layout, which has to wait until this one is over.
            let client = Rc::clone(client);
            ui.post(move |ui| client.arrange(ui));
        }));
        ui.edit(open_folders).set_on_click(move |ui, _| {
            ui.update(drawers, |drawers, cx| drawers.open_drawer(cx, Gravity::START));
        });
        ui.update(folders, |folders, _| folders.set_on_item_selected(self.calls(Self::open_shelf)));
        ui.update(search, |search, _| search.set_on_query_change(self.calls(Self::search)));
        ui.edit(compose).set_on_click(self.calls(|client, ui, _| compose::open(client, ui, None)));
        ui.edit(list).set_on_key({
            let client = Rc::clone(self);
            move |ui, event| client.take_key(ui, &event)
        });

        ui.update(list, |list, cx| {
            list.set_on_selection_change(self.calls(|client, ui, _| client.show_selection(ui)));
            list.set_on_item_click(cx, self.calls(|client, ui, _| client.read(ui)));
            list.set_on_item_dismiss(cx, self.calls(Self::swipe_away));
            let client = Rc::clone(self);
            list.set_on_item_context_click(cx, move |ui, position, click| {
                client.open_context_menu(ui, position, click);
            });
        });
        ui.update(reader.toolbar, |toolbar, _| {
            let client = Rc::clone(self);
            toolbar.set_on_menu_item_click(move |ui, item| client.act(ui, item));
            let client = Rc::clone(self);
            toolbar.set_on_navigation_click(move |ui| client.set_reading(ui, false));
        });
    }

    /// Changes the mailbox, and shows what that did.
    pub(super) fn change(&self, ui: &mut ViewRoot, change: impl FnOnce(&mut Mailbox)) {
        change(&mut self.mailbox.borrow_mut());
        self.refresh(ui);
    }

    fn change_each(&self, ui: &mut ViewRoot, messages: &[Message], change: impl Fn(&mut Message)) {
        self.change(ui, |mailbox| {
            for message in messages {
                change(mailbox.message_mut(message.id));
            }
        });
    }

    /// The list works out what differs, and binds and animates only that.
    fn refresh(&self, ui: &mut ViewRoot) {
        let shown = self.mailbox.borrow().shown();
        let unread = self.mailbox.borrow().unread_in(Folder::Inbox);
        let badge = (unread > 0).then(|| unread.into());
        ui.set_text(self.panes.count, self.plural(ui, "messages", shown.len()));
        ui.update(self.panes.folders, |folders, cx| folders.set_badge(cx, "Inbox", badge));
        ui.update(self.panes.list, |list, cx| list.submit_list(cx, shown));
        self.show_selection(ui);
    }

    fn selected(&self, ui: &ViewRoot) -> Vec<Message> {
        let Some(list) = ui.get(self.panes.list) else { return Vec::new() };
        let messages = list.items::<Message>();
        list.selected_items().iter().map(|position| messages[position].clone()).collect()
    }

    fn show_selection(&self, ui: &mut ViewRoot) {
        let (selected, reader) = (self.selected(ui), self.panes.reader);
        let count = self.plural(ui, "selected", selected.len());
        let (subject, correspondent, body) = match &selected[..] {
            [] => ("No message is selected", "", ""),
            [Message { letter, .. }] => (&*letter.subject, &*letter.correspondent, &*letter.body),
            _ => (&*count, "", ""),
        };
        ui.set_text(reader.subject, subject);
        ui.set_text(reader.correspondent, correspondent);
        ui.set_text(reader.body, body);

        let mut menu = self.actions_for(&selected);
        for (id, icon) in [("reply", icons::REPLY), ("delete", icons::BIN)] {
            if let Some(item) = menu.find_mut(id) {
                item.icon = Some(icon.outlined(ColorRole::OnSurfaceVariant));
                item.show_as_action = ShowAsAction::Always;
            }
        }
        ui.update(reader.toolbar, |toolbar, cx| toolbar.set_menu(cx, menu));
        if selected.is_empty() {
            self.set_reading(ui, false);
        }
    }

    fn actions_for(&self, messages: &[Message]) -> Menu {
        let mut menu = self.actions.clone();
        menu.set_checked("star", messages.iter().all(|message| message.is_starred));
        for item in menu.items_mut() {
            item.visible = match &*item.id {
                "reply" => messages.len() == 1,
                "delete" => messages.iter().any(|message| message.folder != Folder::Bin),
                _ => !messages.is_empty(),
            };
        }
        menu
    }

    fn arrange(&self, ui: &mut ViewRoot) {
        let best = self.panes.best_arrangement(ui, self.is_reading.get());
        if self.arrangement.replace(Some(best)) != Some(best) {
            self.panes.arrange(ui, best);
        }
    }

    fn set_reading(&self, ui: &mut ViewRoot, is_reading: bool) {
        self.is_reading.set(is_reading);
        self.arrange(ui);
    }

    fn plural(&self, ui: &ViewRoot, name: &str, count: usize) -> String {
        let words = self.inflater.resources(ui).format_plural(name, count as u64, &[&count]);
        words.expect("the app's own strings are well-formed")
    }
}

/// What the user does.
impl Client {
    fn open_shelf(self: &Rc<Self>, ui: &mut ViewRoot, id: String) {
        ui.update(self.panes.drawers, |drawers, cx| drawers.close_drawers(cx));
        if let Some(&(shelf, ..)) = SHELVES.iter().find(|(_, title, _)| *title == id) {
            self.change(ui, |mailbox| mailbox.shelf = shelf);
            ui.update(self.panes.list, |list, cx| list.scroll_to_position(cx, 0));
        }
    }

    fn search(self: &Rc<Self>, ui: &mut ViewRoot, query: String) {
        self.change(ui, |mailbox| mailbox.query = query);
        ui.update(self.panes.list, |list, cx| list.scroll_to_position(cx, 0));
    }

    fn read(&self, ui: &mut ViewRoot) {
        let selected = self.selected(ui);
        if let [message] = &selected[..] {
            self.set_reading(ui, true);
            if message.is_unread {
                self.change_each(ui, &selected, |message| message.is_unread = false);
            }
        }
    }

    fn take_key(self: &Rc<Self>, ui: &mut ViewRoot, event: &KeyEvent) -> bool {
        let deletes = event.down && event.key == Key::Delete;
        if deletes {
            self.delete(ui, self.selected(ui));
        }
        deletes
    }

    fn open_context_menu(self: &Rc<Self>, ui: &mut ViewRoot, position: usize, click: ContextClick) {
        let Some(row) = ui.get(self.panes.list).and_then(|list| list.row_at(position)) else {
            return;
        };
        let client = Rc::clone(self);
        let menu = PopupMenu::new(self.actions_for(&self.selected(ui)));
        menu.on_item_click(move |ui, item| client.act(ui, item)).show_at(ui, row, click.position);
    }

    fn act(self: &Rc<Self>, ui: &mut ViewRoot, item: &MenuItem) {
        let selected = self.selected(ui);
        match &*item.id {
            "reply" => compose::open(self, ui, selected.first()),
            "star" => self.change_each(ui, &selected, |message| message.is_starred = item.checked),
            "unread" => self.change_each(ui, &selected, |message| message.is_unread = true),
            "archive" => {
                self.change_each(ui, &selected, |message| message.folder = Folder::Archive)
            }
            "delete" => self.delete(ui, selected),
            other => unreachable!("the menu has no item {other}"),
        }
    }

    fn swipe_away(self: &Rc<Self>, ui: &mut ViewRoot, position: usize) {
        let list = ui.get(self.panes.list);
        let swiped = list.and_then(|list| list.items::<Message>().get(position).cloned());
        self.delete(ui, Vec::from_iter(swiped));
    }

    fn delete(self: &Rc<Self>, ui: &mut ViewRoot, mut messages: Vec<Message>) {
        messages.retain(|message| message.folder != Folder::Bin);
        if messages.is_empty() {
            return;
        }
        self.change_each(ui, &messages, |message| message.folder = Folder::Bin);

        let notice = Snackbar::new(self.plural(ui, "deleted", messages.len()));
        let client = Rc::clone(self);
        let undo = move |ui: &mut ViewRoot| {
            client.change(ui, |mailbox| {
                for message in &messages {
                    mailbox.message_mut(message.id).folder = message.folder;
                }
            });
        };
        notice.action("Undo", undo).show(ui);
    }
}
