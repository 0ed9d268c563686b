//! What a canvas needs from the thing that holds its pixels.

use viewroot_display_list::{Color, GlyphRun, IRect, Image, Paint, Point, Rect, Shape};

use super::{coverage::Coverage, place::Place};

/// Pixels in memory, or a GL surface. The canvas has checked every argument, and cut each
/// [`Place`]'s clip, which is never empty, to the op's bounds.
pub(crate) trait Device {
    /// Clips to a shape that is more than a rectangle of pixels, until the matching `pop`.
    fn push_clip(&mut self, place: &Place, shape: &Shape);

    /// Draws into a transparent layer until the matching `pop`, which blends it back. The shapes
    /// clipped to so far apply then, and not inside.
    fn push_layer(&mut self, area: IRect, paint: &Paint);

    /// Undoes the latest push.
    fn pop(&mut self);

    /// Replaces the pixels of `area`.
    fn clear(&mut self, area: IRect, color: Color);

    fn draw_shape(&mut self, place: &Place, shape: &Shape, paint: &Paint);

    /// Blends a colour through ready-made coverage.
    fn draw_coverage(&mut self, place: &Place, coverage: &Coverage, color: Color);

    /// `source` is inside the image, and neither rectangle is empty.
    fn draw_image(
        &mut self,
        place: &Place,
        image: &Image,
        source: Rect,
        target: Rect,
        paint: &Paint,
    );

    fn draw_glyphs(&mut self, place: &Place, run: &GlyphRun, origin: Point, paint: &Paint);
}
