//! How a `TabLayout` looks, and what the theme gives for whatever that leaves out.

use std::time::Duration;

use viewroot_core::ViewState;
use viewroot_style::{
    ColorRole, Dimension, DrawableState, Edges, StateColor, dp, drawable::Drawable,
};
use viewroot_text::TextStyle;

use crate::{
    material::parts::{font, is_material2, when},
    text::dimmed_when_disabled,
};

/// The look of a [`TabLayout`](super::TabLayout). What is `None` follows the theme.
///
/// The current tab is in the state `SELECTED`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TabStyle {
    /// The font of the tabs.
    pub font: Option<TextStyle>,
    /// The font of the current tab.
    pub selected_font: Option<TextStyle>,
    /// The colour of the tabs' text.
    pub text_color: Option<StateColor>,
    /// The colour of the tabs' icons.
    pub icon_tint: Option<StateColor>,
    /// Whether icons are tinted at all, or keep their own colours.
    pub tints_icons: bool,
    /// Whether an icon is beside its text, and not above it.
    pub inline_label: bool,
    /// The colour of a press.
    pub ripple_color: Option<StateColor>,
    /// What is drawn behind each tab.
    pub background: Option<Drawable>,
    /// The space inside each tab: 12 dp at each end by default.
    pub padding: Edges,
    /// The least width of a tab. By default that is 72 dp, if the tabs can scroll.
    pub min_width: Option<Dimension>,
    /// The most width of a tab, unless it shares out the whole row: 264 dp by default.
    pub max_width: Dimension,
    /// How far from the start the text of the first tab is, if the tabs can scroll.
    pub content_start: Dimension,
    /// The shape that marks the current tab, in place of a line.
    pub indicator: Option<Drawable>,
    /// The colour of the indicator. A transparent one leaves a shape its own colours.
    pub indicator_color: Option<StateColor>,
    /// The height of the indicator.
    pub indicator_height: Option<Dimension>,
    /// Whether the indicator is as wide as its tab, or only as that tab's content.
    pub indicator_full_width: Option<bool>,
    /// Where the indicator is, up and down.
    pub indicator_gravity: IndicatorGravity,
    /// Whether the indicator stretches on its way, as it does in Material 3.
    pub indicator_is_elastic: Option<bool>,
    /// How long the indicator takes to reach another tab.
    pub indicator_duration: Option<Duration>,
}

/// Where the indicator of a [`TabLayout`](super::TabLayout) is, up and down.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum IndicatorGravity {
    /// Along the bottom.
    #[default]
    Bottom,
    /// In the middle, behind the tab.
    Center,
    /// Along the top.
    Top,
    /// From top to bottom, behind the tab.
    Stretch,
}

impl Default for TabStyle {
    fn default() -> Self {
        Self {
            font: None,
            selected_font: None,
            text_color: None,
            icon_tint: None,
            tints_icons: true,
            inline_label: false,
            ripple_color: None,
            background: None,
            padding: Edges::new().start(dp(12)).end(dp(12)),
            min_width: None,
            max_width: dp(264),
            content_start: dp(0),
            indicator: None,
            indicator_color: None,
            indicator_height: None,
            indicator_full_width: None,
            indicator_gravity: IndicatorGravity::default(),
            indicator_is_elastic: None,
            indicator_duration: None,
        }
    }
}

impl TabStyle {
    pub(super) fn font_in(&self, view: &ViewState) -> TextStyle {
        if let Some(given) = &self.font {
            return given.clone();
        }
        let mut default = font(14, 500, if is_material2(view) { 0.089 } else { 0.007 });
        default.all_caps = is_material2(view);
        default
    }

    pub(super) fn duration_in(&self, view: &ViewState) -> Duration {
        let default = if is_material2(view) { 250 } else { 500 };
        self.indicator_duration.unwrap_or(Duration::from_millis(default))
    }

    pub(super) fn is_full_width(&self, view: &ViewState) -> bool {
        self.indicator_full_width.unwrap_or(is_material2(view))
    }
}

/// The colour of text and icons.
pub(super) fn ink(view: &ViewState) -> StateColor {
    let resting = if is_material2(view) {
        ColorRole::OnSurface.faded(0.6)
    } else {
        ColorRole::OnSurfaceVariant.into()
    };
    dimmed_when_disabled(when(DrawableState::SELECTED, ColorRole::Primary, resting))
}
