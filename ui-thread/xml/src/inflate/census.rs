//! Counts a layout's views before any is made, so that includes that multiply are refused at once.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::inflater::layout_at;
use crate::resources::{Element, MAX_NESTING, Place, Resolver, ResourceError, ThemeValues};

pub(super) const MAX_VIEWS: usize = 200_000;
/// Includes take time even if they come to no view.
const MAX_INCLUDES: usize = 2 * MAX_VIEWS;

pub(super) fn too_many(place: &Place) -> ResourceError {
    place.error("with its includes, the layout is past the limit of 200,000 views")
}

pub(super) fn check(layout: &Rc<Element>, resolver: &Resolver, theme: &ThemeValues) -> Option<()> {
    let (views, includes) =
        Census { resolver, theme, counts: FxHashMap::default() }.layout(layout, 0);
    match views > MAX_VIEWS || includes > MAX_INCLUDES {
        true => resolver.fail(too_many(&layout.place)),
        false => Some(()),
    }
}

/// Views, and includes.
type Count = (usize, usize);

struct Census<'a> {
    resolver: &'a Resolver,
    theme: &'a ThemeValues,
    counts: FxHashMap<*const Element, Count>,
}

impl Census<'_> {
    /// A cycle, and whatever is nested too deep, count as nothing: the walk reports those.
    fn layout(&mut self, layout: &Rc<Element>, depth: usize) -> Count {
        if let Some(count) = self.counts.get(&Rc::as_ptr(layout)) {
            return *count;
        }
        self.counts.insert(Rc::as_ptr(layout), (0, 0));
        let count = self.element(layout, depth);
        self.counts.insert(Rc::as_ptr(layout), count);
        count
    }

    fn element(&mut self, element: &Element, depth: usize) -> Count {
        let add = |a: Count, b: Count| (a.0.saturating_add(b.0), a.1.saturating_add(b.1));
        let own = match &*element.name {
            _ if depth > 4 * MAX_NESTING => return (0, 0),
            "data" | "tag" | "requestFocus" => return (0, 0),
            "layout" | "merge" => (0, 0),
            "include" => {
                // One that the theme chooses may be in a theme that is not known yet.
                let named = element.attribute(":layout").filter(|name| !name.text.contains('?'));
                let layout = named.and_then(|name| layout_at(name, self.resolver, self.theme));
                add((0, 1), layout.map_or((0, 0), |layout| self.layout(&layout, depth + 1)))
            }
            _ => (1, 0),
        };
        element.children().fold(own, |all, child| add(all, self.element(child, depth + 1)))
    }
}
