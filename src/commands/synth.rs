//! `synth`: the size and speed of the cores on a device.

use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use ldpcgen_sim::synth::{self, Core, Options, Target};

use crate::failure::Failure;
use crate::output::{self, Output};

#[derive(clap::Args)]
pub struct Args {
    /// A generated directory
    dir: PathBuf,
    /// The device
    #[arg(long, default_value = "ecp5-85", value_parser = target_parser(&[]))]
    target: Target,
    /// The cores to measure, each by itself
    #[arg(long, value_enum, default_value = "both")]
    core: Cores,
    /// The placer's seed
    #[arg(long, default_value_t = Options::default().seed, value_parser = clap::value_parser!(u32).range(..1 << 31))]
    seed: u32,
    /// Let Yosys join LUTs through the device's multiplexers: often larger, and at times faster
    #[arg(long)]
    wide_luts: bool,
    /// Stop after packing, which gives the size alone
    #[arg(long)]
    no_route: bool,
    /// The clock frequency that the tools aim at
    #[arg(long, default_value_t = Options::default().mhz)]
    mhz: f64,
    /// The cell library, for `--target asic`
    #[arg(long, value_name = "FILE")]
    liberty: Option<PathBuf>,
}

#[derive(Clone, clap::ValueEnum)]
enum Cores {
    Decoder,
    Encoder,
    Both,
}

/// `unlisted` targets stay out of the help, so that the command can say why it does not take them.
pub fn target_parser(unlisted: &'static [&str]) -> impl TypedValueParser<Value = Target> {
    let value = |&(name, others)| PossibleValue::new(name).aliases(others).hide(unlisted.contains(&name));
    let names = Target::NAMES.iter().map(value);
    PossibleValuesParser::new(names).try_map(|name| name.parse())
}

pub fn run(args: Args, output: &mut Output) -> Result<(), Failure> {
    let mut options = Options::default();
    match args.core {
        Cores::Decoder => options.cores = vec![Core::Decoder],
        Cores::Encoder => options.cores = vec![Core::Encoder],
        Cores::Both => {}
    }
    options.seed = args.seed;
    options.wide_luts = args.wide_luts;
    options.route = !args.no_route;
    options.mhz = args.mhz;
    options.liberty = args.liberty;
    let report = synth::synthesize(&args.dir, &args.target, &options, &|step| output::note(step))?;
    output.report(&report, &report)
}
