//! The layout and its children as the solvers see them: in pixels, with names and the layout
//! direction resolved.

use viewroot_core::{MeasureSpec, ViewId};
use viewroot_display_list::Axis;

use super::{ChainStyle, constraints::Ratio};
use crate::layouts::axis::{AXES, PerAxis, Sides, Span};

/// The index of the node that stands for the layout, inside its padding. Its children follow.
pub(super) const LAYOUT: usize = 0;
/// No length or position gets further from zero, so a few of them can be added up.
pub(super) const FARTHEST: i32 = 1 << 28;

/// A line across a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Edge {
    /// The left or the top.
    Near,
    /// The right or the bottom.
    Far,
    Baseline,
}

/// An edge of a node, on an axis that the context gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Anchor {
    pub(super) node: usize,
    pub(super) edge: Edge,
}

impl Anchor {
    pub(super) const fn near(node: usize) -> Self {
        Self { node, edge: Edge::Near }
    }

    pub(super) const fn far(node: usize) -> Self {
        Self { node, edge: Edge::Far }
    }

    pub(super) const fn baseline(node: usize) -> Self {
        Self { node, edge: Edge::Baseline }
    }
}

/// What holds an edge at a distance from another.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tie {
    pub(super) to: Anchor,
    pub(super) margin: i32,
}

/// What decides a node's length along one axis.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Sizing {
    #[default]
    Fixed,
    /// Its content, whatever room there is.
    Wrap,
    MatchParent,
    /// The room between its ties.
    Spread,
    /// Its content, if there is room between its ties.
    WrapWithin,
    /// A fraction of the layout.
    Percent(f32),
}

impl Sizing {
    /// Whether the constraints have a say in it: Android's `MATCH_CONSTRAINT`.
    pub(super) fn is_flexible(self) -> bool {
        matches!(self, Self::Spread | Self::WrapWithin | Self::Percent(_))
    }

    /// Whether the constraints alone decide it.
    pub(super) fn ignores_content(self) -> bool {
        matches!(self, Self::Spread | Self::Percent(_))
    }
}

/// A least or greatest length.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Limit {
    #[default]
    None,
    /// Always more than zero.
    Px(i32),
    Content,
}

impl Limit {
    pub(super) fn px(self) -> Option<i32> {
        if let Self::Px(pixels) = self { Some(pixels) } else { None }
    }
}

/// A node along one axis.
#[derive(Clone, Debug, Default)]
pub(super) struct Extent {
    pub(super) near: Option<Tie>,
    pub(super) far: Option<Tie>,
    pub(super) baseline: Option<Tie>,
    pub(super) sizing: Sizing,
    pub(super) min: Limit,
    pub(super) max: Limit,
    /// Its own, whatever is gone.
    pub(super) margins: Sides,
    /// From the left or top.
    pub(super) bias: f32,
    pub(super) weight: Option<f32>,
    pub(super) chain_style: ChainStyle,
    /// Whether a layout that wraps makes no room for it.
    pub(super) may_overhang: bool,
    pub(super) is_in_barrier: bool,

    // What measuring and solving have found so far.
    pub(super) start: i32,
    pub(super) length: i32,
    /// Where it was placed without equations.
    pub(super) direct: Option<Span>,
    /// A length that the next system must take as given, because the last broke its maximum.
    pub(super) forced_length: Option<i32>,
}

impl Extent {
    pub(super) fn tie(&self, edge: Edge) -> Option<Tie> {
        match edge {
            Edge::Near => self.near,
            Edge::Far => self.far,
            Edge::Baseline => self.baseline,
        }
    }

    pub(super) fn margin(&self, edge: Edge) -> i32 {
        self.tie(edge).map_or(0, |tie| tie.margin)
    }

    pub(super) fn is_tied_at_both_ends(&self) -> bool {
        self.near.is_some() && self.far.is_some()
    }

    /// The nearest length to `length` within the limits that are numbers. The maximum wins.
    pub(super) fn limited(&self, length: i32) -> i32 {
        let at_least = length.max(self.min.px().unwrap_or(0));
        at_least.min(self.max.px().unwrap_or(i32::MAX))
    }

