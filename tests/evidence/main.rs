//! Evidence that the generated hardware is right, and that `verify` would notice if it were not.
//! The long runs are `#[ignore]`d; `docs/verification.md` has their commands and figures.

mod branches;
#[path = "../common/mod.rs"]
mod common;
mod coverage;
mod faults;
mod planted;
mod soak;
mod trial;
mod unknowns;

use std::path::Path;

use common::{Expect, ldpcgen, repository};

/// Generates a core that is small enough to compile in seconds, with every general feature at work: three codes on
/// three lane counts, folding, two banks, a sum of circulants, puncturing, dependent checks, a scale and an offset,
/// and a beat that divides no block.
fn generate_small_core(directory: &Path) {
    let codes = ["folded", "narrow", "tiny"].map(|name| repository(&format!("tests/evidence/{name}.qc")));
    let options = "--lanes 5 --blocks 2 --interleave 3 --io-width 7 --scale 0.875";
    ldpcgen().arg("generate").args(codes).args(options.split(' ')).arg("-o").arg(directory).succeeds();
}

/// Small cores that between them have every mode of both datapaths, beside that of [`generate_small_core`].
/// The test in [`branches`] holds them to that.
const MODES: [&str; 7] = [
    "folded.qc narrow.qc --lanes 5 --sums passes --levels uniform",
    "folded.qc tiny.qc --lanes 5 --low-latency --check-rule adjusted",
    "nr-bg2-z3 nr-bg2-z6 nr-bg2-z2 --rows 7 --lanes 3 --rate-matching --interleave 5",
    "accumulating.alist --lanes 8 --interleave 1 --iterations 5 --io-width 3",
    "folded.qc narrow.qc seven.qc tiny.qc",
    "wide.qc --lanes 24 --io-width 4",
    "long.qc --lanes 1 --interleave 8 --iterations 5",
];

/// Generates one of the cores that [`MODES`] lists, or after the last of them that of [`generate_small_core`].
fn generate_mode(mode: usize, directory: &Path) {
    let Some(arguments) = MODES.get(mode) else { return generate_small_core(directory) };
    let mut command = ldpcgen();
    command.current_dir(repository("tests/evidence")).arg("generate").args(arguments.split(' '));
    command.arg("--no-error-rate-check").arg("-o").arg(directory).succeeds();
}

/// `make formal` has the rest.
#[test]
fn the_check_nodes_proofs_hold() {
    let mut proofs = common::tool("bash");
    proofs.arg(repository("formal/run.sh")).arg("check_nodes").env("LDPCGEN", env!("CARGO_BIN_EXE_ldpcgen"));
    assert!(proofs.succeeds().contains("All 4 proofs hold."));
}

/// The names and texts of the files in `rtl/`, by name.
fn read_rtl(directory: &Path) -> Vec<(String, String)> {
    let read = |entry: std::io::Result<std::fs::DirEntry>| {
        let entry = entry.unwrap();
        (entry.file_name().into_string().unwrap(), std::fs::read_to_string(entry.path()).unwrap())
    };
    let mut files: Vec<_> = std::fs::read_dir(directory.join("rtl")).unwrap().map(read).collect();
    files.sort();
    files
}
