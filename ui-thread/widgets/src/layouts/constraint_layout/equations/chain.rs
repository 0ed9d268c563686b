//! The equations of views that are tied to each other, and share the room between two edges.

use viewroot_display_list::Axis;

use super::{
    super::{
        ChainStyle,
        node::{Anchor, Edge, Extent, LAYOUT, Node, is_mutual},
        simplex::{Row, Strength, Variable},
    },
    Between, Writer, ends,
    ratio::Stretch,
    variable,
};

/// The cost of a chain's equations grows as the cube of its length. One with more members than this
/// gets fewer, which differ only in what they do when it lacks room.
const LONGEST_USUAL: usize = 48;

struct Chain<'a> {
    nodes: &'a [Node],
    axis: Axis,
    /// From the left or top.
    members: Vec<usize>,
    /// Those that are not gone.
    shown: Vec<usize>,
    /// What its two ends are tied to.
    before: Variable,
    after: Option<Variable>,
    style: ChainStyle,
    bias: f32,
}

impl<'a> Chain<'a> {
    /// The chain that starts at `first`, if one does. It takes its style from its first member in
    /// the layout direction.
    fn starting_at(nodes: &'a [Node], axis: Axis, first: usize, is_rtl: bool) -> Option<Self> {
        let before = nodes[first].extents[axis].near?.to;
        if is_mutual(nodes, axis, Anchor::near(first))
            || !is_mutual(nodes, axis, Anchor::far(first))
        {
            return None;
        }
        let mut members = vec![first];
        let mut last = first;
        // Each member has one predecessor, so a loop can only lead back to the first.
        while let Some(next) = nodes[last].extents[axis].far.map(|tie| tie.to.node)
            && nodes[next].extents[axis].near.is_some_and(|tie| tie.to.node == last)
            && next != first
        {
            members.push(next);
            last = next;
        }
        let head = if axis == Axis::Horizontal && is_rtl { last } else { first };
        Some(Self {
            nodes,
            axis,
            shown: members.iter().copied().filter(|&index| !nodes[index].is_gone).collect(),
            members,
            before: variable(axis, before),
            after: nodes[last].extents[axis].far.map(|tie| variable(axis, tie.to)),
            style: nodes[head].extents[axis].chain_style,
            bias: nodes[head].extents[axis].bias,
        })
    }

    fn extent(&self, index: usize) -> &'a Extent {
        &self.nodes[index].extents[self.axis]
    }

    fn near(&self, index: usize) -> Variable {
        variable(self.axis, Anchor::near(index))
    }

    fn far(&self, index: usize) -> Variable {
        variable(self.axis, Anchor::far(index))
    }

    fn target(&self, index: usize, edge: Edge) -> Option<Variable> {
        Some(variable(self.axis, self.extent(index).tie(edge)?.to))
    }

    /// Both margins between two members.
    fn gap(&self, earlier: usize, later: usize) -> i32 {
        self.extent(earlier).margin(Edge::Far) + self.extent(later).margin(Edge::Near)
    }

    /// All that shows of it, between its two targets.
    fn whole(&self) -> Option<Between> {
        let (&first, &last) = self.shown.first().zip(self.shown.last())?;
        Some(Between {
            before: self.before,
            near_margin: self.extent(first).margin(Edge::Near),
            near: self.near(first),
            far: self.far(last),
            far_margin: self.extent(last).margin(Edge::Far),
            after: self.after?,
        })
    }

    /// The member that shows at `position`, between its neighbours or the chain's targets.
    fn among_neighbours(&self, position: usize) -> Option<Between> {
        let index = self.shown[position];
        let (before, near_margin) = match position.checked_sub(1).map(|it| self.shown[it]) {
            Some(previous) => (self.far(previous), self.gap(previous, index)),
            None => (self.before, self.extent(index).margin(Edge::Near)),
        };
        let (after, far_margin) = match self.shown.get(position + 1) {
            Some(&next) => (self.near(next), self.gap(index, next)),
            None => (self.after?, self.extent(index).margin(Edge::Far)),
        };
        Some(Between {
            before,
            near_margin,
            near: self.near(index),
            far: self.far(index),
            far_margin,
            after,
        })
    }
}

