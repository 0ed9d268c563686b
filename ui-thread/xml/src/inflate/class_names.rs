//! Which built-in tag stands for a class of the framework, AndroidX, Material Components or Flexbox.

const LIBRARIES: [&str; 4] =
    ["android.", "androidx.", "com.google.android.material.", "com.google.android.flexbox."];

pub(super) fn is_in_library(class: &str) -> bool {
    LIBRARIES.iter().any(|package| class.starts_with(package))
}

/// The names that a framework's or library's class may have among the built-in tags, best first:
/// `androidx.appcompat.widget.AppCompatButton` is `AppCompatButton`, or else `Button`.
pub(super) fn built_in_names(class: &str) -> impl Iterator<Item = &str> {
    let name = if is_in_library(class) { class.rsplit('.').next() } else { None };
    let base = name.map(|name| {
        let name = name.trim_start_matches("AppCompat").trim_start_matches("Material");
        name.trim_end_matches("Compat").trim_end_matches("Material")
    });
    name.into_iter().chain(base)
}

/// Whether a built-in tag's class is no `ViewGroup`.
pub(super) fn is_leaf(name: &str) -> bool {
    const WHOLE: [&str; 11] = [
        "View",
        "Space",
        "ViewStub",
        "SurfaceView",
        "TextureView",
        "CheckBox",
        "Chip",
        "Guideline",
        "Barrier",
        "Group",
        "Chronometer",
    ];
    const ENDINGS: [&str; 10] = [
        "TextView",
        "EditText",
        "Button",
        "ImageView",
        "Switch",
        "ProgressBar",
        "ProgressIndicator",
        "SeekBar",
        "RatingBar",
        "Slider",
    ];
    WHOLE.contains(&name) || ENDINGS.iter().any(|ending| name.ends_with(ending))
}

/// Whether this is a class of the framework that AppCompat's inflater leaves as it is, so that no
/// library's attribute means anything to it.
pub(super) fn has_only_androids_attributes(class: &str) -> bool {
    const CLASSES: &str = "
        View Space FrameLayout LinearLayout RelativeLayout TableLayout TableRow RadioGroup
        ScrollView HorizontalScrollView ListView GridView ViewFlipper ViewAnimator ViewSwitcher
    ";
    let name = class.trim_start_matches("android.widget.").trim_start_matches("android.view.");
    CLASSES.split_ascii_whitespace().any(|listed| listed == name)
}
