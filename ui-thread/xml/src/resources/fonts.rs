//! `fontFamily`: a family's name, a font file in `res/font`, or a `<font-family>` of such files.

use viewroot_text::Typeface;

use super::{attributes::Attributes, diagnostic::WarningKind, resolver::Value, xml::Element};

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
