//! Chooses the children to draw: those in the clip that no opaque sibling hides, back to front.

use smallvec::SmallVec;
use viewroot_display_list::{IRect, NodeId, Op, RecordedOp, Section, Shape, round_out};

use crate::{
    rects::RectExt,
    sync::{ChildIndex, Node, Placement, Scene},
};

/// How many of the largest opaque siblings each child is held against.
const OCCLUDERS: usize = 3;
/// Leaving out fewer pixels than this saves less than another draw call costs.
const MIN_HIDDEN_PIXELS: u64 = 128 * 128;

#[derive(Clone, Copy)]
pub(super) struct Child {
    pub(super) id: NodeId,
    pub(super) height: f32,
    order: u32,
    /// The part of its footprint that is wanted.
    wanted: IRect,
}

#[derive(Default)]
pub(super) struct Visible {
    pub(super) children: SmallVec<[Child; 16]>,
    /// Whether one child hides the whole area, so that nothing behind it need be drawn.
    pub(super) hides_all: bool,
    pub(super) looked_at: usize,
}

/// The children that show in `area` of their parent's content. Z is applied here, to the few that
/// are found, so a change of Z sorts nothing else.
pub(super) fn visible(scene: &Scene, index: &ChildIndex, area: IRect, occlude: bool) -> Visible {
    let mut found = Visible::default();
    found.looked_at = index.search(area, &mut |leaf| {
        let height = scene.tree[leaf.id].properties().height();
        found.children.push(Child {
            id: leaf.id,
            height,
            order: leaf.order,
            wanted: leaf.bounds.intersect(area),
        });
    });
    found
        .children
        .sort_unstable_by(|a, b| b.height.total_cmp(&a.height).then(b.order.cmp(&a.order)));
    if occlude {
        let mut occluders = [IRect::zero(); OCCLUDERS];
        found.children.retain(|child| {
            if occluders.iter().any(|occluder| occluder.contains_box(&child.wanted)) {
                return false;
            }
            let cover = scene.tree[child.id].cover().intersect(area);
            found.hides_all |= cover == area;
            if let Some(at) =
                occluders.iter().position(|occluder| occluder.pixel_count() < cover.pixel_count())
            {
                occluders[at..].rotate_right(1);
                occluders[at] = cover;
            }
            true
        });
    }
    found.children.reverse();
    found
}

/// The rows of a card that one of `children` hides from side to side, as a photo does, if there are
/// enough of them to be worth drawing the card in two parts. They are in the card's own coordinates.
pub(super) fn hidden_rows(scene: &Scene, card: &Node, children: &[Child]) -> Option<IRect> {
    let [RecordedOp { op: Op::Shape(Shape::RoundRect(round), paint), .. }] =
        card.list()?.ops(Section::Background)
    else {
        return None;
    };
    // Any other kind may be smoothed differently on GL when it is cut.
    let radius = round.radii[0];
    let is_simple = round.radii == [radius; 4] && radius >= 1.0 && paint.anti_alias;
    paint.as_plain_fill().filter(|_| is_simple)?;

    let between_corners = round_out(round.rect.inflate(0.0, -radius).round_in());
    let scroll = card.properties().scroll.to_vector();
    let hidden = children.iter().map(|child| {
        scene.tree[child.id]
            .cover()
            .moved_back(scroll)
            .intersect(card.children_clip())
            .intersect(between_corners)
    });
    let bands = hidden.filter(|band| band.x_range() == between_corners.x_range());
    bands
        .max_by_key(|band| band.pixel_count())
        .filter(|band| band.pixel_count() >= MIN_HIDDEN_PIXELS)
}
