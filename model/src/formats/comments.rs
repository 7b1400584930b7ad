//! Comments, in the languages that tables come in.

use std::borrow::Cow;

use super::{Fault, cells};

/// Whether `text` starts with what a spreadsheet shows in place of a number, such as `#N/A`, `#WERT!` or `#####`.
/// That is no comment, and must not hide the rest of its row.
pub(crate) fn is_error_value(text: &str) -> bool {
    let Some(rest) = text.strip_prefix('#') else { return false };
    let after = rest.trim_start_matches(|c: char| c.is_uppercase() || "/0.#\u{a1}\u{bf}_".contains(c));
    let word = &rest[..rest.len() - after.len()];
    let is_overflow = word.len() > 1 && word.bytes().all(|byte| byte == b'#') && after.starts_with([',', ';', '\t']);
    let is_missing = ["N/A", "NA", "NV", "N/D", "N/B", "N/V", "I/T", "\u{41d}/\u{414}"].contains(&word);
    // In any language, it stands in a row of numbers.
    let is_row =
        || after.starts_with([',', ';', '\t']) && after[1..].starts_with(|c: char| c.is_ascii_digit() || c == '-');
    let is_cell = word.len() > 2 && word.starts_with(char::is_uppercase) && is_row();
    is_overflow || is_missing || is_cell || !word.is_empty() && !word.contains('#') && after.starts_with(['!', '?'])
}

/// A line without its comment, which starts at `#`, `%`, `//` or Fortran's `!`.
pub(crate) fn before_comment(line: &str) -> &str {
    let bytes = line.as_bytes();
    let follows = |at: usize, marks: &[u8]| at > 0 && marks.contains(&bytes[at - 1]);
    let start = (0..bytes.len()).find(|&at| match bytes[at] {
        b'#' => !follows(at, b"#") && !is_error_value(&line[at..]),
        b'%' => true,
        b'/' => bytes.get(at + 1) == Some(&b'/'),
        b'!' => at == 0 || follows(at, b" \t,&"),
        _ => false,
    });
    &line[..start.unwrap_or(line.len())]
}

/// MATLAB ignores the words after `...`. Values after it show that a printed table was cut short.
fn before_continuation_comment(line: &str) -> &str {
    let Some((start, rest)) = line.split_once("...") else { return line };
    let word = rest.trim_start().split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    if cells::parse(word).is_none() { &line[..start.len() + "...".len()] } else { line }
}

/// The text without any comments, and with its line ends where they were.
pub(super) fn strip(text: &str) -> Result<Cow<'_, str>, Fault> {
    let is_vhdl = text.contains(":=");
    if !is_vhdl && !text.contains("...") && !text.bytes().any(|byte| matches!(byte, b'#' | b'%' | b'/' | b'!')) {
        return Ok(text.into());
    }
    let is_c = text.contains('{');
    let mut kept = String::with_capacity(text.len());
    // The mark that will close a block comment, and the line that opened it.
    let mut block: Option<(&str, usize)> = None;
    for (mut line, number) in text.split('\n').zip(1..) {
        if block.is_none() && line.trim() == "%{" {
            block = Some(("%}", number));
        }
        while !line.is_empty() {
            if let Some((end, _)) = block {
                let Some((_, rest)) = line.split_once(end) else { break };
                (line, block) = (rest, None);
                kept.push(' ');
            }
            let (start, opens_block) = line.split_once("/*").map_or((line, None), |(start, rest)| (start, Some(rest)));
            // A directive defines a size, or shows that the rows around it are not all meant.
            let is_directive = || ["#define ", "#if", "#el"].iter().any(|word| start.trim_start().starts_with(word));
            let hash = if is_c && is_directive() { start.find('#').map_or(0, |at| at + 1) } else { 0 };
            let mut code = &start[..hash + before_comment(&start[hash..]).len()];
            if is_vhdl {
                code = code.split("--").next().unwrap_or_default();
            }
            code = before_continuation_comment(code);
            kept.push_str(code);
            let is_whole = code.len() == start.len();
            let Some(rest) = opens_block.filter(|_| is_whole) else { break };
            (line, block) = (rest, Some(("*/", number)));
        }
        kept.push('\n');
    }
    match block {
        Some((end, line)) => Err(Fault::at(line, format!("a comment starts here, and no {end} ends it"))),
        None => Ok(kept.into()),
    }
}
