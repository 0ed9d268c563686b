//! Resource XML as a tree of elements that know where they were written.
//!
//! Namespaces are settled here, by URI and never by prefix. From here on an attribute has one name:
//! `text` in Android's namespace, `tools:text` in the tools', `app:text` in any other, and `:text`
//! in none.

use std::{path::Path, rc::Rc};

use roxmltree::{Document, Error, Node, ParsingOptions};
use rustc_hash::FxHashSet;

use super::{
    diagnostic::ResourceError,
    source::{Place, Source, check_length},
};

/// How deep views, includes, drawables, styles and references may nest.
pub(crate) const MAX_NESTING: usize = 256;
/// A data-binding wrapper above the views, and a `<requestFocus>` below them.
const UNCOUNTED_LEVELS: usize = 2;
/// The parser compares each attribute of an element with every other.
const MAX_ATTRIBUTES: usize = 1000;

const ANDROID: &str = "http://schemas.android.com/apk/res/android";
const TOOLS: &str = "http://schemas.android.com/tools";
const AAPT: &str = "http://schemas.android.com/aapt";

/// A value as it was written.
#[derive(Clone)]
pub(crate) struct RawValue {
    pub text: Rc<str>,
    pub place: Place,
    /// The resource that an `<aapt:attr>` gave in place of text.
    pub inline: Option<Rc<Element>>,
}

impl RawValue {
    /// A value that the program gave, and that so is in no file.
    pub(super) fn from_program(text: &str) -> Self {
        let place = Source::new(Path::new("<name>"), text, false).at(0);
        Self { text: text.into(), place, inline: None }
    }

    /// `name` if it is a whole reference, or else `@kind/name`.
    pub(crate) fn reference(kind: &str, name: &str) -> Self {
        if name.starts_with(['@', '?']) {
            Self::from_program(name)
        } else {
            Self::from_program(&format!("@{kind}/{name}"))
        }
    }
}

pub(crate) struct Element {
    pub name: Rc<str>,
    pub place: Place,
    pub attributes: Vec<(Rc<str>, RawValue)>,
    pub content: Vec<Content>,
}

pub(crate) enum Content {
    Element(Rc<Element>),
    Text(Rc<str>),
}

impl Element {
    pub(crate) fn attribute(&self, name: &str) -> Option<&RawValue> {
        self.attributes.iter().find(|(own, _)| **own == *name).map(|(_, value)| value)
    }

    /// The trimmed text of an attribute.
    pub(crate) fn attribute_text(&self, name: &str) -> Option<&str> {
        self.attribute(name).map(|value| value.text.trim())
    }

    pub(crate) fn children(&self) -> impl Iterator<Item = &Rc<Self>> {
        self.content.iter().filter_map(|content| match content {
            Content::Element(element) => Some(element),
            Content::Text(_) => None,
        })
    }

    /// All the text inside it, as a value.
    pub(crate) fn value(&self) -> RawValue {
        let text = match &self.content[..] {
            [Content::Text(text)] => text.clone(),
            _ => self.text().into(),
        };
        RawValue { text, place: self.place.clone(), inline: None }
    }

    fn text(&self) -> String {
        let part = |content: &Content| match content {
            Content::Element(element) => element.text(),
            Content::Text(text) => text.to_string(),
        };
        self.content.iter().map(part).collect()
    }
}

/// Parses text that a program supplied. `name` stands for the file in messages.
pub(crate) fn parse_str(name: &Path, text: &str) -> Result<Rc<Element>, ResourceError> {
    check_length(name, text.len())?;
    parse(&Source::new(name, text, false))
}

/// Parses a file into its root element.
pub(super) fn parse(source: &Rc<Source>) -> Result<Rc<Element>, ResourceError> {
    check_attribute_counts(source)?;
    let text = without_declaration(&source.text);
    let options = ParsingOptions { allow_dtd: !text.contains("<!ENTITY"), ..Default::default() };
    let document =
        Document::parse_with_options(&text, options).map_err(|e| malformed(source, &e))?;
    Builder { source, names: FxHashSet::default() }.element(document.root_element(), 1)
}

/// The declaration has done its job by now, and people leave blank lines before it, which XML
/// forbids. Spaces take its place so that offsets stay the same.
fn without_declaration(text: &str) -> std::borrow::Cow<'_, str> {
    let start = text.len() - text.trim_start().len();
    let is_indented = start > 0 && text[start..].starts_with("<?xml");
    if is_indented && let Some(end) = text.find("?>") {
        let (declaration, rest) = text.split_at(end + "?>".len());
        let blank = |byte| if byte == b'\n' { '\n' } else { ' ' };
        let blanks: String = declaration.bytes().map(blank).collect();
        return (blanks + rest).into();
    }
    text.into()
}

