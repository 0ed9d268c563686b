//! Pixels in memory: premultiplied blue, green, red and alpha, which is what windows take.

use std::ops::Range;

use skia_safe as sk;
use viewroot_display_list::{Color, IPoint, IRect, Image, Size};

use super::{
    blend::{Block, Cover, Grid, Order},
    memory::Memory,
};
use crate::{
    rects::{Offset, RectExt},
    skia::{image_info, rgba_info},
};

pub(super) type Pixel = [u8; 4];

/// Multiplies two fractions of 255, rounding to the nearest.
#[inline]
pub(super) fn multiply(a: u8, b: u8) -> u8 {
    (((u32::from(a) * u32::from(b) + 128) * 257) >> 16) as u8
}

#[inline]
pub(super) fn premultiply(color: Color) -> Pixel {
    let [r, g, b, a] = color.to_rgba();
    [multiply(b, a), multiply(g, a), multiply(r, a), a]
}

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

    pub(crate) fn sheet(&mut self) -> Sheet<'_> {
        let (stride, area) = (self.capacity.width as usize, IRect::from_size(self.size));
        Sheet { data: Storage::Borrowed(&mut self.data), stride, area }
    }

    /// The rows `rows`, as sheets of `height` rows that threads can draw on at once.
    pub(crate) fn bands(
        &mut self,
        rows: Range<i32>,
        height: usize,
    ) -> impl Iterator<Item = Sheet<'_>> + Send {
        let (stride, width) = (self.capacity.width as usize, self.size.width);
        let data = &mut self.data[rows.start as usize * stride..rows.end as usize * stride];
        data.chunks_mut(stride * height).zip(rows.step_by(height)).map(move |(data, top)| {
            let size = Size::new(width, (data.len() / stride) as i32);
            let area = IRect::from_origin_and_size(IPoint::new(0, top), size);
            Sheet { data: Storage::Borrowed(data), stride, area }
        })
    }

    pub(super) fn rows(&self) -> Rows<'_> {
        Rows { data: &self.data, stride: self.capacity.width as usize, origin: IPoint::zero() }
    }

    pub(crate) fn copy_from(&mut self, other: &Self, rect: IRect) {
        other.copy_into(&mut self.data, self.capacity.width as usize, rect);
    }

    /// Copies `rect` to the same place in rows that are `stride` apart.
    pub(crate) fn copy_into(&self, rows: &mut [Pixel], stride: usize, rect: IRect) {
        let rect = rect.intersect(IRect::from_size(self.size));
        for y in rect.y_range() {
            let row = self.rows().run(y, rect.x_range());
            rows[y as usize * stride + rect.min.x as usize..][..row.len()].copy_from_slice(row);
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
        self.rows().to_image(self.size)
    }
}

impl From<&Image> for PixelBuffer {
    fn from(image: &Image) -> Self {
        let (mut pixels, area) = (Self::new(image.size()), IRect::from_size(image.size()));
        if !area.is_empty() {
            let rows =
                Grid { data: image.premultiplied().as_chunks().0, stride: area.width() as usize };
            Block::of(&mut pixels.sheet(), area).blend_pixels(rows, Order::Rgba, Cover::FULL);
        }
        pixels
    }
}

/// Pixels to read, with the device position of the first.
#[derive(Clone, Copy)]
pub(super) struct Rows<'a> {
    pub(super) data: &'a [Pixel],
    pub(super) stride: usize,
    pub(super) origin: IPoint,
}

impl<'a> Rows<'a> {
    #[inline]
    pub(super) fn starting_at(&self, at: IPoint) -> &'a [Pixel] {
        &self.data
            [(at.y - self.origin.y) as usize * self.stride + (at.x - self.origin.x) as usize..]
    }

    #[inline]
    pub(super) fn run(&self, y: i32, columns: Range<i32>) -> &'a [Pixel] {
        &self.starting_at(IPoint::new(columns.start, y))[..columns.len()]
    }

    /// The rows from `at` on.
    #[inline]
    pub(super) fn grid_at(&self, at: IPoint) -> Grid<'a, Pixel> {
        Grid { data: self.starting_at(at), stride: self.stride }
    }

    /// Wraps the first `size` of the pixels, without copying them.
    ///
    /// # Safety
    /// The result, and everything that Skia makes from it, must go before the pixels' borrow ends.
    pub(super) unsafe fn borrow_image(self, size: Size) -> Option<sk::Image> {
        // SAFETY: the caller keeps the pixels alive and unchanged.
        let data = unsafe { sk::Data::new_bytes(self.data.as_flattened()) };
        let info = image_info(size, sk::ColorType::BGRA8888);
        sk::images::raster_from_data(&info, data, self.stride * 4)
    }

    pub(super) fn to_image(self, size: Size) -> Image {
        let mut bytes = vec![0; size.area() as usize * 4];
        // SAFETY: the image is only read from, and is dropped before this function returns.
        if let Some(image) = unsafe { self.borrow_image(size) } {
            let (row_bytes, hint) = (size.width as usize * 4, sk::image::CachingHint::Disallow);
            image.read_pixels(&rgba_info(size), &mut bytes, row_bytes, (0, 0), hint);
        }
        Image::from_premultiplied(size, bytes).expect("the size was checked with the pixels'")
    }
}

enum Storage<'a> {
    Borrowed(&'a mut [Pixel]),
    Owned(Vec<Pixel>),
}

/// Pixels to draw on, which stand for an area of the device.
pub(crate) struct Sheet<'a> {
    data: Storage<'a>,
    stride: usize,
    area: IRect,
}

impl Sheet<'_> {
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

    pub(super) fn rows(&self) -> Rows<'_> {
        let data: &[Pixel] = match &self.data {
            Storage::Borrowed(data) => data,
            Storage::Owned(data) => data,
        };
        Rows { data, stride: self.stride, origin: self.area.min }
    }

    /// The pixels from `at` to the end of the sheet.
    #[inline]
    pub(super) fn starting_at(&mut self, at: IPoint) -> &mut [Pixel] {
        let start =
            (at.y - self.area.min.y) as usize * self.stride + (at.x - self.area.min.x) as usize;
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
