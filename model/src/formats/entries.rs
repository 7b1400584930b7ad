//! H as a line for each of its ones, or for each of its circulants.

use super::cells::{self, Cell};
use super::text::{self, Line};
use super::{Fault, Format, ReadOptions, labels, numbering, records};
use crate::limits::{self, MAX_DIMENSION};
use crate::lists::Lists;
use crate::{Circulant, Code};

/// Which cells of a line are the row, the column and the shift or value.
pub(super) type Order = [usize; 3];
pub(super) const USUAL_ORDER: Order = [0, 1, 2];

/// What a heading such as `row,col,shift` or `i,j,v` says.
#[derive(Clone, Copy)]
pub(super) struct Named {
    pub format: Format,
    pub order: Order,
    /// Whether a column that numbers the lines comes first.
    pub has_labels: bool,
}

pub(super) fn recognize(heading: &Line, lines: &[Line]) -> Option<Named> {
    let mut names = labels::names(heading);
    let has_corner = names.first()?.is_empty();
    names.retain(|name| !name.is_empty());
    // Letters name a field only in a heading: as keys they are too common.
    let field = |name: &str| {
        let letter =
            || ["ir", "jc", "s"].iter().position(|known| name.len() == 1 && known.contains(&name.to_lowercase()));
        records::field(name).or_else(letter)
    };
    let named = |names: &[&str], has_labels| {
        let place = |wanted| names.iter().take(3).position(|name| field(name) == Some(wanted));
        let (format, order) = match (place(0)?, place(1)?, place(2), names.len()) {
            (row, column, Some(shift), 3) => (Format::Circulants, [row, column, shift]),
            (row @ 0..2, column @ 0..2, None, 2 | 3) => (Format::Pairs, [row, column, 2]),
            _ => return None,
        };
        Some(Named { format, order, has_labels })
    };
    named(&names, has_corner)
        .or_else(|| named(names.get(1..)?, true).filter(|_| !has_corner && numbering::first_column_counts(lines)))
}

struct Entry {
    row: u32,
    column: u32,
    shift: u32,
    line: u32,
}

/// Counted from 0.
pub(super) struct Entries {
    entries: Vec<Entry>,
    rows: usize,
    columns: usize,
}

impl Entries {
    pub fn parse(lines: &[Line], format: Format, order: Order, options: &ReadOptions) -> Result<Self, Fault> {
        text::check_table_size(lines)?;
        let by_entry = side_by_side(lines);
        let lines = by_entry.as_deref().unwrap_or(lines);
        let sizes = size_line(lines, format, options);
        let (mut entries, mut least, mut most) = (Vec::new(), usize::MAX, [0; 2]);
        for line in &lines[usize::from(sizes.is_some())..] {
            let tokens: Vec<&str> = line.tokens().take(4).collect();
            let index = |field: usize| match tokens.get(order[field]).and_then(|token| cells::parse(token)) {
                Some(Cell::Number(index)) if index <= MAX_DIMENSION => Some(index),
                _ => None,
            };
            let shifts = match (format, tokens.len(), tokens.get(order[2]).and_then(|token| cells::parse(token))) {
                (Format::Pairs, 2, _) | (Format::Pairs, 3, Some(Cell::Number(1))) => Some(vec![0]),
                (Format::Pairs, 3, Some(Cell::Number(0))) | (Format::Circulants, 3, Some(Cell::Blank)) => {
                    Some(Vec::new())
                }
                (Format::Circulants, 3, Some(Cell::Number(shift))) => Some(vec![shift]),
                (Format::Circulants, 3, Some(Cell::Sum(shifts))) => Some(shifts),
                _ => None,
            };
            let shifts = shifts.filter(|shifts| shifts.iter().all(|&shift| shift <= u32::MAX as usize));
            let (Some(row), Some(column), Some(shifts)) = (index(0), index(1), shifts) else {
                let third = if format == Format::Pairs {
                    "perhaps the value 0 or 1; shifts need `.format = circulants`"
                } else {
                    "a shift"
                };
                return Err(line.fault(format!("expected a row, a column and {third}")));
            };
            if options.first_index == Some(1) && row.min(column) == 0 {
                return Err(line.fault("this has an index of 0, but `.first_index` is 1"));
            }
            (least, most) = (least.min(row).min(column), [most[0].max(row), most[1].max(column)]);
            let (row, column, line) = (row as u32, column as u32, line.number as u32);
            let shifts =
                shifts.into_iter().filter(|&shift| format == Format::Pairs || Some(shift) != options.zero_block);
            entries.extend(shifts.map(|shift| Entry { row, column, shift: shift as u32, line }));
        }
        let first = options.first_index.unwrap_or(least.min(1));
        entries.iter_mut().for_each(|e| (e.row, e.column) = (e.row - first as u32, e.column - first as u32));
        let [rows, columns] = most.map(|most| most + 1 - first);
        match sizes {
            Some([m, n]) if rows <= m && columns <= n => Ok(Self { entries, rows: m, columns: n }),
            _ => Ok(Self { entries, rows, columns }),
        }
    }

    /// Whether there are enough entries for every row and column to have one.
    pub fn may_cover(&self) -> bool {
        self.rows.max(self.columns) <= self.entries.len()
    }

    pub fn least_z(&self) -> usize {
        self.entries.iter().map(|entry| entry.shift as usize + 1).max().unwrap_or(1)
    }

