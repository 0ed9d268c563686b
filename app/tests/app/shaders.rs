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
fn no_frame_of_a_tour_compiles_a_shader_after_the_warm_up() {
    assert!(
        compiled(&["--frames", "1"])[0] > 0,
        "a single frame has no warm-up, and must count some"
    );

    // The tour of every screen has the blurs' shaders too. That of `cards` must do without.
    for screen in [&[][..], &["cards"]] {
        let counts = compiled(screen);

        assert!(counts.len() > 100);
        // The warm-up follows the first frame.
        let later = counts.iter().enumerate().skip(1);
        let stalls: Vec<_> = later.filter(|(_, count)| **count > 0).collect();
        assert_eq!(stalls, [], "{screen:?}: frames, and how many shaders each compiled");
    }
}
