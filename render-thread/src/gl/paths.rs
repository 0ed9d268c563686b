//! Skia's forms of the paths that are being drawn.
//!
//! Skia keeps what it has made of a path, such as its triangles, for as long as that very object
//! lives. So a path that is drawn in frame after frame must be the same object each time.

use rustc_hash::FxHashMap;
use skia_safe as sk;
use viewroot_display_list::{Path, Shape, Stroke, Transform, kurbo::BezPath};

use super::atlas;
use crate::skia::sk_path;

struct Converted {
    /// Keeps the address that is its key from being used again.
    _original: Path,
    path: sk::Path,
    /// The latest that was asked for.
    polygon: Option<Polygon>,
    is_used: bool,
}

/// A path's form for the atlas, and what else that was made from.
struct Polygon {
    pen: Option<Stroke>,
    transform: Option<Transform>,
    path: sk::Path,
}

#[derive(Default)]
pub(super) struct Paths(FxHashMap<*const BezPath, Converted>);

impl Paths {
    pub(super) fn get(&mut self, path: &Path) -> sk::Path {
        self.convert(path).path.clone()
    }

    pub(super) fn is_convex(&mut self, path: &Path) -> bool {
        self.convert(path).path.is_convex()
    }

    /// As [`atlas::polygon`]. It is made again only if the pen or the transform has changed.
    pub(super) fn polygon(
        &mut self,
        path: &Path,
        pen: Option<&Stroke>,
        transform: Option<Transform>,
    ) -> Option<sk::Path> {
        let converted = self.convert(path);
        if pen.is_none() && converted.path.segment_masks() == sk::PathSegmentMask::LINE {
            return Some(atlas::with_corners_moved(&converted.path, transform));
        }
        if let Some(kept) = &converted.polygon
            && kept.pen.as_ref() == pen
            && kept.transform == transform
        {
            return Some(kept.path.clone());
        }
        let path = atlas::polygon(&converted.path, pen, transform)?;
        converted.polygon = Some(Polygon { pen: pen.cloned(), transform, path: path.clone() });
        Some(path)
    }

    fn convert(&mut self, path: &Path) -> &mut Converted {
        let converted = self.0.entry(path.curves()).or_insert_with(|| Converted {
            _original: path.clone(),
            path: sk_path(&Shape::Path(path.clone())),
            polygon: None,
            is_used: false,
        });
        converted.is_used = true;
        converted
    }

    /// Forgets the paths that have not been drawn since this was last called.
    pub(super) fn sweep(&mut self) {
        self.0.retain(|_, converted| std::mem::take(&mut converted.is_used));
    }
}
