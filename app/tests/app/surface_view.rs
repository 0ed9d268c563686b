//! A `SurfaceView`'s images on the screen: on every path, with the UI thread held, and in a replay.

use std::{thread, time::Duration};

use viewroot::{
    DrawOptions, Offscreen,
    graphics::{Capture, CaptureEntry, CaptureReader, Clock, Image, LayerType, Renderer},
    prelude::*,
    render::{RenderThread, RendererOptions, Target, ThreadedRenderer},
    testing::Harness,
};

use crate::strict::on_each_path;

const WINDOW: Size = Size::new(60, 60);
const SURFACE: IRect = irect(10, 10, 50, 50);
const COLORS: [Color; 3] = [Color::RED, Color::GREEN, Color::BLUE];
const THREADED: [RenderPath; 2] = [RenderPath::Software, RenderPath::Gl];
const PATIENCE: Duration = Duration::from_secs(60);

/// Puts a surface at [`SURFACE`] on a white page, which it returns with the producer.
fn build(ui: &mut ViewRoot) -> (ViewId, SurfaceProducer) {
    let view = SurfaceView::new();
    let producer = view.producer();
    let view = view.size(px(SURFACE.width()), px(SURFACE.height())).margin(px(SURFACE.min.x));
    let page = ui.set_view(FrameLayout::new().background(Color::WHITE).child(view));
    (page.id(), producer)
}

fn plain(color: Color) -> Image {
    let [alpha, red, green, blue] = color.to_argb().to_be_bytes();
    Image::from_rgba(Size::new(2, 2), [red, green, blue, alpha].repeat(4)).unwrap()
}

fn middle(picture: &Image) -> Color {
    picture.pixel(SURFACE.center()).unwrap()
}

#[test]
fn it_is_black_and_then_shows_each_image_at_the_next_vsync_even_inside_a_layer() {
    for layer in [LayerType::None, LayerType::Software, LayerType::Hardware] {
        on_each_path(WINDOW.width, WINDOW.height, |ui| {
            let (page, producer) = build(ui);
            ui.edit(page).set_layer_type(layer);
            ui.settle();
            assert_eq!(middle(&ui.screenshot()), Color::BLACK);

            for color in COLORS {
                producer.queue(plain(color)).unwrap();
                ui.next_frame();
                assert_eq!([ui.pixel(SURFACE.min), ui.pixel((49, 49))], [color; 2], "{layer:?}");
                assert_eq!(ui.pixel(SURFACE.max), Color::WHITE);
            }
            ui.assert_matches_full_repaint();
            ui.assert_idle();
        });
    }
}

#[test]
fn a_translucent_image_shows_black_and_not_the_last_image() {
    on_each_path(WINDOW.width, WINDOW.height, |ui| {
        let (_, producer) = build(ui);
        producer.queue(plain(Color::GREEN)).unwrap();
        ui.settle();

        producer.queue(plain(Color::argb(0x80ff0000))).unwrap();
        ui.next_frame();

        assert_eq!(middle(&ui.screenshot()), Color::rgb(0x800000));
    });
}

#[test]
fn on_the_threaded_paths_an_image_costs_no_traversal_and_damages_only_the_surface() {
    for path in THREADED {
        let mut ui = Harness::with_renderer(WINDOW.width, WINDOW.height, path).strict();
        let (_, producer) = build(&mut ui);
        ui.settle();

        producer.queue(plain(Color::RED)).unwrap();
        let frame = ui.next_frame();

        assert!(frame.traversals().is_empty());
        assert!(frame.frames().iter().all(|report| report.render_thread_only));
        assert_eq!(frame.damage(), [SURFACE]);
    }
}

#[test]
fn on_the_direct_path_many_images_post_one_invalidation() {
    let mut ui = Harness::with_renderer(WINDOW.width, WINDOW.height, RenderPath::Direct).strict();
    let (_, producer) = build(&mut ui);
    ui.settle();
    let (sender, wakes) = std::sync::mpsc::channel();
    ui.set_waker(std::sync::Arc::new(move || sender.send(()).unwrap()));

    for _ in 0..2 {
        for color in COLORS {
            producer.queue(plain(color)).unwrap();
        }
        assert_eq!(wakes.try_iter().count(), 1);
        assert_eq!(ui.next_frame().traversals().len(), 1);
    }
}

#[test]
fn it_goes_on_when_the_window_changes_its_path() {
    let mut ui = Harness::new(WINDOW.width, WINDOW.height).strict();
    let (page, producer) = build(&mut ui);
    ui.edit(page).set_layer_type(LayerType::Software);
    ui.settle();

    let paths = [RenderPath::Direct, RenderPath::Gl, RenderPath::Software];
    for (path, color) in paths.into_iter().zip(COLORS) {
        ui.set_renderer(path).unwrap();
        ui.settle();
        producer.queue(plain(color)).unwrap();
        ui.next_frame();
        assert_eq!(middle(&ui.screenshot()), color, "{path}");
    }
}

#[test]
fn images_reach_the_screen_while_the_ui_thread_is_held() {
    for path in THREADED {
        let mut ui = Offscreen::new(WINDOW, Context::default(), path).unwrap();
        let (_, producer) = build(&mut ui);
        ui.next_frame().unwrap();

        let (clock, interval) = (ui.clock().clone(), ui.frame_interval());
        let remote = ui.renderer_info().unwrap().remote().cloned().unwrap();
        let show = move |color| {
            producer.queue(plain(color)).unwrap();
            clock.advance_to(clock.now().next_vsync(interval));
            remote.pulse(clock.now());
            middle(&remote.read_pixels(PATIENCE).unwrap())
        };
        let shown = thread::spawn(move || COLORS.map(show)).join().unwrap();

        assert_eq!(shown, COLORS, "{path}");
    }
}

#[test]
fn a_replay_shows_each_image_in_turn() {
    let capture = Capture::start(Vec::new()).unwrap();
    let options = DrawOptions::from(RenderPath::Software).capture(capture.clone());
    let mut ui = Offscreen::new(WINDOW, Context::default(), options).unwrap();
    let (_, producer) = build(&mut ui);
    ui.next_frame().unwrap();
    for color in COLORS {
        producer.queue(plain(color)).unwrap();
        ui.next_frame().unwrap();
    }
    let file = capture.finish().unwrap();

    let thread = RenderThread::spawn().unwrap();
    let backend = RenderPath::Software.backend().unwrap();
    let (target, options) = (Target::headless(), RendererOptions::default());
    let mut renderer =
        ThreadedRenderer::new(&thread, backend, target, Clock::manual(), options).unwrap();
    let mut shown = Vec::new();
    for entry in CaptureReader::new(&file[..]).unwrap() {
        let entry = entry.unwrap();
        let draws = matches!(entry, CaptureEntry::Frame(_) | CaptureEntry::Pulse(_));
        entry.play(&mut renderer).unwrap();
        if draws && let Ok(picture) = renderer.read_pixels(PATIENCE) {
            shown.push(middle(&picture));
        }
    }

    shown.dedup();
    assert_eq!(shown, [Color::BLACK, Color::RED, Color::GREEN, Color::BLUE]);
}
