//! A `progressDrawable`, whose layers are told apart by their ids.

use std::rc::Rc;

use viewroot_style::drawable::Drawable;
use viewroot_widgets::ProgressDrawable;

use super::{attributes::Attributes, resolver::Value, xml::Element};

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Background,
    SecondaryProgress,
    Progress,
}

impl Attributes<'_> {
    /// The attribute `name` in the parts that a bar gives levels to. A drawable with no layer that
    /// is named for a progress is all progress.
    pub(crate) fn progress_drawable(&self, name: &str) -> Option<ProgressDrawable> {
        let list =
            self.resolver.element(&self.value(name)?).filter(|list| &*list.name == "layer-list");
        let layers = list.as_deref().map(parts_of).unwrap_or_default();
        let Some(list) = list.filter(|_| layers.iter().any(|(part, _)| *part != Part::Background))
        else {
            return self.drawable(name).map(ProgressDrawable::new);
        };
        self.resolver.nested(&list, || {
            let attributes = self.of_child(&list);
            let read = |wanted: Part, key: &str| {
                let mut items = layers.iter().filter(|(part, _)| *part == wanted).peekable();
                items.peek()?;
                let part = Drawable::from(attributes.layers(items.map(|(_, item)| item)));
                Some(self.resolver.live.borrow_mut().drawable(&format!("{name}/{key}"), part))
            };
            let mut drawable = ProgressDrawable::default();
            drawable.background = read(Part::Background, "background");
            drawable.secondary_progress = read(Part::SecondaryProgress, "secondaryProgress");
            drawable.progress = read(Part::Progress, "progress");
            Some(drawable)
        })
    }

    /// Whether the attribute `name` is a plain bitmap, or has one as a layer. Android repeats such a
    /// bitmap along a bar, and cuts it off at the progress.
    pub(crate) fn has_bare_bitmap(&self, name: &str) -> bool {
        let Some(value) = self.value(name) else { return false };
        match self.resolver.element(&value) {
            Some(list) if &*list.name == "layer-list" => list.children().any(|item| {
                let drawable = self.of_child(item).value("drawable");
                drawable.is_some_and(|drawable| self.is_bitmap(&drawable))
                    || item.children().any(|inner| &*inner.name == "bitmap")
            }),
            _ => self.is_bitmap(&value),
        }
    }

    fn is_bitmap(&self, value: &Value) -> bool {
        match (self.resolver.element(value), value) {
            (Some(element), _) => &*element.name == "bitmap",
            (None, Value::File(file)) => !file.path.to_string_lossy().ends_with(".9.png"),
            _ => false,
        }
    }
}

/// A layer with none of the ids goes with the one under it.
fn parts_of(list: &Element) -> Vec<(Part, Rc<Element>)> {
    let mut part = Part::Background;
    let mut layers = Vec::new();
    for item in list.children() {
        match item.attribute_text("id").and_then(|id| id.rsplit('/').next()) {
            Some("background") => part = Part::Background,
            Some("secondaryProgress") => part = Part::SecondaryProgress,
            Some("progress") => part = Part::Progress,
            _ => {}
        }
        layers.push((part, item.clone()));
    }
    layers
}
