//! A list of a million rows, which costs no more than a list of twenty.

use viewroot::{AppError, prelude::*};

fn main() -> Result<(), AppError> {
    App::new().title("A million rows").size(dp(360), dp(560)).run(|ui| {
        let list = ListView::from_fn(
            1_000_000,
            |ui| ui.create(TextView::new("").text_size(sp(16)).padding(dp(16))),
            |ui, &row, n| ui.set_text(row, format!("Row {n}")),
        );
        let list = list.divider(ColorRole::OutlineVariant, dp(1));
        ui.set_view(list.on_item_click(|_, n| println!("row {n} was clicked")));
    })
}
