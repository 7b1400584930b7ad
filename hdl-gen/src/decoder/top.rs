//! A planned decoder's top level: the parameters and tables that fill `templates/decoder.v`.

use super::Plan;
use super::pipeline::{HAZARD_CLOCKS, SPACING, SYNDROME_CLOCKS, TABLE_CLOCKS};
use super::tables::{Rows, Tables};
use crate::shape::shifter_clocks;
use crate::streams::Stream;
use crate::verilog::{Core, Parameters};
use crate::{bits_for, largest};

impl Plan<'_> {
    pub fn core(&self, iterations: u32) -> Core {
        let tables = self.tables();
        let mut sizes = Parameters::sizes(self.shapes);
        // Summed posteriors load the LLRs of every code through a shifter at size 0, which must pass all lanes.
        if self.pipeline.adds_changes {
            sizes.reverse();
        }
        let mut parameters = Parameters::with_sizes(self.shapes, &sizes);
        parameters.add("SIZE_BITS", bits_for(sizes.len()), "of an index into SIZES");
        self.add_arithmetic(&mut parameters, iterations);
        self.add_structure(&mut parameters);
        self.add_latencies(&mut parameters);
        parameters.heading("Ports.");
        self.input().add_input_parameters(&mut parameters);
        Stream::of_messages(self.shapes, self.width).add_output_parameters(&mut parameters);
        let paces = || (0..self.shapes.len()).map(|code| self.load_pace(code));
        parameters.add(
            "LOAD_PERIOD_BITS",
            bits_for(largest(paces().map(|pace| pace.period))),
            "of the two lists below",
        );
        parameters.add_list(
            "LOAD_PERIOD_OF",
            paces().map(|pace| pace.period - 1),
            "clocks between pauses for loading, less one",
        );
        parameters.add_list("LOAD_PAUSES_OF", paces().map(|pace| pace.pauses), "clocks that such a pause lasts");
        self.add_tables(&mut parameters, &tables);
        Core {
            template: include_str!("../../templates/decoder.v"),
            name: "decoder",
            skips_rows: self.skips_rows,
            in_bits: self.width * self.arithmetic.llr_bits as usize,
            out_bits: self.width,
            parameters,
            tables: vec![tables.load, tables.layer, tables.step],
        }
    }

    fn add_arithmetic(&self, parameters: &mut Parameters, iterations: u32) {
        let (arithmetic, rules) = (&self.arithmetic, &self.rules);
        let levels = rules.magnitudes(arithmetic);
        let plain = levels.iter().zip(0..).take(levels.len() - 1).take_while(|&(&level, index)| level == index).count();
        let mut corrections = rules.corrections(arithmetic);
        corrections.resize(corrections.len().max(1), 0);
        parameters.heading("Arithmetic.");
        parameters.add("ITERATIONS", iterations as usize, "the limit when a frame gives 0 in tuser");
        parameters.add(
            "LLR_BITS",
            arithmetic.llr_bits as usize,
            &format!("one LSB is an LLR of {}", arithmetic.llr_step),
        );
        parameters.add("POSTERIOR_BITS", arithmetic.posterior_bits as usize, "two's complement");
        parameters.add(
            "FREEZE",
            rules.freeze_threshold(arithmetic) as usize,
            "a posterior this large no longer changes",
        );
        parameters.add("CHECK_MESSAGE_BITS", arithmetic.message_bits as usize, "a sign, and the index of a level");
        parameters.add("RAISED", levels.len() - plain, "top indices whose levels are listed; the rest are their own");
        parameters.add_list("RAISED_LEVELS", levels[plain..].iter().map(|&level| level as usize), "in LSBs");
        parameters.add("SCALE", arithmetic.scale as usize, "in sixteenths");
        parameters.add("OFFSET", arithmetic.offset as usize, "in LSBs");
        parameters.add_flag("ADJUSTED", self.pipeline.is_adjusted, "the check rule: 0 is offset min-sum");
        parameters.add("CORRECTION_COUNT", corrections.len(), "entries of the next list");
        parameters.add_list("CORRECTIONS", corrections.iter().map(|&lsbs| lsbs as usize), "of the adjusted rule");
    }

    fn add_structure(&self, parameters: &mut Parameters) {
        let (pipeline, storage) = (&self.pipeline, &self.storage);
        parameters.heading("Structure. The tables were computed for these values.");
        parameters.add("BANKS", pipeline.banks, "circulant blocks a clock");
        parameters.add_count("SLOT", pipeline.slots, "frames that are decoded at once");
        parameters.add_count("PAGE", storage.pages, "frames in the core");
        parameters.add_count("WORD", storage.words, "posterior words of a frame in a bank");
        parameters.add_count("CHECK_WORD", storage.check_words, "its words of check messages");
        parameters.add_count(
            "SUMMARY_WORD",
            storage.summary_words.unwrap_or(0),
            "its summaries; 0 keeps messages whole",
        );
        parameters.add_count("STEP", pipeline.most_steps, "of the longest layer");
        parameters.add("OPEN_STEPS", pipeline.open_steps(), "the most that are read and not yet released");
        parameters.add("HELD_STEPS", pipeline.held_steps(), "the depth of the queue that holds their edges");
        parameters.add_flag("HOLDS_IN_BLOCK", self.storage.holds_in_block(), "1 keeps that queue in block RAM");
        parameters.add("QUEUED_LAYERS", pipeline.queued_layers(), "summaries that can wait for their write-back");
        parameters.add("HAZARD_WINDOW", pipeline.hazard_window(), "earlier steps that a step is compared with");
        parameters.add("SHIFTER_STAGES", self.shifter_stages, "of the posteriors' shifter; the tables need no more");
        parameters.add_flag(
            "ADDS_CHANGES",
            pipeline.adds_changes,
            "1: a write-back adds the change of a check message",
        );
        parameters.add_flag("PART_BY_PART", pipeline.part_by_part, "1: part 0 of every block row runs first");
        parameters.add_flag("SKIPS", self.skips_rows, "1: a frame may leave out the last block rows");
    }

    fn add_latencies(&self, parameters: &mut Parameters) {
        let (pipeline, syndrome_shifter) = (&self.pipeline, shifter_clocks(self.shapes));
        parameters.heading("The latencies that the schedule assumes. A module that has another stops elaboration.");
        parameters.add("TABLE_CLOCKS", TABLE_CLOCKS, "of the step table");
        parameters.add("EDGES_CLOCKS", self.edges_clocks(), "from there to a step's words and rotations");
        parameters.add("HAZARD_CLOCKS", HAZARD_CLOCKS, "from there to its slack");
        parameters.add("SHIFTER_CLOCKS", pipeline.shifter_clocks, "of the posteriors' shifter");
        parameters.add("LOOP_CLOCKS", pipeline.loop_clocks(), "from a release to the first read of its result");
        parameters.add("LAG", pipeline.lag().unwrap_or(0), "steps until a write shows; 0 if reads wait for it");
        parameters.add("SPACING", SPACING, "steps between two changes to one word");
        parameters.add("SYNDROME_SHIFTER_CLOCKS", syndrome_shifter, "of the decisions' shifter");
        parameters.add("SYNDROME_CLOCKS", SYNDROME_CLOCKS + syndrome_shifter, "from a word's address to the sum");
    }

    fn add_tables(&self, parameters: &mut Parameters, tables: &Tables) {
        let of_code = &self.families.of_code;
        let last_parts = (0..self.shapes.len()).map(|code| self.member(code).fold - 1);
        parameters.heading("The tables, and each code's place in them.");
        parameters.add_flag("REDUCES", self.locator.reduces, "1: several Z share a table's shifts");
        parameters.add("TABLE_SHIFT_BITS", self.locator.table_shift_bits, "of a table's shift");
        parameters.add_count("SET", self.sets(), "shifts for each circulant");
        parameters.add_list("SET_OF", of_code.iter().map(|membership| membership.set), "which of them a code takes");
        parameters.add_list("TABLE_LAST_PART_OF", last_parts, "how often a table's row serves, less one");
        parameters.add("LOAD_ROW_BITS", tables.load.row_bits(), "of a row's number in the load table");
        parameters.add("LAYER_ROW_BITS", tables.layer.row_bits(), "in the layer table");
        parameters.add("STEP_ROW_BITS", tables.step.row_bits(), "in the step table");
        let mut add = |name, row: fn(&Rows) -> usize, about| {
            parameters.add_list(name, of_code.iter().map(|membership| row(&tables.rows[membership.family])), about);
        };
        add("FIRST_LOAD_ROW_OF", |rows| rows.first_load, "the punctured columns begin here,");
        add("FIRST_SENT_ROW_OF", |rows| rows.first_sent, "and the sent ones here");
        add("FIRST_LAYER_ROW_OF", |rows| rows.first_layer, "an iteration begins here,");
        add("LAST_LAYER_ROW_OF", |rows| rows.last_layer, "and ends here");
        add("FIRST_STEP_ROW_OF", |rows| rows.first_step, "the circulants begin here,");
        add("FIRST_MESSAGE_ROW_OF", |rows| rows.first_message, "the message's columns here,");
        add("LAST_STEP_ROW_OF", |rows| rows.last_step, "and those end here");
    }

    /// The `CLOCKS` of `ldpc_edges`, which takes one to choose a shift set.
    pub(super) fn edges_clocks(&self) -> usize {
        self.locator.clocks() + usize::from(self.locator.reduces)
    }
}
