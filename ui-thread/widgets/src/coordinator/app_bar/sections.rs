//! How far an app bar can scroll, and where it snaps: arithmetic on its children's heights.
//!
//! Distances here are how much of the bar is *hidden*, which is its offset with no sign.

bitflags::bitflags! {
    /// The layout extra of an [`AppBarLayout`](super::AppBarLayout)'s child: how it scrolls.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct ScrollFlags: u8 {
        /// The child scrolls away, if all those above it do. The other flags need this one.
        const SCROLL = 0x01;
        /// Its minimum height stays on screen.
        const EXIT_UNTIL_COLLAPSED = 0x02;
        /// It comes back with any scroll backwards, rather than when the content is at its top.
        const ENTER_ALWAYS = 0x04;
        /// With `ENTER_ALWAYS`, only its minimum height comes back early.
        const ENTER_ALWAYS_COLLAPSED = 0x08;
        /// When a scroll ends with the child partly hidden, it slides fully in or out.
        const SNAP = 0x10;
        /// With `SNAP`, it snaps to its margins rather than to its edges.
        const SNAP_MARGINS = 0x20;
    }
}

/// A child of the bar. All lengths are less than 2²⁴ pixels, as measurements are.
#[derive(Clone, Copy, Debug)]
pub(super) struct Section {
    pub(super) flags: ScrollFlags,
    pub(super) height: i32,
    pub(super) min_height: i32,
    pub(super) margin_top: i32,
    pub(super) margin_bottom: i32,
}

/// From the top.
#[derive(Clone, Debug, Default)]
pub(super) struct Sections(pub(super) Vec<Section>);

impl Section {
    fn has(&self, flags: ScrollFlags) -> bool {
        self.flags.contains(ScrollFlags::SCROLL | flags)
    }

    fn margins(&self) -> i32 {
        self.margin_top.saturating_add(self.margin_bottom)
    }

    fn outer_height(&self) -> i32 {
        self.height.saturating_add(self.margins())
    }
}

impl Sections {
    /// The most that can be hidden.
    pub(super) fn scroll_range(&self) -> i32 {
        let mut range = 0_i32;
        for section in self.0.iter().take_while(|section| section.has(ScrollFlags::SCROLL)) {
            range = range.saturating_add(section.outer_height());
            if section.has(ScrollFlags::EXIT_UNTIL_COLLAPSED) {
                range = range.saturating_sub(section.min_height);
                break;
            }
        }
        range.max(0)
    }

    /// How much comes back before the content scrolls backwards.
    pub(super) fn early_return(&self) -> i32 {
        let mut range = 0_i32;
        for section in self.0.iter().rev() {
            if section.has(ScrollFlags::ENTER_ALWAYS) {
                let height = if section.has(ScrollFlags::ENTER_ALWAYS_COLLAPSED) {
                    section.min_height
                } else if section.has(ScrollFlags::EXIT_UNTIL_COLLAPSED) {
                    section.height - section.min_height
                } else {
                    section.height
                };
                range = range.saturating_add(height).saturating_add(section.margins());
            } else if range > 0 {
                break;
            }
        }
        range.max(0)
    }

    /// Whether some child shrinks to its minimum height and stays.
    pub(super) fn is_collapsible(&self) -> bool {
        self.0.iter().any(|section| section.has(ScrollFlags::EXIT_UNTIL_COLLAPSED))
    }

    /// With no more of a bar this high in sight, there is no room for a button on its edge.
    pub(super) fn least_for_button(&self, height: i32) -> i32 {
        match self.0.last().map_or(0, |last| last.min_height) {
            0 => height / 3,
            least if 2 * least < height => 2 * least,
            least => least,
        }
    }

    /// The two places that the bar may snap to, if `hidden` is part of the way through a child that
    /// snaps.
    pub(super) fn snap_points(&self, hidden: i32) -> Option<(i32, i32)> {
        let mut outer_top = 0_i32;
        for section in &self.0 {
            let outer_bottom = outer_top.saturating_add(section.outer_height());
            let (mut top, mut bottom) = (outer_top, outer_bottom);
            outer_top = outer_bottom;
            if !section.has(ScrollFlags::SNAP_MARGINS) {
                top = top.saturating_add(section.margin_top);
                bottom = bottom.saturating_sub(section.margin_bottom);
            }
            if !section.has(ScrollFlags::SNAP) || !(top..bottom).contains(&hidden) {
                continue;
            }
            let seam = bottom.saturating_sub(section.min_height);
            if section.has(ScrollFlags::EXIT_UNTIL_COLLAPSED) {
                bottom = seam;
            } else if section.has(ScrollFlags::ENTER_ALWAYS_COLLAPSED) {
                *(if hidden > seam { &mut top } else { &mut bottom }) = seam;
            }
            return (top < hidden && hidden < bottom).then_some((top, bottom));
        }
        None
    }
}
