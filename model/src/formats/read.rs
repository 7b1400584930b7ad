//! Recognizing a file's format by its content, and reading it.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use serde::Deserialize;

use super::grid::Grid;
use super::text::{self, Line};
use super::{Fault, Format, ReadOptions, Reading, alist, dense, matrix_market, shifts, table_3gpp};
use crate::code::stored::Version;
use crate::limits::{MAX_DIMENSION, MAX_FILE_BYTES};
use crate::{Code, Error, Result};

/// Reads a matrix file of any [`Format`]. The code is named after the file, unless the file holds a name.
pub fn read(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Reading> {
    let path = path.as_ref();
    let failed = |source| Error::Io { action: "read", path: path.to_owned(), source };
    let file = File::open(path).map_err(failed)?;
    let mut bytes = Vec::new();
    let stated_size = file.metadata().map_err(failed)?.len();
    if stated_size <= MAX_FILE_BYTES as u64 {
        file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(failed)?;
    }
    if stated_size.max(bytes.len() as u64) > MAX_FILE_BYTES as u64 {
        let cause = format!("the file is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20);
        return Err(Error::Parse { file: path.display().to_string(), line: None, cause });
    }
    parse(&bytes, &path.display().to_string(), options)
}

/// As [`read`], for content that is in memory. `file` names it in messages.
pub fn parse(bytes: &[u8], file: &str, options: &ReadOptions) -> Result<Reading> {
    let mut warnings = Vec::new();
    let (mut code, format) = parse_bytes(bytes, options, &mut warnings)
        .map_err(|Fault { line, cause }| Error::Parse { file: file.into(), line, cause })?;
    if code.name().is_empty() {
        code = code.with_name(&Path::new(file).file_stem().unwrap_or_default().to_string_lossy());
    }
    Ok(Reading { code, format, warnings: warnings.iter().map(|warning| format!("{file}: {warning}")).collect() })
}

fn parse_bytes(bytes: &[u8], options: &ReadOptions, warnings: &mut Vec<String>) -> Result<(Code, Format), Fault> {
    if options.z == Some(0) {
        return Err(Fault::whole_file("the circulant size Z must be at least 1"));
    }
    let text = text::decode(bytes)?;
    let content = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    let is_json = content.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with(['"', '}']));
    let (code, format) = match options.format {
        Some(Format::Json) => (parse_json(&text)?, Format::Json),
        None if is_json => (parse_json(&text)?, Format::Json),
        _ => parse_lines(&text, options, warnings)?,
    };
    let is_expanded = !matches!(format, Format::Json | Format::Qc | Format::Shifts | Format::Table3gpp);
    if is_expanded && code.m() > code.n() && options.format.is_none() {
        warnings.push("H has more rows than columns; check that it was not saved transposed".into());
    }
    let z = options.z.or_else(|| is_expanded.then(|| code.circulant_sizes().next()).flatten());
    Ok((if let Some(z) = z { code.with_circulant_size(z)? } else { code }, format))
}

fn parse_json(text: &str) -> Result<Code, Fault> {
    #[derive(Deserialize)]
    struct Versioned {
        #[serde(rename = "format_version")]
        _version: Version,
    }
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    // Each row is a string, which takes more memory than its text.
    if text.bytes().filter(|&byte| byte == b'"').count() > 2 * MAX_DIMENSION + 1000 {
        return Err(Fault::whole_file(format!("the file has more than {MAX_DIMENSION} rows")));
    }
    // The version is read alone first, since the rest of a newer file may not parse.
    serde_json::from_str::<Versioned>(text).and_then(|_| serde_json::from_str(text)).map_err(|error| {
        let place = format!(" at line {} column {}", error.line(), error.column());
        Fault { line: Some(error.line()).filter(|&line| line > 0), cause: error.to_string().replace(&place, "") }
    })
}

fn parse_lines(text: &str, options: &ReadOptions, warnings: &mut Vec<String>) -> Result<(Code, Format), Fault> {
    let lines = &text::data_lines(text, warnings)?[..];
    if lines.is_empty() {
        return Err(Fault::whole_file("the file holds no matrix: it has no line of numbers"));
    }
    let format = options.format.or_else(|| recognize(text, lines, options));
    let code = match format {
        Some(Format::Alist) => alist::read(lines, options.format.map(|_| false), warnings),
        Some(Format::AlistTransposed) => alist::read(lines, Some(true), warnings),
        Some(Format::Qc) => shifts::read_qc(lines, options, warnings),
        Some(Format::Table3gpp) => table_3gpp::read(lines, options, warnings),
        Some(Format::MatrixMarket) => matrix_market::read(text, lines),
        _ => return parse_table(lines, options, warnings),
    };
    Ok((code?, format.expect("matched above")))
}

/// `None` is a table with no header: shifts, or H in full.
fn recognize(text: &str, lines: &[Line], options: &ReadOptions) -> Option<Format> {
    if matrix_market::banner(text).is_some() {
        return Some(Format::MatrixMarket);
    }
    let width = lines[0].width();
    let is_rectangular = || lines.len() > 1 && lines.iter().take(1000).all(|line| line.width() == width);
    // A row of a table with empty cells can have as few numbers as a header.
    let has_empty_cell =
        || [",,", ";;", "\t\t"].iter().any(|pair| lines[0].text.trim_end_matches([',', ';', '\t']).contains(pair));
    let header = if width <= 3 { lines[0].numbers().unwrap_or_default() } else { Vec::new() };
    match header[..] {
        _ if table_3gpp::recognize(lines) => Some(Format::Table3gpp),
        _ if options.z.is_some() && has_empty_cell() => None,
        [_, _] if size_header(lines).is_some() => None,
        [a, b] if a.max(b) > 1 && !(options.z.is_some() && is_rectangular()) => Some(Format::Alist),
        [_, _, z] if is_rectangular() => {
            (header[0] == 3 && options.z.is_none_or(|given| given == z)).then_some(Format::Qc)
        }
        [columns, _, _] if columns > 1 => Some(Format::Qc),
        [_, _, z] if z > 1 => Some(Format::Qc),
        // A header with a mistake in it.
        [] if width == 3 && lines.get(1).is_some_and(|line| line.width() != 3) => Some(Format::Qc),
        _ if width == 2 && lines.len() > 1 && !is_rectangular() => Some(Format::Alist),
        _ => None,
    }
}

/// The rows of a table that follows a line with its two sizes.
fn size_header<'a>(lines: &'a [Line<'a>]) -> Option<&'a [Line<'a>]> {
    let (header, table) = lines.split_first().filter(|(header, _)| header.width() == 2)?;
    let (sizes, width) = (header.numbers().ok()?, table.first()?.width());
    (width > 2 && (sizes == [table.len(), width] || sizes == [width, table.len()])).then_some(table)
}

fn parse_table(lines: &[Line], options: &ReadOptions, warnings: &mut Vec<String>) -> Result<(Code, Format), Fault> {
    let lines = size_header(lines).unwrap_or(lines);
    if options.format != Some(Format::Shifts) && dense::is_packed(lines) {
        return Ok((dense::read_packed(lines)?, Format::Dense));
    }
    if options.format != Some(Format::Shifts) && dense::is_wide(lines) {
        return Ok((dense::read_wide(lines)?, Format::Dense));
    }
    let mut grid = Grid::new(lines, warnings)?;
    if options.format != Some(Format::Shifts) {
        grid.drop_labels(options.z.is_some() && options.format.is_none(), warnings);
    }
    let is_dense = match (options.format, options.z) {
        (Some(format), _) => format != Format::Shifts,
        _ if !grid.is_binary() => false,
        (None, Some(2..)) => {
            return Err(Fault::whole_file(
                "a table of 0 and 1 with --z may be H itself or a table of shifts: add --format dense or --format shifts",
            ));
        }
        (None, _) => {
            warnings
                .push("took the table of 0 and 1 as H itself; if it holds shifts, add --format shifts --z Z".into());
            true
        }
    };
    Ok(if is_dense {
        (dense::read_grid(&grid)?, Format::Dense)
    } else {
        (shifts::read_bare(&grid, options)?, Format::Shifts)
    })
}
