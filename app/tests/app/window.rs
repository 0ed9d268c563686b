//! Real windows, driven with xdotool on a private X server.
//!
//! A process can run one app, so each test starts a copy of this test program to be its app.

use std::{cell::RefCell, env, fs, io, process::Command, rc::Rc, thread, time::Duration};

use viewroot::{WindowHandle, WindowParams, prelude::*, render::Fault};

use crate::support::{Display, Running, isolated, wait_for};

/// Set in the copy, to the path to draw on.
const ROLE: &str = "VIEWROOT_TEST_APP";

/// In the copy, runs `build` as a 300 by 200 dp app titled "main", and says how it ended. Returns
/// whether this is the copy.
pub(crate) fn run_as_app(configure: fn(App) -> App, build: fn(&mut ViewRoot)) -> bool {
    let Ok(path) = env::var(ROLE) else { return false };
    let app = App::new().title("main").size(dp(300), dp(200));
    match configure(app).renderer(path.parse::<RenderPath>().unwrap()).run(build) {
        Ok(()) => println!("ended: well"),
        Err(error) => println!("ended: {error}"),
    }
    true
}

/// The command that starts a copy. `test` is the name of the calling test.
pub(crate) fn app_copy(test: &str, path: RenderPath) -> Command {
    eprintln!("on the {path} path");
    let mut copy = isolated(env::current_exe().unwrap());
    copy.args([test, "--nocapture"]).env(ROLE, path.name());
    copy
}

/// In the copy, calls `listener` with each line that the test [tells](Running::tell) it.
pub(crate) fn obey(ui: &mut ViewRoot, listener: impl FnMut(&mut ViewRoot, &str) + 'static) {
    type Listener = Rc<RefCell<dyn FnMut(&mut ViewRoot, &str)>>;
    ui.set_service::<Listener>(Rc::new(RefCell::new(listener)));
    let handle = ui.handle();
    thread::spawn(move || {
        for line in io::stdin().lines().map_while(Result::ok) {
            let _ = handle.post(move |ui| {
                let listener = ui.service::<Listener>().unwrap().clone();
                listener.borrow_mut()(ui, &line);
            });
        }
    });
}

/// In the copy, runs `build`. Otherwise starts a copy on each path, on a bare X server, for `drive`
/// to use. `test` is the name of the calling test.
pub(crate) fn app_test(
    test: &str,
    (paths, scale): (&[RenderPath], u8),
    build: fn(&mut ViewRoot),
    drive: impl Fn(&Display, &mut Running),
) {
    if run_as_app(|app| app, build) {
        return;
    }
    let display = Display::start();
    for &path in paths {
        wait_for("the last window to go", || display.find("main").is_none().then_some(()));
        drive(&display, &mut display.run(&mut app_copy(test, path), scale));
    }
}

pub(crate) const EVERY_PATH: (&[RenderPath], u8) = (RenderPath::ALL, 1);
pub(crate) const SOFTWARE: (&[RenderPath], u8) = (&[RenderPath::Software], 1);

pub(crate) fn window_of(ui: &ViewRoot) -> WindowHandle {
    ui.native_window().unwrap()
}

/// Red, with a blue square in the bottom right corner.
pub(crate) fn cornered(ui: &mut ViewRoot) {
    let corner = PlainView.size(px(10), px(10)).background(Color::BLUE);
    let corner = corner.layout_gravity(Gravity::BOTTOM | Gravity::RIGHT);
    ui.set_view(FrameLayout::new().background(Color::RED).child(corner));
}

/// One field of `/proc/PID/task/*/status`, for each thread.
fn of_threads(app: &Running, field: &str) -> Vec<String> {
    let tasks = fs::read_dir(app.proc().join("task")).unwrap().flatten();
    let statuses = tasks.filter_map(|task| fs::read_to_string(task.path().join("status")).ok());
    let value =
        |status: String| Some(status.lines().find_map(|l| l.strip_prefix(field))?.trim().into());
    statuses.filter_map(value).collect()
}

