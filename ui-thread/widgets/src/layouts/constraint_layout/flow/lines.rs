//! Breaks a flow's members into lines, and so finds its size.

use viewroot_core::{MeasureCx, MeasureSpec, ViewId};
use viewroot_display_list::Axis;

use super::{
    super::{
        measure::Trust,
        node::{FARTHEST, Sizing},
        problem::Problem,
    },
    Flow, FlowWrap, Settings,
};
use crate::layouts::axis::{AXES, PerAxis, Sides};

/// How deep flows may be members of flows. One that is deeper has no size.
const MAX_DEPTH: usize = 8;

/// A flow in pixels, and its lines as it was last measured.
#[derive(Clone, Debug)]
pub(in super::super) struct Arrangement {
    pub(in super::super) node: usize,
    /// Those that are not gone.
    pub(in super::super) members: Vec<usize>,
    /// Whether it has been measured since its members were last tied.
    pub(in super::super) has_new_lines: bool,
    pub(super) settings: Settings,
    pub(super) is_rtl: bool,
    pub(super) gaps: PerAxis<i32>,
    pub(super) padding: PerAxis<Sides>,
    pub(super) lines: Vec<Line>,
    /// In a table, the members that have the same place in each line. Some may be empty.
    pub(super) files: Vec<Line>,
}

/// Some members that lie side by side.
#[derive(Clone, Debug, Default)]
pub(super) struct Line {
    pub(super) members: Vec<usize>,
    /// The first of those that are thickest.
    pub(super) thickest: Option<usize>,
    thickness: i32,
    length: i32,
}

impl Line {
    fn push(&mut self, index: usize, thickness: i32) {
        self.members.push(index);
        if self.thickest.is_none() || thickness > self.thickness {
            self.thickest = Some(index);
            self.thickness = thickness;
        }
    }
}

impl Arrangement {
    pub(in super::super) fn new(
        cx: &MeasureCx,
        id: ViewId,
        node: usize,
        flow: &Flow,
        members: Vec<usize>,
    ) -> Self {
        let view = cx.child(id);
        Self {
            node,
            members,
            has_new_lines: false,
            settings: flow.settings,
            is_rtl: cx.layout_direction().is_rtl(),
            gaps: PerAxis::from_fn(|axis| view.px(flow.settings.gaps[axis])),
            padding: PerAxis::from_fn(|axis| Sides::along(view.padding(), axis)),
            lines: Vec::new(),
            files: Vec::new(),
        }
    }
}

/// What a flow's lines go by.
#[derive(Clone, Copy)]
struct Rules {
    main: Axis,
    /// How long a line may be.
    room: i32,
    gap: i32,
    max_per_line: Option<usize>,
}

impl Problem<'_, '_> {
    /// Measures a flow and its members, and returns its lengths.
    pub(in super::super) fn measure_flow(
        &mut self,
        number: usize,
        specs: PerAxis<MeasureSpec>,
    ) -> PerAxis<i32> {
        if self.flow_depth >= MAX_DEPTH {
            return PerAxis::default();
        }
        self.flow_depth += 1;
        let Arrangement { node, settings, gaps, padding, .. } = self.flows[number];
        let members = self.flows[number].members.clone();
        for &index in &members {
            if !self.nodes[index].ignores_content() {
                self.measure(index, Trust::Content);
            }
        }

        let main = settings.axis;
        let rules = Rules {
            main,
            room: specs[main].size() - padding[main].sum(),
            gap: gaps[main],
            max_per_line: settings.max_per_line.filter(|&count| count > 0),
        };
        let mut files = Vec::new();
        let mut lines = match settings.wrap {
            FlowWrap::None => vec![self.line_of(&members, rules)],
            FlowWrap::Chain => self.break_into_lines(&members, rules),
            FlowWrap::Aligned => {
                files = self.files_that_fit(&members, rules);
                let rows = members.chunks(files.len().max(1)).filter(|_| !files.is_empty());
                rows.map(|row| self.line_of(row, rules)).collect()
            }
        };
        let wraps = AXES.iter().any(|&axis| self.nodes[node].extents[axis].sizing == Sizing::Wrap);
        if wraps && settings.wrap == FlowWrap::Chain {
            for line in &mut lines {
                self.fill_line(line, rules);
            }
        }

        let longest = match settings.wrap {
            FlowWrap::Aligned => total_thickness(&files, rules.gap),
            _ => lines.iter().map(|line| line.length).max().unwrap_or(0),
        };
        let thickness = total_thickness(&lines, gaps[main.cross()]);
        let flow = &mut self.flows[number];
        flow.lines = lines;
        flow.files = files;
        flow.has_new_lines = !members.is_empty();
        self.flow_depth -= 1;
        PerAxis::from_fn(|axis| {
            let content = if axis == main { longest } else { thickness };
            specs[axis].resolve(content.saturating_add(padding[axis].sum())).clamp(0, FARTHEST)
        })
    }

