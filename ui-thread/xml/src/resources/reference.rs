//! The syntax of `@type/name` and `?attribute`.

use std::fmt;

/// The types of resource, and `sample` for previews.
const KINDS: &str = "anim animator array attr bool color dimen drawable font fraction id integer \
    interpolator layout macro menu mipmap navigation plurals raw sample string style styleable \
    transition xml";

/// The name of a resource.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Name<'a> {
    /// `android`, `tools`, or nothing for the app and its libraries.
    pub package: Package,
    pub kind: &'a str,
    pub name: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Package {
    App,
    Android,
    Tools,
}

/// What the text of a value asks for.
pub(super) enum Syntax<'a> {
    Literal,
    Null,
    Resource(Name<'a>),
    ThemeAttribute(Name<'a>),
    /// A data-binding expression, without its braces.
    Binding(&'a str),
    /// It starts like a reference and is not one.
    Malformed,
}

impl<'a> Syntax<'a> {
    pub(super) fn of(text: &'a str) -> Self {
        let text = text.trim();
        if matches!(text, "@null" | "@empty") {
            Self::Null
        } else if let Some(expression) = text.strip_prefix("@{").or(text.strip_prefix("@={")) {
            Self::Binding(expression.strip_suffix('}').unwrap_or(expression))
        } else if let Some(rest) = text.strip_prefix('@') {
            match Name::parse(rest.trim_start_matches(['+', '*']), None) {
                _ if unknown_kind(text).is_some() => Self::Literal,
                Some(name) => Self::Resource(name),
                None if rest.contains('/') && !rest.contains(' ') => Self::Malformed,
                None => Self::Literal,
            }
        } else {
            let name = text.strip_prefix('?').and_then(|rest| Name::parse(rest, Some("attr")));
            name.map_or(Self::Literal, Self::ThemeAttribute)
        }
    }
}

impl<'a> Name<'a> {
    /// Parses `[package:][type/]name`. The package may also come after the type.
    pub(super) fn parse(text: &'a str, default_kind: Option<&'a str>) -> Option<Self> {
        let (kind, name) = text.split_once('/').or(default_kind.map(|kind| (kind, text)))?;
        let (package, kind, name) = match (kind.split_once(':'), name.split_once(':')) {
            (Some((package, kind)), _) => (package, kind, name),
            (None, Some((package, name))) => (package, kind, name),
            (None, None) => ("", kind, name),
        };
        let package = match package.trim_start_matches('*') {
            "android" => Package::Android,
            "tools" => Package::Tools,
            _ => Package::App,
        };
        let is_path = kind == "sample";
        let allowed = |c: char| c.is_alphanumeric() || "_.-$".contains(c);
        let valid = !kind.is_empty() && !name.is_empty() && (is_path || name.chars().all(allowed));
        valid.then_some(Self { package, kind, name })
    }
}

impl fmt::Display for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sigil = if self.kind == "attr" { '?' } else { '@' };
        let package = match self.package {
            Package::App => "",
            Package::Android => "android:",
            Package::Tools => "tools:",
        };
        write!(f, "{sigil}{package}{}/{}", self.kind, self.name)
    }
}

/// What stands for the type in text such as `@octocat/hello`, which is therefore no reference.
pub(super) fn unknown_kind(text: &str) -> Option<&str> {
    let (before, _) = text.strip_prefix('@')?.trim_start_matches(['+', '*']).split_once('/')?;
    let kind = before.rsplit(':').next()?;
    let is_known = kind.is_empty() || KINDS.split_ascii_whitespace().any(|known| known == kind);
    (!is_known).then_some(kind)
}

/// What a preview shows for a binding expression such as `user.name, default=Ann`.
pub(super) fn binding_default(expression: &str) -> Option<&str> {
    let (_, tail) = expression.rsplit_once(',')?;
    let value = tail.trim().strip_prefix("default")?.trim_start().strip_prefix('=')?;
    Some(value.trim().trim_matches(['`', '"', '\'']))
}
