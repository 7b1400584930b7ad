//! From bytes to numbered lines of data: encodings and line ends.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::cells::{self, Cell};
use super::{Fault, comments};
use crate::limits::{MAX_DIMENSION, MAX_TABLE_BYTES};

#[derive(Clone)]
pub(super) struct Line<'a> {
    /// Counted from 1.
    pub number: usize,
    pub text: Cow<'a, str>,
}

impl Line<'_> {
    pub fn fault(&self, cause: impl Into<String>) -> Fault {
        Fault { line: Some(self.number), cause: cause.into() }
    }

    pub fn tokens(&self) -> impl Iterator<Item = &str> {
        cells::tokens(&self.text)
    }

    /// The number of tokens.
    pub fn width(&self) -> usize {
        self.tokens().count()
    }

    /// Whether two delimiters stand side by side, other than at the end.
    pub fn has_empty_cell(&self) -> bool {
        [",,", ";;", "\t\t"].iter().any(|pair| self.text.trim_end_matches([',', ';', '\t']).contains(pair))
    }

    /// The tokens as whole numbers that are not negative.
    pub fn numbers(&self) -> Result<Vec<usize>, Fault> {
        let number = |(index, token)| match cells::parse(token) {
            _ if index >= MAX_DIMENSION => Err(self.fault(format!("more than {MAX_DIMENSION} numbers on one line"))),
            Some(Cell::Number(number)) => Ok(number),
            _ => Err(self.fault(format!("{} is not a whole number from 0 up", cells::quote(token)))),
        };
        self.tokens().enumerate().map(number).collect()
    }

    /// Whether this is words and not data. A row with a typing mistake is still mostly numbers.
    pub fn is_prose(&self) -> bool {
        let sample = || self.tokens().take(200);
        let data = |token: &&str| {
            cells::parse(token).is_some() || comments::is_error_value(token) || cells::real(token).is_some()
        };
        let numbers = sample().filter(data).count();
        let starts_with_number = sample().next().as_ref().is_some_and(data);
        2 * numbers + usize::from(starts_with_number) <= sample().count()
    }

    /// A line drawn across a table, such as `|---|:--:|`.
    fn is_rule(&self) -> bool {
        !self.text.bytes().any(|byte| byte.is_ascii_alphanumeric())
            && self.tokens().all(|token| token.len() >= 3 && token.chars().all(|c| "-=_:+".contains(c)))
    }
}

/// The encoding that a file's first bytes give away, and the length of its byte-order mark.
pub(crate) fn evident_encoding(bytes: &[u8]) -> Option<(&'static Encoding, usize)> {
    let zeros = |offset: usize| bytes.iter().take(400).skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    let half = bytes.len().min(400) / 4;
    match Encoding::for_bom(bytes) {
        None if zeros(1) > half && zeros(0) == 0 => Some((UTF_16LE, 0)),
        None if zeros(0) > half && zeros(1) == 0 => Some((UTF_16BE, 0)),
        found => found,
    }
}

/// Decodes by the byte-order mark, or else as UTF-16, UTF-8 or Windows-1252, whichever fits. All line ends become `\n`.
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Fault> {
    let not_text = || {
        Fault::whole_file(
            "this is not a text file in UTF-8 or UTF-16; export it as text or CSV, with writematrix or numpy.savetxt",
        )
    };
    let (encoding, mark) = match evident_encoding(bytes) {
        Some(found) => found,
        None if str::from_utf8(bytes).is_ok() => (encoding_rs::UTF_8, 0),
        None if bytes.iter().filter(|byte| !byte.is_ascii()).count() > MAX_TABLE_BYTES => return Err(not_text()),
        None => (WINDOWS_1252, 0),
    };
    let mut text = encoding.decode_without_bom_handling(&bytes[mark..]).0;
    if text.trim_end_matches('\0').contains('\0') {
        return Err(not_text());
    }
    for line_end in ["\r\r\n", "\r\n", "\r", "\u{85}", "\u{2028}"] {
        if text.contains(line_end) {
            text = text.replace(line_end, "\n").into();
        }
    }
    Ok(text)
}

/// The lines of a text without comments, but for blank ones and rules.
pub(super) fn lines(text: &str) -> Result<Vec<Line<'_>>, Fault> {
    let mut lines = Vec::new();
    for (text, number) in text.split('\n').zip(1..).filter(|(text, _)| !text.is_empty()) {
        let line = Line { number, text: text.into() };
        if line.text.len() > MAX_TABLE_BYTES {
            return Err(line.fault(format!("the line is longer than the limit of {} MiB", MAX_TABLE_BYTES >> 20)));
        }
        if !line.is_rule() {
            if lines.len() > 2 * MAX_DIMENSION {
                return Err(line.fault("the file has more lines than any matrix within the size limits"));
            }
            lines.push(line);
        }
    }
    Ok(lines)
}

/// Each reading of a line takes far more memory and time than its text.
const MAX_TABLE_LINES: usize = 1_000_000;

/// Refuses lines that are too much for a table without a header, which is read several times over.
pub(super) fn check_table_size(lines: &[Line]) -> Result<(), Fault> {
    if lines.iter().map(|line| line.text.len() + 1).sum::<usize>() > MAX_TABLE_BYTES {
        return Err(Fault::whole_file(format!("the table is larger than the limit of {} MiB", MAX_TABLE_BYTES >> 20)));
    }
    if lines.len() > MAX_TABLE_LINES {
        let cause = format!("the table has more than {MAX_TABLE_LINES} lines: write it as Matrix Market or an alist");
        return Err(lines[MAX_TABLE_LINES].fault(cause));
    }
    Ok(())
}

/// The same cells in rows of `width`.
pub(super) fn in_rows_of(lines: &[Line], width: usize) -> Result<Vec<Line<'static>>, Fault> {
    let (mut rows, mut count) = (Vec::<Line>::new(), 0);
    for (line, token) in lines.iter().flat_map(|line| line.tokens().map(move |token| (line, token))) {
        if count % width == 0 {
            crate::limits::check_matrix(1, width, rows.len(), 0)?;
            rows.push(Line { number: line.number, text: String::new().into() });
        }
        rows.last_mut().expect("just pushed").text.to_mut().extend([token, " "]);
        count += 1;
    }
    if count == 0 || count % width != 0 {
        let cause = format!("the table's {count} entries do not fill rows of {width}");
        return Err(Fault { line: lines.last().map(|line| line.number), cause });
    }
    Ok(rows)
}
