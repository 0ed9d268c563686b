//! How a `TextInputLayout` looks, and what the theme gives for whatever that leaves out.

use viewroot_core::ViewState;
use viewroot_style::{ColorRole, Dimension, DrawableState, Edges, StateColor, dp};

use crate::{
    material::parts::{TextAppearance, is_material2, when},
    text::dimmed_when_disabled,
};

/// The box that a [`TextInputLayout`](super::TextInputLayout) draws around its field.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum BoxBackgroundMode {
    /// A border all round, which the label floats on.
    #[default]
    Outline,
    /// A tinted box with a line along its bottom, and the label inside.
    Filled,
    /// No box: just a line under the text, and the label above.
    None,
}

/// The look of a [`TextInputLayout`](super::TextInputLayout). What is `None` follows the theme.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TextInputStyle {
    /// The kind of box.
    pub box_mode: BoxBackgroundMode,
    /// The colour inside the box.
    pub box_color: Option<StateColor>,
    /// The box's corners, clockwise from the top one at the start.
    pub corner_radii: [Option<Dimension>; 4],
    /// The colour of the border or line. One that has no states is used only with focus.
    pub stroke_color: Option<StateColor>,
    /// The colour of the border or line while there is an error.
    pub stroke_error_color: Option<StateColor>,
    /// How thick the border or line is: 1 dp by default.
    pub stroke_width: Dimension,
    /// How thick it is with focus: 2 dp by default.
    pub stroke_width_focused: Dimension,
    /// How far below the top of a filled box the label floats.
    pub collapsed_padding_top: Option<Dimension>,
    /// The colour of the label.
    pub hint_color: Option<StateColor>,
    /// The label's font while it floats, and its colour while the field has focus.
    pub floating_hint: TextAppearance,
    /// Whether there is a label. Without one, the field shows a hint of its own.
    pub hint_enabled: bool,
    /// Whether the label comes down into a field that is empty and has no focus.
    pub expanded_hint_enabled: bool,
    /// Whether the label moves smoothly.
    pub hint_animation_enabled: bool,
    /// The helper text.
    pub helper: TextAppearance,
    /// The error, whose colour the label then takes.
    pub error: TextAppearance,
    /// The counter.
    pub counter: TextAppearance,
    /// The counter, when the text is too long.
    pub counter_overflow: TextAppearance,
    /// The placeholder.
    pub placeholder: TextAppearance,
    /// The prefix.
    pub prefix: TextAppearance,
    /// The suffix.
    pub suffix: TextAppearance,
    /// The colour of the start icon. A transparent one leaves the icon its own colours.
    pub start_icon_tint: Option<StateColor>,
    /// The colour of the end icon. A transparent one leaves the icon its own colours.
    pub end_icon_tint: Option<StateColor>,
    /// Whether an error puts its own icon in the place of the end icon.
    pub error_icon_enabled: bool,
    /// The colour of the caret.
    pub cursor_color: Option<StateColor>,
    /// Whether the field loses its own background, and gets padding that suits the box. A field
    /// that keeps a background gets no box.
    pub restyles_field: bool,
}

impl Default for TextInputStyle {
    fn default() -> Self {
        Self {
            box_mode: BoxBackgroundMode::default(),
            box_color: None,
            corner_radii: [None; 4],
            stroke_color: None,
            stroke_error_color: None,
            stroke_width: dp(1),
            stroke_width_focused: dp(2),
            collapsed_padding_top: None,
            hint_color: None,
            floating_hint: TextAppearance::default(),
            hint_enabled: true,
            expanded_hint_enabled: true,
            hint_animation_enabled: true,
            helper: TextAppearance::default(),
            error: TextAppearance::default(),
            counter: TextAppearance::default(),
            counter_overflow: TextAppearance::default(),
            placeholder: TextAppearance::default(),
            prefix: TextAppearance::default(),
            suffix: TextAppearance::default(),
            start_icon_tint: None,
            end_icon_tint: None,
            error_icon_enabled: true,
            cursor_color: None,
            restyles_field: true,
        }
    }
}

