//! Plants faults in generated cores, one at a time, and counts those that `verify` catches.

use std::path::Path;
use std::sync::Mutex;

use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use crate::MODES;
use crate::faults::{self, Fault, Kind};
use crate::trial::{Specimen, Verdict};

const SEED: u64 = 1;
const FAULTS_IN_A_MODE: usize = 25;
const KINDS: [Kind; 4] = [Kind::Operator, Kind::Constant, Kind::TableEntry, Kind::Size];

/// A fault, with the name and the text of its file.
type Site<'a> = (&'a str, &'a str, Fault);

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    /// The change is no hardware, or the same hardware as before. Another is drawn.
    NoFault,
    ProvedEquivalent,
    Caught,
    /// Its own core passes, and another one with the same line of Verilog fails.
    CaughtInAnotherCore,
    Survived,
}

impl Outcome {
    fn is_fault(self) -> bool {
        !matches!(self, Self::NoFault | Self::ProvedEquivalent)
    }
}

/// `JOBS` sets the threads, and `FAULTS=20` plants only 20.
/// `ONLY=ldpc_fifo.v:33,ldpc_skid.v` plants every fault of those lines and files.
#[test]
#[ignore = "takes about an hour of CPU"]
fn verify_catches_planted_faults() {
    let scratch = tempfile::tempdir().unwrap();
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let jobs = std::env::var("JOBS").map_or(cores, |count| count.parse().unwrap());
    let workers: Vec<_> = (0..jobs).map(|worker| specimens(scratch.path(), worker)).collect();
    workers[0].iter().for_each(Specimen::assert_passes);

    let wanted = std::env::var("FAULTS").ok().map(|count| count.parse::<usize>().unwrap().div_ceil(MODES.len() + 1));
    let outcomes: Vec<_> = (0..=MODES.len()).flat_map(|mode| plant_in_mode(&workers, mode, wanted)).collect();
    let count = |outcome| outcomes.iter().filter(|&&other| other == outcome).count();
    let (own, other) = (count(Outcome::Caught), count(Outcome::CaughtInAnotherCore));
    let planted = own + other + count(Outcome::Survived);
    println!("{} of {planted} caught: {own} in their own core, and {other} in another", own + other);
    println!("{} other changes were no faults", count(Outcome::NoFault));
    println!("{} more passed, and were proved equivalent", count(Outcome::ProvedEquivalent));
    assert!(!outcomes.is_empty(), "ONLY or FAULTS leaves no fault to plant");
    assert!(100 * (own + other) >= 95 * planted, "fewer than 95% were caught");
}

/// A worker's own copy of the core of each mode.
fn specimens(scratch: &Path, worker: usize) -> Vec<Specimen> {
    (0..=MODES.len()).map(|mode| Specimen::new(mode, scratch, &format!("worker{worker}-mode{mode}"))).collect()
}

fn plant_in_mode(workers: &[Vec<Specimen>], mode: usize, wanted: Option<usize>) -> Vec<Outcome> {
    println!("== {}", MODES.get(mode).unwrap_or(&"the general core"));
    let files = &workers[0][mode].files;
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
    let work = |specimens: &[Specimen]| {
        let next_turn = || turns.lock().unwrap().next();
        while let Some(turn) = next_turn() {
            let deal = || decks[turn % KINDS.len()].lock().unwrap().pop();
            while let Some(site) = deal() {
                let outcome = plant(specimens, mode, &site);
                report(&site, outcome);
                outcomes.lock().unwrap().push(outcome);
                if outcome.is_fault() {
                    break;
                }
            }
        }
    };
    std::thread::scope(|scope| {
        for specimens in workers {
            scope.spawn(|| work(specimens));
        }
    });

    let outcomes = outcomes.into_inner().unwrap();
    let planted = outcomes.iter().filter(|outcome| outcome.is_fault()).count();
    assert!(only.is_some() || planted == wanted, "the faults ran out");
    outcomes
}

/// No core uses all of the Verilog that they share, so a fault that its own core passes is tried in the others.
fn plant(specimens: &[Specimen], mode: usize, (name, text, fault): &Site) -> Outcome {
    let faulty = fault.applied_to(text);
    let fails = |other: &Specimen| {
        let faulty = other.files.get(*name).and_then(|file| Some(fault.moved(text, file)?.applied_to(file)));
        faulty.is_some_and(|faulty| other.verdict(name, &faulty) == Verdict::Fails)
    };
    let mut others = specimens[mode + 1..].iter().chain(&specimens[..mode]);
    match specimens[mode].verdict(name, &faulty) {
        Verdict::NoFault => Outcome::NoFault,
        Verdict::Fails => Outcome::Caught,
        Verdict::Passes if specimens[mode].is_equivalent(name, &faulty) => Outcome::ProvedEquivalent,
        Verdict::Passes if others.any(fails) => Outcome::CaughtInAnotherCore,
        Verdict::Passes => Outcome::Survived,
    }
}

fn place((name, text, fault): &Site) -> String {
    format!("{name}:{}", 1 + text[..fault.span.start].matches('\n').count())
}

fn report(site @ (_, text, fault): &Site, outcome: Outcome) {
    let verdict = match outcome {
        Outcome::NoFault => "no fault",
        Outcome::ProvedEquivalent => "equivalent",
        Outcome::Caught => "caught",
        Outcome::CaughtInAnotherCore => "elsewhere",
        Outcome::Survived => "SURVIVED",
    };
    let before = text[..fault.span.start].rsplit('\n').next().unwrap().trim_start();
    let after = text[fault.span.end..].lines().next().unwrap().split("//").next().unwrap().trim_end();
    println!("{verdict:10} {}  {before}«{} → {}»{after}", place(site), &text[fault.span.clone()], fault.replacement);
}
