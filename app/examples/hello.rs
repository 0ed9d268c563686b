//! A window with a label and a button: `cargo run --example hello`.

use viewroot::{AppError, prelude::*};

fn main() -> Result<(), AppError> {
    App::new().title("Hello").size(dp(320), dp(200)).run(|ui| {
        let label = ui.create(TextView::new("Hello").text_size(sp(28)).width(WRAP_CONTENT));
        let button = Button::new("Greet").width(WRAP_CONTENT).on_click(move |ui, _| {
            ui.set_text(label, "Hello, world");
        });
        ui.set_view(LinearLayout::vertical().gravity(Gravity::CENTER).child(label).child(button));
    })
}
