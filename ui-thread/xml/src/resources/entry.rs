//! One attribute of an element or item of a style, and the names that it answers to.

use std::{cell::Cell, ops::Range, rc::Rc};

use super::xml::Raw;

pub(super) struct Entry {
    pub name: Rc<str>,
    /// The part of the name without its prefix and without AppCompat's suffix.
    stem: Range<usize>,
    pub value: Raw,
    /// It is written on the element, not in a style.
    pub own: bool,
    pub read: Cell<bool>,
}

impl Entry {
    pub(super) fn new((name, value): (Rc<str>, Raw), own: bool) -> Self {
        let stem =
            name.find(':').map_or(0, |colon| colon + 1)..name.trim_end_matches("Compat").len();
        Self { name, stem, value, own, read: Cell::new(false) }
    }

    pub(super) fn is_preview(&self) -> bool {
        self.name.starts_with("tools:")
    }

    pub(super) fn answers(&self, name: &str, all_twins: bool) -> bool {
        let stem = &self.name[self.stem.clone()];
        *self.name == *name
            || stem == name
                && self.stem.start > 1
                && (all_twins
                    || self.is_preview()
                    || self.value.place.source.built_in
                    || is_backported(name))
            || self.is_preview() && name.strip_prefix("app:") == Some(stem)
    }
}

/// Whether AppCompat gives the framework's own views an `app:` twin of this attribute. Any other
/// `app:` name may mean anything to an app's own view.
fn is_backported(name: &str) -> bool {
    let whole = ["src", "button", "checkMark", "fontFamily", "lineHeight", "textAllCaps"];
    whole.contains(&name)
        || ["tint", "drawable", "layout_", "autoSize"].iter().any(|start| name.starts_with(start))
        || name.contains("Tint")
}
