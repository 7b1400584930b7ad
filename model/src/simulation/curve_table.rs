//! Error rates in a table from elsewhere: a spreadsheet's export, columns of text, or AFF3CT's output.

use csv::{ReaderBuilder, StringRecord};

use super::run::MAX_ABSOLUTE_DB;
use super::{Estimate, Metric};
use crate::formats::{Fault, cells, comments};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// AFF3CT lists its parameters before its table.
const MAX_TITLE_LINES: usize = 1000;
const MAX_POINTS: usize = 10_000;
const MAX_ROW_BYTES: usize = 4096;

const EBN0_NAMES: &[&str] = &["ebn0", "ebno", "ebovern0", "eboverno", "eb"];
const FER_NAMES: &[&str] =
    &["fer", "bler", "per", "wer", "cer", "frameerrorrate", "blockerrorrate", "packeterrorrate", "worderrorrate"];
const BER_NAMES: &[&str] = &["ber", "biterrorrate"];

/// Where a table has what.
struct Columns {
    delimiter: u8,
    count: usize,
    /// The fewest fields that show which of them is which.
    least: usize,
    ebn0: usize,
    rate: usize,
    low: Option<usize>,
    high: Option<usize>,
}

pub(super) fn points(text: &str, metric: Metric) -> Result<Vec<(f64, Estimate)>, Fault> {
    let (header_line, columns) = find_header(text, metric)?;
    let body = text.splitn(header_line + 1, '\n').nth(header_line).unwrap_or_default();
    let mut points = Vec::new();
    for (number, row) in rows(body, header_line + 1).filter(|(_, row)| has_data(row)) {
        if points.len() >= MAX_POINTS {
            return Err(Fault::at(number, format!("the table has more than {MAX_POINTS} rows")));
        }
        points.push((number, columns.point(row).map_err(|cause| Fault::at(number, cause))?));
    }
    let mut points: Vec<_> = points.into_iter().filter_map(|(number, point)| Some((number, point?))).collect();
    points.sort_by(|a, b| a.1.0.total_cmp(&b.1.0));
    if let Some([(first, _), (second, (db, _))]) =
        points.windows(2).find(|pair| pair[0].1.0 == pair[1].1.0 && pair[0].1.1.rate != pair[1].1.1.rate)
    {
        return Err(Fault::at(*second, format!("line {first} has another rate at {db} dB; keep one curve in a file")));
    }
    Ok(points.into_iter().map(|(_, point)| point).collect())
}

/// Each row and the number of its line. A quoted label may hold a line break.
fn rows(mut text: &str, mut number: usize) -> impl Iterator<Item = (usize, &str)> {
    std::iter::from_fn(move || {
        let (first, mut length, mut is_quoted) = (number, 0, false);
        for line in text.split_inclusive('\n') {
            (number, length) = (number + 1, length + line.len());
            is_quoted ^= !line.starts_with('#') && line.matches('"').count() % 2 == 1;
            if !is_quoted {
                break;
            }
        }
        let row = &text[..length];
        text = &text[length..];
        (length > 0).then_some((first, row.trim_end_matches('\n')))
    })
}

/// Not a comment, a rule or an empty row.
fn has_data(row: &str) -> bool {
    let row = row.trim_start();
    comments::is_error_value(row) || !row.starts_with(['#', '%']) && row.contains(|c: char| c.is_ascii_digit())
}

/// The first line that names both columns, and its number. It may be a comment, as NumPy and AFF3CT write it.
fn find_header(text: &str, metric: Metric) -> Result<(usize, Columns), Fault> {
    let rate_names = if metric == Metric::Fer { FER_NAMES } else { BER_NAMES };
    let mut fault = Fault::at(1, "no column is named ebn0_db or Eb/N0; if SNR there means Eb/N0, rename it");
    let mut unfit = None;
    let lines: Vec<&str> = text.lines().take(MAX_TITLE_LINES).take_while(|line| line.len() <= MAX_ROW_BYTES).collect();
    for (number, line) in (1..).zip(&lines) {
        let line = line.trim_start_matches('\u{feff}');
        let bare = line.trim_start_matches(' ').trim_start_matches(['#', '%']);
        let is_comment = line.trim_start().starts_with(['#', '%']);
        for (delimiter, names) in headings(bare) {
            let named = |known: &[&str], end: &str| -> Vec<usize> {
                let is_known = |name: &str| name.strip_suffix(end).is_some_and(|name| known.contains(&name));
                (0..names.len()).filter(|&at| is_known(&names[at])).collect()
            };
            match (&named(EBN0_NAMES, "")[..], &named(rate_names, "")[..]) {
                ([], _) => {}
                (_, []) => fault = Fault::at(number, format!("no column is named {}", rate_names[0])),
                (&[ebn0], &[rate]) => {
                    let [low, high] = ["low", "high"].map(|end| named(rate_names, end).first().copied());
                    let last = ebn0.max(rate).max(low.max(high).unwrap_or(0));
                    let least = if may_shift(&names[..last], delimiter) {
                        names.iter().rposition(|name| !name.is_empty()).map_or(0, |at| at + 1)
                    } else {
                        0
                    };
                    let found = (number, Columns { delimiter, count: names.len(), least, ebn0, rate, low, high });
                    // A title may hold both words too, but then no row fits it.
                    let next = lines.iter().skip(number).find(|row| has_data(row));
                    if next.is_some_and(|row| found.1.point(row).is_ok()) {
                        return Ok(found);
                    }
                    if !is_comment || unfit.is_none() {
                        unfit = Some(found);
                    }
                }
                _ => fault = Fault::at(number, format!("several columns hold Eb/N0 or {metric}; keep one of each")),
            }
        }
    }
    unfit.ok_or(fault)
}

