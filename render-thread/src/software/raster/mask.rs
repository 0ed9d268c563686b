//! Coverage with a byte for every pixel, for glyphs and blurs.

use skia_safe as sk;
use viewroot_display_list::{IRect, Size, irect};

use crate::{
    skia::{image_info, surface_props},
    software::strided::Strided,
};

/// Rows are padded with zeros to a multiple of this, so that they can be blended a vector at a time.
const LANES: usize = 8;

/// A byte of coverage for each pixel.
pub(in crate::software) struct Mask {
    size: Size,
    stride: usize,
    bytes: Vec<u8>,
}

impl Mask {
    /// A mask that covers nothing.
    pub(in crate::software) fn new(size: Size) -> Self {
        let stride = (size.width as usize).next_multiple_of(LANES);
        Self { size, stride, bytes: vec![0; stride * size.height as usize] }
    }

    /// The coverage of whatever `draw` has Skia draw.
    pub(in crate::software) fn draw(size: Size, draw: impl FnOnce(&sk::Canvas)) -> Self {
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
    pub(in crate::software) fn size(&self) -> Size {
        self.size
    }

    #[inline]
    pub(in crate::software) fn stride(&self) -> usize {
        self.stride
    }

    /// Every row, padding included.
    #[inline]
    pub(in crate::software) fn rows(&self) -> Strided<'_, u8> {
        Strided { data: &self.bytes, stride: self.stride }
    }

    #[inline]
    pub(in crate::software) fn row(&self, y: i32) -> &[u8] {
        &self.bytes[y as usize * self.stride..][..self.size.width as usize]
    }

    pub(in crate::software) fn row_mut(&mut self, y: i32) -> &mut [u8] {
        &mut self.bytes[y as usize * self.stride..][..self.size.width as usize]
    }

    /// The smallest rectangle outside which nothing is covered.
    pub(in crate::software) fn ink(&self) -> IRect {
        let mut ink = IRect::zero();
        for y in 0..self.size.height {
            let row = self.row(y);
            if let Some(first) = row.iter().position(|&cover| cover > 0)
                && let Some(last) = row.iter().rposition(|&cover| cover > 0)
            {
                ink = ink.union(&irect(first as i32, y, last as i32 + 1, y + 1));
            }
        }
        ink
    }

    pub(in crate::software) fn cropped(&self, part: IRect) -> Self {
        let mut cropped = Self::new(part.size());
        for y in part.y_range() {
            let row = &self.row(y)[part.min.x as usize..part.max.x as usize];
            cropped.row_mut(y - part.min.y).copy_from_slice(row);
        }
        cropped
    }

    /// Roughly what it costs to keep, with its place in a cache.
    pub(in crate::software) fn cost(&self) -> usize {
        self.bytes.len() + 96
    }
}
