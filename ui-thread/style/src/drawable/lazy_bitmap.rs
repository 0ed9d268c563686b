//! A bitmap that is decoded when it is drawn, and no larger than it is shown.

use std::fmt::Debug;

use viewroot_display_list::{Canvas, Image, Outline, Size};

use super::{Draw, DrawableCx, bitmap::BitmapStyle};

/// An image of up to this many pixels is always decoded whole: that costs a megabyte at most.
const SMALL_AREA: i32 = 512 * 512;

/// An image that has yet to be decoded.
pub trait ImageSource: Debug {
    /// The image's full size, which is never empty.
    fn size(&self) -> Size;

    /// Whether the image has no transparent pixel.
    fn is_opaque(&self) -> bool;

    /// The image, with its width and height divided by `divisor` and rounded up.
    fn image(&self, divisor: u32) -> Image;
}

/// Draws an [`ImageSource`].
#[derive(Debug)]
pub struct LazyBitmap<S> {
    /// Where the pixels come from.
    pub source: S,
    /// How they are placed and painted.
    pub style: BitmapStyle,
}

impl<S: ImageSource> LazyBitmap<S> {
    /// The largest divisor that leaves a pixel for each pixel of the screen. It is a power of two,
    /// so that a view that changes size seldom needs another.
    fn divisor(&self, cx: &DrawableCx, screen_scale: f32) -> u32 {
        let size = self.source.size();
        let shown = self.style.shown_size(size, cx).to_f32() * screen_scale;
        let across = size.width as f32 / shown.width.max(1.0);
        let down = size.height as f32 / shown.height.max(1.0);
        1 << (across.min(down) as u32).max(1).ilog2()
    }
}

impl<S: ImageSource> Draw for LazyBitmap<S> {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        if cx.bounds.is_empty() && self.style.fills_bounds() {
            return;
        }
        let divisor = match cx.screen_scale {
            Some(0.0) => return,
            // Averaging would blur an image that has asked for no filtering.
            Some(scale) if self.style.smooth => self.divisor(cx, scale),
            _ => 1,
        };
        self.style.draw(&self.source.image(divisor), self.source.size(), cx, canvas);
    }

    fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        self.style.intrinsic_size(self.source.size(), cx)
    }

    fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        self.is_opaque(cx).then(|| Outline::round_rect(cx.bounds.to_f32(), 0.0))
    }

    fn is_opaque(&self, _cx: &DrawableCx) -> bool {
        self.style.keeps_opaque() && self.source.is_opaque()
    }

    fn has_large_image(&self) -> bool {
        self.source.size().area() > SMALL_AREA
    }
}
