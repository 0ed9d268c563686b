//! Android's `TextAppearance`: the font, size, colours and shadow of a text widget.

use viewroot_text::{LineSpacing, TextStyle, Typeface};
use viewroot_widgets::TextWidget;

use crate::resources::{Attributes, WarningKind};

const BOLD: u8 = 1;
const ITALIC: u8 = 2;

/// Applies the style that `textAppearance` names, under the view's own attributes.
pub(super) fn apply<W: TextWidget>(attributes: &Attributes, widget: W) -> W {
    let appearance = attributes.style("textAppearance");
    apply_sources(&[Some(attributes), appearance.as_ref()], widget)
}

/// `sources` are strongest first. Each attribute comes from the first that has it.
pub(super) fn apply_sources<W: TextWidget>(sources: &[Option<&Attributes>], mut widget: W) -> W {
    let sources = Sources(sources);
    if let Some(color) = sources.get(|from| from.color("textColor")) {
        widget = widget.text_color(color);
    }
    if let Some(color) = sources.get(|from| from.color("textColorHint")) {
        widget = widget.hint_color(color);
    }
    if let Some(color) = sources.get(|from| from.color("textColorLink")) {
        widget = widget.link_color(color);
    }
    let [radius, dx, dy] = ["shadowRadius", "shadowDx", "shadowDy"]
        .map(|name| sources.get(|from| from.float(name)).unwrap_or(0.0));
    if let Some(color) = sources.get(|from| from.fixed_color("shadowColor")) {
        widget = widget.shadow_layer(radius, dx, dy, color);
    }
    widget.text_style(|style| sources.read_style(style))
}

/// Applies an appearance to text that is not a widget of its own.
pub(super) fn read_style(appearance: Option<&Attributes>, style: &mut TextStyle) {
    if let Some(appearance) = appearance
        && appearance.float("shadowRadius").is_some_and(|radius| radius > 0.0)
    {
        let message = "a bar's title is drawn without its shadow";
        appearance.warn("shadowRadius", WarningKind::Approximated, message);
    }
    Sources(&[appearance]).read_style(style);
}

struct Sources<'a>(&'a [Option<&'a Attributes<'a>>]);

impl Sources<'_> {
    fn get<T>(&self, read: impl Fn(&Attributes) -> Option<T>) -> Option<T> {
        self.0.iter().flatten().find_map(|source| read(source))
    }

    fn read_style(&self, style: &mut TextStyle) {
        style.size = self.get(|from| from.dimension("textSize")).unwrap_or(style.size);
        style.whole_pixel_size = true;
        style.font_features = self.get(font_features).unwrap_or_default();
        style.all_caps = self.get(|from| from.boolean("textAllCaps")).unwrap_or(style.all_caps);
        let spacing = self.get(|from| from.float("letterSpacing"));
        style.letter_spacing = spacing.unwrap_or(style.letter_spacing);
        if let Some(height) = self.get(|from| from.dimension("lineHeight")) {
            style.line_spacing = LineSpacing::Height(height);
        }

        let mut typeface = self.get(family).unwrap_or(style.typeface.clone());
        let words = [("normal", 0), ("bold", BOLD), ("italic", ITALIC)];
        let flags = self.get(|from| from.flags("textStyle", &words)).unwrap_or(0);
        let weight = self.get(|from| from.integer("textFontWeight"));
        match weight.and_then(|weight| u16::try_from(weight).ok()) {
            Some(weight) => typeface = typeface.with_weight(weight),
            None if flags & BOLD != 0 => typeface = typeface.bold(),
            None => {}
        }
        let italic = typeface.is_italic() || flags & ITALIC != 0;
        style.typeface = typeface.with_italic(italic);
    }
}

/// CSS's syntax, with or without its quotes: `tnum, 'liga' off, cv01 2`.
fn font_features(attributes: &Attributes) -> Option<Vec<([u8; 4], u16)>> {
    let feature = |setting: &str| {
        let (tag, value) = setting.split_once(' ').unwrap_or((setting, "on"));
        let value = match value.trim() {
            "on" => 1,
            "off" => 0,
            number => number.parse().ok()?,
        };
        Some((tag.as_bytes().try_into().ok()?, value))
    };
    attributes.parse("fontFeatureSettings", "font features such as tnum", |text| {
        let text = text.replace(['"', '\'', '\\'], "");
        // Any string compiles, and Android passes over a setting that it cannot read.
        Some(text.split(',').map(str::trim).filter_map(feature).collect())
    })
}

fn family(attributes: &Attributes) -> Option<Typeface> {
    let names = [
        ("normal", None),
        ("sans", Some("sans")),
        ("serif", Some("serif")),
        ("monospace", Some("monospace")),
    ];
    let classic = attributes.choice("typeface", &names).flatten().map(Typeface::named);
    attributes.typeface("fontFamily").or(classic)
}
