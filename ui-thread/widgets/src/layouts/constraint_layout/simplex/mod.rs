//! Solves linear equations and inequalities of several strengths, by the simplex method.
//!
//! This is the Cassowary scheme: an inequality gets a *slack* variable, an equation that may be
//! broken gets *error* variables, and neither kind may be negative. The tableau defines some
//! variables in terms of the rest, which are zero.
//!
//! Layouts often have many equally good solutions, and the one that AndroidX shows follows from how
//! it breaks ties. So the choices of pivot here are its choices, and the arithmetic is `f32` as its
//! is. That, and strengths that no number of weaker errors can outweigh, is why a general solver
//! will not do.

mod objective;
mod row;

pub(super) use objective::Strength;
pub(super) use row::{Row, Variable};

use objective::Objective;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

#[derive(Clone, Copy, Default)]
enum Role {
    /// It is zero, and others may be defined in terms of it.
    #[default]
    Parameter,
    /// This definition gives it.
    Defined(usize),
    Known(f32),
}

#[derive(Clone, Default)]
struct Column {
    role: Role,
    /// The definitions that have held it since it became a parameter.
    mentions: SmallVec<[u32; 4]>,
}

struct Definition {
    subject: Variable,
    row: Row,
}

/// The inequality `high >= low + offset`.
#[derive(Clone, Copy)]
pub(super) struct Bound {
    pub(super) high: Variable,
    pub(super) low: Variable,
    pub(super) offset: i32,
    pub(super) strength: Strength,
}

/// Some unknowns, and what has been said of them.
pub(super) struct System {
    /// The variables below this may have any sign.
    unrestricted: usize,
    columns: Vec<Column>,
    definitions: Vec<Definition>,
    /// Definitions that have lost their last term, and whose subjects are soon to be known.
    finished: Vec<usize>,
    objective: Objective,
    /// How many more terms it may work on. After that it takes no more equations.
    pub(super) budget: usize,
}

impl System {
    /// A system of the variables below `count`.
    pub(super) fn new(count: usize, budget: usize) -> Self {
        Self {
            unrestricted: count,
            columns: vec![Column::default(); count],
            definitions: Vec::new(),
            finished: Vec::new(),
            objective: Objective::default(),
            budget,
        }
    }

    /// A new variable that may not be negative.
    pub(super) fn slack(&mut self) -> Variable {
        self.columns.push(Column::default());
        Variable(self.columns.len() as u32 - 1)
    }

    /// Whether the required equations so far leave a variable only one value.
    pub(super) fn is_known(&self, variable: Variable) -> bool {
        matches!(self.role(variable), Role::Known(_))
    }

    pub(super) fn value(&self, variable: Variable) -> f32 {
        match self.role(variable) {
            Role::Parameter => 0.0,
            Role::Defined(index) => self.definitions[index].row.constant,
            Role::Known(value) => value,
        }
    }

    /// Requires a variable to have a value. This overrides one that it was known to have.
    pub(super) fn pin(&mut self, variable: Variable, value: f32) {
        if matches!(self.role(variable), Role::Defined(_)) {
            self.insert(Row::new(value).with(variable, -1.0));
        } else {
            self.columns[variable.index()].role = Role::Known(value);
            self.substitute(variable, &Row::new(value));
        }
    }

    /// Says that `a = b + offset`.
    pub(super) fn equal(&mut self, a: Variable, b: Variable, offset: i32, strength: Strength) {
        let is_direct = self.is_known(b) && !matches!(self.role(a), Role::Defined(_));
        if strength == Strength::Required && is_direct {
            self.pin(a, self.value(b) + offset as f32);
        } else {
            self.zero(difference(a, b, offset), strength);
        }
    }

    /// Says that `a >= b + offset`.
    pub(super) fn at_least(&mut self, a: Variable, b: Variable, offset: i32, strength: Strength) {
        self.inequality(difference(a, b, offset), sign(offset), strength);
    }

    /// Says that `a <= b + offset`.
    pub(super) fn at_most(&mut self, a: Variable, b: Variable, offset: i32, strength: Strength) {
        self.inequality(difference(a, b, offset), -sign(offset), strength);
    }

