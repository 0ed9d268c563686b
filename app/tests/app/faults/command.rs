//! The command, with a disk that fills and files that are corrupt.

use std::fs;

use viewroot::prelude::*;

use crate::support::{Project, Running, isolated};

const SIZED: &str = r#"android:layout_width="match_parent" android:layout_height="match_parent""#;

#[test]
fn a_disk_that_fills_leaves_the_earlier_file_whole_and_no_draft() {
    let project = Project::new();
    project.swatch("red", "#f00");
    for arguments in [
        "render res/layout/red.xml -o out/kept.png",
        "dump res/layout/red.xml --trace out/kept.png",
        "compare res/layout/red.xml --frames 2 -o out/kept.png",
    ] {
        project.write("out/kept.png", "earlier");
        // With a limit of 0 on their size, every write to a file fails as on a full disk.
        let script = format!("trap '' XFSZ; ulimit -f 0; exec \"$0\" {arguments} --size 9x9");
        let mut shell = isolated("sh");
        shell.current_dir(project.path("")).args(["-c", &script, env!("CARGO_BIN_EXE_viewroot")]);
        let mut run = Running::start(shell.env("MESA_SHADER_CACHE_DISABLE", "true"));
        run.expect("out/kept.png: File too large");
        assert_eq!(run.status(), Some(1), "{arguments}");
        assert_eq!(project.read("out/kept.png"), "earlier");
        assert_eq!(fs::read_dir(project.path("out")).unwrap().count(), 1);
    }
}

#[test]
fn a_corrupt_image_or_font_is_refused_by_name() {
    let project = Project::new();
    project.swatch("red", "#f00");
    project.run("render res/layout/red.xml --size 9x9 -o whole.png", 0);
    let png = fs::read(project.path("whole.png")).unwrap();
    let (image, font) = ("background=\"@drawable/bad\"", "fontFamily=\"@font/bad\"");
    for (file, content, attribute) in [
        ("res/drawable/bad.png", &png[..png.len() / 2], image),
        ("res/drawable/bad.png", &png[..20], image),
        ("res/drawable/bad.png", b"", image),
        ("res/font/bad.ttf", b"\0\x01\0\0\xff\xff and no more", font),
    ] {
        project.write(file, content);
        project.layout("bad", &format!("<TextView\n{SIZED} android:{attribute}/>"));
        let mut run = Running::start(&mut project.command("render res/layout/bad.xml -o bad.png"));
        run.expect(file);
        assert_eq!(run.status(), Some(1));
        assert!(!project.path("bad.png").exists());
    }
}

#[test]
fn an_image_that_is_corrupt_past_its_header_fails_whatever_decodes_it() {
    let project = Project::new();
    project.swatch("red", "#f00");
    project.run("render res/layout/red.xml --size 90x90 -o whole.png", 0);
    let png = fs::read(project.path("whole.png")).unwrap();
    project.write("res/drawable/bad.png", &png[..png.len() / 2]);
    project.layout("bad", &format!("<View\n{SIZED} android:background=\"@drawable/bad\"/>"));
    for (command, status, warnings) in [
        ("dump", 0, 0),
        ("dump --strict", 1, 1),
        ("render --strict -o bad.png", 1, 1),
        ("render -o bad.png", 1, 1),
    ] {
        let (_, said) = project.run(&format!("{command} res/layout/bad.xml"), status);
        assert!(!project.path("bad.png").exists());
        let warning = "warning: res/layout/bad.xml:2: res/drawable/bad.png cannot be decoded";
        assert_eq!(said.matches(warning).count(), warnings, "{command}: {said}");
    }
}

#[test]
fn with_no_fonts_it_says_so_and_draws_the_rest() {
    let project = Project::new();
    let look = r##"android:text="Hello" android:background="#f00""##;
    project.layout("text", &format!("<EditText\n{SIZED} {look}/>"));
    let mut command = project.command("render res/layout/text.xml --size 90x40 -o text.png");
    let mut run = Running::start(command.env("VIEWROOT_FONTS", project.path("res")));
    run.expect("no fonts");
    assert_eq!(run.status(), Some(0));
    assert_eq!(project.picture("text.png").pixel((9, 20).into()), Some(Color::RED));
}
