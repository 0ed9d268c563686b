//! What the recorded cases do not cover of the frame, linear, relative and table layouts.

use viewroot_display_list::{Axis, Color, Section};
use viewroot_ui_thread::{
    Build, Element, Gravity, LayoutDirection, MATCH_PARENT, PlainView, TooSmall, ViewId,
    Visibility, WRAP_CONTENT, dp,
    drawable::ShapeDrawable,
    inflate::Inflater,
    px,
    testing::Harness,
    widgets::{
        FrameLayout, LinearLayout, RelativeLayout, RelativeRules, ShowDividers, Side, Space,
        TableCell, TableLayout, TableRow, TextView, TextWidget,
    },
};

use crate::{
    app_files::{AppFiles, with_namespaces},
    conformance::frames,
};

/// A layout in a frame of 360 x 640 pixels. It must have no warning.
#[track_caller]
pub(crate) fn show(xml: &str) -> Harness {
    let mut ui = Harness::new(360, 640).strict();
    let inflater = Inflater::new(AppFiles::new().open());
    let inflated = inflater.inflate_str(&mut ui, &with_namespaces(xml)).unwrap();
    assert_eq!(inflated.warnings, []);
    ui.set_view(FrameLayout::new().child(inflated.root));
    ui.settle();
    ui
}

/// The frames of a layout's views that are not gone, in document order.
#[track_caller]
pub(crate) fn frames_of(xml: &str) -> Vec<[i32; 4]> {
    let ui = show(xml);
    frames(&ui, ui.top_view().unwrap()).into_iter().flatten().skip(1).collect()
}

#[track_caller]
pub(crate) fn refusal(xml: &str) -> String {
    AppFiles::new().try_show(xml).err().unwrap().to_string()
}

fn block(width: i32, height: i32) -> Element<PlainView> {
    PlainView.size(px(width), px(height))
}

/// The heights of a `TextView` with weight 2 and a list, in a column of 100 dp.
fn text_and_list(text_height: i32, list: &str) -> [i32; 2] {
    let frames = frames_of(&format!(
        "<LinearLayout android:orientation='vertical' android:layout_width='match_parent' android:layout_height='100dp'>
           <TextView android:layout_width='match_parent' android:layout_height='{text_height}dp' android:layout_weight='2'/>
           <ListView android:layout_width='match_parent' {list}/>
         </LinearLayout>"
    ));
    [1, 2].map(|index| frames[index][3] - frames[index][1])
}

#[test]
fn a_negative_remainder_is_taken_from_the_weighted_child() {
    assert_eq!(text_and_list(20, "android:layout_height='fill_parent'"), [0, 100]);
}

#[test]
fn equal_weights_share_what_is_left_and_not_the_whole() {
    assert_eq!(
        text_and_list(60, "android:layout_height='0dp' android:layout_weight='2'"),
        [80, 20]
    );
}

#[test]
fn a_frame_keeps_inside_its_foregrounds_padding_and_is_no_smaller_than_it() {
    let mut ui = Harness::new(100, 100).strict();
    let child = ui.create(block(10, 10));
    let frame = ui.create(FrameLayout::new().padding(px(2)).child(child));
    ui.set_view(FrameLayout::new().child(frame));
    let border = || ShapeDrawable::rectangle().padding(px(5));

    ui.edit(frame).set_foreground(Some(border().into()), Gravity::FILL);
    ui.settle();
    assert_eq!((ui.frame_of(frame), ui.frame_of(child)), ([0, 0, 20, 20], [5, 5, 15, 15]));

    ui.edit(frame).set_foreground(Some(border().size(px(40), px(3)).into()), Gravity::CENTER);
    ui.settle();
    assert_eq!((ui.frame_of(frame), ui.frame_of(child)), ([0, 0, 40, 14], [2, 2, 12, 12]));
}

#[test]
fn a_complaint_about_width_rises_through_containers() {
    let mut ui = Harness::new(50, 50).strict();
    let inner = FrameLayout::new().child(block(80, 10));
    let outer = ui.create(FrameLayout::new().child(LinearLayout::vertical().child(inner)));
    ui.set_view(FrameLayout::new().child(outer));
    ui.settle();
    assert_eq!(ui.state(outer).measured().too_small, TooSmall::WIDTH);
}

#[test]
fn a_row_lines_up_text_of_different_sizes() {
    let mut ui = Harness::new(200, 100).strict();
    let texts = [12, 40].map(|size| ui.create(TextView::new("x").text_size(px(size))));
    let row = ui.set_view(LinearLayout::horizontal().children(texts));
    let baselines = |ui: &mut Harness| {
        ui.settle();
        texts.map(|text| ui.frame_of(text)[1] + ui.state(text).measured().baseline.unwrap())
    };
    let [small, large] = baselines(&mut ui);
    assert_eq!(small, large);

    ui.update(row, |row, cx| row.set_baseline_aligned(cx, false));
    let [small, large] = baselines(&mut ui);
    assert!(small < large);
}

