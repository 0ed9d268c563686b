//! What GL is given, and what it reports.

use std::sync::Arc;

use viewroot_display_list::*;
use viewroot_render_thread::{Backend, BufferAge, Fault, RendererOptions};

use crate::support::{
    art,
    dice::{Dice, seeds},
    pictures::{assert_alike, assert_near, at, differing, mean_difference},
    stage::{BACKENDS, PATIENCE, ROOT, Stage},
};

/// A raised, rounded card with a ring on it, which clips a picture.
fn card(stage: &mut Stage, frame: IRect) -> NodeId {
    let (card, bounds) = (stage.add(ROOT, frame), Rect::from_size(frame.size().to_f32()));
    stage.draw(card, Section::Background, |canvas| {
        canvas.draw_round_rect(bounds, 8.0, &Paint::fill(Color::YELLOW));
        canvas.draw_circle(bounds.center(), 9.0, &Paint::stroke(Color::BLUE, 2.0));
    });
    stage.set(card, |node| {
        (node.outline, node.elevation) = (Some(Arc::new(Outline::round_rect(bounds, 8.0))), 6.0)
    });
    card
}

#[test]
fn turning_and_growing_cards_upload_nothing_and_share_their_draw_calls() {
    let mut stage = Stage::on(Backend::Gl, 800, 100);
    let cards: Vec<_> = (0..8)
        .map(|index| card(&mut stage, irect(25 + 100 * index, 25, 75 + 100 * index, 65)))
        .collect();
    let mut step = |degrees: f32| {
        for &card in &cards {
            stage.set(card, |node| {
                (node.transform.rotation, node.transform.scale) =
                    (degrees, Vector::splat(1.0 + degrees / 99.0));
            });
        }
        stage.frame.repaint_all = true;
        stage.show().work
    };
    assert!(step(1.0).shaders_compiled > 0);

    for degrees in [2.0, 3.5, 7.0] {
        let work = step(degrees);
        assert_eq!((work.bytes_uploaded, work.shaders_compiled), (0, 0));
        assert!((1..2 * cards.len()).contains(&work.draw_calls), "{}", work.draw_calls);
    }
}

#[test]
fn spinning_arcs_are_one_draw_call_and_need_no_mask() {
    let mut stage = Stage::on(Backend::Gl, 700, 400);
    stage.draw(ROOT, Section::Content, |canvas| {
        for (left, start) in [(10.0, 20.0), (350.0, 170.0)] {
            let circle = rect(left, 10.0, left + 320.0, 330.0);
            canvas.draw_arc(circle, start, 250.0, false, &Paint::stroke(Color::RED, 6.0));
        }
    });
    let work = stage.show().work;

    assert_eq!((work.draw_calls, work.bytes_uploaded), (1, 0));
}

#[test]
fn an_image_is_uploaded_once_and_a_shrunk_one_only_at_the_size_that_is_drawn() {
    let (mut stage, image) = (Stage::on(Backend::Gl, 300, 300), art::photo(256));
    let mut draw = |side: f32| {
        let target = rect(0.0, 0.0, side, side);
        stage.draw(ROOT, Section::Content, |canvas| {
            canvas.draw_image(&image, target, &Paint::default())
        });
        stage.show().work.bytes_uploaded
    };

    assert_eq!([60.0, 50.0, 200.0, 60.0].map(&mut draw), [64 * 64 * 4, 0, 256 * 256 * 4, 0]);
}

#[test]
fn the_gpus_time_is_reported_on_gl_alone() {
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 100, 100);
        card(&mut stage, irect(20, 20, 80, 80));

        assert_eq!(stage.show().render.gpu.is_some(), backend == Backend::Gl);
    }
}

#[test]
fn damage_grows_to_hold_a_path_that_it_touches_but_not_a_card() {
    let mut stage = Stage::on(Backend::Gl, 300, 100);
    card(&mut stage, irect(10, 10, 90, 90));
    let star = art::star(rect(110.0, 10.0, 190.0, 90.0));
    stage.draw(ROOT, Section::Content, |canvas| canvas.draw_path(&star, &Paint::fill(Color::RED)));
    stage.show();

    // Each with two pixels round it, into which Skia may have smoothed an edge.
    for (left, painted) in [(10, 9 * 9), (140, round_out(star.bounds()).inflate(2, 2).area())] {
        let dot = irect(left, 12, left + 5, 17);
        stage.add_box(ROOT, dot, Color::BLACK.faded(0.5));
        let report = stage.show();

        assert_eq!((report.damage, report.work.pixels_painted), (vec![dot], painted as usize));
        stage.assert_matches_scratch();
    }
}

