//! Makes nodes of a layout's children.

use viewroot_core::{ChildSize, MeasureCx, ViewId, ViewState};
use viewroot_display_list::{Axis, Insets};
use viewroot_style::LayoutDirection;

use super::{
    Barrier, Constraints, Flow, GuidePosition, Guideline, MatchConstraint, SizeLimit, Target,
    flow::Arrangement,
    node::{Anchor, Edge, Extent, Fence, Guide, Kind, LAYOUT, Limit, Node, Orbit, Sizing, Tie},
};
use crate::layouts::{
    Side,
    axis::{AXES, PerAxis, Sides, truncated_px},
    siblings::Names,
};

/// The layout's node and its children's, and the flows among them.
pub(super) fn read_nodes(cx: &MeasureCx) -> (Vec<Node>, Vec<Arrangement>) {
    let ids = cx.children();
    let reader = Reader { cx, ids: &ids, names: Names::of(cx, &ids) };
    let mut nodes = Vec::with_capacity(ids.len() + 1);
    nodes.push(Node::new(cx.id(), Kind::Layout));
    let mut flows = Vec::new();
    for (index, &id) in (LAYOUT + 1..).zip(ids.iter()) {
        let mut node = reader.node(index, id);
        if let Some(flow) = cx.child_as::<Flow>(id) {
            node.kind = Kind::Flow(flows.len());
            let members = reader.members(index, &flow.members).filter(|&it| !reader.is_gone(it));
            flows.push(Arrangement::new(cx, id, index, flow, members.collect()));
        }
        nodes.push(node);
    }
    mark_barrier_members(&mut nodes);
    // A view that several flows name belongs to the last.
    for flow in flows.iter_mut().rev() {
        if !nodes[flow.node].is_gone {
            flow.members.retain(|&it| !std::mem::replace(&mut nodes[it].is_in_flow, true));
        }
    }
    (nodes, flows)
}

fn mark_barrier_members(nodes: &mut [Node]) {
    let mut marks = Vec::new();
    for node in nodes.iter() {
        if let Kind::Barrier(fence) = &node.kind {
            marks.extend(fence.members.iter().map(|member| (member.node, fence.axis)));
        }
    }
    for (index, axis) in marks {
        nodes[index].extents[axis].is_in_barrier = true;
    }
}

struct Reader<'a, 'cx> {
    cx: &'a MeasureCx<'cx>,
    ids: &'a [ViewId],
    names: Names<'a>,
}

impl Reader<'_, '_> {
    fn node(&self, index: usize, id: ViewId) -> Node {
        let view = self.cx.child(id);
        let none = Constraints::new();
        let constraints = view.layout_params().extra().unwrap_or(&none);
        if let Some(guideline) = self.cx.child_as::<Guideline>(id) {
            let kind = Kind::Guideline(guideline.axis, guide(view, guideline));
            return Node { is_gone: true, ..Node::new(id, kind) };
        }
        if let Some(barrier) = self.cx.child_as::<Barrier>(id) {
            let kind = Kind::Barrier(self.fence(index, barrier));
            let extents = PerAxis::from_fn(|axis| untied_extent(view, &none, axis));
            return Node { is_gone: true, extents, ..Node::new(id, kind) };
        }

        let mut node = Node {
            is_gone: view.is_gone(),
            extents: PerAxis::from_fn(|axis| untied_extent(view, constraints, axis)),
            ratio: constraints.ratio,
            orbit: self.orbit(view, constraints),
            ..Node::new(id, Kind::View)
        };
        if node.orbit.is_none() {
            for axis in AXES {
                self.tie_ends(view, constraints, axis, &mut node.extents[axis]);
            }
        }
        node
    }

    fn sibling(&self, name: &str) -> Option<usize> {
        self.names.index(name).map(|index| LAYOUT + 1 + index)
    }

    /// A layout's own name stands for it, as `parent` does.
    fn named(&self, name: &str) -> Option<usize> {
        self.sibling(name).or((self.cx.name() == Some(name)).then_some(LAYOUT))
    }

    fn members(&self, helper: usize, names: &[String]) -> impl Iterator<Item = usize> {
        names.iter().filter_map(|name| self.sibling(name)).filter(move |&index| index != helper)
    }

    fn id_of(&self, index: usize) -> Option<ViewId> {
        Some(self.ids[index.checked_sub(LAYOUT + 1)?])
    }

    fn is_gone(&self, index: usize) -> bool {
        self.id_of(index).is_some_and(|id| self.cx.child(id).is_gone()) || self.is_line(index)
    }

    fn is_line(&self, index: usize) -> bool {
        let Some(id) = self.id_of(index) else { return false };
        self.cx.child_as::<Guideline>(id).is_some() || self.cx.child_as::<Barrier>(id).is_some()
    }

    /// A guideline has only one edge, on its own axis.
    fn anchor(&self, node: usize, axis: Axis, edge: Edge) -> Option<Anchor> {
        match self.id_of(node).and_then(|id| self.cx.child_as::<Guideline>(id)) {
            Some(guideline) if guideline.axis != axis || edge == Edge::Baseline => None,
            Some(_) => Some(Anchor::near(node)),
            None => Some(Anchor { node, edge }),
        }
    }

    fn fence(&self, index: usize, barrier: &Barrier) -> Fence {
        let axis = barrier.side.axis();
        let edge = edge_of(barrier.side, self.cx.layout_direction());
        let counts = |&it: &usize| barrier.counts_gone || self.is_line(it) || !self.is_gone(it);
        let counted = self.members(index, &barrier.members).filter(counts);
        Fence {
            axis,
            edge,
            margin: self.cx.px(barrier.margin),
            members: counted.filter_map(|member| self.anchor(member, axis, edge)).collect(),
            names_any: self.members(index, &barrier.members).next().is_some(),
        }
    }

