//! `fontFamily`: a family's name, a font file in `res/font`, or a `<font-family>` of such files.

use std::{cell::RefCell, error::Error, hash::BuildHasher, io::Read, path::Path};

use rustc_hash::{FxBuildHasher, FxHashMap};
use viewroot_text::{Typeface, register_font};

use super::{
    Attributes, WarningKind, diagnostic::ResourceError, resolver::Value, storage::Storage,
    xml::Element,
};

const MAX_FONT_BYTES: u64 = 64 << 20;

thread_local! {
    /// By the hash of the file. A font is never unloaded, so reloading an app must not add it again.
    static REGISTERED: RefCell<FxHashMap<u64, Typeface>> = RefCell::default();
}

impl Attributes<'_> {
    /// A family's name, or a font resource such as `@font/brand`.
    pub fn typeface(&self, name: &str) -> Option<Typeface> {
        let value = self.value(name)?;
        match (self.resolver.element(&value), &value) {
            (Some(family), _) => self.font_family(&family),
            (None, Value::File(_)) => self.font_file(name),
            _ => self.parse_value(name, &value, "a font", |text| Some(Typeface::named(text))),
        }
    }

    /// Loads every file, so that bold and italic are found, and returns the most regular.
    fn font_family(&self, family: &Element) -> Option<Typeface> {
        let faces = family.children().filter_map(|font| {
            let font = self.of_child(font);
            font.font_file("app:font").or_else(|| font.font_file("font"))
        });
        let regular = faces.min_by_key(|face| (face.is_italic(), face.weight().abs_diff(400)));
        if regular.is_none() {
            let message = "this font family has no files; the default font is used";
            self.resolver.warn(WarningKind::Approximated, &family.place, message);
        }
        regular
    }

    fn font_file(&self, name: &str) -> Option<Typeface> {
        match self.value(name)? {
            Value::File(file) => self.resolver.check(self.resolver.table.font(&file.path)),
            other => self.parse_value(name, &other, "a font file", |_| None),
        }
    }
}

pub(super) fn load(storage: &Storage, path: &Path) -> Result<Typeface, ResourceError> {
    let refuse = |cause| ResourceError::new(Some(path), format!("cannot be loaded: {cause}"));
    try_load(storage, path).map_err(refuse)
}

fn try_load(storage: &Storage, path: &Path) -> Result<Typeface, Box<dyn Error>> {
    let mut data = Vec::new();
    if storage.open(path)?.take(MAX_FONT_BYTES + 1).read_to_end(&mut data)? as u64 > MAX_FONT_BYTES
    {
        return Err("a font may be at most 64 MiB".into());
    }
    let hash = FxBuildHasher.hash_one(&data);
    REGISTERED.with_borrow_mut(|known| match known.get(&hash) {
        Some(typeface) => Ok(typeface.clone()),
        None => Ok(known.entry(hash).or_insert(register_font(data)?).clone()),
    })
}
