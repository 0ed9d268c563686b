//! The command, with no display.

use std::{fs, process::Stdio};

use serde_json::{Value, json};
use viewroot::{
    graphics::{Color, Size},
    picture::Difference,
};

use crate::support::{Project, Running};

const FORM: &str = r##"<LinearLayout
    android:layout_width="match_parent" android:layout_height="50dp" android:orientation="horizontal">
  <TextView android:id="@+id/title" android:text="@string/title"
      android:layout_width="60dp" android:layout_height="20dp"/>
  <View android:layout_width="10dp" android:layout_height="10dp" android:visibility="gone"/>
  <Button android:text="OK" android:layout_width="70dp" android:layout_height="48dp"/>
</LinearLayout>"##;
const UNKNOWN: &str =
    "<com.example.Dial\nandroid:layout_width=\"9dp\" android:layout_height=\"9dp\"/>";

fn form() -> Project {
    let project = Project::new();
    project.layout("form", FORM);
    for (folder, title) in [("values", "Hello"), ("values-pt-rBR", "Olá")] {
        let xml = format!("<resources><string name=\"title\">{title}</string></resources>");
        project.write(&format!("res/{folder}/strings.xml"), xml);
    }
    project
}

fn parse(line: &str) -> Value {
    serde_json::from_str(line).unwrap()
}

fn color(project: &Project, picture: &str) -> Color {
    project.picture(picture).pixel((5, 5).into()).unwrap()
}

#[test]
fn dump_gives_every_view_and_its_frame() {
    let (out, _) = form().run("dump res/layout/form.xml --size 200x100", 0);
    let leaf = |class, id: Option<&str>, frame: [i32; 4], text| json!({"class": class, "id": id, "visibility": "visible", "frame": frame, "text": text, "children": []});
    let mut line = parse(&out);
    let children = line["root"]["children"].take();

    assert_eq!(
        line,
        json!({"file": "res/layout/form.xml", "measure_calls": 3, "warnings": [], "root": {
            "class": "LinearLayout", "id": null, "visibility": "visible", "frame": [0, 0, 200, 50],
            "children": null,
        }})
    );
    assert_eq!([&children[0]["id"], &children[0]["text"]], ["title", "Hello"]);
    assert_eq!([&children[1]["class"], &children[1]["visibility"]], ["View", "gone"]);
    assert_eq!(children[2], leaf("Button", None, [60, 0, 130, 48], "OK"));
}

#[test]
fn device_options_reach_resources_and_layout() {
    let project = form();
    let title = |options: &str| {
        let (out, _) = project.run(&format!("dump res/layout/form.xml {options}"), 0);
        let title = &parse(&out)["root"]["children"][0];
        json!([title["text"], title["frame"][0], title["frame"][2]])
    };
    assert_eq!(title("--density 2 --rtl"), json!(["Hello", 600, 720]));
    assert_eq!(title("--locale ar"), json!(["Hello", 300, 360]));
    for locale in ["pt-BR", "pt-rBR", "pt_BR.UTF-8"] {
        assert_eq!(title(&format!("--locale {locale}")), json!(["Olá", 0, 60]));
    }
}

#[test]
fn render_draws_the_same_picture_on_every_path() {
    let project = form();
    let [gl, software, direct] = ["gl", "software", "direct"].map(|path| {
        project.run(
            &format!("render res/layout/form.xml --size 140x60 --renderer {path} -o a.png"),
            0,
        );
        project.picture("a.png")
    });
    assert_eq!(direct.size(), Size::new(140, 60));
    assert!(direct.to_rgba().iter().filter(|&&level| level < 128).count() > 1000);
    assert!(Difference::between(&software, &direct).unwrap().max() <= 2);
    assert!(Difference::between(&gl, &direct).unwrap().mean() <= 1.0);

    for overlay in ["bars", "damage", "overdraw", "bounds"] {
        project.run(
            &format!("render res/layout/form.xml --size 140x60 --overlay {overlay} -o b.png"),
            0,
        );
        let difference = Difference::between(&software, &project.picture("b.png")).unwrap();
        assert!(difference.max() > 8, "{overlay}");
    }
}

