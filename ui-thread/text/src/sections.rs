//! A block's text, as a rope of sections.
//!
//! # Invariant
//! An edit works on the sections that it touches and on no other, and where the text is cut never
//! shows in its lines. `tests/ui/long_text.rs` checks both.

use std::{cell::OnceCell, ops::Range};

use smallvec::{SmallVec, smallvec};

use super::{
    Text,
    lines::Ends,
    section::Section,
    totals::{Totals, TotalsTree},
    work,
};

/// A section ends at the first line feed after this many bytes, and is cut again at twice as many.
const SECTION_BYTES: usize = 2048;

#[derive(Clone, Debug)]
pub(super) struct Sections {
    /// Never empty.
    list: SmallVec<[Section; 1]>,
    /// `None` while there is one section.
    index: Option<Box<Index>>,
}

#[derive(Clone, Debug)]
struct Index {
    tree: TotalsTree,
    /// All the text in one piece, if that has been asked for since the last edit.
    joined: OnceCell<Text>,
}

impl Default for Sections {
    fn default() -> Self {
        Self::whole(Text::default())
    }
}

impl Sections {
    /// One section, however long the text.
    pub(super) fn whole(text: Text) -> Self {
        Self { list: smallvec![Section::new(text)], index: None }
    }

    /// As many sections as suit the text's length.
    pub(super) fn divided(text: Text) -> Self {
        let list = divide(text).into_iter().map(Section::new).collect();
        let mut sections = Self { list, index: None };
        sections.rebuild_index();
        sections
    }

    #[inline]
    pub(super) fn as_slice(&self) -> &[Section] {
        &self.list
    }

    #[inline]
    pub(super) fn totals(&self) -> Totals {
        match &self.index {
            Some(index) => index.tree.all(),
            None => self.list[0].totals(),
        }
    }

    /// The first section at whose end `is_enough` holds, or else the last; and all before it.
    #[inline]
    pub(super) fn find(&self, is_enough: impl Fn(&Totals) -> bool) -> (usize, Totals) {
        match &self.index {
            Some(index) => index.tree.find(is_enough),
            None => (0, Totals::default()),
        }
    }

    /// The section that holds the byte at `offset`, and all before it.
    #[inline]
    pub(super) fn at_byte(&self, offset: usize) -> (usize, Totals) {
        self.find(|totals| totals.bytes > offset)
    }

    #[inline]
    pub(super) fn text(&self) -> &Text {
        let Some(index) = &self.index else { return &self.list[0].text };
        index.joined.get_or_init(|| {
            let mut joined = Text::default();
            for section in &self.list {
                joined.push_part(&section.text, 0..section.text.as_str().len());
            }
            joined
        })
    }

    /// Calls `change` on each section in `range`.
    #[inline]
    pub(super) fn update(
        &mut self,
        range: Range<usize>,
        mut change: impl FnMut(&mut Section, Ends),
    ) {
        let count = self.list.len();
        for at in range.start..range.end.min(count) {
            let section = &mut self.list[at];
            change(section, Ends { is_first: at == 0, is_last: at + 1 == count });
            if let Some(index) = &mut self.index {
                index.tree.set(at, section.totals());
            }
        }
    }

    /// Puts `with` in place of `bytes`, which are whole characters. Returns the sections that are
    /// new, and how many they stand in for.
    pub(super) fn replace(
        &mut self,
        bytes: Range<usize>,
        with: &Text,
        may_divide: bool,
    ) -> (Range<usize>, usize) {
        let (first, before_first) = self.at_byte(bytes.start);
        let (last, before_last) = self.at_byte(bytes.end);
        let tail = &self.list[last].text;
        let mut text = Text::default();
        text.push_part(&self.list[first].text, 0..bytes.start - before_first.bytes);
        text.push_part(with, 0..with.as_str().len());
        text.push_part(tail, bytes.end - before_last.bytes..tail.as_str().len());

        let parts = if may_divide { divide(text) } else { vec![text] };
        let new = first..first + parts.len();
        let old_count = last + 1 - first;
        if new.len() < old_count {
            self.list.drain(new.end..=last);
        } else if new.len() > old_count {
            let blanks = (old_count..new.len()).map(|_| Section::new(Text::default()));
            self.list.insert_many(last + 1, blanks);
        }
        for (section, part) in self.list[new.clone()].iter_mut().zip(parts) {
            section.set_text(part);
        }

        if new.len() == old_count {
            self.update(new.clone(), |_, _| {});
        } else {
            self.rebuild_index();
        }
        if let Some(index) = &mut self.index {
            index.joined.take();
        }
        (new, old_count)
    }

    /// Has [`text`](Self::text) give this, which must be what the sections hold. A span that
    /// crosses sections then comes back as one.
    pub(super) fn keep_joined(&mut self, text: Text) {
        if let Some(index) = &mut self.index {
            index.joined = text.into();
        }
    }

    fn rebuild_index(&mut self) {
        self.index = None;
        if self.list.len() > 1 {
            let tree = TotalsTree::new(self.list.iter().map(Section::totals));
            self.index = Some(Box::new(Index { tree, joined: OnceCell::new() }));
        }
    }
}

/// Cuts text after line feeds. No part is empty, unless the text is.
fn divide(text: Text) -> Vec<Text> {
    let string = text.as_str();
    if string.len() <= 2 * SECTION_BYTES {
        return vec![text];
    }
    work::count(string.len());
    let mut parts = Vec::new();
    let mut start = 0;
    while start < string.len() {
        let mut end = string.len();
        if end - start > 2 * SECTION_BYTES {
            let least = string.ceil_char_boundary(start + SECTION_BYTES);
            if let Some(found) = string[least..].find('\n') {
                end = least + found + 1;
            }
        }
        let mut part = Text::default();
        part.push_part(&text, start..end);
        parts.push(part);
        start = end;
    }
    parts
}
