//! The attributes of one element, typed.

use std::{fmt::Display, ops::BitOr, rc::Rc};

use viewroot_style::{Configuration, Dimension, Gravity, LayoutDirection};

use super::{
    diagnostic::{WarningKind, quoted},
    entry::Entry,
    literal,
    pseudolocale::Pseudolocale,
    reference::{Syntax, unknown_kind},
    resolver::{BINDINGS_IGNORED, Resolver, Value},
    source::Place,
    strings::{self, StyledText},
    theme::ThemeValues,
    xml::{Element, RawValue},
};

/// The attributes of an element, with references, styles and the theme applied.
///
/// Name an attribute of Android's without a prefix (`"textSize"`), and any other with `app:`
/// (`"app:cornerRadius"`), whatever prefixes the file uses. A value is taken from the first of: a
/// `tools:` attribute of the same name, the element, its `style`, its default style, and the theme.
/// On a view, AppCompat's alias of an attribute (`app:tint`, `app:srcCompat`) stands for Android's.
///
/// A getter returns `None` when there is no value to use. If that is because the value is bad, the
/// inflation fails with an error that shows it; if a reference leads nowhere, there is a warning.
/// An attribute that nothing asks for is a warning too.
pub struct Attributes<'a> {
    pub(crate) resolver: &'a Resolver,
    pub(crate) theme: ThemeValues,
    pub(crate) place: Place,
    /// The direction that a `textDirection` on an outer element forces on text.
    pub(crate) outer_text_direction: Option<LayoutDirection>,
    /// Strongest first.
    entries: Vec<Entry>,
    /// Whether every `app:` attribute stands for Android's of the same name.
    has_app_aliases: bool,
    theme_fallback: bool,
}

impl<'a> Attributes<'a> {
    /// Just what is written on `element`.
    pub(crate) fn of(element: &Element, resolver: &'a Resolver, theme: &ThemeValues) -> Self {
        let mut attributes = Self::empty(&element.place, resolver, theme);
        attributes.append(element.attributes.iter(), true);
        attributes
    }

    pub(crate) fn empty(place: &Place, resolver: &'a Resolver, theme: &ThemeValues) -> Self {
        Self {
            resolver,
            theme: theme.clone(),
            place: place.clone(),
            outer_text_direction: None,
            entries: Vec::new(),
            has_app_aliases: false,
            theme_fallback: false,
        }
    }

    /// One attribute with an empty name, whose value is `@kind/name`.
    pub(crate) fn of_reference(&self, kind: &str, name: &str) -> Self {
        let mut only = Self::empty(&self.place, self.resolver, &self.theme);
        only.append([("".into(), RawValue::reference(kind, name))].iter(), true);
        only
    }

    /// A view's attributes: the element's, then those of its style, of the style that the theme's
    /// attribute `default_style` names, and of the theme.
    pub(crate) fn styled(mut self, default_style: Option<&str>) -> Self {
        let own = self.entry("tools:style").or(self.entry(":style")).map(|entry| &entry.value);
        let default = default_style.and_then(|name| self.theme.attribute(name));
        let styles = [own, default].map(|style| self.resolver.style(style?, &self.theme));

        if let Some(own) = &styles[0] {
            self.append(own.iter().rev(), false);
        }
        if let Some(default) = &styles[1] {
            // Layout params are read by the parent, which knows nothing of a default style.
            let applies = |(name, value): &&(Rc<str>, RawValue)| {
                value.place.source.built_in
                    || !name.trim_start_matches("app:").starts_with("layout_")
            };
            self.append(default.iter().rev().filter(applies), false);
        }
        let overlay = self.raw("app:materialThemeOverlay");
        let theme = overlay.and_then(|overlay| self.resolver.overlay(overlay, &self.theme));
        Self { theme: theme.unwrap_or(self.theme), theme_fallback: true, ..self }
    }

    /// For a library's view, which has an `app:` alias of any of Android's attributes that it reads.
    pub(crate) fn with_app_aliases(self, has_app_aliases: bool) -> Self {
        Self { has_app_aliases, ..self }
    }

    /// Forgets the app's `app:` attributes, for a view that would not see them. Those for its parent
    /// and for data binding stay.
    pub(crate) fn drop_library_attributes(&mut self) {
        self.entries.retain(|Entry { name, value, .. }| {
            !name.starts_with("app:")
                || name.starts_with("app:layout_")
                || name.starts_with("app:behavior_")
                || value.place.source.built_in
                || matches!(Syntax::of(&value.text), Syntax::Binding(_))
        });
    }

