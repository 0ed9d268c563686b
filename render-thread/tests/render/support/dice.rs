//! Seeded random choices.

use std::ops::Range;

use proptest::{
    prelude::Rng,
    test_runner::{RngAlgorithm, TestRng},
};

/// The seeds of a property test: `count` of them, or the range in `VIEWROOT_SEEDS`, such as `0..500`.
pub(crate) fn seeds(count: u64) -> Range<u64> {
    let Ok(range) = std::env::var("VIEWROOT_SEEDS") else { return 0..count };
    let (from, to) = range.split_once("..").expect("VIEWROOT_SEEDS is a range");
    from.parse().unwrap()..to.parse().unwrap()
}

pub(crate) struct Dice(TestRng);

impl Dice {
    pub(crate) fn new(seed: u64) -> Self {
        Self(TestRng::from_seed(RngAlgorithm::ChaCha, &seed.to_le_bytes().repeat(4)))
    }

    pub(crate) fn int(&mut self, range: Range<i32>) -> i32 {
        range.start + (self.0.next_u32() % range.len() as u32) as i32
    }

    pub(crate) fn float(&mut self, range: Range<f32>) -> f32 {
        range.start + (range.end - range.start) * self.int(0..10_000) as f32 / 10_000.0
    }

    /// A whole number half of the time.
    pub(crate) fn length(&mut self, range: Range<f32>) -> f32 {
        let length = self.float(range);
        if self.one_in(2) { length.round() } else { length }
    }

    pub(crate) fn one_in(&mut self, odds: i32) -> bool {
        self.int(0..odds) == 0
    }

    pub(crate) fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.int(0..choices.len() as i32) as usize].clone()
    }
}
