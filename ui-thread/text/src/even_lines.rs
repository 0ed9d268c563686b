//! Android's high-quality and balanced line breaking: the breaks that cost least over a paragraph.
//!
//! A line costs the square of the room that it leaves, and something for being a line at all. A
//! break inside a word costs more. The cheapest way to each possible break is found in order.

use super::{
    BreakStrategy, TextStyle,
    marks::Hyphens,
    paragraph::{Boundary, Paragraph},
};

/// The search can take time in the square of a paragraph's length, so a longer one is not searched.
const MAX_CLUSTERS: usize = 8192;
/// The cost of breaking between two letters, which only a word wider than the line may need.
const LETTER_BREAK: f64 = 1e10;
/// A break inside a word is this many times worse again just before the last line.
const BEFORE_LAST_LINE: f64 = 4.0;

/// A place where a line may end.
struct Break {
    /// The first cluster of the next line.
    at: usize,
    /// How far along the paragraph a line that ends here shows anything.
    right: f32,
    penalty: f64,
    /// The least that all lines up to here can cost, and the break before this one that gives it.
    cost: f64,
    previous: usize,
}

impl Break {
    fn new(at: usize, right: f32, penalty: f64) -> Self {
        Self { at, right, penalty, cost: 0.0, previous: 0 }
    }
}

#[inline]
pub(super) fn applies_to(paragraph: &Paragraph, style: &TextStyle, width: f32) -> bool {
    style.break_strategy != BreakStrategy::Simple
        && paragraph.width() > width
        && !paragraph.has_tab
        && paragraph.len() <= MAX_CLUSTERS
}

/// Where each line ends, the last line first.
pub(super) fn line_ends(
    paragraph: &Paragraph,
    style: &TextStyle,
    width: f32,
    hyphens: &mut Hyphens,
) -> Vec<usize> {
    let size = paragraph.runs.iter().map(|run| run.style.size).fold(0.0, f32::max);
    let hyphenation_factor = if style.soft_hyphens { 4.0 } else { 1.0 };
    let line_cost = f64::from(size) * f64::from(width) * hyphenation_factor;
    let hyphens = style.soft_hyphens.then_some(hyphens);
    let mut breaks = possible_breaks(paragraph, width, hyphens, line_cost / 2.0);

    let mut earliest = 0;
    for end in 1..breaks.len() {
        let right = breaks[end].right;
        let spare_from = |start: &Break| width - (right - paragraph.clusters[start.at].x);
        while earliest + 1 < end && spare_from(&breaks[earliest]) < 0.0 {
            earliest += 1;
        }
        let is_last = end + 1 == breaks.len();
        let may_be_short = is_last && style.break_strategy != BreakStrategy::Balanced;
        let mut least = f64::INFINITY;
        let mut previous = earliest;
        for (index, start) in breaks.iter().enumerate().take(end).skip(earliest) {
            let unevenness = if may_be_short {
                BEFORE_LAST_LINE * start.penalty
            } else {
                f64::from(spare_from(start)).powi(2)
            };
            if start.cost + unevenness <= least {
                least = start.cost + unevenness;
                previous = index;
            }
        }
        breaks[end].cost = least + breaks[end].penalty + line_cost;
        breaks[end].previous = previous;
    }

    let mut ends = Vec::new();
    let mut index = breaks.len() - 1;
    while index > 0 {
        ends.push(breaks[index].at);
        index = breaks[index].previous;
    }
    ends
}

/// The paragraph's start, every break inside it, and its end.
fn possible_breaks(
    paragraph: &Paragraph,
    width: f32,
    mut hyphens: Option<&mut Hyphens>,
    hyphen_penalty: f64,
) -> Vec<Break> {
    let clusters = &paragraph.clusters;
    let mut breaks = vec![Break::new(0, 0.0, 0.0)];
    let mut word_start = 0;
    for word_end in 1..clusters.len() {
        if clusters[word_end].boundary != Boundary::Word {
            continue;
        }
        let visible_end = paragraph.trimmed_end(word_start..word_end);
        let is_too_wide = paragraph.width_of(&(word_start..visible_end)) > width;
        for (at, cluster) in clusters.iter().enumerate().take(visible_end).skip(word_start + 1) {
            if cluster.boundary == Boundary::SoftHyphen
                && let Some(hyphens) = &mut hyphens
            {
                let right = cluster.x + hyphens.width_before(paragraph, at);
                breaks.push(Break::new(at, right, hyphen_penalty));
            } else if is_too_wide && cluster.boundary != Boundary::Ligature {
                breaks.push(Break::new(at, cluster.x, LETTER_BREAK));
            }
        }
        breaks.push(Break::new(word_end, clusters[visible_end].x, 0.0));
        word_start = word_end;
    }
    breaks
}
