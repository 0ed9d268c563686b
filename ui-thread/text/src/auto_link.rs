//! Finds web addresses, email addresses and telephone numbers in text: Android's `Linkify`.

use std::ops::Range;

use super::{Span, Text};

const SCHEMES: [&str; 4] = ["http://", "https://", "rtsp://", "ftp://"];
/// A host with no scheme and no `www.` is a link only if it ends in one of these.
const COMMON_DOMAINS: &str = "com org net edu gov mil int info biz io app dev ai co me tv eu uk us \
    ca au nz de fr es it nl be ch at se no dk fi pl cz ru ua jp cn kr tw in br mx ar za";
const PHONE_DIGITS: std::ops::RangeInclusive<usize> = 7..=15;

bitflags::bitflags! {
    /// The kinds of address that [`Text::with_auto_links`] looks for.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct LinkKinds: u8 {
        /// A URL, or a host such as `example.com`, whose target then starts with `http://`.
        const WEB = 1;
        /// An email address. Its target starts with `mailto:`.
        const EMAIL = 2;
        /// Seven to fifteen digits, with any spaces, hyphens and brackets. Its target starts with
        /// `tel:`.
        const PHONE = 4;
    }
}

impl Text {
    /// Makes a [link](Span::Link) of each address of these kinds that is not in one already.
    #[must_use]
    pub fn with_auto_links(mut self, kinds: LinkKinds) -> Self {
        if kinds.is_empty() {
            return self;
        }
        let text = self.as_str();
        let mut found = Vec::new();
        for bytes in stretches(text, |c| !(c.is_whitespace() || "<>\"".contains(c))) {
            let bytes = without_punctuation(text, bytes);
            if let Some(target) = address(&text[bytes.clone()], kinds) {
                found.push((bytes, target));
            }
        }
        if kinds.contains(LinkKinds::PHONE) {
            let candidates = stretches(text, |c| c.is_ascii_digit() || "+-() ".contains(c));
            found.extend(candidates.filter_map(|bytes| phone_number(text, bytes)));
        }

        let mut is_linked = vec![false; text.len()];
        for (bytes, span) in self.spans() {
            if matches!(span, Span::Link(_)) {
                is_linked[bytes.clone()].fill(true);
            }
        }
        for (bytes, target) in found {
            if !is_linked[bytes.clone()].contains(&true) {
                is_linked[bytes.clone()].fill(true);
                self = self.with_span(bytes, Span::Link(target.into()));
            }
        }
        self
    }
}

/// The longest stretches of characters that all `belong`.
fn stretches(text: &str, belong: fn(char) -> bool) -> impl Iterator<Item = Range<usize>> {
    let mut at = 0;
    std::iter::from_fn(move || {
        let start = at + text[at..].find(belong)?;
        at = text[start..].find(|c| !belong(c)).map_or(text.len(), |length| start + length);
        Some(start..at)
    })
}

/// Leaves out what belongs to the sentence around a word. A bracket that the word opens is its own.
fn without_punctuation(text: &str, bytes: Range<usize>) -> Range<usize> {
    let word = text[bytes.clone()].trim_start_matches(|c: char| !c.is_alphanumeric());
    let start = bytes.end - word.len();
    let opens_bracket = word.contains('(');
    let word =
        word.trim_end_matches(|c| ".,;:!?'’”»]}。、".contains(c) || (c == ')' && !opens_bracket));
    start..start + word.len()
}

/// Where a word leads, if it is a web or email address.
fn address(word: &str, kinds: LinkKinds) -> Option<String> {
    let lower = word.to_ascii_lowercase();
    if let Some(scheme) = SCHEMES.into_iter().find(|scheme| lower.starts_with(scheme)) {
        let rest = &word[scheme.len()..];
        return (kinds.contains(LinkKinds::WEB) && !rest.is_empty())
            .then(|| format!("{scheme}{rest}"));
    }
    let host = lower.split(['/', ':', '?', '#']).next()?;
    if let Some((user, domain)) = host.split_once('@') {
        let is_user = user.chars().all(|c| c.is_alphanumeric() || "+._%-".contains(c));
        let is_email = is_user && host.len() == word.len() && top_domain(domain).is_some();
        return (kinds.contains(LinkKinds::EMAIL) && is_email).then(|| format!("mailto:{word}"));
    }
    let top = top_domain(host)?;
    let is_known = host.starts_with("www.") || COMMON_DOMAINS.split(' ').any(|known| known == top);
    (kinds.contains(LinkKinds::WEB) && is_known).then(|| format!("http://{word}"))
}

/// The last part of a host's name. `None` if it is no such name.
fn top_domain(host: &str) -> Option<&str> {
    let is_label =
        |label: &str| !label.is_empty() && label.chars().all(|c| c.is_alphanumeric() || c == '-');
    let (_, top) = host.rsplit_once('.')?;
    host.split('.').all(is_label).then_some(top)
}

/// The number in a stretch of digits and their punctuation, with its target.
fn phone_number(text: &str, bytes: Range<usize>) -> Option<(Range<usize>, String)> {
    let number = text[bytes.clone()].trim_start_matches([' ', '-', ')']);
    let start = bytes.end - number.len();
    let number = number.trim_end_matches(|c: char| !c.is_ascii_digit());
    let end = start + number.len();
    let is_in_word = text[..start].ends_with(char::is_alphabetic)
        || text[end..].starts_with(char::is_alphabetic);
    let is_date = number.split('-').map(str::len).eq([4, 2, 2]);
    let digits: String = number.chars().filter(char::is_ascii_digit).collect();
    if is_in_word || is_date || !PHONE_DIGITS.contains(&digits.len()) {
        return None;
    }
    let plus = if number.starts_with('+') { "+" } else { "" };
    Some((start..end, format!("tel:{plus}{digits}")))
}
