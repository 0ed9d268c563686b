//! Counts a layout's views before any is made, so that includes that multiply are refused at once.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::resources::{Element, MAX_NESTING, Place, Resolver, ResourceError, ThemeValues};

pub(super) const MAX_VIEWS: usize = 200_000;
/// Includes take time even if they come to no view.
const MAX_INCLUDES: usize = 2 * MAX_VIEWS;

pub(super) fn too_many_views(place: &Place) -> ResourceError {
    place.error("with its includes, the layout is past the limit of 200,000 views")
}

/// Fails the inflation if `layout` is too large, with all that it includes.
pub(super) fn check_size(
    layout: &Rc<Element>,
    resolver: &Resolver,
    theme: &ThemeValues,
) -> Option<()> {
    let mut counter = Counter { resolver, theme, by_layout: FxHashMap::default() };
    let count = counter.count_layout(layout, 0);
    if count.views > MAX_VIEWS || count.includes > MAX_INCLUDES {
        return resolver.fail(too_many_views(&layout.place));
    }
    Some(())
}

#[derive(Clone, Copy, Default)]
struct Count {
    views: usize,
    includes: usize,
}

impl Count {
    fn add(&mut self, other: Self) {
        self.views = self.views.saturating_add(other.views);
        self.includes = self.includes.saturating_add(other.includes);
    }
}

struct Counter<'a> {
    resolver: &'a Resolver,
    theme: &'a ThemeValues,
    /// By root element, so that a layout is gone through once however often it is included.
    by_layout: FxHashMap<*const Element, Count>,
}

impl Counter<'_> {
    /// A cycle, and whatever is nested too deep, count as nothing: the walk reports those.
    fn count_layout(&mut self, layout: &Rc<Element>, depth: usize) -> Count {
        let key = Rc::as_ptr(layout);
        if let Some(count) = self.by_layout.get(&key) {
            return *count;
        }
        self.by_layout.insert(key, Count::default());
        let count = self.count_element(layout, depth);
        self.by_layout.insert(key, count);
        count
    }

    fn count_element(&mut self, element: &Element, depth: usize) -> Count {
        let mut count = Count::default();
        if depth > 4 * MAX_NESTING {
            return count;
        }
        match &*element.name {
            "data" | "tag" | "requestFocus" => return count,
            "layout" | "merge" => {}
            "include" => {
                count.includes = 1;
                // One that the theme chooses may be in a theme that is not known yet.
                if let Some(name) = element.attribute(":layout")
                    && !name.text.contains('?')
                    && let Some(layout) = self.resolver.layout(name, self.theme)
                {
                    count.add(self.count_layout(&layout, depth + 1));
                }
            }
            _ => count.views = 1,
        }
        for child in element.children() {
            count.add(self.count_element(child, depth + 1));
        }
        count
    }
}