impl TextInputStyle {
    /// The padding of a field that the layout has restyled.
    pub(super) fn field_padding(&self, view: &ViewState) -> Edges {
        let scale = view.context().configuration.font_scale;
        let (side, top, bottom) = match self.box_mode {
            BoxBackgroundMode::Outline => (16, 17, 17),
            BoxBackgroundMode::Filled if scale >= 2.0 => (16, 32, 8),
            BoxBackgroundMode::Filled if scale >= 1.3 => (16, 23, 12),
            BoxBackgroundMode::Filled => (16, 24, 10),
            BoxBackgroundMode::None => (4, 10, 11),
        };
        Edges::symmetric(dp(side), dp(0)).top(dp(top)).bottom(dp(bottom))
    }

    /// How far below the top of a filled box the label floats.
    pub(super) fn label_inset(&self, view: &ViewState) -> i32 {
        let scale = view.context().configuration.font_scale;
        let default = match scale {
            2.0.. => 8,
            1.3.. => 4,
            _ => 10,
        };
        view.px(self.collapsed_padding_top.unwrap_or(dp(default)))
    }

    /// The box's corners, clockwise from the top left.
    pub(super) fn corners(&self, view: &ViewState) -> [Dimension; 4] {
        let bottom = dp(if self.box_mode == BoxBackgroundMode::Outline { 4 } else { 0 });
        let [top_start, top_end, bottom_end, bottom_start] = self.corner_radii;
        let direction = view.layout_direction();
        let (top_left, top_right) = direction.to_left_right(top_start, top_end);
        let (bottom_left, bottom_right) = direction.to_left_right(bottom_start, bottom_end);
        [
            top_left.unwrap_or(dp(4)),
            top_right.unwrap_or(dp(4)),
            bottom_right.unwrap_or(bottom),
            bottom_left.unwrap_or(bottom),
        ]
    }

    pub(super) fn fill(&self, view: &ViewState) -> Option<StateColor> {
        if self.box_color.is_some() || self.box_mode != BoxBackgroundMode::Filled {
            return self.box_color.clone();
        }
        let ink = |opacity| ColorRole::OnSurface.faded(opacity);
        let enabled = if is_material2(view) {
            when(DrawableState::HOVERED, ink(0.16), ink(0.12))
        } else {
            ColorRole::SurfaceContainerHighest.into()
        };
        Some(enabled.or_disabled(ink(0.04)))
    }

    /// The colour of the border or line, when there is no error.
    pub(super) fn stroke(&self, view: &ViewState) -> StateColor {
        let focused = match &self.stroke_color {
            Some(color) if color.is_stateful() => return color.clone(),
            Some(color) => color.clone(),
            None => ColorRole::Primary.into(),
        };
        let ink = |opacity| ColorRole::OnSurface.faded(opacity);
        let is_outline = self.box_mode == BoxBackgroundMode::Outline;
        let (resting, hovered) = match (is_material2(view), is_outline) {
            (true, true) => (ink(0.38), ink(0.87)),
            (true, false) => (ink(0.42), ink(0.46)),
            (false, _) => (ColorRole::Outline.into(), ink(1.0)),
        };
        let unfocused = when(DrawableState::HOVERED, hovered, resting);
        let disabled = ink(if is_outline { 0.12 } else { 0.38 });
        when(DrawableState::FOCUSED, focused, unfocused).or_disabled(disabled)
    }

    pub(super) fn error_color(&self) -> StateColor {
        dimmed_when_disabled(self.error.color_or(ColorRole::Error))
    }
}

/// The colour of the label, the icons and all text but the field's own.
pub(super) fn quiet_color(view: &ViewState) -> StateColor {
    if is_material2(view) {
        dimmed_when_disabled(ColorRole::OnSurface.faded(0.6))
    } else {
        dimmed_when_disabled(ColorRole::OnSurfaceVariant)
    }
}
