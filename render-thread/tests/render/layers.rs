//! Group alpha, kept layers, and the budget that the caches share.

use viewroot_display_list::*;
use viewroot_render_thread::{Backend, BufferAge, RendererOptions};

use crate::support::{
    art,
    pictures::{assert_near, at},
    stage::{BACKENDS, ROOT, Stage},
};

/// A card whose blue child covers the right half of its red background.
fn card(stage: &mut Stage, left: i32, layer: LayerType, alpha: f32) -> (NodeId, NodeId) {
    let card = stage.add_box(ROOT, irect(left, 0, left + 40, 40), Color::RED);
    stage.set(card, |node| (node.layer, node.alpha) = (layer, alpha));
    (card, stage.add_box(card, irect(20, 0, 40, 40), Color::BLUE))
}

#[test]
fn alpha_fades_a_subtree_as_one_picture_unless_nothing_in_it_overlaps() {
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 60, 60);
        let (card, _) = card(&mut stage, 0, LayerType::None, 0.5);
        stage.show();
        assert_near(at(&stage.pixels(), 30, 9), Color::rgb(0x7f7fff));

        stage.set(card, |node| node.overlapping = false);
        stage.show();
        assert_near(at(&stage.pixels(), 30, 9), Color::rgb(0x7f3fbf));
    }
}

#[test]
fn a_layer_is_drawn_again_only_when_something_inside_it_changes() {
    let kinds = [LayerType::Software, LayerType::Hardware, LayerType::None];
    for (backend, kind) in
        BACKENDS.into_iter().flat_map(|backend| kinds.map(|kind| (backend, kind)))
    {
        let mut stage = Stage::on(backend, 100, 60);
        let (card, child) = card(&mut stage, 0, kind, 0.9);
        assert_eq!(stage.show().work.layers_updated, 1);

        stage.set(card, |node| (node.transform.translation.x, node.alpha) = (9.0, 0.4));
        let work = stage.show().work;
        assert_eq!((work.layers_updated, work.ops_replayed), (0, 1), "{backend} {kind:?}");

        stage.fill(child, Color::GREEN);
        let work = stage.show().work;
        assert_eq!(work.layers_updated, 1);
        assert!((20 * 40..=21 * 40).contains(&work.pixels_painted), "{backend} {kind:?}");
        stage.assert_matches_scratch();
    }
}

#[test]
fn a_layer_gives_its_memory_back_when_it_is_no_longer_wanted() {
    let mut stage = Stage::new(100, 60);
    let (cards, _): (Vec<_>, Vec<_>) =
        [0, 50].map(|left| card(&mut stage, left, LayerType::None, 0.5)).into_iter().unzip();
    assert_eq!(stage.show().work.cache_bytes, 2 * 40 * 40 * 4);

    stage.set(cards[0], |node| node.alpha = 1.0);
    stage.set_children(ROOT, |children| children.nodes.truncate(1));
    stage.change(cards[1], NodeChange::Remove);

    assert_eq!(stage.show().work.cache_bytes, 0);
}

fn with_budget(backend: Backend, bytes: usize) -> Stage {
    let options = RendererOptions::default().with_cache_budget(bytes);
    Stage::with(backend, BufferAge::One, Clock::manual(), options, Size::new(100, 60))
}

#[test]
fn past_the_budget_layers_out_of_view_make_room_for_those_in_view() {
    const BUDGET: usize = 20_000;
    for backend in BACKENDS {
        let mut stage = with_budget(backend, BUDGET);
        (0..8).for_each(|index| _ = card(&mut stage, 50 * index, LayerType::Hardware, 1.0));
        for page in 0..4 {
            stage.set(ROOT, |root| root.scroll.x = 100 * page);
            let updates = [Color::GRAY, Color::YELLOW, Color::WHITE].map(|background| {
                stage.frame.background = background;
                let work = stage.show().work;
                assert!(work.cache_bytes <= BUDGET);
                stage.assert_matches_scratch();
                work.layers_updated
            });
            assert_eq!((updates[0], updates[2]), (2, 0), "{backend}, page {page}");
        }
    }
}

#[test]
fn masks_and_glyphs_are_evicted_at_the_budget_and_no_pixel_changes() {
    const BUDGET: usize = 120_000;
    let (mut stage, mut sizes) = (with_budget(Backend::Software, BUDGET), Vec::new());
    for step in 0..60_u8 {
        let size = 12.0 + f32::from(step) / 3.0;
        stage.draw(ROOT, Section::Content, |canvas| {
            canvas.draw_circle(Point::new(50.0, 30.0), size, &Paint::fill(Color::YELLOW));
            canvas.draw_glyphs(
                &art::text("Budget", size),
                Point::new(2.0, 40.0),
                &Paint::default(),
            );
        });
        sizes.push(stage.show().work.cache_bytes);
        stage.assert_matches_scratch();
    }
    assert!(sizes.iter().all(|bytes| (1..=BUDGET / 4).contains(bytes)), "{sizes:?}");
    assert!(!sizes.is_sorted(), "nothing was evicted");
}
