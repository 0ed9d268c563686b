//! Motion that goes on with no frames from the UI thread.

use std::{sync::Arc, time::Duration};

use viewroot_display_list::*;
use viewroot_render_thread::{Backend, BufferAge, RendererOptions};

use crate::support::{
    pictures::at,
    stage::{BACKENDS, ROOT, Stage, millis},
};

/// A red dot that takes 100 ms to cross 100 pixels.
fn sliding(mut stage: Stage) -> (Stage, NodeId) {
    let dot = stage.add_box(ROOT, irect(0, 0, 10, 10), Color::RED);
    stage.animate(dot, AnimatedProperty::TranslationX, 100.0, 100);
    stage.submit();
    (stage, dot)
}

fn left_edge(stage: &mut Stage) -> Option<i32> {
    let picture = stage.pixels();
    (0..picture.size().width).find(|&x| at(&picture, x, 5) == Color::RED)
}

#[test]
fn every_vsync_moves_an_animation_on_until_it_ends() {
    for backend in BACKENDS {
        let (mut stage, _) = sliding(Stage::on(backend, 120, 10));
        stage.reports();
        for x in (10..=100).step_by(10) {
            let report = stage.pulse(millis(x as u64)).unwrap();
            assert!(report.render_thread_only && report.id == FrameId(1));
            assert_eq!(report.damage, [irect(x - 10, 0, x + 10, 10)]);
            assert_eq!(left_edge(&mut stage), Some(x));
        }
        assert_eq!(stage.pulse(millis(110)), None);
    }
}

#[test]
fn on_the_real_clock_it_needs_no_pulses_and_frames_fall_on_vsyncs() {
    let (options, size) = (RendererOptions::default(), Size::new(120, 10));
    let stage = Stage::with(Backend::Software, BufferAge::One, Clock::system(), options, size);
    let (mut stage, dot) = sliding(stage);
    let (end, mut last) = (stage.nodes[&dot].animations[0].end(), stage.wait_for_report().ui.vsync);

    while last < end {
        let UiTimes { vsync, interval, .. } = stage.wait_for_report().ui;
        assert!(vsync > last && vsync == vsync.last_vsync(interval));
        last = vsync;
    }

    assert_eq!((left_edge(&mut stage), stage.reports()), (Some(100), vec![]));
}

#[test]
fn a_late_frame_from_the_ui_thread_does_not_turn_time_back() {
    let (mut stage, _) = sliding(Stage::new(120, 10));
    stage.renderer.pulse(millis(60));
    stage.reports();

    stage.advance_to(millis(20));
    stage.frame.background = Color::BLUE;
    stage.show();

    assert_eq!((left_edge(&mut stage), at(&stage.pixels(), 0, 0)), (Some(60), Color::BLUE));
}

#[test]
fn an_animation_that_is_hidden_or_has_not_begun_draws_no_frames() {
    let (mut stage, dot) = sliding(Stage::new(120, 10));
    stage.set(ROOT, |root| root.visible = false);
    stage.show();
    assert_eq!(stage.pulse(millis(10)), None);

    let delayed = Animation { start: millis(500), ..stage.nodes[&dot].animations[0] };
    stage.change(dot, NodeChange::Animations([delayed].into()));
    stage.set(ROOT, |root| root.visible = true);
    stage.show();
    assert_eq!(stage.pulse(millis(490)), None);
    stage.pulse(millis(530));
    assert_eq!(left_edge(&mut stage), Some(30));
}

#[test]
fn a_fling_reports_where_it_is_and_holds_at_the_end_of_what_is_recorded() {
    let mut stage = Stage::new(20, 100);
    stage.add_box(ROOT, irect(0, 0, 20, 400), Color::RED);
    let (limits, recorded) = (ScrollLimits::new(0, 9000), Some(ScrollLimits::new(0, 300)));
    let vertical = with!(ScrollAxis::default(), limits = limits, recorded = recorded);
    stage.set(ROOT, |root| {
        root.scrolling = Some(Arc::new(with!(Scrolling::default(), vertical = vertical)))
    });
    let (property, fling) = (AnimatedProperty::Scroll(Axis::Vertical), Fling::new(4000.0, 1.0));
    let animation = Animation { property, start: millis(0), from: 0.0, curve: Curve::Fling(fling) };
    stage.change(ROOT, NodeChange::Animations([animation].into()));
    stage.show();

    for time in (16..300).step_by(16) {
        let expected = fling.offset_at(Duration::from_millis(time)).min(300);
        assert_eq!(stage.pulse(millis(time)).unwrap().scrolls, [(ROOT, IPoint::new(0, expected))]);
        assert_eq!(at(&stage.pixels(), 9, 99), Color::RED, "a blank shows");
    }
    assert_eq!(stage.nodes[&ROOT].properties.scroll.y, 300);
}

#[test]
fn a_spinner_repaints_its_own_bounds_and_rests_while_out_of_view() {
    let mut stage = Stage::new(100, 100);
    let spinner =
        Spinner { bounds: rect(10.0, 10.0, 40.0, 40.0), thickness: 4.0, color: Color::RED };
    stage.draw(ROOT, Section::Content, |canvas| {
        canvas.draw_animated(&AnimatedDrawing::Spinner(spinner))
    });
    stage.show();
    let before = stage.pixels();

    assert_eq!(stage.pulse(millis(200)).unwrap().damage, [irect(10, 10, 40, 40)]);
    assert_ne!(stage.pixels().premultiplied(), before.premultiplied());

    stage.set(ROOT, |root| root.scroll.y = 50);
    stage.show();
    stage.pulse(millis(210));
    assert_eq!(stage.pulse(millis(220)), None);

    stage.set(ROOT, |root| root.scroll.y = 0);
    stage.show();
    assert!(stage.pulse(millis(230)).is_some());
}

#[test]
fn a_released_ripple_grows_fades_away_and_then_costs_nothing() {
    let mut stage = Stage::new(60, 60);
    let (center, pressed, released) = (Point::new(30.0, 30.0), millis(0), Some(millis(10)));
    let ripple =
        Ripple { touch: center, center, radius: 25.0, color: Color::RED, pressed, released };
    stage.draw(ROOT, Section::Background, |canvas| {
        canvas.draw_animated(&AnimatedDrawing::Ripple(ripple))
    });
    stage.show();

    let rim = [30, 225, 380].map(|time| {
        stage.pulse(millis(time)).unwrap();
        at(&stage.pixels(), 52, 30)
    });

    assert_eq!(rim, [Color::WHITE, Color::RED, Color::WHITE]);
    assert_eq!(stage.pulse(millis(390)), None);
}
