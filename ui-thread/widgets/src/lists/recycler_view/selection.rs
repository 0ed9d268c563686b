//! A set of positions that costs as little for all of a list as for one item.

use std::ops::Range;

use super::changes::Changes;

/// How many of a list's items can be selected: Android's `choiceMode`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum SelectionMode {
    /// None.
    #[default]
    None,
    /// At most one. It follows clicks and the arrow keys.
    Single,
    /// Any number, with Ctrl, Shift or a long press.
    Multiple,
}

/// The positions of the selected items of a list. Make one from a position, a range or an iterator.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    /// In order. None is empty, and no two touch.
    ranges: Vec<Range<usize>>,
}

impl Selection {
    /// Whether an item is selected.
    pub fn contains(&self, position: usize) -> bool {
        let index = self.ranges.partition_point(|range| range.end <= position);
        self.ranges.get(index).is_some_and(|range| range.contains(&position))
    }

    /// How many items are selected.
    pub fn len(&self) -> usize {
        self.ranges.iter().map(Range::len).sum()
    }

    /// Whether no item is selected.
    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    /// The lowest position.
    pub fn first(&self) -> Option<usize> {
        self.ranges.first().map(|range| range.start)
    }

    /// The positions, from the lowest.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = usize> + '_ {
        self.ranges.iter().cloned().flatten()
    }

    /// The runs of neighbouring positions, from the lowest.
    pub fn ranges(&self) -> &[Range<usize>] {
        &self.ranges
    }

    pub(super) fn with(&self, more: Range<usize>) -> Self {
        let mut ranges = self.ranges.clone();
        ranges.push(more);
        Self::merged(ranges)
    }

    pub(super) fn without(&self, less: Range<usize>) -> Self {
        let mut ranges = Vec::new();
        for range in &self.ranges {
            ranges.push(range.start..range.end.min(less.start));
            ranges.push(range.start.max(less.end)..range.end);
        }
        Self::merged(ranges)
    }

    pub(super) fn toggled(&self, position: usize) -> Self {
        let one = position..position.saturating_add(1);
        if self.contains(position) { self.without(one) } else { self.with(one) }
    }

    /// The positions that the same items have after `changes`.
    pub(super) fn followed(&self, changes: &Changes) -> Self {
        let mut ranges = Vec::new();
        let mut keep = |old: Range<usize>| {
            if !old.is_empty() {
                let start = changes.place_of(old.start);
                ranges.push(start..start.saturating_add(old.len()));
            }
        };
        for range in &self.ranges {
            let first = changes.hunks.partition_point(|hunk| hunk.old.end <= range.start);
            let mut start = range.start;
            for hunk in changes.hunks[first..].iter().take_while(|it| it.old.start < range.end) {
                keep(start..hunk.old.start);
                start = hunk.old.end;
            }
            keep(start..range.end);
        }
        for (&from, &to) in &changes.moves {
            if self.contains(from) {
                ranges.push(to..to.saturating_add(1));
            }
        }
        Self::merged(ranges)
    }

    fn merged(mut parts: Vec<Range<usize>>) -> Self {
        parts.retain(|part| !part.is_empty());
        parts.sort_by_key(|part| part.start);
        let mut ranges: Vec<Range<usize>> = Vec::new();
        for part in parts {
            match ranges.last_mut() {
                Some(last) if part.start <= last.end => last.end = last.end.max(part.end),
                _ => ranges.push(part),
            }
        }
        Self { ranges }
    }
}

impl From<usize> for Selection {
    fn from(position: usize) -> Self {
        Self::from_iter([position])
    }
}

impl From<Range<usize>> for Selection {
    fn from(positions: Range<usize>) -> Self {
        Self::default().with(positions)
    }
}

impl FromIterator<usize> for Selection {
    fn from_iter<I: IntoIterator<Item = usize>>(positions: I) -> Self {
        Self::merged(positions.into_iter().map(|start| start..start.saturating_add(1)).collect())
    }
}
