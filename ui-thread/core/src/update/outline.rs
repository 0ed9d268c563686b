//! A view's silhouette, which shapes its shadow and can clip it.

use std::{cell::RefCell, fmt, rc::Rc, sync::Arc};

use viewroot_display_list::{Outline, Path, Rect, RoundRect, is_finite};
use viewroot_style::drawable::PathOutline;

use super::UpdateCx;
use crate::{
    root::ViewRoot,
    tree::{Flags, OutlineSource, ViewId, ViewState},
};

impl UpdateCx<'_> {
    /// Sets where its silhouette comes from, in place of any [path](Self::set_outline_path).
    pub fn set_outline(&mut self, source: OutlineSource) {
        let extras = self.state_mut().extras_mut();
        extras.outline = source;
        extras.outline_path = None;
        self.ui.refresh_outline(self.id);
    }

    /// Makes any path its silhouette, in place of an [`OutlineSource`]: Android's
    /// `ViewOutlineProvider` with `Outline.setPath`.
    ///
    /// `provider` is given the view's bounds, and is asked again only when they change. A path that
    /// is not finite gives no silhouette.
    pub fn set_outline_path(&mut self, provider: impl Fn(Rect) -> Path + 'static) {
        let provider = PathProvider { make: Box::new(provider), last: RefCell::default() };
        self.state_mut().extras_mut().outline_path = Some(Rc::new(provider));
        self.ui.refresh_outline(self.id);
    }
}

impl ViewRoot {
    /// Follows a change to something that the outline is made from.
    pub(crate) fn refresh_outline(&mut self, id: ViewId) {
        let view = &self.tree[id];
        if view.needs_outline() && !view.shows_silhouette(&view.silhouette()) {
            self.change_properties(id, |_| {});
        }
    }
}

impl ViewState {
    /// Its silhouette at its present size, if that is a path: from
    /// [`set_outline_path`](UpdateCx::set_outline_path), or from its background.
    pub fn outline_path(&self) -> Option<Path> {
        self.silhouette().path
    }

    /// Most views cast no shadow and clip to no outline, so theirs is never worked out.
    #[inline]
    pub(super) fn needs_outline(&self) -> bool {
        let properties = &self.properties;
        properties.z() > 0.0
            || properties.clip_to_outline
            || properties.outline.is_some()
            || self.has(Flags::LIFTS)
    }

    /// Brings the outline in its properties up to date.
    pub(super) fn update_outline(&mut self) {
        let silhouette = self.silhouette();
        if !self.shows_silhouette(&silhouette) {
            self.properties.outline = silhouette.outline.map(Arc::new);
            self.properties.outline_path = silhouette.path;
        }
    }

    fn shows_silhouette(&self, silhouette: &Silhouette) -> bool {
        self.properties.outline.as_deref() == silhouette.outline.as_ref()
            && self.properties.outline_path == silhouette.path
    }

    fn silhouette(&self) -> Silhouette {
        if let Some(provider) = &self.extras.outline_path {
            return Silhouette::of_path(PathOutline::new(provider.path(self.bounds()), 1.0));
        }
        let outline = match self.extras.outline {
            OutlineSource::Background => return self.silhouette_of_background(),
            OutlineSource::Rounded(radius) => {
                Some(Outline::round_rect(self.bounds(), self.context.px_exact(radius)))
            }
            OutlineSource::Circle => Some(Outline::circle(self.bounds())),
            OutlineSource::Fixed(outline) => Some(outline),
            OutlineSource::None => None,
        };
        Silhouette { outline, path: None }
    }

    fn silhouette_of_background(&self) -> Silhouette {
        let Some(background) = &self.background else { return Silhouette::default() };
        let cx = self.drawable_cx();
        match background.outline(&cx) {
            Some(outline) => Silhouette { outline: Some(outline), path: None },
            None => background.path_outline(&cx).map(Silhouette::of_path).unwrap_or_default(),
        }
    }
}

/// The two properties that make up an outline.
#[derive(Default)]
struct Silhouette {
    outline: Option<Outline>,
    path: Option<Path>,
}

impl Silhouette {
    fn of_path(PathOutline { path, alpha, .. }: PathOutline) -> Self {
        if !is_finite(path.bounds()) {
            return Self::default();
        }
        let outline = Outline { shape: RoundRect::new(path.bounds(), 0.0), alpha };
        Self { outline: Some(outline), path: Some(path) }
    }
}

/// A program's way of making a view's outline path. Every change to a property asks for the
/// outline, so the answer is kept.
pub(crate) struct PathProvider {
    make: Box<dyn Fn(Rect) -> Path>,
    last: RefCell<Option<(Rect, Path)>>,
}

impl PathProvider {
    fn path(&self, bounds: Rect) -> Path {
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
