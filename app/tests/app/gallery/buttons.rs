//! Buttons, chips, cards and images.

use viewroot::{prelude::*, testing::Harness};

super::specimens! {
    button: 200 x 64,
}

fn button(ui: &mut Harness) {
    let row = LinearLayout::horizontal().gravity(Gravity::CENTER);
    let disabled = Button::new("Send").margin(dp(4)).with(|cx| cx.set_enabled(false));
    ui.set_view(row.child(Button::new("Save").margin(dp(4))).child(disabled));
}
