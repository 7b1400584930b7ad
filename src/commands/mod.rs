//! One file for each subcommand.

mod codes;
mod construct;
mod convert;
mod encode;
mod generate;
mod info;
mod vectors;
mod verify;

use crate::failure::Failure;
use crate::output::Output;

#[derive(clap::Subcommand)]
pub enum Command {
    /// List the built-in codes
    Codes(codes::Args),
    /// Describe a code: size, rate, degrees, girth and encoder cost
    Info(info::Args),
    /// Write a code in another format
    Convert(convert::Args),
    /// Build a code
    Construct(construct::Args),
    /// Encode messages from standard input, one a line as 0 and 1, and print all n bits of each codeword
    Encode(encode::Args),
    /// Write the Verilog of a decoder and an encoder, with benches, vectors and a datasheet
    Generate(generate::Args),
    /// Write a generated directory's test vectors again, from another seed
    Vectors(vectors::Args),
    /// Co-simulate a generated directory's Verilog against the model
    Verify(verify::Args),
}

impl Command {
    pub fn run(self, output: &mut Output) -> Result<(), Failure> {
        match self {
            Self::Codes(args) => codes::run(args, output),
            Self::Info(args) => info::run(args, output),
            Self::Convert(args) => convert::run(args, output),
            Self::Construct(args) => construct::run(args, output),
            Self::Encode(args) => encode::run(args, output),
            Self::Generate(args) => generate::run(args, output),
            Self::Vectors(args) => vectors::run(args, output),
            Self::Verify(args) => verify::run(args, output),
        }
    }
}
