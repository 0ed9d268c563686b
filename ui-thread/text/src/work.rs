//! Counts the text that this thread goes through, so that tests can bound the cost of an edit.

use std::cell::Cell;

thread_local! {
    static BYTES: Cell<usize> = const { Cell::new(0) };
}

#[inline]
pub(super) fn count(bytes: usize) {
    BYTES.set(BYTES.get().wrapping_add(bytes));
}

/// How many bytes of text this thread has copied, compared, shaped or broken into lines.
#[doc(hidden)]
pub fn bytes_processed() -> usize {
    BYTES.get()
}
