//! Frames follow real displays: their rate, their phase, and whether the window is on them.

use std::{thread, time::Duration};

use viewroot::{
    WindowParams,
    graphics::{Repeat, Timestamp},
    prelude::*,
};

use crate::{
    support::{Desktop, Display, Running, Sway, Weston, on_each_desktop, wait_for},
    window::{app_copy, cornered, expect_sleep, obey, run_as_app, window_of},
};

/// A window in which a square turns for ever.
fn spin(ui: &mut ViewRoot) {
    cornered(ui);
    let square = PlainView.size(dp(20), dp(20)).background(Color::GREEN);
    let square = ui.add_view(ui.top_view().unwrap(), square).unwrap();
    let turn = ui.animate(square).rotation(360.0).interpolator(Interpolator::Linear);
    turn.repeat(Repeat::RestartForever).start();
}

/// Prints a line for each frame that is drawn, with its times in microseconds.
fn print_frames(ui: &mut ViewRoot, name: &'static str) {
    ui.on_frame_presented(move |_, report| {
        if !report.damage.is_empty() {
            let micros = |time: Timestamp| time.as_nanos() / 1000;
            let (vsync, interval) = (micros(report.ui.vsync), report.ui.interval.as_micros());
            let swapped = micros(report.render.swap_start);
            let presented = report.render.presented.map_or(0, micros);
            println!("{name} drew {vsync} {interval} {swapped} {presented} .");
        }
    });
}

fn spin_and_print(ui: &mut ViewRoot) {
    spin(ui);
    print_frames(ui, "main");
}

/// What [`print_frames`] says.
#[derive(Clone, Copy, Debug)]
struct Drawn {
    vsync: u64,
    interval: u64,
    swapped: u64,
    presented: u64,
}

fn frames(app: &Running, name: &str) -> Vec<Drawn> {
    let parse = |line: &str| {
        let (_, numbers) = line.strip_suffix(" .")?.split_once(&format!("{name} drew "))?;
        let numbers: Vec<u64> = numbers.split(' ').map_while(|it| it.parse().ok()).collect();
        let [vsync, interval, swapped, presented] = numbers.try_into().ok()?;
        Some(Drawn { vsync, interval, swapped, presented })
    };
    app.said().lines().filter_map(parse).collect()
}

/// Waits for a window to draw `count` more frames, and gives those.
fn next_frames(app: &Running, name: &str, count: usize) -> Vec<Drawn> {
    let start = frames(app, name).len();
    wait_for("more frames", || Some(frames(app, name).get(start..start + count)?.to_vec()))
}

/// A busy machine skips vsyncs, so this waits for thirty frames that come one vsync after another.
fn expect_144_hertz(app: &Running) {
    let is_at_144_hertz = |pair: &&[Drawn]| {
        let gap = pair[1].vsync - pair[0].vsync;
        (6_800..7_100).contains(&pair[1].interval) && (5_500..8_500).contains(&gap)
    };
    wait_for("frames at 144 Hz", || {
        frames(app, "main").windows(2).filter(is_at_144_hertz).nth(30).map(drop)
    });
}

#[test]
fn a_144_hertz_display_gets_144_hertz_frames() {
    if run_as_app(|app| app.size(dp(60), dp(60)), spin_and_print) {
        return;
    }
    let test = "a_144_hertz_display_gets_144_hertz_frames";
    let (sway, x11) = (Sway::start(), Display::with_rate(144));
    sway.set_rate(144);
    for &path in RenderPath::ALL {
        expect_144_hertz(&sway.run(&mut app_copy(test, path)));
        expect_144_hertz(&x11.run(&mut app_copy(test, path), 1));
    }
}

/// Weston's headless screen says that it runs at 60 Hz, and shows fewer frames than that.
#[test]
fn on_wayland_each_frame_waits_for_the_compositor_and_says_when_it_was_shown() {
    if run_as_app(|app| app, spin_and_print) {
        return;
    }
    let test = "on_wayland_each_frame_waits_for_the_compositor_and_says_when_it_was_shown";
    let weston = Weston::start();
    for &path in RenderPath::ALL {
        let app = weston.run(&mut app_copy(test, path));
        let is_shown_in_turn = |pair: &[Drawn]| {
            let (frame, next) = (pair[0], pair[1]);
            (frame.swapped..next.presented).contains(&frame.presented)
        };
        wait_for("twenty frames in a row to be shown", || {
            let drawn = frames(&app, "main");
            drawn.windows(20).any(|run| run.windows(2).all(is_shown_in_turn)).then_some(())
        });
    }
}

