//! Pixels to draw on.

use std::ops::Range;

use viewroot_display_list::{IPoint, IRect};

use super::{pixel::Pixel, view::PixelView};
use crate::rects::RectExt;

enum Storage<'a> {
    Borrowed(&'a mut [Pixel]),
    Owned(Vec<Pixel>),
}

/// Pixels to draw on, which stand for an area of the device.
pub(crate) struct RenderTarget<'a> {
    data: Storage<'a>,
    stride: usize,
    area: IRect,
}

impl<'a> RenderTarget<'a> {
    /// `data` begins with the first pixel of `area`, and its rows are `stride` apart.
    pub(super) fn borrowed(data: &'a mut [Pixel], stride: usize, area: IRect) -> Self {
        Self { data: Storage::Borrowed(data), stride, area }
    }

    /// A target with its own pixels.
    pub(crate) fn transparent(area: IRect) -> Self {
        let data = Storage::Owned(vec![[0; 4]; area.pixel_count() as usize]);
        Self { data, stride: area.width() as usize, area }
    }

    #[inline]
    pub(crate) fn area(&self) -> IRect {
        self.area
    }

    #[inline]
    pub(super) fn stride(&self) -> usize {
        self.stride
    }

    pub(super) fn view(&self) -> PixelView<'_> {
        let data: &[Pixel] = match &self.data {
            Storage::Borrowed(data) => data,
            Storage::Owned(data) => data,
        };
        PixelView { data, stride: self.stride, origin: self.area.min }
    }

    /// The pixels from `at` to the end of the render target.
    #[inline]
    pub(super) fn starting_at(&mut self, at: IPoint) -> &mut [Pixel] {
        let row = (at.y - self.area.min.y) as usize;
        let column = (at.x - self.area.min.x) as usize;
        let start = row * self.stride + column;
        match &mut self.data {
            Storage::Borrowed(data) => &mut data[start..],
            Storage::Owned(data) => &mut data[start..],
        }
    }

    #[inline]
    pub(super) fn run(&mut self, y: i32, columns: Range<i32>) -> &mut [Pixel] {
        &mut self.starting_at(IPoint::new(columns.start, y))[..columns.len()]
    }
}
