//! Lines up the text in a row.

use viewroot_style::Align;

/// How far a row's children reach above and below their baselines.
///
/// Children at the top share one baseline, and those at the bottom another. The others are not
/// moved, but still make the row taller.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Baselines {
    ascent: Option<i32>,
    descent: Option<i32>,
    top_ascent: Option<i32>,
    bottom_descent: Option<i32>,
}

impl Baselines {
    /// Notes a child whose `height` includes both its margins.
    pub(super) fn add(&mut self, align: Option<Align>, baseline: i32, height: i32) {
        // Android starts each maximum at -1.
        let ascent = baseline.max(-1);
        let descent = height.saturating_sub(baseline).max(-1);
        self.ascent = self.ascent.max(Some(ascent));
        self.descent = self.descent.max(Some(descent));
        match align {
            Some(Align::Near) => self.top_ascent = self.top_ascent.max(Some(ascent)),
            Some(Align::Far) => self.bottom_descent = self.bottom_descent.max(Some(descent)),
            _ => {}
        }
    }

    /// The height that holds them all on one baseline.
    pub(super) fn height(&self) -> Option<i32> {
        Some(self.ascent?.saturating_add(self.descent?))
    }

    /// How far down a child moves, from where its gravity put it, to sit on its baseline.
    pub(super) fn shift(&self, align: Align, baseline: i32, height: i32) -> i32 {
        let descent = height.saturating_sub(baseline);
        match align {
            Align::Near => self.top_ascent.map_or(0, |most| most.saturating_sub(baseline)),
            Align::Far => self.bottom_descent.map_or(0, |most| descent.saturating_sub(most)),
            Align::Center | Align::Fill => 0,
        }
    }
}
