//! The cells' contents and values. A change works out again only the cells that depend on it.

use std::collections::{HashMap, HashSet};

use super::formula::{self, Cell};

#[derive(Default)]
pub(super) struct Sheet {
    sources: HashMap<Cell, String>,
    /// `None` is an error.
    values: HashMap<Cell, Option<f64>>,
    /// For each cell, those whose values were worked out from it.
    readers: HashMap<Cell, HashSet<Cell>>,
}

impl Sheet {
    pub(super) fn source(&self, cell: Cell) -> &str {
        self.sources.get(&cell).map_or("", String::as_str)
    }

    pub(super) fn display(&self, cell: Cell) -> String {
        match (self.source(cell).starts_with('='), self.values.get(&cell)) {
            (false, _) => self.source(cell).to_owned(),
            (true, Some(Some(value))) => value.to_string(),
            (true, _) => "#ERROR".into(),
        }
    }

    /// Returns the cells that may have changed.
    pub(super) fn set(&mut self, cell: Cell, source: String) -> HashSet<Cell> {
        self.sources.insert(cell, source);
        let mut stale = HashSet::new();
        let mut next = vec![cell];
        while let Some(cell) = next.pop() {
            stale.insert(cell);
            self.values.remove(&cell);
            next.extend(self.readers.remove(&cell).into_iter().flatten());
        }
        for &cell in &stale {
            self.value(cell);
        }
        stale
    }

    /// Text counts as zero.
    fn value(&mut self, cell: Cell) -> Option<f64> {
        if let Some(&known) = self.values.get(&cell) {
            return known;
        }
        // A formula that comes back to this cell finds an error here.
        self.values.insert(cell, None);
        let source = self.source(cell).to_owned();
        let value = match source.strip_prefix('=') {
            Some(formula) => formula::evaluate(formula, &mut |input| {
                self.readers.entry(input).or_default().insert(cell);
                self.value(input)
            }),
            None => Some(source.trim().parse().unwrap_or(0.0)),
        };
        self.values.insert(cell, value);
        value
    }
}
