//! Works out a view's outline, which shapes its shadow and can clip it.

use std::sync::Arc;

use viewroot_display_list::{Outline, Path, RoundRect, is_finite};
use viewroot_style::drawable::PathOutline;

use super::{Flags, ViewState};
use crate::protocol::OutlineSource;

impl ViewState {
    /// The view's outline at its present size, if that is a path: from
    /// [`set_outline_path`](crate::UpdateCx::set_outline_path), or from its background.
    pub fn outline_path(&self) -> Option<Path> {
        self.resolve_outline().path
    }

    /// Most views cast no shadow and clip to no outline, so theirs is never worked out.
    #[inline]
    pub(crate) fn needs_outline(&self) -> bool {
        let properties = &self.properties;
        properties.z() > 0.0
            || properties.clip_to_outline
            || properties.outline.is_some()
            || self.has(Flags::ANIMATES_Z)
    }

    /// Brings the outline in its properties up to date.
    pub(crate) fn update_outline(&mut self) {
        let resolved = self.resolve_outline();
        if !self.has_outline(&resolved) {
            self.properties.outline = resolved.outline.map(Arc::new);
            self.properties.outline_path = resolved.path;
        }
    }

    /// Whether [`update_outline`](Self::update_outline) has anything to do.
    pub(crate) fn has_stale_outline(&self) -> bool {
        self.needs_outline() && !self.has_outline(&self.resolve_outline())
    }

    fn has_outline(&self, resolved: &ResolvedOutline) -> bool {
        self.properties.outline.as_deref() == resolved.outline.as_ref()
            && self.properties.outline_path == resolved.path
    }

    fn resolve_outline(&self) -> ResolvedOutline {
        if let Some(provider) = &self.extras.outline_path {
            return ResolvedOutline::of_path(PathOutline::new(provider.path(self.bounds()), 1.0));
        }
        let outline = match self.extras.outline {
            OutlineSource::Background => return self.outline_of_background(),
            OutlineSource::Rounded(radius) => {
                Some(Outline::round_rect(self.bounds(), self.context.px_exact(radius)))
            }
            OutlineSource::Circle => Some(Outline::circle(self.bounds())),
            OutlineSource::Fixed(outline) => Some(outline),
            OutlineSource::None => None,
        };
        ResolvedOutline { outline, path: None }
    }

    fn outline_of_background(&self) -> ResolvedOutline {
        let Some(background) = &self.background else { return ResolvedOutline::default() };
        let cx = self.drawable_cx();
        match background.outline(&cx) {
            Some(outline) => ResolvedOutline { outline: Some(outline), path: None },
            None => background.path_outline(&cx).map(ResolvedOutline::of_path).unwrap_or_default(),
        }
    }
}

/// The two properties that make up an outline.
#[derive(Default)]
struct ResolvedOutline {
    outline: Option<Outline>,
    path: Option<Path>,
}

impl ResolvedOutline {
    fn of_path(PathOutline { path, alpha, .. }: PathOutline) -> Self {
        if !is_finite(path.bounds()) {
            return Self::default();
        }
        let outline = Outline { shape: RoundRect::new(path.bounds(), 0.0), alpha };
        Self { outline: Some(outline), path: Some(path) }
    }
}
