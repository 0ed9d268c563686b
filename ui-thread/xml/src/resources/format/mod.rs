//! Strings with arguments, in the syntax of Java's `Formatter`. `tests/ui/strings.rs` checks it.

mod argument;
mod locale;
mod number;
mod specifier;

pub use argument::FormatArg;
pub(super) use locale::plural_category;

use argument::Argument;
use locale::Symbols;
use specifier::{Index, Specifier};

/// Fills in the specifiers of `pattern`. The error says which cannot be, and why.
pub(super) fn format(
    pattern: &str,
    arguments: &[&dyn FormatArg],
    locale: &str,
) -> Result<String, String> {
    let symbols = Symbols::of(locale);
    let mut result = String::new();
    let mut next = 0;
    let mut previous = None;
    let mut rest = pattern;
    while let Some(start) = rest.find('%') {
        result += &rest[..start];
        let specifier = Specifier::parse(&rest[start..])?;
        let written = specifier.text;
        rest = &rest[start + written.len()..];
        match specifier.conversion {
            '%' => result += &specifier.padded("%".into()),
            'n' => result.push('\n'),
            _ => {
                let index = match specifier.index {
                    Index::Given(index) => index,
                    Index::Previous => {
                        previous.ok_or(format!("`{written}` follows no argument"))?
                    }
                    Index::Next => {
                        next += 1;
                        next - 1
                    }
                };
                previous = Some(index);
                let Some(argument) = arguments.get(index) else {
                    let (wanted, given) = (index + 1, arguments.len());
                    return Err(format!("`{written}` needs argument {wanted}, of {given} given"));
                };
                result += &convert(&specifier, argument.argument(), &symbols)?;
            }
        }
    }
    Ok(result + rest)
}

fn convert(specifier: &Specifier, argument: Argument, symbols: &Symbols) -> Result<String, String> {
    let text = match (specifier.conversion.to_ascii_lowercase(), argument) {
        ('s', _) => specifier.cut(argument.to_string()),
        ('b', Argument::Boolean(value)) => specifier.cut(value.to_string()),
        ('b', _) => specifier.cut(true.to_string()),
        ('c', Argument::Character(character)) => character.to_string(),
        ('c', Argument::Integer { value, .. }) => {
            let character = u32::try_from(value).ok().and_then(char::from_u32);
            character.ok_or(format!("`{}`: {value} is no character", specifier.text))?.to_string()
        }
        ('d', Argument::Integer { value, .. }) => number::decimal(specifier, value, symbols),
        ('x' | 'o', Argument::Integer { value, bits }) => number::unsigned(specifier, value, bits),
        ('f' | 'e' | 'g', Argument::Float(value)) => number::float(specifier, value, symbols),
        _ => return Err(format!("`{}` cannot show {}", specifier.text, argument.kind())),
    };
    let is_upper = specifier.conversion.is_ascii_uppercase();
    Ok(specifier.padded(if is_upper { text.to_uppercase() } else { text }))
}
