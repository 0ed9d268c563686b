//! A list of children that can be walked while the tree changes.

use std::{ops::Deref, ops::Range, rc::Rc};

use crate::protocol::ViewId;

/// A view's children, in order, as they were when the list was asked for.
///
/// It borrows nothing and costs no copy, so a container can loop over it while it measures them.
#[derive(Clone, Debug, Default)]
pub struct ChildList(Option<Rc<Vec<ViewId>>>);

impl ChildList {
    pub(crate) fn edit(&mut self) -> &mut Vec<ViewId> {
        Rc::make_mut(self.0.get_or_insert_default())
    }
}

impl Deref for ChildList {
    type Target = [ViewId];

    #[inline]
    fn deref(&self) -> &[ViewId] {
        self.0.as_ref().map_or(&[], |children| children)
    }
}

impl IntoIterator for ChildList {
    type Item = ViewId;
    type IntoIter = ChildIter;

    #[inline]
    fn into_iter(self) -> ChildIter {
        ChildIter { remaining: 0..self.len(), list: self }
    }
}

/// Walks a [`ChildList`].
#[derive(Clone, Debug)]
pub struct ChildIter {
    list: ChildList,
    remaining: Range<usize>,
}

impl Iterator for ChildIter {
    type Item = ViewId;

    #[inline]
    fn next(&mut self) -> Option<ViewId> {
        self.remaining.next().map(|index| self.list[index])
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.remaining.size_hint()
    }
}

impl DoubleEndedIterator for ChildIter {
    #[inline]
    fn next_back(&mut self) -> Option<ViewId> {
        self.remaining.next_back().map(|index| self.list[index])
    }
}

impl ExactSizeIterator for ChildIter {}
