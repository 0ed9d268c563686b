//! Chooses the children to draw: those in the clip that no opaque sibling hides, back to front.

use smallvec::SmallVec;
use viewroot_display_list::{IRect, NodeId, Op, RecordedOp, Section, Shape, round_out};

use crate::{
    rects::RectExt,
    sync::{ChildIndex, Node, NodeGeometry, Scene},
};

/// How many of the largest opaque siblings each child is held against.
const OCCLUDERS: usize = 3;
/// Leaving out fewer pixels than this saves less than another draw call costs.
const MIN_HIDDEN_PIXELS: u64 = 128 * 128;

#[derive(Clone, Copy)]
pub(super) struct Child {
    pub(super) id: NodeId,
    pub(super) z_order: f32,
    /// Its place in its parent's list.
    order: u32,
    /// The part of its bounds that is in the area being drawn.
    bounds: IRect,
}

#[derive(Default)]
pub(super) struct VisibleChildren {
    pub(super) children: SmallVec<[Child; 16]>,
    /// Whether one child hides the whole area, so that nothing behind it need be drawn.
    pub(super) hides_all: bool,
    /// How many children the search looked at.
    pub(super) looked_at: usize,
}

/// The children that show in `area` of their parent's content. Z is applied here, to the few that
/// are found, so a change of Z sorts nothing else.
pub(super) fn visible_children(
    scene: &Scene,
    index: &ChildIndex,
    area: IRect,
    can_occlude: bool,
) -> VisibleChildren {
    let mut visible = VisibleChildren::default();
    visible.looked_at = index.search(area, &mut |leaf| {
        visible.children.push(Child {
            id: leaf.id,
            z_order: scene.tree[leaf.id].properties().z_order(),
            order: leaf.order,
            bounds: leaf.bounds.intersect(area),
        });
    });
    let front_first =
        |a: &Child, b: &Child| b.z_order.total_cmp(&a.z_order).then(b.order.cmp(&a.order));
    visible.children.sort_unstable_by(front_first);
    if can_occlude {
        remove_occluded(scene, &mut visible, area);
    }
    visible.children.reverse();
    visible
}

/// Drops each child that one in front of it hides. The children must be in order from the front.
fn remove_occluded(scene: &Scene, visible: &mut VisibleChildren, area: IRect) {
    // The largest first.
    let mut occluders = [IRect::zero(); OCCLUDERS];
    visible.children.retain(|child| {
        if occluders.iter().any(|occluder| occluder.contains_box(&child.bounds)) {
            return false;
        }
        let opaque = scene.tree[child.id].opaque_in_parent().intersect(area);
        visible.hides_all |= opaque == area;
        let is_smaller = |occluder: &IRect| occluder.pixel_count() < opaque.pixel_count();
        if let Some(rank) = occluders.iter().position(is_smaller) {
            occluders[rank..].rotate_right(1);
            occluders[rank] = opaque;
        }
        true
    });
}

/// The rows of a card that one of `children` hides from side to side, as a photo does, if there are
/// enough of them to be worth drawing the card in two parts. They are in the card's own coordinates.
pub(super) fn hidden_rows(scene: &Scene, card: &Node, children: &[Child]) -> Option<IRect> {
    let [RecordedOp { op, .. }] = card.list()?.ops(Section::Background) else { return None };
    let Op::Shape(Shape::RoundRect(round), paint) = op else { return None };
    // Any other kind may be smoothed differently on GL when it is cut.
    let radius = round.radii[0];
    let is_simple = round.radii == [radius; 4] && radius >= 1.0 && paint.anti_alias;
    if !is_simple || paint.as_plain_fill().is_none() {
        return None;
    }

    let between_corners = round_out(round.rect.inflate(0.0, -radius).round_in());
    let clip = between_corners.intersect(card.children_clip());
    let scroll = card.properties().scroll.to_vector();
    let mut largest = IRect::zero();
    for child in children {
        let hidden = scene.tree[child.id].opaque_in_parent().moved_back(scroll).intersect(clip);
        let spans_card = hidden.x_range() == between_corners.x_range();
        if spans_card && hidden.pixel_count() >= largest.pixel_count() {
            largest = hidden;
        }
    }
    (largest.pixel_count() >= MIN_HIDDEN_PIXELS).then_some(largest)
}
