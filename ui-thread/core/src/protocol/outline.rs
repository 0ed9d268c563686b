//! Where a view's outline comes from.

use std::{cell::RefCell, fmt};

use viewroot_display_list::{Outline, Path, Rect};
use viewroot_style::Dimension;

/// Where a view's outline comes from. It shapes the shadow, and can clip the view.
///
/// For any other shape, see [`UpdateCx::set_outline_path`](crate::UpdateCx::set_outline_path).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum OutlineSource {
    /// The background. With no background there is no shadow.
    #[default]
    Background,
    /// The view's bounds, with corners of this radius.
    Rounded(Dimension),
    /// The largest circle in the view's bounds.
    Circle,
    /// This shape, whatever the view's size.
    Fixed(Outline),
    /// Nowhere.
    None,
}

/// A program's way of making a view's outline path. Every change to a property asks for the
/// outline, so the answer is kept.
pub(crate) struct PathProvider {
    make: Box<dyn Fn(Rect) -> Path>,
    last: RefCell<Option<(Rect, Path)>>,
}

impl PathProvider {
    pub(crate) fn new(make: impl Fn(Rect) -> Path + 'static) -> Self {
        Self { make: Box::new(make), last: RefCell::default() }
    }

    pub(crate) fn path(&self, bounds: Rect) -> Path {
        if let Some((last_bounds, path)) = &*self.last.borrow()
            && *last_bounds == bounds
        {
            return path.clone();
        }
        let path = (self.make)(bounds);
        self.last.replace(Some((bounds, path.clone())));
        path
    }
}

impl fmt::Debug for PathProvider {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PathProvider").finish_non_exhaustive()
    }
}
