//! Skia's forms of the paths that are being drawn.
//!
//! Skia keeps what it has made of a path, such as its triangles, for as long as that very object
//! lives. So a path that is drawn in frame after frame must be the same object each time.

use rustc_hash::FxHashMap;
use skia_safe as sk;
use viewroot_display_list::{Path, Shape, kurbo::BezPath};

use crate::skia::sk_path;

struct Converted {
    /// Keeps the address that is its key from being used again.
    _original: Path,
    path: sk::Path,
    is_used: bool,
}

#[derive(Default)]
pub(super) struct Paths(FxHashMap<*const BezPath, Converted>);

impl Paths {
    pub(super) fn get(&mut self, path: &Path) -> sk::Path {
        let converted = self.0.entry(path.curves()).or_insert_with(|| Converted {
            _original: path.clone(),
            path: sk_path(&Shape::Path(path.clone())),
            is_used: false,
        });
        converted.is_used = true;
        converted.path.clone()
    }

    /// Forgets the paths that have not been drawn since this was last called.
    pub(super) fn sweep(&mut self) {
        self.0.retain(|_, converted| std::mem::take(&mut converted.is_used));
    }
}