fn check_attribute_counts(source: &Rc<Source>) -> Result<(), ResourceError> {
    let mut offset = 0;
    // No attribute's value may hold a `<`, so each tag lies within one piece.
    for piece in source.text.split('<') {
        if piece.len() > MAX_ATTRIBUTES && attribute_count(piece) > MAX_ATTRIBUTES {
            let message = format!("this element is past the limit of {MAX_ATTRIBUTES} attributes");
            return Err(source.at(offset).error(message));
        }
        offset += piece.len() + 1;
    }
    Ok(())
}

fn attribute_count(tag: &str) -> usize {
    if tag.starts_with('!') {
        return 0;
    }
    let mut count = 0;
    let mut quote = None;
    for byte in tag.bytes() {
        match (quote, byte) {
            (None, b'>') => break,
            (None, b'"' | b'\'') => {
                count += 1;
                quote = Some(byte);
            }
            (Some(open), _) if open == byte => quote = None,
            _ => {}
        }
    }
    count
}

fn malformed(source: &Rc<Source>, error: &Error) -> ResourceError {
    let end = source.at(source.text.trim_end().len());
    match error {
        Error::DtdDetected => source
            .at(source.text.find("<!ENTITY").unwrap_or(0))
            .error("DTD entities are not allowed in a resource file"),
        Error::NoRootNode => end.error("malformed XML: there is no root element"),
        Error::UnclosedRootNode | Error::UnexpectedEndOfStream => {
            end.error("malformed XML: the file ends inside an element")
        }
        _ => {
            let position = error.pos();
            let cause = error.to_string().replace(&format!(" at {position}"), "");
            let place = source.at_column(position.row as usize, position.col as usize);
            place.error(format!("malformed XML: {cause}"))
        }
    }
}

struct Builder<'a> {
    source: &'a Rc<Source>,
    names: FxHashSet<Rc<str>>,
}

impl Builder<'_> {
    fn element(&mut self, node: Node, depth: usize) -> Result<Rc<Element>, ResourceError> {
        let mut element = self.childless(node);
        if depth > MAX_NESTING + UNCOUNTED_LEVELS {
            return Err(too_deep(&element.place));
        }
        for child in node.children() {
            if child.is_element() {
                let built = self.element(child, depth + 1)?;
                if child.has_tag_name((AAPT, "attr")) {
                    element.attributes.extend(inline_attribute(child, &built));
                } else {
                    element.content.push(Content::Element(built));
                }
            } else if child.is_text()
                && let Some(text) = child.text()
            {
                element.content.push(Content::Text(self.text(text)));
            }
        }
        Ok(Rc::new(element))
    }

    fn childless(&mut self, node: Node) -> Element {
        let attributes = node.attributes().map(|attribute| {
            let name = self.intern(&attribute_name(attribute.namespace(), attribute.name()));
            let place = self.source.at(attribute.range_value().start);
            (name, RawValue { text: attribute.value().into(), place, inline: None })
        });
        Element {
            attributes: attributes.collect(),
            name: self.intern(node.tag_name().name()),
            place: self.source.at(node.range().start),
            content: Vec::new(),
        }
    }

    /// Most text is indentation, the same over and over.
    fn text(&mut self, text: &str) -> Rc<str> {
        if text.trim_ascii().is_empty() { self.intern(text) } else { text.into() }
    }

    fn intern(&mut self, name: &str) -> Rc<str> {
        if let Some(known) = self.names.get(name) {
            return known.clone();
        }
        let name = Rc::<str>::from(name);
        self.names.insert(name.clone());
        name
    }
}

/// The error for nesting past [`MAX_NESTING`].
pub(crate) fn too_deep(place: &Place) -> ResourceError {
    place.error(format!("this is nested past the limit of {MAX_NESTING} levels"))
}

fn attribute_name<'a>(namespace: Option<&str>, local: &'a str) -> std::borrow::Cow<'a, str> {
    match namespace.map(str::trim) {
        Some(ANDROID) => local.into(),
        Some(TOOLS) => ["tools:", local].concat().into(),
        Some(_) => ["app:", local].concat().into(),
        None => [":", local].concat().into(),
    }
}

fn inline_attribute(node: Node, holder: &Element) -> Option<(Rc<str>, RawValue)> {
    let (prefix, local) = holder.attribute_text(":name")?.split_once(':')?;
    let namespace = node.lookup_namespace_uri(Some(prefix)).unwrap_or(ANDROID);
    let inline = holder.children().next().cloned();
    let value = RawValue { text: "".into(), place: holder.place.clone(), inline };
    Some((attribute_name(Some(namespace), local).into(), value))
}
