//! A list of people to filter, add to, change and delete from.

use std::{cell::RefCell, rc::Rc};

use viewroot::{Edges, prelude::*};

#[derive(Clone, PartialEq)]
struct Person {
    id: usize,
    name: String,
    surname: String,
}

struct Crud {
    /// By id. Those that have been deleted are `None`.
    people: RefCell<Vec<Option<Person>>>,
    filter: Id<EditText>,
    list: Id<RecyclerView>,
    name: Id<EditText>,
    surname: Id<EditText>,
}

pub(crate) fn show(ui: &mut ViewRoot) {
    let rows = ListAdapter::new(
        [],
        |ui| ui.create(TextView::new("").text_size(sp(16)).padding(dp(12))),
        |ui, &row, person: &Person| {
            ui.set_text(row, format!("{}, {}", person.surname, person.name))
        },
    );
    let list = RecyclerView::new(rows.key(|person| person.id));
    let field = |hint| EditText::new("").hint(hint).name(hint).width(MATCH_PARENT).margin(dp(4));
    let crud = Rc::new(Crud {
        people: RefCell::default(),
        filter: ui.create(field("Surname starts with")),
        list: ui
            .create(list.selection_mode(SelectionMode::Single).size(MATCH_PARENT, MATCH_PARENT)),
        name: ui.create(field("Name")),
        surname: ui.create(field("Surname")),
    });

    let mut button = |text, act: fn(&Crud, &mut ViewRoot)| {
        let crud = crud.clone();
        let button = Button::new(text).margin(Edges::symmetric(dp(4), dp(0)));
        ui.create(button.on_click(move |ui, _| act(&crud, ui)))
    };
    let create = button("Create", Crud::create);
    let update = button("Update", Crud::update);
    let delete = button("Delete", Crud::delete);
    let enable = move |ui: &mut ViewRoot, has_selection| {
        ui.edit(update).set_enabled(has_selection);
        ui.edit(delete).set_enabled(has_selection);
    };
    enable(ui, false);

    let this = crud.clone();
    ui.update(crud.filter, |filter, _| filter.set_on_text_change(move |ui, _| this.refresh(ui)));
    let this = crud.clone();
    ui.update(crud.list, |list, _| {
        list.set_on_selection_change(move |ui, selection| {
            enable(ui, !selection.is_empty());
            if let Some(person) = this.selected(ui) {
                ui.set_text(this.name, person.name);
                ui.set_text(this.surname, person.surname);
            }
        });
    });

    let pane = || LinearLayout::vertical().size(dp(0), MATCH_PARENT).weight(1.0);
    let panes = LinearLayout::horizontal()
        .size(MATCH_PARENT, dp(0))
        .weight(1.0)
        .child(pane().child(crud.filter).child(crud.list))
        .child(pane().child(crud.name).child(crud.surname));
    let buttons = LinearLayout::horizontal().children([create, update, delete]);
    ui.set_view(LinearLayout::vertical().padding(dp(12)).child(panes).child(buttons));
}

impl Crud {
    fn create(&self, ui: &mut ViewRoot) {
        let person = self.typed(ui, self.people.borrow().len());
        self.people.borrow_mut().push(Some(person));
        self.refresh(ui);
    }

    fn update(&self, ui: &mut ViewRoot) {
        let Some(Person { id, .. }) = self.selected(ui) else { return };
        self.people.borrow_mut()[id] = Some(self.typed(ui, id));
        self.refresh(ui);
    }

    fn delete(&self, ui: &mut ViewRoot) {
        let Some(Person { id, .. }) = self.selected(ui) else { return };
        self.people.borrow_mut()[id] = None;
        self.refresh(ui);
    }

    fn typed(&self, ui: &ViewRoot, id: usize) -> Person {
        let text = |field| ui.text_of(field).unwrap_or_default().to_owned();
        Person { id, name: text(self.name), surname: text(self.surname) }
    }

    fn selected(&self, ui: &ViewRoot) -> Option<Person> {
        let list = ui.get(self.list)?;
        list.items().get(list.selected_items().first()?).cloned()
    }

    /// The list works out what differs, and keeps its selection on the same person.
    fn refresh(&self, ui: &mut ViewRoot) {
        let prefix = ui.text_of(self.filter).unwrap_or_default().to_lowercase();
        let mut shown: Vec<Person> = self.people.borrow().iter().flatten().cloned().collect();
        shown.retain(|person| person.surname.to_lowercase().starts_with(&prefix));
        ui.update(self.list, |list, cx| list.submit_list(cx, shown));
    }
}
