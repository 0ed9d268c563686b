//! Android's `FocusFinder`: which view Tab or an arrow leads to.

use viewroot_display_list::{Axis, Rect};

use crate::{
    protocol::{FocusDirection, Key, KeyEvent, Modifiers, ViewId},
    tree::ViewState,
    view::ViewTree,
};

/// How much more a step along the direction counts than one across it, squared. Android's figure.
const MAJOR_AXIS_WEIGHT: f32 = 13.0;

/// The view that a step in `direction` leads to from `focused`.
pub(crate) fn focus_search(
    tree: &ViewTree,
    focused: Option<ViewId>,
    direction: FocusDirection,
) -> Option<ViewId> {
    if let Some(named) = focused.and_then(|focused| named_next(tree, focused, direction)) {
        return Some(named);
    }
    let mut candidates = Vec::new();
    for root in tree.roots(|popup| popup.focusable) {
        candidates.extend(focusable_views(tree, root));
    }
    if direction == FocusDirection::Backward {
        candidates.reverse();
    }
    let Some(index) = candidates.iter().position(|&id| Some(id) == focused) else {
        return candidates.first().copied();
    };
    let (axis, sign) = match direction {
        FocusDirection::Forward | FocusDirection::Backward => {
            return Some(candidates[(index + 1) % candidates.len()]);
        }
        FocusDirection::Left => (Axis::Horizontal, -1.0),
        FocusDirection::Right => (Axis::Horizontal, 1.0),
        FocusDirection::Up => (Axis::Vertical, -1.0),
        FocusDirection::Down => (Axis::Vertical, 1.0),
    };

    let from = tree.bounds_in_window(candidates.remove(index));
    let mut best: Option<(ViewId, Distance)> = None;
    for id in candidates {
        let Some(distance) = Distance::between(from, tree.bounds_in_window(id), axis, sign) else {
            continue;
        };
        if best.is_none_or(|(_, least)| distance < least) {
            best = Some((id, distance));
        }
    }
    best.map(|(id, _)| id)
}

/// The way that a key moves focus, if it does.
pub(super) fn direction_of(event: &KeyEvent) -> Option<FocusDirection> {
    let other_modifiers = event.modifiers - Modifiers::SHIFT;
    if !event.down || !other_modifiers.is_empty() {
        return None;
    }
    match event.key {
        Key::Tab if event.modifiers.is_empty() => Some(FocusDirection::Forward),
        Key::Tab => Some(FocusDirection::Backward),
        Key::Left => Some(FocusDirection::Left),
        Key::Right => Some(FocusDirection::Right),
        Key::Up => Some(FocusDirection::Up),
        Key::Down => Some(FocusDirection::Down),
        _ => None,
    }
}

pub(super) fn wants_focus(view: &ViewState) -> bool {
    view.is_focusable() && view.is_enabled()
}

pub(super) fn can_take_focus(view: &ViewState) -> bool {
    wants_focus(view) && view.is_shown() && view.is_laid_out() && !view.size().is_empty()
}

/// The first view of `root` in the order of Tab. Nothing after it is sorted, and nothing at all if
/// there is none.
pub(super) fn first_focusable(tree: &ViewTree, root: ViewId) -> Option<ViewId> {
    tree.descendants(root).find(|&id| can_take_focus(&tree[id]))?;
    focusable_views(tree, root).next()
}

/// In the order of Tab: each view before its children, and siblings in reading order.
fn focusable_views(tree: &ViewTree, root: ViewId) -> impl Iterator<Item = ViewId> + '_ {
    let mut stack = vec![root];
    let mut last = None;
    let in_order = std::iter::from_fn(move || {
        if let Some(parent) = last {
            stack.extend(children_in_reading_order(tree, parent).into_iter().rev());
        }
        last = stack.pop();
        last
    });
    in_order.filter(|&id| can_take_focus(&tree[id]))
}

