//! How much of each pixel something covers.

use skia_safe as sk;
use viewroot_display_list::{IRect, Size, irect};

use super::convert::{image_info, surface_props};

/// Rows are padded with zeros to a multiple of this, so that they can be blended a vector at a time.
pub(super) const LANES: usize = 8;

/// A byte of coverage for each pixel.
pub(crate) struct Mask {
    size: Size,
    stride: usize,
    bytes: Vec<u8>,
}

impl Mask {
    /// A mask that covers nothing.
    pub(super) fn new(size: Size) -> Self {
        let stride = (size.width as usize).next_multiple_of(LANES);
        Self { size, stride, bytes: vec![0; stride * size.height as usize] }
    }

    /// The coverage of whatever `draw` has Skia draw.
    pub(super) fn draw(size: Size, draw: impl FnOnce(&sk::Canvas)) -> Self {
        let mut mask = Self::new(size);
        let (info, props) = (image_info(size, sk::ColorType::Alpha8), surface_props());
        if let Some(canvas) =
            sk::Canvas::from_raster_direct(&info, &mut mask.bytes, mask.stride, Some(&props))
        {
            draw(&canvas);
        }
        mask
    }

    #[inline]
    pub(super) fn size(&self) -> Size {
        self.size
    }

    #[inline]
    pub(super) fn stride(&self) -> usize {
        self.stride
    }

    /// Every row, padding included.
    #[inline]
    pub(super) fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    #[inline]
    pub(super) fn row(&self, y: i32) -> &[u8] {
        &self.bytes[y as usize * self.stride..][..self.size.width as usize]
    }

    pub(super) fn row_mut(&mut self, y: i32) -> &mut [u8] {
        &mut self.bytes[y as usize * self.stride..][..self.size.width as usize]
    }

    /// The smallest rectangle outside which nothing is covered.
    pub(super) fn ink(&self) -> IRect {
        let of_row = |y: i32| {
            let first = self.row(y).iter().position(|&cover| cover > 0)?;
            let last = self.row(y).iter().rposition(|&cover| cover > 0)?;
            Some(irect(first as i32, y, last as i32 + 1, y + 1))
        };
        (0..self.size.height).filter_map(of_row).fold(IRect::zero(), |all, row| all.union(&row))
    }

    pub(super) fn cropped(&self, part: IRect) -> Self {
        let mut cropped = Self::new(part.size());
        for y in part.y_range() {
            let row = &self.row(y)[part.min.x as usize..part.max.x as usize];
            cropped.row_mut(y - part.min.y).copy_from_slice(row);
        }
        cropped
    }

    /// Whether every pixel is covered alike.
    pub(super) fn is_even(&self) -> bool {
        let first = self.row(0);
        first.iter().all(|&cover| cover == first[0])
            && (1..self.size.height).all(|y| self.row(y) == first)
    }

    /// Roughly what it costs to keep, with its place in a cache.
    pub(super) fn cost(&self) -> usize {
        self.bytes.len() + 96
    }
}

/// The coverage of a run of pixels in a row.
#[derive(Clone, Copy)]
pub(super) enum Cover<'a> {
    /// The same for all.
    Even(u8),
    /// A byte for each.
    Each(&'a [u8]),
}
