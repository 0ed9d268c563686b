//! Formulas: numbers, cells, `+ - * /`, brackets, and `SUM` over a rectangle.

use std::fmt;

pub(super) const COLUMNS: usize = 26;
pub(super) const ROWS: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Cell {
    pub row: usize,
    pub column: usize,
}

impl Cell {
    fn parse(name: &str) -> Option<Self> {
        let column = name.bytes().next().filter(u8::is_ascii_uppercase)? - b'A';
        let row = name[1..].parse().ok().filter(|&row| row < ROWS)?;
        Some(Self { row, column: column.into() })
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", char::from(b'A' + self.column as u8), self.row)
    }
}

/// The value of a formula, or `None` if it is malformed or `read` gives that for a cell.
pub(super) fn evaluate(formula: &str, read: &mut dyn FnMut(Cell) -> Option<f64>) -> Option<f64> {
    let mut parser = Parser { rest: &formula.to_uppercase(), read };
    let value = parser.terms()?;
    (parser.rest.trim().is_empty() && value.is_finite()).then_some(value)
}

struct Parser<'a> {
    rest: &'a str,
    read: &'a mut dyn FnMut(Cell) -> Option<f64>,
}

impl<'a> Parser<'a> {
    fn terms(&mut self) -> Option<f64> {
        let mut value = self.factors()?;
        while let Some(sign) = self.take("+-") {
            value += if sign == '+' { self.factors()? } else { -self.factors()? };
        }
        Some(value)
    }

    fn factors(&mut self) -> Option<f64> {
        let mut value = self.operand()?;
        while let Some(sign) = self.take("*/") {
            value = if sign == '*' { value * self.operand()? } else { value / self.operand()? };
        }
        Some(value)
    }

    fn operand(&mut self) -> Option<f64> {
        match self.take("-(") {
            Some('-') => Some(-self.operand()?),
            Some(_) => {
                let value = self.terms()?;
                self.take(")").and(Some(value))
            }
            None => match self.word() {
                "SUM" => self.sum(),
                word => word.parse().ok().or_else(|| (self.read)(Cell::parse(word)?)),
            },
        }
    }

    fn sum(&mut self) -> Option<f64> {
        self.take("(")?;
        let from = Cell::parse(self.word())?;
        self.take(":")?;
        let to = Cell::parse(self.word())?;
        self.take(")")?;
        let mut sum = 0.0;
        for row in from.row.min(to.row)..=from.row.max(to.row) {
            for column in from.column.min(to.column)..=from.column.max(to.column) {
                sum += (self.read)(Cell { row, column })?;
            }
        }
        Some(sum)
    }

    /// Takes the next character if it is one of `signs`.
    fn take(&mut self, signs: &str) -> Option<char> {
        let rest = self.rest.trim_start();
        let sign = rest.chars().next().filter(|&next| signs.contains(next))?;
        self.rest = &rest[1..];
        Some(sign)
    }

    fn word(&mut self) -> &'a str {
        let rest = self.rest.trim_start();
        let end = rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '.').unwrap_or(rest.len());
        self.rest = &rest[end..];
        &rest[..end]
    }
}
