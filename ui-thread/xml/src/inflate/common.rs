//! The attributes of Android's `View` and `ViewGroup`, which any tag may have.
//!
//! Only what is given is set, so that a widget keeps its own defaults for the rest.

use viewroot_core::{LayoutTransition, OutlineSource, OverScrollMode, UpdateCx, Visibility};
use viewroot_display_list::{Insets, LayerType, Point};
use viewroot_style::{Dimension, Edges, Gravity, LayoutDirection, dp};
use viewroot_widgets::SetTooltip;

use super::{input, material, params::sides};
use crate::resources::{Attributes, WarningKind};

type Setter<T> = (&'static str, fn(&mut UpdateCx, T));

const BOOLEANS: [Setter<bool>; 11] = [
    ("enabled", |cx, on| cx.set_enabled(on)),
    ("clickable", |cx, on| cx.set_clickable(on)),
    ("focusableInTouchMode", |cx, on| cx.set_focusable_in_touch_mode(on)),
    ("duplicateParentState", |cx, on| cx.set_duplicate_parent_state(on)),
    ("addStatesFromChildren", |cx, on| cx.set_add_states_from_children(on)),
    ("animateLayoutChanges", |cx, on| cx.set_layout_transition(on.then(LayoutTransition::default))),
    ("defaultFocusHighlightEnabled", |cx, on| cx.set_default_focus_highlight(on)),
    ("fitsSystemWindows", |cx, on| cx.set_fits_system_windows(on)),
    ("clipChildren", |cx, on| cx.set_clip_children(on)),
    ("clipToPadding", |cx, on| cx.set_clip_to_padding(on)),
    ("clipToOutline", |cx, on| cx.set_clip_to_outline(on)),
];

const LENGTHS: [Setter<Dimension>; 4] = [
    ("minWidth", |cx, length| cx.set_min_width(length)),
    ("minHeight", |cx, length| cx.set_min_height(length)),
    ("elevation", |cx, length| cx.set_elevation(length)),
    ("translationZ", |cx, length| cx.set_translation_z(cx.context().px_exact(length))),
];

const NUMBERS: [Setter<f32>; 4] = [
    ("alpha", |cx, alpha| cx.set_alpha(alpha)),
    ("rotation", |cx, degrees| cx.set_rotation(degrees)),
    ("rotationX", |cx, degrees| cx.set_rotation_x(degrees)),
    ("rotationY", |cx, degrees| cx.set_rotation_y(degrees)),
];

const VISIBILITIES: [(&str, Visibility); 3] = [
    ("visible", Visibility::Visible),
    ("invisible", Visibility::Invisible),
    ("gone", Visibility::Gone),
];

pub(super) fn apply(attributes: &Attributes, cx: &mut UpdateCx, class: &str) {
    if cx.class_name() != class {
        cx.set_class_name(class);
    }
    apply_identity(attributes, cx);
    apply_drawables(attributes, cx);
    set_each(cx, &BOOLEANS, |name| attributes.boolean(name));
    set_each(cx, &LENGTHS, |name| attributes.dimension(name));
    set_each(cx, &NUMBERS, |name| attributes.float(name));
    apply_modes(attributes, cx);
    input::apply(attributes, cx);
    apply_transform(attributes, cx);
    if attributes.has("stateListAnimator") {
        cx.set_state_list_animator(attributes.state_list_animator("stateListAnimator"));
    }
    apply_scrolling(attributes, cx);
    if let Some(description) = attributes.string_unless_binding("contentDescription") {
        cx.set_content_description(&description);
    }
    let tooltips = ["tooltipText", "app:tooltipText"];
    if let Some(text) = tooltips.iter().find_map(|name| attributes.string_unless_binding(name)) {
        cx.set_tooltip_text(&text);
    }
}

fn set_each<T>(cx: &mut UpdateCx, setters: &[Setter<T>], read: impl Fn(&str) -> Option<T>) {
    for (name, set) in setters {
        if let Some(value) = read(name) {
            set(cx, value);
        }
    }
}

/// What an `<include>` may override.
pub(super) fn apply_identity(attributes: &Attributes, cx: &mut UpdateCx) {
    if let Some(id) = attributes.id("id") {
        cx.set_name(&id);
    }
    if let Some(visibility) = attributes.choice("visibility", &VISIBILITIES) {
        cx.set_visibility(visibility);
    }
}

/// Returns whether the widget's own background is gone.
fn apply_background(attributes: &Attributes, cx: &mut UpdateCx) -> bool {
    if material::keeps_container(attributes, cx) {
        return false;
    }
    let given = attributes.drawable("background");
    let replaced = given.is_some() || attributes.is_null("background");
    let background = if replaced { given } else { cx.background().cloned() };
    match (background, attributes.tint("backgroundTint")) {
        (Some(plain), Some((tint, mode))) => cx.set_background(plain.with_tint_mode(tint, mode)),
        (Some(background), None) if replaced => cx.set_background(background),
        (None, _) if replaced => cx.clear_background(),
        _ => {}
    }
    replaced
}

fn apply_drawables(attributes: &Attributes, cx: &mut UpdateCx) {
    let replaced = apply_background(attributes, cx);
    // A widget's own padding goes with its own background.
    let asked = cx.asked_padding();
    let padding = sides(attributes, "padding", if replaced { Edges::new() } else { asked.clone() });
    if padding != asked {
        cx.set_padding(padding);
    }
    let tint = attributes.tint("foregroundTint");
    let gravity = attributes.gravity("foregroundGravity").unwrap_or(Gravity::FILL);
    if let Some(mut foreground) = attributes.drawable("foreground") {
        if let Some((tint, mode)) = tint {
            foreground = foreground.with_tint_mode(tint, mode);
        }
        cx.set_foreground(Some(foreground), gravity);
    }
    let foreground = cx.foreground().map(|(drawable, _)| drawable);
    if cx.background().into_iter().chain(foreground).any(|drawable| drawable.has_large_image()) {
        cx.fit_images_to_screen();
    }
}

fn apply_modes(attributes: &Attributes, cx: &mut UpdateCx) {
    let by_locale = Some(attributes.configuration().layout_direction);
    let (ltr, rtl) = (Some(LayoutDirection::Ltr), Some(LayoutDirection::Rtl));
    let directions = [("ltr", ltr), ("rtl", rtl), ("inherit", None), ("locale", by_locale)];
    if let Some(direction) = attributes.choice("layoutDirection", &directions) {
        cx.set_layout_direction(direction);
    }
    let focusable = [("true", Some(true)), ("false", Some(false)), ("auto", None)];
    if let Some(Some(focusable)) = attributes.choice("focusable", &focusable) {
        cx.set_focusable(focusable);
    }
    let layers = [
        ("none", LayerType::None),
        ("software", LayerType::Software),
        ("hardware", LayerType::Hardware),
    ];
    if let Some(layer) = attributes.choice("layerType", &layers) {
        cx.set_layer_type(layer);
    }
    let bounds = OutlineSource::Rounded(dp(0));
    let outlines = [
        ("background", OutlineSource::Background),
        ("none", OutlineSource::None),
        ("bounds", bounds),
        ("paddedBounds", bounds),
    ];
    if let Some(outline) = attributes.choice("outlineProvider", &outlines) {
        cx.set_outline(outline);
        let is_padded = attributes.string("outlineProvider").as_deref() == Some("paddedBounds");
        if is_padded && cx.padding() != Insets::default() {
            let message = "the outline takes in the padding";
            attributes.warn("outlineProvider", WarningKind::Approximated, message);
        }
    }
    if let Some(optical) =
        attributes.choice("layoutMode", &[("clipBounds", false), ("opticalBounds", true)])
    {
        cx.set_optical_bounds(optical);
    }
}

fn apply_transform(attributes: &Attributes, cx: &mut UpdateCx) {
    let pair = |values: [Option<f32>; 2], default| {
        values.iter().any(Option::is_some).then(|| values.map(|value| value.unwrap_or(default)))
    };
    let pixels = |name| Some(cx.context().px_exact(attributes.dimension(name)?));
    let translation = pair(["translationX", "translationY"].map(pixels), 0.0);
    let pivot = pair(["transformPivotX", "transformPivotY"].map(pixels), 0.0);
    if let Some([x, y]) = translation {
        cx.set_translation(x, y);
    }
    if let Some([x, y]) = pivot {
        cx.set_pivot(Some(Point::new(x, y)));
    }
    if let Some([x, y]) = pair(["scaleX", "scaleY"].map(|name| attributes.float(name)), 1.0) {
        cx.set_scale(x, y);
    }
}

fn apply_scrolling(attributes: &Attributes, cx: &mut UpdateCx) {
    const HORIZONTAL: u8 = 1;
    const VERTICAL: u8 = 2;
    let axes = |name| {
        attributes.flags(name, &[("none", 0), ("horizontal", HORIZONTAL), ("vertical", VERTICAL)])
    };
    let modes = [
        ("always", OverScrollMode::Always),
        ("ifContentScrolls", OverScrollMode::IfContentScrolls),
        ("never", OverScrollMode::Never),
    ];
    // People write it on views that do not scroll, which a scroll setup would make look as if they did.
    if let Some(mode) = attributes.choice("overScrollMode", &modes)
        && cx.properties().scrolling.is_some()
    {
        cx.edit_scroll_setup(|setup| setup.over_scroll = mode);
    }
    let bars = axes("scrollbars");
    let fades = axes("requiresFadingEdge");
    let fade = attributes.dimension("fadingEdgeLength").unwrap_or(dp(12));
    let persistent = attributes.boolean("fadeScrollbars").map(|fading| !fading);
    let indicators = read_indicators(attributes);
    if persistent != Some(true) {
        // At rest the bars are hidden, whatever they look like.
        attributes.ignore_where(|name| name.starts_with("scrollbar"));
    }
    let inset =
        attributes.parse("scrollbarStyle", "a style", |style| Some(style.ends_with("Inset")));
    if inset == Some(true) && bars != Some(0) {
        attributes.warn("scrollbarStyle", WarningKind::Approximated, "scrollbars take no room");
    }
    if bars.is_none() && fades.is_none() && persistent.is_none() && indicators.is_none() {
        return;
    }
    cx.edit_scroll_setup(|setup| {
        if let Some(bars) = bars {
            setup.horizontal_scrollbar = bars & HORIZONTAL != 0;
            setup.vertical_scrollbar = bars & VERTICAL != 0;
        }
        if let Some(fades) = fades {
            let length = |axis| if fades & axis != 0 { fade } else { dp(0) };
            setup.horizontal_fading_edge = length(HORIZONTAL);
            setup.vertical_fading_edge = length(VERTICAL);
        }
        setup.persistent_scrollbars = persistent.unwrap_or(setup.persistent_scrollbars);
        setup.indicators = indicators.unwrap_or(setup.indicators);
    });
}

fn read_indicators(attributes: &Attributes) -> Option<bool> {
    let edges = attributes.string("scrollIndicators")?;
    let has_both = |first, second| edges.contains(first) && edges.contains(second);
    let has_any = edges != "none";
    let is_even =
        has_both("top", "bottom") || has_both("left", "right") || has_both("start", "end");
    if has_any && !is_even {
        let message = "a scroll indicator is shown at every edge that has more beyond it";
        attributes.warn("scrollIndicators", WarningKind::Approximated, message);
    }
    Some(has_any)
}

/// `<requestFocus>`, which can act only once the view is in the window.
pub(super) fn request_focus(cx: &mut UpdateCx) {
    // This is in time for its first frame, unless another view asks before then.
    cx.request_focus();
    let view = cx.id();
    cx.post(move |ui| {
        ui.edit(view).request_focus();
    });
}
