//! Verilator's line and toggle coverage of `verify` with its defaults.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::ops::RangeInclusive;

use crate::common::{Expect, ldpcgen};
use crate::{generate_small_core, read_rtl};

#[test]
#[ignore = "reports figures, with the planted faults"]
fn verify_covers_the_core() {
    let core = tempfile::tempdir().unwrap();
    generate_small_core(core.path());
    ldpcgen().arg("verify").arg(core.path()).arg("--coverage").succeeds();

    // Verilator has a point for each parameter set of a module. Each run drives one core, so the two add up.
    let mut hits = BTreeMap::<String, u64>::new();
    for side in ["decoder", "encoder"] {
        let data = fs::read_to_string(core.path().join(format!("verify/{side}-coverage.dat"))).unwrap();
        for (point, count) in data.lines().filter_map(|line| line.strip_prefix("C '")?.rsplit_once("' ")) {
            *hits.entry(point.into()).or_default() += count.parse::<u64>().unwrap();
        }
    }
    hits.retain(|point, _| field(point, "f").starts_with("rtl/"));
    // A function that only makes constants runs in the compiler, where nothing is counted.
    for (name, text) in read_rtl(core.path()) {
        for lines in functions(&text) {
            let is_inside = |point: &str| {
                field(point, "f") == format!("rtl/{name}") && lines.contains(&field(point, "l").parse().unwrap())
            };
            if hits.iter().all(|(point, &count)| count == 0 || !is_inside(point)) {
                hits.retain(|point, _| !is_inside(point));
            }
        }
    }

    for (name, is_toggle, least_percent) in [("line and branch", false, 90), ("toggle", true, 90)] {
        let points = || hits.iter().filter(|(point, _)| field(point, "page").starts_with("v_toggle") == is_toggle);
        // A bit's first count may be its power-up value.
        let missed = || points().filter(|(_, count)| **count <= u64::from(is_toggle)).map(|(point, _)| point);
        let describe = |point: &String| {
            let what = field(point, "o").split('[').next().unwrap();
            format!("{}:{} {what}", field(point, "f"), field(point, "l"))
        };
        missed().map(describe).collect::<BTreeSet<_>>().iter().for_each(|place| println!("{name} missed: {place}"));
        let (all, covered) = (points().count(), points().count() - missed().count());
        println!("{name} coverage: {covered} of {all}, {:.1}%", 100.0 * covered as f64 / all as f64);
        assert!(all > 0 && 100 * covered >= least_percent * all);
    }
}

/// The lines of each function, counted from 1.
fn functions(verilog: &str) -> Vec<RangeInclusive<usize>> {
    let starting_with = |word| (1..).zip(verilog.lines()).filter(move |(_, line)| line.trim_start().starts_with(word));
    starting_with("function ").zip(starting_with("endfunction")).map(|(first, last)| first.0..=last.0).collect()
}

/// A point is a list of keys and values, with a byte 1 before each key and a byte 2 before each value.
fn field<'a>(point: &'a str, key: &str) -> &'a str {
    point.split('\x01').find_map(|pair| pair.strip_prefix(key)?.strip_prefix('\x02')).unwrap_or("")
}
