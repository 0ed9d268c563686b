//! What the recorded cases do not cover of `FlexboxLayout`.

use viewroot_display_list::{Axis, Color, Size};
use viewroot_ui_thread::{
    Build, Id, PlainView, UpdateCx, ViewId, Visibility,
    drawable::ShapeDrawable,
    px,
    testing::Harness,
    widgets::{
        AlignContent, AlignItems, FlexDirection, FlexItem, FlexWrap, FlexboxLayout, JustifyContent,
        ShowDividers, TextView,
    },
};

use crate::containers::{frames_of, refusal};

/// Three blocks of 40 x 10 in a window of 100 x 100.
fn three_blocks(layout: FlexboxLayout) -> (Harness, Id<FlexboxLayout>, [ViewId; 3]) {
    let mut ui = Harness::new(100, 100).strict();
    let blocks = [(); 3].map(|()| ui.create(PlainView.size(px(40), px(10))).id());
    let layout = ui.set_view(layout.children(blocks));
    ui.settle();
    (ui, layout, blocks)
}

#[test]
fn each_setter_moves_the_children() {
    let (mut ui, layout, blocks) = three_blocks(FlexboxLayout::new());
    assert_eq!(ui.frame_of(blocks[2]), [66, 0, 100, 10]);

    let mut last_after = |change: fn(&mut FlexboxLayout, &mut UpdateCx)| {
        ui.update(layout, change);
        ui.settle();
        ui.frame_of(blocks[2])
    };
    assert_eq!(last_after(|it, cx| it.set_wrap(cx, FlexWrap::Wrap)), [0, 10, 40, 20]);
    assert_eq!(
        last_after(|it, cx| it.set_justify_content(cx, JustifyContent::Center)),
        [30, 10, 70, 20]
    );
    assert_eq!(
        last_after(|it, cx| it.set_align_content(cx, AlignContent::Stretch)),
        [30, 50, 70, 60]
    );
    assert_eq!(last_after(|it, cx| it.set_align_items(cx, AlignItems::FlexEnd)), [30, 90, 70, 100]);
    assert_eq!(last_after(|it, cx| it.set_max_lines(cx, Some(1))), [66, 90, 100, 100]);
    assert_eq!(last_after(|it, cx| it.set_direction(cx, FlexDirection::Column)), [60, 55, 100, 65]);
}

#[test]
fn lines_break_again_when_the_room_or_the_children_change() {
    let (mut ui, layout, blocks) = three_blocks(FlexboxLayout::new().wrap(FlexWrap::Wrap));
    assert_eq!(ui.get(layout).unwrap().line_count(), 2);

    ui.set_size(Size::new(50, 100));
    ui.settle();
    assert_eq!(ui.get(layout).unwrap().line_count(), 3);

    ui.edit(blocks[0]).set_visibility(Visibility::Gone);
    ui.settle();
    assert_eq!(ui.frame_of(blocks[2]), [0, 10, 40, 20]);
}

#[test]
fn dividers_take_room_and_are_drawn_again_when_they_move() {
    let line = || ShapeDrawable::rectangle().fill(Color::BLACK).size(px(4), px(6));
    let layout = FlexboxLayout::new()
        .wrap(FlexWrap::Wrap)
        .divider(Axis::Horizontal, line(), ShowDividers::BEGINNING | ShowDividers::MIDDLE)
        .divider(Axis::Vertical, line(), ShowDividers::MIDDLE);
    let (mut ui, layout, blocks) = three_blocks(layout);
    assert_eq!(
        blocks.map(|it| ui.frame_of(it)),
        [[4, 0, 44, 10], [48, 0, 88, 10], [4, 16, 44, 26]]
    );

    ui.edit(blocks[0]).edit_layout_params(|params| params.width = px(30).into());
    assert!(ui.settle().recorded().contains(&layout.id()));
}

#[test]
fn text_that_is_shrunk_makes_its_line_taller() {
    let height_in = |width| {
        let mut ui = Harness::new(width, 400).strict();
        let text = ui.create(TextView::new("one two three four five six"));
        let rigid = PlainView.size(px(250), px(1)).layout_extra(FlexItem::new().shrink(0.0));
        ui.set_view(FlexboxLayout::new().child(rigid).child(text));
        ui.settle();
        assert!(ui.frame_of(text)[2] <= width);
        ui.frame_of(text)[3]
    };
    assert!(height_in(300) > 2 * height_in(600));
}

#[test]
fn a_child_shrinks_no_further_than_nothing() {
    let frames = frames_of(
        "<FlexboxLayout android:layout_width='50px' android:layout_height='10px'>
           <View android:layout_width='10px' android:layout_height='10px'/>
           <View android:layout_width='200px' android:layout_height='10px'/>
         </FlexboxLayout>",
    );
    assert_eq!(frames[1..], [[0, 0, 0, 10], [0, 0, 50, 10]]);
}

#[test]
fn a_misspelt_setting_is_refused_by_name() {
    let error = refusal(
        "<FlexboxLayout android:layout_width='1px' android:layout_height='1px' app:flexWrap='yes'/>",
    );
    assert!(error.contains("flexWrap") && error.contains("wrap_reverse"), "{error}");
}
