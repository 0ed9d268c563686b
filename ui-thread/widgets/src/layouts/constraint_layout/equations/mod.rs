//! Says what the constraints ask as equations, and reads the frames from their solution.
//!
//! Constraints may contradict each other, so each equation has a [`Strength`]. Those, and the order
//! in which equations are given, are what decide a loop, a mistake or a lack of room as AndroidX
//! decides it.

mod chain;
mod child;
mod grip;
mod lines;
mod ratio;

use ratio::Plan;
use viewroot_display_list::Axis;

use super::{
    Optimization,
    node::{Anchor, Edge, FARTHEST, Kind, LAYOUT, Node, Sizing},
    problem::Room,
    simplex::{Bound, Row, Strength, System, Variable},
};
use crate::layouts::axis::{AXES, PerAxis, Span};

/// Left, top, right, bottom and baseline.
const VARIABLES_PER_NODE: usize = 5;
/// In a layout of more nodes than this, the bounds that hold children inside it are merged, and a
/// flow's stand for its members'. That keeps its cost linear, and shows only where such
/// bounds lose to others.
const MOST_NODES_UNMERGED: usize = 64;

/// What a system depends on, besides the nodes.
#[derive(Clone, Copy)]
pub(super) struct Setting {
    pub(super) rooms: PerAxis<Room>,
    pub(super) is_rtl: bool,
    pub(super) optimization: Optimization,
    /// In a measuring's first system, the nodes that were placed directly stay where they are.
    pub(super) is_first: bool,
}

/// Gives the nodes their frames, and takes the work from `budget`. Returns false if a child came
/// out beyond its maximum, so that another system must be solved with it cut short.
pub(super) fn solve(nodes: &mut [Node], setting: Setting, budget: &mut usize) -> bool {
    let mut writer = Writer::new(nodes, setting, *budget);
    writer.write_all();
    let mut system = writer.system;
    system.solve();
    *budget = system.budget;

    let mut is_final = true;
    for (index, node) in nodes.iter_mut().enumerate() {
        is_final &= read_frame(&system, index, node);
    }
    for axis in AXES {
        let length = &mut nodes[LAYOUT].extents[axis].length;
        *length = setting.rooms[axis].min.max(*length);
    }
    is_final
}

fn variable(axis: Axis, anchor: Anchor) -> Variable {
    let slot = match anchor.edge {
        Edge::Near => axis.pick(0, 1),
        Edge::Far => axis.pick(2, 3),
        Edge::Baseline => 4,
    };
    Variable((anchor.node * VARIABLES_PER_NODE + slot) as u32)
}

/// The variables of a node's near and far edges.
fn ends(axis: Axis, node: usize) -> (Variable, Variable) {
    (variable(axis, Anchor::near(node)), variable(axis, Anchor::far(node)))
}

/// Returns whether the node is within its maximum size.
fn read_frame(system: &System, index: usize, node: &mut Node) -> bool {
    // As in AndroidX, negative positions are rounded towards zero.
    let pixels = |variable| ((system.value(variable) + 0.5) as i32).clamp(-FARTHEST, FARTHEST);
    let mut spans = PerAxis::from_fn(|axis| {
        let (near, far) = ends(axis, index);
        Span { from: pixels(near), to: pixels(far) }
    });
    if AXES.iter().any(|&axis| spans[axis].length() < 0) {
        spans = PerAxis::default();
    }

    let mut is_within_maximum = true;
    for axis in AXES {
        let extent = &mut node.extents[axis];
        let solved = spans[axis].length();
        extent.start = spans[axis].from;
        extent.length = match (extent.sizing, extent.max.px()) {
            _ if node.is_gone => 0,
            (Sizing::Fixed, _) if index != LAYOUT => solved.max(extent.length),
            (sizing, Some(max)) if sizing.is_flexible() => solved.min(max),
            _ => solved,
        };
        extent.forced_length = (!node.is_gone && extent.length < solved).then_some(extent.length);
        is_within_maximum &= extent.forced_length.is_none();
    }
    is_within_maximum
}

