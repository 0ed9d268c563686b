//! SVG path data, as `android:pathData` holds it.
//!
//! `kurbo` does the parsing. It is written for trusted input: it stops without complaint at a
//! character that it does not expect, and splits an arc into more curves the larger it is. So the
//! text is checked and tidied first.

use viewroot_display_list::kurbo::{BezPath, ParamCurve, ParamCurveArclen, PathEl};

/// Far past any real icon, and small enough that an arc needs few curves.
const MAX_MAGNITUDE: f64 = 1e9;
const LENGTH_ACCURACY: f64 = 1e-3;

/// Why text is not path data.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct PathDataError(String);

/// Parses SVG path data, such as `M0,0 L24,0 l-12,24z`.
pub fn parse_path_data(data: &str) -> Result<BezPath, PathDataError> {
    let mut tidy = String::with_capacity(data.len() * 2);
    let (mut command, mut arguments) = ('z', 0);
    let mut rest = data;
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ',');
        let Some(next) = rest.chars().next() else { break };
        let (token, length) = if "mlhvcsqtaz".contains(next.to_ascii_lowercase()) {
            drop_if_bare(&mut tidy);
            // Android starts at the origin when the data does not say where to.
            if tidy.is_empty() && !next.eq_ignore_ascii_case(&'m') {
                tidy.push_str("M0 0 ");
            }
            (command, arguments) = (next.to_ascii_lowercase(), 0);
            (&rest[..1], 1)
        } else {
            arguments += 1;
            argument(rest, command, arguments)?
        };
        tidy.extend([token, " "]);
        rest = &rest[length..];
    }
    drop_if_bare(&mut tidy);
    let path = BezPath::from_svg(&tidy).map_err(|_| PathDataError("a number is missing".into()))?;
    match path.is_finite() {
        true => Ok(path),
        false => Err(PathDataError("a curve is not finite".into())),
    }
}

/// To Android, a command that needs numbers and has none does nothing.
fn drop_if_bare(tidy: &mut String) {
    if tidy.trim_end().ends_with(|c: char| c.is_ascii_alphabetic() && !matches!(c, 'z' | 'Z')) {
        tidy.truncate(tidy.len() - 2);
    }
}

/// The argument that `text` starts with, as `kurbo` wants it, and how much of `text` it takes.
fn argument(text: &str, command: char, ordinal: usize) -> Result<(&str, usize), PathDataError> {
    let number = &text[..number_length(text.as_bytes())];
    let refuse = |cause: &str| {
        Err(PathDataError(format!("{cause} at `{}`", text.chars().take(12).collect::<String>())))
    };
    match (command, ordinal % 7, number.parse::<f64>()) {
        // An arc's flags are written as `1.0` for Android, and run together as `01` for SVG.
        ('a', 4 | 5, Ok(0.0 | 1.0)) if matches!(number.get(..2), Some("0." | "1.")) => {
            Ok((&number[..1], number.len()))
        }
        ('a', 4 | 5, _) if text.starts_with(['0', '1']) => Ok((&text[..1], 1)),
        ('a', 4 | 5, _) => refuse("an arc's flag is not 0 or 1"),
        ('z', ..) | (.., Err(_)) => refuse("unexpected text"),
        (.., Ok(value)) if value.abs() > MAX_MAGNITUDE => refuse("a number is out of range"),
        (.., Ok(value)) if value.abs() < 1.0 / MAX_MAGNITUDE => Ok(("0", number.len())),
        _ => Ok((number.trim_start_matches('+'), number.len())),
    }
}

fn number_length(text: &[u8]) -> usize {
    let one_of =
        |at: usize, set: &[u8]| at + usize::from(text.get(at).is_some_and(|c| set.contains(c)));
    let digits = |at: usize| at + text[at..].iter().take_while(|c| c.is_ascii_digit()).count();
    let mantissa = digits(one_of(digits(one_of(0, b"+-")), b"."));
    match one_of(mantissa, b"eE") {
        exponent if exponent > mantissa => digits(one_of(exponent, b"+-")),
        _ => mantissa,
    }
}

/// The part of a path's first contour between two fractions of its length. If `end` is before
/// `start` the part wraps round.
pub(super) fn trimmed(path: &BezPath, start: f64, end: f64) -> BezPath {
    let is_move = |element: &PathEl| matches!(element, PathEl::MoveTo(_));
    let (first, rest) = (path.iter().take(1), path.iter().skip(1));
    let contour: BezPath = first.chain(rest.take_while(|element| !is_move(element))).collect();
    let segments: Vec<_> = contour.segments().map(|s| (s, s.arclen(LENGTH_ACCURACY))).collect();
    let total: f64 = segments.iter().map(|(_, length)| length).sum();
    let spans = if start <= end { vec![(start, end)] } else { vec![(start, 1.0), (0.0, end)] };
    let mut pieces = Vec::new();
    for (from, to) in spans {
        let mut passed = 0.0;
        for (segment, length) in &segments {
            let (from, to) = ((from * total - passed).max(0.0), (to * total - passed).min(*length));
            passed += length;
            if from < to {
                let at = |distance| segment.inv_arclen(distance, LENGTH_ACCURACY);
                pieces.push(segment.subsegment(at(from)..at(to)));
            }
        }
    }
    // The pieces of neighbouring segments may miss each other by a rounding error.
    let mut result = BezPath::new();
    for piece in pieces {
        if result.current_position().is_none_or(|end| end.distance(piece.start()) > 1e-6) {
            result.move_to(piece.start());
        }
        result.push(piece.as_path_el());
    }
    result
}
