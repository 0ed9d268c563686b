//! The children that take room, each after those that it depends on.

use viewroot_core::{MeasureCx, ViewId};
use viewroot_style::Gravity;

use super::{CoordinatorParams, params::SharedBehavior};
use crate::coordinator::AppBarLayout;

/// A child, with its params worked out.
pub(super) struct Member {
    pub(super) view: ViewId,
    pub(super) behavior: Option<SharedBehavior>,
    pub(super) anchor: Option<Anchor>,
    pub(super) inset_edge: Gravity,
    pub(super) dodged_edges: Gravity,
}

#[derive(Clone, Copy)]
pub(super) struct Anchor {
    pub(super) view: ViewId,
    /// The layout's child that holds the view, or is it.
    holder: ViewId,
    pub(super) gravity: Gravity,
}

/// A cycle of dependencies is broken at its first child.
pub(super) fn in_dependency_order(cx: &MeasureCx) -> Vec<Member> {
    let mut waiting = Vec::new();
    for child in cx.children() {
        if !cx.child(child).is_gone() {
            waiting.push(Member::new(cx, child));
        }
    }
    let mut ordered = Vec::with_capacity(waiting.len());
    while !waiting.is_empty() {
        let is_free = |member: &Member| {
            member.is_independent() || !waiting.iter().any(|other| member.depends_on(cx, other))
        };
        let next = waiting.iter().position(is_free).unwrap_or(0);
        ordered.push(waiting.remove(next));
    }
    ordered
}

impl Member {
    fn new(cx: &MeasureCx, view: ViewId) -> Self {
        let params = cx.child(view).layout_params().extra::<CoordinatorParams>();
        let params = params.cloned().unwrap_or_default();
        let built_in = || cx.child_as::<AppBarLayout>(view).map(AppBarLayout::behavior);
        Self {
            view,
            behavior: params.behavior.or_else(built_in),
            anchor: params.anchor.and_then(|(name, gravity)| find_anchor(cx, view, &name, gravity)),
            inset_edge: params.inset_edge,
            dodged_edges: params.dodged_edges,
        }
    }

    fn is_independent(&self) -> bool {
        self.behavior.is_none() && self.anchor.is_none() && self.dodged_edges.is_empty()
    }

    fn depends_on(&self, cx: &MeasureCx, other: &Self) -> bool {
        if self.view == other.view {
            return false;
        }
        let is_anchor = self.anchor.is_some_and(|anchor| anchor.holder == other.view);
        let is_dodged = !self.dodged_edges.is_empty() && !other.inset_edge.is_empty();
        let behavior = self.behavior.as_ref().and_then(|behavior| behavior.try_borrow().ok());
        is_anchor || is_dodged || behavior.is_some_and(|it| it.depends_on(cx, other.view))
    }
}

fn find_anchor(cx: &MeasureCx, child: ViewId, name: &str, gravity: Gravity) -> Option<Anchor> {
    for holder in cx.children() {
        if holder != child
            && let Some(view) = find_named(cx, holder, name)
        {
            return Some(Anchor { view, holder, gravity });
        }
    }
    None
}

fn find_named(cx: &MeasureCx, within: ViewId, name: &str) -> Option<ViewId> {
    let view = cx.child(within);
    if view.name() == Some(name) {
        return Some(within);
    }
    view.children().into_iter().find_map(|child| find_named(cx, child, name))
}
