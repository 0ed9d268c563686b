//! Linear expressions.

use smallvec::SmallVec;

/// A coefficient smaller than this is rounding error.
const NEGLIGIBLE: f32 = 0.001;

/// An unknown of a [`System`](super::System).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in super::super) struct Variable(pub(in super::super) u32);

impl Variable {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A multiple of a variable.
#[derive(Clone, Copy, Debug)]
pub(super) struct Term {
    pub(super) variable: Variable,
    pub(super) coefficient: f32,
}

/// A constant plus some terms. As an equation, it says that this sum is zero.
#[derive(Clone, Debug, Default)]
pub(in super::super) struct Row {
    pub(super) constant: f32,
    /// In the order of their variables.
    pub(super) terms: SmallVec<[Term; 6]>,
}

impl Row {
    pub(in super::super) fn new(constant: f32) -> Self {
        Self { constant, terms: SmallVec::new() }
    }

    /// Sets a variable's coefficient. It replaces an earlier one, which is what places a view that
    /// is tied to itself in AndroidX.
    pub(in super::super) fn with(mut self, variable: Variable, coefficient: f32) -> Self {
        self.remove(variable);
        if coefficient != 0.0 {
            let position = self.terms.partition_point(|term| term.variable < variable);
            self.terms.insert(position, Term { variable, coefficient });
        }
        self
    }

    pub(super) fn coefficient(&self, variable: Variable) -> Option<f32> {
        Some(self.terms[self.position(variable)?].coefficient)
    }

    pub(super) fn remove(&mut self, variable: Variable) -> Option<f32> {
        let position = self.position(variable)?;
        Some(self.terms.remove(position).coefficient)
    }

    pub(super) fn divide(&mut self, divisor: f32) {
        self.constant /= divisor;
        for term in &mut self.terms {
            term.coefficient /= divisor;
        }
    }

    /// Turns the equation into an expression for `variable`.
    pub(super) fn solve_for(&mut self, variable: Variable) {
        if let Some(coefficient) = self.remove(variable) {
            self.divide(-coefficient);
        }
    }

    /// Adds `factor` times `other`, and reports each variable that is new to this row.
    pub(super) fn add(&mut self, other: &Self, factor: f32, mut gained: impl FnMut(Variable)) {
        self.constant += other.constant * factor;
        let mut position = 0;
        for term in &other.terms {
            let coefficient = term.coefficient * factor;
            if coefficient.abs() < NEGLIGIBLE {
                continue;
            }
            while self.terms.get(position).is_some_and(|own| own.variable < term.variable) {
                position += 1;
            }
            match self.terms.get_mut(position) {
                Some(own) if own.variable == term.variable => {
                    own.coefficient += coefficient;
                    if own.coefficient.abs() < NEGLIGIBLE {
                        self.terms.remove(position);
                    }
                }
                _ => {
                    self.terms.insert(position, Term { variable: term.variable, coefficient });
                    gained(term.variable);
                }
            }
        }
    }

    fn position(&self, variable: Variable) -> Option<usize> {
        self.terms.binary_search_by_key(&variable, |term| term.variable).ok()
    }
}
