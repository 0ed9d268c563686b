//! A tall header in an app bar, which shrinks to the toolbar inside it.
//!
//! `tests/ui/coordinator.rs` checks how its children move.

mod scrim;
mod title;
mod view;

pub use title::TitleCollapseMode;

use std::{fmt, time::Duration};

use scrim::Scrim;
use title::Title;
use view::FoundToolbar;
use viewroot_core::UpdateCx;
use viewroot_style::{Dimension, Edges, Gravity, StateColor, drawable::Drawable};
use viewroot_text::TextStyle;

use crate::merge::merge;

/// The layout extra of a [`CollapsingToolbarLayout`]'s child that does not simply scroll away. It
/// is moved by its vertical translation.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum CollapseMode {
    /// The child stays still on screen until it meets the layout's bottom.
    Pin,
    /// The child lags by this share of the scroll: 0 is none, and 1 stays still.
    Parallax(f32),
}

/// A frame for an [`AppBarLayout`](super::AppBarLayout) that collapses to the first
/// [`Toolbar`](crate::Toolbar) inside it. Give it the scroll flags `SCROLL | EXIT_UNTIL_COLLAPSED`,
/// and the toolbar [`CollapseMode::Pin`].
///
/// Its title, which by default it takes from the toolbar, goes from large at the bottom to small
/// in the toolbar. Near the end, a scrim fades in over the children before the toolbar.
pub struct CollapsingToolbarLayout {
    title: Title,
    has_own_title: bool,
    is_title_enabled: bool,
    // `None` leaves each of these three to the design.
    title_mode: Option<TitleCollapseMode>,
    title_margins: Option<Edges>,
    scrim_trigger: Option<Dimension>,
    scrim: Scrim,

    /// How much of the bar has scrolled away.
    hidden: i32,
    toolbar: Option<FoundToolbar>,
    /// How much taller the layout is than it was asked to be, to fit its title.
    extra_height: i32,
}

impl fmt::Debug for CollapsingToolbarLayout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut debug = f.debug_struct("CollapsingToolbarLayout");
        debug.field("title", &self.title.text()).finish_non_exhaustive()
    }
}

impl Default for CollapsingToolbarLayout {
    fn default() -> Self {
        Self::new()
    }
}

/// Building.
impl CollapsingToolbarLayout {
    /// An empty layout.
    pub fn new() -> Self {
        Self {
            title: Title::new(),
            has_own_title: false,
            is_title_enabled: true,
            title_mode: None,
            title_margins: None,
            scrim_trigger: None,
            scrim: Scrim::new(),
            hidden: 0,
            toolbar: None,
            extra_height: 0,
        }
    }

    /// Sets the title, in place of the toolbar's.
    #[must_use]
    pub fn title(mut self, title: &str) -> Self {
        self.title.set_text(title);
        self.has_own_title = !title.is_empty();
        self
    }

    /// Sets whether the layout shows a title. If not, the toolbar keeps its own.
    #[must_use]
    pub fn title_enabled(self, is_title_enabled: bool) -> Self {
        Self { is_title_enabled, ..self }
    }

    /// Sets how the large title becomes the small one.
    #[must_use]
    pub fn title_collapse_mode(self, mode: TitleCollapseMode) -> Self {
        Self { title_mode: Some(mode), ..self }
    }

    /// Changes the style and colour of the large title. It has one line unless the style says more.
    #[must_use]
    pub fn expanded_title_appearance(
        mut self,
        change: impl FnOnce(&mut TextStyle, &mut StateColor),
    ) -> Self {
        self.title.expanded.restyle(change);
        self
    }

    /// Changes the style and colour of the small title.
    #[must_use]
    pub fn collapsed_title_appearance(
        mut self,
        change: impl FnOnce(&mut TextStyle, &mut StateColor),
    ) -> Self {
        self.title.collapsed.restyle(change);
        self
    }

    /// Sets where the large title goes inside its margins: by default, at the bottom and the start.
    #[must_use]
    pub fn expanded_title_gravity(mut self, gravity: Gravity) -> Self {
        self.title.expanded.gravity = gravity;
        self
    }

    /// Sets where the small title goes in the toolbar: by default, at the start.
    #[must_use]
    pub fn collapsed_title_gravity(mut self, gravity: Gravity) -> Self {
        self.title.collapsed.gravity = gravity;
        self
    }

    /// Sets the space around the large title.
    #[must_use]
    pub fn expanded_title_margin(self, margins: impl Into<Edges>) -> Self {
        Self { title_margins: Some(margins.into()), ..self }
    }

    /// Sets the scrim. Material 2 has none by default.
    #[must_use]
    pub fn content_scrim(mut self, scrim: impl Into<Drawable>) -> Self {
        self.scrim.drawable = Some(scrim.into());
        self
    }

