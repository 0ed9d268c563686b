//! The `feed` scene. Only the cards that reach the window are drawn.

use super::{
    Draw, INK, WHITE,
    painter::{Join, Painter, Placement, Rgb, Rounded},
    photo, tint,
};
use crate::harness::HEIGHT;

pub const WIDTH: usize = 400;
/// From the top of one card to the top of the next.
const PITCH: usize = 272;
const CARD: Rounded = Rounded::new((0.0, 0.0), (368.0, 256.0), 12.0);
const PALE_INK: Rgb = 0x5f6368;
const ICONS: [(&str, f32); 3] = [
    ("M12 20L5 13C1 8 8 2 12 8C16 2 23 8 19 13Z", 16.0),
    ("M4 5H20V16H10L6 20V16H4Z", 288.0),
    ("M4 19Q5 10 14 10V6L21 12L14 18V14Q8 14 4 19Z", 328.0),
];

const FRAME_MS: f32 = 1000.0 / 60.0;
const FLING_MS: f32 = 1540.0;
const FLING_DISTANCE: f32 = 2156.0;
const FRAMES_PER_FLING: usize = 60;
const FRAMES_PER_TAP: usize = 30;
const FIRST_TAP: usize = 10;

struct Words<P: Painter> {
    title: P::Text,
    subtitle: P::Text,
    likes: P::Text,
}

struct Cards<P: Painter> {
    photos: Vec<P::Image>,
    words: Vec<Words<P>>,
    icons: [(P::Path, f32); 3],
}

pub fn feed<P: Painter>(painter: &P) -> Draw<P> {
    let cards = Cards::new(painter);
    Box::new(move |painter, f| {
        painter.clear(0xeceff1);
        let (top, ripple) = (offset(f), Ripple::in_frame(f));
        // A shadow reaches a little way out of its card's place.
        for i in top.saturating_sub(8) / PITCH..=(top + HEIGHT) / PITCH {
            let y = (PITCH * i + 8) as isize - top as isize;
            painter.placed(Placement::at((16.0, y as f32)), |painter| {
                cards.draw(painter, i, ripple.as_ref().filter(|ripple| ripple.card == i));
            });
        }
    })
}

impl<P: Painter> Cards<P> {
    fn new(painter: &P) -> Self {
        let words = |n: usize| Words {
            title: painter.text(&format!("Photo number {n}"), 16.0),
            subtitle: painter.text(&format!("Seen on walk {n}, an hour before sunset"), 13.0),
            likes: painter.text(&format!("{} likes", 37 * n % 1000), 13.0),
        };
        Self {
            photos: (0..12).map(|n| photo(painter, n, 460, 200)).collect(),
            words: (0..1000).map(words).collect(),
            icons: ICONS.map(|(data, x)| (painter.svg_path(data), x)),
        }
    }

    /// Only the photo and the ripple reach the corners, so only they are clipped.
    fn draw(&self, painter: &mut P, i: usize, ripple: Option<&Ripple>) {
        painter.draw_shadow(CARD, 4.0);
        painter.fill_rounded(CARD, WHITE);
        let photo = &self.photos[i % self.photos.len()];
        painter
            .clipped(CARD, |painter| painter.draw_image(photo, Rounded { height: 160.0, ..CARD }));
        painter.fill_rounded(Rounded::new((16.0, 172.0), (40.0, 40.0), 20.0), tint(i));

        let words = &self.words[i % self.words.len()];
        painter.draw_text(&words.title, (68.0, 188.0), INK);
        painter.draw_text(&words.subtitle, (68.0, 207.0), PALE_INK);
        painter.draw_text(&words.likes, (48.0, 239.0), PALE_INK);
        for (icon, x) in &self.icons {
            painter.placed(Placement::at((*x, 222.0)), |painter| {
                painter.stroke_path(icon, Join::Round, PALE_INK);
            });
        }
        if let Some(ripple) = ripple {
            painter.clipped(CARD, |painter| {
                painter.shade_circle((184.0, 128.0), ripple.radius, ripple.alpha);
            });
        }
    }
}

struct Ripple {
    card: usize,
    radius: f32,
    alpha: f32,
}

impl Ripple {
    fn in_frame(f: usize) -> Option<Self> {
        let frames_since_tap = f.checked_sub(FIRST_TAP)? % FRAMES_PER_TAP;
        let age = (frames_since_tap + 1) as f32 * FRAME_MS;
        let through = |start: f32, length: f32| ((age - start) / length).clamp(0.0, 1.0);
        let strength = through(0.0, 75.0) * (1.0 - through(225.0, 150.0));
        let grown = ease([0.4, 0.0, 0.2, 1.0], through(0.0, 225.0));
        (strength > 0.0).then(|| Self {
            card: (offset(f - frames_since_tap - 1) + HEIGHT - 1) / PITCH,
            radius: 184_f32.hypot(128.0) * (0.3 + 0.7 * grown),
            alpha: strength * 48.0 / 255.0,
        })
    }
}

/// How far the list has scrolled in frame `f`.
fn offset(f: usize) -> usize {
    f / FRAMES_PER_FLING * coasted(FRAMES_PER_FLING) + coasted(f % FRAMES_PER_FLING + 1)
}

/// How far a fling has gone after this many frames.
fn coasted(frames: usize) -> usize {
    let percent = 100.0 * frames as f32 * FRAME_MS / FLING_MS;
    let sample = |percent: f32| ease([0.175, 0.5, 0.35, 1.0], percent / 100.0);
    let (before, after) = (sample(percent.floor()), sample(percent.floor() + 1.0));
    (FLING_DISTANCE * (before + percent.fract() * (after - before))).round() as usize
}

/// The height at `x` of the cubic Bézier from (0, 0) to (1, 1) with these control points.
fn ease([x1, y1, x2, y2]: [f32; 4], x: f32) -> f32 {
    let along = |s: f32, first: f32, second: f32| {
        3.0 * s * (1.0 - s) * ((1.0 - s) * first + s * second) + s * s * s
    };
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..20 {
        let middle = (low + high) / 2.0;
        if along(middle, x1, x2) < x {
            low = middle;
        } else {
            high = middle;
        }
    }
    along(low, y1, y2)
}
