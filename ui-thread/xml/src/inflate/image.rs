//! `<ImageView>` and `<ImageButton>`.

use viewroot_display_list::{BlendMode, Transform};
use viewroot_widgets::{ImageView, ScaleType};

use super::Tag;
use crate::resources::Attributes;

pub(super) fn image_view() -> Tag {
    Tag::new(|cx| read(cx, ImageView::default()))
}

pub(super) fn image_button() -> Tag {
    Tag::new(|cx| read(cx, ImageView::button())).default_style("imageButtonStyle")
}

pub(super) fn read(attributes: &Attributes, mut view: ImageView) -> ImageView {
    if let Some(image) = attributes.drawable("src") {
        view = view.image(image);
    }
    if let Some((tint, mode)) = attributes.tint("tint") {
        // The framework's attribute has an older default than AppCompat's.
        let atop = !attributes.has("tintMode") && !attributes.has("app:tint");
        view = view.blended_tint(tint, if atop { BlendMode::SrcAtop } else { mode });
    }
    if attributes.boolean("adjustViewBounds") == Some(true) {
        view = view.adjust_view_bounds(true).scale_type(ScaleType::FitCenter);
    }
    if let Some(scale_type) = attributes.choice("scaleType", &scale_types()) {
        view = view.scale_type(scale_type);
    }
    if let Some(baseline) = attributes.dimension("baseline") {
        view = view.baseline(baseline);
    }
    view.max_size(attributes.dimension("maxWidth"), attributes.dimension("maxHeight"))
        .crop_to_padding(attributes.boolean("cropToPadding").unwrap_or(false))
        .baseline_align_bottom(attributes.boolean("baselineAlignBottom").unwrap_or(false))
}

fn scale_types() -> [(&'static str, ScaleType); 8] {
    [
        ("matrix", ScaleType::Matrix(Transform::default())),
        ("fitXY", ScaleType::FitXy),
        ("fitStart", ScaleType::FitStart),
        ("fitCenter", ScaleType::FitCenter),
        ("fitEnd", ScaleType::FitEnd),
        ("center", ScaleType::Center),
        ("centerCrop", ScaleType::CenterCrop),
        ("centerInside", ScaleType::CenterInside),
    ]
}
