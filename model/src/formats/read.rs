//! Reading a file in three steps: find its tables and what it states about them, [interpret] the one that is
//! chosen, and then judge whether the result is a plausible code.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use serde::Deserialize;

use super::containers::{self, Container, Content};
use super::stated::Stated;
use super::table::{self, Candidate};
use super::{
    Fault, Format, ReadOptions, Reading, comments, doubts, interpret, latex, matrix_market, plain, records, source,
    text,
};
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
    let mut reading = parse_bytes(bytes, options).map_err(|fault| fault.in_file(file))?;
    if reading.code.name().is_empty() {
        reading.code = reading.code.with_name(&Path::new(file).file_stem().unwrap_or_default().to_string_lossy());
    }
    reading.warnings.iter_mut().for_each(|warning| *warning = format!("{file}: {warning}"));
    Ok(reading)
}

fn parse_bytes(bytes: &[u8], options: &ReadOptions) -> Result<Reading, Fault> {
    options.validate()?;
    let mut warnings = Vec::new();
    let (found, container) = match containers::open_binary(bytes)? {
        Some(container) => (parse_container(&container, options, &mut warnings)?, Some(container.kind)),
        None => {
            let text = text::decode(bytes)?;
            match containers::open_text(&text)? {
                Some(container) => (parse_container(&container, options, &mut warnings)?, Some(container.kind)),
                None => (parse_text(&text, Stated::default(), options, &mut warnings)?, None),
            }
        }
    };
    let (mut code, format) = found;
    options.check_applied(format, &code)?;
    // An alist whose layout was named is what `render` writes for any code, and our own format cannot be misread.
    if format != Format::Json && options.format != Some(Format::Alist) {
        warnings.extend(doubts::about(&code, true));
    }
    let z = match format {
        Format::Addresses => None,
        Format::Json | Format::Qc | Format::Shifts | Format::Table3gpp | Format::Circulants => options.z,
        _ => options.z.or_else(|| code.circulant_sizes().next()),
    };
    if let Some(z) = z {
        code = code.with_circulant_size(z)?;
    }
    Ok(Reading { code, format, container, warnings })
}

fn parse_container(
    container: &Container,
    options: &ReadOptions,
    warnings: &mut Vec<String>,
) -> Result<(Code, Format), Fault> {
    let (content, inner) = container.choose(options.table.as_deref(), warnings)?;
    match content {
        Content::Ones(code) => {
            if let Some(format) = options.format.filter(|format| !matches!(format, Format::Pairs | Format::Dense)) {
                return Err(Fault::whole_file(format!("this is H itself, so `.format = {format}` does not apply")));
            }
            Ok((doubts::oriented(code.clone(), options.transpose)?, options.format.unwrap_or(Format::Pairs)))
        }
        Content::Text { text, lines_before } => {
            let options = ReadOptions { table: inner.map(Into::into), ..options.clone() };
            parse_text(&("\n".repeat(*lines_before) + text), container.stated.clone(), &options, warnings)
        }
    }
}

fn parse_text(
    text: &str,
    mut stated: Stated,
    options: &ReadOptions,
    warnings: &mut Vec<String>,
) -> Result<(Code, Format), Fault> {
    let content = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    let is_json = content.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with(['"', '}']));
    let is_ours = || ["\"format_version\"", "\"block_columns\""].iter().any(|key| text.contains(key));
    if options.format.map_or(is_json && is_ours(), |format| format == Format::Json) {
        return Ok((doubts::oriented(parse_json(text)?, options.transpose)?, Format::Json));
    }
    let text = &*latex::as_plain(text);
    let code_text = comments::strip(text)?;
    stated.scan(text, &code_text);
    let banner = matrix_market::banner(text);
    if options.format.map_or(banner.is_some(), |format| format == Format::MatrixMarket) {
        let code = matrix_market::read(banner, &plain::data_lines(&code_text, warnings)?.0)?;
        return Ok((doubts::oriented(code, options.transpose)?, Format::MatrixMarket));
    }
    let mut tables = records::tables(&code_text, &mut stated)?;
    if tables.is_empty() {
        tables = source::tables(&code_text, &stated)?;
    }
    if tables.is_empty() {
        tables = plain::tables(text, &code_text, options, warnings)?;
    }
    if options.table.as_deref() == Some("all") {
        tables = vec![table::joined(tables)];
    }
    let index = table::choose(&tables, options.table.as_deref(), warnings)?;
    stated.keep_for(index, tables.len());
    let Candidate { name, content, .. } = tables.swap_remove(index);
    warnings.extend(doubts::about_name(&name));
    interpret::read(content?, &stated, options, warnings)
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
