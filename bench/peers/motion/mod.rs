//! The motion scenes of SCENES.md, for libraries that redraw the whole window in every frame.
//!
//! Paths, images and lines of text that do not change are made once, before the first frame.

mod feed;
pub mod painter;

use std::f32::consts::PI;

use crate::harness::{PALETTE, Result, WIDTH};
use painter::{Fade, Join, Painter, Placement, Point, Rgb, Rounded};

/// Draws the frame with the given number.
pub type Draw<P> = Box<dyn Fn(&mut P, usize)>;

const WHITE: Rgb = 0xffffff;
const INK: Rgb = 0x202124;

/// How wide the window of a scene is.
pub fn width(scene: &str) -> usize {
    if scene == "feed" { feed::WIDTH } else { WIDTH }
}

pub fn build<P: Painter>(scene: &str, painter: &P) -> Result<Draw<P>> {
    Ok(match scene {
        "chart" => Box::new(chart),
        "spin" => spin(painter),
        "zoom" => zoom(painter),
        "photos" => photos(painter),
        "tilt" => Box::new(tilt),
        "feed" => feed::feed(painter),
        _ => return Err(format!("unknown scene {scene}").into()),
    })
}

fn chart(painter: &mut impl Painter, f: usize) {
    painter.clear(WHITE);
    for series in 0..4 {
        let base = 220.0 + 160.0 * series as f32;
        let sample = |i: usize| {
            let t = (f + i) as f32;
            let y = base - 100.0 + 70.0 * (t / 17.0 + series as f32).sin() + 20.0 * (t / 3.0).sin();
            (5.0 * i as f32, y)
        };
        let mut points: Vec<_> = (0..256).map(sample).collect();
        let line = painter.polyline(&points);
        points.extend([(1275.0, base), (0.0, base)]);
        let area = painter.polyline(&points);
        let fade = Fade { top: base - 190.0, bottom: base, from: tint(series), to: WHITE };
        painter.fade_path(&area, fade);
        painter.stroke_path(&line, Join::Bevel, INK);
    }
}

fn spin<P: Painter>(painter: &P) -> Draw<P> {
    let corner = |k: usize| {
        let radius = [28.0, 12.0][k % 2];
        let angle = k as f32 * PI / 5.0;
        (radius * angle.sin(), -radius * angle.cos())
    };
    let star = painter.polyline(&Vec::from_iter((0..10).map(corner)));
    Box::new(move |painter, f| {
        painter.clear(WHITE);
        for i in 0..200 {
            let center = point(32 + 64 * (i % 20), 32 + 70 * (i / 20));
            let degrees = 1.37 * f as f32 + 0.71 * i as f32;
            painter.placed(Placement { degrees, ..Placement::at(center) }, |painter| {
                painter.fill_path(&star, tint(i));
            });
        }
    })
}

fn zoom<P: Painter>(painter: &P) -> Draw<P> {
    let card =
        |i| [0, 1, 2, 3].map(|l| painter.text(&format!("Line {l} of card number {i}"), 14.0));
    let cards: Vec<_> = (0..36).map(card).collect();
    Box::new(move |painter, f| {
        painter.clear(WHITE);
        let scale = 1.0 + 0.2 * wave(f, 0);
        let origin = (640.0 * (1.0 - scale), 360.0 * (1.0 - scale));
        painter.placed(Placement { scale, ..Placement::at(origin) }, |painter| {
            for (i, lines) in cards.iter().enumerate() {
                let (x, y) = (8 + 212 * (i % 6), 8 + 118 * (i / 6));
                painter.fill_rounded(Rounded::new(point(x, y), (200.0, 108.0), 12.0), tint(i));
                for (l, line) in lines.iter().enumerate() {
                    painter.draw_text(line, point(x + 12, y + 23 + 22 * l), INK);
                }
            }
        });
    })
}

fn photos<P: Painter>(painter: &P) -> Draw<P> {
    const FRAME: Rounded = Rounded::around_origin(170.0, 170.0, 16.0);
    let images: Vec<_> = (0..24).map(|n| photo(painter, n, 512, 512)).collect();
    Box::new(move |painter, f| {
        painter.clear(WHITE);
        for (i, image) in images.iter().enumerate() {
            let center = point(105 + 210 * (i % 6), 90 + 180 * (i / 6));
            let scale = 0.9 + 0.1 * wave(f, i);
            painter.placed(Placement { scale, ..Placement::at(center) }, |painter| {
                painter.clipped(FRAME, |painter| painter.draw_image(image, FRAME));
            });
        }
    })
}

fn tilt(painter: &mut impl Painter, f: usize) {
    const CARD: Rounded = Rounded::around_origin(180.0, 130.0, 12.0);
    painter.clear(WHITE);
    for i in 0..24 {
        let center = point(110 + 210 * (i % 6), 90 + 175 * (i / 6));
        let degrees = 4.0 * wave(f, i);
        painter.placed(Placement { degrees, ..Placement::at(center) }, |painter| {
            painter.draw_shadow(CARD, 8.0);
            painter.fill_rounded(CARD, tint(i));
        });
    }
}

fn photo<P: Painter>(painter: &P, n: usize, width: usize, height: usize) -> P::Image {
    let mut pixels = Vec::new();
    for y in 0..height {
        for x in 0..width {
            pixels.extend([(x / 2 + 30 * n) as u8, (y / 2) as u8, (x ^ y) as u8, 255]);
        }
    }
    painter.image(width, height, pixels)
}

fn wave(f: usize, i: usize) -> f32 {
    (f as f32 / 9.1 + i as f32).sin()
}

fn tint(n: usize) -> Rgb {
    PALETTE[n % PALETTE.len()]
}

fn point(x: usize, y: usize) -> Point {
    (x as f32, y as f32)
}
