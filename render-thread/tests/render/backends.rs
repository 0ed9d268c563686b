//! Choosing a backend, and going on when it fails.

use std::process::Command;

use viewroot_display_list::*;
use viewroot_render_thread::*;

use crate::support::{
    art,
    dice::seeds,
    edits::{Editor, Mix},
    pictures::{assert_alike, at, mean_difference},
    stage::{BACKENDS, PATIENCE, ROOT, Stage, open},
};

/// A scene with things that live in GL objects: a layer, a shadow, an image and text.
fn scene(backend: Backend) -> Stage {
    let mut stage = Stage::on(backend, 80, 60);
    let card = stage.add_box(ROOT, irect(10, 10, 70, 50), Color::YELLOW);
    stage.draw(card, Section::Content, |canvas| {
        let image = art::checkers(8, Color::BLUE);
        canvas.draw_image(&image, image.bounds(), &Paint::default());
        canvas.draw_glyphs(&art::text("Card", 14.0), Point::new(10.0, 30.0), &Paint::default());
    });
    stage.set(card, |node| {
        (node.layer, node.elevation) = (LayerType::Hardware, 4.0);
        node.outline = Some(Outline::round_rect(node.bounds(), 0.0).into());
    });
    stage.show();
    stage
}

fn inject(stage: &Stage, fault: Fault) {
    stage.renderer.remote().inject(fault, PATIENCE).unwrap();
}

#[test]
fn gl_is_within_a_mean_of_one_level_of_software() {
    for seed in seeds(4) {
        let [software, gl] = BACKENDS.map(|backend| {
            let mut stage = Stage::on(backend, 112, 84);
            Editor::new(seed, Mix::Wild, &mut stage);
            stage.show();
            stage.pixels()
        });
        let mean = mean_difference(&software, &gl);
        assert!(mean < 1.0, "seed {seed}: a mean of {mean}");
    }
}

#[test]
fn auto_never_chooses_a_software_gl_and_says_why() {
    let thread = RenderThread::spawn().unwrap();
    let driver = open(&thread, Backend::Gl).info().driver.expect("GL names its driver");

    let info = open(&thread, Backend::Auto).info();

    assert_eq!(info.backend, if driver.is_software { Backend::Software } else { Backend::Gl });
    assert!(info.to_string().ends_with(&format!(", because {}", info.reason)));
}

/// EGL reads its environment once, so the test runs itself again in a process with no GL driver.
#[test]
fn with_no_gl_asking_for_it_is_an_error_and_auto_draws_in_software() {
    const DRIVERS: &str = "__EGL_VENDOR_LIBRARY_FILENAMES";
    if std::env::var(DRIVERS).as_deref() != Ok("none") {
        let name = std::thread::current().name().unwrap().to_owned();
        let mut again = Command::new(std::env::current_exe().unwrap());
        let output = again.args(["--exact", &name]).env(DRIVERS, "none").output().unwrap();
        let printed = String::from_utf8_lossy(&output.stdout);
        return assert!(printed.contains("ok. 1 passed"), "{printed}");
    }
    let (thread, options) = (RenderThread::spawn().unwrap(), RendererOptions::default());
    let gl =
        ThreadedRenderer::new(&thread, Backend::Gl, Target::headless(), Clock::manual(), options);

    assert!(gl.unwrap_err().to_string().starts_with("GL is not available: "));
    assert_eq!(at(&scene(Backend::Auto).pixels(), 60, 20), Color::YELLOW);
}

#[test]
fn a_lost_surface_is_drawn_again_whole_with_no_new_frame() {
    for backend in BACKENDS {
        let mut stage = scene(backend);
        let before = stage.pixels();

        inject(&stage, Fault::SurfaceLost);

        assert_eq!(stage.reports()[0].damage, [irect(0, 0, 80, 60)]);
        assert_eq!(stage.renderer.info().backend, backend);
        assert_alike(&stage.pixels(), &before, "after the loss");
    }
}

