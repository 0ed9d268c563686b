//! `viewroot dump`.

use std::{
    cell::Cell,
    path::{Path, PathBuf},
    rc::Rc,
};

use clap::Args;
use serde::Serialize;
use viewroot::{Stage, graphics::Clock, prelude::*, resources::Warning};

use super::{
    batch,
    error::{Result, print},
    layout::{self, Loader, ResourceArgs},
    options::{Device, render_path},
};

/// Print each layout's views and their frames, as a line of JSON
#[derive(Args)]
#[command(after_help = "\
Frames are left, top, right and bottom, in pixels from the parent's corner.

Examples:
  viewroot dump res/layout/main.xml --size 1080x1920 --density 3
  viewroot dump res/layout/*.xml | jq '{file, measure_calls}'")]
pub(super) struct Dump {
    /// Layout XML files
    #[arg(required = true, value_name = "LAYOUT")]
    layouts: Vec<PathBuf>,

    /// Accepted so that one set of options serves every command: frames are the same on all paths
    #[arg(long, hide = true, value_parser = render_path())]
    renderer: Option<RenderPath>,

    #[command(flatten)]
    device: Device,
    #[command(flatten)]
    resources: ResourceArgs,
}

#[derive(Serialize)]
struct Line<'a> {
    file: &'a str,
    measure_calls: usize,
    warnings: Vec<String>,
    root: Option<Node<'a>>,
}

#[derive(Serialize)]
struct Node<'a> {
    class: &'a str,
    id: Option<&'a str>,
    visibility: &'static str,
    frame: [i32; 4],
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<&'a str>,
    children: Vec<Node<'a>>,
}

impl Dump {
    pub(super) fn run(self) -> Result {
        let size = self.device.size_or(layout::SIZE);
        batch::for_each(
            &self.layouts,
            "Laying out",
            || Loader::new(&self.resources, self.device.configuration(), size),
            |loader, index| dump(loader, &self.layouts[index], size),
            |index, (line, warnings)| {
                print(line)?;
                // They are in the line, so they are said again only when they fail the run.
                let failing = if self.resources.strict { &warnings[..] } else { &[] };
                self.resources.warn(&self.layouts[index], failing)
            },
        )
    }
}

fn dump(loader: &mut Loader, layout: &Path, size: Size) -> Result<(String, Vec<Warning>)> {
    let mut ui = ViewRoot::new(Context::default(), Clock::manual());
    ui.set_size(size);
    let inflated = loader.load(&mut ui, layout)?;
    let calls = Rc::new(Cell::new(0));
    let counter = Rc::clone(&calls);
    ui.on_frame_work(move |ui, work| {
        let own = work.views(Stage::Measure).filter(|&view| Some(view) != ui.top_view());
        counter.update(|calls| calls + own.count());
    });
    ui.perform_traversals();

    let line = serde_json::to_string(&Line {
        file: &layout.to_string_lossy(),
        measure_calls: calls.get(),
        warnings: inflated.warnings.iter().map(Warning::to_string).collect(),
        root: node(&ui, inflated.root),
    })?;
    Ok((line, inflated.warnings))
}

fn node(ui: &ViewRoot, id: ViewId) -> Option<Node<'_>> {
    let view = ui.view(id)?;
    let IRect { min, max } = view.frame();
    Some(Node {
        class: view.class_name(),
        id: view.name(),
        visibility: match view.visibility() {
            Visibility::Visible => "visible",
            Visibility::Invisible => "invisible",
            Visibility::Gone => "gone",
        },
        frame: [min.x, min.y, max.x, max.y],
        text: ui.text_of(id),
        children: view.children().into_iter().filter_map(|child| node(ui, child)).collect(),
    })
}
