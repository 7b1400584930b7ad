//! `fit`: from a device and a bit rate to a `generate` command.

use std::path::{Path, PathBuf};

use ldpcgen_hdl::{Design, Options};
use ldpcgen_model::{Code, write_atomically};
use ldpcgen_sim::synth::{self, Candidate, Core, Goal, Target};
use ldpcgen_sim::tools::shell_word;
use serde_json::{Value, json};

use super::generate::{self, CoreArgs, Loaded};
use super::synth::target_parser;
use super::vectors;
use crate::failure::Failure;
use crate::output::{self, Output};
use crate::overwrite;
use crate::spelled::Spelled;

#[derive(clap::Args)]
pub struct Args {
    /// Built-in names, families such as `nr`, matrix files or generated directories, as for `generate`
    #[arg(required = true, value_name = "CODE")]
    codes: Vec<String>,
    /// The FPGA
    #[arg(long, default_value = "ecp5-85", value_parser = target_parser(&["asic"]))]
    target: Target,
    /// The message bit rate to reach, at the iteration limit [default: the fastest that fits]
    #[arg(long, allow_negative_numbers = true)]
    mbps: Option<f64>,
    /// The share of each of the device's resources that the decoder may take, above 0 and at most 1
    #[arg(long, default_value_t = Goal::default().share, allow_negative_numbers = true)]
    share: f64,
    /// Draw bit rate against LUTs into this file
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Generate the pick into this directory, and place and route its decoder
    #[arg(long, value_name = "DIR")]
    confirm: Option<PathBuf>,
    #[command(flatten)]
    core: Spelled<CoreArgs>,
}

pub fn run(args: Args, output: &mut Output) -> Result<(), Failure> {
    overwrite::check(&args.codes, &args.svg)?;
    let Loaded { codes, options, .. } = args.core.options.load(&args.codes)?;
    let mut goal = Goal::default();
    (goal.mbps, goal.share) = (args.mbps, args.share);
    let fit = synth::fit(&codes, &options, &args.target, &goal)?;
    if let Some(path) = &args.svg {
        write_atomically(path, fit.to_svg())?;
    }

    let arguments = |candidate: &Candidate| [candidate.arguments(), args.core.words.clone()].concat();
    let describe = |candidate: &Candidate| {
        let mut described = json!(candidate);
        described["options"] = json!(arguments(candidate));
        described
    };
    let command = fit.best.as_ref().map(|best| {
        let directory = args.confirm.as_deref().unwrap_or(Path::new("core"));
        let words: Vec<String> = args.codes.iter().chain(&arguments(best)).map(shell_word).collect();
        format!("ldpcgen generate {} -o {}", words.join(" "), shell_word(directory))
    });
    let mut text = fit.to_string();
    text.extend(command.iter().map(|command| format!("\n\n{command}")));

    let (mut confirmed, mut failure) = (Value::Null, fit.failure().map(Failure::Check));
    if let (Some(best), Some(directory)) = (&fit.best, &args.confirm) {
        match confirm(&args, &codes, &best.over(&options), directory) {
            Ok(report) => {
                text += &format!("\n\n{report}");
                confirmed = json!(report);
                failure = args.mbps.and_then(|wanted| missed_speed(&confirmed, best, wanted));
            }
            Err(error) => failure = Some(error),
        }
    }
    let report = json!({
        "target": args.target.name(), "candidates": Vec::from_iter(fit.candidates.iter().map(describe)),
        "best": fit.best.as_ref().map(describe), "nearest": fit.nearest.as_ref().map(describe),
        "command": command, "confirmed": confirmed,
    });
    output.report(&report, text)?;
    failure.map_or(Ok(()), Err)
}

fn confirm(args: &Args, codes: &[Code], options: &Options, directory: &Path) -> Result<synth::Report, Failure> {
    let design = Design::plan(codes, options)?;
    vectors::write(directory, design.manifest(), &generate::files(&design)?)?;
    let mut options = synth::Options::default();
    options.cores = vec![Core::Decoder];
    Ok(synth::synthesize(directory, &args.target, &options, &|step| output::note(step))?)
}

/// `report` is that of `synth`. It has no speed if the target cannot be routed.
fn missed_speed(report: &Value, best: &Candidate, wanted: f64) -> Option<Failure> {
    let mbps = report["decoder"]["codes"][best.code_index()]["message_mbps"].as_f64().filter(|&mbps| mbps < wanted)?;
    Some(Failure::Check(format!("the pick fits, but gives {mbps:.1} Mb/s after routing: ask for more than {wanted}")))
}
