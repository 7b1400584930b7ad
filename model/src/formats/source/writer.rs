//! A literal's cells, in any language's spelling, as the lines of a plain table.

use super::literal::{Item, items};
use crate::formats::Fault;
use crate::formats::cells::{self, Cell};
use crate::formats::text::Line;
use crate::limits::{self, MAX_DIMENSION, MAX_TABLE_BYTES};

pub(super) struct Writer {
    pub offset: i64,
    pub is_c: bool,
}

impl Writer {
    /// A row for each line or semicolon, and whether the line ends may mean nothing.
    pub fn rows(&self, text: &str, line: usize) -> Result<(Vec<Line<'static>>, bool), Fault> {
        let (mut rows, mut row, mut start) = (Vec::new(), String::new(), line);
        let (mut is_flat, mut ended_idly) = (false, false);
        for (line, item) in items(text, line).chain([(line, Item::Semicolon)]) {
            match item {
                Item::Semicolon | Item::LineEnd { .. } if row.is_empty() => {}
                Item::Semicolon | Item::LineEnd { .. } => {
                    limits::check("the number of rows", rows.len() as u128, MAX_DIMENSION)?;
                    rows.push(Line { number: start, text: std::mem::take(&mut row).into() });
                    is_flat |= ended_idly;
                    ended_idly = matches!(item, Item::LineEnd { is_idle: true });
                }
                cell => {
                    start = if row.is_empty() { line } else { start };
                    self.cell(cell, line, &mut row)?;
                }
            }
        }
        Ok((rows, is_flat))
    }

    pub fn row(&self, text: &str, number: usize) -> Result<Line<'static>, Fault> {
        let (mut row, mut has_ended) = (String::new(), false);
        for (line, item) in items(text, number) {
            if has_ended && matches!(item, Item::Word(_) | Item::Group(_)) {
                return Err(Fault::at(
                    line,
                    "the table is joined from blocks, which is not understood; save its final values",
                ));
            }
            has_ended |= matches!(item, Item::Semicolon);
            self.cell(item, line, &mut row)?;
        }
        Ok(Line { number, text: row.into() })
    }

    fn cell(&self, item: Item, line: usize, row: &mut String) -> Result<(), Fault> {
        match item {
            Item::Word(word) => row.push_str(&self.number(word, line)?),
            Item::Group(group) => {
                let start = row.len();
                for (line, item) in items(group, line) {
                    match item {
                        Item::Word(word) => {
                            let shift = self.number(word, line)?;
                            if cells::parse(&shift) != Some(Cell::Blank) {
                                row.extend([if row.len() > start { "&" } else { "" }, &shift]);
                            }
                        }
                        Item::Group(_) | Item::Semicolon => {
                            return Err(Fault::at(line, "the table is nested too deeply"));
                        }
                        _ => {}
                    }
                }
                row.push_str(if row.len() == start { "-1" } else { "" });
            }
            _ => return Ok(()),
        }
        row.push(' ');
        limits::check("a row's length in bytes", row.len() as u128, MAX_TABLE_BYTES)
            .map_err(|e| Fault::at(line, e.to_string()))
    }

    fn number<'a>(&self, word: &'a str, line: usize) -> Result<std::borrow::Cow<'a, str>, Fault> {
        let is_digits = word.bytes().all(|byte| byte.is_ascii_digit());
        if self.is_c && is_digits && word.starts_with('0') && word.len() < 6 && word.trim_start_matches('0').len() > 1 {
            return Err(Fault::at(
                line,
                format!("{word} is octal in C, and decimal elsewhere; remove its leading zeros"),
            ));
        }
        if self.offset == 0 && (is_digits || word == "-1") {
            return Ok(word.into());
        }
        if word.starts_with(['#', '`']) {
            return Err(Fault::at(
                line,
                format!("{} within the table is not understood; keep only the rows that count", cells::quote(word)),
            ));
        }
        if word.contains("...") {
            return Err(Fault::at(line, "the table was printed with parts left out; save it with numpy.savetxt"));
        }
        Ok(match integer(word) {
            Some(value) => value.saturating_add(self.offset).to_string().into(),
            None if self.offset != 0 && word.contains('&') => {
                return Err(Fault::at(line, "arithmetic on a sum is not understood"));
            }
            None => word.into(),
        })
    }
}

/// Reads `-3`, `3.0`, `0x1F`, `3u`, `3_int8` and Verilog's `-8'sd3`.
fn integer(word: &str) -> Option<i64> {
    if let Some(value) = cells::real(word) {
        return (value.fract() == 0.0 && value.abs() < 1e15).then_some(value as i64);
    }
    let lower = word.to_ascii_lowercase();
    let (sign, text) = lower.strip_prefix('-').map_or((1, lower.as_str()), |text| (-1, text));
    let value = if let Some((width, based)) = text.split_once('\'') {
        let unsigned = based.trim_start_matches('s');
        let radix =
            [("d", 10), ("h", 16), ("b", 2), ("o", 8)].into_iter().find(|(base, _)| unsigned.starts_with(base))?.1;
        let value = i64::from_str_radix(&unsigned[1..].replace('_', ""), radix).ok()?;
        let width = width.parse::<u32>().ok().filter(|width| (1..63).contains(width));
        width
            .filter(|width| based.starts_with('s') && value >> (width - 1) == 1)
            .map_or(value, |width| value - (1 << width))
    } else if let Some(digits) = text.strip_prefix("0x") {
        i64::from_str_radix(digits.trim_end_matches(['u', 'l']), 16).ok()?
    } else {
        let (digits, suffix) = text.split_at(text.find(|c: char| !c.is_ascii_digit())?);
        let is_type = ["u", "l", "ul", "ll", "i8", "i16", "i32", "u8", "u16", "u32", "int8", "int16", "int32"]
            .contains(&suffix.trim_start_matches('_'));
        digits.parse().ok().filter(|_| is_type)?
    };
    value.checked_mul(sign)
}
