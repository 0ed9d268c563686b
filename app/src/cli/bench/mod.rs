//! `viewroot bench`: runs one scene of `bench/SCENES.md`, and prints one line of JSON.
//!
//! `tests/app/bench.rs` checks what the scenes draw and print. Nothing checks their times.

mod blocked;
mod feed;
mod frames;
mod keystroke;
mod launch;
mod memory;
mod meters;
mod motion;
mod parts;
mod pinning;
mod scenes;
mod tally;

use std::path::PathBuf;

use clap::{ValueEnum, builder::RangedU64ValueParser};
use serde::Serialize;
use viewroot::{RenderPath, ViewRoot};

use crate::cli::error::{Error, Result, print};
use frames::Stage;
use parts::Change;
use pinning::Pinning;
use scenes::SIDE;

/// With `--views`, the changes stay among this many cells, so that every size draws the same.
const CHANGING_CELLS: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Scene {
    /// One of 10,000 cells changes colour
    OneChange,
    /// Two far corners of the same grid do
    TwoCorners,
    /// A list of 1,000 rows scrolls by 7 pixels
    ListScroll,
    /// 60 overlapping cards move and fade
    Cards,
    /// 10 of 200 labels get new text
    TextUpdate,
    /// A window of 200 paragraphs gets narrower
    Resize,
    /// Four lines over gradients are drawn anew
    Chart,
    /// 200 stars turn
    Spin,
    /// A page of 36 cards with text grows and shrinks
    Zoom,
    /// 24 pictures in rounded frames grow and shrink
    Photos,
    /// 24 raised cards rock
    Tilt,
    /// A phone's list of raised cards with photos, icons and ripples is flung
    Feed,
    /// A key is typed in 100 KB, 1 MB and 10 MB of short lines, and in one long paragraph
    Keystroke,
    /// From launch to the first pixels of the list
    FirstFrame,
    #[value(hide = true)]
    FirstFrameChild,
    /// 10,101 weighted views are laid out at a new width, and not drawn
    LayoutFull,
    /// One of their weights changes
    LayoutOne,
    /// Frames of an animation and a fling that are presented while the UI thread sleeps
    BlockedUi,
    /// Bytes for each plain view, across all threads
    ViewMemory,
    /// Memory before and after a long scroll
    ScrollMemory,
}

impl Scene {
    fn times_frames(self) -> bool {
        use Scene::{BlockedUi, FirstFrame, FirstFrameChild, Keystroke, ScrollMemory, ViewMemory};
        !matches!(
            self,
            FirstFrame | FirstFrameChild | Keystroke | BlockedUi | ViewMemory | ScrollMemory
        )
    }
}

/// Time a benchmark scene, and print the result as one line of JSON
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  viewroot bench cards --frames 200 --png cards.png
  viewroot bench feed --renderer gl
  viewroot bench one-change --views 100000
  viewroot bench blocked-ui --renderer direct")]
pub(crate) struct Bench {
    /// What to measure
    scene: Scene,
    /// How many frames or launches to measure [default: 600; scroll-memory: 100000]
    #[arg(long, value_name = "N", value_parser = count_up_to(10_000_000))]
    frames: Option<usize>,
    /// How many cells one-change or view-memory has; only the first 1,000 change
    #[arg(long, value_name = "N", value_parser = count_up_to(1_000_000))]
    views: Option<usize>,
    /// How long keystroke's longest text is; the others are in proportion [default: 10000000]
    #[arg(long, value_name = "N", value_parser = count_up_to(30_000_000))]
    bytes: Option<usize>,
    /// Save the last frame
    #[arg(long, value_name = "FILE")]
    png: Option<PathBuf>,
    /// How to draw: software, gl, direct or auto
    #[arg(long, default_value = "software")]
    renderer: RenderPath,
    /// Keep the UI thread and the render thread on one core, or on two, in a scene that times frames
    #[arg(long, value_name = "HOW")]
    pin: Option<Pinning>,
}

fn count_up_to(most: u64) -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(1..=most)
}

impl Bench {
    pub(crate) fn run(&self) -> Result {
        if self.views.is_some() && !matches!(self.scene, Scene::OneChange | Scene::ViewMemory) {
            return Err(Error::Usage("--views is only for one-change and view-memory".into()));
        }
        if self.bytes.is_some() && self.scene != Scene::Keystroke {
            return Err(Error::Usage("--bytes is only for keystroke".into()));
        }
        if self.pin.is_some() && !self.scene.times_frames() {
            return Err(Error::Usage("--pin is only for the scenes that time frames".into()));
        }
        let (path, png) = (self.renderer, self.png.as_deref());
        let stage = |scene: fn(&mut ViewRoot) -> Change| Stage::pinned(path, self.pin, scene);
        match self.scene {
            Scene::OneChange => {
                let views = self.views.unwrap_or(SIDE * SIDE);
                let changing = self.views.map_or(views, |views| views.min(CHANGING_CELLS));
                self.time(Stage::pinned(path, self.pin, |ui| {
                    scenes::one_change(ui, views, changing)
                })?)
            }
            Scene::TwoCorners => self.time(stage(scenes::two_corners)?),
            Scene::ListScroll => self.time(stage(scenes::list_scroll)?),
            Scene::Cards => self.time(stage(scenes::cards)?),
            Scene::TextUpdate => self.time(stage(scenes::text_update)?),
            Scene::Resize => self.time(stage(scenes::resize)?),
            Scene::Chart => self.time(stage(motion::chart)?.with_tally()),
            Scene::Spin => self.time(stage(motion::spin)?.with_tally()),
            Scene::Zoom => self.time(stage(motion::zoom)?.with_tally()),
            Scene::Photos => self.time(stage(motion::photos)?.with_tally()),
            Scene::Tilt => self.time(stage(motion::tilt)?.with_tally()),
            Scene::Feed => self.time(stage(feed::feed)?.with_tally()),
            Scene::LayoutFull => self.time(stage(scenes::layout_full)?.without_drawing()),
            Scene::LayoutOne => self.time(stage(scenes::layout_one)?.without_drawing()),
            Scene::Keystroke => {
                let bytes = self.bytes.unwrap_or(10_000_000);
                self.print(keystroke::measure(path, bytes, self.frames(), png)?)
            }
            Scene::FirstFrame => self.print(launch::time(path, self.frames(), png)?),
            Scene::FirstFrameChild => launch::arrive(path, png),
            Scene::BlockedUi => self.print(blocked::measure(path, png)?),
            Scene::ViewMemory => {
                self.print(memory::of_views(path, self.views.unwrap_or(100_000), png)?)
            }
            Scene::ScrollMemory => {
                self.print(memory::of_scroll(path, self.frames.unwrap_or(100_000), png)?)
            }
        }
    }

    fn frames(&self) -> usize {
        self.frames.unwrap_or(600)
    }

    fn time(&self, mut stage: Stage) -> Result {
        self.print(stage.time(self.frames())?)?;
        stage.save(self.png.as_deref())
    }

    fn print(&self, results: impl Serialize) -> Result {
        #[derive(Serialize)]
        struct Line<T> {
            scene: Scene,
            #[serde(flatten)]
            results: T,
        }
        print(serde_json::to_string(&Line { scene: self.scene, results })?)
    }
}
