//! Tables of shifts: `.qc` files, and bare tables whose Z is given apart.

use super::cells::{self, Cell};
use super::grid::Grid;
use super::text::Line;
use super::{Fault, ReadOptions};
use crate::encoder::whole_blocks;
use crate::{Circulant, Code, limits};

pub(super) fn read_qc(lines: &[Line], options: &ReadOptions, warnings: &mut Vec<String>) -> Result<Code, Fault> {
    let (header, body) = (&lines[0], &lines[1..]);
    let &[mut columns @ 1..=usize::MAX, mut rows @ 1..=usize::MAX, z @ 1..=usize::MAX] = &header.numbers()?[..] else {
        return Err(header.fault("a .qc file starts with three numbers from 1 up: COLUMNS ROWS Z"));
    };
    if columns != rows && body.len() == columns && body.iter().all(|line| line.width() == rows) {
        warnings.push(format!("took line {} as ROWS COLUMNS Z, which fits the table", header.number));
        (columns, rows) = (rows, columns);
    }
    limits::check_matrix(z, columns, rows, 0).map_err(|error| header.fault(error.to_string()))?;
    let (table, rest) = body.split_at(rows.min(body.len()));
    let last = table.last().unwrap_or(header);
    let cut = || last.fault(format!("the file ends after {} of the header's {rows} rows", table.len()));
    if table.is_empty() {
        return Err(cut());
    }
    let grid = match Grid::new(table, warnings) {
        Err(too_large @ Fault { line: None, .. }) => return Err(too_large),
        grid => grid.ok().filter(|grid| grid.width == columns && grid.lines.len() == table.len()),
    };
    let Some(grid) = grid else {
        let line = table.iter().find(|line| line.width() != columns).unwrap_or(last);
        return Err(line.fault(format!("this row has {} entries, but the header says {columns}", line.width())));
    };
    if table.len() < rows {
        return Err(cut());
    }
    let code = read_grid(&grid, z, options)?;
    let Some((pattern, extra)) = rest.split_first() else { return Ok(code) };
    let sent = pattern.numbers().ok().filter(|sent| sent.len() == columns && sent.iter().all(|&flag| flag <= 1));
    match (sent, extra.first()) {
        (None, _) => Err(pattern.fault(format!(
            "only a puncturing line ({columns} entries: 1 sent, 0 not) may follow the header's {rows} rows"
        ))),
        (_, Some(extra)) => Err(extra.fault("nothing may follow the puncturing line")),
        (Some(sent), None) => code
            .with_punctured((0..columns * z).filter(|bit| sent[bit / z] == 0))
            .map_err(|error| pattern.fault(error.to_string())),
    }
}

pub(super) fn read_bare(grid: &Grid, options: &ReadOptions) -> Result<Code, Fault> {
    match options.z {
        Some(z) => read_grid(grid, z, options),
        None => {
            let mut first_shift = None;
            for line in grid.lines {
                for token in grid.cells(line) {
                    if !matches!(parse_cell(line, token)?, Cell::Number(0 | 1)) {
                        first_shift.get_or_insert((line, token));
                    }
                }
            }
            let cause = "this is a table of shifts, and it does not give the circulant size: add --z Z";
            Err(first_shift.map_or_else(
                || Fault::whole_file(cause),
                |(line, token)| line.fault(format!("{} is not 0 or 1, so {cause}", cells::quote(token))),
            ))
        }
    }
}

fn parse_cell(line: &Line, token: &str) -> Result<Cell, Fault> {
    cells::parse(token).ok_or_else(|| line.fault(format!("{} is not a whole number", cells::quote(token))))
}

fn read_grid(grid: &Grid, z: usize, options: &ReadOptions) -> Result<Code, Fault> {
    let mut rows = Vec::new();
    let mut circulants = 0;
    for line in grid.lines {
        let mut row = Vec::new();
        for (column, token) in grid.cells(line).enumerate() {
            let mut shifts = match parse_cell(line, token)? {
                Cell::Blank => Vec::new(),
                Cell::Number(shift) => vec![shift],
                Cell::Sum(shifts) => shifts,
            };
            if let Some(shift) = shifts.iter().find(|&&shift| shift >= z && !options.wrap_shifts) {
                return Err(line.fault(format!("shift {shift} is not below Z = {z}; --wrap-shifts takes it modulo Z")));
            }
            shifts.iter_mut().for_each(|shift| *shift %= z);
            shifts.sort_unstable();
            if shifts.windows(2).any(|pair| pair[0] == pair[1]) {
                return Err(line.fault(format!("{} has the same shift twice", cells::quote(token))));
            }
            circulants += shifts.len();
            limits::check_matrix(z, grid.width, grid.lines.len(), circulants).map_err(|e| line.fault(e.to_string()))?;
            row.extend(shifts.into_iter().map(|shift| Circulant { column, shift }));
        }
        rows.push(row);
    }
    Ok(Code::from_circulants("", z, grid.width, rows)?)
}

pub(super) fn write_qc(code: &Code) -> String {
    let (z, columns) = (code.z(), code.block_columns());
    let width = (z - 1).to_string().len().max(2);
    let mut text = format!("# {}\n{columns} {} {z}\n", super::title(code), code.block_rows());
    for row in 0..code.block_rows() {
        let mut cells = vec![format!("{:>width$}", -1); columns];
        for sum in code.circulants(row).chunk_by(|a, b| a.column == b.column) {
            let shifts: Vec<String> = sum.iter().map(|c| c.shift.to_string()).collect();
            cells[sum[0].column] = format!("{:>width$}", shifts.join("&"));
        }
        text.extend([&cells.join(" "), "\n"]);
    }
    if let Some(punctured) = whole_blocks(code.punctured_positions(), z).filter(|blocks| !blocks.is_empty()) {
        let flags: Vec<_> = (0..columns).map(|c| if punctured.binary_search(&c).is_ok() { "0" } else { "1" }).collect();
        text.extend(["\n", &flags.join(" "), "\n"]);
    }
    text
}
