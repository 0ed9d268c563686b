//! What a system minimises: its errors, strongest first.

use std::{cmp::Ordering, collections::BinaryHeap};

use super::row::{Row, Variable};

/// A cost smaller than this is rounding error.
const NEGLIGIBLE: f32 = 0.0001;

/// How hard a system tries to keep an equation. No error at one strength is worth any saving at
/// those below it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in super::super) enum Strength {
    /// Decides only what nothing else does.
    Faint,
    /// Draws a packed chain to its start.
    Weak,
    /// Keeps a layout that wraps small.
    Shrink,
    /// Draws an edge to its target.
    Hint,
    Normal,
    Firm,
    /// Places a packed chain by its bias.
    Bias,
    /// Has no error. It is kept unless it contradicts those added before it.
    Required,
}

/// An amount for each strength that has errors, strongest first, so that costs compare as arrays.
type Cost = [f32; Strength::Required as usize];

const FREE: Cost = [0.0; Strength::Required as usize];

/// An entry whose variable would save something by rising. The greatest saves most.
#[derive(PartialEq)]
struct Saving {
    cost: Cost,
    place: usize,
}

impl Eq for Saving {}

impl Ord for Saving {
    fn cmp(&self, other: &Self) -> Ordering {
        let mut by_strength = other.cost.iter().zip(&self.cost).map(|(a, b)| a.total_cmp(b));
        by_strength.find(|order| order.is_ne()).unwrap_or(other.place.cmp(&self.place))
    }
}

impl PartialOrd for Saving {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// What it costs to raise each variable by one.
#[derive(Default)]
pub(super) struct Objective {
    /// In the order that they came in. `None` is one that has left.
    entries: Vec<Option<(Variable, Cost)>>,
    /// Each variable's place in `entries`.
    places: Vec<Option<u32>>,
    /// Kept once the search has begun. Some may be out of date.
    savings: Option<BinaryHeap<Saving>>,
}

impl Objective {
    pub(super) fn add_error(&mut self, error: Variable, strength: Strength) {
        let mut cost = FREE;
        cost[FREE.len() - 1 - strength as usize] = 1.0;
        self.push(error, cost);
    }

    /// Replaces a variable by the expression that now defines it.
    pub(super) fn substitute(&mut self, variable: Variable, definition: &Row) {
        let Some(cost) = self.take(variable) else { return };
        for term in &definition.terms {
            let place = self.place(term.variable);
            let old = place.and_then(|place| self.entries[place]);
            let mut total = old.map_or(FREE, |(_, total)| total);
            add_scaled(&mut total, &cost, term.coefficient);
            match place {
                Some(_) if total == FREE => _ = self.take(term.variable),
                Some(place) => self.set(place, term.variable, total),
                None => self.push(term.variable, total),
            }
        }
    }

    /// The variable whose rise saves most, of those that are not `excluded`. Of equals, the first.
    /// It must be excluded from then on.
    pub(super) fn steepest(&mut self, excluded: &[bool]) -> Option<Variable> {
        let savings = self.savings.get_or_insert_with(|| {
            let entries = self.entries.iter().enumerate();
            let all = entries.filter_map(|(place, &entry)| Some(Saving { cost: entry?.1, place }));
            all.filter(|saving| saving.cost < FREE).collect()
        });
        while let Some(saving) = savings.pop() {
            if let Some((variable, cost)) = self.entries[saving.place]
                && cost == saving.cost
                && !excluded[variable.index()]
            {
                return Some(variable);
            }
        }
        None
    }

    fn set(&mut self, place: usize, variable: Variable, cost: Cost) {
        self.entries[place] = Some((variable, cost));
        if let Some(savings) = &mut self.savings
            && cost < FREE
        {
            savings.push(Saving { cost, place });
        }
    }

    fn place(&self, variable: Variable) -> Option<usize> {
        let place = (*self.places.get(variable.index())?)?;
        Some(place as usize)
    }

    fn push(&mut self, variable: Variable, cost: Cost) {
        if self.places.len() <= variable.index() {
            self.places.resize(variable.index() + 1, None);
        }
        self.places[variable.index()] = Some(self.entries.len() as u32);
        self.entries.push(None);
        self.set(self.entries.len() - 1, variable, cost);
    }

    fn take(&mut self, variable: Variable) -> Option<Cost> {
        let place = self.place(variable)?;
        self.places[variable.index()] = None;
        self.entries[place].take().map(|(_, cost)| cost)
    }
}

fn add_scaled(total: &mut Cost, cost: &Cost, factor: f32) {
    for (total, amount) in total.iter_mut().zip(cost) {
        *total += amount * factor;
        if total.abs() < NEGLIGIBLE {
            *total = 0.0;
        }
    }
}
