//! Render effects and path outlines: their pixels, their damage, and what is kept of them.

use std::sync::Arc;

use viewroot_display_list::*;

use crate::support::{
    art,
    pictures::{assert_alike, assert_near, at, mean_difference},
    reference,
    stage::{BACKENDS, ROOT, Stage},
};

const FRAME: IRect = irect(40, 40, 160, 120);

/// A panel that is black on the left and red on the right.
fn panel(stage: &mut Stage, effect: RenderEffect) -> NodeId {
    let panel = stage.add_box(ROOT, FRAME, Color::BLACK);
    stage.add_box(panel, irect(60, 0, 120, 80), Color::RED);
    stage.set(panel, |node| node.effect = Some(Arc::new(effect)));
    stage.show();
    panel
}

fn red(stage: &mut Stage, x: i32, y: i32) -> u8 {
    at(&stage.pixels(), x, y).to_rgba()[0]
}

#[test]
fn a_blur_is_androids_gaussian_and_keeps_clamped_edges_sharp() {
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 200, 160);
        panel(&mut stage, RenderEffect::blur(12.0, 12.0, EdgeTreatment::Clamp));

        // The standard deviation is 7.43, so these centres are one of those from the step.
        assert!(red(&mut stage, 92, 80).abs_diff(40) <= 5, "{backend}");
        assert!(red(&mut stage, 107, 80).abs_diff(215) <= 5, "{backend}");
        assert_near(at(&stage.pixels(), 40, 40), Color::BLACK);
        assert_eq!(at(&stage.pixels(), 39, 80), Color::WHITE);
    }
}

#[test]
fn a_decal_blur_fades_out_and_spills_only_if_the_node_is_not_clipped() {
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 200, 160);
        let panel = panel(&mut stage, RenderEffect::blur(8.0, 8.0, EdgeTreatment::Decal));
        assert!((110..135).contains(&red(&mut stage, 40, 80)), "{backend}");
        assert_eq!(red(&mut stage, 37, 80), 255);

        stage.set(panel, |node| node.clip_to_bounds = false);
        stage.show();

        assert!((160..190).contains(&red(&mut stage, 37, 80)), "{backend}");
        stage.assert_matches_scratch();
    }
}

#[test]
fn a_chain_applies_its_inner_effect_first_and_a_filter_can_colour_empty_pixels() {
    let filter = |color, mode| RenderEffect::color_filter(ColorFilter::Blend(color, mode));
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 200, 160);
        let (flood, tint) =
            (filter(Color::BLUE, BlendMode::DstOver), filter(Color::GREEN, BlendMode::SrcIn));
        let panel = panel(&mut stage, RenderEffect::chain(flood, tint));
        stage.draw(panel, Section::Background, |_| {});
        stage.show();

        let row = [39, 50, 150].map(|x| at(&stage.pixels(), x, 80));
        assert_eq!(row, [Color::WHITE, Color::BLUE, Color::GREEN], "{backend}");
    }
}

#[test]
fn a_change_under_a_blur_damages_its_reach_and_a_new_effect_replays_nothing() {
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 200, 160);
        let effect = RenderEffect::blur(5.0, 5.0, EdgeTreatment::Clamp);
        let (reach, panel) = (effect.reach() + 1, panel(&mut stage, effect));

        stage.add_box(panel, irect(30, 30, 34, 34), Color::YELLOW);
        assert_eq!(stage.show().damage, [irect(70, 70, 74, 74).inflate(reach, reach)]);
        stage.assert_matches_scratch();

        let wider = RenderEffect::blur(9.0, 2.0, EdgeTreatment::Decal);
        stage.set(panel, |node| node.effect = Some(Arc::new(wider)));
        let report = stage.show();
        assert_eq!((report.damage, report.work.layers_updated), (vec![FRAME], 0));
        stage.assert_matches_scratch();
    }
}

#[test]
fn any_path_can_clip_a_node_and_cast_its_shadow() {
    let [software, gl] = BACKENDS.map(|backend| {
        let mut stage = Stage::on(backend, 200, 160);
        let badge = stage.add_box(ROOT, FRAME, Color::RED);
        stage.set(badge, |node| {
            let star = art::star(node.bounds());
            node.outline = Some(Arc::new(Outline::round_rect(star.bounds(), 0.0)));
            (node.outline_path, node.clip_to_outline, node.elevation) = (Some(star), true, 4.0);
        });
        stage.show();
        let picture = stage.pixels();

        assert_eq!(at(&picture, 100, 80), Color::RED);
        assert_eq!(at(&picture, 52, 46), Color::WHITE, "the corner of its bounds is shaded");
        let [_, green, ..] = at(&picture, 100, 99).to_rgba();
        assert!((200..245).contains(&green), "{green} is no shadow between its legs");
        if backend == BACKENDS[0] {
            assert_alike(&picture, &reference::picture(&stage), "against the direct path");
        }
        picture
    });
    assert!(mean_difference(&software, &gl) < 0.5);
}
