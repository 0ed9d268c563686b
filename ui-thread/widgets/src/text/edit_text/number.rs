//! What may be typed into a field that holds a number.

/// The numbers that an [`EditText`](super::EditText) takes. As with Android's `DigitsKeyListener`,
/// the digits are ASCII, the point is `.`, and the sign is `+` or `-`, whatever the locale.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NumberKind {
    /// Digits only.
    Unsigned,
    /// Digits, after at most one sign.
    Signed,
    /// Digits, and at most one point.
    Decimal,
    /// Digits and at most one point, after at most one sign.
    SignedDecimal,
}

const SIGNS: [char; 2] = ['+', '-'];

impl NumberKind {
    /// The part of `typed` that may go between `before` and `after`.
    pub(super) fn filter(self, before: &str, typed: &str, after: &str) -> String {
        let is_signed = matches!(self, Self::Signed | Self::SignedDecimal);
        let is_decimal = matches!(self, Self::Decimal | Self::SignedDecimal);
        if is_signed && after.contains(SIGNS) {
            return String::new();
        }
        // Of several points that are pasted at once, Android keeps the last.
        let may_add_point = is_decimal && !before.contains('.') && !after.contains('.');
        let point = typed.rfind('.').filter(|_| may_add_point);

        let mut taken = String::new();
        for (at, character) in typed.char_indices() {
            let is_first = before.is_empty() && taken.is_empty();
            let is_sign = is_signed && is_first && SIGNS.contains(&character);
            if character.is_ascii_digit() || is_sign || point == Some(at) {
                taken.push(character);
            }
        }
        taken
    }
}
