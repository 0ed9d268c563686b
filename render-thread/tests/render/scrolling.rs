//! A scroll moves the pixels that it can, and paints the rest.

use std::sync::Arc;

use viewroot_display_list::*;

use crate::support::{
    dice::{Dice, seeds},
    pictures::{assert_near, at},
    stage::{BACKENDS, ROOT, Stage},
};

const fn row_color(row: i32) -> Color {
    Color::rgb(row as u32 * 0x05_0b_11)
}

/// A window of 100 x 200 that shows rows of 20 pixels, which begin at `top`.
fn list(mut stage: Stage, top: i32) -> (Stage, NodeId) {
    let list = stage.add_box(ROOT, irect(0, 0, 100, 200), Color::YELLOW);
    for row in 0..30 {
        stage.add_box(list, irect(5, top + 20 * row, 95, top + 20 * row + 18), row_color(row));
    }
    stage.set(list, |node| node.scroll.y = top);
    stage.show();
    (stage, list)
}

#[track_caller]
fn painted_by_scroll(stage: &mut Stage, list: NodeId, by: i32) -> usize {
    stage.set(list, |node| node.scroll.y += by);
    let report = stage.show();
    stage.assert_matches_scratch();
    assert_eq!(report.damage, [irect(0, 0, 100, 200)]);
    report.work.pixels_painted
}

#[test]
fn only_the_strip_that_comes_into_view_is_painted_even_far_down_a_list() {
    for top in [0, 2_000_000_000] {
        let (mut stage, list) = list(Stage::new(100, 200), top);
        assert_eq!(painted_by_scroll(&mut stage, list, 7), 700);
        assert_eq!(painted_by_scroll(&mut stage, list, -4), 400);
        assert_eq!([16, 17].map(|y| at(&stage.pixels(), 50, y)), [Color::YELLOW, row_color(1)]);
        assert_eq!(painted_by_scroll(&mut stage, list, 250), 100 * 200);
    }
}

#[test]
fn a_floating_button_stays_put_and_costs_only_its_own_pixels() {
    let (mut stage, list) = list(Stage::new(100, 200), 0);
    stage.add_box(ROOT, irect(70, 100, 90, 120), Color::RED);
    stage.show();
    assert_eq!(painted_by_scroll(&mut stage, list, 5), 500 + 20 * 25);
}

#[test]
fn a_gradient_behind_the_rows_rules_out_moving_pixels() {
    let (mut stage, list) = list(Stage::new(100, 200), 0);
    let ramp = Gradient::linear(Point::zero(), Point::new(0.0, 200.0), &[Color::RED, Color::BLUE]);
    stage.draw(list, Section::Background, |canvas| {
        canvas.draw_rect(EVERYWHERE, &Paint::default().with_shader(ramp));
    });
    stage.show();
    assert_eq!(painted_by_scroll(&mut stage, list, 5), 100 * 200);
}

#[test]
fn fading_edges_and_the_scrollbar_follow_the_offset_with_no_new_list() {
    for (backend, solid_color) in
        BACKENDS.into_iter().flat_map(|b| [(b, None), (b, Some(Color::YELLOW))])
    {
        let (mut stage, list) = list(Stage::on(backend, 100, 200), 0);
        let limits = ScrollLimits::new(0, 400);
        let vertical = with!(
            ScrollAxis::default(),
            limits = limits,
            recorded = None,
            scrollbar = true,
            fading_edge = 11.0
        );
        let style = with!(ScrollbarStyle::default(), color = Color::BLUE, thickness = 4.0);
        let scrolling = with!(
            Scrolling::default(),
            vertical = vertical,
            style = style,
            solid_color = solid_color
        );
        stage.set(list, |node| {
            (node.scrolling, node.scrollbar_alpha) = (Some(Arc::new(scrolling)), 1.0)
        });
        stage.show();
        assert_eq!([50, 98].map(|x| at(&stage.pixels(), x, 5)), [row_color(0), Color::BLUE]);

        painted_by_scroll(&mut stage, list, 40);

        assert_near(at(&stage.pixels(), 50, 5), row_color(2).mix(Color::YELLOW, 0.5));
        assert_eq!([5, 20].map(|y| at(&stage.pixels(), 98, y)), [Color::YELLOW, Color::BLUE]);
    }
}

/// Blank stretches are not moved, so this has bands of several papers with specks on them, in a
/// viewport whose sides fall anywhere, between neighbours that change.
#[test]
fn sparse_content_scrolls_to_the_same_pixels_as_painting_it() {
    for seed in seeds(12) {
        let (mut dice, width) = (Dice::new(seed), [90, 333, 1024][seed as usize % 3]);
        let colors = [Color::WHITE, Color::WHITE, Color::RED, Color::BLUE];
        let mut stage = Stage::new(width, 40);
        let (left, right) = (dice.int(0..20), width - dice.int(0..20));
        let beside = stage.add_box(ROOT, irect(0, 9, left, 30), Color::GREEN);
        let list = stage.add_box(ROOT, irect(left, 3, right, 38), Color::WHITE);
        let mut boxes = vec![beside];
        for top in (0..120).step_by(6) {
            let (x, color) = (dice.int(0..width), dice.pick(&colors));
            boxes.push(stage.add_box(list, irect(0, top, width, top + dice.int(0..5)), color));
            let speck = irect(x, top, x + dice.int(1..40), top + dice.int(1..9));
            boxes.push(stage.add_box(list, speck, Color::BLACK));
        }
        stage.show();
        for _ in 0..25 {
            let by = if dice.one_in(8) { (dice.int(-3..4), 0) } else { (0, dice.int(-5..9)) };
            stage.set(list, |node| node.scroll += IPoint::from(by).to_vector());
            if dice.one_in(3) {
                stage.fill(dice.pick(&boxes), dice.pick(&colors));
            }
            stage.show();
            stage.assert_matches_scratch();
        }
    }
}
