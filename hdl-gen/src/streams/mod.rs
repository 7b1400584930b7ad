//! The stream ports of a core: their width, their clocks, their memories and their parameters.

mod blocks;
mod inventory;
mod parameters;
mod width;

use crate::datasheet::Memory;
use crate::shape::{Shape, core_lanes, shifter_clocks_for};
use crate::{bits_for, largest};
use blocks::{Block, Slices, stretches};
pub(crate) use width::{default_width, transposing_width};

/// Clocks between frames, in which `ldpc_frame_in` and `ldpc_frame_out` empty their pipelines.
const INPUT_TURNAROUND: usize = 6;
const OUTPUT_TURNAROUND: usize = 5;
/// The clocks of an `ldpc_repacker` whose packets in are not wide.
const REPACKER_CLOCKS: usize = 3;
/// A packet of more units than this gives the repacker a clock more.
const WIDE_PACKET_UNITS: usize = 32;
/// The clocks that `ldpc_transposer` takes to start, and to pass a packet on.
const PASSING_CLOCKS: usize = 5;
/// The clocks from its last write to its first packet out, beyond those of passing and of its two shifters.
const TURNING_CLOCKS: usize = 5;
/// The clocks that the slices of `ldpc_gatherer` add to a frame, less those of its last block's words.
const JOINING_CLOCKS: usize = 3;

/// One port, with each code's frames on it.
pub(crate) struct Stream<'a> {
    shapes: &'a [Shape],
    /// Items in a beat.
    width: usize,
    /// Items a clock behind the port. Only a transposer makes it differ from the width.
    packet: usize,
    frames: Vec<Frame>,
    tlast_ends: bool,
}

struct Frame {
    columns: usize,
    /// The last block columns, whose items the user's stream has in another order.
    transposed_columns: usize,
    /// The words from one block column to the next in the output's memory.
    stride: usize,
}

impl<'a> Stream<'a> {
    pub fn of_messages(shapes: &'a [Shape], width: usize) -> Self {
        let frame =
            |shape: &Shape| Frame { columns: shape.message_columns.len(), transposed_columns: 0, stride: shape.fold };
        Self { shapes, width, packet: width, frames: shapes.iter().map(frame).collect(), tlast_ends: false }
    }

    pub fn of_sent(shapes: &'a [Shape], width: usize) -> Self {
        let frame = |shape: &Shape| Frame {
            columns: shape.code.sent() / shape.code.z(),
            transposed_columns: if shape.lacks_edge.is_some() { shape.code.block_rows() } else { 0 },
            stride: shape.fold,
        };
        let packet = width::packet_items(shapes, width);
        Self { shapes, width, packet, frames: shapes.iter().map(frame).collect(), tlast_ends: false }
    }

    pub fn width(&self) -> usize {
        self.width
    }

    /// For an input whose frames may lack their last block columns.
    pub fn ended_by_tlast(self, tlast_ends: bool) -> Self {
        Self { tlast_ends, ..self }
    }

    /// For an output whose memory has each code's block columns this many words apart.
    pub fn with_strides(mut self, strides: impl Iterator<Item = usize>) -> Self {
        self.frames.iter_mut().zip(strides).for_each(|(frame, stride)| frame.stride = stride);
        self
    }

    /// The most clocks that a frame takes to come in, if its words are taken at once.
    pub fn input_clocks(&self, code: usize) -> usize {
        let (block, items) = (Block::of(&self.shapes[code]), self.items(code));
        let blocks = items / block.items;
        let gathering = match self.slices() {
            None => stretches(items, self.packet, block.items) + blocks * (block.fold - 1),
            Some(slices) => slices.clocks(block, blocks, self.packet) + 2 * block.fold + JOINING_CLOCKS,
        };
        let lookups = usize::from(self.shapes.len() > 1) + usize::from(self.tlast_ends);
        gathering + self.transposing_clocks(code) + lookups + INPUT_TURNAROUND
    }

