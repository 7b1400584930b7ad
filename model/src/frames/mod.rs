//! Frames of LLRs, and messages of bits: one a line, or one in each pair of brackets.
//!
//! Cells, comments and encodings are those of a matrix file.

mod lines;

use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::path::Path;

use lines::Lines;

use crate::formats::{Fault, cells, comments};
use crate::{Error, Result};

/// Room for a value at full floating-point precision, so that input without line ends cannot fill the memory.
const MAX_BYTES_PER_VALUE: usize = 64;
const MAX_COMMENT_BYTES: usize = 1 << 16;
const MAX_HEADING_LINES: usize = 10;
/// Fewer values count up by chance.
const MIN_LABELS: usize = 8;
/// What `Inf` becomes: beyond any channel's LLR, yet safe to add and subtract.
const KNOWN_BIT: f64 = 1e6;

/// Reads frames one at a time.
pub struct Reader<R> {
    lines: Lines<R>,
    file: String,
    sent: usize,
    /// What has `sent` values, for messages to the user.
    owner: &'static str,
    line_number: usize,
    /// The present line's parts that are still to be read, last first, each with whether a bracket stays open after it.
    parts: Vec<(String, bool)>,
    depth: usize,
    has_begun: bool,
    /// The last heading's line, until a frame follows it.
    heading: Option<(usize, String)>,
    /// Whether each line starts with its number, as pandas writes them.
    is_numbered: bool,
    warnings: Vec<String>,
}

impl<R: BufRead> Reader<R> {
    /// A reader of frames of `sent` values. Errors call the input `file`.
    pub fn new(input: R, file: impl Into<String>, sent: usize) -> Self {
        let (line_number, parts, depth, has_begun, heading, is_numbered, warnings) = Default::default();
        let (lines, file, owner) = (Lines::new(input), file.into(), "the code sends");
        Self { lines, file, sent, owner, line_number, parts, depth, has_begun, heading, is_numbered, warnings }
    }

    /// A reader of messages of `k` bits.
    pub fn of_messages(input: R, file: impl Into<String>, k: usize) -> Self {
        Self { owner: "a message has", ..Self::new(input, file, k) }
    }

    /// The next frame, as integers that fit in `llr_bits` (2 to 16), or `None` at the end. `Inf` is clipped.
    pub fn next_frame(&mut self, llr_bits: u32) -> Result<Option<Vec<i16>>> {
        let max = f64::from(i16::MAX >> (16 - llr_bits.clamp(2, 16)));
        self.next_values("values", |word, llrs| {
            let llr = cells::real(word).map(|llr| if llr.is_infinite() { max.copysign(llr) } else { llr });
            let llr = llr.filter(|llr| llr.fract() == 0.0 && (-max - 1.0..=max).contains(llr)).ok_or_else(|| {
                let expected = format!("an integer from {} to {max}, as {llr_bits}-bit LLRs are", -max - 1.0);
                mismatch(llrs.len(), word, &expected)
            })?;
            llrs.push(llr as i16);
            Ok(())
        })
    }

    /// The next frame, as real LLRs, or `None` at the end. `Inf` becomes a million.
    pub fn next_real_frame(&mut self) -> Result<Option<Vec<f64>>> {
        self.next_values("values", |word, llrs| {
            let llr = cells::real(word).ok_or_else(|| mismatch(llrs.len(), word, "a number"))?;
            llrs.push(if llr.is_infinite() { KNOWN_BIT.copysign(llr) } else { llr });
            Ok(())
        })
    }

    /// The next frame or message, as bits with or without separators, or `None` at the end.
    pub fn next_bits(&mut self) -> Result<Option<Vec<u8>>> {
        self.next_values("bits", |word, bits| {
            let Some(other) = word.chars().find(|c| !matches!(c, '0' | '1')) else {
                bits.extend(word.bytes().map(|byte| byte - b'0'));
                return Ok(());
            };
            match cells::parse(word) {
                Some(cells::Cell::Number(bit @ (0 | 1))) => bits.push(bit as u8),
                _ if word.bytes().all(|byte| byte.is_ascii_digit()) => return Err(format!("{other:?} is not 0 or 1")),
                _ => return Err(mismatch(bits.len(), word, "0 or 1")),
            }
            Ok(())
        })
    }

