//! The commands that open a window.

use std::{fs, os::unix::process::CommandExt, process::Command};

use viewroot::{ColorRole, Theme, graphics::Color};

use crate::{
    support::{Desktop, Display, Project, Running, Sway, wait_for},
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

const RECORDED: &str = "--trace out/t.json --stats out/s.csv --capture out/c.vrcap";

/// The sample app, with all three recordings, and with a hang-up handled as `on_hang_up` says.
fn recorded_demo(project: &Project, path: &str, on_hang_up: libc::sighandler_t) -> Command {
    fs::create_dir(project.path("out")).unwrap();
    let mut command = project.command(&format!("demo --size 640x400 --renderer {path} {RECORDED}"));
    let set_handler = move || {
        // SAFETY: the handler is one of the two that run no code.
        unsafe { libc::signal(libc::SIGHUP, on_hang_up) };
        Ok(())
    };
    // SAFETY: `signal` may be called between fork and exec.
    unsafe { command.pre_exec(set_handler) };
    command
}

/// Has the sample app go dark and light again, so that it has heard of its first frames.
fn use_demo(click: impl Fn(i32, i32), expect_corner: impl Fn(Color)) {
    expect_corner(Theme::light().color(ColorRole::Surface));
    for theme in [Theme::dark(), Theme::light()] {
        // The theme's button is the last of the action bar.
        click(610, 30);
        expect_corner(theme.color(ColorRole::Surface));
    }
}

fn start_demo(display: &Display, command: &mut Command) -> Running {
    let app = display.run(command, 1);
    use_demo(|x, y| display.click(x, y), |color| display.expect_pixel(2, 2, color));
    app
}

#[track_caller]
fn assert_whole_recordings(project: &Project) {
    let files = fs::read_dir(project.path("out")).unwrap();
    let mut names: Vec<_> = files.map(|file| file.unwrap().file_name()).collect();
    names.sort();
    assert_eq!(names, ["c.vrcap", "s.csv", "t.json"]);

    let events = trace::events(project.read("out/t.json").as_bytes());
    assert!(events.iter().any(|event| event["name"] == "DrawFrames"));
    let stats = project.read("out/s.csv");
    let columns: Vec<_> = stats.lines().map(|row| row.split(',').count()).collect();
    assert!(columns.len() >= 2 && columns.iter().all(|&count| count == columns[0]), "{stats}");
    project.run("replay out/c.vrcap --renderer software -o last.png", 0);
    let corner = project.picture("last.png").pixel((2, 2).into());
    assert_eq!(corner, Some(Theme::light().color(ColorRole::Surface)));
}

#[test]
fn a_hang_up_leaves_whole_recordings() {
    let (project, display) = (Project::new(), Display::start());
    let mut app = start_demo(&display, &mut recorded_demo(&project, "software", libc::SIG_DFL));
    app.signal("HUP");
    assert_eq!(app.status(), Some(130));
    assert_whole_recordings(&project);
}

#[test]
fn under_nohup_a_hang_up_changes_nothing() {
    let (project, display) = (Project::new(), Display::start());
    let app = start_demo(&display, &mut recorded_demo(&project, "software", libc::SIG_IGN));
    app.signal("HUP");
    use_demo(|x, y| display.click(x, y), |color| display.expect_pixel(2, 2, color));
}

#[test]
fn a_second_signal_leaves_whole_recordings() {
    let (project, display) = (Project::new(), Display::start());
    let mut app = start_demo(&display, &mut recorded_demo(&project, "software", libc::SIG_DFL));
    // Both arrive at once, so the command has no time to stop by itself.
    for signal in ["STOP", "INT", "TERM", "CONT"] {
        app.signal(signal);
    }
    assert_eq!(app.status(), Some(130));
    assert_whole_recordings(&project);
}

#[test]
fn a_command_that_is_ended_by_force_leaves_no_draft() {
    let project = Project::new();
    project.write("out/last.png", "earlier");
    let arguments = "demo --headless --frames 1000000 --size 320x240 -o out/last.png";
    let mut app = Running::start(&mut project.command(arguments));
    app.expect("Drawing with");
    let count_files = || fs::read_dir(project.path("out")).unwrap().count();
    assert_eq!(count_files(), 2);
    for signal in ["STOP", "INT", "TERM", "CONT"] {
        app.signal(signal);
    }
    assert_eq!(app.status(), Some(130));
    assert_eq!(count_files(), 1);
}

#[test]
fn the_death_of_the_x_server_leaves_whole_recordings() {
    for path in ["gl", "software"] {
        let (project, display) = (Project::new(), Display::start());
        let mut app = start_demo(&display, &mut recorded_demo(&project, path, libc::SIG_DFL));
        drop(display);
        assert_eq!(app.status(), Some(1));
        app.expect("error: ");
        assert_whole_recordings(&project);
    }
}

#[test]
fn the_death_of_the_compositor_leaves_whole_recordings() {
    for path in ["gl", "software"] {
        let (project, sway) = (Project::new(), Sway::start());
        let mut app = sway.run(&mut recorded_demo(&project, path, libc::SIG_DFL));
        let expect_corner = |color| sway.expect_pixel("viewroot", 2, 2, color);
        use_demo(|x, y| sway.click("viewroot", x, y), expect_corner);
        sway.server.signal("KILL");
        assert_eq!(app.status(), Some(1));
        app.expect("error: ");
        assert_whole_recordings(&project);
    }
}

#[test]
fn a_window_that_never_opens_leaves_earlier_recordings_as_they_were() {
    let project = Project::new();
    project.swatch("main", "#f00");
    project.write("out/s.csv", "earlier");
    project.run("show res/layout/main.xml --stats out/s.csv --capture out/c.vrcap", 1);
    assert_eq!(project.read("out/s.csv"), "earlier");
    assert_eq!(fs::read_dir(project.path("out")).unwrap().count(), 1);
}

#[test]
fn show_goes_on_reloading_when_its_folders_are_replaced() {
    let (project, display) = (Project::new(), Display::start());
    let write = |folder: &str, color: &str| {
        project.swatch("main", color);
        project.write(&format!("{folder}/layout/main.xml"), project.read("res/layout/main.xml"));
    };
    write("app/main/res", "#f00");
    let mut app = display.run(&mut project.command("show app/main/res/layout/main.xml"), 1);
    display.expect_pixel(2, 2, Color::RED);

    write("app/main/new", "#00f");
    fs::rename(project.path("app/main/res"), project.path("old")).unwrap();
    fs::rename(project.path("app/main/new"), project.path("app/main/res")).unwrap();
    display.expect_pixel(2, 2, Color::BLUE);
    write("app/main/res", "#f00");
    display.expect_pixel(2, 2, Color::RED);

    // As on a branch that does not have the module.
    let errors = app.said().matches("error: ").count();
    fs::remove_dir_all(project.path("app")).unwrap();
    wait_for("an error", || (app.said().matches("error: ").count() > errors).then_some(()));
    for (hex, color) in [("#00f", Color::BLUE), ("#f00", Color::RED)] {
        write("app/main/res", hex);
        display.expect_pixel(2, 2, color);
    }
    assert!(app.is_running());
}

#[test]
fn show_reloads_when_the_manifest_names_another_theme() {
    let (project, display) = (Project::new(), Display::start());
    let theme = |name: &str, color: &str| {
        let item = format!(r#"<item name="android:colorPrimary">{color}</item>"#);
        format!(r#"<style name="{name}" parent="android:Theme.Material">{item}</style>"#)
    };
    let themes = theme("Red", "#f00") + &theme("Blue", "#00f");
    project.write("res/values/themes.xml", format!("<resources>{themes}</resources>"));
    let choose = |name: &str| {
        let prefix = r#"xmlns:android="http://schemas.android.com/apk/res/android""#;
        let application = format!(r#"<application android:theme="@style/{name}"/>"#);
        project
            .write("AndroidManifest.xml", format!("<manifest {prefix}>{application}</manifest>"));
    };
    choose("Red");
    project.swatch("main", "?android:attr/colorPrimary");
    let _app = display.run(&mut project.command("show res/layout/main.xml"), 1);
    display.expect_pixel(2, 2, Color::RED);

    choose("Blue");
    display.expect_pixel(2, 2, Color::BLUE);
}

#[test]
fn show_keeps_scroll_positions_across_a_save() {
    let (project, display) = (Project::new(), Display::start());
    let rows = "<item>.</item>".repeat(30);
    let array =
        format!(r#"<resources><string-array name="rows">{rows}</string-array></resources>"#);
    project.write("res/values/rows.xml", array);
    // In a scroller and in a list, `color` begins 48 pixels down.
    let save = |color: &str, before: &str| {
        let xml = format!(
            r##"<LinearLayout
            android:layout_width="200px" android:layout_height="200px" android:background="#000">
              {before}
              <ScrollView android:layout_width="100px" android:layout_height="200px">
                <View android:layout_width="100px" android:layout_height="wrap_content"
                  android:minHeight="900px" android:layout_marginTop="48px"
                  android:background="{color}"/>
              </ScrollView>
              <ListView android:layout_width="100px" android:layout_height="200px"
                android:entries="@array/rows" android:divider="{color}" android:dividerHeight="90px"/>
            </LinearLayout>"##
        );
        project.layout("main", &xml);
    };
    save("#f00", "");
    let _app = display.run(&mut project.command("show res/layout/main.xml --size 200x200"), 1);
    for x in [50, 150] {
        display.expect_pixel(x, 50, Color::RED);
        display.expect_pixel(x, 2, Color::BLACK);
        // One notch is 64 pixels. winit counts the release of a faked wheel as another.
        display.xdotool(&format!("mousemove {x} 150 mousedown 5 mousemove 600 600 mouseup 5"));
        display.expect_pixel(x, 2, Color::RED);
    }

    save("#00f", r#"<View android:layout_width="0px" android:layout_height="0px"/>"#);
    for x in [50, 150] {
        display.expect_pixel(x, 2, Color::BLUE);
    }
}
