//! The order in which a node's parts, and its children, are drawn.

use std::sync::Arc;

use viewroot_display_list::*;

use crate::support::{
    edits::{Editor, Mix},
    pictures::{assert_alike, at},
    reference,
    stage::{BACKENDS, ROOT, Stage},
};

fn raise(stage: &mut Stage, id: NodeId, elevation: f32) {
    stage.set(id, |node| {
        (node.elevation, node.outline) =
            (elevation, Some(Arc::new(Outline::round_rect(node.bounds(), 0.0))));
    });
}

#[test]
fn sections_and_children_stack_in_order_and_only_the_outer_two_do_not_scroll() {
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 7, 20);
        // Each part covers the columns from its rank on, so each shows in one column.
        let (part, color) = (|rank| irect(rank, 10, 7, 20), |rank| Color::rgb(0x20 * rank as u32));
        for (section, rank) in Section::ALL.into_iter().zip([0, 1, 3, 4, 6]) {
            stage.draw(ROOT, section, |canvas| {
                canvas.draw_rect(part(rank).to_f32(), &Paint::fill(color(rank)))
            });
        }
        stage.add_box(ROOT, part(5), color(5));
        stage.set_children(ROOT, |children| children.overlay.append(&mut children.nodes));
        stage.add_box(ROOT, part(2), color(2));
        let row = |stage: &mut Stage, y| {
            stage.show();
            let picture = stage.pixels();
            (0..7).map(|x| at(&picture, x, y)).collect::<Vec<_>>()
        };
        assert_eq!(row(&mut stage, 15), [0, 1, 2, 3, 4, 5, 6].map(color));

        stage.set(ROOT, |root| root.scroll.y = 10);
        assert_eq!(row(&mut stage, 15), [0, 0, 0, 0, 0, 0, 6].map(color));
        assert_eq!(row(&mut stage, 5)[1..], [1, 2, 3, 4, 5, 5].map(color));
    }
}

#[test]
fn z_orders_siblings_and_a_shadow_falls_only_on_what_is_lower() {
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 60, 80);
        let upper = stage.add_box(ROOT, irect(10, 10, 50, 40), Color::RED);
        let lower = stage.add_box(ROOT, irect(10, 30, 50, 70), Color::YELLOW);
        raise(&mut stage, upper, 8.0);
        stage.show();
        assert_eq!(at(&stage.pixels(), 30, 35), Color::RED);
        assert!(at(&stage.pixels(), 30, 41).to_rgba()[0] < 235, "the shadow is missing");

        raise(&mut stage, lower, 8.0);
        stage.show();
        assert_eq!([29, 35].map(|y| at(&stage.pixels(), 30, y)), [Color::RED, Color::YELLOW]);
    }
}

#[test]
fn each_kind_of_clip_cuts_what_it_should() {
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 60, 60);
        let parent = stage.add_box(ROOT, irect(10, 10, 50, 50), Color::BLUE);
        stage.add_box(parent, irect(-10, -10, 50, 50), Color::RED);
        let diagonal = |stage: &mut Stage| {
            stage.show();
            [5, 11, 18, 30].map(|step| at(&stage.pixels(), step, step))
        };
        let (white, red, blue) = (Color::WHITE, Color::RED, Color::BLUE);
        assert_eq!(diagonal(&mut stage), [white, red, red, red]);

        stage.set(parent, |node| node.clip_to_bounds = false);
        assert_eq!(diagonal(&mut stage), [red; 4]);

        stage.set(parent, |node| {
            (node.outline, node.clip_to_outline) =
                (Some(Outline::circle(node.bounds()).into()), true);
        });
        assert_eq!(diagonal(&mut stage), [white, white, red, red]);

        stage.set_children(parent, |children| children.clip = Some(irect(10, 10, 30, 30)));
        assert_eq!(diagonal(&mut stage), [white, white, blue, red]);

        stage.set(parent, |node| node.clip_bounds = Some(irect(0, 0, 15, 15)));
        assert_eq!(diagonal(&mut stage), [white, white, blue, white]);
    }
}

#[test]
fn a_card_is_not_painted_under_its_photo_and_looks_as_if_it_were() {
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 240, 240);
        let (card, bounds) =
            (stage.add(ROOT, irect(20, 20, 220, 220)), rect(0.0, 0.0, 200.0, 200.0));
        stage.draw(card, Section::Background, |canvas| {
            canvas.draw_round_rect(bounds, 12.0, &Paint::fill(Color::BLUE.faded(0.5)));
        });
        stage.set(card, |node| {
            (node.outline, node.clip_to_outline) =
                (Some(Outline::round_rect(bounds, 12.0).into()), true);
        });
        let photo = stage.add_box(card, irect(0, 0, 200, 130), Color::RED);
        stage.show();
        let in_parts = stage.pixels();

        // A layer is never taken to be opaque, so the card is then painted whole.
        stage.set(photo, |node| node.layer = LayerType::Hardware);
        stage.show();
        assert_alike(&in_parts, &stage.pixels(), "in parts against whole");

        stage.set(photo, |node| node.layer = LayerType::None);
        stage.show();
        stage.add_box(ROOT, irect(60, 60, 70, 70), Color::BLACK.faded(0.5));
        assert_eq!(stage.show().work.ops_replayed, 2, "only the photo and what is over it");
    }
}

#[test]
fn a_window_large_enough_to_be_split_across_cores_has_no_seams() {
    let mut stage = Stage::new(112, 84);
    Editor::new(5, Mix::Wild, &mut stage);
    stage.frame.size = Size::new(800, 600);
    stage.set(ROOT, |root| {
        (root.transform.scale, root.transform.pivot) = (Vector::splat(7.0), Some(Point::zero()))
    });
    stage.show();

    assert_alike(&stage.pixels(), &reference::picture(&stage), "bands against one canvas");
}
