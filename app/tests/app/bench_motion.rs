//! What the motion scenes of `viewroot bench` print and draw, by the sums of `bench/SCENES.md`.

use serde_json::Value;
use viewroot::graphics::{Color, Image, Size};

use crate::support::Project;

const PALETTE: [u32; 8] =
    [0xef9a9a, 0xffcc80, 0xfff59d, 0xa5d6a7, 0x80deea, 0x90caf9, 0xb39ddb, 0xf48fb1];

fn palette(n: i32) -> Color {
    Color::rgb(PALETTE[n as usize % 8])
}

fn red(color: Color) -> u8 {
    color.to_rgba()[0]
}

fn green(color: Color) -> u8 {
    color.to_rgba()[1]
}

/// Runs a scene until frame `f`, which is 30 or later, and gives its line and that frame.
fn bench(arguments: &str, f: i32) -> (Value, Image) {
    let project = Project::new();
    let (out, _) = project.run(&format!("bench {arguments} --frames {} --png f.png", f - 29), 0);
    (serde_json::from_str(&out).unwrap(), project.picture("f.png"))
}

fn pixel(picture: &Image, x: f32, y: f32) -> Color {
    picture.pixel((x as i32, y as i32).into()).unwrap()
}

/// The pixel at `offset` from `center`, once turned clockwise by `degrees`.
fn turned(picture: &Image, center: (i32, i32), offset: (f32, f32), degrees: f32) -> Color {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let x = center.0 as f32 + offset.0 * cos - offset.1 * sin;
    let y = center.1 as f32 + offset.0 * sin + offset.1 * cos;
    pixel(picture, x, y)
}

/// `W(i)` in frame 30.
fn wave(i: i32) -> f32 {
    (30.0 / 9.1 + i as f32).sin()
}

#[test]
fn the_charts_last_line_passes_through_its_samples() {
    let (_, picture) = bench("chart", 30);

    for i in 1..255 {
        let t = (30 + i) as f32;
        let y = 600.0 + 70.0 * (t / 17.0 + 3.0).sin() + 20.0 * (t / 3.0).sin();
        let red_at = |y| red(pixel(&picture, 5.0 * i as f32, y));
        assert!(red_at(y) < 0x90 && red_at(y + 14.0) > 0x90, "{i}");
    }
}

#[test]
fn each_star_has_turned_by_its_own_angle() {
    let (_, picture) = bench("spin", 30);

    for i in 0..200 {
        let center = (32 + 64 * (i % 20), 32 + 70 * (i / 20));
        let degrees = 1.37 * 30.0 + 0.71 * i as f32;
        assert_eq!(turned(&picture, center, (0.0, -20.0), degrees), palette(i));
        assert_eq!(turned(&picture, center, (0.0, 20.0), degrees), Color::WHITE);
    }
}

#[test]
fn the_page_is_scaled_about_its_centre() {
    let (_, picture) = bench("zoom", 30);

    let scale = 1.0 + 0.2 * wave(0);
    let at = |x: i32, y: i32| {
        pixel(&picture, 640.0 + scale * (x - 640) as f32, 360.0 + scale * (y - 360) as f32)
    };
    for i in 0..36 {
        let (left, middle) = (8 + 212 * (i % 6), 62 + 118 * (i / 6));
        assert_eq!([at(left - 2, middle), at(left + 2, middle)], [Color::WHITE, palette(i)]);
    }
}

#[test]
fn each_photo_has_its_own_scale_and_round_corners() {
    let (_, picture) = bench("photos", 30);

    for i in 0..24 {
        let (x, y) = ((105 + 210 * (i % 6)) as f32, (90 + 180 * (i / 6)) as f32);
        let half = 85.0 * (0.9 + 0.1 * wave(i));
        let is_blank = |across, down| pixel(&picture, x + across, y + down) == Color::WHITE;
        assert!(!is_blank(half - 2.0, 0.0) && is_blank(half + 2.0, 0.0), "{i}");
        assert!(is_blank(half - 1.5, half - 1.5), "{i}");
    }
}

#[test]
fn tilted_cards_have_shadows_and_the_line_has_the_renderers_figures() {
    let (line, picture) = bench("tilt", 30);

    for i in 0..24 {
        let center = (110 + 210 * (i % 6), 90 + 175 * (i / 6));
        for x in [-75.0, 75.0] {
            assert_eq!(turned(&picture, center, (x, 63.0), 4.0 * wave(i)), palette(i));
            let below = turned(&picture, center, (x, 67.0), 4.0 * wave(i));
            assert!(red(below) == green(below) && red(below) < 250, "{i}: {below:?}");
        }
    }
    assert!(line["issue_us"].as_f64().unwrap() > 0.0, "{line}");
    assert!(line["draw_calls"] == 0 && line["bytes_uploaded"] == 0, "{line}");
    assert_eq!(line.get("gpu_us"), Some(&Value::Null));
}

#[test]
fn the_feed_is_flung_again_and_again_and_its_lowest_card_ripples() {
    // Five frames after a tap: the offset, and the card that was lowest before the tap.
    for (renderer, f, offset, tapped) in [("gl", 74, 2929, 12), ("software", 164, 5879, 23)] {
        let (line, picture) = bench(&format!("feed --renderer {renderer}"), f);

        assert_eq!(picture.size(), Size::new(400, 720));
        assert_eq!(line["draw_calls"] != 0, renderer == "gl", "{line}");
        for card in offset / 272..=tapped {
            let at = |x: i32, y: i32| picture.pixel((16 + x, 272 * card + 8 - offset + y).into());
            let Some(below_the_photo) = at(184, 160) else { continue };
            assert_eq!(below_the_photo == Color::WHITE, card != tapped, "{renderer}: {card}");
            assert!(at(184, 159).is_none_or(|last_row| green(last_row) < 110));
            assert!(at(20, 192).is_none_or(|avatar| avatar == palette(card)));
        }
    }
}
