//! The nested-scrolling protocol, with a parent of the test's own; overscroll; and a held scrollbar.

use std::time::Duration;

use viewroot_display_list::{AnimatedProperty, Axis, Fling};
use viewroot_ui_thread::{
    Build, Id, Key, LayoutCx, MATCH_PARENT, MeasureCx, MeasureSpec, Measured,
    MotionAction::{Down, Move, Up},
    NestedScroll, OverScrollMode, PlainView, UpdateCx, View, ViewId, dp,
    testing::Harness,
    widgets::{FrameLayout, ListView, ScrollView},
};

const HEADER: i32 = 300;
const OFFSET: AnimatedProperty = AnimatedProperty::Scroll(Axis::Vertical);

/// Hides a header before its content scrolls on, and shows it after that has scrolled back.
#[derive(Default)]
struct Parent {
    hidden: i32,
    heard: i32,
    takes_overscroll: bool,
    pulled: i32,
    starts: u32,
    stops: u32,
}

impl Parent {
    fn hide(&mut self, distance: i32) -> i32 {
        let before = self.hidden;
        self.hidden = (before + distance).clamp(0, HEADER);
        self.hidden - before
    }
}

impl View for Parent {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        FrameLayout::new().on_measure(cx, w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        FrameLayout::new().on_layout(cx);
    }

    fn on_start_nested_scroll(&mut self, _: &mut UpdateCx, _: &NestedScroll) -> bool {
        self.starts += 1;
        true
    }

    fn on_nested_pre_scroll(&mut self, _: &mut UpdateCx, _: &NestedScroll, distance: i32) -> i32 {
        self.hide(distance.max(0))
    }

    fn on_nested_scroll(&mut self, _: &mut UpdateCx, _: &NestedScroll, own: i32, rest: i32) -> i32 {
        self.heard += own;
        self.hide(rest)
    }

    fn on_nested_overscroll(&mut self, _: &mut UpdateCx, _: &NestedScroll, distance: i32) -> i32 {
        let used = if self.takes_overscroll { distance } else { 0 };
        self.pulled += used;
        used
    }

    fn on_stop_nested_scroll(&mut self, _: &mut UpdateCx, _: &NestedScroll) {
        self.stops += 1;
    }
}

fn scroller(ui: &mut Harness, length: i32) -> ViewId {
    let page = PlainView.with(move |cx| cx.set_min_height(dp(length)));
    ui.create(ScrollView::new().size(MATCH_PARENT, MATCH_PARENT).child(page)).id()
}

fn nested(length: i32) -> (Harness, Id<Parent>, ViewId) {
    let mut ui = Harness::new(200, 400).strict();
    let scroller = scroller(&mut ui, length);
    let parent = ui.set_view(Parent::default().child(scroller));
    ui.settle();
    (ui, parent, scroller)
}

fn alone(length: i32) -> (Harness, ViewId) {
    let mut ui = Harness::new(200, 400).strict();
    let scroller = scroller(&mut ui, length);
    ui.set_view(scroller);
    ui.settle();
    (ui, scroller)
}

/// How far the header and the content have gone, once all is still.
fn shares(ui: &mut Harness, parent: Id<Parent>, scroller: ViewId) -> [i32; 2] {
    ui.settle();
    let parent = ui.get(parent).unwrap();
    assert_eq!(parent.starts, parent.stops);
    [parent.hidden, ui.state(scroller).scroll().y]
}

fn fastest_swipe(ui: &mut Harness, sign: f32) {
    ui.swipe((100.0, 200.0), (100.0, 200.0 - sign * 508.0), Duration::from_millis(50));
}

fn stretch(ui: &Harness, view: ViewId) -> f32 {
    ui.state(view).properties().transform.scale.y
}

#[test]
fn a_drag_goes_to_the_parent_before_and_after_the_content() {
    let (mut ui, parent, scroller) = nested(2000);
    ui.drag((100.0, 390.0), (100.0, 32.0));
    assert_eq!(shares(&mut ui, parent, scroller), [HEADER, 50]);
    ui.drag((100.0, 100.0), (100.0, 188.0));
    assert_eq!(shares(&mut ui, parent, scroller), [HEADER - 30, 0]);
}

#[test]
fn content_that_fits_still_moves_its_parent() {
    let (mut ui, parent, scroller) = nested(100);
    ui.drag((100.0, 390.0), (100.0, 282.0));
    assert_eq!(shares(&mut ui, parent, scroller), [100, 0]);
    assert!(ui.wheel((100.0, 50.0), (0.0, 500.0)));
    assert_eq!(shares(&mut ui, parent, scroller), [HEADER, 0]);
    assert!(!ui.wheel((100.0, 50.0), (0.0, 64.0)));
    assert_eq!(shares(&mut ui, parent, scroller), [HEADER, 0]);
}

#[test]
fn a_fling_loses_no_pixel_between_the_threads_and_comes_back_to_the_parent() {
    let (mut ui, parent, scroller) = nested(100_000);
    fastest_swipe(&mut ui, 1.0);
    ui.advance(Duration::from_millis(100));
    assert!(ui.is_animating(scroller, OFFSET), "the render thread has not taken over");
    let scrolled = 500 + Fling::new(8000.0, 1.0).distance() - HEADER;
    assert_eq!(shares(&mut ui, parent, scroller), [HEADER, scrolled]);
    assert_eq!(ui.get(parent).unwrap().heard, scrolled);

    fastest_swipe(&mut ui, -1.0);
    assert_eq!(shares(&mut ui, parent, scroller), [0, 0]);
}

