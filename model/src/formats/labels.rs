//! Rows and columns that the user or the file declares as labels.

use super::numbering::{self, first_column_counts};
use super::table::Table;
use super::text::Line;
use super::{Fault, ReadOptions, cells, series};

pub(super) const DELIMITERS: [char; 4] = [',', ';', '\t', '|'];
const LABEL_WORDS: &[&str] =
    &["row", "rows", "layer", "line", "index", "idx", "i", "id", "no", "nr", "check", "unnamed"];

/// Where a label such as `3:`, `r3`, `Row 3` or R's `[3,]` ends, and its number.
pub(super) fn written_label(text: &str) -> Option<(usize, usize)> {
    let start = text.trim_start_matches(|c| cells::is_padding(c) || c == '|');
    let after_word = start.trim_start_matches(|c: char| c.is_alphabetic() || c == '_' || c == '[');
    let word = &start[..start.len() - after_word.len()];
    let digits = after_word.trim_start_matches(' ');
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    let number = digits[..digits.len() - rest.len()].parse().ok()?;
    let is_joined = digits.len() == after_word.len();
    let rest = match [":", ")", ",]"].iter().find_map(|mark| rest.trim_start_matches(' ').strip_prefix(mark)) {
        Some(rest) => rest,
        None if word.is_empty() || word == "[" => return None,
        None if is_joined || LABEL_WORDS.contains(&word.to_lowercase().as_str()) => rest,
        None => return None,
    };
    Some((text.len() - rest.len(), number))
}

/// Whether a line is a label and then only numbers, however few.
pub(super) fn is_labelled_row(line: &Line) -> bool {
    written_label(&line.text).is_some_and(|(end, _)| {
        let mut rest = cells::tokens(&line.text[end..]).take(200).peekable();
        rest.peek().is_some() && rest.all(|token| cells::parse(token).is_some())
    })
}

/// Blanks out a line's start and the delimiter after it, so that the other cells keep their places.
fn blank_out(line: &mut Line, end: usize) {
    let rest = line.text[end..].trim_start_matches(|c| c != '\t' && cells::is_padding(c));
    let rest = rest.strip_prefix(DELIMITERS).unwrap_or(&line.text[end..]);
    let blanked = line.text[..line.text.len() - rest.len()].chars().count();
    line.text = (" ".repeat(blanked) + rest).into();
}

pub(super) fn drop_first_column(lines: &mut [Line]) {
    for line in lines {
        // A quoted label may hold spaces.
        let quoted = line.text.strip_prefix('"').and_then(|rest| rest.find('"')).map(|at| at + 2);
        let token = || line.tokens().next().and_then(|token| Some(line.text.find(token)? + token.len()));
        let end = quoted.filter(|&end| end < line.text.trim_end().len()).or_else(token);
        blank_out(line, end.unwrap_or(0));
    }
}

/// Whether each row starts with a name of its own, such as a letter.
fn first_column_names(lines: &[Line]) -> bool {
    let is_name = |token: &&str| token.starts_with(char::is_alphabetic) && cells::parse(token).is_none();
    let names: Option<Vec<&str>> = lines.iter().map(|line| line.tokens().next().filter(is_name)).collect();
    names.is_some_and(|names| names.len() > 2 && names.windows(2).all(|pair| pair[0] != pair[1]))
}

/// The names in a heading, with an empty one for an empty corner.
pub(super) fn names<'a>(heading: &'a Line) -> Vec<&'a str> {
    let text = heading.text.strip_prefix('|').unwrap_or(&heading.text);
    let text = text.trim_end_matches(|c: char| c.is_whitespace() || DELIMITERS.contains(&c));
    match DELIMITERS.into_iter().find(|&delimiter| text.contains(delimiter)) {
        Some(delimiter) => text.split(delimiter).map(|name| name.trim_matches(cells::is_padding)).collect(),
        None => heading.tokens().collect(),
    }
}

