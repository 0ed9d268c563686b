//! Fetches what a frame's changes refer to, before they are applied one by one.
//!
//! A small frame is much waiting for memory: its lists are in the cache of the core that recorded them,
//! and its nodes were last touched many frames ago. Asked for together, they arrive together.

use smallvec::SmallVec;
use viewroot_display_list::{DisplayList, NodeChange, NodeId, Op, Section};

use super::tree::Tree;

/// What more changes than this refer to would push the first of it out of the nearest cache again.
const MAX_CHANGES: usize = 32;
/// How many ops of a list are looked into.
const MAX_OPS: usize = 4;

/// Each loop follows one more pointer, so it waits once for all that the loop before it asked for.
pub(super) fn read_ahead(tree: &Tree, changes: &[(NodeId, NodeChange)]) {
    let changes = &changes[..changes.len().min(MAX_CHANGES)];
    for (id, change) in changes {
        prefetch(&tree[*id]);
        if let NodeChange::DisplayList(new) = change {
            prefetch(&**new);
        }
    }
    // A new list is compared with the old one, so both are read.
    let mut lists = SmallVec::<[&DisplayList; 2 * MAX_CHANGES]>::new();
    for (id, change) in changes {
        if let NodeChange::DisplayList(new) = change {
            lists.push(new);
            lists.extend(tree[*id].list().inspect(|&old| prefetch(old)));
        }
    }
    for list in &lists {
        prefetch(list.ops(Section::Background));
        prefetch(list.ops(Section::Content));
    }
    for list in &lists {
        for recorded in list.ops(Section::Content).iter().take(MAX_OPS) {
            if let Op::Glyphs(run, ..) = &recorded.op {
                prefetch(run.glyphs());
            }
        }
    }
}

/// Starts to bring the first few hundred bytes of `value` into the cache, and does not wait for them.
#[cfg(target_arch = "x86_64")]
#[inline]
fn prefetch<T: ?Sized>(value: &T) {
    use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
    const CACHE_LINE: usize = 64;
    /// The processor follows a longer run of reads by itself.
    const MAX_BYTES: usize = 8 * CACHE_LINE;

    let start = std::ptr::from_ref(value).cast::<i8>();
    let end = start.wrapping_add(size_of_val(value).min(MAX_BYTES));
    let mut line = start.wrapping_sub(start.addr() % CACHE_LINE);
    while line < end {
        // SAFETY: every x86-64 processor has SSE. A prefetch is only a hint: it gives the program no
        // data and cannot fault, whatever the address.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(line) };
        line = line.wrapping_add(CACHE_LINE);
    }
}

#[cfg(not(target_arch = "x86_64"))]
fn prefetch<T: ?Sized>(_: &T) {}