    fn append<'i>(&mut self, items: impl Iterator<Item = &'i (Rc<str>, RawValue)>, own: bool) {
        for (name, value) in items {
            let entry = Entry::new(name.clone(), value.clone(), own);
            if self.resolver.preview || !entry.is_preview() {
                self.entries.push(entry);
            }
        }
    }

    /// The strongest entry for `name`. Every entry for it counts as read from now on.
    fn entry(&self, name: &str) -> Option<&Entry> {
        let mut strongest: Option<&Entry> = None;
        for entry in &self.entries {
            if entry.matches(name, self.has_app_aliases) {
                entry.read.set(true);
                if strongest.is_none() || entry.is_preview() {
                    strongest = Some(entry);
                }
            }
        }
        strongest
    }

    pub(crate) fn raw(&self, name: &str) -> Option<&RawValue> {
        match self.entry(name) {
            Some(entry) => Some(&entry.value),
            None if self.theme_fallback => self.theme.fallback(name),
            None => None,
        }
    }

    pub(crate) fn value(&self, name: &str) -> Option<Value> {
        let start = match self.entry(name) {
            Some(Entry { value, own: true, .. }) => Value::Literal(value.clone()),
            Some(Entry { value, .. }) => Value::Item(value.clone(), None),
            None if self.theme_fallback => Value::Item(self.theme.fallback(name)?.clone(), None),
            None => return None,
        };
        self.resolver.resolve_from(start, &self.theme)
    }

    /// The device that the element is being read for.
    pub fn configuration(&self) -> &Configuration {
        self.resolver.configuration()
    }

    /// Whether the attribute is given at all, even as `@null`.
    pub fn has(&self, name: &str) -> bool {
        self.raw(name).is_some()
    }

    /// Whether one of viewroot's built-in styles gives the attribute, even if it is overridden.
    pub(crate) fn is_from_built_in_style(&self, name: &str) -> bool {
        let built_in = |entry: &Entry| !entry.own && entry.value.place.source.built_in;
        self.entries.iter().any(|entry| *entry.name == *name && built_in(entry))
    }

    /// Whether an attribute of a view may be something else in another configuration or theme.
    pub(super) fn may_change(&self, name: &str) -> bool {
        let is_fixed = |entry: &Entry| {
            let is_literal = matches!(Syntax::of(&entry.value.text), Syntax::Literal);
            entry.own && is_literal && entry.value.inline.is_none()
        };
        // A part of a drawable is replaced with the whole.
        !self.resolver.is_nested() && !self.entry(name).is_some_and(is_fixed)
    }

    /// Whether the attribute is `@null`, which takes a default away.
    pub fn is_null(&self, name: &str) -> bool {
        matches!(self.value(name), Some(Value::Null))
    }

    /// The attribute `name` in a syntax of your own. `parse` is given trimmed text, and `expected`
    /// completes the error's "expected …".
    pub fn parse<T>(
        &self,
        name: &str,
        expected: impl Display,
        parse: impl FnOnce(&str) -> Option<T>,
    ) -> Option<T> {
        self.parse_value(name, &self.value(name)?, expected, parse)
    }

    pub(super) fn parse_value<T>(
        &self,
        name: &str,
        value: &Value,
        expected: impl Display,
        parse: impl FnOnce(&str) -> Option<T>,
    ) -> Option<T> {
        let raw = match value {
            Value::Null => return None,
            Value::Literal(raw) | Value::Item(raw, _) => {
                if let Some(parsed) = parse(text_to_parse(name, value, raw)) {
                    return Some(parsed);
                }
                if raw.text.trim().is_empty() {
                    let message = format!("{} is empty, and is ignored", display_name(name));
                    self.resolver.warn(WarningKind::Invalid, &raw.place, message);
                    return None;
                }
                if let Some(kind) = unknown_kind(raw.text.trim()) {
                    let (text, kind) = (raw.text.trim(), quoted(kind));
                    let message = format!("{text} is not defined: {kind} is no type of resource");
                    self.resolver.warn(WarningKind::Missing, &raw.place, message);
                    return None;
                }
                // An error points into the app's files, not into viewroot's defaults.
                if raw.place.source.built_in { self.raw(name)? } else { raw }
            }
            _ => self.raw(name)?,
        };
        let name = display_name(name);
        let found = quoted(raw.text.trim());
        self.resolver.fail(raw.place.error(format!("{name}: expected {expected}, found {found}")))
    }

    /// The attribute `name` as `true` or `false`.
    pub fn boolean(&self, name: &str) -> Option<bool> {
        self.parse(name, "true or false", literal::boolean)
    }

    /// The attribute `name` as a whole number, in decimal or hexadecimal.
    pub fn integer(&self, name: &str) -> Option<i32> {
        self.parse(name, "a whole number", literal::integer)
    }

    /// The attribute `name` as a finite number. `25%` is 0.25.
    pub fn float(&self, name: &str) -> Option<f32> {
        self.parse(name, "a number", |text| literal::float(text).or(literal::fraction(text)))
    }

    /// The attribute `name` as a length, with the precision that Android's compiled resources keep.
    pub fn dimension(&self, name: &str) -> Option<Dimension> {
        self.parse(name, "a dimension such as 16dp, under 8,388,608", |text| {
            self.length(name, text)
        })
    }

    fn length(&self, name: &str, text: &str) -> Option<Dimension> {
        let length = literal::dimension(text)?;
        if text.chars().rev().take(2).any(|letter| letter.is_ascii_uppercase()) {
            let message = format!("the unit of {} must be in lower case", quoted(text));
            self.warn(name, WarningKind::Invalid, message);
        }
        Some(length)
    }

    /// The attribute `name` as a length, or as one of `words`.
    pub fn dimension_or<T: Copy + From<Dimension>>(
        &self,
        name: &str,
        words: &[(&str, T)],
    ) -> Option<T> {
        let expected =
            std::fmt::from_fn(|f| write!(f, "a dimension such as 16dp, or {}", OneOf(words)));
        self.parse(name, expected, |text| {
            find(words, text).or_else(|| self.length(name, text).map(T::from))
        })
    }

    /// The value that `words` has for the keyword in the attribute `name`.
    pub fn choice<T: Copy>(&self, name: &str, words: &[(&str, T)]) -> Option<T> {
        self.parse(name, OneOf(words), |text| find(words, text))
    }

    /// The union of the values that `words` has for the keywords in the attribute `name`, which are
    /// joined by `|`.
    pub fn flags<T>(&self, name: &str, words: &[(&str, T)]) -> Option<T>
    where
        T: Copy + Default + BitOr<Output = T>,
    {
        self.parse(name, OneOf(words), |text| {
            let mut flags = T::default();
            for word in text.split('|').map(str::trim).filter(|word| !word.is_empty()) {
                flags = flags | find(words, word)?;
            }
            Some(flags)
        })
    }

    /// The attribute `name` as a gravity, such as `center_vertical|end`.
    pub fn gravity(&self, name: &str) -> Option<Gravity> {
        // An `<integer>` resource is the only way to vary a gravity by configuration.
        if let Some(Value::Item(raw, _)) = self.value(name)
            && let Some(bits) = literal::integer(raw.text.trim())
        {
            return Some(Gravity::from_bits_truncate(bits.cast_unsigned()));
        }
        self.flags(name, literal::GRAVITIES)
    }

    /// The id in the attribute `name`: what follows `@+id/`, `@id/` or `@android:id/`.
    pub fn id(&self, name: &str) -> Option<String> {
        match self.value(name)? {
            Value::Id(id) => Some(id),
            other => self.parse_value(name, &other, "an id such as @+id/name", |_| None),
        }
    }

    /// The attribute `name` as a string, without its markup.
    pub fn string(&self, name: &str) -> Option<String> {
        Some(self.text_of(name, &self.value(name)?)?.text)
    }

    /// The attribute `name` as a string to show, with its markup. In a preview, a string that is
    /// not defined is its own name.
    pub fn text(&self, name: &str) -> Option<StyledText> {
        if let Some(value) = self.value(name) {
            return self.text_of(name, &value);
        }
        let Syntax::Resource(missing) = Syntax::of(&self.raw(name)?.text) else { return None };
        let text = missing.name.rsplit('/').next()?.to_owned();
        self.resolver.preview.then(|| StyledText { text, ..StyledText::default() })
    }

    /// The strings of the array that the attribute `name` refers to.
    pub fn strings(&self, name: &str) -> Option<Vec<String>> {
        let array = match self.value(name)? {
            Value::Element(array) => array,
            other => return self.parse_value(name, &other, "an array", |_| None),
        };
        Some(array.children().filter_map(|item| self.item_text(name, item)).collect())
    }

    pub(super) fn item_text(&self, name: &str, item: &Rc<Element>) -> Option<String> {
        let start = Value::Item(item.value(), Some(item.clone()));
        Some(self.text_of(name, &self.resolver.resolve_from(start, &self.theme)?)?.text)
    }

    fn text_of(&self, name: &str, value: &Value) -> Option<StyledText> {
        let mut unknown = |tag: &Element| {
            let message = format!("the markup <{}> is not supported; its text is plain", tag.name);
            self.resolver.warn(WarningKind::Approximated, &tag.place, message);
        };
        let (raw, text) = match value {
            Value::Literal(raw) => (raw, strings::from_attribute(&raw.text)),
            Value::Item(raw, None) => (raw, strings::from_item(&raw.text)),
            Value::Item(raw, Some(element)) => {
                let pseudolocale = Pseudolocale::for_string(element, &self.configuration().locale);
                (raw, strings::from_element(element, pseudolocale, &mut unknown))
            }
            // A preview shows plurals and arrays by their last and most general item.
            Value::Element(list) => {
                let start = Value::Item(list.children().last()?.value(), None);
                return match self.resolver.resolve_from(start, &self.theme)? {
                    Value::Element(_) => self.parse_value(name, value, "a string", |_| None),
                    item => self.text_of(name, &item),
                };
            }
            Value::Id(_) => {
                let message = format!("{} names an id, which has no text", display_name(name));
                self.warn(name, WarningKind::Missing, message);
                return None;
            }
            _ => return self.parse_value(name, value, "a string", |_| None),
        };
        if matches!(value, Value::Item(..)) && has_bare_apostrophe(&raw.text) {
            let message = "an apostrophe needs a backslash before it, or double quotes around it";
            self.resolver.warn(WarningKind::Invalid, &raw.place, message);
        }
        let bad_escape = |_| raw.place.error("`\\u` must be followed by four hexadecimal digits");
        self.resolver.check(text.map_err(bad_escape))
    }

    /// The items of the style that an attribute such as `textAppearance` names.
    pub fn style(&self, name: &str) -> Option<Self> {
        let raw = self.raw(name)?;
        let mut style = Self::empty(&raw.place, self.resolver, &self.theme);
        style.has_app_aliases = true;
        style.append(self.resolver.style(raw, &self.theme)?.iter().rev(), false);
        Some(style)
    }

    /// Marks attributes as unable to change the picture, so that leaving them unread is no warning.
    pub fn ignore(&self, names: &[&str]) {
        self.ignore_where(|name| names.contains(&name));
    }

    pub(crate) fn ignore_where(&self, test: impl Fn(&str) -> bool) {
        for entry in &self.entries {
            if test(&entry.name) {
                entry.read.set(true);
            }
        }
    }

    /// Warns about an attribute's value, or about the element if it has no such attribute.
    pub fn warn(&self, name: &str, kind: WarningKind, message: impl Display) {
        self.resolver.warn(kind, self.place_of(name), message);
    }

    /// Fails the inflation with an error that points at an attribute, or else at the element.
    pub fn reject(&self, name: &str, message: impl Display) {
        self.resolver.fail::<()>(self.place_of(name).error(message));
    }

    pub(super) fn place_of(&self, name: &str) -> &Place {
        self.raw(name).map_or(&self.place, |raw| &raw.place)
    }

    /// A string that is not shown, so that a binding in its place is no warning.
    pub(crate) fn string_unless_binding(&self, name: &str) -> Option<String> {
        let is_binding = matches!(Syntax::of(&self.raw(name)?.text), Syntax::Binding(_));
        if is_binding { None } else { self.string(name) }
    }

    /// Warns of each attribute that nothing has read, unless it is `has_no_effect`.
    pub(crate) fn warn_unread(&self, tag: &str, has_no_effect: impl Fn(&str) -> bool) {
        for Entry { name, value, .. } in self.entries.iter().filter(|entry| !entry.read.get()) {
            // Android, too, passes over a name with no prefix.
            if name.starts_with("tools:")
                || name.starts_with(':')
                || value.place.source.built_in
                || has_no_effect(name)
            {
                continue;
            }
            let (kind, message) = match Syntax::of(&value.text) {
                Syntax::Null => continue,
                Syntax::Binding(_) => (WarningKind::Approximated, BINDINGS_IGNORED.to_owned()),
                _ => (
                    WarningKind::Unsupported,
                    format!("{} is not supported on <{tag}>", display_name(name)),
                ),
            };
            self.resolver.warn(kind, &value.place, message);
        }
    }
}

