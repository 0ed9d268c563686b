//! Pressed, focused, checked and the like, and colours that depend on them.

use std::{cell::RefCell, panic::RefUnwindSafe, rc::Rc};

use viewroot_display_list::Color;

use super::{ColorRole, Theme};

bitflags::bitflags! {
    /// The conditions of a view that can change how it looks.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct DrawableState: u8 {
        /// The view responds to input.
        const ENABLED = 1;
        /// A finger, button or key is down on the view.
        const PRESSED = 1 << 1;
        /// Keys go to the view.
        const FOCUSED = 1 << 2;
        /// The pointer is over the view.
        const HOVERED = 1 << 3;
        /// The view is the present item of a list or a row of tabs.
        const SELECTED = 1 << 4;
        /// The view is ticked or switched on.
        const CHECKED = 1 << 5;
        /// The view stands for what is shown elsewhere.
        const ACTIVATED = 1 << 6;
        /// The view is a button, chip or card that can be checked.
        const CHECKABLE = 1 << 7;
    }
}

/// A condition on a [`DrawableState`]. The default matches every state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct StateMatch {
    /// The states that must all be set.
    pub on: DrawableState,
    /// The states of which none may be set.
    pub off: DrawableState,
}

impl StateMatch {
    /// Matches when all of `state` is set.
    pub fn on(state: DrawableState) -> Self {
        Self { on: state, ..Self::default() }
    }

    /// Matches when none of `state` is set.
    pub fn off(state: DrawableState) -> Self {
        Self { off: state, ..Self::default() }
    }

    /// Whether `state` meets the condition.
    pub fn matches(self, state: DrawableState) -> bool {
        state.contains(self.on) && !state.intersects(self.off)
    }
}

/// A colour that may follow the theme and a view's state: Android's `ColorStateList`.
///
/// A [`Color`] or a [`ColorRole`] converts to one.
#[derive(Clone, Debug, PartialEq)]
pub struct StateColor(Source);

#[derive(Clone, Debug)]
enum Source {
    Fixed(Color),
    Role(ColorRole, f32),
    States(Rc<Vec<(StateMatch, StateColor)>>),
    Live(Rc<LiveColor>, f32),
}

/// A live colour equals what it is now.
impl PartialEq for Source {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Fixed(a), Self::Fixed(b)) => a == b,
            (Self::Role(a, a_opacity), Self::Role(b, b_opacity)) => {
                a == b && a_opacity == b_opacity
            }
            (Self::States(a), Self::States(b)) => a == b,
            (Self::Live(live, opacity), other) | (other, Self::Live(live, opacity)) => {
                live.get().faded(*opacity).0 == *other
            }
            _ => false,
        }
    }
}

/// A colour that the inflater can replace wherever it is held. It must then refresh the holders.
#[derive(Debug)]
pub struct LiveColor(RefCell<StateColor>);

// Its value is only ever replaced whole.
impl RefUnwindSafe for LiveColor {}

impl LiveColor {
    /// Starts as `color`.
    pub fn new(color: StateColor) -> Rc<Self> {
        Rc::new(Self(RefCell::new(color)))
    }

    /// A colour that is always what this holds.
    pub fn color(self: &Rc<Self>) -> StateColor {
        StateColor(Source::Live(self.clone(), 1.0))
    }

    /// Takes on what `other` holds now.
    pub fn copy_from(&self, other: &Self) {
        self.0.replace(other.get());
    }

    fn get(&self) -> StateColor {
        self.0.borrow().clone()
    }
}

impl StateColor {
    /// A colour that is the first choice to match the state or, if none does, the first of all.
    pub fn by_state(choices: impl Into<Vec<(StateMatch, Self)>>) -> Self {
        Self(Source::States(Rc::new(choices.into())))
    }

    /// This colour, or `disabled` when the view is not enabled.
    #[must_use]
    pub fn or_disabled(self, disabled: impl Into<Self>) -> Self {
        let off = StateMatch::off(DrawableState::ENABLED);
        Self::by_state([(off, disabled.into()), (StateMatch::default(), self)])
    }

    /// This colour with its alpha multiplied by `opacity`.
    #[must_use]
    pub fn faded(&self, opacity: f32) -> Self {
        match &self.0 {
            Source::Fixed(color) => color.faded(opacity).into(),
            Source::Role(role, own) => Self(Source::Role(*role, own * opacity)),
            Source::Live(live, own) => Self(Source::Live(live.clone(), own * opacity)),
            Source::States(choices) => {
                let faded = choices.iter().map(|(when, color)| (*when, color.faded(opacity)));
                Self::by_state(faded.collect::<Vec<_>>())
            }
        }
    }

    /// The colour for a view in `state`.
    pub fn resolve(&self, theme: &Theme, state: DrawableState) -> Color {
        match &self.0 {
            Source::Fixed(color) => *color,
            Source::Role(role, opacity) => theme.color(*role).faded(*opacity),
            Source::Live(live, opacity) => live.get().resolve(theme, state).faded(*opacity),
            Source::States(choices) => {
                let choice = choices.iter().find(|(when, _)| when.matches(state));
                let choice = choice.or(choices.first());
                choice.map_or(Color::TRANSPARENT, |(_, color)| color.resolve(theme, state))
            }
        }
    }

    /// Whether the state makes any difference.
    #[inline]
    pub fn is_stateful(&self) -> bool {
        match &self.0 {
            Source::Fixed(_) | Source::Role(..) => false,
            Source::States(_) => true,
            Source::Live(live, _) => live.get().is_stateful(),
        }
    }
}

impl From<Color> for StateColor {
    fn from(color: Color) -> Self {
        Self(Source::Fixed(color))
    }
}

impl From<ColorRole> for StateColor {
    fn from(role: ColorRole) -> Self {
        Self(Source::Role(role, 1.0))
    }
}

impl ColorRole {
    /// This role's colour with its alpha multiplied by `opacity`.
    pub fn faded(self, opacity: f32) -> StateColor {
        StateColor::from(self).faded(opacity)
    }
}
