//! What a node's subtree can touch, and what it is sure to hide.

use viewroot_display_list::{
    BlendMode, Color, IRect, NodeId, Op, Paint, RecordedOp, Rect, RenderProperties, RoundRect,
    Section, Shape, Transform, round_out,
};

use super::ops;
use crate::{
    rects::{ALL, Offset, RectExt},
    sync::{Node, Placement, Scene},
};

/// With more children than this, a node does not search them for the one that hides most.
const MAX_COVER_SEARCH: usize = 8;

/// How far a section is from local coordinates.
#[inline]
pub(super) fn scroll_of(section: Section, properties: &RenderProperties) -> Offset {
    if section.scrolls() { properties.scroll.to_vector() } else { Offset::zero() }
}

/// The new value for the node's `ink`, given that its children's are up to date.
pub(super) fn ink(scene: &Scene, id: NodeId) -> IRect {
    let node = &scene.tree[id];
    let properties = node.properties();
    let Some(list) = node.list() else { return IRect::zero() };
    if properties.effect.is_some() {
        // A colour filter can put colour where there was none.
        let output = properties.effect_bounds(IRect::from_size(properties.size()));
        return output.grown(1).intersect(properties.clip_box());
    }
    let mut ink = IRect::zero();
    let mut add = |rect: IRect| ink = ink.union(&rect);
    for section in Section::ALL.into_iter().filter(|&section| !list.ops(section).is_empty()) {
        let bounds = round_out(list.bounds(section)).grown(ops::slack(list.ops(section)));
        add(bounds.moved_back(scroll_of(section, properties)));
    }
    if let Some(family) = &node.family {
        let scroll = properties.scroll.to_vector();
        add(family.children.bounds().moved_back(scroll).intersect(node.children_clip()));
        add(family.overlay.bounds().moved_back(scroll));
    }
    scene.projections.on(id).iter().for_each(|projection| add(projection.bounds));
    decorations(properties).for_each(add);
    through_layer(properties, ink).intersect(properties.clip_box())
}

/// Where what the node draws in `rect` can show, once it has been through the node's layer. One that is
/// stretched blurs each of its pixels into the next, and an effect reaches further.
#[inline]
pub(super) fn through_layer(properties: &RenderProperties, rect: IRect) -> IRect {
    match &properties.effect {
        Some(effect) => rect
            .intersect(IRect::from_size(properties.size()))
            .grown(effect.reach().saturating_add(1)),
        None => rect.grown(properties.asks_for_layer().into()),
    }
}

/// Whole pixels that the node's outline does not clip.
pub(super) fn inside_outline(properties: &RenderProperties) -> IRect {
    match properties.outline_clip() {
        None => ALL,
        Some(Shape::RoundRect(round)) => inside(&round),
        Some(_) => IRect::zero(),
    }
}

/// Whether the node's background fills its outline opaquely, so that no shadow shows there.
pub(crate) fn hides_own_shadow(node: &Node) -> bool {
    let properties = node.properties();
    let (Some(list), Some(outline)) = (node.list(), &properties.outline) else { return false };
    let fills_outline = |recorded: &RecordedOp| {
        let Op::Shape(shape, paint) = &recorded.op else { return false };
        let holds_outline = match shape {
            Shape::Rect(rect) => rect.contains_box(&outline.shape.rect),
            Shape::RoundRect(round) => *round == outline.shape,
            _ => false,
        };
        holds_outline && paint.as_plain_fill().is_some_and(|color| color.is_opaque())
    };
    let background = list.ops(Section::Background).iter();
    properties.alpha >= 1.0
        && !(properties.asks_for_layer() || properties.project_background)
        && properties.outline_path.is_none()
        && properties.clip().is_none_or(|clip| clip.contains_box(&outline.shape.rect))
        && background.take_while(|recorded| !recorded.op.changes_state()).any(fills_outline)
}

/// The bounds of the scrollbars, indicators and fading edges.
pub(super) fn decorations(properties: &RenderProperties) -> impl Iterator<Item = IRect> {
    let of = move |scrolling| {
        let fades = properties.fades().into_iter().map(|fade| fade.rect);
        viewroot_display_list::Scrolling::bar_bounds(scrolling, properties).chain(fades)
    };
    properties.scrolling.as_deref().into_iter().flat_map(of).map(round_out)
}