    /// The length that a member counts for. One that is a percentage is measured at that much of a
    /// line's room.
    fn length_in_flow(&mut self, index: usize, axis: Axis, rules: Rules) -> i32 {
        let extent = &self.nodes[index].extents[axis];
        match extent.sizing {
            Sizing::Spread => 0,
            Sizing::Percent(fraction) => {
                let length = ((fraction * rules.room as f32) as i32).clamp(0, FARTHEST);
                if length != extent.length {
                    self.measure_at_length(index, axis, length);
                }
                length
            }
            _ => extent.length,
        }
    }

    fn measure_at_length(&mut self, index: usize, axis: Axis, length: i32) {
        let mut specs = PerAxis::from_fn(|axis| self.spec(index, axis, Trust::Content));
        specs[axis] = MeasureSpec::exactly(length);
        self.measure_under(index, specs);
    }

    /// A line of these members, in which the flexible ones have no length yet.
    fn line_of(&mut self, members: &[usize], rules: Rules) -> Line {
        let mut line = Line::default();
        for &index in members {
            let mut length = self.length_in_flow(index, rules.main, rules);
            if self.nodes[index].extents[rules.main].sizing.is_flexible() {
                length = 0;
            }
            let gap = if line.members.is_empty() { 0 } else { rules.gap };
            line.length = line.length.saturating_add(length + gap);
            line.push(index, self.length_in_flow(index, rules.main.cross(), rules));
        }
        line
    }

    fn break_into_lines(&mut self, members: &[usize], rules: Rules) -> Vec<Line> {
        let mut lines = Vec::new();
        let mut first = 0;
        let mut used = 0_i32;
        for (position, &index) in members.iter().enumerate() {
            let length = self.length_in_flow(index, rules.main, rules);
            let extended = used.saturating_add(rules.gap + length);
            // The count runs on from line to line.
            let is_at_count =
                rules.max_per_line.is_some_and(|count| position.is_multiple_of(count));
            let is_full = used == rules.room || extended > rules.room || is_at_count;
            if position > 0 && is_full {
                lines.push(self.line_of(&members[first..position], rules));
                first = position;
            }
            used = if position == first { length } else { extended };
        }
        if !members.is_empty() {
            lines.push(self.line_of(&members[first..], rules));
        }
        lines
    }

    /// Measures the members that spread at an equal share of the room that the line leaves.
    fn fill_line(&mut self, line: &mut Line, rules: Rules) {
        let sizing = |problem: &Self, index: usize| problem.nodes[index].extents[rules.main].sizing;
        let flexible =
            line.members.iter().filter(|&&index| sizing(self, index).is_flexible()).count();
        if flexible == 0 {
            return;
        }
        let share = (rules.room.saturating_sub(line.length) / flexible as i32).clamp(0, FARTHEST);
        let mut flexible_length = 0_i32;
        for &index in &line.members {
            if sizing(self, index) == Sizing::Spread {
                self.measure_at_length(index, rules.main, share);
            }
            if sizing(self, index).is_flexible() {
                let length = self.nodes[index].extents[rules.main].length;
                flexible_length = flexible_length.saturating_add(length);
            }
        }
        *line = self.line_of(&line.members, rules);
        line.length = line.length.saturating_add(flexible_length);
    }

    /// The files of the widest table that fits. There are none if the first member does not.
    fn files_that_fit(&mut self, members: &[usize], rules: Rules) -> Vec<Line> {
        let lengths: Vec<_> =
            members.iter().map(|&index| self.length_in_flow(index, rules.main, rules)).collect();
        let mut used = -rules.gap;
        let fitting = lengths.iter().take_while(|&&length| {
            used = used.saturating_add(rules.gap + length);
            used <= rules.room
        });
        let fitting = fitting.count();
        let mut count = match rules.max_per_line {
            None => fitting,
            // One empty file has the same effect as any number of them.
            Some(max) if fitting == members.len() => max.min(fitting + 1),
            Some(max) => max.min(fitting.max(1)),
        };
        loop {
            let mut files = vec![Line::default(); count];
            for (position, &index) in members.iter().enumerate().filter(|_| count > 0) {
                files[position % count].push(index, lengths[position]);
            }
            if count <= 1 || total_thickness(&files, rules.gap) <= rules.room {
                return files;
            }
            count -= 1;
        }
    }
}

fn total_thickness(lines: &[Line], gap: i32) -> i32 {
    let thicknesses =
        lines.iter().filter(|line| line.thickest.is_some()).map(|line| line.thickness);
    thicknesses.reduce(|total, next| total.saturating_add(gap + next)).unwrap_or(0)
}
