//! Harnesses that fail on a view's mistakes.

use viewroot::{RenderPath, testing::Harness};

/// Runs `test` in a new strict window on each of the three paths.
#[track_caller]
pub(crate) fn on_each_path(width: i32, height: i32, mut test: impl FnMut(&mut Harness)) {
    for &path in RenderPath::ALL {
        // The test runner shows this if the test fails.
        eprintln!("on the {path} path");
        test(&mut Harness::with_renderer(width, height, path).strict());
    }
}
