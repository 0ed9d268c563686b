//! A rectangle of values in memory.

/// Rows that start `stride` apart. With a stride of zero, every row is the first.
#[derive(Clone, Copy)]
pub(super) struct Strided<'a, T> {
    pub(super) data: &'a [T],
    pub(super) stride: usize,
}

impl<'a, T> Strided<'a, T> {
    #[inline(always)]
    pub(super) fn line(self, y: usize, width: usize) -> &'a [T] {
        &self.data[y * self.stride..][..width]
    }

    /// What is left without the first `x` columns and `y` rows.
    #[inline(always)]
    pub(super) fn skip(self, x: usize, y: usize) -> Self {
        Self { data: &self.data[y * self.stride + x..], stride: self.stride }
    }
}