    /// Shifts from 1 to Z count from 1 if the user says that the indices do. Modulo Z they would be another code.
    pub fn count_shifts_from_zero(
        &mut self,
        z: usize,
        options: &ReadOptions,
        warnings: &mut Vec<String>,
    ) -> Result<(), Fault> {
        if options.wrap_shifts || self.entries.is_empty() || self.entries.iter().any(|entry| entry.shift == 0) {
            return Ok(());
        }
        match (options.first_index, self.least_z() - 1 == z) {
            (Some(1), true) => {
                warnings.push("took each shift as counted from 1, since they run from 1 to Z".into());
                self.entries.iter_mut().for_each(|entry| entry.shift -= 1);
            }
            (Some(1), false) => warnings.push("no shift is 0, but only rows and columns were counted from 1".into()),
            (None, true) => {
                return Err(Fault::whole_file(format!(
                    "the shifts run from 1 to Z = {z}: add `.first_index = 1` if they count from 1, or `.wrap_shifts` if {z} means 0"
                )));
            }
            _ => {}
        }
        Ok(())
    }

    pub fn code(mut self, z: usize, options: &ReadOptions) -> Result<Code, Fault> {
        if let Some(n) = options.n.filter(|_| !options.transpose) {
            self.columns = self.columns.max(n / z);
        }
        limits::check_matrix(z, self.columns, self.rows, self.entries.len())?;
        for entry in self.entries.iter_mut().filter(|entry| entry.shift as usize >= z) {
            if !options.wrap_shifts {
                let cause = format!("shift {} is not below Z = {z}; `.wrap_shifts` takes it modulo Z", entry.shift);
                return Err(Fault::at(entry.line as usize, cause));
            }
            entry.shift %= z as u32;
        }
        let key = |entry: &Entry| (entry.row, entry.column, entry.shift);
        self.entries.sort_by_key(key);
        if let Some([first, second]) = self.entries.windows(2).find(|pair| key(&pair[0]) == key(&pair[1])) {
            return Err(Fault::at(second.line as usize, format!("line {} has the same entry", first.line)));
        }
        let rows = Lists::grouped(self.rows, self.entries.iter().map(|e| (e.row as usize, (e.column, e.shift))));
        let circulant = |&(column, shift): &(u32, u32)| Circulant { column: column as usize, shift: shift as usize };
        Ok(Code::from_circulants("", z, self.columns, rows.iter().map(|row| row.iter().map(circulant)))?)
    }
}

/// A line for each entry, if the table has one long line of rows and one of columns, as `numpy.nonzero` gives.
fn side_by_side(lines: &[Line]) -> Option<Vec<Line<'static>>> {
    const MIN_ENTRIES: usize = 12;
    let fields = lines.iter().take(4).map(Line::numbers).collect::<Result<Vec<_>, _>>().ok()?;
    let count = fields[0].len();
    let fits = matches!(fields.len(), 2 | 3) && count >= MIN_ENTRIES && fields.iter().all(|field| field.len() == count);
    let is_ordered = |field: &Vec<usize>| field.is_sorted() && field[0] < field[count - 1];
    let entry = |at: usize| {
        let cells: Vec<String> = fields.iter().map(|field| field[at].to_string()).collect();
        Line { number: lines[0].number, text: cells.join(" ").into() }
    };
    (fits && fields[..2].iter().any(is_ordered)).then(|| (0..count).map(entry).collect())
}

/// A first line `ROWS COLUMNS`, in either order. The number of entries may follow, or Z above circulants.
fn size_line(lines: &[Line], format: Format, options: &ReadOptions) -> Option<[usize; 2]> {
    let (header, body) = lines.split_first().filter(|(_, body)| body.len() > 2)?;
    let is_z = |z: usize| {
        let is_below = |line: &Line| line.numbers().is_ok_and(|entry| entry.get(2).is_some_and(|&shift| shift < z));
        options.z.is_none_or(|given| given <= z)
            && (options.z == Some(z) && !options.wrap_shifts || body.iter().all(is_below))
    };
    let (a, b, is_counted) = match (format, &header.numbers().ok()?[..]) {
        (_, &[a, b]) => (a, b, false),
        (Format::Pairs, &[a, b, count]) if count == body.len() => (a, b, true),
        (Format::Circulants, &[a, b, z]) if is_z(z) => (a, b, false),
        _ => return None,
    };
    let (mut most, mut descends, mut previous) = ([0; 2], [true; 2], [a, b]);
    for line in body {
        let mut indices = line.tokens().map(cells::parse);
        let (Cell::Number(row), Cell::Number(column)) = (indices.next()??, indices.next()??) else { return None };
        let pair = [row, column];
        most = [0, 1].map(|side| most[side].max(pair[side]));
        descends = [0, 1].map(|side| descends[side] && pair[side] <= previous[side]);
        previous = pair;
    }
    // The last one of H comes first only in a list that descends.
    let bounds = |sizes: &[usize; 2]| {
        (0..2).all(|side| sizes[side].checked_sub(most[side]).is_some_and(|spare| is_counted || spare < 2))
    };
    [[a, b], [b, a]].into_iter().find(bounds).filter(|_| is_counted || descends == [false; 2])
}

/// Whether the first line was taken for the sizes with nothing but its values to show that.
pub(super) fn has_bare_size_line(lines: &[Line], format: Format, options: &ReadOptions) -> bool {
    (format == Format::Circulants || lines[0].width() == 2) && size_line(lines, format, options).is_some()
}
