//! Places a constraint layout's items along one axis.
//!
//! Once the layout's length is known, each chain depends only on the edges that its ends are tied
//! to, so one walk in dependency order places everything. A layout that wraps looks for the least
//! length at which nothing is squeezed.

use super::{
    chain::{find_chains, fit, gaps, needed_size},
    item::{Item, Place, Tie},
};
use crate::layouts::{axis::Span, siblings::dependency_order};

/// Each round of the search for a length passes at least one limit, and real layouts have few.
const MAX_ROUNDS: usize = 16;
/// Less than this is rounding error.
const TINY: f64 = 1e-4;
/// Keeps a chain of ratios or biases from reaching infinity.
const FARTHEST: f64 = (1 << 29) as f64;

pub(super) struct Solver {
    pub(super) items: Vec<Item>,
    /// Each after those that it is tied to.
    chains: Vec<Vec<usize>>,
    /// Whether a chain takes its style from its last member.
    mirrored: bool,

    // The latest solution.
    length: f64,
    edges: Vec<[f64; 2]>,
    /// How large each item could be if the others stayed as they are.
    rooms: Vec<f64>,
    /// By how much each thing that ought to fit does. Always the same things in the same order.
    slacks: Vec<f64>,
}

impl Solver {
    pub(super) fn new(mut items: Vec<Item>, mirrored: bool) -> Self {
        untie_from_own_barriers(&mut items);
        let mut chains = find_chains(&items);
        let count = items.len();
        let mut chain_of = vec![0; count];
        for (number, chain) in chains.iter().enumerate() {
            for &index in chain {
                chain_of[index] = number;
            }
        }
        let order = dependency_order(chains.len(), |number| {
            chains[number].iter().flat_map(|&index| items[index].needs()).map(|it| chain_of[it])
        });
        let chains = order.into_iter().map(|number| std::mem::take(&mut chains[number])).collect();
        let edges = vec![[0.0; 2]; count];
        let rooms = vec![0.0; count];
        Self { items, chains, mirrored, length: 0.0, edges, rooms, slacks: Vec::new() }
    }

    /// An item's edges in whole pixels, from the inner edge of the padding.
    pub(super) fn span(&self, index: usize) -> Span {
        let [from, to] = self.edges[index].map(|edge| (edge + 0.5 + TINY).floor() as i32);
        Span { from, to }
    }

    pub(super) fn room(&self, index: usize) -> f64 {
        self.rooms[index]
    }

    /// The least length at which everything fits that more length can help. Slack grows in straight
    /// pieces, so trying one more pixel tells how many are needed.
    pub(super) fn least_length(&mut self) -> i32 {
        let mut length = 0.0;
        for _ in 0..MAX_ROUNDS {
            self.solve(length + 1.0);
            let with_more = std::mem::take(&mut self.slacks);
            self.solve(length);
            let helped = self.slacks.iter().zip(with_more).filter(|&(now, then)| then - now > TINY);
            let missing = helped.map(|(now, then)| -now / (then - now)).fold(0.0, f64::max);
            if missing < TINY {
                break;
            }
            length = (length + missing).min(FARTHEST);
        }
        (length + 0.5) as i32
    }

    pub(super) fn solve(&mut self, length: f64) {
        self.length = length;
        self.edges.fill([0.0; 2]);
        self.slacks.clear();
        let chains = std::mem::take(&mut self.chains);
        for chain in &chains {
            match self.untied_position(chain[0]) {
                Some(from) => self.put(chain[0], from, needed_size(&self.items[chain[0]], length)),
                None => self.place_chain(chain),
            }
        }
        self.chains = chains;
    }

    fn untied_position(&self, index: usize) -> Option<f64> {
        let item = &self.items[index];
        Some(match &item.place {
            Place::Tied(_) => return None,
            Place::OnBaselineOf(other) => {
                self.edges[*other][0] + self.items[*other].baseline - item.baseline
            }
            Place::Around(other, distance) => {
                let [from, to] = self.edges[*other];
                (from + to - needed_size(item, self.length)) / 2.0 + distance
            }
            Place::Guide(fraction, offset) => fraction * self.length + offset,
            Place::Barrier { members, far, margin } => {
                let edges = members.iter().map(|&member| self.edges[member][usize::from(*far)]);
                edges.reduce(if *far { f64::max } else { f64::min }).unwrap_or(0.0) + margin
            }
        })
    }

    fn place_chain(&mut self, chain: &[usize]) {
        let members: Vec<_> = chain.iter().map(|&index| &self.items[index]).collect();
        let (first, last) = (members[0], members[members.len() - 1]);
        let mut sizes: Vec<_> = members.iter().map(|item| needed_size(item, self.length)).collect();
        let margins: Vec<_> = members
            .iter()
            .map(|item| item.ties().map(|tie| tie.map_or(0.0, |it| it.margin)))
            .collect();
        let all_margins: f64 = margins.iter().flatten().sum();
        let needed: f64 = sizes.iter().sum();

        let mut room = f64::INFINITY;
        let (mut position, gap) = match (first.ties()[0], last.ties()[1]) {
            // With both ends tied to one edge, it is centred on that edge.
            (Some(near), Some(far)) if (near.to, near.to_far_edge) == (far.to, far.to_far_edge) => {
                (self.edge(near) - needed / 2.0 - near.margin, 0.0)
            }
            (Some(near), Some(far)) => {
                room = self.edge(far) - self.edge(near) - all_margins;
                fit(&members, &mut sizes, room);
                self.slacks.push(room - needed);
                let head = if self.mirrored { last } else { first };
                let count = members.iter().filter(|item| !item.is_point).count();
                let (before, gap) =
                    gaps(head, chain.len() == 1, count, room - sizes.iter().sum::<f64>());
                (self.edge(near) + before, gap)
            }
            (Some(near), None) => (self.edge(near), 0.0),
            (None, Some(far)) => (self.edge(far) - all_margins - needed, 0.0),
            (None, None) => (0.0, 0.0),
        };

        let spare = room - sizes.iter().sum::<f64>();
        for ((&index, size), [before, after]) in chain.iter().zip(sizes).zip(margins) {
            self.rooms[index] = size + spare;
            self.put(index, position + before, size);
            position += before + size + after + if self.items[index].is_point { 0.0 } else { gap };
        }
    }

    fn edge(&self, tie: Tie) -> f64 {
        tie.to.map_or([0.0, self.length], |other| self.edges[other])[usize::from(tie.to_far_edge)]
    }

    fn put(&mut self, index: usize, from: f64, size: f64) {
        let from = from.clamp(-FARTHEST, FARTHEST);
        let to = from + size.min(FARTHEST);
        self.edges[index] = [from, to];
        if !self.items[index].is_point {
            self.slacks.extend([from, self.length - to]);
        }
    }
}

/// An item that is tied to a barrier which it pushes is placed by its other tie alone.
fn untie_from_own_barriers(items: &mut [Item]) {
    for barrier in 0..items.len() {
        let Place::Barrier { members, far, .. } = &items[barrier].place else { continue };
        let side = usize::from(*far);
        for member in members.clone() {
            if let Place::Tied(ties) = &mut items[member].place {
                ties[side].take_if(|tie| tie.to == Some(barrier));
            }
        }
    }
}
