//! A million random frames through each core of a small design, with an eye on memory.

use std::fs;
use std::process::Stdio;
use std::time::Duration;

use crate::common::ldpcgen;
use crate::generate_small_core;

const FRAMES: u64 = 1_000_000;
/// What memory may gain after the first tenth of the run. A leak of two bytes a frame is more.
const SLACK_KIB: u64 = 1536;

/// `FRAMES=50000` makes it shorter. It reads `/proc`, so it needs Linux.
#[test]
#[ignore = "takes several minutes"]
fn a_million_frames_equal_the_model_in_flat_memory() {
    let frames = std::env::var("FRAMES").map_or(FRAMES, |count| count.parse().unwrap());
    let core = tempfile::tempdir().unwrap();
    generate_small_core(core.path());
    let mut command = ldpcgen();
    command.arg("verify").arg(core.path()).args(["--json", "--count", &frames.to_string()]);
    let mut verify = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();

    // The peaks so far of `ldpcgen` and of its larger simulator, while one runs.
    let mut samples = Vec::new();
    while verify.try_wait().unwrap().is_none() {
        let simulator = simulators(verify.id()).into_iter().filter_map(peak_kib).max();
        samples.extend(peak_kib(verify.id()).zip(simulator).map(<[u64; 2]>::from));
        std::thread::sleep(Duration::from_millis(200));
    }
    let output = verify.wait_with_output().unwrap();
    let report: serde_json::Value = serde_json::from_slice(&output.stdout).expect("verify reports");
    assert!(output.status.success(), "{report:#}");

    let figure = |core: &str, key: &str| report[core][key].as_u64().unwrap();
    let (decoded, ok, encoded) =
        (figure("decoder", "frames"), figure("decoder", "ok_frames"), figure("encoder", "frames"));
    println!("decoder: {decoded} frames equal the model, {ok} with the OK flag; encoder: {encoded} frames");
    assert!(decoded >= frames && encoded >= frames);
    assert!(ok > decoded / 10 && ok < decoded * 9 / 10, "both values of the flag must be common");

    for (index, name) in ["ldpcgen", "the simulator"].into_iter().enumerate() {
        let peak = |samples: &[[u64; 2]]| samples.iter().map(|sample| sample[index]).max().expect("there are samples");
        let (early, last) = (peak(&samples[..samples.len().div_ceil(10)]), peak(&samples));
        println!("peak memory of {name}: {early} KiB after a tenth of the run, {last} KiB at its end");
        assert!(last <= early + SLACK_KIB, "memory grows");
    }
}

fn peak_kib(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim_end_matches("kB").trim().parse().ok()
}

fn simulators(parent: u32) -> Vec<u32> {
    let simulator = |entry: std::io::Result<fs::DirEntry>| {
        let stat = fs::read_to_string(entry.ok()?.path().join("stat")).ok()?;
        match stat.split(' ').collect::<Vec<_>>()[..] {
            [process, "(Vcosim_top)", _, its_parent, ..] if its_parent == parent.to_string() => process.parse().ok(),
            _ => None,
        }
    };
    fs::read_dir("/proc").unwrap().filter_map(simulator).collect()
}
