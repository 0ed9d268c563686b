//! A view's outline, which shapes its shadow and can clip it.

use std::rc::Rc;

use viewroot_display_list::{Path, Rect};

use crate::{
    protocol::{OutlineSource, PathProvider},
    view::UpdateCx,
};

impl UpdateCx<'_> {
    /// Sets where the view's outline comes from, in place of any [path](Self::set_outline_path).
    pub fn set_outline(&mut self, source: OutlineSource) {
        let extras = self.state_mut().extras_mut();
        extras.outline = source;
        extras.outline_path = None;
        self.ui.invalidator().invalidate_outline(self.id);
    }

    /// Makes any path the view's outline, in place of an [`OutlineSource`]: Android's
    /// `ViewOutlineProvider` with `Outline.setPath`.
    ///
    /// `provider` is given the view's bounds, and is asked again only when they change. A path that
    /// is not finite gives no outline.
    pub fn set_outline_path(&mut self, provider: impl Fn(Rect) -> Path + 'static) {
        let provider = PathProvider::new(provider);
        self.state_mut().extras_mut().outline_path = Some(Rc::new(provider));
        self.ui.invalidator().invalidate_outline(self.id);
    }
}