    /// Whether more input has arrived, so that reading on is unlikely to wait.
    pub fn has_more_at_hand(&self) -> bool {
        self.parts.iter().any(|(part, _)| words(part).next().is_some()) || self.lines.has_more_at_hand()
    }

    /// What had to be assumed since the last call.
    pub fn take_warnings(&mut self) -> Vec<String> {
        std::mem::take(&mut self.warnings)
    }

    fn next_values<T>(
        &mut self,
        unit: &str,
        push: impl Fn(&str, &mut Vec<T>) -> Result<(), String>,
    ) -> Result<Option<Vec<T>>> {
        let (mut values, mut parts) = (Vec::new(), 0);
        while let Some((part, runs_on)) = self.next_part()? {
            let before = values.len();
            words(&part).try_for_each(|word| push(word, &mut values)).map_err(|cause| self.error(cause))?;
            parts += usize::from(values.len() > before);
            if values.len() == self.sent && parts > 0 {
                if let Some((line, _)) = self.heading.take() {
                    self.warnings.push(format!("{}: took line {line} as a heading", self.file));
                }
                return Ok(Some(values));
            }
            let is_column = values.len() == parts;
            if values.len() > self.sent || !(is_column || runs_on) {
                break;
            }
        }
        match (values.len(), self.heading.take()) {
            (0, None) => Ok(None),
            (0, Some((line, word))) => Err(Fault::at(line, mismatch(0, &word, "a number")).in_file(&self.file)),
            (count, _) => {
                let hint = if count == parts { "; a frame is one line, or one whole column" } else { "" };
                Err(self.error(format!("{count} {unit}, but {} {}{hint}", self.owner, self.sent)))
            }
        }
    }

    fn next_part(&mut self) -> Result<Option<(String, bool)>> {
        while self.parts.is_empty() {
            let limit = self.sent * MAX_BYTES_PER_VALUE + MAX_COMMENT_BYTES;
            let line = self.lines.next(limit);
            let line = line.map_err(|source| Error::Io { action: "read", path: self.file.clone().into(), source })?;
            let Some(line) = line else { return Ok(None) };
            let (length, text) = (line.len(), with_decimal_commas_kept(comments::before_comment(line)));
            let error_cell =
                leading_error_cell(line, self.sent, self.is_numbered).map(|cell| mismatch(0, cell, "a number"));
            self.line_number += 1;
            if length > limit {
                return Err(self.error(format!("the line is too long for {} values", self.sent)));
            }
            if text.trim_end_matches('\0').contains('\0') {
                return Err(self.error("this is not text; save it with numpy.savetxt or writematrix".into()));
            }
            if let Some(cause) = error_cell {
                return Err(self.error(cause));
            }
            if !self.skips_heading(&text) {
                self.split(&text);
            }
        }
        Ok(self.parts.pop())
    }

    /// Before the first frame: a title, the columns' names or their numbers.
    fn skips_heading(&mut self, text: &str) -> bool {
        let Some(first) = words(text).next().filter(|_| !self.has_begun) else { return false };
        let is_value =
            |word: &str| cells::real(word).is_some() || cells::parse(word).is_some() || comments::is_error_value(word);
        let (count, values) = (words(text).count(), words(text).filter(|word| is_value(word)).count());
        let is_title = first.starts_with(char::is_alphabetic) && !is_value(first) && 2 * values <= count;
        let is_counting = count == self.sent && count >= MIN_LABELS && cells::count_up(words(text));
        let has_few_values = values == 0 || 2 * values < self.sent;
        let may_skip = !text.contains(['[', '{']) && self.line_number <= MAX_HEADING_LINES;
        self.has_begun = !(may_skip && (is_title && has_few_values || is_counting));
        if !self.has_begun {
            self.is_numbered = count == self.sent && text.trim_start_matches('"').starts_with([',', ';', '\t']);
            self.heading = Some((self.line_number, first.into()));
        }
        !self.has_begun
    }

