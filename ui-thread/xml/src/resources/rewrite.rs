//! A text that is made out of another, piece by piece, so that the other's spans can follow.

use std::ops::Range;

#[derive(Default)]
pub(crate) struct Rewrite {
    pub text: String,
    /// For each byte of the original that has been replaced, the bytes that its piece became.
    pieces: Vec<Range<usize>>,
}

impl Rewrite {
    /// Takes the original's next piece, `old`, and writes `new` for it.
    pub(crate) fn replace(&mut self, old: &str, new: &str) {
        let start = self.text.len();
        self.text.push_str(new);
        self.pieces.resize(self.pieces.len() + old.len(), start..self.text.len());
    }

    /// How many bytes of the original have been replaced.
    pub(crate) fn position(&self) -> usize {
        self.pieces.len()
    }

    /// What a range of the original's bytes became.
    pub(crate) fn moved(&self, bytes: &Range<usize>) -> Range<usize> {
        match self.pieces.get(bytes.clone()) {
            Some([first, .., last]) => first.start..last.end,
            Some([only]) => only.clone(),
            _ => 0..0,
        }
    }
}
