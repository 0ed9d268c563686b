//! Easing curves, flings and animations. `data/motion.json` holds what Android 14's own classes
//! give on a desktop JVM.

use std::{sync::Arc, time::Duration};

use serde_json::Value;
use viewroot_display_list::*;

fn android() -> Value {
    serde_json::from_str(include_str!("../data/motion.json")).unwrap()
}

fn numbers(array: &Value) -> Vec<f64> {
    array.as_array().unwrap().iter().map(|number| number.as_f64().unwrap()).collect()
}

fn ms(millis: u64) -> Duration {
    Duration::from_millis(millis)
}

#[test]
fn interpolators_give_androids_values() {
    let android = android();
    let ours = [
        ("Linear", Interpolator::Linear),
        ("AccelerateDecelerate", Interpolator::AccelerateDecelerate),
        ("Accelerate", Interpolator::ACCELERATE),
        ("Decelerate", Interpolator::DECELERATE),
        ("Overshoot", Interpolator::OVERSHOOT),
        ("Anticipate", Interpolator::ANTICIPATE),
        ("AnticipateOvershoot", Interpolator::ANTICIPATE_OVERSHOOT),
        ("Bounce", Interpolator::Bounce),
    ];
    assert_eq!(android["interpolators"].as_object().unwrap().len(), ours.len());
    for (name, interpolator) in ours {
        let expected = numbers(&android["interpolators"][name]);
        for (t, expected) in numbers(&android["inputs"]).into_iter().zip(expected) {
            let actual = f64::from(interpolator.at(t as f32));
            assert!((actual - expected).abs() < 1e-6, "{name} at {t}: {actual}, not {expected}");
        }
    }
}

#[test]
fn a_bezier_interpolator_passes_through_its_curves_points() {
    // Half way along the curve, each coordinate is (3a + 3b + 1) / 8.
    assert!((Interpolator::FAST_OUT_SLOW_IN.at(0.35) - 0.5).abs() < 1e-5);
    assert!((Interpolator::LINEAR_OUT_SLOW_IN.at(0.2) - 0.5).abs() < 1e-5);
}

#[test]
fn interpolators_stay_finite_whatever_they_are_given() {
    use Interpolator::*;
    let odd = [f32::NAN, f32::INFINITY, f32::MIN, -1.0, 0.0, 0.5, f32::MAX];
    for (x, t) in odd.into_iter().flat_map(|x| odd.map(|t| (x, t))) {
        let all = [Accelerate(x), Decelerate(x), Overshoot(x), Cycle(x), CubicBezier(x, x, t, x)];
        all.iter().for_each(|curve| assert!(curve.at(t).is_finite(), "{curve:?} at {t}"));
    }
}

#[test]
fn flings_land_on_androids_pixel_in_every_frame() {
    let android = android();
    let flings = android["flings"].as_array().unwrap();
    assert_eq!(flings.len(), 40);
    for case in flings {
        let number = |name: &str| case[name].as_f64().unwrap();
        let fling = Fling::new(number("velocity") as f32, number("density") as f32);
        let expected = numbers(&case["positions"]);
        let at = |frame| f64::from(fling.offset_at(ms(16 * frame)));

        assert_eq!(f64::from(fling.distance()), number("distance"), "{case}");
        assert_eq!(fling.duration(), ms(number("duration_ms") as u64), "{case}");
        assert_eq!((0..expected.len() as u64).map(at).collect::<Vec<_>>(), expected, "{case}");
    }
}

#[test]
fn an_absurd_fling_still_ends_where_it_says() {
    assert_eq!(Fling::new(f32::NAN, 1.0).distance(), 0);
    for (velocity, density) in [(f32::INFINITY, 1.0), (-1e30, 0.0), (9.0, f32::NAN), (9.0, -1.0)] {
        let fling = Fling::new(velocity, density);
        let halfway = fling.offset_at(fling.duration() / 2);
        assert!(halfway.unsigned_abs() <= fling.distance().unsigned_abs());
        assert_eq!(fling.offset_at(Duration::MAX), fling.distance());
    }
}

#[test]
fn repeats_restart_or_turn_round() {
    let progress = |repeat| {
        let timing = Timing { repeat, ..Timing::once(ms(100), Interpolator::Linear) };
        [25, 125, 225, 1025].map(|elapsed| timing.progress(ms(elapsed)))
    };
    assert_eq!(progress(Repeat::Never), [0.25, 1.0, 1.0, 1.0]);
    assert_eq!(progress(Repeat::Restart(1)), [0.25, 0.25, 1.0, 1.0]);
    assert_eq!(progress(Repeat::Reverse(1)), [0.25, 0.75, 0.0, 0.0]);
    assert_eq!(progress(Repeat::RestartForever), [0.25; 4]);
    assert_eq!(progress(Repeat::ReverseForever), [0.25, 0.75, 0.25, 0.25]);
}

fn tween(property: AnimatedProperty, to: f64) -> Animation {
    let curve = Curve::Tween { to, timing: Timing::once(ms(100), Interpolator::Linear) };
    Animation { property, start: Timestamp::default() + ms(50), from: 0.0, curve }
}

#[test]
fn a_node_waits_for_its_animation_then_follows_it_to_the_end() {
    let mut node = RenderNode::default();
    node.apply(NodeChange::Animations([tween(AnimatedProperty::TranslationX, 80.0)].into()));
    let steps = [0, 75, 150].map(|millis| {
        let running = node.animate(Timestamp::default() + ms(millis));
        (node.properties.transform.translation.x, running)
    });
    assert_eq!(steps, [(0.0, true), (20.0, true), (80.0, false)]);
}

#[test]
fn a_scroll_holds_at_the_edge_of_what_is_recorded() {
    let (limits, recorded) = (ScrollLimits::new(0, 500), Some(ScrollLimits::new(0, 120)));
    let vertical = with!(ScrollAxis::default(), limits = limits, recorded = recorded);
    let scrolling = Some(Arc::new(with!(Scrolling::default(), vertical = vertical)));
    let mut node = with!(RenderProperties::default(), scrolling = scrolling);

    tween(AnimatedProperty::Scroll(Axis::Vertical), 900.0).apply(Timestamp::NEVER, &mut node);

    assert_eq!(node.scroll, IPoint::new(0, 120));
}

#[test]
fn an_animation_to_no_number_changes_nothing() {
    let mut node = RenderProperties::default();
    tween(AnimatedProperty::Alpha, f64::NAN).apply(Timestamp::NEVER, &mut node);
    tween(AnimatedProperty::ScaleX, 1e300).apply(Timestamp::NEVER, &mut node);
    assert_eq!(node, RenderProperties::default());
}
