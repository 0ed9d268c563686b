//! A ghost stays where its view would be, whatever moves.

use std::time::Duration;

use viewroot::{
    TreeError,
    graphics::{Image, ScrollLimits},
    picture::Difference,
    prelude::*,
    testing::Harness,
};

/// A red square in a panel in a page, beside a view that can be a host.
struct Scene {
    ui: Harness,
    top: ViewId,
    page: ViewId,
    panel: ViewId,
    square: ViewId,
    neighbour: ViewId,
}

impl Scene {
    fn new(path: RenderPath) -> Self {
        let mut ui = Harness::with_renderer(100, 100, path).strict();
        let square = PlainView.size(px(10), px(10)).margin(px(15)).background(Color::RED);
        let square = ui.create(square).id();
        let panel = FrameLayout::new().size(px(40), px(40)).margin(px(20)).child(square);
        let panel = ui.create(panel).id();
        let page = ui.create(FrameLayout::new().size(px(100), px(100)).child(panel)).id();
        let neighbour = ui.create(PlainView.size(px(100), px(100))).id();
        let top = ui.set_view(FrameLayout::new().children([page, neighbour])).id();
        ui.settle();
        Self { ui, top, page, panel, square, neighbour }
    }

    /// With `blocked`, the render thread gets its vsync and the UI thread does nothing.
    fn next_picture(&mut self, blocked: bool) -> Image {
        if blocked {
            let vsync = self.ui.now().next_vsync(self.ui.frame_interval());
            self.ui.clock().advance_to(vsync);
            self.ui.pulse_renderer(vsync);
        } else {
            self.ui.next_frame();
        }
        self.ui.screenshot()
    }
}

/// Nothing clips the square, so a window in which it has a ghost must look like one without.
#[track_caller]
fn assert_no_drift(
    path: RenderPath,
    blocked: bool,
    host: fn(&Scene) -> ViewId,
    go: fn(&mut Scene),
) {
    let (mut plain, mut ghosted) = (Scene::new(path), Scene::new(path));
    let host = host(&ghosted);
    ghosted.ui.add_ghost(host, ghosted.square).unwrap();
    for scene in [&mut plain, &mut ghosted] {
        scene.ui.next_frame();
        go(scene);
        scene.ui.next_frame();
    }
    for frame in 0..20 {
        let expected = plain.next_picture(blocked);
        let difference = Difference::between(&ghosted.next_picture(blocked), &expected).unwrap();
        assert!(difference.max() <= 2, "on {path}, blocked {blocked}, frame {frame}");
    }
}

#[test]
fn a_ghost_follows_its_views_ancestors_even_while_the_ui_thread_is_blocked() {
    let motions: [fn(&mut Scene); 3] = [
        |scene| {
            scene.ui.animate(scene.page).translation_x(20.0).start();
            scene.ui.animate(scene.panel).translation_x(9.0).translation_y(25.0).start();
        },
        |scene| scene.ui.animate(scene.panel).scale(1.5).rotation(30.0).start(),
        |scene| {
            let mut page = scene.ui.edit(scene.page);
            page.set_scroll_limits(Axis::Vertical, ScrollLimits::new(0, 25));
            page.fling(Axis::Vertical, 600.0);
        },
    ];
    for motion in motions {
        for host in [|scene: &Scene| scene.top, |scene: &Scene| scene.neighbour] {
            assert_no_drift(RenderPath::Software, false, host, motion);
            assert_no_drift(RenderPath::Software, true, host, motion);
            assert_no_drift(RenderPath::Direct, false, host, motion);
        }
    }
}

#[test]
fn a_ghost_stays_put_while_its_host_slides() {
    let slide = |scene: &mut Scene| scene.ui.animate(scene.neighbour).translation_x(20.0).start();
    for path in [RenderPath::Software, RenderPath::Direct] {
        assert_no_drift(path, false, |scene| scene.neighbour, slide);
    }
}

#[test]
fn a_ghost_that_has_followed_an_animation_leaves_nothing_behind() {
    let Scene { mut ui, top, panel, square, .. } = Scene::new(RenderPath::Software);
    let views = ui.view_count();
    let ghost = ui.add_ghost(top, square).unwrap();
    ui.animate(panel).translation_x(20.0).start();
    ui.advance(Duration::from_secs(1));
    ui.assert_idle();
    ui.remove_view(ghost);
    ui.settle();
    assert_eq!(ui.view_count(), views);
    assert_eq!(ui.pixel_of(square), Color::RED);
}

#[test]
fn a_ghost_that_another_ghosts_removal_would_put_inside_itself_is_refused() {
    let Scene { mut ui, top, page, panel, square, neighbour } = Scene::new(RenderPath::Direct);
    ui.add_ghost(top, panel).unwrap();
    ui.add_ghost(square, neighbour).unwrap();
    assert_eq!(ui.add_ghost(neighbour, page), Err(TreeError::Cycle(page)));
}
