//! `board`: builds a bitstream for a board, and tests the board through its serial port.

use std::path::{Path, PathBuf};

use ldpcgen_sim::board::{self, Board, BuildOptions, RunOptions};
use serde_json::json;

use crate::failure::Failure;
use crate::output::{self, Output};
use crate::spinner::Spinner;

const BUILT_IN: [(&str, &str); 4] = [
    ("icebreaker", include_str!("../../constraints/icebreaker.toml")),
    ("ulx3s", include_str!("../../constraints/ulx3s.toml")),
    ("tangnano20k", include_str!("../../constraints/tangnano20k.toml")),
    ("arty-a7", include_str!("../../constraints/arty-a7.toml")),
];

#[derive(clap::Subcommand)]
pub enum Command {
    /// List the built-in boards
    List,
    /// Print a built-in board's description, to start your own from
    Show {
        /// A built-in board
        #[arg(value_parser = BUILT_IN.map(|(name, _)| name))]
        board: String,
    },
    /// Put the cores behind a serial port, and build the bitstream
    Build(BuildArgs),
    /// Send frames to a board, and compare its replies with the model
    Run(RunArgs),
}

#[derive(clap::Args)]
pub struct BuildArgs {
    /// A generated directory
    dir: PathBuf,
    /// A built-in board (see `board list`), or a description file
    #[arg(long)]
    board: PathBuf,
    /// The serial line's speed
    #[arg(long, default_value_t = BuildOptions::default().baud)]
    baud: u32,
    /// The placer's seed
    #[arg(long, default_value_t = BuildOptions::default().seed, value_parser = clap::value_parser!(u32).range(..1 << 31))]
    seed: u32,
    /// Write the Verilog and the constraints, and run no tool
    #[arg(long)]
    sources_only: bool,
}

#[derive(clap::Args)]
pub struct RunArgs {
    /// The generated directory that the bitstream was built from
    dir: PathBuf,
    /// The serial port, such as /dev/ttyUSB1
    #[arg(long)]
    port: String,
    /// The speed that the bitstream was built for
    #[arg(long, default_value_t = RunOptions::default().baud)]
    baud: u32,
    /// Frames through each core
    #[arg(long, default_value_t = RunOptions::default().frames)]
    frames: u64,
    /// The seed of the frames
    #[arg(long, default_value_t = RunOptions::default().seed)]
    seed: u64,
    /// How long to wait for a reply, beyond the time that the line and the core need
    #[arg(long, value_name = "SECONDS", default_value_t = RunOptions::default().timeout_seconds)]
    timeout: f64,
}

pub fn run(command: Command, output: &mut Output) -> Result<(), Failure> {
    match command {
        Command::List => list(output),
        Command::Show { board } => {
            let text = built_in(Path::new(&board)).unwrap_or_default();
            output.report(&json!({"name": board, "description": text}), text.trim_end())
        }
        Command::Build(args) => build(args, output),
        Command::Run(args) => test(args, output),
    }
}

fn built_in(board: &Path) -> Option<&'static str> {
    BUILT_IN.iter().find(|(name, _)| board == Path::new(name)).map(|(_, text)| *text)
}

fn list(output: &mut Output) -> Result<(), Failure> {
    let title = |text: &'static str| text.lines().next().unwrap_or_default().trim_start_matches("# ");
    let boards = BUILT_IN.map(|(name, text)| json!({"name": name, "title": title(text)}));
    output.report(
        &json!({"boards": boards}),
        BUILT_IN.map(|(name, text)| format!("{name:<13}{}", title(text))).join("\n"),
    )
}

fn build(args: BuildArgs, output: &mut Output) -> Result<(), Failure> {
    let board = match built_in(&args.board) {
        Some(text) => Board::parse(text, &args.board.to_string_lossy())?,
        None if args.board.exists() => Board::read(&args.board)?,
        None => {
            let names = BUILT_IN.map(|(name, _)| name).join(", ");
            return Err(Failure::Input(format!("{:?} is neither a file nor a built-in board: {names}", args.board)));
        }
    };
    let mut options = BuildOptions::default();
    options.baud = args.baud;
    options.seed = args.seed;
    options.sources_only = args.sources_only;
    let report = board::build(&args.dir, &board, &options, &|step| output::note(step))?;
    output.report(&report, &report)?;
    report.failure().map_or(Ok(()), |cause| Err(Failure::Check(cause)))
}

fn test(args: RunArgs, output: &mut Output) -> Result<(), Failure> {
    let mut options = RunOptions::default();
    options.baud = args.baud;
    options.frames = args.frames;
    options.seed = args.seed;
    options.timeout_seconds = args.timeout;
    let spinner = Spinner::new();
    let report = board::run(&args.dir, &args.port, &options, &|step| spinner.show(step))?;
    drop(spinner);
    output.report(&report, &report)?;
    report.failure().map_or(Ok(()), |cause| Err(Failure::Check(cause)))
}
