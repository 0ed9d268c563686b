//! `fontFamily`: a family's name, a font file in `res/font`, or a `<font-family>` of such files.

use viewroot_style::Dimension;
use viewroot_text::Typeface;

use super::{
    attributes::Attributes, diagnostic::WarningKind, literal, resolver::Value, xml::Element,
};

impl Attributes<'_> {
    /// The attribute `name` as a typeface: a family's name, or a font resource such as
    /// `@font/brand`.
    pub fn typeface(&self, name: &str) -> Option<Typeface> {
        let value = self.value(name)?;
        match (self.resolver.element(&value), &value) {
            (Some(family), _) => self.font_family(&family),
            (None, Value::File(_)) => self.font_file(name),
            _ => self.parse_value(name, &value, "a font", |text| Some(Typeface::named(text))),
        }
    }

    /// The family's most regular face, from which its bold and italic ones are found.
    fn font_family(&self, family: &Element) -> Option<Typeface> {
        let faces: Vec<_> =
            family.children().filter_map(|font| self.of_child(font).face()).collect();
        let regular = Typeface::from_faces(&faces);
        if regular.is_none() {
            let message = "this font family has no files; the default font is used";
            self.resolver.warn(WarningKind::Approximated, &family.place, message);
        }
        regular
    }

    /// A `<font>`: its file, at the weight and slant that the element or else the file gives.
    fn face(&self) -> Option<Typeface> {
        let mut face = self.font_file("app:font").or_else(|| self.font_file("font"))?;
        let weight = self.integer("app:fontWeight").or(self.integer("fontWeight"));
        if let Some(weight) = weight.and_then(|weight| u16::try_from(weight).ok()) {
            face = face.with_weight(weight);
        }
        let slants = [("normal", false), ("italic", true)];
        if let Some(italic) =
            self.choice("app:fontStyle", &slants).or(self.choice("fontStyle", &slants))
        {
            face = face.with_italic(italic);
        }
        Some(face)
    }

    /// The lengths in the array that the attribute `name` refers to.
    pub(crate) fn dimensions(&self, name: &str) -> Option<Vec<Dimension>> {
        let mut lengths = Vec::new();
        for item in self.strings(name)? {
            match literal::dimension(&item) {
                Some(length) => lengths.push(length),
                None => {
                    self.reject(name, format_args!("`{item}` in {name} is not a size such as 12sp"))
                }
            }
        }
        Some(lengths)
    }

    fn font_file(&self, name: &str) -> Option<Typeface> {
        match self.value(name)? {
            Value::File(file) => self.resolver.check(self.resolver.table.font(&file.path)),
            other => self.parse_value(name, &other, "a font file", |_| None),
        }
    }
}
