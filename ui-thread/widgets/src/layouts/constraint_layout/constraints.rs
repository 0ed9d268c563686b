//! What a child asks of a constraint layout.

use viewroot_display_list::Axis;
use viewroot_style::Dimension;

use super::node::FARTHEST;
use crate::layouts::{
    axis::PerAxis,
    side::{BySide, Side},
};

/// What a side is tied to. A sibling's name converts to one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Target {
    /// The layout, inside its padding.
    Parent,
    /// The sibling with this name.
    Sibling(String),
}

impl From<&str> for Target {
    fn from(name: &str) -> Self {
        Self::Sibling(name.into())
    }
}

/// What a chain does with the room that its members leave.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ChainStyle {
    /// Equal gaps between the members and at both ends.
    #[default]
    Spread,
    /// Equal gaps between the members only.
    SpreadInside,
    /// No gaps. The bias places the whole.
    Packed,
}

/// What a size of zero stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum MatchConstraint {
    /// All the room between the child's two ties.
    #[default]
    Spread,
    /// The size of the child's content, but no more than the room between its two ties.
    Wrap,
    /// This fraction of the layout, inside its padding.
    Percent(f32),
}

/// A limit on a child's size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SizeLimit {
    /// The size of the child's content.
    Content,
    /// This length.
    Fixed(Dimension),
}

impl From<Dimension> for SizeLimit {
    fn from(length: Dimension) -> Self {
        Self::Fixed(length)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct AxisSettings {
    pub(super) bias: Option<f32>,
    pub(super) chain_style: ChainStyle,
    pub(super) weight: Option<f32>,
    pub(super) zero_means: MatchConstraint,
    pub(super) min: Option<SizeLimit>,
    pub(super) max: Option<SizeLimit>,
    pub(super) constrained: bool,
    pub(super) may_overhang: bool,
    pub(super) is_weightless: bool,
}

/// What a child's baseline is tied to.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct BaselineTie {
    pub(super) sibling: String,
    /// `None` for the sibling's baseline.
    pub(super) side: Option<Side>,
}

/// How one of a child's lengths follows the other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Ratio {
    /// For each axis, its length over the other's, if it is the one that follows.
    pub(super) factors: PerAxis<f32>,
    /// The axis that follows if both could.
    pub(super) follower: Option<Axis>,
}

impl Ratio {
    /// The length at which `axis` is measured, given the other. It is cut down to whole pixels, so
    /// dividing and multiplying by the inverse are not the same.
    pub(super) fn measured_length(self, axis: Axis, other: i32) -> i32 {
        let length = match (axis, self.follower) {
            (Axis::Vertical, None) => other as f32 / self.factors[Axis::Horizontal],
            _ => other as f32 * self.factors[axis],
        };
        (length as i32).clamp(0, FARTHEST)
    }
}

/// Where a child of a [`ConstraintLayout`](super::ConstraintLayout) goes. Give it to
/// [`Build::layout_extra`](viewroot_core::Build::layout_extra).
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct Constraints {
    pub(super) ties: BySide<(Target, Side)>,
    pub(super) gone_margins: BySide<Dimension>,
    pub(super) baseline: Option<BaselineTie>,
    /// The baseline's margin, and that while its target is gone.
    pub(super) baseline_margins: [Option<Dimension>; 2],
    /// The sibling at the centre, the radius, and degrees clockwise from the top.
    pub(super) circle: Option<(String, Dimension, f32)>,
    pub(super) ratio: Option<Ratio>,
    horizontal: AxisSettings,
    vertical: AxisSettings,
}

impl Constraints {
    /// No constraints: the child goes at the top left.
    pub fn new() -> Self {
        Self::default()
    }

    /// Ties the child's `side` to a side of the target, with its margin between them. A tie to a
    /// side of the other axis, or to a name that no sibling has, is ignored.
    ///
    /// A child that is tied at both ends floats between them. Siblings tied to each other make a chain.
    pub fn tie(mut self, side: Side, target: impl Into<Target>, target_side: Side) -> Self {
        if side.axis() == target_side.axis() {
            self.ties.set(side, (target.into(), target_side));
        }
        self
    }

    /// Ties both the child's ends on `axis` to the same sides of the target.
    pub fn within(self, axis: Axis, target: impl Into<Target>) -> Self {
        let (near, far) = axis.pick((Side::Start, Side::End), (Side::Top, Side::Bottom));
        let target = target.into();
        self.tie(near, target.clone(), near).tie(far, target, far)
    }

    /// Lines up the child's baseline with a sibling's. That overrides its top and bottom.
    pub fn align_baseline(self, sibling: impl Into<String>) -> Self {
        Self { baseline: Some(BaselineTie { sibling: sibling.into(), side: None }), ..self }
    }

