//! The files that a run's frames are saved in: `--stats` and `--capture`.

use std::{cell::RefCell, io, path::PathBuf, rc::Rc};

use clap::Args;
use viewroot::{
    DrawOptions, RenderPath, ViewRoot,
    graphics::Capture,
    timing::{FrameReport, FramestatsWriter},
};

use super::{
    error::{Error, Result},
    files::OutputFile,
};

#[derive(Args)]
#[command(next_help_heading = "Recording")]
pub(crate) struct RecordingArgs {
    /// Write a CSV row for each frame: the columns of Android's framestats, and then GL's work
    #[arg(long, value_name = "FILE")]
    pub(crate) stats: Option<PathBuf>,

    /// Save the frames, with their fonts and images, for `viewroot replay`
    #[arg(long, value_name = "FILE")]
    pub(crate) capture: Option<PathBuf>,
}

/// A stats file, or the first error in writing it.
type Rows = io::Result<FramestatsWriter<OutputFile>>;

/// The open files. Clones share them.
#[derive(Clone)]
pub(crate) struct Recording {
    stats: Rc<RefCell<Option<(PathBuf, Rows)>>>,
    capture: Option<(PathBuf, Capture<OutputFile>)>,
}

impl RecordingArgs {
    /// Opens the files now, so that a bad name is not found out after a long run.
    pub(crate) fn start(&self, path: RenderPath) -> Result<Recording> {
        let mut recording = Recording { stats: Rc::default(), capture: None };
        if let Some(name) = &self.stats {
            let rows = FramestatsWriter::with_gl_columns(OutputFile::create(name)?);
            recording.stats.replace(Some((name.clone(), rows)));
        }
        if let Some(name) = &self.capture {
            if path == RenderPath::Direct {
                let cause =
                    "--capture needs gl or software: the direct path makes no display lists";
                return Err(Error::Usage(cause.into()));
            }
            let capture = Capture::start(OutputFile::create(name)?);
            recording.capture = Some((name.clone(), capture.map_err(|e| Error::about(name, e))?));
        }
        Ok(recording)
    }
}

impl Recording {
    /// Has frames that are drawn with `options` captured.
    pub(crate) fn tee(&self, options: DrawOptions) -> DrawOptions {
        self.capture.iter().fold(options, |options, (_, capture)| options.capture(capture.clone()))
    }

    /// Writes a row for each of a window's frames.
    pub(crate) fn watch(&self, ui: &mut ViewRoot) {
        let recording = self.clone();
        ui.on_frame_report(move |_, report| recording.add(&report));
    }

    pub(crate) fn add(&self, report: &FrameReport) {
        if let Some((_, rows)) = &mut *self.stats.borrow_mut()
            && let Ok(Err(error)) = rows.as_mut().map(|rows| rows.write(report))
        {
            *rows = Err(error);
        }
    }

    /// Gives the files their names. One that fails does not lose the other.
    pub(crate) fn finish(self) -> Result {
        let stats = self.stats.take().map_or(Ok(()), |(name, rows)| {
            rows.map_err(|error| Error::writing(&name, error))?.into_inner().commit()
        });
        let capture = self.capture.map_or(Ok(()), |(name, capture)| {
            capture.finish().map_err(|error| Error::about(&name, error))?.commit()
        });
        stats.and(capture)
    }
}
