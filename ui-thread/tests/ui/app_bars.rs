//! The libraries' views, at rest.

use viewroot_display_list::Insets;
use viewroot_ui_thread::{Visibility, resources::WarningKind, testing::Harness};

use crate::app_files::AppFiles;

const FILL: &str = "android:layout_width='match_parent' android:layout_height='match_parent'";
const WIDE: &str = "android:layout_width='match_parent' android:layout_height='wrap_content'";
const WRAP: &str = "android:layout_width='wrap_content' android:layout_height='wrap_content'";
const SMALL: &str = "android:layout_width='20dp' android:layout_height='20dp'";
const MATERIAL: &str = "com.google.android.material";

fn frames<const N: usize>(ui: &Harness, names: [&str; N]) -> [[i32; 4]; N] {
    names.map(|name| ui.frame_of(ui.by_name(name)))
}

fn frames_in(ui: &Harness, name: &str) -> Vec<[i32; 4]> {
    ui.state(ui.by_name(name)).children().into_iter().map(|child| ui.frame_of(child)).collect()
}

#[test]
fn a_toolbar_places_its_navigation_children_and_actions_in_either_direction() {
    let app = AppFiles::new().xml(
        "menu/main.xml",
        "<menu><item android:icon='#f00' app:showAsAction='always'/><item android:title='More'/></menu>",
    );
    let toolbar = |direction| {
        let ui = app.show(&format!(
            "<FrameLayout {FILL}><androidx.appcompat.widget.Toolbar android:id='@+id/bar' {WIDE}
               android:layoutDirection='{direction}' app:navigationIcon='?homeAsUpIndicator' app:menu='@menu/main'>
               <View {SMALL}/><View {SMALL} android:layout_gravity='center_horizontal|top'/>
             </androidx.appcompat.widget.Toolbar></FrameLayout>"
        ));
        frames_in(&ui, "bar")
    };
    let ltr =
        [[72, 18, 92, 38], [170, 0, 190, 20], [0, 4, 56, 52], [272, 4, 320, 52], [320, 4, 360, 52]];
    assert_eq!(toolbar("ltr"), ltr);
    assert_eq!(
        toolbar("rtl"),
        ltr.map(|[left, top, right, bottom]| [360 - right, top, 360 - left, bottom])
    );
}

#[test]
fn a_long_title_leaves_room_for_the_toolbars_children() {
    let title = "word ".repeat(40);
    let ui = AppFiles::new().show(&format!(
        "<Toolbar {FILL} android:title='{title}'><View android:id='@+id/it' {SMALL}/></Toolbar>"
    ));
    let [[left, _, right, _]] = frames(&ui, ["it"]);
    assert!(left > 300 && right == left + 20 && right <= 360, "{left} to {right}");
}

#[test]
fn content_starts_below_the_app_bar_and_a_button_sits_on_its_anchor() {
    let ui = AppFiles::new().show(&format!(
        "<androidx.coordinatorlayout.widget.CoordinatorLayout {FILL}>
           <{MATERIAL}.floatingactionbutton.FloatingActionButton android:id='@+id/button' {WRAP}
             android:layout_margin='16dp' app:layout_anchor='@id/bar' app:layout_anchorGravity='bottom|end'/>
           <View android:id='@+id/content' {FILL} app:layout_behavior='@string/appbar_scrolling_view_behavior'/>
           <{MATERIAL}.appbar.AppBarLayout android:id='@+id/bar' {WIDE}>
             <View {SMALL} app:layout_scrollFlags='scroll|snap'/><Toolbar {WIDE}/>
           </{MATERIAL}.appbar.AppBarLayout>
           <View android:id='@+id/sheet' {FILL} app:layout_behavior='@string/bottom_sheet_behavior' app:behavior_peekHeight='40dp'/>
         </androidx.coordinatorlayout.widget.CoordinatorLayout>"
    ));
    assert_eq!(
        frames(&ui, ["bar", "content", "button", "sheet"]),
        [[0, 0, 360, 76], [0, 76, 360, 660], [288, 48, 344, 104], [0, 600, 360, 1240]]
    );
}

#[test]
fn an_inflated_header_collapses_to_its_toolbar_as_the_content_scrolls() {
    let mut ui = AppFiles::new().show(&format!(
        "<CoordinatorLayout {FILL}>
           <AppBarLayout android:id='@+id/bar' {WIDE}>
             <CollapsingToolbarLayout android:layout_width='match_parent' android:layout_height='200dp'
               app:layout_scrollFlags='scroll|exitUntilCollapsed' app:contentScrim='#00f' app:title='Alps'>
               <Toolbar android:id='@+id/toolbar' {WIDE} app:layout_collapseMode='pin'/>
             </CollapsingToolbarLayout>
           </AppBarLayout>
           <NestedScrollView android:id='@+id/content' {FILL} android:overScrollMode='never'
             app:layout_behavior='@string/appbar_scrolling_view_behavior' app:behavior_overlapTop='30dp'>
             <View {WIDE} android:minHeight='2000dp'/>
           </NestedScrollView>
         </CoordinatorLayout>"
    ));
    assert_eq!(frames(&ui, ["bar", "content"]), [[0, 0, 360, 200], [0, 170, 360, 754]]);
    ui.wheel((100.0, 300.0), (0.0, 300.0));
    ui.settle();
    assert_eq!(frames(&ui, ["bar", "content"]), [[0, -144, 360, 56], [0, 56, 360, 640]]);
    assert_eq!(ui.bounds_in_window(ui.by_name("toolbar")).min.y, 0.0);
    let mode = ui.state(ui.by_name("content")).scroll_setup().over_scroll;
    assert_eq!(mode, viewroot_ui_thread::OverScrollMode::Never);
}

