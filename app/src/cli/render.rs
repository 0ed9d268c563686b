//! `viewroot render`.

use std::{
    cell::RefCell,
    collections::HashMap,
    fs,
    path::{Path, PathBuf},
    rc::Rc,
};

use clap::Args;
use viewroot::{DrawOptions, Offscreen, prelude::*, resources::Warning, timing::FrameReport};

use super::{
    batch,
    error::{Error, Result, note},
    files::save_png,
    layout::{self, Loader, ResourceArgs},
    options::{Device, Drawing, Overlay},
    recording::RecordingArgs,
};

/// Draw layouts as PNG
#[derive(Args)]
#[command(after_help = "\
Examples:
  viewroot render res/layout/main.xml -o main.png --size 1080x1920 --density 3
  viewroot render res/layout/*.xml -o pictures --night --locale ar")]
pub(super) struct Render {
    /// Layout XML files
    #[arg(required = true, value_name = "LAYOUT")]
    layouts: Vec<PathBuf>,

    /// The PNG to write, or a folder for a NAME.png of each layout
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,

    #[command(flatten)]
    device: Device,
    #[command(flatten)]
    resources: ResourceArgs,
    #[command(flatten)]
    drawing: Drawing,
    #[command(flatten)]
    recording: RecordingArgs,
}

/// What there is to say about one layout.
struct Drawn {
    warnings: Vec<Warning>,
    reports: Vec<FrameReport>,
}

impl Render {
    pub(super) fn run(self) -> Result {
        if self.recording.capture.is_some() && self.layouts.len() > 1 {
            return Err(Error::Usage(
                "--capture takes one layout: a capture holds one window".into(),
            ));
        }
        let outputs = self.outputs()?;
        let (size, path) = (self.device.size_or(layout::SIZE), self.choose_path()?);
        let recording = self.recording.start(path)?;
        let state = || {
            let loader = Loader::new(&self.resources, self.device.configuration(), size);
            (loader, self.drawing.options().path(path))
        };
        let report = |index: usize, drawn: Drawn| {
            drawn.reports.iter().for_each(|report| recording.add(report));
            self.resources.warn(&self.layouts[index], &drawn.warnings)
        };
        if let [layout] = &self.layouts[..] {
            let (mut loader, options) = state();
            report(0, self.draw(&mut loader, recording.tee(options), layout, &outputs[0])?)?;
            return recording.finish();
        }
        // Reversed, so that of two layouts with one name the first has the picture.
        let owners: HashMap<_, _> = outputs.iter().zip(&self.layouts).rev().collect();
        let work = |(loader, options): &mut (Loader, DrawOptions), index: usize| {
            let (layout, output) = (&self.layouts[index], &outputs[index]);
            if owners[output] != layout {
                let (output, owner) = (output.display(), owners[output].display());
                return Err(Error::about(
                    layout,
                    format!("not drawn, since {output} is for {owner}"),
                ));
            }
            self.draw(loader, options.clone(), layout, output)
        };
        let outcome = batch::for_each(&self.layouts, "Drawing", state, work, report);
        recording.finish().and(outcome)
    }

    /// Settles `auto`, and finds out that GL cannot start, once and not for each layout.
    fn choose_path(&self) -> Result<RenderPath> {
        let asked = self.drawing.renderer;
        if asked != RenderPath::Auto && self.layouts.len() == 1 {
            return Ok(asked);
        }
        let info = Offscreen::new(Size::new(1, 1), Context::default(), asked)?.renderer_info();
        if let Some(info) = info.as_ref().filter(|_| asked == RenderPath::Auto) {
            note(format_args!("Drawing with {info}."));
        }
        Ok(info.map_or(asked, |info| info.path()))
    }

    /// The file for each layout, in a folder that is made if need be.
    fn outputs(&self) -> Result<Vec<PathBuf>> {
        let out = &self.output;
        let names_folder = out.is_dir() || out.as_os_str().as_encoded_bytes().ends_with(b"/");
        if let ([layout], false) = (&self.layouts[..], names_folder) {
            return match fs::canonicalize(out).ok() {
                Some(out) if fs::canonicalize(layout).is_ok_and(|layout| layout == out) => {
                    Err(Error::Usage(format!("{} is the layout itself", out.display())))
                }
                _ => Ok(vec![out.clone()]),
            };
        }
        if !names_folder && out.extension().is_some_and(|end| end.eq_ignore_ascii_case("png")) {
            let cause =
                format!("several layouts need a folder, and {} names a file", out.display());
            return Err(Error::Usage(cause));
        }
        fs::create_dir_all(out).map_err(|error| Error::writing(out, error))?;
        let mut namesakes: HashMap<_, usize> = HashMap::new();
        for layout in &self.layouts {
            *namesakes.entry(layout.file_stem()).or_default() += 1;
        }
        let in_folder = |layout: &PathBuf| {
            let mut name = layout.file_stem().unwrap_or_default().to_owned();
            if namesakes[&layout.file_stem()] > 1 {
                name.push(qualifiers_of(layout).unwrap_or_default());
            }
            name.push(".png");
            out.join(name)
        };
        Ok(self.layouts.iter().map(in_folder).collect())
    }

    fn draw(
        &self,
        loader: &mut Loader,
        options: DrawOptions,
        layout: &Path,
        output: &Path,
    ) -> Result<Drawn> {
        let failed = |error| Error::about(layout, error);
        let size = self.device.size_or(layout::SIZE);
        let mut ui = Offscreen::new(size, Context::default(), options).map_err(failed)?;
        ui.set_show_layout_bounds(self.drawing.shows(Overlay::Bounds));
        let warnings = loader.load(&mut ui, layout)?.warnings;
        let reports = Rc::new(RefCell::new(Vec::new()));
        // A layout that is going to fail the run leaves an earlier picture as it was.
        if !self.resources.strict || warnings.is_empty() {
            let reports = Rc::clone(&reports);
            ui.on_frame_report(move |_, report| reports.borrow_mut().push(report));
            let picture = ui.render().map_err(failed)?;
            loader.check_drawn_images(layout)?;
            save_png(&picture, output)?;
        }
        Ok(Drawn { warnings, reports: reports.take() })
    }
}

/// What follows `layout` in the name of a layout's folder, such as `-land`.
fn qualifiers_of(layout: &Path) -> Option<&str> {
    layout.parent()?.file_name()?.to_str()?.strip_prefix("layout")
}
