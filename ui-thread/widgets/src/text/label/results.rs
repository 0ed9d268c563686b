//! What a label has measured, so that a change can tell whether it needs layout.

use smallvec::SmallVec;
use viewroot_core::{MeasureSpec, Measured};

/// Checking more results than this would cost about as much as the layout that it might save.
const MAX_RESULTS: usize = 4;

/// Every measurement that the label has given its parent since it last asked for layout. Any cache above it rests
/// on these alone, so a change that leaves them true needs no layout.
#[derive(Clone, Debug, Default)]
pub(super) struct MeasureResults {
    pub(super) given: SmallVec<[MeasureResult; 1]>,
    pub(super) too_many: bool,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct MeasureResult {
    pub(super) width: MeasureSpec,
    pub(super) height: MeasureSpec,
    pub(super) measured: Measured,
}

impl MeasureResults {
    pub(super) fn record(&mut self, width: MeasureSpec, height: MeasureSpec, measured: Measured) {
        if !self.too_many {
            self.given.retain(|old| old.width != width || old.height != height);
            self.given.push(MeasureResult { width, height, measured });
            self.too_many = self.given.len() > MAX_RESULTS;
        }
    }
}
