//! Rows and columns that nothing declares as labels, but that count as labels do.

use std::borrow::Cow;

use super::cells::{self, Cell};
use super::index_lists::IndexLists;
use super::labels::{DELIMITERS, drop_first_column};
use super::text::Line;
use super::{Format, ReadOptions};

/// Fewer cells count too often by chance to be dropped for that alone.
const MIN_LABELS: usize = 4;
/// Numbers may start again for the parity columns, and once more for an extension.
const MAX_RUNS: usize = 3;

/// Whether these count up from 0 or 1, perhaps starting again, or down to it.
fn counts<'t>(labels: impl Iterator<Item = &'t str>) -> bool {
    let (mut runs, mut longest, mut run, mut count) = (0, 0, 0, 0);
    let (mut descends, mut previous) = (true, None::<usize>);
    for label in labels {
        let Some(Cell::Number(number)) = cells::parse(label) else { return false };
        descends &= previous.is_none_or(|previous| previous.checked_sub(1) == Some(number));
        if previous.is_none_or(|previous| previous.checked_add(1) != Some(number)) {
            (runs, run) = (runs + if number < 2 { 1 } else { MAX_RUNS + 1 }, 0);
        }
        if runs > MAX_RUNS && !descends {
            return false;
        }
        (run, count) = (run + 1, count + 1);
        (longest, previous) = (longest.max(run), Some(number));
    }
    // Two cells that count down are any two bits.
    let ends_low = descends && previous.is_some_and(|last| last < 2) && count > 2;
    runs == 1 || runs <= MAX_RUNS && longest > MIN_LABELS || ends_low
}

fn first_cells<'a>(lines: &'a [Line]) -> impl Iterator<Item = &'a str> {
    lines.iter().map(|line| line.tokens().next().unwrap_or_default())
}

pub(super) fn first_column_counts(lines: &[Line]) -> bool {
    cells::count_up(first_cells(lines))
}

/// As the numbers of later rows do, or those of each block row's first check.
fn first_column_steps(lines: &[Line]) -> bool {
    let firsts: Option<Vec<i64>> = first_cells(lines).map(|cell| cell.parse::<u32>().ok().map(i64::from)).collect();
    firsts.is_some_and(|firsts| {
        let step = firsts[1] - firsts[0];
        (step == 1 || step > 1 && firsts[0] < 2) && firsts.windows(2).all(|pair| pair[1] - pair[0] == step)
    })
}

fn has_corner(line: &Line) -> bool {
    line.tokens().next().is_some_and(|corner| cells::parse(corner).is_none())
}

/// Whether a line numbers at least `least` columns, perhaps after a word.
pub(super) fn row_counts(line: &Line, least: usize) -> bool {
    let labels = || line.tokens().skip(has_corner(line).into());
    labels().take(least).count() == least && counts(labels())
}

/// As pandas and spreadsheets label a table: column numbers after a corner, and a number before each row.
pub(super) fn is_framed(lines: &[Line], least: usize) -> bool {
    let [first, next, _, ..] = lines else { return false };
    let start = first.text.trim_start_matches('"');
    let is_indented = start.starts_with(DELIMITERS) || start.starts_with(' ') && next.width() > first.width();
    (is_indented || has_corner(first)) && row_counts(first, least) && counts(first_cells(&lines[1..]))
}

fn drop_frame(lines: &mut Vec<Line>, warnings: &mut Vec<String>) {
    warnings.push("took the first row and column as labels, because they count".into());
    lines.remove(0);
    drop_first_column(lines);
}

/// Warns of a `part` that counts, and hands `is_sure` back.
fn drops(part: &str, is_sure: bool, warnings: &mut Vec<String>) -> bool {
    let option = if part.ends_with("row") { "`.skip_rows`" } else { "`.skip_columns`" };
    warnings.push(match is_sure {
        true => format!("took the {part} as labels, because it counts up or down; {option} 0 keeps it"),
        false if part.starts_with("last") => {
            format!("the {part} counts up or down, and was read as data; delete it if it holds labels")
        }
        false => format!(
            "the {part} counts up or down, and was read as data; {option} 1 drops labels, and {option} 0 keeps it"
        ),
    });
    is_sure
}

