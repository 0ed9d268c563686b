//! Material's shaped views: cards, chips, the floating action button, shaped images and dividers.

use viewroot_core::{Build, PlainView, ViewId, WRAP_CONTENT};
use viewroot_style::{ColorRole, Edges, dp, px};
use viewroot_widgets::{Button, FrameLayout, ImageView, TextWidget};

use super::{InflateCx, Tag, image, material, params::sides, text};
use crate::resources::WarningKind;

pub(super) fn card(default_style: &'static str) -> Tag {
    let finish = |cx: &mut InflateCx, card: ViewId| {
        cx.ignore(&[
            "gravity",
            "checkable",
            "app:cardPreventCornerOverlap",
            "app:cardMaxElevation",
        ]);
        if cx.boolean("app:cardUseCompatPadding") == Some(true) {
            cx.warn(
                "app:cardUseCompatPadding",
                WarningKind::Approximated,
                "no room is kept for the shadow",
            );
        }
        let elevation = cx.dimension("app:cardElevation");
        let padding = sides(cx, "app:contentPadding", Edges::new());
        let mut card = cx.ui.edit(card);
        card.set_elevation(elevation.unwrap_or_default());
        card.set_padding(padding);
        card.set_clip_to_outline(true);
    };
    Tag::new(|_| FrameLayout::new()).default_style(default_style).finish(finish)
}

/// A button with a chip's style, spacing and close icon.
pub(super) fn chip() -> Tag {
    text::button("chipStyle").finish(|cx, chip| {
        cx.ignore(&["checkable"]);
        let close = cx.drawable("app:closeIcon").or_else(|| cx.built_in_drawable("ic_close_small"));
        let close = close.filter(|_| cx.boolean("app:closeIconVisible") == Some(true));
        let checked = cx.boolean("checked").unwrap_or(false);
        let padding = [
            ["app:chipStartPadding", "app:textStartPadding"],
            ["app:chipEndPadding", "app:textEndPadding"],
        ]
        .map(|names| names.map(|name| cx.dimension(name)));
        let Some(chip) = cx.ui.downcast::<Button>(chip) else { return };
        cx.ui.update(chip, |chip, cx| {
            chip.set_drawables(cx, |icons| icons.end = close);
            cx.set_checked_state(checked);
            if padding.as_flattened().iter().any(Option::is_some) {
                let [start, end] = padding.map(|parts| {
                    px(parts.map(|part| cx.px(part.unwrap_or(dp(6)))).iter().sum::<i32>())
                });
                cx.set_padding(cx.asked_padding().start(start).end(end));
            }
        });
    })
}

pub(super) fn floating_action_button() -> Tag {
    let finish = |cx: &mut InflateCx, button: ViewId| {
        // The border is a shade of the button's own colour, a hair wide.
        cx.ignore(&["app:borderWidth"]);
        let named =
            cx.choice("app:fabSize", &[("auto", dp(56)), ("normal", dp(56)), ("mini", dp(40))]);
        let side = cx.dimension("app:fabCustomSize").or(named).unwrap_or(dp(56));
        let icon = cx.dimension("app:maxImageSize").unwrap_or(dp(24));
        let mut button = cx.ui.edit(button);
        let padding = button.px(side).saturating_sub(button.px(icon)).max(0) / 2;
        button.set_padding(px(padding));
        button.set_clickable(true);
        button.edit_layout_params(|params| {
            for length in [&mut params.width, &mut params.height] {
                if *length == WRAP_CONTENT {
                    *length = side.into();
                }
            }
        });
    };
    Tag::new(|cx| image::read(cx, ImageView::default()))
        .default_style("floatingActionButtonStyle")
        .finish(finish)
}

pub(super) fn shapeable_image() -> Tag {
    image::image_view().finish(|cx, image| {
        let shape = material::shape(cx).fill(ColorRole::SurfaceVariant.faded(0.0));
        let mut image = cx.ui.edit(image);
        if image.background().is_none() {
            image.set_background(shape);
        }
        image.set_clip_to_outline(true);
    })
}

pub(super) fn divider() -> Tag {
    Tag::new(|cx| {
        PlainView
            .background(cx.color("app:dividerColor").unwrap_or(ColorRole::OutlineVariant.into()))
    })
    .finish(|cx, divider| {
        let thickness = cx.dimension("app:dividerThickness").unwrap_or(dp(1));
        cx.ui.edit(divider).edit_layout_params(|params| {
            if params.height == WRAP_CONTENT {
                params.height = thickness.into();
            }
        });
    })
}
