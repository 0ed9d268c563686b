//! Drives the examples that are the seven tasks of 7GUIs, as a user would.

#[path = "../../examples/seven_guis/cells/mod.rs"]
mod cells;
#[path = "../../examples/seven_guis/circle_drawer.rs"]
mod circle_drawer;
#[path = "../../examples/seven_guis/counter.rs"]
mod counter;
#[path = "../../examples/seven_guis/crud.rs"]
mod crud;
#[path = "../../examples/seven_guis/flight_booker.rs"]
mod flight_booker;
#[path = "../../examples/seven_guis/temperature.rs"]
mod temperature;
#[path = "../../examples/seven_guis/timer.rs"]
mod timer;

use std::time::Duration;

use viewroot::{Modifiers, MouseButton, prelude::*, testing::Harness};

fn started(width: i32, height: i32, show: impl FnOnce(&mut ViewRoot)) -> Harness {
    let mut ui = Harness::new(width, height).strict();
    show(&mut ui);
    ui.settle();
    ui
}

#[track_caller]
fn click(ui: &mut Harness, text: &str) {
    let at = ui.center_of(ui.by_text(text));
    ui.mouse_click(at);
    ui.settle();
}

/// Types over what a field has.
#[track_caller]
fn retype(ui: &mut Harness, field: &str, text: &str) {
    let at = ui.center_of(ui.by_name(field));
    ui.mouse_click(at);
    ui.press_key_with(Modifiers::CONTROL, Key::Character('a'));
    ui.press_key(Key::Backspace);
    ui.type_text(text);
    ui.settle();
}

#[track_caller]
fn text<'a>(ui: &'a Harness, name: &str) -> &'a str {
    ui.text_of(ui.by_name(name)).unwrap()
}

#[track_caller]
fn is_enabled(ui: &Harness, text: &str) -> bool {
    ui.state(ui.by_text(text)).is_enabled()
}

#[test]
fn the_counter_counts() {
    let mut ui = started(260, 80, counter::show);
    let label = ui.by_text("0");
    click(&mut ui, "Count");
    click(&mut ui, "Count");
    assert_eq!(ui.text_of(label), Some("2"));
}

#[test]
fn each_temperature_follows_the_other() {
    let mut ui = started(420, 90, temperature::show);
    retype(&mut ui, "Celsius", "37.");
    assert_eq!([text(&ui, "Celsius"), text(&ui, "Fahrenheit")], ["37.", "98.6"]);
    retype(&mut ui, "Fahrenheit", "-40");
    assert_eq!(text(&ui, "Celsius"), "-40");
    retype(&mut ui, "Fahrenheit", "warm");
    assert_eq!(text(&ui, "Celsius"), "-40");
}

#[test]
fn only_a_possible_flight_can_be_booked() {
    let mut ui = started(360, 300, |ui| flight_booker::show(ui).unwrap());
    let returning = ui.by_name("returning");
    assert!(is_enabled(&ui, "Book") && !ui.state(returning).is_enabled());
    retype(&mut ui, "leaving", "29.02.2030");
    assert!(!is_enabled(&ui, "Book"));

    retype(&mut ui, "leaving", "01.05.2030");
    click(&mut ui, "One-way flight");
    click(&mut ui, "Return flight");
    assert!(!is_enabled(&ui, "Book") && ui.state(returning).is_enabled());
    retype(&mut ui, "returning", "02.05.2030");
    click(&mut ui, "Book");

    let message = ui.by_text("You leave on 01.05.2030 and return on 02.05.2030.");
    click(&mut ui, "OK");
    assert!(ui.view(message).is_none());
}

#[test]
fn the_timer_runs_to_its_length_and_then_sleeps() {
    let mut ui = started(360, 220, timer::show);
    let slider = ui.require::<MaterialSlider>("length").unwrap();
    ui.advance(Duration::from_millis(2050));
    assert_eq!(text(&ui, "elapsed"), "2.0 s");

    ui.edit(slider).request_focus();
    ui.press_key(Key::Home);
    ui.advance(Duration::from_secs(3));
    assert_eq!((text(&ui, "elapsed"), ui.next_wake()), ("2.0 s", None));

    ui.press_key(Key::End);
    ui.advance(Duration::from_millis(1050));
    assert_eq!(text(&ui, "elapsed"), "3.0 s");
    let reset = ui.by_text("Reset");
    ui.click(reset);
    assert_eq!(text(&ui, "elapsed"), "0.0 s");
    ui.advance(Duration::from_secs(31));
    assert_eq!((text(&ui, "elapsed"), ui.next_wake()), ("30.0 s", None));
}

