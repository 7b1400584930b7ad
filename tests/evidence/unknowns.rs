//! Verilator has no X, so Icarus shows that none reaches a valid output: from power-up, from memory never written,
//! from a read that collides with a write, or from an idle input.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::common::{Expect, ldpcgen, tool};
use crate::{MODES, generate_mode, generate_small_core, read_rtl};

/// How many of the modes Icarus runs in seconds.
const QUICK_MODES: usize = 5;

#[test]
fn no_x_reaches_a_valid_output() {
    assert_no_x((0..QUICK_MODES).chain([MODES.len()]));
}

#[test]
#[ignore = "run by `make faults`"]
fn no_x_reaches_a_valid_output_in_the_slow_modes() {
    assert_no_x(QUICK_MODES..MODES.len());
}

fn assert_no_x(modes: impl Iterator<Item = usize>) {
    for mode in modes {
        let core = tempfile::tempdir().unwrap();
        generate_mode(mode, core.path());
        let count = if mode == MODES.len() { "40" } else { "3" };
        ldpcgen().arg("vectors").arg(core.path()).args(["--count", count]).succeeds();
        for side in ["decoder", "encoder"] {
            let printed = bench(core.path(), side).succeeds();
            assert!(printed.contains("PASS"), "mode {mode}: {printed}");
        }
    }
}

#[test]
fn the_bench_notices_an_x() {
    // A flip-flop without its reset, and a bit from beyond a vector.
    let faults = [
        ("ldpc_skid.v", "out_valid <= 1'b0;", "", "a handshake signal is unknown"),
        ("ldpc_frame_out.v", "beat & ~zeros", "beat ^ {BEAT_ITEMS{beat[BEAT_ITEMS]}}", "a valid output is unknown"),
    ];
    for (file, sound, faulty, cause) in faults {
        let core = tempfile::tempdir().unwrap();
        generate_small_core(core.path());
        let path = core.path().join("rtl").join(file);
        fs::write(&path, fs::read_to_string(&path).unwrap().replace(sound, faulty)).unwrap();
        let printed = String::from_utf8(bench(core.path(), "encoder").exits_with(1).stdout).unwrap();
        assert!(printed.contains(cause), "{printed}");
    }
}

/// Compiles a core's bench, and gives the command that runs it.
fn bench(core: &Path, side: &str) -> Command {
    let sources = read_rtl(core).into_iter().map(|(name, _)| format!("rtl/{name}"));
    let top = format!("ldpc_{side}_tb");
    tool("iverilog")
        .current_dir(core)
        .args(["-o", "bench.vvp", "-s", &top, &format!("tb/{top}.v")])
        .args(sources)
        .succeeds();
    let mut run = tool("vvp");
    run.current_dir(core).arg("bench.vvp");
    run
}
