//! `viewroot show`.

mod scrolls;
mod watch;

use std::{
    cell::{Cell, RefCell},
    path::PathBuf,
    rc::Rc,
    time::Duration,
};

use clap::Args;
use notify::RecommendedWatcher;
use viewroot::{AppError, TaskId, graphics::Clock, prelude::*, timing::Profiler};

use super::{
    error::{Error, Result, note, print},
    layout::{self, Loader, ResourceArgs},
    options::{Device, Drawing, Overlay},
    recording::RecordingArgs,
    session,
};
use scrolls::Scrolls;
use watch::Sources;

/// Editors save in several steps, so a reload waits until the files have been still this long.
const QUIET: Duration = Duration::from_millis(60);

/// Show a layout in a window, and reload it whenever its files are saved
#[derive(Args)]
#[command(after_help = "\
If a saved file has an error, the window keeps the last good layout and shows the error.

Examples:
  viewroot show res/layout/main.xml --night
  viewroot show res/layout/main.xml --overlay bounds,overdraw")]
pub(super) struct Show {
    /// A layout XML file
    layout: PathBuf,

    #[command(flatten)]
    device: Device,
    #[command(flatten)]
    resources: ResourceArgs,
    #[command(flatten)]
    drawing: Drawing,
    #[command(flatten)]
    recording: RecordingArgs,
}

impl Show {
    pub(super) fn run(self) -> Result {
        // A layout that is wrong from the start has no good picture to fall back on.
        let size = self.device.size_or(layout::SIZE);
        let mut loader = Loader::new(&self.resources, self.device.configuration(), size);
        let mut trial = ViewRoot::new(Context::default(), Clock::manual());
        let warnings = loader.load(&mut trial, &self.layout)?.warnings;
        if self.resources.strict {
            self.resources.warn(&self.layout, &warnings)?;
        }

        let (recording, profiler) =
            (self.recording.start(self.drawing.renderer)?, Profiler::default());
        let name = self.layout.file_name().unwrap_or_default().to_string_lossy();
        let app = self.device.app(layout::SIZE).title(format!("{name} - viewroot"));
        let app = app.renderer(recording.tee(self.drawing.options()));
        let watchers = (recording.clone(), profiler.clone());
        let outcome = app.run(move |ui| {
            session::exit_on_interrupt(ui);
            ui.renderer_info().inspect(|info| note(format_args!("Drawing with {info}.")));
            ui.set_show_layout_bounds(self.drawing.shows(Overlay::Bounds));
            watchers.0.watch(ui);
            watchers.1.watch(ui);
            Preview::start(ui, self, size);
        });
        outcome.map_err(|error| match error {
            AppError::NoDisplay(_) => {
                Error::Failed(format!("{error}; `viewroot render` needs none"))
            }
            other => other.into(),
        })?;
        recording.finish()?;
        print(profiler)
    }
}

/// A layout that follows its files. The window keeps it among its services.
struct Preview {
    show: Show,
    sources: Sources,
    /// The screen that resources are chosen for until the window has a size.
    first_size: Size,
    reload: Cell<Option<TaskId>>,
    banner: Cell<Option<ViewId>>,
    watcher: RefCell<Option<RecommendedWatcher>>,
}

impl Preview {
    fn start(ui: &mut ViewRoot, show: Show, first_size: Size) {
        let (reload, banner, watcher) = Default::default();
        let sources = Sources::new(&show.layout, &show.resources.folders(&show.layout));
        let preview = Rc::new(Self { show, sources, first_size, reload, banner, watcher });
        preview.load(ui);
        ui.set_service(preview);
    }

    /// Watches the folders that are there now, which may not be those of the last load.
    fn watch(&self, ui: &ViewRoot) {
        let window = ui.handle();
        // If the window has closed, there is nothing to reload.
        match self.sources.watch(move || _ = window.post(Self::reload_soon)) {
            Ok(watcher) => drop(self.watcher.replace(Some(watcher))),
            Err(error) => note(format_args!("warning: changes may not be noticed: {error}")),
        }
    }

    fn reload_soon(ui: &mut ViewRoot) {
        let Some(preview) = ui.service::<Rc<Self>>().cloned() else { return };
        if let Some(earlier) = preview.reload.take() {
            ui.cancel(earlier);
        }
        let later = Rc::clone(&preview);
        preview.reload.set(Some(ui.post_delayed(QUIET, move |ui| later.load(ui))));
    }

    fn load(&self, ui: &mut ViewRoot) {
        self.watch(ui);
        let scrolls = Scrolls::of(ui);
        let Show { layout, device, resources, .. } = &self.show;
        let mut configuration = device.configuration();
        configuration.density = ui.context().configuration.density;
        let screen = if ui.size().is_empty() { self.first_size } else { ui.size() };
        let loaded = Loader::new(resources, configuration, screen).load(ui, layout);
        if loaded.is_ok() {
            scrolls.restore(ui);
        }
        self.banner.take().inspect(|&banner| ui.remove_view(banner));
        match loaded.and_then(|inflated| resources.warn(layout, &inflated.warnings)) {
            Ok(()) => note(format_args!("Loaded {}.", layout.display())),
            Err(error) => {
                error.report();
                let top = ui.top_view().unwrap_or_else(|| ui.set_view(FrameLayout::new()).id());
                self.banner.set(ui.add_view(top, banner(&error)).ok().map(Id::id));
            }
        }
    }
}

fn banner(error: &Error) -> Element<TextView> {
    let message = if let Error::Failed(message) = error { message.lines().next() } else { None };
    TextView::new(message.unwrap_or_default().to_owned())
        .text_color(Color::WHITE)
        .size(MATCH_PARENT, WRAP_CONTENT)
        .layout_gravity(Gravity::BOTTOM)
        .padding(dp(12))
        .background(Color::rgb(0xb3261e))
        .elevation(dp(24))
}
