//! `<Slider>` and `<RangeSlider>`.

use std::ops::RangeInclusive;

use viewroot_style::Dimension;
use viewroot_widgets::{BaseSlider, LabelBehavior, MaterialSlider, RangeSlider, SliderStyle};

use super::Tag;
use crate::resources::{Attributes, WarningKind};

const LABEL_BEHAVIORS: [(&str, LabelBehavior); 4] = [
    ("floating", LabelBehavior::Floating),
    ("withinBounds", LabelBehavior::WithinBounds),
    ("gone", LabelBehavior::Gone),
    ("visible", LabelBehavior::Visible),
];

pub(super) fn slider() -> Tag {
    Tag::new(|cx| {
        let range = range(cx);
        let value = cx.float("value").unwrap_or(*range.start());
        check_within(cx, "value", value, &range);
        read(cx, MaterialSlider::new(range)).value(value)
    })
    .default_style("sliderStyle")
}

pub(super) fn range_slider() -> Tag {
    Tag::new(|cx| {
        let range = range(cx);
        let values = values(cx);
        for &value in &values {
            check_within(cx, "app:values", value, &range);
        }
        if values.len() != 2 {
            cx.warn("app:values", WarningKind::Approximated, "a RangeSlider always has two thumbs");
        }
        let low = values.first().unwrap_or(range.start());
        let chosen = *low..=*values.last().unwrap_or(low);
        read(cx, RangeSlider::new(range)).values(chosen)
    })
    .default_style("sliderStyle")
}

/// Material's sliders throw an exception for a range or a value that is rejected here.
fn range(attributes: &Attributes) -> RangeInclusive<f32> {
    let from = attributes.float("valueFrom").unwrap_or(0.0);
    let to = attributes.float("valueTo").unwrap_or(1.0);
    if from >= to {
        let message =
            format!("android:valueFrom is {from}, and must be less than android:valueTo, {to}");
        attributes.reject("valueFrom", message);
    }
    from..=to
}

fn check_within(attributes: &Attributes, name: &str, value: f32, range: &RangeInclusive<f32>) {
    if !range.is_empty() && !range.contains(&value) {
        let (from, to) = (range.start(), range.end());
        attributes.reject(name, format!("the slider's value, {value}, is not from {from} to {to}"));
    }
}

fn values(attributes: &Attributes) -> Vec<f32> {
    let mut values = Vec::new();
    for item in attributes.strings("app:values").unwrap_or_default() {
        match item.trim().parse() {
            Ok(value) => values.push(value),
            Err(_) => {
                attributes.reject("app:values", format!("app:values: \"{item}\" is no number"))
            }
        }
    }
    values
}

fn read<const THUMBS: usize>(
    attributes: &Attributes,
    slider: BaseSlider<THUMBS>,
) -> BaseSlider<THUMBS> {
    let step = attributes.float("stepSize").unwrap_or(0.0);
    if step < 0.0 {
        attributes
            .reject("stepSize", format!("android:stepSize is {step}, and cannot be negative"));
    }
    let modes = [("autoLimit", true), ("autoHide", true), ("hidden", false)];
    let has_ticks = attributes
        .choice("app:tickVisibilityMode", &modes)
        .or(attributes.boolean("app:tickVisible"));
    slider
        .step_size(step)
        .ticks_visible(has_ticks.unwrap_or(true))
        .label_behavior(
            attributes.choice("app:labelBehavior", &LABEL_BEHAVIORS).unwrap_or_default(),
        )
        .style(|style| read_style(attributes, style))
}

fn read_style(attributes: &Attributes, style: &mut SliderStyle) {
    let either = |both, own| attributes.color(both).or(attributes.color(own));
    style.active_track_color = either("app:trackColor", "app:trackColorActive");
    style.inactive_track_color = either("app:trackColor", "app:trackColorInactive");
    style.active_tick_color = either("app:tickColor", "app:tickColorActive");
    style.inactive_tick_color = either("app:tickColor", "app:tickColorInactive");
    style.thumb_color = attributes.color("app:thumbColor");
    style.halo_color = attributes.color("app:haloColor");
    style.track_height = attributes.dimension("app:trackHeight");
    style.thumb_track_gap = attributes.dimension("app:thumbTrackGapSize");
    style.stop_indicator_size = attributes.dimension("app:trackStopIndicatorSize");

    let diameter = attributes.dimension("app:thumbRadius").map(doubled);
    style.thumb_width = attributes.dimension("app:thumbWidth").or(diameter);
    style.thumb_height = attributes.dimension("app:thumbHeight").or(diameter);
    attributes.ignore(&["app:haloRadius"]);
}

fn doubled(length: Dimension) -> Dimension {
    match length {
        Dimension::Px(length) => Dimension::Px(2.0 * length),
        Dimension::Dp(length) => Dimension::Dp(2.0 * length),
        Dimension::Sp(length) => Dimension::Sp(2.0 * length),
        other => other,
    }
}
