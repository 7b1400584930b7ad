//! The cores on a board: a shell around them, its bitstream, and a test through its serial port.

mod build;
mod description;
mod lanes;
mod link;
mod protocol;
mod run;
mod shell;
mod vendor;

pub use build::{BuildOptions, BuildReport, build};
pub use description::Board;
pub use run::{RunOptions, RunReport, run};

/// Every USB serial bridge has this rate.
const DEFAULT_BAUD: u32 = 115_200;
