//! Render effects, path outlines and text shadows, as pixels on every path.

use viewroot::{
    Edges,
    graphics::{BlendMode, ColorFilter, EdgeTreatment, Path, RenderEffect, blur_sigma},
    picture::Difference,
    prelude::*,
    testing::Harness,
};

use crate::strict::on_each_path;
use crate::support::Project;

/// Where `show` puts its view, in a window of 100 by 100.
const LEFT: i32 = 30;
const SIDE: i32 = 40;

/// Shows `view` in the middle of a white window that does not clip it.
fn show(ui: &mut Harness, view: Element<impl View>) -> ViewId {
    let view = ui.create(view.size(px(SIDE), px(SIDE)).margin(px(LEFT)));
    let page = FrameLayout::new().background(Color::WHITE).child(view);
    ui.set_view(page.with(|cx| cx.set_clip_children(false)));
    ui.settle();
    view.id()
}

fn green(ui: &mut Harness, x: i32, y: i32) -> u8 {
    (ui.pixel((x, y)).to_argb() >> 8) as u8
}

/// The brightness of the pixel `distance` past an edge from black to white, under a Gaussian blur.
fn blurred_edge(distance: i32, radius: f32) -> u8 {
    let weight = |offset: i32| (-0.5 * (offset as f32 / blur_sigma(radius)).powi(2)).exp();
    let white: f32 = (-distance..=100).map(weight).sum();
    let all: f32 = (-100..=100).map(weight).sum();
    (255.0 * white / all).round() as u8
}

#[track_caller]
fn assert_blurred_edge(ui: &mut Harness, edge: i32, radius: f32) {
    for distance in -12..12 {
        let (found, wanted) = (green(ui, edge + distance, 50), blurred_edge(distance, radius));
        assert!(found.abs_diff(wanted) <= 8, "{distance} past the edge is {found}, not {wanted}");
    }
}

fn tint(color: Color) -> RenderEffect {
    RenderEffect::color_filter(ColorFilter::Blend(color, BlendMode::SrcIn))
}

/// The half of `bounds` above its diagonal.
fn wedge(bounds: Rect) -> Path {
    Path::polyline([bounds.min, Point::new(bounds.max.x, bounds.min.y), bounds.max])
}

#[test]
fn a_clamped_blur_is_a_gaussian_inside_and_keeps_its_edges_sharp() {
    on_each_path(100, 100, |ui| {
        let black_half = PlainView.size(px(SIDE / 2), MATCH_PARENT).background(Color::BLACK);
        let halves = FrameLayout::new().background(Color::WHITE).child(black_half);
        show(ui, halves.render_effect(RenderEffect::blur(6.0, 6.0, EdgeTreatment::Clamp)));

        assert_blurred_edge(ui, LEFT + SIDE / 2, 6.0);
        assert_eq!(ui.pixel((LEFT - 1, LEFT)), Color::WHITE);
        assert!(green(ui, LEFT, LEFT) <= 2);
    });
}

#[test]
fn a_decal_blur_spreads_past_the_view_along_its_own_axis_only() {
    on_each_path(100, 100, |ui| {
        let blur = RenderEffect::blur(6.0, 0.0, EdgeTreatment::Decal);
        show(ui, PlainView.background(Color::BLACK).render_effect(blur));

        assert_blurred_edge(ui, LEFT + SIDE, 6.0);
        assert_eq!(ui.pixel((50, LEFT - 1)), Color::WHITE);
    });
}

#[test]
fn a_chain_applies_its_inner_effect_first_and_alpha_comes_last() {
    on_each_path(100, 100, |ui| {
        let chain = RenderEffect::chain(tint(Color::BLUE), tint(Color::GREEN));
        let view = show(ui, PlainView.background(Color::RED).render_effect(chain));
        assert_eq!(ui.pixel_of(view), Color::BLUE);

        ui.edit(view).set_alpha(0.5);
        ui.settle();
        assert!(green(ui, 50, 50).abs_diff(128) <= 2);

        ui.edit(view).set_alpha(1.0);
        ui.edit(view).set_render_effect(None);
        ui.settle();
        assert_eq!(ui.pixel_of(view), Color::RED);
    });
}

