//! The Verilog against the model, over many codes and options. `make sweep` runs these; they take several hours of CPU.
//!
//! `ONLY=text` runs only the cases whose names contain that text. `C_MODEL_ONLY=1` leaves out the Verilog.

mod common;

use common::Expect;
use common::cores::Core;
use common::random_cores::{any_core, full_rank_qc, repeat_accumulate_core};

const BLOCKS: [&str; 3] = ["1", "2", "row"];
const RANDOM_FRAMES: usize = 24;
const RANDOM_DESCRIPTORS: usize = 2;

/// Runs every case, even after a failure, and names all that failed.
fn sweep<T: std::fmt::Debug>(cases: impl IntoIterator<Item = T>, build: impl Fn(&T) -> Core) {
    let only = std::env::var("ONLY").unwrap_or_default();
    let (mut passed, mut failed) = (0, Vec::new());
    for case in cases.into_iter().filter(|case| format!("{case:?}").contains(&only)) {
        let check = || {
            let core = build(&case);
            core.check_c_model(RANDOM_DESCRIPTORS);
            if std::env::var_os("C_MODEL_ONLY").is_some() {
                return "the C model only".into();
            }
            let report = core.check(RANDOM_FRAMES);
            format!("{} + {} frames", report["decoder"]["frames"], report["encoder"]["frames"])
        };
        match std::panic::catch_unwind(std::panic::AssertUnwindSafe(check)) {
            Ok(checked) => {
                println!("agrees: {case:?}, {checked}");
                passed += 1;
            }
            Err(_) => failed.push(case),
        }
    }
    assert!(failed.is_empty(), "{passed} cases agree, and these do not: {failed:?}");
}

fn wifi_codes() -> Vec<String> {
    [648, 1296, 1944].iter().flat_map(|n| ["12", "23", "34", "56"].map(|rate| format!("wifi-{n}-r{rate}"))).collect()
}

#[test]
#[ignore = "long; run by `make sweep`"]
fn every_wifi_code() {
    let cases = wifi_codes().into_iter().flat_map(|code| BLOCKS.map(|blocks| format!("{code} --blocks {blocks}")));
    sweep(cases, |arguments| Core::generate(arguments));
}

#[test]
#[ignore = "long; run by `make sweep`"]
fn random_full_rank_codes() {
    // Primes, powers of two, and neither.
    let sizes = [3, 5, 7, 13, 17, 31, 37, 2, 4, 8, 16, 32, 64, 6, 9, 10, 15, 21, 24, 45];
    sweep((0..).zip(sizes).flat_map(|(seed, z)| BLOCKS.map(|blocks| (seed, z, blocks))), |&(seed, z, blocks)| {
        let core = Core::empty();
        core.write("random.qc", &full_rank_qc(seed, z));
        core.regenerate(&format!("random.qc --blocks {blocks}")).succeeds();
        core
    });
}

#[test]
#[ignore = "long; run by `make sweep`"]
fn every_family() {
    let all_wifi = wifi_codes().join(" ");
    let cases = [
        "wimax-2304-r34b",
        "nr-bg2-z72 --rows 12 --lanes 24",
        "ccsds-tc-512",
        "ccsds-ar4ja-1024-r12",
        "wifi-648-r12 wimax-576-r23a wifi-1296-r56 wimax-1152-r12",
        &all_wifi,
        "nr-bg1-z384",
        "ccsds-c2",
        "dvbs2-16200-r12",
        "dvbs2x-16200-r7-15 --lanes 45",
        "dvbt2-16200-r35 --lanes 45",
        "atsc3-16200-r13-15 --lanes 45",
        "wigig-672",
        "epon-17664 --lanes 64",
        "docsis-1120",
        "ethernet-2048",
    ];
    sweep(cases, |arguments| Core::generate(arguments));
}

#[test]
#[ignore = "long; run by `make sweep`"]
fn every_mode() {
    let cases = [
        "wifi-1944-r12 --low-latency --io-width 81",
        "wifi-1944-r12 --blocks 4",
        "wifi-648-r56 --low-latency --blocks 2",
        "nr-bg1-z16 --check-rule adjusted",
        "nr-bg2-z6 nr-bg2-z12 nr-bg2-z5 --lanes 6 --rate-matching --low-latency",
        "ccsds-tc-512 --sums passes",
        "nr-bg2-z8 nr-bg2-z7 nr-bg2-z6 nr-bg2-z5 --rate-matching --low-latency",
    ];
    sweep(cases, |arguments| Core::generate(arguments));
}

#[test]
#[ignore = "long; run by `make sweep`"]
fn random_modes() {
    sweep((200..300).map(|seed| ("mode", seed)), |&(_, seed)| common::random_cores::core_in_any_mode(seed));
}

#[test]
#[ignore = "long; run by `make sweep`"]
fn random_sets_of_sizes() {
    sweep((0..16).map(|seed| ("sizes", seed)), |&(_, seed)| common::random_cores::core_of_many_sizes(seed));
}

#[test]
#[ignore = "long; run by `make sweep`"]
fn every_dvb_s2_code() {
    let rates = ["14", "13", "25", "12", "35", "23", "34", "45", "56", "89", "910"];
    let codes = [16200, 64800].into_iter().flat_map(|n| rates.map(|rate| format!("dvbs2-{n}-r{rate}")));
    let cases = codes.filter(|code| code != "dvbs2-16200-r910").map(|code| format!("{code} --lanes 90"));
    sweep(cases.chain(["dvbs2-16200 --lanes 45".into()]), |arguments| Core::generate(arguments));
}

#[test]
#[ignore = "long; run by `make sweep`"]
fn every_construction() {
    let cases = [
        "power --rows 3 --cols 6 --z 31",
        "gallager --n 96 --col-weight 3 --row-weight 6",
        "girth8 --size 6 --copies 8",
        "self-orthogonal --info 2 --parity 2 --z 60 --distance 7",
        "lift small.qc --z 16 --girth 8",
    ];
    sweep(cases, |construction| {
        let core = Core::empty();
        core.run(&format!("construct {construction} -o code.json")).succeeds();
        core.regenerate("code.json").succeeds();
        core
    });
}

#[test]
#[ignore = "long; run by `make sweep`"]
fn random_configurations() {
    sweep((0..200).map(|seed| ("seed", seed)), |&(_, seed)| any_core(seed).0);
}

#[test]
#[ignore = "long; run by `make sweep`"]
fn random_hidden_forms() {
    sweep((0..40).map(|seed| ("hidden", seed)), |&(_, seed)| repeat_accumulate_core(seed).0);
}
