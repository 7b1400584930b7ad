//! Counts the parts of a planned decoder, module by module. The small constants are read from Yosys's ECP5 netlists.

use super::Plan;
use super::pipeline::{HAZARD_CLOCKS, SPACING, TABLE_CLOCKS};
use crate::inventory::{Inventory, StoreKind};
use crate::rate_matching::Wrapper;
use crate::shape::{core_lanes, shifter_clocks};
use crate::streams::Stream;
use crate::verilog::Parameters;
use crate::{bits_for, largest};

/// The loader, dispatcher, sequencer, issue and checker, less what grows with the slots, the banks and the codes.
const CONTROL_GATES: usize = 330;
const CONTROL_FLIP_FLOPS: usize = 330;
/// The registers in which a step's addresses pass from the tables to the write-back.
const STEP_REGISTERS: usize = HAZARD_CLOCKS + 9;
/// The lists of the top level that have a value for each code, in bits.
const BITS_PER_CODE: usize = 130;

impl Plan<'_> {
    pub fn inventory(&self, wrapper: Option<&Wrapper>) -> Inventory {
        let (lanes, banks, llr_bits) = (core_lanes(self.shapes), self.banks(), self.arithmetic.llr_bits as usize);
        let mut parts = Inventory { edges: lanes * banks, banks, ..Inventory::default() };
        self.count_lanes(&mut parts);
        self.count_posteriors(&mut parts);
        self.count_syndrome(&mut parts);
        self.count_control(&mut parts);
        self.input().count_input(&mut parts, llr_bits);
        Stream::of_messages(self.shapes, self.width).count_output(&mut parts, self.storage.pages);
        if let Some(wrapper) = wrapper {
            wrapper.count_parts(&mut parts, self.width, llr_bits, self.slots());
        }
        parts
    }

    /// The bits of a check message's value.
    fn value_bits(&self) -> usize {
        largest(self.rules.magnitudes(&self.arithmetic).into_iter().map(|level| level as usize)).ilog2() as usize + 2
    }

    /// `ldpc_to_check`, `ldpc_check_nodes`, `ldpc_answer`, `ldpc_check_messages` and `ldpc_from_check`.
    fn count_lanes(&self, parts: &mut Inventory) {
        let (lanes, banks, edges, pipeline) = (core_lanes(self.shapes), self.banks(), parts.edges, self.pipeline);
        let (posterior, index) = (self.arithmetic.posterior_bits as usize, self.arithmetic.message_bits as usize - 1);
        let (value, edge) = (self.value_bits(), self.storage.edge_bits());
        let (message, summary) = (index + 1, 2 * index + edge + 1);

        let (adders, levels, magnitude, answer) = (2 * (posterior + 1), 2 * value + 4, 4 * index, message + edge);
        let running = 3 * index + 1 + if pipeline.is_adjusted { 9 * index } else { 0 };
        let merges = if banks == 1 { 0 } else { (banks - 1) * (4 * index + 2) + 3 * index };
        parts.arithmetic += edges * (adders + levels + magnitude + answer + 2) + lanes * (running + merges);
        parts.flip_flops += edges * (5 * posterior + 2 * value + 2 * message + 4) + lanes * banks * summary;
        parts.flip_flops += lanes * self.arithmetic.llr_bits as usize;

        let held = if pipeline.adds_changes { value + 1 } else { posterior };
        let kind = if self.storage.holds_in_block() { StoreKind::BlockRam } else { StoreKind::Ram };
        parts.add_wide_queue(banks, lanes * held, pipeline.held_steps(), kind);
        if pipeline.queues_summaries {
            parts.add_wide_queue(1, lanes * summary, pipeline.queued_layers(), StoreKind::Ram);
        } else {
            parts.flip_flops += lanes * summary;
        }
        let (check_words, slots) = (self.storage.check_words, pipeline.slots);
        if let Some(words) = self.storage.summary_words {
            parts.add_ram(banks, lanes * (summary - 1), words, slots);
            parts.add_ram(banks, lanes, check_words, slots);
            parts.arithmetic += edges * answer;
            parts.flip_flops += edges * summary;
        } else {
            parts.add_ram(banks, lanes * message, check_words, slots);
        }
    }

    /// `ldpc_rotated_posteriors` or `ldpc_summed_posteriors`.
    fn count_posteriors(&self, parts: &mut Inventory) {
        let (lanes, banks, edges, pipeline) = (core_lanes(self.shapes), self.banks(), parts.edges, self.pipeline);
        let (posterior, sizes) = (self.arithmetic.posterior_bits as usize, Parameters::sizes(self.shapes));
        let (words, pages, stages) = (self.storage.words, self.storage.pages, bits_for(lanes));
        parts.add_shifter(banks, &sizes, posterior, self.shifter_stages, pipeline.shifter_clocks);
        parts.add_ram(banks, lanes * posterior, words, pages);
        parts.flip_flops += edges * posterior;
        if pipeline.adds_changes {
            parts.add_shifter(banks, &sizes, posterior, stages, pipeline.shifter_clocks);
            parts.add_ram(banks, lanes * posterior, words, pages);
            parts.arithmetic += edges * (2 * posterior + self.value_bits() + 4);
            parts.flip_flops += edges * ((SPACING - 1) * posterior + self.value_bits());
        } else if lanes > 1 {
            parts.add_ram(banks, stages, words, pages);
            parts.gates += banks * 4 * stages;
            parts.flip_flops += banks * 5 * stages;
        }
    }

    /// `ldpc_syndrome`.
    fn count_syndrome(&self, parts: &mut Inventory) {
        let (lanes, banks, edges) = (core_lanes(self.shapes), self.banks(), parts.edges);
        let (sizes, stages) = (Parameters::sizes(self.shapes), bits_for(lanes));
        let rotation = if self.pipeline.adds_changes || lanes == 1 { 0 } else { stages };
        parts.add_ram(banks, lanes + rotation, self.storage.words, 2 * self.slots());
        parts.add_shifter(banks, &sizes, 1, stages, shifter_clocks(self.shapes));
        parts.gates += edges / 2 + lanes * (1 + usize::from(sizes.len() > 1)) + banks * 4 * rotation;
        parts.flip_flops += 3 * edges + 2 * lanes + banks * 5 * rotation;
    }

    /// The tables, and all that steers the datapath.
    fn count_control(&self, parts: &mut Inventory) {
        let (banks, slots, pipeline, storage) = (self.banks(), self.slots(), self.pipeline, self.storage);
        let bits = |count: usize| count.next_power_of_two().ilog2() as usize;
        let (word, shift, slot, code) =
            (bits(storage.words), bits(core_lanes(self.shapes)), bits(slots), bits(self.shapes.len()));
        let (page, part) = (bits(storage.pages), bits(largest(self.shapes.iter().map(|shape| shape.fold))));

        let tables = self.tables();
        for table in [&tables.load, &tables.layer, &tables.step, &tables.step] {
            parts.add_table(table);
        }
        parts.gates += CONTROL_GATES + 10 * slots + 12 * part + BITS_PER_CODE * (self.shapes.len() - 1) / 16;
        let context = 16 + slot + page + code + part;
        parts.flip_flops += CONTROL_FLIP_FLOPS + context * (slots + TABLE_CLOCKS + 2);

        let addresses = bits(storage.check_words) + bits(storage.summary_words.unwrap_or(0));
        let step = 5 + slot + page + addresses + banks * (word + shift + 2);
        parts.gates += step;
        parts.flip_flops += step * (STEP_REGISTERS + self.edges_clocks());
        parts.add_ram(1, step, (pipeline.open_steps() + pipeline.loop_clocks() - 4).next_power_of_two(), 1);

        // One locator serves the datapath, and one the syndrome.
        let reducer =
            if self.locator.reduces { 25 * self.locator.table_shift_bits + 4 * self.sets() * shift } else { 0 };
        let locator = reducer + if part > 0 { word + shift + 2 * part } else { 0 };
        parts.gates += 2 * banks * locator;
        parts.flip_flops += 2 * banks * (locator + self.edges_clocks() * word);

        if pipeline.lag().is_none() {
            let remembered = slot + banks * (word + 1);
            parts.gates += pipeline.hazard_window() * (3 * remembered / 4 + 2);
            parts.flip_flops += pipeline.hazard_window() * (remembered + 2);
        }
        parts.add_fifo(9 + code + if self.skips_rows { 8 } else { 0 }, storage.pages);
        parts.add_fifo(17 + code, storage.pages);
        parts.add_fifo(12 + slot + page + code + tables.step.row_bits(), 2 * slots);
        parts.add_fifo(9, storage.pages);
    }
}
