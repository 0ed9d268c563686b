//! Children that refer to each other by name.

use rustc_hash::FxHashMap;
use viewroot_core::{MeasureCx, ViewId};

/// Finds a child's index from its name. Of two with the same name, the later wins.
pub(super) struct Names<'a>(FxHashMap<&'a str, usize>);

impl<'a> Names<'a> {
    pub(super) fn of(cx: &'a MeasureCx, children: &[ViewId]) -> Self {
        let named =
            children.iter().enumerate().filter_map(|(i, &id)| Some((cx.child(id).name()?, i)));
        Self(named.collect())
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
    let (mut order, mut seen) = (Vec::with_capacity(count), vec![false; count]);
    // An explicit stack, because a chain may be as long as the list of children.
    let mut path = Vec::new();
    for start in (0..count).rev() {
        if !std::mem::replace(&mut seen[start], true) {
            path.push((start, needs(start).into_iter()));
        }
        while let Some((current, needed)) = path.last_mut() {
            match needed.find(|&next| !std::mem::replace(&mut seen[next], true)) {
                Some(next) => path.push((next, needs(next).into_iter())),
                None => {
                    order.push(*current);
                    path.pop();
                }
            }
        }
    }
    order
}
