//! `<TextView>`, and the attributes that every text widget has.

use viewroot_core::{Build, Element};
use viewroot_style::{Context, Gravity, LayoutDirection, dp, px, sp};
use viewroot_text::{
    BreakStrategy, Ellipsize, LineSpacing, LinkKinds, Span, Text, TextBlock, TextStyle, Typeface,
};
use viewroot_widgets::{
    AutoSize, CompoundDrawables, TextAlignment, TextBox, TextView, TextWidget, TextWidth,
};

use super::{Tag, appearance};
use crate::resources::{Attributes, Markup, StyledText, WarningKind};

const ALIGNMENTS: [(&str, TextAlignment); 7] = [
    ("inherit", TextAlignment::Gravity),
    ("gravity", TextAlignment::Gravity),
    ("textStart", TextAlignment::TextStart),
    ("textEnd", TextAlignment::TextEnd),
    ("center", TextAlignment::Center),
    ("viewStart", TextAlignment::ViewStart),
    ("viewEnd", TextAlignment::ViewEnd),
];

const ELLIPSES: [(&str, Option<Ellipsize>); 5] = [
    ("none", None),
    ("start", Some(Ellipsize::Start)),
    ("middle", Some(Ellipsize::Middle)),
    ("end", Some(Ellipsize::End)),
    // What a marquee shows until it is selected.
    ("marquee", Some(Ellipsize::End)),
];

pub(super) fn text_view() -> Tag {
    Tag::new(|cx| {
        let mut view = TextView::new(text(cx));
        if cx.boolean("textIsSelectable") == Some(true) {
            view = view.selectable(true);
        }
        if let Some(kinds) = auto_link(cx) {
            view = view.auto_link(kinds);
        }
        read(cx, view)
    })
    .default_style("textViewStyle")
}

/// `None` for no kinds.
fn auto_link(attributes: &Attributes) -> Option<LinkKinds> {
    let words = [("none", 0_u8), ("web", 1), ("email", 2), ("phone", 4), ("map", 8), ("all", 15)];
    let bits = attributes.flags("autoLink", &words).filter(|bits| *bits != 0)?;
    let is_guesswork = bits & (4 | 8) != 0;
    if is_guesswork && text(attributes).as_str().contains(|c: char| c.is_ascii_digit()) {
        let message = "phone numbers are linked by their shape alone, and street addresses are not";
        attributes.warn("autoLink", WarningKind::Approximated, message);
    }
    Some(LinkKinds::from_bits_truncate(bits))
}

/// Whether the widget has a default style of Android's, and so should look as it does there.
pub(super) fn is_styled(attributes: &Attributes) -> bool {
    attributes.is_from_built_in_style("textAppearance")
}

/// [`read`], for a widget with a minimum size of its own, which a style of Android's replaces.
pub(super) fn finish<W: TextWidget>(attributes: &Attributes, widget: W) -> Element<W> {
    let is_styled = is_styled(attributes);
    read(attributes, widget).with(move |cx| {
        if is_styled {
            cx.set_min_width(dp(0));
            cx.set_min_height(dp(0));
        }
    })
}

/// The `text` attribute, cut to `maxLength`.
pub(super) fn text(attributes: &Attributes) -> Text {
    let text = styled(attributes, "text").unwrap_or_default();
    match attributes.integer("maxLength").map(usize::try_from) {
        Some(Ok(most)) => cut(text, most),
        _ => text,
    }
}

/// Android counts a text's length in units of UTF-16.
fn cut(text: Text, most: usize) -> Text {
    let mut units = 0;
    let end = text.as_str().find(|character: char| {
        units += character.len_utf16();
        units > most
    });
    let Some(end) = end else { return text };
    let mut kept = Text::from(&text.as_str()[..end]);
    for (bytes, span) in text.spans() {
        kept = kept.with_span(bytes.clone(), span.clone());
    }
    kept
}

/// A string attribute, with its markup as spans.
pub(super) fn styled(attributes: &Attributes, name: &str) -> Option<Text> {
    let StyledText { text, spans, links } = attributes.text(name)?;
    let mut text = Text::from(text);
    // First, so that a colour inside a link wins over the link's.
    for (bytes, target) in links {
        text = text.with_span(bytes, Span::Link(target.into()));
    }
    for (bytes, markup) in spans {
        let span = match markup {
            Markup::Bold => Span::Bold,
            Markup::Italic => Span::Italic,
            Markup::Underline => Span::Underline,
            Markup::Strikethrough => Span::Strikethrough,
            Markup::Monospace => Span::Typeface(Typeface::MONOSPACE),
            Markup::Scale(factor) => Span::RelativeSize(factor),
            Markup::Color(color) => Span::Color(color),
            Markup::Size(size) => Span::Size(dp(size)),
            Markup::Superscript => Span::Superscript,
            Markup::Subscript => Span::Subscript,
        };
        text = text.with_span(bytes, span);
    }
    Some(text)
}

