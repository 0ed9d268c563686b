//! Moves the pixels of a scrolled node instead of painting them again.
//!
//! A pixel can be copied from one step back along the scroll if everything that stays still looks
//! the same at both places: nothing is there, or only flat colour. So the rest of what stays still
//! (a scrollbar, a floating button, a gradient) is painted again, both where it is and where the
//! copy has smeared it, and so is the strip that comes into view.

use smallvec::SmallVec;
use viewroot_display_list::{IPoint, IRect, NodeId, Op, RecordedOp, Section, Shape, round_out};

use super::{
    ink::{decorations, inside_outline, opaque_background, round_in, scroll_of},
    ops,
    result::Damage,
};
use crate::{
    rects::{ALL, Offset, RectExt},
    region::Region,
    sync::{Leaf, Placement, Scene, layered_fades},
};

/// A node whose scroll offset changed, and which, like all above it, draws straight on the surface.
pub(super) struct Scrolled {
    pub(super) id: NodeId,
    pub(super) from: IPoint,
    /// Holds its old ink and its new, in local coordinates.
    pub(super) reach: IRect,
}

/// Adds the damage of this frame's scrolls, moving the pixels of the largest where that pays.
pub(super) fn reuse(scene: &Scene, scrolled: &[Scrolled], damage: &mut Damage) {
    let mut views: SmallVec<[_; 2]> =
        scrolled.iter().map(|scrolled| Viewport::new(scene, scrolled, damage.window)).collect();
    views.sort_by_key(|view| view.unclipped.pixel_count());
    let Some(largest) = views.pop() else { return };
    views.iter().for_each(|view| damage.add(view.whole));
    match largest.repaint_after_shift(&damage.repaint) {
        Some(repaint) => {
            (damage.shift, damage.repaint) = (Some((largest.unclipped, largest.by)), repaint)
        }
        None => damage.add(largest.whole),
    }
}

/// A scrolled node as the window sees it. Rectangles are in the window's coordinates.
struct Viewport<'a> {
    scene: &'a Scene,
    /// The nodes from the root to the scrolled one, each with its origin.
    path: SmallVec<[(NodeId, Offset); 8]>,
    /// All that the scroll can change.
    whole: IRect,
    /// The part in which no clip touches the content.
    unclipped: IRect,
    /// How far the pixels move.
    by: Offset,
}

impl<'a> Viewport<'a> {
    fn new(scene: &'a Scene, scrolled: &Scrolled, window: IRect) -> Self {
        let mut path: SmallVec<[_; 8]> =
            scene.tree.lineage(scrolled.id).map(|id| (id, Offset::zero())).collect();
        path.reverse();
        let (mut whole, mut unclipped) = (window, ALL);
        let (mut origin, mut content) = (Offset::zero(), Offset::zero().to_i64());
        for (id, own_origin) in &mut path {
            let node = &scene.tree[*id];
            let properties = node.properties();
            content += properties.whole_origin().unwrap_or_default().to_i64();
            origin = narrow(content);
            *own_origin = origin;
            content -= properties.scroll.to_vector().to_i64();

            whole = whole.intersect(properties.clip_box().moved(origin));
            let fade_layer = layered_fades(properties, &properties.fades())
                .then(|| round_out(properties.bounds()));
            let clips = [Some(node.children_clip()), Some(inside_outline(properties)), fade_layer];
            unclipped = clips
                .into_iter()
                .flatten()
                .fold(unclipped, |all, clip| all.intersect(clip.moved(origin)));
        }
        let whole = whole.intersect(scrolled.reach.moved(origin));
        let by =
            narrow(scrolled.from.to_i64() - scene.tree[scrolled.id].properties().scroll.to_i64());
        Self { scene, path, whole, unclipped: unclipped.intersect(whole), by }
    }

    /// What is left to paint after the move, given the frame's `other` damage; `None` if that is
    /// most of the viewport anyway.
    fn repaint_after_shift(&self, other: &Region) -> Option<Region> {
        let (area, by) = (self.unclipped, self.by);
        let copied = area.intersect(area.moved(by));
        if copied.is_empty() {
            return None;
        }
        let mut repaint = other.clone();
        repaint.extend(self.whole.subtract(copied));
        let mut spoil = |rect: IRect| {
            let rect = rect.intersect(area);
            repaint.extend([rect, rect.moved(by).intersect(area)]);
        };
        other.rects().iter().copied().for_each(&mut spoil);
        (0..self.path.len()).for_each(|step| self.still_ink(step, &mut spoil));
        let painted: u64 =
            repaint.rects().iter().map(|rect| rect.intersect(area).pixel_count()).sum();
        (painted < area.pixel_count() / 4 * 3).then_some(repaint)
    }

