//! Property and value animators, layout animations and transitions.

use viewroot_display_list::{AnimatedProperty, Interpolator, Repeat};
use viewroot_ui_thread::{
    AnimationEvent, LayoutAnimation, LayoutParams, LayoutTransition, StaggerOrder, ValueAnimator,
    ViewId, Visibility, px, testing::Harness,
};

use crate::probe::{Log, block, column, ms};

fn alpha(ui: &Harness, view: ViewId) -> f32 {
    ui.state(view).properties().alpha
}

/// Makes frames fall on multiples of 10 ms.
fn at_100_hz(ui: &mut Harness) {
    ui.set_frame_interval(ms(10));
    ui.next_frame();
}

#[test]
fn a_property_animation_is_sent_once_and_hit_tests_follow_it() {
    let ((mut ui, _, [view]), log) = (column(), Log::new());
    at_100_hz(&mut ui);
    let slide = ui.animate(view).translation_y(60.0).duration(ms(100));
    slide.interpolator(Interpolator::Linear).with_end_action(log.note("end")).start();

    let first_half = ui.advance(ms(50));
    assert_eq!((first_half.frames().len(), first_half.recorded()), (1, vec![]));
    assert_eq!(ui.nodes().node(view).unwrap().animations.len(), 1);
    assert_eq!(ui.view_at((5.0, 45.0).into()), Some(view));
    assert!(log.take().is_empty());

    assert_eq!(ui.advance(ms(50)).frames().len(), 1);
    let node = ui.nodes().node(view).unwrap();
    assert_eq!((node.animations.len(), node.properties.transform.translation.y), (0, 60.0));
    assert_eq!(log.take(), ["end"]);
    ui.assert_idle();
}

#[test]
fn a_delayed_animation_sleeps_and_a_setter_cancels_one() {
    let ((mut ui, _, [view]), log) = (column(), Log::new());
    ui.animate(view).alpha(0.0).delay(ms(500)).with_end_action(log.note("end")).start();
    ui.next_frame();
    assert!(ui.next_wake().unwrap() - ui.now() > ms(450));
    ui.advance(ms(600));
    assert!((0.1..0.9).contains(&alpha(&ui, view)));
    ui.edit(view).set_alpha(0.95);
    ui.settle();
    assert_eq!((alpha(&ui, view), log.take()), (0.95, vec![]));
}

#[test]
fn a_value_animator_gives_a_value_a_frame_and_can_be_cancelled() {
    let ((mut ui, _, []), values) = (column(), Log::new());
    at_100_hz(&mut ui);
    let start = |ui: &mut Harness| {
        let (log, animator) = (values.clone(), ValueAnimator::new(0.0, 8.0).duration(ms(20)));
        let animator = animator.interpolator(Interpolator::Linear).repeat(Repeat::Reverse(1));
        animator.with_end_action(values.note(-1.0)).start(ui, move |_, value| log.push(value))
    };
    let handle = start(&mut ui);
    ui.settle();
    assert_eq!((values.take(), handle.is_running()), (vec![4.0, 8.0, 4.0, 0.0, -1.0], false));

    let handle = start(&mut ui);
    ui.next_frame();
    handle.cancel();
    ui.settle();
    assert_eq!(values.take(), [4.0]);
}

#[test]
fn a_removed_child_is_drawn_until_it_has_animated_out() {
    let (mut ui, column, [leaving, next]) = column();
    ui.animate(leaving).alpha(0.0).start_and_remove();
    ui.next_frame();
    assert_eq!(ui.frame_of(next), [0, 0, 100, 20]);
    assert_eq!(ui.display_list(column).children().nodes, [leaving.node(), next.node()]);
    ui.settle();
    assert!(ui.view(leaving).is_none());
}

#[test]
fn a_layout_animation_staggers_the_children_and_is_heard() {
    for order in [StaggerOrder::Normal, StaggerOrder::Reverse, StaggerOrder::Random] {
        let ((mut ui, column, views), events) = (column::<3>(), Log::new());
        let log = events.clone();
        let animation = LayoutAnimation::fade_in(ms(50)).order(order);
        ui.edit(column).start_layout_animation(animation.listener(move |_, event| log.push(event)));
        ui.next_frame();
        assert_eq!(views.map(|view| alpha(&ui, view)), [0.0; 3]);
        assert_eq!(events.take(), [AnimationEvent::Started]);

        let mut delays =
            views.map(|view| ui.nodes().node(view).unwrap().animations[0].start - ui.now());
        match order {
            StaggerOrder::Reverse => delays.reverse(),
            StaggerOrder::Random => delays.sort(),
            _ => {}
        }
        assert_eq!(delays, [0, 50, 100].map(ms));
        ui.settle();
        assert_eq!(views.map(|view| alpha(&ui, view)), [1.0; 3]);
        assert_eq!(events.take(), [AnimationEvent::Ended]);
    }
}

#[test]
fn a_transition_fades_a_child_in_slides_its_sibling_and_holds_layout_meanwhile() {
    let (mut ui, column, [old]) = column();
    ui.edit(column).set_layout_transition(Some(LayoutTransition::default()));
    let new = ui.insert_view(column, 0, block(100, 30)).unwrap().id();
    ui.next_frame();
    assert_eq!((ui.frame_of(old)[1], ui.state(old).translation().y), (30, -30.0));
    assert!(alpha(&ui, new) < 0.1);

    ui.edit(old).set_layout_params(LayoutParams::new(px(50), px(20)));
    ui.advance(ms(100));
    assert_eq!(ui.frame_of(old)[2], 100);
    ui.advance(ms(300));
    assert_eq!((ui.frame_of(old), ui.state(old).translation().y), ([0, 30, 50, 50], 0.0));
    assert_eq!(alpha(&ui, new), 1.0);
}

#[test]
fn a_transition_fades_out_a_child_that_is_removed_or_hidden() {
    let (mut ui, column, [removed, hidden, last]) = column();
    ui.edit(column).set_layout_transition(Some(LayoutTransition::default()));
    ui.remove_view(removed);
    ui.edit(hidden).set_visibility(Visibility::Gone);
    ui.advance(ms(100));
    for view in [removed, hidden] {
        assert!(ui.nodes().node(view).unwrap().properties.visible);
        assert!((0.1..0.9).contains(&alpha(&ui, view)));
    }
    assert!(ui.is_animating(last, AnimatedProperty::TranslationY));
    ui.settle();
    assert!(ui.view(removed).is_none() && !ui.state(hidden).is_shown());
    assert_eq!((alpha(&ui, hidden), ui.bounds_in_window(last).min.y), (1.0, 0.0));
}
