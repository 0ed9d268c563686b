//! Follows references, and keeps the record of one inflation: its warnings, its first error and the
//! files that it read.
//!
//! Everything above this module reports through it and returns an `Option`, so that code that reads
//! twenty attributes need not handle twenty errors. The first error fails the whole inflation.

use std::{
    cell::{Cell, RefCell},
    collections::BTreeSet,
    fmt::Display,
    path::{Path, PathBuf},
    rc::Rc,
};

use rustc_hash::{FxHashMap, FxHashSet};
use viewroot_display_list::Image;
use viewroot_style::{Configuration, StateColor, drawable::Drawable};

use super::{
    defaults,
    diagnostic::{ResourceError, Warning, WarningKind, printable, quoted},
    images::{ImageReference, WarningListener},
    live::LiveValues,
    reference::{Name, Package, Syntax, binding_default},
    source::Place,
    table::{Definition, ResourceFile, Table},
    theme::ThemeValues,
    xml::{Element, MAX_NESTING, RawValue, too_deep},
};

/// How many elements one drawable or colour may come to, with its references expanded.
const MAX_PARTS: usize = 10_000;

/// Where a chain of references ends.
#[derive(Clone)]
pub(crate) enum Value {
    /// `@null`.
    Null,
    /// Text from an attribute.
    Literal(RawValue),
    /// Text from a style's item, an array's item or a simple entry, with its element if it has one.
    Item(RawValue, Option<Rc<Element>>),
    /// An array, plurals, or a drawable, colour or layout written in place.
    Element(Rc<Element>),
    File(ResourceFile),
    /// A style, which has not been looked up yet.
    Style(RawValue),
    Id(String),
    /// One of viewroot's own colours.
    Color(StateColor),
}

/// The items of a style and its ancestors, oldest first.
pub(crate) type StyleItems = Rc<[(Rc<str>, RawValue)]>;

type ThemeAndReference = (u64, Rc<str>);

/// What an inflation that did not fail has to report.
pub(crate) struct Outcome {
    pub warnings: Vec<Warning>,
    /// The files that were read.
    pub files: Vec<PathBuf>,
}

#[derive(Default)]
struct Diagnostics {
    error: Option<ResourceError>,
    warnings: Vec<Warning>,
    /// The file and message of each warning, so that it is given once.
    warned: FxHashSet<(PathBuf, String)>,
    files: BTreeSet<PathBuf>,
}

pub(crate) struct Resolver {
    pub(super) table: Rc<Table>,
    /// Whether `tools:` attributes count.
    pub(crate) preview: bool,
    /// Whether images are decoded at once, to find their faults.
    pub(crate) checks_images: bool,
    /// Who is told of the faults that are found later, when images are drawn.
    pub(crate) on_image_warning: Option<WarningListener>,
    pub(crate) live: RefCell<LiveValues>,
    /// Whether a palette has been worked out from another.
    pub(crate) reads_palette: Cell<bool>,
    /// Whether the drawable that is being read is inside one with `autoMirrored`.
    pub(super) is_in_mirrored: Cell<bool>,
    diagnostics: RefCell<Diagnostics>,
    /// The drawables and colours that are being read, outermost first.
    nesting: RefCell<Vec<Rc<Element>>>,
    /// How many elements the outermost of those has come to so far.
    parts: Cell<usize>,
    pub(super) styles: RefCell<FxHashMap<Rc<str>, Option<StyleItems>>>,
    pub(super) drawables: RefCell<FxHashMap<ThemeAndReference, Option<Drawable>>>,
}

impl Resolver {
    pub(super) fn new(table: Rc<Table>) -> Self {
        let diagnostics =
            Diagnostics { warnings: table.warnings.clone(), ..Diagnostics::default() };
        Self {
            table,
            preview: false,
            checks_images: false,
            on_image_warning: None,
            live: RefCell::default(),
            reads_palette: Cell::new(false),
            is_in_mirrored: Cell::new(false),
            diagnostics: RefCell::new(diagnostics),
            nesting: RefCell::default(),
            parts: Cell::new(0),
            styles: RefCell::default(),
            drawables: RefCell::default(),
        }
    }

    pub(crate) fn configuration(&self) -> &Configuration {
        self.table.device.configuration()
    }

    /// The warnings and the files that were read, or the first error.
    pub(crate) fn finish(self) -> Result<Outcome, ResourceError> {
        let Diagnostics { error, warnings, mut files, .. } = self.diagnostics.into_inner();
        if let Some(error) = error {
            return Err(error);
        }
        files.extend(self.table.value_files().iter().cloned());
        Ok(Outcome { warnings, files: files.into_iter().collect() })
    }

