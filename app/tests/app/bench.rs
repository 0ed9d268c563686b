//! What `viewroot bench` prints and draws. The expected pixels come from `bench/SCENES.md`.

use std::fs;

use serde_json::Value;
use viewroot::graphics::{Color, Image, Size};

use crate::support::{Project, Running, wait_for};

const PALETTE: [u32; 8] =
    [0xef9a9a, 0xffcc80, 0xfff59d, 0xa5d6a7, 0x80deea, 0x90caf9, 0xb39ddb, 0xf48fb1];

fn palette(n: i32) -> Option<Color> {
    Some(Color::rgb(PALETTE[n as usize % 8]))
}

/// The line, and the last frame: number 30, for a scene that is timed.
fn bench(arguments: &str) -> (Value, Image) {
    let project = Project::new();
    let (out, _) = project.run(&format!("bench {arguments} --frames 1 --png last.png"), 0);
    (serde_json::from_str(&out).unwrap(), project.picture("last.png"))
}

#[test]
fn one_change_prints_the_peers_line_and_has_changed_a_cell_in_each_frame() {
    let (line, picture) = bench("one-change --views 1200");

    let keys: Vec<_> = line.as_object().unwrap().keys().collect();
    assert_eq!(keys.len(), 5, "{line}");
    assert_eq!((&line["scene"], &line["frames"]), (&"one-change".into(), &1.into()));
    for key in ["median_us", "p99_us", "cpu_us"] {
        assert!(line[key].as_f64().unwrap() > 0.0, "{line}");
    }
    for i in 0..1200 {
        let changes = (0..=30).filter(|f| 7919 * f % 1000 == i).count() as i32;
        let (column, row) = (i % 100, i / 100);
        assert_eq!(picture.pixel((12 * column, 7 * row).into()), palette(column + row + changes));
    }
}

#[test]
fn the_list_has_scrolled_by_seven_pixels_a_frame_and_not_at_all_in_the_first() {
    for (scene, offset) in [("list-scroll", 210), ("first-frame", 0)] {
        let (line, picture) = bench(scene);
        assert_eq!(line["peak_rss_kb"].is_u64(), scene == "first-frame");
        for row in 4..12 {
            let at = |x, y| picture.pixel((x, 56 * row - offset + y).into());
            assert_eq!([at(36, 7), at(36, 8)], [Some(Color::WHITE), palette(row)]);
            assert_eq!(at(1279, 55), Some(Color::rgb(0xe0e0e0)));
        }
    }
}

#[test]
fn a_layout_scene_shares_the_narrowed_width_by_weight() {
    let (_, picture) = bench("layout-full");

    assert_eq!(picture.size(), Size::new(1190, 720));
    // The first row's weights come to 199, and its first and last are 1: five or six pixels.
    let at = |x| picture.pixel((x, 0).into());
    assert_eq!([at(4), at(6), at(1183), at(1185)], [0, 1, 98, 99].map(palette));
}

#[test]
fn a_blocked_ui_thread_presents_nothing_on_the_direct_path() {
    let (line, _) = bench("blocked-ui --renderer direct");

    for counts in [&line, &line["animation"], &line["fling"]] {
        assert!((28..=30).contains(&counts["frames_due"].as_u64().unwrap()), "{line}");
        assert_eq!(counts["frames_presented"], 0);
    }
}

#[test]
fn keystroke_times_each_length_of_text() {
    let (line, _) = bench("keystroke --bytes 20000");

    let column = |kind: &str, key: &str| -> Vec<f64> {
        line[kind].as_array().unwrap().iter().map(|row| row[key].as_f64().unwrap()).collect()
    };
    assert_eq!(column("short_lines", "bytes"), [200.0, 2000.0, 20000.0]);
    assert_eq!(column("one_paragraph", "bytes"), [20.0, 200.0, 2000.0]);
    let medians = column("short_lines", "median_us");
    assert!((line["ratio"].as_f64().unwrap() - medians[2] / medians[0]).abs() < 0.01, "{line}");
    assert!(line["first_emoji"]["ui_us"].as_f64().unwrap() > 0.0, "{line}");
}

/// The core of the thread called `name`, once it may run on only one.
fn core_of(run: &Running, name: &str) -> Option<usize> {
    let tasks = fs::read_dir(run.proc().join("task")).ok()?;
    let mut statuses =
        tasks.filter_map(|task| fs::read_to_string(task.ok()?.path().join("status")).ok());
    let status = statuses.find(|status| status.starts_with(&format!("Name:\t{name}\n")))?;
    status.lines().find_map(|line| line.strip_prefix("Cpus_allowed_list:\t")?.parse().ok())
}

#[test]
fn pinned_threads_share_a_core_or_have_one_each() {
    let has_two_cores = core_affinity::get_core_ids().unwrap().len() > 1;
    for pinning in ["together", "apart"] {
        let project = Project::new();
        let arguments = format!("bench one-change --views 10 --frames 10000000 --pin {pinning}");
        let mut run = Running::start(&mut project.command(&arguments));
        if pinning == "apart" && !has_two_cores {
            run.expect("needs two cores");
            continue;
        }
        wait_for(pinning, || {
            let is_shared = core_of(&run, "viewroot")? == core_of(&run, "RenderThread")?;
            (is_shared == (pinning == "together")).then_some(())
        });
    }
}

#[test]
fn counts_that_make_no_sense_are_bad_usage() {
    for (arguments, named) in [
        ("cards --frames 0", "--frames"),
        ("cards --views 10", "--views"),
        ("cards --bytes 10", "--bytes"),
        ("one-change --views 99999999999", "--views"),
        ("first-frame --pin apart", "--pin"),
        ("no-such-scene", "two-corners"),
    ] {
        let (out, error) = Project::new().run(&format!("bench {arguments}"), 2);
        assert!(out.is_empty() && error.contains(named), "{error}");
    }
}
