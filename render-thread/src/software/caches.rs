//! The coverage, shadows and glyphs that are kept between frames, within a budget. Threads that draw
//! bands of one frame share them.

use super::{cache::Cache, glyphs::GlyphCache, raster::Coverage, shadow::BlurMask};
use crate::skia::init_skia;

pub(crate) struct Caches {
    pub(super) coverage: Cache<Coverage>,
    pub(super) shadows: Cache<BlurMask>,
    pub(super) glyphs: GlyphCache,
}

impl Caches {
    pub(crate) fn new(budget: usize) -> Self {
        init_skia();
        let caches = Self {
            coverage: Cache::new(Coverage::cost),
            shadows: Cache::new(BlurMask::cost),
            glyphs: GlyphCache::default(),
        };
        caches.set_budget(budget);
        caches
    }

    /// Starts a frame of a renderer whose caches, with its layers, may hold `total` bytes. Returns
    /// what that leaves for the layers.
    pub(crate) fn begin_frame(&self, total: usize) -> usize {
        self.set_budget(total / 4);
        self.coverage.begin_frame();
        self.shadows.begin_frame();
        total - total / 4
    }

    /// A smaller budget takes effect as things are added.
    fn set_budget(&self, budget: usize) {
        self.coverage.set_budget(budget / 3);
        self.shadows.set_budget(budget / 3);
        self.glyphs.set_budget(budget / 3);
    }

    pub(crate) fn bytes(&self) -> usize {
        self.coverage.bytes() + self.shadows.bytes() + self.glyphs.bytes()
    }
}
