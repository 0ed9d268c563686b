//! Output that is whole or absent.
//!
//! # Promise
//! A run that fails or is interrupted leaves an earlier file of the same name as it was.

use std::{
    fs::{self, File},
    io::{self, BufWriter, Write},
    path::{Path, PathBuf},
};

use tempfile::TempPath;
use viewroot::{graphics::Image, picture::write_png};

use super::error::{Error, Result};

/// A file that takes its name only once it is [committed](Self::commit).
pub(crate) struct OutputFile {
    path: PathBuf,
    out: BufWriter<File>,
    /// Where it is being written, and what that will replace. A device or a pipe is written in place.
    draft: Option<(TempPath, PathBuf)>,
}

impl OutputFile {
    pub(crate) fn create(path: &Path) -> Result<Self> {
        let (file, draft) = Self::open(path).map_err(|error| Error::writing(path, error))?;
        Ok(Self { path: path.to_owned(), out: BufWriter::with_capacity(1 << 16, file), draft })
    }

    fn open(path: &Path) -> io::Result<(File, Option<(TempPath, PathBuf)>)> {
        let earlier = fs::metadata(path).ok();
        if path.starts_with("/dev") && !path.starts_with("/dev/shm")
            || earlier.as_ref().is_some_and(|earlier| !earlier.is_file())
        {
            return Ok((File::options().append(true).open(path)?, None));
        }
        // A link is written through, not replaced.
        let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = target.parent().unwrap_or(Path::new("/"));
        // The error is unwrapped by hand: tempfile's would name the draft, which means nothing to users.
        let mut cause = None;
        let made = tempfile::Builder::new().prefix(".viewroot-").make_in(folder, |draft| {
            File::create_new(draft).inspect_err(|error| cause = error.raw_os_error())
        });
        let (file, draft) =
            made.map_err(|error| cause.map_or(error, io::Error::from_raw_os_error))?.into_parts();
        if let Some(earlier) = earlier {
            file.set_permissions(earlier.permissions())?;
        }
        Ok((file, Some((draft, target))))
    }

    pub(crate) fn commit(mut self) -> Result {
        let committed = self.out.flush().and_then(|()| match self.draft {
            Some((draft, target)) => draft.persist(target).map_err(|failure| failure.error),
            None => Ok(()),
        });
        committed.map_err(|error| Error::writing(&self.path, error))
    }

    /// Writes the whole file with `write`, and commits it.
    pub(crate) fn fill(mut self, write: impl FnOnce(&mut Self) -> io::Result<()>) -> Result {
        write(&mut self).map_err(|error| Error::writing(&self.path, error))?;
        self.commit()
    }
}

impl Write for OutputFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

pub(crate) fn save_png(picture: &Image, path: &Path) -> Result {
    OutputFile::create(path)?.fill(|out| write_png(picture, out))
}
