//! The sample app. The command line knows it only through the items of this file.

use viewroot::prelude::*;

use crate::tour::Tour;

/// The window's size in dp, unless `--size` gives another.
pub(crate) const SIZE: Size = Size::new(960, 640);

/// Every screen. The app opens on the first unless it is told another.
pub(crate) const SCREENS: &[Screen] =
    &[Screen { name: "counter", tour: || Tour::new().click("count").wait(40) }];

/// A screen of the sample app.
pub(crate) struct Screen {
    /// What the command line calls it.
    pub(crate) name: &'static str,
    /// Input that shows it off. It begins after the first frame of the app, opened on this screen.
    pub(crate) tour: fn() -> Tour,
}

/// Fills an empty window with the app, open on `screen`.
pub(crate) fn build(ui: &mut ViewRoot, _screen: &'static Screen) {
    let label = ui.create(TextView::new("Not clicked yet").padding(dp(16)));
    let mut clicks = 0_u64;
    let button = Button::new("Count").name("count").on_click(move |ui, _| {
        clicks += 1;
        ui.update(label, |label, cx| label.set_text(cx, format!("Clicks: {clicks}")));
    });
    let column = LinearLayout::vertical().gravity(Gravity::CENTER);
    ui.set_view(column.child(button.width(WRAP_CONTENT)).child(label));
}

/// A tour of the whole app, which begins on the first screen.
pub(crate) fn grand_tour() -> Tour {
    SCREENS.iter().fold(Tour::new(), |tour, screen| tour.then((screen.tour)()))
}
