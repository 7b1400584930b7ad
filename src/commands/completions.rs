//! `completions`: prints a shell's completion script.

use clap::CommandFactory;

use crate::failure::Failure;
use crate::output::Output;

#[derive(clap::Args)]
pub struct Args {
    /// The shell that will load the script
    shell: clap_complete::Shell,
}

pub fn run(args: Args, output: &mut Output) -> Result<(), Failure> {
    // Into memory first, because the generator panics when a write fails.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut crate::Cli::command(), env!("CARGO_BIN_NAME"), &mut script);
    let script = String::from_utf8_lossy(&script);
    output.report(&serde_json::json!({"shell": args.shell.to_string(), "script": script}), script.trim_end())
}
