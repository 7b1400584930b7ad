//! The frames file: one frame a line, as the sent positions' LLRs.
//!
//! Values are separated by spaces, tabs or commas. Blank lines, and everything from a `#` on, are skipped.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::Path;

use crate::{Error, Result};

/// Room for a value at full floating-point precision, so that input without line ends cannot fill the memory.
const MAX_BYTES_PER_VALUE: usize = 64;
const MAX_COMMENT_BYTES: usize = 1 << 16;

/// Reads frames one at a time.
pub struct Reader<R> {
    input: R,
    file: String,
    sent: usize,
    line_number: usize,
}

impl<R: BufRead> Reader<R> {
    /// A reader of frames of `sent` values. Errors call the input `file`.
    pub fn new(input: R, file: impl Into<String>, sent: usize) -> Self {
        Self { input, file: file.into(), sent, line_number: 0 }
    }

    /// The next frame, as integers that fit in `llr_bits` (2 to 16), or `None` at the end.
    pub fn next_frame(&mut self, llr_bits: u32) -> Result<Option<Vec<i16>>> {
        let max = i16::MAX >> (16 - llr_bits.clamp(2, 16));
        let range = -max - 1..=max;
        let expected = format!("an integer from {} to {max}, as {llr_bits}-bit LLRs are", range.start());
        self.next_values(&expected, |word| word.parse().ok().filter(|llr| range.contains(llr)))
    }

    /// The next frame, as real LLRs, or `None` at the end.
    pub fn next_real_frame(&mut self) -> Result<Option<Vec<f64>>> {
        self.next_values("a finite number", |word| word.parse().ok().filter(|llr: &f64| llr.is_finite()))
    }

    fn next_values<T>(&mut self, expected: &str, parse: impl Fn(&str) -> Option<T>) -> Result<Option<Vec<T>>> {
        while let Some(line) = self.next_line()? {
            let text = line.trim_start_matches('\u{feff}').split('#').next().unwrap_or_default().trim();
            if text.is_empty() {
                continue;
            }
            let words = text.split(|c: char| c.is_whitespace() || c == ',').filter(|word| !word.is_empty());
            let value = |(index, word): (usize, &str)| {
                parse(word).ok_or_else(|| {
                    let shown: String = word.chars().take(24).collect();
                    self.error(format!("value {} is {shown:?}, which is not {expected}", index + 1))
                })
            };
            let values = words.enumerate().map(value).collect::<Result<Vec<T>>>()?;
            if values.len() != self.sent {
                return Err(self.error(format!("{} values, but the code sends {}", values.len(), self.sent)));
            }
            return Ok(Some(values));
        }
        Ok(None)
    }

    fn next_line(&mut self) -> Result<Option<String>> {
        self.line_number += 1;
        let limit = self.sent * MAX_BYTES_PER_VALUE + MAX_COMMENT_BYTES;
        let mut line = Vec::new();
        let read = self.input.by_ref().take(limit as u64).read_until(b'\n', &mut line);
        match read.map_err(|source| Error::Io { action: "read", path: self.file.clone().into(), source })? {
            0 => Ok(None),
            length if length == limit => Err(self.error(format!("the line is too long for {} values", self.sent))),
            _ => Ok(Some(String::from_utf8_lossy(&line).into_owned())),
        }
    }

    fn error(&self, cause: String) -> Error {
        Error::Parse { file: self.file.clone(), line: Some(self.line_number), cause }
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    fn first_error(text: &str) -> String {
        let mut reader = Reader::new(text.as_bytes(), "f", 3);
        std::iter::from_fn(|| reader.next_frame(5).transpose()).find_map(Result::err).unwrap().to_string()
    }

    #[test]
    fn reads_what_was_written_among_comments() {
        let mut text = b"# a capture\n\n1,\t-2, +3 # noisy\r\n".to_vec();
        write_frame(&mut text, &[-16, 0, 15]).unwrap();
        let mut reader = Reader::new(&text[..], "f", 3);
        assert_eq!(reader.next_frame(5).unwrap().unwrap(), [1, -2, 3]);
        assert_eq!(reader.next_frame(5).unwrap().unwrap(), [-16, 0, 15]);
        assert_eq!(reader.next_frame(5).unwrap(), None);
    }

    #[test]
    fn errors_name_the_line_and_cause() {
        assert_eq!(first_error("1 2 3\n1 2\n"), "f:2: 2 values, but the code sends 3");
        assert!(first_error("1 16 3").starts_with("f:1: value 2 is \"16\", which is not an integer from -16 to 15"));
        assert!(first_error("\n1 2 0.5").starts_with("f:2: value 3 is \"0.5\""));
        assert!(first_error(&"0".repeat(100_000)).contains("too long"));
    }
}
