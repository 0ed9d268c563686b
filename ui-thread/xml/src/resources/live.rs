//! The colours and drawables that one inflation handed out, so that they can be replaced in
//! whichever widget holds them.

use std::rc::{Rc, Weak};

use rustc_hash::FxHashMap;
use viewroot_style::{
    StateColor,
    drawable::Drawable,
    internal::{LiveColor, LiveDrawable},
};

use super::source::Place;

/// An element of a layout, and an attribute that was read for it.
type Key = (Place, Box<str>);

/// The values of an inflation. Another of the same layout gives the same attributes the same keys.
#[derive(Default)]
pub(crate) struct LiveValues {
    /// The element whose view is being made. With none, values are handed out as they are.
    element: Option<Place>,
    colors: FxHashMap<Key, Vec<Rc<LiveColor>>>,
    drawables: FxHashMap<Key, Vec<Rc<LiveDrawable>>>,
}

impl LiveValues {
    /// Sets the element that values are read for, and returns the one before.
    pub(crate) fn replace_element(&mut self, element: Option<Place>) -> Option<Place> {
        std::mem::replace(&mut self.element, element)
    }

    pub(super) fn color(&mut self, name: &str, color: StateColor) -> StateColor {
        let Some(element) = self.element.clone() else { return color };
        let live = LiveColor::new(color);
        self.colors.entry((element, name.into())).or_default().push(live.clone());
        live.color()
    }

    pub(super) fn drawable(&mut self, name: &str, drawable: Drawable) -> Drawable {
        let Some(element) = self.element.clone() else { return drawable };
        let live = LiveDrawable::new(drawable);
        self.drawables.entry((element, name.into())).or_default().push(live.clone());
        live.drawable()
    }
}

/// The live values that a layout's views hold.
#[derive(Default)]
pub(crate) struct HeldValues {
    colors: Vec<Held<LiveColor>>,
    drawables: Vec<Held<LiveDrawable>>,
}

struct Held<T> {
    key: Key,
    /// Which reading of that attribute gave it.
    index: usize,
    value: Weak<T>,
}

impl HeldValues {
    /// Adds those of `values` that something holds.
    pub(crate) fn add(&mut self, values: &LiveValues) {
        add(&mut self.colors, &values.colors);
        add(&mut self.drawables, &values.drawables);
    }

    /// Makes each value what the same attribute is in `fresh`.
    pub(crate) fn update(&mut self, fresh: &LiveValues) {
        update(&mut self.colors, &fresh.colors, LiveColor::copy_from);
        update(&mut self.drawables, &fresh.drawables, LiveDrawable::copy_from);
    }
}

#[expect(clippy::mutable_key_type, reason = "a `Place` is hashed by its source's address")]
fn add<T>(held: &mut Vec<Held<T>>, values: &FxHashMap<Key, Vec<Rc<T>>>) {
    for (key, readings) in values {
        for (index, value) in readings.iter().enumerate() {
            if Rc::strong_count(value) > 1 {
                held.push(Held { key: key.clone(), index, value: Rc::downgrade(value) });
            }
        }
    }
}

#[expect(clippy::mutable_key_type, reason = "a `Place` is hashed by its source's address")]
fn update<T>(held: &mut Vec<Held<T>>, fresh: &FxHashMap<Key, Vec<Rc<T>>>, copy: fn(&T, &T)) {
    held.retain(|Held { key, index, value }| {
        let Some(value) = value.upgrade() else { return false };
        if let Some(readings) = fresh.get(key)
            && let Some(fresh) = readings.get(*index).or(readings.last())
        {
            copy(&value, fresh);
        }
        true
    });
}
