//! The decoder's memories: how many frames they hold, and in which form they keep the check messages.

use ldpcgen_model::fixed::{Arithmetic, Sums};

use super::graph::Graph;
use super::pipeline::{LUT_RAM_DEPTH, Pipeline};
use super::schedule::{Layer, Schedule};
use crate::datasheet::Memory;
use crate::{bits_for, largest};

/// The least depth of a block RAM. Up to it, more frames take no more blocks.
const BLOCK_DEPTH: usize = 512;
/// Summaries must save this share of the check messages' block RAMs, to pay for the logic that expands them.
const LEAST_SAVING: f64 = 0.15;
/// Half of the largest FPGA that the open tools can route.
const MANY_BLOCK_RAMS: usize = 104;

#[derive(Clone, Copy)]
pub(super) struct Storage {
    pub lanes: usize,
    pub arithmetic: Arithmetic,
    pub pipeline: Pipeline,
    /// The frames that the core holds: those in the slots, and those that come, go or wait for a slower one.
    pub pages: usize,
    /// A frame's words in a bank: of posteriors, of check messages, and of summaries if the messages are kept so.
    pub words: usize,
    pub check_words: usize,
    pub summary_words: Option<usize>,
}

impl Storage {
    pub fn new(
        graphs: &[Graph],
        schedules: &[Schedule],
        pipeline: Pipeline,
        lanes: usize,
        arithmetic: Arithmetic,
        sums: Sums,
    ) -> Self {
        let families = || graphs.iter().zip(schedules);
        let (slots, words) = (pipeline.slots, largest(graphs.iter().map(Graph::words)));
        let generous = (slots + slots.min(8)).next_power_of_two().max(4);
        let pages = generous.min(1 << (BLOCK_DEPTH / words).max(1).ilog2()).max(slots + 1);
        let check_words =
            largest(families().map(|(graph, schedule)| graph.fold * schedule.steps(graph).sum::<usize>()));
        let whole = Self { lanes, arithmetic, pipeline, pages, words, check_words, summary_words: None };

        let summary_words = families().map(|(graph, schedule)| summary_layout(graph, schedule, sums).1);
        let compressed = Self { summary_words: Some(largest(summary_words)), ..whole };
        let has_passes = graphs.iter().any(|graph| (0..graph.rows.len()).any(|row| graph.passes(row, sums) > 1));
        let blocks = |storage: Self| storage.check_messages().iter().map(Memory::block_rams).sum::<usize>() as f64;
        let pays = blocks(compressed) <= (1.0 - LEAST_SAVING) * blocks(whole);
        if pays && pipeline.banks == 1 && !has_passes { compressed } else { whole }
    }

    /// Every memory but the output's and the small queues.
    pub fn memories(&self) -> Vec<Memory> {
        let Self { lanes, arithmetic, pipeline, pages, words, .. } = *self;
        let posteriors = lanes * arithmetic.posterior_bits as usize;
        let rotation = if pipeline.adds_changes || lanes == 1 { 0 } else { bits_for(lanes) };
        let copies = if pipeline.adds_changes { 2 } else { 1 };
        let mut memories =
            vec![Memory { count: copies * pipeline.banks, ..self.banked("posteriors", posteriors, words, pages) }];
        memories.extend((rotation > 0).then(|| self.banked("their rotations", rotation, words, pages)));
        memories.extend(self.check_messages());
        memories.push(self.banked("decisions", lanes + rotation, words, 2 * pipeline.slots));
        memories
    }

    /// Whether the edges wait for their summary in block RAM. A LUT RAM of twice the least depth takes nearly three
    /// times the LUTs, which only a core that is short of blocks can spare.
    pub fn holds_in_block(&self) -> bool {
        let blocks: usize = self.memories().iter().map(Memory::block_rams).sum();
        let is_short_of_blocks = self.pipeline.banks == 1 && blocks > MANY_BLOCK_RAMS;
        self.pipeline.held_steps() > if is_short_of_blocks { 2 * LUT_RAM_DEPTH } else { LUT_RAM_DEPTH }
    }

    fn check_messages(&self) -> Vec<Memory> {
        let (lanes, slots, bits) = (self.lanes, self.pipeline.slots, self.arithmetic.message_bits as usize);
        match self.summary_words {
            None => vec![self.banked("check messages", lanes * bits, self.check_words, slots)],
            Some(words) => vec![
                self.banked(
                    "check messages: two minima and an index",
                    lanes * (2 * (bits - 1) + self.edge_bits()),
                    words,
                    slots,
                ),
                self.banked("check messages: signs", lanes, self.check_words, slots),
            ],
        }
    }

    pub fn edge_bits(&self) -> usize {
        self.pipeline.banks.next_power_of_two().ilog2() as usize + bits_for(self.pipeline.most_steps)
    }

    fn banked(&self, name: &'static str, width: usize, words: usize, pages: usize) -> Memory {
        Memory::paged(name, self.pipeline.banks, width, words, pages)
    }
}

/// The summaries that each part of a layer keeps: one, or where edges take turns, those of the last two or four iterations.
pub(super) fn kept_summaries(graph: &Graph, layer: &Layer, sums: Sums) -> usize {
    let turns = largest(graph.rows[layer.row].iter().map(|edge| edge.turns));
    if sums == Sums::Turns { turns.next_power_of_two() } else { 1 }
}

/// Each layer's first summary word, a multiple of what a part keeps, and the words of all.
pub(super) fn summary_layout(graph: &Graph, schedule: &Schedule, sums: Sums) -> (Vec<usize>, usize) {
    let mut end = 0usize;
    let mut place = |layer| {
        let kept = kept_summaries(graph, layer, sums);
        let first = end.next_multiple_of(kept);
        end = first + kept * graph.fold;
        first
    };
    (schedule.layers.iter().map(&mut place).collect(), end)
}
