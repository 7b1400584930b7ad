//! Matrix files: reading them as other programs and people save them, and writing them.

pub(crate) mod addresses;
mod alist;
pub(crate) mod cells;
pub(crate) mod comments;
mod containers;
mod dense;
mod doubts;
mod entries;
mod grid;
mod guess;
mod headers;
mod index_lists;
mod interpret;
mod labels;
mod latex;
mod matrix_market;
mod numbering;
mod options;
mod plain;
mod read;
mod records;
mod series;
mod shifts;
mod source;
mod stated;
mod table;
mod table_3gpp;
pub(crate) mod text;

use std::path::Path;
use std::str::FromStr;

pub use options::ReadOptions;
pub use read::{parse, read};

pub use crate::code::stored::{format_positions, parse_positions};
use crate::encoder::whole_blocks;
use crate::{Code, Error, Result, limits};

/// A layout of a matrix file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// MacKay's alist, with the columns first.
    Alist,
    /// An alist with the rows first. Only read.
    AlistTransposed,
    /// `COLUMNS ROWS Z`, a table of shifts, and perhaps a puncturing line.
    Qc,
    /// A table of shifts alone. Only read.
    Shifts,
    /// The layout of the base graphs in 3GPP TS 38.212. Only read.
    Table3gpp,
    /// Matrix Market.
    MatrixMarket,
    /// All of H as 0 and 1, written with spaces.
    Dense,
    /// All of H as 0 and 1, written with commas.
    DenseCsv,
    /// Our own format, which loses nothing.
    Json,
    /// For each row of H, the columns of its ones. Only read.
    RowLists,
    /// For each column of H, the rows of its ones. Only read.
    ColumnLists,
    /// The row and the column of each one. Only read.
    Pairs,
    /// The block row, the block column and the shift of each circulant. Only read.
    Circulants,
    /// The parity addresses of a repeat-accumulate code, as in DVB. Only read.
    Addresses,
}

const NAMES: [(&str, Format); 14] = [
    ("alist", Format::Alist),
    ("alist-transposed", Format::AlistTransposed),
    ("qc", Format::Qc),
    ("shifts", Format::Shifts),
    ("3gpp", Format::Table3gpp),
    ("mtx", Format::MatrixMarket),
    ("dense", Format::Dense),
    ("csv", Format::DenseCsv),
    ("json", Format::Json),
    ("row-lists", Format::RowLists),
    ("column-lists", Format::ColumnLists),
    ("pairs", Format::Pairs),
    ("circulants", Format::Circulants),
    ("addresses", Format::Addresses),
];

impl Format {
    /// The format that a file's extension names, for writing.
    pub fn of_path(path: &Path) -> Result<Self> {
        match &path.extension().unwrap_or_default().to_string_lossy().to_lowercase()[..] {
            "txt" => Ok(Self::Dense),
            "mm" => Ok(Self::MatrixMarket),
            name @ ("alist" | "qc" | "mtx" | "dense" | "csv" | "json") => name.parse(),
            _ => Err(Error::InvalidOption(format!(
                "{}: the extension names no format; use .alist, .qc, .mtx, .txt, .csv or .json",
                path.display()
            ))),
        }
    }
}

/// The name that [`FromStr`] takes.
impl std::fmt::Display for Format {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(NAMES.iter().find(|(_, format)| format == self).map_or("", |(name, _)| name))
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let found = NAMES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|&(_, format)| format);
        found.ok_or_else(|| Error::InvalidOption(format!("the formats are {}", NAMES.map(|(name, _)| name).join(", "))))
    }
}

/// A code that was read.
#[derive(Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The code.
    pub code: Code,
    /// The format that was recognized.
    pub format: Format,
    /// The kind of file that held the matrix, such as `MATLAB`, unless it was plain text or source code.
    pub container: Option<&'static str>,
    /// What had to be assumed or repaired.
    pub warnings: Vec<String>,
}

/// The text of a file that holds `code`.
pub fn render(code: &Code, format: Format) -> Result<String> {
    let cells = code.n() as u128 * code.m() as u128;
    let text = match format {
        Format::Alist => alist::write(code)?,
        Format::Qc => check_cells(cells / (code.z() as u128).pow(2)).map(|()| shifts::write_qc(code))?,
        Format::MatrixMarket => matrix_market::write(code),
        Format::Dense => check_cells(cells).map(|()| dense::write(code, ' '))?,
        Format::DenseCsv => check_cells(cells).map(|()| dense::write(code, ','))?,
        Format::Json => serde_json::to_string_pretty(code).expect("a code has a JSON form") + "\n",
        _ => {
            return Err(Error::InvalidOption(
                "that format is only read; write alist, qc, mtx, dense, csv or json".into(),
            ));
        }
    };
    let readable = if format == Format::Qc { limits::MAX_TABLE_BYTES } else { limits::MAX_FILE_BYTES };
    limits::check("the file's size in bytes", text.len() as u128, readable)?;
    Ok(text)
}

/// What reading the [rendered](render) file would not bring back, each as a phrase such as "the punctured positions".
pub fn losses(code: &Code, format: Format) -> Vec<&'static str> {
    let is_qc = format == Format::Qc;
    let keeps_puncturing = is_qc && whole_blocks(code.punctured_positions(), code.z()).is_some();
    let has_comments = is_qc || format == Format::MatrixMarket;
    let losses = [
        (!code.punctured_positions().is_empty() && !keeps_puncturing, "the punctured positions"),
        (code.subcode().message.is_some(), "the pinned message positions"),
        (!code.subcode().checks.is_empty(), "the rule that picks one of several parities"),
        (!is_qc && code.z() > 1 && code.circulant_sizes().next() != Some(code.z()), "the circulant size"),
        (!has_comments && code.origin().starts_with("ldpcgen "), "how the code was made"),
        (format == Format::Alist && code.m() > code.n(), "which side is the rows (read it with --format alist)"),
    ];
    losses.into_iter().filter(|&(lost, _)| lost && format != Format::Json).map(|(_, what)| what).collect()
}

/// Refuses before writing: each cell takes at least a digit and a separator.
fn check_cells(cells: u128) -> Result<()> {
    limits::check("the file's size in bytes", 2 * cells, limits::MAX_FILE_BYTES)
}

fn title(code: &Code) -> String {
    if code.origin().is_empty() { code.name().into() } else { format!("{}: {}", code.name(), code.origin()) }
}

/// A mistake in a file whose name is not known here.
#[derive(Clone)]
pub(crate) struct Fault {
    pub line: Option<usize>,
    pub cause: String,
}

impl Fault {
    pub fn at(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into() }
    }

    pub fn in_file(self, file: impl ToString) -> Error {
        Error::Parse { file: file.to_string(), line: self.line, cause: self.cause }
    }

    pub fn whole_file(cause: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into() }
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::whole_file(error.to_string())
    }
}
