//! `viewroot demo`.

use std::{cell::Cell, num::NonZeroU64, path::PathBuf, rc::Rc};

use clap::{
    Args,
    builder::{PossibleValuesParser, TypedValueParser},
};
use viewroot::{
    AppError, Offscreen, picture::write_png, prelude::*, render::Shaders, timing::Profiler,
};

use super::{
    batch::progress,
    error::{Error, Result, note, print},
    files::OutputFile,
    options::{Device, Drawing, Overlay},
    recording::{Recording, RecordingArgs},
    session, shaders,
};
use crate::{
    demo::{self, SCREENS, Screen},
    tour::{NoSuchView, Tour},
};

/// Run the sample app, and print its frame statistics when it ends
#[derive(Args)]
#[command(after_help = "\
Examples:
  viewroot demo --renderer gl --overlay bars,damage
  viewroot demo --headless -o tour.png --stats frames.csv
  viewroot demo --frames 300 --trace trace.json")]
pub(super) struct Demo {
    /// The screen to open on
    #[arg(value_parser = screen())]
    screen: Option<&'static Screen>,

    /// Name the screens, one a line
    #[arg(long)]
    list: bool,

    /// Play a scripted tour with no window, as also happens where there is no display
    #[arg(long)]
    headless: bool,

    /// Play the tour, in a window too, and end when this many frames are drawn
    #[arg(long, value_name = "N")]
    frames: Option<NonZeroU64>,

    /// Where a headless run saves its last frame
    #[arg(short, long, alias = "png", value_name = "FILE", default_value = "viewroot-demo.png")]
    output: PathBuf,

    #[command(flatten)]
    device: Device,
    #[command(flatten)]
    drawing: Drawing,
    #[command(flatten)]
    recording: RecordingArgs,
}

fn screen() -> impl TypedValueParser<Value = &'static Screen> {
    PossibleValuesParser::new(SCREENS.iter().map(|screen| screen.name))
        .try_map(|name| SCREENS.iter().find(|screen| screen.name == name).ok_or("no such screen"))
}

impl Demo {
    pub(super) fn run(self) -> Result {
        if self.list {
            return SCREENS.iter().try_for_each(|screen| print(screen.name));
        }
        let (recording, profiler) =
            (self.recording.start(self.drawing.renderer)?, Profiler::default());
        if self.headless || !self.in_window(&recording, &profiler)? {
            self.offscreen(&recording, &profiler)?;
        }
        recording.finish()?;
        print(profiler)
    }

    fn tour(&self) -> Tour {
        self.screen.map_or_else(demo::grand_tour, |screen| (screen.tour)())
    }

    /// What fills the window. It gives back a count of the frames drawn.
    fn builder(
        &self,
        recording: &Recording,
        profiler: &Profiler,
    ) -> impl FnOnce(&mut ViewRoot) -> Rc<Cell<u64>> + use<> {
        let (recording, profiler) = (recording.clone(), profiler.clone());
        let screen = self.screen.unwrap_or(&SCREENS[0]);
        let bounds = self.drawing.shows(Overlay::Bounds);
        move |ui| {
            ui.renderer_info().inspect(|info| note(format_args!("Drawing with {info}.")));
            ui.set_show_layout_bounds(bounds);
            recording.watch(ui);
            profiler.watch(ui);
            let drawn = Rc::new(Cell::new(0));
            let counter = Rc::clone(&drawn);
            ui.on_frame_report(move |_, _| counter.update(|count| count + 1));
            demo::build(ui, screen);
            drawn
        }
    }

    /// Returns whether there was a display.
    fn in_window(&self, recording: &Recording, profiler: &Profiler) -> Result<bool> {
        let (build, lost) = (self.builder(recording, profiler), Rc::new(Cell::new(None)));
        let script = self.frames.map(|frames| (frames.get(), self.tour(), Rc::clone(&lost)));
        let app = self.device.app(demo::SIZE).renderer(recording.tee(self.drawing.options()));
        // A tour's frames are the same on every desktop.
        let app = app.follow_dark_mode(!self.device.night && self.frames.is_none());
        let outcome = app.run(move |ui| {
            session::exit_on_interrupt(ui);
            let drawn = build(ui);
            if let Some((frames, tour, lost)) = script {
                ui.on_frame_commit(|ui| {
                    // A tour leaves the window no idle moment to do this in.
                    if let Err(error) = shaders::warm_up(ui, Shaders::Common) {
                        note(format_args!("The shaders are not warm, because {error}."));
                    }
                    play(ui, tour, lost);
                });
                ui.on_frame_report(move |ui, _| {
                    if drawn.get() >= frames {
                        session::exit_app(ui);
                    }
                });
            }
        });
        match outcome {
            Err(error @ AppError::NoDisplay(_)) => {
                note(format_args!("Playing a tour instead, because {error}."));
                Ok(false)
            }
            other => {
                other?;
                lost.take().map_or(Ok(true), |error| Err(error.into()))
            }
        }
    }

    fn offscreen(&self, recording: &Recording, profiler: &Profiler) -> Result {
        let output = OutputFile::create(&self.output)?;
        let (size, context) =
            (self.device.size_or(demo::SIZE), Context::new(self.device.configuration()));
        let mut ui = Offscreen::new(size, context, recording.tee(self.drawing.options()))?;
        let (drawn, mut tour) = (self.builder(recording, profiler)(&mut ui), self.tour());
        ui.next_frame()?;
        if self.frames != Some(NonZeroU64::MIN) {
            // The tour of every screen comes to its blurs only at the end.
            let is_whole = self.screen.is_none() && self.frames.is_none();
            shaders::warm_up(&ui, if is_whole { Shaders::WithBlurs } else { Shaders::Common })?;
        }

        let left = |tour: &Tour| match self.frames {
            Some(frames) => frames.get().saturating_sub(drawn.get()),
            None => tour.vsyncs() as u64,
        };
        let (length, bar) = (left(&tour), progress(left(&tour), "Touring"));
        while left(&tour) > 0 && session::check_interrupt().is_ok() {
            tour.step(&mut ui)?;
            ui.next_frame()?;
            bar.set_position(length - left(&tour));
        }
        drop(bar);

        let picture = ui.screenshot().map_err(Error::from)?;
        output.fill(|out| write_png(&picture, out))?;
        note(format_args!("The last frame is in {}.", self.output.display()));
        Ok(())
    }
}

/// Plays a step of `tour` in each frame of a window. If it loses its way, the app ends.
fn play(ui: &mut ViewRoot, mut tour: Tour, lost: Rc<Cell<Option<NoSuchView>>>) {
    ui.post_frame_callback(move |ui, _| match tour.step(ui) {
        Ok(()) => play(ui, tour, lost),
        Err(error) => {
            lost.set(Some(error));
            session::exit_app(ui);
        }
    });
}
