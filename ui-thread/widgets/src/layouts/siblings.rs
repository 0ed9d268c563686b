//! Children that refer to each other by name.

use rustc_hash::FxHashMap;
use viewroot_core::{MeasureCx, ViewId};

/// Finds a child's index from its name. Of two with the same name, the later wins.
pub(super) struct Names<'a>(FxHashMap<&'a str, usize>);

impl<'a> Names<'a> {
    pub(super) fn of(cx: &'a MeasureCx, children: &[ViewId]) -> Self {
        let mut indices = FxHashMap::default();
        for (index, &id) in children.iter().enumerate() {
            if let Some(name) = cx.child(id).name() {
                indices.insert(name, index);
            }
        }
        Self(indices)
    }

    pub(super) fn index(&self, name: &str) -> Option<usize> {
        self.0.get(name).copied()
    }
}

/// The numbers below `count`, each after those that it `needs`. One member of a cycle has to
/// come before something that it needs.
pub(super) fn dependency_order<I: IntoIterator<Item = usize>>(
    count: usize,
    needs: impl Fn(usize) -> I,
) -> Vec<usize> {
    let mut order = Vec::with_capacity(count);
    let mut seen = vec![false; count];
    // An explicit stack, because a chain may be as long as the list of children.
    let mut path = Vec::new();
    for start in (0..count).rev() {
        if seen[start] {
            continue;
        }
        seen[start] = true;
        path.push((start, needs(start).into_iter()));
        while let Some((current, needed)) = path.last_mut() {
            if let Some(next) = needed.find(|&next| !seen[next]) {
                seen[next] = true;
                path.push((next, needs(next).into_iter()));
            } else {
                order.push(*current);
                path.pop();
            }
        }
    }
    order
}
