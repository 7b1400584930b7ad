//! The CODE argument and its reading options, shared by every command that takes a code.

use std::path::Path;

use ldpcgen_model::formats::{self, Format, ReadOptions};
use ldpcgen_model::{Code, Error};

use crate::failure::Failure;
use crate::output;

#[derive(clap::Args)]
pub struct CodeArgs {
    /// A built-in name (see `codes`), a matrix file, or a generated directory
    pub code: String,
    #[command(flatten)]
    pub reading: ReadingArgs,
}

impl CodeArgs {
    pub fn load(&self) -> Result<Code, Failure> {
        self.reading.load(&self.code)
    }
}

const HEADING: &str = "Reading the code";

/// How to read a CODE. A command that takes several codes flattens this alone.
#[derive(clap::Args, Default, PartialEq)]
pub struct ReadingArgs {
    /// The circulant size, where the file has none
    #[arg(long, help_heading = HEADING)]
    pub z: Option<usize>,
    /// The file's format, where its content is ambiguous: alist, alist-transposed, qc, shifts, 3gpp, mtx, dense or json
    #[arg(long, help_heading = HEADING)]
    pub format: Option<Format>,
    /// Take shifts modulo Z, and do not refuse those that are too large
    #[arg(long, help_heading = HEADING)]
    pub wrap_shifts: bool,
    /// The bits that are never sent, such as 0-53,640; replaces the code's own
    #[arg(long, value_name = "POSITIONS", help_heading = HEADING)]
    pub punctured: Option<String>,
    /// Keep only the first N block rows, as 5G NR does for higher rates
    #[arg(long, value_name = "N", help_heading = HEADING)]
    pub rows: Option<usize>,
}

impl ReadingArgs {
    /// A file of that name comes before a built-in code.
    pub fn load(&self, code: &str) -> Result<Code, Failure> {
        let is_path = code.contains(['/', '.']) || Path::new(code).metadata().is_ok_and(|found| !found.is_dir());
        self.adjust(if is_path { self.read_file(code)? } else { self.builtin(code)? })
    }

    fn read_file(&self, path: &str) -> Result<Code, Failure> {
        let mut options = ReadOptions::default();
        (options.z, options.format, options.wrap_shifts) = (self.z, self.format, self.wrap_shifts);
        let reading = formats::read(path, &options).map_err(|error| match (error, Code::builtin(path)) {
            (error @ Error::Io { .. }, Err(unknown)) if looks_like_a_name(path) => format!("{error}, and {unknown}"),
            (error, _) => error.to_string(),
        });
        let reading = reading.map_err(Failure::Input)?;
        reading.warnings.iter().for_each(|warning| output::note(format_args!("warning: {warning}")));
        Ok(reading.code)
    }

    fn builtin(&self, name: &str) -> Result<Code, Failure> {
        let code = Code::builtin(name)?;
        Ok(if let Some(z) = self.z { code.with_circulant_size(z)? } else { code })
    }

    fn adjust(&self, mut code: Code) -> Result<Code, Failure> {
        if let Some(text) = &self.punctured {
            let positions = formats::parse_positions(text, code.n());
            code = code.with_punctured(positions.map_err(|error| Failure::Input(format!("--punctured: {error}")))?)?;
        }
        Ok(if let Some(rows) = self.rows { code.first_block_rows(rows)? } else { code })
    }
}

/// Such as `802.11n-648` or `wifi-648-1/2`, which has no file's extension.
fn looks_like_a_name(path: &str) -> bool {
    let extension = Path::new(path).extension().and_then(|extension| extension.to_str());
    !path.starts_with(['.', '/']) && extension.is_none_or(|extension| extension.contains(|c: char| c.is_ascii_digit()))
}