#[test]
fn each_change_in_or_to_a_blurred_view_equals_a_full_repaint() {
    for edges in [EdgeTreatment::Clamp, EdgeTreatment::Decal] {
        on_each_path(100, 100, |ui| {
            let dot = PlainView.size(px(6), px(6)).margin(Edges::all(px(4)));
            let dot = ui.create(dot.background(Color::RED));
            let group = FrameLayout::new().background(Color::BLUE).child(dot);
            let view = show(ui, group.render_effect(RenderEffect::blur(5.0, 5.0, edges)));

            let changes: [&dyn Fn(&mut Harness); 7] = [
                &|ui| ui.edit(dot).set_background(Color::YELLOW),
                &|ui| ui.edit(dot).set_translation(29.0, 12.0),
                &|ui| ui.edit(view).set_render_effect(Some(RenderEffect::blur(2.0, 9.0, edges))),
                &|ui| ui.edit(view).set_translation(7.0, -5.0),
                &|ui| ui.edit(view).set_rotation(20.0),
                &|ui| ui.edit(dot).set_background(Color::WHITE),
                &|ui| ui.edit(view).set_render_effect(None),
            ];
            for change in changes {
                let before = ui.screenshot();
                change(ui);
                ui.settle();
                assert!(Difference::between(&before, &ui.screenshot()).unwrap().max() > 8);
                ui.assert_matches_full_repaint();
            }
        });
    }
}

#[test]
fn a_path_outline_clips_the_view_and_shapes_its_shadow() {
    on_each_path(100, 100, |ui| {
        let view = PlainView.background(Color::RED).elevation(px(6)).outline_path(wedge);
        let view = show(ui, view.with(|cx| cx.set_clip_to_outline(true)));

        assert_eq!(ui.pixel((62, 38)), Color::RED);
        assert!(green(ui, 48, 52) < 240, "there is no shadow beside the slope");
        // The shadow of the bounds would darken this corner.
        assert!(green(ui, 31, 69) >= 254);

        let mirrored = |at: Rect| Path::polyline([at.min, Point::new(at.min.x, at.max.y), at.max]);
        ui.edit(view).set_outline_path(mirrored);
        ui.settle();

        assert_eq!(ui.pixel((38, 62)), Color::RED);
        assert!(green(ui, 69, 31) >= 254);
        ui.assert_matches_full_repaint();
    });
}

#[test]
fn a_text_shadow_is_the_text_moved_and_blurred() {
    let letter = |color| TextView::new("H").text_size(px(20)).text_color(color);
    on_each_path(100, 100, |ui| {
        let blur = RenderEffect::blur(4.0, 4.0, EdgeTreatment::Decal);
        let blurred = show(ui, letter(Color::BLACK).padding(px(4)).render_effect(blur));
        ui.edit(blurred).set_translation(8.0, 6.0);
        ui.settle();
        let wanted = ui.screenshot();

        // Text that is all but transparent leaves only the shadow to be seen.
        let shadowed = letter(Color::argb(0x01ffffff));
        let shadowed = shadowed.shadow_layer(4.0, 8.0, 6.0, Color::argb(0xfe000000));
        show(ui, shadowed.padding(px(4)));

        assert!(green(ui, 49, 52) < 200, "there is no shadow");
        assert!(Difference::between(&wanted, &ui.screenshot()).unwrap().max() <= 12);
    });
}

#[test]
fn a_text_shadow_leaves_nothing_behind_when_its_text_changes() {
    on_each_path(100, 100, |ui| {
        let text = TextView::new("WW").shadow_layer(6.0, 5.0, 9.0, Color::BLACK);
        let text = show(ui, text.padding(px(2)));
        let text = ui.downcast::<TextView>(text).unwrap();

        ui.update(text, |text, cx| text.set_text(cx, "i"));
        ui.settle();

        ui.assert_matches_full_repaint();
    });
}

#[test]
fn the_effects_screen_replays_as_it_ran_and_prints_what_it_holds() {
    let project = Project::new();
    let live = "demo effects --headless --size 480x320 --density 0.5 --frames 40 --capture c.vrcap";
    for path in ["software", "gl"] {
        project.run(&format!("{live} --renderer {path} -o live.png"), 0);
        project.run(&format!("replay c.vrcap --renderer {path} -o again.png"), 0);
        let (live, again) = (project.picture("live.png"), project.picture("again.png"));
        assert_eq!(Difference::between(&live, &again).unwrap().max(), 0, "{path}");
    }

    let (tree, _) = project.run("replay c.vrcap --print", 0);
    for words in ["effect blur (", "outline path of ", "] showing Image(", "shadow of 4 glyphs"] {
        assert!(tree.contains(words), "no {words:?} in\n{tree}");
    }
}
