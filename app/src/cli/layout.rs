//! Puts a layout file in a window, as every command that takes one does.

use std::{
    cell::Cell,
    path::{Path, PathBuf},
    rc::Rc,
};

use clap::Args;
use viewroot::{
    inflate::{Inflated, Inflater},
    prelude::*,
    resources::{Resources, Warning, WarningKind},
};

use super::error::{Error, Result, note};

/// A phone's screen in dp, unless `--size` gives another.
pub(crate) const SIZE: Size = Size::new(360, 640);

#[derive(Args, Clone)]
#[command(next_help_heading = "Resources")]
pub(crate) struct ResourceArgs {
    /// A res folder; of several, the first wins [default: the one that the layout is in]
    #[arg(long, value_name = "DIR")]
    res: Vec<PathBuf>,

    /// A theme, such as AppTheme or android:Theme.Material [default: the manifest's]
    #[arg(long, value_name = "NAME")]
    theme: Option<String>,

    /// Ignore tools: attributes, which otherwise act as in a design preview
    #[arg(long)]
    no_tools: bool,

    /// Fail on any warning
    #[arg(long)]
    pub(crate) strict: bool,
}

impl ResourceArgs {
    pub(crate) fn folders(&self, layout: &Path) -> Vec<PathBuf> {
        match &self.res[..] {
            [] => Resources::folder_of(layout).into_iter().collect(),
            given => given.to_vec(),
        }
    }

    /// Tells the user of a layout's warnings, and fails if they are not to be put up with.
    pub(crate) fn warn(&self, layout: &Path, warnings: &[Warning]) -> Result {
        warnings.iter().for_each(note_warning);
        match self.strict && !warnings.is_empty() {
            true => Err(Error::about(layout, "it has warnings, and --strict allows none")),
            false => Ok(()),
        }
    }
}

fn note_warning(warning: &Warning) {
    note(format_args!("warning: {warning}"));
}

/// Inflates layouts for one device. It keeps what it has read while they share their folders.
pub(crate) struct Loader {
    args: ResourceArgs,
    configuration: Configuration,
    screen: Size,
    opened: Option<(Vec<PathBuf>, Resources)>,
    /// Whether an image of the latest layout has turned out to be undecodable.
    lost_image: Rc<Cell<bool>>,
}

impl Loader {
    pub(crate) fn new(args: &ResourceArgs, configuration: Configuration, screen: Size) -> Self {
        Self { args: args.clone(), configuration, screen, opened: None, lost_image: Rc::default() }
    }

    /// Makes a `FrameLayout` that holds the layout the window's top view, and gives the window the
    /// layout's theme. If that fails, the window is as it was.
    pub(crate) fn load(&mut self, ui: &mut ViewRoot, layout: &Path) -> Result<Inflated> {
        let resources = self.resources(layout)?;
        let before = ui.context().clone();
        ui.set_context(resources.context()?);
        self.lost_image = Rc::default();
        let lost_image = self.lost_image.clone();
        let inflater = Inflater::new(resources)
            .preview(!self.args.no_tools)
            .check_images(self.args.strict)
            .on_image_warning(move |warning| {
                note_warning(warning);
                if warning.kind == WarningKind::Missing {
                    lost_image.set(true);
                }
            });
        let inflated = inflater.inflate_file(ui, layout).inspect_err(|_| ui.set_context(before))?;
        ui.set_focuses_first_view(false);
        let frame = ui.set_view(FrameLayout::new());
        // A row's weight is for the parent that the app gives it.
        ui.edit(inflated.root).edit_layout_params(|params| params.weight = 0.0);
        ui.add_view(frame, inflated.root).map_err(|error| Error::about(layout, error))?;
        Ok(inflated)
    }

    /// Fails if drawing the latest layout has met an image that cannot be decoded at all.
    pub(crate) fn check_drawn_images(&self, layout: &Path) -> Result {
        if self.lost_image.get() {
            return Err(Error::about(layout, "an image that it shows cannot be decoded"));
        }
        Ok(())
    }

    fn resources(&mut self, layout: &Path) -> Result<Resources> {
        // Otherwise a mistyped path would be reported as a missing res folder.
        layout.metadata().map_err(|error| Error::about(layout, error))?;
        let folders = self.args.folders(layout);
        if let Some((_, resources)) = self.opened.as_ref().filter(|(open, _)| *open == folders) {
            return Ok(resources.clone());
        }
        let mut resources = Resources::open(&folders, &self.configuration, self.screen)?;
        if let Some(theme) = &self.args.theme {
            resources = resources.with_theme(theme)?;
        }
        Ok(self.opened.insert((folders, resources)).1.clone())
    }
}
