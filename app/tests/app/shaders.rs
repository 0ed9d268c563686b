//! Once GL is warm, the sample app's tours compile no shader.

use std::{fs, process::Command};

fn viewroot(arguments: &[&str]) -> String {
    let run = Command::new(env!("CARGO_BIN_EXE_viewroot")).args(arguments).output().unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
    String::from_utf8(run.stdout).unwrap()
}

/// How many shaders each frame of a run on GL compiled.
fn compiled(arguments: &[&str]) -> Vec<usize> {
    let folder = tempfile::tempdir().unwrap();
    let [picture, stats] = ["last.png", "stats.csv"].map(|name| folder.path().join(name));
    let files = ["-o", picture.to_str().unwrap(), "--stats", stats.to_str().unwrap()];
    viewroot(&[&["demo", "--headless", "--renderer", "gl"], arguments, &files].concat());

    let stats = fs::read_to_string(stats).unwrap();
    let mut rows = stats.lines().map(|row| row.split(','));
    let column = rows.next().unwrap().position(|name| name == "ShadersCompiled").unwrap();
    rows.map(|mut row| row.nth(column).unwrap().parse().unwrap()).collect()
}

#[test]
fn no_frame_of_the_tour_of_every_screen_compiles_a_shader_after_the_warm_up() {
    assert!(
        compiled(&["--frames", "1"])[0] > 0,
        "a single frame has no warm-up, and must count some"
    );

    let counts = compiled(&[]);

    assert!(counts.len() > 500);
    // The warm-up follows the first frame.
    let stalls: Vec<_> =
        counts.iter().enumerate().skip(1).filter(|(_, count)| **count > 0).collect();
    assert_eq!(stalls, [], "frames, and how many shaders each compiled");
}
