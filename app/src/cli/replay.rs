//! `viewroot replay`.

use std::{
    collections::{HashMap, HashSet},
    fs::File,
    io::BufReader,
    num::NonZeroU64,
    path::PathBuf,
    time::Duration,
};

use clap::Args;
use viewroot::{
    graphics::{
        CaptureEntry, CaptureReader, Clock, IPoint, NodeId, RenderEvent, RenderNode, Renderer,
        Shape, Timestamp,
    },
    render::{OverlaySwitch, RenderThread, RendererOptions, Target, ThreadedRenderer},
    timing::{FrameReport, FrameStats, UiTimes},
};

use super::{
    error::{Error, Result, note, print},
    files::save_png,
    options::{Drawing, Overlay},
    recording::RecordingArgs,
    session::check_interrupt,
};

/// How long one frame may take. GL on a busy machine can take seconds over its first.
const TIMEOUT: Duration = Duration::from_secs(60);
/// Past this depth the printed tree is indented no further.
const MAX_INDENT: usize = 256;

/// Draw and time frames that were saved with --capture
#[derive(Args)]
#[command(after_help = "\
Examples:
  viewroot demo --headless --capture tour.vrcap
  viewroot replay tour.vrcap --renderer gl
  viewroot replay tour.vrcap --frames 20 -o frame20.png
  viewroot replay tour.vrcap --frames 1 --print")]
pub(super) struct Replay {
    /// The file that --capture wrote
    capture: PathBuf,

    /// Save the last frame as a PNG
    #[arg(short, long, alias = "png", value_name = "FILE")]
    output: Option<PathBuf>,

    /// Stop after this many of the UI thread's frames
    #[arg(long, value_name = "N")]
    frames: Option<NonZeroU64>,

    /// Draw nothing, and print the last frame's nodes and their ops
    #[arg(long, conflicts_with_all = ["output", "stats"])]
    print: bool,

    #[command(flatten)]
    drawing: Drawing,

    /// Write a CSV row for each frame, in the columns of Android's framestats
    #[arg(long, value_name = "FILE", help_heading = "Recording")]
    stats: Option<PathBuf>,
}

impl Replay {
    pub(super) fn run(self) -> Result {
        if self.print { self.print_tree() } else { self.draw() }
    }

    fn for_each_entry(&self, mut take: impl FnMut(CaptureEntry) -> Result) -> Result {
        let file = File::open(&self.capture).map_err(|error| Error::about(&self.capture, error))?;
        let bad = |error| Error::about(&self.capture, error);
        let mut frames = 0;
        for entry in CaptureReader::new(BufReader::new(file)).map_err(bad)? {
            check_interrupt()?;
            let entry = entry.map_err(bad)?;
            frames += u64::from(matches!(entry, CaptureEntry::Frame(_)));
            take(entry)?;
            if self.frames.is_some_and(|wanted| frames == wanted.get()) {
                break;
            }
        }
        if frames == 0 {
            Err(Error::about(&self.capture, "the capture has no frames"))
        } else {
            Ok(())
        }
    }

    fn draw(&self) -> Result {
        let usage = |cause: &str| Error::Usage(cause.into());
        let backend = (self.drawing.renderer.backend()).ok_or_else(|| {
            usage("replay needs gl or software: the direct path draws only views")
        })?;
        if self.drawing.shows(Overlay::Bounds) {
            return Err(usage("a capture has no views to show the bounds of"));
        }
        let recording = RecordingArgs { stats: self.stats.clone(), capture: None }
            .start(self.drawing.renderer)?;
        let overlays = OverlaySwitch::default();
        overlays.set(self.drawing.overlays());
        let options = RendererOptions::default().with_overlays(overlays);
        let (thread, target) = (RenderThread::spawn()?, Target::headless());
        let mut renderer =
            ThreadedRenderer::new(&thread, backend, target, Clock::stepped(), options)?;

        let mut stats = FrameStats::default();
        let failed = |error| Error::about(&self.capture, error);
        self.for_each_entry(|entry| {
            entry.play(&mut renderer).and_then(|()| renderer.fence(TIMEOUT)).map_err(failed)?;
            while let Some(event) = renderer.poll() {
                let report = match event {
                    RenderEvent::Completed(report) => without_ui_thread(report),
                    RenderEvent::Failed(error) => return Err(failed(error)),
                    _ => continue,
                };
                stats.add(&report);
                recording.add(&report);
            }
            Ok(())
        })?;
        note(format_args!("Drawn with {}.", renderer.info()));
        if let Some(output) = &self.output {
            save_png(&renderer.read_pixels(TIMEOUT).map_err(failed)?, output)?;
        }
        recording.finish()?;
        print(stats)
    }

    fn print_tree(&self) -> Result {
        let (mut nodes, mut root) = (HashMap::<NodeId, RenderNode>::new(), None);
        let mut time = Timestamp::default();
        self.for_each_entry(|entry| {
            match entry {
                CaptureEntry::Frame(frame) => {
                    (root, time) = (frame.root, time.max(frame.times.vsync));
                    for (id, change) in frame.changes {
                        nodes.entry(id).or_default().apply(change);
                    }
                }
                CaptureEntry::Pulse(vsync) => time = time.max(vsync),
                CaptureEntry::Queued(queue, image) => queue.queue(image),
                _ => {}
            }
            Ok(())
        })?;

        // A file may hold any graph, so each node is printed once.
        let (mut stack, mut printed) = (Vec::from_iter(root.map(|id| (id, 0))), HashSet::new());
        while let Some((id, depth)) = stack.pop() {
            let Some(node) = nodes.get_mut(&id).filter(|_| printed.insert(id)) else { continue };
            node.animate(time);
            let indent = "  ".repeat(MAX_INDENT.min(depth));
            print(format_args!("{indent}{id} {}", describe(node)))?;
            let Some(list) = &node.display_list else { continue };
            list.to_string()
                .lines()
                .try_for_each(|line| print(format_args!("{indent}| {line}")))?;
            let children = list.children().nodes.iter().chain(&list.children().overlay);
            stack.extend(children.rev().map(|&child| (child, depth + 1)));
        }
        Ok(())
    }
}

/// The captured run's UI times are of another clock, and of work that is not being done now.
fn without_ui_thread(mut report: FrameReport) -> FrameReport {
    report.ui = UiTimes::at(report.render.sync_start, report.ui.interval);
    report
}

/// A node's frame, and those of its properties that are not the usual.
fn describe(node: &RenderNode) -> String {
    let (it, usual) = (&node.properties, RenderNode::default().properties);
    let (min, max) = (it.frame.min, it.frame.max);
    let words = [
        Some(format!("[{}, {}, {}, {}]", min.x, min.y, max.x, max.y)),
        (!it.visible).then(|| "invisible".into()),
        (it.scroll != IPoint::zero()).then(|| format!("scroll {:?}", it.scroll)),
        (it.alpha != usual.alpha).then(|| format!("alpha {}", it.alpha)),
        (it.z() != 0.0).then(|| format!("z {}", it.z())),
        (it.layer != usual.layer).then(|| format!("layer {:?}", it.layer)),
        it.effect.as_ref().map(|effect| format!("effect {effect}")),
        it.outline_path.clone().map(|path| format!("outline {}", Shape::Path(path))),
        (it.transform != usual.transform).then(|| format!("{:?}", it.transform)),
    ];
    words.into_iter().flatten().collect::<Vec<_>>().join(" ")
}