    fn orbit(&self, view: &ViewState, constraints: &Constraints) -> Option<Orbit> {
        let (name, radius, degrees) = constraints.circle.as_ref()?;
        let radians = f64::from(finite(*degrees) + 90.0).to_radians() as f32;
        let (sin, cos) = f64::from(radians).sin_cos();
        let radius = f64::from(view.px(*radius));
        let offset = PerAxis::new((-cos * radius) as f32, (-sin * radius) as f32);
        Some(Orbit { center: self.named(name)?, offset })
    }

    fn tie_ends(
        &self,
        view: &ViewState,
        constraints: &Constraints,
        axis: Axis,
        extent: &mut Extent,
    ) {
        if axis == Axis::Vertical
            && let Some(baseline) = &constraints.baseline
            && let Some(sibling) = self.sibling(&baseline.sibling)
        {
            let direction = view.layout_direction();
            let edge = baseline.side.map_or(Edge::Baseline, |side| edge_of(side, direction));
            let [margin, gone_margin] =
                constraints.baseline_margins.map(|it| it.map(|it| view.px(it)));
            let to = self.anchor(sibling, axis, edge);
            extent.baseline = to.map(|to| self.tie(view, to, margin.unwrap_or(0), gone_margin));
            return;
        }

        let direction = view.layout_direction();
        let targets = constraints.ties.along(axis, direction);
        let gone_margins = constraints.gone_margins.each_along(axis, direction);
        let margins = [extent.margins.near, extent.margins.far];
        [extent.near, extent.far] = [0, 1].map(|end| {
            let (target, side) = targets[end]?;
            let node = match target {
                Target::Parent => LAYOUT,
                Target::Sibling(name) => self.named(name)?,
            };
            let to = self.anchor(node, axis, edge_of(*side, direction))?;
            Some(self.tie(view, to, margins[end], gone_margins[end].map(|&it| view.px(it))))
        });
    }

    fn tie(&self, view: &ViewState, to: Anchor, margin: i32, gone_margin: Option<i32>) -> Tie {
        let margin = gone_margin.filter(|_| self.is_gone(to.node)).unwrap_or(margin);
        Tie { to, margin: if view.is_gone() { 0 } else { margin } }
    }
}

fn guide(view: &ViewState, guideline: &Guideline) -> Guide {
    let mirrored = guideline.axis == Axis::Horizontal && view.layout_direction().is_rtl();
    match (guideline.position, mirrored) {
        (GuidePosition::Begin(distance), false) | (GuidePosition::End(distance), true) => {
            Guide::FromNear(truncated_px(view, distance))
        }
        (GuidePosition::End(distance), false) | (GuidePosition::Begin(distance), true) => {
            Guide::FromFar(truncated_px(view, distance))
        }
        (GuidePosition::Percent(fraction), false) => Guide::Fraction(finite(fraction)),
        (GuidePosition::Percent(fraction), true) => Guide::Fraction(1.0 - finite(fraction)),
    }
}

fn untied_extent(view: &ViewState, constraints: &Constraints, axis: Axis) -> Extent {
    let settings = constraints.along(axis);
    let flexible = match settings.zero_means {
        MatchConstraint::Spread => Sizing::Spread,
        MatchConstraint::Wrap => Sizing::WrapWithin,
        MatchConstraint::Percent(fraction) => Sizing::Percent(finite(fraction).max(0.0)),
    };
    let asked = view.asked_size(axis);
    let sizing = match asked {
        ChildSize::WrapContent if !settings.constrained => Sizing::Wrap,
        ChildSize::MatchParent if !settings.constrained => Sizing::MatchParent,
        ChildSize::WrapContent if flexible == Sizing::Spread => Sizing::WrapWithin,
        ChildSize::WrapContent | ChildSize::MatchParent | ChildSize::Px(0) => flexible,
        ChildSize::Px(_) => Sizing::Fixed,
    };
    let length = match asked {
        ChildSize::Px(length) if !view.is_gone() => length,
        _ => 0,
    };

    let follows_direction = axis == Axis::Horizontal && constraints.ties.has_start_or_end();
    let mut bias = settings.bias.unwrap_or(0.5);
    if follows_direction && view.layout_direction().is_rtl() {
        bias = 1.0 - bias;
    }
    Extent {
        sizing,
        length,
        min: limit(view, settings.min),
        max: limit(view, settings.max),
        margins: margins(view, axis, follows_direction),
        bias: if bias < 0.0 { 0.5 } else { bias },
        weight: settings.weight.or((!settings.is_weightless).then_some(1.0)),
        chain_style: settings.chain_style,
        may_overhang: settings.may_overhang,
        ..Extent::default()
    }
}

/// A view that is tied by its left and right keeps its left and right margins, even if it has a
/// start or an end margin too.
fn margins(view: &ViewState, axis: Axis, follows_direction: bool) -> Sides {
    let resolved = Sides::along(view.margins(), axis);
    if follows_direction || axis == Axis::Vertical {
        return resolved;
    }
    let edges = &view.layout_params().margins;
    Sides::along(edges.resolve(view.context(), view.layout_direction(), Insets::zero()), axis)
}

/// A limit of zero is none.
fn limit(view: &ViewState, limit: Option<SizeLimit>) -> Limit {
    match limit {
        Some(SizeLimit::Content) => Limit::Content,
        Some(SizeLimit::Fixed(length)) if view.px(length) > 0 => Limit::Px(view.px(length)),
        _ => Limit::None,
    }
}

fn edge_of(side: Side, direction: LayoutDirection) -> Edge {
    if side.is_far(direction) { Edge::Far } else { Edge::Near }
}

fn finite(value: f32) -> f32 {
    if value.is_finite() { value } else { 0.0 }
}