    /// The most clocks that a frame takes to go out.
    pub fn output_clocks(&self, code: usize) -> usize {
        let (block, items) = (Block::of(&self.shapes[code]), self.items(code));
        let blocks = items / block.items;
        let most_pieces = stretches(items, self.packet, block.items).div_ceil(blocks);
        let filling = block.fold + usize::from(self.rests());
        let scattering = blocks * filling.max(most_pieces) + block.fold.min(most_pieces) + self.repacker_clocks();
        let lookups = 2 * usize::from(self.shapes.len() > 1);
        scattering + self.transposing_clocks(code) + lookups + OUTPUT_TURNAROUND
    }

    /// The memories of the input, for items of this many bits. The small queues are left out.
    pub fn input_memories(&self, item_bits: usize) -> Vec<Memory> {
        let (width, depth) = (core_lanes(self.shapes) * item_bits, 2 * blocks::most_parts(self.shapes));
        let slices = self.slices().map(|_| Memory { name: "blocks that come in", count: 1, width, depth });
        self.transposer_memory(item_bits).into_iter().chain(slices).collect()
    }

    /// The memory in which the parity is reordered, if any is.
    pub fn transposer_memory(&self, item_bits: usize) -> Option<Memory> {
        let columns = largest(self.frames.iter().map(|frame| frame.transposed_columns));
        let packets = (0..self.frames.len()).map(|code| self.transposed_items(code) / self.packet);
        let depth = largest(packets).max(columns + self.packet + 1);
        (columns > 0).then_some(Memory {
            name: "parity that is reordered",
            count: self.packet,
            width: item_bits,
            depth,
        })
    }

    /// The words of a page of the output's memory.
    pub fn output_words(&self) -> usize {
        largest(self.frames.iter().map(|frame| frame.columns * frame.stride))
    }

    /// What the resizer and the transposer add to a frame. The parity passes the user's side of the transposer while
    /// nothing passes its other side.
    fn transposing_clocks(&self, code: usize) -> usize {
        if self.frames.iter().all(|frame| frame.transposed_columns == 0) {
            return 0;
        }
        let (items, columns) = (self.items(code), self.frames[code].transposed_columns);
        let mut clocks = PASSING_CLOCKS;
        if self.packet != self.width {
            // The last packet is filled up.
            let packets = items.div_ceil(self.packet);
            clocks += stretches(packets * self.packet, self.packet, self.width) - packets + REPACKER_CLOCKS;
        }
        if columns > 0 {
            let turning = TURNING_CLOCKS + 2 * self.packet_shifter_clocks();
            clocks += stretches(self.transposed_items(code), self.packet, columns) + turning;
        }
        clocks
    }

    fn items(&self, code: usize) -> usize {
        self.frames[code].columns * self.shapes[code].code.z()
    }

    fn transposed_items(&self, code: usize) -> usize {
        self.frames[code].transposed_columns * self.shapes[code].code.z()
    }

    fn slices(&self) -> Option<Slices> {
        Slices::choose(self.shapes, self.packet)
    }

    fn packet_shifter_clocks(&self) -> usize {
        shifter_clocks_for(bits_for(self.packet))
    }

    /// The largest number of items that divides a packet and every block.
    fn block_unit(&self) -> usize {
        blocks::gcd(blocks::common_block(self.shapes), self.packet)
    }

    /// Whether `ldpc_scatterer` rests for a clock between blocks. It does where that cannot slow the largest ones.
    fn rests(&self) -> bool {
        let most_items = blocks::largest_block(self.shapes);
        let mut largest_blocks = self.shapes.iter().map(Block::of).filter(|block| block.items == most_items);
        largest_blocks.all(|block| block.items / self.packet > block.fold)
    }

    fn repacker_clocks(&self) -> usize {
        REPACKER_CLOCKS + usize::from(blocks::largest_block(self.shapes) / self.block_unit() > WIDE_PACKET_UNITS)
    }
}