/// What is tied to a node.
#[derive(Clone, Copy, Default)]
struct Followers {
    any: bool,
    of_far_edge: PerAxis<bool>,
    /// Whether one of them is tied at its other end too.
    floating: PerAxis<bool>,
}

/// Something held between two others.
#[derive(Clone, Copy)]
struct Between {
    before: Variable,
    near_margin: i32,
    near: Variable,
    far: Variable,
    far_margin: i32,
    after: Variable,
}

struct Writer<'a> {
    nodes: &'a [Node],
    setting: Setting,
    system: System,
    plans: Vec<Plan>,
    followers: Vec<Followers>,
    /// Those that wait to be merged.
    bounds: Vec<Bound>,
}

impl<'a> Writer<'a> {
    fn new(nodes: &'a [Node], setting: Setting, budget: usize) -> Self {
        Self {
            nodes,
            setting,
            system: System::new(nodes.len() * VARIABLES_PER_NODE, budget),
            plans: nodes.iter().map(Plan::of).collect(),
            followers: find_followers(nodes),
            bounds: Vec::new(),
        }
    }

    fn write_all(&mut self) {
        for axis in AXES {
            self.layout(axis);
        }
        let nodes = self.nodes;
        let children = || nodes.iter().enumerate().skip(LAYOUT + 1);
        // What others are most often tied to goes first.
        for (index, node) in children() {
            if let Kind::Guideline(axis, guide) = node.kind {
                self.guideline(index, axis, guide);
            }
        }
        for is_inner in [false, true] {
            for (index, _) in children().filter(|(_, it)| it.is_flow() && it.is_in_flow == is_inner)
            {
                self.child(index);
            }
        }
        let direct_places_hold = PerAxis::from_fn(|axis| self.direct_places_hold(axis));
        for (index, node) in children() {
            match &node.kind {
                Kind::View => self.child(index),
                Kind::Barrier(fence) => self.barrier(index, fence, direct_places_hold[fence.axis]),
                Kind::Flow(_) if self.matches_parent_late(index) => self.match_parent(index),
                _ => {}
            }
        }
        for axis in AXES {
            for (index, _) in children() {
                self.chain_from(index, axis);
            }
        }
        for axis in [Axis::Vertical, Axis::Horizontal] {
            self.hold_direct_places(axis);
        }
        self.system.tightest_of(&self.bounds);
    }

    fn layout(&mut self, axis: Axis) {
        let room = self.setting.rooms[axis];
        let (near, far) = ends(axis, LAYOUT);
        self.system.pin(near, 0.0);
        if !room.wraps {
            self.system.pin(far, self.nodes[LAYOUT].extents[axis].length as f32);
            return;
        }
        self.system.equal(far, near, 0, Strength::Shrink);
        if room.min > 0 {
            self.system.at_least(far, near, room.min, Strength::Required);
        }
        if let Some(max) = room.max {
            self.system.at_most(far, near, max, Strength::Required);
        }
    }

    /// Whether every node that was placed directly still has the length that it had then. AndroidX
    /// takes that for granted.
    fn direct_places_hold(&self, axis: Axis) -> bool {
        if self.setting.optimization == Optimization::Standard {
            return true;
        }
        let mut extents = self.nodes.iter().map(|node| &node.extents[axis]);
        extents.all(|it| it.direct.is_none_or(|span| span.length() == it.length))
    }

    /// Where a node was placed directly, if it is to stay there.
    fn direct_place(&self, index: usize, axis: Axis) -> Option<Span> {
        self.nodes[index].extents[axis].direct.filter(|_| self.setting.is_first)
    }

    /// Whether the layout wraps along `axis`, and makes room for this child.
    fn wraps_round(&self, index: usize, axis: Axis) -> bool {
        self.setting.rooms[axis].wraps && !self.nodes[index].extents[axis].may_overhang
    }

