//! `<TextClock>` and `<Chronometer>`, which show one moment in their format and do not run.

use viewroot_text::Text;
use viewroot_widgets::TextView;

use super::{Tag, text};
use crate::resources::{Attributes, Rewrite, WarningKind};

/// It shows noon on Wednesday, 15 October 2025, in English, as a 12-hour device would.
pub(super) fn text_clock() -> Tag {
    stopped(|attributes| {
        attributes.ignore(&["timeZone"]);
        let [short, long] =
            ["format12Hour", "format24Hour"].map(|name| text::styled(attributes, name));
        formatted(&short.or(long).unwrap_or("h:mm a".into()))
    })
}

pub(super) fn chronometer() -> Tag {
    stopped(|attributes| {
        attributes.ignore(&["countDown"]);
        let format = attributes.string("format").unwrap_or("%s".into());
        format.replace("%1$s", "%s").replace("%s", "00:00").replace("%%", "%").into()
    })
}

fn stopped(time: fn(&Attributes) -> Text) -> Tag {
    Tag::new(move |cx| {
        cx.warn("", WarningKind::Approximated, "this clock shows a fixed time");
        let time = time(cx);
        // The time takes the place of `android:text`.
        cx.ignore(&["text"]);
        text::read(cx, TextView::new(text::styled(cx, "tools:text").unwrap_or(time)))
    })
    .default_style("textViewStyle")
}

/// Fills in a pattern of Android's `DateFormat`, and keeps its spans.
fn formatted(pattern: &Text) -> Text {
    let mut result = Rewrite::default();
    let mut in_quotes = false;
    while let Some(letter) = pattern.as_str()[result.position()..].chars().next() {
        let rest = &pattern.as_str()[result.position()..];
        let run = &rest[..rest.len() - rest.trim_start_matches(letter).len()];
        if rest.starts_with("''") {
            result.replace("''", "'");
        } else if letter == '\'' {
            in_quotes = !in_quotes;
            result.replace("'", "");
        } else if let Some(value) = field(letter, run.len()).filter(|_| !in_quotes) {
            result.replace(run, value);
        } else {
            let literal = &rest[..letter.len_utf8()];
            result.replace(literal, literal);
        }
    }
    let mut text = Text::from(result.text.as_str());
    for (bytes, span) in pattern.spans() {
        text = text.with_span(result.moved(bytes), span.clone());
    }
    text
}

/// What a letter that is written `count` times stands for.
fn field(letter: char, count: usize) -> Option<&'static str> {
    let value = match (letter, count) {
        ('a' | 'A', _) => "PM",
        ('d', _) => "15",
        ('E' | 'c', 5) => "W",
        ('E' | 'c', 4) => "Wednesday",
        ('E' | 'c', _) => "Wed",
        ('h' | 'H' | 'k', _) => "12",
        ('K' | 'm' | 's', 1) => "0",
        ('K' | 'm' | 's', _) => "00",
        ('M' | 'L', 5) => "O",
        ('M' | 'L', 4) => "October",
        ('M' | 'L', 3) => "Oct",
        ('M' | 'L', _) => "10",
        ('y', 1 | 2) => "25",
        ('y', _) => "2025",
        ('z', 1) => "+0000",
        ('z', _) => "GMT",
        _ => return None,
    };
    Some(value)
}
