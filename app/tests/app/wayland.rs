//! What only Wayland can get wrong, under sway.

use std::collections::{HashMap, HashSet};

use viewroot::{WindowParams, graphics::Repeat, prelude::*};

use crate::{
    support::{Desktop, Project, Running, Sway, isolated, wait_for},
    window::{app_copy, cornered, expect_sleep, obey, run_as_app, window_of},
};

/// Starts a test's app, with libwayland logging each message.
fn run_logged(sway: &Sway, test: &str, path: RenderPath) -> Running {
    sway.run(app_copy(test, path).env("WAYLAND_DEBUG", "client"))
}

/// A request in libwayland's log: `-> wl_surface@3.attach(wl_buffer@9, 0, 0)`.
struct Request {
    object: String,
    name: String,
    arguments: Vec<String>,
}

fn requests(app: &Running) -> Vec<Request> {
    let parse = |line: &str| {
        let (_, call) = line.split_once("-> ")?;
        let (object, call) = call.split_once('.')?;
        let (name, arguments) = call.strip_suffix(')')?.split_once('(')?;
        let arguments = arguments.split(", ").map(|it| it.trim_start_matches("new id ").into());
        Some(Request { object: object.into(), name: name.into(), arguments: arguments.collect() })
    };
    app.said().lines().filter_map(parse).collect()
}

/// What a surface held when it was committed.
#[derive(Clone, Copy, Debug)]
struct Commit {
    size: Size,
    scale: i32,
    /// Whether it is a frame of views, rather than a backdrop or the pointer's picture.
    is_frame: bool,
}

fn commits(app: &Running) -> Vec<Commit> {
    let mut buffers = HashMap::new();
    let mut surfaces = HashMap::new();
    let mut commits = Vec::new();
    let blank = Commit { size: Size::zero(), scale: 1, is_frame: false };
    for Request { object, name, arguments } in requests(app) {
        let number = |index: usize| arguments[index].parse::<i32>().unwrap();
        let surface = surfaces.entry(object).or_insert(blank);
        match name.as_str() {
            "create_surface" => _ = surfaces.insert(arguments[0].clone(), blank),
            "create_buffer" => {
                _ = buffers.insert(arguments[0].clone(), Size::new(number(2), number(3)))
            }
            "attach" => surface.size = buffers.get(&arguments[0]).copied().unwrap_or_default(),
            "set_buffer_scale" => surface.scale = number(0),
            "get_xdg_surface" => surfaces.get_mut(&arguments[1]).unwrap().is_frame = true,
            "get_subsurface" => {
                surfaces.get_mut(&arguments[1]).unwrap().is_frame = true;
                surfaces.get_mut(&arguments[2]).unwrap().is_frame = false;
            }
            "commit" if !surface.size.is_empty() => commits.push(*surface),
            _ => {}
        }
    }
    commits
}

#[test]
fn every_frame_has_the_windows_size_from_the_first_and_then_all_threads_sleep() {
    if run_as_app(|app| app, cornered) {
        return;
    }
    let test = "every_frame_has_the_windows_size_from_the_first_and_then_all_threads_sleep";
    let sway = Sway::start();
    for &path in RenderPath::ALL {
        let app = run_logged(&sway, test, path);
        sway.expect_pixel("main", 295, 195, Color::BLUE);
        sway.resize("main", Size::new(420, 240));
        sway.expect_pixel("main", 415, 235, Color::BLUE);
        expect_sleep(&app);

        let frames = commits(&app).into_iter().filter(|commit| commit.is_frame);
        let mut sizes: Vec<_> = frames.map(|frame| frame.size.to_tuple()).collect();
        sizes.dedup();
        assert_eq!(sizes, [(300, 200), (420, 240)], "{path}");
        drop(app);
        sway.expect_gone("main");
    }
}

