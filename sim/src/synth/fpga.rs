//! Takes Verilog through Yosys and nextpnr.

use super::device::Device;
use super::nextpnr::{self, Placement};
use super::report::{Resources, Usage};
use super::yosys::{self, Cells};
use crate::Result;
use crate::tools::{Program, Tool};
use crate::workspace::Workspace;

/// Memories that may move from block RAM into logic, cheapest first: what they are, and their selection in Yosys.
const SPILLS: [(&str, &str); 2] = [
    ("queues and short tables", "r:SIZE<=16 r:SIZE<=256 r:WR_PORTS=0 %i %u"),
    ("queues and all tables", "r:SIZE<=16 r:WR_PORTS=0 %u"),
];

/// The tools and settings for one device.
pub(crate) struct Flow {
    pub device: Device,
    pub yosys: Program,
    /// With the arguments that select the device.
    pub nextpnr: Option<(Program, Vec<String>)>,
    pub wide_luts: bool,
    pub route: bool,
    pub seed: u32,
    pub target_mhz: f64,
}

/// Where the ports of the top module lead.
#[derive(Clone, Copy)]
pub(crate) enum Pins<'a> {
    /// Nowhere: a core has more ports than a package has pins. Only paths between registers are timed.
    OutOfContext,
    /// To pins, as these arguments of nextpnr say.
    #[cfg_attr(not(feature = "board"), allow(dead_code, reason = "only a board has pins"))]
    Constrained(&'a [String]),
}

pub(crate) struct Implementation {
    pub resources: Resources,
    pub fits: bool,
    pub mhz: Option<f64>,
}

impl Flow {
    /// Finds the tools, so that a missing one is noticed before any long run.
    pub fn new(device: Device, target_mhz: f64, seed: u32, wide_luts: bool) -> Result<Self> {
        let yosys = Tool::YOSYS.find_recent(matches!(device, Device::Gowin { .. }).then_some(Tool::FOR_GOWIN))?;
        let nextpnr =
            device.nextpnr().map(|(tool, arguments)| tool.find().map(|found| (found, arguments))).transpose()?;
        Ok(Self { device, yosys, nextpnr, wide_luts, route: true, seed, target_mhz })
    }

    pub fn programs(&self) -> impl Iterator<Item = &Program> {
        [&self.yosys].into_iter().chain(self.nextpnr.as_ref().map(|(program, _)| program))
    }

    /// Yosys takes no heed of how many block RAMs there are, so while only they are short, it is run again with fewer.
    pub fn run(
        &self,
        workspace: &Workspace,
        files: &[String],
        top: &str,
        pins: Pins,
        progress: &dyn Fn(&str),
    ) -> Result<Implementation> {
        let plain = self.attempt(workspace, files, top, pins, None, progress)?;
        let mut may_spill = self.lacks_only_block_ram(&plain.resources);
        for (memories, selection) in SPILLS {
            if !may_spill {
                break;
            }
            progress(&format!("{top}: block RAM is short, so {memories} move into logic"));
            let mut spilled = self.attempt(workspace, files, top, pins, Some(selection), progress)?;
            if spilled.fits {
                spilled.resources.moved_into_logic = Some(memories);
                return Ok(spilled);
            }
            may_spill = self.lacks_only_block_ram(&spilled.resources);
        }
        Ok(plain)
    }

    fn lacks_only_block_ram(&self, resources: &Resources) -> bool {
        let short = resources.utilization.iter().filter(|(_, usage)| usage.is_over()).map(|(name, _)| name);
        self.nextpnr.is_some() && short.eq([self.device.block_ram()])
    }

