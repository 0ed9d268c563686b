//! One measuring of one layout: the turns that measuring and solving take.

use viewroot_core::{MeasureCx, MeasureMode, MeasureSpec, TooSmall};
use viewroot_display_list::Axis;

use super::{
    Optimization, equations,
    flow::Arrangement,
    measure::Trust,
    node::{FARTHEST, LAYOUT, Node, Sizing, is_in_chain},
    read::read_nodes,
};
use crate::layouts::axis::{AXES, PerAxis, Sides, too_small};

/// How many systems are tried, while children break their maximum sizes.
const MAX_SYSTEMS: usize = 9;
/// How many terms of equations one measuring may work on: far more than any real layout needs.
const BUDGET: usize = 40_000_000;

/// What the layout's length may be along one axis, inside its padding.
#[derive(Clone, Copy, Debug)]
pub(super) struct Room {
    /// Whether it is as short as its children allow. If not, it is `given`.
    pub(super) wraps: bool,
    /// Its length, or the most that its parent offers. Zero offers any length.
    pub(super) given: i32,
    pub(super) min: i32,
    pub(super) max: Option<i32>,
}

impl Room {
    pub(super) fn new(spec: MeasureSpec, padding: i32, min: i32, max: Option<i32>) -> Self {
        let max = max.map(|max| (max - padding).max(0));
        let offered = (spec.size() - padding).clamp(0, FARTHEST);
        let given = match spec.mode() {
            MeasureMode::Exactly => offered.min(max.unwrap_or(offered)),
            MeasureMode::AtMost => offered,
            MeasureMode::Unspecified => 0,
        };
        Self { wraps: !spec.is_exact(), given, min: (min - padding).max(0), max }
    }
}

pub(super) struct Problem<'a, 'cx> {
    pub(super) cx: &'a mut MeasureCx<'cx>,
    pub(super) specs: PerAxis<MeasureSpec>,
    pub(super) padding: PerAxis<Sides>,
    pub(super) rooms: PerAxis<Room>,
    pub(super) optimization: Optimization,
    pub(super) nodes: Vec<Node>,
    pub(super) flows: Vec<Arrangement>,
    /// How many flows are being measured, one within another.
    pub(super) flow_depth: usize,
    pub(super) too_small: TooSmall,
    budget: usize,
}

impl<'a, 'cx> Problem<'a, 'cx> {
    pub(super) fn new(
        cx: &'a mut MeasureCx<'cx>,
        specs: PerAxis<MeasureSpec>,
        rooms: PerAxis<Room>,
        optimization: Optimization,
    ) -> Self {
        let (nodes, flows) = read_nodes(cx);
        Self {
            padding: PerAxis::from_fn(|axis| Sides::along(cx.padding(), axis)),
            cx,
            specs,
            rooms,
            optimization,
            nodes,
            flows,
            flow_depth: 0,
            too_small: TooSmall::empty(),
            budget: BUDGET,
        }
    }

    /// Gives every node its frame.
    pub(super) fn run(&mut self) {
        self.restart();
        for index in self.children() {
            if self.is_measured_first(index) {
                self.measure(index, Trust::Content);
            }
        }
        if self.optimization != Optimization::None {
            self.place_directly();
        }
        self.solve(true);

        // A child that has been given one length may now want another across it. The second time
        // round, it has no say in the lengths that the constraints decide.
        let mut is_unsettled = self.remeasure_flows();
        for trust in [Trust::Solution, Trust::SolutionOnly] {
            is_unsettled |= self.remeasure_views(trust);
            if !is_unsettled {
                break;
            }
            self.restart();
            self.solve(false);
            is_unsettled = false;
        }
        if self.budget == 0 {
            let count = self.children().len();
            tracing::warn!(
                "a ConstraintLayout's {count} children are too entangled to be solved in full"
            );
        }
    }

    pub(super) fn children(&self) -> std::ops::Range<usize> {
        LAYOUT + 1..self.nodes.len()
    }

    fn restart(&mut self) {
        self.too_small = TooSmall::empty();
        for axis in AXES {
            self.nodes[LAYOUT].extents[axis].length = self.rooms[axis].given;
        }
    }

    /// Whether a child is worth measuring before anything is known of its room.
    fn is_measured_first(&self, index: usize) -> bool {
        let node = &self.nodes[index];
        if node.is_gone || node.is_in_flow || node.ignores_content() {
            return false;
        }
        if node.is_flow() || !node.is_flexible() || self.optimization == Optimization::None {
            return true;
        }
        let spreads_one_way = AXES.iter().any(|&axis| {
            node.extents[axis].sizing == Sizing::Spread
                && !node.extents[axis.cross()].sizing.is_flexible()
        });
        let may_be_placed_first =
            spreads_one_way && !is_in_chain(&self.nodes, Axis::Horizontal, index);
        node.ratio.is_none() && !may_be_placed_first
    }

    /// Returns whether the layout must be solved again.
    fn remeasure_flows(&mut self) -> bool {
        let mut is_unsettled = false;
        for number in 0..self.flows.len() {
            let index = self.flows[number].node;
            if self.nodes[index].is_flexible() && !self.nodes[index].is_gone {
                is_unsettled |= self.measure(index, Trust::Solution);
                is_unsettled |= self.flows[number].has_new_lines;
            }
        }
        is_unsettled
    }

    /// Returns whether any size or baseline changed.
    fn remeasure_views(&mut self, trust: Trust) -> bool {
        let mut has_changed = false;
        for index in self.children() {
            let node = &self.nodes[index];
            if node.is_flexible() && !node.is_gone && !node.is_flow() {
                has_changed |= self.measure(index, trust);
            }
        }
        has_changed
    }

    /// Solves the equations. A layout that wraps and comes out too long is solved again at the most
    /// that it may have.
    fn solve(&mut self, mut is_first: bool) {
        for flow in &mut self.flows {
            flow.tie_members(&mut self.nodes);
        }
        let mut rooms = self.rooms;
        let is_rtl = self.cx.layout_direction().is_rtl();
        for _ in 0..MAX_SYSTEMS {
            let setting =
                equations::Setting { rooms, is_rtl, optimization: self.optimization, is_first };
            let mut is_final = equations::solve(&mut self.nodes, setting, &mut self.budget);
            is_first = false;
            let may_cut = self.too_small.is_empty();
            for axis in AXES {
                let room = &mut rooms[axis];
                let length = &mut self.nodes[LAYOUT].extents[axis].length;
                if may_cut && room.wraps && room.given > 0 && *length > room.given {
                    room.wraps = false;
                    *length = room.given.max(room.min);
                    self.too_small |= too_small(axis);
                    is_final = false;
                }
            }
            if is_final {
                break;
            }
        }
    }
}
