//! Damage as plain geometry, and what culling saves.

use std::sync::Arc;

use viewroot_display_list::*;

use crate::support::{
    art,
    pictures::at,
    stage::{ROOT, Stage},
};

const BOX: IRect = irect(20, 20, 40, 30);

/// A window that already shows one red box.
fn one_box() -> (Stage, NodeId) {
    let mut stage = Stage::new(200, 200);
    let id = stage.add_box(ROOT, BOX, Color::RED);
    assert_eq!(stage.show().damage, [irect(0, 0, 200, 200)]);
    (stage, id)
}

/// The next frame's damage, from the top left.
#[track_caller]
fn damage(stage: &mut Stage) -> Vec<IRect> {
    let mut rects = stage.show().damage;
    stage.assert_matches_scratch();
    rects.sort_by_key(|rect| (rect.min.y, rect.min.x));
    rects
}

#[test]
fn a_frame_that_changes_no_pixel_paints_none() {
    let (mut stage, id) = one_box();
    stage.fill(id, Color::RED);
    stage.set(id, |_| {});
    stage.add(ROOT, irect(0, 0, 99, 99));
    stage.add_box(ROOT, irect(300, 0, 400, 99), Color::BLUE);

    let report = stage.show();

    assert_eq!((report.damage, report.work.nodes_visited), (vec![], 0));
}

#[test]
fn a_move_damages_the_old_place_and_the_new_and_nothing_between() {
    let (mut stage, id) = one_box();
    stage.set(id, |node| node.transform.translation = Vector::new(150.0, 160.0));
    assert_eq!(damage(&mut stage), [BOX, irect(170, 180, 190, 190)]);
}

#[test]
fn a_move_of_less_than_half_a_pixel_damages_nothing() {
    let (mut stage, id) = one_box();
    stage.set(id, |node| node.transform.translation.x = 0.4);
    assert_eq!(damage(&mut stage), []);
    stage.set(id, |node| node.transform.translation.x = 0.6);
    assert_eq!(damage(&mut stage), [irect(20, 20, 41, 30)]);
}

#[test]
fn only_the_line_of_text_that_changed_is_damaged() {
    let mut stage = Stage::new(200, 200);
    let origin = |line: u8| Point::new(10.0, 20.0 + 30.0 * f32::from(line));
    let mut show = |lines: [&str; 3]| {
        stage.draw(ROOT, Section::Content, |canvas| {
            for (text, line) in lines.into_iter().zip(0..) {
                canvas.draw_glyphs(&art::text(text, 10.0), origin(line), &Paint::default());
            }
        });
        damage(&mut stage)
    };
    show(["one", "two", "six"]);
    assert_eq!(
        show(["one", "ten", "six"]),
        [round_out(art::text("ten", 10.0).ink_bounds(origin(1)))]
    );
}

#[test]
fn damage_rises_through_scroll_and_is_cut_by_each_clip() {
    let (mut stage, parent) = one_box();
    let child = stage.add_box(parent, irect(15, 100, 90, 104), Color::BLUE);
    stage.set(parent, |node| node.scroll.y = 98);
    stage.show();

    stage.fill(child, Color::GREEN);
    assert_eq!(damage(&mut stage), [irect(35, 22, 40, 26)]);

    stage.set(parent, |node| node.clip_to_bounds = false);
    stage.show();
    stage.fill(child, Color::BLUE);
    assert_eq!(damage(&mut stage), [irect(35, 22, 110, 26)]);
}

#[test]
fn removing_a_raised_node_damages_its_shadow_and_no_more() {
    let (mut stage, id) = one_box();
    stage.set(id, |node| {
        (node.outline, node.elevation) =
            (Some(Arc::new(Outline::round_rect(node.bounds(), 2.0))), 6.0)
    });
    stage.show();
    assert_ne!(at(&stage.pixels(), 30, 33), Color::WHITE);
    let shadow = stage.nodes[&id].properties.shadow().unwrap().bounds();

    stage.set_children(ROOT, |children| children.nodes.clear());

    assert_eq!(damage(&mut stage), [round_out(shadow).translate(BOX.min.to_vector())]);
}