/// Waits for a second in which no thread wakes.
pub(crate) fn expect_sleep(app: &Running) {
    wait_for("every thread to sleep", || {
        let before = of_threads(app, "voluntary_ctxt_switches:");
        thread::sleep(Duration::from_millis(1100));
        let asleep = of_threads(app, "State:").iter().all(|state| state.starts_with('S'));
        (asleep && before == of_threads(app, "voluntary_ctxt_switches:")).then_some(())
    });
}

#[test]
fn a_button_is_clicked_and_the_window_resized_uncovered_and_left_to_sleep() {
    let build = |ui: &mut ViewRoot| {
        let button = Button::new("Go").size(dp(100), dp(48)).on_click(|ui, _| {
            ui.edit(ui.top_view().unwrap()).set_background(Color::BLUE);
        });
        ui.set_view(FrameLayout::new().background(Color::RED).child(button));
    };
    let test = "a_button_is_clicked_and_the_window_resized_uncovered_and_left_to_sleep";
    app_test(test, EVERY_PATH, build, |display, app| {
        display.expect_pixel(299, 199, Color::RED);
        display.click(50, 24);
        display.expect_pixel(299, 199, Color::BLUE);

        let window = display.window("main");
        for size in ["1 1", "700 20", "33 500", "640 480"] {
            display.xdotool(&format!("windowsize {window} {size}"));
        }
        display.expect_pixel(639, 479, Color::BLUE);
        display.xdotool(&format!("windowunmap --sync {window} windowmap --sync {window}"));
        display.expect_pixel(639, 479, Color::BLUE);

        expect_sleep(app);
    });
}

#[test]
fn the_renderer_is_switched_in_a_live_window() {
    use RenderPath::{Direct, Gl, Software};
    /// Every path follows every other.
    const ORDER: [RenderPath; 6] = [Gl, Direct, Software, Direct, Gl, Software];
    let build = |ui: &mut ViewRoot| {
        let mut clicks = 0;
        ui.set_view(PlainView.background(Color::RED).on_click(move |ui, me| {
            let path = ORDER[clicks as usize];
            assert_eq!(ui.set_renderer(path).unwrap().path(), path);
            clicks += 1;
            ui.edit(me).set_background(Color::rgb(clicks * 0x20));
        }));
    };
    app_test("the_renderer_is_switched_in_a_live_window", SOFTWARE, build, |display, _| {
        display.expect_pixel(200, 100, Color::RED);
        for clicks in 1..=6 {
            display.click(50, 50);
            display.expect_pixel(200, 100, Color::rgb(clicks * 0x20));
        }
    });
}

#[test]
fn keys_the_clipboard_and_the_wheel_reach_views_at_the_displays_scale() {
    let build = |ui: &mut ViewRoot| {
        let field = ui.create(EditText::new("").height(dp(50)));
        let bands = [(Color::RED, 100), (Color::GREEN, 50), (Color::BLUE, 500)];
        let bands = bands.map(|(color, height)| PlainView.background(color).height(dp(height)));
        let scroller = ScrollView::new().child(LinearLayout::vertical().children(bands));
        ui.set_view(LinearLayout::vertical().child(field).child(scroller));
        ui.on_draw(move |ui, _| println!("text: [{}]", ui.text_of(field).unwrap()));
        ui.on_unhandled_key(|ui, event| {
            if event.key == Key::Function(5) {
                window_of(ui).update(|params| params.title("renamed"));
            }
            false
        });
    };
    let test = "keys_the_clipboard_and_the_wheel_reach_views_at_the_displays_scale";
    app_test(test, (&[RenderPath::Software], 2), build, |display, app| {
        display.expect_pixel(500, 399, Color::GREEN);
        display.xdotool(&format!("windowfocus --sync {}", display.window("main")));
        display.click(300, 50);
        display.xdotool("key H i space x BackSpace ctrl+a ctrl+c End ctrl+v F5");
        app.expect("text: [Hi Hi ]");
        display.window("renamed");

        // One notch is 64 dp. winit would count the release of a faked wheel as another.
        display.xdotool("mousemove 300 200 mousedown 5");
        display.expect_pixel(300, 172, Color::GREEN);
        display.expect_pixel(300, 171, Color::RED);
    });
}

