//! Children of a constraint layout that draw nothing, and are there for the others' sake.

use viewroot_core::{MeasureCx, MeasureSpec, Measured, UpdateCx, View, Visibility};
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

/// A view that gives some siblings its own visibility, when it is attached and whenever that
/// changes.
#[derive(Clone, Debug)]
pub struct Group {
    members: Vec<String>,
}

impl Group {
    /// A group of the siblings with these names.
    pub fn new(members: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { members: owned(members) }
    }

    fn share_visibility(&self, cx: &mut UpdateCx) {
        let visibility = cx.visibility();
        let Some(parent) = cx.parent() else { return };
        let ui = cx.ui();
        let Some(parent) = ui.view(parent) else { return };
        for id in parent.children() {
            let name = ui.view(id).and_then(|sibling| sibling.name());
            if self.members.iter().any(|member| Some(member.as_str()) == name) {
                ui.edit(id).set_visibility(visibility);
            }
        }
    }
}

impl View for Group {
    fn on_attached(&mut self, cx: &mut UpdateCx) {
        self.share_visibility(cx);
    }

    fn on_visibility_changed(&mut self, cx: &mut UpdateCx) {
        self.share_visibility(cx);
    }

    fn on_measure(&mut self, _: &mut MeasureCx, _: MeasureSpec, _: MeasureSpec) -> Measured {
        Measured::default()
    }
}

fn owned(names: impl IntoIterator<Item = impl Into<String>>) -> Vec<String> {
    names.into_iter().map(Into::into).collect()
}
