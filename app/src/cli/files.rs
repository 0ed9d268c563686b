//! Output that is whole or absent.
//!
//! # Promise
//! A run that fails or is interrupted leaves an earlier file of the same name as it was, and no draft.

use std::{
    fs::{self, File},
    io::{self, BufWriter, Write},
    path::{Path, PathBuf},
};

use parking_lot::Mutex;
use tempfile::TempPath;
use viewroot::{graphics::Image, picture::write_png};

use super::error::{Error, Result};

/// Every draft that is being written. `None` once the process is about to end.
static DRAFTS: Mutex<Option<Vec<PathBuf>>> = Mutex::new(Some(Vec::new()));

/// Keeps a draft's path in [`DRAFTS`] until it is dropped.
struct Listed(PathBuf);

impl Drop for Listed {
    fn drop(&mut self) {
        if let Some(drafts) = &mut *DRAFTS.lock() {
            drafts.retain(|draft| *draft != self.0);
        }
    }
}

/// A hidden file that will replace `target`. It is removed when it is dropped.
struct Draft {
    file: TempPath,
    target: PathBuf,
    _listed: Listed,
}

/// Removes every draft and allows no more, for a process that ends without dropping them.
pub(crate) fn remove_drafts() {
    let mut drafts = DRAFTS.lock();
    for draft in drafts.take().unwrap_or_default() {
        // This fails if the draft has just taken its name.
        let _ = fs::remove_file(draft);
    }
}

/// A file that takes its name only once it is [committed](Self::commit).
pub(crate) struct OutputFile {
    path: PathBuf,
    out: BufWriter<File>,
    /// A device or a pipe has none, and is written in place.
    draft: Option<Draft>,
}

impl OutputFile {
    pub(crate) fn create(path: &Path) -> Result<Self> {
        let (file, draft) = Self::open(path).map_err(|error| Error::writing(path, error))?;
        Ok(Self { path: path.to_owned(), out: BufWriter::with_capacity(1 << 16, file), draft })
    }

    fn open(path: &Path) -> io::Result<(File, Option<Draft>)> {
        let earlier = fs::metadata(path).ok();
        if path.starts_with("/dev") && !path.starts_with("/dev/shm")
            || earlier.as_ref().is_some_and(|earlier| !earlier.is_file())
        {
            return Ok((File::options().append(true).open(path)?, None));
        }
        // A link is written through, not replaced.
        let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = target.parent().unwrap_or(Path::new("/"));
        let mut guard = DRAFTS.lock();
        let drafts = guard.as_mut().ok_or(io::ErrorKind::Interrupted)?;
        // The error is unwrapped by hand: tempfile's would name the draft, which means nothing to users.
        let mut cause = None;
        let made = tempfile::Builder::new().prefix(".viewroot-").make_in(folder, |draft| {
            File::create_new(draft).inspect_err(|error| cause = error.raw_os_error())
        });
        let (file, draft) =
            made.map_err(|error| cause.map_or(error, io::Error::from_raw_os_error))?.into_parts();
        drafts.push(draft.to_path_buf());
        drop(guard);
        let draft = Draft { _listed: Listed(draft.to_path_buf()), file: draft, target };
        if let Some(earlier) = earlier {
            file.set_permissions(earlier.permissions())?;
        }
        Ok((file, Some(draft)))
    }

    pub(crate) fn commit(mut self) -> Result {
        let committed = self.out.flush().and_then(|()| match self.draft {
            Some(draft) => draft.file.persist(draft.target).map_err(|failure| failure.error),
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
