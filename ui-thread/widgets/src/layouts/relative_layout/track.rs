//! A relative layout along one axis. The two axes meet only when a child is measured.

use viewroot_core::{ChildSize, MeasureCx, MeasureSpec, ViewId, ViewState};
use viewroot_display_list::Axis;

use super::rules::{Anchor, AxisRules, RelativeRules};
use crate::layouts::{
    axis::{Sides, Span, as_measured, extent},
    siblings::{Names, dependency_order},
};

/// Right to left, children hang from the right edge, so one is needed even if there is no limit.
const PROVISIONAL_WIDTH: i32 = 0x1_0000;

/// The edges of a child that its rules have fixed.
pub(super) type Pins = (Option<i32>, Option<i32>);

pub(super) struct Child {
    rules: AxisRules,
    asked: ChildSize,
    pub(super) margins: Sides,
    pub(super) span: Span,
    pub(super) baseline: Option<i32>,
}

pub(super) struct Track {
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

impl Track {
    pub(super) fn new(cx: &MeasureCx, names: &Names, axis: Axis, spec: MeasureSpec) -> Self {
        let (direction, ids) = (cx.layout_direction(), cx.children());
        let read = |&id: &ViewId| {
            let view = cx.child(id);
            let params = view.layout_params();
            // Android reads a gone child's rules in its own direction, and the rest in the layout's.
            let direction = if view.is_gone() { view.layout_direction() } else { direction };
            let rules = params.extra::<RelativeRules>().map(|it| it.along(axis, direction, names));
            Child {
                rules: rules.unwrap_or_default(),
                asked: view.asked_size(axis),
                margins: Sides::of(params.margins.resolve_margins(view.context(), direction), axis),
                span: Span::default(),
                baseline: None,
            }
        };
        let mut children: Vec<_> = ids.iter().map(read).collect();
        let order = sort(&mut children, |index| cx.child(ids[index]).is_gone());
        let backwards = axis == Axis::Horizontal && direction.is_rtl();
        let room = Some(spec.default_size(if backwards { PROVISIONAL_WIDTH } else { -1 }));
        let (room, padding) = (room.filter(|&room| room >= 0), Sides::of(cx.padding(), axis));
        Self { axis, spec, room, padding, backwards, provisional: false, children, order }
    }

    /// The edges that a child's rules give it. A later rule overrides an earlier one.
    pub(super) fn pins(&self, index: usize) -> Pins {
        let Child { rules, margins, baseline: own_baseline, .. } = &self.children[index];
        let [before, after, align_near, align_far, baseline] = rules.anchors;
        if let Some(other) = baseline.sibling().map(|other| &self.children[other])
            && let Some(line) = other.baseline
        {
            let offset = line.saturating_sub(own_baseline.unwrap_or(0));
            return (Some(other.span.from.saturating_add(offset)), None);
        }

        let (near_wall, far_wall) = self.walls();
        let edge = |anchor, wall: Option<i32>, of: fn(&Child) -> i32| match anchor {
            Anchor::Sibling(other) => Some(of(&self.children[other])),
            Anchor::Missing if rules.parent_if_missing => wall,
            _ => None,
        };
        let near = (rules.parent_near.then_some(near_wall))
            .or(edge(align_near, Some(near_wall), |other| other.span.from))
            .or(edge(after, Some(near_wall), |other| other.outer().to));
        let far = (far_wall.filter(|_| rules.parent_far))
            .or(edge(align_far, far_wall, |other| other.span.to))
            .or(edge(before, far_wall, |other| other.outer().from));
        (
            near.map(|it| it.saturating_add(margins.near)),
            far.map(|it| it.saturating_sub(margins.far)),
        )
    }

    /// What a child with these pins is allowed. Even a fixed size is cut to fit.
    pub(super) fn spec(&self, index: usize, (near, far): Pins) -> MeasureSpec {
        let child = &self.children[index];
        if let (Some(from), Some(to)) = (near, far) {
            return MeasureSpec::exactly(Span { from, to }.length().max(0));
        }
        let (near_wall, far_wall) = self.walls();
        let available = far_wall.map(|far_wall| {
            let from = near.unwrap_or(near_wall + child.margins.near);
            Span { from, to: far.unwrap_or(far_wall - child.margins.far) }.length()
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

    /// Fixes the edges that the pins left open.
    pub(super) fn place(&mut self, index: usize, pins: Pins, length: i32) {
        let (near_wall, far_wall) = self.walls();
        let child = &mut self.children[index];
        let ending_at = |to: i32| Span { from: to.saturating_sub(length), to };
        child.span = match (pins, far_wall) {
            ((Some(from), Some(to)), _) => Span { from, to },
            ((Some(from), None), _) => Span::new(from, length),
            ((None, Some(to)), _) => ending_at(to),
            _ if child.rules.center && self.spec.is_exact() => centered(length, self.spec.size()),
            (_, Some(wall)) if self.backwards => ending_at(wall - child.margins.far),
            _ => Span::new(near_wall + child.margins.near, length),
        };
        // As in Android, the right edge alone is not reason enough, though the bottom is.
        self.provisional |= child.rules.center && pins == (None, None)
            || child.rules.parent_far && self.axis == Axis::Vertical;
    }

    /// Decides the layout's own length, and moves the children that were waiting for it.
    pub(super) fn wrap(&mut self, layout: &ViewState, length_of: impl Fn(usize) -> i32) -> i32 {
        if self.spec.is_exact() {
            return self.spec.size();
        }
        let reach = |&index: &usize| match (self.children[index].outer(), self.room) {
            (outer, Some(room)) if self.backwards => room.saturating_sub(outer.from),
            (outer, _) => outer.to,
        };
        let content = self.order.iter().map(reach).fold(0, i32::max);
        let asked = if let ChildSize::Px(size) = layout.asked_size(self.axis) { size } else { 0 };
        let least = asked.max(extent(layout.suggested_minimum(), self.axis));
        let length = as_measured(self.spec, content.saturating_add(self.padding.far).max(least));

        for &index in self.order.iter().filter(|_| self.provisional) {
            let (child, own) = (&mut self.children[index], length_of(index));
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
    pub(super) fn correction(&self, length: i32) -> i32 {
        self.room.filter(|_| self.backwards).map_or(0, |room| length - room)
    }

    /// The inner edges of the padding.
    fn walls(&self) -> (i32, Option<i32>) {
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
fn sort(children: &mut [Child], is_gone: impl Fn(usize) -> bool) -> Vec<usize> {
    let needs =
        |index: usize| children[index].rules.anchors.into_iter().filter_map(Anchor::sibling);
    let mut order = dependency_order(children.len(), needs);
    let mut done = vec![false; children.len()];
    for &index in &order {
        for kind in 0..children[index].rules.anchors.len() {
            let Some(other) = children[index].rules.anchors[kind].sibling() else { continue };
            children[index].rules.anchors[kind] = match children[other].rules.anchors[kind] {
                _ if !done[other] => Anchor::None,
                _ if !is_gone(other) => Anchor::Sibling(other),
                Anchor::None => Anchor::Missing,
                inherited => inherited,
            };
        }
        done[index] = true;
    }
    order.retain(|&index| !is_gone(index));
    order
}