#[test]
fn a_bottom_app_bar_docks_the_button_that_is_anchored_to_it() {
    let cases = [
        ("app:fabAlignmentMode='center' app:fabAnchorMode='cradle'", [170, 550, 190, 570], true),
        ("app:fabAlignmentMode='end' app:fabAnchorMode='cradle'", [290, 550, 310, 570], true),
        ("app:fabAlignmentMode='end' app:fabAnchorMode='embed'", [324, 590, 344, 610], false),
    ];
    for (modes, frame, is_cut) in cases {
        let ui = AppFiles::new().show(&format!(
            "<CoordinatorLayout {FILL}>
               <View android:id='@+id/button' {SMALL} app:layout_anchor='@id/bar'/>
               <BottomAppBar android:id='@+id/bar' {WIDE} android:minHeight='80dp' android:layout_gravity='bottom' {modes}/>
             </CoordinatorLayout>"
        ));
        assert_eq!(frames(&ui, ["button"]), [frame]);
        assert_eq!(ui.state(ui.by_name("bar")).properties().outline_path.is_some(), is_cut);
    }
}

#[test]
fn a_card_is_raised_rounded_and_padded() {
    let ui = AppFiles::new().show(&format!(
        "<androidx.cardview.widget.CardView android:id='@+id/it' {FILL} app:cardCornerRadius='9dp' app:cardElevation='5dp' app:contentPadding='3dp'/>"
    ));
    let card = ui.state(ui.by_name("it"));
    let outline = card.background().unwrap().outline(&card.drawable_cx()).unwrap();
    assert_eq!((outline.shape.radii, card.properties().elevation), ([9.0; 4], 5.0));
    assert_eq!(card.padding(), Insets::new_all_same(3));
}

#[test]
fn a_fragment_shows_its_preview_and_a_drawer_is_shut() {
    let app = AppFiles::new()
        .xml("layout/inner.xml", &format!("<View android:id='@+id/inner' {SMALL}/>"));
    let ui = app.show(&format!(
        "<androidx.drawerlayout.widget.DrawerLayout {FILL}>
           <fragment android:name='my.Page' {FILL} tools:layout='@layout/inner'/>
           <View android:id='@+id/drawer' {SMALL} android:layout_gravity='start'/>
         </androidx.drawerlayout.widget.DrawerLayout>"
    ));
    assert_eq!(frames(&ui, ["inner"]), [[0, 0, 20, 20]]);
    assert_eq!(ui.state(ui.by_name("drawer")).visibility(), Visibility::Invisible);
}

#[test]
fn a_placeholder_lays_out_its_children_as_their_attributes_suggest() {
    let xml = format!(
        "<my.Stack {FILL} android:id='@+id/it' android:orientation='vertical'><View {SMALL}/><View {SMALL}/></my.Stack>"
    );
    let (ui, inflated) = AppFiles::new().try_show(&xml).unwrap();
    assert_eq!(frames_in(&ui, "it"), [[0, 0, 20, 20], [0, 20, 20, 40]]);
    assert_eq!(
        inflated.warnings.iter().map(|warning| warning.kind).collect::<Vec<_>>(),
        [WarningKind::Unsupported]
    );
}

#[test]
fn a_view_may_be_tied_to_a_barrier_that_it_pushes() {
    let ui = AppFiles::new().show(&format!(
"<androidx.constraintlayout.widget.ConstraintLayout {FILL}>
           <View android:id='@+id/it' {SMALL} android:layout_marginTop='30dp' app:layout_constraintTop_toTopOf='parent' app:layout_constraintBottom_toTopOf='@id/end'/>
           <androidx.constraintlayout.widget.Barrier android:id='@+id/end' {WRAP} app:barrierDirection='bottom' app:constraint_referenced_ids='it'/>
           <View android:id='@+id/next' {SMALL} app:layout_constraintTop_toBottomOf='@id/end'/>
         </androidx.constraintlayout.widget.ConstraintLayout>"));
    assert_eq!(frames(&ui, ["it", "next"]), [[0, 30, 20, 50], [0, 50, 20, 70]]);
}

#[test]
fn scroll_flags_with_nothing_to_scroll_are_no_mistake() {
    let mut ui = AppFiles::new().show(
        "<AppBarLayout android:layout_width='match_parent' android:layout_height='wrap_content'>
           <View android:layout_width='match_parent' android:layout_height='56px' app:layout_scrollFlags='scroll'/>
         </AppBarLayout>",
    );
    assert_eq!(ui.take_mistakes(), [""; 0]);
}
