//! A rectangular table, whose empty cells may count.

use super::Fault;
use super::cells::{self, Cell};
use super::text::{self, Line};

pub(super) struct Grid<'a> {
    pub lines: &'a [Line<'a>],
    pub width: usize,
    /// Where empty cells count: the delimiter, and which of its fields are columns of the table.
    fields: Option<(char, Vec<bool>)>,
}

impl<'a> Grid<'a> {
    pub fn new(lines: &'a [Line<'a>], warnings: &mut Vec<String>) -> Result<Self, Fault> {
        text::check_table_size(lines)?;
        let width = lines[0].width();
        let ragged = lines.iter().find(|line| line.width() != width);
        // A table that writes its zero blocks out has empty cells only as padding.
        let marks_zeros = || lines.iter().flat_map(Line::tokens).any(|token| cells::parse(token) == Some(Cell::Blank));
        if let Some(delimiter) = delimiter(lines).filter(|_| ragged.is_some() || !marks_zeros())
            && let Some(used) = used_fields(lines, delimiter, !marks_zeros(), warnings)
        {
            let width = used.iter().filter(|&&used| used).count();
            return Ok(Self { lines, width, fields: Some((delimiter, used)) });
        }
        match ragged {
            Some(line) => {
                let first = lines[0].number;
                Err(line.fault(format!("this row has {} entries, but line {first} has {width}", line.width())))
            }
            None => Ok(Self { lines, width, fields: None }),
        }
    }

    /// The cells of one of the lines.
    pub fn cells(&self, line: &'a Line) -> Box<dyn Iterator<Item = &'a str> + '_> {
        match &self.fields {
            Some((delimiter, used)) => {
                let fields = fields(line, *delimiter).chain(std::iter::repeat(""));
                Box::new(fields.zip(used).filter_map(|(field, &used)| used.then_some(field)))
            }
            None => Box::new(line.tokens()),
        }
    }

    /// Whether the cells are ones, and blanks that are not numbers.
    pub fn marks_only_ones(&self) -> bool {
        let is_mark = |cell| cells::is_gap(cell) || cells::parse(cell) == Some(Cell::Number(1));
        self.lines.iter().all(|line| self.cells(line).all(is_mark))
    }

    pub fn is_binary(&self) -> bool {
        let is_bit = |cell| matches!(cells::parse(cell), Some(Cell::Number(0 | 1)));
        self.lines.iter().all(|line| self.cells(line).all(is_bit))
    }
}

fn fields<'a>(line: &'a Line, delimiter: char) -> impl Iterator<Item = &'a str> {
    line.text.split(delimiter).map(|field| field.trim_matches(cells::is_padding))
}

/// The one character that separates all cells, if that is not a space.
fn delimiter(lines: &[Line]) -> Option<char> {
    let separates =
        |line: &Line, delimiter| fields(line, delimiter).filter(|field| !field.is_empty()).eq(line.tokens());
    [';', ',', '|', '\t']
        .into_iter()
        .find(|&delimiter| lines[0].text.contains(delimiter) && lines.iter().all(|line| separates(line, delimiter)))
}

/// Which fields hold something in some row. `None` if the rows differ in length, unless the table leaves its zero
/// blocks empty: editors trim those from the end of a line.
fn used_fields(lines: &[Line], delimiter: char, may_trim: bool, warnings: &mut Vec<String>) -> Option<Vec<bool>> {
    let mut used = Vec::new();
    for line in lines {
        for (index, field) in fields(line, delimiter).enumerate() {
            used.resize(used.len().max(index + 1), false);
            used[index] |= !field.is_empty();
        }
    }
    let (first, last) = (used.iter().position(|&used| used)?, used.iter().rposition(|&used| used)?);
    if let Some(short) = lines.iter().find(|line| fields(line, delimiter).count() <= last) {
        let has_hole = |line| fields(line, delimiter).zip(&used).any(|(field, &used)| used && field.is_empty());
        if !(may_trim && lines.iter().any(has_hole)) {
            return None;
        }
        warnings.push(format!("line {} is short; took its missing cells as zero blocks", short.number));
    }
    if used[first..last].contains(&false) {
        warnings.push("left out a column that is empty in every row".into());
    }
    Some(used)
}

/// Where spaces line cells up in columns and leave holes between them, the same rows with commas.
pub(super) fn from_aligned(lines: &[Line]) -> Option<Vec<Line<'static>>> {
    const MAX_WIDTH: usize = 1 << 16;
    let is_spaced = |line: &Line| line.text.len() < MAX_WIDTH && !line.text.contains([',', ';', '|', '\t']);
    if !lines.iter().all(is_spaced) {
        return None;
    }
    // For each place on a line, whether any row has a character there, and then the column that it belongs to.
    let mut inked = Vec::new();
    for (place, c) in lines.iter().flat_map(|line| line.text.chars().enumerate()) {
        inked.resize(inked.len().max(place + 1), false);
        inked[place] |= !cells::is_padding(c);
    }
    let (mut columns, mut column_at) = (0, Vec::new());
    for run in inked.chunk_by(|a, b| a == b) {
        column_at.extend(run.iter().map(|_| columns));
        columns += usize::from(run[0]);
    }
    if columns.saturating_mul(lines.len()) > crate::limits::MAX_TABLE_BYTES {
        return None;
    }
    let (mut rows, mut has_hole) = (Vec::new(), false);
    for line in lines {
        let (mut text, mut last, mut in_cell) = (String::new(), None, false);
        for (c, &column) in line.text.chars().zip(&column_at) {
            if cells::is_padding(c) {
                in_cell = false;
                continue;
            }
            if !std::mem::replace(&mut in_cell, true) {
                if last == Some(column) {
                    return None;
                }
                has_hole |= last.is_some_and(|last| column > last + 1);
                text.extend(std::iter::repeat_n(',', column - last.replace(column).unwrap_or(0)));
            }
            text.push(c);
        }
        text.extend(std::iter::repeat_n(',', columns.checked_sub(last? + 1)?));
        rows.push(Line { number: line.number, text: text.into() });
    }
    let marks_zeros = || lines.iter().flat_map(Line::tokens).any(|token| cells::parse(token) == Some(Cell::Blank));
    (has_hole && !marks_zeros()).then_some(rows)
}