/// Applies the attributes of Android's `TextView`, other than its text.
pub(super) fn read<W: TextWidget>(attributes: &Attributes, mut widget: W) -> W {
    let is_editable = widget.label().block().is_editable();
    widget = appearance::apply(attributes, widget)
        .text_style(|style| read_lines(attributes, style, is_editable))
        .text_style(|style| read_breaking(attributes, style, is_editable))
        .text_style(|style| style.direction = direction(attributes))
        .text_box(|text_box| read_box(attributes, text_box));
    if let Some(hint) = styled(attributes, "hint") {
        widget = widget.hint(hint);
    }
    if let Some(sizes) = auto_size(attributes) {
        widget = widget.auto_size_text(sizes);
    }
    for name in ["text", "hint"] {
        warn_of_missing_fonts(attributes, name, widget.label().block().style());
    }
    widget.drawables(|drawables| read_drawables(attributes, drawables))
}

/// Warns if this computer cannot draw the string attribute `name` in the fonts that Android would.
fn warn_of_missing_fonts(attributes: &Attributes, name: &str, style: &TextStyle) {
    let Some(text) = styled(attributes, name).filter(|text| !text.is_empty()) else { return };
    let regular = style.typeface.clone().with_weight(400).with_italic(false);
    if regular == Typeface::SANS_SERIF && !style.typeface.is_available() {
        let message = "Roboto is not installed, so text is drawn in another font";
        attributes.warn(name, WarningKind::Missing, message);
    }
    if regular == Typeface::named("cursive") && !style.typeface.is_available() {
        let message = "Android's handwritten font is not installed, so text is drawn in another";
        attributes.warn(name, WarningKind::Missing, message);
    }
    if text.as_str().is_ascii() {
        return;
    }
    let mut block = TextBlock::new(text, style.clone());
    block.natural_width(&Context::default(), LayoutDirection::Ltr);
    if let Some(character) = block.missing_character() {
        let code = u32::from(character);
        let message =
            format!("no installed font has {character} (U+{code:04X}), so it is drawn as a box");
        attributes.warn(name, WarningKind::Missing, message);
    }
}

fn auto_size(attributes: &Attributes) -> Option<AutoSize> {
    let is_on = attributes.choice("autoSizeTextType", &[("none", false), ("uniform", true)]);
    let min = attributes.dimension("autoSizeMinTextSize").unwrap_or(sp(12));
    let max = attributes.dimension("autoSizeMaxTextSize").unwrap_or(sp(112));
    let step = attributes.dimension("autoSizeStepGranularity").unwrap_or(px(1));
    let presets = attributes.dimensions("autoSizePresetSizes").filter(|sizes| !sizes.is_empty());
    let sizes = presets.map_or(AutoSize::Range { min, max, step }, AutoSize::Presets);
    is_on?.then_some(sizes)
}

fn read_breaking(attributes: &Attributes, style: &mut TextStyle, is_editable: bool) {
    let strategies = [
        ("simple", BreakStrategy::Simple),
        ("high_quality", BreakStrategy::HighQuality),
        ("balanced", BreakStrategy::Balanced),
    ];
    let by_default = if is_editable { BreakStrategy::Simple } else { BreakStrategy::HighQuality };
    style.break_strategy = attributes.choice("breakStrategy", &strategies).unwrap_or(by_default);

    let frequencies = ["none", "normal", "full", "normalFast", "fullFast"];
    let frequencies = frequencies.map(|word| (word, word != "none"));
    style.soft_hyphens = attributes.choice("hyphenationFrequency", &frequencies).unwrap_or(false);
    if style.soft_hyphens && !style.single_line {
        let message = "words are hyphenated only at soft hyphens";
        attributes.warn("hyphenationFrequency", WarningKind::Approximated, message);
    }
}

/// A negative number, which is how a style takes a limit away, counts as none.
pub(super) fn count(attributes: &Attributes, name: &str) -> Option<u16> {
    let count = attributes.integer(name).filter(|count| *count >= 0)?;
    Some(count.try_into().unwrap_or(u16::MAX))
}