/// The new value for the node's `opaque`: the largest rectangle that is easy to find.
pub(super) fn opaque(scene: &Scene, id: NodeId) -> IRect {
    let node = &scene.tree[id];
    let properties = node.properties();
    let Some(list) = node.list().filter(|_| !properties.asks_for_layer()) else {
        return IRect::zero();
    };
    let clip = properties.clip_box().intersect(inside_outline(properties));
    let mut best = opaque_background(scene, id).intersect(clip);
    if properties.fades().is_empty() {
        let scroll = properties.scroll.to_vector();
        let mut offer = |rect: IRect| {
            best = std::cmp::max_by_key(rect.intersect(clip), best, |rect| rect.pixel_count())
        };
        offer(opaque_ops(list.ops(Section::Content)).moved_back(scroll));
        let children = node.family.as_ref().map_or(&[][..], |family| family.children.leaves());
        for leaf in children.iter().take_while(|_| children.len() <= MAX_COVER_SEARCH) {
            offer(scene.tree[leaf.id].cover().moved_back(scroll).intersect(node.children_clip()));
        }
    }
    best
}

/// Pixels that the node's background hides, before its clips.
pub(super) fn opaque_background(scene: &Scene, id: NodeId) -> IRect {
    let node = &scene.tree[id];
    let in_place = node.list().filter(|_| !node.properties().project_background);
    in_place.map_or(IRect::zero(), |list| opaque_ops(list.ops(Section::Background)))
}

/// Whether the node's own content is opaque over all of the outline that it is clipped to.
pub(crate) fn hides_own_background(node: &Node) -> bool {
    let properties = node.properties();
    let (Some(list), Some(outline)) = (node.list(), &properties.outline) else { return false };
    let cover = || opaque_ops(list.ops(Section::Content)).moved_back(properties.scroll.to_vector());
    properties.clip_to_outline
        && !properties.asks_for_layer()
        && properties.scrolling.is_none()
        && cover().to_f32().contains_box(&outline.shape.rect)
}

/// The largest rectangle that one of `ops` is known to fill opaquely.
fn opaque_ops(ops: &[RecordedOp]) -> IRect {
    let (mut best, mut is_transformed) = (IRect::zero(), false);
    for RecordedOp { op, bounds, .. } in ops {
        let is_solid = |paint: &Paint| paint.as_plain_fill().is_some_and(Color::is_opaque);
        let hidden = match op {
            // After these, a rectangle still fills its recorded bounds.
            Op::Concat(transform) if is_upright(transform) => {
                is_transformed = true;
                continue;
            }
            Op::Save | Op::Restore | Op::Clip(Shape::Rect(_)) => continue,
            op if op.changes_state() => break,
            Op::Shape(Shape::Rect(rect), paint) if is_solid(paint) && is_drawn(*rect) => {
                round_in(*bounds)
            }
            Op::Shape(Shape::RoundRect(round), paint) if is_solid(paint) && !is_transformed => {
                inside(round).intersect(round_in(*bounds))
            }
            Op::Image { image, source, target, paint } => {
                let plain = paint.color_filter.is_none() && paint.blend_mode == BlendMode::SrcOver;
                let whole = !source.is_empty() && image.bounds().contains_box(source);
                if !(plain
                    && whole
                    && image.is_opaque()
                    && paint.color.is_opaque()
                    && is_drawn(*target))
                {
                    continue;
                }
                round_in(*bounds)
            }
            _ => continue,
        };
        best = std::cmp::max_by_key(best, hidden, |rect| rect.pixel_count());
    }
    best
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
fn is_drawn(rect: Rect) -> bool {
    viewroot_display_list::EVERYWHERE.contains_box(&rect)
}

/// The whole pixels between a rounded rectangle's top and bottom corners.
fn inside(round: &RoundRect) -> IRect {
    if !round.radii.iter().all(|radius| radius.is_finite()) {
        return IRect::zero();
    }
    round_in(round.rect.inflate(0.0, -round.radii.into_iter().fold(0.0, f32::max)))
}

/// The pixels that are wholly inside `rect`; none if it is too large for a canvas to draw.
pub(super) fn round_in(rect: Rect) -> IRect {
    if is_drawn(rect) { round_out(rect.round_in()) } else { IRect::zero() }
}
