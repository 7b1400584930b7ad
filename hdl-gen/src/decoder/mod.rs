//! The decoder's plan: banks, schedules, and the sizes of the datapath.

mod banks;
mod costs;
mod graph;
mod inventory;
mod memory;
mod ordering;
mod pipeline;
mod released_width;
mod rotations;
mod schedule;
mod search;
mod staleness;
mod tables;
mod timing;
mod top;

use ldpcgen_model::fixed::{Arithmetic, CheckRule, LayerOrder, Rules, Sums, Timetable};
use ldpcgen_model::{Error, Result};

use crate::families::Families;
use crate::locator::Locator;
use crate::options::MAX_BANKS;
use crate::shape::{Shape, core_lanes, shifter_clocks, shifter_clocks_for};
use crate::streams::{Stream, default_width, transposing_width};
use crate::{Blocks, Options, bits_for, largest};
use graph::Graph;
use memory::Storage;
use pipeline::Pipeline;
use schedule::Schedule;
pub(crate) use search::Effort;
use search::Search;
use timing::Member;

/// The rows of a table, over all codes, past which no FPGA holds it and no tool reads it in reasonable time.
const MAX_ROWS: usize = 1 << 20;
/// The shifter's stages in a clock under `--low-latency`, where each clock of the loop costs error rate.
const LOW_LATENCY_STAGES: usize = 3;

pub(crate) struct Plan<'a> {
    /// Items in a beat, in and out.
    pub width: usize,
    shapes: &'a [Shape],
    arithmetic: Arithmetic,
    rules: Rules,
    skips_rows: bool,
    families: Families,
    locator: Locator,
    /// These two have an entry for each family.
    graphs: Vec<Graph>,
    schedules: Vec<Schedule>,
    pipeline: Pipeline,
    shifter_stages: usize,
    storage: Storage,
}

impl<'a> Plan<'a> {
    /// `orders` are layer orders that the decoder must keep, one for each code.
    pub fn new(
        shapes: &'a [Shape],
        options: &Options,
        arithmetic: Arithmetic,
        rules: Rules,
        orders: Option<&[LayerOrder]>,
        effort: Effort,
    ) -> Result<Self> {
        let is_natural = |order: &LayerOrder| order.order.is_sorted();
        let may_share = orders.is_none_or(|orders| orders.iter().all(is_natural) && !shapes.iter().any(has_sums));
        let families = if may_share { Families::find(shapes) } else { Families::separate(shapes) };
        check_size(families.families.iter().map(|family| &shapes[family.members[0]]))?;
        let assignments = shapes.iter().map(|shape| assign_banks(shape, options.blocks)).collect::<Result<Vec<_>>>()?;
        let banks = 1 + largest(assignments.iter().flatten().copied());
        if rules.check_rule == CheckRule::Adjusted && banks > 1 {
            let cause = "`.check_rule = adjusted` takes a check's edges one by one, so the nearest is `.blocks = 1`";
            return Err(Error::setting("blocks", cause));
        }

        let (mut graphs, mut starts) = (Vec::new(), Vec::new());
        for family in &families.families {
            let code = family.members[0];
            let kept = orders.map(|orders| (&orders[code].order, block_order(&shapes[code], &orders[code])));
            let graph = match kept {
                Some((_, None)) => Graph::by_word(shapes, code, &assignments[code], banks),
                _ => Graph::by_block(shapes, family, assignments[code].clone(), banks, options.rate_matching),
            };
            check_skippable(&graph, rules.sums)?;
            starts.push(match kept {
                Some((_, Some(rows))) => Schedule::new(&graph, rows.into_iter(), rules.sums),
                Some((layers, None)) => Schedule::new(&graph, layers.iter().map(|&layer| layer as usize), rules.sums),
                None => Schedule::new(&graph, 0..graph.rows.len(), rules.sums),
            });
            graphs.push(graph);
        }

        let low_latency_clocks = bits_for(core_lanes(shapes)).div_ceil(LOW_LATENCY_STAGES);
        let base = Pipeline {
            slots: 1,
            banks,
            shifter_clocks: if options.low_latency { low_latency_clocks } else { shifter_clocks(shapes) },
            is_adjusted: rules.check_rule == CheckRule::Adjusted,
            adds_changes: rules.sums == Sums::Changes,
            reads_stale: options.low_latency,
            queues_summaries: options.low_latency,
            part_by_part: false,
            least_steps: 1,
            most_steps: 1,
        };
        let keeps_order = orders.is_some();
        let search =
            Search { shapes, families: &families, graphs: &graphs, arithmetic, sums: rules.sums, keeps_order, effort };
        let (mut pipeline, mut schedules) = search.run(base, starts, options.interleave)?;
        let mut shifter_stages = bits_for(core_lanes(shapes));
        let has_fixed_shifts = !pipeline.adds_changes && !options.rate_matching && !families.reduces();
        if has_fixed_shifts && rotations::spare_a_stage(shapes, &graphs, &mut schedules, pipeline.part_by_part) {
            shifter_stages -= 1;
            pipeline.shifter_clocks = shifter_clocks_for(shifter_stages);
        }
        let storage = search.storage(pipeline, &schedules);

        let (locator, skips_rows) = (Locator::new(shapes, &families), options.rate_matching);
        let mut plan = Self {
            width: 0,
            shapes,
            arithmetic,
            rules,
            skips_rows,
            families,
            locator,
            graphs,
            schedules,
            pipeline,
            shifter_stages,
            storage,
        };
        // That planner is slow, and its ports are seldom narrower than the others. It shows only at few iterations.
        let asks_released = effort == Effort::Final || options.iterations <= 4;
        let released = || asks_released.then(|| released_width::width(shapes, &assignments, options))?;
        plan.width = options.io_width.or_else(released).unwrap_or_else(|| plan.default_width(options));
        Ok(plan)
    }

