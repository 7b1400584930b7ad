//! Splitting a line into cells, and reading one cell.

/// What one entry of a table holds.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Cell {
    /// A negative number, a dash, a word for no number, or nothing: a zero block.
    Blank,
    Number(usize),
    /// `a&b`, a sum of circulants.
    Sum(Vec<usize>),
}

const DASHES: [char; 9] =
    ['-', '\u{2010}', '\u{2011}', '\u{2012}', '\u{2013}', '\u{2014}', '\u{2015}', '\u{2212}', '\u{ff0d}'];

const NO_NUMBER: [&str; 7] = ["nan", "inf", "infinity", "\u{221e}", "none", "null", "na"];

/// Spaces of any width, quotes, and the marks that old editors leave.
pub(crate) fn is_padding(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '"' | '\'' | '\0' | '\u{1a}' | '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2018}'..='\u{201d}')
}

fn is_separator(c: char) -> bool {
    !c.is_ascii_digit() && (is_padding(c) || matches!(c, ',' | ';' | '|'))
}

/// The cells that are not empty, whatever separates them.
pub(crate) fn tokens(line: &str) -> impl Iterator<Item = &str> {
    let decimal_comma = has_decimal_comma(line);
    line.split(move |c| is_separator(c) && !(decimal_comma && c == ',')).filter(|token| !token.is_empty())
}

/// A comma between digits is part of a number when other cells of the line are separated without one.
fn has_decimal_comma(line: &str) -> bool {
    let between_digits = |w: &[u8]| w[1] == b',' && w[0].is_ascii_digit() && w[2].is_ascii_digit();
    line.contains(',')
        && line.bytes().any(|byte| !matches!(byte, b'0'..=b'9' | b',' | b'-'))
        && line.as_bytes().windows(3).any(between_digits)
        && line.split(',').any(|part| part.trim_matches(is_separator).contains(is_separator))
        && line.split(|c| c != ',' && is_separator(c)).all(|cell| cell.matches(',').nth(1).is_none())
}

pub(crate) fn parse(token: &str) -> Option<Cell> {
    if token == "-1" {
        return Some(Cell::Blank);
    }
    if let Ok(number) = token.parse() {
        return Some(Cell::Number(number));
    }
    let magnitude = token.trim_start_matches(DASHES);
    let is_any = |word: &str, known: &[&str]| known.iter().any(|known| known.eq_ignore_ascii_case(word));
    if magnitude.is_empty() || is_any(magnitude.trim_start_matches("np."), &NO_NUMBER) {
        Some(Cell::Blank)
    } else if is_any(token, &["true", "false"]) {
        Some(Cell::Number(token.eq_ignore_ascii_case("true").into()))
    } else if magnitude.len() < token.len() {
        whole_number(magnitude).map(|magnitude| if magnitude == 0 { Cell::Number(0) } else { Cell::Blank })
    } else if token.contains('&') {
        token.split('&').take(1 << 20).map(whole_number).collect::<Option<_>>().map(Cell::Sum)
    } else {
        whole_number(token).map(Cell::Number)
    }
}

/// Whether a cell is empty or a dash.
pub(super) fn is_gap(token: &str) -> bool {
    token.trim_start_matches(DASHES).is_empty()
}

/// Reads `57`, and what numerical programs make of it: `57.`, `57,0` and `5.7e+01`.
fn whole_number(token: &str) -> Option<usize> {
    if !token.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    token.parse().ok().or_else(|| {
        let value: f64 = token.replace(',', ".").parse().ok()?;
        (value.fract() == 0.0 && value < 1e15).then_some(value as usize)
    })
}

/// A number of any kind, with any minus sign and either decimal mark. It may be infinite, but not NaN.
pub(crate) fn real(token: &str) -> Option<f64> {
    let respelled = || token.replace(DASHES, "-").replace(',', ".").replace('\u{221e}', "inf").parse().ok();
    token.parse().ok().or_else(respelled).filter(|value: &f64| !value.is_nan())
}

/// What Python prints around numbers, as in `array([np.int8(3)], dtype=int8)`.
pub(crate) fn is_type_name(token: &str) -> bool {
    token.starts_with(char::is_alphabetic)
        && (matches!(token, "array" | "np.array" | "list" | "tensor" | "vec!")
            || ["np.int", "np.uint", "np.float", "dtype="].iter().any(|start| token.starts_with(start)))
}

/// Whether programs commonly write this value where there is none: -1 in an unsigned type, or a row of nines.
pub(super) fn is_filler(value: usize) -> bool {
    [99, 127, 255, 511, 999, 1023, 9999, 32_767, 65_535, i32::MAX as usize, u32::MAX as usize].contains(&value)
}

/// Whether these are consecutive numbers from 0 or 1, as labels are.
pub(crate) fn count_up<'t>(mut labels: impl Iterator<Item = &'t str>) -> bool {
    let Some(first @ (0 | 1)) = labels.next().and_then(whole_number) else { return false };
    labels.zip(first + 1..).all(|(label, expected)| whole_number(label) == Some(expected))
}

/// A token as it appears in a message: escaped, and cut if it is long.
pub(crate) fn quote(token: &str) -> String {
    let start: String = token.chars().take(24).collect();
    format!("{start:?}{}", if start.len() < token.len() { "..." } else { "" })
}
