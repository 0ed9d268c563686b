//! The heights at which a bottom sheet rests, and which of them it goes to when it is let go.

use super::SheetState;

/// How many seconds of a fling count towards hiding the sheet.
const HIDE_LOOK_AHEAD: f32 = 0.1;

/// Where the sheet's top edge is in each state, from the top of its layout.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Stops {
    pub(super) expanded: i32,
    /// `None` for a sheet that fits its content.
    pub(super) half_expanded: Option<i32>,
    pub(super) collapsed: i32,
    pub(super) hidden: i32,
    pub(super) is_hideable: bool,
    /// Whether the sheet goes from expanded straight to hidden.
    pub(super) skips_collapsed: bool,
}

impl Stops {
    pub(super) fn top_in(&self, state: SheetState) -> i32 {
        match state {
            SheetState::Expanded => self.expanded,
            SheetState::HalfExpanded => self.half_expanded.unwrap_or(self.expanded),
            SheetState::Hidden => self.hidden,
            _ => self.collapsed,
        }
    }

    /// As far down as a drag can take the sheet.
    pub(super) fn lowest(&self) -> i32 {
        if self.is_hideable { self.hidden } else { self.collapsed }
    }

    /// From -1 when hidden, through 0 when collapsed, to 1 when expanded.
    pub(super) fn slide_offset(&self, top: i32) -> f32 {
        let is_below = top > self.collapsed || self.collapsed == self.expanded;
        let span =
            if is_below { self.hidden - self.collapsed } else { self.collapsed - self.expanded };
        (self.collapsed - top) as f32 / span.max(1) as f32
    }

    /// The nearest state whose stop is above `top`.
    pub(super) fn next_up(&self, top: i32) -> Option<SheetState> {
        self.states().rfind(|&state| self.top_in(state) < top)
    }

    /// The nearest state whose stop is below `top`.
    pub(super) fn next_down(&self, top: i32) -> Option<SheetState> {
        self.states().find(|&state| self.top_in(state) > top)
    }

    /// Where a sheet goes that is let go at `top`, moving down by `velocity` pixels a second.
    pub(super) fn after_release(&self, top: i32, velocity: f32) -> SheetState {
        if velocity < 0.0 {
            return self.next_up(top).unwrap_or(SheetState::Expanded);
        }
        // Below its peek, it takes more than a nudge to lose the sheet.
        let is_below_peek = top >= self.collapsed && !self.skips_collapsed;
        if velocity > 0.0 && !is_below_peek {
            return self.next_down(top).unwrap_or(SheetState::Hidden);
        }
        let headed = top.saturating_add((velocity * HIDE_LOOK_AHEAD) as i32);
        // From the bottom, so that a sheet no taller than its peek counts as collapsed.
        let nearest = self.states().rev().min_by_key(|&state| self.top_in(state).abs_diff(headed));
        nearest.unwrap_or(SheetState::Collapsed)
    }

    /// Those that the user can reach, from the top.
    fn states(&self) -> impl DoubleEndedIterator<Item = SheetState> {
        let reachable = [
            Some(SheetState::Expanded),
            self.half_expanded.map(|_| SheetState::HalfExpanded),
            (!self.skips_collapsed).then_some(SheetState::Collapsed),
            self.is_hideable.then_some(SheetState::Hidden),
        ];
        reachable.into_iter().flatten()
    }
}
