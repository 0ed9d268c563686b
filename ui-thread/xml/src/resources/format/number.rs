//! Numbers, as Java's `Formatter` writes them.

use super::{locale::Symbols, specifier::Specifier};

const DEFAULT_PRECISION: usize = 6;

/// `%d`.
pub(super) fn decimal(specifier: &Specifier, value: i128, symbols: &Symbols) -> String {
    let digits = grouped(specifier, &value.unsigned_abs().to_string(), symbols);
    symbols.localized(&signed(specifier, value < 0, &digits, true))
}

/// `%x` and `%o`, which show a negative number by its bits.
pub(super) fn unsigned(specifier: &Specifier, value: i128, bits: u32) -> String {
    let value = value.rem_euclid(1 << bits);
    let (prefix, digits) = match specifier.conversion {
        'o' => ("0", format!("{value:o}")),
        _ => ("0x", format!("{value:x}")),
    };
    let prefix = if specifier.has('#') { prefix } else { "" };
    let width = if specifier.has('0') { specifier.width.saturating_sub(prefix.len()) } else { 0 };
    format!("{prefix}{digits:0>width$}")
}

/// `%f`, `%e` and `%g`.
pub(super) fn float(specifier: &Specifier, value: f64, symbols: &Symbols) -> String {
    if value.is_nan() {
        return "NaN".into();
    }
    if value.is_infinite() {
        return signed(specifier, value < 0.0, "Infinity", false);
    }
    let precision = specifier.precision.unwrap_or(DEFAULT_PRECISION) as i32;
    let mut digits = Digits::of(value.abs());
    let magnitude = match specifier.conversion.to_ascii_lowercase() {
        'f' => fixed(specifier, digits, precision, symbols),
        'e' => scientific(specifier, digits, precision, symbols),
        _ => {
            let significant = precision.max(1);
            digits.round(significant);
            if (-3..=significant).contains(&digits.point) {
                let places = significant - digits.point;
                fixed(specifier, digits, places, symbols)
            } else {
                scientific(specifier, digits, significant - 1, symbols)
            }
        }
    };
    symbols.localized(&signed(specifier, value.is_sign_negative(), &magnitude, true))
}

fn fixed(specifier: &Specifier, mut digits: Digits, places: i32, symbols: &Symbols) -> String {
    digits.round(digits.point + places);
    let whole = if digits.point > 0 { digits.text(0..digits.point) } else { "0".into() };
    let mut text = grouped(specifier, &whole, symbols);
    if places > 0 || specifier.has('#') {
        text.push(symbols.decimal);
    }
    text + &digits.text(digits.point..digits.point + places)
}

fn scientific(specifier: &Specifier, mut digits: Digits, places: i32, symbols: &Symbols) -> String {
    digits.round(places + 1);
    let exponent = digits.point - 1;
    digits.point = 1;
    format!("{}e{exponent:+03}", fixed(specifier, digits, places, symbols))
}

fn grouped(specifier: &Specifier, digits: &str, symbols: &Symbols) -> String {
    let mut text = String::new();
    for (index, digit) in digits.char_indices() {
        if specifier.has(',') && index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(symbols.grouping);
        }
        text.push(digit);
    }
    text
}

/// Adds the sign, and any zeros that go between it and the digits.
fn signed(specifier: &Specifier, is_negative: bool, magnitude: &str, may_fill: bool) -> String {
    let (before, after) = match is_negative {
        true if specifier.has('(') => ("(", ")"),
        true => ("-", ""),
        false if specifier.has('+') => ("+", ""),
        false if specifier.has(' ') => (" ", ""),
        false => ("", ""),
    };
    let room = specifier.width.saturating_sub(before.len() + after.len());
    let width = if may_fill && specifier.has('0') { room } else { 0 };
    format!("{before}{magnitude:0>width$}{after}")
}

/// The shortest decimal digits of a number. Java rounds these half up, and not the binary value.
struct Digits {
    digits: Vec<u8>,
    /// How many of them come before the decimal point. It may lie outside them.
    point: i32,
}

impl Digits {
    fn of(magnitude: f64) -> Self {
        let text = format!("{magnitude:e}");
        let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
        let digits = mantissa.bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0');
        Self { digits: digits.collect(), point: exponent.parse().unwrap_or(0) + 1 }
    }

    fn at(&self, index: i32) -> u8 {
        let digit = usize::try_from(index).ok().and_then(|index| self.digits.get(index));
        digit.copied().unwrap_or(0)
    }

    fn text(&self, indices: std::ops::Range<i32>) -> String {
        indices.map(|index| char::from(b'0' + self.at(index))).collect()
    }

    /// Keeps the first `count` digits.
    fn round(&mut self, count: i32) {
        let rounds_up = self.at(count) >= 5;
        self.digits.truncate(usize::try_from(count).unwrap_or(0));
        if !rounds_up {
            return;
        }
        while self.digits.last() == Some(&9) {
            self.digits.pop();
        }
        match self.digits.last_mut() {
            Some(last) => *last += 1,
            None => {
                self.digits.push(1);
                self.point += 1;
            }
        }
    }
}
