//! The masks and glyphs that are kept between frames, within a budget. Threads that draw bands of
//! one frame share them.

use std::{
    hash::{DefaultHasher, Hash, Hasher},
    sync::Arc,
};

use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use viewroot_display_list::IPoint;

use super::{convert::init_skia, glyphs::GlyphCache, mask::Mask};

/// A 64-bit hash of everything that a mask depends on, which stands for it in a cache.
#[derive(Clone, Default)]
pub(super) struct Digest(DefaultHasher);

impl Digest {
    pub(super) fn add(&mut self, value: impl Hash) -> &mut Self {
        value.hash(&mut self.0);
        self
    }

    pub(super) fn floats(&mut self, values: &[f32]) -> &mut Self {
        self.add(bytemuck::cast_slice::<f32, u8>(values))
    }

    pub(super) fn finish(&self) -> u64 {
        self.0.finish()
    }
}

/// A digest, and which tile of the shape.
pub(super) type MaskKey = (u64, IPoint);

#[derive(Default)]
struct Generation {
    masks: FxHashMap<MaskKey, Arc<Mask>>,
    bytes: usize,
}

pub(crate) struct Caches {
    /// The masks used lately, and those used before. When the first generation is full it replaces
    /// the second, which evicts what has gone unused with no bookkeeping on a hit.
    masks: Mutex<[Generation; 2]>,
    generation_budget: usize,
    pub(super) glyphs: GlyphCache,
}

impl Caches {
    pub(crate) fn new(budget: usize) -> Self {
        init_skia();
        Self {
            masks: Mutex::default(),
            generation_budget: budget / 3,
            glyphs: GlyphCache::new(budget / 3),
        }
    }

    pub(crate) fn bytes(&self) -> usize {
        self.masks.lock().iter().map(|generation| generation.bytes).sum::<usize>()
            + self.glyphs.bytes()
    }

    pub(super) fn mask(&self, key: MaskKey, make: impl FnOnce() -> Mask) -> Arc<Mask> {
        let old = {
            let [young, old] = &mut *self.masks.lock();
            if let Some(mask) = young.masks.get(&key) {
                return Arc::clone(mask);
            }
            old.masks.remove(&key).inspect(|mask| old.bytes -= mask.cost())
        };
        let mask = old.unwrap_or_else(|| Arc::new(make()));
        if mask.cost() <= self.generation_budget {
            let [young, old] = &mut *self.masks.lock();
            if young.bytes + mask.cost() > self.generation_budget {
                *old = std::mem::take(young);
            }
            if young.masks.insert(key, Arc::clone(&mask)).is_none() {
                young.bytes += mask.cost();
            }
        }
        mask
    }
}
