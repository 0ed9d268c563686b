//! Sizes a grid's columns, or its rows. Positions count from the start, even right to left.

use std::ops::{Range, RangeInclusive};

use rustc_hash::FxHashMap;
use viewroot_style::Align;

use super::lines::{Distance, Distances};
use crate::layouts::axis::{Span, round_half_up};

/// How far Android lets a cell stretch.
const LONGEST_CELL: i32 = 100_000;
/// Keeps positions clear of overflow.
const FARTHEST: i64 = 1 << 29;

/// A child along one axis.
#[derive(Clone, Debug)]
pub(super) struct Occupant {
    pub(super) tracks: Range<usize>,
    /// What its gravity says.
    pub(super) align: Option<Align>,
    pub(super) weight: f32,
    pub(super) is_gone: bool,
    /// With its margins.
    pub(super) size: i32,
    pub(super) baseline: Option<i32>,
}

impl Occupant {
    pub(super) fn fills(&self) -> bool {
        self.align.map_or(self.weight > 0.0, |align| align == Align::Fill)
    }

    /// Whether it keeps its tracks from stretching.
    fn is_rigid(&self) -> bool {
        self.align.is_none() && self.weight == 0.0
    }

    fn share(&self) -> f32 {
        if self.is_gone { 0.0 } else { self.weight }
    }

    /// How far into its `size` the point lies by which it lines up with others.
    fn pivot(&self, size: i32) -> Option<i32> {
        match self.align {
            Some(Align::Near) => Some(0),
            Some(Align::Center) => Some(size >> 1),
            Some(Align::Far) => Some(size),
            None if self.is_rigid() => self.baseline,
            Some(Align::Fill) | None => None,
        }
    }
}

/// The occupants that have the same tracks and alignment, with their pivots in line.
#[derive(Clone, Copy, Debug, Default)]
struct Group {
    /// Which of the cells it is in.
    cell: usize,
    is_rigid: bool,
    largest: i32,
    /// How far it reaches before the pivots, and after.
    reach: Option<(i32, i32)>,
}

impl Group {
    fn include(&mut self, occupant: &Occupant, size: i32) {
        self.largest = self.largest.max(size);
        if let Some(before) = occupant.pivot(size) {
            let after = size.saturating_sub(before);
            let (most_before, most_after) = self.reach.unwrap_or((before, after));
            self.reach = Some((most_before.max(before), most_after.max(after)));
        }
    }

