//! The stream ports of a core: their width, their parameters and the clocks that they take.

use crate::options::MAX_IO_WIDTH;
use crate::shape::Shape;
use crate::verilog::Parameters;
use crate::{bits_for, largest};

/// Clocks between frames, in which `ldpc_frame_in` and `ldpc_frame_out` empty their pipelines.
const INPUT_TURNAROUND: usize = 6;
const OUTPUT_TURNAROUND: usize = 8;

/// One port, with the length of each code's frames on it.
pub(crate) struct Stream<'a> {
    shapes: &'a [Shape],
    width: usize,
    frame_items: Vec<usize>,
}

impl<'a> Stream<'a> {
    pub fn of_messages(shapes: &'a [Shape], width: usize) -> Self {
        Self { shapes, width, frame_items: shapes.iter().map(Shape::k).collect() }
    }

    pub fn of_sent(shapes: &'a [Shape], width: usize) -> Self {
        Self { shapes, width, frame_items: shapes.iter().map(|shape| shape.code.sent()).collect() }
    }

    /// The most clocks that a frame takes to come in.
    pub fn input_clocks(&self, code: usize) -> usize {
        let shape = &self.shapes[code];
        self.pieces(code) + self.blocks(code) * (shape.port_fold() - 1) + INPUT_TURNAROUND
    }

    /// The most clocks that a frame takes to go out.
    pub fn output_clocks(&self, code: usize) -> usize {
        let (fold, blocks) = (self.shapes[code].port_fold(), self.blocks(code));
        let most_pieces = self.pieces(code).div_ceil(blocks);
        blocks * fold.max(most_pieces) + fold.min(most_pieces) + OUTPUT_TURNAROUND
    }

    fn blocks(&self, code: usize) -> usize {
        self.frame_items[code] / self.shapes[code].port_block()
    }

    /// The repacker takes a clock for each stretch between two boundaries, be they of beats or of blocks.
    fn pieces(&self, code: usize) -> usize {
        let (items, block) = (self.frame_items[code], self.shapes[code].port_block());
        let common_period = block / gcd(block, self.width) * self.width;
        items / self.width + items / block - items / common_period
    }

    pub fn add_input_parameters(&self, parameters: &mut Parameters) {
        let beats = || self.frame_items.iter().map(|items| items.div_ceil(self.width));
        self.add_common_parameters("IN", parameters);
        parameters.add("IN_BEAT_BITS", bits_for(largest(beats())), "");
        parameters.add_list("IN_LAST_BEAT_OF", beats().map(|beats| beats - 1), "");
    }

    pub fn add_output_parameters(&self, parameters: &mut Parameters) {
        let words = || self.frame_items.iter().zip(self.shapes).map(|(items, shape)| items / shape.lanes);
        self.add_common_parameters("OUT", parameters);
        parameters.add_count("OUT_WORD", largest(words()), "words of the longest frame out");
        parameters.add_list("OUT_LAST_WORD_OF", words().map(|words| words - 1), "");
    }

    fn add_common_parameters(&self, side: &str, parameters: &mut Parameters) {
        let unit = gcd(common_block(self.shapes), self.width);
        let tails = self.frame_items.iter().map(|items| ((items - 1) % self.width + 1) / unit);
        parameters.add(&format!("{side}_ITEMS"), self.width, "in a beat");
        parameters.add(&format!("{side}_UNIT_ITEMS"), unit, "divides the beat and every block");
        parameters.add_list(&format!("{side}_TAIL_UNITS_OF"), tails, "in a frame's last beat");
        let blocks = self.shapes.iter().map(|shape| shape.port_block() / unit);
        parameters.add_list(&format!("{side}_BLOCK_UNITS_OF"), blocks, "");
    }
}

/// A cheap width that moves each code's sent positions within its `clocks`. One that divides Z needs no shifter.
pub(crate) fn default_width(shapes: &[Shape], clocks: impl Iterator<Item = usize>) -> usize {
    let needed = largest(shapes.iter().zip(clocks).map(|(shape, clocks)| shape.code.sent().div_ceil(clocks.max(1))));
    let needed = needed.min(largest(shapes.iter().map(|shape| shape.lanes)));
    let block = common_block(shapes);
    let divisor = (needed..=(4 * needed).min(MAX_IO_WIDTH)).find(|&width| block.is_multiple_of(width));
    divisor.unwrap_or(needed.next_power_of_two())
}

fn common_block(shapes: &[Shape]) -> usize {
    shapes.iter().map(Shape::port_block).fold(0, gcd)
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}
