//! The tags that every inflater knows.

use super::{Tag, checkable, edit_text, image, linear, progress, scrolling, text};
use crate::{PlainView, widgets::ProgressBar};

pub(super) fn tags() -> Vec<(&'static str, Tag)> {
    // In alphabetical order, without their packages.
    vec![
        ("AutoCompleteTextView", edit_text::edit_text()),
        ("Button", text::button("buttonStyle")),
        ("CheckBox", checkable::check_box()),
        ("CheckedTextView", checkable::checked_text_view()),
        ("Chip", text::button("chipStyle")),
        ("Chronometer", text::stopped_clock("00:00")),
        ("CircularProgressIndicator", progress::indicator(ProgressBar::circular)),
        ("ContentLoadingProgressBar", progress::progress_bar()),
        ("EditText", edit_text::edit_text()),
        ("ExpandableListView", scrolling::list_view()),
        ("ExtendedFloatingActionButton", text::button("extendedFloatingActionButtonStyle")),
        ("FrameLayout", linear::frame_layout()),
        ("HorizontalScrollView", scrolling::scroll_view::<false>()),
        ("ImageButton", image::image_button()),
        ("ImageView", image::image_view()),
        ("LinearLayout", linear::linear_layout()),
        ("LinearProgressIndicator", progress::indicator(ProgressBar::linear)),
        ("ListView", scrolling::list_view()),
        ("MaterialSwitch", checkable::switch(true)),
        ("MultiAutoCompleteTextView", edit_text::edit_text()),
        ("NestedScrollView", scrolling::scroll_view::<true>()),
        ("ProgressBar", progress::progress_bar()),
        ("RadioButton", checkable::radio_button()),
        ("RadioGroup", checkable::radio_group()),
        ("ScrollView", scrolling::scroll_view::<true>()),
        ("SeekBar", progress::seek_bar()),
        ("Slider", progress::slider()),
        ("Space", linear::space()),
        ("Switch", checkable::switch(false)),
        ("TextClock", text::stopped_clock("12:00")),
        ("TextInputEditText", edit_text::edit_text()),
        ("TextView", text::text_view()),
        ("ToggleButton", checkable::toggle_button()),
        ("View", Tag::new(|_| PlainView)),
    ]
}

const LIBRARIES: [&str; 3] = ["android.", "androidx.", "com.google.android.material."];

/// The names that a framework's or library's class may have in [`tags`], best first:
/// `androidx.appcompat.widget.AppCompatButton` is `AppCompatButton`, or else `Button`.
pub(super) fn plainer_names(class: &str) -> impl Iterator<Item = &str> {
    let in_library = LIBRARIES.iter().any(|package| class.starts_with(package));
    let name = class.rsplit('.').next().filter(|_| in_library);
    let base = name.map(|name| {
        let name = name.trim_start_matches("AppCompat").trim_start_matches("Material");
        name.trim_end_matches("Compat").trim_end_matches("Material")
    });
    name.into_iter().chain(base)
}
