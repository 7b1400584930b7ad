//! The decoder's three tables, filled from each family's graph and schedule. They have rows for blocks, whatever the fold.

use ldpcgen_model::fixed::Sums;

use super::Plan;
use super::graph::{Edge, Graph};
use super::memory::{kept_summaries, summary_layout};
use super::pipeline::TABLE_CLOCKS;
use super::schedule::{Layer, Schedule};
use crate::shape::Shape;
use crate::verilog::Table;
use crate::{bits_for, largest};

/// As logic, a step table of more rows is the slowest path of a wide core, beside whose memories one more block is little.
const LOGIC_ROWS: usize = 64;
const WIDE_LANES: usize = 64;

pub(super) struct Tables {
    pub load: Table,
    pub layer: Table,
    pub step: Table,
    /// For each family.
    pub rows: Vec<Rows>,
}

/// Where a family is in the tables.
#[derive(Clone, Copy)]
pub(super) struct Rows {
    pub first_load: usize,
    pub first_sent: usize,
    pub first_layer: usize,
    pub last_layer: usize,
    pub first_step: usize,
    pub first_message: usize,
    pub last_step: usize,
}

impl Plan<'_> {
    /// The shift sets of the family that has most.
    pub(super) fn sets(&self) -> usize {
        largest(self.graphs.iter().map(|graph| graph.shifts.len()))
    }

    pub(super) fn tables(&self) -> Tables {
        let fillers =
            || self.graphs.iter().zip(&self.schedules).map(|(graph, schedule)| Filler { plan: self, graph, schedule });
        let (banks, word_bits) = (self.pipeline.banks, bits_for(self.storage.words));
        let (shift, part_offset) = match self.locator.reduces {
            true => ("for each shift set; a code's shift is its set's, modulo Z", "not used"),
            false => ("the circulant's shift, divided by the fold", "the circulant's shift, modulo the fold"),
        };
        let mut load = Table::new("decoder_load_table", "Where each block column of an incoming frame is kept.", 1)
            .field("bank", 1, banks, "one-hot")
            .field("word", word_bits, 1, "its part 0, within the bank");
        let mut layer = Table::new("decoder_layer_table", "The block rows, in the order in which they run.", 1)
            .field("first_row", bits_for(fillers().map(|filler| filler.step_rows()).sum()), 1, "in the step table")
            .field("last_step", bits_for(self.pipeline.most_steps), 1, "its rows there, less one")
            .field("check_word", bits_for(self.storage.check_words), 1, "where its check messages begin")
            .field("summary_word", bits_for(self.storage.summary_words.unwrap_or(0)), 1, "where its summaries begin")
            .field("summary_mask", 2, 1, "the summaries that a part keeps, less one");
        let about =
            "The circulant that each bank takes in each step, and then the message's block columns, for the checker.";
        let mut step = Table::new("decoder_step_table", about, TABLE_CLOCKS)
            .field("last", 1, 1, "ends a block row")
            .field("word", word_bits, banks, "the block column's part 0, within the bank")
            .field("part_offset", self.locator.part_bits, banks, part_offset)
            .field("shift", self.locator.table_shift_bits, banks * self.sets(), shift)
            .field("used", 1, banks, "the edges are part of the checks")
            .field("lacks", 1, banks, "except in lane 0 of part 0")
            .field("writes", 1, banks, "the edges are written back")
            .field("first_pass", 1, banks, "no earlier pass of the row writes them")
            .field("turn", 2, banks, "among the circulants of a sum that take turns on one word")
            .field("last_turn", 2, banks, "their number, less one");

        let mut rows = Vec::new();
        for filler in fillers() {
            for table in [&mut load, &mut layer, &mut step] {
                table.begin_code(&filler.shape().code);
            }
            let (first_load, first_layer, first_step) = (load.rows(), layer.rows(), step.rows());
            let first_sent = first_load + filler.fill_load(&mut load);
            filler.fill_layers(&mut layer, &mut step);
            let first_message = step.rows();
            filler.fill_message(&mut step);
            let (last_layer, last_step) = (layer.rows() - 1, step.rows() - 1);
            rows.push(Rows { first_load, first_sent, first_layer, last_layer, first_step, first_message, last_step });
        }
        step.wants_block_ram = step.rows() > LOGIC_ROWS && self.storage.lanes >= WIDE_LANES;
        Tables { load, layer, step, rows }
    }
}

/// One bank's share of a row of the step table.
#[derive(Default)]
struct Entry {
    word: usize,
    part_offset: usize,
    /// By set.
    shifts: Vec<usize>,
    used: bool,
    lacks: bool,
    writes: bool,
    is_rewrite: bool,
    turn: usize,
    last_turn: usize,
}

/// One family's share of the tables.
struct Filler<'a> {
    plan: &'a Plan<'a>,
    graph: &'a Graph,
    schedule: &'a Schedule,
}

