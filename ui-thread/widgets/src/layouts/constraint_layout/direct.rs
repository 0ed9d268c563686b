//! Places the children that need no equations, by working outwards from the edges that are known.
//!
//! In a typical layout that is nearly all of them. It also lets text be measured just once, at the
//! width that it will have. Chains, flows, loops, and whatever hangs on the far edge of a layout
//! that wraps are left for the equations.

use viewroot_core::MeasureSpec;
use viewroot_display_list::Axis;

use super::{
    Optimization,
    measure::Trust,
    node::{
        Anchor, Edge, FARTHEST, Fence, Guide, Kind, LAYOUT, Limit, Node, Sizing, Tie, is_in_chain,
    },
    problem::Problem,
};
use crate::layouts::axis::{AXES, PerAxis, Span};

impl Problem<'_, '_> {
    /// Places what can be placed, and measures the other children whose content matters.
    pub(super) fn place_directly(&mut self) {
        for axis in AXES {
            self.place_along(axis);
        }
        for index in self.children() {
            let node = &self.nodes[index];
            let has_content = !node.is_flow() && !node.ignores_content();
            if node.awaits_measure() && !node.is_in_flow && (has_content || self.can_measure(index))
            {
                self.measure_as_placed(index);
            }
        }
    }

    fn place_along(&mut self, axis: Axis) {
        let dependents = Dependents::of(&self.nodes, axis);
        let room = self.rooms[axis];
        let mut placed = vec![LAYOUT];
        for index in self.children() {
            if let Kind::Guideline(own_axis, guide) = self.nodes[index].kind
                && own_axis == axis
            {
                let position = match guide {
                    Guide::FromNear(distance) => distance,
                    _ if room.wraps => continue,
                    Guide::FromFar(distance) => room.given - distance,
                    Guide::Fraction(fraction) => (0.5 + fraction * room.given as f32) as i32,
                };
                self.put(index, axis, Span::new(position, 0));
                placed.push(index);
            }
        }
        self.follow(axis, &dependents, placed);

        for index in self.children() {
            if let Kind::Barrier(fence) = &self.nodes[index].kind
                && fence.axis == axis
                && (room.wraps || self.nodes[index].extents[axis].sizing != Sizing::MatchParent)
                && let Some(position) = direct_position(&self.nodes, fence)
            {
                self.put(index, axis, Span::new(position, 0));
                self.follow(axis, &dependents, vec![index]);
            }
        }
    }

    /// Places what is tied to the `placed` nodes, and so on from there.
    fn follow(&mut self, axis: Axis, dependents: &Dependents, mut placed: Vec<usize>) {
        while let Some(target) = placed.pop() {
            for index in dependents.of_node(target) {
                if self.nodes[index].extents[axis].direct.is_some() {
                    continue;
                }
                self.measure_if_possible(index);
                if let Some(span) = self.span_for(index, axis) {
                    self.put(index, axis, span);
                    self.measure_if_possible(index);
                    placed.push(index);
                }
            }
        }
    }

    fn put(&mut self, index: usize, axis: Axis, span: Span) {
        let extent = &mut self.nodes[index].extents[axis];
        extent.start = span.from.clamp(-FARTHEST, FARTHEST);
        extent.length = span.length().clamp(-FARTHEST, FARTHEST);
        extent.direct = Some(Span::new(extent.start, extent.length));
    }

    /// Where a child goes, if everything that decides that is known.
    fn span_for(&self, index: usize, axis: Axis) -> Option<Span> {
        let node = &self.nodes[index];
        let extent = &node.extents[axis];
        if extent.sizing.is_flexible() && !self.can_measure(index) {
            return self.spread_span(index, axis);
        }
        if node.awaits_measure() {
            return None;
        }

        let length = extent.length;
        let from = match (extent.near, extent.far) {
            (Some(near), None) => self.position(axis, near)? + near.margin,
            (None, Some(far)) => self.position(axis, far)? - far.margin - length,
            (Some(_), Some(_)) if is_in_chain(&self.nodes, axis, index) => return None,
            (Some(near), Some(far)) => match self.floating_start(index, axis, near, far) {
                Some(from) => from,
                None => return self.crossed_span(index, axis),
            },
            (None, None) => {
                let tie = extent
                    .baseline
                    .filter(|it| it.to.edge == Edge::Baseline && node.has_baseline())?;
                self.position(axis, tie)? + tie.margin - node.baseline
            }
        };
        let room = self.rooms[axis];
        let matches_parent = extent.sizing == Sizing::MatchParent && !room.wraps && !node.is_gone;
        if matches_parent && self.optimization == Optimization::Safe {
            return Some(extent.across_parent(room.given));
        }
        Some(Span::new(from, length))
    }

