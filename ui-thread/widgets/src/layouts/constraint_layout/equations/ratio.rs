//! Decides which of a child's lengths follows the other, if it has a ratio.

use viewroot_display_list::Axis;

use super::super::node::{FARTHEST, Limit, Node, Sizing};
use crate::layouts::axis::{AXES, PerAxis};

/// How the equations treat a length.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Stretch {
    /// It is known.
    None,
    Spread,
    WrapWithin,
    Percent(f32),
    /// It spreads as far as the ratio lets it.
    Ratio,
}

/// An equation between a child's two lengths.
#[derive(Clone, Copy, Debug)]
pub(super) struct Proportion {
    /// `None` if the child is as large as fits both ways.
    pub(super) follower: Option<Axis>,
    /// The follower, or else the width, over the other length.
    pub(super) factor: f32,
}

/// A child's sizing, with its ratio taken into account.
#[derive(Clone, Copy, Debug)]
pub(super) struct Plan {
    pub(super) stretches: PerAxis<Stretch>,
    /// What each length is, as far as is known.
    pub(super) lengths: PerAxis<i32>,
    pub(super) proportion: Option<Proportion>,
}

impl Plan {
    pub(super) fn of(node: &Node) -> Self {
        let stretches = PerAxis::from_fn(|axis| match node.extents[axis].sizing {
            Sizing::Fixed | Sizing::Wrap | Sizing::MatchParent => Stretch::None,
            Sizing::Spread => Stretch::Spread,
            Sizing::WrapWithin => Stretch::WrapWithin,
            Sizing::Percent(fraction) => Stretch::Percent(fraction),
        });
        let mut plan = Self { stretches, lengths: node.lengths(), proportion: None };
        let Some(ratio) = node.ratio.filter(|_| !node.is_gone) else { return plan };

        let mut follower = ratio.follower;
        match AXES.map(|axis| stretches[axis] == Stretch::Spread) {
            [true, true] => {
                plan.stretches = PerAxis::new(Stretch::Ratio, Stretch::Ratio);
                follower = choose_follower(node, follower);
            }
            [false, false] => {}
            [width_spreads, _] => {
                let axis = if width_spreads { Axis::Horizontal } else { Axis::Vertical };
                let length = ratio.factors[axis] * plan.lengths[axis.cross()] as f32;
                plan.lengths[axis] = (length as i32).clamp(0, FARTHEST);
                if stretches[axis.cross()] == Stretch::None {
                    plan.stretches[axis] = Stretch::None;
                    return plan;
                }
                plan.stretches[axis] = Stretch::Ratio;
                follower = Some(axis);
            }
        }
        let factor = ratio.factors[follower.unwrap_or(Axis::Horizontal)];
        plan.proportion = Some(Proportion { follower, factor });
        plan
    }

    /// Whether the length along `axis` gives way to the other.
    pub(super) fn follows(&self, axis: Axis) -> bool {
        self.proportion.is_some_and(|it| it.follower != Some(axis.cross()))
    }
}

/// When both lengths could spread, one can lead only if it is tied at both ends.
fn choose_follower(node: &Node, named: Option<Axis>) -> Option<Axis> {
    let can_lead = |axis: Axis| node.extents[axis].is_tied_at_both_ends();
    if let Some(axis) = named {
        return Some(if can_lead(axis.cross()) { axis } else { axis.cross() });
    }
    let only_it_has_minimum = |axis: Axis| {
        node.extents[axis].min.px().is_some() && node.extents[axis.cross()].min == Limit::None
    };
    let led = AXES.into_iter().find(|&axis| can_lead(axis.cross()) && !can_lead(axis));
    led.or(AXES.into_iter().find(|&axis| only_it_has_minimum(axis)))
}
