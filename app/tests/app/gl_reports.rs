//! The GPU's time, draw calls, uploads and shader compiles, in each place that reports them.

use std::time::Duration;

use serde_json::Value;
use viewroot::timing::{FrameReport, FrameStats, FramestatsWriter};

use crate::support::Project;

const GL_COLUMNS: [&str; 4] = ["GpuDuration", "DrawCalls", "BytesUploaded", "ShadersCompiled"];

fn gl_frame(gpu_ms: Option<u64>, draw_calls: usize, bytes: usize, shaders: usize) -> FrameReport {
    let mut report = FrameReport::default();
    report.render.gpu = gpu_ms.map(Duration::from_millis);
    report.work.draw_calls = draw_calls;
    report.work.bytes_uploaded = bytes;
    report.work.shaders_compiled = shaders;
    report
}

/// The lines of the frames' summary after its last stage, with single spaces.
fn end_of_summary(frames: &[FrameReport]) -> Vec<String> {
    let mut stats = FrameStats::default();
    for frame in frames {
        stats.add(frame);
    }
    let summary = stats.to_string();
    let rest = summary.lines().skip_while(|line| !line.starts_with("swap")).skip(1);
    rest.map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn the_summary_has_totals_and_the_gpus_time_in_the_frames_that_gave_one() {
    let frames =
        [gl_frame(None, 9, 900, 2), gl_frame(Some(4), 2, 0, 0), gl_frame(Some(7), 1, 0, 1)];

    let expected = [
        "gpu 4.00ms 7.00ms 7.00ms 7.00ms",
        "",
        "Draw calls: 12 (4.0 a frame)",
        "Bytes uploaded: 900 (300.0 a frame)",
        "Shaders compiled: 3 (1.0 a frame)",
    ];
    assert_eq!(end_of_summary(&frames), expected);
}

#[test]
fn the_summary_leaves_out_what_was_not_measured() {
    assert_eq!(end_of_summary(&[FrameReport::default()]), [""; 0]);
    assert_eq!(
        end_of_summary(&[gl_frame(None, 1, 0, 0)])[..2],
        ["", "Draw calls: 1 (1.0 a frame)"]
    );
}

#[test]
fn the_gl_columns_follow_androids() {
    let write = |mut writer: FramestatsWriter<Vec<u8>>| {
        writer.write(&gl_frame(Some(3), 5, 4096, 1)).unwrap();
        writer.write(&gl_frame(None, 2, 0, 0)).unwrap();
        String::from_utf8(writer.into_inner()).unwrap()
    };
    let plain = write(FramestatsWriter::new(Vec::new()).unwrap());
    let with_gl = write(FramestatsWriter::with_gl_columns(Vec::new()).unwrap());

    let added = [&GL_COLUMNS.join(","), "3000000,5,4096,1", "0,2,0,0"];
    let expected: Vec<_> =
        plain.lines().zip(added).map(|(row, more)| format!("{row},{more}")).collect();
    assert_eq!(with_gl.lines().collect::<Vec<_>>(), expected);
}

/// One column of those rows of a stats file that end with `ending`.
fn column(csv: &str, name: &str, ending: &str) -> Vec<u64> {
    let mut lines = csv.lines();
    let index = lines.next().unwrap().split(',').position(|found| found == name).unwrap();
    let rows = lines.filter(|row| row.ends_with(ending));
    rows.map(|row| row.split(',').nth(index).unwrap().parse().unwrap()).collect()
}

#[test]
fn compare_gives_the_same_work_in_its_json_rows_and_page() {
    let project = Project::new();
    project.swatch("red", "#f00");
    let arguments = "compare res/layout/red.xml --size 40x40 --frames 4";
    let (out, _) = project.run(&format!("{arguments} --json -o r.html --stats s.csv"), 0);

    let found: Value = serde_json::from_str(&out).unwrap();
    let (csv, page) = (project.read("s.csv"), project.read("r.html"));
    for run in found["paths"].as_array().unwrap() {
        let [gpu, calls, bytes, shaders] =
            GL_COLUMNS.map(|name| column(&csv, name, run["path"].as_str().unwrap()));
        let after_the_first = |amounts: &[u64]| amounts[1..].iter().sum::<u64>();
        assert_eq!(run["draw_calls"], after_the_first(&calls));
        assert_eq!(run["bytes_uploaded"], after_the_first(&bytes));
        assert_eq!(run["shaders_compiled"], after_the_first(&shaders));
        assert_eq!(run["gpu_ms"].is_object(), after_the_first(&gpu) > 0, "{run}");
        assert_eq!(after_the_first(&calls) > 0, run["path"] == "gl", "{run}");
    }
    let gl = &found["paths"][0];
    let mean = gl["draw_calls"].as_f64().unwrap() / gl["frames"].as_f64().unwrap();
    assert!(page.contains(&format!("draw calls a frame<td>{mean:.1}<td>-<td>-")));

    for (renderer, has_rows) in [("gl", true), ("software", false)] {
        let (table, _) = project.run(&format!("{arguments} --renderer {renderer}"), 0);
        assert_eq!(table.contains("shaders compiled"), has_rows, "{table}");
    }
}

#[test]
fn a_trace_has_counters_of_gls_work_only_on_gl() {
    for renderer in ["gl", "software"] {
        let project = Project::new();
        let arguments = "demo --headless --frames 1 --size 480x320 --stats s.csv --trace t.json";
        project.run(&format!("{arguments} --renderer {renderer}"), 0);

        let trace: Value = serde_json::from_str(&project.read("t.json")).unwrap();
        let events = trace["traceEvents"].as_array().unwrap();
        let counters = ["draw_calls", "bytes_uploaded", "shaders_compiled"];
        for (counter, name) in counters.into_iter().zip(&GL_COLUMNS[1..]) {
            let found = events.iter().find(|event| event["ph"] == "C" && event["name"] == counter);
            let expected = (renderer == "gl").then(|| column(&project.read("s.csv"), name, "")[0]);
            assert_eq!(found.and_then(|event| event["args"]["value"].as_u64()), expected);
        }
    }
}

#[test]
fn a_runs_summary_adds_up_its_rows() {
    let project = Project::new();
    let arguments = "demo --headless --frames 3 --size 480x320 --renderer gl --stats s.csv";
    let (summary, _) = project.run(arguments, 0);

    let calls: u64 = column(&project.read("s.csv"), "DrawCalls", "").iter().sum();
    assert!(calls > 0 && summary.contains(&format!("Draw calls: {calls} (")), "{summary}");
}
