//! A picture in memory.

use std::ops::Range;

use viewroot_display_list::{IPoint, IRect, Image, Size};

use super::{
    blend::{Block, ChannelOrder, Cover},
    memory::Memory,
    pixel::Pixel,
    render_target::RenderTarget,
    strided::Strided,
    view::PixelView,
};
use crate::rects::{Offset, RectExt};

/// A picture that can change size without moving its pixels, while it fits its memory.
#[derive(Default)]
pub(crate) struct PixelBuffer {
    data: Memory,
    /// The most that `data` can hold. Its width is the distance between rows.
    capacity: Size,
    size: Size,
}

impl PixelBuffer {
    /// Transparent pixels. The size must have passed `check_pixel_size`.
    pub(crate) fn new(size: Size) -> Self {
        Self { data: Memory::zeroed(size.area() as usize), capacity: size, size }
    }

    pub(crate) fn size(&self) -> Size {
        self.size
    }

    /// Changes the size, and returns whether the pixels that both sizes share were kept.
    pub(crate) fn resize(&mut self, size: Size) -> bool {
        let wasteful = self.capacity.area() / 16 > size.area();
        let kept = self.capacity.contains(size) && !wasteful;
        if !kept {
            // A window that has grown once is being dragged larger, so leave it room.
            let room = if self.data.is_empty() || wasteful { Size::zero() } else { size / 4 };
            *self = Self::new(size + room);
        }
        self.size = size;
        kept
    }

    pub(crate) fn as_render_target(&mut self) -> RenderTarget<'_> {
        RenderTarget::borrowed(
            &mut self.data,
            self.capacity.width as usize,
            IRect::from_size(self.size),
        )
    }

    /// The rows `rows`, as render targets of `height` rows that threads can draw on at once.
    pub(crate) fn bands(
        &mut self,
        rows: Range<i32>,
        height: usize,
    ) -> impl Iterator<Item = RenderTarget<'_>> + Send {
        let stride = self.capacity.width as usize;
        let width = self.size.width;
        let data = &mut self.data[rows.start as usize * stride..rows.end as usize * stride];
        data.chunks_mut(stride * height).zip(rows.step_by(height)).map(move |(data, top)| {
            let size = Size::new(width, (data.len() / stride) as i32);
            let area = IRect::from_origin_and_size(IPoint::new(0, top), size);
            RenderTarget::borrowed(data, stride, area)
        })
    }

    pub(super) fn view(&self) -> PixelView<'_> {
        PixelView { data: &self.data, stride: self.capacity.width as usize, origin: IPoint::zero() }
    }

    pub(crate) fn copy_from(&mut self, other: &Self, rect: IRect) {
        other.copy_into(&mut self.data, self.capacity.width as usize, rect);
    }

    /// Copies `rect` to the same place in rows that are `stride` apart.
    pub(crate) fn copy_into(&self, rows: &mut [Pixel], stride: usize, rect: IRect) {
        let rect = rect.intersect(IRect::from_size(self.size));
        for y in rect.y_range() {
            let row = self.view().run(y, rect.x_range());
            let start = y as usize * stride + rect.min.x as usize;
            rows[start..][..row.len()].copy_from_slice(row);
        }
    }

    /// Moves the pixels within `area` by `by`. What is uncovered keeps its old pixels.
    pub(super) fn shift(&mut self, area: IRect, by: Offset) {
        let target = area.intersect(area.moved(by));
        let index = |x: i32, y: i32| y as usize * self.capacity.width as usize + x as usize;
        // Whole rows lie end to end, and move as one.
        if by.x == 0 && target.width() == self.capacity.width {
            let source = index(0, target.min.y - by.y)..index(0, target.max.y - by.y);
            return self.data.copy_within(source, index(0, target.min.y));
        }
        for row in 0..target.height() {
            let y = if by.y > 0 { target.max.y - 1 - row } else { target.min.y + row };
            let source = index(target.min.x - by.x, y - by.y);
            self.data.copy_within(source..source + target.width() as usize, index(target.min.x, y));
        }
    }

    /// Copies `columns` from one row to another.
    #[inline]
    pub(super) fn copy_run(&mut self, columns: Range<i32>, from: i32, to: i32) {
        let start = |y: i32| y as usize * self.capacity.width as usize + columns.start as usize;
        self.data.copy_within(start(from)..start(from) + columns.len(), start(to));
    }

    pub(crate) fn to_image(&self) -> Image {
        self.view().to_image(self.size)
    }
}

impl From<&Image> for PixelBuffer {
    fn from(image: &Image) -> Self {
        let mut pixels = Self::new(image.size());
        let area = IRect::from_size(image.size());
        if !area.is_empty() {
            let rows = Strided {
                data: image.premultiplied().as_chunks().0,
                stride: area.width() as usize,
            };
            Block::of(&mut pixels.as_render_target(), area).blend_pixels(
                rows,
                ChannelOrder::Rgba,
                Cover::FULL,
            );
        }
        pixels
    }
}