/// Whether a heading gives the first column to labels.
fn heading_names_labels(heading: &Line, lines: &[Line]) -> bool {
    let (names, first) = (names(heading), &lines[0]);
    let Some(corner) = names.first().filter(|_| names.len() > 2) else { return false };
    let word = corner.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default().to_lowercase();
    let is_named = LABEL_WORDS.contains(&word.as_str()) && !names[1].to_lowercase().starts_with(&word);
    let is_unnamed =
        corner.is_empty() && !first.text.trim_start_matches('|').trim_start_matches(' ').starts_with(DELIMITERS);
    let has_delimiters = heading.text.contains(DELIMITERS) && first.text.contains(DELIMITERS);
    let spans_table = names.len() == first.width() || has_delimiters && names.len() > first.width();
    let are_words = || lines.iter().all(|line| line.tokens().next().is_some_and(|label| cells::parse(label).is_none()));
    let counts = lines.len() > 1 && first_column_counts(lines);
    // R leaves the labels' column out of its heading.
    let is_one_short =
        names.len() + 1 == first.width() && names.iter().all(|name| name.ends_with(|c: char| c.is_ascii_digit()));
    spans_table && (is_named && (has_delimiters || counts) || is_unnamed || are_words()) || is_one_short && counts
}

/// Drops what the user or the file itself marks as labels. Gives whether the first column is thereby settled.
/// `entry_labels` is known if the heading is that of pairs or circulants: whether it starts with a column of labels.
pub(super) fn drop_declared(
    table: &mut Table,
    options: &ReadOptions,
    entry_labels: Option<bool>,
    warnings: &mut Vec<String>,
) -> Result<bool, Fault> {
    let lines = &mut table.lines;
    let skipped = options.skip_rows.unwrap_or(0);
    if skipped >= lines.len() {
        return Err(Fault::whole_file(format!("`.skip_rows = {skipped}` leaves none of the {} rows", lines.len())));
    }
    lines.drain(..skipped);
    if options.skip_rows != Some(0) {
        series::drop_other_rows(table, warnings);
    }
    let dropped = drop_label_columns(table, options, entry_labels)?;
    let may_drop = options.skip_columns != Some(0) && entry_labels.is_none();
    let drops_first = may_drop && series::drop_other_columns(table, dropped.unwrap_or(0), warnings);
    Ok(drops_first || dropped.is_some())
}

/// Gives how many columns it dropped, unless nothing says whether the first holds labels.
fn drop_label_columns(
    Table { lines, heading, .. }: &mut Table,
    options: &ReadOptions,
    entry_labels: Option<bool>,
) -> Result<Option<usize>, Fault> {
    let has_label = |line: &Line| written_label(&line.text).is_some();
    let numbers_columns =
        |line: &Line| line.width() > 2 && cells::count_up(line.tokens().skip(1).skip_while(|&t| t == "-"));
    if lines.len() > 1
        && !has_label(&lines[0])
        && has_label(&lines[1])
        && (numbers_columns(&lines[0]) || cells::count_up(lines[0].tokens()))
    {
        lines.remove(0);
    }
    if lines.iter().all(has_label) && options.skip_columns != Some(0) {
        let mut expected = None;
        for line in lines.iter_mut() {
            let (end, number) = written_label(&line.text).expect("every line has one");
            if let Some(expected) = expected.replace(number.wrapping_add(1)).filter(|&expected| expected != number) {
                return Err(line.fault(format!("this row is numbered {number}, where {expected} should follow")));
            }
            blank_out(line, end);
        }
        (1..options.skip_columns.unwrap_or(0)).for_each(|_| drop_first_column(lines));
        return Ok(Some(options.skip_columns.unwrap_or(1)));
    }
    let is_named = entry_labels.unwrap_or_else(|| match &*heading {
        Some(heading) => heading_names_labels(heading, lines),
        None => first_column_names(lines),
    });
    let count = options.skip_columns.or(is_named.then_some(1));
    // Column numbers after an empty corner have no label to lose.
    if count > Some(0) && options.skip_rows.is_none() && numbering::is_framed(lines, 2) {
        lines.remove(0);
    }
    (0..count.unwrap_or(0)).for_each(|_| drop_first_column(lines));
    Ok(count)
}
