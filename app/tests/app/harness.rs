//! The harness with pixels, and switching renderers.

use std::{
    cell::Cell,
    panic::{AssertUnwindSafe, catch_unwind},
    rc::Rc,
};

use viewroot::{
    DrawOptions,
    picture::write_png,
    prelude::*,
    testing::{BufferAge, Harness},
};

/// Draws a square whose colour can be changed behind its back.
struct Swatch(Rc<Cell<Color>>);

impl View for Swatch {
    fn on_draw(&self, _: &DrawCx, canvas: &mut dyn Canvas) {
        canvas.draw_rect(rect(10.0, 10.0, 20.0, 20.0), &Paint::fill(self.0.get()));
    }
}

fn swatch(ui: &mut Harness) -> (Id<Swatch>, Rc<Cell<Color>>) {
    let color = Rc::new(Cell::new(Color::RED));
    let id = ui.set_view(Swatch(color.clone()));
    ui.settle();
    (id, color)
}

fn failure(test: impl FnOnce()) -> String {
    *catch_unwind(AssertUnwindSafe(test)).expect_err("it should have failed").downcast().unwrap()
}

#[test]
fn a_forgotten_invalidate_fails_the_full_repaint_check() {
    Harness::on_each_path(40, 40, |ui| {
        let (_, color) = swatch(ui);
        ui.assert_matches_full_repaint();
        ui.assert_idle();

        color.set(Color::BLUE);
        ui.settle();
        assert_eq!(ui.pixel((15, 15)), Color::RED);
        assert!(failure(|| ui.assert_matches_full_repaint()).contains("100 pixels differ"));
    });
}

#[test]
fn frames_stay_incremental_between_full_repaint_checks() {
    for age in BufferAge::ALL {
        let options = DrawOptions::from(RenderPath::Software).buffer_age(age);
        let mut ui = Harness::with_renderer(200, 200, options);
        let (id, color) = swatch(&mut ui);
        let painted = [Color::BLUE, Color::GREEN, Color::RED, Color::BLUE].map(|next| {
            color.set(next);
            ui.edit(id).invalidate();
            let painted = ui.next_frame().frames()[0].work.pixels_painted;
            ui.assert_matches_full_repaint();
            painted
        });
        assert!(painted[3] < 400, "{painted:?} at {age:?}");
    }
}

#[test]
fn a_screenshot_that_differs_fails_and_is_left_to_look_at() {
    let folder = tempfile::tempdir().unwrap();
    let (expected, actual) = (folder.path().join("a.png"), folder.path().join("a.actual.png"));
    let mut ui = Harness::new(40, 40);
    let (id, color) = swatch(&mut ui);
    write_png(&ui.screenshot(), std::fs::File::create(&expected).unwrap()).unwrap();
    ui.assert_screenshot(&expected);
    if std::env::var_os("VIEWROOT_BLESS").is_some() {
        return;
    }

    color.set(Color::BLUE);
    ui.edit(id).invalidate();
    ui.settle();
    assert!(failure(|| ui.assert_screenshot(&expected)).contains("VIEWROOT_BLESS=1"));
    std::fs::rename(actual, &expected).unwrap();
    ui.assert_screenshot(&expected);
}

#[test]
fn views_keep_their_state_from_one_renderer_to_the_next() {
    let mut ui = Harness::new(40, 40);
    let (id, _) = swatch(&mut ui);
    ui.edit(id).set_background(Color::GREEN);
    for path in [RenderPath::Direct, RenderPath::Gl, RenderPath::Software, RenderPath::Gl] {
        assert_eq!(ui.set_renderer(path).unwrap().path(), path);
        ui.settle();
        assert_eq!([ui.pixel((5, 5)), ui.pixel((15, 15))], [Color::GREEN, Color::RED], "{path}");
    }
}