impl Filler<'_> {
    fn shape(&self) -> &Shape {
        &self.plan.shapes[self.graph.members[0]]
    }

    /// The first of the code's words in one of the graph's columns.
    fn first_word(&self, column: usize) -> usize {
        column * self.graph.fold_of(self.shape())
    }

    fn message_columns(&self) -> impl Iterator<Item = usize> {
        let fold = self.graph.fold_of(self.shape());
        self.shape().message_words().step_by(fold).map(move |word| word / fold)
    }

    fn step_rows(&self) -> usize {
        let rows = |layer: &Layer| layer.steps(self.graph) * self.graph.passes(layer.row, self.plan.rules.sums);
        self.schedule.layers.iter().map(rows).sum::<usize>() + self.message_columns().count()
    }

    /// Returns the rows that are punctured.
    fn fill_load(&self, table: &mut Table) -> usize {
        let is_punctured = |&column: &usize| self.shape().is_punctured(self.first_word(column));
        let (punctured, sent): (Vec<_>, Vec<_>) = (0..self.graph.bank.len()).partition(is_punctured);
        for (column, remark) in punctured.iter().map(|&c| (c, ", punctured")).chain(sent.into_iter().map(|c| (c, ""))) {
            let one_hot = (0..self.graph.banks).map(|bank| usize::from(bank == self.graph.bank[column]));
            table
                .push(one_hot.chain([self.graph.first_word[column]]), format!("column {}{remark}", self.label(column)));
        }
        punctured.len()
    }

    fn fill_layers(&self, layer_table: &mut Table, step_table: &mut Table) {
        let (graph, sums) = (self.graph, self.plan.rules.sums);
        let mut check_word = 0;
        for (layer, summary_word) in self.schedule.layers.iter().zip(summary_layout(graph, self.schedule, sums).0) {
            let (steps, passes) = (layer.steps(graph), graph.passes(layer.row, sums));
            let summaries =
                self.plan.storage.summary_words.map(|_| [summary_word, kept_summaries(graph, layer, sums) - 1]);
            for pass in 0..passes {
                let mut name = format!("row {}", self.label(layer.row));
                if passes > 1 {
                    name += &format!(" pass {pass}");
                }
                let remark = if layer.offset == 0 {
                    String::new()
                } else {
                    format!(", with {} added to its shifts, which only renumbers its checks", layer.offset)
                };
                let fields =
                    [step_table.rows(), steps - 1, check_word].into_iter().chain(summaries.unwrap_or_default());
                layer_table.push(fields, format!("{name}{remark}"));
                for (step, cells) in layer.grid.chunks(graph.banks).enumerate() {
                    let edges = || cells.iter().map(|cell| cell.map(|edge| &graph.rows[layer.row][edge as usize]));
                    let entries =
                        edges().map(|edge| edge.map(|edge| self.entry(layer, edge, pass)).unwrap_or_default());
                    let described: Vec<String> = edges().rev().map(|edge| self.describe(layer, edge)).collect();
                    self.push(
                        step_table,
                        step + 1 == steps,
                        entries.collect(),
                        format!("{name}: {}", described.join(", ")),
                    );
                }
            }
            check_word += steps * graph.fold;
        }
    }

    fn entry(&self, layer: &Layer, edge: &Edge, pass: usize) -> Entry {
        let (graph, sums) = (self.graph, self.plan.rules.sums);
        let (fold, lanes) = (graph.fold_of(self.shape()), self.shape().lanes);
        let (part_offset, shifts) = if self.plan.locator.reduces {
            let value = |set| graph.shift(set, layer.row, edge);
            (
                0,
                (0..graph.shifts.len())
                    .map(
                        |set| if layer.offset == 0 { value(set) } else { (value(set) + layer.offset) % (fold * lanes) },
                    )
                    .collect(),
            )
        } else {
            let shift = (graph.shift(0, layer.row, edge) + layer.offset) % (fold * lanes);
            (shift % fold, vec![shift / fold])
        };
        let (turn, last_turn) = if sums == Sums::Turns { (edge.turn, edge.turns - 1) } else { (0, 0) };
        Entry {
            word: graph.first_word[edge.column],
            part_offset,
            shifts,
            used: edge.circulant.is_some(),
            lacks: edge.lacks,
            writes: sums != Sums::Passes || pass % edge.turns == edge.turn,
            is_rewrite: sums == Sums::Passes && pass > edge.turn,
            turn,
            last_turn,
        }
    }

    fn fill_message(&self, table: &mut Table) {
        for column in self.message_columns() {
            let mut entries: Vec<Entry> = (0..self.graph.banks).map(|_| Entry::default()).collect();
            // Only the checker reads these rows. They claim to write so that the field can stay constant.
            entries[self.graph.bank[column]] =
                Entry { word: self.graph.first_word[column], used: true, writes: true, ..Entry::default() };
            self.push(table, true, entries, format!("message: column {}", self.label(column)));
        }
    }

    fn push(&self, table: &mut Table, last: bool, entries: Vec<Entry>, comment: String) {
        let sets = self.plan.sets();
        let field = |value: fn(&Entry) -> usize| entries.iter().map(value);
        let shifts = entries.iter().flat_map(|entry| (0..sets).map(|set| entry.shifts.get(set).copied().unwrap_or(0)));
        let values = [usize::from(last)]
            .into_iter()
            .chain(field(|entry| entry.word))
            .chain(field(|entry| entry.part_offset))
            .chain(shifts)
            .chain(field(|entry| entry.used.into()))
            .chain(field(|entry| entry.lacks.into()))
            .chain(field(|entry| entry.writes.into()))
            .chain(field(|entry| (!entry.is_rewrite).into()))
            .chain(field(|entry| entry.turn))
            .chain(field(|entry| entry.last_turn));
        table.push(values, comment);
    }

    /// A block row's or column's number, with its part in a table by word.
    fn label(&self, index: usize) -> String {
        if self.graph.is_by_word { self.shape().label(index) } else { index.to_string() }
    }

    fn describe(&self, layer: &Layer, edge: Option<&Edge>) -> String {
        let Some(edge) = edge else { return "idle".into() };
        let column = self.label(edge.column);
        if edge.circulant.is_none() {
            format!("column {column}, only copied")
        } else if self.shape().code.z() == 1 || self.graph.members.len() > 1 {
            format!("column {column}")
        } else {
            let offset = if layer.offset == 0 { String::new() } else { format!(" + {}", layer.offset) };
            format!("column {column} shift {}{offset}", self.graph.shift(0, layer.row, edge))
        }
    }
}
