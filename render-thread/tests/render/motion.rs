//! What turning, zooming and large windows cost the caches, and how a shrunk image looks.

use viewroot_display_list::*;
use viewroot_render_thread::{Backend, BufferAge, RendererOptions};

use crate::support::{
    art,
    pictures::{assert_near, at},
    stage::{BACKENDS, ROOT, Stage},
};

#[test]
fn a_shape_that_never_stops_turning_keeps_to_a_small_part_of_the_cache() {
    let mut stage = Stage::new(300, 300);
    let star = stage.add(ROOT, irect(0, 0, 300, 300));
    let outline = art::star(rect(0.0, 0.0, 300.0, 300.0));
    stage.draw(star, Section::Content, |canvas| canvas.draw_path(&outline, &Paint::default()));
    let mut turn = |step: u16| {
        stage.set(star, |node| node.transform.rotation = f32::from(step) / 3.0);
        stage.show().work.cache_bytes
    };
    let sizes: Vec<_> = (1..400).map(&mut turn).collect();

    assert!(sizes[0] * sizes.len() > 3 << 20, "it would not have filled the cache anyway");
    assert!(sizes.iter().all(|&bytes| bytes <= 1 << 20));
}

#[test]
fn a_shadow_is_blurred_once_however_its_caster_turns_grows_or_is_resized() {
    let mut stage = Stage::new(400, 300);
    let card = stage.add(ROOT, IRect::zero());
    let mut sizes = Vec::new();
    for step in 0..12_u8 {
        stage.set(card, |node| {
            node.frame = irect(90, 90, 250 + i32::from(step), 210);
            (node.outline, node.elevation) =
                (Some(Outline::round_rect(node.bounds(), 9.0).into()), 8.0);
            node.transform.rotation = f32::from(step);
            node.transform.scale = Vector::splat(1.0 + f32::from(step) / 50.0);
        });
        sizes.push(stage.show().work.cache_bytes);
    }

    assert!(sizes[0] > 0 && sizes.iter().all(|&bytes| bytes == sizes[0]), "{sizes:?}");
}

#[test]
fn the_default_budget_has_room_for_three_layers_of_a_4k_window_and_a_set_one_is_kept_to() {
    let (size, fixed) =
        (Size::new(3840, 2160), RendererOptions::default().with_cache_budget(64 << 20));
    for (options, kept) in [(RendererOptions::default(), 3), (fixed, 1)] {
        let mut stage =
            Stage::with(Backend::Software, BufferAge::One, Clock::manual(), options, size);
        for color in [Color::RED, Color::GREEN, Color::BLUE] {
            let page = stage.add_box(ROOT, IRect::from_size(size), color);
            stage.set(page, |node| node.alpha = 0.5);
        }

        assert_eq!(stage.show().work.cache_bytes, kept * size.area() as usize * 4);
    }
}

/// One white column in eight: plain interpolation would show either none of them or far too much.
#[test]
fn a_shrunk_image_shows_the_mean_of_its_fine_detail() {
    let column = |index: i32| if index % 8 == 0 { Color::WHITE } else { Color::BLACK };
    let pixels = (0..256 * 256).flat_map(|index| column(index).to_rgba()).collect();
    let image = Image::from_rgba(Size::splat(256), pixels).unwrap();
    let (tile, transform) = ((TileMode::Repeat, TileMode::Repeat), Transform::scale(0.2, 0.2));
    let tiled =
        Paint::default().with_shader(Shader::Image { image: image.clone(), tile, transform });
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 30, 60);
        stage.draw(ROOT, Section::Content, |canvas| {
            canvas.scale(0.5, 0.5);
            canvas.draw_image(&image, rect(0.0, 0.0, 60.0, 60.0), &Paint::default());
            canvas.draw_rect(rect(0.0, 60.0, 60.0, 120.0), &tiled);
        });
        stage.show();

        let picture = stage.pixels();
        for (x, y) in (0..30).flat_map(|x| [(x, 15), (x, 45)]) {
            assert_near(at(&picture, x, y), Color::rgb(0x202020));
        }
    }
}
