//! The parts of a window that the system covers.

use viewroot_display_list::Insets;

/// How far in from each edge of a window the system covers it, in pixels. By default, not at all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct WindowInsets {
    /// Status and navigation bars, and cut-outs in the screen.
    pub system_bars: Insets,
    /// An on-screen keyboard.
    pub ime: Insets,
}

impl WindowInsets {
    /// The insets of these bars and this keyboard.
    pub fn new(system_bars: Insets, ime: Insets) -> Self {
        Self { system_bars, ime }
    }

    /// How far in from each edge anything is covered.
    pub fn total(&self) -> Insets {
        Insets::new(
            self.system_bars.top.max(self.ime.top),
            self.system_bars.right.max(self.ime.right),
            self.system_bars.bottom.max(self.ime.bottom),
            self.system_bars.left.max(self.ime.left),
        )
    }
}
