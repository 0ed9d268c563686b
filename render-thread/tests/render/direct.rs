//! The surface that the UI thread draws on itself.

use std::panic::{AssertUnwindSafe, catch_unwind};

use viewroot_display_list::*;
use viewroot_render_thread::{DirectRenderer, RendererOptions, Target};

use crate::support::{pictures::at, stage::millis};

const SIZE: Size = Size::new(40, 10);

fn open() -> DirectRenderer {
    DirectRenderer::new(Target::headless(), RendererOptions::default()).unwrap()
}

fn cell(index: i32) -> IRect {
    irect(10 * index, 0, 10 * index + 10, 10)
}

/// Floods the canvas, and returns how many pixels that painted.
fn flood(direct: &mut DirectRenderer, size: Size, dirty: IRect, color: Color) -> usize {
    direct
        .draw(size, dirty, millis(0), &mut |canvas| canvas.draw_color(color))
        .unwrap()
        .pixels_painted
}

fn cells(direct: &mut DirectRenderer) -> [Color; 4] {
    let picture = direct.read_pixels().unwrap();
    [5, 15, 25, 35].map(|x| at(&picture, x, 5))
}

#[test]
fn only_the_dirty_rectangle_is_drawn_and_both_buffers_keep_the_rest() {
    let mut direct = open();
    assert_eq!(flood(&mut direct, SIZE, cell(0), Color::WHITE), 400, "a new buffer is drawn whole");
    for (index, color) in [(0, Color::RED), (2, Color::BLUE), (1, Color::TRANSPARENT)] {
        assert_eq!(flood(&mut direct, SIZE, cell(index), color), 100);
    }
    assert_eq!(flood(&mut direct, SIZE, cell(9), Color::BLACK), 0);
    assert_eq!(cells(&mut direct), [Color::RED, Color::TRANSPARENT, Color::BLUE, Color::WHITE]);
}

#[test]
fn a_new_size_is_drawn_whole_and_an_impossible_one_not_at_all() {
    let mut direct = open();
    assert_eq!(flood(&mut direct, Size::zero(), cell(0), Color::RED), 0);
    assert_eq!(direct.read_pixels(), Err(RenderError::NothingDrawn));
    for size in [Size::new(1, 1), SIZE, Size::new(1, 1), Size::new(41, 10)] {
        assert_eq!(flood(&mut direct, size, cell(0), Color::RED), size.area() as usize);
    }
    let huge = direct.draw(Size::splat(20_000), cell(0), millis(0), &mut |_| unreachable!());
    assert!(matches!(huge, Err(RenderError::Size(_))));
    assert_eq!(cells(&mut direct), [Color::RED; 4]);
}

#[test]
fn a_view_that_panics_half_way_leaves_no_trace() {
    let mut direct = open();
    flood(&mut direct, SIZE, cell(0), Color::WHITE);
    let panics = &mut |canvas: &mut dyn ImmediateCanvas| {
        canvas.draw_color(Color::RED);
        panic!("a view failed");
    };
    catch_unwind(AssertUnwindSafe(|| direct.draw(SIZE, cell(1), millis(0), panics))).unwrap_err();

    flood(&mut direct, SIZE, cell(3), Color::BLUE);

    assert_eq!(cells(&mut direct), [Color::WHITE, Color::WHITE, Color::WHITE, Color::BLUE]);
}

#[test]
fn an_isolated_view_can_neither_escape_its_clip_nor_leave_its_own() {
    let mut direct = open();
    let draw = &mut |canvas: &mut dyn ImmediateCanvas| {
        canvas.save();
        canvas.clip_rect(cell(0).union(&cell(1)).to_f32());
        canvas.isolated(&mut |view| {
            (0..3).for_each(|_| view.restore());
            view.draw_color(Color::RED);
            view.save_layer(cell(0).to_f32(), &Paint::opacity(0.0));
        });
        canvas.draw_rect(cell(1).union(&cell(3)).to_f32(), &Paint::fill(Color::BLUE));
    };
    direct.draw(SIZE, cell(0), millis(0), draw).unwrap();
    assert_eq!(
        cells(&mut direct),
        [Color::RED, Color::BLUE, Color::TRANSPARENT, Color::TRANSPARENT]
    );
}
