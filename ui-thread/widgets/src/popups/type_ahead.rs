//! Finds an item by the first letters of its title, as they are typed.

use std::time::Duration;

use viewroot_core::{KeyEvent, Modifiers};
use viewroot_display_list::Timestamp;

/// After so long with no key, the next begins a new word.
const PAUSE: Duration = Duration::from_secs(1);

#[derive(Debug, Default)]
pub(super) struct TypeAhead {
    typed: String,
    last_key: Option<Timestamp>,
}

impl TypeAhead {
    /// Adds what a key types, and returns whether it typed anything. A space cannot begin a word.
    pub(super) fn push(&mut self, event: &KeyEvent, now: Timestamp) -> bool {
        let is_command = event.modifiers.intersects(Modifiers::CONTROL | Modifiers::META)
            && !event.modifiers.contains(Modifiers::ALT);
        let Some(text) = event.text.as_deref().filter(|_| event.down && !is_command) else {
            return false;
        };
        if self.last_key.is_none_or(|last| now - last > PAUSE) {
            self.typed.clear();
        }
        if text.contains(char::is_control) || self.typed.is_empty() && text.trim().is_empty() {
            return false;
        }
        self.typed += &text.to_lowercase();
        self.last_key = Some(now);
        true
    }

    pub(super) fn reset(&mut self) {
        self.last_key = None;
    }

    /// The first of `count` items, from `current` on and round, whose title begins with what has been
    /// typed. One letter, typed once or again and again, steps from each such item to the next.
    pub(super) fn find<'a>(
        &self,
        current: Option<usize>,
        count: usize,
        title_at: impl Fn(usize) -> Option<&'a str>,
    ) -> Option<usize> {
        let first = self.typed.chars().next()?;
        let is_one_letter = self.typed.chars().all(|letter| letter == first);
        let prefix = if is_one_letter { &self.typed[..first.len_utf8()] } else { &self.typed };
        let start = current.map_or(0, |current| current + usize::from(is_one_letter));
        let mut order = (0..count).map(|step| (start + step) % count);
        order.find(|&index| title_at(index).is_some_and(|title| begins_with(title, prefix)))
    }
}

/// Whether `text`, in lower case, begins with `prefix`.
pub(super) fn begins_with(text: &str, prefix: &str) -> bool {
    let mut letters = text.chars().flat_map(char::to_lowercase);
    prefix.chars().all(|wanted| letters.next() == Some(wanted))
}