#[test]
fn repainting_part_of_any_op_leaves_no_seam_and_removing_it_leaves_no_trace() {
    let size = Size::splat(64);
    let mut stage = Stage::on(Backend::Gl, 2 * size.width, 2 * size.height);
    let nothing = Paint::default().with_blend_mode(BlendMode::Dst);
    let (drawing, cutter) =
        (stage.add(ROOT, irect(9, 9, 109, 109)), stage.add(ROOT, IRect::zero()));
    stage.draw(cutter, Section::Content, |canvas| canvas.draw_rect(EVERYWHERE, &nothing));
    stage.show();
    let (blank, mut faults) = (stage.pixels(), Vec::new());
    for seed in seeds(40) {
        let mut dice = Dice::new(seed);
        stage.draw(drawing, Section::Content, |canvas| art::op(&mut dice, size, canvas));
        let list = stage.list(drawing);
        stage.frame.repaint_all = true;
        stage.show();
        let whole = stage.pixels();
        for _ in 0..3 {
            stage.set(cutter, |node| node.frame = round_out(art::area(&mut dice, size)));
            stage.show();
        }
        let seam = differing(&stage.pixels(), &whole, 2);

        stage.draw(drawing, Section::Content, |_| {});
        stage.show();
        let trace = differing(&stage.pixels(), &blank, 2);
        if !seam.is_empty() || !trace.is_empty() {
            faults.push(format!("seed {seed}: a seam in {seam:?}, a trace in {trace:?}: {list}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// Each frame has a path of another width first, which moves all the others in Skia's atlas.
#[test]
fn small_shapes_and_clips_keep_their_pixels_whatever_else_is_drawn() {
    let (side, cells) = (64, 8);
    let mut stage = Stage::on(Backend::Gl, side * cells, side * (cells + 1));
    let first = stage.add(ROOT, irect(0, side * cells, side * cells, side * (cells + 1)));
    let corners = (0..cells * cells).map(|cell| IPoint::new(cell % cells, cell / cells) * side);
    let frames = corners.map(|corner| IRect::from_origin_and_size(corner, Size::splat(side)));
    let nodes: Vec<_> = frames.map(|frame| stage.add(ROOT, frame)).collect();
    for seed in seeds(6) {
        let mut dice = Dice::new(seed);
        for &node in &nodes {
            stage.draw(node, Section::Content, |canvas| small_shape(&mut dice, canvas));
        }
        let [before, after] = [20.0, 450.0].map(|width| {
            let star = art::star(rect(0.0, 0.0, width, 50.0));
            let clear = Paint::fill(Color::WHITE);
            stage.draw(first, Section::Content, |canvas| canvas.draw_path(&star, &clear));
            stage.frame.repaint_all = true;
            stage.show();
            stage.pixels()
        });
        assert_alike(&after, &before, &format!("seed {seed}"));
    }
}

/// Fills, strokes or clips to a shape, which may be turned.
fn small_shape(dice: &mut Dice, canvas: &mut dyn Canvas) {
    canvas.rotate(dice.pick(&[0.0, 11.0]));
    let shape = art::shape(dice, Size::splat(40));
    let pen = Stroke::new(dice.length(0.0..6.0))
        .with_cap(dice.pick(&[Cap::Butt, Cap::Round]))
        .with_join(dice.pick(&[Join::Miter, Join::Round]));
    match dice.int(0..5) {
        0 => canvas.draw_shape(&shape, &Paint::fill(Color::BLACK)),
        1 => {
            canvas.clip(&shape);
            canvas.draw_rect(rect(-99.0, -99.0, 99.0, 99.0), &Paint::fill(Color::BLACK));
        }
        2 => {
            canvas.draw_shape(&shape, &Paint::stroke(Color::BLACK, pen.with_dash([5.0, 3.0], 0.0)))
        }
        _ => canvas.draw_shape(&shape, &Paint::stroke(Color::BLACK, pen)),
    }
}

/// Skia smooths these corners in blocks of two by two pixels, counted from the corner of the layer.
#[test]
fn repainting_part_of_a_layer_leaves_no_seam() {
    let mut stage = Stage::on(Backend::Gl, 200, 200);
    let tab = RoundRect { rect: rect(40.3, 40.7, 70.3, 70.7), radii: [8.0, 11.0, 4.0, 9.0] };
    stage.draw(ROOT, Section::Content, |canvas| {
        canvas.save_layer(rect(10.0, 10.0, 90.0, 90.0), &Paint::opacity(0.9));
        canvas.draw_rect(rect(10.0, 10.0, 20.0, 20.0), &Paint::fill(Color::RED));
        canvas.draw_shape(&Shape::RoundRect(tab), &Paint::fill(Color::BLACK));
        canvas.restore();
    });
    stage.show();

    for corner in [34, 35] {
        stage.add_box(ROOT, irect(corner, corner, 45, 45), Color::RED.faded(0.1));
        stage.show();
        stage.assert_matches_scratch();
    }
}

#[test]
fn an_outline_thinner_than_a_pixel_leaves_no_seam_and_no_trace() {
    let mut stage = Stage::on(Backend::Gl, 100, 100);
    stage.draw(ROOT, Section::Content, |canvas| {
        canvas.draw_rect(rect(30.4, 20.4, 67.6, 50.6), &Paint::stroke(Color::BLACK, 0.75));
    });
    stage.show();

    stage.add_box(ROOT, irect(60, 30, 80, 40), Color::RED.faded(0.1));
    stage.show();
    stage.assert_matches_scratch();

    stage.draw(ROOT, Section::Content, |_| {});
    stage.show();
    stage.assert_matches_scratch();
}

#[test]
fn a_group_whose_layer_grows_is_repainted_whole() {
    let mut stage = Stage::on(Backend::Gl, 200, 200);
    let group = stage.add(ROOT, irect(0, 0, 100, 100));
    stage.set(group, |node| (node.alpha, node.overlapping) = (0.9, true));
    let tab = RoundRect { rect: rect(40.3, 40.7, 70.3, 70.7), radii: [8.0, 11.0, 4.0, 9.0] };
    stage.draw(group, Section::Content, |canvas| {
        canvas.draw_shape(&Shape::RoundRect(tab), &Paint::fill(Color::BLACK));
    });
    stage.show();

    for corner in [11, 10] {
        stage.add_box(group, irect(corner, corner, 15, 15), Color::RED);
        stage.show();
        stage.assert_matches_scratch();
    }
}

#[test]
fn a_window_that_has_been_larger_has_the_pixels_of_a_new_one() {
    let size = Size::new(301, 283);
    let [resized, new] = [Size::new(400, 400), size].map(|first_size| {
        let mut stage = Stage::on(Backend::Gl, first_size.width, first_size.height);
        stage.show();
        stage.frame.size = size;
        stage.set(ROOT, |root| root.frame = IRect::from_size(size));
        // Hard edges, which the least change in rounding can move by a pixel.
        let (mut dice, pen) = (Dice::new(0), Paint::fill(Color::BLACK).with_anti_alias(false));
        stage.draw(ROOT, Section::Content, |canvas| {
            canvas.rotate(3.0);
            for _ in 0..2000 {
                let (x, y) = (dice.float(0.0..300.0), dice.float(0.0..280.0));
                canvas.draw_rect(rect(x - 150.0, y, x + 150.0, y + 0.03), &pen);
            }
        });
        stage.show();
        stage.pixels()
    });

    assert_alike(&resized, &new, "after a resize");
}

#[test]
fn a_large_image_in_a_rounded_clip_has_no_seam_where_the_corners_end() {
    let (image, bounds) = (art::photo(256), rect(0.0, 0.0, 200.0, 180.0));
    let [software, gl] = BACKENDS.map(|backend| {
        let mut stage = Stage::on(backend, 400, 300);
        let card = stage.add(ROOT, irect(20, 20, 220, 200));
        stage.draw(card, Section::Content, |canvas| {
            canvas.clip(&Shape::RoundRect(RoundRect::new(bounds, 12.5)));
            canvas.draw_image(&image, bounds, &Paint::opacity(0.5));
        });
        stage.show();
        stage.add_box(ROOT, irect(10, 10, 40, 210), Color::RED.faded(0.1));
        stage.show();
        stage.assert_matches_scratch();
        stage.pixels()
    });

    assert_eq!(at(&gl, 219, 20), Color::WHITE);
    assert_eq!(at(&gl, 219, 199), Color::WHITE);
    for y in 0..300 {
        assert_near(at(&gl, 120, y), at(&software, 120, y));
    }
}

#[test]
fn repainting_a_corner_of_a_flat_colour_in_a_rounded_clip_leaves_no_seam() {
    let mut stage = Stage::on(Backend::Gl, 100, 100);
    let card = stage.add_box(ROOT, irect(20, 20, 57, 40), Color::BLUE);
    stage.set(card, |node| {
        node.outline = Some(Arc::new(Outline::round_rect(node.bounds(), 6.3)));
        node.clip_to_outline = true;
    });
    stage.show();

    stage.add_box(ROOT, irect(50, 10, 70, 50), Color::RED.faded(0.1));
    assert!(stage.show().work.pixels_painted < 30 * 50);
    stage.assert_matches_scratch();
}

#[test]
fn an_older_buffer_is_drawn_in_directly_where_it_has_missed_frames() {
    let (options, size) = (RendererOptions::default(), Size::new(100, 20));
    let mut stage = Stage::with(Backend::Gl, BufferAge::Three, Clock::manual(), options, size);
    let mut painted = Vec::new();
    for step in 0..5 {
        stage.add_box(ROOT, irect(20 * step, 0, 20 * step + 4, 4), Color::RED);
        painted.push(stage.show().work.pixels_painted);
        stage.assert_matches_scratch();
    }

    assert_eq!(painted, [2000, 2000, 2000, 3 * 16, 3 * 16]);
}

#[test]
fn a_reset_of_the_gpu_is_noticed_and_everything_is_drawn_again_on_gl() {
    let mut stage = Stage::on(Backend::Gl, 100, 100);
    let card = card(&mut stage, irect(20, 20, 80, 80));
    stage.set(card, |node| node.layer = LayerType::Hardware);
    stage.show();

    stage.renderer.remote().inject(Fault::GpuReset, PATIENCE).unwrap();
    stage.add_box(ROOT, irect(0, 0, 5, 5), Color::RED);
    let report = stage.show();

    assert_eq!((report.damage, report.work.layers_updated), (vec![irect(0, 0, 100, 100)], 1));
    assert_eq!(stage.renderer.info().backend, Backend::Gl);
    stage.assert_matches_scratch();
}

/// A cosine that is nearly zero, and not quite, makes Skia tear a quad that it crops.
#[test]
fn an_image_that_is_cropped_and_turned_by_about_a_right_angle_is_not_torn() {
    let image = art::photo(64);
    let mut stages = BACKENDS.map(|backend| Stage::on(backend, 100, 100));
    for (outer, inner) in [(90.0, 0.0), (180.0, 0.0), (270.0, 0.0), (45.0, 45.0), (30.0, 240.0)]
        .into_iter()
        .chain([1e-5, 1e-4, 1e-3, 1e-2, 0.1].map(|off| (90.0, off)))
    {
        let [software, gl] = stages.each_mut().map(|stage| {
            stage.draw(ROOT, Section::Content, |canvas| {
                canvas.translate(50.0, 50.0);
                canvas.rotate(outer);
                canvas.rotate(inner);
                canvas.clip_rect(rect(-40.0, -30.0, 40.0, 30.0));
                canvas.draw_image(&image, rect(-70.0, -60.0, 70.0, 60.0), &Paint::default());
            });
            stage.show();
            stage.pixels()
        });
        assert!(mean_difference(&gl, &software) < 0.5, "{outer} and {inner} degrees");
        if inner == 0.0 {
            assert_alike(&gl, &software, "an exact turn");
        }
    }
}
