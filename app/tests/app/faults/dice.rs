//! Seeded choices, of sensible values or of absurd ones.

use std::{cell::Cell, rc::Rc, time::Duration};

use viewroot::{Dimension, Edges, Length, graphics::Repeat, prelude::*};

/// Clones share one sequence, so that callbacks can roll too and a seed still decides everything.
#[derive(Clone)]
pub(crate) struct Dice {
    state: Rc<Cell<u64>>,
    /// Whether one number in three is absurd.
    absurd: bool,
}

impl Dice {
    pub(crate) fn new(seed: u64, absurd: bool) -> Self {
        Self { state: Rc::new(Cell::new(seed)), absurd }
    }

    /// SplitMix64.
    pub(crate) fn below(&self, limit: usize) -> usize {
        let mut bits = self.state.get().wrapping_add(0x9e37_79b9_7f4a_7c15);
        self.state.set(bits);
        bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((bits ^ (bits >> 31)) % limit as u64) as usize
    }

    pub(crate) fn one_in(&self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub(crate) fn flag(&self) -> bool {
        self.one_in(2)
    }

    pub(crate) fn pick<T: Clone>(&self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    fn unless_absurd<T: Clone>(&self, sensible: T, absurd: &[T]) -> T {
        if self.absurd && self.one_in(3) { self.pick(absurd) } else { sensible }
    }

    pub(crate) fn float(&self, up_to: f32) -> f32 {
        let (infinity, most) = (f32::INFINITY, f32::MAX);
        let absurd = [f32::NAN, infinity, -infinity, most, -most, 3e9, -3e9, 1e7, 1e-40, 0.0, -1.0];
        self.unless_absurd(up_to * self.below(101) as f32 / 100.0, &absurd)
    }

    pub(crate) fn int(&self, below: usize) -> i32 {
        self.unless_absurd(self.below(below) as i32, &[i32::MAX, i32::MIN, 1 << 30, -1, 0])
    }

    pub(crate) fn count(&self, below: usize) -> usize {
        self.unless_absurd(self.below(below), &[usize::MAX, 1 << 40, 1 << 31, 0])
    }

    pub(crate) fn duration(&self) -> Duration {
        let absurd = [Duration::MAX, Duration::ZERO, Duration::from_nanos(1)];
        self.unless_absurd(Duration::from_millis(self.below(200) as u64), &absurd)
    }

    pub(crate) fn repeat(&self) -> Repeat {
        let absurd = [Repeat::Restart(u32::MAX), Repeat::Reverse(u32::MAX), Repeat::ReverseForever];
        self.unless_absurd(self.pick(&[Repeat::Never, Repeat::Reverse(1)]), &absurd)
    }

    pub(crate) fn interpolator(&self) -> Interpolator {
        use Interpolator::*;
        let [a, b, c, d] = [(); 4].map(|()| self.float(1.0));
        self.pick(&[Linear, Accelerate(a), Overshoot(a), Cycle(a), CubicBezier(a, b, c, d)])
    }

    pub(crate) fn dimension(&self, up_to: f32) -> Dimension {
        let length = self.float(up_to);
        self.pick(&[dp(length), px(length), sp(length)])
    }

    pub(crate) fn length(&self) -> Length {
        self.pick(&[MATCH_PARENT, WRAP_CONTENT, self.dimension(120.0).into()])
    }

    pub(crate) fn edges(&self) -> Edges {
        Edges::symmetric(self.dimension(8.0), self.dimension(8.0))
    }

    pub(crate) fn point(&self) -> Point {
        Point::new(self.float(200.0), self.float(200.0))
    }

    pub(crate) fn irect(&self) -> IRect {
        IRect::new((self.int(50), self.int(50)).into(), (self.int(150), self.int(150)).into())
    }

    pub(crate) fn axis(&self) -> Axis {
        self.pick(&[Axis::Vertical, Axis::Horizontal])
    }

    pub(crate) fn gravity(&self) -> Gravity {
        self.pick(&[Gravity::CENTER, Gravity::END | Gravity::BOTTOM, Gravity::START])
    }

    pub(crate) fn color(&self) -> Color {
        self.pick(&[Color::RED, Color::GREEN, Color::BLUE, Color::WHITE])
    }

    /// Words in several scripts, and a number so that caches keep meeting new text.
    pub(crate) fn text(&self) -> String {
        let words = ["view ", "root\n", "שלום ", "e\u{301}", "🙂", "pipeline "];
        let text: String = (0..self.below(5)).map(|_| self.pick(&words)).collect();
        format!("{text}{}", self.below(1_000_000))
    }
}
