//! What a comparison found, as a table and as JSON.

use std::time::Duration;

use serde_json::{Map, Value, json};
use viewroot::{
    RenderPath,
    graphics::{Image, Size},
    picture::Difference,
    timing::{FrameStats, FrameTiming, Histogram, Stage},
};

/// How far a channel may be from the baseline's before its pixel counts as different.
pub(super) const TOLERANCE: u8 = 2;

pub(super) struct Findings {
    /// The layout or screen.
    pub(super) subject: String,
    pub(super) size: Size,
    pub(super) interval: Duration,
    pub(super) runs: Vec<Run>,
    /// The paths that could not run, and why.
    pub(super) skipped: Vec<(RenderPath, String)>,
}

/// The frames of one path.
pub(super) struct Run {
    pub(super) path: RenderPath,
    /// The GL driver's name, and whether it runs on the processor.
    pub(super) driver: Option<(String, bool)>,
    /// The frame that fills caches. It is not in `stats` or `timings`.
    pub(super) first_frame: Duration,
    pub(super) stats: FrameStats,
    pub(super) timings: Vec<FrameTiming>,
    /// The picture at the moment that the report shows.
    pub(super) picture: Image,
    /// Over every moment compared. The baseline itself has none.
    pub(super) mismatch: Option<Mismatch>,
}

/// The worst that a path's pictures differed from the baseline's.
pub(super) struct Mismatch {
    pub(super) max: u8,
    pub(super) mean: f64,
    pub(super) pixels: usize,
    /// The difference at the moment that the report shows.
    pub(super) shown: Difference,
}

impl Run {
    fn is_gl(&self) -> bool {
        self.path == RenderPath::Gl
    }

    /// Software shares the baseline's rasteriser, so it must match everywhere. GL anti-aliases
    /// edges in its own way, so only its mean must.
    pub(super) fn matches_baseline(&self) -> bool {
        self.mismatch.as_ref().is_none_or(|mismatch| match self.path {
            RenderPath::Gl => mismatch.mean <= 1.0,
            _ => mismatch.max <= TOLERANCE,
        })
    }
}

/// A line of the table: its label, and a cell for each run. With no cells it is a heading.
pub(super) type Row = (String, Vec<String>);

pub(super) fn millis(duration: Duration) -> f64 {
    duration.as_nanos() as f64 / 1e6
}

impl Findings {
    pub(super) fn rows(&self) -> Vec<Row> {
        let heading = |label: &str| (label.to_owned(), Vec::new());
        let row = |label: &str, cell: &dyn Fn(&Run) -> String| {
            (label.to_owned(), self.runs.iter().map(cell).collect())
        };
        let time = |label: &str, time: &dyn Fn(&Run) -> Duration| {
            row(label, &|run| format!("{:.3}", millis(time(run))))
        };
        let mismatch = |label: &str, cell: fn(&Mismatch) -> String| {
            row(label, &|run| run.mismatch.as_ref().map_or("baseline".into(), cell))
        };

        let mut rows = vec![heading("Frame time, ms"), time("first frame", &|run| run.first_frame)];
        for (label, percent) in [("median", 50), ("90th", 90), ("99th", 99), ("worst", 100)] {
            rows.push(time(label, &|run| run.stats.total().percentile(percent)));
        }
        rows.push(heading("Mean by thread, ms"));
        rows.push(time("UI thread", &|run| run.stats.ui_thread().mean()));
        rows.push(time("render thread", &|run| run.stats.render_thread().mean()));
        rows.push(heading("Mean by stage, ms"));
        for &stage in Stage::ALL {
            rows.push(time(&stage.to_string(), &|run| run.stats.stage(stage).mean()));
        }
        rows.extend([
            heading("Frames"),
            row("drawn", &|run| run.stats.frames().to_string()),
            row("janky", &|run| run.stats.janky_frames().to_string()),
            row("pixels a frame", &|run| {
                (run.stats.pixels_painted() / run.stats.frames().max(1)).to_string()
            }),
            heading("Difference, in 255ths"),
            mismatch("largest", |found| found.max.to_string()),
            mismatch("mean", |found| format!("{:.3}", found.mean)),
            mismatch(&format!("pixels over {TOLERANCE}"), |found| found.pixels.to_string()),
            row("within tolerance", &|run| {
                if run.matches_baseline() { "yes" } else { "NO" }.into()
            }),
        ]);
        rows.extend(self.gl_rows());
        rows
    }

