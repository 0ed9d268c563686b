//! Lines that draw nothing, and are there for a constraint layout's other children to be tied to.

use viewroot_core::{UpdateCx, View, Visibility};
use viewroot_display_list::Axis;
use viewroot_style::Dimension;

use crate::layouts::Side;

/// Where a [`Guideline`] lies, inside the layout's padding.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GuidePosition {
    /// This far from the start or the top.
    Begin(Dimension),
    /// This far from the end or the bottom.
    End(Dimension),
    /// This fraction of the way from the start or the top.
    Percent(f32),
}

/// A line across a [`ConstraintLayout`](super::ConstraintLayout) for siblings to be tied to.
#[derive(Clone, Copy, Debug)]
pub struct Guideline {
    /// The axis that the position is on, which is across the line.
    pub(super) axis: Axis,
    pub(super) position: GuidePosition,
}

impl Guideline {
    /// A line from top to bottom.
    pub fn vertical(position: GuidePosition) -> Self {
        Self { axis: Axis::Horizontal, position }
    }

    /// A line from side to side.
    pub fn horizontal(position: GuidePosition) -> Self {
        Self { axis: Axis::Vertical, position }
    }

    /// Moves the guideline.
    pub fn set_position(&mut self, cx: &mut UpdateCx, position: GuidePosition) {
        if std::mem::replace(&mut self.position, position) != position {
            cx.request_layout();
        }
    }
}

impl View for Guideline {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_visibility(Visibility::Gone);
    }
}

/// A line that follows whichever of some siblings reaches furthest to one side.
#[derive(Clone, Debug)]
pub struct Barrier {
    pub(super) side: Side,
    pub(super) members: Vec<String>,
    pub(super) margin: Dimension,
    pub(super) counts_gone: bool,
}

impl Barrier {
    /// A line at that `side` of the siblings with these names.
    pub fn new(side: Side, members: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { side, members: owned(members), margin: Dimension::default(), counts_gone: true }
    }

    /// Moves the barrier this much further right or down.
    #[must_use]
    pub fn offset(self, margin: Dimension) -> Self {
        Self { margin, ..self }
    }

    /// Sets whether the point that a gone member shrinks to counts. By default it does.
    #[must_use]
    pub fn counts_gone(self, counts_gone: bool) -> Self {
        Self { counts_gone, ..self }
    }

    /// Changes the barrier's [offset](Self::offset).
    pub fn set_offset(&mut self, cx: &mut UpdateCx, margin: Dimension) {
        self.margin = margin;
        cx.request_layout();
    }

    /// Changes whether members that are gone count.
    pub fn set_counts_gone(&mut self, cx: &mut UpdateCx, counts_gone: bool) {
        self.counts_gone = counts_gone;
        cx.request_layout();
    }

    /// Replaces the siblings that the barrier follows.
    pub fn set_members(
        &mut self,
        cx: &mut UpdateCx,
        members: impl IntoIterator<Item = impl Into<String>>,
    ) {
        self.members = owned(members);
        cx.request_layout();
    }
}

impl View for Barrier {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_visibility(Visibility::Gone);
    }
}

pub(super) fn owned(names: impl IntoIterator<Item = impl Into<String>>) -> Vec<String> {
    names.into_iter().map(Into::into).collect()
}
