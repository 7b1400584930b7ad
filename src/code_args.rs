//! The CODE argument and its reading options, shared by every command that takes a code.

use ldpcgen_model::Code;

use crate::failure::Failure;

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

/// How to read a CODE. A command that takes several codes flattens this alone.
#[derive(clap::Args)]
#[command(next_help_heading = "Reading the code")]
pub struct ReadingArgs {
    /// The circulant size, where the file has none
    #[arg(long)]
    pub z: Option<usize>,
}

impl ReadingArgs {
    pub fn load(&self, code: &str) -> Result<Code, Failure> {
        Ok(Code::builtin(code)?)
    }
}