#[test]
fn people_are_created_filtered_updated_and_deleted() {
    let mut ui = started(520, 360, crud::show);
    let listed = |ui: &Harness| -> Vec<String> {
        let all = ui.descendants(ui.top_view().unwrap());
        let list = all.filter_map(|id| ui.get(ui.downcast::<RecyclerView>(id)?)).last().unwrap();
        let rows = (0..).map_while(|position| list.row_at(position));
        rows.map(|row| ui.text_of(row).unwrap().to_owned()).collect()
    };
    for (name, surname) in [("Hans", "Emil"), ("Max", "Mustermann"), ("Roman", "Tisch")] {
        retype(&mut ui, "Name", name);
        retype(&mut ui, "Surname", surname);
        click(&mut ui, "Create");
    }
    assert!(!is_enabled(&ui, "Update") && !is_enabled(&ui, "Delete"));
    click(&mut ui, "Mustermann, Max");

    retype(&mut ui, "Surname starts with", "mu");
    retype(&mut ui, "Name", "Erika");
    click(&mut ui, "Update");
    assert_eq!(listed(&ui), ["Mustermann, Erika"]);

    click(&mut ui, "Delete");
    retype(&mut ui, "Surname starts with", "");
    assert_eq!(listed(&ui), ["Emil, Hans", "Tisch, Roman"]);
    assert!(!is_enabled(&ui, "Delete"));
}

#[test]
fn circles_are_drawn_adjusted_and_undone() {
    let mut ui = started(520, 420, circle_drawer::show);
    let filled = ui.context().theme.color(ColorRole::PrimaryContainer);
    let is_in_circle = |ui: &mut Harness, x: i32| {
        ui.hover((x as f32, 150.0));
        ui.settle();
        ui.pixel((x, 150)) == filled
    };
    ui.mouse_click((120.0, 150.0));
    ui.mouse_click((400.0, 300.0));
    assert!(is_in_circle(&mut ui, 130) && !is_in_circle(&mut ui, 200));

    ui.click_button(MouseButton::Secondary, (120.0, 150.0));
    ui.settle();
    click(&mut ui, "Adjust diameter…");
    let slider = ui.by_name("diameter");
    ui.edit(slider).request_focus();
    ui.press_key(Key::Home);
    ui.press_key(Key::End);
    ui.settle();
    click(&mut ui, "Done");
    assert!(is_in_circle(&mut ui, 200));

    click(&mut ui, "Undo");
    assert!(is_in_circle(&mut ui, 130) && !is_in_circle(&mut ui, 200));
    click(&mut ui, "Redo");
    assert!(is_in_circle(&mut ui, 200) && !is_enabled(&ui, "Redo"));
    for _ in 0..3 {
        click(&mut ui, "Undo");
    }
    assert!(!is_in_circle(&mut ui, 120) && !is_enabled(&ui, "Undo"));
}

#[test]
fn a_change_reaches_the_cells_that_depend_on_it() {
    let mut ui = started(720, 480, cells::show);
    let grid = ui.require::<RecyclerView>("grid").unwrap();
    let cell = |ui: &Harness, name: &str| {
        let column = usize::from(name.as_bytes()[0] - b'A');
        let row: usize = name[1..].parse().unwrap();
        ui.get(grid).unwrap().row_at(row * 27 + column + 1).unwrap()
    };
    let enter = |ui: &mut Harness, name, source| {
        let at = ui.center_of(cell(ui, name));
        ui.mouse_click(at);
        ui.settle();
        ui.type_text(source);
        ui.press_key(Key::Enter);
        ui.settle();
    };
    let shown = |ui: &Harness, name| ui.text_of(cell(ui, name)).unwrap().to_owned();

    enter(&mut ui, "A0", "2");
    enter(&mut ui, "A1", "=a0*(3+1)");
    enter(&mut ui, "B2", "=SUM(A0:A9)/-4");
    enter(&mut ui, "A2", "Total");
    assert_eq!(["A1", "A2", "B2"].map(|name| shown(&ui, name)), ["8", "Total", "-2.5"]);

    enter(&mut ui, "A0", "=B2");
    assert_eq!(["A0", "A1", "B2"].map(|name| shown(&ui, name)), ["#ERROR"; 3]);
    enter(&mut ui, "A0", "4");
    assert_eq!(["A1", "B2"].map(|name| shown(&ui, name)), ["16", "-5"]);
    assert!(ui.view_count() < 2700, "every cell has a view");
}