#[test]
fn a_turned_node_is_drawn_where_it_lands_though_its_frame_is_off_screen() {
    let mut stage = Stage::new(100, 100);
    let id = stage.add_box(ROOT, irect(-50, -20, 150, -10), Color::RED);
    stage.set(id, |node| node.transform.rotation = 90.0);
    stage.show();

    stage.fill(id, Color::BLUE);

    let rects = damage(&mut stage);
    assert!(rects.len() == 1 && irect(43, 0, 57, 87).contains_box(&rects[0]), "{rects:?}");
    assert_eq!(at(&stage.pixels(), 50, 50), Color::BLUE);
}

#[test]
fn bringing_a_child_to_the_front_damages_only_that_child() {
    let (mut stage, _) = one_box();
    (1..5).for_each(|x| _ = stage.add_box(ROOT, irect(30 * x, 25, 30 * x + 20, 45), Color::BLUE));
    stage.show();
    stage.set_children(ROOT, |children| children.nodes.rotate_left(1));
    assert_eq!(damage(&mut stage), [BOX]);
}

#[test]
fn a_change_inside_a_hidden_node_damages_nothing_and_shows_when_it_returns() {
    let (mut stage, id) = one_box();
    stage.set(id, |node| node.visible = false);
    assert_eq!(damage(&mut stage), [BOX]);
    stage.fill(id, Color::BLUE);
    assert_eq!(damage(&mut stage), []);
    stage.set(id, |node| node.visible = true);
    assert_eq!(damage(&mut stage), [BOX]);
    stage.frame.root = None;
    assert_eq!(damage(&mut stage), [BOX]);
}

#[test]
fn a_projected_background_damages_its_receiver_beyond_its_owners_clip() {
    let (mut stage, owner) = one_box();
    stage.set(ROOT, |root| root.projection_receiver = true);
    stage.set(owner, |node| node.project_background = true);
    stage.show();

    stage.draw(owner, Section::Background, |canvas| {
        canvas.draw_rect(rect(-10.0, -10.0, 30.0, 20.0), &Paint::fill(Color::BLUE));
    });

    assert_eq!(damage(&mut stage), [irect(9, 9, 51, 41)]);
    assert_eq!(at(&stage.pixels(), 12, 12), Color::BLUE);
}

#[test]
fn a_resize_paints_only_the_new_pixels_once_the_surface_has_room() {
    let (mut stage, _) = one_box();
    stage.frame.size = Size::new(210, 200);
    stage.show();
    stage.frame.size = Size::new(215, 200);
    assert_eq!(stage.show().work.pixels_painted, 5 * 200);
    stage.assert_matches_scratch();
}

#[test]
fn one_change_among_ten_thousand_children_visits_a_handful() {
    let mut stage = Stage::new(400, 400);
    let cell = |index: i32| irect(0, 0, 4, 4).translate([index % 100 * 4, index / 100 * 4].into());
    // Listed in an order that has nothing to do with their places.
    let cells: Vec<_> =
        (0..10_000).map(|index| stage.create(cell(index * 7919 % 10_000))).collect();
    cells.iter().for_each(|&id| stage.fill(id, Color::GRAY));
    stage.set_children(ROOT, |children| children.nodes = cells.clone());
    stage.show();

    stage.fill(cells[4321], Color::RED);
    let work = stage.show().work;

    assert_eq!((work.ops_replayed, work.pixels_painted), (1, 16));
    assert!(work.nodes_visited <= 40, "{work:?}");
}

#[test]
fn what_an_opaque_sibling_hides_is_not_drawn() {
    for (alpha, ops) in [(1.0, 1), (0.5, 2)] {
        let (mut stage, under) = one_box();
        let cover = stage.add_box(ROOT, irect(0, 0, 99, 99), Color::BLUE);
        stage.set(cover, |node| (node.alpha, node.overlapping) = (alpha, false));
        stage.fill(ROOT, Color::GRAY);
        stage.show();

        stage.fill(under, Color::GREEN);

        assert_eq!(stage.show().work.ops_replayed, ops);
    }
}
