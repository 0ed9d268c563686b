//! Real windows on a private X server, treated roughly.

use std::{cell::Cell, fs, rc::Rc, time::Duration};

use viewroot::{
    WindowParams,
    graphics::{Clock, Output},
    prelude::*,
    render::{Backend, RenderThread, RendererOptions, Target, ThreadedRenderer},
};

use crate::window::{EVERY_PATH, SOFTWARE, app_test, cornered, window_of};

#[test]
fn after_a_storm_of_resizes_and_hiding_the_last_picture_is_right() {
    let test = "after_a_storm_of_resizes_and_hiding_the_last_picture_is_right";
    app_test(test, EVERY_PATH, cornered, |display, _| {
        let window = display.window("main");
        for step in 0..40 {
            let (width, height) = (1 + step * 97 % 500, 1 + step * 61 % 300);
            let hide = if step % 8 == 4 { "windowunmap" } else { "windowmap" };
            display.xdotool(&format!(
                "windowsize {window} {width} {height} {hide} {window} windowsize {window} 1 {width}"
            ));
        }
        display.xdotool(&format!("windowsize {window} 555 333"));
        display.expect_pixel(550, 328, Color::BLUE);
        display.expect_pixel(295, 195, Color::RED);
    });
}

#[test]
fn a_hidden_window_runs_its_timers_and_comes_back_up_to_date() {
    let build = |ui: &mut ViewRoot| {
        ui.set_view(PlainView.background(Color::RED).on_click(|ui, me| {
            window_of(ui).update(|params| params.visible(false));
            let show = move |ui: &mut ViewRoot| {
                ui.edit(me).set_background(Color::GREEN);
                ui.post_frame_callback(|ui, _| window_of(ui).update(|it| it.visible(true)));
            };
            ui.handle().post_delayed(Duration::from_millis(100), show).unwrap();
        }));
    };
    let test = "a_hidden_window_runs_its_timers_and_comes_back_up_to_date";
    app_test(test, EVERY_PATH, build, |display, _| {
        display.expect_pixel(20, 20, Color::RED);
        display.click(20, 20);
        display.expect_pixel(20, 20, Color::GREEN);
    });
}

#[test]
fn a_panic_in_the_middle_of_drawing_ends_the_app_with_its_message() {
    struct Broken;
    impl View for Broken {
        fn on_draw(&self, _: &DrawCx, canvas: &mut dyn Canvas) {
            canvas.save();
            panic!("out of paint");
        }
    }
    let build = |ui: &mut ViewRoot| _ = ui.set_view(FrameLayout::new().alpha(0.5).child(Broken));
    let test = "a_panic_in_the_middle_of_drawing_ends_the_app_with_its_message";
    app_test(test, EVERY_PATH, build, |_, app| {
        assert_eq!(app.expect("ended: "), "the UI thread panicked: out of paint");
        assert_eq!(app.status(), Some(0));
    });
}

#[test]
fn a_thousand_windows_leave_no_thread_or_file_behind() {
    fn cycle(ui: &mut ViewRoot, number: u32) {
        let main = window_of(ui);
        if number.is_multiple_of(100) {
            let count = |folder| fs::read_dir(folder).unwrap().count();
            println!("after {number}: {:?}", ["/proc/self/fd", "/proc/self/task"].map(count));
        }
        if number == 1000 {
            return main.exit_app();
        }
        main.clone().add_window(WindowParams::default().size(px(20), px(20)), move |ui| {
            cornered(ui);
            ui.do_frame();
            window_of(ui).close();
            main.post(move |ui| cycle(ui, number + 1));
        });
    }
    let test = "a_thousand_windows_leave_no_thread_or_file_behind";
    let build = |ui: &mut ViewRoot| cycle(ui, 0);
    app_test(test, SOFTWARE, build, |_, app| {
        let counts: Vec<_> = (1..=10).map(|n| app.expect(&format!("after {n}00: "))).collect();
        // A thread of AccessKit's ends by itself a moment after the start, so a count may fall.
        let [halfway, last] =
            [4, 9].map(|at| serde_json::from_str::<[usize; 2]>(&counts[at]).unwrap());
        assert!(last[0] <= halfway[0] && last[1] <= halfway[1], "{counts:?}");
        assert_eq!(app.expect("ended: "), "well");
    });
}

/// A driver that hangs in a swap blocks it like this.
#[test]
fn timers_and_frames_go_on_while_the_render_thread_is_stuck() {
    let (thread, clock) = (RenderThread::spawn().unwrap(), Clock::manual());
    let (target, options) = (Target::headless(), RendererOptions::default());
    let renderer =
        ThreadedRenderer::new(&thread, Backend::Software, target, clock.clone(), options);
    let mut ui = ViewRoot::new(Context::default(), clock.clone());
    ui.set_size(Size::new(9, 9));
    ui.set_output(Output::Threaded(Box::new(renderer.unwrap())));
    let (view, traversals) = (ui.set_view(PlainView), Rc::new(Cell::new(0)));
    let counter = traversals.clone();
    ui.on_draw(move |_, _| counter.set(counter.get() + 1));

    let stuck = thread.hold(Duration::from_secs(60)).unwrap();
    for color in [Color::RED, Color::GREEN].repeat(50) {
        let paint = move |ui: &mut ViewRoot| ui.edit(view).set_background(color);
        ui.handle().post_delayed(ui.frame_interval(), paint).unwrap();
        for _ in 0..3 {
            clock.advance_to(clock.now() + ui.frame_interval());
            ui.run_due();
        }
    }
    assert!(traversals.get() >= 100);
    drop(stuck);
    assert_eq!(ui.screenshot().unwrap().pixel((4, 4).into()), Some(Color::GREEN));
}
