//! A child as one axis sees it: in pixels, with names and the layout direction resolved.

use viewroot_core::{ChildSize, MeasureCx, ViewId, ViewState};
use viewroot_display_list::Axis;
use viewroot_style::LayoutDirection;

use super::{
    Barrier, ChainStyle, Constraints, GuidePosition, Guideline, MatchConstraint, SizeLimit, Target,
};
use crate::layouts::{Side, axis::Sides, siblings::Names};

/// One end of an item, held at a distance from an edge of something else.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tie {
    /// `None` for the layout.
    pub(super) to: Option<usize>,
    pub(super) to_far_edge: bool,
    pub(super) margin: f64,
}

#[derive(Clone, Debug)]
pub(super) enum Place {
    /// At its near end and its far end.
    Tied([Option<Tie>; 2]),
    OnBaselineOf(usize),
    /// Its centre is this far from a sibling's.
    Around(usize, f64),
    /// A fraction of the layout's length, plus some pixels.
    Guide(f64, f64),
    Barrier {
        members: Vec<usize>,
        far: bool,
        margin: f64,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Sizing {
    Fixed(f64),
    /// Its content, whatever room there is.
    Wrap,
    /// Its content, if there is room.
    WrapWithin,
    Spread,
    /// Spreads, but asks a layout that wraps for room for its content.
    MatchParent,
    Percent(f64),
    /// This many times its size on the other axis.
    Ratio(f64),
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Limit {
    Px(f64),
    Content,
}

#[derive(Clone, Debug)]
pub(super) struct Item {
    pub(super) place: Place,
    pub(super) sizing: Sizing,
    pub(super) limits: [Option<Limit>; 2],
    /// A gone view or a helper: a point that is never measured.
    pub(super) is_point: bool,
    /// From the left or top.
    pub(super) bias: f64,
    pub(super) weight: f64,
    pub(super) chain_style: ChainStyle,

    // What measuring, and the other axis, have found.
    pub(super) content: f64,
    pub(super) baseline: f64,
    pub(super) other_size: f64,
    /// The most that its ratio lets it spread to.
    pub(super) cap: f64,
}

impl Item {
    fn point(place: Place) -> Self {
        Self {
            place,
            sizing: Sizing::Fixed(0.0),
            limits: [None; 2],
            is_point: true,
            bias: 0.5,
            weight: 1.0,
            chain_style: ChainStyle::Spread,
            content: 0.0,
            baseline: 0.0,
            other_size: 0.0,
            cap: f64::INFINITY,
        }
    }

    pub(super) fn ties(&self) -> [Option<Tie>; 2] {
        if let Place::Tied(ties) = self.place { ties } else { [None; 2] }
    }

    pub(super) fn is_tied_at_both_ends(&self) -> bool {
        self.ties().iter().all(Option::is_some)
    }

    pub(super) fn is_on_a_baseline(&self) -> bool {
        matches!(self.place, Place::OnBaselineOf(_))
    }

    pub(super) fn needs_content(&self) -> bool {
        matches!(self.sizing, Sizing::Wrap | Sizing::WrapWithin)
            || self.limits.iter().any(|limit| matches!(limit, Some(Limit::Content)))
    }

    /// The nearest size to `size` within its limits. The lower one wins.
    pub(super) fn limited(&self, size: f64) -> f64 {
        let [min, max] = self.limits.map(|limit| {
            limit.map(|limit| if let Limit::Px(pixels) = limit { pixels } else { self.content })
        });
        size.min(max.unwrap_or(f64::INFINITY)).min(self.cap).max(min.unwrap_or(0.0))
    }

    /// The siblings that must be placed before it.
    pub(super) fn needs(&self) -> Vec<usize> {
        match &self.place {
            Place::Tied(ties) => ties.iter().flatten().filter_map(|tie| tie.to).collect(),
            Place::OnBaselineOf(other) | Place::Around(other, _) => vec![*other],
            Place::Guide(..) => Vec::new(),
            Place::Barrier { members, .. } => members.clone(),
        }
    }
}

/// Reads a layout's children along one axis.
pub(super) struct Reader<'a, 'cx> {
    pub(super) cx: &'a MeasureCx<'cx>,
    pub(super) ids: &'a [ViewId],
    pub(super) names: &'a Names<'a>,
    pub(super) axis: Axis,
}

impl Reader<'_, '_> {
    pub(super) fn item(&self, id: ViewId) -> Item {
        if let Some(guideline) = self.cx.child_as::<Guideline>(id) {
            return Item::point(self.guide(guideline));
        }
        if let Some(barrier) = self.cx.child_as::<Barrier>(id) {
            return Item::point(self.barrier(barrier));
        }
        let view = self.cx.child(id);
        let none = Constraints::new();
        let constraints = view.layout_params().extra().unwrap_or(&none);
        let settings = constraints.along(self.axis);
        let bias = f64::from(settings.bias.unwrap_or(0.5));
        let follows_direction =
            [Side::Start, Side::End].iter().any(|&side| constraints.ties.get(side).is_some());
        let mut item = Item {
            bias: if self.is_mirrored() && follows_direction { 1.0 - bias } else { bias },
            weight: settings.weight.map_or(1.0, f64::from),
            chain_style: settings.chain_style,
            is_point: view.is_gone(),
            ..Item::point(self.place(view, constraints))
        };
        if !item.is_point {
            item.sizing = self.sizing(view, constraints);
            if !matches!(item.sizing, Sizing::Fixed(_) | Sizing::Wrap | Sizing::MatchParent) {
                item.limits = [settings.min, settings.max].map(|limit| self.limit(limit?));
            }
        }
        item
    }

    pub(super) fn is_mirrored(&self) -> bool {
        self.axis == Axis::Horizontal && self.direction().is_rtl()
    }

    fn direction(&self) -> LayoutDirection {
        self.cx.layout_direction()
    }

    fn guide(&self, guideline: &Guideline) -> Place {
        if guideline.axis != self.axis {
            return Place::Guide(0.0, 0.0);
        }
        let (fraction, offset) = match guideline.position {
            GuidePosition::Begin(distance) => (0.0, self.cx.px(distance)),
            GuidePosition::End(distance) => (1.0, -self.cx.px(distance)),
            GuidePosition::Percent(fraction) => (finite(fraction), 0),
        };
        if self.is_mirrored() {
            Place::Guide(1.0 - fraction, f64::from(-offset))
        } else {
            Place::Guide(fraction, f64::from(offset))
        }
    }

    fn barrier(&self, barrier: &Barrier) -> Place {
        if barrier.side.axis() != self.axis {
            return Place::Guide(0.0, 0.0);
        }
        let members = barrier.members.iter().filter_map(|name| self.names.index(name));
        Place::Barrier {
            members: members.filter(|&it| barrier.counts_gone || !self.is_gone(it)).collect(),
            far: barrier.side.is_far(self.direction()),
            margin: f64::from(self.cx.px(barrier.margin)),
        }
    }

    /// Helpers are gone only so that they do not draw.
    fn is_gone(&self, index: usize) -> bool {
        let id = self.ids[index];
        self.cx.child(id).is_gone()
            && self.cx.child_as::<Guideline>(id).is_none()
            && self.cx.child_as::<Barrier>(id).is_none()
    }

    fn place(&self, view: &ViewState, constraints: &Constraints) -> Place {
        if let Some((name, radius, degrees)) = &constraints.circle
            && let Some(center) = self.names.index(name)
        {
            let (sin, cos) = finite(*degrees).to_radians().sin_cos();
            return Place::Around(center, f64::from(view.px(*radius)) * self.axis.pick(sin, -cos));
        }
        let baseline = constraints.baseline.as_ref().filter(|_| self.axis == Axis::Vertical);
        match baseline.and_then(|name| self.names.index(name)) {
            Some(other) => Place::OnBaselineOf(other),
            None => Place::Tied(self.ties(view, constraints)),
        }
    }

    fn ties(&self, view: &ViewState, constraints: &Constraints) -> [Option<Tie>; 2] {
        let targets = constraints.ties.along(self.axis, self.direction());
        let gone_margins = constraints.gone_margins.along(self.axis, self.direction());
        let Sides { near, far } = Sides::along(view.margins(), self.axis);
        [0, 1].map(|end| {
            let (to, to_far_edge) = match (view.asked_size(self.axis), targets[end]) {
                (ChildSize::MatchParent, _) => (None, end == 1),
                (_, None) => return None,
                (_, Some((Target::Parent, side))) => (None, side.is_far(self.direction())),
                (_, Some((Target::Sibling(name), side))) => {
                    // A layout's own name stands for it, as `parent` does.
                    let sibling = self.names.index(name);
                    if sibling.is_none() && self.cx.name() != Some(name) {
                        return None;
                    }
                    (sibling, side.is_far(self.direction()))
                }
            };
            let is_target_gone = to.is_some_and(|to| self.is_gone(to));
            let margin = if view.is_gone() {
                0
            } else if is_target_gone && let Some(&margin) = gone_margins[end] {
                view.px(margin)
            } else {
                [near, far][end]
            };
            Some(Tie { to, to_far_edge, margin: f64::from(margin) })
        })
    }

    fn sizing(&self, view: &ViewState, constraints: &Constraints) -> Sizing {
        let settings = constraints.along(self.axis);
        match (view.asked_size(self.axis), settings.zero_means) {
            (ChildSize::MatchParent, _) => Sizing::MatchParent,
            (ChildSize::WrapContent, _) if settings.constrained => Sizing::WrapWithin,
            (ChildSize::WrapContent, _) => Sizing::Wrap,
            (ChildSize::Px(0), MatchConstraint::Spread) => Sizing::Spread,
            (ChildSize::Px(0), MatchConstraint::Wrap) => Sizing::WrapWithin,
            (ChildSize::Px(0), MatchConstraint::Percent(part)) => Sizing::Percent(finite(part)),
            (ChildSize::Px(size), _) => Sizing::Fixed(f64::from(size)),
        }
    }

    /// A limit of zero is none.
    fn limit(&self, limit: SizeLimit) -> Option<Limit> {
        match limit {
            SizeLimit::Content => Some(Limit::Content),
            SizeLimit::Fixed(length) => {
                let pixels = self.cx.px(length);
                (pixels > 0).then_some(Limit::Px(f64::from(pixels)))
            }
        }
    }
}

fn finite(value: f32) -> f64 {
    if value.is_finite() { f64::from(value) } else { 0.0 }
}
