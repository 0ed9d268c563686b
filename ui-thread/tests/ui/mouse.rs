//! What a mouse does that a finger does not.

use viewroot_display_list::{Axis, Point, Vector};
use viewroot_ui_thread::{
    Build, ButtonEvent, DrawableState, HoverAction, Id, InputEvent, Key, Modifiers,
    MotionAction::{Down, Move, Up},
    MouseButton, PointerIcon, UpdateCx, View, ViewId, Visibility, WheelEvent, px,
    testing::Harness,
    widgets::{HorizontalScrollView, LinearLayout, ListView, ScrollView},
};

use crate::probe::{Log, block, column, ms};

fn is_hovered(ui: &Harness, view: impl Into<ViewId>) -> bool {
    ui.state(view).drawable_state().contains(DrawableState::HOVERED)
}

/// A 100 x 100 window onto 1,000 pixels of content that is all one button.
fn scroller(clicks: &Log) -> (Harness, Id<ScrollView>) {
    let mut ui = Harness::new(100, 100).strict();
    let clicks = clicks.clone();
    let content = block(100, 1000).on_click(move |_, _| clicks.push("click"));
    let view = ui.set_view(ScrollView::new().child(LinearLayout::vertical().child(content)));
    ui.settle();
    (ui, view)
}

#[test]
fn the_secondary_button_goes_to_the_nearest_view_that_wants_it_and_clicks_nothing() {
    let (mut ui, column, [first, second]) = column();
    let log = Log::new();
    for view in [column, second] {
        let log = log.clone();
        ui.edit(view).set_on_context_click(move |_, click| log.push((click.view, click.position)));
    }
    ui.edit(first).set_on_click(|_, _| panic!("only the main button clicks"));

    assert!(ui.click_button(MouseButton::Secondary, (7.0, 25.0)));
    assert!(ui.click_button(MouseButton::Secondary, (7.0, 5.0)));
    assert!(!ui.click_button(MouseButton::Middle, (7.0, 5.0)));
    ui.edit(second).set_enabled(false);
    ui.click_button(MouseButton::Secondary, (7.0, 25.0));

    let at = Point::new;
    assert_eq!(
        log.take(),
        [(second, at(7.0, 5.0)), (column, at(7.0, 5.0)), (column, at(7.0, 25.0))]
    );
}

#[test]
fn the_menu_key_and_shift_f10_ask_the_focused_view_for_its_menu() {
    let (mut ui, _, [view]) = column();
    let log = Log::new();
    let clicks = log.clone();
    ui.edit(view).set_on_context_click(move |_, click| clicks.push(click.position));
    ui.edit(view).set_focusable(true);
    ui.edit(view).request_focus();

    ui.press_key(Key::Menu);
    ui.press_key_with(Modifiers::SHIFT, Key::Function(10));
    ui.press_key(Key::Function(10));

    assert_eq!(log.take(), [Point::new(50.0, 10.0); 2]);
}

struct Recorder(Log<String>);

impl View for Recorder {
    fn on_mouse_button(&mut self, _: &mut UpdateCx, event: &ButtonEvent) -> bool {
        self.0.push(format!("{:?} {} {:?}", event.button, event.down, event.modifiers));
        true
    }

    fn on_wheel(&mut self, _: &mut UpdateCx, event: &WheelEvent) -> bool {
        self.0.push(format!("{:?} {:?}", event.delta, event.modifiers));
        true
    }
}

#[test]
fn a_button_comes_up_on_the_view_that_took_it_and_carries_the_modifiers() {
    let (mut ui, column, []) = column();
    let log = Log::new();
    ui.add_view(column, Recorder(log.clone()).size(px(10), px(10))).unwrap();
    ui.settle();

    ui.set_modifiers(Modifiers::CONTROL);
    for (down, at) in [(true, 5.0), (false, 90.0), (false, 5.0)] {
        let event = ButtonEvent::new(MouseButton::Middle, down, Point::new(at, at));
        ui.dispatch_input(InputEvent::Button(event));
    }
    ui.wheel((5.0, 5.0), (0.0, 3.0));

    assert_eq!(
        log.take(),
        [
            "Middle true Modifiers(CONTROL)",
            "Middle false Modifiers(CONTROL)",
            "(0.0, 3.0) Modifiers(CONTROL)"
        ]
    );
}

#[test]
fn a_click_listener_can_ask_for_the_modifiers() {
    let (mut ui, _, [view]) = column();
    let log = Log::new();
    let clicks = log.clone();
    ui.edit(view).set_on_click(move |ui, _| clicks.push(ui.modifiers()));
    ui.set_modifiers(Modifiers::SHIFT);
    ui.mouse_click((5.0, 5.0));
    assert_eq!(log.take(), [Modifiers::SHIFT]);
}

#[test]
fn shift_turns_the_wheel_sideways() {
    let mut ui = Harness::new(100, 100).strict();
    let content = LinearLayout::horizontal().child(block(1000, 100));
    let view = ui.set_view(HorizontalScrollView::new().child(content));
    ui.settle();
    ui.set_modifiers(Modifiers::SHIFT);
    ui.wheel((50.0, 50.0), Vector::new(0.0, 64.0));
    ui.settle();
    assert_eq!(ui.state(view).scroll_along(Axis::Horizontal), 64);
}