    /// Says that the bounds hold. Of those that differ only by a constant it takes the tightest, so
    /// many cost little more than one.
    pub(super) fn tightest_of(&mut self, bounds: &[Bound]) {
        let mut kept: Vec<(Bound, f32)> = Vec::new();
        let mut places = FxHashMap::default();
        for &bound in bounds {
            if self.budget == 0 {
                return;
            }
            let excess = Row::new(bound.offset as f32).with(bound.high, -1.0).with(bound.low, 1.0);
            let Row { constant, terms } = self.in_parameters(&excess);
            let terms = terms.iter().map(|term| (term.variable.0, term.coefficient.to_bits()));
            let key = (bound.strength as u8, terms.collect::<Vec<_>>());
            let place = *places.entry(key).or_insert(kept.len());
            match kept.get_mut(place) {
                Some(tightest) if tightest.1 >= constant => {}
                Some(tightest) => *tightest = (bound, constant),
                None => kept.push((bound, constant)),
            }
        }
        for (bound, _) in kept {
            self.at_least(bound.high, bound.low, bound.offset, bound.strength);
        }
    }

    /// Says that a row sums to zero.
    pub(super) fn zero(&mut self, mut row: Row, strength: Strength) {
        if strength != Strength::Required {
            row = row.with(self.error(strength), 1.0).with(self.error(strength), -1.0);
        }
        self.insert(row);
    }

    /// Finds the values that break the least.
    pub(super) fn solve(&mut self) {
        self.make_feasible();
        // Letting each variable enter only once bounds the number of pivots.
        let mut has_entered = vec![false; self.columns.len()];
        while self.budget > 0
            && let Some(entering) = self.objective.steepest(&has_entered)
        {
            self.spend(self.columns[entering.index()].mentions.len());
            has_entered[entering.index()] = true;
            if let Some(index) = self.tightest_limit(entering) {
                self.pivot(index, entering);
            }
        }
    }

    fn role(&self, variable: Variable) -> Role {
        self.columns[variable.index()].role
    }

    fn is_restricted(&self, variable: Variable) -> bool {
        variable.index() >= self.unrestricted
    }

    fn spend(&mut self, work: usize) {
        self.budget = self.budget.saturating_sub(work);
    }

    fn error(&mut self, strength: Strength) -> Variable {
        let error = self.slack();
        self.objective.add_error(error, strength);
        error
    }

    fn inequality(&mut self, row: Row, slack_sign: f32, strength: Strength) {
        let mut row = row.with(self.slack(), slack_sign);
        if strength != Strength::Required {
            row = row.with(self.error(strength), -slack_sign);
        }
        self.insert(row);
    }

    /// Makes an equation into the definition of one of its variables.
    fn insert(&mut self, equation: Row) {
        if self.budget == 0 {
            return;
        }
        let mut row = self.in_parameters(&equation);
        if row.terms.is_empty() {
            return;
        }
        if row.constant < 0.0 {
            row.divide(-1.0);
        }
        let subject = match self.choose_subject(&row) {
            Some(subject) => subject,
            // It contradicts what is required already, so a slack takes up the difference.
            None => self.slack(),
        };
        row.solve_for(subject);

        let index = self.definitions.len();
        for term in &row.terms {
            self.columns[term.variable.index()].mentions.push(index as u32);
        }
        if row.terms.is_empty() {
            self.finished.push(index);
        }
        self.definitions.push(Definition { subject, row: Row::default() });
        self.define(index, subject, row);
        while let Some(index) = self.finished.pop() {
            let Definition { subject, row } = &self.definitions[index];
            self.columns[subject.index()].role = Role::Known(row.constant);
        }
    }

    /// The same sum, with only parameters in it.
    fn in_parameters(&mut self, equation: &Row) -> Row {
        let mut row = equation.clone();
        for term in &equation.terms {
            match self.role(term.variable) {
                Role::Parameter => continue,
                Role::Known(value) => row.constant += value * term.coefficient,
                Role::Defined(index) => {
                    row.add(&self.definitions[index].row, term.coefficient, |_| {})
                }
            }
            row.remove(term.variable);
        }
        self.spend(row.terms.len());
        row
    }

