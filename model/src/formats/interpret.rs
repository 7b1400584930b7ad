//! Deciding what a table's cells mean.
//!
//! The user's word comes first, and then the file's. Failing both, every reading is tried: the only plausible one is
//! taken, and between several the user must choose.

use super::entries::{self, Named, USUAL_ORDER};
use super::grid::{self, Grid};
use super::guess::{Guess, Listing};
use super::stated::Stated;
use super::table::{Orientation, Table};
use super::text::{self, Line};
use super::{Fault, Format, ReadOptions, dense, doubts, headers, labels, numbering, series, shifts, table_3gpp};
use crate::Code;

/// A longer table of one row is more likely a flat array than a code.
const MAX_LONE_ROW: usize = 11;

type Found = Result<(Code, Format), Fault>;

pub(super) fn read(mut table: Table, stated: &Stated, given: &ReadOptions, warnings: &mut Vec<String>) -> Found {
    warnings.append(&mut table.warnings);
    if given.format.map_or_else(|| table_3gpp::recognize(&table.lines), |format| format == Format::Table3gpp) {
        let code = table_3gpp::read(&table.lines, given, warnings)?;
        return Ok((doubts::oriented(code, given.transpose)?, Format::Table3gpp));
    }
    let mut options = given.clone();
    options.z = given.z.or(stated.z().map(|(z, _)| z));
    let width = table.lines[0].width();
    let starts_even = table.lines.iter().take(3).all(|line| line.width() == width);
    // Words above a header, such as `rows columns`, name no columns of the table.
    if !starts_even && headers::recognize(&table.lines, &options).is_some() {
        table.heading = None;
    }
    let named = table.heading.as_ref().and_then(|heading| entries::recognize(heading, &table.lines));
    let labels_are_settled = labels::drop_declared(&mut table, given, named.map(|named| named.has_labels), warnings)?;
    if table.lines.iter().all(|line| line.tokens().next().is_none()) {
        return Err(Fault::whole_file("the table holds nothing but labels"));
    }
    let mut header_fault = None;
    if named.is_none() && (given.format.is_some() || !labels_are_settled) {
        if let Some(found) = headers::read_sized_lists(&table.lines, given) {
            return Ok(found);
        }
        if let Some(format) = headers::recognize(&table.lines, &options) {
            let mut own = Vec::new();
            match headers::read(format, &table.lines, given, &mut own) {
                Ok(code) => {
                    warnings.append(&mut own);
                    return Ok((code, format));
                }
                Err(fault) if given.format.is_some() || text::check_table_size(&table.lines).is_err() => {
                    return Err(fault);
                }
                Err(_)
                    if format == Format::Alist
                        && table.lines.len() > 3
                        && table.lines.iter().all(|line| line.width() == width) => {}
                Err(fault) => header_fault = Some(fault),
            }
        }
    }

    if given.format == Some(Format::Addresses) {
        (options.z, options.n) = (given.z, given.n.or(stated.n().map(|(n, _)| n)));
    }
    let first_row_is_settled = given.skip_rows.is_some() || named.is_some();
    let listing = Listing { lines: &table.lines, options: &options, labels_are_settled, first_row_is_settled };
    let (code, format) = match (given.format, named) {
        (None, Some(Named { format, order, .. })) => (listing.read(format, order, warnings)?, format),
        (None | Some(Format::Shifts | Format::Dense | Format::DenseCsv), _) => {
            let bare = Bare { table: &table, listing, z_is_given: given.z.is_some() };
            bare.read(header_fault, warnings)?
        }
        (Some(format), _) => {
            if table.is_flat && (format == Format::Addresses || !listing.ascends()) {
                warnings.push("the array does not say where its lists end, so each line was taken as one".into());
            }
            (listing.read(format, named.map_or(USUAL_ORDER, |named| named.order), warnings)?, format)
        }
    };
    match (stated.z(), given.z) {
        _ if !matches!(format, Format::Shifts | Format::Circulants) => {}
        (Some((z, true)), None) => warnings.push(format!("took Z = {z} from a comment; `.z` gives another")),
        (Some((z, _)), Some(given)) if z != given => {
            warnings.push(format!("the file states Z = {z}, but `.z` is {given}"))
        }
        _ => {}
    }
    warnings.extend(stated.contradiction(&code, matches!(format, Format::Shifts | Format::Dense)));
    Ok((code, format))
}

