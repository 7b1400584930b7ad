//! The width that a core's ports get if the user gives none.

use super::Stream;
use super::blocks::{common_block, gcd};
use crate::largest;
use crate::options::MAX_IO_WIDTH;
use crate::shape::{Shape, core_lanes};

/// The most memories of a transposer. Wider ports than this are no faster.
const MAX_PACKET_ITEMS: usize = 64;

/// A cheap width that moves each code's sent positions within its `clocks`. One that divides Z needs no shifter.
/// Released commands keep their ports, so this must not change for codes without a hidden form.
pub(crate) fn default_width(shapes: &[Shape], clocks: impl Iterator<Item = usize>) -> usize {
    let needed = largest(shapes.iter().zip(clocks).map(|(shape, clocks)| shape.code.sent().div_ceil(clocks.max(1))));
    let needed = needed.min(core_lanes(shapes));
    let block = common_block(shapes);
    let divisor = (needed..=(4 * needed).min(MAX_IO_WIDTH)).find(|&width| block.is_multiple_of(width));
    divisor.unwrap_or(needed.next_power_of_two())
}

/// The narrowest transposer whose stream of sent positions `keeps_up` with every code, or else the widest. One that is
/// at most half wider wins if it fills fewer block RAMs. `None` if no code has a hidden form.
pub(crate) fn transposing_width(
    shapes: &[Shape],
    item_bits: usize,
    keeps_up: impl Fn(&Stream, usize) -> bool,
) -> Option<usize> {
    let serves = |&width: &usize| {
        let stream = Stream::of_sent(shapes, width);
        (0..shapes.len()).all(|code| keeps_up(&stream, code))
    };
    let narrowest = packet_sizes(shapes).find(serves).or(packet_sizes(shapes).last())?;
    let block_rams =
        |&width: &usize| Stream::of_sent(shapes, width).transposer_memory(item_bits).map(|memory| memory.block_rams());
    let wider =
        packet_sizes(shapes).filter(|width| (narrowest + 1..=narrowest * 3 / 2).contains(width) && serves(width));
    std::iter::once(narrowest).chain(wider).min_by_key(block_rams)
}

/// The items a clock behind ports of this width.
pub(super) fn packet_items(shapes: &[Shape], width: usize) -> usize {
    packet_sizes(shapes).find(|&items| items >= width).or(packet_sizes(shapes).last()).unwrap_or(width)
}

/// The sizes that a transposer can have, ascending: it divides every hidden form's Z. There are none without one.
fn packet_sizes(shapes: &[Shape]) -> impl Iterator<Item = usize> {
    let common = shapes.iter().filter(|shape| shape.lacks_edge.is_some()).map(|shape| shape.code.z()).fold(0, gcd);
    (1..=common.min(MAX_PACKET_ITEMS)).filter(move |&items| common.is_multiple_of(items))
}
