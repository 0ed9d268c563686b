//! The damage that a node's own list and properties cause.

use viewroot_display_list::{
    DisplayList, IRect, Op, RecordedOp, RenderProperties, Section, Timestamp,
};

use super::{
    ink::{decorations, scroll_of},
    ops,
};
use crate::{
    rects::{RectExt, UNBOUNDED},
    sync::{Edit, Node, NodeGeometry, fades_need_layer},
};

/// Whether the node as a whole now lands elsewhere or blends differently. If not, only what changed
/// inside it is damaged, even when it has been resized or scrolled.
#[inline]
pub(super) fn is_displaced(edit: &Edit, new: &RenderProperties) -> bool {
    if edit.replaces_node() {
        return true;
    }
    let Some(old) = &edit.old_properties else { return false };
    !(is_placed_alike(old, new) && is_blended_alike(old, new) && is_clipped_alike(old, new))
}

fn is_placed_alike(old: &RenderProperties, new: &RenderProperties) -> bool {
    match (old.integer_origin(), new.integer_origin()) {
        (Some(from), Some(to)) => from == to && (old.size() == new.size() || !new.asks_for_layer()),
        (None, None) => old.frame == new.frame && old.transform == new.transform,
        _ => false,
    }
}

fn is_blended_alike(old: &RenderProperties, new: &RenderProperties) -> bool {
    old.visible == new.visible
        && old.alpha == new.alpha
        && old.overlapping == new.overlapping
        && old.layer == new.layer
        && old.effect == new.effect
        && old.z_order() == new.z_order()
        && old.shadow() == new.shadow()
}

fn is_clipped_alike(old: &RenderProperties, new: &RenderProperties) -> bool {
    let outline_clip = |node: &RenderProperties| match &node.outline {
        Some(outline) if node.clip_to_outline => Some(outline.shape),
        _ => None,
    };
    old.clip_to_bounds == new.clip_to_bounds
        && old.clip_bounds == new.clip_bounds
        && old.outline_path == new.outline_path
        && outline_clip(old) == outline_clip(new)
}

/// Whether the clip on the node or on its children has changed.
pub(super) fn clip_changed(edit: &Edit, node: &Node) -> bool {
    if let Some(old) = &edit.old_properties
        && old.size() != node.properties().size()
    {
        return true;
    }
    let Some(Some(old_list)) = &edit.old_list else { return false };
    old_list.children().clip.unwrap_or(UNBOUNDED) != node.children_clip()
}

/// Reports, in local coordinates, what a new list or the passing of time has changed.
pub(super) fn list_damage(
    edit: &Edit,
    node: &Node,
    since: Timestamp,
    damage: &mut impl FnMut(IRect),
) {
    let old_list = edit.old_list.as_ref().map(Option::as_deref);
    for section in Section::ALL {
        let scroll = scroll_of(section, node.properties());
        let mut damage = |rect: IRect| damage(rect.moved_back(scroll));
        let new = ops_of(node.list(), section);
        if let Some(old_list) = old_list {
            ops::diff(ops_of(old_list, section), new, &mut damage);
        }
        if edit.drawings_advanced {
            let margin = ops::margin(new);
            for recorded in new {
                if let Op::Animated(drawing) = &recorded.op
                    && since < drawing.end()
                {
                    damage(ops::pixel_bounds(recorded, margin));
                }
            }
        }
    }
    if let Some(old_list) = old_list {
        let old_clip = old_list.and_then(|list| list.children().clip).unwrap_or(UNBOUNDED);
        for rect in symmetric_difference(old_clip, node.children_clip()) {
            damage(rect);
        }
    }
}

fn ops_of(list: Option<&DisplayList>, section: Section) -> &[RecordedOp] {
    list.map_or(&[], |list| list.ops(section))
}

/// Reports what a new size or new scrolling decorations have changed. A change of the scroll offset
/// itself is left to the caller.
pub(super) fn property_damage(
    old: &RenderProperties,
    new: &RenderProperties,
    damage: &mut impl FnMut(IRect),
) {
    for rect in symmetric_difference(old.pixel_clip(), new.pixel_clip()) {
        damage(rect);
    }
    if is_decorated_alike(old, new) {
        return;
    }
    for rect in decorations(old).chain(decorations(new)) {
        damage(rect);
    }
    // A layer for the fades clips the content, and keeps its blend modes off the background.
    let layer_size =
        |node: &RenderProperties| fades_need_layer(node, &node.fades()).then(|| node.size());
    if layer_size(old) != layer_size(new) {
        damage(UNBOUNDED);
    }
}

/// Whether the scrollbars, indicators and fading edges are the same.
fn is_decorated_alike(old: &RenderProperties, new: &RenderProperties) -> bool {
    if old.scrolling != new.scrolling {
        return false;
    }
    new.scrolling.is_none()
        || (old.scroll == new.scroll
            && old.size() == new.size()
            && old.scrollbar_alpha == new.scrollbar_alpha)
}

/// The pixels that are in one rectangle and not the other.
fn symmetric_difference(a: IRect, b: IRect) -> impl Iterator<Item = IRect> {
    a.subtract(b).chain(b.subtract(a))
}
