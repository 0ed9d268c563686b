//! `<ProgressBar>`, `<SeekBar>`, `<RatingBar>`, and Material's indicators.

use viewroot_display_list::{Axis, Color};
use viewroot_style::{
    Gravity, dp,
    drawable::{ClipDrawable, Drawable},
    px,
};
use viewroot_widgets::{ProgressBar, ProgressDrawable, RatingBar, SeekBar};

use super::Tag;
use crate::resources::{Attributes, WarningKind};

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
    Tag::new(|cx| read_seek_bar(cx)).default_style("seekBarStyle")
}

fn read_seek_bar(attributes: &Attributes) -> SeekBar {
    let (min, max) = range(attributes);
    let mut bar = SeekBar::new(min..=max).value(attributes.integer("progress").unwrap_or(min));
    if let Some(secondary) = attributes.integer("secondaryProgress") {
        bar = bar.secondary_value(secondary);
    }
    if let Some(tint) = attributes.color("thumbTint").or(attributes.color("progressTint")) {
        bar = bar.color(tint);
    }
    if let Some(track) = bar_track(attributes) {
        // Android's own limit is in pixels.
        let height = attributes.dimension("maxHeight").unwrap_or(px(48));
        bar = bar.progress_drawable(track).max_track_height(height);
    }
    if attributes.is_null("thumb") {
        bar = bar.thumb(Color::TRANSPARENT);
    } else if let Some(thumb) = attributes.drawable("thumb") {
        bar = bar.thumb(tinted(attributes, thumb, "thumbTint"));
    }
    if let Some(offset) = attributes.dimension("thumbOffset") {
        bar = bar.thumb_offset(offset);
    }
    if let Some(mark) = attributes.drawable("tickMark") {
        bar = bar.tick_mark(tinted(attributes, mark, "tickMarkTint"));
    }
    if attributes.boolean("splitTrack") == Some(true) {
        let message = "the track goes on under the thumb";
        attributes.warn("splitTrack", WarningKind::Approximated, message);
    }
    bar
}

pub(super) fn rating_bar() -> Tag {
    Tag::new(|cx| read_rating_bar(cx)).default_style("ratingBarStyle")
}

fn read_rating_bar(attributes: &Attributes) -> RatingBar {
    let stars = attributes.integer("numStars").filter(|&stars| stars > 0).unwrap_or(5);
    let mut bar = RatingBar::new(stars.try_into().unwrap_or(u16::MAX))
        .step_size(attributes.float("stepSize").unwrap_or(0.5))
        .rating(attributes.float("rating").unwrap_or(0.0))
        .indicator(attributes.boolean("isIndicator").unwrap_or(false));
    if i32::from(bar.num_stars()) != stars {
        let message = format!("only {} stars are shown", bar.num_stars());
        attributes.warn("numStars", WarningKind::Approximated, message);
    }
    attributes.ignore(&["maxHeight"]);
    if let Some(star) = track(attributes) {
        return bar.progress_drawable(star);
    }
    if let Some(tint) = attributes.color("progressTint") {
        bar = bar.color(tint);
    }
    if let Some(tint) = attributes.color("progressBackgroundTint") {
        bar = bar.track_color(tint);
    }
    // The stars are as large as the style that brought them says, whatever the view's own minimum.
    let size = attributes.dimension("app:starSize");
    bar.star_size(size.unwrap_or(dp(48)))
}

/// The [`track`] of a bar that has no stars, in which a bitmap ends at its progress.
fn bar_track(attributes: &Attributes) -> Option<ProgressDrawable> {
    let mut track = track(attributes)?;
    if attributes.has_bare_bitmap("progressDrawable") {
        let message = "a bitmap is stretched along the bar, and not repeated";
        attributes.warn("progressDrawable", WarningKind::Approximated, message);
        for part in [&mut track.secondary_progress, &mut track.progress] {
            let clipped = |part| ClipDrawable::new(part, Axis::Horizontal, Gravity::LEFT).into();
            *part = part.take().map(clipped);
        }
    }
    Some(track)
}

/// `progressDrawable`, with the tints of its parts.
fn track(attributes: &Attributes) -> Option<ProgressDrawable> {
    let mut track = attributes.progress_drawable("progressDrawable")?;
    let parts = [
        (&mut track.background, "progressBackgroundTint"),
        (&mut track.secondary_progress, "secondaryProgressTint"),
        (&mut track.progress, "progressTint"),
    ];
    for (part, tint) in parts {
        attributes.ignore(&[tint]);
        *part = part.take().map(|drawable| tinted(attributes, drawable, tint));
    }
    Some(track)
}

fn tinted(attributes: &Attributes, drawable: Drawable, tint: &str) -> Drawable {
    match attributes.tint(tint) {
        Some((color, mode)) => drawable.with_tint_mode(color, mode),
        None => drawable,
    }
}

fn read_bar(
    attributes: &Attributes,
    mut bar: ProgressBar,
    always_indeterminate: bool,
) -> ProgressBar {
    attributes.ignore(&["indeterminateBehavior", "indeterminateDuration"]);
    bar = bar.max_size(attributes.dimension("maxWidth"), attributes.dimension("maxHeight"));
    if let Some(track) = bar_track(attributes) {
        bar = bar.progress_drawable(track);
    }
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
