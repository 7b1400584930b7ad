//! The decoder's plan: banks, schedules and sizes, and the Verilog that follows from them.

mod banks;
mod graph;
mod schedule;
mod search;
mod tables;

use ldpcgen_model::fixed::{Arithmetic, LayerOrder};
use ldpcgen_model::{Error, Result};

use crate::datasheet::{Memory, Speed};
use crate::options::MAX_BANKS;
use crate::shape::{Shape, core_lanes, shifter_clocks};
use crate::streams::{Stream, default_width};
use crate::verilog::{Core, Parameters};
use crate::{Blocks, Options, bits_for, largest};
use graph::Graph;
use schedule::{Pipeline, Schedule};
use tables::Tables;

/// The clocks of `ldpc_datapath` from a read to the next one of that word, less its shifter and its tree.
const LOOP_CLOCKS: usize = 11;
/// Turns that a layer spends in `ldpc_dispatcher` and `ldpc_sequencer` before it runs.
const LOOKAHEAD_TURNS: usize = 5;
/// The clocks that a job takes in `ldpc_checker`, less its rows and its shifter.
const CHECKER_CLOCKS: usize = 12;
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

    /// A code's speed at a fixed number of iterations.
    pub fn speed(&self, shapes: &[Shape], code: usize, iterations: usize) -> Speed {
        let (schedule, Pipeline { latency, slots, least_span }) = (&self.schedules[code], self.pipeline);
        let input = Stream::of_sent(shapes, self.width).input_clocks(code);
        let output = Stream::of_messages(shapes, self.width).output_clocks(code);
        let checked = self.graphs[code].layers.iter().filter(|layer| layer.is_check).map(|layer| layer.beats);
        let check =
            checked.sum::<usize>() + shapes[code].message_words().count() + CHECKER_CLOCKS + shifter_clocks(shapes);
        let others = |beats: usize| if slots == 1 { 0 } else { beats.max(least_span) + (slots - 2) * least_span };
        let alone: usize = schedule.turns.iter().map(|turn| turn.span + others(turn.beats)).sum();
        let longest_turn = largest(schedule.turns.iter().map(|turn| turn.span));
        let around = |turn| input + (LOOKAHEAD_TURNS + slots) * turn + latency + self.places() + check + output + 10;

        let (least, most) = (iterations * schedule.least_clocks(), iterations * schedule.most_clocks(slots));
        // A slot has two decision buffers, and the core has only so many pages: each is held for a frame's round trip.
        let buffer_trip = slots * most + (LOOKAHEAD_TURNS + 2 * slots) * longest_turn + latency + self.places() + check;
        let page_trip = slots * most + around(longest_turn);
        let trips = buffer_trip.div_ceil(2 * slots).max(page_trip.div_ceil(self.pages()));
        Speed {
            least_core_clocks: least,
            core_clocks: most.max(check).max(trips),
            port_clocks: input.max(output),
            latency: iterations * alone + around(least_span),
        }
    }

    pub fn memories(&self, shapes: &[Shape], arithmetic: &Arithmetic) -> Vec<Memory> {
        let lanes = core_lanes(shapes);
        let (posterior_bits, slots) = (lanes * arithmetic.posterior_bits as usize, self.slots().next_power_of_two());
        let ticket_bits = bits_for(self.words()) + bits_for(self.message_words()) + 2;
        let banked = |name, width, depth| Memory { name, count: self.banks, width, depth };
        let mut memories = vec![
            banked("channel LLRs", lanes * arithmetic.llr_bits as usize, self.words() * self.pages()),
            banked("posteriors", posterior_bits, self.words() * slots),
            banked("check messages", lanes * arithmetic.message_bits as usize, self.message_words() * slots),
            banked("decisions", lanes, self.words() * 2 * slots),
        ];
        if self.places() > 1 {
            memories.push(banked(
                "values that await their layer",
                posterior_bits + ticket_bits,
                self.places() * self.held_layers(),
            ));
        }
        let message_words = largest(shapes.iter().map(|shape| shape.message_words().count()));
        memories.push(Memory { name: "decoded messages", count: 1, width: lanes, depth: message_words * self.pages() });
        memories
    }

    pub fn core(&self, shapes: &[Shape], arithmetic: &Arithmetic, iterations: u32) -> Core {
        let tables = Tables::new(shapes, self);
        let mut parameters = Parameters::for_shapes(shapes);
        parameters.heading("Arithmetic.");
        parameters.add("ITERATIONS", iterations as usize, "the limit for a frame that brings none");
        parameters.add(
            "LLR_BITS",
            arithmetic.llr_bits as usize,
            &format!("one LSB is an LLR of {}", arithmetic.llr_step),
        );
        parameters.add("POSTERIOR_BITS", arithmetic.posterior_bits as usize, "");
        parameters.add("MESSAGE_BITS", arithmetic.message_bits as usize, "");
        parameters.add("SCALE", arithmetic.scale as usize, "in sixteenths");
        parameters.add("OFFSET", arithmetic.offset as usize, "in LSBs");
        parameters.heading("Structure. The tables were computed for these values.");
        parameters.add("BANKS", self.banks, "circulant blocks a clock");
        parameters.add_count("SLOT", self.slots(), "frames that take turns in the pipeline");
        parameters.add("PAGES", self.pages(), "frames in the core");
        parameters.add_count("WORD", self.words(), "posterior words of a frame in a bank");
        parameters.add_count("MESSAGE_WORD", self.message_words(), "check message words of a frame in a bank");
        parameters.add_count("PLACE", self.places(), "beats of the longest layer");
        parameters.add("HELD_LAYERS", self.held_layers(), "layers between reading and write-back");
        parameters.add("IDLE_SPAN", self.pipeline.least_span, "clocks of a turn that has no frame");
        parameters.add("SPAN_BITS", self.span_bits(), "");
        parameters.add("SIZE_BITS", bits_for(Parameters::sizes(shapes).len()), "");
        parameters.heading("Ports.");
        Stream::of_sent(shapes, self.width).add_input_parameters(&mut parameters);
        Stream::of_messages(shapes, self.width).add_output_parameters(&mut parameters);
        parameters.heading("Each code's rows in the tables.");
        parameters.add_first_rows("LOAD", &tables.load);
        parameters.add_rows("LAYER", &tables.layer);
        parameters.add_rows("CHECK", &tables.check);
        parameters.add("BEAT_ROW_BITS", tables.beat.row_bits(), "");
        Core {
            template: include_str!("../../templates/decoder.v"),
            name: "decoder",
            in_bits: self.width * arithmetic.llr_bits as usize,
            out_bits: self.width,
            parameters,
            tables: vec![tables.load, tables.layer, tables.beat, tables.check],
        }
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
