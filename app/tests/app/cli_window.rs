//! The commands that open a window.

use std::fs;

use viewroot::{ColorRole, Theme, graphics::Color};

use crate::{
    support::{Display, Project},
    trace,
};

#[test]
fn show_reloads_on_save_and_keeps_the_last_good_picture() {
    let (project, display) = (Project::new(), Display::start());
    let define = |color: &str| {
        let xml = format!("<resources><color name=\"ink\">{color}</color></resources>");
        // As editors do it: a new file takes the old one's name.
        project.write("res/values/.draft", xml);
        fs::rename(project.path("res/values/.draft"), project.path("res/values/colors.xml"))
            .unwrap();
    };
    define("#f00");
    project.swatch("main", "@color/ink");
    let mut app = display.run(&mut project.command("show res/layout/main.xml --size 400x200"), 1);
    display.expect_pixel(2, 197, Color::RED);

    define("#00f");
    display.expect_pixel(2, 197, Color::BLUE);

    project.swatch("main", "#12345");
    app.expect("main.xml:3");
    display.expect_pixel(2, 197, Color::rgb(0xb3261e));
    display.expect_pixel(2, 2, Color::BLUE);

    project.swatch("main", "#0f0");
    display.expect_pixel(2, 197, Color::rgb(0x00ff00));
}

#[test]
fn ctrl_c_leaves_a_whole_trace_stats_and_capture() {
    let (project, display) = (Project::new(), Display::start());
    project.swatch("main", "#f00");
    let arguments = "show res/layout/main.xml --trace t.json --stats s.csv --capture c.vrcap";
    let mut app = display.run(&mut project.command(arguments), 1);
    display.expect_pixel(20, 20, Color::RED);

    app.interrupt();
    assert_eq!(app.status(), Some(130));
    app.expect("Total frames rendered");
    let events = trace::events(project.read("t.json").as_bytes());
    assert!(events.iter().any(|event| event["name"] == "DrawFrames"));
    assert!(project.read("s.csv").lines().count() >= 2);
    project.run("replay c.vrcap -o last.png", 0);
    assert_eq!(project.picture("last.png").pixel((20, 20).into()), Some(Color::RED));
}

#[test]
fn the_sample_app_ends_in_a_window_after_its_frames() {
    let (project, display) = (Project::new(), Display::start());
    for path in ["gl", "software", "direct"] {
        let arguments = format!("demo --frames 5 --size 480x320 --renderer {path}");
        let mut app = display.run(&mut project.command(&arguments), 1);
        app.expect(&format!("Drawing with {path}"));
        assert!(app.expect("Total frames rendered: ").parse::<u32>().unwrap() >= 5);
        assert_eq!(app.status(), Some(0));
        assert!(!project.path("viewroot-demo.png").exists(), "it did not use the window");
    }
}

#[test]
fn a_click_on_the_sample_apps_theme_button_changes_its_pixels_on_every_path() {
    let surface = |theme: Theme| theme.color(ColorRole::Surface);
    for path in ["gl", "software", "direct"] {
        let (project, display) = (Project::new(), Display::start());
        let arguments = format!("demo --size 640x400 --renderer {path}");
        let _app = display.run(&mut project.command(&arguments), 1);
        display.expect_pixel(2, 2, surface(Theme::light()));

        // It is the last button of the action bar.
        display.click(610, 30);
        display.expect_pixel(2, 2, surface(Theme::dark()));
    }
}
