//! `convert`: writes a code in another format.

use std::path::PathBuf;

use ldpcgen_model::formats::{self, Format};
use ldpcgen_model::{Code, write_atomically};
use serde_json::json;

use crate::code_args::CodeArgs;
use crate::failure::Failure;
use crate::output::{self, Output};
use crate::overwrite;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    code: CodeArgs,
    /// The file to write. Its extension names the format: .alist, .qc, .mtx, .json, or .txt and .csv for 0 and 1
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// The format, whatever the extension: alist, qc, mtx, dense, csv or json
    #[arg(long, value_name = "FORMAT")]
    to: Option<Format>,
}

pub fn run(args: Args, output: &mut Output) -> Result<(), Failure> {
    overwrite::check([&args.code.code], [&args.output])?;
    let destination = Destination::new(args.output, args.to)?;
    destination.write(&args.code.load()?, output)
}

/// A matrix file to write, whose format is checked before any long work.
pub struct Destination {
    path: PathBuf,
    format: Format,
}

impl Destination {
    pub fn new(path: PathBuf, format: Option<Format>) -> Result<Self, Failure> {
        Ok(Self { format: format.map_or_else(|| Format::of_path(&path), Ok)?, path })
    }

    pub fn write(&self, code: &Code, output: &mut Output) -> Result<(), Failure> {
        write_atomically(&self.path, formats::render(code, self.format)?)?;
        let (file, dropped) = (self.path.display().to_string(), formats::losses(code, self.format));
        if !dropped.is_empty() {
            output::note(format_args!("warning: {file} drops {}; a .json file keeps all", dropped.join(" and ")));
        }
        let (name, n, m, z) = (code.name(), code.n(), code.m(), code.z());
        if output.is_json() {
            return output.json(&json!({"file": file, "name": name, "n": n, "m": m, "z": z, "dropped": dropped}));
        }
        // Not on standard output, which may be the file itself.
        output::note(format_args!("wrote {file}: {name}, n = {n}, m = {m}, Z = {z}"));
        Ok(())
    }
}