/// Drops the outer rows and the first column if they count, with a warning. An array code's shifts count too, but it
/// has no zero blocks. So a table that may hold shifts, and has none, keeps them, again with a warning.
pub(super) fn drop_from_grid(
    lines: &mut Vec<Line>,
    options: &ReadOptions,
    column_is_settled: bool,
    warnings: &mut Vec<String>,
) {
    if options.skip_rows.is_none() && !column_is_settled && is_framed(lines, 3) {
        return drop_frame(lines, warnings);
    }
    let is_blank = |token: &str| cells::parse(token) == Some(Cell::Blank);
    let may_drop = |lines: &[Line]| {
        let width = lines[0].width();
        let has_blanks =
            || lines.iter().any(|line| line.width() != width || line.has_empty_cell() || line.tokens().any(is_blank));
        options.format != Some(Format::Shifts) && (options.z.is_none() || has_blanks())
    };
    let is_sure =
        |lines: &[Line], at: usize| has_corner(&lines[at]) || lines[at].width() > MIN_LABELS && may_drop(lines);
    if options.skip_rows.is_none()
        && lines.len() > 1
        && row_counts(&lines[0], 3)
        && drops("first row", is_sure(lines, 0), warnings)
    {
        lines.remove(0);
    }
    let last = lines.len() - 1;
    if options.skip_rows != Some(0)
        && last > 1
        && row_counts(&lines[last], MIN_LABELS)
        && drops("last row", is_sure(lines, last), warnings)
    {
        lines.pop();
    }
    // Two rows of bits start with 0 and 1 as often as not.
    let is_telling = lines.len() > 2 || lines.len() > 1 && options.z.is_some();
    if !column_is_settled && is_telling {
        if counts(first_cells(lines)) {
            if drops("first column", lines.len() >= MIN_LABELS && may_drop(lines), warnings) {
                drop_first_column(lines);
            }
        } else if lines.len() >= MIN_LABELS && first_column_steps(lines) {
            warnings.push("the first column rises in even steps, and was read as data; `.skip_columns = 1` drops labels, and `.skip_columns = 0` keeps it".into());
        }
    }
    if lines.len() >= MIN_LABELS && counts(lines.iter().map(|line| line.tokens().last().unwrap_or_default())) {
        drops("last column", false, warnings);
    }
}

/// The same for lists, pairs, circulants and addresses, whose first line and first entries may well count.
pub(super) fn without_labels<'a>(
    lines: &'a [Line<'a>],
    format: Format,
    options: &ReadOptions,
    [row_is_settled, column_is_settled]: [bool; 2],
    warnings: &mut Vec<String>,
) -> Cow<'a, [Line<'a>]> {
    if !row_is_settled && !column_is_settled && is_framed(lines, 2) {
        let mut lines = lines.to_vec();
        drop_frame(&mut lines, warnings);
        return lines.into();
    }
    let verdict = if row_is_settled { None } else { numbers_columns(lines, format, options) };
    let lines = &lines[usize::from(verdict.is_some_and(|is_sure| drops("first row", is_sure, warnings)))..];
    let verdict = if column_is_settled { None } else { numbers_lines(lines, format, options) };
    if !verdict.is_some_and(|is_sure| drops("first column", is_sure, warnings)) {
        return lines.into();
    }
    let mut lines = lines.to_vec();
    drop_first_column(&mut lines);
    lines.into()
}

/// `None` if the first line is data, and otherwise whether it is surely a heading.
fn numbers_columns(lines: &[Line], format: Format, options: &ReadOptions) -> Option<bool> {
    let (first, body) = lines.split_first().filter(|(_, body)| body.len() > 2)?;
    let width = first.width();
    if width < 2 || !cells::count_up(first.tokens()) || body.iter().any(|line| line.width() > width) {
        return None;
    }
    let labels = first.numbers().ok()?;
    // pandas writes the entries of a padded table as reals, but not its heading.
    let is_spelled_apart = !first.text.contains('.') && body.iter().all(|line| line.text.contains('.'));
    match format {
        _ if is_spelled_apart => Some(true),
        Format::Addresses => Some(width > 2),
        Format::Pairs | Format::Circulants => {
            let is_no_entry = format == Format::Pairs && width > 2;
            let is_sure = is_no_entry || body.iter().any(|line| line.tokens().eq(first.tokens()));
            (labels[0] == 0 && first.text.contains(DELIMITERS)).then_some(is_sure)
        }
        _ => {
            // Gallager's first row counts too. The degrees show whether the code is regular with it or without it.
            let degrees = IndexLists::parse(body, options).ok()?.degrees();
            let (own, others) = degrees.get(labels[0]..)?.split_at_checked(width).unwrap_or_default();
            let Some(&next) = others.first() else { return Some(false) };
            let completes = own.iter().all(|&degree| degree + 1 == next) && others.iter().all(|&degree| degree == next);
            (!completes).then(|| own.iter().chain(&others[..1]).all(|&degree| degree == next))
        }
    }
}

/// `None` if the first column is data, and otherwise whether it surely numbers the lines.
fn numbers_lines(lines: &[Line], format: Format, options: &ReadOptions) -> Option<bool> {
    if lines.len() < MIN_LABELS || !first_column_counts(lines) {
        return None;
    }
    match format {
        Format::Pairs => {
            let is_one = |line: &Line| line.tokens().nth(2).and_then(cells::parse) == Some(Cell::Number(1));
            (lines[0].width() > 3 || lines[0].width() == 3 && !lines.iter().all(is_one)).then_some(true)
        }
        Format::Circulants => (lines[0].width() > 3).then_some(true),
        // DVB's first addresses count too, but start again at q, the number of parity groups.
        Format::Addresses => {
            let q = (options.n? / super::addresses::group(options)).saturating_sub(lines.len());
            let second = |line: &Line| line.tokens().nth(1)?.parse::<usize>().ok();
            let follows = |pair: &[Line]| {
                second(&pair[0]).zip(second(&pair[1])).is_some_and(|(a, b)| b.checked_sub(a) == Some(1))
            };
            Some(lines.len() > q || 2 * lines.windows(2).filter(|pair| follows(pair)).count() > lines.len())
        }
        // Labels spoil the order of a list.
        _ => Some(!lines.iter().all(|line| line.numbers().is_ok_and(|list| list.len() < 2 || list[0] < list[1]))),
    }
}
