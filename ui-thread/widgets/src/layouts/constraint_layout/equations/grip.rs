//! How firmly a child that is tied at both ends is held by them.

use super::{
    super::simplex::Strength::{self, Firm, Hint, Normal, Required},
    ratio::Stretch,
};

/// What a child's two ends are tied to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Targets {
    pub(super) near_is_layout: bool,
    pub(super) far_is_layout: bool,
    /// Whether they are the layout's own near and far edges.
    pub(super) span_layout: bool,
    /// Whether they are one and the same edge.
    pub(super) coincide: bool,
    pub(super) has_guideline: bool,
    pub(super) has_barrier: bool,
}

/// What bears on a child's grip along one axis.
#[derive(Clone, Copy, Debug)]
pub(super) struct Situation {
    pub(super) targets: Targets,
    pub(super) stretch: Stretch,
    pub(super) has_min: bool,
    pub(super) has_max: bool,
    pub(super) is_in_barrier: bool,
    pub(super) layout_wraps: bool,
    /// Whether its length gives way to its other one, by a ratio.
    pub(super) follows_ratio: bool,

    // Along the other axis.
    pub(super) cross_stretch: Stretch,
    pub(super) cross_is_flexible: bool,
    pub(super) cross_follows_ratio: bool,
    pub(super) cross_is_in_chain: bool,
    pub(super) cross_layout_wraps: bool,
}

/// The strength of each thing that two ties may ask of a child. `None` does not ask it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Grip {
    /// That the spare room is divided by its bias.
    pub(super) float: Option<Strength>,
    /// That it stays between them.
    pub(super) contain: Option<Strength>,
    /// That it reaches both.
    pub(super) reach: Option<Strength>,
}

impl Situation {
    /// Whether the child takes exactly the room between its ties.
    pub(super) fn fills(&self) -> bool {
        self.stretch == Stretch::Spread && !self.has_min && !self.has_max
    }

    /// Whether it is a plain view in the middle of the layout, which then must hold it.
    pub(super) fn is_plainly_inside(&self) -> bool {
        self.stretch == Stretch::None
            && self.targets.span_layout
            && !self.cross_is_flexible
            && !self.cross_is_in_chain
    }

    pub(super) fn grip(&self) -> Grip {
        if self.is_plainly_inside() {
            return Grip { float: Some(Required), contain: Some(Required), reach: None };
        }
        let targets = self.targets;
        let (mut contain, mut reach) = self.usual_strengths();
        let is_on_one_edge = !self.fills() && targets.coincide && !targets.near_is_layout;
        if self.layout_wraps
            && self.stretch == Stretch::None
            && targets.has_barrier
            && !targets.coincide
        {
            contain = Firm;
        }
        let mut grip = Grip {
            float: self.float_strength(),
            contain: (!self.fills() && !is_on_one_edge).then_some(contain),
            reach: None,
        };

        // A barrier must not drag its own member away from that member's targets.
        let resists_barrier = self.layout_wraps
            && self.is_in_barrier
            && !targets.has_barrier
            && !targets.far_is_layout;
        if resists_barrier {
            (contain, reach) = (Firm, Firm);
        }
        if resists_barrier || !is_on_one_edge {
            grip.reach = Some(self.reach_strength(reach, contain));
        }
        grip
    }

    fn float_strength(&self) -> Option<Strength> {
        let fits_both_ways =
            self.stretch == Stretch::Ratio && self.follows_ratio && self.cross_follows_ratio;
        match (fits_both_ways, self.cross_is_in_chain) {
            _ if self.fills() => None,
            (false, _) => Some(Firm),
            (true, false) => Some(Required),
            (true, true) => Some(if self.layout_wraps { Normal } else { Hint }),
        }
    }

    /// How strongly it is contained, and how strongly it reaches, by its stretch alone.
    fn usual_strengths(&self) -> (Strength, Strength) {
        let unless_barrier = |strength| if self.targets.has_barrier { Hint } else { strength };
        let leader_is_settled =
            matches!(self.cross_stretch, Stretch::Percent(_) | Stretch::WrapWithin);
        match self.stretch {
            Stretch::None => (Normal, Hint),
            Stretch::Spread if self.fills() => (Required, unless_barrier(Required)),
            Stretch::Spread | Stretch::Percent(_) => (Normal, unless_barrier(Normal)),
            Stretch::WrapWithin => (Required, Hint),
            Stretch::Ratio if self.follows_ratio => {
                if leader_is_settled && !self.cross_follows_ratio {
                    (Normal, Hint)
                } else {
                    (Required, Normal)
                }
            }
            Stretch::Ratio if self.has_max => (Normal, Normal),
            Stretch::Ratio if self.has_min => (Normal, Hint),
            Stretch::Ratio if !self.cross_is_in_chain => (Normal, Required),
            Stretch::Ratio => (if self.touches_layout() { Normal } else { Hint }, Hint),
        }
    }

    fn reach_strength(&self, usual: Strength, contain: Strength) -> Strength {
        let mut strength = usual;
        let wants_all_the_room = self.fills() || self.stretch == Stretch::Ratio;
        if wants_all_the_room && (!self.cross_is_in_chain || self.cross_layout_wraps) {
            if self.cross_is_in_chain || self.targets.has_guideline || self.targets.has_barrier {
                strength = strength.max(Normal);
            } else if self.touches_layout() {
                strength = strength.max(Firm);
            }
        }
        if !self.layout_wraps {
            return strength;
        }
        // The ratio sizes the layout, and not the other way round.
        if self.follows_ratio && !self.cross_is_in_chain && self.touches_layout() {
            return Hint;
        }
        strength.min(contain)
    }

    fn touches_layout(&self) -> bool {
        self.targets.near_is_layout || self.targets.far_is_layout
    }
}
