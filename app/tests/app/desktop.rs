//! Windows on a desktop: under openbox on X11, and under sway on Wayland.

use viewroot::{ColorRole, Theme, WindowEvent, WindowParams, graphics::Image, prelude::*};
use winit::raw_window_handle::RawWindowHandle;

use crate::{
    support::{Desktop, Openbox, Portal, Project, SCREEN, on_each_desktop, wait_for},
    window::{app_copy, cornered, expect_sleep, obey, run_as_app, window_of},
};

const MAIN: Size = Size::new(300, 200);

#[test]
fn the_sample_app_is_clicked_resized_and_closed_on_every_path() {
    let surface = |theme: Theme| theme.color(ColorRole::Surface);
    on_each_desktop(|desktop| {
        for path in RenderPath::ALL {
            let project = Project::new();
            let arguments = format!("demo --size 640x400 --renderer {path}");
            let mut app = desktop.run(&mut project.command(&arguments));
            app.expect(&format!("Drawing with {path}"));
            desktop.expect_size("viewroot", Size::new(640, 400));
            desktop.expect_pixel("viewroot", 2, 2, surface(Theme::light()));
            assert_eq!(desktop.app_id("viewroot"), "viewroot");

            // The theme's button is the last of the action bar.
            desktop.click("viewroot", 610, 30);
            desktop.expect_pixel("viewroot", 2, 2, surface(Theme::dark()));
            desktop.resize("viewroot", Size::new(700, 420));
            desktop.expect_pixel("viewroot", 698, 2, surface(Theme::dark()));

            desktop.ask_to_close("viewroot");
            assert_eq!(app.status(), Some(0));
            desktop.expect_gone("viewroot");
        }
    });
}

#[test]
fn the_mail_screen_shows_one_pane_at_a_time_on_a_phone_and_comes_to_rest() {
    let (desktop, project) = (Openbox::start(), Project::new());
    let app = desktop.run(&mut project.command("demo mail --size 400x640 --renderer software"));
    let color = |role| Theme::light().color(role);
    let search_bar = color(ColorRole::SurfaceContainerHigh);
    desktop.expect_pixel("viewroot", 150, 128, search_bar);

    // The first message, and then the reader's Back button.
    desktop.click("viewroot", 200, 240);
    desktop.expect_pixel("viewroot", 150, 128, color(ColorRole::Surface));
    desktop.click("viewroot", 35, 148);
    desktop.expect_pixel("viewroot", 150, 128, search_bar);
    expect_sleep(&app);
}

#[test]
fn a_hidden_window_leaves_the_screen_and_comes_back_as_it_was() {
    let build = |ui: &mut ViewRoot| {
        cornered(ui);
        ui.edit(ui.top_view().unwrap())
            .set_on_click(|ui, me| ui.edit(me).set_background(Color::GREEN));
        obey(ui, |ui, order| window_of(ui).update(|params| params.visible(order == "show")));
    };
    if run_as_app(|app| app.id("org.example.Hider"), build) {
        return;
    }
    let test = "a_hidden_window_leaves_the_screen_and_comes_back_as_it_was";
    on_each_desktop(|desktop| {
        for &path in RenderPath::ALL {
            let mut app = desktop.run(&mut app_copy(test, path));
            desktop.expect_pixel("main", 295, 195, Color::BLUE);
            desktop.resize("main", Size::new(400, 260));
            desktop.expect_pixel("main", 395, 255, Color::BLUE);

            app.tell("hide");
            desktop.expect_gone("main");
            app.tell("show");
            desktop.expect_size("main", Size::new(400, 260));
            desktop.expect_pixel("main", 395, 255, Color::BLUE);
            assert_eq!(desktop.app_id("main"), "org.example.Hider");
            desktop.click("main", 20, 20);
            desktop.expect_pixel("main", 100, 100, Color::GREEN);

            drop(app);
            desktop.expect_gone("main");
        }
    });
}

/// A red window that counts its clicks. It opens a green dialog, which a click closes.
fn with_dialog(ui: &mut ViewRoot) {
    let mut clicks = 0;
    ui.set_view(PlainView.background(Color::RED).on_click(move |_, _| {
        clicks += 1;
        println!("click {clicks} on the owner");
    }));
    let mut dialog = None;
    obey(ui, move |ui, order| match order {
        "open" | "open modal" => {
            let params = WindowParams::dialog().title("dialog").modal(order == "open modal");
            dialog = Some(window_of(ui).add_window(params, |ui| {
                let content = PlainView.size(dp(120), dp(60)).background(Color::GREEN);
                let content = content.on_click(|ui, _| window_of(ui).close());
                ui.set_view(FrameLayout::new().child(content));
            }));
        }
        "grow" => dialog.as_ref().unwrap().post(|ui| {
            let content = ui.descendants(ui.top_view().unwrap()).last().unwrap();
            ui.edit(content).edit_layout_params(|params| params.width = dp(180).into());
        }),
        other => println!("done: {other}"),
    });
}

