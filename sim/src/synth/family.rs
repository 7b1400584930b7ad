//! What the estimate knows of each FPGA family and device.

use super::device::Device;
use super::estimate::Amounts;

/// The costs are those of Yosys's memory libraries. The factors and clocks are fitted to runs of `synth`.
pub(super) struct Family {
    /// LUTs for each of an inventory's multiplexers, functions of arithmetic, other gates and flip-flops.
    pub multiplexer: f64,
    pub arithmetic: f64,
    pub gate: f64,
    pub flip_flop: f64,
    pub blocks: &'static [BlockShape],
    pub block_cost: f64,
    pub lut_rams: &'static [LutRam],
    /// The clock of a small decoder.
    pub mhz: f64,
}

/// `byte` is the narrowest part of a word that can be written alone.
pub(super) struct BlockShape {
    pub width: usize,
    pub depth: usize,
    pub byte: usize,
}

pub(super) struct LutRam {
    pub width: usize,
    pub depth: usize,
    pub cost: f64,
    /// The part of the cost that shrinks with the width in use.
    pub scaled_cost: f64,
    pub luts: f64,
}

const fn block(width: usize, depth: usize, byte: usize) -> BlockShape {
    BlockShape { width, depth, byte }
}

const BLOCKS_18K: &[BlockShape] = &[
    block(36, 512, 9),
    block(18, 1024, 9),
    block(9, 2048, 9),
    block(4, 4096, 4),
    block(2, 8192, 2),
    block(1, 16384, 1),
];

const ECP5: Family = Family {
    multiplexer: 1.0,
    arithmetic: 1.04,
    gate: 1.2,
    flip_flop: 0.0,
    blocks: BLOCKS_18K,
    block_cost: 128.0,
    lut_rams: &[LutRam { width: 4, depth: 16, cost: 4.0, scaled_cost: 0.0, luts: 6.0 }],
    mhz: 175.0,
};

const GOWIN: Family =
    Family { lut_rams: &[LutRam { width: 4, depth: 16, cost: 4.0, scaled_cost: 4.0, luts: 8.0 }], mhz: 213.0, ..ECP5 };

/// A flip-flop takes a logic cell of its own unless a LUT feeds it and nothing else.
const ICE40: Family = Family {
    flip_flop: 0.66,
    blocks: &[block(16, 256, 1), block(8, 512, 8), block(4, 1024, 4), block(2, 2048, 2)],
    block_cost: 64.0,
    lut_rams: &[],
    mhz: 130.0,
    ..ECP5
};
/// The clock of the UltraPlus parts, as a share of the HX parts'.
const ICE40_ULTRA_SPEED: f64 = 0.38;

/// No open tool times this family, so its clock is only assumed to be the ECP5's.
const XILINX: Family = Family {
    multiplexer: 0.55,
    arithmetic: 0.7,
    gate: 0.87,
    block_cost: 129.0,
    lut_rams: &[
        LutRam { width: 6, depth: 32, cost: 8.0, scaled_cost: 7.0, luts: 4.0 },
        LutRam { width: 3, depth: 64, cost: 8.0, scaled_cost: 7.0, luts: 4.0 },
    ],
    ..ECP5
};

impl Device {
    pub(super) fn family(&self) -> Family {
        match self {
            Self::Ecp5 { .. } => ECP5,
            Self::Ice40 { size, .. } if size.starts_with("hx") => ICE40,
            Self::Ice40 { .. } => Family { mhz: ICE40.mhz * ICE40_ULTRA_SPEED, ..ICE40 },
            Self::Gowin { .. } => GOWIN,
            Self::Xilinx { .. } => XILINX,
        }
    }

    /// What nextpnr offers of the die, or `None` for one that is not known here.
    pub(super) fn capacity(&self) -> Option<Amounts> {
        let (luts, flip_flops, block_rams) = match self {
            Self::Ecp5 { size, .. } if size.ends_with("85k") => (83_640, 83_640, 208),
            Self::Ecp5 { size, .. } if size.ends_with("45k") => (43_848, 43_848, 108),
            Self::Ecp5 { .. } => (24_288, 24_288, 56),
            Self::Ice40 { size, .. } => match size.as_str() {
                "hx8k" | "hx4k" | "lp8k" | "lp4k" => (7680, 7680, 32),
                "up5k" | "up3k" => (5280, 5280, 30),
                "hx1k" | "lp1k" => (1280, 1280, 16),
                _ => return None,
            },
            Self::Gowin { die, .. } if die.starts_with("GW2A-18") => (20_736, 15_552, 46),
            Self::Gowin { .. } => return None,
            &Self::Xilinx { luts, flip_flops, block_rams, .. } => (luts, flip_flops, block_rams),
        };
        Some(Amounts { luts, flip_flops, block_rams })
    }
}
