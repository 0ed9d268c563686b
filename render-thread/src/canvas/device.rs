//! What a canvas needs from the thing that holds its pixels.

use viewroot_display_list::{Color, IRect, Image, Paint, Path, Rect, Shadow, Shape};

use super::{clip::Clip, glyphs::Glyphs, place::Place};

/// Pixels in memory, or a GL surface. The canvas has checked every argument, and cut each
/// [`Place`]'s clip, which is never empty, to the op's bounds.
pub(crate) trait Device {
    /// Whether an opaque op may hide another along a smoothed edge that they share, where the lower one
    /// would show faintly. The software paths must match each other there, and one of them has no lists
    /// to look ahead in.
    const OCCLUDES_EDGES: bool = false;

    /// Names the rectangle and the shapes, outermost first, that clip the next op or layer. They are
    /// often the same as for the last.
    fn set_clips(&mut self, scissor: IRect, clips: &[&Clip]);

    /// Draws the clip into a transparent layer until the matching `pop_layer`, which blends it back. The
    /// shapes that are clipped to now apply then, and not inside.
    fn push_layer(&mut self, place: &Place, paint: &Paint);

    fn pop_layer(&mut self);

    /// Whether every pixel of `area` is known to be opaque.
    fn is_opaque(&self, _area: IRect) -> bool {
        false
    }

    /// Replaces the pixels of `area`.
    fn clear(&mut self, area: IRect, color: Color);

    fn draw_shape(&mut self, place: &Place, shape: &Shape, paint: &Paint);

    fn draw_shadow(&mut self, place: &Place, caster: &ShadowCaster<'_>);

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
pub(crate) struct ShadowCaster<'a> {
    pub(crate) shadow: Shadow,
    /// The outline, if it is not the shadow's rounded rectangle, which then holds it.
    pub(crate) path: Option<&'a Path>,
    /// Whether the rounded rectangle is about to be painted over, so that no shadow is needed there.
    pub(crate) is_opaque: bool,
}
