//! Coverage, as rectangles that are solid or have a byte for each pixel.

use std::sync::Arc;

use viewroot_display_list::{IRect, Size};

use super::mask::Mask;
use crate::{
    rects::{Offset, RectExt},
    software::{blend::Cover, strided::Strided},
};

/// A rectangle of device pixels, and how much of each is covered.
#[derive(Clone, Copy)]
pub(in crate::software) struct CoverRect<'a> {
    pub(in crate::software) area: IRect,
    pub(in crate::software) cover: Cover<'a>,
}

impl CoverRect<'_> {
    pub(in crate::software) fn solid(area: IRect) -> Self {
        Self { area, cover: Cover::FULL }
    }

    /// The part of it that is in `clip`, if any is.
    #[inline]
    pub(in crate::software) fn within(self, clip: IRect) -> Option<Self> {
        let area = self.area.intersection(&clip)?;
        let skipped = (area.min - self.area.min).to_usize();
        let cover = match self.cover {
            Cover::PerPixel(covers) => Cover::PerPixel(covers.skip(skipped.x, skipped.y)),
            uniform => uniform,
        };
        Some(Self { area, cover })
    }
}

struct Span {
    area: IRect,
    /// Where its rows start among the coverage's bytes; `None` if it is solid.
    start: Option<u32>,
}

/// The pixels that a shape covers.
#[derive(Default)]
pub(in crate::software) struct Coverage {
    /// From the top down. They do not overlap, and those that share a row share all their rows.
    spans: Vec<Span>,
    bytes: Vec<u8>,
}

impl Coverage {
    pub(super) fn with_capacity(spans: usize, bytes: usize) -> Self {
        Self { spans: Vec::with_capacity(spans), bytes: Vec::with_capacity(bytes) }
    }

    #[inline]
    pub(super) fn push_solid(&mut self, area: IRect) {
        self.spans.push(Span { area, start: None });
    }

    /// Adds a span, and returns its rows of bytes to be filled in.
    #[inline]
    pub(super) fn push_mask(&mut self, area: IRect) -> &mut [u8] {
        let start = self.bytes.len();
        self.spans.push(Span { area, start: Some(start as u32) });
        self.bytes.resize(start + area.area() as usize, 0);
        &mut self.bytes[start..]
    }

    /// The parts that are in `clip`, once they are moved by `offset`.
    #[inline]
    pub(in crate::software) fn rects(
        &self,
        offset: Offset,
        clip: IRect,
    ) -> impl Iterator<Item = CoverRect<'_>> {
        let clip = clip.moved_back(offset);
        let first = self.spans.partition_point(|span| span.area.max.y <= clip.min.y);
        let beside =
            self.spans[first..].iter().take_while(move |span| span.area.min.y < clip.max.y);
        beside.filter_map(move |&Span { area, start }| {
            let cover = match start {
                None => Cover::FULL,
                Some(start) => {
                    let data = &self.bytes[start as usize..];
                    Cover::PerPixel(Strided { data, stride: area.width() as usize })
                }
            };
            let covered = CoverRect { area, cover }.within(clip)?;
            Some(CoverRect { area: covered.area.translate(offset), ..covered })
        })
    }

    /// A byte for every pixel from the origin to `size`.
    pub(in crate::software) fn to_mask(&self, size: Size) -> Mask {
        let mut mask = Mask::new(size);
        for CoverRect { area, cover } in self.rects(Offset::zero(), IRect::from_size(size)) {
            for (index, y) in area.y_range().enumerate() {
                let row = &mut mask.row_mut(y)[area.to_usize().x_range()];
                match cover {
                    Cover::Uniform(cover) => row.fill(cover),
                    Cover::PerPixel(covers) => row.copy_from_slice(covers.line(index, row.len())),
                }
            }
        }
        mask
    }

    /// Roughly what it costs to keep, with its place in a cache.
    pub(in crate::software) fn cost(&self) -> usize {
        self.spans.capacity() * size_of::<Span>() + self.bytes.capacity() + 96
    }
}

impl From<&Mask> for Coverage {
    fn from(mask: &Mask) -> Self {
        let mut coverage = Self::default();
        let ink = mask.ink();
        if !ink.is_empty() {
            let rows = coverage.push_mask(ink).chunks_exact_mut(ink.width() as usize);
            for (row, y) in rows.zip(ink.y_range()) {
                row.copy_from_slice(&mask.row(y)[ink.to_usize().x_range()]);
            }
        }
        coverage
    }
}

/// Coverage laid over the device's pixels.
#[derive(Clone)]
pub(in crate::software) struct PlacedCoverage {
    pub(super) coverage: Arc<Coverage>,
    /// The pixels that it can reach.
    pub(in crate::software) area: IRect,
    pub(super) origin: Offset,
}

impl PlacedCoverage {
    #[inline]
    pub(in crate::software) fn rects(&self, clip: IRect) -> impl Iterator<Item = CoverRect<'_>> {
        self.coverage.rects(self.origin, clip.intersect(self.area))
    }
}
