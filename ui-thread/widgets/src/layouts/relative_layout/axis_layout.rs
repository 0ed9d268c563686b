//! A relative layout along one axis. The two axes meet only when a child is measured.

use viewroot_core::{ChildSize, MeasureCx, MeasureSpec, ViewId, ViewState};
use viewroot_display_list::Axis;

use super::rules::{Anchor, AxisRules, RelativeRules};
use crate::layouts::{
    axis::{Sides, Span, extent, resolved_size},
    siblings::{Names, dependency_order},
};

/// Right to left, children hang from the right edge, so one is needed even if there is no limit.
const PROVISIONAL_WIDTH: i32 = 0x1_0000;

/// The edges of a child that its rules have fixed.
#[derive(Clone, Copy)]
pub(super) struct FixedEdges {
    pub(super) near: Option<i32>,
    pub(super) far: Option<i32>,
}

pub(super) struct Child {
    rules: AxisRules,
    asked: ChildSize,
    pub(super) margins: Sides,
    pub(super) span: Span,
    pub(super) baseline: Option<i32>,
}

pub(super) struct AxisLayout {
    axis: Axis,
    spec: MeasureSpec,
    /// The length to place children in, if there is a limit.
    room: Option<i32>,
    padding: Sides,
    /// Whether a child with no rules goes at the far end.
    backwards: bool,
    /// Whether some child must be placed again once the layout's own length is known.
    provisional: bool,
    pub(super) children: Vec<Child>,
    /// The children that are not gone, each after its anchors.
    pub(super) order: Vec<usize>,
}

impl AxisLayout {
    pub(super) fn new(cx: &MeasureCx, names: &Names, axis: Axis, spec: MeasureSpec) -> Self {
        let direction = cx.layout_direction();
        let ids = cx.children();
        let read = |&id: &ViewId| {
            let view = cx.child(id);
            let params = view.layout_params();
            // Android reads a gone child's rules in its own direction, and the rest in the layout's.
            let direction = if view.is_gone() { view.layout_direction() } else { direction };
            let rules = params.extra::<RelativeRules>().map(|it| it.along(axis, direction, names));
            Child {
                rules: rules.unwrap_or_default(),
                asked: view.asked_size(axis),
                margins: Sides::along(
                    params.margins.resolve_margins(view.context(), direction),
                    axis,
                ),
                span: Span::default(),
                baseline: None,
            }
        };
        let mut children: Vec<_> = ids.iter().map(read).collect();
        let order = order_by_anchors(&mut children, |index| cx.child(ids[index]).is_gone());
        let backwards = axis == Axis::Horizontal && direction.is_rtl();
        let length = spec.default_size(if backwards { PROVISIONAL_WIDTH } else { -1 });
        let room = (length >= 0).then_some(length);
        let padding = Sides::along(cx.padding(), axis);
        Self { axis, spec, room, padding, backwards, provisional: false, children, order }
    }

    /// The edges that a child's rules give it. A later rule overrides an earlier one.
    pub(super) fn fixed_edges(&self, index: usize) -> FixedEdges {
        let Child { rules, margins, baseline: own_baseline, .. } = &self.children[index];
        let [before, after, align_near, align_far, baseline] = rules.anchors;
        if let Some(other) = baseline.sibling().map(|other| &self.children[other])
            && let Some(line) = other.baseline
        {
            let offset = line.saturating_sub(own_baseline.unwrap_or(0));
            return FixedEdges { near: Some(other.span.from.saturating_add(offset)), far: None };
        }

        let (near_limit, far_limit) = self.limits();
        let edge = |anchor, limit: Option<i32>, of: fn(&Child) -> i32| match anchor {
            Anchor::Sibling(other) => Some(of(&self.children[other])),
            Anchor::Missing if rules.parent_if_missing => limit,
            _ => None,
        };
        let near = if rules.parent_near {
            Some(near_limit)
        } else {
            let aligned = edge(align_near, Some(near_limit), |other| other.span.from);
            aligned.or(edge(after, Some(near_limit), |other| other.outer().to))
        };
        let far = if rules.parent_far && far_limit.is_some() {
            far_limit
        } else {
            let aligned = edge(align_far, far_limit, |other| other.span.to);
            aligned.or(edge(before, far_limit, |other| other.outer().from))
        };
        FixedEdges {
            near: near.map(|edge| edge.saturating_add(margins.near)),
            far: far.map(|edge| edge.saturating_sub(margins.far)),
        }
    }

    /// What a child with these fixed edges is allowed. Even a fixed size is cut to fit.
    pub(super) fn spec(&self, index: usize, fixed: FixedEdges) -> MeasureSpec {
        let FixedEdges { near, far } = fixed;
        let child = &self.children[index];
        if let (Some(from), Some(to)) = (near, far) {
            return MeasureSpec::exactly(Span { from, to }.length().max(0));
        }
        let (near_limit, far_limit) = self.limits();
        let available = far_limit.map(|far_limit| {
            let from = near.unwrap_or(near_limit + child.margins.near);
            Span { from, to: far.unwrap_or(far_limit - child.margins.far) }.length()
        });
        match (child.asked, available) {
            (ChildSize::Px(size), Some(room @ 0..)) => MeasureSpec::exactly(size.min(room)),
            (ChildSize::Px(size), _) => MeasureSpec::exactly(size),
            (ChildSize::MatchParent, Some(room)) => MeasureSpec::exactly(room.max(0)),
            (ChildSize::WrapContent, Some(room @ 0..)) => MeasureSpec::at_most(room),
            _ => MeasureSpec::UNSPECIFIED,
        }
    }

