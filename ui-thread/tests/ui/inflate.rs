//! Layout XML to views: what is read, what is warned of, and what is refused.

use viewroot_display_list::{Color, Insets};
use viewroot_ui_thread::{
    Build, ColorRole, FocusDirection, MATCH_PARENT, PlainView, PointerIcon, Visibility,
    WindowInsets, dp,
    inflate::{Inflater, Tag},
    resources::WarningKind,
    testing::Harness,
};

use crate::app_files::{AppFiles, with_namespaces};

const FILL: &str = "android:layout_width='match_parent' android:layout_height='fill_parent'";

fn warnings(app: &AppFiles, xml: &str) -> Vec<(WarningKind, usize, String)> {
    let warnings = app.try_show(xml).unwrap().1.warnings.into_iter();
    warnings.map(|warning| (warning.kind, warning.line, warning.message)).collect()
}

fn refusal(app: &AppFiles, xml: &str) -> String {
    app.try_show(xml).err().unwrap().to_string()
}

#[test]
fn the_element_wins_over_its_style_and_a_preview_over_both() {
    let app = AppFiles::new().values(
        "values",
        "<style name='Box'><item name='android:minWidth'>1dp</item><item name='android:minHeight'>2dp</item></style>
         <style name='Box.Tall'><item name='android:minHeight'>3dp</item><item name='android:alpha'>0.5</item></style>",
    );
    let xml = format!(
        "<View {FILL} android:id='@+id/it' style='@style/Box.Tall' android:alpha='0.25' tools:visibility='invisible' android:visibility='gone'/>"
    );
    let ui = app.show(&xml);
    let view = ui.state(ui.by_name("it"));
    assert_eq!((view.minimum_size(), view.properties().alpha), ((1, 3).into(), 0.25));
    assert_eq!(view.visibility(), Visibility::Invisible);

    let mut ui = Harness::new(1, 1).strict();
    let root = Inflater::new(app.open()).inflate_str(&mut ui, &with_namespaces(&xml)).unwrap().root;
    assert_eq!(ui.state(root).visibility(), Visibility::Gone);
}

#[test]
fn an_integer_resource_stands_for_a_keyword() {
    let app = AppFiles::new().values(
        "values",
        "<item type='dimen' format='integer' name='all'>-1</item><integer name='gone'>2</integer>",
    );
    let ui = app.show("<View android:id='@+id/it' android:layout_width='@dimen/all' android:layout_height='1px' android:visibility='@integer/gone'/>");
    let view = ui.state(ui.by_name("it"));
    assert_eq!((view.layout_params().width, view.is_gone()), (MATCH_PARENT, true));
}

#[test]
fn wider_spacing_attributes_win_over_narrower_ones() {
    let spacing = |attributes| {
        let ui = AppFiles::new().show(&format!("<View {FILL} android:id='@+id/it' {attributes}/>"));
        let view = ui.state(ui.by_name("it"));
        view.padding() + view.margins()
    };
    assert_eq!(
        spacing("android:padding='1px' android:paddingTop='9px' android:paddingEnd='2px'"),
        Insets::new(1, 2, 1, 1)
    );
    assert_eq!(
        spacing("android:layout_margin='1px' android:layout_marginEnd='9px'"),
        Insets::new(1, 1, 1, 1)
    );
    assert_eq!(
        spacing("android:layout_marginVertical='2px' android:layout_marginTop='9px'"),
        Insets::new(2, 0, 2, 0)
    );
}

