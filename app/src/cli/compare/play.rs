//! Plays a screen or a layout on one path.

use std::{cell::RefCell, num::NonZeroUsize, path::Path, rc::Rc};

use viewroot::{
    InputEvent, Offscreen, WheelEvent,
    graphics::{Clock, Image},
    prelude::*,
    render::Shaders,
    timing::FrameReport,
};

use crate::{
    cli::{
        batch::progress,
        error::{Error, Result},
        layout::{self, Loader, ResourceArgs},
        options::Device,
        session::check_interrupt,
        shaders,
    },
    demo::{self, SCREENS, Screen},
    tour::Tour,
};

/// Pictures are compared at this many moments, or fewer if those would pass `MAX_KEPT_PIXELS`.
const MOMENTS: usize = 16;
const MAX_KEPT_PIXELS: usize = 32 << 20;
/// How many vsyncs each part of a layout's tour takes.
const PART: usize = 30;

/// What is being compared.
pub(super) struct Subject<'a> {
    pub(super) size: Size,
    source: Source<'a>,
}

enum Source<'a> {
    Screen(&'static Screen),
    Layout(&'a Path, Box<Loader>),
}

/// What one path made of it.
pub(super) struct Played {
    pub(super) path: RenderPath,
    pub(super) driver: Option<(String, bool)>,
    pub(super) reports: Vec<FrameReport>,
    /// At the same moments on every path. There is at least one.
    pub(super) pictures: Vec<Image>,
}

impl<'a> Subject<'a> {
    pub(super) fn find(name: &'a Path, device: &Device, resources: &ResourceArgs) -> Result<Self> {
        if let Some(screen) = SCREENS.iter().find(|screen| name == Path::new(screen.name)) {
            return Ok(Self { size: device.size_or(demo::SIZE), source: Source::Screen(screen) });
        }
        if name.extension().is_none() && !name.exists() {
            let screens = SCREENS.iter().map(|screen| screen.name).collect::<Vec<_>>().join(", ");
            return Err(Error::about(
                name,
                format!("no such file or screen; the screens are {screens}"),
            ));
        }
        let size = device.size_or(layout::SIZE);
        let mut loader = Box::new(Loader::new(resources, device.configuration(), size));
        // A first layout finds the errors, and warms the text caches for every path alike.
        let mut trial = ViewRoot::new(Context::default(), Clock::manual());
        trial.set_size(size);
        resources.warn(name, &loader.load(&mut trial, name)?.warnings)?;
        trial.perform_traversals();
        Ok(Self { size, source: Source::Layout(name, loader) })
    }

    pub(super) fn play(
        &mut self,
        mut ui: Offscreen,
        path: RenderPath,
        vsyncs: Option<NonZeroUsize>,
    ) -> Result<Played> {
        let reports = Rc::new(RefCell::new(Vec::new()));
        let sink = Rc::clone(&reports);
        ui.on_frame_report(move |_, report| sink.borrow_mut().push(report));
        let mut tour = self.build(&mut ui)?;
        let vsyncs = vsyncs.map_or(tour.vsyncs(), NonZeroUsize::get);
        let moments = (MAX_KEPT_PIXELS / self.size.to_usize().area().max(1)).clamp(1, MOMENTS);
        let spacing = (vsyncs / moments).saturating_add(1);

        let (bar, mut pictures) = (progress(vsyncs as u64, path.name()), Vec::new());
        for left in (0..=vsyncs).rev() {
            check_interrupt()?;
            ui.next_frame()?;
            // After the first frame, which shows whether there are blurs to compile for.
            if left == vsyncs {
                shaders::warm_up(&ui, Shaders::Common)?;
            }
            if left % spacing == 0 {
                pictures.push(ui.screenshot()?);
            }
            if left > 0 {
                tour.step(&mut ui)?;
                bar.inc(1);
            }
        }
        let driver = ui.renderer_info().and_then(|info| info.backend()?.driver);
        let driver = driver.map(|driver| (driver.name, driver.is_software));
        Ok(Played { path, driver, reports: reports.take(), pictures })
    }

    fn build(&mut self, ui: &mut ViewRoot) -> Result<Tour> {
        match &mut self.source {
            Source::Screen(screen) => {
                demo::build_for_comparing(ui, screen);
                Ok((screen.tour)())
            }
            Source::Layout(file, loader) => {
                let root = loader.load(ui, file)?.root;
                Ok(layout_tour(ui, root, self.size))
            }
        }
    }
}

/// What happens to any layout: one view fades and another is invalidated, everything is drawn, the
/// wheel scrolls, and the window is resized.
fn layout_tour(ui: &ViewRoot, root: ViewId, size: Size) -> Tour {
    let is_leaf = |&id: &ViewId| ui.view(id).is_some_and(|view| view.children().is_empty());
    let leaves: Vec<_> = ui.descendants(root).filter(is_leaf).take(PART / 2).collect();
    let mut tour = Tour::new();
    for &leaf in leaves.iter().cycle().take(PART / 2) {
        let alpha = ui.view(leaf).map_or(1.0, |view| view.properties().alpha);
        tour = tour.run(move |ui| ui.edit(leaf).set_alpha(alpha / 2.0)).run(move |ui| {
            ui.edit(leaf).set_alpha(alpha);
            ui.edit(leaf).invalidate();
        });
    }
    tour = (0..PART).fold(tour, |tour, _| tour.run(ViewRoot::invalidate_all));

    let there_and_back = || (0..PART as i32).map(|step| step.min(PART as i32 - 1 - step));
    for step in 0..PART {
        let delta = Vector::new(0.0, if step < PART / 2 { 8.0 } else { -8.0 });
        let mut wheel = WheelEvent::new((size.to_f32() / 2.0).to_vector().to_point(), delta);
        wheel.precise = true;
        tour = tour.run(move |ui| _ = ui.dispatch_input(InputEvent::Wheel(wheel)));
    }
    there_and_back().fold(tour, |tour, step| {
        let narrower = Size::new(size.width - size.width * step / 100, size.height);
        tour.run(move |ui| ui.set_size(narrower))
    })
}
