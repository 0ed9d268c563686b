//! A small whole application, made only of the library's widgets.
//!
//! | File | Job |
//! | --- | --- |
//! | `mailbox` | The data |
//! | `panes`, `rows` | The views |
//! | `client` | What each action does |
//! | `compose` | A dialog, with a form from XML |

mod client;
mod compose;
mod mailbox;
mod panes;
mod rows;

use viewroot::{
    include_res,
    inflate::Inflater,
    prelude::*,
    resources::{ResourceError, Resources},
};

use crate::{
    demo::{Screen, icons},
    tour::Tour,
};
use client::Client;

pub(super) const SCREEN: Screen = Screen {
    name: "mail",
    label: "Mail",
    title: "A whole application",
    watch: "Search 50,000 messages, select with Ctrl and Shift, right-click, delete and undo.",
    icon: icons::MAIL,
    build,
    tour,
};

fn build(ui: &mut ViewRoot) -> ViewId {
    try_build(ui).expect("the app's own resources are well-formed")
}

fn try_build(ui: &mut ViewRoot) -> Result<ViewId, ResourceError> {
    let resources = Resources::embedded(include_res!("$CARGO_MANIFEST_DIR/src/demo/res"), ui)?;
    Ok(Client::start(ui, Inflater::new(resources))?.panes.drawers.id())
}

fn tour() -> Tour {
    let tour = Tour::new().swipe("messages", (0.5, 0.8), (0.5, 0.3), 6).wait(50);
    let tour = tour.click("search").type_text("snow").wait(30);
    let tour = tour.context_click("messages", (0.4, 0.1)).wait(20).click("Delete").wait(35);
    let tour = tour.click("Undo").wait(35).click("Compose").wait(20);
    let tour = tour.type_text("hut@example.org").click("subject").type_text("Beds").wait(10);
    let tour = tour.click("Send").wait(20).trace("messages", [(0.4, 0.1); 6]).wait(25);
    Tour::new().wait(2).then(tour.only_if(has_room_for_menus))
}

/// The tour goes through menus and dialogs, which open only where there are rows to click.
fn has_room_for_menus(ui: &ViewRoot) -> bool {
    let list = ui.find::<RecyclerView>("messages").and_then(|list| ui.view(list));
    let least = ui.context().px(dp(200));
    list.is_some_and(|list| list.size().width >= least && list.size().height >= least)
}
