//! Fading edges.

use super::{Scrolling, span, strip};
use crate::{Axis, BlendMode, Color, Gradient, Paint, Point, Rect, RenderProperties};

/// One fading edge, ready to draw over the content.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fade {
    /// The strip that fades, in the node's unscrolled coordinates.
    pub rect: Rect,
    /// Erases the content, or covers it with the solid colour.
    pub paint: Paint,
}

impl Scrolling {
    /// The edges that fade at the node's present offset. Unless there is a `solid_color`, the
    /// content and then these must be drawn in a layer of the node's bounds.
    pub fn fades(&self, node: &RenderProperties) -> Vec<Fade> {
        let area = self.area(node);
        let mut fades = Vec::new();
        for axis in [Axis::Vertical, Axis::Horizontal] {
            let (start, end) = span(area, axis);
            // Shortened so that the two ends never overlap.
            let full = self.axis(axis).fading_edge.min((end - start) / 2.0);
            let (before, after) = self.hidden(node.scroll, axis);
            let strength = |hidden: f32| (hidden / self.axis(axis).fading_edge).min(1.0);
            for (edge, inwards, hidden) in [(start, 1.0, before), (end, -1.0, after)] {
                let length = (full * strength(hidden)).round();
                if length >= 1.0 {
                    fades.push(self.fade(area, axis, edge, edge + inwards * length));
                }
            }
        }
        fades
    }

    fn fade(&self, area: Rect, axis: Axis, edge: f32, inner: f32) -> Fade {
        let (color, mode) = match self.solid_color {
            Some(color) => (color, BlendMode::SrcOver),
            None => (Color::BLACK, BlendMode::DstOut),
        };
        let at = |along: f32| Point::from(axis.pack(along, 0.0));
        let ramp = Gradient::linear(at(edge), at(inner), &[color, color.with_alpha(0)]);
        Fade {
            rect: strip(area, axis, edge.min(inner), edge.max(inner)),
            paint: Paint::default().with_shader(ramp).with_blend_mode(mode),
        }
    }
}
