//! Linear and radial gradients, from a table of their colours.

use fearless_simd::{Simd, f32x16, i32x16, prelude::*, u32x16};
use viewroot_display_list::{Color, Gradient, GradientShape, TileMode, Transform};

use crate::software::pixel::Pixel;

/// A gradient that would need a longer table than this has a sharp edge, which a table would move.
const MAX_STEPS: f32 = 2048.0;

/// A gradient that runs from 0 to 1, along x or away from the origin.
pub(super) struct Ramp {
    /// Premultiplied, at even steps, and close enough that neighbours differ by about one level.
    colors: Vec<Pixel>,
    is_radial: bool,
    is_opaque: bool,
    tile: TileMode,
}

impl Ramp {
    /// The ramp, and the map from local coordinates to its own. `None` if a table will not do.
    pub(super) fn new(Gradient { shape, stops, tile, .. }: &Gradient) -> Option<(Self, Transform)> {
        let to_ramp = match *shape {
            GradientShape::Linear { from, to } => {
                let along = (to - from) / (to - from).square_length();
                let start = -along.dot(from.to_vector());
                Transform::from_rows([along.x, along.y, start, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0])
            }
            GradientShape::Radial { center, radius } if radius > 0.0 => {
                let shrink = Transform::scale(radius.recip(), radius.recip());
                Transform::translation(-center.to_vector()).then(&shrink)
            }
            _ => return None,
        };
        let ramp = Self {
            colors: table(stops)?,
            is_radial: matches!(shape, GradientShape::Radial { .. }),
            is_opaque: stops.iter().all(|(_, color)| color.is_opaque()),
            tile: *tile,
        };
        Some((ramp, to_ramp))
    }

    pub(super) fn is_linear(&self) -> bool {
        !self.is_radial
    }

    pub(super) fn is_opaque(&self) -> bool {
        self.is_opaque
    }

    #[inline]
    pub(super) fn color_at(&self, position: f32) -> Pixel {
        let position = match self.tile {
            TileMode::Repeat => position.rem_euclid(1.0),
            TileMode::Mirror => 1.0 - (position.rem_euclid(2.0) - 1.0).abs(),
            _ => position,
        };
        let last = self.colors.len() - 1;
        self.colors[((position * last as f32 + 0.5) as usize).min(last)]
    }

    #[inline(always)]
    pub(super) fn sample<S: Simd>(&self, simd: S, x: f32x16<S>, y: f32x16<S>) -> u32x16<S> {
        let position = if self.is_radial { (x * x + y * y).sqrt() } else { x };
        let position = match self.tile {
            TileMode::Repeat => position - position.floor(),
            TileMode::Mirror => ((position * 0.5 + 0.5).floor() * 2.0 - position).abs(),
            _ => position.max(0.0).min(1.0),
        };
        let last = self.colors.len() - 1;
        let steps = (position * last as f32 + 0.5).to_int::<i32x16<S>>().to_array();
        let mut colors = [0; 16];
        for (color, step) in colors.iter_mut().zip(steps) {
            *color = u32::from_le_bytes(self.colors[(step as usize).min(last)]);
        }
        u32x16::load_array(simd, colors)
    }
}

/// As on Android, colours are interpolated after they are premultiplied.
fn table(stops: &[(f32, Color)]) -> Option<Vec<Pixel>> {
    let mut steepest = 1.0_f32;
    for [(start, from), (end, to)] in stops.array_windows() {
        if !(0.0 <= *start && start < end && *end <= 1.0) {
            return None;
        }
        for (from, to) in premultiplied(*from).into_iter().zip(premultiplied(*to)) {
            steepest = steepest.max((to - from).abs() / (end - start));
        }
    }
    if stops.len() < 2 || steepest > MAX_STEPS {
        return None;
    }
    let last = steepest as usize + 1;
    let mut colors = Vec::with_capacity(last + 1);
    for (index, &[(start, from), (end, to)]) in stops.array_windows().enumerate() {
        let (from, to) = (premultiplied(from), premultiplied(to));
        let until = if index + 2 == stops.len() { last } else { (end * last as f32) as usize };
        colors.extend((colors.len()..=until).map(|step| {
            let part = ((step as f32 / last as f32 - start) / (end - start)).clamp(0.0, 1.0);
            std::array::from_fn(|at| (from[at] + (to[at] - from[at]) * part + 0.5) as u8)
        }));
    }
    Some(colors)
}

/// Blue, green, red and alpha, from 0 to 255.
fn premultiplied(color: Color) -> [f32; 4] {
    let [red, green, blue, alpha] = color.to_rgba().map(f32::from);
    let opacity = alpha / 255.0;
    [blue * opacity, green * opacity, red * opacity, alpha]
}
