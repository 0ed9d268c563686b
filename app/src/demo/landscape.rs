//! Pictures of hills, a different one for each number.

use viewroot::{
    Bitmap,
    drawable::{Draw, DrawableCx},
    graphics::{Gradient, Image, Path},
    prelude::*,
};

/// The sky at the top and at the horizon, and the nearest hill.
const PALETTES: [[u32; 3]; 8] = [
    [0x3b6fd4, 0xbfe3ff, 0x14355c],
    [0x7b4fb5, 0xffb38a, 0x351b52],
    [0x1f9a9a, 0xe6f7c9, 0x0d4a45],
    [0xf0765a, 0xffe29a, 0x6b2737],
    [0x141c4a, 0x7d8fe0, 0x0a0f2c],
    [0x58a7e0, 0xf4f0d0, 0x2d6a3e],
    [0xd9578c, 0xffd3c2, 0x4d1f4f],
    [0xe8a23c, 0xfff0c4, 0x7a3f1d],
];
const RIDGES: u8 = 4;
const POINTS_PER_RIDGE: u8 = 48;

/// Scatters `n`, so that neighbouring numbers choose unrelated things.
pub(super) fn scatter(n: usize, salt: u8) -> usize {
    let mixed = (n as u64 * 256 + u64::from(salt) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 40) as usize
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Landscape(pub(super) usize);

impl Landscape {
    /// The picture as a square of pixels.
    pub(super) fn to_image(self, side: i32) -> Option<Image> {
        let mut bitmap = Bitmap::new(Size::splat(side)).ok()?;
        self.paint(Rect::from_size(bitmap.size().to_f32()), &mut bitmap);
        Some(bitmap.image())
    }

    fn paint(self, area: Rect, canvas: &mut dyn Canvas) {
        let [high, low, land] = PALETTES[self.0 % PALETTES.len()].map(Color::rgb);
        let at = |x: f32, y: f32| area.min + Vector::new(x * area.width(), y * area.height());
        let dice = |salt| (scatter(self.0, salt) % 1000) as f32 / 1000.0;
        let sky = Gradient::linear(at(0.0, 0.0), at(0.0, 0.65), &[high, low]);
        canvas.draw_rect(area, &Paint::default().with_shader(sky));

        let sun = at(0.25 + 0.5 * dice(0), 0.25 + 0.15 * dice(1));
        for (size, opacity) in [(0.17, 0.18), (0.1, 0.9)] {
            let radius = size * area.height().min(area.width());
            canvas.draw_circle(sun, radius, &Paint::fill(Color::WHITE.faded(opacity)));
        }
        let waves = 4.0 * area.width() / area.height().max(1.0);
        for ridge in 0..RIDGES {
            let nearness = f32::from(ridge + 1) / f32::from(RIDGES);
            let crest = (0..=POINTS_PER_RIDGE).map(|step| {
                let x = f32::from(step) / f32::from(POINTS_PER_RIDGE);
                let angle = x * waves.min(12.0) + 9.0 * dice(2 + ridge);
                let height = 0.06 * angle.sin() + 0.025 * (2.3 * angle + 6.0 * dice(9)).sin();
                at(x, 0.42 + 0.44 * nearness + height)
            });
            let hill = Path::polyline(crest.chain([at(1.0, 1.0), at(0.0, 1.0)]));
            canvas.draw_path(&hill, &Paint::fill(low.mix(high, 0.45).mix(land, nearness)));
        }
    }
}

impl Draw for Landscape {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        self.paint(cx.bounds.to_f32(), canvas);
    }
}