    fn attempt(
        &self,
        workspace: &Workspace,
        files: &[String],
        top: &str,
        pins: Pins,
        spill: Option<&str>,
        progress: &dyn Fn(&str),
    ) -> Result<Implementation> {
        progress(&format!("{top}: synthesis"));
        let (cells, _) = yosys::run(workspace, &self.yosys, files, &self.script(top, pins, spill))?;
        let placement = match &self.nextpnr {
            Some((nextpnr, device)) => {
                progress(&format!("{top}: {}", if self.route { "place and route" } else { "packing" }));
                let mut arguments = device.clone();
                match pins {
                    Pins::Constrained(constraints) => arguments.extend_from_slice(constraints),
                    Pins::OutOfContext if matches!(self.device, Device::Ecp5 { .. }) => {
                        arguments.push("--out-of-context".into());
                    }
                    Pins::OutOfContext => {}
                }
                arguments.extend(["--freq".into(), self.target_mhz.to_string()]);
                nextpnr::run(workspace, nextpnr, &arguments, self.seed, self.route)?
            }
            None => estimate_xilinx(&self.device, &cells),
        };
        let Placement { utilization, fits, mhz, later_seed } = placement;
        let used =
            |names: &[&str]| names.iter().filter_map(|name| utilization.get(*name)).map(|usage| usage.used).sum();
        let (luts, flip_flops, dsps) = match self.device {
            Device::Ecp5 { .. } => (used(&["TRELLIS_COMB"]), used(&["TRELLIS_FF"]), used(&["MULT18X18D"])),
            Device::Ice40 { .. } => (used(&["ICESTORM_LC"]), cells.count(&["SB_DFF"]), used(&["ICESTORM_DSP"])),
            // nextpnr's LUT4 includes the site of each ALU, and its DFF the sites that a LUT RAM blocks.
            Device::Gowin { .. } => (used(&["LUT4"]), cells.count(&["DFF"]), cells.count(&["MULT"])),
            Device::Xilinx { .. } => (used(&["LUT"]), used(&["FF"]), cells.count(&["DSP48"])),
        };
        let (lut4, block_rams) = (self.nextpnr.is_some().then_some(luts), used(&[self.device.block_ram()]));
        let resources =
            Resources { luts, lut4, flip_flops, block_rams, dsps, moved_into_logic: None, later_seed, utilization };
        Ok(Implementation { resources, fits, mhz })
    }

    fn script(&self, top: &str, pins: Pins, spill: Option<&str>) -> String {
        let (options, remove_ports) = match (pins, &self.device) {
            // Eight cells share a clock enable, so enables that serve few would waste the tiles of a full board.
            (Pins::Constrained(_), Device::Ice40 { .. }) => (" -dffe_min_ce_use 4", String::new()),
            (Pins::Constrained(_), _) | (_, Device::Ecp5 { .. }) => ("", String::new()),
            (_, Device::Ice40 { .. }) => ("", format!("delete -port {top}/x:* {top}/clk %d\n")),
            (_, Device::Gowin { .. }) => (" -noiopads", format!("delete -port {top}/x:*\n")),
            (_, Device::Xilinx { .. }) => (" -noiopad", String::new()),
        };
        let mut synthesize = self.device.synthesis_command(top, self.wide_luts) + options;
        if let Some(memories) = spill {
            synthesize = format!("{synthesize} -run :map_ram\nmemory_map {memories}\n{synthesize} -run map_ram:");
        }
        format!(
            "{synthesize}\ntee -o cells.json stat -json\nwrite_verilog -noattr -norename netlist.v\n\
             {remove_ports}write_json netlist.json\n"
        )
    }
}

/// Counts Yosys's cells against the part's capacity.
fn estimate_xilinx(device: &Device, cells: &Cells) -> Placement {
    let &Device::Xilinx { luts, flip_flops, block_rams, .. } = device else {
        unreachable!("the others have a nextpnr")
    };
    let lut_cost = [
        (1, &["LUT", "INV", "SRL", "RAM32X1S", "RAM64X1S"][..]),
        (2, &["RAM32X1D", "RAM64X1D", "RAM128X1S"]),
        (4, &["RAM32M", "RAM64M", "RAM128X1D", "RAM256X1S"]),
    ];
    let rows = [
        ("LUT", lut_cost.iter().map(|(cost, types)| cost * cells.count(types)).sum(), luts),
        ("FF", cells.count(&["FD"]), flip_flops),
        ("RAMB18", cells.count(&["RAMB18"]) + 2 * cells.count(&["RAMB36"]), block_rams),
    ];
    let utilization = rows.map(|(name, used, available)| (name.to_owned(), Usage { used, available }));
    Placement {
        fits: !utilization.iter().any(|(_, usage)| usage.is_over()),
        utilization: utilization.into(),
        mhz: None,
        later_seed: None,
    }
}
