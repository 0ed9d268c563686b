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
    /// Remembers the transform and the clip: [`Canvas::save`].
    Save,
    /// Begins a layer with these bounds, to be blended back with this paint:
    /// [`Canvas::save_layer`].
    SaveLayer(Rect, Paint),
    /// Undoes the latest save or layer: [`Canvas::restore`].
    Restore,
    /// Transforms the ops that follow: [`Canvas::concat`].
    Concat(Transform),
    /// Clips the ops that follow to a shape: [`Canvas::clip`].
    Clip(Shape),
    /// Fills or strokes a shape: [`Canvas::draw_shape`].
    Shape(Shape, Paint),
    /// Draws part of an image: [`Canvas::draw_image_rect`].
    Image {
        /// The image to draw.
        image: Image,
        /// The part of the image to draw, in its own pixels.
        source: Rect,
        /// The rectangle that the part is stretched to fill.
        target: Rect,
        /// The image's opacity, colour filter and blend mode.
        paint: Paint,
    },
    /// Fills a run of glyphs at an origin: [`Canvas::draw_glyphs`].
    Glyphs(GlyphRun, Point, Paint),
    /// Draws something that moves by itself: [`Canvas::draw_animated`].
    Animated(Arc<AnimatedDrawing>),
    /// Draws the shadow of a run of glyphs: [`Canvas::draw_glyph_shadow`].
    GlyphShadow(GlyphRun, Point, TextShadow),
    /// Fills a rectangle with a queue's latest image: [`Canvas::draw_surface`].
    Surface(BufferQueue, Rect),
}

impl Op {
    /// Makes the call that this op recorded, on `canvas`.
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
        match self {
            Self::Save | Self::SaveLayer(..) | Self::Restore | Self::Concat(_) | Self::Clip(_) => {
                true
            }
            Self::Shape(..)
            | Self::Image { .. }
            | Self::Glyphs(..)
            | Self::Animated(_)
            | Self::GlyphShadow(..)
            | Self::Surface(..) => false,
        }
    }

    /// The paint, if the op has one.
    pub fn paint(&self) -> Option<&Paint> {
        match self {
            Self::SaveLayer(_, paint)
            | Self::Shape(_, paint)
            | Self::Image { paint, .. }
            | Self::Glyphs(_, _, paint) => Some(paint),
            Self::Save
            | Self::Restore
            | Self::Concat(_)
            | Self::Clip(_)
            | Self::Animated(_)
            | Self::GlyphShadow(..)
            | Self::Surface(..) => None,
        }
    }
}
