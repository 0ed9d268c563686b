//! Two fields, each of which follows what is typed in the other.

use viewroot::prelude::*;

pub(crate) fn show(ui: &mut ViewRoot) {
    let field =
        |name| EditText::new("").name(name).content_description(name).width(dp(0)).weight(1.0);
    let celsius = ui.create(field("Celsius"));
    let fahrenheit = ui.create(field("Fahrenheit"));
    link(ui, celsius, fahrenheit, |c| c * 9.0 / 5.0 + 32.0);
    link(ui, fahrenheit, celsius, |f| (f - 32.0) * 5.0 / 9.0);

    let unit = |text| TextView::new(text).text_size(sp(16)).padding(dp(8));
    let row = LinearLayout::horizontal().padding(dp(16));
    ui.set_view(row.child(celsius).child(unit("°C  =")).child(fahrenheit).child(unit("°F")));
}

fn link(ui: &mut ViewRoot, from: Id<EditText>, to: Id<EditText>, convert: fn(f64) -> f64) {
    let follow = move |ui: &mut ViewRoot, text: String| {
        // The listener also hears the other field's change, which must not be sent back.
        if ui.focused() == Some(from.id())
            && let Ok(degrees) = text.trim().parse::<f64>()
            && degrees.is_finite()
        {
            let rounded = (convert(degrees) * 100.0).round() / 100.0;
            ui.set_text(to, rounded.to_string());
        }
    };
    ui.update(from, |field, _| field.set_on_text_change(follow));
}
