//! The syntax of one specifier: `%[index$][flags][width][.precision]conversion`.

/// The largest width or precision, so that a slip in a translation cannot use up the memory.
const MAX_WIDTH: usize = 10_000;

/// Which argument a specifier shows.
#[derive(Clone, Copy)]
pub(super) enum Index {
    /// The one after that of the last specifier with no index.
    Next,
    /// That of the last specifier.
    Previous,
    /// Counted from 0.
    Given(usize),
}

pub(super) struct Specifier<'a> {
    /// As it was written.
    pub text: &'a str,
    pub index: Index,
    flags: &'a str,
    pub width: usize,
    pub precision: Option<usize>,
    pub conversion: char,
}

impl<'a> Specifier<'a> {
    /// Reads the specifier that `source` starts with.
    pub(super) fn parse(source: &'a str) -> Result<Self, String> {
        let is_digit = |c: char| c.is_ascii_digit();
        let mut rest = &source[1..];
        let mut index = "";
        if let Some((digits, after)) = rest.split_once('$')
            && !digits.is_empty()
            && digits.chars().all(is_digit)
        {
            index = digits;
            rest = after;
        }
        let flags = take_while(&mut rest, |c| "-#+ 0,(<".contains(c));
        let width = take_while(&mut rest, is_digit);
        let mut precision = None;
        if let Some(after) = rest.strip_prefix('.') {
            rest = after;
            precision = Some(take_while(&mut rest, is_digit));
        }
        let Some(conversion) = rest.chars().next() else {
            return Err(format!("`{source}` is not finished; write a percent sign as `%%`"));
        };
        let text = &source[..source.len() - rest.len() + conversion.len_utf8()];

        let number = |digits: &str| match digits.parse::<usize>() {
            Ok(number) if number <= MAX_WIDTH => Ok(number),
            _ => Err(format!("`{text}` needs numbers from 0 to {MAX_WIDTH}")),
        };
        let index = match index {
            _ if flags.contains('<') => Index::Previous,
            "" => Index::Next,
            digits => match number(digits)?.checked_sub(1) {
                Some(index) => Index::Given(index),
                None => return Err(format!("`{text}`: arguments are counted from 1")),
            },
        };
        let width = if width.is_empty() { 0 } else { number(width)? };
        let precision = precision.map(number).transpose()?;
        let specifier = Self { text, index, flags, width, precision, conversion };
        specifier.check()?;
        Ok(specifier)
    }

    /// Refuses what Java does, which is how a stray percent sign is found.
    fn check(&self) -> Result<(), String> {
        let text = self.text;
        let (flags, takes_precision) = match self.conversion {
            's' | 'S' | 'b' | 'B' => ("-<", true),
            'c' | 'C' | '%' => ("-<", false),
            'd' => ("-+ 0,(<", false),
            'x' | 'X' | 'o' => ("-#0<", false),
            'f' => ("-#+ 0,(<", true),
            'e' | 'E' => ("-#+ 0(<", true),
            'g' | 'G' => ("-+ 0,(<", true),
            'n' => ("", false),
            't' | 'T' | 'h' | 'H' | 'a' | 'A' => return Err(format!("`{text}` is not supported")),
            _ => return Err(format!("`{text}` is no specifier; write a percent sign as `%%`")),
        };
        if let Some(flag) = self.flags.chars().find(|&flag| !flags.contains(flag)) {
            return Err(format!("`{text}` cannot have the flag `{flag}`"));
        }
        if self.precision.is_some() && !takes_precision {
            return Err(format!("`{text}` cannot have a precision"));
        }
        Ok(())
    }

    pub(super) fn has(&self, flag: char) -> bool {
        self.flags.contains(flag)
    }

    /// `text`, with no more characters than the precision.
    pub(super) fn cut(&self, text: String) -> String {
        match self.precision {
            Some(most) => text.chars().take(most).collect(),
            None => text,
        }
    }

    /// `text`, with spaces up to the width.
    pub(super) fn padded(&self, text: String) -> String {
        let width = self.width;
        if self.has('-') { format!("{text:<width$}") } else { format!("{text:>width$}") }
    }
}

fn take_while<'a>(rest: &mut &'a str, belongs: impl Fn(char) -> bool) -> &'a str {
    let end = rest.find(|c| !belongs(c)).unwrap_or(rest.len());
    let (taken, after) = rest.split_at(end);
    *rest = after;
    taken
}
