//! Every control, and text that needs shaping and font fallback.

use std::time::Duration;

use viewroot::{Edges, prelude::*};

use crate::{
    demo::{Screen, grid::Grid, icons, kit},
    tour::Tour,
};

pub(super) const SCREEN: Screen = Screen {
    name: "form",
    label: "Form",
    title: "Controls and text",
    watch: "Tab reaches every control. Turn on Damage to see how little a blinking caret or a \
            ripple repaints.",
    icon: icons::FORM,
    build,
    tour,
};

const GREETINGS: [(&str, &str); 3] = [
    ("Arabic", "مرحبًا بالعالم، هذا سطر من اليمين"),
    ("Chinese", "你好，世界。这是一行中文。"),
    ("Emoji", "Off we go 🥾 🌄 🧭 👩‍🚀 🎉"),
];

fn build(ui: &mut ViewRoot) -> ViewId {
    let panels = [account(ui), options(), distance(ui), greetings()];
    kit::page(ui, Grid::new(dp(300), dp(12)).children(panels))
}

fn tour() -> Tour {
    let tour =
        Tour::new().click("name").type_text("Ridge walker").key(Key::Tab).type_text("secret");
    let tour = tour.key(Key::Tab).key(Key::Enter).wait(90).wheel("page", 160.0).wait(20);
    let tour = tour.click("Remind me at sunrise").wait(20).click("Share my walks").wait(20);
    tour.wheel("page", 600.0).wait(20).swipe("Progress so far", (0.6, 0.5), (0.8, 0.5), 20).wait(10)
}

fn account(ui: &mut ViewRoot) -> Element<LinearLayout> {
    let field = |hint| EditText::new("").hint(hint).look(FieldLook::Outlined);
    let name = ui.create(field("Name").name("name").width(MATCH_PARENT));
    let password =
        ui.create(field("Password").password(true).width(MATCH_PARENT).margin(kit::above(8)));
    let status =
        ui.create(kit::body("").width(dp(0)).weight(1.0).margin(Edges::new().start(dp(8))));
    let spinner =
        ui.create(ProgressBar::circular().size(dp(32), dp(32)).visibility(Visibility::Gone));
    let submit =
        Button::new("Sign up").margin(Edges::new().end(dp(8))).on_click(move |ui, button| {
            let who = ui.get(name).map_or("", |name| name.value().trim()).to_owned();
            if who.is_empty() {
                ui.edit(name).request_focus();
                return ui.set_text(status, "A name is needed.");
            }
            let set_busy = move |ui: &mut ViewRoot, busy: bool| {
                ui.edit(button).set_enabled(!busy);
                ui.edit(spinner).set_visibility(if busy {
                    Visibility::Visible
                } else {
                    Visibility::Gone
                });
            };
            set_busy(ui, true);
            ui.set_text(status, "");
            ui.post_delayed(Duration::from_millis(1200), move |ui| {
                set_busy(ui, false);
                // Disabling the button took the keyboard's place away.
                if ui.focused().is_none() {
                    ui.edit(button).request_focus();
                }
                ui.set_text(status, format!("Welcome, {who}."));
            });
        });
    let clear = ImageView::button().image(icons::CROSS.outlined(ColorRole::OnSurfaceVariant));
    let clear = clear.content_description("Clear").on_click(move |ui, _| {
        for field in [name, password] {
            ui.update(field, |field, cx| field.set_text(cx, ""));
        }
        ui.set_text(status, "");
    });
    let actions = kit::row().width(MATCH_PARENT).margin(kit::above(8));
    let actions = actions.child(submit).child(spinner).child(status).child(clear);
    kit::panel("Account").children([name, password]).child(actions)
}

fn options() -> Element<LinearLayout> {
    let paces = ["Easy", "Steady", "Brisk"].map(|pace| {
        RadioButton::new(pace).checked(pace == "Steady").margin(Edges::new().end(dp(8)))
    });
    (kit::panel("Options"))
        .child(Switch::new("Share my walks").checked(true).width(MATCH_PARENT))
        .child(CheckBox::new("Remind me at sunrise"))
        .child(CheckBox::new("Offline maps (disabled)").checked(true).enabled(false))
        .child(RadioGroup::horizontal().children(paces))
}

fn distance(ui: &mut ViewRoot) -> Element<LinearLayout> {
    const FIRST: i32 = 60;
    let describe = |percent| format!("{percent}% of the week's goal");
    let part = |percent| percent as f32 / 100.0;
    let label = ui.create(kit::body(&describe(FIRST)));
    let line =
        ProgressBar::linear().progress(part(FIRST)).width(MATCH_PARENT).margin(kit::above(10));
    let bars = [ui.create(line), ui.create(ProgressBar::circular().progress(part(FIRST)))];
    let slider = SeekBar::new(0..=100).value(FIRST).on_change(move |ui, percent| {
        ui.set_text(label, describe(percent));
        for bar in bars {
            ui.update(bar, |bar, cx| bar.set_progress(cx, part(percent)));
        }
    });
    let words =
        LinearLayout::vertical().width(dp(0)).weight(1.0).margin(Edges::new().start(dp(16)));
    (kit::panel("Progress"))
        .child(slider.size(MATCH_PARENT, dp(44)).content_description("Progress so far"))
        .child(
            kit::row().width(MATCH_PARENT).child(bars[1]).child(words.child(label).child(bars[0])),
        )
}

fn greetings() -> Element<LinearLayout> {
    kit::panel("Languages").children(GREETINGS.map(|(language, text)| {
        let text = TextView::new(text).text_size(sp(16)).text_color(ColorRole::OnSurface);
        let row = kit::row().width(MATCH_PARENT).with(|cx| cx.set_min_height(dp(32)));
        row.child(kit::caption(language).ems(5)).child(text.width(dp(0)).weight(1.0))
    }))
}
