//! Arithmetic that several kinds of drawable share.
//!
//! Drawables nest, and each level may add a length, so sums are held to the largest length that
//! layout deals in.

use viewroot_display_list::{Canvas, IRect, Insets, Size, irect};

use super::DrawableCx;
use crate::values::Edges;

const MAX_LENGTH: i32 = 0x00ff_ffff;

pub(super) fn add(a: i32, b: i32) -> i32 {
    a.saturating_add(b).clamp(-MAX_LENGTH, MAX_LENGTH)
}

/// Combines two sets of insets, side by side.
pub(super) fn combine(a: Insets, b: Insets, with: fn(i32, i32) -> i32) -> Insets {
    let (top, bottom) = (with(a.top, b.top), with(a.bottom, b.bottom));
    Insets::new(top, with(a.right, b.right), bottom, with(a.left, b.left))
}

/// `bounds` moved inwards. The result may be inside out, which counts as empty.
pub(super) fn shrink(IRect { min, max }: IRect, by: Insets) -> IRect {
    irect(add(min.x, by.left), add(min.y, by.top), add(max.x, -by.right), add(max.y, -by.bottom))
}

/// An intrinsic size with insets round it. A side that has no size still has none.
pub(super) fn grow(size: Size, by: Insets) -> Size {
    let side = |length: i32, more: i32| if length > 0 { add(length, more).max(0) } else { 0 };
    Size::new(side(size.width, by.horizontal()), side(size.height, by.vertical()))
}

/// Android truncates a drawable's padding and insets, where it rounds a view's.
pub(super) fn offsets(edges: &Edges, cx: &DrawableCx) -> Insets {
    edges.resolve_with(cx.direction, Insets::zero(), |side| cx.context.px_exact(side) as i32)
}

/// Pixels on the screen for each pixel of an image made for `density`.
pub(super) fn image_scale(density: Option<f32>, cx: &DrawableCx) -> f32 {
    let density = density.filter(|density| *density > 0.0);
    density.map_or(1.0, |density| cx.context.configuration.density / density)
}

pub(super) fn scale_length(length: i32, scale: f32) -> i32 {
    add((length as f32 * scale).round() as i32, 0)
}

/// The size at which an image is shown: never nothing.
pub(super) fn scale_size(size: Size, scale: f32) -> Size {
    Size::new(scale_length(size.width, scale).max(1), scale_length(size.height, scale).max(1))
}

/// Runs `draw`, reflected left to right within the bounds if `mirror` is set.
pub(super) fn mirrored(
    mirror: bool,
    bounds: IRect,
    canvas: &mut dyn Canvas,
    draw: impl FnOnce(&mut dyn Canvas),
) {
    if !mirror {
        return draw(canvas);
    }
    canvas.save();
    canvas.translate(bounds.min.x as f32 + bounds.max.x as f32, 0.0);
    canvas.scale(-1.0, 1.0);
    draw(canvas);
    canvas.restore();
}