#[test]
fn a_new_refresh_rate_is_followed() {
    if run_as_app(|app| app.size(dp(60), dp(60)), spin_and_print) {
        return;
    }
    let sway = Sway::start();
    let app = sway.run(&mut app_copy("a_new_refresh_rate_is_followed", RenderPath::Software));
    assert_eq!(next_frames(&app, "main", 30)[29].interval, 16_666);
    sway.set_rate(144);
    expect_144_hertz(&app);
}

#[test]
fn on_another_workspace_a_window_sleeps_and_it_comes_back_up_to_date() {
    let build = |ui: &mut ViewRoot| {
        spin_and_print(ui);
        ui.add_view(ui.top_view().unwrap(), ProgressBar::circular().size(dp(30), dp(30))).unwrap();
        obey(ui, |ui, _| {
            ui.edit(ui.top_view().unwrap()).set_background(Color::WHITE);
            ui.post(|_| println!("tasks go on"));
        });
    };
    if run_as_app(|app| app, build) {
        return;
    }
    let test = "on_another_workspace_a_window_sleeps_and_it_comes_back_up_to_date";
    on_each_desktop(|desktop| {
        for &path in RenderPath::ALL {
            let mut app = desktop.run(&mut app_copy(test, path));
            desktop.expect_pixel("main", 100, 100, Color::RED);
            desktop.send_away("main");
            expect_sleep(&app);

            let drawn = frames(&app, "main").len();
            app.tell("change");
            app.expect("tasks go on");
            thread::sleep(Duration::from_millis(100));
            assert_eq!(frames(&app, "main").len(), drawn);

            desktop.bring_back("main");
            desktop.expect_pixel("main", 100, 100, Color::WHITE);
            next_frames(&app, "main", 5);
            drop(app);
            desktop.expect_gone("main");
        }
    });
}

#[test]
fn a_window_that_is_away_holds_up_no_other() {
    let build = |ui: &mut ViewRoot| {
        spin_and_print(ui);
        let params = WindowParams::default().title("other").size(dp(80), dp(80));
        window_of(ui).add_window(params, |ui| {
            spin(ui);
            print_frames(ui, "other");
        });
    };
    if run_as_app(|app| app, build) {
        return;
    }
    on_each_desktop(|desktop| {
        for path in [RenderPath::Gl, RenderPath::Software] {
            let app = desktop.run(&mut app_copy("a_window_that_is_away_holds_up_no_other", path));
            desktop.expect_pixel("main", 200, 150, Color::RED);
            desktop.expect_size("other", Size::new(80, 80));
            desktop.send_away("main");
            wait_for("only the other window to draw", || {
                let before = frames(&app, "main").len();
                next_frames(&app, "other", 30);
                (frames(&app, "main").len() == before).then_some(())
            });
            drop(app);
            desktop.expect_gone("main");
        }
    });
}

#[test]
fn the_render_thread_keeps_the_displays_pace_while_the_ui_thread_is_blocked() {
    let build = |ui: &mut ViewRoot| {
        spin(ui);
        let mut own_frames = 0;
        ui.on_frame_report(move |_, report| {
            own_frames += usize::from(report.render_thread_only && !report.damage.is_empty());
            if own_frames == 20 {
                println!("it went on");
            }
        });
        obey(ui, |_, _| thread::sleep(Duration::from_millis(1500)));
    };
    if run_as_app(|app| app.size(dp(60), dp(60)), build) {
        return;
    }
    let test = "the_render_thread_keeps_the_displays_pace_while_the_ui_thread_is_blocked";
    on_each_desktop(|desktop| {
        let mut app = desktop.run(&mut app_copy(test, RenderPath::Software));
        desktop.expect_pixel("main", 40, 40, Color::RED);
        app.tell("block");
        app.expect("it went on");
    });
}
