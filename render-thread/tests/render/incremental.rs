//! The invariant: after any edits, the picture is the one that drawing from scratch gives.

use viewroot_display_list::{Clock, DirectSurface, FrameReport, IRect, Image, Renderer, Size};
use viewroot_render_thread::{Backend, BufferAge, DirectRenderer, RendererOptions, Target};

use crate::support::{
    dice::seeds,
    edits::{Editor, Mix},
    pictures::{assert_alike, differing},
    reference,
    stage::{INTERVAL, Stage},
};

const FRAMES: usize = 24;

/// Plays random frames, and calls `check` with a name for each, its reports and its picture.
fn play(
    backend: Backend,
    seed: u64,
    mix: Mix,
    mut check: impl FnMut(&mut Stage, &str, &[FrameReport], Image),
) {
    let budget = [64 << 20, 64 << 20, 30_000, 0][seed as usize % 4];
    let (age, options) =
        (BufferAge::ALL[seed as usize % 3], RendererOptions::default().with_cache_budget(budget));
    let mut stage = Stage::with(backend, age, Clock::manual(), options, Size::new(112, 84));
    let mut editor = Editor::new(seed, mix, &mut stage);
    for frame in 0..FRAMES {
        let time = stage.clock.now() + 3 * INTERVAL;
        if frame > 0 && editor.dice.one_in(8) {
            stage.advance_to(time);
            stage.renderer.pulse(time);
        } else {
            // Now and then the render thread is behind, and frames merge.
            let hold = editor
                .dice
                .one_in(6)
                .then(|| stage.thread.hold(crate::support::stage::PATIENCE).unwrap());
            for _ in 0..if hold.is_some() { 3 } else { 1 } {
                (0..editor.dice.int(1..4)).for_each(|_| editor.edit(&mut stage));
                stage.advance_to(time);
                stage.submit();
            }
        }
        let (reports, picture) = (stage.reports(), stage.pixels());
        assert!(reports.iter().all(|report| report.work.cache_bytes <= budget));
        check(&mut stage, &format!("seed {seed}, frame {frame}"), &reports, picture);
    }
}

fn matches_scratch(backend: Backend, seed: u64, mix: Mix) -> usize {
    let (mut last, mut moved): (Option<Image>, usize) = (None, 0);
    play(backend, seed, mix, |stage, name, reports, picture| {
        assert_alike(&picture, &stage.pixels_from_scratch(), name);
        let damage = reports.iter().flat_map(|report| &report.damage);
        if let Some(last) =
            last.replace(picture.clone()).filter(|last| last.size() == picture.size())
        {
            let reported = damage.clone().fold(IRect::zero(), |all, rect| all.union(rect));
            // GL may smooth an edge two pixels further, and round differently in what more it repaints.
            let (bleed, rounding) = if backend == Backend::Gl { (2, 2) } else { (0, 0) };
            let (reported, changed) =
                (reported.inflate(bleed, bleed), differing(&last, &picture, rounding));
            assert!(reported.contains_box(&changed), "{name}: damage is missing in {changed:?}");
        }
        let painted: usize = reports.iter().map(|report| report.work.pixels_painted).sum();
        moved += usize::from(damage.map(|rect| rect.area() as usize).sum::<usize>() > 2 * painted);
    });
    moved
}

#[test]
fn software_matches_a_drawing_from_scratch_after_random_edits() {
    seeds(24).for_each(|seed| _ = matches_scratch(Backend::Software, seed, Mix::Wild));
}

#[test]
fn software_matches_a_drawing_from_scratch_when_it_moves_scrolled_pixels() {
    let moved: usize =
        seeds(24).map(|seed| matches_scratch(Backend::Software, seed, Mix::Scrolls)).sum();
    assert!(
        moved > 2 * seeds(24).count(),
        "only {moved} frames moved pixels, so little was tested"
    );
}

#[test]
fn gl_matches_its_own_drawing_from_scratch_after_random_edits() {
    seeds(6).for_each(|seed| _ = matches_scratch(Backend::Gl, seed, Mix::Wild));
}

#[test]
fn software_matches_the_direct_path_drawing_only_what_was_damaged() {
    for seed in seeds(24) {
        let mut direct =
            DirectRenderer::new(Target::headless(), RendererOptions::default()).unwrap();
        play(Backend::Software, seed, Mix::Wild, |stage, name, reports, picture| {
            for &dirty in reports.iter().flat_map(|report| &report.damage) {
                let draw = &mut |canvas: &mut dyn viewroot_display_list::ImmediateCanvas| {
                    reference::draw_window(&stage.nodes, &stage.frame, canvas);
                };
                direct.draw(stage.frame.size, dirty, stage.clock.now(), draw).unwrap();
            }
            assert_alike(&picture, &direct.read_pixels().unwrap(), name);
        });
    }
}