    /// Where a child of a known length starts between two ties. If they hold the same position, it
    /// is centred there whatever its margins and bias.
    fn floating_start(&self, index: usize, axis: Axis, near: Tie, far: Tie) -> Option<i32> {
        let extent = &self.nodes[index].extents[axis];
        let position = self.position(axis, near)?;
        let (room, bias) = if position == self.position(axis, far)? {
            (Span::new(position, 0), 0.5)
        } else {
            (self.room_between_ties(index, axis)?, extent.bias)
        };
        Some(room.from.saturating_add(share_of(room.length() - extent.length, bias)))
    }

    /// Where AndroidX puts a child whose ties cross: backwards, so that it ends up with no size.
    fn crossed_span(&self, index: usize, axis: Axis) -> Option<Span> {
        if self.optimization != Optimization::Standard {
            return None;
        }
        let extent = &self.nodes[index].extents[axis];
        let ties = self.span_of_ties(index, axis)?;
        let offset = share_of(-ties.length() - extent.length, extent.bias);
        let from = axis.pick(ties.from.saturating_add(offset), ties.from.saturating_sub(offset));
        Some(Span::new(from, -extent.length))
    }

    fn spread_span(&self, index: usize, axis: Axis) -> Option<Span> {
        let node = &self.nodes[index];
        let extent = &node.extents[axis];
        let only_spreads = extent.sizing == Sizing::Spread && node.ratio.is_none();
        let needs_content = extent.min == Limit::Content || extent.max == Limit::Content;
        if !(only_spreads || node.is_gone) || needs_content || is_in_chain(&self.nodes, axis, index)
        {
            return None;
        }
        let room = self.room_between_ties(index, axis)?;
        let length = if node.is_gone { 0 } else { extent.limited(room.length()) };
        let offset = 0.5 + extent.bias * (room.length() - length) as f32;
        Some(Span::new(room.from.saturating_add(offset as i32), length))
    }

    /// `None` if either end is not known, or if they cross.
    fn room_between_ties(&self, index: usize, axis: Axis) -> Option<Span> {
        self.span_of_ties(index, axis).filter(|span| span.length() >= 0)
    }

    fn span_of_ties(&self, index: usize, axis: Axis) -> Option<Span> {
        let extent = &self.nodes[index].extents[axis];
        let (near, far) = (extent.near?, extent.far?);
        let from = self.position(axis, near)? + near.margin;
        let to = self.position(axis, far)? - far.margin;
        Some(Span { from, to })
    }

    /// Where a tie's target is, if that is known.
    fn position(&self, axis: Axis, tie: Tie) -> Option<i32> {
        let room = self.rooms[axis];
        match tie.to {
            Anchor { node: LAYOUT, edge: Edge::Near } => Some(0),
            Anchor { node: LAYOUT, .. } => (!room.wraps).then_some(room.given),
            anchor => direct_edge(&self.nodes, axis, anchor),
        }
    }

    fn measure_if_possible(&mut self, index: usize) {
        if self.nodes[index].awaits_measure() && self.can_measure(index) {
            self.measure_as_placed(index);
        }
    }

    /// Whether a child's size no longer waits for anything. With a ratio, one length is enough.
    fn can_measure(&self, index: usize) -> bool {
        let node = &self.nodes[index];
        let [width, height] = AXES.map(|axis| {
            let extent = &node.extents[axis];
            match extent.sizing {
                _ if extent.direct.is_some() => true,
                Sizing::Fixed | Sizing::Wrap => true,
                Sizing::Spread => has_nothing_to_spread_in(node, axis),
                Sizing::WrapWithin => self
                    .room_between_ties(index, axis)
                    .is_some_and(|it| it.length() >= extent.length),
                Sizing::MatchParent | Sizing::Percent(_) => false,
            }
        });
        if node.ratio.is_some() { width || height } else { width && height }
    }