    /// Records an error, unless there is one already. Always `None`, for the caller to return.
    pub(crate) fn fail<T>(&self, error: ResourceError) -> Option<T> {
        self.diagnostics.borrow_mut().error.get_or_insert(error);
        None
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.diagnostics.borrow().error.is_some()
    }

    /// The value, or `None` once the error has been recorded.
    pub(crate) fn check<T>(&self, result: Result<T, ResourceError>) -> Option<T> {
        match result {
            Ok(value) => Some(value),
            Err(error) => self.fail(error),
        }
    }

    pub(crate) fn warn(&self, kind: WarningKind, place: &Place, message: impl Display) {
        if place.source.built_in {
            return;
        }
        let file = place.source.path.clone();
        let message = printable(&message.to_string());
        let mut diagnostics = self.diagnostics.borrow_mut();
        let is_new = diagnostics.warned.insert((file.clone(), message.clone()));
        if is_new {
            diagnostics.warnings.push(Warning { kind, file, line: place.line(), message });
        }
    }

    pub(crate) fn document(&self, path: &Path) -> Option<Rc<Element>> {
        self.diagnostics.borrow_mut().files.insert(path.to_owned());
        self.check(self.table.document(path))
    }

    /// The image file that is named at `place`.
    pub(super) fn image(&self, path: &Path, place: &Place) -> Option<ImageReference> {
        self.diagnostics.borrow_mut().files.insert(path.to_owned());
        let image = self.check(self.table.image(path))?;
        let location = Cell::new(Some((place.source.path.as_path().into(), place.line())));
        if self.checks_images
            && let Some(fault) = image.check()
        {
            self.warn(fault.kind, place, &fault.message);
            location.set(None);
        }
        Some(ImageReference { image, location, listener: self.on_image_warning.clone() })
    }

    pub(super) fn nine_patch(&self, path: &Path) -> Option<Image> {
        self.diagnostics.borrow_mut().files.insert(path.to_owned());
        self.check(self.table.nine_patch(path))
    }

    /// The root element of a value that is XML, in a file or in place.
    pub(crate) fn element(&self, value: &Value) -> Option<Rc<Element>> {
        match value {
            Value::Element(element) => Some(element.clone()),
            Value::File(file) if file.path.extension()?.eq_ignore_ascii_case("xml") => {
                self.document(&file.path)
            }
            _ => None,
        }
    }

    /// The root element of the layout that a value such as `@layout/row` leads to.
    pub(crate) fn layout(&self, raw: &RawValue, theme: &ThemeValues) -> Option<Rc<Element>> {
        let value = self.resolve(raw, theme)?;
        if matches!(value, Value::Null) {
            return None;
        }
        self.element(&value)
            .or_else(|| self.fail(raw.place.error("expected a layout such as @layout/name")))
    }

    /// Warns if the device would use another file in place of the layout whose root is at `root`.
    pub(crate) fn warn_if_outranked(&self, root: &Place) {
        if let Some(better) = self.table.better_layout(&root.source.path) {
            let message = format!("a device like this one uses {} instead", better.display());
            self.warn(WarningKind::Approximated, root, message);
        }
    }

    /// The app's own definition of a name.
    pub(super) fn definition(&self, name: Name) -> Option<Definition> {
        if name.package != Package::App {
            return None;
        }
        if let Some(again) = self.table.second_definition(name.kind, name.name) {
            let message = format!("{name} is defined twice in one folder; the first is used");
            self.warn(WarningKind::Invalid, again, message);
        }
        self.check(self.table.find(name.kind, name.name))?
    }

    /// Follows `raw` to its end. `None`, after a warning or an error, if it has none.
    pub(crate) fn resolve(&self, raw: &RawValue, theme: &ThemeValues) -> Option<Value> {
        self.resolve_from(Value::Literal(raw.clone()), theme)
    }

    pub(super) fn resolve_from(&self, mut value: Value, theme: &ThemeValues) -> Option<Value> {
        let mut chain: Vec<RawValue> = Vec::new();
        loop {
            let (Value::Literal(raw) | Value::Item(raw, _)) = &value else { return Some(value) };
            let syntax = Syntax::of(&raw.text);
            if let Some(inline) = &raw.inline {
                return Some(Value::Element(inline.clone()));
            }
            if matches!(syntax, Syntax::Literal) {
                return Some(value);
            }
            let seen = chain.iter().position(|earlier| earlier.place == raw.place);
            chain.push(raw.clone());
            if let Some(start) = seen {
                let names = chain[start..].iter().map(|link| link.text.trim());
                return self.fail(cycle(&raw.place, "references", names));
            }
            if chain.len() > MAX_NESTING {
                return self.fail(too_deep(&raw.place));
            }
            // A fault inside the defaults is reported where the app's files led into them.
            let reported = chain.iter().rfind(|link| !link.place.source.built_in).unwrap_or(raw);
            value = self.follow(syntax, raw, &reported.place, theme)?;
        }
    }

