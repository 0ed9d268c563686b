//! Running totals over a text's sections, kept in a segment tree.
//!
//! Changing one section, and finding the one that holds a byte, a line or a height, both take time
//! in the logarithm of their number.

/// What some sections come to.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Totals {
    pub bytes: usize,
    pub lines: usize,
    /// Not rounded. Sums of line heights are exact, so it does not matter how they are grouped.
    pub height: f64,
    pub widest_line: f32,
    pub natural_width: i32,
}

impl Totals {
    fn plus(self, other: Self) -> Self {
        Self {
            bytes: self.bytes + other.bytes,
            lines: self.lines + other.lines,
            height: self.height + other.height,
            widest_line: self.widest_line.max(other.widest_line),
            natural_width: self.natural_width.max(other.natural_width),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct TotalsTree {
    /// Node 1 is the root, and node `n` sums `2n` and `2n + 1`. The second half are the leaves.
    nodes: Vec<Totals>,
    count: usize,
}

impl TotalsTree {
    pub(super) fn new(sections: impl ExactSizeIterator<Item = Totals>) -> Self {
        let count = sections.len();
        let leaves = count.next_power_of_two();
        let mut nodes = vec![Totals::default(); 2 * leaves];
        for (leaf, section) in nodes[leaves..].iter_mut().zip(sections) {
            *leaf = section;
        }
        for node in (1..leaves).rev() {
            nodes[node] = nodes[2 * node].plus(nodes[2 * node + 1]);
        }
        Self { nodes, count }
    }

    pub(super) fn all(&self) -> Totals {
        self.nodes[1]
    }

    pub(super) fn set(&mut self, section: usize, totals: Totals) {
        let mut node = self.nodes.len() / 2 + section;
        self.nodes[node] = totals;
        while node > 1 {
            node /= 2;
            self.nodes[node] = self.nodes[2 * node].plus(self.nodes[2 * node + 1]);
        }
    }

    /// The first section at whose end `is_enough` holds, or else the last; and all before it.
    pub(super) fn find(&self, is_enough: impl Fn(&Totals) -> bool) -> (usize, Totals) {
        let mut node = 1;
        let mut first = 0;
        let mut span = self.nodes.len() / 2;
        let mut before = Totals::default();
        while span > 1 {
            span /= 2;
            node *= 2;
            let with_left = before.plus(self.nodes[node]);
            if !is_enough(&with_left) && first + span < self.count {
                before = with_left;
                node += 1;
                first += span;
            }
        }
        (first, before)
    }
}