/// The trimmed text, or the keyword that an integer resource stands for, since that is the only way
/// to vary a keyword by configuration.
fn text_to_parse<'r>(name: &str, value: &Value, raw: &'r RawValue) -> &'r str {
    let text = raw.text.trim();
    match value {
        Value::Item(..) => literal::keyword(name, text).unwrap_or(text),
        _ => text,
    }
}

fn has_bare_apostrophe(text: &str) -> bool {
    let mut in_quotes = false;
    let mut characters = text.chars();
    while let Some(character) = characters.next() {
        match character {
            '\\' => _ = characters.next(),
            '"' => in_quotes = !in_quotes,
            '\'' if !in_quotes => return true,
            _ => {}
        }
    }
    false
}

/// An attribute's name as people write it.
fn display_name(name: &str) -> String {
    match name.split_once(':') {
        None => format!("android:{name}"),
        Some(("", bare)) => bare.to_owned(),
        Some(_) => name.to_owned(),
    }
}

fn find<T: Copy>(words: &[(&str, T)], text: &str) -> Option<T> {
    words.iter().find(|(word, _)| *word == text).map(|(_, value)| *value)
}

struct OneOf<'a, T>(&'a [(&'a str, T)]);

impl<T> Display for OneOf<'_, T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let words: Vec<_> = self.0.iter().map(|(word, _)| *word).collect();
        write!(f, "one of {}", words.join(", "))
    }
}
