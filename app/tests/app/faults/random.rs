//! Seeded runs of absurd numbers, and of edits made from inside callbacks.
//!
//! `VIEWROOT_SEEDS=100..200` chooses other seeds than the usual few.

use std::{env, ops::Range, panic, sync::mpsc, thread, time::Duration};

use viewroot::{
    prelude::*,
    testing::{BareHarness, Harness},
};

use super::{dice::Dice, monkey::Monkey, views};

const STEPS: usize = 150;

/// Runs each seed on a thread of its own, so that a hang is a failure that names its seed.
fn for_each_seed(usual: Range<u64>, run: fn(u64)) {
    let seeds = env::var("VIEWROOT_SEEDS").map_or(usual, |seeds| {
        let (first, end) = seeds.split_once("..").expect("VIEWROOT_SEEDS is FIRST..END");
        first.parse().unwrap()..end.parse().unwrap()
    });
    let fails = |&seed: &u64| {
        let (done, outcome) = mpsc::channel();
        let job = move || done.send(panic::catch_unwind(|| run(seed)).is_err());
        thread::Builder::new().name(format!("seed {seed}")).spawn(job).unwrap();
        let outcome = outcome.recv_timeout(Duration::from_secs(120));
        outcome.unwrap_or_else(|_| panic!("seed {seed} hangs"))
    };
    assert_eq!(seeds.filter(fails).collect::<Vec<_>>(), [0; 0], "these seeds fail");
}

/// Plays a run, and then checks that the window is as good as new.
fn play(ui: &mut BareHarness, dice: Dice, meddles: u32) {
    let monkey = Monkey::start(ui, dice, meddles);
    play_steps(ui, &monkey, |ui| monkey.step(ui));
}

fn play_steps(ui: &mut BareHarness, monkey: &Monkey, step: impl Fn(&mut ViewRoot)) {
    for _ in 0..STEPS {
        step(ui);
        if monkey.dice.flag() {
            ui.next_frame();
        }
        if monkey.dice.one_in(50) {
            // Long enough for a long press, and for what has faded out to be removed.
            ui.advance(Duration::from_millis(520));
        }
        assert_is_a_tree(ui);
    }
    monkey.rest();
    ui.set_context(Context::default());
    ui.set_size(Size::new(40, 30));
    let last = ui.set_view(PlainView.size(MATCH_PARENT, MATCH_PARENT).background(Color::RED));
    close_popups(ui);
    assert_eq!(ui.frame_of(last), [0, 0, 40, 30]);
    assert_eq!(ui.view_count(), 2, "only that view and the popup layer are left");
}

fn assert_is_a_tree(ui: &BareHarness) {
    for view in ui.top_view().into_iter().chain(ui.popups()).flat_map(|it| ui.descendants(it)) {
        for child in ui.state(view).children() {
            let parent = ui.view(child).and_then(|child| child.parent());
            assert_eq!(parent, Some(view), "{} lists {}", ui.describe(view), ui.describe(child));
        }
    }
}

/// Closes every popup, and the snackbars that were waiting. It opens one first, so that every
/// window ends with a popup layer.
fn close_popups(ui: &mut BareHarness) {
    PopupWindow::new(PlainView).show(ui, None).unwrap();
    while ui.popups().next().is_some() {
        for popup in ui.popups().collect::<Vec<_>>() {
            ui.dismiss_popup(popup);
        }
        ui.advance(Duration::from_millis(200));
    }
}

#[test]
fn absurd_numbers_in_any_setter_leave_a_window_that_works() {
    for_each_seed(0..26, |seed| play(&mut BareHarness::new(200, 200), Dice::new(seed, true), 0));
}

#[test]
fn edits_from_inside_any_callback_leave_a_window_that_works() {
    for_each_seed(0..26, |seed| play(&mut BareHarness::new(200, 200), Dice::new(seed, false), 4));
}

#[test]
fn long_use_of_a_few_widgets_leaves_a_window_that_works() {
    for_each_seed(0..12, |seed| {
        let mut ui = BareHarness::new(200, 300);
        let monkey = Monkey::start(&mut ui, Dice::new(seed, seed % 2 == 0), 4);
        let widgets = [views::group, views::leaf, views::leaf].map(|make| make(&monkey, &mut ui));
        ui.set_view(LinearLayout::vertical().size(MATCH_PARENT, MATCH_PARENT).children(widgets));
        play_steps(&mut ui, &monkey, |ui| monkey.step_gently(ui, &widgets));
    });
}

#[test]
fn each_path_draws_on_through_both() {
    for_each_seed(0..6, |seed| {
        let path = RenderPath::ALL[seed as usize % RenderPath::ALL.len()];
        let mut ui = Harness::with_renderer(200, 200, path);
        let dice = Dice::new(seed, true);
        play(&mut ui, dice, 1);
        assert_eq!(ui.pixel((39, 29)), Color::RED);
    });
}