/// A table that nothing explains, or that is known to hold shifts or bits.
struct Bare<'a> {
    table: &'a Table<'a>,
    listing: Listing<'a>,
    z_is_given: bool,
}

impl Bare<'_> {
    /// `header_fault` is why the first line, which looked like a header, was none.
    fn read(&self, header_fault: Option<Fault>, warnings: &mut Vec<String>) -> Found {
        let options = self.listing.options;
        let mut own = Vec::new();
        let as_grid = match header_fault {
            // A row with blanks that spaces line up can be as short as a header.
            Some(fault) if options.z.is_none() || grid::from_aligned(&self.table.lines).is_none() => Err(fault),
            _ => self.read_grid(&mut own),
        };
        let may_be_other = options.format.is_none() && !matches!(as_grid, Ok((_, Format::Dense)));
        let mut guesses = if may_be_other { self.listing.guesses() } else { Vec::new() };
        let others = guesses.iter().map(Guess::describe).collect::<Vec<_>>().join(", or ");
        let is_evident = guesses.iter().any(|guess| guess.is_evident);
        let refuse = |cause: String| Err(Fault::whole_file(cause));
        let (rows, width) = (self.table.lines.len(), self.table.lines[0].width());
        let is_wide = rows < width && self.table.lines.iter().all(|line| line.width() == width);
        match as_grid {
            Ok((code, _)) if !guesses.is_empty() && 10 * code.m() > 9 * code.n() => {
                let (rows, columns) = (code.block_rows(), code.block_columns());
                let stored = if rows > columns { ", with `.transpose` if it is stored by columns" } else { "" };
                refuse(format!(
                    "as shifts, {rows} x {columns} blocks are no plausible code. The table looks like {others}; `.format = shifts` reads shifts{stored}"
                ))
            }
            Ok(_) if is_evident => {
                refuse(format!("the table may be {others}, or shifts (`.format = shifts`): add the option that fits"))
            }
            Ok(found) => {
                warnings.append(&mut own);
                warnings
                    .extend((!guesses.is_empty()).then(|| format!("took the table as shifts, but it may be {others}")));
                Ok(found)
            }
            Err(fault) => match &mut guesses[..] {
                [] => Err(fault),
                [Guess { format, advice, reading: Some((code, own)), .. }] if !is_wide || is_evident => {
                    if self.z_is_given
                        && *format != Format::Addresses
                        && code.with_circulant_size(options.z.unwrap_or(1)).is_err()
                    {
                        return refuse(format!("the table looks like {others}, and not like shifts; leave out `.z`"));
                    }
                    warnings.push(format!("took the table as {format}, the only plausible reading; {advice} says so"));
                    warnings.append(own);
                    Ok((code.clone(), *format))
                }
                _ if is_wide && !is_evident => {
                    Err(Fault { cause: format!("{}. Or it is {others}", fault.cause), ..fault })
                }
                _ => refuse(format!("the table does not say what it is, and looks like {others}")),
            },
        }
    }

    /// As a table of shifts, or as H in full.
    fn read_grid(&self, warnings: &mut Vec<String>) -> Found {
        let (options, may_be_bits) = (self.listing.options, self.listing.options.format != Some(Format::Shifts));
        let lines = self.rows(warnings)?;
        if may_be_bits && dense::is_packed(&lines) {
            return self.oriented(dense::read_packed(&lines)?, Format::Dense);
        }
        if may_be_bits && dense::is_wide(&lines) {
            return self.oriented(dense::read_wide(&lines)?, Format::Dense);
        }
        text::check_table_size(&lines)?;
        let aligned = grid::from_aligned(&lines);
        if aligned.is_some() {
            warnings.push("took the gaps between aligned cells as zero blocks".into());
        }
        let grid = Grid::new(aligned.as_deref().unwrap_or(&lines), warnings).map_err(|fault| {
            match lines.iter().take_while(|line| line.width() == 1).count() {
                count @ 1..4 => Fault {
                    cause: format!(
                        "{}; if the table starts on line {}, add `.skip_rows = {count}`",
                        fault.cause,
                        fault.line.unwrap_or(0)
                    ),
                    ..fault
                },
                _ => fault,
            }
        })?;
        match (options.format, options.z) {
            (Some(Format::Dense | Format::DenseCsv), _) => self.oriented(dense::read_grid(&grid)?, Format::Dense),
            (None, z) if grid.is_binary() => {
                let code = dense::read_grid(&grid)?;
                let stated_z_fits = |z| !self.z_is_given && code.with_circulant_size(z).is_ok();
                if z.is_some_and(|z| z > 1 && !stated_z_fits(z)) {
                    return Err(Fault::whole_file(
                        "a table of 0 and 1 with a circulant size may be H itself or a table of shifts: add `.format = dense` or `.format = shifts`",
                    ));
                }
                warnings.push(
                    "took the table of 0 and 1 as H itself; if it holds shifts, add `.format = shifts` `.z = Z`".into(),
                );
                self.oriented(code, Format::Dense)
            }
            (None, None) if grid.marks_only_ones() => Err(Fault::whole_file(
                "every entry is 1 or blank, so this looks like H itself with its zeros left out: add `.format = dense`",
            )),
            (format, z) => {
                if format.is_none() && grid.marks_only_ones() {
                    warnings.push("every shift is 1; if this is H itself, add `.format = dense`".into());
                }
                let by_length =
                    options.n.filter(|n| !options.transpose && n.is_multiple_of(grid.width)).map(|n| n / grid.width);
                let z = z.or(by_length).ok_or_else(|| self.lacks_z(&grid))?;
                let code = shifts::read_grid(&grid, z, options, warnings)?;
                if options.zero_block.is_none() && options.first_index.is_none() {
                    warnings.extend(shifts::unmarked_zero_blocks(&code));
                }
                self.oriented(code, Format::Shifts)
            }
        }
    }

    /// The table's rows, without labels, and cut to the code's length if the file does not say where they end.
    fn rows(&self, warnings: &mut Vec<String>) -> Result<Vec<Line<'_>>, Fault> {
        let (all, options) = (&self.table.lines, self.listing.options);
        let all = &all[usize::from(headers::has_size_header(all))..];
        let mut lines: Vec<Line> =
            all.iter().map(|line| Line { number: line.number, text: line.text[..].into() }).collect();
        let is_column = lines.iter().all(|line| line.width() == 1) && !dense::is_packed(&lines);
        if let Some(n) = options.n.filter(|_| self.table.is_flat || lines.len() == 1 || is_column) {
            let z = options.z.filter(|_| options.format != Some(Format::Dense)).unwrap_or(1);
            text::check_table_size(&lines)?;
            return text::in_rows_of(&lines, (n / z).max(1));
        }
        if self.table.is_flat || is_column || lines.len() == 1 && lines[0].width() > MAX_LONE_ROW {
            warnings.push(
                "the array does not say where its rows end, so each line was taken as one; `.n = N` cuts it to length"
                    .into(),
            );
        }
        warnings.extend(self.table.heading.as_ref().and_then(series::summary_column));
        numbering::drop_from_grid(&mut lines, options, self.listing.labels_are_settled, warnings);
        Ok(lines)
    }

    fn is_transposed(&self, rows: usize, columns: usize) -> bool {
        match self.table.orientation {
            Orientation::Either => rows > columns,
            written => (written == Orientation::Transposed) != self.listing.options.transpose,
        }
    }

    fn oriented(&self, code: Code, format: Format) -> Found {
        let transpose = self.is_transposed(code.m(), code.n());
        Ok((doubts::oriented(code, transpose)?, format))
    }

    /// Advises `--z` only for a table that would then be a plausible code.
    fn lacks_z(&self, grid: &Grid) -> Fault {
        let (rows, columns) = (grid.lines.len(), grid.width);
        let is_wide = if self.is_transposed(rows, columns) { columns < rows } else { rows < columns };
        if is_wide || self.listing.options.format.is_some() {
            return shifts::lacks_z(grid, "`.z = Z`");
        }
        let is_lists = self.listing.ascends();
        if !is_lists && columns > 3 && rows > columns {
            return shifts::lacks_z(grid, "`.z = Z` `.transpose`, since it has more rows than columns");
        }
        let hint =
            "`.format = row-lists`, column-lists, pairs, circulants or shifts says what it is, and shows any fault";
        Fault::whole_file(format!("no reading of this {rows} x {columns} table gives a plausible code; {hint}"))
    }
}
