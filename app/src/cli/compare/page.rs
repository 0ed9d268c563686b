//! A comparison as one HTML page, with no script and nothing to fetch.

use std::{
    io::{self, Write},
    time::Duration,
};

use base64::{engine::general_purpose::STANDARD, write::EncoderWriter};
use viewroot::{
    graphics::Image,
    picture::write_png,
    timing::{FrameTiming, Stage},
};

use super::findings::{Findings, Run, TOLERANCE, millis};

/// The plots' drawing area, in SVG units.
const PLOT_WIDTH: f64 = 600.0;
const PLOT_HEIGHT: f64 = 130.0;
/// Past this many frames, a bar stands for the slowest of several.
const MAX_BARS: usize = 600;

pub(super) fn write(findings: &Findings, out: &mut impl Write) -> io::Result<()> {
    let (subject, size) = (escape(&findings.subject), findings.size);
    writeln!(
        out,
        "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\">\
         <meta name=\"viewport\" content=\"width=device-width\">\
         <title>{subject}: viewroot compare</title>\n<style>{}</style>\n<h1>{subject}</h1>\
         <p>The same frames on each path, at {}&times;{}.",
        include_str!("page.css"),
        size.width,
        size.height,
    )?;
    for remark in findings.remarks() {
        writeln!(out, "<p class=\"remark\">{}", escape(&remark))?;
    }
    writeln!(out, "<main><section>")?;
    table(findings, out)?;
    writeln!(out, "</section><section>")?;
    plots(findings, out)?;
    writeln!(out, "</section></main>")?;
    pictures(findings, out)
}

fn table(findings: &Findings, out: &mut impl Write) -> io::Result<()> {
    write!(out, "<table><tr><td>")?;
    findings.runs.iter().try_for_each(|run| write!(out, "<th scope=\"col\">{}", run.path))?;
    for (label, cells) in findings.rows() {
        match cells.is_empty() {
            true => {
                write!(out, "\n<tr><th class=\"group\" colspan=\"{}\">", findings.runs.len() + 1)
            }
            false => write!(out, "\n<tr><th scope=\"row\">"),
        }?;
        write!(out, "{}", escape(&label))?;
        cells.iter().try_for_each(|cell| write!(out, "<td>{}", escape(cell)))?;
    }
    writeln!(out, "</table>")
}

fn plots(findings: &Findings, out: &mut impl Write) -> io::Result<()> {
    write!(out, "<h2>Each frame after the first</h2><p class=\"legend\">")?;
    Stage::ALL
        .iter()
        .try_for_each(|stage| write!(out, "<span><i class=\"{stage}\"></i>{stage}</span> "))?;
    // One scale for every path, which a stray frame cannot flatten.
    let tallest = findings.runs.iter().map(|run| run.stats.total().percentile(99)).max();
    let top = tallest.unwrap_or_default().mul_f64(1.1).max(Duration::from_micros(100));
    findings.runs.iter().try_for_each(|run| plot(run, millis(top), millis(findings.interval), out))
}

fn plot(run: &Run, top: f64, deadline: f64, out: &mut impl Write) -> io::Result<()> {
    let y = |ms: f64| PLOT_HEIGHT * (1.0 - ms.min(top) / top);
    let path = run.path;
    writeln!(
        out,
        "<h3>{path}</h3><svg viewBox=\"-58 -8 668 146\" role=\"img\" aria-label=\"Frame times on {path}\">"
    )?;
    for ms in [0.0, top / 2.0, top] {
        let y = y(ms);
        write!(out, "<path class=\"grid\" d=\"M0 {y:.1}h{PLOT_WIDTH}\"/>")?;
        writeln!(out, "<text x=\"-5\" y=\"{:.1}\">{ms:.2} ms</text>", y + 3.0)?;
    }
    let groups = run.timings.chunks(run.timings.len().div_ceil(MAX_BARS).max(1));
    let bars: Vec<&FrameTiming> =
        groups.filter_map(|group| group.iter().max_by_key(|timing| timing.total())).collect();
    let width = PLOT_WIDTH / bars.len().max(30) as f64;
    let mut floors = vec![0.0; bars.len()];
    for &stage in Stage::ALL {
        write!(out, "<path class=\"{stage}\" d=\"")?;
        for (index, (timing, floor)) in bars.iter().zip(&mut floors).enumerate() {
            let bottom = y(*floor);
            *floor += millis(timing.stage(stage));
            let (left, top) = (index as f64 * width, y(*floor));
            if bottom - top >= 0.05 {
                write!(out, "M{left:.2} {bottom:.2}h{width:.2}V{top:.2}h-{width:.2}z")?;
            }
        }
        writeln!(out, "\"><title>{stage}</title></path>")?;
    }
    if deadline <= top {
        let y = y(deadline);
        write!(out, "<path class=\"deadline\" d=\"M0 {y:.1}h{PLOT_WIDTH}\"/>")?;
        writeln!(out, "<text x=\"{PLOT_WIDTH}\" y=\"{:.1}\">deadline</text>", y - 3.0)?;
    }
    writeln!(out, "</svg>")
}

fn pictures(findings: &Findings, out: &mut impl Write) -> io::Result<()> {
    writeln!(
        out,
        "<h2>Pictures</h2><p>The moment at which the paths differ most.<div class=\"pictures\">"
    )?;
    for run in &findings.runs {
        figure(&run.picture, run.path.name(), out)?;
    }
    writeln!(
        out,
        "</div><h2>Difference from the baseline</h2><p>Pixels that differ by more than \
         {TOLERANCE}/255, from amber to red.<div class=\"pictures\">"
    )?;
    for run in &findings.runs {
        let Some(mismatch) = &run.mismatch else { continue };
        let count = mismatch.shown.pixels_over(TOLERANCE).count();
        figure(&mismatch.shown.map(TOLERANCE), &format!("{}: {count} pixels", run.path), out)?;
    }
    writeln!(out, "</div></html>")
}

fn figure(picture: &Image, caption: &str, out: &mut impl Write) -> io::Result<()> {
    write!(out, "<figure><img alt=\"{caption}\" src=\"data:image/png;base64,")?;
    let mut encoder = EncoderWriter::new(&mut *out, &STANDARD);
    write_png(picture, &mut encoder)?;
    writeln!(encoder.finish()?, "\"><figcaption>{caption}</figcaption></figure>")
}

/// Makes `text` safe between tags.
fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
