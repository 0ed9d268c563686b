//! How views make room for what covers their window.

use viewroot_display_list::Insets;
use viewroot_ui_thread::{
    Build, Element, MATCH_PARENT, PlainView, WindowInsets, px, testing::Harness,
    widgets::FrameLayout,
};

fn bars() -> WindowInsets {
    WindowInsets::new(Insets::new(24, 0, 16, 0), Insets::zero())
}

fn filling(fits: bool) -> Element<FrameLayout> {
    let frame = FrameLayout::new().size(MATCH_PARENT, MATCH_PARENT);
    frame.with(move |cx| cx.set_fits_system_windows(fits))
}

#[test]
fn a_view_that_fits_is_padded_in_its_first_frame_and_its_descendants_are_not() {
    let mut ui = Harness::new(100, 100).strict();
    let content = ui.create(PlainView.size(MATCH_PARENT, MATCH_PARENT));
    let sibling = ui.create(filling(true));
    let outer = filling(true).child(filling(true).child(content));
    ui.set_view(filling(false).child(outer).child(sibling));
    ui.set_window_insets(bars());

    let frames = ui.settle();

    assert_eq!(frames.traversals().len(), 1);
    assert_eq!(ui.bounds_in_window(content), viewroot_display_list::rect(0.0, 24.0, 100.0, 84.0));
    assert_eq!(ui.state(sibling).padding(), bars().system_bars);
    ui.set_window_insets(bars());
    ui.assert_idle();
}

#[test]
fn padding_follows_the_keyboard_and_comes_back_when_nothing_covers_the_window() {
    let mut ui = Harness::new(100, 100).strict();
    let view = ui.set_view(filling(true).padding(px(3)));
    let mut padding_under = |insets| {
        ui.set_window_insets(insets);
        ui.settle();
        ui.state(view).padding()
    };

    let typing = WindowInsets::new(bars().system_bars, Insets::new(0, 0, 50, 0));
    assert_eq!(padding_under(typing), Insets::new(24, 0, 50, 0));
    assert_eq!(padding_under(WindowInsets::default()), Insets::new_all_same(3));
}

#[test]
fn a_listener_says_what_is_left_and_a_view_added_later_is_told() {
    let mut ui = Harness::new(100, 100).strict();
    let parent = ui.set_view(filling(true));
    ui.edit(parent).set_on_apply_window_insets(|_, mut insets| {
        insets.system_bars.top = 0;
        insets
    });
    ui.set_window_insets(bars());
    ui.settle();

    let late = ui.add_view(parent, filling(true)).unwrap();
    ui.settle();

    assert_eq!(ui.state(parent).padding(), Insets::zero());
    assert_eq!(ui.state(late).padding(), Insets::new(0, 0, 16, 0));
}
