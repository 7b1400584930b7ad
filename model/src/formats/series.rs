//! Where labels form a numbered series, such as `c0` to `c23`, a row or column outside it is not data.

use super::cells::{self, Cell};
use super::labels::{self, DELIMITERS};
use super::numbering;
use super::table::Table;
use super::text::Line;

/// Fewer names are numbered in turn by chance.
const MIN_SERIES: usize = 3;
const SUMMARY_WORDS: [&str; 9] = ["weight", "degree", "sum", "total", "count", "deg", "dc", "dv", "wt"];

fn is_summary(name: &str) -> bool {
    let name = name.to_lowercase();
    SUMMARY_WORDS.iter().any(|word| name.trim_end_matches([':', 's']).ends_with(word))
}

/// A warning if a heading without a series gives the last column to something other than H.
pub(super) fn summary_column(heading: &Line) -> Option<String> {
    let names = labels::names(heading);
    let last = names.last().filter(|last| names.len() > 3 && is_summary(last))?;
    Some(format!("the last column is headed {}, and was read as data; delete it if it is not", cells::quote(last)))
}

/// Drops the rows that a word labels above or below numbered ones, and a last row that is labelled as a summary.
pub(super) fn drop_other_rows(Table { lines, heading, .. }: &mut Table, warnings: &mut Vec<String>) {
    let word = |line: &Line| {
        let first = line.tokens().next().filter(|first| first.starts_with(char::is_alphabetic))?;
        let is_other = cells::parse(first).is_none() && labels::written_label(&line.text).is_none();
        (is_other && !numbering::row_counts(line, MIN_SERIES)).then(|| first.to_owned())
    };
    let start = lines.iter().take_while(|line| word(line).is_some()).count();
    let end = lines.len() - lines[start..].iter().rev().take_while(|line| word(line).is_some()).count();
    let rows = &lines[start..end];
    let kept = if start == lines.len() {
        0..start - usize::from(start > 2 && word(&lines[start - 1]).is_some_and(|label| is_summary(&label)))
    } else if rows.len() == lines.len() || 2 * rows.len() <= lines.len() {
        return;
    } else {
        let numbered = &rows[usize::from(numbering::is_framed(rows, MIN_SERIES))..];
        let is_counted =
            (heading.is_some() || numbered.len() >= MIN_SERIES) && numbering::first_column_counts(numbered);
        if !is_counted && !rows.iter().all(|line| labels::written_label(&line.text).is_some()) {
            return;
        }
        start..end
    };
    if let Some(label) = lines[..kept.start].iter().chain(&lines[kept.end..]).find_map(word) {
        warnings.push(format!(
            "left out the row labelled {}, which is outside the series of rows; `.skip_rows = 0` keeps it",
            cells::quote(&label)
        ));
    }
    lines.truncate(kept.end);
    lines.drain(..kept.start);
}

/// The stem and the number of a name such as `c3` or `H[3]`.
fn numbered(name: &str) -> Option<(&str, usize)> {
    let name = name.trim_end_matches([']', ')', '}']);
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    Some((stem, name[stem.len()..].parse().ok()?)).filter(|_| !stem.starts_with("Unnamed"))
}

fn has_series(names: &[&str]) -> bool {
    let follows =
        |a: &&str, b: &&str| numbered(a).zip(numbered(b)).is_some_and(|(a, b)| a.0 == b.0 && a.1.abs_diff(b.1) == 1);
    let members: usize = names.chunk_by(follows).map(<[_]>::len).filter(|&length| length >= MIN_SERIES).sum();
    2 * members > names.len()
}

fn fields<'a>(line: &'a Line, delimiter: Option<char>) -> Vec<&'a str> {
    match delimiter {
        Some(delimiter) => line.text.strip_prefix('|').unwrap_or(&line.text).split(delimiter).collect(),
        None => line.tokens().collect(),
    }
}

/// Drops the columns that the heading names outside its series. `dropped` columns of labels are gone already.
/// Gives whether the first column was among them.
pub(super) fn drop_other_columns(table: &mut Table, dropped: usize, warnings: &mut Vec<String>) -> bool {
    let Table { lines, heading: Some(heading), .. } = table else { return false };
    let names = labels::names(heading);
    if !has_series(&names) {
        return false;
    }
    let leading = names.iter().take_while(|name| numbered(name).is_none()).count();
    let names = &names[dropped.min(leading)..];
    let is_other: Vec<bool> = names.iter().map(|name| numbered(name).is_none()).collect();
    let Some(other) = names.iter().find(|name| !name.is_empty() && numbered(name).is_none()) else { return false };
    let delimiter = DELIMITERS.into_iter().find(|&mark| heading.text.contains(mark) && lines[0].text.contains(mark));
    let width = |line: &Line| {
        let is_filled = |field: &&str| !field.trim_matches(cells::is_padding).is_empty();
        fields(line, delimiter).iter().rposition(is_filled).map_or(0, |last| last + 1)
    };
    // Without delimiters, only a full row shows which cell is whose.
    let fits = match delimiter {
        Some(_) => lines.iter().all(|line| width(line) <= names.len()),
        None => lines.iter().all(|line| width(line) == names.len()),
    };
    let other = cells::quote(other);
    if !fits {
        // A word before the series may be a title's.
        let holds_bits =
            |line: &Line| line.tokens().all(|cell| matches!(cells::parse(cell), Some(Cell::Number(0 | 1))));
        if lines.iter().any(|line| width(line) >= names.len() && !holds_bits(line)) {
            warnings.push(format!("the heading does not fit the rows, so its column {other} was read as data"));
        }
        return false;
    }
    warnings.push(format!(
        "left out the column headed {other}, and any other outside the heading's series; `.skip_columns = 0` keeps them"
    ));
    for line in lines {
        let cells = fields(line, delimiter).into_iter().enumerate();
        let kept: Vec<&str> = cells.filter(|&(at, _)| is_other.get(at) != Some(&true)).map(|(_, cell)| cell).collect();
        line.text = kept.join(&delimiter.unwrap_or(' ').to_string()).into();
    }
    table.heading = None;
    is_other[0]
}
