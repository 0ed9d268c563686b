//! What a canvas needs from the thing that holds its pixels.

use viewroot_display_list::{Color, IRect, Image, Paint, Path, Rect, Shadow, Shape};

use super::{clip::Clip, glyphs::Glyphs, place::Place};

/// Pixels in memory, or a GL surface. The canvas has checked every argument, and cut each
/// [`Place`]'s clip, which is never empty, to the op's bounds.
pub(crate) trait Device {
    /// Names the shapes that clip the next op or layer, outermost first. They are often the same as
    /// for the last.
    fn set_clips(&mut self, clips: &[&Clip]);

    /// Draws the clip into a transparent layer until the matching `pop_layer`, which blends it back. The
    /// shapes that are clipped to now apply then, and not inside.
    fn push_layer(&mut self, place: &Place, paint: &Paint);

    fn pop_layer(&mut self);

    /// Replaces the pixels of `area`.
    fn clear(&mut self, area: IRect, color: Color);

    fn draw_shape(&mut self, place: &Place, shape: &Shape, paint: &Paint);

    fn draw_shadow(&mut self, place: &Place, caster: &Caster<'_>);

    /// `source` is inside the image, and neither rectangle is empty.
    fn draw_image(
        &mut self,
        place: &Place,
        image: &Image,
        source: Rect,
        target: Rect,
        paint: &Paint,
    );

    fn draw_glyphs(&mut self, place: &Place, glyphs: &Glyphs<'_>, paint: &Paint);
}

/// Something that casts a shadow.
#[derive(Clone, Copy)]
pub(crate) struct Caster<'a> {
    pub(crate) shadow: Shadow,
    /// The outline, if it is not the shadow's rounded rectangle, which then holds it.
    pub(crate) path: Option<&'a Path>,
    /// Whether the rounded rectangle is about to be painted over, so that no shadow is needed there.
    pub(crate) is_opaque: bool,
}
