//! A request to scroll to an item, which waits for the layout that makes its row.

/// A row to bring into sight at the next layout.
#[derive(Clone, Copy, Debug)]
pub(super) struct Jump {
    pub(super) position: usize,
    pub(super) kind: JumpKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum JumpKind {
    /// At the start of the list, or where it snaps to, at once.
    Instant,
    /// The same, after a smooth scroll over the last of the way.
    Smooth,
    /// Wherever takes the least scrolling.
    Nearest,
}