#[test]
fn an_include_overrides_the_root_and_a_merge_leaves_no_view() {
    let app = AppFiles::new()
        .xml("layout/one.xml", "<layout><data/><View android:id='@+id/own' android:layout_width='5dp' android:layout_height='5dp'/></layout>")
        .xml("layout/two.xml", &format!("<merge><View {FILL}/><view class='android.view.View' {FILL}/></merge>"));
    let ui = app.show(&format!(
        "<FrameLayout {FILL}><include layout='@layout/one' android:layout_width='9dp'/>
           <include layout='@layout/one' android:id='@+id/given' android:visibility='gone' {FILL}/>
           <include layout='@layout/two'/></FrameLayout>"
    ));
    let width = |name| ui.state(ui.by_name(name)).layout_params().width;
    assert_eq!([width("own"), width("given")], [dp(5).into(), MATCH_PARENT]);
    assert!(ui.state(ui.by_name("given")).is_gone());
    assert_eq!(ui.view_count(), 5);
}

#[test]
fn a_theme_reaches_the_views_inside_it() {
    let app = AppFiles::new().values(
        "values",
        "<style name='Loud'><item name='colorAccent'>#f00</item><item name='gap'>7px</item></style>",
    );
    let ui = app.show(&format!("<FrameLayout {FILL} android:theme='@style/Loud'><View {FILL} android:id='@+id/it' android:minWidth='?gap'/></FrameLayout>"));
    let view = ui.state(ui.by_name("it"));
    assert_eq!(
        (view.minimum_size().width, view.color(ColorRole::Primary)),
        (7, Color::rgb(0xff0000))
    );
}

#[test]
fn request_focus_acts_once_the_view_is_shown() {
    let ui = AppFiles::new().show(&format!("<View {FILL} android:id='@+id/it' android:focusableInTouchMode='true'><requestFocus/></View>"));
    assert!(ui.state(ui.by_name("it")).is_focused());
}

#[test]
fn whatever_could_change_the_picture_is_a_warning_said_once() {
    let xml = format!(
        "<FrameLayout {FILL} android:onClick='go' android:importantForAccessibility='no'>
           <View {FILL} android:sparkle='true'/>
           <View {FILL} android:sparkle='true' android:background='@color/absent'/>
           <com.example.Dial {FILL} app:needle='red'/></FrameLayout>"
    );
    assert_eq!(
        warnings(&AppFiles::new(), &xml),
        [
            (WarningKind::Unsupported, 2, "android:sparkle is not supported on <View>".into()),
            (WarningKind::Missing, 3, "@color/absent is not defined".into()),
            (
                WarningKind::Unsupported,
                4,
                "<com.example.Dial> is not known; it is a placeholder".into()
            ),
        ]
    );
}

#[test]
fn a_program_adds_its_own_tags() {
    let dial = Tag::new(|cx| PlainView.alpha(cx.float("app:glow").unwrap()))
        .child_params(|child, params| params.set_extra(child.integer("app:layout_hour").unwrap()));
    let inflater = Inflater::new(AppFiles::new().open()).register("my.Dial", dial);
    let mut ui = Harness::new(1, 1).strict();
    let xml = with_namespaces(&format!(
        "<my.Dial {FILL} app:glow='0.5'><View {FILL} app:layout_hour='3'/></my.Dial>"
    ));
    let inflated = inflater.inflate_str(&mut ui, &xml).unwrap();
    assert_eq!(inflated.warnings, []);
    let dial = ui.state(inflated.root);
    assert_eq!((dial.class_name(), dial.properties().alpha), ("my.Dial", 0.5));
    let hand = dial.children().into_iter().next().unwrap();
    assert_eq!(ui.state(hand).layout_params().extra(), Some(&3));
}

#[test]
fn a_bad_value_is_shown_and_leaves_no_view_behind() {
    let mut ui = Harness::new(1, 1).strict();
    let xml = with_namespaces(&format!(
        "<View {FILL}><View {FILL}/>\n<View android:layout_width='wide'/></View>"
    ));
    let error = Inflater::new(AppFiles::new().open()).inflate_str(&mut ui, &xml).unwrap_err();
    let shown =
        format!("found `wide`\n 2 | <View android:layout_width='wide'/></View>\n   | {:28}^", "");
    assert!(
        error.to_string().starts_with("<layout>:2:29: android:layout_width")
            && error.to_string().ends_with(&shown),
        "{error}"
    );
    assert_eq!(ui.view_count(), 0);
}

