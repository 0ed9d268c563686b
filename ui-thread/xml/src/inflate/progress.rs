//! `<ProgressBar>`, `<SeekBar>`, and Material's indicators and slider.

use viewroot_widgets::{ProgressBar, SeekBar};

use super::Tag;
use crate::resources::Attributes;

/// Material's slider has fractions. This many steps stand in for them.
const SLIDER_STEPS: f32 = 1000.0;

pub(super) fn progress_bar() -> Tag {
    Tag::new(|cx| {
        // That is the attribute by which the framework's round styles differ from the straight one.
        let round = cx.boolean("indeterminateOnly").unwrap_or(true);
        read_bar(cx, if round { ProgressBar::circular() } else { ProgressBar::linear() }, round)
    })
    .default_style("progressBarStyle")
}

pub(super) fn indicator(shape: fn() -> ProgressBar) -> Tag {
    Tag::new(move |cx| {
        let mut bar = read_bar(cx, shape(), false);
        if let Some(color) = cx.color("app:indicatorColor") {
            bar = bar.color(color);
        }
        if let Some(color) = cx.color("app:trackColor") {
            bar = bar.track_color(color);
        }
        if let Some(thickness) = cx.dimension("app:trackThickness") {
            bar = bar.thickness(thickness);
        }
        bar
    })
}

pub(super) fn seek_bar() -> Tag {
    Tag::new(|cx| {
        let (min, max) = range(cx);
        let mut bar = SeekBar::new(min..=max).value(cx.integer("progress").unwrap_or(min));
        let thumb_tint = cx.color("thumbTint");
        if let Some(tint) = cx.color("progressTint").or(thumb_tint) {
            bar = bar.color(tint);
        }
        bar
    })
    .default_style("seekBarStyle")
}

pub(super) fn slider() -> Tag {
    Tag::new(|cx| {
        let from = cx.float("valueFrom").unwrap_or(0.0);
        let to = cx.float("valueTo").unwrap_or(1.0);
        let step = cx.float("stepSize").filter(|&step| step > 0.0);
        let steps = |value: f32| {
            ((value - from) / step.unwrap_or((to - from) / SLIDER_STEPS)).round() as i32
        };
        SeekBar::new(0..=steps(to)).value(steps(cx.float("value").unwrap_or(from)))
    })
}

fn read_bar(
    attributes: &Attributes,
    mut bar: ProgressBar,
    always_indeterminate: bool,
) -> ProgressBar {
    // Its size is its minimum: the maximum only bounds drawables, which it does not have.
    attributes.ignore(&["maxWidth", "maxHeight", "indeterminateBehavior", "indeterminateDuration"]);
    let (min, max) = range(attributes);
    let part = |name| {
        let value = attributes.integer(name).unwrap_or(min);
        ((f64::from(value) - f64::from(min)) / (f64::from(max) - f64::from(min))) as f32
    };
    let (progress, secondary) = (part("progress"), part("secondaryProgress"));
    let indeterminate_tint = attributes.color("indeterminateTint");
    let progress_tint = attributes.color("progressTint");
    let indeterminate = attributes.boolean("indeterminate") == Some(true) || always_indeterminate;
    if !indeterminate {
        bar = bar.progress(progress).secondary_progress(secondary);
    }
    let tint = if indeterminate { indeterminate_tint } else { progress_tint };
    if let Some(tint) = tint {
        bar = bar.color(tint);
    }
    if let Some(color) = attributes.color("progressBackgroundTint") {
        bar = bar.track_color(color);
    }
    bar
}

fn range(attributes: &Attributes) -> (i32, i32) {
    (attributes.integer("min").unwrap_or(0), attributes.integer("max").unwrap_or(100))
}