#[test]
fn a_bad_file_is_named_and_stops_none_of_the_rest() {
    let project = Project::new();
    for (name, color) in [("a", "#f00"), ("bad", "#12345"), ("c", "#00f")] {
        project.swatch(name, color);
    }
    project.write("out/bad.png", "an earlier picture");
    let files = "res/layout/a.xml res/layout/bad.xml missing.xml res/layout/c.xml";

    let (_, err) = project.run(&format!("render {files} --size 8x8 -o out --stats s.csv"), 1);
    for part in ["res/layout/bad.xml:3", "#12345", "missing.xml: No such file", "2 of 4"] {
        assert!(err.contains(part), "{err}");
    }
    assert_eq!(
        [color(&project, "out/a.png"), color(&project, "out/c.png")],
        [Color::RED, Color::BLUE]
    );
    assert_eq!(project.read("out/bad.png"), "an earlier picture");
    assert_eq!(fs::read_dir(project.path("out")).unwrap().count(), 3);
    assert_eq!(project.read("s.csv").lines().count(), 3);

    let (out, _) = project.run(&format!("dump {files}"), 1);
    let dumped: Vec<_> = out.lines().map(|line| parse(line)["file"].take()).collect();
    assert_eq!(dumped, ["res/layout/a.xml", "res/layout/c.xml"]);
}

#[test]
fn the_variants_of_a_layout_are_named_by_their_qualifiers() {
    let project = Project::new();
    project.swatch("a", "#f00");
    let blue = project.read("res/layout/a.xml").replace("#f00", "#00f");
    project.write("res/layout-land/a.xml", blue);

    project.run("render res/layout/a.xml res/layout-land/a.xml --size 8x8 -o out", 0);
    assert_eq!(color(&project, "out/a.png"), Color::RED);
    assert_eq!(color(&project, "out/a-land.png"), Color::BLUE);
}

#[test]
fn of_two_layouts_with_one_name_the_second_fails() {
    let project = Project::new();
    project.swatch("a", "#f00");
    project.write("other/a.xml", project.read("res/layout/a.xml").replace("#f00", "#00f"));

    let (_, err) = project.run("render res/layout/a.xml other/a.xml --size 8x8 -o out", 1);
    assert!(
        err.contains("other/a.xml: not drawn, since out/a.png is for res/layout/a.xml"),
        "{err}"
    );
    assert_eq!(color(&project, "out/a.png"), Color::RED);
}

#[test]
fn strict_turns_warnings_into_failure() {
    let project = Project::new();
    project.layout("dial", UNKNOWN);
    let (_, err) = project.run("render res/layout/dial.xml -o a.png --strict", 1);
    assert!(
        err.contains("warning: res/layout/dial.xml:1") && err.contains("com.example.Dial"),
        "{err}"
    );
    assert!(!project.path("a.png").exists());
    project.run("dump res/layout/dial.xml --strict", 1);

    project.run("render res/layout/dial.xml --size 9x9 -o a.png", 0);
    let (out, _) = project.run("dump res/layout/dial.xml", 0);
    assert_eq!(parse(&out)["warnings"].as_array().unwrap().len(), 1);
}

#[test]
fn bad_usage_is_status_2_and_says_what_is_wanted() {
    let project = form();
    for (arguments, hint) in [
        ("", "Usage"),
        ("render res/layout/form.xml", "--output"),
        ("dump a.xml --size 0x10", "1080x1920"),
        ("dump a.xml --size 20000x10", "16"),
        ("dump a.xml --density nan", "0.1 to 16"),
        ("dump a.xml --locale 12", "pt-BR"),
        ("demo --renderer vulkan", "software"),
        ("demo nowhere", "possible values"),
        ("demo --headless --renderer direct --capture c", "gl or software"),
        ("render a.xml b.xml -o out.png", "need a folder"),
        ("render res/layout/form.xml -o res/layout/form.xml", "the layout itself"),
    ] {
        let (_, err) = project.run(arguments, 2);
        assert!(err.contains(hint), "viewroot {arguments}\n{err}");
    }
}

#[test]
fn output_that_cannot_be_written_is_an_error_and_a_closed_pipe_is_none() {
    let project = form();
    for (arguments, cause) in [
        ("render res/layout/form.xml --size 9x9 -o /dev/full", "/dev/full: No space left"),
        ("render res/layout/form.xml --size 9x9 -o no/a.png", "no/a.png: No such file"),
        ("dump res/layout/form.xml --trace /dev/full", "/dev/full: No space left"),
        ("show res/layout/form.xml", "no display"),
    ] {
        let (_, err) = project.run(arguments, 1);
        assert!(err.contains(cause), "viewroot {arguments}\n{err}");
    }
    for arguments in
        ["dump res/layout/form.xml res/layout/form.xml", "completions zsh", "demo --list"]
    {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output =
            project.command(arguments).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]), "{arguments}");
    }
}