    /// The rows that mean something only on GL. There are none if it did not run.
    fn gl_rows(&self) -> Vec<Row> {
        if !self.runs.iter().any(Run::is_gl) {
            return Vec::new();
        }
        let row = |label: &str, value: &dyn Fn(&FrameStats) -> Option<String>| {
            let cell = |run: &Run| value(&run.stats).filter(|_| run.is_gl()).unwrap_or("-".into());
            (label.to_owned(), self.runs.iter().map(cell).collect())
        };
        let gpu = |label: &str, percent| {
            row(label, &|stats| {
                Some(format!("{:.3}", millis(gpu_times(stats)?.percentile(percent))))
            })
        };
        let mean = |total: u64, stats: &FrameStats| total as f64 / stats.frames().max(1) as f64;
        vec![
            ("GL's work".to_owned(), Vec::new()),
            gpu("GPU ms, median", 50),
            gpu("GPU ms, worst", 100),
            row("draw calls a frame", &|stats| {
                Some(format!("{:.1}", mean(stats.draw_calls(), stats)))
            }),
            row("bytes sent a frame", &|stats| {
                Some(format!("{:.0}", mean(stats.bytes_uploaded(), stats)))
            }),
            row("shaders compiled", &|stats| Some(stats.shaders_compiled().to_string())),
        ]
    }

    /// What a reader must know before trusting the table.
    pub(super) fn remarks(&self) -> Vec<String> {
        let drivers = self.runs.iter().filter_map(|run| run.driver.as_ref());
        let drivers = drivers.map(|(name, is_software)| match is_software {
            true => {
                format!("GL ran on {name}, a software driver: its times say nothing about GPUs.")
            }
            false => format!("GL ran on {name}."),
        });
        let skipped = self.skipped.iter().map(|(path, why)| format!("{path} did not run: {why}."));
        let build = "This build is not optimised: only the times of a release build mean anything.";
        drivers.chain(skipped).chain(cfg!(debug_assertions).then(|| build.into())).collect()
    }

    pub(super) fn table(&self) -> String {
        let line = |label: &str, cells: &[String]| {
            let cells: String = cells.iter().map(|cell| format!("{cell:>11}")).collect();
            format!("{label:<22}{cells}").trim_end().to_owned()
        };
        let names: Vec<_> = self.runs.iter().map(|run| run.path.to_string()).collect();
        let Size { width, height, .. } = self.size;
        let mut lines = vec![format!("{} at {width}x{height}", self.subject), line("", &names)];
        for (label, cells) in self.rows() {
            let indent = if cells.is_empty() { "" } else { "  " };
            lines.push(line(&format!("{indent}{label}"), &cells));
        }
        lines.extend(self.remarks());
        lines.join("\n")
    }

    pub(super) fn json(&self) -> Value {
        let skipped =
            self.skipped.iter().map(|(path, why)| json!({"path": path.name(), "reason": why}));
        json!({
            "subject": self.subject,
            "size": [self.size.width, self.size.height],
            "paths": self.runs.iter().map(run_json).collect::<Value>(),
            "skipped": skipped.collect::<Value>(),
        })
    }
}

/// The GPU's times, if the driver gave any.
fn gpu_times(stats: &FrameStats) -> Option<&Histogram> {
    Some(stats.gpu()).filter(|times| times.count() > 0)
}

fn run_json(run: &Run) -> Value {
    let spread = |times: &Histogram| {
        let [p50, p90, p99, max] =
            [50, 90, 99, 100].map(|percent| millis(times.percentile(percent)));
        json!({"mean": millis(times.mean()), "p50": p50, "p90": p90, "p99": p99, "max": max})
    };
    let stats = &run.stats;
    let stages = Stage::ALL.iter().map(|&stage| (stage.to_string(), spread(stats.stage(stage))));
    json!({
        "path": run.path.name(),
        "driver": run.driver.as_ref().map(|(name, software)| json!({"name": name, "software": software})),
        "frames": stats.frames(),
        "janky_frames": stats.janky_frames(),
        "pixels_painted": stats.pixels_painted(),
        "first_frame_ms": millis(run.first_frame),
        "frame_ms": spread(stats.total()),
        "ui_thread_ms": spread(stats.ui_thread()),
        "render_thread_ms": spread(stats.render_thread()),
        "stage_ms": stages.collect::<Map<_, _>>(),
        "difference": run.mismatch.as_ref().map(|found| {
            json!({"max": found.max, "mean": found.mean, "pixels_over_2": found.pixels})
        }),
        "within_tolerance": run.matches_baseline(),
        "gpu_ms": gpu_times(stats).map(spread),
        "draw_calls": stats.draw_calls(),
        "bytes_uploaded": stats.bytes_uploaded(),
        "shaders_compiled": stats.shaders_compiled(),
    })
}
