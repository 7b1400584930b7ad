//! One file for each subcommand.

mod codes;
mod info;

use crate::failure::Failure;
use crate::output::Output;

#[derive(clap::Subcommand)]
pub enum Command {
    /// List the built-in codes
    Codes(codes::Args),
    /// Describe a code: size, rate, degrees, girth and encoder cost
    Info(info::Args),
}

impl Command {
    pub fn run(self, output: &mut Output) -> Result<(), Failure> {
        match self {
            Self::Codes(args) => codes::run(args, output),
            Self::Info(args) => info::run(args, output),
        }
    }
}