    /// Reports what one node of the path draws that does not move exactly with the content.
    fn still_ink(&self, step: usize, report: &mut impl FnMut(IRect)) {
        let (id, origin) = self.path[step];
        let next = self.path.get(step + 1).map(|&(next, _)| next);
        let node = &self.scene.tree[id];
        let properties = node.properties();

        let hides_shadow =
            opaque_background(self.scene, id).moved(origin).contains_box(&self.unclipped);
        let shadow =
            properties.shadow().filter(|_| !hides_shadow).map(|shadow| round_out(shadow.bounds()));
        let projected = self.scene.projections.on(id).iter().map(|projection| projection.bounds);
        decorations(properties)
            .chain(shadow)
            .chain(projected)
            .for_each(|rect| report(rect.moved(origin)));
        self.uneven_ops(id, origin, |section| next.is_some() || !section.scrolls(), report);

        let Some(family) = &node.family else { return };
        let content = narrow(origin.to_i64() - properties.scroll.to_vector().to_i64());
        let mut look_at = |leaf: &Leaf| match next {
            Some(next) if leaf.id == next => {}
            Some(_) => self.sibling_ink(leaf, content, report),
            // A turned child's matrix has the scroll offset in it, so it may round differently.
            None if self.scene.tree[leaf.id].properties().whole_origin().is_none() => {
                report(leaf.bounds.moved(content))
            }
            None => {}
        };
        for index in [&family.children, &family.overlay] {
            index.search(self.unclipped.moved_back(content), &mut look_at);
        }
    }

    /// Reports a node that lies under or over the viewport. A bare backdrop may be flat colour.
    fn sibling_ink(&self, leaf: &Leaf, content: Offset, report: &mut impl FnMut(IRect)) {
        let node = &self.scene.tree[leaf.id];
        let properties = node.properties();
        let is_bare = node.family.is_none()
            && properties.scrolling.is_none()
            && properties.shadow().is_none()
            && properties.effect.is_none()
            && !properties.clip_to_outline;
        let origin =
            properties.whole_origin().map(|origin| narrow(origin.to_i64() + content.to_i64()));
        match origin.filter(|&origin| {
            is_bare && properties.clip_box().moved(origin).contains_box(&self.unclipped)
        }) {
            Some(origin) => self.uneven_ops(leaf.id, origin, |_| true, report),
            None => report(leaf.bounds.moved(content)),
        }
    }

    /// Reports the ops of the `wanted` sections, except flat colour that runs the length of the scroll.
    fn uneven_ops(
        &self,
        id: NodeId,
        origin: Offset,
        wanted: impl Fn(Section) -> bool,
        report: &mut impl FnMut(IRect),
    ) {
        let node = &self.scene.tree[id];
        let Some(list) = node.list() else { return };
        for section in Section::ALL.into_iter().filter(|&section| wanted(section)) {
            let origin = narrow(origin.to_i64() - scroll_of(section, node.properties()).to_i64());
            let slack = ops::slack(list.ops(section));
            let mut untransformed = true;
            for recorded in list.ops(section) {
                untransformed &= !recorded.op.changes_state();
                if !(untransformed && self.is_even(recorded, origin)) {
                    report(ops::pixels(recorded, slack).moved(origin));
                }
            }
        }
    }

    fn is_even(&self, recorded: &RecordedOp, origin: Offset) -> bool {
        let Op::Shape(Shape::Rect(rect), paint) = &recorded.op else { return false };
        let (solid, area) = (round_in(*rect).moved(origin), self.unclipped);
        let along_x = self.by.x == 0 || (solid.min.x <= area.min.x && solid.max.x >= area.max.x);
        let along_y = self.by.y == 0 || (solid.min.y <= area.min.y && solid.max.y >= area.max.y);
        paint.as_plain_fill().is_some() && along_x && along_y
    }
}

fn narrow(offset: euclid::default::Vector2D<i64>) -> Offset {
    let narrow = |value: i64| value.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
    Offset::new(narrow(offset.x), narrow(offset.y))
}
