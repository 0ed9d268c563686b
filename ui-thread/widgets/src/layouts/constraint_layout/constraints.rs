//! What a child asks of a constraint layout.

use viewroot_display_list::Axis;
use viewroot_style::Dimension;

use crate::layouts::side::{BySide, Side};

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

/// A limit on a size of zero, or on a [constrained](Constraints::constrained) one.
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
}

/// Where a child of a [`ConstraintLayout`](super::ConstraintLayout) goes. Give it to
/// [`Build::layout_extra`](viewroot_core::Build::layout_extra).
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct Constraints {
    pub(super) ties: BySide<(Target, Side)>,
    pub(super) gone_margins: BySide<Dimension>,
    pub(super) baseline: Option<String>,
    /// The sibling at the centre, the radius, and degrees clockwise from the top.
    pub(super) circle: Option<(String, Dimension, f32)>,
    /// Width over height, and the axis that follows the other.
    pub(super) ratio: Option<(f32, Option<Axis>)>,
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
        Self { baseline: Some(sibling.into()), ..self }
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
        let usable = width_over_height.is_normal() && width_over_height > 0.0;
        Self { ratio: usable.then_some((width_over_height, follower)), ..self }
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

    fn with(mut self, axis: Axis, change: impl FnOnce(&mut AxisSettings)) -> Self {
        change(axis.pick(&mut self.horizontal, &mut self.vertical));
        self
    }

    pub(super) fn along(&self, axis: Axis) -> &AxisSettings {
        axis.pick(&self.horizontal, &self.vertical)
    }
}
