//! `checkThread`: a worker's change is refused, and the same change is accepted when it is posted.

use std::thread;

use viewroot::{Edges, HandleError, LayoutTransition, ViewHandle, prelude::*, text::Typeface};

use crate::{
    demo::{Screen, grid::Grid, icons, kit},
    tour::Tour,
};

pub(super) const SCREEN: Screen = Screen {
    name: "threads",
    label: "Threads",
    title: "The wrong thread",
    watch: "Both buttons hand the counter to a worker thread. Changing it there is refused, and \
            leaves it as it was; posting the change works.",
    icon: icons::THREADS,
    build,
    tour,
};

/// How many results the log keeps.
const KEPT: usize = 4;

type Attempt = fn(&ViewHandle<TextView>) -> Result<(), HandleError>;

fn build(ui: &mut ViewRoot) -> ViewId {
    let counter = TextView::new("0").text_size(sp(56)).text_color(ColorRole::Primary);
    let counter = ui.create(counter.gravity(Gravity::CENTER).size(MATCH_PARENT, dp(0)).weight(1.0));
    let log = LinearLayout::vertical().width(MATCH_PARENT).weight(1.0);
    let log = ui.create(log.with(|cx| cx.set_layout_transition(Some(LayoutTransition::default()))));
    let attempts: [(_, _, _, Attempt); 2] = [
        ("Change it there", "handle.update(add_one)", ButtonLook::Tonal, |it| it.update(add_one)),
        ("Post the change", "handle.post(add_one)", ButtonLook::Filled, |it| Ok(it.post(add_one)?)),
    ];
    let buttons = attempts.map(|(label, code, look, attempt)| {
        let button = Button::new(label).look(look).width(MATCH_PARENT);
        button.on_click(move |ui, _| {
            let outcome = on_a_worker(ui.view_handle(counter), attempt);
            report(ui, log, code, outcome);
        })
    });
    let panels = (Grid::new(dp(260), dp(12)).width(MATCH_PARENT))
        .child(kit::panel("A counter that the UI thread owns").child(counter))
        .child(kit::panel("Give it to a worker").children(buttons));
    kit::page(ui, LinearLayout::vertical().child(panels).child(log))
}

fn tour() -> Tour {
    Tour::new().click("Change it there").wait(40).click("Post the change").wait(40)
}

fn add_one(counter: &mut TextView, cx: &mut UpdateCx) {
    let count: u32 = counter.text().and_then(|text| text.parse().ok()).unwrap_or(0);
    counter.set_text(cx, (count + 1).to_string());
}

/// Neither attempt waits for the UI thread, so it is safe to wait here for the answer.
fn on_a_worker(counter: ViewHandle<TextView>, attempt: Attempt) -> Result<(), String> {
    let worker = thread::Builder::new().name("worker".into()).spawn(move || attempt(&counter));
    let outcome = worker.map_err(|error| error.to_string())?.join();
    outcome.map_err(|_| "the worker panicked")?.map_err(|error| error.to_string())
}

fn report(ui: &mut ViewRoot, log: Id<LinearLayout>, code: &str, outcome: Result<(), String>) {
    let (icon, color, message) = match outcome {
        Ok(()) => (icons::TICK, ColorRole::Primary, "Accepted, and run on the UI thread.".into()),
        Err(error) => (icons::CROSS, ColorRole::Error, error),
    };
    let words =
        (LinearLayout::vertical().width(dp(0)).weight(1.0).margin(Edges::new().start(dp(14))))
            .child(TextView::new(code).typeface(Typeface::MONOSPACE).text_color(color))
            .child(kit::body(&message));
    let entry = (kit::row().width(MATCH_PARENT).margin(kit::above(12)).padding(dp(14)))
        .background(kit::rounded(16, color.faded(0.09)))
        .child(ImageView::new(icon.outlined(color)))
        .child(words);
    _ = ui.insert_view(log, 0, entry);
    if let Some(&oldest) = ui.edit(log).children().get(KEPT) {
        ui.remove_view(oldest);
    }
}
