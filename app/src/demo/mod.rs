//! The sample app. The command line knows it only through the items of this file.
//!
//! It uses nothing that another program could not. `tests/app/demo.rs` plays every tour.
//!
//! | File | Job |
//! | --- | --- |
//! | `screens/` | One part of the pipeline each, with a tour that shows it off. |
//! | `scaffold`, `tools` | The action bar, the navigation, and the renderer and overlay switches. |
//! | `res/` | The strings, menu and form of the mail screen. |
//! | `kit`, `grid` | The pieces that screens share. |
//! | `icons`, `landscape`, `ribbons` | The artwork, all of it drawn by code. |

mod grid;
mod icons;
mod kit;
mod landscape;
mod ribbons;
mod scaffold;
mod screens;
mod tools;

use viewroot::prelude::*;

use crate::tour::Tour;
pub(crate) use screens::SCREENS;

/// The window's size in dp, unless `--size` gives another.
pub(crate) const SIZE: Size = Size::new(960, 640);

/// A screen of the sample app.
pub(crate) struct Screen {
    /// What the command line calls it.
    pub(crate) name: &'static str,
    /// Input that shows it off. It begins after the first frame of the app, opened on this screen.
    pub(crate) tour: fn() -> Tour,
    /// What the navigation calls it.
    label: &'static str,
    /// What the action bar calls it.
    title: &'static str,
    /// A sentence on what to watch.
    watch: &'static str,
    icon: icons::Icon,
    build: fn(&mut ViewRoot) -> ViewId,
}

/// Fills an empty window with the app, open on `screen`.
pub(crate) fn build(ui: &mut ViewRoot, screen: &'static Screen) {
    scaffold::build(ui, screen);
}

/// The same with the tools put away. They show which path is drawing, so no two paths would agree.
pub(crate) fn build_for_comparing(ui: &mut ViewRoot, screen: &'static Screen) {
    let tools = scaffold::build(ui, screen);
    ui.edit(tools).set_visibility(Visibility::Gone);
}

/// A tour of the whole app, which begins and ends on the first screen.
pub(crate) fn grand_tour() -> Tour {
    let visit = |tour: Tour, screen: &'static Screen| {
        // A window may be too small for the click to reach the navigation.
        tour.click(screen.label).run(move |ui| scaffold::open(ui, screen)).wait(20)
    };
    let tour = SCREENS.iter().fold(Tour::new(), |tour, it| visit(tour, it).then((it.tour)()));
    visit(tour, &SCREENS[0]).wait(20)
}