    /// A frame may end at a closing bracket, at a semicolon within brackets, and at the line's end.
    fn split(&mut self, mut text: &str) {
        if self.is_numbered {
            text = text.split_once([',', ';', '\t']).map_or(text, |(_, values)| values);
        }
        let name = text.find(['[', '{']).and_then(|bracket| text[..bracket].rfind(['=', ':']));
        let mut part = String::new();
        let text = &text[name.map_or(0, |end| end + 1)..];
        for (at, c) in text.char_indices() {
            match c {
                // A spreadsheet writes -6 as (6), which must not pass for 6.
                '(' if !text[..at].ends_with(char::is_alphanumeric) && is_lone_number(&text[at + 1..]) => part.push(c),
                '[' | '{' => self.depth += 1,
                ']' | '}' | ';' if self.depth > 0 => {
                    self.depth -= usize::from(c != ';');
                    self.parts.push((std::mem::take(&mut part), false));
                }
                '(' | ')' => part.push(' '),
                _ => part.push(c),
            }
        }
        self.parts.push((part, self.depth > 0));
        self.parts.reverse();
    }

    fn error(&self, cause: String) -> Error {
        Fault::at(self.line_number, cause).in_file(&self.file)
    }
}

/// Spreadsheets spell their errors in every language, so one is known by its place: a `#word` that the rest of a frame
/// follows. `#6` starts a frame that was commented out.
fn leading_error_cell(line: &str, sent: usize, is_numbered: bool) -> Option<&str> {
    if sent < 2 || !line.contains('#') {
        return None;
    }
    let is_error = |cell: &str| {
        let word = cell.strip_prefix('#').unwrap_or_default();
        word.starts_with(|c: char| c.is_alphabetic() || "#\u{a1}\u{bf}".contains(c)) && cells::parse(word).is_none()
    };
    let mut row = words(line).skip(is_numbered.into());
    let first = row.next().filter(|cell| is_error(cell) && !comments::is_error_value(cell))?;
    let is_cell = |cell| is_error(cell) || cells::real(cell).is_some() || cells::parse(cell).is_some();
    (row.try_fold(1, |count, cell| is_cell(cell).then_some(count + 1))? == sent).then_some(first)
}

/// Whether a closing parenthesis follows one number.
fn is_lone_number(text: &str) -> bool {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
    let rest =
        rest.strip_prefix(',').map_or(rest, |decimals| decimals.trim_start_matches(|c: char| c.is_ascii_digit()));
    rest.starts_with(')')
}

/// The cells, without what NumPy and MATLAB print around them.
fn words(text: &str) -> impl Iterator<Item = &str> {
    cells::tokens(text).filter(|word| !cells::is_type_name(word) && *word != "...")
}

/// `"1,5",2` becomes `"1,5";2`, whose comma the cells know for a decimal mark.
fn with_decimal_commas_kept(line: &str) -> String {
    if !line.split('"').skip(1).step_by(2).any(|quoted| quoted.contains(',')) {
        return line.into();
    }
    let piece = |(index, piece): (usize, &str)| if index % 2 == 0 { piece.replace(',', ";") } else { piece.into() };
    line.split('"').enumerate().map(piece).collect::<Vec<String>>().join("\"")
}

fn mismatch(index: usize, word: &str, expected: &str) -> String {
    format!("value {} is {}, which is not {expected}", index + 1, cells::quote(word))
}

/// Reads a whole file of frames, each of `sent` integers that fit in `llr_bits`.
pub fn read(path: impl AsRef<Path>, sent: usize, llr_bits: u32) -> Result<Vec<Vec<i16>>> {
    let path = path.as_ref();
    let file = File::open(path).map_err(|source| Error::Io { action: "read", path: path.to_owned(), source })?;
    let mut reader = Reader::new(BufReader::new(file), path.display().to_string(), sent);
    std::iter::from_fn(|| reader.next_frame(llr_bits).transpose()).collect()
}

/// Writes one frame and its line end.
pub fn write_frame<T: ToString>(output: &mut impl Write, llrs: &[T]) -> io::Result<()> {
    let words: Vec<String> = llrs.iter().map(T::to_string).collect();
    output.write_all((words.join(" ") + "\n").as_bytes())
}
