//! How each family's tools get from pin constraints to a bitstream.

use super::shell::Shell;
use crate::Result;
use crate::synth::device::Device;
use crate::tools::{Program, Tool};

pub(super) struct Vendor {
    /// They name the constraints, and the routed design.
    pub nextpnr_arguments: Vec<String>,
    pub routed: &'static str,
    pub bitstream: String,
    packer: Option<(Tool, Vec<String>)>,
}

impl Vendor {
    pub fn new(device: &Device, shell: &Shell) -> Self {
        let (extension, routed) = match device {
            Device::Ice40 { .. } => ("bin", "routed.asc"),
            Device::Ecp5 { .. } | Device::Xilinx { .. } => ("bit", "routed.config"),
            Device::Gowin { .. } => ("fs", "routed.json"),
        };
        let (constraints, bitstream) = (&shell.constraints.0, format!("{}.{extension}", shell.top));
        let (nextpnr, packer) = match device {
            Device::Ice40 { .. } => {
                (format!("--pcf {constraints} --asc {routed}"), Some((Tool::ICEPACK, format!("{routed} {bitstream}"))))
            }
            Device::Ecp5 { .. } => (
                format!("--lpf {constraints} --textcfg {routed}"),
                Some((Tool::ECPPACK, format!("--compress {routed} {bitstream}"))),
            ),
            Device::Gowin { die, .. } => (
                format!("--vopt cst={constraints} --write {routed}"),
                Some((Tool::GOWIN_PACK, format!("-d {die} -o {bitstream} {routed}"))),
            ),
            Device::Xilinx { .. } => (String::new(), None),
        };
        // Every name in them is a checked word, without spaces.
        let words = |arguments: String| arguments.split_whitespace().map(String::from).collect();
        let packer = packer.map(|(tool, arguments)| (tool, words(arguments)));
        Self { nextpnr_arguments: words(nextpnr), routed, bitstream, packer }
    }

    /// The packer and its arguments, in the families that have an open one.
    pub fn find_packer(&self) -> Result<Option<(Program, Vec<String>)>> {
        self.packer.as_ref().map(|(tool, arguments)| Ok((tool.find()?, arguments.clone()))).transpose()
    }
}
