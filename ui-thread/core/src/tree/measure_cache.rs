//! Remembers what a view answered, so that it is measured once with each pair of specs.
//!
//! Weights and relative layouts measure a child twice, so nesting them doubles the work at every
//! level. Android ignores its cache while layout is requested, which is when it is needed most.
//! Here a request empties the cache, and what is measured from then on is trusted.
//!
//! A view keeps its last two answers, which covers the usual pair of specs from one frame to the
//! next. When one pass asks for more, the rest go to an [`OverflowCache`] that lasts for that pass
//! only, so memory does not grow while a window is being resized.

use rustc_hash::FxHashMap;

use crate::protocol::{MeasureSpecs, Measured, ViewId};

#[derive(Clone, Copy, Debug)]
pub(crate) struct CacheEntry {
    pub(crate) specs: MeasureSpecs,
    pub(crate) answer: Measured,
    /// The last pass that wanted it.
    pass: u32,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct MeasureCache {
    /// The first is from the latest real `on_measure`, which the children's state reflects.
    entries: [Option<CacheEntry>; 2],
    /// The specs that the view was last given, however they were answered.
    pub(crate) last_specs: Option<MeasureSpecs>,
    /// Names the answers that have overflowed since the cache was last emptied, if any have.
    overflow_batch: Option<u32>,
}

/// The answers, of all views, that this pass has pushed out of their own caches.
#[derive(Default)]
pub(crate) struct OverflowCache {
    pass: u32,
    last_batch: u32,
    answers: FxHashMap<(ViewId, u32, MeasureSpecs), Measured>,
}

impl MeasureCache {
    #[inline]
    pub(crate) fn clear(&mut self) {
        self.entries = [None; 2];
        self.overflow_batch = None;
    }

    /// The latest real `on_measure`.
    #[inline]
    pub(crate) fn latest(&self) -> Option<CacheEntry> {
        self.entries[0]
    }

    #[inline(always)]
    pub(crate) fn get(
        &mut self,
        id: ViewId,
        specs: MeasureSpecs,
        overflow: &OverflowCache,
    ) -> Option<Measured> {
        for entry in self.entries.iter_mut().flatten() {
            if entry.specs == specs {
                entry.pass = overflow.pass;
                return Some(entry.answer);
            }
        }
        overflow.get(id, self.overflow_batch?, specs)
    }

    #[inline]
    pub(crate) fn put(
        &mut self,
        id: ViewId,
        specs: MeasureSpecs,
        answer: Measured,
        overflow: &mut OverflowCache,
    ) {
        let [latest, evicted] = self.entries;
        self.entries = [Some(CacheEntry { specs, answer, pass: overflow.pass }), latest];
        if let Some(evicted) = evicted
            && evicted.pass == overflow.pass
            && evicted.specs != specs
        {
            let batch = *self.overflow_batch.get_or_insert_with(|| overflow.new_batch());
            overflow.answers.insert((id, batch, evicted.specs), evicted.answer);
        }
    }
}

impl OverflowCache {
    pub(crate) fn end_pass(&mut self) {
        self.pass = self.pass.wrapping_add(1);
        self.answers.clear();
    }

    #[cold]
    fn get(&self, id: ViewId, batch: u32, specs: MeasureSpecs) -> Option<Measured> {
        self.answers.get(&(id, batch, specs)).copied()
    }

    fn new_batch(&mut self) -> u32 {
        self.last_batch = self.last_batch.wrapping_add(1);
        self.last_batch
    }
}