    /// Puts the child's baseline on a sibling's top or bottom. That overrides its own top and
    /// bottom. Any other `side` is ignored.
    pub fn tie_baseline(mut self, sibling: impl Into<String>, side: Side) -> Self {
        if side.axis() == Axis::Vertical {
            self.baseline = Some(BaselineTie { sibling: sibling.into(), side: Some(side) });
        }
        self
    }

    /// Sets how far the child's baseline is below what it is tied to, and how far while that is gone.
    pub fn baseline_margin(self, margin: Dimension, while_gone: Option<Dimension>) -> Self {
        Self { baseline_margins: [Some(margin), while_gone], ..self }
    }

    /// Centres the child on a circle round a sibling, `degrees` clockwise from the top. That
    /// overrides all its ties.
    pub fn on_circle(self, sibling: impl Into<String>, radius: Dimension, degrees: f32) -> Self {
        Self { circle: Some((sibling.into(), radius, degrees)), ..self }
    }

    /// Sets the margin that a side has while its target is gone.
    pub fn gone_margin(mut self, side: Side, margin: Dimension) -> Self {
        self.gone_margins.set(side, margin);
        self
    }

    /// Makes a size of zero follow the other size. If both are zero, `follower` says which; without
    /// one it is as large as fits.
    pub fn ratio(self, width_over_height: f32, follower: Option<Axis>) -> Self {
        self.with_ratio(PerAxis::new(width_over_height, width_over_height.recip()), follower)
    }

    /// Makes the size along `follower` `factor` times the other, as `W,` or `H,` does in AndroidX.
    /// If only the other size can follow, it does, by the same factor.
    pub fn ratio_along(self, follower: Axis, factor: f32) -> Self {
        self.with_ratio(PerAxis::new(factor, factor), Some(follower))
    }

    /// Sets where the child floats, from 0 at the start or top to 1. The default is the middle.
    pub fn bias(self, axis: Axis, bias: f32) -> Self {
        self.with(axis, |settings| settings.bias = bias.is_finite().then_some(bias))
    }

    /// Sets the style of the chain that the child is the first of.
    pub fn chain_style(self, axis: Axis, style: ChainStyle) -> Self {
        self.with(axis, |settings| settings.chain_style = style)
    }

    /// Sets the child's share of a chain's room, if its size is zero. The default is 1.
    pub fn weight(self, axis: Axis, weight: f32) -> Self {
        self.with(axis, |settings| {
            settings.weight = (weight.is_finite() && weight >= 0.0).then_some(weight)
        })
    }

    /// Takes away the child's weight, as leaving the attribute out does in AndroidX. It then shares
    /// a chain's room equally with others that have none, but gets nothing beside one that has.
    pub fn weightless(self, axis: Axis) -> Self {
        self.with(axis, |settings| {
            settings.weight = None;
            settings.is_weightless = true;
        })
    }

    /// Sets what a size of zero stands for.
    pub fn match_constraint(self, axis: Axis, meaning: MatchConstraint) -> Self {
        self.with(axis, |settings| settings.zero_means = meaning)
    }

    /// Sets the child's least size.
    pub fn min(self, axis: Axis, limit: impl Into<SizeLimit>) -> Self {
        self.with(axis, |settings| settings.min = Some(limit.into()))
    }

    /// Sets the child's greatest size.
    pub fn max(self, axis: Axis, limit: impl Into<SizeLimit>) -> Self {
        self.with(axis, |settings| settings.max = Some(limit.into()))
    }

    /// Keeps a `wrap_content` child between its ties, which it would otherwise overflow.
    pub fn constrained(self, axis: Axis) -> Self {
        self.with(axis, |settings| settings.constrained = true)
    }

    /// Lets the child reach outside a layout that wraps its content, in place of making it larger.
    pub fn may_overhang(self, axis: Axis) -> Self {
        self.with(axis, |settings| settings.may_overhang = true)
    }

    fn with_ratio(self, factors: PerAxis<f32>, follower: Option<Axis>) -> Self {
        let factor = factors[Axis::Horizontal];
        let usable = factor.is_normal() && factor > 0.0;
        Self { ratio: usable.then_some(Ratio { factors, follower }), ..self }
    }

    fn with(mut self, axis: Axis, change: impl FnOnce(&mut AxisSettings)) -> Self {
        change(axis.pick(&mut self.horizontal, &mut self.vertical));
        self
    }

    pub(super) fn along(&self, axis: Axis) -> &AxisSettings {
        axis.pick(&self.horizontal, &self.vertical)
    }
}
