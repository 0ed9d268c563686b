//! Render effects and path outlines are properties: setting one records nothing.

use std::{cell::Cell, rc::Rc};

use viewroot_display_list::{Color, EdgeTreatment, Path, Point, Rect, RenderEffect, Shape, rect};
use viewroot_ui_thread::{
    Build, Element, Id, OutlineSource, PlainView,
    drawable::{RippleDrawable, ShapeDrawable},
    px,
    testing::Harness,
    widgets::FrameLayout,
};

fn show(view: Element<PlainView>) -> (Harness, Id<PlainView>) {
    let mut ui = Harness::new(100, 100).strict();
    let view = ui.create(view.size(px(40), px(20)));
    ui.set_view(FrameLayout::new().child(view));
    ui.settle();
    (ui, view)
}

fn blur(radius: f32) -> RenderEffect {
    RenderEffect::blur(radius, radius, EdgeTreatment::Clamp)
}

fn triangle(bounds: Rect) -> Path {
    Path::polyline([bounds.min, Point::new(bounds.max.x, bounds.min.y), bounds.max])
}

#[test]
fn an_effect_reaches_the_node_with_no_recording() {
    let (mut ui, view) = show(PlainView.render_effect(blur(1.0)));
    assert_eq!(ui.state(view).render_effect(), Some(&blur(1.0)));

    for effect in [Some(blur(5.0)), None] {
        ui.edit(view).set_render_effect(effect.clone());
        let frame = ui.next_frame();

        assert!(frame.measured().is_empty() && frame.recorded().is_empty());
        assert_eq!(ui.nodes().node(view).unwrap().properties.effect.as_deref(), effect.as_ref());
    }
}

#[test]
fn setting_the_same_effect_asks_for_nothing() {
    for radius in [3.0, f32::NAN] {
        let (mut ui, view) = show(PlainView.render_effect(blur(radius)));
        ui.edit(view).set_render_effect(Some(blur(radius)));
        ui.assert_idle();
    }
}

#[test]
fn a_path_casts_the_shadow_and_clips_with_no_recording() {
    let (mut ui, view) = show(PlainView.background(Color::RED).elevation(px(4)));

    ui.edit(view).set_outline_path(|bounds| triangle(bounds.inflate(-2.0, -2.0)));
    ui.edit(view).set_clip_to_outline(true);
    let frame = ui.next_frame();

    let inner = rect(2.0, 2.0, 38.0, 18.0);
    let properties = ui.nodes().node(view).unwrap().properties;
    assert!(frame.recorded().is_empty());
    assert_eq!(properties.outline_clip(), Some(Shape::Path(triangle(inner))));
    assert_eq!(properties.shadow().unwrap().caster.rect, inner);
}

#[test]
fn another_path_with_the_same_bounds_is_a_change_and_the_same_path_is_not() {
    let (mut ui, view) = show(PlainView.elevation(px(4)).outline_path(triangle));
    ui.edit(view).set_outline_path(triangle);
    ui.assert_idle();

    let mirrored = |at: Rect| Path::polyline([at.min, Point::new(at.min.x, at.max.y), at.max]);
    ui.edit(view).set_outline_path(mirrored);
    ui.settle();

    let sent = ui.nodes().node(view).unwrap().properties.outline_path;
    assert_eq!(sent, Some(mirrored(rect(0.0, 0.0, 40.0, 20.0))));
}

#[test]
fn a_path_provider_is_asked_again_only_for_a_new_size() {
    let calls = Rc::new(Cell::new(0));
    let counter = Rc::clone(&calls);
    let (mut ui, view) = show(PlainView.elevation(px(4)).outline_path(move |bounds| {
        counter.set(counter.get() + 1);
        triangle(bounds)
    }));
    calls.set(0);

    ui.edit(view).set_alpha(0.5);
    ui.edit(view).set_translation(3.0, 3.0);
    ui.settle();
    assert_eq!(calls.get(), 0);

    ui.edit(view).edit_layout_params(|params| params.width = px(60).into());
    ui.settle();
    assert_eq!(ui.state(view).outline_path(), Some(triangle(rect(0.0, 0.0, 60.0, 20.0))));
    assert_eq!(calls.get(), 1);
}

#[test]
fn an_outline_source_takes_the_place_of_a_path() {
    let (mut ui, view) = show(PlainView.elevation(px(4)).outline_path(triangle));
    ui.edit(view).set_outline(OutlineSource::Rounded(px(0)));
    ui.settle();

    let properties = ui.nodes().node(view).unwrap().properties;
    assert!(properties.outline.is_some() && properties.outline_path.is_none());
}

#[test]
fn a_path_that_is_not_finite_is_no_outline() {
    let broken = |bounds: Rect| Path::polyline([bounds.min, Point::splat(f32::NAN)]);
    let (ui, view) = show(PlainView.elevation(px(4)).outline_path(broken));

    let properties = ui.nodes().node(view).unwrap().properties;
    assert!(properties.outline.is_none() && properties.outline_path.is_none());
}

#[test]
fn an_oval_background_gives_a_path_and_casts_a_shadow_only_if_it_is_solid() {
    for (color, casts) in [(Color::RED, true), (Color::RED.faded(0.5), false)] {
        let oval = RippleDrawable::new(Color::BLACK).content(ShapeDrawable::oval().fill(color));
        let (ui, view) = show(PlainView.background(oval).elevation(px(4)));

        let properties = ui.nodes().node(view).unwrap().properties;
        assert_eq!(properties.shadow().is_some(), casts);
        let path = properties.outline_path.unwrap();
        assert!(path.bounds().contains_box(&rect(0.1, 0.1, 39.9, 19.9)));
        assert!(rect(-2.0, -2.0, 42.0, 22.0).contains_box(&path.bounds()), "{:?}", path.bounds());
    }
}
