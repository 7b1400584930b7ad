//! The parameters of `ldpc_frame_in` and `ldpc_frame_out`.

use super::Stream;
use super::blocks::{Block, Slices, gcd, largest_block, most_parts};
use crate::largest;
use crate::shape::core_lanes;
use crate::verilog::Parameters;

impl Stream<'_> {
    /// These include the blocks' folds, which the output uses too.
    pub fn add_input_parameters(&self, parameters: &mut Parameters) {
        let folds = || self.blocks().map(|block| block.fold);
        parameters.add(
            "BLOCK_FOLD",
            most_parts(self.shapes),
            "the most words of a block: a column, or one lane's item",
        );
        parameters.add_mask("FOLDS_IN_USE", folds().map(|fold| fold - 1), "bit F - 1 for each F that a block has");
        parameters.add_list("LAST_BLOCK_PART_OF", folds().map(|fold| fold - 1), "a block's words, less one");

        let beats = || self.codes().map(|code| self.items(code).div_ceil(self.width));
        let columns = || self.frames.iter().map(|frame| frame.columns);
        self.add_packet_parameters("IN", parameters);
        parameters.add_flag("IN_TLAST_ENDS", self.tlast_ends, "whether frames may lack their last block columns");
        parameters.add("IN_BEATS", largest(beats()), "of the longest frame");
        parameters.add_list("IN_LAST_BEAT_OF", beats().map(|beats| beats - 1), "a frame's beats, less one");
        parameters.add_count("IN_COLUMN", largest(columns()), "the most block columns in a frame");
        parameters.add_list("IN_LAST_COLUMN_OF", columns().map(|columns| columns - 1), "a frame's, less one");

        let slices = self.slices().unwrap_or(Slices { lanes: core_lanes(self.shapes) });
        let firsts = || self.blocks().map(|block| slices.first_items(block));
        let lasts = || self.blocks().map(|block| slices.last_items(block));
        let unit = firsts().chain(lasts()).fold(self.packet, gcd);
        let last_slices = self.blocks().map(|block| slices.count(block) - 1);
        parameters.add("IN_SLICE_LANES", slices.lanes, "that are gathered at once");
        parameters.add("IN_SLICE_ITEMS", largest(firsts()), "of the largest slice");
        parameters.add("IN_UNIT_ITEMS", unit, "divides a packet and every slice");
        parameters.add_list("IN_LAST_SLICE_OF", last_slices, "a block's slices, less one");
        parameters.add_list("IN_SLICE_UNITS_OF", firsts().map(|items| items / unit), "in a block's first slice");
        parameters.add_list("IN_TAIL_UNITS_OF", lasts().map(|items| items / unit), "in its last");
    }

    pub fn add_output_parameters(&self, parameters: &mut Parameters) {
        let frames = || self.frames.iter().zip(self.shapes);
        let last_words = frames().map(|(frame, shape)| (frame.columns - 1) * frame.stride + shape.fold - 1);
        let gaps = frames().map(|(frame, shape)| frame.stride - shape.fold);
        let tails = |size: usize| self.codes().map(move |code| (self.items(code) - 1) % size + 1);
        self.add_packet_parameters("OUT", parameters);
        parameters.add_count("OUT_WORD", self.output_words(), "words of the longest frame");
        parameters.add_list("OUT_LAST_WORD_OF", last_words, "where a frame's last word is");
        parameters.add_list("OUT_GAP_OF", gaps, "unused words after each block column");
        parameters.add_list("OUT_TAIL_ITEMS_OF", tails(self.width), "in a frame's last beat");
        parameters.add_list("OUT_PACKET_TAIL_ITEMS_OF", tails(self.packet), "in its last packet");

        let unit = self.block_unit();
        parameters.add("OUT_BLOCK_ITEMS", largest_block(self.shapes), "of the largest block");
        parameters.add("OUT_UNIT_ITEMS", unit, "divides a packet and every block");
        parameters.add("OUT_REPACKER_CLOCKS", self.repacker_clocks(), "from a block to its first packet");
        parameters.add_flag(
            "OUT_RESTS",
            self.rests(),
            "whether a block's first word waits until the one before is gone",
        );
        parameters.add_list("OUT_BLOCK_UNITS_OF", self.blocks().map(|block| block.items / unit), "in a block");
    }

    fn add_packet_parameters(&self, side: &str, parameters: &mut Parameters) {
        let name = |name: &str| format!("{side}_{name}");
        let is_transposed = |code: usize| self.frames[code].transposed_columns > 0;
        let packets = |code: usize, items: usize| if is_transposed(code) { items / self.packet } else { 0 };
        let passing = self.codes().map(|code| packets(code, self.items(code) - self.transposed_items(code)));
        let last_bands = self.codes().map(|code| packets(code, self.shapes[code].code.z()).saturating_sub(1));
        let columns = self.frames.iter().map(|frame| frame.transposed_columns);
        parameters.add(&name("ITEMS"), self.width, "in a beat");
        parameters.add(&name("PACKET_ITEMS"), self.packet, "that move in a clock behind the port");
        parameters.add(&name("PACKET_SHIFTER_CLOCKS"), self.packet_shifter_clocks(), "to rotate a packet");
        parameters.add_list(&name("PARITY_COLUMNS_OF"), columns, "that the user's stream has in another order");
        parameters.add_list(&name("PASSING_OF"), passing, "the packets before those columns");
        parameters.add_list(&name("LAST_BAND_OF"), last_bands, "the packets of one of them, less one");
    }

    fn codes(&self) -> std::ops::Range<usize> {
        0..self.shapes.len()
    }

    fn blocks(&self) -> impl Iterator<Item = Block> {
        self.shapes.iter().map(Block::of)
    }
}
