//! Notices changes to the files that a layout is made from.
//!
//! Folders are watched and not files, since editors replace a file to save it. A folder can be
//! replaced too, which leaves a watch on the old one. So the folder above is watched as well, and each
//! reload starts [a new watcher](Sources::watch).

use std::path::{Path, PathBuf};

use notify::{Event, RecommendedWatcher, RecursiveMode, Watcher};

/// Where a layout comes from. The paths are absolute, and need not exist.
#[derive(Clone)]
pub(super) struct Sources {
    files: Vec<PathBuf>,
    folders: Vec<PathBuf>,
}

impl Sources {
    /// A layout, its `res` folders, and the manifest beside each.
    pub(super) fn new(layout: &Path, folders: &[PathBuf]) -> Self {
        let folders: Vec<_> = folders.iter().flat_map(|folder| both_names(folder)).collect();
        let mut files = both_names(layout);
        files.extend(folders.iter().map(|folder| folder.with_file_name("AndroidManifest.xml")));
        Self { files, folders }
    }

    /// Calls `on_change`, from another thread, until the watcher is dropped.
    pub(super) fn watch(
        &self,
        on_change: impl Fn() + Send + 'static,
    ) -> notify::Result<RecommendedWatcher> {
        let sources = self.clone();
        let mut watcher = notify::recommended_watcher(move |event: notify::Result<Event>| {
            if event.is_ok_and(|event| sources.are_changed_by(&event)) {
                on_change();
            }
        })?;
        // From the outside in, so that a folder which appears meanwhile is seen one way or the other.
        for file in &self.files {
            if !self.holds(file) {
                watch_above(&mut watcher, file)?;
            }
        }
        for folder in &self.folders {
            unless_gone(folder, watcher.watch(folder, RecursiveMode::Recursive))?;
        }
        Ok(watcher)
    }

    fn are_changed_by(&self, event: &Event) -> bool {
        let matters = |path: &PathBuf| {
            let mut all = self.files.iter().chain(&self.folders);
            all.any(|source| source.starts_with(path)) || self.holds(path) && !is_hidden(path)
        };
        event.need_rescan() || !event.kind.is_access() && event.paths.iter().any(matters)
    }

    fn holds(&self, path: &Path) -> bool {
        self.folders.iter().any(|folder| path.starts_with(folder))
    }
}

/// Watches the nearest folder above `file` that exists.
fn watch_above(watcher: &mut RecommendedWatcher, file: &Path) -> notify::Result<()> {
    let nearest = || file.ancestors().skip(1).find(|folder| folder.is_dir());
    while let Some(folder) = nearest() {
        unless_gone(folder, watcher.watch(folder, RecursiveMode::NonRecursive))?;
        if nearest() == Some(folder) {
            break;
        }
    }
    Ok(())
}

/// It is no failure that something went while it was being watched: its going is a change.
fn unless_gone(folder: &Path, outcome: notify::Result<()>) -> notify::Result<()> {
    let Err(error) = outcome else { return Ok(()) };
    let is_gone = match &error.kind {
        notify::ErrorKind::PathNotFound => true,
        notify::ErrorKind::Io(cause) => cause.kind() == std::io::ErrorKind::NotFound,
        _ => !folder.exists(),
    };
    if is_gone { Ok(()) } else { Err(error) }
}

/// The absolute name of `path`, and that of its target if it is a link.
fn both_names(path: &Path) -> Vec<PathBuf> {
    let own = || {
        let folder = std::path::absolute(path).ok()?.parent()?.canonicalize().ok()?;
        Some(folder.join(path.file_name()?))
    };
    let mut names: Vec<_> = own().into_iter().chain(path.canonicalize()).collect();
    names.dedup();
    names
}

/// Editors' swap and backup files.
fn is_hidden(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.starts_with(['.', '#']) || name.ends_with('~')
}
