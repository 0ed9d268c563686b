//! Moves the pixels of a scrolled node instead of painting them again.
//!
//! A pixel can be copied from one step back along the scroll if everything that stays still looks
//! the same at both places: nothing is there, or only flat colour. So the rest of what stays still
//! (a scrollbar, a floating button, a gradient) is painted again, both where it is and where the
//! copy has put it, and so is the strip that comes into view.

use smallvec::SmallVec;
use viewroot_display_list::{IPoint, IRect, NodeId, Op, RecordedOp, Section, Shape, round_out};

use super::{
    ink::{decorations, scroll_of},
    occlusion::{inside_outline, opaque_background, round_in},
    ops,
    result::{Damage, Shift},
};
use crate::{
    rects::{Offset, RectExt, UNBOUNDED},
    region::Region,
    sync::{Leaf, NodeGeometry, Scene, fades_need_layer},
};

/// A node whose scroll offset changed, and which, like all above it, draws straight on the surface.
pub(super) struct Scrolled {
    pub(super) id: NodeId,
    pub(super) from: IPoint,
    /// Holds its old ink and its new, in local coordinates.
    pub(super) old_and_new_ink: IRect,
}

/// Adds the damage of this frame's scrolls, moving the pixels of the largest where that pays.
pub(super) fn add_damage(scene: &Scene, scrolled: &[Scrolled], damage: &mut Damage) {
    let mut viewports = SmallVec::<[Viewport<'_>; 2]>::new();
    for scrolled in scrolled {
        viewports.push(Viewport::new(scene, scrolled, damage.window));
    }
    viewports.sort_by_key(|viewport| viewport.unclipped.pixel_count());
    let Some(largest) = viewports.pop() else { return };
    for viewport in &viewports {
        damage.add(viewport.whole);
    }
    match largest.repaint_after_shift(&damage.repaint) {
        Some(repaint) => {
            damage.shift = Some(Shift { area: largest.unclipped, by: largest.by });
            damage.repaint = repaint;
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
            scene.tree.self_and_ancestors(scrolled.id).map(|id| (id, Offset::zero())).collect();
        path.reverse();
        let mut whole = window;
        let mut unclipped = UNBOUNDED;
        // Of the latest node on the path, and of its content.
        let mut origin = Offset::zero();
        let mut content = Offset::zero().to_i64();
        for (id, own_origin) in &mut path {
            let node = &scene.tree[*id];
            let properties = node.properties();
            content += properties.integer_origin().unwrap_or_default().to_i64();
            origin = saturate(content);
            *own_origin = origin;
            content -= properties.scroll.to_vector().to_i64();

            whole = whole.intersect(properties.pixel_clip().moved(origin));
            let mut clip = node.children_clip().intersect(inside_outline(properties));
            if fades_need_layer(properties, &properties.fades()) {
                clip = clip.intersect(round_out(properties.bounds()));
            }
            unclipped = unclipped.intersect(clip.moved(origin));
        }
        let whole = whole.intersect(scrolled.old_and_new_ink.moved(origin));
        let to = scene.tree[scrolled.id].properties().scroll;
        let by = saturate(scrolled.from.to_i64() - to.to_i64());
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
        let mut repaint_with_copy = |rect: IRect| {
            let rect = rect.intersect(area);
            repaint.extend([rect, rect.moved(by).intersect(area)]);
        };
        for &rect in other.rects() {
            repaint_with_copy(rect);
        }
        for step in 0..self.path.len() {
            self.report_fixed_ink(step, &mut repaint_with_copy);
        }
        let painted: u64 =
            repaint.rects().iter().map(|rect| rect.intersect(area).pixel_count()).sum();
        let is_worthwhile = painted < area.pixel_count() / 4 * 3;
        is_worthwhile.then_some(repaint)
    }

    /// Reports what one node of the path draws that does not move exactly with the content.
    fn report_fixed_ink(&self, step: usize, report: &mut impl FnMut(IRect)) {
        let (id, origin) = self.path[step];
        let next = self.path.get(step + 1).map(|&(next, _)| next);
        let node = &self.scene.tree[id];
        let properties = node.properties();

        for rect in decorations(properties) {
            report(rect.moved(origin));
        }
        let hides_shadow = opaque_background(node).moved(origin).contains_box(&self.unclipped);
        if !hides_shadow && let Some(shadow) = properties.shadow() {
            report(round_out(shadow.bounds()).moved(origin));
        }
        for projection in self.scene.projections.on(id) {
            report(projection.bounds.moved(origin));
        }
        let is_fixed = |section: Section| next.is_some() || !section.scrolls();
        self.report_uneven_ops(id, origin, is_fixed, report);

        let Some(indexes) = &node.indexes else { return };
        let content = saturate(origin.to_i64() - properties.scroll.to_vector().to_i64());
        let mut look_at = |leaf: &Leaf| match next {
            Some(next) if leaf.id == next => {}
            Some(_) => self.report_sibling(leaf, content, report),
            // A turned child's matrix has the scroll offset in it, so it may round differently.
            None if self.scene.tree[leaf.id].properties().integer_origin().is_none() => {
                report(leaf.bounds.moved(content))
            }
            None => {}
        };
        for index in [&indexes.children, &indexes.overlay] {
            index.search(self.unclipped.moved_back(content), &mut look_at);
        }
    }

    /// Reports a node that lies under or over the viewport. A bare backdrop may be flat colour.
    fn report_sibling(&self, leaf: &Leaf, content: Offset, report: &mut impl FnMut(IRect)) {
        let node = &self.scene.tree[leaf.id];
        let properties = node.properties();
        let is_bare = node.indexes.is_none()
            && properties.scrolling.is_none()
            && properties.shadow().is_none()
            && properties.effect.is_none()
            && !properties.clip_to_outline;
        if is_bare && let Some(origin) = properties.integer_origin() {
            let origin = saturate(origin.to_i64() + content.to_i64());
            if properties.pixel_clip().moved(origin).contains_box(&self.unclipped) {
                self.report_uneven_ops(leaf.id, origin, |_| true, report);
                return;
            }
        }
        report(leaf.bounds.moved(content));
    }

    /// Reports the ops of the `wanted` sections, except flat colour that runs the length of the scroll.
    fn report_uneven_ops(
        &self,
        id: NodeId,
        origin: Offset,
        wanted: impl Fn(Section) -> bool,
        report: &mut impl FnMut(IRect),
    ) {
        let node = &self.scene.tree[id];
        let Some(list) = node.list() else { return };
        for section in Section::ALL.into_iter().filter(|&section| wanted(section)) {
            let origin = saturate(origin.to_i64() - scroll_of(section, node.properties()).to_i64());
            let margin = ops::margin(list.ops(section));
            let mut untransformed = true;
            for recorded in list.ops(section) {
                untransformed &= !recorded.op.changes_state();
                if !(untransformed && self.is_flat_along_scroll(recorded, origin)) {
                    report(ops::pixel_bounds(recorded, margin).moved(origin));
                }
            }
        }
    }

    fn is_flat_along_scroll(&self, recorded: &RecordedOp, origin: Offset) -> bool {
        let Op::Shape(Shape::Rect(rect), paint) = &recorded.op else { return false };
        let solid = round_in(*rect).moved(origin);
        let area = self.unclipped;
        let along_x = self.by.x == 0 || (solid.min.x <= area.min.x && solid.max.x >= area.max.x);
        let along_y = self.by.y == 0 || (solid.min.y <= area.min.y && solid.max.y >= area.max.y);
        paint.as_plain_fill().is_some() && along_x && along_y
    }
}

fn saturate(offset: euclid::default::Vector2D<i64>) -> Offset {
    let saturate = |value: i64| value.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
    Offset::new(saturate(offset.x), saturate(offset.y))
}
