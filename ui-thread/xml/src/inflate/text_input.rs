//! `<TextInputLayout>`.

use viewroot_display_list::Color;
use viewroot_style::StateColor;
use viewroot_widgets::{BoxBackgroundMode, EndIconMode, TextInputLayout, TextInputStyle};

use super::{Tag, looks};
use crate::resources::{Attributes, WarningKind};

const BOX_MODES: [(&str, BoxBackgroundMode); 3] = [
    ("none", BoxBackgroundMode::None),
    ("filled", BoxBackgroundMode::Filled),
    ("outline", BoxBackgroundMode::Outline),
];

const END_ICON_MODES: [(&str, EndIconMode); 5] = [
    ("none", EndIconMode::None),
    ("custom", EndIconMode::Custom),
    ("password_toggle", EndIconMode::PasswordToggle),
    ("clear_text", EndIconMode::ClearText),
    ("dropdown_menu", EndIconMode::DropdownMenu),
];

pub(super) fn text_input_layout() -> Tag {
    Tag::new(|cx| read(cx)).default_style("textInputStyle").finish(|cx, view| {
        if let Some(layout) = cx.ui.downcast::<TextInputLayout>(view) {
            cx.ui.update(layout, TextInputLayout::refresh);
        }
    })
}

fn read(attributes: &Attributes) -> TextInputLayout {
    let text = |name| attributes.text(name).map(|styled| styled.text).unwrap_or_default();
    let is_on = |name| attributes.boolean(name) == Some(true);
    let helper = text("app:helperText");
    let keeps_line = is_on("app:errorEnabled") | is_on("app:helperTextEnabled");
    let mut layout = TextInputLayout::new(text("hint"))
        .helper_text(helper)
        .error_enabled(keeps_line)
        .placeholder_text(text("app:placeholderText"))
        .prefix_text(text("app:prefixText"))
        .suffix_text(text("app:suffixText"))
        .style(|style| read_style(attributes, style));

    let max_length = attributes.integer("app:counterMaxLength").filter(|&most| most > 0);
    if is_on("app:counterEnabled") {
        layout = layout.counter(max_length.map(|most| most.unsigned_abs() as usize));
    }
    let description = text("app:startIconContentDescription");
    if let Some(icon) = attributes.drawable("app:startIconDrawable") {
        layout = layout.start_icon(icon, &description);
    }

    let has_toggle = is_on("app:passwordToggleEnabled");
    let by_toggle = if has_toggle { EndIconMode::PasswordToggle } else { EndIconMode::None };
    let mode = attributes.choice("app:endIconMode", &END_ICON_MODES).unwrap_or(by_toggle);
    let toggle = attributes.drawable("app:passwordToggleDrawable").filter(|_| has_toggle);
    let description = attributes
        .string("app:endIconContentDescription")
        .or(attributes.string("app:passwordToggleContentDescription"));
    if let Some(icon) = attributes.drawable("app:endIconDrawable").or(toggle) {
        layout = layout.end_icon(icon, &description.unwrap_or_default());
    }
    attributes.ignore(&[
        "app:errorContentDescription",
        "app:errorAccessibilityLiveRegion",
        "app:startIconCheckable",
        "app:endIconCheckable",
        "app:cursorErrorColor",
    ]);
    layout.end_icon_mode(mode)
}

fn read_style(attributes: &Attributes, style: &mut TextInputStyle) {
    read_box(attributes, style);
    let flag = |name, default| attributes.boolean(name).unwrap_or(default);
    style.hint_enabled = flag("app:hintEnabled", true);
    style.expanded_hint_enabled = flag("app:expandedHintEnabled", true);
    style.hint_animation_enabled = flag("app:hintAnimationEnabled", true);
    style.hint_color = attributes.color("textColorHint");
    style.floating_hint = looks::text_appearance(attributes, "hint");
    style.helper = looks::text_appearance(attributes, "helperText");
    style.error = looks::text_appearance(attributes, "error");
    style.counter = looks::text_appearance(attributes, "counter");
    style.counter_overflow = looks::text_appearance(attributes, "counterOverflow");
    style.placeholder = looks::text_appearance(attributes, "placeholder");
    style.prefix = looks::text_appearance(attributes, "prefix");
    style.suffix = looks::text_appearance(attributes, "suffix");
    style.cursor_color = attributes.color("app:cursorColor");

    style.start_icon_tint = icon_tint(attributes, "app:startIconTint");
    let toggle_tint = icon_tint(attributes, "app:passwordToggleTint");
    style.end_icon_tint = icon_tint(attributes, "app:endIconTint").or(toggle_tint);
    style.error_icon_enabled =
        flag("app:errorIconEnabled", true) && !attributes.is_null("app:errorIconDrawable");
    if style.error_icon_enabled && attributes.has("app:errorIconDrawable") {
        let message = "an error has the usual icon";
        attributes.warn("app:errorIconDrawable", WarningKind::Approximated, message);
    }
    // One of Android's styles gives the field the background and padding that it has there.
    let field_style = attributes.theme.attribute("editTextStyle");
    let field_style =
        field_style.and_then(|name| attributes.resolver.style(name, &attributes.theme));
    style.restyles_field = field_style.is_none_or(|items| items.is_empty());
}

fn read_box(attributes: &Attributes, style: &mut TextInputStyle) {
    style.box_mode = attributes.choice("app:boxBackgroundMode", &BOX_MODES).unwrap_or_default();
    style.box_color = attributes.color("app:boxBackgroundColor");
    style.stroke_color = attributes.color("app:boxStrokeColor");
    style.stroke_error_color = attributes.color("app:boxStrokeErrorColor");
    style.collapsed_padding_top = attributes.dimension("app:boxCollapsedPaddingTop");
    if let Some(width) = attributes.dimension("app:boxStrokeWidth") {
        style.stroke_width = width;
    }
    if let Some(width) = attributes.dimension("app:boxStrokeWidthFocused") {
        style.stroke_width_focused = width;
    }
    let corners = [
        ("TopStart", "TopLeft"),
        ("TopEnd", "TopRight"),
        ("BottomEnd", "BottomRight"),
        ("BottomStart", "BottomLeft"),
    ];
    style.corner_radii = corners.map(|(relative, absolute)| {
        let of_shape = looks::corner(attributes, "app:shapeAppearance", absolute);
        attributes.dimension(&format!("app:boxCornerRadius{relative}")).or(of_shape)
    });
}

/// `@null` leaves an icon its own colours.
fn icon_tint(attributes: &Attributes, name: &str) -> Option<StateColor> {
    if attributes.is_null(name) { Some(Color::TRANSPARENT.into()) } else { attributes.color(name) }
}