#[test]
fn without_gl_auto_says_why_gl_fails_and_compare_goes_on() {
    let project = form();
    let run = |arguments: &str, status, message: &str| {
        let mut command = project.command(arguments);
        let mut run = Running::start(command.env("__EGL_VENDOR_LIBRARY_FILENAMES", "/dev/null"));
        run.expect(message);
        assert_eq!(run.status(), Some(status), "{arguments}");
    };
    run("render res/layout/form.xml --size 9x9 -o a.png", 0, "Drawing with software, because");
    run("render res/layout/form.xml --size 9x9 -o a.png --renderer gl", 1, "GL is not available");
    run("compare res/layout/form.xml --size 9x9 --frames 2", 0, "gl did not run");
}

#[test]
fn compare_reports_each_path_and_keeps_names_as_text() {
    let project = form();
    project.layout("<b>&", FORM);
    let arguments = "compare res/layout/<b>&.xml --size 140x60 --strict";
    let (out, _) = project.run(&format!("{arguments} --json -o r.html --stats s.csv"), 0);

    let (found, rows) = (parse(&out), project.read("s.csv"));
    for (index, path) in ["gl", "software", "direct"].into_iter().enumerate() {
        let run = &found["paths"][index];
        assert_eq!(run["path"], path);
        assert!(run["frame_ms"]["p50"].as_f64().unwrap() > 0.0);
        assert_eq!(run["difference"].is_null(), path == "direct");
        assert_eq!(run["driver"]["name"].is_string(), path == "gl");
        let written = rows.lines().filter(|row| row.ends_with(path)).count();
        assert!(written > 60 && run["frames"] == written - 1, "{written} rows for {run}");
    }
    let page = project.read("r.html");
    assert!(page.contains("&lt;b&gt;&amp;.xml") && !page.contains("<b>"));
    assert_eq!(
        [page.matches("<svg").count(), page.matches("src=\"data:image/png").count()],
        [3, 5]
    );
    assert!(!page.contains("http"));

    let (table, _) = project.run(&format!("{arguments} --frames 2 --renderer software"), 0);
    assert_eq!(
        table.lines().nth(1).unwrap().split_whitespace().collect::<Vec<_>>(),
        ["software", "direct"]
    );
}

#[test]
fn a_replayed_capture_gives_the_live_runs_pixels() {
    let project = Project::new();
    for path in ["software", "gl"] {
        let live = "demo --headless --size 480x320 --frames 12 --capture c.vrcap --stats s.csv";
        let (summary, _) = project.run(&format!("{live} --renderer {path} -o live.png"), 0);
        assert!(summary.starts_with("Total frames rendered: 12\n"), "{summary}");
        assert_eq!(project.read("s.csv").lines().count(), 13);

        project.run(&format!("replay c.vrcap --renderer {path} -o again.png"), 0);
        let (live, again) = (project.picture("live.png"), project.picture("again.png"));
        assert_eq!(Difference::between(&live, &again).unwrap().max(), 0, "{path}");
    }
    let (tree, _) = project.run("replay c.vrcap --print", 0);
    assert!(
        tree.lines().next().unwrap().contains("[0, 0, 480, 320]") && tree.contains("glyphs"),
        "{tree}"
    );

    let whole = fs::read(project.path("c.vrcap")).unwrap();
    project.write("cut.vrcap", &whole[..whole.len() - 3]);
    assert!(
        project
            .run("replay cut.vrcap --print", 1)
            .1
            .contains("cut.vrcap: the capture is cut short")
    );
    assert!(project.run("replay live.png", 1).1.contains("live.png: not a viewroot capture"));
}

#[test]
fn with_no_display_the_demo_plays_its_tour_until_ctrl_c() {
    let project = Project::new();
    let arguments = "demo --size 480x320 --frames 1000000000 --trace t.json";
    let mut demo = Running::start(&mut project.command(arguments));
    demo.expect("Playing a tour instead");
    demo.expect("Drawing with");
    demo.interrupt();

    assert_eq!(demo.status(), Some(130));
    assert!(!crate::trace::events(project.read("t.json").as_bytes()).is_empty());
}

#[test]
fn every_command_has_examples_and_is_completed() {
    let project = Project::new();
    let (script, _) = project.run("completions bash", 0);
    for command in ["demo", "show", "render", "dump", "compare", "replay"] {
        let (help, _) = project.run(&format!("{command} --help"), 0);
        assert!(help.contains("Examples:\n  viewroot "), "{help}");
        assert!(script.contains(&format!("viewroot,{command})")), "{command}");
    }
}
