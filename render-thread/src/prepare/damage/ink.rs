//! A node's ink bounds: the pixels that its subtree can touch.

use viewroot_display_list::{IRect, NodeId, RenderProperties, Section, round_out};

use super::ops;
use crate::{
    rects::{Offset, RectExt},
    sync::{NodeGeometry, Scene},
};

/// How far a section is from local coordinates.
#[inline]
pub(super) fn scroll_of(section: Section, properties: &RenderProperties) -> Offset {
    if section.scrolls() { properties.scroll.to_vector() } else { Offset::zero() }
}

/// The new value for the node's `ink`, given that its children's are up to date.
pub(super) fn ink_bounds(scene: &Scene, id: NodeId) -> IRect {
    let node = &scene.tree[id];
    let properties = node.properties();
    let Some(list) = node.list() else { return IRect::zero() };
    if properties.effect.is_some() {
        // A colour filter can put colour where there was none.
        let output = properties.effect_bounds(IRect::from_size(properties.size()));
        return output.grown(1).intersect(properties.pixel_clip());
    }
    let mut ink = IRect::zero();
    let mut add = |rect: IRect| ink = ink.union(&rect);
    for section in Section::ALL {
        let ops = list.ops(section);
        if ops.is_empty() {
            continue;
        }
        let bounds = round_out(list.bounds(section)).grown(ops::margin(ops));
        add(bounds.moved_back(scroll_of(section, properties)));
    }
    if let Some(indexes) = &node.indexes {
        let scroll = properties.scroll.to_vector();
        add(indexes.children.bounds().moved_back(scroll).intersect(node.children_clip()));
        add(indexes.overlay.bounds().moved_back(scroll));
    }
    for projection in scene.projections.on(id) {
        add(projection.bounds);
    }
    for rect in decorations(properties) {
        add(rect);
    }
    through_layer(properties, ink).intersect(properties.pixel_clip())
}

/// Where what the node draws in `rect` can show, once it has been through the node's layer. One that is
/// stretched blurs each of its pixels into the next, and an effect reaches further.
#[inline]
pub(super) fn through_layer(properties: &RenderProperties, rect: IRect) -> IRect {
    match &properties.effect {
        Some(effect) => {
            let in_layer = rect.intersect(IRect::from_size(properties.size()));
            in_layer.grown(effect.reach().saturating_add(1))
        }
        None => rect.grown(if properties.asks_for_layer() { 1 } else { 0 }),
    }
}

/// The bounds of the scrollbars, indicators and fading edges.
pub(super) fn decorations(properties: &RenderProperties) -> impl Iterator<Item = IRect> {
    let bounds = properties.scrolling.iter().flat_map(move |scrolling| {
        let fades = properties.fades().into_iter().map(|fade| fade.rect);
        scrolling.bar_bounds(properties).chain(fades)
    });
    bounds.map(round_out)
}
