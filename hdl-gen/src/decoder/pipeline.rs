//! The shape of the datapath, and the latencies that follow from it.
//!
//! This is the one place that states them. The Verilog takes each as a parameter, and stops elaboration if its own differs.

use crate::bits_for;

/// The steps from one change of a word to the next, in `ldpc_summed_posteriors`.
pub(super) const SPACING: usize = 4;
/// From a row's number to its fields, in the step table.
pub(super) const TABLE_CLOCKS: usize = 2;
pub(super) const HAZARD_CLOCKS: usize = 2;
/// From a row to its sum in `ldpc_syndrome`, less the shifter.
pub(super) const SYNDROME_CLOCKS: usize = 6;
/// From a step to its input to the check nodes in `ldpc_bank`, less the shifter.
const TO_CHECK_CLOCKS: usize = 7;
/// The least depth of a LUT RAM, which a queue may as well fill.
pub(super) const LUT_RAM_DEPTH: usize = 16;

#[derive(Clone, Copy)]
pub(super) struct Pipeline {
    /// Frames that are decoded at once.
    pub slots: usize,
    pub banks: usize,
    pub shifter_clocks: usize,
    pub is_adjusted: bool,
    pub adds_changes: bool,
    /// Whether reads go ahead without the writes that are under way.
    pub reads_stale: bool,
    /// Whether the summaries of several layers can wait for their write-back.
    pub queues_summaries: bool,
    /// Whether an iteration takes every block row's part 0 first, and not every part of the first block row.
    pub part_by_part: bool,
    /// The steps of the shortest and of the longest layer.
    pub least_steps: usize,
    pub most_steps: usize,
}

impl Pipeline {
    /// From the check nodes' last input to the write-back's first use of their summary.
    fn summary_clocks(&self) -> usize {
        let tree = if self.banks == 1 { 0 } else { bits_for(self.banks) };
        tree + 2 + usize::from(self.is_adjusted) + usize::from(self.queues_summaries)
    }

    /// From the release of a step to the first step that reads what it wrote.
    pub fn loop_clocks(&self) -> usize {
        let writing = if self.adds_changes { 2 + self.shifter_clocks } else { 1 };
        TO_CHECK_CLOCKS + self.shifter_clocks + self.summary_clocks() + writing
    }

    /// A step sees the writes of those that are this many before it, if reads are stale.
    pub fn lag(&self) -> Option<usize> {
        self.reads_stale.then(|| self.most_steps + self.loop_clocks())
    }

    /// The most steps that are read and not yet released.
    pub fn open_steps(&self) -> usize {
        self.lag().map_or_else(|| (self.held_steps() - self.summary_clocks()).min(self.most_steps + 6), |lag| lag - 1)
    }

    /// The depth of the queue in which edges wait for their summary.
    pub fn held_steps(&self) -> usize {
        let needed = self.lag().map_or(self.most_steps + self.summary_clocks(), |lag| lag - 1);
        needed.next_power_of_two().max(LUT_RAM_DEPTH)
    }

    pub fn queued_layers(&self) -> usize {
        if self.queues_summaries { (self.open_steps().div_ceil(self.least_steps) + 2).next_power_of_two() } else { 1 }
    }

    /// The earlier steps that `ldpc_hazards` remembers: all that can be under way while the datapath is busy.
    pub fn hazard_window(&self) -> usize {
        self.most_steps + self.loop_clocks() + 1
    }
}