    /// With early stopping a frame may take only about three iterations, and the ports should keep up.
    /// For low latency they take no longer than one.
    ///
    /// A transposer tends to take more block RAM the wider it is, and the long codes that need one seldom stop that early. They
    /// have a single spare page, so one frame must be checked and leave, and the next come in, within ten iterations.
    fn default_width(&self, options: &Options) -> usize {
        let iterations = if options.low_latency { 1 } else { options.iterations.min(3) as usize };
        let steps = |code| self.member(code).steps(self.schedule(code));
        let keeps_up = |input: &Stream, code: usize| {
            let output = Stream::of_messages(self.shapes, input.width()).output_clocks(code);
            input.input_clocks(code) + output + steps(code) <= options.iterations.min(10) as usize * steps(code)
        };
        transposing_width(self.shapes, self.storage.arithmetic.llr_bits as usize, keeps_up)
            .unwrap_or_else(|| default_width(self.shapes, (0..self.shapes.len()).map(|code| iterations * steps(code))))
    }

    pub fn banks(&self) -> usize {
        self.pipeline.banks
    }

    /// The frames that are decoded at once.
    pub fn slots(&self) -> usize {
        self.pipeline.slots
    }

    /// What the model needs in order to be this hardware.
    pub fn layer_order(&self, code: usize) -> LayerOrder {
        self.schedule(code).layer_order(self.member(code).graph, &self.shapes[code], self.pipeline.part_by_part)
    }

    /// What it needs beyond that, if the order of the edges within a layer matters.
    pub fn timetable(&self, code: usize) -> Option<Timetable> {
        let matters = self.pipeline.is_adjusted || self.pipeline.adds_changes;
        matters.then(|| self.schedule(code).timetable(self.member(code).graph, self.pipeline.lag()))
    }

    fn member(&self, code: usize) -> Member<'_> {
        Member::new(self.shapes, &self.families, &self.graphs, code, self.rules.sums)
    }

    fn schedule(&self, code: usize) -> &Schedule {
        &self.schedules[self.families.of_code[code].family]
    }
}

fn has_sums(shape: &Shape) -> bool {
    let has_sum = |row| shape.code.circulants(row).windows(2).any(|pair| pair[0].column == pair[1].column);
    (0..shape.code.block_rows()).any(has_sum)
}

/// The order of the block rows, if `order` runs each one's parts together and in their own order.
/// The passes of a folded sum would come in another order from a table by block.
fn block_order(shape: &Shape, order: &LayerOrder) -> Option<Vec<usize>> {
    let row = |layers: &[u32]| {
        let row = layers[0] as usize / shape.fold;
        layers.iter().map(|&layer| layer as usize).eq(row * shape.fold..(row + 1) * shape.fold).then_some(row)
    };
    (shape.fold == 1 || !has_sums(shape)).then(|| order.order.chunks(shape.fold).map(row).collect())?
}

/// No more banks than a whole layer a clock needs, whatever was asked for.
fn assign_banks(shape: &Shape, blocks: Blocks) -> Result<Vec<usize>> {
    let code = &shape.code;
    match blocks {
        Blocks::Count(count) => Ok(banks::separate(code, count).unwrap_or_else(|| banks::assign(code, count))),
        Blocks::Row => banks::separate(code, MAX_BANKS).ok_or_else(|| {
            let name = code.name();
            Error::setting(
                "blocks",
                format!("`.blocks = row` would need more than {MAX_BANKS} memory banks for {name}: use `.blocks = {MAX_BANKS}`"),
            )
        }),
    }
}

/// A frame counts the rows that it skips in the layer table, so each must have one entry there.
fn check_skippable(graph: &Graph, sums: Sums) -> Result<()> {
    if (graph.fixed_rows..graph.rows.len()).any(|row| graph.passes(row, sums) > 1) {
        let cause = "`.rate_matching` cannot skip a block row that takes several passes: use `.sums = changes`";
        return Err(Error::setting("sums", cause));
    }
    Ok(())
}

fn check_size<'a>(shapes: impl Iterator<Item = &'a Shape>) -> Result<()> {
    let rows: usize = shapes.map(|shape| shape.code.ones() / shape.code.z() + shape.code.block_columns()).sum();
    if rows <= MAX_ROWS {
        return Ok(());
    }
    Err(Error::InvalidOption(format!(
        "the decoder's tables would have {rows} rows, and the limit is {MAX_ROWS}: use fewer codes, or codes of a larger Z"
    )))
}
