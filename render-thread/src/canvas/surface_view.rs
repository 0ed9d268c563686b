//! How a surface, whose images come from another thread, appears on a canvas.

use viewroot_display_list::{BufferQueue, Canvas, Color, IRect, Image, Paint, Rect};

/// Transparent pixels, left for a surface's images to be put behind.
pub(crate) struct Hole {
    pub(crate) queue: BufferQueue,
    /// The device pixels that an image is stretched over, and those of them that are not clipped.
    pub(crate) target: IRect,
    pub(crate) area: IRect,
}

/// Draws a surface that holds `image`. Black shows wherever that does not cover.
pub(crate) fn draw_surface_image(canvas: &mut impl Canvas, image: Option<&Image>, target: Rect) {
    if image.is_none_or(|image| !image.is_opaque() || image.size().is_empty()) {
        canvas.draw_rect(target, &Paint::fill(Color::BLACK));
    }
    if let Some(image) = image {
        canvas.draw_image(image, target, &Paint::default());
    }
}