/// Rows from the top, and each row from its start. Views that overlap in height share a row.
fn children_in_reading_order(tree: &ViewTree, parent: ViewId) -> Vec<ViewId> {
    let mut children = tree[parent].children.to_vec();
    children.retain(|&child| tree[child].is_shown());
    let frame = |id: &ViewId| tree[*id].frame();
    children.sort_by_key(|child| (frame(child).min.y, frame(child).max.y));

    let sign = if tree[parent].direction.is_rtl() { -1 } else { 1 };
    let mut rest = children.as_mut_slice();
    while let Some(first) = rest.first() {
        let mut bottom = frame(first).max.y;
        let mut length = 1;
        while let Some(next) = rest.get(length).map(frame)
            && next.min.y < bottom
        {
            bottom = bottom.max(next.max.y);
            length += 1;
        }
        let (row, below) = rest.split_at_mut(length);
        row.sort_by_key(|child| {
            (sign * i64::from(frame(child).min.x), sign * i64::from(frame(child).max.x))
        });
        rest = below;
    }
    children
}

/// The view that `nextFocus…` leads to. One that cannot take focus passes it on to its own next.
fn named_next(tree: &ViewTree, from: ViewId, direction: FocusDirection) -> Option<ViewId> {
    let mut visited = vec![from];
    let mut current = from;
    loop {
        current = named_step(tree, current, direction)?;
        if can_take_focus(&tree[current]) {
            return Some(current);
        }
        if visited.contains(&current) {
            return None;
        }
        visited.push(current);
    }
}

/// Backwards, unless that has a name of its own, undoes a step forwards.
fn named_step(tree: &ViewTree, from: ViewId, direction: FocusDirection) -> Option<ViewId> {
    let next_of = |id: ViewId, direction| {
        let (_, name) = tree[id].extras.next_focus.iter().find(|(other, _)| *other == direction)?;
        find_nearest(tree, id, |other| tree[other].name() == Some(name))
    };
    let named = next_of(from, direction);
    if named.is_none() && direction == FocusDirection::Backward {
        return find_nearest(tree, from, |other| {
            next_of(other, FocusDirection::Forward) == Some(from)
        });
    }
    named
}

/// Looks inside `start` first, and then ever further out, since the rows of a list share names.
fn find_nearest(
    tree: &ViewTree,
    start: ViewId,
    matches: impl Fn(ViewId) -> bool,
) -> Option<ViewId> {
    let mut searched = None;
    for ancestor in tree.ancestry(start) {
        if matches(ancestor) {
            return Some(ancestor);
        }
        for &child in tree[ancestor].children.iter().filter(|&&child| Some(child) != searched) {
            if let Some(found) = tree.descendants(child).find(|&id| matches(id)) {
                return Some(found);
            }
        }
        searched = Some(ancestor);
    }
    None
}

/// How far a step of focus goes. Any view in line beats any that is out of line.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Distance {
    is_out_of_line: bool,
    weighted: f32,
}

impl Distance {
    /// `None` unless `to` lies that way from `from`.
    fn between(from: Rect, to: Rect, axis: Axis, sign: f32) -> Option<Self> {
        let from_along = Interval::of(from, axis, sign);
        let to_along = Interval::of(to, axis, sign);
        let is_further_on = to_along.start > from_along.start && to_along.end > from_along.end;
        if !is_further_on {
            return None;
        }
        let from_across = Interval::of(from, axis.cross(), 1.0);
        let to_across = Interval::of(to, axis.cross(), 1.0);
        let major = (to_along.start - from_along.end).max(0.0);
        let minor = from_across.middle() - to_across.middle();
        Some(Self {
            is_out_of_line: to_across.end <= from_across.start
                || from_across.end <= to_across.start,
            weighted: MAJOR_AXIS_WEIGHT * major * major + minor * minor,
        })
    }
}

/// What a rectangle covers of an axis, which is reversed for a negative sign.
struct Interval {
    start: f32,
    end: f32,
}

impl Interval {
    fn of(area: Rect, axis: Axis, sign: f32) -> Self {
        let min = axis.pick(area.min.x, area.min.y);
        let max = axis.pick(area.max.x, area.max.y);
        if sign > 0.0 { Self { start: min, end: max } } else { Self { start: -max, end: -min } }
    }

    fn middle(&self) -> f32 {
        self.start.midpoint(self.end)
    }
}
