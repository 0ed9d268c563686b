//! `<Button>`, `<MaterialButton>`, their toggle group, and the floating buttons.

use viewroot_core::{StateAnimation, StateListAnimator, ViewId};
use viewroot_display_list::{AnimatedProperty, Axis, Color};
use viewroot_style::{Design, DrawableState, Edges, StateMatch, dp};
use viewroot_text::Typeface;
use viewroot_widgets::{
    Button, ExtendedFloatingActionButton, FabSize, FloatingActionButton, IconGravity, ImageView,
    MaterialButtonToggleGroup, MaterialWidget, TextWidget,
};

use super::{InflateCx, Tag, image, linear, material, text};
use crate::resources::Attributes;

const ICON_GRAVITIES: [(&str, IconGravity); 6] = [
    ("start", IconGravity::Start),
    ("textStart", IconGravity::TextStart),
    ("end", IconGravity::End),
    ("textEnd", IconGravity::TextEnd),
    ("top", IconGravity::Top),
    ("textTop", IconGravity::TextTop),
];

/// What only `MaterialButton` reads. Android passes over them on any other button.
const MATERIAL_ONLY: [&str; 12] = [
    "app:icon",
    "app:iconTint",
    "app:iconSize",
    "app:iconPadding",
    "app:iconGravity",
    "app:cornerRadius",
    "app:strokeWidth",
    "app:strokeColor",
    "insetLeft",
    "insetTop",
    "insetRight",
    "insetBottom",
];

pub(super) fn button(default_style: &'static str) -> Tag {
    Tag::new(|cx| text::finish(cx, read(cx, Button::new(text::text(cx)))))
        .default_style(default_style)
}

fn read(attributes: &InflateCx, mut button: Button) -> Button {
    let is_styled = text::is_styled(attributes);
    // An inflated button follows its window by way of the inflater, and so not by itself too.
    let mut design = attributes.ui.context().theme.design();
    if is_styled {
        button = button.typeface(Typeface::SANS_SERIF);
        design = Design::Material3;
    }
    button = button.container_style(|container| container.design = Some(design));
    if material::is_material_button(attributes) {
        button = read_material(attributes, button);
    } else if is_styled {
        attributes.ignore(&MATERIAL_ONLY);
        return button;
    }
    read_icon(attributes, button)
}

fn read_material(attributes: &Attributes, button: Button) -> Button {
    let insets: Edges = attributes.sides(["insetLeft", "insetTop", "insetRight", "insetBottom"]);
    let checked = attributes.boolean("checked").unwrap_or(false);
    button
        .container_style(|container| {
            material::read_container(attributes, Some("app:cornerRadius"), container);
            material::read_stroke(attributes, "app:stroke", container);
            // With no tint, Material's shape is left in the colour that a paint starts with.
            let tint = attributes.color("backgroundTint");
            container.color = Some(tint.unwrap_or(Color::BLACK.into()));
        })
        .insets(insets)
        .checked(checked)
        .checkable(attributes.boolean("checkable").unwrap_or(false))
}

fn read_icon(attributes: &Attributes, mut button: Button) -> Button {
    let size = attributes.dimension("app:iconSize").filter(|size| *size != dp(0));
    let padding = attributes.dimension("app:iconPadding");
    let tint = attributes.tint("app:iconTint");
    let gravity = attributes.choice("app:iconGravity", &ICON_GRAVITIES);
    button = button.icon_gravity(gravity.unwrap_or(IconGravity::Start));
    let Some(icon) = attributes.drawable("app:icon") else {
        // Material spaces a button's other drawables by this too.
        return button.drawables(|icons| icons.padding = padding.unwrap_or(icons.padding));
    };
    let is_tint_given = attributes.has("app:iconTint");
    let text_color = attributes.color("textColor");
    let blended = match &tint {
        Some((tint, mode)) if attributes.has("app:iconTintMode") => {
            Some(icon.with_tint_mode(tint.clone(), *mode))
        }
        _ => None,
    };
    let is_blended = blended.is_some();
    button.icon(blended.unwrap_or(icon)).drawables(|icons| {
        icons.tint = if is_tint_given {
            tint.filter(|_| !is_blended).map(|(tint, _)| tint)
        } else {
            text_color.or(icons.tint.take())
        };
        icons.size = size;
        icons.padding = padding.unwrap_or(icons.padding);
    })
}

