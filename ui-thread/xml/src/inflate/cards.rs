//! `<CardView>`, `<MaterialCardView>`, `<ShapeableImageView>` and `<MaterialDivider>`.

use viewroot_core::ViewId;
use viewroot_display_list::Color;
use viewroot_style::{Context, Edges, Gravity, StateColor};
use viewroot_widgets::{
    CardOverlay, CardView, ImageView, MaterialDivider, MaterialWidget, ShapeableImageView,
};

use super::{InflateCx, Tag, image, material, params::sides};
use crate::resources::Attributes;

const ICON_GRAVITIES: [(&str, Gravity); 4] = [
    ("top_start", Gravity::TOP.union(Gravity::START)),
    ("top_end", Gravity::TOP.union(Gravity::END)),
    ("bottom_start", Gravity::BOTTOM.union(Gravity::START)),
    ("bottom_end", Gravity::BOTTOM.union(Gravity::END)),
];

pub(super) fn card(default_style: &'static str) -> Tag {
    let make = |cx: &mut InflateCx| {
        // A frame has no such attribute, though people often write it.
        cx.ignore(&["gravity"]);
        CardView::new()
            .container_style(|container| {
                material::read_container(cx, Some("app:cardCornerRadius"), container);
                material::read_stroke(cx, "app:stroke", container);
                container.color = Some(fill(cx));
            })
            .overlay(|overlay| read_overlay(cx, overlay))
            .prevent_corner_overlap(cx.boolean("app:cardPreventCornerOverlap").unwrap_or(true))
            .checkable(cx.boolean("checkable").unwrap_or(false))
    };
    // A card's own attributes replace the padding and the elevation that every view has.
    let finish = |cx: &mut InflateCx, card: ViewId| {
        let padding = sides(cx, "app:contentPadding", Edges::new());
        let elevation = cx.dimension("app:cardElevation").unwrap_or_default();
        let most = cx.dimension("app:cardMaxElevation").unwrap_or_default();
        let is_compat = cx.boolean("app:cardUseCompatPadding") == Some(true);
        let Some(card) = cx.ui.downcast::<CardView>(card) else { return };
        cx.ui.update(card, |card, cx| {
            let is_higher = cx.context().px_exact(elevation) > cx.context().px_exact(most);
            cx.set_elevation(elevation);
            card.set_content_padding(cx, padding);
            card.set_compat_padding(
                cx,
                is_compat.then_some(if is_higher { elevation } else { most }),
            );
        });
    };
    Tag::new(make).default_style(default_style).finish(finish)
}

fn fill(attributes: &Attributes) -> StateColor {
    // A card has only the framework's tint.
    let tint = attributes.color("backgroundTint").filter(|_| !attributes.has("app:backgroundTint"));
    let own = attributes.color("app:cardBackgroundColor");
    let overlaid = with_elevation_overlay(attributes).map(StateColor::from);
    tint.or(overlaid).or(own).unwrap_or(Color::TRANSPARENT.into())
}

/// Material tints a card that has the colour of the theme's surface, the more the higher it is.
fn with_elevation_overlay(attributes: &Attributes) -> Option<Color> {
    let surface = attributes.fixed_color("app:overlaidSurface")?;
    let context = Context::new(attributes.configuration().clone());
    let elevation = context.px_exact(attributes.dimension("app:cardElevation")?)
        / context.configuration.density;
    let applies = attributes.boolean("app:overlayEnabled")?
        && elevation > 0.0
        && attributes.fixed_color("app:cardBackgroundColor")? == surface;
    let share = ((4.5 * elevation.ln_1p() + 2.0) / 100.0).min(1.0);
    applies.then_some(surface.mix(attributes.fixed_color("app:overlayColor")?, share))
}

fn read_overlay(attributes: &Attributes, overlay: &mut CardOverlay) {
    let color = attributes.color("app:cardForegroundColor");
    overlay.color = color.unwrap_or(Color::TRANSPARENT.into());
    let own_icon = attributes.drawable("app:checkedIcon");
    if attributes.has("app:checkedIcon") {
        overlay.checked_icon = own_icon;
    }
    overlay.checked_icon_tint = attributes.color("app:checkedIconTint");
    if let Some(size) = attributes.dimension("app:checkedIconSize") {
        overlay.checked_icon_size = size;
    }
    if let Some(margin) = attributes.dimension("app:checkedIconMargin") {
        overlay.checked_icon_margin = margin;
    }
    if let Some(gravity) = attributes.choice("app:checkedIconGravity", &ICON_GRAVITIES) {
        overlay.checked_icon_gravity = gravity;
    }
}

pub(super) fn shapeable_image() -> Tag {
    Tag::new(|cx| {
        ShapeableImageView::new(image::read(cx, ImageView::default()))
            .content_padding(sides(cx, "app:contentPadding", Edges::new()))
            .container_style(|container| {
                material::read_container(cx, None, container);
                container.stroke_width = cx.dimension("app:strokeWidth");
                container.stroke_color = cx.color("app:strokeColor");
            })
    })
}

pub(super) fn divider() -> Tag {
    Tag::new(|cx| {
        let inset = |name| cx.dimension(name).unwrap_or_default();
        let mut divider = MaterialDivider::new()
            .insets(inset("app:dividerInsetStart"), inset("app:dividerInsetEnd"));
        if let Some(color) = cx.color("app:dividerColor") {
            divider = divider.color(color);
        }
        if let Some(thickness) = cx.dimension("app:dividerThickness") {
            divider = divider.thickness(thickness);
        }
        divider
    })
    .default_style("materialDividerStyle")
}