#[test]
fn a_modal_dialog_wraps_its_content_and_keeps_the_user_from_its_owner() {
    if run_as_app(|app| app, with_dialog) {
        return;
    }
    let test = "a_modal_dialog_wraps_its_content_and_keeps_the_user_from_its_owner";
    on_each_desktop(|desktop| {
        let mut app = desktop.run(&mut app_copy(test, RenderPath::Software));
        desktop.expect_pixel("main", 5, 5, Color::RED);
        app.tell("open modal");
        desktop.expect_size("dialog", Size::new(120, 60));
        app.tell("grow");
        desktop.expect_size("dialog", Size::new(180, 60));
        desktop.expect_pixel("dialog", 179, 59, Color::GREEN);

        desktop.ask_to_close("main");
        desktop.click("main", 5, 5);
        desktop.click("dialog", 60, 30);
        desktop.expect_gone("dialog");
        app.tell("all that");
        app.expect("done: all that");
        assert!(!app.said().contains("on the owner"));

        desktop.click("main", 5, 5);
        app.expect("click 1 on the owner");
        desktop.ask_to_close("main");
        assert_eq!(app.expect("ended: "), "well");
    });
}

#[test]
fn a_dialog_stays_over_its_owner_on_x11() {
    if run_as_app(|app| app, with_dialog) {
        return;
    }
    let desktop = Openbox::start();
    let test = "a_dialog_stays_over_its_owner_on_x11";
    let mut app = desktop.run(&mut app_copy(test, RenderPath::Software));
    desktop.expect_pixel("main", 5, 5, Color::RED);
    let is_modal = || {
        let states = desktop.numbers(desktop.id("dialog"), "_NET_WM_STATE");
        states.contains(&desktop.atom("_NET_WM_STATE_MODAL"))
    };

    app.tell("open");
    desktop.expect_pixel("dialog", 60, 30, Color::GREEN);
    assert_eq!(desktop.numbers(desktop.id("dialog"), "WM_TRANSIENT_FOR"), [desktop.id("main")]);
    assert!(!is_modal());
    // A click raises the owner, and the dialog with it.
    desktop.click("main", 5, 5);
    app.expect("click 1 on the owner");
    assert!(desktop.find("main").unwrap().contains_box(&desktop.find("dialog").unwrap()));
    desktop.click("dialog", 60, 30);
    desktop.expect_gone("dialog");

    app.tell("open modal");
    desktop.expect_pixel("dialog", 60, 30, Color::GREEN);
    assert!(is_modal());
}

#[test]
fn a_window_keeps_its_minimum_size_and_goes_full_screen_and_back() {
    let build = |ui: &mut ViewRoot| {
        cornered(ui);
        obey(ui, |ui, order| {
            window_of(ui).update(|params| match order {
                "at least" => params.min_size(dp(360), dp(100)),
                _ => params.fullscreen(order == "full screen"),
            });
        });
    };
    if run_as_app(|app| app, build) {
        return;
    }
    let test = "a_window_keeps_its_minimum_size_and_goes_full_screen_and_back";
    on_each_desktop(|desktop| {
        let mut app = desktop.run(&mut app_copy(test, RenderPath::Software));
        desktop.expect_size("main", MAIN);
        app.tell("at least");
        desktop.expect_size("main", Size::new(360, 200));
        desktop.expect_pixel("main", 355, 195, Color::BLUE);

        app.tell("full screen");
        desktop.expect_size("main", SCREEN);
        desktop.expect_pixel("main", SCREEN.width - 5, SCREEN.height - 5, Color::BLUE);
        app.tell("back");
        desktop.expect_size("main", Size::new(360, 200));
        desktop.expect_pixel("main", 355, 195, Color::BLUE);
    });
}

