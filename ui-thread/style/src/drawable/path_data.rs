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
///
/// # Errors
/// If the text has something that is neither a command nor a number, lacks a number, has one past a
/// thousand million or an arc's flag that is not 0 or 1, or makes a curve that is not finite.
pub fn parse_path_data(data: &str) -> Result<BezPath, PathDataError> {
    let mut normalized = String::with_capacity(data.len() * 2);
    let mut command = 'z';
    let mut arguments = 0;
    let mut rest = data;
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ',');
        let Some(next) = rest.chars().next() else { break };
        let (token, length) = if "mlhvcsqtaz".contains(next.to_ascii_lowercase()) {
            drop_if_bare(&mut normalized);
            // Android starts at the origin when the data does not say where to.
            if normalized.is_empty() && !next.eq_ignore_ascii_case(&'m') {
                normalized.push_str("M0 0 ");
            }
            command = next.to_ascii_lowercase();
            arguments = 0;
            (&rest[..1], 1)
        } else {
            arguments += 1;
            argument(rest, command, arguments)?
        };
        normalized.extend([token, " "]);
        rest = &rest[length..];
    }
    drop_if_bare(&mut normalized);
    let path =
        BezPath::from_svg(&normalized).map_err(|_| PathDataError("a number is missing".into()))?;
    if !path.is_finite() {
        return Err(PathDataError("a curve is not finite".into()));
    }
    Ok(path)
}

/// To Android, a command that needs numbers and has none does nothing.
fn drop_if_bare(normalized: &mut String) {
    if normalized.trim_end().ends_with(|c: char| c.is_ascii_alphabetic() && !matches!(c, 'z' | 'Z'))
    {
        normalized.truncate(normalized.len() - 2);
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
    // Each takes an offset, and returns the offset after what it passes over.
    let one_of =
        |at: usize, set: &[u8]| at + usize::from(text.get(at).is_some_and(|c| set.contains(c)));
    let digits = |at: usize| at + text[at..].iter().take_while(|c| c.is_ascii_digit()).count();

    let sign_end = one_of(0, b"+-");
    let whole_end = digits(sign_end);
    let mantissa_end = digits(one_of(whole_end, b"."));
    let exponent_start = one_of(mantissa_end, b"eE");
    if exponent_start == mantissa_end {
        return mantissa_end;
    }
    digits(one_of(exponent_start, b"+-"))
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
