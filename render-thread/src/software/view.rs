//! Pixels to read.

use std::ops::Range;

use skia_safe as sk;
use viewroot_display_list::{IPoint, Image, Size};

use super::{pixel::Pixel, strided::Strided};
use crate::skia::{image_info, rgba_info};

/// Pixels to read, with the device position of the first.
#[derive(Clone, Copy)]
pub(super) struct PixelView<'a> {
    pub(super) data: &'a [Pixel],
    pub(super) stride: usize,
    pub(super) origin: IPoint,
}

impl<'a> PixelView<'a> {
    #[inline]
    pub(super) fn starting_at(&self, at: IPoint) -> &'a [Pixel] {
        let row = (at.y - self.origin.y) as usize;
        let column = (at.x - self.origin.x) as usize;
        &self.data[row * self.stride + column..]
    }

    #[inline]
    pub(super) fn run(&self, y: i32, columns: Range<i32>) -> &'a [Pixel] {
        &self.starting_at(IPoint::new(columns.start, y))[..columns.len()]
    }

    /// The rows from `at` on.
    #[inline]
    pub(super) fn strided_at(&self, at: IPoint) -> Strided<'a, Pixel> {
        Strided { data: self.starting_at(at), stride: self.stride }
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
            let row_bytes = size.width as usize * 4;
            let hint = sk::image::CachingHint::Disallow;
            image.read_pixels(&rgba_info(size), &mut bytes, row_bytes, (0, 0), hint);
        }
        Image::from_premultiplied(size, bytes).expect("the size was checked with the pixels'")
    }
}
