//! H written out in full, as 0 and 1.

use super::Fault;
use super::cells::{self, Cell};
use super::grid::Grid;
use super::text::Line;
use crate::lists::Lists;
use crate::{Code, limits};

/// Whether the rows have no separators, as in `110100`.
pub(super) fn is_packed(lines: &[Line]) -> bool {
    let is_bits = |token: &str| token.len() > 1 && token.bytes().all(|byte| matches!(byte, b'0' | b'1'));
    lines[0].width() == 1 && lines.iter().take(2).flat_map(Line::tokens).take(2).all(is_bits)
}

pub(super) fn read_packed(lines: &[Line]) -> Result<Code, Fault> {
    let n = lines[0].tokens().map(str::len).sum();
    read(lines, n, |line| line.tokens().flat_map(|bits| bits.split_inclusive(|_| true)))
}

/// Whether the first row is 0 and 1, and far wider than any table of shifts.
pub(super) fn is_wide(lines: &[Line]) -> bool {
    lines[0].width() > 1000 && lines[0].tokens().all(|token| matches!(cells::parse(token), Some(Cell::Number(0 | 1))))
}

/// In one pass, which a large file needs.
pub(super) fn read_wide(lines: &[Line]) -> Result<Code, Fault> {
    read(lines, lines[0].width(), |line| line.tokens())
}

pub(super) fn read_grid(grid: &Grid) -> Result<Code, Fault> {
    read(grid.lines, grid.width, |line| grid.cells(line))
}

fn read<'a, C: Iterator<Item = &'a str>>(
    lines: &'a [Line],
    n: usize,
    cells_of: impl Fn(&'a Line) -> C,
) -> Result<Code, Fault> {
    let mut rows = Lists::new();
    for line in lines {
        limits::check_matrix(1, n, lines.len(), rows.items().len()).map_err(|error| line.fault(error.to_string()))?;
        let (mut ones, mut width) = (Vec::new(), 0);
        for token in cells_of(line) {
            match if token == "0" { Some(Cell::Number(0)) } else { cells::parse(token) } {
                Some(Cell::Number(1)) if width < n => ones.push(width as u32),
                Some(Cell::Number(0 | 1)) => {}
                _ if cells::is_gap(token) => {}
                _ => return Err(line.fault(format!("{} is not 0 or 1", cells::quote(token)))),
            }
            width += 1;
        }
        if width != n {
            return Err(line.fault(format!("this row has {width} entries, but line {} has {n}", lines[0].number)));
        }
        rows.push(ones);
    }
    Ok(Code::from_rows("", n, rows.iter().map(|row| row.iter().map(|&column| column as usize)))?)
}

pub(super) fn write(code: &Code, separator: char) -> String {
    let mut text = String::with_capacity(2 * code.n() * code.m());
    for row in code.rows() {
        let mut ones = row.iter().peekable();
        for column in 0..code.n() as u32 {
            text.push(if ones.next_if_eq(&&column).is_some() { '1' } else { '0' });
            text.push(if column as usize + 1 == code.n() { '\n' } else { separator });
        }
    }
    text
}
