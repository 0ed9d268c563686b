//! A form from XML, whose fields constrain each other.

use std::error::Error;

use viewroot::{StateColor, include_res, inflate::Inflater, prelude::*, resources::Resources};

#[derive(Clone, Copy)]
struct Form {
    kind: Id<Spinner>,
    leaving: Id<EditText>,
    returning: Id<EditText>,
    book: Id<Button>,
}

pub(crate) fn show(ui: &mut ViewRoot) -> Result<(), Box<dyn Error>> {
    let res = include_res!("$CARGO_MANIFEST_DIR/examples/seven_guis/res");
    let inflater = Inflater::new(Resources::embedded(res, ui)?);
    inflater.show(ui, "flight_booker")?;
    let form = Form {
        kind: ui.require("kind")?,
        leaving: ui.require("leaving")?,
        returning: ui.require("returning")?,
        book: ui.require("book")?,
    };

    ui.update(form.kind, |kind, _| kind.set_on_item_selected(move |ui, _| form.check(ui)));
    for field in [form.leaving, form.returning] {
        ui.update(field, |field, _| field.set_on_text_change(move |ui, _| form.check(ui)));
    }
    ui.edit(form.book).set_on_click(move |ui, _| {
        if let Err(error) = form.confirm(ui, &inflater.resources(ui)) {
            eprintln!("{error}");
        }
    });
    form.check(ui);
    Ok(())
}

impl Form {
    fn is_return(self, ui: &ViewRoot) -> bool {
        ui.get(self.kind).and_then(Spinner::selected_position) == Some(1)
    }

    fn check(self, ui: &mut ViewRoot) {
        let is_return = self.is_return(ui);
        ui.edit(self.returning).set_enabled(is_return);
        let can_book = match (read_date(ui, self.leaving), read_date(ui, self.returning)) {
            (Some(leaving), Some(returning)) if is_return => leaving <= returning,
            (leaving, _) => leaving.is_some() && !is_return,
        };
        ui.edit(self.book).set_enabled(can_book);
    }

    fn confirm(self, ui: &mut ViewRoot, resources: &Resources) -> Result<(), Box<dyn Error>> {
        let leaving = ui.text_of(self.leaving).unwrap_or_default();
        let returning = ui.text_of(self.returning).unwrap_or_default();
        let name = if self.is_return(ui) { "both_ways" } else { "one_way" };
        AlertDialog::new(resources.string("booked")?)
            .message(resources.format(name, &[&leaving, &returning])?)
            .positive_button(resources.string("@android:string/ok")?, |_| {})
            .show(ui);
        Ok(())
    }
}

/// The date in a field, which turns red if it has none.
fn read_date(ui: &mut ViewRoot, field: Id<EditText>) -> Option<[u16; 3]> {
    let date = parse_date(ui.text_of(field)?);
    let role = if date.is_some() { ColorRole::OnSurface } else { ColorRole::Error };
    let color = StateColor::from(role).or_disabled(ColorRole::OnSurface.faded(0.38));
    ui.update(field, |field, cx| field.set_text_color(cx, color));
    date
}

/// `day.month.year`, as year, month and day, which sort as dates do.
fn parse_date(text: &str) -> Option<[u16; 3]> {
    let numbers: Option<Vec<u16>> = text.trim().split('.').map(|part| part.parse().ok()).collect();
    let [day, month, year] = numbers?[..] else { return None };
    let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let days = match month {
        1 | 3 | 5 | 7 | 8 | 10 | 12 => 31,
        4 | 6 | 9 | 11 => 30,
        2 => 28 + u16::from(is_leap),
        _ => return None,
    };
    (1..=days).contains(&day).then_some([year, month, day])
}
