//! Turns frame damage into buffer damage.

use std::collections::VecDeque;

use viewroot_display_list::{IRect, Size};

use crate::region::Region;

/// A buffer that has missed more frames than this is brought up to date whole.
const FRAMES: usize = 4;

/// The damage of the last few frames, newest first.
#[derive(Default)]
pub(crate) struct DamageHistory {
    frames: VecDeque<Region>,
    size: Size,
}

impl DamageHistory {
    /// Notes a frame's damage, and returns what a buffer last presented `age` frames ago lacks.
    /// Age 0 is a buffer whose pixels are unknown.
    pub(crate) fn buffer_damage(&mut self, size: Size, changed: &Region, age: usize) -> Region {
        let whole = Region::from(IRect::from_size(size));
        let resized = self.size != size;
        self.size = size;
        if resized {
            self.frames.clear();
        }
        self.frames.truncate(FRAMES - 1);
        self.frames.push_front(if resized { whole.clone() } else { changed.clone() });
        if age == 0 || age > self.frames.len() {
            return whole;
        }
        let mut missed = Region::default();
        for frame in self.frames.iter().take(age) {
            missed.extend(frame.rects().iter().copied());
        }
        missed
    }
}
