//! `merge`: adds up the shards of a `ber` run.

use std::path::PathBuf;

use ldpcgen_model::simulation::{self, Results};

use super::ber::table;
use crate::failure::Failure;
use crate::output::{self, Output};
use crate::{overwrite, results_files};

#[derive(clap::Args)]
pub struct Args {
    /// The results files that `ber --shard I/N -o FILE` wrote
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// Merge even if shards are missing or unfinished
    #[arg(long)]
    partial: bool,
    /// Write the results as JSON, or as CSV if FILE ends in .csv. Repeatable
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
}

pub fn run(args: Args, output: &mut Output) -> Result<(), Failure> {
    overwrite::check(&args.files, &args.output)?;
    let read = |path: &PathBuf| Results::read(path).map(|results| (path.display().to_string(), results));
    let merged = simulation::merge(&args.files.iter().map(read).collect::<Result<Vec<_>, _>>()?, args.partial)?;
    if !merged.complete {
        let (present, count) = (merged.shards.indices.len(), merged.shards.count);
        output::note(format_args!("warning: this is only a part of the run, from {present} of {count} shards"));
    }
    results_files::check_replaceable(&args.output, &merged)?;
    results_files::write_results(&args.output, &merged)?;
    output.report(&merged.to_json(), table::table(&merged))
}