#[test]
fn views_hear_the_mouse_enter_move_and_leave() {
    use HoverAction::{Enter, Exit, Move};

    let (mut ui, column, [a, b]) = column();
    let log = Log::new();
    for view in [column, a, b] {
        let log = log.clone();
        ui.edit(view).set_on_hover(move |_, event| {
            log.push((view, event.action, event.position.y));
            view == a
        });
    }

    ui.hover((5.0, 5.0));
    assert_eq!(log.take(), [(column, Enter, 5.0), (a, Enter, 5.0)]);
    ui.hover((5.0, 6.0));
    assert_eq!(log.take(), [(a, Move, 6.0)], "a move that is taken goes no further");
    ui.hover((5.0, 25.0));
    assert_eq!(log.take(), [(a, Exit, 25.0), (b, Enter, 5.0), (column, Move, 25.0)]);
    assert_eq!(ui.mouse_position(), Some(Point::new(5.0, 25.0)));

    ui.invalidate_all();
    ui.settle();
    assert_eq!(log.take(), [], "a frame in which nothing moves says nothing");
    ui.dispatch_input(InputEvent::PointerLeft);
    assert_eq!(log.take(), [(b, Exit, 5.0), (column, Exit, 25.0)]);
    assert_eq!(ui.mouse_position(), None);
}

#[test]
fn hover_follows_views_that_move_under_a_still_pointer() {
    let moves: [fn(&mut Harness, ViewId, [ViewId; 2]); 4] = [
        |ui, _, [a, _]| ui.edit(a).set_visibility(Visibility::Gone),
        |ui, column, _| ui.edit(column).smooth_scroll_to(Axis::Vertical, 20),
        |ui, _, [_, b]| ui.edit(b).set_translation(0.0, -20.0),
        |ui, _, [_, b]| ui.animate(b).translation_y(-20.0).start(),
    ];
    for (index, move_views) in moves.into_iter().enumerate() {
        let (mut ui, column, views @ [a, b]) = column();
        for view in views {
            ui.edit(view).set_clickable(true);
        }
        ui.hover((5.0, 5.0));
        assert!(is_hovered(&ui, a));

        move_views(&mut ui, column, views);
        ui.settle();

        assert!(!is_hovered(&ui, a) && is_hovered(&ui, b), "move {index}");
        ui.assert_idle();
    }
}

#[test]
fn any_view_can_have_a_pointer_shape_and_keeps_it_through_a_drag() {
    let (mut ui, _, [divider]) = column();
    ui.edit(divider).set_pointer_icon(Some(PointerIcon::VerticalResize));
    ui.edit(divider).set_on_touch(|_, _| true);

    ui.hover((5.0, 5.0));
    assert_eq!(ui.pointer_icon(), PointerIcon::VerticalResize);
    ui.mouse(Down, (5.0, 5.0));
    ui.hover((5.0, 80.0));
    assert_eq!(ui.pointer_icon(), PointerIcon::VerticalResize);
    ui.mouse(Up, (5.0, 80.0));
    assert_eq!(ui.pointer_icon(), PointerIcon::Arrow);
}

#[test]
fn a_scrollbars_thumb_follows_the_mouse_and_the_content_goes_with_it() {
    let clicks = Log::new();
    let (mut ui, view) = scroller(&clicks);

    // The thumb is 10 of the track's 100 pixels, so each pixel of its travel is 10 of content.
    ui.mouse(Down, (98.0, 5.0));
    for (y, offset) in [(35.0, 300), (500.0, 900), (50.0, 450), (-40.0, 0), (25.0, 200)] {
        ui.mouse(Move, (20.0, y));
        ui.next_frame();
        assert_eq!(ui.state(view).scroll().y, offset);
    }
    ui.mouse(Up, (20.0, 25.0));
    ui.hover((20.0, 80.0));
    ui.settle();

    assert_eq!(ui.state(view).scroll().y, 200);
    assert_eq!(clicks.take(), [""; 0]);
}

#[test]
fn a_scrollbars_track_pages_towards_the_mouse_but_a_finger_goes_through() {
    let clicks = Log::new();
    let (mut ui, view) = scroller(&clicks);
    for (y, offset) in [(90.0, 88), (90.0, 176), (2.0, 88)] {
        ui.mouse_click((98.0, y));
        ui.settle();
        assert_eq!(ui.state(view).scroll().y, offset);
    }
    assert_eq!(clicks.take(), [""; 0]);

    ui.tap((98.0, 90.0));
    assert_eq!(clicks.take(), ["click"]);
}

#[test]
fn a_scrollbar_shows_for_as_long_as_the_mouse_is_on_it() {
    let (mut ui, view) = scroller(&Log::new());
    let alpha = |ui: &Harness| ui.state(view).properties().scrollbar_alpha;

    ui.hover((98.0, 50.0));
    ui.wheel((98.0, 50.0), (0.0, 64.0));
    ui.advance(ms(3000));
    assert_eq!(alpha(&ui), 1.0);
    ui.assert_idle();

    ui.hover((50.0, 50.0));
    ui.settle();
    assert_eq!(alpha(&ui), 0.0);
}

#[test]
fn a_long_lists_thumb_reaches_both_ends() {
    let mut ui = Harness::new(100, 100).strict();
    let list =
        ui.set_view(ListView::from_fn(100_000, |ui| ui.create(block(100, 20)), |_, _, _| {}));
    ui.settle();

    ui.mouse_drag((98.0, 3.0), (98.0, 200.0));
    ui.settle();
    assert!(ui.get(list).unwrap().row_at(99_999).is_some());

    ui.mouse_drag((98.0, 97.0), (98.0, -100.0));
    ui.settle();
    assert!(ui.get(list).unwrap().row_at(0).is_some());
}
