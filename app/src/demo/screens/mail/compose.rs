//! The dialog for a new message, whose form is `res/layout/compose.xml`.

use std::{error::Error, rc::Rc};

use viewroot::prelude::*;

use super::{
    client::Client,
    mailbox::{Letter, Message},
};

#[derive(Clone, Copy)]
struct Form {
    to_box: Id<TextInputLayout>,
    to: Id<EditText>,
    subject: Id<EditText>,
    body: Id<EditText>,
    starred: Id<CheckBox>,
}

pub(super) fn open(client: &Rc<Client>, ui: &mut ViewRoot, answering: Option<&Message>) {
    try_open(client, ui, answering).expect("the app's own layout has these views");
}

fn try_open(
    client: &Rc<Client>,
    ui: &mut ViewRoot,
    answering: Option<&Message>,
) -> Result<(), Box<dyn Error>> {
    let root = client.inflater.inflate(ui, "compose")?.root;
    let form = Form {
        to_box: ui.require_in(root, "to_box")?,
        to: ui.require_in(root, "to")?,
        subject: ui.require_in(root, "subject")?,
        body: ui.require_in(root, "body")?,
        starred: ui.require_in(root, "starred")?,
    };
    let complaint = client.inflater.resources(ui).string("not_an_address")?.to_string();

    let client = Rc::clone(client);
    let dialog = AlertDialog::new("New message").view(root).negative_button("Discard", |_| {});
    let dialog = dialog.positive_button("Send", move |ui| form.send(&client, ui)).show(ui);
    let send = dialog.button(DialogButton::Positive).ok_or("the dialog has no Send button")?;
    ui.edit(send).set_enabled(false);
    let validate = move |ui: &mut ViewRoot, to: String| {
        let is_address =
            to.split_once('@').is_some_and(|(name, host)| !name.is_empty() && !host.is_empty());
        let error = if is_address || to.is_empty() { "" } else { &complaint };
        ui.update(form.to_box, |to_box, cx| to_box.set_error(cx, error));
        ui.edit(send).set_enabled(is_address);
    };
    ui.update(form.to, |to, _| to.set_on_text_change(validate));

    if let Some(Message { letter, .. }) = answering {
        let name = letter.correspondent.to_lowercase().replace(' ', ".");
        let address = if name.contains('@') { name } else { format!("{name}@example.org") };
        ui.set_text(form.to, address);
        ui.set_text(form.subject, format!("Re: {}", letter.subject));
    }
    ui.edit(if answering.is_some() { form.body } else { form.to }).request_focus();
    Ok(())
}

impl Form {
    fn send(self, client: &Client, ui: &mut ViewRoot) {
        let text = |field| ui.text_of(field).unwrap_or_default().to_owned();
        let letter = Letter::new(text(self.to), text(self.subject), text(self.body));
        let is_starred = ui.get(self.starred).is_some_and(|starred| starred.is_checked());
        client.change(ui, |mailbox| mailbox.send(letter, is_starred));
        Snackbar::new("Filed under Sent. The sample sends nothing.").show(ui);
    }
}
