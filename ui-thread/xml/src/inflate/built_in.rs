//! The tags that every inflater knows.

use viewroot_core::PlainView;
use viewroot_display_list::Axis;
use viewroot_widgets::{ProgressBar, SurfaceView};

use super::{
    Tag, bars, cards, checkable, constraint, edit_text, grid, hosts, image, linear, navigation,
    pickers, progress, relative, scrolling, stub, table, text,
};

pub(super) fn tags() -> Vec<(&'static str, Tag)> {
    // In alphabetical order, without their packages.
    vec![
        ("AppBarLayout", bars::app_bar()),
        ("AutoCompleteTextView", edit_text::edit_text()),
        ("Barrier", constraint::barrier()),
        ("BottomAppBar", bars::toolbar().default_style("bottomAppBarStyle")),
        ("BottomNavigationView", navigation::destinations(Axis::Horizontal)),
        ("Button", text::button("buttonStyle")),
        ("CardView", cards::card("cardViewStyle")),
        ("CheckableImageButton", image::image_button()),
        ("CheckBox", checkable::check_box()),
        ("CheckedTextView", checkable::checked_text_view()),
        ("Chip", cards::chip()),
        ("Chronometer", text::stopped_clock("00:00")),
        ("CircularProgressIndicator", progress::indicator(ProgressBar::circular)),
        ("CollapsingToolbarLayout", bars::collapsing_toolbar()),
        ("ComposeView", hosts::surface()),
        ("ConstraintLayout", constraint::constraint_layout()),
        ("ContentLoadingProgressBar", progress::progress_bar()),
        ("CoordinatorLayout", bars::coordinator()),
        ("DrawerLayout", navigation::drawer_layout()),
        ("EditText", edit_text::edit_text()),
        ("ExpandableListView", scrolling::list_view()),
        ("ExtendedFloatingActionButton", text::button("extendedFloatingActionButtonStyle")),
        ("FloatingActionButton", cards::floating_action_button()),
        ("fragment", hosts::fragment()),
        ("FragmentContainerView", hosts::fragment()),
        ("FrameLayout", linear::frame_layout()),
        ("Gallery", hosts::recycler(Axis::Horizontal)),
        ("GLSurfaceView", hosts::surface()),
        ("GridLayout", grid::grid_layout()),
        ("GridView", hosts::grid_view()),
        ("Group", constraint::group()),
        ("Guideline", constraint::guideline()),
        ("HorizontalScrollView", scrolling::scroll_view::<false>()),
        ("ImageButton", image::image_button()),
        ("ImageFilterView", image::image_view()),
        ("ImageSwitcher", hosts::pages()),
        ("ImageView", image::image_view()),
        ("LinearLayout", linear::linear_layout()),
        ("LinearProgressIndicator", progress::indicator(ProgressBar::linear)),
        ("ListView", scrolling::list_view()),
        ("MaterialButtonToggleGroup", linear::linear_layout()),
        ("MaterialCardView", cards::card("materialCardViewStyle")),
        ("MaterialDivider", cards::divider()),
        ("MaterialSwitch", checkable::switch(true)),
        ("MotionLayout", constraint::constraint_layout()),
        ("MultiAutoCompleteTextView", edit_text::edit_text()),
        ("NavigationRailView", navigation::destinations(Axis::Vertical)),
        ("NavigationView", navigation::drawer_menu()),
        ("NestedScrollView", scrolling::scroll_view::<true>()),
        ("PreferenceImageView", image::image_view()),
        ("ProgressBar", progress::progress_bar()),
        ("QuickContactBadge", image::image_view()),
        ("RadioButton", checkable::radio_button()),
        ("RadioGroup", checkable::radio_group()),
        ("RatingBar", pickers::rating_bar()),
        ("RecyclerView", hosts::recycler(Axis::Vertical)),
        ("RelativeLayout", relative::relative_layout()),
        ("ScrollView", scrolling::scroll_view::<true>()),
        ("SearchView", pickers::search_view()),
        ("SeekBar", progress::seek_bar()),
        ("ShapeableImageView", cards::shapeable_image()),
        ("Slider", progress::slider()),
        ("Space", linear::space()),
        ("Spinner", pickers::spinner()),
        ("SurfaceView", Tag::new(|_| SurfaceView::new())),
        ("SwipeRefreshLayout", linear::frame_layout()),
        ("Switch", checkable::switch(false)),
        ("TabHost", linear::frame_layout()),
        ("TabItem", navigation::tab_item()),
        ("TabLayout", navigation::tab_layout()),
        ("TableLayout", table::table_layout()),
        ("TableRow", table::table_row()),
        ("TabWidget", linear::linear_layout()),
        ("TextClock", text::stopped_clock("12:00")),
        ("TextInputEditText", edit_text::edit_text()),
        ("TextSwitcher", hosts::pages()),
        ("TextureView", hosts::surface()),
        ("TextInputLayout", edit_text::text_input_layout()),
        ("TextView", text::text_view()),
        ("ToggleButton", checkable::toggle_button()),
        ("Toolbar", bars::toolbar()),
        ("VideoView", hosts::surface()),
        ("View", Tag::new(|_| PlainView)),
        ("ViewAnimator", hosts::pages()),
        ("ViewFlipper", hosts::pages()),
        ("ViewPager", hosts::pages()),
        ("ViewPager2", hosts::recycler(Axis::Horizontal)),
        ("ViewStub", stub::view_stub()),
        ("ViewSwitcher", hosts::pages()),
        ("WebView", hosts::surface()),
    ]
}

const LIBRARIES: [&str; 3] = ["android.", "androidx.", "com.google.android.material."];

pub(super) fn is_in_library(class: &str) -> bool {
    LIBRARIES.iter().any(|package| class.starts_with(package))
}

/// The names that a framework's or library's class may have in [`tags`], best first:
/// `androidx.appcompat.widget.AppCompatButton` is `AppCompatButton`, or else `Button`.
pub(super) fn plainer_names(class: &str) -> impl Iterator<Item = &str> {
    let name = class.rsplit('.').next().filter(|_| is_in_library(class));
    let base = name.map(|name| {
        let name = name.trim_start_matches("AppCompat").trim_start_matches("Material");
        name.trim_end_matches("Compat").trim_end_matches("Material")
    });
    name.into_iter().chain(base)
}
