//! The looper, the choreographer and the window's listeners.

use viewroot_display_list::Color;
use viewroot_ui_thread::{Build, MotionAction, PlainView, ViewRoot, testing::Harness};

use crate::probe::{Log, column, ms};

#[test]
fn tasks_run_by_time_then_by_order_and_can_be_cancelled() {
    let ((mut ui, _, []), log) = (column(), Log::new());
    ui.post_delayed(ms(30), log.note("late"));
    let dropped = ui.post_delayed(ms(10), log.note("cancelled"));
    ui.post(log.note("first"));
    ui.post(log.note("second"));
    assert!(ui.cancel(dropped));
    ui.advance(ms(29));
    assert_eq!(log.take(), ["first", "second"]);
    ui.advance(ms(1));
    assert_eq!(log.take(), ["late"]);
    assert!(!ui.cancel(dropped));
}

#[test]
fn tasks_posted_after_a_traversal_is_scheduled_wait_for_it() {
    let ((mut ui, _, [view]), log) = (column(), Log::new());
    let mut note = log.note("drawn");
    ui.on_draw(move |ui, _| note(ui));
    ui.post(log.note("before"));
    ui.edit(view).invalidate();
    ui.post(log.note("after"));
    ui.run_due();
    assert_eq!(log.take(), ["before"]);
    ui.next_frame();
    assert_eq!(log.take(), ["drawn", "after"]);
}

#[test]
fn a_task_that_posts_itself_cannot_hold_the_thread() {
    fn again(ui: &mut ViewRoot) {
        ui.post(again);
    }
    let (mut ui, _, [view]) = column();
    again(&mut ui);
    ui.edit(view).invalidate();
    assert_eq!(ui.next_frame().recorded(), [view]);
}

#[test]
fn a_frame_runs_its_stages_in_order_at_one_time() {
    let ((mut ui, _, [view]), log) = (column(), Log::new());
    let stage = |name: &'static str| {
        let log = log.clone();
        move |ui: &mut ViewRoot| {
            log.push((name, ui.now()));
            ui.clock().advance_to(ui.clock().now() + ms(1));
        }
    };
    ui.on_frame_commit(stage("commit"));
    let (draw, pre_draw, layout, animation) =
        (stage("draw"), stage("pre-draw"), stage("layout"), stage("animation"));
    ui.on_draw(move |ui, _| draw(ui));
    ui.on_pre_draw(move |ui, _| {
        pre_draw(ui);
        true
    });
    ui.on_global_layout(move |ui, _| layout(ui));
    ui.post_frame_callback(move |ui, _| {
        assert!(
            ui.view(view)
                .unwrap()
                .drawable_state()
                .contains(viewroot_ui_thread::DrawableState::HOVERED)
        );
        animation(ui);
        ui.edit(view).request_layout();
    });
    ui.edit(view).set_clickable(true);
    ui.mouse(MotionAction::Move, (5.0, 5.0));
    let vsync = ui.next_wake().unwrap();

    assert_eq!(ui.next_frame().traversals().len(), 1);
    assert_eq!(
        log.take(),
        ["animation", "layout", "pre-draw", "draw", "commit"].map(|name| (name, vsync))
    );
}

#[test]
fn a_task_posted_before_attachment_sees_the_first_layout() {
    let (mut ui, log) = (Harness::new(60, 40).strict(), Log::new());
    let (view, sizes) = (ui.create(PlainView), log.clone());
    ui.edit(view).post(move |ui| sizes.push(ui.view(view).unwrap().size().to_tuple()));
    ui.settle();
    assert_eq!(log.take(), []);
    ui.set_view(view);
    ui.settle();
    assert_eq!(log.take(), [(60, 40)]);
}

#[test]
fn a_pre_draw_listener_can_put_the_drawing_off_and_remove_itself() {
    let (mut ui, _, [view]) = column();
    ui.on_pre_draw(|ui, me| {
        ui.remove_listener(me);
        false
    });
    ui.edit(view).set_background(Color::BLUE);
    assert_eq!(ui.next_frame().recorded(), []);
    assert_eq!(ui.next_frame().recorded(), [view]);
    ui.assert_idle();
}

#[test]
fn a_commit_callback_waits_for_a_frame_that_is_really_drawn() {
    let (mut ui, log) = (Harness::new(10, 10).strict(), Log::new());
    ui.set_view(PlainView.background(Color::RED));
    ui.set_stopped(true);
    ui.on_frame_commit(log.note("committed"));
    ui.settle();
    assert!(log.take().is_empty());
    ui.set_stopped(false);
    ui.settle();
    assert_eq!(log.take(), ["committed"]);
}

#[test]
fn a_late_frame_reports_the_vsync_that_it_missed() {
    let (mut ui, _, [view]) = column();
    ui.edit(view).invalidate();
    let intended = ui.next_wake().unwrap();
    ui.clock().advance_to(intended + ms(40));
    let times = ui.next_frame().frames()[0].ui;
    assert_eq!((times.intended_vsync, times.vsync), (intended, intended + ui.frame_interval() * 2));
}
