//! Where an app's files are: on disk, or inside the program.

use std::{
    borrow::Cow,
    collections::BTreeMap,
    fs::{self, File},
    io::{self, BufRead, BufReader, Cursor, Seek},
    path::{Path, PathBuf},
};

pub(super) enum Storage {
    Disk,
    Memory(BTreeMap<PathBuf, Cow<'static, [u8]>>),
}

pub(super) trait Stream: BufRead + Seek {}

impl<T: BufRead + Seek> Stream for T {}

impl Storage {
    pub(super) fn open(&self, path: &Path) -> io::Result<Box<dyn Stream + '_>> {
        Ok(match self {
            Self::Disk => Box::new(BufReader::new(File::open(path)?)),
            Self::Memory(files) => {
                Box::new(Cursor::new(files.get(path).ok_or(io::ErrorKind::NotFound)?))
            }
        })
    }

    pub(super) fn read(&self, path: &Path) -> io::Result<Cow<'_, [u8]>> {
        Ok(match self {
            Self::Disk => fs::read(path)?.into(),
            Self::Memory(files) => Cow::Borrowed(files.get(path).ok_or(io::ErrorKind::NotFound)?),
        })
    }

    pub(super) fn is_file(&self, path: &Path) -> bool {
        match self {
            Self::Disk => path.is_file(),
            Self::Memory(files) => files.contains_key(path),
        }
    }

    /// The names and paths in a folder, in order, with hidden ones left out.
    pub(super) fn list(&self, folder: &Path) -> io::Result<Vec<(String, PathBuf)>> {
        let mut names: Vec<_> = match self {
            Self::Disk => fs::read_dir(folder)?.flatten().map(|entry| entry.file_name()).collect(),
            Self::Memory(files) => {
                let inside =
                    files.keys().filter_map(|path| path.strip_prefix(folder).ok()?.iter().next());
                inside.map(ToOwned::to_owned).collect()
            }
        };
        names.sort();
        names.dedup();
        let names = names.into_iter().filter_map(|name| name.into_string().ok());
        let shown = names.filter(|name| !name.starts_with('.'));
        Ok(shown.map(|name| (name.clone(), folder.join(name))).collect())
    }
}
