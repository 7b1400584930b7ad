//! The figures of a synthesis run.

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;

use ldpcgen_hdl::Manifest;
use serde::Serialize;

use super::Core;

/// Efficiency is defined at this many fixed iterations.
const EFFICIENCY_ITERATIONS: u32 = 10;

/// What `synth` measured. It serializes as the command's JSON, and displays as its text.
#[derive(Debug, Serialize)]
pub struct Report {
    pub(super) target: &'static str,
    pub(super) seed: u32,
    pub(super) wide_luts: bool,
    pub(super) target_mhz: f64,
    pub(super) tools: BTreeMap<&'static str, Option<String>>,
    #[serde(flatten)]
    pub(super) cores: BTreeMap<&'static str, CoreReport>,
}

#[derive(Debug, Serialize)]
pub(super) struct CoreReport {
    pub top: String,
    #[serde(flatten)]
    pub size: Size,
    pub mhz: Option<f64>,
    pub codes: Vec<Speed>,
    #[serde(serialize_with = "crate::workspace::serialize_path")]
    pub folder: PathBuf,
}

#[derive(Debug, Serialize)]
#[serde(untagged)]
pub(super) enum Size {
    Fpga(Resources),
    Asic(Area),
}

#[derive(Debug, Serialize)]
pub(crate) struct Resources {
    pub luts: u64,
    /// The same, in the families whose LUTs have four inputs.
    pub lut4: Option<u64>,
    pub flip_flops: u64,
    pub block_rams: u64,
    pub dsps: u64,
    /// The memories for which there was no block RAM.
    pub moved_into_logic: Option<&'static str>,
    /// The seed that was used, if the router looped at the one that was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub later_seed: Option<u32>,
    pub utilization: Utilization,
}

#[derive(Debug, Serialize)]
pub(super) struct Area {
    /// In the library's unit, which is usually a square micrometre.
    pub area: f64,
    pub cells: u64,
    pub slack_ns: f64,
}

/// By the tool's name for each resource.
pub(crate) type Utilization = BTreeMap<String, Usage>;

#[derive(Debug, Serialize)]
pub(crate) struct Usage {
    pub used: u64,
    pub available: u64,
}

impl Usage {
    pub fn is_over(&self) -> bool {
        self.used > self.available
    }

    pub fn share(&self) -> f64 {
        self.used as f64 / self.available.max(1) as f64
    }
}

impl Resources {
    /// The resource of which the design takes the largest share, among those that grow with it.
    pub fn scarcest(&self) -> Option<(&String, &Usage)> {
        let growing = self.utilization.iter().filter(|(_, usage)| usage.is_over() || usage.available > 8);
        growing.max_by(|(_, a), (_, b)| a.share().total_cmp(&b.share()))
    }

    /// Why a design did not fit.
    pub fn shortage(&self) -> String {
        let needs = |(name, usage): (&String, &Usage)| format!("{} {name} of {}", usage.used, usage.available);
        let over: Vec<String> = self.utilization.iter().filter(|(_, usage)| usage.is_over()).map(needs).collect();
        if over.is_empty() {
            format!("it cannot be placed, with {}", self.scarcest().map(needs).unwrap_or_default())
        } else {
            format!("it needs {}", over.join(" and "))
        }
    }
}

/// One code's throughput, with frames back to back.
#[derive(Debug, Serialize)]
pub(super) struct Speed {
    name: String,
    clocks_per_frame: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    iterations: Option<u32>,
    message_mbps: Option<f64>,
    coded_mbps: Option<f64>,
    /// Edge updates a second for each LUT4.
    efficiency: Option<f64>,
}

pub(super) fn speeds(manifest: &Manifest, core: Core, size: &Size, mhz: Option<f64>) -> Vec<Speed> {
    let iterations = (core == Core::Decoder).then_some(manifest.iterations);
    let lut4 = match size {
        Size::Fpga(resources) if iterations == Some(EFFICIENCY_ITERATIONS) => resources.lut4,
        _ => None,
    };
    let speeds = manifest.codes.iter().map(|entry| {
        let clocks_per_frame = if core == Core::Decoder { entry.decoder_clocks } else { entry.encoder_clocks };
        let millions_a_second = |count: usize| mhz.map(|mhz| count as f64 * mhz / clocks_per_frame as f64);
        let updates = millions_a_second(entry.code.ones() * EFFICIENCY_ITERATIONS as usize);
        Speed {
            name: entry.name.clone(),
            clocks_per_frame,
            iterations,
            message_mbps: millions_a_second(entry.k),
            coded_mbps: millions_a_second(entry.sent),
            efficiency: updates.zip(lut4).map(|(updates, lut4)| (updates * 1e6 / lut4 as f64).floor()),
        }
    });
    speeds.collect()
}

impl fmt::Display for Resources {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { luts, flip_flops, block_rams, dsps, .. } = self;
        let unit = if self.lut4.is_some() { "LUT4" } else { "LUT6" };
        write!(f, "{luts} {unit}, {flip_flops} flip-flops, {block_rams} block RAMs, {dsps} DSPs")?;
        self.moved_into_logic.map_or(Ok(()), |memories| write!(f, " ({memories} in logic)"))?;
        self.later_seed.map_or(Ok(()), |seed| write!(f, " (at seed {seed}, since the router looped)"))
    }
}

impl fmt::Display for Speed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {} clocks a frame", self.name.escape_debug(), self.clocks_per_frame)?;
        if let Some(iterations) = self.iterations {
            write!(f, " at {iterations} fixed iterations")?;
        }
        if let (Some(message), Some(coded)) = (self.message_mbps, self.coded_mbps) {
            write!(f, ", {message:.1} Mb/s of message, {coded:.1} Mb/s coded")?;
        }
        self.efficiency.map_or(Ok(()), |efficiency| write!(f, ", efficiency {efficiency}"))
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for CoreReport { top, size, mhz, codes, folder } in self.cores.values() {
            write!(f, "{top} on {}: ", self.target)?;
            match size {
                Size::Fpga(resources) => write!(f, "{resources}")?,
                Size::Asic(Area { area, cells, slack_ns }) => {
                    write!(f, "area {area:.0} in {cells} cells, slack {slack_ns:.2} ns at {} MHz", self.target_mhz)?;
                }
            }
            match mhz {
                Some(mhz) => writeln!(f, ", up to {mhz:.1} MHz")?,
                None => writeln!(f, ", not routed")?,
            }
            codes.iter().try_for_each(|speed| writeln!(f, "  {speed}"))?;
            writeln!(f, "  netlist and logs: {}", folder.display())?;
        }
        let versions =
            self.tools.iter().map(|(name, version)| format!("{name}: {}", version.as_deref().unwrap_or("?")));
        f.write_str(&versions.collect::<Vec<_>>().join("\n"))
    }
}
