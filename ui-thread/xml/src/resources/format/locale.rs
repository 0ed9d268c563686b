//! What a locale decides: its digits and separators, and the plural form of a number.

use icu_decimal::{DecimalFormatter, input::Decimal};
use icu_locale_core::Locale;
use icu_plurals::{PluralCategory, PluralRules};

use crate::resources::locale::modern_language;

/// What Java's `Formatter` takes from a locale.
pub(super) struct Symbols {
    digits: [char; 10],
    pub grouping: char,
    pub decimal: char,
}

impl Symbols {
    pub(super) fn of(locale: &str) -> Self {
        let digits = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9'];
        Self::from_sample(locale).unwrap_or(Self { digits, grouping: ',', decimal: '.' })
    }

    /// Reads them off a number that has every digit once, and both separators.
    fn from_sample(locale: &str) -> Option<Self> {
        let formatter =
            DecimalFormatter::try_new(parse(locale)?.into(), Default::default()).ok()?;
        let mut sample = Decimal::from(9_876_543_210_u64);
        sample.multiply_pow10(-1);
        let written = formatter.format(&sample).to_string();
        let (digits, marks): (Vec<char>, Vec<char>) =
            written.chars().rev().partition(|c| c.is_numeric());
        Some(Self {
            digits: digits.try_into().ok()?,
            grouping: *marks.get(1)?,
            decimal: *marks.first()?,
        })
    }

    /// `text`, with the locale's digits for ASCII's.
    pub(super) fn localized(&self, text: &str) -> String {
        let local = |c: char| c.to_digit(10).map_or(c, |digit| self.digits[digit as usize]);
        text.chars().map(local).collect()
    }
}

/// The `quantity` that a locale uses for `count` things. A malformed locale counts as English.
pub(in crate::resources) fn plural_category(locale: &str, count: u64) -> &'static str {
    let rules = parse(locale).and_then(|locale| PluralRules::try_new_cardinal(locale.into()).ok());
    let Some(rules) = rules else { return if count == 1 { "one" } else { "other" } };
    match rules.category_for(count) {
        PluralCategory::Zero => "zero",
        PluralCategory::One => "one",
        PluralCategory::Two => "two",
        PluralCategory::Few => "few",
        PluralCategory::Many => "many",
        PluralCategory::Other => "other",
    }
}

fn parse(locale: &str) -> Option<Locale> {
    let locale = locale.replace('_', "-");
    let (language, rest) = locale.split_at(locale.find('-').unwrap_or(locale.len()));
    let language = modern_language(&language.to_ascii_lowercase());
    format!("{language}{rest}").parse().or_else(|_| language.parse()).ok()
}