#[test]
fn a_cycle_of_includes_is_shown() {
    let including = |name| format!("<merge><include layout='@layout/{name}'/></merge>");
    let app =
        AppFiles::new().xml("layout/a.xml", &including("b")).xml("layout/b.xml", &including("a"));
    assert!(
        refusal(&app, &including("a")).contains("a cycle of includes: a.xml -> b.xml -> a.xml")
    );
}

#[test]
fn views_nest_to_the_limit_and_no_further() {
    let nested =
        |levels| format!("<FrameLayout {FILL}>").repeat(levels) + &"</FrameLayout>".repeat(levels);
    assert_eq!(AppFiles::new().show(&nested(256)).view_count(), 256);
    assert!(refusal(&AppFiles::new(), &nested(257)).contains("limit of 256 levels"));
}

#[test]
fn includes_that_multiply_are_refused_before_any_view_is_made() {
    let twice = |level| {
        format!("<merge>{}</merge>", format!("<include layout='@layout/l{level}'/>").repeat(2))
    };
    let mut app = (0..60).fold(AppFiles::new(), |app, level| {
        app.xml(&format!("layout/l{level}.xml"), &twice(level + 1))
    });
    for leaf in ["<merge/>", "<View/>"] {
        app = app.xml("layout/l60.xml", leaf);
        assert!(refusal(&app, &twice(0)).contains("limit of 200,000 views"));
    }
}

#[test]
fn a_preview_shows_a_missing_string_by_its_name() {
    let (ui, inflated) = AppFiles::new()
        .try_show(&format!("<TextView {FILL} android:text='@string/absent'/>"))
        .unwrap();
    assert_eq!((ui.text_of(inflated.root), inflated.warnings.len()), (Some("absent"), 1));
}

#[test]
fn a_style_may_bring_a_theme_overlay() {
    let app = AppFiles::new().values("values", "<style name='Roomy'><item name='gap'>7px</item></style>
         <style name='Box'><item name='materialThemeOverlay'>@style/Roomy</item><item name='android:minWidth'>?gap</item></style>");
    let ui = app.show(&format!("<View {FILL} android:id='@+id/it' style='@style/Box'/>"));
    assert_eq!(ui.state(ui.by_name("it")).minimum_size().width, 7);
}

#[test]
fn a_layout_says_where_focus_goes_what_the_pointer_is_and_what_fits_the_insets() {
    let size = "android:layout_width='20px' android:layout_height='20px' android:focusable='true'";
    let mut ui = AppFiles::new().show(&format!(
        "<LinearLayout {FILL} android:id='@+id/top' android:fitsSystemWindows='true'>
           <View {size} android:nextFocusForward='@id/three' android:pointerIcon='grab'/>
           <View {size}/>
           <View {size} android:id='@+id/three'/></LinearLayout>"
    ));
    assert_eq!(ui.focus_search(FocusDirection::Forward), Some(ui.by_name("three")));
    ui.hover((5.0, 5.0));
    assert_eq!(ui.pointer_icon(), PointerIcon::Grab);

    let bars = Insets::new(24, 0, 0, 0);
    ui.set_window_insets(WindowInsets::new(bars, Insets::zero()));
    ui.settle();
    assert_eq!(ui.state(ui.by_name("top")).padding(), bars);
}

#[test]
fn an_unknown_class_that_holds_views_lays_them_out_whatever_it_is_named_after() {
    let shown = AppFiles::new().try_show(&format!(
        "<com.example.PlayButton {FILL}><View android:id='@+id/icon' android:layout_width='9px' android:layout_height='9px'/></com.example.PlayButton>"
    ));
    let (ui, _) = shown.unwrap();
    assert_eq!(ui.frame_of(ui.by_name("icon")), [0, 0, 9, 9]);
}