pub(super) fn toggle_group() -> Tag {
    let make = |cx: &mut InflateCx| {
        MaterialButtonToggleGroup::new(linear::read(cx, Axis::Horizontal))
            .spacing(cx.dimension("spacing").unwrap_or_default())
            .single_selection(cx.boolean("app:singleSelection").unwrap_or(false))
            .selection_required(cx.boolean("app:selectionRequired").unwrap_or(false))
    };
    let finish = |cx: &mut InflateCx, group: ViewId| {
        if cx.boolean("enabled") == Some(false) {
            for button in cx.ui.edit(group).children() {
                cx.ui.edit(button).set_enabled(false);
            }
        }
        let button = cx.id("app:checkedButton").and_then(|name| cx.ui.find_in(group, &name));
        if let Some(button) = button
            && let Some(group) = cx.ui.downcast::<MaterialButtonToggleGroup>(group)
        {
            cx.ui.update(group, |group, cx| group.check(cx, button));
        }
    };
    Tag::new(make).default_style("materialButtonToggleGroupStyle").finish(finish)
}

pub(super) fn extended_floating_button() -> Tag {
    Tag::new(|cx| {
        cx.ignore(&["app:extendStrategy", "app:extendMotionSpec", "app:shrinkMotionSpec"]);
        let button = ExtendedFloatingActionButton::new(text::text(cx))
            .button(|button| read(cx, button))
            .collapsed_size(cx.dimension("app:collapsedSize").unwrap_or(dp(56)));
        text::finish(cx, button)
    })
    .default_style("extendedFloatingActionButtonStyle")
}

pub(super) fn floating_button() -> Tag {
    let make = |cx: &mut InflateCx| {
        // The border is a shade of the button's own colour, a hair wide.
        cx.ignore(&["app:borderWidth"]);
        let sizes = [("auto", dp(56)), ("normal", dp(56)), ("mini", dp(40))];
        let named = cx.choice("app:fabSize", &sizes);
        let custom = cx.dimension("app:fabCustomSize").filter(|size| *size != dp(0));
        let size = FabSize::Custom {
            container: custom.or(named).unwrap_or(dp(56)),
            icon: cx.dimension("app:maxImageSize").unwrap_or(dp(24)),
        };
        let image = image::read(cx, ImageView::default()).scale_type(Default::default());
        FloatingActionButton::with_image(image)
            .fab_size(size)
            .ensure_min_touch_target(cx.boolean("app:ensureMinTouchTargetSize").unwrap_or(false))
            .container_style(|container| {
                material::read_container(cx, None, container);
                container.color = cx.color("backgroundTint");
            })
    };
    let finish = |cx: &mut InflateCx, button: ViewId| {
        let animator = floating_animator(cx);
        let use_compat_padding = cx.boolean("app:useCompatPadding").unwrap_or(false);
        let has_own_animator = cx.has("stateListAnimator");
        let Some(button) = cx.ui.downcast::<FloatingActionButton>(button) else { return };
        cx.ui.update(button, |button, cx| {
            // This also takes back any padding, which Material ignores.
            button.set_use_compat_padding(cx, use_compat_padding);
            if !has_own_animator {
                cx.set_state_list_animator(Some(animator));
            }
        });
    };
    Tag::new(make).default_style("floatingActionButtonStyle").finish(finish)
}

fn floating_animator(attributes: &Attributes) -> StateListAnimator {
    let length = |name| attributes.dimension(name).unwrap_or_default();
    let at = |elevation, lift| {
        StateAnimation::default().elevation(elevation).length(AnimatedProperty::TranslationZ, lift)
    };
    let resting = length("app:elevation");
    let hovered = at(resting, length("app:hoveredFocusedTranslationZ"));
    StateListAnimator::new([
        (StateMatch::off(DrawableState::ENABLED), at(dp(0), dp(0))),
        (StateMatch::on(DrawableState::PRESSED), at(resting, length("app:pressedTranslationZ"))),
        (StateMatch::on(DrawableState::HOVERED), hovered.clone()),
        (StateMatch::on(DrawableState::FOCUSED), hovered),
        (StateMatch::default(), at(resting, dp(0))),
    ])
}