#[test]
fn no_change_of_scale_commits_a_buffer_that_it_does_not_divide() {
    // A window of an odd size, which draws all the time, and a dialog that stays odd at any scale.
    let build = |ui: &mut ViewRoot| {
        cornered(ui);
        let spinner = PlainView.size(dp(20), dp(20)).background(Color::GREEN);
        let spinner = ui.add_view(ui.top_view().unwrap(), spinner).unwrap();
        ui.animate(spinner).rotation(90.0).repeat(Repeat::RestartForever).start();
        obey(ui, |ui, _| {
            window_of(ui).add_window(WindowParams::dialog().title("dialog"), |ui| {
                let content = PlainView.size(px(301), px(211)).background(Color::GREEN);
                ui.set_view(FrameLayout::new().child(content));
            });
        });
    };
    if run_as_app(|app| app.size(dp(301), dp(183)), build) {
        return;
    }
    let test = "no_change_of_scale_commits_a_buffer_that_it_does_not_divide";
    for &path in RenderPath::ALL {
        let sway = Sway::start();
        let mut app = run_logged(&sway, test, path);
        for scale in [1, 2, 1, 2] {
            sway.set_scale(scale);
            wait_for("the window", || sway.find("main"));
            sway.order("[title=\"main\"] move position 0 0");
            // The corner is 10 pixels across at any scale, so this fails if frames are stretched.
            let (right, bottom) = (301 * scale, 183 * scale);
            sway.expect_pixel("main", right - 10, bottom - 10, Color::BLUE);
            sway.expect_pixel("main", right - 11, bottom - 11, Color::RED);
        }
        app.tell("open");
        sway.expect_size("dialog", Size::new(302, 212));
        sway.expect_pixel("dialog", 150, 100, Color::GREEN);

        let commits = commits(&app);
        assert!(commits.iter().any(|commit| commit.scale == 2));
        for Commit { size, scale, .. } in commits {
            assert!(size.width % scale == 0 && size.height % scale == 0, "{size:?} at {scale}");
        }
    }
}

#[test]
fn buffers_that_take_turns_all_get_each_change() {
    const LAMPS: i32 = 12;
    let build = |ui: &mut ViewRoot| {
        let lamps = [(); LAMPS as usize]
            .map(|()| ui.create(PlainView.size(px(20), px(20)).background(Color::RED)));
        ui.set_view(LinearLayout::horizontal().background(Color::BLUE).children(lamps));
        obey(ui, move |ui, lamp| {
            ui.edit(lamps[lamp.parse::<usize>().unwrap()]).set_background(Color::GREEN);
        });
    };
    if run_as_app(|app| app, build) {
        return;
    }
    let sway = Sway::start();
    for &path in RenderPath::ALL {
        let mut app = sway.run(&mut app_copy("buffers_that_take_turns_all_get_each_change", path));
        sway.expect_pixel("main", 10, 10, Color::RED);
        for lit in 0..LAMPS {
            app.tell(&lit.to_string());
            sway.expect_pixel("main", 20 * lit + 10, 10, Color::GREEN);
            if lit == LAMPS / 2 {
                sway.resize("main", Size::new(320, 200));
                sway.expect_pixel("main", 315, 195, Color::BLUE);
            }
            // Sway shows the whole buffer, and not just its damage, when it repaints the window.
            sway.order("[title=\"main\"] opacity 1");
            let screen = sway.screenshot();
            for lamp in 0..LAMPS {
                let color = if lamp <= lit { Color::GREEN } else { Color::RED };
                let found = screen.pixel(20 * lamp + 10, 10);
                assert_eq!(found, Some(color), "lamp {lamp} after {lit}, on {path}");
            }
        }
        drop(app);
        sway.expect_gone("main");
    }
}

#[test]
fn text_is_copied_and_pasted_with_no_xwayland() {
    let build = |ui: &mut ViewRoot| {
        cornered(ui);
        ui.on_unhandled_key(|ui, event| {
            match event.key {
                Key::Character('c') if event.down => ui.clipboard().set_text("from the app ✓"),
                Key::Character('v') if event.down => println!("pasted {:?}", ui.clipboard().text()),
                _ => {}
            }
            true
        });
    };
    if run_as_app(|app| app, build) {
        return;
    }
    let (sway, test) = (Sway::start(), "text_is_copied_and_pasted_with_no_xwayland");
    let app = sway.run(&mut app_copy(test, RenderPath::Software));
    sway.expect_pixel("main", 295, 195, Color::BLUE);

    wait_for("the app's text", || {
        sway.tool("wtype", &["c"]);
        (sway.tool("wl-paste", &["--no-newline"]) == "from the app ✓".as_bytes()).then_some(())
    });
    let _owner = sway.run(isolated("wl-copy").args(["--foreground", "from elsewhere"]));
    wait_for("the other program's text", || {
        sway.tool("wtype", &["v"]);
        app.said().contains("pasted Some(\"from elsewhere\")").then_some(())
    });
}

