//! Times frames as the peers do: from the change until the pixels are finished, one at a time.

use std::{
    path::Path,
    time::{Duration, Instant},
};

use serde::Serialize;
use viewroot::{Context, Offscreen, RenderPath, RendererControl, ViewRoot, graphics::Output};

use super::{
    meters::{cpu_time, micros},
    parts::Change,
    pinning::Pinning,
    scenes::WINDOW,
    tally::{Drawing, Tally},
};
use crate::cli::{error::Result, files::save_png, session::check_interrupt};

const WARM_UP: usize = 30;

/// The numbers that the peers print too, and those that only some runs have.
#[derive(Serialize)]
pub(super) struct Timing {
    frames: usize,
    pub(super) median_us: f64,
    p99_us: f64,
    cpu_us: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) peak_rss_kb: Option<u64>,
    #[serde(flatten)]
    drawing: Option<Drawing>,
}

impl Timing {
    /// `times` must not be empty. `cpu` is the total over them all.
    pub(super) fn new(mut times: Vec<Duration>, cpu: Duration) -> Self {
        times.sort_unstable();
        let frames = times.len();
        Self {
            frames,
            median_us: micros(times[frames / 2]),
            p99_us: micros(times[(99 * frames).div_ceil(100) - 1]),
            cpu_us: micros(cpu.div_f64(frames as f64)),
            peak_rss_kb: None,
            drawing: None,
        }
    }
}

/// A window with a scene in it.
pub(super) struct Stage {
    pub(super) ui: Offscreen,
    change: Change,
    /// The renderer of a scene that is only laid out.
    set_aside: Option<Output>,
    /// Whether the renderer's own figures are wanted. On GL they always are.
    wants_tally: bool,
}

impl Stage {
    pub(super) fn new(
        path: RenderPath,
        scene: impl FnOnce(&mut ViewRoot) -> Change,
    ) -> Result<Self> {
        Self::pinned(path, None, scene)
    }

    /// Without a `pinning`, the system moves the threads as it likes.
    pub(super) fn pinned(
        path: RenderPath,
        pinning: Option<Pinning>,
        scene: impl FnOnce(&mut ViewRoot) -> Change,
    ) -> Result<Self> {
        let open = || Ok(Offscreen::new(WINDOW, Context::default(), path)?);
        let mut ui = match pinning {
            Some(pinning) => pinning.start_renderer(open)?,
            None => open()?,
        };
        let wants_tally = ui.renderer_info().is_some_and(|info| info.path() == RenderPath::Gl);
        Ok(Self { change: scene(&mut ui), ui, set_aside: None, wants_tally })
    }

    /// Has the timing include the renderer's own figures, on any path.
    pub(super) fn with_tally(self) -> Self {
        Self { wants_tally: true, ..self }
    }

    /// Has frames end when every view has its frame.
    pub(super) fn without_drawing(mut self) -> Self {
        self.set_aside = Some(self.ui.set_output(Output::None));
        self
    }

    pub(super) fn frame(&mut self, number: usize) -> Result {
        (self.change)(&mut self.ui, number);
        self.ui.next_frame()?;
        check_interrupt()
    }

    /// Warms up, and then times `frames` frames.
    pub(super) fn time(&mut self, frames: usize) -> Result<Timing> {
        (0..WARM_UP).try_for_each(|number| self.frame(number))?;
        let mut tally = self.wants_tally.then(|| Tally::listen(&mut self.ui));
        let (mut times, cpu) = (Vec::with_capacity(frames), cpu_time());
        for number in WARM_UP..WARM_UP + frames {
            let start = Instant::now();
            self.frame(number)?;
            times.push(start.elapsed());
            if let Some(tally) = &mut tally {
                tally.end_frame();
            }
        }
        let cpu = cpu_time() - cpu;
        Ok(Timing { drawing: tally.map(Tally::finish), ..Timing::new(times, cpu) })
    }

    /// Saves the last frame, if there is a file to save it in.
    pub(super) fn save(mut self, png: Option<&Path>) -> Result {
        let Some(png) = png else { return Ok(()) };
        if let Some(output) = self.set_aside {
            self.ui.set_output(output);
            self.ui.next_frame()?;
        }
        save_png(&self.ui.screenshot()?, png)
    }
}
