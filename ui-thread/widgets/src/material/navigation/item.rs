//! What the items of bars, rails and drawers have in common.

use std::fmt;

use rustc_hash::FxHashMap;
use viewroot_core::{IntoView, UpdateCx, ViewId, ViewRoot, ViewState};
use viewroot_style::{ColorRole, Dimension, DrawableState, StateColor, dp, drawable::Drawable};
use viewroot_text::TextStyle;

use crate::{
    material::parts::{Badge, Title, bolder, is_material2, one_line, when},
    popups::MenuItem,
    text::dimmed_when_disabled,
};

/// The look of each destination of a bar, a rail or a drawer. What is `None` follows the theme.
///
/// The current destination is in the states `CHECKED` and `SELECTED`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct NavigationItemStyle {
    /// The colour of the icons.
    pub icon_tint: Option<StateColor>,
    /// Whether icons are tinted at all, or keep their own colours.
    pub tints_icons: bool,
    /// The side of an icon: 24 dp by default.
    pub icon_size: Dimension,
    /// The colour of the titles.
    pub text_color: Option<StateColor>,
    /// The font of the titles.
    pub font: Option<TextStyle>,
    /// The font of the current destination's title.
    pub active_font: Option<TextStyle>,
    /// Whether that title is made bold.
    pub active_bold: bool,
    /// The colour of the shape that marks the current destination.
    pub indicator_color: Option<StateColor>,
    /// The colour of a press.
    pub ripple_color: Option<StateColor>,
    /// What is drawn behind each destination.
    pub background: Option<Drawable>,
}

impl Default for NavigationItemStyle {
    fn default() -> Self {
        Self {
            icon_tint: None,
            tints_icons: true,
            icon_size: dp(24),
            text_color: None,
            font: None,
            active_font: None,
            active_bold: true,
            indicator_color: None,
            ripple_color: None,
            background: None,
        }
    }
}

impl NavigationItemStyle {
    pub(super) fn title(&self, text: &str, default: TextStyle, has_font_padding: bool) -> Title {
        let mut inactive = self.font.clone().unwrap_or(default);
        let mut active = self.active_font.clone().unwrap_or(inactive.clone());
        if self.active_bold {
            active = bolder(active);
        }
        inactive.include_font_padding = has_font_padding;
        active.include_font_padding = has_font_padding;
        Title::new(text, one_line(inactive), one_line(active))
    }

    pub(super) fn tint(&self, view: &ViewState) -> Option<StateColor> {
        let default = || ink(view, ColorRole::OnSecondaryContainer);
        self.tints_icons.then(|| self.icon_tint.clone().unwrap_or_else(default))
    }

    pub(super) fn ripple(&self) -> StateColor {
        self.ripple_color.clone().unwrap_or(ColorRole::OnSurface.faded(0.12))
    }
}

/// The colour of icons and titles. `active` is Material 3's for the current destination.
pub(super) fn ink(view: &ViewState, active: ColorRole) -> StateColor {
    dimmed_when_disabled(if is_material2(view) {
        when(DrawableState::CHECKED, ColorRole::Primary, ColorRole::OnSurface.faded(0.6))
    } else {
        when(DrawableState::CHECKED, active, ColorRole::OnSurfaceVariant)
    })
}

/// The badges of a menu's items, by their ids.
#[derive(Debug, Default)]
pub(super) struct Badges(FxHashMap<String, Badge>);

impl Badges {
    pub(super) fn get(&self, id: &str) -> Option<&Badge> {
        self.0.get(id)
    }

    /// Returns whether that changed anything.
    pub(super) fn set(&mut self, id: &str, badge: Option<Badge>) -> bool {
        let old = match badge {
            Some(badge) => self.0.insert(id.to_owned(), badge),
            None => self.0.remove(id),
        };
        old.as_ref() != self.get(id)
    }
}

/// A view that a builder was given, and that is made once there is a window.
pub(super) struct PendingView(Box<dyn FnOnce(&mut ViewRoot) -> ViewId>);

impl PendingView {
    pub(super) fn new(view: impl IntoView + 'static) -> Self {
        Self(Box::new(|ui| view.into_view(ui).into()))
    }

    pub(super) fn create(self, ui: &mut ViewRoot) -> ViewId {
        (self.0)(ui)
    }
}

impl fmt::Debug for PendingView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("PendingView")
    }
}

/// Gives an item's view its name, and says whether it responds.
pub(super) fn identify(cx: &mut UpdateCx, item: &MenuItem, is_parent_enabled: bool) {
    if cx.name().unwrap_or_default() != item.id {
        cx.set_name(&item.id);
    }
    cx.set_enabled(item.enabled && is_parent_enabled);
}

/// What a screen reader calls an item.
pub(super) fn spoken_name(item: &MenuItem) -> String {
    item.content_description.clone().unwrap_or_else(|| item.title.clone())
}

pub(super) fn set_current(cx: &mut UpdateCx, is_current: bool) {
    cx.set_checked_state(is_current);
    cx.set_selected(is_current);
}

pub(super) fn is_current(view: &ViewState) -> bool {
    view.drawable_state().contains(DrawableState::CHECKED)
}
