//! Touch, mouse, wheel, keys and focus.

use viewroot_display_list::{Axis, Point, ScrollLimits};
use viewroot_ui_thread::{
    Build, DrawableState, Gravity, InputEvent, Key, KeyEvent, LayoutCx, LayoutParams, MeasureCx,
    MeasureSpec, Measured, Modifiers,
    MotionAction::{self, Cancel, Down, Move, Up},
    MotionEvent, UpdateCx, View, ViewId, Visibility, WheelEvent, dp, px,
    testing::Harness,
    widgets::{FrameLayout, LinearLayout},
};

use crate::probe::{Log, block, column, ms};

/// Takes every gesture, wheel and key that reaches it, and intercepts a drag.
struct Catcher {
    events: Log<MotionEvent>,
    others: Log,
    guards: bool,
}

impl Catcher {
    fn new() -> (Self, Log<MotionEvent>) {
        let events = Log::new();
        (Self { events: events.clone(), others: Log::new(), guards: false }, events)
    }
}

impl View for Catcher {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        FrameLayout::new().on_measure(cx, w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        FrameLayout::new().on_layout(cx);
    }

    fn on_intercept_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        event.action == Move && event.travel.length() > cx.touch_slop()
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        if self.guards {
            cx.request_disallow_intercept();
        }
        self.events.push(event.clone());
        true
    }

    fn on_wheel(&mut self, _: &mut UpdateCx, _: &WheelEvent) -> bool {
        self.others.push("wheel");
        true
    }

    fn on_key(&mut self, _: &mut UpdateCx, event: &KeyEvent) -> bool {
        self.others.push("key");
        event.key == Key::Escape
    }
}

fn actions(events: &Log<MotionEvent>) -> Vec<MotionAction> {
    events.take().iter().map(|event| event.action).collect()
}

fn count_clicks(ui: &mut Harness, views: &[ViewId]) -> Log<ViewId> {
    let log = Log::new();
    for &view in views {
        let log = log.clone();
        ui.edit(view).set_on_click(move |_, me| log.push(me));
    }
    log
}

#[test]
fn a_tap_goes_to_the_topmost_view_that_wants_it() {
    let mut ui = Harness::new(100, 100).strict();
    let [back, front, inert] = [(); 3].map(|()| ui.create(block(50, 50)).id());
    ui.set_view(FrameLayout::new().children([back, front, inert]));
    let clicks = count_clicks(&mut ui, &[back, front]);
    ui.settle();
    ui.tap((10.0, 10.0));
    ui.tap((60.0, 60.0));
    ui.edit(back).set_elevation(dp(1));
    ui.tap((10.0, 10.0));
    ui.edit(back).set_enabled(false);
    ui.tap((10.0, 10.0));
    ui.edit(back).set_visibility(Visibility::Invisible);
    ui.tap((10.0, 10.0));
    assert_eq!(clicks.take(), [front, back, front]);
}

#[test]
fn positions_pass_through_transforms_and_scroll() {
    let (mut ui, (catcher, events)) = (Harness::new(100, 100).strict(), Catcher::new());
    let view = ui.create(catcher.size(px(40), px(20)).layout_gravity(Gravity::CENTER));
    let top = ui.set_view(FrameLayout::new().child(view));
    ui.settle();
    ui.edit(top).scroll_to(Axis::Vertical, 10);
    ui.edit(view).set_rotation(90.0);
    assert!(!ui.touch(Down, (32.0, 40.0)), "where it would be if it were not turned");
    assert!(ui.touch(Down, (50.0, 55.0)));
    assert!((events.take()[0].position - Point::new(35.0, 10.0)).length() < 0.01);
}

#[test]
fn moves_come_once_a_frame_with_their_history_and_velocity() {
    let (mut ui, (catcher, events)) = (Harness::new(100, 100).strict(), Catcher::new());
    ui.set_view(catcher);
    ui.settle();
    ui.touch(Down, (0.0, 0.0));
    for step in 1..=4 {
        ui.advance(ms(4));
        ui.touch(Move, (step as f32 * 60.0, step as f32 * -2.0));
    }
    ui.next_frame();
    let [_, moved] = &events.take()[..] else { panic!("not one move") };
    assert_eq!((moved.history.len(), moved.position), (3, Point::new(240.0, -8.0)));
    assert_eq!(moved.velocity.round().to_tuple(), (15_000.0, -500.0));

    ui.advance(ms(50));
    ui.touch(Up, (240.0, -8.0));
    assert_eq!(events.take()[0].velocity.length(), 0.0);
}

#[test]
fn a_parent_takes_a_drag_from_its_child_unless_the_child_forbids_it() {
    for guards in [false, true] {
        let ((outer, outer_events), (inner, inner_events)) = (Catcher::new(), Catcher::new());
        let mut ui = Harness::new(100, 100).strict();
        ui.set_view(outer.child(Catcher { guards, ..inner }.size(px(50), px(50))));
        ui.settle();
        ui.touch(Down, (10.0, 10.0));
        for y in [12.0, 30.0, 40.0] {
            ui.touch(Move, (10.0, y));
            ui.next_frame();
        }
        ui.touch(Up, (10.0, 40.0));
        let expected = match guards {
            false => (vec![Down, Move, Cancel], vec![Move, Up]),
            true => (vec![Down, Move, Move, Move, Up], vec![]),
        };
        assert_eq!((actions(&inner_events), actions(&outer_events)), expected);
    }
}

