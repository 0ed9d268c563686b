//! The scenes of `bench/SCENES.md` that show everyday motion: paths, turns, scales and shadows.
//!
//! Each function fills a window, and returns the change that frame number `f` makes to it.

use std::f32::consts::PI;

use viewroot::{
    graphics::{Gradient, Join, Path, Stroke},
    prelude::*,
};

use super::parts::{Change, INK, at, color, label, photo, rounded};

pub(super) fn chart(ui: &mut ViewRoot) -> Change {
    let chart = ui.create(Chart { first_sample: 0 }.size(MATCH_PARENT, MATCH_PARENT));
    show(ui, &[chart]);
    Box::new(move |ui, f| {
        ui.update(chart, |chart, cx| {
            chart.first_sample = f;
            cx.invalidate();
        });
    })
}

/// Four series of 256 samples, each a line over a gradient.
struct Chart {
    first_sample: usize,
}

impl Chart {
    fn draw_series(&self, series: usize, canvas: &mut dyn Canvas) {
        let base = 220.0 + 160.0 * series as f32;
        let sample = |i: usize| {
            let t = (self.first_sample + i) as f32;
            let y = base - 100.0 + 70.0 * (t / 17.0 + series as f32).sin() + 20.0 * (t / 3.0).sin();
            Point::new(5.0 * i as f32, y)
        };
        let line: Vec<_> = (0..256).map(sample).collect();

        let (bottom_left, bottom_right) = (Point::new(0.0, base), Point::new(1275.0, base));
        let area = Path::polyline(line.iter().copied().chain([bottom_right, bottom_left]));
        let top_left = Point::new(0.0, base - 190.0);
        let fade = Gradient::linear(top_left, bottom_left, &[color(series), Color::WHITE]);
        canvas.draw_path(&area, &Paint::default().with_shader(fade));

        let pen = Stroke::new(2.0).with_join(Join::Bevel);
        canvas.draw_path(&Path::polyline(line), &Paint::stroke(INK, pen));
    }
}

impl View for Chart {
    fn on_draw(&self, _: &DrawCx, canvas: &mut dyn Canvas) {
        for series in 0..4 {
            self.draw_series(series, canvas);
        }
    }
}

pub(super) fn spin(ui: &mut ViewRoot) -> Change {
    let outline = Path::polyline((0..10).map(|corner| {
        let radius = if corner % 2 == 0 { 28.0 } else { 12.0 };
        let angle = corner as f32 * PI / 5.0;
        Point::new(32.0 + radius * angle.sin(), 32.0 - radius * angle.cos())
    }));
    let star = |i: i32| {
        let star = Star { outline: outline.clone(), color: color(i as usize) };
        star.size(px(64), px(64)).margin(at(64 * (i % 20), 70 * (i / 20)))
    };
    let stars: Vec<_> = (0..200).map(|i| ui.create(star(i))).collect();
    show(ui, &stars);
    Box::new(move |ui, f| {
        for (i, &star) in stars.iter().enumerate() {
            ui.edit(star).set_rotation(1.37 * f as f32 + 0.71 * i as f32);
        }
    })
}

struct Star {
    outline: Path,
    color: Color,
}

impl View for Star {
    fn on_draw(&self, _: &DrawCx, canvas: &mut dyn Canvas) {
        canvas.draw_path(&self.outline, &Paint::fill(self.color));
    }
}

pub(super) fn zoom(ui: &mut ViewRoot) -> Change {
    let card = |i: i32| {
        let line =
            move |l| label(&format!("Line {l} of card number {i}"), 14.0, INK, (12, 23 + 22 * l));
        FrameLayout::new()
            .size(px(200), px(108))
            .margin(at(8 + 212 * (i % 6), 8 + 118 * (i / 6)))
            .background(rounded(12, color(i as usize)))
            .children((0..4).map(line))
    };
    let page = FrameLayout::new().size(MATCH_PARENT, MATCH_PARENT).children((0..36).map(card));
    let page = ui.create(page);
    show(ui, &[page]);
    Box::new(move |ui, f| {
        let scale = 1.0 + 0.2 * wave(f, 0);
        ui.edit(page).set_scale(scale, scale);
    })
}

pub(super) fn photos(ui: &mut ViewRoot) -> Change {
    let framed = |i: i32| {
        ImageView::new(photo(i as usize, Size::splat(512)))
            .size(px(170), px(170))
            .margin(at(20 + 210 * (i % 6), 5 + 180 * (i / 6)))
            .background(rounded(16, Color::WHITE))
            .with(|cx| cx.set_clip_to_outline(true))
    };
    let photos: Vec<_> = (0..24).map(|i| ui.create(framed(i))).collect();
    show(ui, &photos);
    Box::new(move |ui, f| {
        for (i, &photo) in photos.iter().enumerate() {
            let scale = 0.9 + 0.1 * wave(f, i);
            ui.edit(photo).set_scale(scale, scale);
        }
    })
}

pub(super) fn tilt(ui: &mut ViewRoot) -> Change {
    let card = |i: i32| {
        PlainView
            .size(px(180), px(130))
            .margin(at(20 + 210 * (i % 6), 25 + 175 * (i / 6)))
            .background(rounded(12, color(i as usize)))
            .with(|cx| cx.set_elevation(px(8)))
    };
    let cards: Vec<_> = (0..24).map(|i| ui.create(card(i))).collect();
    show(ui, &cards);
    Box::new(move |ui, f| {
        for (i, &card) in cards.iter().enumerate() {
            ui.edit(card).set_rotation(4.0 * wave(f, i));
        }
    })
}

/// Where element `i` is in its swing, from -1 to 1, in frame `f`.
fn wave(f: usize, i: usize) -> f32 {
    (f as f32 / 9.1 + i as f32).sin()
}

fn show<V: View>(ui: &mut ViewRoot, views: &[Id<V>]) {
    ui.set_view(FrameLayout::new().background(Color::WHITE).children(views.to_vec()));
}
