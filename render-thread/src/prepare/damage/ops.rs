//! Which ops differ between two recordings, so that a changed line of text damages only that line.

use viewroot_display_list::{IRect, RecordedOp, round_out};

use crate::rects::RectExt;

/// How far outside their recorded bounds these ops can reach. A transform among them can shrink the
/// spare pixel that a glyph run keeps for rounding, or turn an edge so that smoothing spreads.
pub(super) fn margin(ops: &[RecordedOp]) -> i32 {
    if changes_state(ops) { 1 } else { 0 }
}

fn changes_state(ops: &[RecordedOp]) -> bool {
    ops.iter().any(|recorded| recorded.op.changes_state())
}

/// The pixels that an op can touch, in its section's coordinates.
#[inline]
pub(super) fn pixel_bounds(recorded: &RecordedOp, margin: i32) -> IRect {
    round_out(recorded.bounds).grown(margin)
}

/// Reports the bounds of every op that is in one recording and not the other, or that follows a
/// change of transform, clip or layer.
pub(super) fn diff(old: &[RecordedOp], new: &[RecordedOp], damage: &mut impl FnMut(IRect)) {
    let margin = margin(old).max(margin(new));
    let mut report = |old: &[RecordedOp], new: &[RecordedOp]| {
        for recorded in old.iter().chain(new) {
            damage(pixel_bounds(recorded, margin));
        }
    };

    let prefix = old.iter().zip(new).take_while(|(old, new)| old == new).count();
    let (old, new) = (&old[prefix..], &new[prefix..]);
    let suffix = old.iter().rev().zip(new.iter().rev()).take_while(|(old, new)| old == new).count();
    let (old_end, new_end) = (old.len() - suffix, new.len() - suffix);

    // Between the common prefix and suffix, ops are compared in pairs.
    let paired = old_end.min(new_end);
    for at in 0..paired {
        if old[at] == new[at] {
            continue;
        }
        if old[at].op.changes_state() || new[at].op.changes_state() {
            report(&old[at..], &new[at..]);
            return;
        }
        report(&old[at..=at], &new[at..=at]);
    }

    // The longer recording has some left over.
    let (old_rest, new_rest) = (&old[paired..old_end], &new[paired..new_end]);
    if changes_state(old_rest) || changes_state(new_rest) {
        report(&old[paired..], &new[paired..]);
    } else {
        report(old_rest, new_rest);
    }
}
