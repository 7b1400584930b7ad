//! `info`: describes a code.

use serde_json::json;

use crate::code_args::CodeArgs;
use crate::failure::Failure;
use crate::output::Output;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    code: CodeArgs,
}

pub fn run(args: Args, output: &mut Output) -> Result<(), Failure> {
    let code = args.code.load()?;
    output.report(&json!({"n": code.n(), "m": code.m(), "z": code.z()}), format_args!("{code:?}"))
}
