//! The equations of one view.

use viewroot_display_list::Axis;

use super::{
    super::{
        Optimization,
        node::{Anchor, Edge, Kind, LAYOUT, Limit, Orbit, Sizing, Tie, is_in_chain},
        simplex::{Row, Strength},
    },
    Between, Writer, ends,
    grip::{Situation, Targets},
    ratio::Stretch,
    variable,
};
use crate::layouts::axis::{AXES, Span};

/// What the equations of a child's length leave open.
#[derive(Clone, Copy)]
struct Freedom {
    stretch: Stretch,
    has_min: bool,
    has_max: bool,
}

impl Freedom {
    const NONE: Self = Self { stretch: Stretch::None, has_min: false, has_max: false };
}

impl Writer<'_> {
    pub(super) fn child(&mut self, index: usize) {
        if !self.is_needed(index) {
            return;
        }
        let is_late = self.matches_parent_late(index);
        let spans = AXES.map(|axis| {
            let of_parent = self.span_of_parent(index, axis).filter(|_| !is_late);
            of_parent.or(self.direct_place(index, axis))
        });
        for (axis, span) in AXES.into_iter().zip(spans) {
            if let Some(span) = span {
                self.pin_span(index, axis, span);
            }
        }
        for (axis, span) in AXES.into_iter().zip(spans) {
            if span.is_none() {
                self.child_along(index, axis);
            }
        }
        if let Some(proportion) = self.plans[index].proportion {
            let axis = proportion.follower.unwrap_or(Axis::Horizontal);
            self.proportion(ends(axis, index), ends(axis.cross(), index), proportion.factor);
        }
        if let Some(orbit) = self.nodes[index].orbit {
            self.orbit(index, orbit);
        }
    }

    /// In AndroidX's first system, a flow goes by its ties until its turn among the children.
    pub(super) fn matches_parent_late(&self, index: usize) -> bool {
        let setting = self.setting;
        self.nodes[index].is_flow()
            && setting.is_first
            && setting.optimization == Optimization::Standard
    }

    pub(super) fn match_parent(&mut self, index: usize) {
        for axis in AXES {
            if let Some(span) = self.span_of_parent(index, axis) {
                self.pin_span(index, axis, span);
            }
        }
    }

    /// Where a child lies if it matches a parent of a known length, which it does whatever its ties.
    pub(super) fn span_of_parent(&self, index: usize, axis: Axis) -> Option<Span> {
        let extent = &self.nodes[index].extents[axis];
        let matches = extent.sizing == Sizing::MatchParent && !self.setting.rooms[axis].wraps;
        matches.then(|| extent.across_parent(self.nodes[LAYOUT].extents[axis].length))
    }

    fn pin_span(&mut self, index: usize, axis: Axis, span: Span) {
        let (near, far) = ends(axis, index);
        self.system.pin(near, span.from as f32);
        self.system.pin(far, span.to as f32);
        if axis == Axis::Vertical {
            let baseline = span.from + self.nodes[index].baseline;
            self.system.pin(variable(axis, Anchor::baseline(index)), baseline as f32);
        }
    }

    fn child_along(&mut self, index: usize, axis: Axis) {
        let node = &self.nodes[index];
        let extent = &node.extents[axis];
        let (near, far) = ends(axis, index);
        let is_on_baseline = axis == Axis::Vertical && self.baseline(index);
        let goes_by_ties = !is_on_baseline && node.orbit.is_none();
        match (extent.near, extent.far) {
            (None, None) if goes_by_ties => self.system.pin(near, extent.start as f32),
            (Some(tie), None) => {
                self.system.equal(near, variable(axis, tie.to), tie.margin, Strength::Required);
            }
            _ => {}
        }
        let freedom = self.length(index, axis);
        if !goes_by_ties || is_in_chain(self.nodes, axis, index) {
            if !extent.is_tied_at_both_ends() {
                self.keep_inside(index, axis);
            }
            return;
        }

        let wraps = self.wraps_round(index, axis);
        let mut hold = Strength::Normal;
        match (extent.near, extent.far) {
            (Some(near_tie), Some(far_tie)) => {
                let needs_room = self.between_ties(index, axis, (near_tie, far_tie), freedom);
                if !needs_room {
                    return;
                }
            }
            (Some(tie), None) if self.is_barrier(tie.to) => hold = Strength::Required,
            (None, Some(tie)) => {
                self.system.equal(far, variable(axis, tie.to), -tie.margin, Strength::Required);
                if wraps {
                    self.after_layout_start(axis, Anchor::near(index), Strength::Normal);
                }
            }
            _ => {}
        }
        if wraps && extent.far.is_none_or(|tie| tie.to != Anchor::far(LAYOUT)) {
            self.before_layout_end(axis, Anchor::far(index), extent.margin(Edge::Far), hold);
        }
    }

    /// Ties a child's baseline to its top. Returns whether the baseline is what places it.
    fn baseline(&mut self, index: usize) -> bool {
        let axis = Axis::Vertical;
        let node = &self.nodes[index];
        if !node.has_baseline() && !node.is_gone {
            return false;
        }
        let (top, _) = ends(axis, index);
        let baseline = variable(axis, Anchor::baseline(index));
        self.system.equal(baseline, top, node.baseline, Strength::Required);
        let Some(tie) = node.extents[axis].baseline else { return false };
        self.system.equal(baseline, variable(axis, tie.to), tie.margin, Strength::Required);
        if self.wraps_round(index, axis) {
            self.before_layout_end(axis, Anchor::far(index), 0, Strength::Normal);
        }
        true
    }

    /// Requires a layout that wraps to hold a child that its own ties do not place.
    fn keep_inside(&mut self, index: usize, axis: Axis) {
        if !self.wraps_round(index, axis) {
            return;
        }
        self.after_layout_start(axis, Anchor::near(index), Strength::Required);
        // One that hangs from a baseline has been seen to, unless that baseline can still move.
        let target = self.nodes[index].extents[axis].baseline.map(|tie| &self.nodes[tie.to.node]);
        let is_held = target.is_some_and(|target| {
            target.ratio.is_none()
                || AXES.iter().any(|&it| !target.extents[it].sizing.is_flexible())
        });
        if !is_held {
            self.before_layout_end(axis, Anchor::far(index), 0, Strength::Required);
        }
    }

    /// Says what can be said of a child's length without its ties.
    fn length(&mut self, index: usize, axis: Axis) -> Freedom {
        let node = &self.nodes[index];
        let extent = &node.extents[axis];
        let plan = self.plans[index];
        let (near, far) = ends(axis, index);
        let known = plan.lengths[axis];
        let stretch = match plan.stretches[axis] {
            Stretch::None => Stretch::None,
            _ if plan.follows(axis) => Stretch::Ratio,
            stretch => stretch,
        };
        let has_no_room = matches!(stretch, Stretch::Spread | Stretch::WrapWithin)
            && !extent.is_tied_at_both_ends();
        let fixed = match extent.forced_length {
            _ if node.is_gone => Some(0),
            Some(forced) => Some(forced),
            None if stretch == Stretch::None => Some(known),
            None if has_no_room => Some(extent.limited(known)),
            None => self.limit_of_percentage(index, axis, stretch),
        };
        if let Some(length) = fixed {
            self.system.equal(far, near, length, Strength::Required);
            return Freedom::NONE;
        }

        let wraps = self.wraps_round(index, axis);
        let [min, max] = [extent.min, extent.max].map(|limit| match limit {
            Limit::Content => (known > 0).then_some(known),
            limit => limit.px(),
        });
        if let Some(min) = min {
            self.system.at_least(far, near, min, Strength::Required);
        }
        if let Some(max) = max.filter(|_| !(wraps && stretch == Stretch::WrapWithin)) {
            self.system.at_most(far, near, max, Strength::Required);
        }
        let content = known.max(min.unwrap_or(0)).min(max.unwrap_or(i32::MAX));
        let mut freedom = Freedom { stretch, has_min: min.is_some(), has_max: max.is_some() };
        match stretch {
            Stretch::WrapWithin if wraps => {
                self.system.equal(far, near, content, Strength::Required)
            }
            Stretch::WrapWithin => {
                self.system.equal(far, near, content, Strength::Normal);
                self.system.at_most(far, near, content, Strength::Required);
            }
            Stretch::Percent(fraction) => {
                self.proportion((near, far), ends(axis, LAYOUT), fraction);
                if wraps {
                    freedom = Freedom::NONE;
                }
            }
            Stretch::None | Stretch::Spread | Stretch::Ratio => {}
        }
        freedom
    }

    /// The limit that a child's percentage goes beyond, if any. AndroidX drops such a percentage.
    fn limit_of_percentage(&self, index: usize, axis: Axis, stretch: Stretch) -> Option<i32> {
        let Stretch::Percent(fraction) = stretch else { return None };
        if self.setting.optimization != Optimization::Safe || self.setting.rooms[axis].wraps {
            return None;
        }
        let length = (fraction * self.nodes[LAYOUT].extents[axis].length as f32) as i32;
        let limited = self.nodes[index].extents[axis].limited(length);
        (limited != length).then_some(limited)
    }

    /// Holds a child between its two ties. Returns whether a layout that wraps has yet to be told to
    /// make room for its far edge.
    fn between_ties(
        &mut self,
        index: usize,
        axis: Axis,
        ties: (Tie, Tie),
        freedom: Freedom,
    ) -> bool {
        let node = &self.nodes[index];
        let bias = node.extents[axis].bias;
        let (near, far) = ends(axis, index);
        let (before, after) = (variable(axis, ties.0.to), variable(axis, ties.1.to));
        let (near_margin, far_margin) = (ties.0.margin, ties.1.margin);
        let between = Between { before, near_margin, near, far, far_margin, after };
        let situation = self.situation(index, axis, ties, freedom);

        // Between two known edges, nothing can give way to it.
        if self.system.is_known(before) && self.system.is_known(after) {
            if situation.fills() {
                self.reach(between, Strength::Required);
                return false;
            }
            if freedom.stretch == Stretch::None {
                self.float(between, bias, Strength::Required);
                return true;
            }
        }

        let grip = situation.grip();
        if let Some(strength) = grip.float {
            self.float(between, bias, strength);
        }
        if node.is_gone && !self.followers[index].of_far_edge[axis] {
            return false;
        }
        if let Some(strength) = grip.contain {
            self.system.at_least(near, before, near_margin, strength);
            self.system.at_most(far, after, -far_margin, strength);
        }
        if let Some(strength) = grip.reach {
            self.reach(between, strength);
        }
        if situation.layout_wraps && ties.0.to != Anchor::near(LAYOUT) {
            self.after_layout_start(axis, Anchor::near(index), Strength::Normal);
        }
        if situation.layout_wraps && freedom.stretch != Stretch::None && !freedom.has_min {
            let is_ratio = freedom.stretch == Stretch::Ratio;
            self.system.at_least(
                far,
                near,
                0,
                if is_ratio { Strength::Required } else { Strength::Normal },
            );
        }
        true
    }

    fn reach(&mut self, between: Between, strength: Strength) {
        self.system.equal(between.near, between.before, between.near_margin, strength);
        self.system.equal(between.far, between.after, -between.far_margin, strength);
    }

    fn situation(&self, index: usize, axis: Axis, ties: (Tie, Tie), freedom: Freedom) -> Situation {
        let node = &self.nodes[index];
        let plan = &self.plans[index];
        let cross = axis.cross();
        let (before, after) = (ties.0.to, ties.1.to);
        let is_guideline = |to: Anchor| matches!(self.nodes[to.node].kind, Kind::Guideline(..));
        Situation {
            targets: Targets {
                near_is_layout: before.node == LAYOUT,
                far_is_layout: after.node == LAYOUT,
                span_layout: before == Anchor::near(LAYOUT) && after == Anchor::far(LAYOUT),
                coincide: before == after,
                has_guideline: is_guideline(before) || is_guideline(after),
                has_barrier: self.is_barrier(before) || self.is_barrier(after),
            },
            stretch: freedom.stretch,
            has_min: freedom.has_min,
            has_max: freedom.has_max,
            is_in_barrier: node.extents[axis].is_in_barrier,
            layout_wraps: self.wraps_round(index, axis),
            follows_ratio: plan.follows(axis),
            cross_stretch: plan.stretches[cross],
            cross_is_flexible: node.extents[cross].sizing.is_flexible(),
            cross_follows_ratio: plan.follows(cross),
            cross_is_in_chain: is_in_chain(self.nodes, cross, index),
            cross_layout_wraps: self.wraps_round(index, cross),
        }
    }

    fn is_barrier(&self, anchor: Anchor) -> bool {
        matches!(self.nodes[anchor.node].kind, Kind::Barrier(_))
    }

    fn orbit(&mut self, index: usize, orbit: Orbit) {
        for axis in [Axis::Vertical, Axis::Horizontal] {
            let (near, far) = ends(axis, index);
            let (center_near, center_far) = ends(axis, orbit.center);
            let center = Row::new(orbit.offset[axis]).with(center_near, 0.5).with(center_far, 0.5);
            self.system.zero(center.with(near, -0.5).with(far, -0.5), Strength::Required);
        }
    }
}
