//! Asks a child for its size.

use viewroot_core::{ChildSize, MeasureSpec};
use viewroot_display_list::Axis;

use super::{
    node::{FARTHEST, Kind, LAYOUT, Measurement, Sizing},
    problem::Problem,
};
use crate::layouts::axis::{AXES, PerAxis, measure_with};

/// What gives a flexible length when a child is measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Trust {
    /// The child's content: nothing has been solved yet.
    Content,
    /// The solution, unless the child wraps within its ties and its other length has changed.
    Solution,
    /// The solution.
    SolutionOnly,
}

impl Problem<'_, '_> {
    /// Measures a child by its sizing. Returns whether its size or baseline changed.
    pub(super) fn measure(&mut self, index: usize, trust: Trust) -> bool {
        let specs = PerAxis::from_fn(|axis| self.spec(index, axis, trust));
        self.measure_under(index, specs)
    }

    pub(super) fn spec(&self, index: usize, axis: Axis, trust: Trust) -> MeasureSpec {
        let node = &self.nodes[index];
        let extent = &node.extents[axis];
        let keeps_length = match (extent.sizing, trust) {
            (Sizing::MatchParent, _) => {
                let taken = self.padding[axis].sum() + extent.margins.sum();
                return self.specs[axis].for_child(taken, ChildSize::MatchParent);
            }
            (Sizing::Fixed, _) => true,
            (Sizing::Wrap, _) | (_, Trust::Content) => false,
            (Sizing::WrapWithin, Trust::Solution) => {
                let across = axis.cross();
                let measured = node.measurement.map_or(0, |it| it.lengths[across]);
                measured == node.extents[across].length || extent.direct.is_some()
            }
            _ => true,
        };
        if keeps_length {
            MeasureSpec::exactly(extent.length.max(0))
        } else {
            self.content_spec(axis)
        }
    }

    /// What a child is offered in order to find the size of its content.
    pub(super) fn content_spec(&self, axis: Axis) -> MeasureSpec {
        self.specs[axis].for_child(self.padding[axis].sum(), ChildSize::WrapContent)
    }

    /// Measures a child, and again if that leaves it outside its limits. Returns whether its size
    /// or baseline changed.
    pub(super) fn measure_under(&mut self, index: usize, mut specs: PerAxis<MeasureSpec>) -> bool {
        if self.would_answer_the_same(index, specs) {
            return false;
        }
        let old_lengths = self.nodes[index].lengths();
        let old_baseline = self.nodes[index].baseline;
        self.ask(index, specs);
        let mut breaks_limit = false;
        for axis in AXES {
            let extent = &self.nodes[index].extents[axis];
            let limited = extent.limited(extent.length);
            if limited != extent.length {
                specs[axis] = MeasureSpec::exactly(limited);
                breaks_limit = true;
            }
        }
        if breaks_limit {
            self.ask(index, specs);
        }
        let node = &self.nodes[index];
        node.lengths() != old_lengths || node.baseline != -1 && node.baseline != old_baseline
    }

    /// Whether a child is only being told to have the size that it chose. One that fills the layout
    /// may have been cut short, and so is always asked.
    fn would_answer_the_same(&self, index: usize, specs: PerAxis<MeasureSpec>) -> bool {
        let node = &self.nodes[index];
        let Some(last) = node.measurement else { return false };
        AXES.iter().all(|&axis| {
            let length = last.lengths[axis];
            let is_same_question =
                specs[axis] == last.specs[axis] || specs[axis] == MeasureSpec::exactly(length);
            is_same_question
                && length == node.extents[axis].length
                && length < self.nodes[LAYOUT].extents[axis].length
        })
    }

    fn ask(&mut self, index: usize, specs: PerAxis<MeasureSpec>) {
        let (lengths, baseline) = if let Kind::Flow(number) = self.nodes[index].kind {
            (self.measure_flow(number, specs), None)
        } else {
            let measured = measure_with(self.cx, self.nodes[index].id, specs);
            (PerAxis::from_fn(|axis| measured.along(axis)), measured.baseline)
        };
        let node = &mut self.nodes[index];
        node.measurement = Some(Measurement { specs, lengths });
        node.baseline = baseline.map_or(-1, |it| it.clamp(-FARTHEST, FARTHEST));
        for axis in AXES {
            node.extents[axis].length = lengths[axis];
        }
    }
}
