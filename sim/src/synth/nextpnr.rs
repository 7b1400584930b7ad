//! Runs nextpnr, and reads its figures.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::report::{Usage, Utilization};
use crate::Result;
use crate::tools::Program;
use crate::workspace::Workspace;

/// What the placers print when they give up on a device that is nearly full.
const CROWDED: [&str; 2] = ["Unable to find legal placement", "Failed to expand region"];

pub(crate) struct Placement {
    pub utilization: Utilization,
    /// Whether everything found a place, or in a run that only packs, might.
    pub fits: bool,
    /// The highest clock frequency after routing.
    pub mhz: Option<f64>,
}

/// Packs `netlist.json`, and places and routes it if `route`. Missed timing is no error.
pub(crate) fn run(workspace: &Workspace, nextpnr: &Program, arguments: &[String], route: bool) -> Result<Placement> {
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
    let log = workspace.run(nextpnr, &arguments, "nextpnr.log")?;

    let utilization = read_utilization(&log.text);
    let is_crowded = !log.status.success() && CROWDED.iter().any(|phrase| log.text.contains(phrase));
    if utilization.values().any(Usage::is_over) || (is_crowded && !utilization.is_empty()) {
        return Ok(Placement { utilization, fits: false, mhz: None });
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
    Ok(Placement { utilization, fits: true, mhz })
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
    fn reads_the_table_and_nothing_after_it() {
        let log = "Info: Total LUT4s: 9/100 9%\nInfo: Device utilisation:\nInfo: \t ICESTORM_LC:  6000/  5280   113%\n\
                   Info: \t ICESTORM_DSP:     0/     8     0%\nInfo: \t SB_IO: 4/ 96 4%\n\nInfo: other: 1/ 2\n";
        let rows: Vec<_> = read_utilization(log).into_iter().map(|(name, u)| (name, u.used, u.is_over())).collect();
        assert_eq!(rows, [("ICESTORM_LC".into(), 6000, true), ("SB_IO".into(), 4, false)]);
    }
}
