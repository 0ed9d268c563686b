//! The pixels that a node is sure to draw opaquely, so that nothing under them need be drawn.
//!
//! Whatever is not known here hides nothing, which costs time and changes no pixel.

use viewroot_display_list::{
    BlendMode, Color, EVERYWHERE, IRect, Image, NodeId, Op, Paint, RecordedOp, Rect,
    RenderProperties, RoundRect, Section, Shape, Transform, round_out,
};

use crate::{
    rects::{RectExt, UNBOUNDED},
    sync::{Node, NodeGeometry, Scene},
};

/// With more children than this, a node does not search them for the one that hides most.
const MAX_CHILDREN_SEARCHED: usize = 8;

/// The new value for the node's `opaque`: the largest rectangle that is easy to find.
pub(super) fn opaque_bounds(scene: &Scene, id: NodeId) -> IRect {
    let node = &scene.tree[id];
    let properties = node.properties();
    let Some(list) = node.list() else { return IRect::zero() };
    if properties.asks_for_layer() {
        return IRect::zero();
    }
    let clip = properties.pixel_clip().intersect(inside_outline(properties));
    let mut largest = opaque_background(node).intersect(clip);
    if !properties.fades().is_empty() {
        return largest;
    }

    let scroll = properties.scroll.to_vector();
    let content = opaque_ops(list.ops(Section::Content)).moved_back(scroll);
    largest = larger(content.intersect(clip), largest);
    if let Some(indexes) = &node.indexes
        && indexes.children.leaves().len() <= MAX_CHILDREN_SEARCHED
    {
        let clip = clip.intersect(node.children_clip());
        for leaf in indexes.children.leaves() {
            let child = scene.tree[leaf.id].opaque_in_parent().moved_back(scroll);
            largest = larger(child.intersect(clip), largest);
        }
    }
    largest
}

/// The rectangle with more pixels: `second`, if they are equal.
#[inline]
fn larger(first: IRect, second: IRect) -> IRect {
    if first.pixel_count() > second.pixel_count() { first } else { second }
}

/// Pixels that the node's background hides, before its clips.
pub(super) fn opaque_background(node: &Node) -> IRect {
    match node.list() {
        Some(list) if !node.properties().project_background => {
            opaque_ops(list.ops(Section::Background))
        }
        _ => IRect::zero(),
    }
}

/// Whether the node's background fills its outline opaquely, so that no shadow shows there.
pub(crate) fn hides_own_shadow(node: &Node) -> bool {
    let properties = node.properties();
    let (Some(list), Some(outline)) = (node.list(), &properties.outline) else { return false };
    let is_drawn_as_recorded = properties.alpha >= 1.0
        && !properties.asks_for_layer()
        && !properties.project_background
        && properties.outline_path.is_none()
        && properties.clip().is_none_or(|clip| clip.contains_box(&outline.shape.rect));
    if !is_drawn_as_recorded {
        return false;
    }
    for RecordedOp { op, .. } in list.ops(Section::Background) {
        if op.changes_state() {
            break;
        }
        if let Op::Shape(shape, paint) = op
            && is_opaque_fill(paint)
            && contains_outline(shape, &outline.shape)
        {
            return true;
        }
    }
    false
}

fn contains_outline(shape: &Shape, outline: &RoundRect) -> bool {
    match shape {
        Shape::Rect(rect) => rect.contains_box(&outline.rect),
        Shape::RoundRect(round) => round == outline,
        _ => false,
    }
}

/// Whether the node's own content is opaque over all of the outline that it is clipped to.
pub(crate) fn hides_own_background(node: &Node) -> bool {
    let properties = node.properties();
    let (Some(list), Some(outline)) = (node.list(), &properties.outline) else { return false };
    if !properties.clip_to_outline || properties.asks_for_layer() || properties.scrolling.is_some()
    {
        return false;
    }
    let content = opaque_ops(list.ops(Section::Content)).moved_back(properties.scroll.to_vector());
    content.to_f32().contains_box(&outline.shape.rect)
}

/// The largest rectangle that one of `ops` is known to fill opaquely.
fn opaque_ops(ops: &[RecordedOp]) -> IRect {
    let mut largest = IRect::zero();
    let mut is_transformed = false;
    for RecordedOp { op, bounds, .. } in ops {
        let hidden = match op {
            // After these, a rectangle still fills its recorded bounds.
            Op::Concat(transform) if is_upright(transform) => {
                is_transformed = true;
                continue;
            }
            Op::Save | Op::Restore | Op::Clip(Shape::Rect(_)) => continue,
            op if op.changes_state() => break,
            Op::Shape(Shape::Rect(rect), paint) if is_opaque_fill(paint) && is_drawable(*rect) => {
                round_in(*bounds)
            }
            Op::Shape(Shape::RoundRect(round), paint)
                if is_opaque_fill(paint) && !is_transformed =>
            {
                between_corners(round).intersect(round_in(*bounds))
            }
            Op::Image { image, source, target, paint }
                if is_opaque_image(image, source, paint) && is_drawable(*target) =>
            {
                round_in(*bounds)
            }
            _ => continue,
        };
        largest = larger(largest, hidden);
    }
    largest
}

#[inline]
fn is_opaque_fill(paint: &Paint) -> bool {
    paint.as_plain_fill().is_some_and(Color::is_opaque)
}

/// Whether drawing the part `source` of an image hides all of its target.
fn is_opaque_image(image: &Image, source: &Rect, paint: &Paint) -> bool {
    let blends_plainly = paint.color_filter.is_none() && paint.blend_mode == BlendMode::SrcOver;
    let is_inside_image = !source.is_empty() && image.bounds().contains_box(source);
    blends_plainly && is_inside_image && image.is_opaque() && paint.color.is_opaque()
}

/// Whether it only moves, and scales by a factor that a canvas can undo.
fn is_upright(transform: &Transform) -> bool {
    let is_moderate = |scale: f32| (1e-3..1e3).contains(&scale.abs());
    match transform.to_rows() {
        [x, 0.0, _, 0.0, y, _, 0.0, 0.0, 1.0] => is_moderate(x) && is_moderate(y),
        _ => false,
    }
}

/// Whether it is small enough for a canvas to draw.
fn is_drawable(rect: Rect) -> bool {
    EVERYWHERE.contains_box(&rect)
}

/// The whole pixels between a rounded rectangle's top and bottom corners.
fn between_corners(round: &RoundRect) -> IRect {
    if !round.radii.iter().all(|radius| radius.is_finite()) {
        return IRect::zero();
    }
    let radius = round.radii.into_iter().fold(0.0, f32::max);
    round_in(round.rect.inflate(0.0, -radius))
}

/// The pixels that are wholly inside `rect`; none if it is too large for a canvas to draw.
pub(super) fn round_in(rect: Rect) -> IRect {
    if is_drawable(rect) { round_out(rect.round_in()) } else { IRect::zero() }
}

/// Whole pixels that the node's outline does not clip.
pub(super) fn inside_outline(properties: &RenderProperties) -> IRect {
    match properties.outline_clip() {
        None => UNBOUNDED,
        Some(Shape::RoundRect(round)) => between_corners(&round),
        Some(_) => IRect::zero(),
    }
}
