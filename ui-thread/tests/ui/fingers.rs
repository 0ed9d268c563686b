//! Several fingers at once.

use std::{cell::Cell, rc::Rc};

use viewroot_display_list::Size;
use viewroot_ui_thread::{
    Build, LayoutCx, MeasureCx, MeasureSpec, Measured,
    MotionAction::{self, Cancel, Down, Move, PointerDown, PointerUp, Up},
    MotionEvent, ScaleDetector, UpdateCx, View, ViewId,
    testing::Harness,
    widgets::{LinearLayout, ScrollView},
};

use crate::probe::{Log, block, column};

/// What a view hears: the action, the pointer that it is about, and all of the view's pointers.
type Heard = (MotionAction, u32, Vec<u32>);

fn listen(ui: &mut Harness, view: ViewId) -> Log<Heard> {
    let log = Log::new();
    let heard = log.clone();
    ui.edit(view).set_on_touch(move |_, event| {
        let pointers = event.pointers.iter().map(|pointer| pointer.id.0).collect();
        heard.push((event.action, event.pointer_id.0, pointers));
        true
    });
    log
}

/// Takes the gesture from its children as soon as it has two fingers, and zooms by them.
#[derive(Default)]
struct Zoomer {
    pinch: ScaleDetector,
    zoom: Rc<Cell<f32>>,
}

impl View for Zoomer {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        for child in cx.children() {
            cx.measure_child_with_margins(child, w, h, Size::zero());
        }
        Measured::new(w.size(), h.size())
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        for child in cx.children() {
            cx.place_child(child, 0, 0);
        }
    }

    fn on_intercept_touch_event(&mut self, _: &mut UpdateCx, event: &MotionEvent) -> bool {
        event.pointers.len() > 1
    }

    fn on_touch_event(&mut self, _: &mut UpdateCx, event: &MotionEvent) -> bool {
        if let Some(step) = self.pinch.on_touch_event(event) {
            self.zoom.set(self.zoom.get() * step.factor);
        }
        true
    }
}

#[test]
fn a_pointer_keeps_its_id_and_a_new_one_gets_the_lowest_that_is_free() {
    let (mut ui, _, [view]) = column();
    let log = listen(&mut ui, view);
    for (finger, action) in [(70, Down), (31, Down), (70, Up), (99, Down), (31, Up), (99, Up)] {
        assert!(ui.finger(finger, action, (5.0, 5.0)));
    }
    assert_eq!(
        log.take(),
        [
            (Down, 0, vec![0]),
            (PointerDown, 1, vec![0, 1]),
            (PointerUp, 0, vec![0, 1]),
            (PointerDown, 0, vec![1, 0]),
            (PointerUp, 1, vec![1, 0]),
            (Up, 0, vec![0]),
        ]
    );
}

#[test]
fn each_view_hears_only_its_own_fingers() {
    let (mut ui, _, [a, b]) = column();
    let (heard_by_a, heard_by_b) = (listen(&mut ui, a), listen(&mut ui, b));

    ui.finger(0, Down, (5.0, 5.0));
    ui.finger(1, Down, (5.0, 25.0));
    ui.finger(1, Move, (5.0, 6.0));
    ui.next_frame();
    ui.finger(0, Up, (5.0, 5.0));
    ui.finger(1, Cancel, (5.0, 6.0));

    assert_eq!(heard_by_a.take(), [(Down, 0, vec![0]), (Up, 0, vec![0])]);
    assert_eq!(heard_by_b.take(), [(Down, 1, vec![1]), (Move, 1, vec![1]), (Cancel, 1, vec![1])]);
}

#[test]
fn a_finger_that_no_view_wants_joins_the_first() {
    let (mut ui, _, [view]) = column();
    let log = listen(&mut ui, view);
    ui.finger(0, Down, (5.0, 5.0));
    ui.finger(1, Down, (5.0, 90.0));
    assert_eq!(log.take(), [(Down, 0, vec![0]), (PointerDown, 1, vec![0, 1])]);
}

#[test]
fn two_buttons_are_pressed_at_once_and_both_click() {
    let (mut ui, _, views @ [a, b]) = column();
    let clicks = Log::new();
    for view in views {
        let clicks = clicks.clone();
        ui.edit(view).set_on_click(move |_, me| clicks.push(me));
    }
    ui.finger(0, Down, (5.0, 5.0));
    ui.finger(1, Down, (5.0, 25.0));
    assert!(ui.state(a).is_pressed() && ui.state(b).is_pressed());
    ui.finger(1, Up, (5.0, 25.0));
    ui.finger(0, Up, (5.0, 5.0));
    assert_eq!(clicks.take(), [b, a]);
}

#[test]
fn a_parent_takes_a_pinch_from_its_children_and_scales_by_the_fingers_span() {
    let mut ui = Harness::new(100, 100).strict();
    let zoom = Rc::new(Cell::new(1.0));
    let child = ui.create(block(100, 100));
    ui.set_view(Zoomer { zoom: zoom.clone(), ..Zoomer::default() }.child(child));
    ui.settle();
    let heard = listen(&mut ui, child.id());

    ui.pinch((50.0, 50.0), 20.0, 80.0);
    assert_eq!(heard.take(), [(Down, 0, vec![0]), (Cancel, 0, vec![0])]);
    assert!((zoom.get() - 4.0).abs() < 1e-4, "{}", zoom.get());

    ui.pinch((50.0, 50.0), 80.0, 40.0);
    assert!((zoom.get() - 2.0).abs() < 1e-4, "{}", zoom.get());
}

#[test]
fn a_drag_passes_from_one_finger_to_the_next_with_no_jump() {
    let mut ui = Harness::new(100, 100).strict();
    let content = LinearLayout::vertical().child(block(100, 1000));
    let view = ui.set_view(ScrollView::new().child(content));
    ui.settle();
    let mut offset_after = |finger, action, y| {
        ui.finger(finger, action, (50.0, y));
        ui.next_frame();
        ui.state(view).scroll().y
    };

    offset_after(0, Down, 90.0);
    assert_eq!(offset_after(0, Move, 52.0), 30);
    assert_eq!(offset_after(1, Down, 95.0), 30);
    assert_eq!(offset_after(1, Move, 80.0), 30);
    assert_eq!(offset_after(0, Up, 52.0), 30);
    assert_eq!(offset_after(1, Move, 70.0), 40);
}

#[test]
fn a_view_that_leaves_loses_its_finger_and_its_sibling_keeps_its_own() {
    let (mut ui, _, [a, b]) = column();
    let (heard_by_a, heard_by_b) = (listen(&mut ui, a), listen(&mut ui, b));
    ui.finger(0, Down, (5.0, 5.0));
    ui.finger(1, Down, (5.0, 25.0));

    ui.detach_view(a);
    ui.finger(0, Up, (5.0, 5.0));
    ui.finger(1, Up, (5.0, 25.0));

    assert_eq!(heard_by_a.take(), [(Down, 0, vec![0]), (Cancel, 0, vec![0])]);
    assert_eq!(heard_by_b.take(), [(Down, 1, vec![1]), (Up, 1, vec![1])]);
}
