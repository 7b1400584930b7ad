//! The decoder's plan: banks, schedules and sizes.

mod banks;
mod costs;
mod graph;
mod schedule;
mod search;
mod tables;
mod top;

use ldpcgen_model::fixed::LayerOrder;
use ldpcgen_model::{Error, Result};

use crate::options::MAX_BANKS;
use crate::shape::{Shape, shifter_clocks};
use crate::streams::default_width;
use crate::{Blocks, Options, bits_for, largest};
use graph::Graph;
use schedule::{Pipeline, Schedule};

/// The clocks of `ldpc_datapath` from a read to the next one of that word, less its shifter and its tree.
const LOOP_CLOCKS: usize = 11;
/// The rows of a table, over all codes, past which no FPGA holds it and no tool reads it in reasonable time.
const MAX_BEATS: usize = 1 << 20;

pub(crate) struct Plan {
    pub banks: usize,
    /// Items in a beat, in and out.
    pub width: usize,
    graphs: Vec<Graph>,
    schedules: Vec<Schedule>,
    pipeline: Pipeline,
}

impl Plan {
    pub fn new(shapes: &[Shape], options: &Options) -> Result<Self> {
        check_size(shapes.iter().map(|shape| shape.code.ones() / shape.lanes + shape.words()).sum(), shapes)?;
        let assignments = shapes.iter().map(|shape| assign_banks(shape, options.blocks)).collect::<Result<Vec<_>>>()?;
        let banks = 1 + largest(assignments.iter().flatten().copied());
        let graphs: Vec<_> = shapes.iter().zip(&assignments).map(|(shape, of)| Graph::new(shape, of, banks)).collect();
        check_size(graphs.iter().map(Graph::edge_count).sum(), shapes)?;

        let latency = LOOP_CLOCKS + shifter_clocks(shapes) + tree_clocks(banks);
        let (pipeline, schedules) = search::search(&graphs, latency, options.interleave);
        // With early stopping a frame may take only about three iterations, and the ports should keep up.
        let three_iterations =
            schedules.iter().map(|schedule| schedule.least_clocks() * options.iterations.min(3) as usize);
        let width = options.io_width.unwrap_or_else(|| default_width(shapes, three_iterations));
        Ok(Self { banks, width, graphs, schedules, pipeline })
    }

    /// The frames that are decoded at once.
    pub fn slots(&self) -> usize {
        self.pipeline.slots
    }

    /// The frames that the core holds: those in the slots, and those that come, go or wait for a slower one.
    pub fn pages(&self) -> usize {
        let spare = if self.words() <= 128 { self.slots().min(8) + 1 } else { 1 };
        (self.slots() + spare).next_power_of_two()
    }

    /// What the model needs in order to be this hardware.
    pub fn layer_order(&self, shapes: &[Shape], code: usize) -> LayerOrder {
        let layers = &self.graphs[code].layers;
        let running = self.schedules[code].order.iter().copied().filter(|&layer| layers[layer].is_check);
        let empty = (0..layers.len()).filter(|&layer| layers[layer].beats == 0);
        LayerOrder { lanes: shapes[code].lanes, order: running.chain(empty).map(|layer| layer as u32).collect() }
    }

    fn words(&self) -> usize {
        1 + largest(self.graphs.iter().flat_map(|graph| &graph.address).copied())
    }

    fn message_words(&self) -> usize {
        largest(self.graphs.iter().map(|graph| graph.layers.iter().map(|layer| layer.beats).sum()))
    }

    fn places(&self) -> usize {
        largest(self.graphs.iter().flat_map(|graph| &graph.layers).map(|layer| layer.beats))
    }

    /// One layer is read while another is written back, and more wait while the tree over the banks works.
    fn held_layers(&self) -> usize {
        (2 + tree_clocks(self.banks).div_ceil(self.pipeline.least_span)).next_power_of_two()
    }

    fn span_bits(&self) -> usize {
        bits_for(1 + largest(self.schedules.iter().flat_map(|s| &s.turns).map(|turn| turn.span))).max(2)
    }
}

fn tree_clocks(banks: usize) -> usize {
    banks.next_power_of_two().ilog2() as usize
}

/// No more banks than a whole layer a clock needs, whatever was asked for.
fn assign_banks(shape: &Shape, blocks: Blocks) -> Result<Vec<usize>> {
    let code = &shape.code;
    match blocks {
        Blocks::Count(count) => Ok(banks::separate(code, count).unwrap_or_else(|| banks::assign(code, count))),
        Blocks::Row => banks::separate(code, MAX_BANKS).ok_or_else(|| {
            Error::InvalidOption(format!(
                "--blocks row would need more than {MAX_BANKS} memory banks for {}: use --blocks {MAX_BANKS}",
                code.name()
            ))
        }),
    }
}

fn check_size(beats: usize, shapes: &[Shape]) -> Result<()> {
    if beats <= MAX_BEATS {
        return Ok(());
    }
    let folded = shapes.iter().any(|shape| shape.fold > 1);
    let remedy = if folded { "use more --lanes" } else { "use fewer codes, or a larger Z (see `construct lift`)" };
    Err(Error::InvalidOption(format!(
        "the decoder's tables would have {beats} rows, and the limit is {MAX_BEATS}: {remedy}"
    )))
}
