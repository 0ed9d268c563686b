//! Remembers what a view answered, so that it is asked each question once.
//!
//! Weights and relative layouts measure a child twice, so nesting them doubles the work at every
//! level. Android ignores its cache while layout is requested, which is when it is needed most.
//! Here a request empties the cache, and what is measured from then on is trusted.
//!
//! A view keeps its last two answers, which covers the usual pair of questions from one frame to
//! the next. When one pass asks for more, the rest [spill](Spill) into a table that lasts for that
//! pass only, so memory does not grow while a window is being resized.

use rustc_hash::FxHashMap;

use super::{MeasureSpec, Measured};
use crate::tree::ViewId;

/// For the width and the height.
pub(crate) type Specs = (MeasureSpec, MeasureSpec);

#[derive(Clone, Copy, Debug)]
struct Entry {
    specs: Specs,
    answer: Measured,
    /// The last pass that wanted it.
    pass: u32,
}

#[derive(Debug, Default)]
pub(crate) struct MeasureCache {
    /// The first is from the latest real `on_measure`, which the children's state reflects.
    entries: [Option<Entry>; 2],
    /// The latest question, however it was answered.
    pub(super) asked: Option<Specs>,
    /// The answers that have spilled since the cache was last emptied, if any have.
    spilled: Option<u32>,
}

#[derive(Default)]
pub(crate) struct Spill {
    pass: u32,
    batches: u32,
    answers: FxHashMap<(ViewId, u32, Specs), Measured>,
}

impl Spill {
    pub(crate) fn end_pass(&mut self) {
        self.pass = self.pass.wrapping_add(1);
        self.answers.clear();
    }

    #[cold]
    fn get(&self, id: ViewId, batch: u32, specs: Specs) -> Option<Measured> {
        self.answers.get(&(id, batch, specs)).copied()
    }
}

impl MeasureCache {
    pub(crate) fn clear(&mut self) {
        (self.entries, self.spilled) = ([None; 2], None);
    }

    /// Sets the question that the view will be measured with before it is laid out.
    pub(crate) fn ask(&mut self, specs: Specs) {
        self.asked = Some(specs);
    }

    /// The latest real answer and its question.
    #[inline]
    pub(super) fn latest(&self) -> Option<(Specs, Measured)> {
        self.entries[0].map(|entry| (entry.specs, entry.answer))
    }

    #[inline(always)]
    pub(super) fn get(&mut self, id: ViewId, specs: Specs, spill: &Spill) -> Option<Measured> {
        if let Some(entry) = self.entries.iter_mut().flatten().find(|entry| entry.specs == specs) {
            entry.pass = spill.pass;
            return Some(entry.answer);
        }
        spill.get(id, self.spilled?, specs)
    }

    #[inline]
    pub(super) fn put(&mut self, id: ViewId, specs: Specs, answer: Measured, spill: &mut Spill) {
        let [latest, oldest] = self.entries;
        self.entries = [Some(Entry { specs, answer, pass: spill.pass }), latest];
        if let Some(old) = oldest.filter(|old| old.pass == spill.pass && old.specs != specs) {
            let batch = *self.spilled.get_or_insert_with(|| {
                spill.batches = spill.batches.wrapping_add(1);
                spill.batches
            });
            spill.answers.insert((id, batch, old.specs), old.answer);
        }
    }
}