    /// What a child is allowed before its rules for this axis have been looked at.
    pub(super) fn loose_spec(&self, index: usize) -> MeasureSpec {
        let child = &self.children[index];
        let taken = self.padding.sum() + child.margins.sum();
        match (child.asked, self.room.map(|room| (room - taken).max(0))) {
            (ChildSize::MatchParent, Some(room)) => MeasureSpec::exactly(room),
            (_, Some(room)) => MeasureSpec::at_most(room),
            (ChildSize::Px(size), None) => MeasureSpec::exactly(size),
            (_, None) => MeasureSpec::UNSPECIFIED,
        }
    }

    /// Fixes the edges that the rules left open.
    pub(super) fn place(&mut self, index: usize, fixed: FixedEdges, length: i32) {
        let (near_limit, far_limit) = self.limits();
        let child = &mut self.children[index];
        let ending_at = |to: i32| Span { from: to.saturating_sub(length), to };
        child.span = match (fixed.near, fixed.far) {
            (Some(from), Some(to)) => Span { from, to },
            (Some(from), None) => Span::new(from, length),
            (None, Some(to)) => ending_at(to),
            (None, None) => {
                if child.rules.center && self.spec.is_exact() {
                    centered(length, self.spec.size())
                } else if self.backwards
                    && let Some(far_limit) = far_limit
                {
                    ending_at(far_limit - child.margins.far)
                } else {
                    Span::new(near_limit + child.margins.near, length)
                }
            }
        };
        let is_centered = child.rules.center && fixed.near.is_none() && fixed.far.is_none();
        // As in Android, the right edge alone is not reason enough, though the bottom is.
        let is_at_bottom = child.rules.parent_far && self.axis == Axis::Vertical;
        self.provisional |= is_centered || is_at_bottom;
    }

    /// Decides the layout's own length, and moves the children that were waiting for it.
    pub(super) fn resolve_length(
        &mut self,
        layout: &ViewState,
        length_of: impl Fn(usize) -> i32,
    ) -> i32 {
        if self.spec.is_exact() {
            return self.spec.size();
        }
        let mut content = 0;
        for &index in &self.order {
            let outer = self.children[index].outer();
            let reach = match self.room {
                Some(room) if self.backwards => room.saturating_sub(outer.from),
                _ => outer.to,
            };
            content = content.max(reach);
        }
        let asked = if let ChildSize::Px(size) = layout.asked_size(self.axis) { size } else { 0 };
        let least = asked.max(extent(layout.suggested_minimum(), self.axis));
        let length = resolved_size(self.spec, content.saturating_add(self.padding.far).max(least));

        if !self.provisional {
            return length;
        }
        for &index in &self.order {
            let child = &mut self.children[index];
            let own = length_of(index);
            if child.rules.center {
                child.span = centered(own, length);
            } else if child.rules.parent_far {
                child.span = Span::new(length - self.padding.far - own, own);
            }
        }
        length
    }

    /// The stretch that the children cover, with their margins.
    pub(super) fn extent(
        &self,
        near_counts: impl Fn(usize) -> bool,
        far_counts: impl Fn(usize) -> bool,
    ) -> Span {
        let outer = |&index: &usize| self.children[index].outer();
        let from = self.order.iter().filter(|&&it| near_counts(it)).map(|it| outer(it).from).min();
        let to = self.order.iter().filter(|&&it| far_counts(it)).map(|it| outer(it).to).max();
        Span { from: from.unwrap_or(0), to: to.unwrap_or(0) }
    }

    /// How far the children must move because they were placed from an edge that is not the layout's.
    pub(super) fn rtl_shift(&self, length: i32) -> i32 {
        match self.room {
            Some(room) if self.backwards => length - room,
            _ => 0,
        }
    }

    /// The inner edges of the padding.
    fn limits(&self) -> (i32, Option<i32>) {
        (self.padding.near, self.room.map(|room| room - self.padding.far))
    }
}

impl Child {
    fn outer(&self) -> Span {
        Span {
            from: self.span.from.saturating_sub(self.margins.near),
            to: self.span.to.saturating_add(self.margins.far),
        }
    }
}

/// Padding and margins play no part.
fn centered(length: i32, within: i32) -> Span {
    Span::new((within - length) / 2, length)
}

/// Orders the children that are not gone. A rule that names a gone child takes over that child's
/// rule of the same kind, and one that closes a cycle is dropped.
fn order_by_anchors(children: &mut [Child], is_gone: impl Fn(usize) -> bool) -> Vec<usize> {
    let needs =
        |index: usize| children[index].rules.anchors.into_iter().filter_map(Anchor::sibling);
    let mut order = dependency_order(children.len(), needs);
    let mut done = vec![false; children.len()];
    for &index in &order {
        for kind in 0..children[index].rules.anchors.len() {
            let Some(other) = children[index].rules.anchors[kind].sibling() else { continue };
            let inherited = children[other].rules.anchors[kind];
            children[index].rules.anchors[kind] = if !done[other] {
                Anchor::None
            } else if !is_gone(other) {
                Anchor::Sibling(other)
            } else if inherited == Anchor::None {
                Anchor::Missing
            } else {
                inherited
            };
        }
        done[index] = true;
    }
    order.retain(|&index| !is_gone(index));
    order
}
