//! Memory for pixels.
//!
//! A window spans a thousand ordinary pages. Faulting them in is a fifth of the time to a first
//! frame, and every later frame misses the TLB on them. So large pictures ask for huge pages.

use std::ops::{Deref, DerefMut};

use memmap2::MmapMut;

use super::pixel::Pixel;

const HUGE_PAGE: usize = 2 << 20;

pub(super) enum Memory {
    Heap(Vec<Pixel>),
    Mapped(MmapMut),
}

impl Memory {
    /// At least `count` transparent pixels.
    pub(super) fn zeroed(count: usize) -> Self {
        let bytes = count * size_of::<Pixel>();
        if bytes >= HUGE_PAGE
            && let Some(pages) = huge_pages(bytes)
        {
            return Self::Mapped(pages);
        }
        Self::Heap(vec![[0; 4]; count])
    }
}

/// Linux aligns a mapping to huge pages only if it is a whole number of them.
#[cfg(target_os = "linux")]
fn huge_pages(bytes: usize) -> Option<MmapMut> {
    let pages = MmapMut::map_anon(bytes.next_multiple_of(HUGE_PAGE)).ok()?;
    // A last one that would be mostly unused stays as ordinary pages.
    let worthwhile = (bytes + HUGE_PAGE / 2) / HUGE_PAGE * HUGE_PAGE;
    pages.advise_range(memmap2::Advice::HugePage, 0, worthwhile).ok()?;
    Some(pages)
}

#[cfg(not(target_os = "linux"))]
fn huge_pages(_: usize) -> Option<MmapMut> {
    None
}

impl Default for Memory {
    fn default() -> Self {
        Self::Heap(Vec::new())
    }
}

impl Deref for Memory {
    type Target = [Pixel];

    #[inline]
    fn deref(&self) -> &[Pixel] {
        match self {
            Self::Heap(pixels) => pixels,
            Self::Mapped(bytes) => bytes.as_chunks().0,
        }
    }
}

impl DerefMut for Memory {
    #[inline]
    fn deref_mut(&mut self) -> &mut [Pixel] {
        match self {
            Self::Heap(pixels) => pixels,
            Self::Mapped(bytes) => bytes.as_chunks_mut().0,
        }
    }
}
