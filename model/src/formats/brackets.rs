//! Tables written as source code: MATLAB's `[1 2; 3 4]`, NumPy's `[[1, 2], [3, 4]]` and C's `{{1, 2}, {3, 4}}`.

use super::Fault;
use super::text::Line;
use crate::limits::MAX_DIMENSION;

/// One line for each row of the table, or `None` if the file has no bracketed table.
pub(super) fn rows(lines: &[Line]) -> Result<Option<Vec<Line<'static>>>, Fault> {
    let mut scanner = Scanner::default();
    for (index, line) in lines.iter().enumerate() {
        let mut text = &line.text[..];
        if scanner.depth == 0 {
            // Before the table only a few lines of title are searched, so that large plain files cost nothing.
            if scanner.rows.is_empty() && index > 100 {
                break;
            }
            let Some(start) = opening(text) else {
                if !scanner.rows.is_empty() && text.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '-') {
                    return Err(line.fault("numbers after the table's closing bracket"));
                }
                continue;
            };
            if !scanner.rows.is_empty() && (scanner.nested || text[..start].contains('=')) {
                return Err(line.fault("a second table starts here; keep one in a file"));
            }
            text = &text[start..];
        }
        scanner.scan(line, text)?;
    }
    match lines.last() {
        Some(last) if scanner.depth > 0 => Err(last.fault("the file ends before the table's closing bracket")),
        _ => Ok((!scanner.rows.is_empty()).then_some(scanner.rows)),
    }
}

/// Where a table opens: at a bracket that starts the line or a value, and has no word after it.
fn opening(line: &str) -> Option<usize> {
    line.match_indices(['[', '{']).take(8).map(|(at, _)| at).find(|&at| {
        let (before, after) = (line[..at].trim_end(), line[at..].trim_start_matches(['[', '{', ' ', '\t']));
        (before.is_empty() || before.ends_with(['=', '('])) && !after.starts_with(char::is_alphabetic)
    })
}

#[derive(Default)]
struct Scanner {
    depth: usize,
    /// Whether each row has brackets of its own. Then a row may run over several lines.
    nested: bool,
    row: String,
    row_starts_at: usize,
    rows: Vec<Line<'static>>,
}

impl Scanner {
    fn scan(&mut self, line: &Line, text: &str) -> Result<(), Fault> {
        let continued = text.trim_end().strip_suffix("...");
        for c in continued.unwrap_or(text).chars() {
            match c {
                '[' | '{' => {
                    self.depth += 1;
                    self.nested |= self.depth > 1;
                }
                ']' | '}' if self.depth > 0 => {
                    self.depth -= 1;
                    self.end_row(line)?;
                }
                _ if self.depth == 0 => {}
                ';' => self.end_row(line)?,
                ',' | '\t' | ' ' if self.row.is_empty() => {}
                ',' | '\t' => self.row.push(' '),
                _ => {
                    if self.row.is_empty() {
                        self.row_starts_at = line.number;
                    }
                    self.row.push(c);
                }
            }
        }
        if self.nested && text.contains("...") {
            return Err(line.fault("the table was printed with parts left out; save it with numpy.savetxt"));
        }
        if !self.nested && continued.is_none() {
            self.end_row(line)?;
        } else if !self.row.is_empty() {
            self.row.push(' ');
        }
        Ok(())
    }

    fn end_row(&mut self, line: &Line) -> Result<(), Fault> {
        let row = Line { number: self.row_starts_at, text: std::mem::take(&mut self.row).into() };
        if self.rows.len() >= MAX_DIMENSION {
            return Err(line.fault(format!("more than {MAX_DIMENSION} rows")));
        }
        if row.tokens().next().is_some() {
            self.rows.push(row);
        }
        Ok(())
    }
}