#[test]
fn a_window_has_an_icon_a_minimum_size_a_raw_handle_and_dropped_files_on_x11() {
    let configure = |app: App| {
        let icon = Image::from_rgba(Size::new(2, 1), vec![255, 0, 0, 255, 0, 0, 255, 128]).unwrap();
        let params = WindowParams::default().title("main").size(dp(300), dp(200));
        app.window(params.icon(icon).min_size(dp(240), dp(150)))
    };
    let build = |ui: &mut ViewRoot| {
        cornered(ui);
        let raw = window_of(ui).raw_window().unwrap();
        if let RawWindowHandle::Xlib(handle) = raw.window_handle().unwrap().as_raw() {
            println!("id: {}", handle.window);
        }
        window_of(ui).on_event(|_, event| {
            if let WindowEvent::FileDropped(path) = event {
                println!("dropped {}", path.display());
            }
        });
    };
    if run_as_app(configure, build) {
        return;
    }
    let (desktop, project) = (Openbox::start(), Project::new());
    let test = "a_window_has_an_icon_a_minimum_size_a_raw_handle_and_dropped_files_on_x11";
    let mut app = desktop.run(&mut app_copy(test, RenderPath::Software));
    desktop.expect_size("main", MAIN);
    let id = desktop.id("main");
    assert_eq!(app.expect("id: "), id.to_string());
    assert_eq!(desktop.numbers(id, "_NET_WM_ICON"), [2, 1, 0xffff0000, 0x800000ff]);

    desktop.resize("main", Size::new(10, 10));
    desktop.expect_size("main", Size::new(240, 150));

    let files = ["one.txt", "and two.txt"].map(|name| {
        project.write(name, "");
        project.path(name).canonicalize().unwrap()
    });
    desktop.drop_files("main", &[&files[0], &files[1]]);
    for file in files {
        app.expect(&format!("dropped {}", file.display()));
    }
}

#[test]
fn windows_hear_when_they_gain_and_lose_the_keyboard() {
    fn report_focus(ui: &mut ViewRoot) {
        ui.set_view(PlainView.background(Color::RED));
        window_of(ui).on_event(|ui, event| {
            if let WindowEvent::FocusChanged(has_focus) = event {
                let color = if has_focus { Color::GREEN } else { Color::BLUE };
                ui.edit(ui.top_view().unwrap()).set_background(color);
            }
        });
    }
    let build = |ui: &mut ViewRoot| {
        report_focus(ui);
        obey(ui, |ui, _| {
            let params = WindowParams::dialog().title("other").size(dp(120), dp(60));
            window_of(ui).add_window(params, report_focus);
        });
    };
    if run_as_app(|app| app, build) {
        return;
    }
    let test = "windows_hear_when_they_gain_and_lose_the_keyboard";
    on_each_desktop(|desktop| {
        let mut app = desktop.run(&mut app_copy(test, RenderPath::Software));
        desktop.expect_pixel("main", 5, 5, Color::GREEN);
        app.tell("open");
        desktop.expect_size("other", Size::new(120, 60));
        for (active, inactive) in [("other", "main"), ("main", "other")] {
            desktop.activate(active);
            desktop.expect_pixel(active, 5, 5, Color::GREEN);
            desktop.expect_pixel(inactive, 5, 5, Color::BLUE);
        }
    });
}

#[test]
fn the_dark_mode_is_followed_by_an_app_that_asks() {
    let build = |ui: &mut ViewRoot| {
        ui.set_view(PlainView.background(ColorRole::Surface));
        let mut changes = Vec::new();
        window_of(ui).on_event(move |ui, event| {
            if let WindowEvent::DarkModeChanged(is_dark) = event {
                assert_eq!(ui.context().configuration.night, is_dark);
                changes.push(is_dark);
                println!("changes: {changes:?}");
            }
        });
    };
    if run_as_app(|app| app.follow_dark_mode(true), build) {
        return;
    }
    let surface = |theme: Theme| theme.color(ColorRole::Surface);
    let (desktop, portal) = (Openbox::start(), Portal::start());
    let mut copy = app_copy("the_dark_mode_is_followed_by_an_app_that_asks", RenderPath::Software);
    let app = desktop.run(copy.env("DBUS_SESSION_BUS_ADDRESS", &portal.bus.address));
    desktop.expect_pixel("main", 5, 5, surface(Theme::dark()));

    portal.announce("color-scheme", 2);
    desktop.expect_pixel("main", 5, 5, surface(Theme::light()));
    portal.announce("color-scheme", 1);
    desktop.expect_pixel("main", 5, 5, surface(Theme::dark()));
    portal.announce("color-scheme", 0);
    desktop.expect_pixel("main", 5, 5, surface(Theme::light()));
    wait_for("three changes", || app.said().contains("false, true, false]").then_some(()));

    let project = Project::new();
    let mut demo = project.command("demo --size 640x400");
    let _demo = desktop.run(demo.env("DBUS_SESSION_BUS_ADDRESS", &portal.bus.address));
    desktop.expect_pixel("viewroot", 2, 2, surface(Theme::dark()));
}
