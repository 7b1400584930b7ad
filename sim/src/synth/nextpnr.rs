//! Runs nextpnr, and reads its figures.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::report::{Usage, Utilization};
use crate::Result;
use crate::tools::{Log, Program};
use crate::workspace::Workspace;

/// What the placers print when they give up on a device that is nearly full.
const CROWDED: [&str; 2] = ["Unable to find legal placement", "Failed to expand region"];
/// The router reports every 1,000 arcs. It loops if this many reports in a row have each arc rip up another.
const LOOPING_REPORTS: usize = 100;
/// The seeds that are tried while the router loops.
const SEEDS: u32 = 4;

pub(crate) struct Placement {
    pub utilization: Utilization,
    /// Whether everything found a place, or in a run that only packs, might.
    pub fits: bool,
    /// The highest clock frequency after routing.
    pub mhz: Option<f64>,
    /// The seed that was used, if the router looped at the one that was asked for.
    pub later_seed: Option<u32>,
}

/// Gives the log, and the seed of that run. At some seeds the router trades two pins of a cell for ever.
fn run_seeds(workspace: &Workspace, nextpnr: &Program, arguments: &[&str], first: u32) -> Result<(Log, u32)> {
    let mut seed = first;
    loop {
        let mut command = nextpnr.command(workspace.folder());
        command.args(arguments).args(["--seed", &seed.to_string()]);
        let log = Log::run_watched(&mut command, &workspace.folder().join("nextpnr.log"), router_loops)?;
        if log.status.success() || !router_loops(&log.text) {
            return Ok((log, seed));
        }
        if seed.wrapping_sub(first) == SEEDS - 1 {
            return Err(log.failure(format!("loops in its router, at each seed from {first} to {seed}")));
        }
        seed = seed.wrapping_add(1);
    }
}

/// Whether the router's last reports all show the same arcs routed without a rip-up, and the same arcs left.
fn router_loops(log: &str) -> bool {
    let progress = |line| match *str::split(line, '|').collect::<Vec<_>>() {
        [_, routed, _, remaining, ..] => Some((routed.split_whitespace().nth(1)?, remaining.trim())),
        _ => None,
    };
    // The last line may be half written.
    let reports: Vec<_> = log.lines().rev().skip(1).map_while(progress).take(LOOPING_REPORTS).collect();
    reports.len() == LOOPING_REPORTS && reports.iter().all(|report| *report == reports[0])
}

/// Packs `netlist.json`, and places and routes it if `route`. Missed timing is no error.
pub(crate) fn run(
    workspace: &Workspace,
    nextpnr: &Program,
    arguments: &[String],
    seed: u32,
    route: bool,
) -> Result<Placement> {
    #[derive(Deserialize)]
    struct Timing {
        fmax: BTreeMap<String, Clock>,
    }
    #[derive(Deserialize)]
    struct Clock {
        achieved: f64,
    }
    let mut arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    arguments.extend(["--json", "netlist.json", "--timing-allow-fail"]);
    arguments.extend(if route { &["--report", "timing.json"][..] } else { &["--pack-only"] });
    workspace.remove(&["timing.json"])?;
    let (log, used_seed) = run_seeds(workspace, nextpnr, &arguments, seed)?;
    let later_seed = (used_seed != seed).then_some(used_seed);

    let utilization = read_utilization(&log.text);
    let is_crowded = !log.status.success() && CROWDED.iter().any(|phrase| log.text.contains(phrase));
    if utilization.values().any(Usage::is_over) || (is_crowded && !utilization.is_empty()) {
        return Ok(Placement { utilization, fits: false, mhz: None, later_seed });
    }
    let log = log.succeeded()?;
    if utilization.is_empty() {
        return Err(log.failure("printed no utilization"));
    }
    let mut mhz = None;
    if route {
        let Timing { fmax } = workspace.json("timing.json", &log)?;
        let slowest = fmax.values().map(|clock| clock.achieved).min_by(f64::total_cmp).filter(|&mhz| mhz > 0.0);
        mhz = Some(slowest.ok_or_else(|| log.failure("reported no clock frequency"))?);
    }
    Ok(Placement { utilization, fits: true, mhz, later_seed })
}

/// The resources in use. They come from the log, as a run that does not fit writes no report.
fn read_utilization(log: &str) -> Utilization {
    let row = |line: &str| {
        let (name, counts) = line.strip_prefix("Info:")?.split_once(':')?;
        let (used, rest) = counts.split_once('/')?;
        let usage = Usage { used: used.trim().parse().ok()?, available: rest.split_whitespace().next()?.parse().ok()? };
        Some((name.trim().to_owned(), usage))
    };
    let table = log.lines().skip_while(|line| !line.contains("Device utilisation")).skip(1);
    table.map_while(row).filter(|(_, usage)| usage.used > 0).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_a_looping_router_from_a_slow_one() {
        let log = |reports: usize, clean_arcs: fn(usize) -> usize| -> String {
            let report =
                |index| format!("Info: {index}000 | {index}456 {} | 1000 0 | 2729| 0.10 7.63|\n", clean_arcs(index));
            (0..reports).map(report).collect()
        };
        assert!(router_loops(&(log(150, |_| 8366) + "Info: 15")));
        assert!(!router_loops(&log(50, |_| 8366)));
        assert!(!router_loops(&log(150, |index| 8366 + index / 60)));
    }

    #[test]
    fn reads_the_table_and_nothing_after_it() {
        let log = "Info: Total LUT4s: 9/100 9%\nInfo: Device utilisation:\nInfo: \t ICESTORM_LC:  6000/  5280   113%\n\
                   Info: \t ICESTORM_DSP:     0/     8     0%\nInfo: \t SB_IO: 4/ 96 4%\n\nInfo: other: 1/ 2\n";
        let rows: Vec<_> = read_utilization(log).into_iter().map(|(name, u)| (name, u.used, u.is_over())).collect();
        assert_eq!(rows, [("ICESTORM_LC".into(), 6000, true), ("SB_IO".into(), 4, false)]);
    }
}
