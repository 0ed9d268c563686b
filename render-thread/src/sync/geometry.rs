//! Where a node's properties put it, in whole pixels.

use viewroot_display_list::{Fade, IRect, LayerType, RenderProperties, round_out};

use crate::rects::{Offset, RectExt, UNBOUNDED};

/// A node's geometry in whole pixels.
pub(crate) trait NodeGeometry {
    /// Its origin in its parent's content, if it is only moved.
    fn integer_origin(&self) -> Option<Offset>;
    /// Holds what a local rectangle can touch in its parent's content.
    fn map_to_parent(&self, rect: IRect) -> IRect;
    /// The bounds of all its own clips.
    fn pixel_clip(&self) -> IRect;
    /// Whether it has a layer whatever its alpha, through its layer type or its effect.
    fn asks_for_layer(&self) -> bool;
    /// What its effect, if it has one, makes of the pixels `input`.
    fn effect_bounds(&self, input: IRect) -> IRect;
    /// Whether its alpha needs a layer that it has not asked for.
    fn needs_alpha_group(&self) -> bool;
    /// Its Z, in a form that sorts: never NaN, nor minus zero.
    fn z_order(&self) -> f32;
    /// Its fading edges now.
    fn fades(&self) -> Vec<Fade>;
}

impl NodeGeometry for RenderProperties {
    #[inline]
    fn integer_origin(&self) -> Option<Offset> {
        let translation = self.offset(self.frame.min)?;
        if !translation.is_finite() {
            return None;
        }
        let x = self.frame.min.x.saturating_add(translation.x as i32);
        let y = self.frame.min.y.saturating_add(translation.y as i32);
        Some(Offset::new(x, y))
    }

    #[inline]
    fn map_to_parent(&self, rect: IRect) -> IRect {
        if rect.is_empty() {
            return IRect::zero();
        }
        if let Some(origin) = self.integer_origin() {
            return rect.moved(origin);
        }
        let transform = self.to_parent(self.frame.min);
        if !transform.is_finite() {
            return IRect::zero();
        }
        let mapped = round_out(transform.map_rect(rect.to_f32()));
        // The spare pixel is for smoothed edges and rounded glyph positions.
        mapped.grown(1).moved(self.frame.min.to_vector())
    }

    #[inline]
    fn pixel_clip(&self) -> IRect {
        let clip = self.clip().map_or(UNBOUNDED, round_out);
        match &self.outline {
            Some(outline) if self.clip_to_outline => clip.intersect(round_out(outline.shape.rect)),
            _ => clip,
        }
    }

    #[inline]
    fn asks_for_layer(&self) -> bool {
        self.layer != LayerType::None || self.effect.is_some()
    }

    #[inline]
    fn effect_bounds(&self, input: IRect) -> IRect {
        self.effect.as_ref().map_or(input, |effect| effect.output_bounds(input))
    }

    #[inline]
    fn needs_alpha_group(&self) -> bool {
        self.alpha < 1.0 && self.overlapping && !self.asks_for_layer()
    }

    #[inline]
    fn z_order(&self) -> f32 {
        // Adding zero turns minus zero into zero.
        if self.z().is_nan() { 0.0 } else { self.z() + 0.0 }
    }

    #[inline]
    fn fades(&self) -> Vec<Fade> {
        match &self.scrolling {
            Some(scrolling) => scrolling.fades(self),
            None => Vec::new(),
        }
    }
}

/// Whether `fades` erase the content, which must then be drawn in a layer of the node's bounds.
#[inline]
pub(crate) fn fades_need_layer(properties: &RenderProperties, fades: &[Fade]) -> bool {
    !fades.is_empty()
        && properties.scrolling.as_ref().is_some_and(|scrolling| scrolling.solid_color.is_none())
}
