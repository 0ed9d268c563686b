//! Images that come from another thread, with no frame from the UI thread.

use viewroot_display_list::*;
use viewroot_render_thread::{Backend, BufferAge, DirectRenderer, RendererOptions, Target};

use crate::support::{
    pictures::{assert_near, at},
    stage::{BACKENDS, ROOT, Stage, millis},
};

const FRAME: IRect = irect(10, 10, 50, 40);
const SUBTITLE: IRect = irect(20, 30, 40, 36);

fn produce(queue: &BufferQueue, color: Color) {
    let image = Image::from_rgba(Size::splat(2), color.to_rgba().repeat(4)).unwrap();
    std::thread::scope(|scope| _ = scope.spawn(|| queue.queue(image)));
}

/// A video with a translucent subtitle over it.
fn player(stage: &mut Stage) -> (NodeId, BufferQueue) {
    let (video, queue) = (stage.add(ROOT, FRAME), BufferQueue::new());
    let bounds = Rect::from_size(FRAME.size().to_f32());
    stage.draw(video, Section::Content, |canvas| canvas.draw_surface(&queue, bounds));
    stage.add_box(ROOT, SUBTITLE, Color::WHITE.faded(0.5));
    stage.show();
    (video, queue)
}

#[test]
fn a_queued_image_is_drawn_at_the_next_vsync_and_damages_only_the_surface() {
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 80, 60);
        let (_, queue) = player(&mut stage);
        assert_eq!(at(&stage.pixels(), 12, 12), Color::BLACK);
        assert!(stage.pulse(millis(10)).is_none());

        produce(&queue, Color::GREEN);
        produce(&queue, Color::RED);
        assert!(stage.reports().is_empty(), "it did not wait for the vsync");
        let report = stage.pulse(millis(20)).unwrap();

        assert!(report.render_thread_only);
        assert_eq!(report.damage, [FRAME]);
        assert_eq!(at(&stage.pixels(), 12, 12), Color::RED);
        assert_near(at(&stage.pixels(), 30, 33), Color::rgb(0xff8080));
        assert!(stage.pulse(millis(30)).is_none());
    }
}

#[test]
fn a_queued_image_wakes_a_sleeping_render_thread() {
    let (options, size) = (RendererOptions::default(), Size::new(80, 60));
    let mut stage = Stage::with(Backend::Software, BufferAge::One, Clock::system(), options, size);
    let (_, queue) = player(&mut stage);

    produce(&queue, Color::BLUE);

    assert_eq!(stage.wait_for_report().damage, [FRAME]);
}

#[test]
fn a_surface_in_a_layer_updates_it_and_one_that_has_gone_is_forgotten() {
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 80, 60);
        let (video, queue) = player(&mut stage);
        stage.set(video, |node| (node.layer, node.alpha) = (LayerType::Hardware, 0.5));
        stage.show();
        produce(&queue, Color::BLUE);
        assert_eq!(stage.pulse(millis(10)).unwrap().work.layers_updated, 1);
        assert_near(at(&stage.pixels(), 12, 12), Color::rgb(0x8080ff));

        stage.draw(video, Section::Content, |_| {});
        stage.show();
        produce(&queue, Color::RED);
        assert!(stage.pulse(millis(20)).is_none());
    }
}

#[test]
fn the_direct_path_shows_a_queued_image_under_what_was_drawn_over_it_without_drawing() {
    let mut direct = DirectRenderer::new(Target::headless(), RendererOptions::default()).unwrap();
    let queue = BufferQueue::new();
    let draw = |direct: &mut DirectRenderer, dirty, has_video| {
        let draw = &mut |canvas: &mut dyn ImmediateCanvas| {
            canvas.draw_color(Color::YELLOW);
            if has_video {
                canvas.draw_surface(&queue, FRAME.to_f32());
            }
            canvas.draw_rect(SUBTITLE.to_f32(), &Paint::fill(Color::WHITE.faded(0.5)));
        };
        direct.draw(Size::new(80, 60), dirty, Timestamp::default(), draw).unwrap();
    };
    draw(&mut direct, IRect::zero(), true);
    assert_eq!(at(&direct.read_pixels().unwrap(), 12, 12), Color::BLACK);
    draw(&mut direct, SUBTITLE, true);
    draw(&mut direct, irect(60, 0, 70, 9), true);

    produce(&queue, Color::RED);
    let picture = direct.read_pixels().unwrap();
    assert_eq!(
        [9, 10, 49, 50].map(|x| at(&picture, x, 12)),
        [Color::YELLOW, Color::RED, Color::RED, Color::YELLOW]
    );
    assert_near(at(&picture, 30, 33), Color::rgb(0xff8080));

    draw(&mut direct, FRAME, false);
    produce(&queue, Color::BLUE);
    assert_eq!(at(&direct.read_pixels().unwrap(), 12, 12), Color::YELLOW);
}

#[test]
fn the_direct_path_keeps_a_surface_inside_rounded_corners_whatever_is_behind_them() {
    for (backdrop, middle) in [(Color::YELLOW, Color::BLUE), (Color::TRANSPARENT, Color::RED)] {
        let mut direct =
            DirectRenderer::new(Target::headless(), RendererOptions::default()).unwrap();
        let queue = BufferQueue::new();
        produce(&queue, Color::RED);
        let draw = &mut |canvas: &mut dyn ImmediateCanvas| {
            canvas.draw_color(backdrop);
            canvas.clip(&Shape::RoundRect(RoundRect::new(FRAME.to_f32(), 9.0)));
            canvas.draw_surface(&queue, FRAME.to_f32());
        };
        direct.draw(Size::new(80, 60), IRect::zero(), Timestamp::default(), draw).unwrap();

        // With nothing behind the corners, the next image has to wait for the view to draw.
        produce(&queue, Color::BLUE);

        let picture = direct.read_pixels().unwrap();
        assert_eq!([at(&picture, 10, 10), at(&picture, 30, 25)], [backdrop, middle]);
    }
}
