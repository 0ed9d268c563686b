//! A `res` folder inside the program.

use std::{borrow::Cow, collections::BTreeMap, fmt, path::Path, path::PathBuf};

use include_dir::{Dir, DirEntry};

/// Puts a `res` folder into the program, for [`Resources::embedded`](crate::resources::Resources::embedded).
///
/// With no argument it is the `res` beside the crate's `Cargo.toml`. Any other path is a string
/// literal, which may start with `$CARGO_MANIFEST_DIR`. A folder that cannot be read is a compile
/// error.
///
/// Cargo builds again when a file changes, but does not notice a new one. A build script that prints
/// `cargo::rerun-if-changed=res` makes it.
#[macro_export]
macro_rules! include_res {
    () => {
        $crate::include_res!("$CARGO_MANIFEST_DIR/res")
    };
    ($folder:tt) => {{
        // What the inner macro writes names its crate, on which the program need not depend.
        use $crate::resources::__include_dir as include_dir;
        $crate::resources::EmbeddedFolder::__new(include_dir::include_dir!($folder))
    }};
}

/// The files of a `res` folder, as [`include_res!`](crate::include_res) gives them.
#[derive(Clone)]
pub struct EmbeddedFolder(Dir<'static>);

impl EmbeddedFolder {
    #[doc(hidden)]
    pub const fn __new(folder: Dir<'static>) -> Self {
        Self(folder)
    }

    /// Each file's content, by its path under `root`.
    pub(super) fn files_under(&self, root: &Path) -> BTreeMap<PathBuf, Cow<'static, [u8]>> {
        let mut files = BTreeMap::new();
        let mut entries: Vec<&'static DirEntry> = self.0.entries().iter().collect();
        while let Some(entry) = entries.pop() {
            match entry {
                DirEntry::Dir(folder) => entries.extend(folder.entries()),
                DirEntry::File(file) => {
                    files.insert(root.join(file.path()), Cow::Borrowed(file.contents()));
                }
            }
        }
        files
    }
}

impl fmt::Debug for EmbeddedFolder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.files_under(Path::new("")).keys()).finish()
    }
}
