//! The files that a run's frames are saved in: `--stats` and `--capture`.
//!
//! This and `session` name each other: a recording must be known to the session from the moment that
//! its files exist, since the session finishes it if the command is cut short.

use std::{collections::VecDeque, io, path::PathBuf, sync::Arc};

use clap::Args;
use parking_lot::Mutex;
use viewroot::{
    DrawOptions, RenderPath, RendererControl, ViewRoot,
    graphics::Capture,
    timing::{FrameReport, FramestatsWriter},
};

use super::{
    error::{Error, Result},
    files::OutputFile,
    session,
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

/// The open files. Clones share them, and any thread can finish them.
#[derive(Clone)]
pub(crate) struct Recording(Arc<Mutex<Files>>);

#[derive(Default)]
struct Files {
    stats: Option<(PathBuf, Rows)>,
    capture: Option<(PathBuf, Capture<OutputFile>)>,
    has_shown_frames: bool,
    /// The frames whose rows wait for their times of presentation.
    on_their_way: VecDeque<FrameReport>,
}

impl Files {
    fn add_row(&mut self, report: &FrameReport) {
        if let Some((_, rows)) = &mut self.stats
            && let Ok(Err(error)) = rows.as_mut().map(|rows| rows.write(report))
        {
            *rows = Err(error);
        }
    }
}

impl RecordingArgs {
    /// Opens the files now, so that a bad name is not found out after a long run.
    pub(crate) fn start(&self, path: RenderPath) -> Result<Recording> {
        let mut files = Files::default();
        if let Some(name) = &self.stats {
            let rows = FramestatsWriter::with_gl_columns(OutputFile::create(name)?);
            files.stats = Some((name.clone(), rows));
        }
        if let Some(name) = &self.capture {
            if path == RenderPath::Direct {
                let cause =
                    "--capture needs gl or software: the direct path makes no display lists";
                return Err(Error::Usage(cause.into()));
            }
            let capture = Capture::start(OutputFile::create(name)?);
            files.capture = Some((name.clone(), capture.map_err(|e| Error::about(name, e))?));
        }
        let recording = Recording(Arc::new(Mutex::new(files)));
        session::look_after(recording.clone());
        Ok(recording)
    }
}

impl Recording {
    /// Has frames that are drawn with `options` captured.
    pub(crate) fn tee(&self, options: DrawOptions) -> DrawOptions {
        match &self.0.lock().capture {
            Some((_, capture)) => options.capture(capture.clone()),
            None => options,
        }
    }

    /// Writes a row for each of a window's frames.
    pub(crate) fn watch(&self, ui: &mut ViewRoot) {
        let recording = self.clone();
        ui.on_frame_report(move |_, report| {
            let mut files = recording.0.lock();
            files.has_shown_frames = true;
            files.on_their_way.push_back(report);
        });
        let recording = self.clone();
        ui.on_frame_presented(move |_, report| {
            let mut files = recording.0.lock();
            files.on_their_way.pop_front();
            files.add_row(&report);
        });
    }

    /// Whether a [watched](Self::watch) window has drawn. Such a run cannot be made again, so it is
    /// worth saving even if it fails.
    pub(crate) fn has_shown_frames(&self) -> bool {
        self.0.lock().has_shown_frames
    }

    pub(crate) fn add(&self, report: &FrameReport) {
        self.0.lock().add_row(report);
    }

    /// Gives the files their names, unless a clone has. One that fails does not lose the other.
    pub(crate) fn finish(self) -> Result {
        let mut files = self.0.lock();
        while let Some(report) = files.on_their_way.pop_front() {
            files.add_row(&report);
        }
        let stats = files.stats.take().map_or(Ok(()), |(name, rows)| {
            rows.map_err(|error| Error::writing(&name, error))?.into_inner().commit()
        });
        let capture = files.capture.take().map_or(Ok(()), |(name, capture)| {
            capture.finish().map_err(|error| Error::about(&name, error))?.commit()
        });
        stats.and(capture)
    }

    /// Closes the files, and leaves any earlier ones of their names.
    pub(crate) fn discard(self) {
        let mut files = self.0.lock();
        files.stats = None;
        if let Some((_, capture)) = files.capture.take() {
            drop(capture.finish());
        }
    }
}
