//! Keeps decoded images within a budget of bytes, dropping those that were drawn longest ago.

use std::{path::Path, rc::Rc};

use rustc_hash::FxHashMap;
use viewroot_display_list::Image;

/// Room for four windows of 4K.
const BUDGET: usize = 128 << 20;

/// A file, and what its width and height were divided by.
pub(super) type Key = (Rc<Path>, u32);

#[derive(Default)]
pub(super) struct ImageCache {
    entries: FxHashMap<Key, Entry>,
    bytes: usize,
    /// Counts uses.
    clock: u64,
}

struct Entry {
    image: Image,
    last_used: u64,
}

impl ImageCache {
    pub(super) fn get(&mut self, key: &Key) -> Option<Image> {
        let entry = self.entries.get_mut(key)?;
        self.clock += 1;
        entry.last_used = self.clock;
        Some(entry.image.clone())
    }

    /// An image that is larger than the whole budget is kept until the next one comes.
    pub(super) fn insert(&mut self, key: Key, image: Image) {
        self.remove(&key);
        self.bytes += image.premultiplied().len();
        while self.bytes > BUDGET
            && let Some(oldest) = self.least_recently_used()
        {
            self.remove(&oldest);
        }
        self.clock += 1;
        self.entries.insert(key, Entry { image, last_used: self.clock });
    }

    fn least_recently_used(&self) -> Option<Key> {
        let (key, _) = self.entries.iter().min_by_key(|(_, entry)| entry.last_used)?;
        Some(key.clone())
    }

    fn remove(&mut self, key: &Key) {
        if let Some(entry) = self.entries.remove(key) {
            self.bytes -= entry.image.premultiplied().len();
        }
    }
}
