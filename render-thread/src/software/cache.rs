//! A cache within a budget of bytes, which threads can share.

use std::{
    hash::{BuildHasher, Hash, Hasher},
    sync::Arc,
};

use foldhash::quality::{FixedState, FoldHasher};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;

/// The most that is spent on things that have been used in only one frame. It is small enough for
/// that memory to be in the processor's cache still when it is used again.
const MAX_PROBATION_BYTES: usize = 1 << 20;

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
/// new thing is on *probation*, in a small part of the budget, until a later frame asks
/// for it too. It is then *protected*, as in a segmented LRU cache.
pub(super) struct Cache<T> {
    state: Mutex<State<T>>,
    cost: fn(&T) -> usize,
}

struct State<T> {
    probation: Generations<T>,
    protected: Generations<T>,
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
    pub(super) fn new(cost: fn(&T) -> usize) -> Self {
        let state = State {
            probation: Generations::new(),
            protected: Generations::new(),
            budget: 0,
            frame: 0,
        };
        Self { state: Mutex::new(state), cost }
    }

    /// A smaller budget takes effect as things are added.
    pub(super) fn set_budget(&self, bytes: usize) {
        self.state.lock().budget = bytes;
    }

    pub(super) fn begin_frame(&self) {
        self.state.lock().frame += 1;
    }

    pub(super) fn get(&self, key: u64, make: impl FnOnce() -> T) -> Arc<T> {
        if let Some(value) = self.state.lock().find(key) {
            return value;
        }
        let value = Arc::new(make());
        self.state.lock().add(key, Arc::clone(&value), (self.cost)(&value));
        value
    }

    pub(super) fn bytes(&self) -> usize {
        let state = self.state.lock();
        state.probation.bytes() + state.protected.bytes()
    }
}

impl<T> State<T> {
    fn probation_budget(&self) -> usize {
        MAX_PROBATION_BYTES.min(self.budget / 4)
    }

    fn find(&mut self, key: u64) -> Option<Arc<T>> {
        if let Some(entry) = self.protected.young.entries.get(&key) {
            return Some(Arc::clone(&entry.value));
        }
        if let Some(entry) = self.probation.get(key)
            && entry.frame == self.frame
        {
            return Some(Arc::clone(&entry.value));
        }
        let entry = self.protected.remove(key).or_else(|| self.probation.remove(key))?;
        let value = Arc::clone(&entry.value);
        self.protected.insert(key, entry, self.budget - self.probation_budget());
        Some(value)
    }

    fn add(&mut self, key: u64, value: Arc<T>, cost: usize) {
        let entry = Entry { value, cost, frame: self.frame };
        let probation_budget = self.probation_budget();
        if cost <= probation_budget / 2 {
            self.probation.insert(key, entry, probation_budget);
        } else {
            // Too large for probation, and too costly to make again.
            self.protected.insert(key, entry, self.budget - probation_budget);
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
        for generation in [&mut self.young, &mut self.old] {
            if let Some(entry) = generation.entries.remove(&key) {
                generation.bytes -= entry.cost;
                return Some(entry);
            }
        }
        None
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
