//! `viewroot compare`: the same frames on each path, one path at a time.

mod findings;
mod page;
mod play;

use std::{io::Write, num::NonZeroUsize, path::PathBuf};

use clap::Args;
use viewroot::{
    Offscreen,
    graphics::RenderError,
    picture::Difference,
    prelude::*,
    timing::{FrameReport, FrameStats, FrameTiming, FramestatsWriter},
};

use super::{
    error::{Error, Result, note, print},
    files::OutputFile,
    layout::ResourceArgs,
    options::{Device, render_path},
};
use findings::{Findings, Mismatch, Run, TOLERANCE};
use play::{Played, Subject};

/// Play the same frames on gl, software and direct, and compare their times and pixels
#[derive(Args)]
#[command(after_help = "\
With --strict, pixels that are not within tolerance of the direct path's fail the run too.

Examples:
  viewroot compare res/layout/main.xml -o report.html
  viewroot compare \"$(viewroot demo --list | head -1)\" --json")]
pub(super) struct Compare {
    /// A layout XML file, or a screen of the sample app
    #[arg(value_name = "LAYOUT|SCREEN")]
    subject: PathBuf,

    /// Write one HTML page with plots, the pictures and their differences
    #[arg(short, long, value_name = "REPORT.html")]
    output: Option<PathBuf>,

    /// Print JSON in place of the table
    #[arg(long)]
    json: bool,

    /// Play this many vsyncs after the first frame [default: the whole tour]
    #[arg(long, value_name = "N")]
    frames: Option<NonZeroUsize>,

    /// The paths to compare with direct, separated by commas [default: gl,software]
    #[arg(long, value_name = "PATH", value_delimiter = ',', value_parser = render_path())]
    renderer: Vec<RenderPath>,

    #[command(flatten)]
    device: Device,
    #[command(flatten)]
    resources: ResourceArgs,

    /// Write a CSV row for each frame: the columns of Android's framestats, GL's work, and its path
    #[arg(long, value_name = "FILE", help_heading = "Recording")]
    stats: Option<PathBuf>,
}

impl Compare {
    pub(super) fn run(self) -> Result {
        let mut subject = Subject::find(&self.subject, &self.device, &self.resources)?;
        let [page, stats] = [&self.output, &self.stats]
            .map(|name| name.as_deref().map(OutputFile::create).transpose());
        let (page, stats) = (page?, stats?);

        let (mut played, mut skipped) = (Vec::new(), Vec::new());
        for &path in RenderPath::ALL.iter().filter(|&&path| self.wants(path)) {
            match Offscreen::new(subject.size, Context::new(self.device.configuration()), path) {
                Err(error @ RenderError::NoGl(_)) if !self.renderer.contains(&path) => {
                    skipped.push((path, error.to_string()));
                }
                ui => played.push(subject.play(ui?, path, self.frames)?),
            }
        }
        if let Some(stats) = stats {
            stats.fill(|out| write_stats(&played, out))?;
        }
        let findings = Findings {
            subject: self.subject.display().to_string(),
            size: subject.size,
            interval: played[0].reports.first().map(|first| first.ui.interval).unwrap_or_default(),
            runs: judge(&played),
            skipped,
        };
        if let Some((page, name)) = page.zip(self.output.as_ref()) {
            page.fill(|out| page::write(&findings, out))?;
            note(format_args!("The report is in {}.", name.display()));
        }
        print(if self.json { findings.json().to_string() } else { findings.table() })?;
        match findings.runs.iter().find(|run| self.resources.strict && !run.matches_baseline()) {
            Some(run) => {
                Err(Error::Failed(format!("{} is not within tolerance of direct", run.path)))
            }
            None => Ok(()),
        }
    }

    fn wants(&self, path: RenderPath) -> bool {
        let named = |path| self.renderer.contains(&path);
        path == RenderPath::Direct
            || self.renderer.is_empty()
            || named(path)
            || named(RenderPath::Auto)
    }
}

/// Holds each path's pictures against the last path's, which is direct.
fn judge(played: &[Played]) -> Vec<Run> {
    let Some((baseline, others)) = played.split_last() else { return Vec::new() };
    let differences: Vec<Vec<_>> = (others.iter())
        .map(|other| {
            let pairs = baseline.pictures.iter().zip(&other.pictures);
            pairs.filter_map(|(expected, found)| Difference::between(expected, found)).collect()
        })
        .collect();
    let wrong = |difference: &Difference| difference.pixels_over(TOLERANCE).count();
    let wrong_at =
        |moment: &usize| differences.iter().map(|all| wrong(&all[*moment])).sum::<usize>();
    let shown = (0..baseline.pictures.len()).max_by_key(wrong_at).unwrap_or(0);

    let mismatches = differences.iter().map(|all| Mismatch {
        max: all.iter().map(Difference::max).fold(0, u8::max),
        mean: all.iter().map(Difference::mean).fold(0.0, f64::max),
        pixels: all.iter().map(wrong).fold(0, usize::max),
        shown: all[shown].clone(),
    });
    let runs = played.iter().zip(mismatches.map(Some).chain([None]));
    runs.map(|(played, mismatch)| {
        let (first, rest) = played.reports.split_at(played.reports.len().min(1));
        let mut stats = FrameStats::default();
        rest.iter().for_each(|report| stats.add(report));
        Run {
            path: played.path,
            driver: played.driver.clone(),
            first_frame: first.iter().map(|report| FrameTiming::of(report).total()).sum(),
            stats,
            timings: rest.iter().map(FrameTiming::of).collect(),
            picture: played.pictures[shown].clone(),
            mismatch,
        }
    })
    .collect()
}

fn write_stats(played: &[Played], out: &mut impl Write) -> std::io::Result<()> {
    let frames =
        || played.iter().flat_map(|run| run.reports.iter().map(|report| (run.path, report)));
    let mut rows = FramestatsWriter::with_gl_columns(Vec::new())?;
    frames().try_for_each(|(_, report): (_, &FrameReport)| rows.write(report))?;
    let paths = ["Path"].into_iter().chain(frames().map(|(path, _)| path.name()));
    let rows = rows.into_inner();
    (String::from_utf8_lossy(&rows).lines().zip(paths))
        .try_for_each(|(row, path)| writeln!(out, "{row},{path}"))
}
