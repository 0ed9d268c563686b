//! Turns a flow's lines into chains of ties between its members.

use viewroot_display_list::Axis;

use super::{
    super::node::{Anchor, Node, Tie},
    Arrangement, FlowAlign, FlowWrap, Spacing,
    lines::Line,
};
use crate::layouts::axis::AXES;

impl Arrangement {
    /// Replaces the members' ties with those that put them in their lines.
    pub(in super::super) fn tie_members(&mut self, nodes: &mut [Node]) {
        self.has_new_lines = false;
        for &index in &self.members {
            nodes[index].orbit = None;
            for axis in AXES {
                let extent = &mut nodes[index].extents[axis];
                extent.near = None;
                extent.far = None;
                extent.baseline = None;
            }
        }
        let main = self.settings.axis;
        if self.settings.wrap == FlowWrap::Aligned {
            self.tie_table(nodes, main, &self.files);
            self.tie_table(nodes, main.cross(), &self.lines);
            return;
        }

        let thickest: Vec<_> = self.lines.iter().filter_map(|line| line.thickest).collect();
        self.tie_chain(nodes, main.cross(), &thickest);
        for &index in &thickest {
            nodes[index].extents[main.cross()].chain_style =
                self.settings.chains[main.cross()].style;
        }
        for (number, line) in self.lines.iter().enumerate() {
            self.tie_chain(nodes, main, &line.members);
            if let Some(&head) = line.members.first() {
                self.style_chain(nodes, main, head, self.spacing_of_line(number));
            }
            self.align_in_line(nodes, line);
        }
    }

    fn is_mirrored(&self, axis: Axis) -> bool {
        axis == Axis::Horizontal && self.is_rtl
    }

    fn spacing_of_line(&self, number: usize) -> Spacing {
        let first = self.settings.first_line.filter(|_| number == 0);
        let last = self.settings.last_line.filter(|_| number + 1 == self.lines.len());
        first.or(last).unwrap_or(self.settings.chains[self.settings.axis])
    }

    fn style_chain(&self, nodes: &mut [Node], axis: Axis, head: usize, spacing: Spacing) {
        let extent = &mut nodes[head].extents[axis];
        extent.chain_style = spacing.style;
        extent.bias = if self.is_mirrored(axis) { 1.0 - spacing.bias } else { spacing.bias };
    }

    /// Ties `members` to each other in the layout direction, and the outer two to the flow.
    fn tie_chain(&self, nodes: &mut [Node], axis: Axis, members: &[usize]) {
        let mut members = members.to_vec();
        if self.is_mirrored(axis) {
            members.reverse();
        }
        let Some((&first, &last)) = members.first().zip(members.last()) else { return };
        nodes[first].extents[axis].near = Some(self.tie_to_near_edge(axis));
        nodes[last].extents[axis].far = Some(self.tie_to_far_edge(axis));
        for pair in members.windows(2) {
            let (earlier, later) = (pair[0], pair[1]);
            nodes[earlier].extents[axis].far = touching(Anchor::near(later));
            nodes[later].extents[axis].near =
                Some(Tie { to: Anchor::far(earlier), margin: self.gaps[axis] });
        }
    }

    fn tie_to_near_edge(&self, axis: Axis) -> Tie {
        Tie { to: Anchor::near(self.node), margin: self.padding[axis].near }
    }

    fn tie_to_far_edge(&self, axis: Axis) -> Tie {
        Tie { to: Anchor::far(self.node), margin: self.padding[axis].far }
    }

    /// Ties the members of a line to the thickest of them.
    fn align_in_line(&self, nodes: &mut [Node], line: &Line) {
        let Some(thickest) = line.thickest else { return };
        let axis = self.settings.axis.cross();
        let uses_baselines = self.settings.align == FlowAlign::Baseline && axis == Axis::Vertical;
        let mut candidates = std::iter::once(thickest).chain(line.members.iter().copied());
        let baseline_owner = candidates.find(|&it| uses_baselines && nodes[it].has_baseline());
        for &index in line.members.iter().filter(|&&index| index != thickest) {
            let owner =
                baseline_owner.filter(|&owner| owner != index && nodes[index].has_baseline());
            let extent = &mut nodes[index].extents[axis];
            match (self.settings.align, self.is_mirrored(axis)) {
                (FlowAlign::Start, false) | (FlowAlign::End, true) => {
                    extent.near = touching(Anchor::near(thickest));
                }
                (FlowAlign::End, false) | (FlowAlign::Start, true) => {
                    extent.far = touching(Anchor::far(thickest));
                }
                _ if owner.is_some() => {
                    extent.baseline = owner.map(Anchor::baseline).and_then(touching)
                }
                (_, false) if self.lines.len() == 1 => {
                    extent.near = Some(self.tie_to_near_edge(axis));
                    extent.far = Some(self.tie_to_far_edge(axis));
                }
                _ => center_on(nodes, axis, index, thickest),
            }
        }
    }

    /// Chains the thickest member of each of `lines` along `axis`, and centres the others on those.
    fn tie_table(&self, nodes: &mut [Node], axis: Axis, lines: &[Line]) {
        let thickest: Vec<_> = lines.iter().filter_map(|line| line.thickest).collect();
        let Some((&first, &last)) = thickest.first().zip(thickest.last()) else { return };
        self.tie_chain(nodes, axis, &thickest);
        // AndroidX styles the leftmost member, even where the rightmost is the chain's head.
        let is_mirrored = self.is_mirrored(axis);
        self.style_chain(
            nodes,
            axis,
            if is_mirrored { last } else { first },
            self.settings.chains[axis],
        );
        // With an empty file, the chain does not reach the flow's end.
        if thickest.len() < lines.len() {
            let extent = &mut nodes[last].extents[axis];
            *(if is_mirrored { &mut extent.near } else { &mut extent.far }) = None;
        }
        for (line, &thickest) in lines.iter().zip(&thickest) {
            for &index in line.members.iter().filter(|&&index| index != thickest) {
                center_on(nodes, axis, index, thickest);
            }
        }
    }
}

fn touching(to: Anchor) -> Option<Tie> {
    Some(Tie { to, margin: 0 })
}

fn center_on(nodes: &mut [Node], axis: Axis, index: usize, other: usize) {
    nodes[index].extents[axis].near = touching(Anchor::near(other));
    nodes[index].extents[axis].far = touching(Anchor::far(other));
}
