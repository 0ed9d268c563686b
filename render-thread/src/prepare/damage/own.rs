//! The damage that a node's own list and properties cause.

use std::sync::Arc;

use viewroot_display_list::{DisplayList, IRect, Op, RenderProperties, Section, Timestamp};

use super::{
    ink::{decorations, scroll_of},
    ops,
};
use crate::{
    rects::{ALL, RectExt},
    sync::{Edit, Node, Placement, layered_fades},
};

/// Whether the node as a whole now lands elsewhere or blends differently. If not, only what changed
/// inside it is damaged, even when it has been resized or scrolled.
pub(super) fn is_displaced(old: &RenderProperties, new: &RenderProperties) -> bool {
    let same_place = match (old.whole_origin(), new.whole_origin()) {
        (Some(from), Some(to)) => from == to && (old.size() == new.size() || !new.asks_for_layer()),
        (None, None) => old.frame == new.frame && old.transform == new.transform,
        _ => false,
    };
    let look = |node: &RenderProperties| {
        let outline =
            node.outline.as_deref().filter(|_| node.clip_to_outline).map(|outline| outline.shape);
        (
            node.visible,
            node.alpha,
            node.overlapping,
            node.layer,
            node.height(),
            node.shadow(),
            outline,
        )
    };
    let has_clip = |node: &RenderProperties| (node.clip_to_bounds, node.clip_bounds);
    let same_extras = old.effect == new.effect && old.outline_path == new.outline_path;
    !same_place || !same_extras || look(old) != look(new) || has_clip(old) != has_clip(new)
}

/// Whether the clip on the node or on its children has changed.
pub(super) fn is_reclipped(edit: &Edit, node: &Node) -> bool {
    let old_clip = |old: &Arc<DisplayList>| old.children().clip.unwrap_or(ALL);
    edit.old_properties.as_ref().is_some_and(|old| old.size() != node.properties().size())
        || edit.old_list.iter().flatten().any(|old| old_clip(old) != node.children_clip())
}

/// Reports, in local coordinates, what a new list or the passing of time has changed.
pub(super) fn list_damage(
    edit: &Edit,
    node: &Node,
    since: Timestamp,
    damage: &mut impl FnMut(IRect),
) {
    let old = edit.old_list.as_ref().map(Option::as_deref);
    for section in Section::ALL {
        let scroll = scroll_of(section, node.properties());
        let mut damage = |rect: IRect| damage(rect.moved_back(scroll));
        let new = ops_of(node.list(), section);
        if let Some(old) = old {
            ops::diff(ops_of(old, section), new, &mut damage);
        }
        if edit.ticked {
            let slack = ops::slack(new);
            let moving = new.iter().filter(
                |recorded| matches!(&recorded.op, Op::Animated(drawing) if since < drawing.end()),
            );
            moving.for_each(|recorded| damage(ops::pixels(recorded, slack)));
        }
    }
    if let Some(old) = old {
        let clip = old.and_then(|list| list.children().clip).unwrap_or(ALL);
        difference(clip, node.children_clip()).for_each(damage);
    }
}

fn ops_of(list: Option<&DisplayList>, section: Section) -> &[viewroot_display_list::RecordedOp] {
    list.map_or(&[], |list| list.ops(section))
}

/// Reports what a new size or new scrolling decorations have changed. A change of the scroll offset
/// itself is left to the caller.
pub(super) fn property_damage(
    old: &RenderProperties,
    new: &RenderProperties,
    damage: &mut impl FnMut(IRect),
) {
    difference(old.clip_box(), new.clip_box()).for_each(&mut *damage);
    let decorated = |node: &RenderProperties| (node.scroll, node.size(), node.scrollbar_alpha);
    if old.scrolling == new.scrolling
        && (new.scrolling.is_none() || decorated(old) == decorated(new))
    {
        return;
    }
    decorations(old).chain(decorations(new)).for_each(&mut *damage);
    // A layer for the fades clips the content, and keeps its blend modes off the background.
    let layer = |node: &RenderProperties| layered_fades(node, &node.fades()).then(|| node.size());
    if layer(old) != layer(new) {
        damage(ALL);
    }
}

/// The pixels that are in one rectangle and not the other.
fn difference(a: IRect, b: IRect) -> impl Iterator<Item = IRect> {
    a.subtract(b).chain(b.subtract(a))
}
