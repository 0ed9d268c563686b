//! The one place where a file's bytes become text.
//!
//! However a file was saved (byte-order mark, UTF-16, a declared legacy encoding, CRLF), the text
//! that comes out is the same, and every offset in it maps back to a line.

use std::{
    cell::OnceCell,
    fmt,
    hash::{Hash, Hasher},
    io::Read,
    path::{Path, PathBuf},
    rc::Rc,
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use rustc_hash::FxHashSet;

use super::{
    diagnostic::{ResourceError, quoted},
    storage::Storage,
};

const MAX_BYTES: usize = 16 << 20;

/// The text of a file, with `\n` ending each line.
pub(crate) struct Source {
    pub path: PathBuf,
    pub text: String,
    /// Whether it holds viewroot's own defaults, about which users are never warned.
    pub built_in: bool,
    line_starts: OnceCell<Vec<usize>>,
    own_ids: OnceCell<FxHashSet<Box<str>>>,
}

impl Source {
    pub(super) fn read(storage: &Storage, path: &Path) -> Result<Rc<Self>, ResourceError> {
        let bytes = read_bytes(storage, path)?;
        let encoding = encoding_of(&bytes).map_err(|label| {
            let head = Self::new(path, &String::from_utf8_lossy(&bytes), false);
            let offset = head.text.find(&label).unwrap_or(0);
            head.at(offset).error(format!("unknown encoding {}", quoted(&label)))
        })?;
        let (text, encoding, malformed) = encoding.decode(&bytes);
        let source = Self::new(path, &text, false);
        if malformed && let Some(offset) = source.text.find(char::REPLACEMENT_CHARACTER) {
            let name = encoding.name();
            let message = format!(
                "this is not valid {name}; save the file as UTF-8, or declare its encoding"
            );
            return Err(source.at(offset).error(message));
        }
        Ok(source)
    }

    /// As much as can be made out of a file that could not be decoded.
    pub(super) fn read_lossy(storage: &Storage, path: &Path) -> Option<Rc<Self>> {
        let bytes = read_bytes(storage, path).ok()?;
        let (text, ..) = UTF_8.decode(&bytes);
        Some(Self::new(path, &text, false))
    }

    pub(super) fn new(path: &Path, text: &str, built_in: bool) -> Rc<Self> {
        let mut text = text.trim_start_matches('\u{feff}').to_owned();
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        Rc::new(Self {
            path: path.to_owned(),
            text,
            built_in,
            line_starts: OnceCell::new(),
            own_ids: OnceCell::new(),
        })
    }

    pub(super) fn at(self: &Rc<Self>, offset: usize) -> Place {
        Place { source: self.clone(), offset: self.text.floor_char_boundary(offset) }
    }

    /// The place at a line and a column, both counted from 1.
    pub(super) fn at_column(self: &Rc<Self>, line: usize, column: usize) -> Place {
        let start = self.line_starts().get(line.saturating_sub(1)).copied().unwrap_or(0);
        let within = self.text[start..].char_indices().nth(column.saturating_sub(1));
        self.at(within.map_or(self.text.len(), |(offset, _)| start + offset))
    }

    /// Whether the file has `@+id/name` or `@id/name` as a value.
    pub(super) fn has_own_id(&self, name: &str) -> bool {
        let ids = self.own_ids.get_or_init(|| {
            let values = self.text.split(['"', '\'']);
            let ids = values
                .filter_map(|value| value.strip_prefix("@+id/").or(value.strip_prefix("@id/")));
            ids.map(Box::from).collect()
        });
        ids.contains(name)
    }

    fn line_starts(&self) -> &[usize] {
        let after_breaks = self.text.match_indices('\n').map(|(offset, _)| offset + 1);
        self.line_starts.get_or_init(|| std::iter::once(0).chain(after_breaks).collect())
    }
}

fn read_bytes(storage: &Storage, path: &Path) -> Result<Vec<u8>, ResourceError> {
    let mut bytes = Vec::new();
    storage
        .open(path)
        .and_then(|file| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|cause| ResourceError::new(Some(path), format!("cannot be read: {cause}")))?;
    check_length(path, bytes.len())?;
    Ok(bytes)
}

pub(super) fn check_length(path: &Path, bytes: usize) -> Result<(), ResourceError> {
    if bytes > MAX_BYTES {
        return Err(ResourceError::new(Some(path), "is past the limit of 16 MiB for an XML file"));
    }
    Ok(())
}

/// The encoding to use if there is no byte-order mark, or the label of one that is not known.
fn encoding_of(bytes: &[u8]) -> Result<&'static Encoding, String> {
    match bytes {
        [0, 1..=0x7f, ..] => return Ok(UTF_16BE),
        [1..=0x7f, 0, ..] => return Ok(UTF_16LE),
        _ => {}
    }
    let head = bytes.trim_ascii_start();
    let head = String::from_utf8_lossy(&head[..head.len().min(200)]);
    let Some(label) = declared_encoding(&head) else { return Ok(UTF_8) };
    match Encoding::for_label(label.as_bytes()) {
        // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
        Some(encoding) => Ok(encoding.output_encoding()),
        None => Err(label.to_owned()),
    }
}

/// The label in `<?xml … encoding="label"?>`.
fn declared_encoding(head: &str) -> Option<&str> {
    let declaration = head.strip_prefix("<?xml")?.split("?>").next()?;
    let (_, after_name) = declaration.split_once("encoding")?;
    after_name.split(['"', '\'']).nth(1)
}

/// A position in a [`Source`].
#[derive(Clone)]
pub(crate) struct Place {
    pub source: Rc<Source>,
    offset: usize,
}

impl Place {
    pub(crate) fn line(&self) -> usize {
        self.source.line_starts().partition_point(|start| *start <= self.offset)
    }

    pub(crate) fn file_name(&self) -> String {
        self.source.path.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    /// The place one byte further on.
    pub(super) fn next(&self) -> Self {
        self.source.at(self.offset + 1)
    }

    pub(crate) fn error(&self, message: impl fmt::Display) -> ResourceError {
        let line = self.line();
        let text = &self.source.text;
        let before = &text[self.source.line_starts()[line - 1]..self.offset];
        let after = text[self.offset..].lines().next().unwrap_or_default();
        ResourceError::new(Some(&self.source.path), message).at(line, before, after)
    }
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.source, &other.source) && self.offset == other.offset
    }
}

impl Eq for Place {}

impl Hash for Place {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (Rc::as_ptr(&self.source), self.offset).hash(state);
    }
}
