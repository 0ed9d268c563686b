//! Tells a view's author of mistakes that the other passes would forgive in silence.
//!
//! The checks run in debug builds and in a harness. They change no frame and no pixel, but they do
//! call `on_measure` and `on_layout` once more on a view that is *suspect*: one that may have
//! changed, and has not asked for layout. `tests/ui/mistakes.rs` checks each message.

mod mistake;

use std::{collections::BTreeSet, mem::Discriminant};

use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use mistake::Mistake;

use crate::{
    protocol::{Stage, ViewId},
    tree::Flags,
    view::ViewTree,
};

/// How much a window checks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum CheckLevel {
    Off,
    /// Mistakes are logged as warnings.
    Warn,
    /// They are also kept, for a harness to take.
    Keep,
    /// Each view that answers from an earlier frame's cache is suspect too.
    Strict,
}

pub(crate) struct CheckState {
    level: CheckLevel,
    suspects: BTreeSet<ViewId>,
    /// The views whose `on_measure` has run since the last check.
    measured: FxHashSet<ViewId>,
    /// The containers whose `on_layout` has run since the last check.
    laid_out: BTreeSet<ViewId>,
    /// Suspects are being measured again, which must leave no other trace.
    is_remeasuring: bool,
    /// Each kind of mistake is reported once for each view that makes it.
    reported: FxHashMap<ViewId, Vec<Discriminant<Mistake>>>,
    kept: Vec<String>,
}

impl Default for CheckState {
    fn default() -> Self {
        Self {
            level: if cfg!(debug_assertions) { CheckLevel::Warn } else { CheckLevel::Off },
            suspects: BTreeSet::new(),
            measured: FxHashSet::default(),
            laid_out: BTreeSet::new(),
            is_remeasuring: false,
            reported: FxHashMap::default(),
            kept: Vec::new(),
        }
    }
}

/// As the other passes run.
impl CheckState {
    #[inline]
    pub(crate) fn is_on(&self) -> bool {
        self.level != CheckLevel::Off
    }

    /// Notes that what a view's size depends on may have changed.
    #[inline]
    pub(crate) fn suspect(&mut self, id: ViewId) {
        if self.is_on() && !self.is_remeasuring {
            self.suspects.insert(id);
        }
    }

    #[cold]
    pub(crate) fn before_measure_child(&mut self, tree: &ViewTree, parent: ViewId, child: ViewId) {
        self.check_is_inside(tree, parent, child, Stage::Measure);
        if self.level == CheckLevel::Strict && !self.measured.contains(&child) {
            self.suspect(child);
        }
    }

    #[cold]
    pub(crate) fn before_on_measure(&mut self, id: ViewId) {
        self.suspects.remove(&id);
        self.measured.insert(id);
    }

    #[cold]
    pub(crate) fn before_layout_child(&mut self, tree: &ViewTree, parent: ViewId, child: ViewId) {
        self.check_is_inside(tree, parent, child, Stage::Layout);
        let is_child = tree[child].parent == Some(parent);
        if is_child && tree[child].has(Flags::MEASURE_REQUESTED) && !tree[child].is_gone() {
            self.report(tree, parent, Mistake::Unmeasured { child });
        }
    }

    #[cold]
    pub(crate) fn before_on_layout(&mut self, id: ViewId) {
        self.laid_out.insert(id);
    }

    /// A table measures the cells of its rows, so any descendant will do. A view that has been
    /// removed meanwhile is no mistake either.
    fn check_is_inside(&mut self, tree: &ViewTree, parent: ViewId, other: ViewId, stage: Stage) {
        if tree[other].is_attached() && !tree.is_within(other, parent) {
            self.report(tree, parent, Mistake::NotADescendant { stage, other });
        }
    }
}

/// Once no layout is pending.
impl CheckState {
    pub(crate) fn has_work(&self) -> bool {
        !self.suspects.is_empty() || !self.laid_out.is_empty()
    }

    /// Looks over the children of each container that has been laid out.
    pub(crate) fn check_containers(&mut self, tree: &ViewTree) {
        for parent in std::mem::take(&mut self.laid_out) {
            let container = &tree[parent];
            // One that waits for another layout may have been changed since.
            if container.is_attached() && !container.is_layout_requested() {
                for child in container.children() {
                    self.check_child(tree, parent, child);
                }
            }
        }
    }

    fn check_child(&mut self, tree: &ViewTree, parent: ViewId, child: ViewId) {
        let view = &tree[child];
        if view.is_gone() || view.has(Flags::LAYOUT_HELD | Flags::LAYOUT_DEFERRED) {
            return;
        }
        if view.has(Flags::MEASURE_REQUESTED) {
            self.report(tree, parent, Mistake::Unmeasured { child });
        }
        if !view.is_laid_out() || view.is_layout_requested() {
            self.report(tree, parent, Mistake::Unplaced { child });
        }
        if let Some(type_name) = view.params.unread_extra() {
            self.report(tree, parent, Mistake::UnreadParams { child, type_name });
        }
        let reads_weight = tree.view(parent).is_none_or(|container| container.reads_weight());
        if view.params.weight != 0.0 && !reads_weight {
            self.report(tree, parent, Mistake::UnreadWeight { child });
        }
    }

    /// Takes the views to measure again.
    pub(crate) fn begin_remeasuring(&mut self) -> BTreeSet<ViewId> {
        self.is_remeasuring = true;
        std::mem::take(&mut self.suspects)
    }

    #[inline]
    pub(crate) fn is_remeasuring(&self) -> bool {
        self.is_remeasuring
    }

    pub(crate) fn end_remeasuring(&mut self) {
        self.is_remeasuring = false;
        self.measured.clear();
        self.laid_out.clear();
    }
}

/// What is found.
impl CheckState {
    pub(crate) fn level(&self) -> CheckLevel {
        self.level
    }

    pub(crate) fn set_level(&mut self, level: CheckLevel) {
        self.level = level;
    }

    pub(crate) fn report(&mut self, tree: &ViewTree, culprit: ViewId, mistake: Mistake) {
        if !tree.contains(culprit) {
            return;
        }
        let kind = std::mem::discriminant(&mistake);
        let reported = self.reported.entry(culprit).or_default();
        if reported.contains(&kind) {
            return;
        }
        reported.push(kind);
        let message = mistake.message(tree, culprit);
        tracing::warn!("{message}");
        if self.level >= CheckLevel::Keep {
            self.kept.push(message);
        }
    }

    pub(crate) fn take_messages(&mut self) -> Vec<String> {
        std::mem::take(&mut self.kept)
    }

    /// Drops all that is kept of a view that is destroyed.
    pub(crate) fn forget(&mut self, id: ViewId) {
        if self.is_on() {
            self.suspects.remove(&id);
            self.measured.remove(&id);
            self.laid_out.remove(&id);
            self.reported.remove(&id);
        }
    }
}