    /// An unrestricted variable if there is one, or else one that would not become negative. A
    /// lower coefficient is better, and so is a variable that no definition holds yet.
    fn choose_subject(&self, row: &Row) -> Option<Variable> {
        let has_unrestricted = !self.is_restricted(row.terms.first()?.variable);
        let mut candidates = row.terms.iter().filter(|term| {
            if has_unrestricted {
                !self.is_restricted(term.variable)
            } else {
                term.coefficient < 0.0
            }
        });
        let mut best = candidates.next()?;
        for term in candidates {
            let is_fresher = self.is_unused(term.variable) && !self.is_unused(best.variable);
            if term.coefficient < best.coefficient || is_fresher {
                best = term;
            }
        }
        Some(best.variable)
    }

    fn is_unused(&self, variable: Variable) -> bool {
        let mut mentions = self.columns[variable.index()].mentions.iter().rev();
        mentions.all(|&index| self.definitions[index as usize].row.coefficient(variable).is_none())
    }

    /// Makes `row` the definition of `subject`, and takes `subject` out of all the others.
    fn define(&mut self, index: usize, subject: Variable, row: Row) {
        self.columns[subject.index()].role = Role::Defined(index);
        self.substitute(subject, &row);
        self.objective.substitute(subject, &row);
        self.spend(row.terms.len());
        self.definitions[index] = Definition { subject, row };
    }

    fn substitute(&mut self, variable: Variable, expression: &Row) {
        let mut work = 0;
        for index in std::mem::take(&mut self.columns[variable.index()].mentions) {
            let row = &mut self.definitions[index as usize].row;
            let Some(factor) = row.remove(variable) else { continue };
            row.add(expression, factor, |gained| self.columns[gained.index()].mentions.push(index));
            work += row.terms.len() + expression.terms.len();
            if row.terms.is_empty() {
                self.finished.push(index as usize);
            }
        }
        self.spend(work);
    }

    /// Exchanges a definition's subject for one of its parameters.
    fn pivot(&mut self, index: usize, entering: Variable) {
        let leaving = self.definitions[index].subject;
        let mut row = std::mem::take(&mut self.definitions[index].row).with(leaving, -1.0);
        row.solve_for(entering);
        let column = &mut self.columns[leaving.index()];
        column.role = Role::Parameter;
        column.mentions.push(index as u32);
        self.define(index, entering, row);
    }

    /// The definition whose subject first falls to zero as `rising` rises. Of equals, the oldest.
    fn tightest_limit(&self, rising: Variable) -> Option<usize> {
        let mut tightest = None;
        for &index in &self.columns[rising.index()].mentions {
            let Definition { subject, row } = &self.definitions[index as usize];
            if self.is_restricted(*subject)
                && let Some(coefficient) = row.coefficient(rising)
                && coefficient < 0.0
            {
                let limit = (-row.constant / coefficient, index);
                if tightest.is_none_or(|tightest| limit < tightest) {
                    tightest = Some(limit);
                }
            }
        }
        tightest.map(|(_, index)| index as usize)
    }

    /// Raises restricted variables that are negative to zero, where some parameter can.
    fn make_feasible(&mut self) {
        for _ in 0..self.columns.len() / 2 {
            let mut remedies = self.definitions.iter().enumerate().filter_map(|(index, it)| {
                let is_negative = self.is_restricted(it.subject) && it.row.constant < 0.0;
                let raiser =
                    it.row.terms.iter().find(|term| is_negative && term.coefficient > 0.0)?;
                Some((index, raiser.variable))
            });
            let Some((index, entering)) = remedies.next() else { return };
            self.pivot(index, entering);
            self.spend(index);
            if self.budget == 0 {
                return;
            }
        }
    }
}

/// The equation `a = b + offset`, turned so that its constant is not negative.
fn difference(a: Variable, b: Variable, offset: i32) -> Row {
    Row::new((offset as f32).abs()).with(a, -sign(offset)).with(b, sign(offset))
}

fn sign(offset: i32) -> f32 {
    if offset < 0 { -1.0 } else { 1.0 }
}
