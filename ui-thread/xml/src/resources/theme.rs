//! The attributes of a theme, which `?name` refers to.
//!
//! Android has two of most attributes, `android:colorAccent` and AppCompat's `colorAccent`, and
//! its libraries forward one to the other. Here a theme that sets one also sets its alias, unless
//! the app has set the alias itself.

use std::{
    rc::Rc,
    sync::atomic::{AtomicU64, Ordering},
};

use rustc_hash::FxHashMap;

use super::{
    reference::{Name, Package, Syntax},
    xml::RawValue,
};

#[derive(Clone, Default)]
pub(crate) struct ThemeValues {
    id: u64,
    /// By name without a namespace: Android's attribute, then the libraries'.
    values: Rc<FxHashMap<Rc<str>, [Option<Slot>; 2]>>,
    /// The id of the resources whose theme this is, or lies over.
    pub(super) resources: u64,
    /// The styles that a layout has laid over that theme, outermost first.
    pub(super) overlays: Rc<[RawValue]>,
}

#[derive(Clone)]
struct Slot {
    value: RawValue,
    /// The app set this very attribute.
    explicit: bool,
}

impl ThemeValues {
    /// Tells this theme from every other, for caches.
    pub(super) fn id(&self) -> u64 {
        self.id
    }

    /// Themes with the same id here are the same in any other resources too.
    pub(crate) fn recipe_id(&self) -> u64 {
        if self.overlays.is_empty() { 0 } else { self.id }
    }

    /// This theme with a style's items on top.
    pub(super) fn overlaid(&self, items: &[(Rc<str>, RawValue)]) -> Self {
        static NEXT_ID: AtomicU64 = AtomicU64::new(1);
        let mut values = FxHashMap::clone(&self.values);
        for (name, value) in items {
            let (bare, own) = split_name(name);
            let slots = values.entry(bare.into()).or_default();
            let explicit = !value.place.source.built_in;
            let forwards =
                matches!(Syntax::of(&value.text), Syntax::ThemeAttribute(to) if to.name == bare);
            let alias_is_set = slots[1 - own].as_ref().is_some_and(|alias| alias.explicit);
            // A built-in theme writes `app:` where the libraries' attribute parts from Android's.
            let parts = !explicit && own == 1 && slots[0].is_some();
            if !parts && (!explicit || !(forwards || alias_is_set)) {
                slots[1 - own] = Some(Slot { value: value.clone(), explicit: false });
            }
            slots[own] = Some(Slot { value: value.clone(), explicit });
        }
        let id = NEXT_ID.fetch_add(1, Ordering::Relaxed);
        Self { id, values: Rc::new(values), ..self.clone() }
    }

    pub(super) fn get(&self, name: Name) -> Option<&RawValue> {
        let slot = &self.values.get(name.name)?[usize::from(name.package != Package::Android)];
        slot.as_ref().map(|slot| &slot.value)
    }

    /// The value of an attribute that is named as on an element, such as `app:buttonStyle`.
    pub(crate) fn attribute(&self, name: &str) -> Option<&RawValue> {
        self.slot(name).map(|slot| &slot.value)
    }

    /// What the app's theme gives a view that has no other value for one of its attributes.
    pub(super) fn fallback(&self, name: &str) -> Option<&RawValue> {
        self.slot(name).filter(|slot| slot.explicit).map(|slot| &slot.value)
    }

    fn slot(&self, name: &str) -> Option<&Slot> {
        let (bare, index) = split_name(name);
        self.values.get(bare)?[index].as_ref()
    }
}

/// An attribute's name without its namespace, and the index of that namespace's slot.
fn split_name(name: &str) -> (&str, usize) {
    match name.strip_prefix("app:") {
        Some(bare) => (bare, 1),
        None => (name, 0),
    }
}