#[test]
fn a_dialog_names_its_owner_again_when_that_has_been_hidden() {
    let build = |ui: &mut ViewRoot| {
        cornered(ui);
        window_of(ui).update(|params| params.min_size(dp(240), dp(150)));
        window_of(ui).add_window(WindowParams::dialog().title("dialog"), |ui| {
            ui.set_view(FrameLayout::new().child(PlainView.size(dp(120), dp(60))));
        });
        obey(ui, |ui, order| window_of(ui).update(|params| params.visible(order == "show")));
    };
    if run_as_app(|app| app, build) {
        return;
    }
    let (sway, test) = (Sway::start(), "a_dialog_names_its_owner_again_when_that_has_been_hidden");
    let mut app = run_logged(&sway, test, RenderPath::Software);
    // Whether the latest window of each title is as it should be.
    let is_in_order = |app: &Running| {
        let mut ids = HashMap::new();
        let mut told = HashSet::new();
        for Request { object, name, arguments } in requests(app) {
            match name.as_str() {
                "set_title" => _ = ids.insert(arguments[0].clone(), object),
                "destroy" => told.retain(|it: &String| !it.contains(&format!("{object} "))),
                _ => _ = told.insert(format!("{object} {name} {} ", arguments.join(" "))),
            }
        }
        let (main, dialog) = (ids.get("\"main\"")?, ids.get("\"dialog\"")?);
        let has_owner = told.contains(&format!("{dialog} set_parent {main} "));
        (has_owner && told.contains(&format!("{main} set_min_size 240 150 "))).then_some(())
    };
    sway.expect_pixel("main", 295, 195, Color::BLUE);
    wait_for("the owner and the minimum size", || is_in_order(&app));

    app.tell("hide");
    sway.expect_gone("main");
    wait_for("the first window to go", || is_in_order(&app).is_none().then_some(()));
    app.tell("show");
    sway.expect_pixel("main", 295, 195, Color::BLUE);
    wait_for("the same for the new window", || is_in_order(&app));
}

#[test]
fn a_frame_that_the_app_draws_has_the_title_in_it() {
    let build = |ui: &mut ViewRoot| {
        cornered(ui);
        obey(ui, |ui, title| window_of(ui).update(|params| params.title(title)));
    };
    if run_as_app(|app| app, build) {
        return;
    }
    let (sway, test) = (Sway::start(), "a_frame_that_the_app_draws_has_the_title_in_it");
    let mut app = sway.run(&mut app_copy(test, RenderPath::Software));
    sway.expect_pixel("main", 295, 195, Color::BLUE);
    sway.order("[title=\"main\"] border csd, resize set 600 px 300 px, move position 40 40");

    // How many pixels differ from their left neighbour, in the middle of the title bar.
    let edges = |title: &str| {
        let (frame, screen) = (sway.find(title)?, sway.screenshot());
        let pixel = |x, y| screen.pixel(frame.min.x + x, frame.min.y + y);
        if pixel(300, 10) == Some(Color::RED) || pixel(300, 100) != Some(Color::RED) {
            return None;
        }
        let in_row = |y| (200..400).filter(|&x| pixel(x, y) != pixel(x - 1, y)).count();
        Some((4..22).map(in_row).sum::<usize>())
    };
    app.tell(" ");
    wait_for("a blank title bar", || edges(" ").filter(|&edges| edges == 0));
    app.tell("A title to be seen");
    wait_for("the title", || edges("A title to be seen").filter(|&edges| edges > 200));
}

#[test]
fn without_libwayland_egl_gl_is_an_error_and_the_rest_draws() {
    let (sway, project) = (Sway::start(), Project::new());
    project.swatch("main", "#f00");
    // The loader stops at the first file of the name, and cannot load these.
    project.write("lib/libwayland-egl.so.1", "");
    project.write("lib/libwayland-egl.so", "");
    let show = |path: &str| {
        let mut command = project.command(&format!("show res/layout/main.xml --renderer {path}"));
        sway.run(command.env("LD_LIBRARY_PATH", project.path("lib")))
    };

    let mut gl = show("gl");
    gl.expect("libwayland-egl.so.1 cannot be loaded");
    assert_eq!(gl.status(), Some(1));
    assert!(!gl.said().contains("panicked"));

    let mut auto = show("auto");
    auto.expect("Drawing with software");
    sway.expect_pixel("main.xml - viewroot", 5, 5, Color::RED);
}
