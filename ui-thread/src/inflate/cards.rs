//! Material's shaped views: cards, the floating action button, shaped images and dividers.

use super::{InflateCx, Tag, image, material, params::sides};
use crate::{
    Build, ColorRole, Dimension, Edges, PlainView, ViewId, WRAP_CONTENT, dp,
    resources::WarningKind,
    widgets::{FrameLayout, ImageView},
};

pub(super) fn card(default_style: &'static str) -> Tag {
    let finish = |cx: &mut InflateCx, card: ViewId| {
        cx.ignore(&[
            "orientation",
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
        let (elevation, padding) =
            (cx.dimension("app:cardElevation"), sides(cx, "app:contentPadding", Edges::new()));
        let mut card = cx.ui.edit(card);
        card.set_elevation(elevation.unwrap_or_default());
        card.set_padding(padding);
        card.set_clip_to_outline(true);
    };
    Tag::new(|_| FrameLayout::new()).default_style(default_style).finish(finish)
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
        button.set_padding(Dimension::Px(padding as f32));
        button.set_clickable(true);
        button.edit_layout_params(|params| {
            for length in [&mut params.width, &mut params.height] {
                *length = if *length == WRAP_CONTENT { side.into() } else { *length };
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
            params.height =
                if params.height == WRAP_CONTENT { thickness.into() } else { params.height };
        });
    })
}