impl Writer<'_> {
    /// Writes the equations of the chain that starts at `first`, if one does.
    pub(super) fn chain_from(&mut self, first: usize, axis: Axis) {
        let Some(chain) = Chain::starting_at(self.nodes, axis, first, self.setting.is_rtl) else {
            return;
        };
        if chain.members.len() > LONGEST_USUAL && !chain.shown.is_empty() {
            self.long_chain(&chain);
            return;
        }
        for &index in &chain.members {
            self.follow_predecessor(&chain, index);
        }
        self.close_chain(&chain);
        self.share_by_weight(&chain);
        if chain.shown.len() > 1 && chain.style != ChainStyle::Packed {
            self.spread(&chain);
        } else if let Some(whole) = chain.whole() {
            self.float(whole, chain.bias, Strength::Bias);
        }
    }

    fn stretch(&self, chain: &Chain, index: usize) -> Stretch {
        self.plans[index].stretches[chain.axis]
    }

    /// Keeps a member after what comes before it, and draws it back there.
    fn follow_predecessor(&mut self, chain: &Chain, index: usize) {
        let extent = chain.extent(index);
        let Some(tie) = extent.near else { return };
        let is_first = index == chain.members[0];
        let is_first_shown = chain.shown.first() == Some(&index);
        let mut margin = tie.margin;
        if !is_first {
            margin += chain.extent(tie.to.node).margin(tie.to.edge);
        }
        let pull = match chain.style {
            ChainStyle::Packed if is_first_shown && extent.is_in_barrier => Strength::Normal,
            ChainStyle::Packed if is_first || is_first_shown => Strength::Weak,
            ChainStyle::Packed => Strength::Required,
            _ if self.stretch(chain, index) == Stretch::Spread => Strength::Normal,
            _ => Strength::Hint,
        };
        let order = if is_first_shown { Strength::Firm } else { Strength::Required };
        let (near, far) = ends(chain.axis, index);
        let target = variable(chain.axis, tie.to);
        self.system.at_least(near, target, margin, order);
        self.system.equal(near, target, margin, pull);

        if self.setting.rooms[chain.axis].wraps {
            if extent.sizing.is_flexible() && !self.nodes[index].is_gone {
                self.system.at_least(far, near, 0, Strength::Normal);
            }
            self.after_layout_start(chain.axis, Anchor::near(index), Strength::Required);
        }
    }

    /// Keeps the chain's end before its target, and inside a layout that wraps.
    fn close_chain(&mut self, chain: &Chain) {
        if let Some(after) = chain.after
            && let Some(&last_shown) = chain.shown.last()
            && let Some(tie) = chain.extent(last_shown).far
        {
            let far = chain.far(last_shown);
            let pull = match (chain.style, self.stretch(chain, last_shown)) {
                (ChainStyle::Packed, _) => Some(Strength::Hint),
                (_, Stretch::Spread) => Some(Strength::Normal),
                _ => None,
            };
            if let Some(pull) = pull.filter(|_| tie.to.node == LAYOUT) {
                self.system.equal(far, variable(chain.axis, tie.to), -tie.margin, pull);
            }
            self.system.at_most(far, after, -tie.margin, Strength::Firm);
        }
        if self.setting.rooms[chain.axis].wraps
            && let Some(&last) = chain.members.last()
        {
            let margin = chain.extent(last).margin(Edge::Far);
            self.before_layout_end(chain.axis, Anchor::far(last), margin, Strength::Required);
        }
    }

    /// The members that share the chain's room.
    fn sharers(&self, chain: &Chain) -> Vec<usize> {
        let shares =
            |&index: &usize| matches!(self.stretch(chain, index), Stretch::Spread | Stretch::Ratio);
        chain.shown.iter().copied().filter(shares).collect()
    }

    /// Keeps the sharers' lengths in proportion. Once one has a weight, one without gets nothing.
    fn share_by_weight(&mut self, chain: &Chain) {
        let sharers = self.sharers(chain);
        if sharers.len() < 2 {
            return;
        }
        let weights = || sharers.iter().filter_map(|&index| chain.extent(index).weight);
        let has_weights = weights().next().is_some();
        let total: f32 = weights().sum();
        let mut previous = None;
        for &index in &sharers {
            let (near, far) = ends(chain.axis, index);
            let share = match chain.extent(index).weight {
                Some(weight) if weight > 0.0 => weight / total,
                None if !has_weights => 1.0,
                weight => {
                    let strength =
                        if weight.is_some() { Strength::Required } else { Strength::Hint };
                    self.system.equal(far, near, 0, strength);
                    continue;
                }
            };
            if let Some((earlier, earlier_share)) = previous.replace((index, share)) {
                self.proportion(ends(chain.axis, earlier), (near, far), earlier_share / share);
            }
        }
    }

    /// Makes the gaps equal: all of them, or those between the members.
    fn spread(&mut self, chain: &Chain) {
        let is_inside = chain.style == ChainStyle::SpreadInside;
        let all_stretch = chain.shown.len() == chain.members.len()
            && chain.shown.iter().all(|&index| {
                !matches!(self.stretch(chain, index), Stretch::None | Stretch::WrapWithin)
            });
        let strength = match (all_stretch, is_inside) {
            (true, _) => Strength::Required,
            (false, true) => Strength::Hint,
            (false, false) => Strength::Normal,
        };
        let count = chain.shown.len();
        for position in if is_inside { 1..count - 1 } else { 0..count } {
            if let Some(between) = chain.among_neighbours(position) {
                self.float(between, 0.5, strength);
            }
        }

        let first = chain.shown[0];
        if is_inside {
            let margin = chain.extent(first).margin(Edge::Near);
            self.system.equal(chain.near(first), chain.before, margin, Strength::Normal);
        }
        let Some(whole) = chain.whole() else { return };
        if is_inside {
            self.system.equal(whole.far, whole.after, -whole.far_margin, Strength::Normal);
        }
        let before = chain.target(first, Edge::Near).unwrap_or(chain.before);
        self.float(Between { before, ..whole }, 0.5, Strength::Normal);
    }

    /// Gives all the gaps one variable, and all the sharers another.
    fn long_chain(&mut self, chain: &Chain) {
        let sharers = self.sharers(chain);
        let has_weights = sharers.iter().any(|&index| chain.extent(index).weight.is_some());
        let unit = self.system.slack();
        for &index in &sharers {
            let weight = chain.extent(index).weight.unwrap_or(if has_weights { 0.0 } else { 1.0 });
            let length = Row::new(0.0).with(chain.near(index), 1.0).with(chain.far(index), -1.0);
            self.system.zero(length.with(unit, weight), Strength::Required);
        }

        let has_gaps =
            chain.style != ChainStyle::Packed && sharers.is_empty() && chain.after.is_some();
        let gap = self.system.slack();
        let last_shown = chain.shown[chain.shown.len() - 1];
        for pair in chain.members.windows(2) {
            let (earlier, later) = (pair[0], pair[1]);
            let margins = Row::new(chain.gap(earlier, later) as f32);
            let mut row = margins.with(chain.far(earlier), 1.0).with(chain.near(later), -1.0);
            if has_gaps && !self.nodes[earlier].is_gone && earlier != last_shown {
                row = row.with(gap, 1.0);
            }
            self.system.zero(row, Strength::Required);
        }

        let first = chain.shown[0];
        let margin = chain.extent(first).margin(Edge::Near);
        if let Some(whole) = chain.whole() {
            let is_packed = chain.style == ChainStyle::Packed;
            self.float(whole, if is_packed { chain.bias } else { 0.5 }, Strength::Bias);
        }
        self.system.at_least(chain.near(first), chain.before, margin, Strength::Firm);
        let mut lead =
            Row::new(margin as f32).with(chain.before, 1.0).with(chain.near(first), -1.0);
        if has_gaps && chain.style == ChainStyle::Spread {
            lead = lead.with(gap, 1.0);
        }
        self.system.zero(lead, Strength::Hint);
        self.close_chain(chain);
    }
}