#[test]
fn a_dialog_wraps_its_content_shares_the_render_thread_and_closes_with_its_owner() {
    let build = |ui: &mut ViewRoot| {
        ui.set_view(PlainView.background(Color::RED).on_click(|ui, _| {
            let owner = window_of(ui);
            owner.clone().add_window(WindowParams::dialog().title("dialog"), move |ui| {
                println!("path: {}", ui.renderer_info().unwrap().path());
                let content = PlainView.size(dp(100), dp(60)).background(Color::GREEN);
                let content =
                    content.on_click(move |ui, me| match ui.view(me).unwrap().size().width {
                        100 => {
                            ui.edit(me).edit_layout_params(|params| params.width = dp(140).into())
                        }
                        _ => owner.close(),
                    });
                ui.set_view(FrameLayout::new().child(content));
            });
        }));
    };
    let test = "a_dialog_wraps_its_content_shares_the_render_thread_and_closes_with_its_owner";
    app_test(test, EVERY_PATH, build, |display, app| {
        display.expect_pixel(20, 20, Color::RED);
        display.click(20, 20);
        display.expect_pixel(100, 70, Color::GREEN);
        let geometry = display.xdotool(&format!("getwindowgeometry {}", display.window("dialog")));
        assert!(geometry.contains("100x60"), "{geometry}");
        // A GL driver's threads inherit the render thread's name.
        if app.expect("path: ") == "software" {
            let names = of_threads(app, "Name:");
            assert_eq!(names.iter().filter(|name| *name == "RenderThread").count(), 1);
        }

        display.click(150, 100);
        display.expect_pixel(239, 129, Color::GREEN);
        display.click(150, 100);
        assert_eq!(app.expect("ended: "), "well");
        assert_eq!(app.status(), Some(0));
    });
}

#[test]
fn windows_come_and_go_with_frames_in_flight_and_leave_nothing_open() {
    fn cycle(ui: &mut ViewRoot, number: u32) {
        let main = window_of(ui);
        if number.is_multiple_of(20) {
            println!("files at {number}: {}", fs::read_dir("/proc/self/fd").unwrap().count());
        }
        if number == 40 {
            return main.exit_app();
        }
        main.clone().add_window(WindowParams::default().size(dp(40), dp(40)), move |ui| {
            ui.set_view(PlainView.background(Color::GREEN));
            ui.on_draw(move |ui, _| {
                window_of(ui).close();
                main.post(move |ui| _ = ui.post_frame_callback(move |ui, _| cycle(ui, number + 1)));
            });
        });
    }
    let test = "windows_come_and_go_with_frames_in_flight_and_leave_nothing_open";
    app_test(
        test,
        EVERY_PATH,
        |ui| cycle(ui, 0),
        |_, app| {
            assert_eq!(app.expect("files at 20: "), app.expect("files at 40: "));
            assert_eq!(app.expect("ended: "), "well");
            assert_eq!(app.status(), Some(0));
        },
    );
}

#[test]
fn a_panic_on_either_thread_ends_the_app_with_its_message() {
    let build = |ui: &mut ViewRoot| {
        ui.set_view(PlainView.background(Color::RED).on_click(|ui, _| {
            match ui.renderer_info().unwrap().remote() {
                Some(remote) => drop(remote.inject(Fault::Panic, Duration::from_secs(60))),
                None => panic!("a listener gave up"),
            }
        }));
    };
    let test = "a_panic_on_either_thread_ends_the_app_with_its_message";
    for (path, report) in [
        (RenderPath::Direct, "ended: the UI thread panicked: a listener gave up"),
        (RenderPath::Gl, "ended: the render thread stopped"),
    ] {
        app_test(test, (&[path], 1), build, |display, app| {
            display.expect_pixel(20, 20, Color::RED);
            display.click(20, 20);
            app.expect(report);
            assert_eq!(app.status(), Some(0));
        });
        if env::var_os(ROLE).is_some() {
            return;
        }
    }
}
