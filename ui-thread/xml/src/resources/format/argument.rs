//! The values that a string can be given.

use std::{borrow::Cow, fmt};

/// An argument of [`Resources::format`](crate::resources::Resources::format): a string, a
/// character, a `bool` or a number. Pass anything else as a string.
pub trait FormatArg {
    #[doc(hidden)]
    fn argument(&self) -> Argument<'_>;
}

/// Programs cannot name this, which seals [`FormatArg`].
#[derive(Clone, Copy)]
pub enum Argument<'a> {
    Text(&'a str),
    Character(char),
    Boolean(bool),
    /// `bits` is the width of its type, in which a negative number is shown in hexadecimal.
    Integer {
        value: i128,
        bits: u32,
    },
    Float(f64),
}

impl Argument<'_> {
    pub(super) fn kind(self) -> &'static str {
        match self {
            Self::Text(_) => "a string",
            Self::Character(_) => "a character",
            Self::Boolean(_) => "a bool",
            Self::Integer { .. } => "a whole number",
            Self::Float(_) => "a floating-point number",
        }
    }
}

/// As Java's `toString` has it.
impl fmt::Display for Argument<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Text(text) => f.write_str(text),
            Self::Character(character) => write!(f, "{character}"),
            Self::Boolean(value) => write!(f, "{value}"),
            Self::Integer { value, .. } => write!(f, "{value}"),
            Self::Float(f64::INFINITY) => f.write_str("Infinity"),
            Self::Float(f64::NEG_INFINITY) => f.write_str("-Infinity"),
            Self::Float(value) if value == 0.0 || (1e-3..1e7).contains(&value.abs()) => {
                write!(f, "{value:?}")
            }
            Self::Float(value) => {
                let text = format!("{value:E}");
                f.write_str(&if text.contains('.') { text } else { text.replace('E', ".0E") })
            }
        }
    }
}

impl<T: FormatArg + ?Sized> FormatArg for &T {
    fn argument(&self) -> Argument<'_> {
        T::argument(self)
    }
}

macro_rules! arguments {
    ($($($kind:ty),+ => |$value:ident| $argument:expr;)+) => {
        $($(impl FormatArg for $kind {
            fn argument(&self) -> Argument<'_> {
                let $value = self;
                $argument
            }
        })+)+
    };
}

arguments! {
    str, String, Cow<'_, str> => |text| Argument::Text(text);
    char => |character| Argument::Character(*character);
    bool => |value| Argument::Boolean(*value);
    i8, i16, i32, i64, isize, u8, u16, u32, u64, usize => |value| {
        Argument::Integer { value: *value as i128, bits: Self::BITS }
    };
    f64 => |value| Argument::Float(*value);
    // By its shortest digits, so that 0.1 does not become 0.10000000149011612.
    f32 => |value| Argument::Float(value.to_string().parse().unwrap_or(f64::NAN));
}
