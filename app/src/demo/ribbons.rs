//! Ribbons of light for a `SurfaceView`, painted off the UI thread.

use std::{f32::consts::TAU, thread, time::Duration};

use viewroot::{
    Bitmap,
    graphics::{BlendMode, Gradient, Path, Timestamp},
    prelude::*,
};

const NIGHT: [Color; 2] = [Color::rgb(0x0a0f2c), Color::rgb(0x23194f)];
const INKS: [Color; 3] = [Color::rgb(0x1fd1c1), Color::rgb(0x5b7cff), Color::rgb(0xff5fa2)];
const POINTS_PER_EDGE: u8 = 48;
/// After this long the picture repeats.
const PERIOD: Duration = Duration::from_secs(6);

/// Keeps `view` supplied with pictures.
///
/// In real time a thread paints one for each vsync. It sleeps while the view is away, and ends when
/// the view is gone. A manual clock has no time to keep to: there [`step`] makes each picture.
pub(super) fn start(ui: &mut ViewRoot, view: Id<SurfaceView>) {
    if ui.clock().is_manual() {
        return ui.edit(view).add_on_layout_change(move |ui, _| step(ui, view));
    }
    let Some(producer) = ui.get(view).map(SurfaceView::producer) else { return };
    let (clock, interval) = (ui.clock().clone(), ui.frame_interval());
    let flow = move || {
        while let Ok(size) = producer.wait_until_visible() {
            let vsync = clock.now().next_vsync(interval);
            produce(&producer, size, vsync);
            thread::sleep(vsync - clock.now());
        }
    };
    if let Err(error) = thread::Builder::new().name("ribbons".into()).spawn(flow) {
        tracing::error!("the surface stays black, because its thread did not start: {error}");
    }
}

/// On a manual clock, has a thread paint the picture for the present time, and waits for it, so that
/// every run shows the same.
pub(super) fn step(ui: &mut ViewRoot, view: Id<SurfaceView>) {
    let Some(producer) = ui.get(view).map(SurfaceView::producer) else { return };
    if ui.clock().is_manual()
        && let Ok(size) = producer.size()
    {
        let now = ui.now();
        thread::scope(|scope| _ = scope.spawn(|| produce(&producer, size, now)));
    }
}

fn produce(producer: &SurfaceProducer, size: Size, time: Timestamp) {
    let Ok(mut bitmap) = Bitmap::new(size) else { return };
    let turns = (time - Timestamp::default()).div_duration_f64(PERIOD).fract();
    paint(&mut bitmap, Rect::from_size(size.to_f32()), TAU * turns as f32);
    // If the view has just gone, nobody wants the picture.
    _ = producer.queue(bitmap.image());
}

fn paint(canvas: &mut dyn Canvas, area: Rect, phase: f32) {
    let sky = Gradient::linear(area.min, area.max, &NIGHT);
    canvas.draw_rect(area, &Paint::default().with_shader(sky));

    for (number, ink) in (1..).map(|number: u8| f32::from(number)).zip(INKS) {
        // The two edges travel in opposite directions, so the ribbon twists where they cross.
        let point = |step: u8, direction: f32| {
            let x = f32::from(step) / f32::from(POINTS_PER_EDGE);
            let swing = 0.22 * (TAU * x + phase + 2.1 * number).sin();
            let twist = 0.13 * (TAU * x * (0.9 + 0.3 * number) - 2.0 * phase + number).sin();
            Point::new(x * area.width(), (0.5 + swing + direction * twist) * area.height())
        };
        let upper = (0..=POINTS_PER_EDGE).map(|step| point(step, 1.0));
        let lower = (0..=POINTS_PER_EDGE).rev().map(|step| point(step, -1.0));
        let ribbon = Path::polyline(upper.chain(lower));
        canvas.draw_path(&ribbon, &Paint::fill(ink.faded(0.8)).with_blend_mode(BlendMode::Screen));
    }
}