    fn follow(
        &self,
        syntax: Syntax,
        raw: &RawValue,
        at: &Place,
        theme: &ThemeValues,
    ) -> Option<Value> {
        let missing = |message: String| {
            self.warn(WarningKind::Missing, at, message);
            None
        };
        match syntax {
            Syntax::Literal => Some(Value::Literal(raw.clone())),
            Syntax::Null => Some(Value::Null),
            Syntax::Resource(Name { kind: "id", name, package }) => {
                // One of Android's ids keeps its package only where it would be taken for the app's.
                let collides = package == Package::Android && raw.place.source.has_own_id(name);
                Some(Value::Id(if collides { format!("android:{name}") } else { name.to_owned() }))
            }
            Syntax::Resource(Name { kind: "style", .. }) => Some(Value::Style(raw.clone())),
            Syntax::ThemeAttribute(name) | Syntax::Resource(name @ Name { kind: "attr", .. }) => {
                let value = theme.get(name).map(|value| Value::Item(value.clone(), None));
                value.or_else(|| missing(format!("the theme has no value for {name}")))
            }
            Syntax::Resource(name) => {
                self.lookup(name).or_else(|| missing(format!("{name} is not defined")))
            }
            Syntax::Binding(expression) => match binding_default(expression) {
                Some(text) => {
                    // Its own place, or the binding and its default would look like a cycle.
                    let place = raw.place.next();
                    Some(Value::Literal(RawValue { text: text.into(), place, inline: None }))
                }
                None => {
                    self.warn(WarningKind::Approximated, at, BINDINGS_IGNORED);
                    None
                }
            },
            Syntax::Malformed => {
                let message = format!("{} is not a reference like @type/name", quoted(&raw.text));
                self.fail(raw.place.error(message))
            }
        }
    }

    pub(super) fn lookup(&self, name: Name) -> Option<Value> {
        let entry = match self.definition(name) {
            Some(Definition::File(file)) => return Some(Value::File(file)),
            Some(Definition::Entry(entry)) => entry,
            None => match defaults::computed_color(name) {
                Some(color) => return Some(Value::Color(color)),
                None => defaults::entry(name)?,
            },
        };
        Some(match (name.kind, entry.children().next()) {
            ("array" | "plurals", _) => Value::Element(entry.clone()),
            ("animator" | "drawable" | "color" | "layout", Some(inline)) => {
                Value::Element(inline.clone())
            }
            _ => Value::Item(entry.value(), Some(entry.clone())),
        })
    }

    /// Reads an element that may refer to others of its kind, within the limits on both.
    pub(super) fn nested<T>(
        &self,
        element: &Rc<Element>,
        read: impl FnOnce() -> Option<T>,
    ) -> Option<T> {
        self.enter(element)?;
        let result = read();
        self.nesting.borrow_mut().pop();
        result
    }

    pub(super) fn is_nested(&self) -> bool {
        !self.nesting.borrow().is_empty()
    }

    fn enter(&self, element: &Rc<Element>) -> Option<()> {
        let mut nesting = self.nesting.borrow_mut();
        self.parts.set(if nesting.is_empty() { 1 } else { self.parts.get() + 1 });
        if let Some(start) = nesting.iter().position(|outer| Rc::ptr_eq(outer, element)) {
            let mut files: Vec<_> =
                nesting[start..].iter().map(|each| each.place.file_name()).collect();
            files.dedup();
            files.push(element.place.file_name());
            return self.fail(cycle(&element.place, "drawables or colours", files));
        }
        if nesting.len() >= MAX_NESTING {
            return self.fail(too_deep(&element.place));
        }
        if self.parts.get() > MAX_PARTS {
            let message =
                format!("with all that it refers to, this is past the limit of {MAX_PARTS} parts");
            return self.fail(nesting[0].place.error(message));
        }
        if self.has_failed() {
            return None;
        }
        nesting.push(element.clone());
        Some(())
    }
}

pub(super) const BINDINGS_IGNORED: &str =
    "data-binding expressions are not evaluated; a tools: attribute gives a preview value";

/// The error for a cycle. `names` ends with the name that it starts with.
pub(crate) fn cycle(
    place: &Place,
    of: &str,
    names: impl IntoIterator<Item = impl Display>,
) -> ResourceError {
    let names: Vec<_> = names.into_iter().map(|name| name.to_string()).collect();
    place.error(format!("a cycle of {of}: {}", names.join(" -> ")))
}