    fn size(self) -> i32 {
        let (before, after) = self.reach.unwrap_or_default();
        self.largest.max(before.saturating_add(after))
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

/// The columns or the rows, and what is in them.
#[derive(Clone, Debug, Default)]
pub(super) struct Tracks {
    pub(super) occupants: Vec<Occupant>,
    group_of: Vec<usize>,
    groups: Vec<Group>,
    /// Each distinct run of tracks that is occupied, latest end first.
    cells: Vec<Range<usize>>,
    count: usize,
    may_overlap: bool,
    /// For the grid and then each cell, whether its greatest size has been given up. As in Android,
    /// what measuring gives up stays so for layout.
    given_up: Vec<bool>,
    lines: Vec<i32>,
}

impl Tracks {
    pub(super) fn new(occupants: Vec<Occupant>, rules: Rules) -> Self {
        let mut cell_numbers = FxHashMap::default();
        let mut cells = Vec::new();
        for occupant in &occupants {
            if cell_numbers.insert(occupant.tracks.clone(), 0).is_none() {
                cells.push(occupant.tracks.clone());
            }
        }
        cells.sort_by_key(|cell| cell.end);
        cells.reverse();
        cell_numbers.extend(cells.iter().cloned().zip(0..));

        let mut group_numbers = FxHashMap::default();
        let mut groups = Vec::new();
        let mut group_of = Vec::with_capacity(occupants.len());
        for occupant in &occupants {
            let cell = cell_numbers[&occupant.tracks];
            let key = (cell, occupant.align.map(|align| align as u8));
            let number = *group_numbers.entry(key).or_insert(groups.len());
            if number == groups.len() {
                groups.push(Group { cell, ..Group::default() });
            }
            groups[number].is_rigid |= occupant.is_rigid();
            group_of.push(number);
        }

        let mut tracks = Self {
            count: cells.first().map_or(0, |cell| cell.end).max(rules.count),
            may_overlap: rules.may_overlap,
            given_up: vec![false; cells.len() + 1],
            lines: Vec::new(),
            occupants,
            group_of,
            groups,
            cells,
        };
        tracks.size_groups(0);
        tracks
    }

    pub(super) fn has_weights(&self) -> bool {
        self.occupants.iter().any(|occupant| occupant.share() > 0.0)
    }

    /// Makes the tracks as narrow as they can be while their total is in `allowed`.
    pub(super) fn solve(&mut self, allowed: &RangeInclusive<i32>) {
        let (least, greatest) = self.distances(allowed);
        let distances =
            Distances { line_count: self.count + 1, least: &least, greatest: &greatest };
        let lines = distances.solve(&mut self.given_up);
        self.set_lines(&lines);
    }

    /// Grows the occupants that have a weight by as much as still fits. Those in one track share
    /// its growth, so the total may be many times the grid's length.
    pub(super) fn share_out(&mut self, allowed: &RangeInclusive<i32>) {
        if *allowed.start() <= 0 || !self.has_weights() {
            return;
        }
        let mut untried = 0..i64::from(*allowed.start()) * self.occupants.len() as i64 + 1;
        let mut best = 0;
        while !untried.is_empty() {
            let excess = untried.start.midpoint(untried.end);
            self.size_groups(excess);
            let (least, greatest) = self.distances(allowed);
            let distances =
                Distances { line_count: self.count + 1, least: &least, greatest: &greatest };
            if distances.try_solve(&self.given_up).is_some() {
                best = excess;
                untried.start = excess + 1;
            } else {
                untried.end = excess;
            }
        }
        self.size_groups(best);
        self.solve(allowed);
    }

    pub(super) fn length(&self) -> i32 {
        self.lines.last().copied().unwrap_or(0)
    }

    /// Where an occupant goes if it has `size`, with its margins.
    pub(super) fn place(&self, index: usize, size: i32) -> Span {
        let occupant = &self.occupants[index];
        let cell =
            Span { from: self.lines[occupant.tracks.start], to: self.lines[occupant.tracks.end] };
        if occupant.fills() {
            return cell;
        }
        let group = self.groups[self.group_of[index]];
        let spare = cell.length().saturating_sub(group.size());
        let group_offset = match occupant.align {
            Some(Align::Center) => spare >> 1,
            Some(Align::Far) => spare,
            _ => 0,
        };
        let offset_in_group = match (group.reach, occupant.pivot(size)) {
            (Some((before, _)), Some(pivot)) => before.saturating_sub(pivot),
            _ => 0,
        };
        Span::new(cell.from, size).moved(group_offset).moved(offset_in_group)
    }

    /// Sizes the groups, having shared `excess` among the occupants by weight.
    fn size_groups(&mut self, mut excess: i64) {
        for group in &mut self.groups {
            group.largest = 0;
            group.reach = None;
        }
        let mut weight_left: f32 = self.occupants.iter().map(Occupant::share).sum();
        for (occupant, &number) in self.occupants.iter().zip(&self.group_of) {
            let mut size = occupant.size;
            let weight = occupant.share();
            if weight > 0.0 {
                let share = round_half_up(weight * excess as f32 / weight_left.max(weight));
                size = size.saturating_add(share);
                excess -= i64::from(share);
                weight_left -= weight;
            }
            self.groups[number].include(occupant, size);
        }
    }

    /// The least and the greatest distances between the lines.
    fn distances(&self, allowed: &RangeInclusive<i32>) -> (Vec<Distance>, Vec<Distance>) {
        let across =
            |tracks: &Range<usize>, length| Distance { from: tracks.start, to: tracks.end, length };
        let mut least = vec![across(&(0..self.count), *allowed.start())];
        let mut greatest = vec![across(&(0..self.count), *allowed.end())];
        if self.count == 0 {
            return (Vec::new(), Vec::new());
        }
        least.extend(self.cells.iter().map(|cell| across(cell, 0)));
        greatest.extend(self.cells.iter().map(|cell| across(cell, i32::MAX)));
        for group in &self.groups {
            let size = group.size();
            let limit = if group.is_rigid { size } else { size.max(LONGEST_CELL) };
            let number = group.cell + 1;
            least[number].length = least[number].length.max(size);
            greatest[number].length = greatest[number].length.min(limit);
        }
        if !self.may_overlap {
            least.extend((0..self.count).map(|track| across(&(track..track + 1), 0)));
        }
        least.sort_by_key(|distance| distance.from);
        (least, greatest)
    }

    fn set_lines(&mut self, lines: &[i64]) {
        let origin = if self.may_overlap { lines[0] } else { 0 };
        self.lines =
            lines.iter().map(|line| (line - origin).clamp(-FARTHEST, FARTHEST) as i32).collect();
    }
}
