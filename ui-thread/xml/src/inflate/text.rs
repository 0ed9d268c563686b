//! `<TextView>` and `<Button>`, and the attributes that every text widget has.

use viewroot_core::{Build, Element};
use viewroot_style::{Gravity, LayoutDirection, dp};
use viewroot_text::{Ellipsize, LineSpacing, Span, Text, TextStyle, Typeface};
use viewroot_widgets::{
    Button, CompoundDrawables, TextAlignment, TextBox, TextView, TextWidget, TextWidth,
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
    Tag::new(|cx| read(cx, TextView::new(text(cx)))).default_style("textViewStyle")
}

/// `<TextClock>` and `<Chronometer>`, which show `sample` unless they are given a text.
pub(super) fn stopped_clock(sample: &'static str) -> Tag {
    Tag::new(move |cx| {
        cx.ignore(&["format", "format12Hour", "format24Hour", "timeZone", "countDown"]);
        if !cx.is_preview() {
            cx.warn("", WarningKind::Approximated, "this clock shows a fixed time");
        }
        read(cx, TextView::new(styled(cx, "text").unwrap_or(sample.into())))
    })
    .default_style("textViewStyle")
}

/// A button, or a chip or the like that is one in all but its default style.
pub(super) fn button(default_style: &'static str) -> Tag {
    Tag::new(|cx| {
        let icon = cx.drawable("app:icon").or(cx.drawable("app:chipIcon"));
        let icon = icon.filter(|_| cx.boolean("app:chipIconVisible") != Some(false));
        let mut button = Button::new(text(cx));
        if is_styled(cx) {
            button = button.typeface(Typeface::SANS_SERIF);
        }
        if let Some(icon) = icon {
            button = button.icon(icon);
            let color = cx.color("textColor").filter(|_| !cx.has("app:iconTint"));
            button = button.drawables(|icons| icons.tint = color.or(icons.tint.take()));
        }
        cx.ignore(&["app:ensureMinTouchTargetSize"]);
        finish(cx, button.drawables(|icons| read_icon(cx, icons)))
    })
    .default_style(default_style)
}

fn read_icon(attributes: &Attributes, icons: &mut CompoundDrawables) {
    let either = |a, b| attributes.dimension(a).or(attributes.dimension(b));
    let size = either("app:chipIconSize", "app:iconSize").filter(|size| *size != dp(0));
    let padding = attributes.dimension("app:iconPadding");
    let tint = attributes.color("app:chipIconTint").or(attributes.color("app:iconTint"));
    let places = ["start", "textStart", "end", "textEnd", "top", "textTop"];
    let place = attributes.choice("app:iconGravity", &places.map(|word| (word, word)));
    let Some(icon) = icons.start.take() else { return };
    let untinted = attributes.is_null("app:iconTint") || attributes.has("app:chipIcon");
    icons.tint = tint.or(icons.tint.take().filter(|_| !untinted));
    icons.size = size;
    icons.padding = padding.unwrap_or(icons.padding);
    icons.beside_text = matches!(place, Some("textStart" | "textEnd"));
    match place {
        Some("end" | "textEnd") => icons.end = Some(icon),
        Some("top" | "textTop") => icons.top = Some(icon),
        _ => icons.start = Some(icon),
    }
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

/// The `text` attribute.
pub(super) fn text(attributes: &Attributes) -> Text {
    styled(attributes, "text").unwrap_or_default()
}

/// A string attribute, with its markup as spans.
pub(super) fn styled(attributes: &Attributes, name: &str) -> Option<Text> {
    let StyledText { text, spans } = attributes.text(name)?;
    let mut text = Text::from(text);
    for (bytes, markup) in spans {
        let span = match markup {
            Markup::Bold => Span::Bold,
            Markup::Italic => Span::Italic,
            Markup::Underline => Span::Underline,
            Markup::Strikethrough => Span::Strikethrough,
            Markup::Monospace => Span::Typeface(Typeface::MONOSPACE),
            Markup::Scale(factor) => Span::RelativeSize(factor),
            Markup::Color(color) => Span::Color(color),
        };
        text = text.with_span(bytes, span);
    }
    Some(text)
}

/// Applies the attributes of Android's `TextView`, other than its text.
pub(super) fn read<W: TextWidget>(attributes: &Attributes, mut widget: W) -> W {
    widget = appearance::apply(attributes, widget)
        .text_style(|style| read_lines(attributes, style))
        .text_style(|style| style.direction = direction(attributes))
        .text_box(|text_box| read_box(attributes, text_box));
    if let Some(hint) = styled(attributes, "hint") {
        widget = widget.hint(hint);
    }
    widget.drawables(|drawables| read_drawables(attributes, drawables))
}

/// A negative number, which is how a style takes a limit away, counts as none.
pub(super) fn count(attributes: &Attributes, name: &str) -> Option<u16> {
    let count = attributes.integer(name).filter(|count| *count >= 0)?;
    Some(count.try_into().unwrap_or(u16::MAX))
}

fn read_lines(attributes: &Attributes, style: &mut TextStyle) {
    let max_lines = count(attributes, "lines").or(count(attributes, "maxLines"));
    style.max_lines = max_lines.map(usize::from).or(style.max_lines);
    let single_line = attributes.boolean("singleLine");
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

fn direction(attributes: &Attributes) -> Option<LayoutDirection> {
    let by_locale = Some(attributes.configuration().layout_direction);
    let (ltr, rtl) = (Some(LayoutDirection::Ltr), Some(LayoutDirection::Rtl));
    let forced = [("ltr", ltr), ("rtl", rtl), ("locale", by_locale)];
    let by_letters = ["inherit", "firstStrong", "firstStrongLtr", "firstStrongRtl", "anyRtl"];
    let words = [&forced[..], &by_letters.map(|word| (word, None))].concat();
    attributes.choice("textDirection", &words)?
}

fn read_box(attributes: &Attributes, text_box: &mut TextBox) {
    let gravity = attributes.gravity("gravity");
    text_box.gravity =
        gravity.filter(|given| *given != Gravity::empty()).unwrap_or(text_box.gravity);
    text_box.alignment = attributes.choice("textAlignment", &ALIGNMENTS).unwrap_or_default();
    let min_lines = count(attributes, "lines").or(count(attributes, "minLines"));
    text_box.min_lines = min_lines.unwrap_or(text_box.min_lines);

    let ems = |name| count(attributes, name).map(TextWidth::Ems);
    let length = |name| attributes.dimension(name).map(TextWidth::Length);
    let exact = length("width").or(ems("ems"));
    text_box.min_width = exact.or(ems("minEms"));
    text_box.max_width = exact.or(length("maxWidth").or(ems("maxEms")));
    text_box.min_height = attributes.dimension("height");
    text_box.max_height = text_box.min_height.or(attributes.dimension("maxHeight"));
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
