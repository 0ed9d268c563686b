//! Finds where a grid's lines lie, from the least and greatest distances between them.
//!
//! Each line goes as near to the start as the distances let it. When they contradict each other,
//! greatest distances are given up, from the end of the grid backwards.

/// A grid of up to this many lines is solved as Android solves it. A larger one is given no more
/// sweeps than that, and no more limits are given up one at a time, so that its cost stays linear.
const MAX_ROUNDS: usize = 32;

/// A distance between two lines.
#[derive(Clone, Copy, Debug)]
pub(super) struct Distance {
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) length: i32,
}

/// The distances along one axis.
pub(super) struct Distances<'a> {
    pub(super) line_count: usize,
    /// In the order of their first lines.
    pub(super) least: &'a [Distance],
    /// In the order that they are given up.
    pub(super) greatest: &'a [Distance],
}

impl Distances<'_> {
    /// The lines' positions, if every distance that is not `given_up` can be kept.
    pub(super) fn try_solve(&self, given_up: &[bool]) -> Option<Vec<i64>> {
        let mut lines = vec![0; self.line_count];
        self.settle(&mut lines, given_up).then_some(lines)
    }

    /// The lines' positions. Marks the greatest distances that it has to give up.
    pub(super) fn solve(&self, given_up: &mut [bool]) -> Vec<i64> {
        let mut attempts = 0;
        loop {
            let mut lines = vec![0; self.line_count];
            if self.settle(&mut lines, given_up) {
                return lines;
            }
            let mut broken = vec![false; self.greatest.len()];
            for _ in 0..self.rounds() {
                self.sweep(&mut lines, given_up, |index| broken[index] = true);
            }
            let Some(first) = broken.iter().position(|&broken| broken) else { return lines };
            given_up[first] = true;
            attempts += 1;
            if attempts > 2 * MAX_ROUNDS {
                given_up.fill(true);
            } else if attempts > MAX_ROUNDS {
                for (given_up, broken) in given_up.iter_mut().zip(broken) {
                    *given_up |= broken;
                }
            }
        }
    }

    fn rounds(&self) -> usize {
        self.line_count.clamp(2, MAX_ROUNDS)
    }

    /// Returns whether the lines stopped moving.
    fn settle(&self, lines: &mut [i64], given_up: &[bool]) -> bool {
        (0..self.rounds()).any(|_| !self.sweep(lines, given_up, |_| {}))
    }

    /// Moves lines on to keep each distance in turn, and reports the greatest distances that moved
    /// one. Returns whether any line moved.
    fn sweep(&self, lines: &mut [i64], given_up: &[bool], mut report: impl FnMut(usize)) -> bool {
        let mut moved = false;
        for least in self.least {
            let earliest = lines[least.from] + i64::from(least.length);
            if lines[least.to] < earliest {
                lines[least.to] = earliest;
                moved = true;
            }
        }
        for (index, greatest) in self.greatest.iter().enumerate() {
            let earliest = lines[greatest.to] - i64::from(greatest.length);
            if !given_up[index] && lines[greatest.from] < earliest {
                lines[greatest.from] = earliest;
                moved = true;
                report(index);
            }
        }
        moved
    }
}
