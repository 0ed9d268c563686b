//! Styles, with what they inherit, and themes made of them.
//!
//! A style's parent is the one that `parent` names or, without that attribute, the one whose name
//! is its own up to the last dot. The chain ends in the app or in viewroot's defaults.

use std::rc::Rc;

use super::{
    defaults,
    diagnostic::{WarningKind, quoted},
    reference::Name,
    resolver::{Resolver, StyleItems, Value, cycle},
    source::Place,
    table::Definition,
    theme::ThemeValues,
    xml::{Element, MAX_NESTING, RawValue, too_deep},
};

impl Resolver {
    /// The style that a value such as `@style/Title` or `?attr/buttonStyle` leads to.
    pub(crate) fn style(&self, raw: &RawValue, theme: &ThemeValues) -> Option<StyleItems> {
        match self.resolve(raw, theme)? {
            Value::Style(reference) => self.style_named(&reference),
            Value::Null => None,
            Value::Literal(text) | Value::Item(text, None) => {
                let message = format!("{} is not a style, and is ignored", quoted(&text.text));
                self.warn(WarningKind::Invalid, &text.place, message);
                None
            }
            _ => self.fail(raw.place.error(format!("{} is not a style", quoted(&raw.text)))),
        }
    }

    /// `theme`, with the style that `raw` leads to on top.
    pub(crate) fn overlay(&self, raw: &RawValue, theme: &ThemeValues) -> Option<ThemeValues> {
        let mut overlaid = theme.overlaid(&self.style(raw, theme)?);
        overlaid.overlays = theme.overlays.iter().chain([raw]).cloned().collect();
        Some(overlaid)
    }

    /// The overlay that an element's `android:theme` names, on the element or in its style.
    pub(crate) fn theme_of(&self, element: &Element, outer: &ThemeValues) -> Option<ThemeValues> {
        if let Some(overlay) = element.attribute("theme").or(element.attribute("app:theme")) {
            return self.overlay(overlay, outer);
        }
        let style = self.style(element.attribute(":style")?, outer)?;
        let (_, overlay) =
            style.iter().rfind(|(name, _)| matches!(&**name, "theme" | "app:theme"))?;
        self.overlay(overlay, outer)
    }

    /// The style with a name that is written as a parent's may be.
    pub(super) fn style_named(&self, name: &RawValue) -> Option<StyleItems> {
        if let Some(known) = self.styles.borrow().get(&name.text) {
            return known.clone();
        }
        let chain = self.ancestry(name).filter(|chain| !chain.is_empty());
        let items = chain.as_deref().map(flattened);
        self.styles.borrow_mut().insert(name.text.clone(), items.clone());
        items
    }

    /// A style and then its ancestors.
    fn ancestry(&self, name: &RawValue) -> Option<Vec<Rc<Element>>> {
        let mut chain: Vec<Rc<Element>> = Vec::new();
        let mut next = Some((name.text.to_string(), Some(name.place.clone())));
        while let Some((text, written_at)) = next.take() {
            let Some(name) = Name::parse(text.trim().trim_start_matches(['@', '*']), Some("style"))
            else {
                let place = written_at.as_ref().unwrap_or(&name.place);
                return self.fail(place.error(format!("{} is not a style's name", quoted(&text))));
            };
            let Some(Definition::Entry(style)) = self.definition(name) else {
                chain.extend(self.default_styles(name, written_at.as_ref()));
                break;
            };
            if let Some(start) = chain.iter().position(|seen| Rc::ptr_eq(seen, &style)) {
                let names = chain[start..].iter().chain([&style]).map(|style| name_of(style));
                return self.fail(cycle(&style.place, "styles", names));
            }
            if chain.len() >= MAX_NESTING {
                return self.fail(too_deep(&style.place));
            }
            next = parent_of(&style);
            chain.push(style);
        }
        Some(chain)
    }

    /// A parent that is only implied by a dot has no place, and is not missed.
    fn default_styles(&self, name: Name, written_at: Option<&Place>) -> Vec<Rc<Element>> {
        let found = defaults::styles(name, self.configuration().night);
        match (&found, written_at) {
            (None, Some(place)) => {
                self.warn(WarningKind::Missing, place, format!("{name} is not defined"));
            }
            (Some(defaults::Styles { nearest: Some(nearest), .. }), Some(place)) => {
                let message = format!("{name} is not built in; a plain {nearest} is used");
                self.warn(WarningKind::Approximated, place, message);
            }
            _ => {}
        }
        found.map(|found| found.chain).unwrap_or_default()
    }
}

fn name_of(style: &Element) -> &str {
    style.attribute_text(":name").unwrap_or_default()
}

fn parent_of(style: &Element) -> Option<(String, Option<Place>)> {
    match style.attribute(":parent") {
        Some(parent) if matches!(parent.text.trim(), "" | "@null") => None,
        Some(parent) => Some((parent.text.to_string(), Some(parent.place.clone()))),
        None => name_of(style).rsplit_once('.').map(|(parent, _)| (parent.to_owned(), None)),
    }
}

/// A style's own items, named as the attributes of an element are.
fn items(style: &Element) -> impl Iterator<Item = (Rc<str>, RawValue)> {
    let built_in = style.attributes.iter().filter(|_| style.place.source.built_in);
    let short_cuts = built_in.filter(|(name, _)| !name.starts_with(':')).cloned();
    short_cuts.chain(style.children().filter_map(|item| {
        let name = item.attribute_text(":name")?.trim_start_matches('*');
        let name = match name.rsplit_once(':') {
            Some(("android", bare)) => bare.into(),
            Some((_, bare)) => format!("app:{bare}").into(),
            None => format!("app:{name}").into(),
        };
        Some((name, item.value()))
    }))
}

/// The items of a style and its ancestors, which are given youngest first.
pub(super) fn flattened(chain: &[Rc<Element>]) -> StyleItems {
    chain.iter().rev().flat_map(|style| items(style)).collect()
}
