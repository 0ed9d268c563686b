//! One recorded call on a canvas.

use std::sync::Arc;

use crate::{
    AnimatedDrawing, BufferQueue, Canvas, GlyphRun, Image, Paint, Point, Rect, Shape, TextShadow,
    Transform,
};

/// One call on a [`Canvas`]. Each carries its own paint, so it can be read alone.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Op {
    /// [`Canvas::save`].
    Save,
    /// [`Canvas::save_layer`].
    SaveLayer(Rect, Paint),
    /// [`Canvas::restore`].
    Restore,
    /// [`Canvas::concat`].
    Concat(Transform),
    /// [`Canvas::clip`].
    Clip(Shape),
    /// [`Canvas::draw_shape`].
    Shape(Shape, Paint),
    /// [`Canvas::draw_image_rect`].
    Image {
        /// The pixels.
        image: Image,
        /// The part of them to draw.
        source: Rect,
        /// Where it goes.
        target: Rect,
        /// Its opacity, filter and blend mode.
        paint: Paint,
    },
    /// [`Canvas::draw_glyphs`].
    Glyphs(GlyphRun, Point, Paint),
    /// [`Canvas::draw_animated`].
    Animated(Arc<AnimatedDrawing>),
    /// [`Canvas::draw_glyph_shadow`].
    GlyphShadow(GlyphRun, Point, TextShadow),
    /// [`Canvas::draw_surface`].
    Surface(BufferQueue, Rect),
}

impl Op {
    /// Makes the call again.
    pub fn replay(&self, canvas: &mut (impl Canvas + ?Sized)) {
        match self {
            Self::Save => canvas.save(),
            Self::SaveLayer(bounds, paint) => canvas.save_layer(*bounds, paint),
            Self::Restore => canvas.restore(),
            Self::Concat(transform) => canvas.concat(transform),
            Self::Clip(shape) => canvas.clip(shape),
            Self::Shape(shape, paint) => canvas.draw_shape(shape, paint),
            Self::Image { image, source, target, paint } => {
                canvas.draw_image_rect(image, *source, *target, paint);
            }
            Self::Glyphs(run, origin, paint) => canvas.draw_glyphs(run, *origin, paint),
            Self::Animated(drawing) => canvas.draw_animated(drawing),
            Self::GlyphShadow(run, origin, shadow) => {
                canvas.draw_glyph_shadow(run, *origin, shadow)
            }
            Self::Surface(queue, target) => canvas.draw_surface(queue, *target),
        }
    }

    /// Whether later ops depend on this one, so that it must be replayed wherever they are.
    pub fn changes_state(&self) -> bool {
        matches!(
            self,
            Self::Save | Self::SaveLayer(..) | Self::Restore | Self::Concat(_) | Self::Clip(_)
        )
    }

    /// The paint, if the op has one.
    pub fn paint(&self) -> Option<&Paint> {
        match self {
            Self::SaveLayer(_, paint)
            | Self::Shape(_, paint)
            | Self::Image { paint, .. }
            | Self::Glyphs(_, _, paint) => Some(paint),
            _ => None,
        }
    }
}
