//! `<CheckBox>`, `<RadioButton>`, `<RadioGroup>`, `<Switch>`, `<ToggleButton>` and
//! `<CheckedTextView>`.

use viewroot_core::{Build, Element, UpdateCx};
use viewroot_display_list::Axis;
use viewroot_style::{Dimension, Gravity, dp, sp};
use viewroot_widgets::{
    CheckBox, CompoundButton, Dot, Mark, RadioGroup, Slider, TextWidget, Tick, ToggleButton,
};

use super::{Tag, linear, text};
use crate::resources::{Attributes, WarningKind};

/// The side of the framework's and Material's drawables for a check box and a radio button.
const ANDROID_MARK: Dimension = Dimension::Dp(32.0);

pub(super) fn check_box() -> Tag {
    Tag::new(|cx| with_button(cx, Tick::in_square(ANDROID_MARK))).default_style("checkboxStyle")
}

pub(super) fn radio_button() -> Tag {
    Tag::new(|cx| with_button(cx, Dot::in_square(ANDROID_MARK))).default_style("radioButtonStyle")
}

/// `android_mark` is for when a theme of Android's styles it.
fn with_button<M: Mark>(attributes: &Attributes, android_mark: M) -> Element<CompoundButton<M>> {
    let mut button = CompoundButton::<M>::new(text::text(attributes));
    if text::is_styled(attributes) {
        button = button.mark(android_mark);
    }
    if attributes.has("button") {
        let compat = attributes.drawable("app:buttonCompat");
        button = button.mark_drawable(compat.or_else(|| attributes.drawable("button")));
    }
    if let Some(tint) = attributes.color("buttonTint") {
        button = button.mark_tint(tint);
    }
    button =
        button.center_if_no_text(attributes.boolean("app:centerIfNoTextEnabled") == Some(true));
    attributes.ignore(&["app:useMaterialThemeColors"]);
    finish(attributes, button)
}

/// Android's classes of switch. All but `MaterialSwitch` are slim.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum SwitchClass {
    Framework,
    Compat,
    Material2,
    Material3,
}

impl SwitchClass {
    /// What shows of the class's track drawable, inside its insets.
    fn slim_track_width(self) -> Dimension {
        if self == Self::Framework { dp(22) } else { dp(28) }
    }

    fn default_style(self) -> &'static str {
        match self {
            Self::Framework => "switchStyle",
            Self::Compat | Self::Material2 => "app:switchStyle",
            Self::Material3 => "materialSwitchStyle",
        }
    }
}

pub(super) fn switch(class: SwitchClass) -> Tag {
    Tag::new(move |cx| {
        let slider = match cx.drawable("thumb") {
            Some(handle) => {
                let min_width = cx.dimension("switchMinWidth").unwrap_or_default();
                Slider::drawn(handle, cx.drawable("track"), min_width)
            }
            None if class == SwitchClass::Material3 => Slider::tight(),
            None if text::is_styled(cx) => Slider::slim().track_width(class.slim_track_width()),
            None => Slider::default(),
        };
        let is_themed = class == SwitchClass::Material2
            && cx.boolean("app:useMaterialThemeColors") == Some(true);
        // The built-in styles have the colours of the drawables that Android's styles name.
        let [thumb, track] = match (cx.has("thumb"), is_themed) {
            (_, true) => {
                ["app:materialThumbColor", "app:materialTrackColor"].map(|name| cx.color(name))
            }
            (false, false) => ["app:thumbColor", "app:trackColor"].map(|name| cx.color(name)),
            (true, false) => [None, None],
        };
        let slider = slider
            .handle_tint(cx.color("thumbTint").or(thumb))
            .track_tint(cx.color("trackTint").or(track));
        if cx.boolean("showText") == Some(true) {
            cx.warn("showText", WarningKind::Approximated, "a switch's handle shows no text");
        }
        cx.ignore(&[
            "textOn",
            "textOff",
            "switchTextAppearance",
            "app:switchTextAppearance",
            "app:useMaterialThemeColors",
        ]);
        let gap = cx.dimension("switchPadding").unwrap_or_default();
        finish(cx, CompoundButton::new(text::text(cx)).mark(slider).mark_gap(gap))
    })
    .default_style(class.default_style())
}

/// A row of a list, which is checked by the list and not by a click of its own.
pub(super) fn checked_text_view() -> Tag {
    Tag::new(|cx| {
        let mut row = CheckBox::new(text::text(cx))
            .mark_drawable(cx.drawable("checkMark"))
            .mark_at_end(true)
            .text_size(sp(14))
            .gravity(Gravity::TOP | Gravity::START);
        if let Some(tint) = cx.color("checkMarkTint") {
            row = row.mark_tint(tint);
        }
        finish(cx, row).with(|cx: &mut UpdateCx| {
            cx.set_clickable(false);
            cx.set_focusable(false);
        })
    })
    .default_style("textViewStyle")
}

fn finish<M: Mark>(
    attributes: &Attributes,
    button: CompoundButton<M>,
) -> Element<CompoundButton<M>> {
    text::finish(attributes, button.checked(attributes.boolean("checked").unwrap_or(false)))
}

pub(super) fn toggle_button() -> Tag {
    Tag::new(|cx| {
        let [on, off] = [("textOn", "ON"), ("textOff", "OFF")]
            .map(|(name, default)| text::styled(cx, name).unwrap_or(default.into()));
        // As on Android, those two replace it.
        cx.ignore(&["text"]);
        text::finish(cx, ToggleButton::new(on, off).checked(cx.boolean("checked").unwrap_or(false)))
    })
    .default_style("buttonStyleToggle")
}

pub(super) fn radio_group() -> Tag {
    Tag::new(|cx| RadioGroup::new(linear::read(cx, Axis::Vertical))).sizes_optional().finish(
        |cx, group| {
            let button = cx.id("checkedButton").and_then(|name| cx.ui.find_in(group, &name));
            if let (Some(group), Some(_)) = (cx.ui.downcast::<RadioGroup>(group), button) {
                cx.ui.update(group, |group, cx| group.check(cx, button));
            }
        },
    )
}
