//! Bottom navigation, rails, tabs and drawers, with the first destination chosen.

use viewroot_core::{Build, MATCH_PARENT, ViewId, Visibility, WRAP_CONTENT};
use viewroot_display_list::Axis;
use viewroot_style::{ColorRole, Edges, Gravity, StateColor, dp, sp};
use viewroot_widgets::{ImageView, LinearLayout, TextView, TextWidget};

use super::{InflateCx, Tag, appearance, menu};

/// `<BottomNavigationView>` along the horizontal axis, `<NavigationRailView>` along the other.
pub(super) fn destinations(axis: Axis) -> Tag {
    Tag::new(move |_| {
        LinearLayout::new(axis)
            .gravity(axis.pick(Gravity::CENTER_VERTICAL, Gravity::CENTER_HORIZONTAL))
    })
    .default_style("bottomNavigationStyle")
    .finish(move |cx, bar| add_destinations(cx, bar, axis))
}

fn add_destinations(cx: &mut InflateCx, bar: ViewId, axis: Axis) {
    add_header(cx, bar);
    let items = menu::items(cx);
    let modes = [
        ("auto", if items.len() > 3 { 1 } else { 3 }),
        ("selected", 1),
        ("labeled", usize::MAX),
        ("unlabeled", 0),
    ];
    let labelled = cx.choice("app:labelVisibilityMode", &modes).unwrap_or(modes[0].1);
    let looks = [("Active", ColorRole::Primary), ("Inactive", ColorRole::OnSurfaceVariant)].map(
        |(state, role)| {
            (cx.style(&format!("app:itemTextAppearance{state}")), StateColor::from(role))
        },
    );
    let [icon_color, text_color] =
        ["app:itemIconTint", "app:itemTextColor"].map(|name| cx.color(name));
    for (index, item) in items.into_iter().enumerate() {
        let (style, color) = &looks[index.min(1)];
        let chosen = index == 0;
        let icon = item.icon.map(ImageView::new).unwrap_or_default();
        let icon = icon.tint(icon_color.clone().unwrap_or(color.clone())).size(dp(24), dp(24));
        let label = appearance::apply_sources(
            &[style.as_ref()],
            TextView::new(item.title).text_size(sp(12)),
        );
        let label = label.single_line().text_color(text_color.clone().unwrap_or(color.clone()));
        let shown = if index < labelled { Visibility::Visible } else { Visibility::Gone };
        let cell = LinearLayout::vertical()
            .gravity(Gravity::CENTER)
            .child(icon.with(move |cx| cx.set_checked_state(chosen)))
            .child(label.visibility(shown).with(move |cx| cx.set_checked_state(chosen)));
        cx.add(
            bar,
            match axis {
                Axis::Horizontal => cell.size(dp(0), WRAP_CONTENT).weight(1.0),
                Axis::Vertical => cell.size(dp(72), dp(72)),
            },
        );
    }
}

pub(super) fn tab_layout() -> Tag {
    Tag::new(|_| LinearLayout::horizontal().baseline_aligned(false))
        .default_style("tabStyle")
        .sizes_optional()
        .child_params(|_, params| {
            params.width = dp(0).into();
            params.height = MATCH_PARENT;
            params.weight = 1.0;
        })
}

pub(super) fn tab_item() -> Tag {
    Tag::new(|cx| {
        let icon = cx.drawable("icon");
        let label = TextView::new(cx.string("text").unwrap_or_default()).all_caps(true);
        label
            .gravity(Gravity::CENTER)
            .drawables(|sides| sides.top = icon)
            .with(|cx| cx.set_min_height(dp(48)))
    })
}

/// `<NavigationView>`: its header, and a row for each item of its menu.
pub(super) fn drawer_menu() -> Tag {
    let add_rows = |cx: &mut InflateCx, list| {
        add_header(cx, list);
        let tint = cx.color("app:itemIconTint").unwrap_or(ColorRole::OnSurfaceVariant.into());
        let color = cx.color("app:itemTextColor").unwrap_or(ColorRole::OnSurface.into());
        for item in menu::items(cx) {
            let row = TextView::new(item.title).text_color(color.clone()).single_line();
            let row = row.gravity(Gravity::CENTER_VERTICAL).drawables(|sides| {
                sides.start = item.icon;
                sides.tint = Some(tint.clone());
                sides.padding = dp(24);
            });
            cx.add(list, row.size(MATCH_PARENT, dp(48)).padding(Edges::symmetric(dp(16), dp(0))));
        }
    };
    Tag::new(|_| LinearLayout::vertical().with(|cx| cx.set_min_width(dp(280))))
        .default_style("navigationViewStyle")
        .finish(add_rows)
}

fn add_header(cx: &mut InflateCx, parent: ViewId) {
    if let Some(header) = cx.template("app:headerLayout").and_then(|header| cx.inflate(&header)) {
        cx.add(parent, header);
    }
}