#[test]
fn a_view_that_leaves_in_mid_gesture_gets_a_cancel() {
    let ((mut ui, column, []), (catcher, events)) = (column(), Catcher::new());
    let view = ui.add_view(column, catcher.size(px(50), px(50))).unwrap();
    ui.settle();
    ui.touch(Down, (5.0, 5.0));
    ui.detach_view(view);
    ui.touch(Up, (5.0, 5.0));
    assert_eq!(actions(&events), [Down, Cancel]);
}

#[test]
fn a_press_survives_the_slop_and_no_more() {
    let (mut ui, _, [view]) = column();
    let clicks = count_clicks(&mut ui, &[view]);
    for (y, holds) in [(27.0, true), (29.0, false)] {
        ui.touch(Down, (5.0, 5.0));
        assert!(ui.state(view).is_pressed());
        ui.touch(Move, (5.0, y));
        ui.next_frame();
        assert_eq!(ui.state(view).is_pressed(), holds);
        ui.touch(Up, (5.0, 5.0));
        assert_eq!(clicks.take().len(), usize::from(holds));
    }
}

#[test]
fn in_a_scroller_a_press_shows_after_a_moment_and_a_long_one_does_not_click() {
    let ((mut ui, column, [view]), long) = (column(), Log::new());
    ui.edit(column).set_scroll_limits(Axis::Vertical, ScrollLimits::new(0, 50));
    let (clicks, log) = (count_clicks(&mut ui, &[view]), long.clone());
    ui.edit(view).set_on_long_click(move |_, me| log.push(me));
    ui.touch(Down, (5.0, 5.0));
    ui.advance(ms(99));
    assert!(!ui.state(view).is_pressed());
    ui.advance(ms(300));
    assert!(ui.state(view).is_pressed() && long.take().is_empty());
    ui.advance(ms(20));
    ui.touch(Up, (5.0, 5.0));
    assert_eq!((long.take(), clicks.take()), (vec![view], vec![]));
}

#[test]
fn hover_follows_the_mouse() {
    let (mut ui, _, views @ [_, _]) = column();
    count_clicks(&mut ui, &views);
    let hovered = |ui: &Harness| {
        views.map(|id| ui.state(id).drawable_state().contains(DrawableState::HOVERED))
    };
    for (y, expected) in [(5.0, [true, false]), (25.0, [false, true])] {
        ui.mouse(Move, (5.0, y));
        ui.next_frame();
        assert_eq!(hovered(&ui), expected);
    }
    ui.dispatch_input(InputEvent::PointerLeft);
    assert_eq!(hovered(&ui), [false, false]);
}

#[test]
fn the_wheel_and_keys_rise_until_something_takes_them() {
    let (mut ui, (catcher, _)) = (Harness::new(100, 100).strict(), Catcher::new());
    let (log, window) = (catcher.others.clone(), catcher.others.clone());
    ui.set_view(catcher.child(block(50, 50).on_click(|_, _| {})));
    ui.on_unhandled_key(move |_, _| {
        window.push("window");
        true
    });
    ui.settle();
    assert!(ui.wheel((5.0, 5.0), (0.0, 10.0)));
    ui.dispatch_input(InputEvent::Key(KeyEvent::new(Key::Escape, true)));
    ui.dispatch_input(InputEvent::Key(KeyEvent::new(Key::Function(1), true)));
    assert_eq!(log.take(), ["wheel", "key", "key", "window"]);
}

#[test]
fn tab_and_arrows_move_focus_and_enter_and_space_click() {
    let mut ui = Harness::new(100, 100).strict();
    let views @ [a, b, c, d] = [(); 4].map(|()| ui.create(block(20, 20)).id());
    let rows = [[a, b], [c, d]].map(|row| LinearLayout::horizontal().children(row));
    ui.set_view(LinearLayout::vertical().children(rows));
    let clicks = count_clicks(&mut ui, &views);
    ui.settle();
    let looks_focused =
        |ui: &Harness, id| ui.state(id).drawable_state().contains(DrawableState::FOCUSED);
    assert!(ui.focused() == Some(a) && !looks_focused(&ui, a));

    let steps = [
        (Key::Tab, a),
        (Key::Tab, b),
        (Key::Down, d),
        (Key::Down, d),
        (Key::Left, c),
        (Key::Up, a),
        (Key::Right, b),
    ];
    for (key, expected) in steps {
        ui.press_key(key);
        assert!(looks_focused(&ui, expected), "{key:?}");
    }
    ui.press_key(Key::Enter);
    ui.edit(a).set_enabled(false);
    ui.press_key_with(Modifiers::SHIFT, Key::Tab);
    ui.press_key(Key::Space);
    assert_eq!(clicks.take(), [b, d]);
    ui.tap((90.0, 90.0));
    assert!(!looks_focused(&ui, d));
}

#[test]
fn focus_waits_for_a_size_and_goes_with_it() {
    let (mut ui, column, []) = column();
    let view = ui.add_view(column, block(10, 10).with(|cx| cx.set_focusable(true))).unwrap();
    assert!(!ui.edit(view).request_focus());
    ui.settle();
    assert_eq!(ui.focused(), Some(view.id()));
    ui.edit(view).set_layout_params(LayoutParams::new(px(10), px(0)));
    ui.settle();
    assert_eq!(ui.focused(), None);
}

#[test]
fn a_view_that_takes_focus_is_scrolled_into_sight() {
    let (mut ui, column, views) = column::<9>();
    ui.edit(column).set_scroll_limits(Axis::Vertical, ScrollLimits::new(0, 80));
    ui.edit(views[6]).set_focusable_in_touch_mode(true);
    ui.edit(views[6]).request_focus();
    assert_eq!(ui.state(column).scroll().y, 40);
}
