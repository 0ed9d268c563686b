//! Sizes a grid's columns, or its rows. Positions count from the start, even right to left.

use std::{collections::BTreeMap, ops::Range};

use viewroot_style::Align;

use crate::layouts::axis::Span;

/// A child along one axis.
#[derive(Clone, Debug)]
pub(super) struct Occupant {
    pub(super) tracks: Range<usize>,
    /// `None` is the start, or the baseline, and keeps the tracks from stretching.
    pub(super) align: Option<Align>,
    pub(super) weight: f32,
    /// With its margins.
    pub(super) size: i32,
    pub(super) baseline: Option<i32>,
}

/// The occupants that have the same tracks and alignment.
#[derive(Clone, Copy, Default)]
struct Group {
    largest: i32,
    ascent: i32,
    descent: i32,
}

/// Ordered so that single tracks are sized before spans, and spans by where they end.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct GroupKey {
    spans: bool,
    end: usize,
    count: usize,
    is_rigid: bool,
    align: Option<u8>,
}

impl Occupant {
    fn key(&self) -> GroupKey {
        let end = self.tracks.end;
        let count = self.tracks.len();
        let align = self.align.map(|align| align as u8);
        GroupKey { spans: count > 1, end, count, is_rigid: align.is_none(), align }
    }
}

impl Group {
    fn size(self) -> i32 {
        self.largest.max(self.ascent.saturating_add(self.descent))
    }
}

/// What the grid asks of its tracks along one axis.
#[derive(Clone, Copy)]
pub(super) struct Rules {
    /// There are at least this many.
    pub(super) count: usize,
    /// Whether a track that nothing has to itself may have a negative size.
    pub(super) may_overlap: bool,
}

/// Where the lines between the tracks lie.
pub(super) struct Tracks {
    lines: Vec<i32>,
    groups: BTreeMap<GroupKey, Group>,
}

impl Tracks {
    /// Tracks as narrow as they can be while they add up to at least `length`.
    pub(super) fn solve(occupants: &[Occupant], rules: Rules, length: i32) -> Self {
        let with_excess = |excess, length| Self::with_excess(occupants, rules, excess, length);
        // Weighted occupants grow by as much as still fits. Those in one track share its growth,
        // so the total may be many times the length.
        let weighted = occupants.iter().filter(|occupant| occupant.weight > 0.0).count();
        let mut fits = 0;
        let mut too_much = i64::from(length) * weighted as i64 + 1;
        while too_much - fits > 1 {
            let excess = fits.midpoint(too_much);
            if with_excess(excess, 0).length() <= length {
                fits = excess;
            } else {
                too_much = excess;
            }
        }
        with_excess(fits, length)
    }

    fn with_excess(occupants: &[Occupant], rules: Rules, excess: i64, length: i32) -> Self {
        let groups = group(occupants, excess);
        let count = groups.keys().map(|key| key.end).fold(rules.count, usize::max);
        let mut sizes = vec![0; count];
        let mut rigid = vec![false; count];
        if rules.may_overlap {
            rewind_empty_tracks(&mut sizes, &groups);
        }
        for (key, group) in &groups {
            let tracks = key.end - key.count..key.end;
            let is_tight =
                stretch(&mut sizes[tracks.clone()], &rigid[tracks.clone()], group.size());
            if key.is_rigid && is_tight {
                rigid[tracks].fill(true);
            }
        }
        stretch(&mut sizes, &rigid, length);
        let mut lines = Vec::with_capacity(count + 1);
        let mut line = 0_i32;
        lines.push(line);
        for size in sizes {
            line = line.saturating_add(size);
            lines.push(line);
        }
        Self { lines, groups }
    }

    pub(super) fn length(&self) -> i32 {
        self.lines.last().copied().unwrap_or(0)
    }

    /// Where an occupant goes, with its margins.
    pub(super) fn place(&self, occupant: &Occupant) -> Span {
        let cell =
            Span { from: self.lines[occupant.tracks.start], to: self.lines[occupant.tracks.end] };
        let group = self.groups.get(&occupant.key()).copied().unwrap_or_default();
        let offset = match occupant.align {
            Some(Align::Fill) => return cell,
            Some(Align::Near) => 0,
            Some(Align::Far) => cell.length().saturating_sub(occupant.size),
            // The group is centred, and then the occupant in the group: each rounds down.
            Some(Align::Center) => {
                (cell.length().saturating_sub(group.size()) >> 1) + (group.size() >> 1)
                    - (occupant.size >> 1)
            }
            None => occupant.baseline.map_or(0, |line| group.ascent.saturating_sub(line)),
        };
        Span::new(cell.from.saturating_add(offset), occupant.size)
    }
}

/// Gives each track that nothing has to itself the size that takes it back to the grid's start, so
/// that only the spans which end there decide where the next track begins.
fn rewind_empty_tracks(sizes: &mut [i32], groups: &BTreeMap<GroupKey, Group>) {
    let mut own = vec![None; sizes.len()];
    for (key, group) in groups.iter().filter(|(key, _)| !key.spans) {
        own[key.end - 1] = own[key.end - 1].max(Some(group.size()));
    }
    let mut line = 0_i32;
    for (size, own) in sizes.iter_mut().zip(own) {
        match own {
            Some(own) => line = line.saturating_add(own),
            None => *size = -std::mem::take(&mut line),
        }
    }
}

/// Groups the occupants, having shared `excess` among them by weight.
fn group(occupants: &[Occupant], excess: i64) -> BTreeMap<GroupKey, Group> {
    let mut weight_left: f64 = occupants.iter().map(|it| f64::from(it.weight)).sum();
    let mut excess_left = excess as f64;
    let mut groups = BTreeMap::<GroupKey, Group>::new();
    for occupant in occupants {
        let mut size = occupant.size;
        if occupant.weight > 0.0 {
            let weight = f64::from(occupant.weight);
            let share = (excess_left * weight / weight_left.max(weight)).round();
            excess_left -= share;
            weight_left -= weight;
            size = size.saturating_add(share as i32);
        }
        let group = groups.entry(occupant.key()).or_default();
        group.largest = group.largest.max(size);
        if let Some(baseline) = occupant.baseline
            && occupant.align.is_none()
        {
            group.ascent = group.ascent.max(baseline);
            group.descent = group.descent.max(size.saturating_sub(baseline));
        }
    }
    groups
}

/// Makes `sizes` add up to `total` or more, by growing the last that is not rigid, or else the last.
/// Returns whether they then add up to it exactly.
fn stretch(sizes: &mut [i32], rigid: &[bool], total: i32) -> bool {
    let missing = sizes.iter().fold(total, |missing, &size| missing.saturating_sub(size));
    if let Some(track) = rigid.iter().rposition(|rigid| !rigid).or(sizes.len().checked_sub(1)) {
        sizes[track] = sizes[track].saturating_add(missing.max(0));
    }
    missing >= 0
}
