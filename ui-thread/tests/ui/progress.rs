//! `ProgressBar` and `SeekBar`.

use std::{cell::RefCell, rc::Rc, time::Duration};

use viewroot_display_list::{Op, Section};
use viewroot_ui_thread::{
    AccessAction, Build, Id, Key, LayoutDirection, MATCH_PARENT, PlainView, Role, dp,
    testing::Harness,
    widgets::{LinearLayout, ProgressBar, ScrollView, SeekBar},
};

use crate::app_files::AppFiles;

#[test]
fn indeterminate_progress_is_recorded_once_and_moves_by_itself() {
    for bar in [ProgressBar::linear(), ProgressBar::circular()] {
        let mut ui = Harness::new(100, 48).strict();
        let bar = ui.set_view(bar);
        let moves = |ui: &Harness| {
            let list = ui.display_list(bar);
            list.ops(Section::Content).iter().any(|it| matches!(it.op, Op::Animated(_)))
        };
        assert_eq!(ui.advance(Duration::from_secs(1)).recorded(), [bar.id()]);
        assert!(moves(&ui));

        ui.update(bar, |bar, cx| bar.set_progress(cx, 0.5));
        assert!(ui.next_frame().measured().is_empty());
        assert!(!moves(&ui));
    }
}

#[test]
fn a_line_fills_by_its_progress_whatever_it_is_given() {
    for (progress, end) in [(0.25, Some(50.0)), (7.0, Some(200.0)), (-1.0, None), (f32::NAN, None)]
    {
        let mut ui = Harness::new(200, 4).strict();
        let bar = ui.set_view(ProgressBar::linear().progress(progress));
        ui.settle();
        let list = ui.display_list(bar);
        let mut ends = list.ops(Section::Content).iter().filter_map(|it| match &it.op {
            Op::Shape(shape, _) => Some(shape.bounds().max.x),
            _ => None,
        });
        assert_eq!((ends.next(), ends.next()), (Some(200.0), end));
    }
}

/// A bar whose track runs from x = 16 to 116, at the top of something that scrolls.
fn show(bar: SeekBar, direction: LayoutDirection) -> (Harness, Id<SeekBar>) {
    let mut ui = Harness::new(132, 100).strict();
    let bar = ui.create(bar.width(MATCH_PARENT));
    let column =
        LinearLayout::vertical().width(MATCH_PARENT).child(bar).child(PlainView.height(dp(500)));
    ui.set_view(
        ScrollView::new().child(column).with(move |cx| cx.set_layout_direction(Some(direction))),
    );
    ui.settle();
    (ui, bar)
}

#[test]
fn the_thumb_follows_taps_drags_and_keys_in_both_directions() {
    let directions =
        [(LayoutDirection::Ltr, [30, 100, 95, 0]), (LayoutDirection::Rtl, [70, 0, 5, 0])];
    for (direction, expected) in directions {
        let heard = Rc::new(RefCell::new(Vec::new()));
        let log = heard.clone();
        let bar = SeekBar::new(0..=100).on_change(move |_, value| log.borrow_mut().push(value));
        let (mut ui, bar) = show(bar, direction);
        let value = |ui: &Harness| ui.get(bar).unwrap().current_value();
        ui.tap((46.0, 16.0));
        let tapped = value(&ui);
        ui.drag((46.0, 16.0), (400.0, 0.0));
        let dragged = value(&ui);
        ui.press_key(Key::Tab);
        ui.press_key(Key::Left);
        let stepped = value(&ui);
        ui.press_key(Key::Home);
        assert_eq!([tapped, dragged, stepped, value(&ui)], expected);
        assert!(heard.borrow().ends_with(&expected[1..]));
        assert!(!ui.state(bar).is_pressed());
    }
}

#[test]
fn scrolling_over_it_or_touching_it_while_disabled_changes_nothing() {
    let (mut ui, bar) = show(SeekBar::new(i32::MIN..=i32::MAX).value(7), LayoutDirection::Ltr);
    ui.drag((100.0, 30.0), (100.0, 12.0));
    ui.edit(bar).set_enabled(false);
    ui.tap((100.0, 5.0));
    assert_eq!(ui.get(bar).unwrap().current_value(), 7);
    ui.edit(bar).set_enabled(true);
    ui.tap((130.0, 5.0));
    assert_eq!(ui.get(bar).unwrap().current_value(), i32::MAX);
}

#[test]
fn a_layout_file_sets_shape_range_and_progress() {
    let size = "android:layout_width='wrap_content' android:layout_height='wrap_content'";
    let ui = AppFiles::new().show(&format!(
        "<LinearLayout {size}>
           <ProgressBar {size} android:id='@+id/small' style='?android:attr/progressBarStyleSmall'/>
           <ProgressBar {size} android:id='@+id/line' style='?android:attr/progressBarStyleHorizontal' android:max='8' android:progress='2'/>
           <SeekBar {size} android:id='@+id/seek' android:min='3' android:max='9' android:progress='20'/>
         </LinearLayout>"
    ));
    let progress = |name| ui.get(ui.find::<ProgressBar>(name).unwrap()).unwrap().current_progress();
    assert_eq!((progress("small"), progress("line")), (None, Some(0.25)));
    assert_eq!(ui.state(ui.by_name("small")).size(), (16, 16).into());
    let seek = ui.get(ui.find::<SeekBar>("seek").unwrap()).unwrap();
    assert_eq!((seek.range(), seek.current_value()), (3..=9, 9));
}

#[test]
fn a_screen_reader_can_read_and_move_the_thumb() {
    let (mut ui, bar) = show(SeekBar::new(0..=100), LayoutDirection::Ltr);
    for action in [AccessAction::SetNumber(39.6), AccessAction::Increment] {
        assert!(ui.perform_access_action(bar, &action));
    }
    let semantics = ui.semantics(bar);
    assert_eq!((semantics.role, semantics.number), (Role::Slider, Some((45.0, 0.0..=100.0))));
}
