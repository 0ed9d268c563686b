//! What a child asks of a relative layout.

use viewroot_display_list::Axis;
use viewroot_style::LayoutDirection;

use crate::layouts::{
    siblings::Names,
    side::{BySide, Side},
};

/// Where a child of a [`RelativeLayout`](super::RelativeLayout) goes. Give it to
/// [`Build::layout_extra`](viewroot_core::Build::layout_extra). Siblings go by their names.
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct RelativeRules {
    next_to: BySide<String>,
    align: BySide<String>,
    parent: BySide<()>,
    baseline: Option<String>,
    center_horizontal: bool,
    center_vertical: bool,
    parent_if_missing: bool,
}

impl RelativeRules {
    /// No rules: the child goes at the top and the start.
    pub fn new() -> Self {
        Self::default()
    }

    /// Puts the child outside that `side` of a sibling: `Side::Bottom` is Android's `layout_below`.
    pub fn next_to(mut self, side: Side, sibling: impl Into<String>) -> Self {
        self.next_to.set(side, sibling.into());
        self
    }

    /// Lines up the child's `side` with the same side of a sibling.
    pub fn align(mut self, side: Side, sibling: impl Into<String>) -> Self {
        self.align.set(side, sibling.into());
        self
    }

    /// Lines up the child's baseline with a sibling's. That overrides its other vertical rules.
    pub fn align_baseline(mut self, sibling: impl Into<String>) -> Self {
        self.baseline = Some(sibling.into());
        self
    }

    /// Puts the child's `side` against the layout's padding.
    pub fn align_parent(mut self, side: Side) -> Self {
        self.parent.set(side, ());
        self
    }

    /// Centres the child in the layout along `axis`.
    pub fn center(mut self, axis: Axis) -> Self {
        *axis.pick(&mut self.center_horizontal, &mut self.center_vertical) = true;
        self
    }

    /// Lets the layout's edge stand in for a sibling that is missing or gone.
    pub fn align_with_parent_if_missing(mut self) -> Self {
        self.parent_if_missing = true;
        self
    }

    pub(super) fn along(&self, axis: Axis, direction: LayoutDirection, names: &Names) -> AxisRules {
        let find = |name: Option<&String>| match name {
            Some(name) => names.index(name).map_or(Anchor::Missing, Anchor::Sibling),
            None => Anchor::None,
        };
        let [before, after] = self.next_to.along(axis, direction).map(find);
        let [align_near, align_far] = self.align.along(axis, direction).map(find);
        let baseline = find(self.baseline.as_ref().filter(|_| axis == Axis::Vertical));
        let [parent_near, parent_far] = self.parent.along(axis, direction).map(|it| it.is_some());
        AxisRules {
            anchors: [before, after, align_near, align_far, baseline],
            parent_near,
            parent_far,
            center: axis.pick(self.center_horizontal, self.center_vertical),
            parent_if_missing: self.parent_if_missing,
        }
    }
}

/// What one rule refers to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Anchor {
    /// The rule is not set.
    #[default]
    None,
    Missing,
    Sibling(usize),
}

impl Anchor {
    pub(super) fn sibling(self) -> Option<usize> {
        if let Self::Sibling(index) = self { Some(index) } else { None }
    }
}

/// A child's rules for one axis, with names and the layout direction resolved.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct AxisRules {
    /// What it comes before, comes after, and shares its near side, far side and baseline with.
    pub(super) anchors: [Anchor; 5],
    pub(super) parent_near: bool,
    pub(super) parent_far: bool,
    pub(super) center: bool,
    pub(super) parent_if_missing: bool,
}
