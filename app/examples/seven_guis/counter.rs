//! A number, and a button that adds one to it.

use viewroot::prelude::*;

pub(crate) fn show(ui: &mut ViewRoot) {
    let label = ui.create(TextView::new("0").text_size(sp(24)).weight(1.0));
    let mut count = 0_u64;
    let button = Button::new("Count").on_click(move |ui, _| {
        count += 1;
        ui.set_text(label, count.to_string());
    });
    ui.set_view(LinearLayout::horizontal().padding(dp(16)).child(label).child(button));
}