fn read_lines(attributes: &Attributes, style: &mut TextStyle, is_editable: bool) {
    let max_lines = count(attributes, "lines").or(count(attributes, "maxLines"));
    style.max_lines = max_lines.map(usize::from).or(style.max_lines);
    // A field's input type has settled whether it is one line.
    let input_type = is_editable.then(|| attributes.string("inputType")).flatten();
    let is_typed = input_type.is_some_and(|kind| !matches!(kind.as_str(), "" | "none"));
    let single_line = attributes.boolean("singleLine").filter(|_| !is_typed);
    let unwrapped = attributes.boolean("scrollHorizontally") == Some(true)
        && (max_lines == Some(1) || !text(attributes).as_str().contains('\n'));
    style.single_line = single_line.unwrap_or(style.single_line) || unwrapped;
    let by_default = (single_line == Some(true)).then_some(Ellipsize::End);
    style.ellipsize = attributes.choice("ellipsize", &ELLIPSES).unwrap_or(by_default);
    if let Some(include) = attributes.boolean("includeFontPadding") {
        style.include_font_padding = include;
    }
    let multiplier = attributes.float("lineSpacingMultiplier");
    let extra = attributes.dimension("lineSpacingExtra");
    if multiplier.is_some() || extra.is_some() {
        let multiplier = multiplier.unwrap_or(1.0);
        let extra = extra.unwrap_or_default();
        style.line_spacing = LineSpacing::Scaled { multiplier, extra };
    }
}

/// The direction that `textDirection` forces, here or on an outer element.
pub(super) fn direction(attributes: &Attributes) -> Option<LayoutDirection> {
    let by_locale = Some(attributes.configuration().layout_direction);
    let (ltr, rtl) = (Some(LayoutDirection::Ltr), Some(LayoutDirection::Rtl));
    let inherited = attributes.outer_text_direction;
    let forced = [("ltr", ltr), ("rtl", rtl), ("locale", by_locale), ("inherit", inherited)];
    let by_letters = ["firstStrong", "firstStrongLtr", "firstStrongRtl", "anyRtl"];
    let words = [&forced[..], &by_letters.map(|word| (word, None))].concat();
    let written = attributes.string("textDirection");
    let differs = match written.as_deref() {
        Some("anyRtl" | "firstStrongRtl") => true,
        Some("firstStrongLtr") => by_locale == rtl,
        _ => false,
    };
    if differs {
        let message = "this text direction is treated as firstStrong";
        attributes.warn("textDirection", WarningKind::Approximated, message);
    }
    attributes.choice("textDirection", &words).unwrap_or(inherited)
}

fn read_box(attributes: &Attributes, text_box: &mut TextBox) {
    let gravity = attributes.gravity("gravity");
    text_box.gravity =
        gravity.filter(|given| *given != Gravity::empty()).unwrap_or(text_box.gravity);
    text_box.alignment = attributes.choice("textAlignment", &ALIGNMENTS).unwrap_or_default();
    // Of two attributes for the same bound, the one that Android applies later wins.
    let min_lines = count(attributes, "minLines").or(count(attributes, "lines"));
    text_box.min_lines = min_lines.unwrap_or(text_box.min_lines);

    let ems = |name| count(attributes, name).map(TextWidth::Ems);
    let length = |name| attributes.dimension(name).map(TextWidth::Length);
    let exact = length("width").or(ems("ems"));
    text_box.min_width = ems("minEms").or(exact);
    text_box.max_width = exact.or(ems("maxEms").or(length("maxWidth")));
    text_box.min_height = attributes.dimension("height");
    let max_lines = count(attributes, "lines").or(count(attributes, "maxLines"));
    let max_height = attributes.dimension("maxHeight").filter(|_| max_lines.is_none());
    text_box.max_height = text_box.min_height.or(max_height);
}

fn read_drawables(attributes: &Attributes, drawables: &mut CompoundDrawables) {
    let CompoundDrawables { start, end, left, right, top, bottom, .. } = drawables;
    for (name, side) in [
        ("drawableStart", start),
        ("drawableEnd", end),
        ("drawableLeft", left),
        ("drawableRight", right),
        ("drawableTop", top),
        ("drawableBottom", bottom),
    ] {
        *side = attributes.drawable(name).or(side.take());
    }
    drawables.padding = attributes.dimension("drawablePadding").unwrap_or(drawables.padding);
    drawables.tint = attributes.color("drawableTint").or(drawables.tint.take());
}
