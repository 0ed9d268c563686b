//! An attribute that may change Android's picture is built or is a warning, and no other is.

use viewroot_ui_thread::{DrawableState, inflate::Inflater, testing::Harness};

use crate::app_files::{AppFiles, with_namespaces};

const SIZE: &str = "android:layout_width='40px' android:layout_height='40px'";

fn app() -> AppFiles {
    AppFiles::new()
        .xml("drawable/padded.xml", "<shape ><padding android:left='4dp'/></shape>")
        .xml("drawable/sized.xml", "<shape android:width='4dp' android:height='4dp'/>")
}

#[test]
fn what_android_passes_over_is_no_warning() {
    for (parent, tag, attributes) in [
        ("FrameLayout", "ImageButton", "android:maxLines='1' app:elevation='2dp'"),
        ("FrameLayout", "LinearLayout", "android:textSize='9sp' app:elevation='2dp' app:own='1'"),
        ("FrameLayout", "TextView", "android:colorAccent='#f00' android:src='#f00'"),
        ("FrameLayout", "EditText", "android:textCursorDrawable='#f00'"),
        ("FrameLayout", "RecyclerView", "android:dividerHeight='1dp'"),
        (
            "FrameLayout",
            "Toolbar",
            "android:gravity='center' app:titleTextStyle='@android:style/TextAppearance'",
        ),
        ("FrameLayout", "Button", "app:colorControlHighlight='#f00' app:colorAccent='#f00'"),
        ("FrameLayout", "LinearProgressIndicator", "android:text='Wait' app:tint='#f00'"),
        ("FrameLayout", "SwipeRefreshLayout", "android:footerDividersEnabled='false'"),
        ("FrameLayout", "Spinner", "android:textColor='#f00'"),
        ("FrameLayout", "View", "android:background='@drawable/sized'"),
        ("FrameLayout", "ListView", "android:listSelector='@drawable/sized'"),
        ("ConstraintLayout", "View", "app:layout_behavior='my.Behavior'"),
        ("CoordinatorLayout", "View", "app:layout_constraintTop_toTopOf='parent'"),
    ] {
        app().show(&format!("<{parent} {SIZE}><{tag} {SIZE} {attributes}/></{parent}>"));
    }
}

#[test]
fn what_may_change_the_picture_is_a_warning() {
    for (tag, attributes, inside, cause) in [
        ("ListView", "android:listSelector='@drawable/padded'", "", "selector"),
        ("ListView", "android:transcriptMode='alwaysScroll'", "", "its last"),
        ("ListView", "android:overScrollFooter='#f00'", "", "overScrollFooter"),
        ("EditText", "android:textCursorDrawable='#f00'", "<requestFocus/>", "textCursorDrawable"),
        ("View", "android:outlineProvider='paddedBounds' android:padding='2dp'", "", "outline"),
        ("ScrollView", "android:scrollIndicators='top'", "", "every edge"),
        ("Toolbar", "android:gravity='bottom'", "", "gravity"),
        ("LinearLayout", "app:goneIf='@{model.empty}'", "", "data-binding"),
        ("MotionLayout", "", "", "is shown as a ConstraintLayout"),
        ("TabHost", "", "", "is shown as a FrameLayout"),
    ] {
        let xml = format!("<{tag} {SIZE} {attributes}>{inside}</{tag}>");
        let warnings = app().try_show(&xml).unwrap().1.warnings;
        assert!(warnings.len() == 1 && warnings[0].message.contains(cause), "{xml}: {warnings:?}");
    }
}

#[test]
fn a_light_theme_that_android_would_darken_is_a_warning_at_night() {
    let app = AppFiles::new().values(
        "values",
        "<style name='App' parent='android:Theme.Material.Light'>
           <item name='android:forceDarkAllowed'>true</item>
         </style>",
    );
    for night in [false, true] {
        let resources = app.open_with(|configuration| configuration.night = night);
        let inflater = Inflater::new(resources.with_theme("App").unwrap());
        let xml = with_namespaces(&format!("<View {SIZE}/>"));
        let inflated = inflater.inflate_str(&mut Harness::new(40, 40), &xml).unwrap();
        assert_eq!(inflated.warnings.len(), usize::from(night));
    }
}

#[test]
fn a_container_shows_its_childrens_states_and_keeps_its_own() {
    let mut ui = app().show(&format!(
        "<FrameLayout android:id='@+id/outer' {SIZE} android:addStatesFromChildren='true'>
           <FrameLayout {SIZE} android:addStatesFromChildren='true' android:enabled='false'>
             <CheckBox android:id='@+id/box' {SIZE} android:checked='true'/>
           </FrameLayout>
         </FrameLayout>"
    ));
    let (outer, check_box) = (ui.by_name("outer"), ui.by_name("box"));
    let looks_checked =
        |ui: &Harness| ui.state(outer).drawable_cx().state.contains(DrawableState::CHECKED);
    assert!(looks_checked(&ui));
    assert!(!ui.state(outer).drawable_state().contains(DrawableState::CHECKED));
    for wanted in [false, true] {
        ui.click(check_box);
        assert_eq!(looks_checked(&ui), wanted);
    }
    ui.remove_view(check_box);
    assert!(!looks_checked(&ui));
}

#[test]
fn animate_layout_changes_fades_a_child_in() {
    let mut ui = app().show(&format!(
        "<LinearLayout {SIZE} android:animateLayoutChanges='true'>
           <View android:id='@+id/child' {SIZE} android:visibility='gone'/>
         </LinearLayout>"
    ));
    let child = ui.by_name("child");
    ui.edit(child).set_visibility(viewroot_ui_thread::Visibility::Visible);
    ui.next_frame();
    assert!(ui.state(child).properties().alpha < 0.5);
    ui.settle();
    assert_eq!(ui.state(child).properties().alpha, 1.0);
}
