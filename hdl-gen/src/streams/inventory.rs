//! Counts the parts of `ldpc_frame_in` and `ldpc_frame_out`.

use std::collections::BTreeSet;

use super::Stream;
use super::blocks::{Block, Slices, gcd, largest_block, most_parts};
use crate::inventory::Inventory;
use crate::shape::core_lanes;
use crate::{bits_for, largest};

/// The counters and handshakes of a port, and of a transposer.
const PORT_GATES: usize = 50;
const TRANSPOSER_GATES: usize = 250;
/// The bits of `tuser` that a port keeps.
const USER_BITS: usize = 26;
/// Each further input of a multiplexer takes about twice the LUTs, since Yosys maps a deep one for speed.
const SHALLOW_FOLD: usize = 16;

impl Stream<'_> {
    pub fn count_input(&self, parts: &mut Inventory, item_bits: usize) {
        let (lanes, fold) = (core_lanes(self.shapes), most_parts(self.shapes));
        let slices = self.slices().unwrap_or(Slices { lanes });
        let blocks = || self.shapes.iter().map(Block::of);
        let items = largest(blocks().map(|block| slices.first_items(block)));
        let unit =
            blocks().flat_map(|block| [slices.first_items(block), slices.last_items(block)]).fold(self.packet, gcd);
        count_port(parts, self.width * item_bits);
        count_repacker(parts, unit * item_bits, self.packet / unit, items / unit);
        parts.multiplexers += in_trees(slices.lanes * item_bits * (fold + self.folds_in_use() - 2));
        parts.multiplexers += slices.lanes * item_bits * fold.saturating_sub(SHALLOW_FOLD) * 3 / 4;
        if self.slices().is_some() {
            parts.add_ram(lanes / slices.lanes, slices.lanes * item_bits, fold, 2);
            parts.add_ram(1, lanes % slices.lanes * item_bits, fold, 2);
            parts.gates += PORT_GATES;
            parts.flip_flops += (items + slices.lanes) * item_bits;
        }
        if let Some(memory) = self.transposer_memory(item_bits) {
            let (packet, address) = (self.packet, bits_for(memory.depth));
            parts.add_ram(packet, item_bits, memory.depth, 1);
            parts.add_shifter(2, &[packet], item_bits, bits_for(packet), self.packet_shifter_clocks());
            parts.add_fifo(1 + packet * item_bits, 16);
            parts.gates += TRANSPOSER_GATES + packet * 2 * (address + item_bits);
            parts.flip_flops += TRANSPOSER_GATES + packet * 2 * (address + 2 * item_bits);
            if packet != self.width {
                let unit = gcd(packet, self.width);
                count_repacker(parts, unit * item_bits, self.width / unit, packet / unit);
            }
        }
    }

    pub fn count_output(&self, parts: &mut Inventory, pages: usize) {
        let (lanes, items, unit) = (core_lanes(self.shapes), largest_block(self.shapes), self.block_unit());
        parts.add_ram(1, lanes, self.output_words(), pages);
        parts.multiplexers += lanes * (self.folds_in_use() - 1);
        parts.flip_flops += lanes + items;
        count_repacker(parts, unit, items / unit, self.packet / unit);
        count_port(parts, self.width);
    }

    fn folds_in_use(&self) -> usize {
        self.shapes.iter().map(|shape| Block::of(shape).fold).collect::<BTreeSet<_>>().len()
    }
}

/// An `ldpc_skid`, and the port's control.
fn count_port(parts: &mut Inventory, bits: usize) {
    parts.gates += PORT_GATES + bits + USER_BITS;
    parts.flip_flops += PORT_GATES + 2 * (bits + USER_BITS);
}

/// An `ldpc_repacker` from packets of `from` units to packets of `to`.
fn count_repacker(parts: &mut Inventory, unit_bits: usize, from: usize, to: usize) {
    let (piece, stages) = (from.min(to), |units: usize| units.next_power_of_two().ilog2() as usize);
    let window: usize = (0..stages(from)).map(|stage| from.min(piece + (1 << stage) - 1)).sum();
    parts.multiplexers += unit_bits * (in_trees(window) + piece * stages(piece));
    parts.gates += 2 * to + 4 * (stages(from) + stages(to));
    parts.flip_flops += unit_bits * (from + piece + to) + to + 2 * (stages(from) + stages(to));
}

/// Three multiplexers in a tree take two LUTs, where those of a shifter take three.
fn in_trees(multiplexers: usize) -> usize {
    (2 * multiplexers).div_ceil(3)
}
