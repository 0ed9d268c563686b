//! One attribute of an element or item of a style, and the names that it answers to.

use std::{cell::Cell, ops::Range, rc::Rc};

use super::xml::RawValue;

pub(super) struct Entry {
    pub name: Rc<str>,
    /// The part of the name without its prefix and without AppCompat's suffix.
    stem: Range<usize>,
    pub value: RawValue,
    /// It is written on the element, not in a style.
    pub own: bool,
    pub read: Cell<bool>,
}

impl Entry {
    pub(super) fn new(name: Rc<str>, value: RawValue, own: bool) -> Self {
        let start = name.find(':').map_or(0, |colon| colon + 1);
        let end = name.trim_end_matches("Compat").len();
        Self { name, stem: start..end, value, own, read: Cell::new(false) }
    }

    pub(super) fn is_preview(&self) -> bool {
        self.name.starts_with("tools:")
    }

    /// Whether this entry gives the attribute `name`, under that name or an alias.
    pub(super) fn matches(&self, name: &str, has_app_aliases: bool) -> bool {
        if *self.name == *name {
            return true;
        }
        let stem = &self.name[self.stem.clone()];
        let has_prefix = self.stem.start > 1;
        if has_prefix && stem == name {
            return has_app_aliases
                || self.is_preview()
                || self.value.place.source.built_in
                || is_backported(name);
        }
        self.is_preview() && name.strip_prefix("app:") == Some(stem)
    }
}

/// Whether AppCompat gives the framework's own views an `app:` alias of this attribute. Any other
/// `app:` name may mean anything to an app's own view.
fn is_backported(name: &str) -> bool {
    let whole = ["src", "button", "checkMark", "fontFamily", "lineHeight", "textAllCaps"];
    whole.contains(&name)
        || ["tint", "drawable", "layout_", "autoSize"].iter().any(|start| name.starts_with(start))
        || name.contains("Tint")
}
