//! Plants faults in generated cores, one at a time, and counts those that `verify` catches.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;

use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use crate::common::{Expect, repository, tool};
use crate::faults::{self, Fault, Kind};
use crate::{MODES, generate_mode, read_rtl};

const SEED: u64 = 1;
const FAULTS_IN_A_MODE: usize = 40;
/// Ends the simulation of an endless loop, which is no hardware.
const MOST_CPU_SECONDS: u32 = 120;
const KINDS: [Kind; 4] = [Kind::Operator, Kind::Constant, Kind::TableEntry, Kind::Size];

/// A fault, with the name and the text of its file.
type Site<'a> = (&'a str, &'a str, Fault);

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    /// Verilator's lint refuses the change or makes the same C++ as before, or a loop has no end. It is drawn again.
    NoFault,
    Caught {
        decoder: bool,
        encoder: bool,
    },
    Survived,
}

/// `JOBS` sets the threads, and `FAULTS=20` plants only 20.
/// `ONLY=ldpc_fifo.v:33,ldpc_skid.v` plants every fault of those lines and files.
#[test]
#[ignore = "takes about an hour of CPU"]
fn verify_catches_planted_faults() {
    let wanted = std::env::var("FAULTS").ok().map(|count| count.parse::<usize>().unwrap().div_ceil(MODES.len() + 1));
    let outcomes: Vec<Outcome> = (0..=MODES.len()).flat_map(|mode| plant_in_mode(mode, wanted)).collect();
    let count = |outcome| outcomes.iter().filter(|&&other| other == outcome).count();
    let [decoder, encoder, both] = [(true, false), (false, true), (true, true)]
        .map(|(decoder, encoder)| count(Outcome::Caught { decoder, encoder }));
    let (caught, survived) = (decoder + encoder + both, count(Outcome::Survived));
    println!(
        "{caught} of {} caught: {decoder} in the decoder, {encoder} in the encoder, {both} in both",
        caught + survived
    );
    println!("{} other changes were no faults", count(Outcome::NoFault));
    assert!(!outcomes.is_empty(), "ONLY or FAULTS leaves no fault to plant");
    assert!(100 * caught >= 95 * (caught + survived), "fewer than 95% were caught");
}

fn plant_in_mode(mode: usize, wanted: Option<usize>) -> Vec<Outcome> {
    println!("== {}", MODES.get(mode).unwrap_or(&"the general core"));
    let scratch = tempfile::tempdir().unwrap();
    let original = Bench::new(mode, scratch.path(), "original");
    let files = read_rtl(&original.core);
    let sound = original.translation().unwrap();
    original.verify().succeeds();

    let only = std::env::var("ONLY").ok();
    let is_chosen = |site: &Site, list: &str| list.split(',').any(|item| item == site.0 || item == place(site));
    // Each kind has its own shuffled deck, and the faults are dealt from them in turn.
    let mut random = ChaCha8Rng::seed_from_u64(SEED + mode as u64);
    let decks = KINDS.map(|kind| {
        let sites = files.iter().flat_map(|(name, text)| faults::find(text).into_iter().map(|f| (&**name, &**text, f)));
        let mut deck: Vec<Site> = sites.filter(|site| site.2.kind == kind).collect();
        deck.retain(|site| only.as_ref().is_none_or(|list| is_chosen(site, list)));
        deck.shuffle(&mut random);
        println!("{kind:?}: {} places", deck.len());
        Mutex::new(deck)
    });

    let most = decks.iter().map(|deck| deck.lock().unwrap().len()).max().unwrap() * KINDS.len();
    let wanted = wanted.unwrap_or(if only.is_some() { most } else { FAULTS_IN_A_MODE });

    let (turns, outcomes) = (Mutex::new(0..wanted), Mutex::new(Vec::new()));
    let work = |worker: usize| {
        let bench = Bench::new(mode, scratch.path(), &format!("worker{worker}"));
        let next_turn = || turns.lock().unwrap().next();
        while let Some(turn) = next_turn() {
            let deal = || decks[turn % KINDS.len()].lock().unwrap().pop();
            while let Some(site) = deal() {
                let outcome = bench.plant(&site, &sound);
                report(&site, outcome);
                outcomes.lock().unwrap().push(outcome);
                if outcome != Outcome::NoFault {
                    break;
                }
            }
        }
    };
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    std::thread::scope(|scope| {
        for worker in 0..std::env::var("JOBS").map_or(cores, |count| count.parse().unwrap()) {
            scope.spawn(move || work(worker));
        }
    });

    let outcomes = outcomes.into_inner().unwrap();
    let planted = outcomes.iter().filter(|&&outcome| outcome != Outcome::NoFault).count();
    assert!(only.is_some() || planted == wanted, "the faults ran out");
    outcomes
}

