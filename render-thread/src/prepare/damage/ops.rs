//! Which ops differ between two recordings, so that a changed line of text damages only that line.

use viewroot_display_list::{IRect, RecordedOp, round_out};

use crate::rects::RectExt;

/// How far outside their recorded bounds these ops can reach. A transform among them can shrink the
/// spare pixel that a glyph run keeps for rounding, or turn an edge so that smoothing spreads.
pub(super) fn slack(ops: &[RecordedOp]) -> i32 {
    ops.iter().any(|recorded| recorded.op.changes_state()).into()
}

/// The pixels that an op can touch, in its section's coordinates.
#[inline]
pub(super) fn pixels(recorded: &RecordedOp, slack: i32) -> IRect {
    round_out(recorded.bounds).grown(slack)
}

/// Reports the bounds of every op that is in one recording and not the other, or that follows a
/// change of transform, clip or layer.
pub(super) fn diff(old: &[RecordedOp], new: &[RecordedOp], damage: &mut impl FnMut(IRect)) {
    let slack = slack(old).max(slack(new));
    let mut report = |ops: &[RecordedOp]| ops.iter().for_each(|op| damage(pixels(op, slack)));
    let has_state = |ops: &[RecordedOp]| ops.iter().any(|recorded| recorded.op.changes_state());

    let prefix = old.iter().zip(new).take_while(|(old, new)| old == new).count();
    let (old, new) = (&old[prefix..], &new[prefix..]);
    let suffix = old.iter().rev().zip(new.iter().rev()).take_while(|(old, new)| old == new).count();
    let (old_end, new_end) = (old.len() - suffix, new.len() - suffix);
    let paired = old_end.min(new_end);
    // Between them, ops are compared in pairs, and then the longer recording has some left over.
    let pairs = (0..paired).filter(|&at| old[at] != new[at]).map(|at| (at, at + 1, at + 1));
    for (at, old_to, new_to) in pairs.chain([(paired, old_end, new_end)]) {
        if has_state(&old[at..old_to]) || has_state(&new[at..new_to]) {
            report(&old[at..]);
            return report(&new[at..]);
        }
        report(&old[at..old_to]);
        report(&new[at..new_to]);
    }
}
