//! `blocked-ui`: how many frames of a motion reach the surface while the UI thread sleeps.
//!
//! This runs in real time. `tests/app/blocked.rs` shows the same with a fake clock.

use std::{cell::RefCell, collections::BTreeSet, path::Path, rc::Rc, thread, time::Duration};

use serde::Serialize;
use viewroot::{
    graphics::{Clock, Output, Timestamp},
    prelude::*,
    render::{DirectRenderer, RenderThread, RendererOptions, Target, ThreadedRenderer},
};

use super::scenes::{self, WINDOW};
use crate::cli::{error::Result, files::save_png, session::check_interrupt};

const BLOCK: Duration = Duration::from_millis(500);
/// The frames that the UI thread runs before a motion, and again between its start and the block.
const LEAD_IN: usize = 3;
/// In pixels a second: a brisk flick, which outlasts the block.
const FLING_VELOCITY: f32 = 4000.0;

#[derive(Clone, Copy, Serialize)]
struct Frames {
    /// The vsyncs whose whole interval lay within the block.
    frames_due: usize,
    /// Those of them for which new pixels were presented before the block ended.
    frames_presented: usize,
}

#[derive(Serialize)]
pub(super) struct Survival {
    renderer: &'static str,
    blocked_ms: u128,
    /// The worse of the two.
    #[serde(flatten)]
    worst: Frames,
    animation: Frames,
    fling: Frames,
}

pub(super) fn measure(path: RenderPath, png: Option<&Path>) -> Result<Survival> {
    let mut ui = window(path)?;
    let list = scenes::list(&mut ui);
    run_frames(&mut ui, LEAD_IN)?;
    ui.edit(list).fling(Axis::Vertical, FLING_VELOCITY);
    let fling = block(&mut ui)?;

    let square = ui.create(PlainView.size(px(200), px(200)).background(ColorRole::Primary));
    ui.set_view(FrameLayout::new().child(square));
    run_frames(&mut ui, LEAD_IN)?;
    let slide = ui.animate(square).translation_x(1000.0).rotation(180.0);
    slide.duration(4 * BLOCK).interpolator(Interpolator::Linear).start();
    let animation = block(&mut ui)?;

    if let Some(png) = png {
        save_png(&ui.screenshot()?, png)?;
    }
    let missed = |frames: &Frames| frames.frames_due - frames.frames_presented;
    let worst = std::cmp::max_by_key(animation, fling, missed);
    Ok(Survival { renderer: path.name(), blocked_ms: BLOCK.as_millis(), worst, animation, fling })
}

/// A window in memory that runs by the system's clock.
fn window(path: RenderPath) -> Result<ViewRoot> {
    let mut ui = ViewRoot::new(Context::default(), Clock::system());
    let (target, options) = (Target::headless(), RendererOptions::default());
    let output = match path.backend() {
        Some(backend) => {
            let (thread, clock) = (RenderThread::spawn()?, ui.clock().clone());
            let renderer = ThreadedRenderer::new(&thread, backend, target, clock, options)?;
            Output::Threaded(Box::new(renderer))
        }
        None => Output::Direct(Box::new(DirectRenderer::new(target, options)?)),
    };
    ui.set_output(output);
    ui.set_size(WINDOW);
    Ok(ui)
}

fn run_frames(ui: &mut ViewRoot, count: usize) -> Result {
    for _ in 0..count {
        let now = ui.clock().now();
        thread::sleep(now.next_vsync(ui.frame_interval()) - now);
        ui.run_due();
        ui.fence()?;
    }
    check_interrupt()
}

fn block(ui: &mut ViewRoot) -> Result<Frames> {
    run_frames(ui, LEAD_IN)?;
    let start = ui.clock().now();
    thread::sleep(BLOCK);
    let (end, interval) = (start + BLOCK, ui.frame_interval());

    let presented = Rc::new(RefCell::new(BTreeSet::new()));
    let noted = Rc::clone(&presented);
    let listener = ui.on_frame_report(move |_, report| {
        if !report.damage.is_empty() && report.render.completed <= end {
            noted.borrow_mut().insert(report.ui.vsync);
        }
    });
    run_frames(ui, 1)?;
    ui.remove_listener(listener);

    let next = |vsync: &Timestamp| Some(vsync.next_vsync(interval));
    let due: BTreeSet<_> = std::iter::successors(next(&start), next)
        .take_while(|&vsync| vsync + interval <= end)
        .collect();
    let frames_presented = due.intersection(&presented.borrow()).count();
    Ok(Frames { frames_due: due.len(), frames_presented })
}
