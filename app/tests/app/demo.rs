//! The sample app, through the command: every screen's tour plays, and does something.

use std::{fs, path::Path, process::Command};

fn demo(arguments: &[&str]) -> String {
    let run = Command::new(env!("CARGO_BIN_EXE_viewroot")).arg("demo").args(arguments).output();
    let run = run.unwrap();
    let complaints = String::from_utf8_lossy(&run.stderr);
    assert!(run.status.success(), "{arguments:?}: {complaints}");
    assert!(!complaints.contains("WARN") && !complaints.contains("ERROR"), "{complaints}");
    String::from_utf8(run.stdout).unwrap()
}

/// The last picture of a run at a phone's size, with few pixels so that it is quick.
fn picture(folder: &Path, screen: &str, more: &[&str]) -> Vec<u8> {
    let file = folder.join("last.png");
    let device = ["--headless", "--renderer", "software", "--size", "180x360", "--density", "0.5"];
    demo(&[&[screen, "-o", file.to_str().unwrap()], &device[..], more].concat());
    fs::read(file).unwrap()
}

#[test]
fn each_tour_changes_its_screen_without_a_warning() {
    let (folder, screens) = (tempfile::tempdir().unwrap(), demo(&["--list"]));
    assert_eq!(screens.lines().count(), 9);
    for screen in screens.lines() {
        let first = picture(folder.path(), screen, &["--frames", "1"]);
        assert!(first != picture(folder.path(), screen, &[]), "{screen} did not change");
    }
}

#[test]
fn the_whole_tour_plays_in_a_window_too_small_to_use() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("last.png");
    demo(&["--headless", "--renderer", "software", "--size", "1x1", "-o", file.to_str().unwrap()]);
    assert!(file.exists());
}

#[test]
fn every_screen_looks_the_same_on_software_and_direct() {
    for screen in demo(&["--list"]).lines() {
        let mut compare = Command::new(env!("CARGO_BIN_EXE_viewroot"));
        compare.args(["compare", screen, "--strict", "--renderer", "software"]);
        let run = compare.args(["--size", "240x160", "--density", "0.25"]).output().unwrap();
        assert!(run.status.success(), "{screen}: {}", String::from_utf8_lossy(&run.stdout));
    }
}
