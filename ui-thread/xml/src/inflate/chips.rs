//! `<Chip>` and `<ChipGroup>`.

use viewroot_core::ViewId;
use viewroot_display_list::Color;
use viewroot_style::{Gravity, dp};
use viewroot_text::Typeface;
use viewroot_widgets::{
    Chip, ChipGroup, ChipIcons, ChipSpacing, MaterialWidget, TextAlignment, TextWidget,
};

use super::{InflateCx, Tag, material, text};
use crate::resources::Attributes;

pub(super) fn chip() -> Tag {
    let make = |cx: &mut InflateCx| {
        let checkable = cx.boolean("checkable").unwrap_or(false);
        let chip = Chip::new(text::text(cx))
            .typeface(Typeface::SANS_SERIF)
            .checked(cx.boolean("checked") == Some(true) && checkable)
            .checkable(checkable)
            .spacing(spacing(cx))
            .icons(|icons| read_icons(cx, icons))
            .container_style(|container| {
                material::read_container(cx, Some("app:chipCornerRadius"), container);
                material::read_stroke(cx, "app:chipStroke", container);
                let fill = cx.color("app:chipBackgroundColor");
                container.color = Some(fill.unwrap_or(Color::TRANSPARENT.into()));
                container.surface_color = cx.color("app:chipSurfaceColor");
            });
        let alignment = if cx.has("textAlignment") { None } else { Some(TextAlignment::ViewStart) };
        text::read(cx, chip).single_line().text_box(|text_box| {
            // Material refuses any other gravity.
            text_box.gravity = Gravity::START | Gravity::CENTER_VERTICAL;
            text_box.alignment = alignment.unwrap_or(text_box.alignment);
        })
    };
    // Material works out a chip's side padding and least size from its own attributes.
    let finish = |cx: &mut InflateCx, chip: ViewId| {
        let mut chip = cx.ui.edit(chip);
        chip.set_padding(chip.asked_padding().start(dp(0)).end(dp(0)));
        chip.set_min_height(dp(0));
    };
    Tag::new(make).default_style("chipStyle").finish(finish)
}

fn spacing(attributes: &Attributes) -> ChipSpacing {
    let mut spacing = ChipSpacing::default();
    for (name, length) in [
        ("app:chipMinHeight", &mut spacing.min_height),
        ("app:chipMinTouchTargetSize", &mut spacing.min_touch_target),
        ("app:chipIconSize", &mut spacing.icon_size),
        ("app:closeIconSize", &mut spacing.close_icon_size),
        ("app:chipStartPadding", &mut spacing.chip_start),
        ("app:iconStartPadding", &mut spacing.icon_start),
        ("app:iconEndPadding", &mut spacing.icon_end),
        ("app:textStartPadding", &mut spacing.text_start),
        ("app:textEndPadding", &mut spacing.text_end),
        ("app:closeIconStartPadding", &mut spacing.close_icon_start),
        ("app:closeIconEndPadding", &mut spacing.close_icon_end),
        ("app:chipEndPadding", &mut spacing.chip_end),
    ] {
        *length = attributes.dimension(name).unwrap_or_default();
    }
    if attributes.boolean("app:ensureMinTouchTargetSize") != Some(true) {
        spacing.min_touch_target = dp(0);
    }
    spacing
}

fn read_icons(attributes: &Attributes, icons: &mut ChipIcons) {
    let visible = |name: &str| {
        // The older `…Enabled` is written on the element, and so wins over a style's `…Visible`.
        let is_enabled = attributes.boolean(&format!("{name}Enabled"));
        let is_visible = attributes.boolean(&format!("{name}Visible"));
        attributes.drawable(name).filter(|_| is_enabled.or(is_visible) == Some(true))
    };
    icons.icon = visible("app:chipIcon");
    icons.icon_tint = attributes.color("app:chipIconTint");
    icons.checked = visible("app:checkedIcon");
    icons.checked_tint = attributes.color("app:checkedIconTint");
    icons.checked_over_icon = true;
    icons.close = visible("app:closeIcon");
    icons.close_tint = attributes.color("app:closeIconTint");
}

pub(super) fn chip_group() -> Tag {
    let make = |cx: &mut InflateCx| {
        // A flow has no such attribute, though people often write it.
        cx.ignore(&["gravity"]);
        let both = cx.dimension("app:chipSpacing");
        let gap = |name| cx.dimension(name).or(both).unwrap_or_default();
        ChipGroup::new()
            .chip_spacing(gap("app:chipSpacingHorizontal"), gap("app:chipSpacingVertical"))
            .single_line(cx.boolean("app:singleLine").unwrap_or(false))
            .single_selection(cx.boolean("app:singleSelection").unwrap_or(false))
            .selection_required(cx.boolean("app:selectionRequired").unwrap_or(false))
    };
    let finish = |cx: &mut InflateCx, group: ViewId| {
        let chip = cx.id("app:checkedChip").and_then(|name| cx.ui.find_in(group, &name));
        if let Some(chip) = chip
            && let Some(group) = cx.ui.downcast::<ChipGroup>(group)
        {
            cx.ui.update(group, |group, cx| group.check(cx, chip));
        }
    };
    Tag::new(make).default_style("chipGroupStyle").finish(finish)
}
