//! Frame statistics, on frames whose times are known.

use std::time::Duration;

use viewroot::{
    graphics::{Timestamp, irect},
    timing::{
        FrameId, FrameReport, FrameStats, FrameTiming, FramestatsWriter, Histogram, JankCause,
        Stage, UiTimes,
    },
};

const fn ms(ms: u64) -> Duration {
    Duration::from_millis(ms)
}

/// A frame meant for the vsync at 100 ms on a 100 Hz display, with this many ms in each stage.
fn frame(stages: [u64; 9]) -> FrameReport {
    let intended_vsync = Timestamp::default() + ms(100);
    let mut time = intended_vsync;
    let ends = stages.map(|length| {
        time = time + ms(length);
        time
    });
    let mut report = FrameReport::new(FrameId(7), UiTimes::at(intended_vsync, ms(10)));
    let FrameReport { ui, render, .. } = &mut report;
    [ui.input_start, ui.animation_start, ui.traversal_start, ui.draw_start, ui.sync_queued, ..] =
        ends;
    [.., render.sync_start, render.issue_start, render.swap_start, render.completed] = ends;
    ui.vsync = ui.input_start.last_vsync(ms(10));
    report.damage.push(irect(0, 0, 1, 1));
    report
}

#[test]
fn stages_add_up_to_the_threads_and_the_frame() {
    let timing = FrameTiming::of(&frame([1, 2, 3, 40, 5, 6, 7, 8, 9]));

    let stages: Vec<_> = Stage::ALL.iter().map(|&stage| timing.stage(stage)).collect();
    assert_eq!(stages, [1, 2, 3, 40, 5, 6, 7, 8, 9].map(ms));
    assert_eq!([timing.ui_thread(), timing.render_thread(), timing.total()], [50, 24, 81].map(ms));
    assert_eq!(timing.slowest_stage(), Stage::Layout);
}

#[test]
fn jank_is_blamed_by_androids_thresholds() {
    use JankCause::*;
    let cases: [(_, &[_]); 7] = [
        ([0, 0, 0, 9, 0, 0, 0, 0, 0], &[]),
        ([21, 0, 0, 1, 0, 0, 0, 1, 0], &[MissedVsync]),
        ([0, 0, 0, 3, 2, 0, 1, 4, 0], &[SlowUiThread]),
        ([0, 0, 0, 4, 0, 0, 2, 4, 0], &[SlowSync]),
        ([0, 0, 0, 2, 0, 0, 0, 4, 4], &[SlowDrawing]),
        ([0, 0, 0, 1, 0, 9, 0, 1, 0], &[RenderThreadBusy]),
        ([0, 0, 9, 0, 0, 0, 0, 9, 0], &[SlowUiThread, SlowDrawing]),
    ];
    for (stages, causes) in cases {
        let timing = FrameTiming::of(&frame(stages));
        assert_eq!(timing.is_janky(), !causes.is_empty(), "{stages:?}");
        assert_eq!(timing.causes().collect::<Vec<_>>(), causes, "{stages:?}");
    }
}

#[test]
fn percentiles_are_by_nearest_rank_to_three_digits() {
    let mut times = Histogram::default();
    assert_eq!((times.percentile(50), times.mean()), (Duration::ZERO, Duration::ZERO));

    (1..=200).rev().for_each(|n| times.add(ms(n) + Duration::from_nanos(999)));
    assert_eq!(
        [0, 50, 99, 100].map(|percent| times.percentile(percent)),
        [1, 100, 198, 200].map(ms)
    );
    assert_eq!(times.mean().as_micros(), 100_500);
}

#[test]
fn the_summary_counts_frames_and_causes() {
    let mut stats = FrameStats::default();
    (0..3).for_each(|_| stats.add(&frame([0, 0, 0, 1, 0, 0, 0, 1, 0])));
    stats.add(&frame([0, 0, 0, 30, 0, 0, 0, 1, 0]));

    let summary = stats.to_string();
    for line in [
        "Total frames rendered: 4",
        "Janky frames: 1 (25.00%)",
        "50th percentile: 2.00ms",
        "99th percentile: 31.00ms",
        "Number Slow UI thread: 1",
        "Number Missed Vsync: 0",
    ] {
        assert!(summary.lines().any(|printed| printed == line), "no `{line}` in\n{summary}");
    }
}

#[test]
fn framestats_rows_are_under_androids_names() {
    let mut writer = FramestatsWriter::new(Vec::new()).unwrap();
    let mut report = frame([1, 1, 1, 1, 1, 1, 1, 1, 1]);
    writer.write(&report).unwrap();
    (report.render_thread_only, report.damage) = (true, vec![]);
    writer.write(&report).unwrap();

    let csv = String::from_utf8(writer.into_inner()).unwrap();
    let rows: Vec<Vec<_>> = csv.lines().map(|line| line.split(',').collect()).collect();
    let cell = |row: usize, name| rows[row][rows[0].iter().position(|n| *n == name).unwrap()];
    assert_eq!(rows.iter().map(Vec::len).collect::<Vec<_>>(), [24; 3]);
    assert_eq!([cell(1, "Flags"), cell(2, "Flags")], ["0", "10"]);
    assert_eq!(cell(1, "PerformTraversalsStart"), "103000000");
    assert_eq!(cell(1, "SyncStart"), "106000000");
    assert_eq!(cell(1, "FrameCompleted"), "109000000");
    assert_eq!(cell(1, "FrameDeadline"), "110000000");
}
