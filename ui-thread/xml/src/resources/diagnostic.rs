//! What is said about a resource that is wrong, missing or not fully supported.

use std::{
    fmt,
    path::{Path, PathBuf},
};

/// How many characters of a long line are shown on each side of the caret.
const EXCERPT_REACH: usize = 70;

/// Why a layout or a resource could not be read. It prints the line, with a caret under the fault.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ResourceError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    file: Option<PathBuf>,
    message: String,
    excerpt: Option<Excerpt>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Excerpt {
    line: usize,
    column: usize,
    before: String,
    after: String,
}

impl ResourceError {
    pub(crate) fn new(file: Option<&Path>, message: impl fmt::Display) -> Self {
        let file = file.map(Path::to_owned);
        let message = printable(&message.to_string());
        Self(Box::new(Details { file, message, excerpt: None }))
    }

    /// Points at the place on line `line` between the texts `before` and `after`.
    pub(super) fn at(mut self, line: usize, before: &str, after: &str) -> Self {
        let column = before.chars().count() + 1;
        let before: String = before.chars().skip(column.saturating_sub(EXCERPT_REACH)).collect();
        let after: String = after.chars().take(EXCERPT_REACH).collect();
        let (before, after) = (printable(before.trim_start()), printable(&after));
        self.0.excerpt = Some(Excerpt { line, column, before, after });
        self
    }

    /// The file at fault, unless the fault is in a name that the program gave.
    pub fn file(&self) -> Option<&Path> {
        self.0.file.as_deref()
    }

    /// The line, counted from 1, unless the fault is in the file as a whole.
    pub fn line(&self) -> Option<usize> {
        self.0.excerpt.as_ref().map(|excerpt| excerpt.line)
    }

    /// The cause of the error, without its file and line.
    pub fn message(&self) -> &str {
        &self.0.message
    }
}

impl fmt::Display for ResourceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { file, message, excerpt } = &*self.0;
        let Some(file) = file.as_deref().map(Path::display) else { return f.write_str(message) };
        let Some(Excerpt { line, column, before, after }) = excerpt else {
            return write!(f, "{file}: {message}");
        };
        let gutter = line.to_string().len();
        let indent = before.chars().count();
        writeln!(f, "{file}:{line}:{column}: {message}")?;
        write!(f, " {line} | {before}{after}\n {:gutter$} | {:indent$}^", "", "")
    }
}

impl std::error::Error for ResourceError {}

/// What a [`Warning`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// A tag, attribute or drawable that viewroot does not know.
    Unsupported,
    /// A reference to something that is not defined.
    Missing,
    /// Something that is shown in a simpler form than on Android.
    Approximated,
    /// Something that Android's compiler refuses or its inflater passes over, and that can be read
    /// all the same.
    Invalid,
}

/// Something that may make the picture differ from Android's.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Warning {
    /// What the warning is about.
    pub kind: WarningKind,
    /// The file that the warning is about.
    pub file: PathBuf,
    /// The first line of that file that the warning applies to, counted from 1.
    pub line: usize,
    /// What was found, and what was done about it.
    pub message: String,
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: {}", self.file.display(), self.line, self.message)
    }
}

/// Keeps a file's control characters away from the terminal.
pub(super) fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// A user's value as a message shows it: in backticks, and cut short if it is long.
pub(crate) fn quoted(value: &str) -> String {
    match value.char_indices().nth(EXCERPT_REACH) {
        Some((end, _)) => format!("`{}…`", &value[..end]),
        None => format!("`{value}`"),
    }
}
