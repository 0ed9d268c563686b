//! The coverage, shadows and glyphs that are kept between frames, within a budget. Threads that draw
//! bands of one frame share them.

use std::{
    hash::{BuildHasher, Hash, Hasher},
    sync::Arc,
};

use foldhash::quality::{FixedState, FoldHasher};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use super::{glyphs::GlyphCache, raster::Coverage, shadow::BlurMask};
use crate::skia::init_skia;

/// The most that is spent on things that have been used in only one frame. It is small enough for
/// that memory to be in the processor's cache still when it is used again.
const MAX_TRIAL_BYTES: usize = 1 << 20;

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
        self.coverage.state.lock().frame += 1;
        self.shadows.state.lock().frame += 1;
        total - total / 4
    }

    /// A smaller budget takes effect as things are added.
    fn set_budget(&self, budget: usize) {
        self.coverage.state.lock().budget = budget / 3;
        self.shadows.state.lock().budget = budget / 3;
        self.glyphs.set_budget(budget / 3);
    }

    pub(crate) fn bytes(&self) -> usize {
        self.coverage.bytes() + self.shadows.bytes() + self.glyphs.bytes()
    }
}

/// A 64-bit hash of everything that a cached thing depends on, which stands for it in a cache.
#[derive(Clone)]
pub(super) struct Digest(FoldHasher<'static>);

impl Default for Digest {
    fn default() -> Self {
        Self(FixedState::default().build_hasher())
    }
}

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

/// Things by their digest.
///
/// A shape that turns or changes is new in every frame, and must not push out those that stay. So a
/// new thing is on *trial*, in a small part of the budget, until a later frame asks for it too.
pub(super) struct Cache<T> {
    state: Mutex<State<T>>,
    cost: fn(&T) -> usize,
}

struct State<T> {
    on_trial: Generations<T>,
    proven: Generations<T>,
    budget: usize,
    frame: u64,
}

struct Entry<T> {
    value: Arc<T>,
    cost: usize,
    /// The frame that made it.
    frame: u64,
}

impl<T> Cache<T> {
    fn new(cost: fn(&T) -> usize) -> Self {
        let (on_trial, proven) = (Generations::new(), Generations::new());
        Self { state: Mutex::new(State { on_trial, proven, budget: 0, frame: 0 }), cost }
    }

    pub(super) fn get(&self, key: u64, make: impl FnOnce() -> T) -> Arc<T> {
        if let Some(value) = self.state.lock().find(key) {
            return value;
        }
        let value = Arc::new(make());
        self.state.lock().add(key, Arc::clone(&value), (self.cost)(&value));
        value
    }

    fn bytes(&self) -> usize {
        let state = self.state.lock();
        state.on_trial.bytes() + state.proven.bytes()
    }
}

impl<T> State<T> {
    fn trial_budget(&self) -> usize {
        MAX_TRIAL_BYTES.min(self.budget / 4)
    }

    fn find(&mut self, key: u64) -> Option<Arc<T>> {
        if let Some(entry) = self.proven.young.entries.get(&key) {
            return Some(Arc::clone(&entry.value));
        }
        if let Some(entry) = self.on_trial.get(key).filter(|entry| entry.frame == self.frame) {
            return Some(Arc::clone(&entry.value));
        }
        let entry = self.proven.remove(key).or_else(|| self.on_trial.remove(key))?;
        let value = Arc::clone(&entry.value);
        self.proven.insert(key, entry, self.budget - self.trial_budget());
        Some(value)
    }

    fn add(&mut self, key: u64, value: Arc<T>, cost: usize) {
        let (entry, trial_budget) = (Entry { value, cost, frame: self.frame }, self.trial_budget());
        if cost <= trial_budget / 2 {
            self.on_trial.insert(key, entry, trial_budget);
        } else {
            // Too large to try, and too dear to make again.
            self.proven.insert(key, entry, self.budget - trial_budget);
        }
    }
}

/// The things used lately, and those used before. When the first generation is full it replaces the
/// second, which evicts what has gone unused with no bookkeeping on a hit.
struct Generations<T> {
    young: Generation<T>,
    old: Generation<T>,
}

struct Generation<T> {
    entries: FxHashMap<u64, Entry<T>>,
    bytes: usize,
}

impl<T> Generations<T> {
    fn new() -> Self {
        let empty = || Generation { entries: FxHashMap::default(), bytes: 0 };
        Self { young: empty(), old: empty() }
    }

    fn bytes(&self) -> usize {
        self.young.bytes + self.old.bytes
    }

    fn get(&self, key: u64) -> Option<&Entry<T>> {
        self.young.entries.get(&key).or_else(|| self.old.entries.get(&key))
    }

    fn remove(&mut self, key: u64) -> Option<Entry<T>> {
        [&mut self.young, &mut self.old].into_iter().find_map(|generation| {
            let entry = generation.entries.remove(&key)?;
            generation.bytes -= entry.cost;
            Some(entry)
        })
    }

    fn insert(&mut self, key: u64, entry: Entry<T>, budget: usize) {
        if entry.cost > budget / 2 {
            return;
        }
        if self.young.bytes + entry.cost > budget / 2 {
            std::mem::swap(&mut self.young, &mut self.old);
            self.young.entries.clear();
            self.young.bytes = 0;
        }
        self.young.bytes += entry.cost;
        if let Some(replaced) = self.young.entries.insert(key, entry) {
            self.young.bytes -= replaced.cost;
        }
    }
}
