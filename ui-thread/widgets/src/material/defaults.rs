//! What a widget's look gives its view and its text, and how one look gives way to another.
//!
//! # Invariant
//! A change of look replaces only what still has the old look's value, so whatever the program has
//! set stays.

use viewroot_core::{StateAnimation, StateListAnimator, UpdateCx};
use viewroot_display_list::AnimatedProperty;
use viewroot_style::{ColorRole, Dimension, DrawableState, Edges, StateColor, StateMatch, dp};

use crate::TextWidget;

#[derive(Clone, Debug, Default)]
pub(super) struct ViewDefaults {
    pub padding: Edges,
    pub min_width: Dimension,
    pub min_height: Dimension,
    pub elevation: Dimension,
    /// Never sets the elevation, so that the program's own holds.
    pub animator: Option<StateListAnimator>,
}

impl ViewDefaults {
    /// Puts these in place of `old`. A new view has the [`Default`] ones.
    pub(super) fn replace(&self, old: &Self, cx: &mut UpdateCx) {
        if cx.asked_padding() == old.padding {
            cx.set_padding(self.padding.clone());
        }
        if cx.minimum_size().width == cx.px(old.min_width) {
            cx.set_min_width(self.min_width);
        }
        if cx.minimum_size().height == cx.px(old.min_height) {
            cx.set_min_height(self.min_height);
        }
        if cx.properties().elevation == cx.context().px_exact(old.elevation) {
            cx.set_elevation(self.elevation);
        }
        if self.animator != old.animator {
            cx.set_translation_z(0.0);
            cx.set_state_list_animator(self.animator.clone());
        }
    }

    /// Rests the view at `elevation`, raises it further under the mouse and when pressed, and lays
    /// it flat when disabled. All are in dp.
    pub(super) fn raised(self, elevation: i32, hovered: i32, pressed: i32) -> Self {
        let lift = |z| StateAnimation::default().length(AnimatedProperty::TranslationZ, dp(z));
        let animator = StateListAnimator::new([
            (StateMatch::off(DrawableState::ENABLED), lift(-elevation)),
            (StateMatch::on(DrawableState::PRESSED), lift(pressed)),
            (StateMatch::on(DrawableState::HOVERED), lift(hovered)),
            (StateMatch::default(), lift(0)),
        ]);
        Self { elevation: dp(elevation), animator: Some(animator), ..self }
    }
}

#[derive(Clone, Debug)]
pub(super) struct TextDefaults {
    /// Of the icon too.
    pub color: StateColor,
    pub all_caps: bool,
    pub letter_spacing: f32,
    pub weight: u16,
}

impl TextDefaults {
    /// Puts these in place of `old`.
    pub(super) fn replace(&self, old: &Self, widget: &mut impl TextWidget, cx: &mut UpdateCx) {
        if *widget.label().own_color() == old.color {
            widget.set_text_color(cx, self.color.clone());
        }
        let tint = widget.label().compound_drawables().and_then(|icons| icons.tint.as_ref());
        if tint == Some(&old.color) && self.color != old.color {
            widget.set_drawables(cx, |icons| icons.tint = Some(self.color.clone()));
        }
        widget.set_text_style(cx, |style| {
            if style.all_caps == old.all_caps {
                style.all_caps = self.all_caps;
            }
            if style.letter_spacing == old.letter_spacing {
                style.letter_spacing = self.letter_spacing;
            }
            if style.typeface == style.typeface.clone().with_weight(old.weight) {
                style.typeface = style.typeface.clone().with_weight(self.weight);
            }
        });
    }
}

/// `color`, or Material's colour for a disabled fill or border.
pub(super) fn faint_when_disabled(color: impl Into<StateColor>) -> StateColor {
    color.into().or_disabled(ColorRole::OnSurface.faded(0.12))
}

/// A colour for a widget that is checked, for one that could be, and for any other.
pub(super) fn by_check(
    checked: impl Into<StateColor>,
    unchecked: impl Into<StateColor>,
    plain: impl Into<StateColor>,
) -> StateColor {
    StateColor::by_state([
        (StateMatch::on(DrawableState::CHECKED), checked.into()),
        (StateMatch::on(DrawableState::CHECKABLE), unchecked.into()),
        (StateMatch::default(), plain.into()),
    ])
}

/// A colour for a widget that is checked, and one for any other.
pub(super) fn when_checked(
    checked: impl Into<StateColor>,
    otherwise: impl Into<StateColor>,
) -> StateColor {
    let otherwise = otherwise.into();
    by_check(checked, otherwise.clone(), otherwise)
}