fn place((name, text, fault): &Site) -> String {
    format!("{name}:{}", 1 + text[..fault.span.start].matches('\n').count())
}

fn report(site @ (_, text, fault): &Site, outcome: Outcome) {
    let verdict = match outcome {
        Outcome::NoFault => "no fault",
        Outcome::Caught { .. } => "caught  ",
        Outcome::Survived => "SURVIVED",
    };
    let before = text[..fault.span.start].rsplit('\n').next().unwrap().trim_start();
    let after = text[fault.span.end..].lines().next().unwrap().split("//").next().unwrap().trim_end();
    println!("{verdict} {}  {before}«{} → {}»{after}", place(site), &text[fault.span.clone()], fault.replacement);
}

/// One copy of the core.
struct Bench {
    core: PathBuf,
    compiler_cache: PathBuf,
}

impl Bench {
    fn new(mode: usize, scratch: &Path, name: &str) -> Self {
        let core = scratch.join(name);
        generate_mode(mode, &core);
        Self { core, compiler_cache: scratch.join("cache") }
    }

    fn plant(&self, (name, text, fault): &Site, sound: &[u8]) -> Outcome {
        let (path, mut faulty) = (self.core.join("rtl").join(name), text.to_string());
        faulty.replace_range(fault.span.clone(), &fault.replacement);
        fs::write(&path, faulty).unwrap();
        let outcome = if self.translation().is_some_and(|cpp| cpp != sound) { self.judge() } else { Outcome::NoFault };
        fs::write(&path, text).unwrap();
        outcome
    }

    /// Only a mismatch counts as a catch. A tool's failure ends the run.
    fn judge(&self) -> Outcome {
        let output = self.verify().output().unwrap();
        let report: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap_or_default();
        let [decoder, encoder] = ["decoder", "encoder"].map(|core| report[core]["mismatch"].is_object());
        let error = String::from_utf8_lossy(&output.stderr);
        match output.status.code() {
            Some(0) => Outcome::Survived,
            Some(1) if decoder || encoder => Outcome::Caught { decoder, encoder },
            _ if error.contains("stopped before the end of a scene") => Outcome::NoFault,
            _ => panic!("{error}"),
        }
    }

    fn verify(&self) -> Command {
        let mut command = tool("sh");
        command.args([
            "-c",
            &format!("ulimit -t {MOST_CPU_SECONDS}; exec \"$0\" \"$@\""),
            env!("CARGO_BIN_EXE_ldpcgen"),
        ]);
        command.arg("verify").arg(&self.core).args(["--json", "--no-waveform"]);
        command.env("OBJCACHE", "bash \"$$QUICK_COMPILE\"").env("QUICK_COMPILE_CACHE", &self.compiler_cache);
        command.env("QUICK_COMPILE", repository("tests/evidence/quick-compile.sh"));
        command
    }

    /// The C++ that Verilator makes of both cores, if it takes them.
    fn translation(&self) -> Option<Vec<u8>> {
        let folder = tempfile::tempdir().unwrap();
        let mut verilator = tool("verilator");
        verilator.current_dir(self.core.join("rtl")).args(["--cc", "--prefix", "V", "-Wall", "-Wno-MULTITOP"]);
        verilator.arg("--Mdir").arg(folder.path()).args(["-y", ".", "ldpc_decoder.v", "ldpc_encoder.v"]);
        verilator.output().expect("verilator runs").status.success().then_some(())?;
        let mut paths: Vec<_> = fs::read_dir(folder.path()).unwrap().map(|entry| entry.unwrap().path()).collect();
        paths.retain(|path| path.extension().is_some_and(|extension| extension == "cpp"));
        paths.sort();
        Some(paths.iter().flat_map(|path| fs::read(path).unwrap()).collect())
    }
}