#[test]
fn dividers_are_drawn_in_their_gaps_and_follow_the_children() {
    let mut ui = Harness::new(100, 20).strict();
    let line = ShapeDrawable::rectangle().fill(Color::RED).size(px(2), px(2));
    let first = ui.create(block(10, 10));
    let row = LinearLayout::horizontal().divider(line, ShowDividers::all()).divider_padding(px(3));
    let row = ui.set_view(row.child(first).child(block(20, 10).margin(px(1))));
    let dividers = |ui: &mut Harness| {
        ui.settle();
        let list = ui.nodes().node(row).unwrap().display_list.unwrap();
        let drawn = list.ops(Section::Content).iter().map(|op| op.bounds);
        drawn.map(|it| (it.center().x, it.center().y)).collect::<Vec<_>>()
    };
    assert_eq!(dividers(&mut ui), [(1.0, 10.0), (13.0, 10.0), (37.0, 10.0)]);

    ui.edit(first).edit_layout_params(|params| params.width = px(30).into());
    assert_eq!(dividers(&mut ui), [(1.0, 10.0), (33.0, 10.0), (57.0, 10.0)]);

    ui.edit(first).set_visibility(Visibility::Gone);
    ui.edit(row).set_layout_direction(Some(LayoutDirection::Rtl));
    assert_eq!(dividers(&mut ui), [(99.0, 10.0), (75.0, 10.0)]);
    ui.assert_idle();
}

#[test]
fn a_weighted_leaf_is_measured_once_and_other_rows_not_at_all() {
    let mut ui = Harness::new(400, 400).strict();
    let row = |_| {
        let leaves = (0..10).map(|_| PlainView.size(dp(0), MATCH_PARENT).weight(1.0));
        LinearLayout::horizontal().size(MATCH_PARENT, dp(0)).weight(1.0).children(leaves)
    };
    let column = ui.set_view(LinearLayout::vertical().children((0..10).map(row)));
    assert_eq!(ui.settle().measured().len(), 111);

    let row = ui.state(column).children()[3];
    let leaf = ui.state(row).children()[0];
    ui.edit(leaf).edit_layout_params(|params| params.weight = 11.0);
    let measured = ui.settle().measured();
    let in_row = |&id: &ViewId| ui.state(id).parent() == Some(row);
    assert_eq!(
        measured.into_iter().filter(|id| !in_row(id)).collect::<Vec<_>>(),
        [row, column.id()]
    );
    assert_eq!(ui.frame_of(leaf), [0, 0, 220, 40]);
}

#[test]
fn a_cycle_of_rules_loses_one_of_them() {
    let mut ui = Harness::new(100, 100).strict();
    let below = |name, other| {
        block(10, 10).name(name).layout_extra(RelativeRules::new().next_to(Side::Bottom, other))
    };
    ui.set_view(
        RelativeLayout::new().child(below("a", "b")).child(below("b", "a")).child(below("c", "c")),
    );
    ui.settle();
    assert_eq!(["a", "b", "c"].map(|name| ui.frame_of(ui.by_name(name))[1]), [0, 10, 0]);
}

#[test]
fn a_long_run_of_rules_does_not_overflow_the_stack() {
    let mut ui = Harness::new(100, 20_000).strict();
    let link = |index: i32| {
        let rules = RelativeRules::new().next_to(Side::Bottom, (index - 1).to_string());
        Space
            .size(px(1), px(1))
            .name(index.to_string())
            .layout_extra(rules.center(Axis::Horizontal))
    };
    ui.set_view(RelativeLayout::new().children((0..20_000).map(link)));
    ui.settle();
    assert_eq!(ui.frame_of(ui.by_name("19999")), [49, 19_999, 50, 20_000]);
}

#[test]
fn a_table_follows_its_widest_cell_and_its_collapsed_columns() {
    let mut ui = Harness::new(100, 100).strict();
    let wide = ui.create(block(30, 10));
    let last = ui.create(Space.size(WRAP_CONTENT, px(10)).layout_extra(TableCell::new().column(1)));
    let table = TableLayout::new().stretch_columns([1]);
    let table =
        ui.set_view(table.child(TableRow::new().child(wide)).child(TableRow::new().child(last)));
    ui.settle();
    assert_eq!(ui.frame_of(last), [30, 0, 100, 10]);

    ui.edit(wide).edit_layout_params(|params| params.width = px(45).into());
    ui.settle();
    assert_eq!(ui.frame_of(last), [45, 0, 100, 10]);

    for (collapsed, left) in [(0, 0), (7, 45)] {
        ui.update(table, |table, cx| table.set_collapse_columns(cx, [collapsed]));
        ui.settle();
        assert_eq!(ui.frame_of(last), [left, 0, 100, 10]);
    }
    ui.assert_idle();
}

#[test]
fn nesting_any_container_takes_few_measures() {
    let wrap = "android:layout_width='wrap_content' android:layout_height='wrap_content' android:padding='1px'";
    for tags in
        [&["FrameLayout"][..], &["GridLayout"], &["ConstraintLayout"], &["TableLayout", "TableRow"]]
    {
        let nest = |inner, tag| format!("<{tag} {wrap}>{inner}</{tag}>");
        let leaf = "<View android:layout_width='10px' android:layout_height='10px'/>".to_owned();
        let xml = with_namespaces(&tags.iter().rev().cycle().take(16).fold(leaf, nest));
        let mut ui = Harness::new(360, 640).strict();
        let root = Inflater::new(AppFiles::new().open()).inflate_str(&mut ui, &xml).unwrap().root;
        ui.set_view(FrameLayout::new().child(root));
        let calls = ui.settle().measured().len();
        assert!(calls < 3_000, "{tags:?} took {calls} measures");
        assert_eq!(ui.frame_of(root), [0, 0, 42, 42], "{tags:?}");
    }
}