#[test]
fn software_takes_over_when_gl_is_lost_for_good() {
    let mut stage = scene(Backend::Gl);

    inject(&stage, Fault::GlLost);

    let info = stage.renderer.info();
    assert!(info.to_string().starts_with("software, because GL was lost"), "{info}");
    assert_alike(&stage.pixels(), &scene(Backend::Software).pixels(), "after the loss");
}

#[test]
fn a_failed_swap_is_tried_again_on_gl_and_then_in_software() {
    for (failures, survivor) in [(1, Backend::Gl), (2, Backend::Software)] {
        let mut stage = scene(Backend::Gl);
        inject(&stage, Fault::SwapsFail(failures));
        stage.add_box(ROOT, irect(0, 0, 5, 5), Color::RED);

        assert_eq!(stage.show().damage, [irect(0, 0, 80, 60)]);
        assert_eq!(stage.renderer.info().backend, survivor);
        stage.assert_matches_scratch();
    }
}

#[test]
fn a_frame_that_cannot_be_presented_is_reported_and_the_next_has_its_changes() {
    let mut stage = scene(Backend::Software);
    inject(&stage, Fault::SwapsFail(3));
    stage.add_box(ROOT, irect(0, 0, 5, 5), Color::RED);
    stage.submit();
    stage.renderer.fence(PATIENCE).unwrap();
    assert!(matches!(stage.renderer.poll(), Some(RenderEvent::Failed(RenderError::Surface(_)))));

    stage.show();

    assert_eq!(at(&stage.pixels(), 2, 2), Color::RED);
    stage.assert_matches_scratch();
}

#[test]
fn a_storm_of_sizes_with_zero_and_one_among_them_draws_each_right() {
    let sizes =
        [(1, 1), (0, 0), (90, 1), (-5, 9), (1, 70), (200, 150), (0, 9), (199, 151), (30, 30)];
    for (backend, age) in
        BACKENDS.into_iter().flat_map(|b| [(b, BufferAge::One), (b, BufferAge::Two)])
    {
        let options = RendererOptions::default();
        let mut stage = Stage::with(backend, age, Clock::manual(), options, Size::new(200, 200));
        stage.add_box(ROOT, irect(0, 0, 20, 180), Color::RED);
        for size in sizes.map(Size::from) {
            stage.frame.size = size;
            assert_eq!(stage.show().damage.is_empty(), size.is_empty());
            if !size.is_empty() {
                stage.assert_matches_scratch();
            }
        }
    }
}

#[test]
fn a_size_past_the_limit_is_refused_by_name_and_a_smaller_one_then_draws() {
    let mut stage = scene(Backend::Software);
    stage.frame.size = Size::new(i32::MAX, 20_000);
    stage.submit();
    stage.renderer.fence(PATIENCE).unwrap();
    let Some(RenderEvent::Failed(error)) = stage.renderer.poll() else { panic!("it was drawn") };
    assert!(error.to_string().contains("limit of 16,384 a side"));

    stage.frame.size = Size::new(80, 60);
    stage.show();
    stage.assert_matches_scratch();
}

#[test]
fn windows_on_one_thread_keep_their_gl_contexts_apart() {
    let mut stage = scene(Backend::Gl);
    let before = stage.pixels();
    let mut other = open(&stage.thread, Backend::Gl);
    other.submit(with!(Frame::default(), size = Size::new(9, 9), background = Color::RED)).unwrap();
    assert_eq!(at(&other.read_pixels(PATIENCE).unwrap(), 4, 4), Color::RED);
    stage.show();
    drop(other);

    stage.frame.background = Color::BLUE;
    stage.show();
    stage.frame.background = Color::WHITE;

    assert!(stage.show().work.draw_calls > 0);
    assert_alike(&stage.pixels(), &before, "after the other window closed");
}