    /// A gone view that nothing follows needs no place.
    fn is_needed(&self, index: usize) -> bool {
        let node = &self.nodes[index];
        let is_in_barrier = AXES.iter().any(|&axis| node.extents[axis].is_in_barrier);
        !node.is_gone || self.followers[index].any || is_in_barrier
    }

    /// Makes a layout that wraps reach past the children that were placed directly.
    fn hold_direct_places(&mut self, axis: Axis) {
        let mut furthest: Option<(i32, usize)> = None;
        for (index, node) in self.nodes.iter().enumerate() {
            if let Some(span) = self.direct_place(index, axis)
                && !node.is_line()
                && self.is_needed(index)
                && self.wraps_round(index, axis)
            {
                furthest = furthest.max(Some((span.to, index)));
            }
        }
        if let Some((_, index)) = furthest {
            self.before_layout_end(axis, Anchor::far(index), 0, Strength::Normal);
        }
    }

    /// Keeps an edge from overhanging the layout's left or top.
    fn after_layout_start(&mut self, axis: Axis, edge: Anchor, strength: Strength) {
        let low = variable(axis, Anchor::near(LAYOUT));
        self.bound(edge.node, Bound { high: variable(axis, edge), low, offset: 0, strength });
    }

    /// Keeps an edge at least `margin` inside the layout's right or bottom.
    fn before_layout_end(&mut self, axis: Axis, edge: Anchor, margin: i32, strength: Strength) {
        let high = variable(axis, Anchor::far(LAYOUT));
        self.bound(edge.node, Bound { high, low: variable(axis, edge), offset: margin, strength });
    }

    fn bound(&mut self, index: usize, bound: Bound) {
        if self.nodes.len() <= MOST_NODES_UNMERGED {
            self.system.at_least(bound.high, bound.low, bound.offset, bound.strength);
        } else if !self.nodes[index].is_in_flow {
            self.bounds.push(bound);
        }
    }

    /// Puts `bias` of the spare room before something, and the rest after it.
    fn float(&mut self, between: Between, bias: f32, strength: Strength) {
        let Between { before, near_margin, near, far, far_margin, after } = between;
        let row = if before == after {
            Row::new(0.0).with(near, 1.0).with(far, 1.0).with(before, -2.0)
        } else if bias <= 0.0 {
            Row::new(near_margin as f32).with(near, -1.0).with(before, 1.0)
        } else if bias >= 1.0 {
            Row::new(-far_margin as f32).with(far, -1.0).with(after, 1.0)
        } else {
            let (near_weight, far_weight) =
                if bias == 0.5 { (1.0, 1.0) } else { (1.0 - bias, bias) };
            // Margins count only if one of them is positive.
            let mut offset = 0.0;
            if near_margin > 0 || far_margin > 0 {
                offset = far_margin as f32 * far_weight - near_margin as f32 * near_weight;
            }
            let gap_before = Row::new(offset).with(near, near_weight).with(before, -near_weight);
            gap_before.with(after, -far_weight).with(far, far_weight)
        };
        self.system.zero(row, strength);
    }

    /// Requires one length to be `factor` times another.
    fn proportion(&mut self, own: (Variable, Variable), other: (Variable, Variable), factor: f32) {
        let length = Row::new(0.0).with(own.1, -1.0).with(own.0, 1.0);
        self.system.zero(length.with(other.1, factor).with(other.0, -factor), Strength::Required);
    }
}

fn find_followers(nodes: &[Node]) -> Vec<Followers> {
    let mut all = vec![Followers::default(); nodes.len()];
    for node in nodes {
        for axis in AXES {
            let extent = &node.extents[axis];
            for tie in [extent.near, extent.far, extent.baseline].into_iter().flatten() {
                let followers = &mut all[tie.to.node];
                followers.any = true;
                followers.of_far_edge[axis] |= tie.to.edge == Edge::Far;
                followers.floating[axis] |= extent.is_tied_at_both_ends();
            }
        }
        if let Some(orbit) = node.orbit {
            all[orbit.center].any = true;
        }
    }
    all
}