    /// Where its edges lie if it matches a parent of `length`.
    pub(super) fn across_parent(&self, length: i32) -> Span {
        Span { from: self.margins.near, to: length - self.margins.far }
    }
}

/// Where a guideline lies.
#[derive(Clone, Copy, Debug)]
pub(super) enum Guide {
    FromNear(i32),
    FromFar(i32),
    Fraction(f32),
}

/// A barrier, with its members found.
#[derive(Clone, Debug)]
pub(super) struct Fence {
    pub(super) axis: Axis,
    pub(super) edge: Edge,
    pub(super) margin: i32,
    /// The edges that it follows.
    pub(super) members: Vec<Anchor>,
    /// Whether it names any sibling, even one that it passes over for being gone.
    pub(super) names_any: bool,
}

#[derive(Clone, Debug)]
pub(super) enum Kind {
    Layout,
    View,
    /// Its position is on this axis.
    Guideline(Axis, Guide),
    Barrier(Fence),
    /// With its index among the problem's flows.
    Flow(usize),
}

/// What holds a node's centre on a circle round another's.
#[derive(Clone, Copy, Debug)]
pub(super) struct Orbit {
    pub(super) center: usize,
    /// From the other's centre to its own.
    pub(super) offset: PerAxis<f32>,
}

/// The last question that a node was asked, and its answer.
#[derive(Clone, Copy, Debug)]
pub(super) struct Measurement {
    pub(super) specs: PerAxis<MeasureSpec>,
    pub(super) lengths: PerAxis<i32>,
}

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub(super) id: ViewId,
    pub(super) kind: Kind,
    /// Guidelines and barriers are gone too, so gone margins apply to them.
    pub(super) is_gone: bool,
    pub(super) extents: PerAxis<Extent>,
    pub(super) orbit: Option<Orbit>,
    pub(super) ratio: Option<Ratio>,
    pub(super) is_in_flow: bool,

    pub(super) measurement: Option<Measurement>,
    /// How far below its top its baseline is. Once it is measured, -1 if it has none.
    pub(super) baseline: i32,
}

impl Node {
    pub(super) fn new(id: ViewId, kind: Kind) -> Self {
        Self {
            id,
            kind,
            is_gone: false,
            extents: PerAxis::default(),
            orbit: None,
            ratio: None,
            is_in_flow: false,
            measurement: None,
            baseline: 0,
        }
    }

    /// Whether it is a guideline or a barrier.
    pub(super) fn is_line(&self) -> bool {
        matches!(self.kind, Kind::Guideline(..) | Kind::Barrier(_))
    }

    pub(super) fn is_flow(&self) -> bool {
        matches!(self.kind, Kind::Flow(_))
    }

    pub(super) fn has_baseline(&self) -> bool {
        self.baseline > 0
    }

    pub(super) fn awaits_measure(&self) -> bool {
        !self.is_gone && self.measurement.is_none()
    }

    pub(super) fn is_flexible(&self) -> bool {
        AXES.iter().any(|&axis| self.extents[axis].sizing.is_flexible())
    }

    /// Whether the constraints alone decide both its lengths.
    pub(super) fn ignores_content(&self) -> bool {
        AXES.iter().all(|&axis| self.extents[axis].sizing.ignores_content())
    }

    pub(super) fn lengths(&self) -> PerAxis<i32> {
        PerAxis::from_fn(|axis| self.extents[axis].length)
    }
}

/// Whether an edge is tied to one that is tied back to it.
pub(super) fn is_mutual(nodes: &[Node], axis: Axis, anchor: Anchor) -> bool {
    let target_of = |anchor: Anchor| Some(nodes[anchor.node].extents[axis].tie(anchor.edge)?.to);
    target_of(anchor).and_then(target_of) == Some(anchor)
}

pub(super) fn is_in_chain(nodes: &[Node], axis: Axis, index: usize) -> bool {
    is_mutual(nodes, axis, Anchor::near(index)) || is_mutual(nodes, axis, Anchor::far(index))
}
