//! Debug overlays show what a frame cost, and leave no trace.

use std::time::Duration;

use viewroot_display_list::*;
use viewroot_render_thread::*;

use crate::support::{
    pictures::{assert_near, at},
    stage::{BACKENDS, ROOT, Stage, millis},
};

fn stage(backend: Backend, age: BufferAge) -> (Stage, OverlaySwitch) {
    let switch = OverlaySwitch::default();
    let options = RendererOptions::default().with_overlays(switch.clone());
    (Stage::with(backend, age, Clock::manual(), options, Size::new(100, 100)), switch)
}

fn over_white(tint: u32) -> Color {
    let tint = Color::argb(tint);
    Color::WHITE.mix(tint.with_alpha(255), f32::from(tint.alpha()) / 255.0)
}

#[test]
fn damage_flashes_where_a_frame_painted_and_costs_no_more_painting() {
    for (backend, age) in
        BACKENDS.into_iter().flat_map(|b| [(b, BufferAge::One), (b, BufferAge::Three)])
    {
        let (mut stage, switch) = stage(backend, age);
        switch.update(|overlays| overlays.damage = true);
        stage.show();
        stage.add_box(ROOT, irect(0, 0, 10, 10), Color::WHITE);
        stage.show();
        assert_near(at(&stage.pixels(), 5, 5), over_white(0x3fff_0000));

        stage.add_box(ROOT, irect(50, 50, 60, 60), Color::WHITE);
        assert_eq!(stage.show().work.pixels_painted, 100);
        assert_near(at(&stage.pixels(), 55, 55), over_white(0x7fff_0000));
        assert_eq!(at(&stage.pixels(), 5, 5), Color::WHITE);

        switch.set(Overlays::default());
        stage.assert_matches_scratch();
    }
}

#[test]
fn switching_wakes_an_idle_render_thread_for_one_frame() {
    let (mut stage, switch) = stage(Backend::Software, BufferAge::One);
    stage.show();
    switch.update(|overlays| overlays.frame_bars = true);

    let report = stage.wait_for_report();

    assert!(report.render_thread_only && report.work.pixels_painted == 0);
    assert_eq!(at(&stage.pixels(), 5, 80), Color::rgb(0xcddc39), "the deadline line");
    assert_eq!(stage.pulse(millis(50)), None);
}

#[test]
fn overdraw_counts_what_is_drawn_and_not_what_is_culled() {
    for backend in BACKENDS {
        let (mut stage, switch) = stage(backend, BufferAge::One);
        stage.add_box(ROOT, irect(12, 2, 18, 8), Color::RED);
        for left in [10, 20, 30, 40, 50] {
            stage.add_box(ROOT, irect(left, 0, 100, 100 - left), Color::WHITE);
            stage.add_box(ROOT, irect(left, 99 - left, left + 1, 101 - left), Color::WHITE);
        }
        switch.update(|overlays| overlays.overdraw = true);
        stage.show();

        let picture = stage.pixels();
        let tints = [0, 0x2f00_00ff, 0x2f00_ff00, 0x3fff_0000, 0x7fff_0000, 0x7fff_0000];
        for (x, tint) in (5..).step_by(10).zip(tints) {
            assert_near(at(&picture, x, 5), over_white(tint));
        }
    }
}

#[test]
fn a_layer_is_tinted_when_it_is_drawn_again_and_not_when_it_moves() {
    for backend in BACKENDS {
        let (mut stage, switch) = stage(backend, BufferAge::One);
        switch.update(|overlays| overlays.layer_updates = true);
        stage.set(ROOT, |root| root.scroll.y = 20);
        let layer = stage.add_box(ROOT, irect(10, 30, 30, 50), Color::WHITE);
        stage.set(layer, |node| node.layer = LayerType::Hardware);
        stage.show();
        assert_near(at(&stage.pixels(), 10, 10), over_white(0x7f00_ff00));
        assert_eq!(at(&stage.pixels(), 10, 30), Color::WHITE);

        stage.set(layer, |node| node.transform.translation.x = 5.0);
        stage.show();
        assert_eq!(at(&stage.pixels(), 20, 20), Color::WHITE);
    }
}

/// With the deadline 20 pixels up: 5 pixels of delay, 10 of input and 15 of layout.
fn late_frame() -> UiTimes {
    with!(
        UiTimes::default(),
        interval = Duration::from_millis(20),
        input_start = millis(5),
        traversal_start = millis(15),
        draw_start = millis(30),
        sync_queued = millis(30)
    )
}

#[track_caller]
fn assert_shows_late_frame(picture: &Image) {
    for (y, color) in [(97, 0xdf00_796b), (90, 0xdf38_8e3c), (75, 0xdf68_9f38)] {
        assert_near(at(picture, 95, y), over_white(color));
    }
    assert_eq!(at(picture, 90, 90), Color::WHITE);
}

#[test]
fn a_bar_shows_each_stage_of_the_frame_before() {
    for backend in BACKENDS {
        let (mut stage, switch) = stage(backend, BufferAge::One);
        let frame = with!(stage.take_frame(), times = late_frame());
        stage.renderer.submit(frame).unwrap();
        stage.reports();

        switch.update(|overlays| overlays.frame_bars = true);

        assert_shows_late_frame(&stage.pixels());
    }
}

#[test]
fn the_direct_path_shows_damage_and_bars() {
    let switch = OverlaySwitch::default();
    let options = RendererOptions::default().with_overlays(switch.clone());
    let mut direct = DirectRenderer::new(Target::headless(), options).unwrap();
    direct.set_times(&late_frame());
    let mut draw = || {
        let paint = &mut |canvas: &mut dyn ImmediateCanvas| canvas.draw_color(Color::WHITE);
        direct.draw(Size::new(100, 100), irect(0, 0, 9, 9), millis(0), paint).unwrap();
        direct.read_pixels().unwrap()
    };
    draw();

    switch.update(|overlays| (overlays.damage, overlays.frame_bars) = (true, true));
    let picture = draw();
    assert_near(at(&picture, 4, 4), over_white(0x7fff_0000));
    assert_shows_late_frame(&picture);

    switch.set(Overlays::default());
    assert!(draw().premultiplied().iter().all(|&byte| byte == 255));
}