    /// Sets the visible height below which the scrim shows: by default, twice the toolbar's.
    #[must_use]
    pub fn scrim_visible_height_trigger(self, height: Dimension) -> Self {
        Self { scrim_trigger: Some(height), ..self }
    }

    /// Sets how long the scrim takes to fade: by default, 600 ms.
    #[must_use]
    pub fn scrim_animation_duration(mut self, duration: Duration) -> Self {
        self.scrim.fade = duration;
        self
    }
}

/// Changing. [`View::text`](viewroot_core::View::text) reads the title.
impl CollapsingToolbarLayout {
    /// Changes the title.
    pub fn set_title(&mut self, cx: &mut UpdateCx, title: &str) {
        self.rebuild(cx, |layout| layout.title(title));
    }

    /// Changes whether the layout shows a title.
    pub fn set_title_enabled(&mut self, cx: &mut UpdateCx, enabled: bool) {
        self.rebuild(cx, |layout| layout.title_enabled(enabled));
    }

    /// Changes how the large title becomes the small one.
    pub fn set_title_collapse_mode(&mut self, cx: &mut UpdateCx, mode: TitleCollapseMode) {
        self.rebuild(cx, |layout| layout.title_collapse_mode(mode));
    }

    /// Changes the style and colour of the large title.
    pub fn set_expanded_title_appearance(
        &mut self,
        cx: &mut UpdateCx,
        change: impl FnOnce(&mut TextStyle, &mut StateColor),
    ) {
        self.rebuild(cx, |layout| layout.expanded_title_appearance(change));
    }

    /// Changes the style and colour of the small title.
    pub fn set_collapsed_title_appearance(
        &mut self,
        cx: &mut UpdateCx,
        change: impl FnOnce(&mut TextStyle, &mut StateColor),
    ) {
        self.rebuild(cx, |layout| layout.collapsed_title_appearance(change));
    }

    /// Changes where the large title goes inside its margins.
    pub fn set_expanded_title_gravity(&mut self, cx: &mut UpdateCx, gravity: Gravity) {
        self.rebuild(cx, |layout| layout.expanded_title_gravity(gravity));
    }

    /// Changes where the small title goes in the toolbar.
    pub fn set_collapsed_title_gravity(&mut self, cx: &mut UpdateCx, gravity: Gravity) {
        self.rebuild(cx, |layout| layout.collapsed_title_gravity(gravity));
    }

    /// Changes the space around the large title.
    pub fn set_expanded_title_margin(&mut self, cx: &mut UpdateCx, margins: impl Into<Edges>) {
        self.rebuild(cx, |layout| layout.expanded_title_margin(margins));
    }

    /// Changes the scrim.
    pub fn set_content_scrim(&mut self, cx: &mut UpdateCx, scrim: impl Into<Drawable>) {
        self.scrim.remove(cx);
        self.rebuild(cx, |layout| layout.content_scrim(scrim));
    }

    /// Changes the visible height below which the scrim shows.
    pub fn set_scrim_visible_height_trigger(&mut self, cx: &mut UpdateCx, height: Dimension) {
        self.rebuild(cx, |layout| layout.scrim_visible_height_trigger(height));
    }

    /// Changes how long the scrim takes to fade.
    pub fn set_scrim_animation_duration(&mut self, duration: Duration) {
        self.scrim.fade = duration;
    }

    /// Takes on the settings in which `new` differs from `old`, unless they have been changed since.
    /// The inflater does this when the window's resources change.
    #[doc(hidden)]
    pub fn follow_model(&mut self, cx: &mut UpdateCx, old: &Self, new: &Self) {
        if self.has_own_title && self.title.text() == old.title.text() {
            self.title.set_text(new.title.text());
        }
        self.title.expanded.merge(&old.title.expanded, &new.title.expanded);
        self.title.collapsed.merge(&old.title.collapsed, &new.title.collapsed);
        merge(&mut self.title_mode, &old.title_mode, &new.title_mode);
        merge(&mut self.title_margins, &old.title_margins, &new.title_margins);
        merge(&mut self.scrim_trigger, &old.scrim_trigger, &new.scrim_trigger);
        cx.request_layout();
        cx.invalidate();
    }

    /// The height of the toolbar, if there is one.
    pub(super) fn collapsed_height(&self) -> Option<i32> {
        self.toolbar.map(|toolbar| toolbar.height)
    }

    fn rebuild(&mut self, cx: &mut UpdateCx, build: impl FnOnce(Self) -> Self) {
        *self = build(std::mem::take(self));
        cx.request_layout();
        cx.invalidate();
    }
}
