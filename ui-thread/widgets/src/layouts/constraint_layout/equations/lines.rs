//! The equations of guidelines and barriers.

use viewroot_display_list::Axis;

use super::{
    super::{
        direct::direct_position,
        node::{Anchor, Edge, Fence, Guide, LAYOUT},
        simplex::{Row, Strength},
    },
    Writer, ends, variable,
};

impl Writer<'_> {
    pub(super) fn guideline(&mut self, index: usize, axis: Axis, guide: Guide) {
        let line = variable(axis, Anchor::near(index));
        let (start, end) = ends(axis, LAYOUT);
        match (self.direct_place(index, axis), guide) {
            (Some(span), _) => self.system.pin(line, span.from as f32),
            (None, Guide::FromNear(distance)) => {
                self.system.equal(line, start, distance, Strength::Required)
            }
            (None, Guide::FromFar(distance)) => {
                self.system.equal(line, end, -distance, Strength::Required)
            }
            (None, Guide::Fraction(fraction)) => {
                let row = Row::new(0.0).with(line, -1.0).with(end, fraction);
                self.system.zero(row, Strength::Required);
            }
        }
        if self.setting.rooms[axis].wraps && !matches!(guide, Guide::Fraction(_)) {
            if matches!(guide, Guide::FromFar(_)) {
                self.after_layout_start(axis, Anchor::near(index), Strength::Normal);
            }
            self.before_layout_end(axis, Anchor::near(index), 0, Strength::Normal);
        }
    }

    /// A barrier is kept beyond each member, and drawn towards them all.
    pub(super) fn barrier(&mut self, index: usize, fence: &Fence, direct_places_hold: bool) {
        let axis = fence.axis;
        let (mut line, mut twin) = ends(axis, index);
        // One that matches its parent is held at its margin, and its members give way to it.
        if let Some(span) = self.span_of_parent(index, axis) {
            self.system.pin(line, span.from as f32);
            self.system.pin(twin, span.to as f32);
        } else if direct_places_hold && let Some(position) = direct_position(self.nodes, fence) {
            self.system.pin(line, position as f32);
            self.system.pin(twin, position as f32);
            return;
        }
        let (mut layout_side, mut layout_opposite) = ends(axis, LAYOUT);
        let is_far = fence.edge == Edge::Far;
        if is_far {
            std::mem::swap(&mut line, &mut twin);
            std::mem::swap(&mut layout_side, &mut layout_opposite);
        }

        // It pulls harder than the views that float against it, unless that would stretch a member.
        let could_stretch_member = fence.members.iter().any(|member| {
            let extent = &self.nodes[member.node].extents[axis];
            extent.sizing.is_flexible() && extent.is_tied_at_both_ends()
        });
        let pulls_hard = self.followers[index].floating[axis] && !could_stretch_member;
        let pull = if pulls_hard { Strength::Normal } else { Strength::Hint };
        for &member in &fence.members {
            let own_tie = self.nodes[member.node].extents[axis].tie(member.edge);
            let own_margin = own_tie.filter(|tie| tie.to.node == index).map_or(0, |tie| tie.margin);
            let edge = variable(axis, member);
            if is_far {
                self.system.at_least(line, edge, fence.margin + own_margin, Strength::Required);
            } else {
                self.system.at_most(line, edge, fence.margin - own_margin, Strength::Required);
            }
            self.system.equal(line, edge, fence.margin + own_margin, pull);
        }
        self.system.equal(twin, line, 0, Strength::Required);
        let (near, _) = ends(axis, index);
        self.system.equal(near, layout_opposite, 0, Strength::Hint);
        self.system.equal(near, layout_side, 0, Strength::Faint);
    }
}