/// Each way to cut a line into names, and the delimiter of the rows below it.
fn headings(line: &str) -> impl Iterator<Item = (u8, Vec<String>)> {
    let names = |line: &str, delimiter| fields(line, delimiter).iter().map(plain_name).collect::<Vec<_>>();
    let spaced = line.replace('\t', "  ");
    // Names that hold spaces stand further apart than their words.
    let by_gaps = spaced.split("  ").map(plain_name).collect();
    let by_blanks = [names(&spaced, b' '), by_gaps].map(|mut names: Vec<String>| {
        // A unit after a space is no column.
        names.retain(|name| !name.is_empty() && name != "in");
        (b' ', names)
    });
    DELIMITERS.map(|delimiter| (delimiter, names(line, delimiter))).into_iter().chain(by_blanks)
}

/// Whether these may be fewer columns than names: words of one name, or tabs that only align.
fn may_shift(names: &[String], delimiter: u8) -> bool {
    let is_known =
        |name: &String| [EBN0_NAMES, FER_NAMES, BER_NAMES].iter().any(|known| known.contains(&name.as_str()));
    delimiter == b' ' && !names.iter().all(is_known) || delimiter == b'\t' && names.iter().any(String::is_empty)
}

/// `Eb/N0 (dB)` and `ebn0_db` both give `ebn0`.
fn plain_name(field: &str) -> String {
    let name: String = field.to_lowercase().chars().filter(|&c| c.is_alphanumeric() || c == '%').collect();
    name.strip_suffix("indb").or(name.strip_suffix("db")).unwrap_or(&name).into()
}

fn fields(line: &str, delimiter: u8) -> StringRecord {
    let line = line.replace(&format!("{} \"", delimiter as char), &format!("{}\"", delimiter as char));
    let mut builder = ReaderBuilder::new();
    let mut reader = builder.has_headers(false).delimiter(delimiter).buffer_capacity(256).from_reader(line.as_bytes());
    let record = reader.records().next().and_then(Result::ok).unwrap_or_default();
    record
        .iter()
        .map(|field| field.trim_matches(cells::is_padding))
        .filter(|f| delimiter != b' ' || !f.is_empty())
        .collect()
}

impl Columns {
    /// `None` if the rate was left out.
    fn point(&self, row: &str) -> Result<Option<(f64, Estimate)>, String> {
        let fields =
            if self.delimiter == b' ' { fields(&row.replace('\t', " "), b' ') } else { fields(row, self.delimiter) };
        if row.matches('"').count() % 2 == 1 || row.len() > MAX_ROW_BYTES {
            return Err("this row has a quote that is not closed, or is far too long".into());
        }
        let has_more = fields.iter().skip(self.count).any(|field| !field.is_empty() && !field.starts_with('#'));
        if has_more || fields.len() < self.least {
            return Err(format!("this row has {} fields, but the header has {}", fields.len(), self.count));
        }
        let number = |column: usize, least: f64, most: f64| {
            let field = fields.get(column).unwrap_or_default();
            let percentage = || Some(cells::real(field.strip_suffix('%')?.trim_end())? / 100.0);
            cells::real(field).or_else(percentage).filter(|value| (least..=most).contains(value)).ok_or_else(|| {
                format!("field {} is {}, which is not a number from {least} to {most}", column + 1, cells::quote(field))
            })
        };
        let ebn0_db = number(self.ebn0, -MAX_ABSOLUTE_DB, MAX_ABSOLUTE_DB)?;
        if fields.get(self.rate) == Some("") {
            return Ok(None);
        }
        let rate = number(self.rate, 0.0, 1.0)?;
        let low = self.low.map_or(Ok(rate), |column| number(column, 0.0, rate))?;
        let high = self.high.map_or(Ok(rate), |column| number(column, rate, 1.0))?;
        Ok(Some((ebn0_db, Estimate { rate, low, high })))
    }
}