#[test]
fn a_fling_with_no_parent_is_the_render_threads_from_the_start() {
    let (mut ui, scroller) = alone(100_000);
    fastest_swipe(&mut ui, 1.0);
    assert!(ui.is_animating(scroller, OFFSET));
}

#[test]
fn a_touch_or_the_program_stops_a_shared_fling() {
    for by_touch in [true, false] {
        for millis in [0, 200] {
            let (mut ui, parent, scroller) = nested(100_000);
            fastest_swipe(&mut ui, 1.0);
            ui.advance(Duration::from_millis(millis));
            let seen = ui.state(scroller).scroll().y;
            if by_touch {
                ui.tap((100.0, 100.0));
            } else {
                ui.edit(scroller).scroll_to(Axis::Vertical, seen);
            }
            assert_eq!(shares(&mut ui, parent, scroller), [HEADER, seen]);
        }
    }
}

#[test]
fn turns_of_the_wheel_add_up_and_keys_reach_both_ends() {
    let (mut ui, parent, scroller) = nested(2000);
    for _ in 0..7 {
        ui.wheel((100.0, 50.0), (0.0, 64.0));
        ui.advance(Duration::from_millis(70));
    }
    assert_eq!(shares(&mut ui, parent, scroller), [HEADER, 7 * 64 - HEADER]);

    ui.press_key(Key::Tab);
    for (key, expected) in [(Key::Home, [0, 0]), (Key::Down, [64, 0]), (Key::End, [HEADER, 1600])] {
        assert!(ui.press_key(key));
        assert_eq!(shares(&mut ui, parent, scroller), expected);
    }
}

#[test]
fn a_list_takes_part_with_no_code_of_its_own() {
    let mut ui = Harness::new(200, 400).strict();
    let row = |ui: &mut viewroot_ui_thread::ViewRoot| ui.create(PlainView.height(dp(50)));
    let list = ui.create(ListView::from_fn(1_000_000, row, |_, _, _| {}));
    let parent = ui.set_view(Parent::default().child(list));
    ui.settle();
    fastest_swipe(&mut ui, 1.0);
    let [hidden, offset] = shares(&mut ui, parent, list.id());
    assert_eq!(hidden + offset, 500 + Fling::new(8000.0, 1.0).distance());
}

#[test]
fn a_parent_gives_back_its_overscroll_before_anything_else_moves() {
    let (mut ui, parent, scroller) = nested(2000);
    ui.update(parent, |parent, _| parent.takes_overscroll = true);
    ui.touch(Down, (100.0, 100.0));
    for (y, pulled, hidden) in [(208.0, -100, 0), (148.0, -40, 0), (98.0, 0, 10)] {
        ui.touch(Move, (100.0, y));
        ui.next_frame();
        let parent = ui.get(parent).unwrap();
        assert_eq!([parent.pulled, parent.hidden], [pulled, hidden]);
        assert_eq!(stretch(&ui, scroller), 1.0);
    }
}

#[test]
fn a_pull_past_the_end_stretches_in_place_and_leaves_no_trace() {
    let (mut ui, scroller) = alone(2000);
    let before = ui.state(scroller).properties().clone();
    ui.touch(Down, (100.0, 100.0));
    ui.touch(Move, (100.0, 308.0));
    assert!(ui.next_frame().recorded().is_empty());
    assert!((1.02..1.03).contains(&stretch(&ui, scroller)));
    assert_eq!(ui.bounds_in_window(scroller).min.y, 0.0);
    let shown = ui.state(scroller).properties().clip_bounds.unwrap().height() as f32;
    assert!((398.9..=400.0).contains(&(shown * stretch(&ui, scroller))));

    // The content follows the finger back at once, and exactly.
    ui.touch(Move, (100.0, 278.0));
    ui.next_frame();
    assert_eq!(ui.state(scroller).scroll().y, 30);
    ui.touch(Move, (100.0, 308.0));
    ui.advance(Duration::from_millis(100));
    ui.touch(Up, (100.0, 308.0));
    ui.settle();
    assert_eq!(*ui.state(scroller).properties(), before);
    ui.assert_idle();
}

#[test]
fn a_fling_into_the_end_stretches_unless_the_mode_forbids() {
    for mode in [OverScrollMode::IfContentScrolls, OverScrollMode::Never] {
        let (mut ui, scroller) = alone(1500);
        ui.edit(scroller).edit_scroll_setup(|setup| setup.over_scroll = mode);
        fastest_swipe(&mut ui, 1.0);
        let mut most = 1.0_f32;
        for _ in 0..30 {
            ui.next_frame();
            most = most.max(stretch(&ui, scroller));
        }
        assert_eq!(most > 1.01, mode != OverScrollMode::Never);
        ui.settle();
        assert_eq!((stretch(&ui, scroller), ui.state(scroller).scroll().y), (1.0, 1100));
    }
}

#[test]
fn a_held_track_pages_until_the_thumb_comes_to_the_mouse() {
    let (mut ui, scroller) = alone(4000);
    ui.mouse(Down, (198.0, 200.0));
    ui.advance(Duration::from_millis(390));
    assert_eq!(ui.state(scroller).scroll().y, 350);
    // The thumb is 40 pixels long, and a page moves it by 35.
    ui.advance(Duration::from_secs(2));
    assert_eq!(ui.state(scroller).scroll().y, 5 * 350);

    ui.mouse(Move, (198.0, 270.0));
    ui.advance(Duration::from_secs(1));
    ui.mouse(Up, (198.0, 270.0));
    ui.settle();
    assert_eq!(ui.state(scroller).scroll().y, 7 * 350);
    ui.assert_idle();
}