    /// Measures a child at the lengths that it has been given, or that follow from its ratio.
    fn measure_as_placed(&mut self, index: usize) {
        let node = &self.nodes[index];
        let mut specs = PerAxis::from_fn(|axis| self.spec(index, axis, Trust::Content));
        let mut is_open = PerAxis::from_fn(|axis| node.extents[axis].sizing.is_flexible());
        for axis in AXES {
            let across = axis.cross();
            let mut keeps_length = node.extents[axis].direct.is_some();
            // A child that spreads both ways has no content to fall back on.
            if has_nothing_to_spread_in(node, axis) {
                keeps_length |= is_open[across] && node.extents[across].sizing == Sizing::Spread;
                is_open[axis] = false;
            }
            if keeps_length {
                specs[axis] = MeasureSpec::exactly(node.extents[axis].length.max(0));
            }
        }

        let follower = AXES.into_iter().find(|&axis| is_open[axis] && !is_open[axis.cross()]);
        if let (Some(ratio), Some(axis)) = (node.ratio, follower) {
            let leader = &node.extents[axis.cross()];
            if leader.sizing != Sizing::Fixed && leader.direct.is_none() {
                self.measure_under(index, specs);
            }
            let leading = self.nodes[index].extents[axis.cross()].length;
            specs[axis] = MeasureSpec::exactly(ratio.measured_length(axis, leading));
        }
        self.measure_under(index, specs);
    }
}

/// How much of the `spare` room goes before a child. A shortfall is rounded towards zero.
fn share_of(spare: i32, bias: f32) -> i32 {
    let share = bias * spare as f32;
    (if spare > 0 { share + 0.5 } else { share }) as i32
}

/// Whether a child would spread along `axis`, but lacks a tie.
fn has_nothing_to_spread_in(node: &Node, axis: Axis) -> bool {
    let extent = &node.extents[axis];
    extent.sizing == Sizing::Spread && node.ratio.is_none() && !extent.is_tied_at_both_ends()
}

fn direct_edge(nodes: &[Node], axis: Axis, anchor: Anchor) -> Option<i32> {
    let node = &nodes[anchor.node];
    let span = node.extents[axis].direct?;
    match anchor.edge {
        Edge::Near => Some(span.from),
        Edge::Far => Some(span.to),
        Edge::Baseline => node.has_baseline().then_some(span.from + node.baseline),
    }
}

/// Where a barrier lies, if all its members were placed directly.
pub(super) fn direct_position(nodes: &[Node], fence: &Fence) -> Option<i32> {
    if !fence.names_any {
        return None;
    }
    let outer = if fence.edge == Edge::Far { i32::max } else { i32::min };
    let mut outermost = None;
    for &member in &fence.members {
        let position = direct_edge(nodes, fence.axis, member)?;
        outermost = Some(outermost.map_or(position, |it| outer(it, position)));
    }
    Some(outermost.unwrap_or(0) + fence.margin)
}

/// Which nodes are tied to which, along one axis. A flow's members are left out.
struct Dependents {
    /// A target and a node that is tied to it, in order.
    pairs: Vec<(usize, usize)>,
}

impl Dependents {
    fn of(nodes: &[Node], axis: Axis) -> Self {
        let mut pairs = Vec::with_capacity(2 * nodes.len());
        for (index, node) in nodes.iter().enumerate().filter(|(_, node)| !node.is_in_flow) {
            let extent = &node.extents[axis];
            for tie in [extent.near, extent.far, extent.baseline].into_iter().flatten() {
                pairs.push((tie.to.node, index));
            }
        }
        pairs.sort_unstable();
        Self { pairs }
    }

    fn of_node(&self, node: usize) -> impl Iterator<Item = usize> {
        let first = self.pairs.partition_point(|&(target, _)| target < node);
        self.pairs[first..].iter().take_while(move |pair| pair.0 == node).map(|pair| pair.1)
    }
}
