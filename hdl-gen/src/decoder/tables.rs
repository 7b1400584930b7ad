//! The decoder's four tables, filled from each code's graph and schedule.

use ldpcgen_model::Circulant;

use super::Plan;
use super::graph::Graph;
use super::schedule::Schedule;
use crate::shape::{Shape, core_lanes};
use crate::verilog::Table;
use crate::{bits_for, largest};

pub(super) struct Tables {
    pub load: Table,
    pub layer: Table,
    pub beat: Table,
    pub check: Table,
}

impl Tables {
    pub fn new(shapes: &[Shape], plan: &Plan) -> Self {
        let (banks, word_bits, shift_bits) = (plan.banks, bits_for(plan.words()), bits_for(core_lanes(shapes)));
        let beat_rows: usize = plan.schedules.iter().flat_map(|s| &s.turns).map(|turn| turn.beats).sum();
        let load = Table::new("decoder_load_table", "Where each word of an incoming frame is kept.", 1)
            .field("bank", 1, banks, "one-hot")
            .field("word", word_bits, 1, "within the bank");
        let layer = Table::new("decoder_layer_table", "The layers of an iteration, in the order in which they run.", 1)
            .field("first_row", bits_for(beat_rows), 1, "in the beat table")
            .field("beats", plan.span_bits(), 1, "its rows there")
            .field("span", plan.span_bits(), 1, "beats, and idle clocks before them that let earlier writes land");
        let beat = Table::new("decoder_beat_table", "What each bank reads in each clock of an iteration.", 2)
            .field("message_word", bits_for(plan.message_words()), 1, "where the edges' check messages are kept")
            .field("word", word_bits, banks, "the column, by its address in the bank")
            .field("shift", shift_bits, banks, "the circulant's shift, less the rotation that the word was left in")
            .field("first_shift", shift_bits, banks, "the circulant's shift, for the unrotated channel values")
            .field("place", bits_for(plan.places()), banks, "the edge's clock in the write-back")
            .field("used", 1, banks, "the edge is part of the check")
            .field("writes", 1, banks, "the edge is written back; the circulants of a sum take turns")
            .field("first_visit", 1, banks, "no earlier layer writes the word")
            .field("first_message", 1, banks, "no earlier pass writes the edge's message")
            .field("punctured", 1, banks, "a first visit, to a word that is never sent");
        let check = Table::new("decoder_check_table", "The sums of decided words: each layer's, then the message.", 2)
            .field("first", 1, 1, "starts a sum")
            .field("checks", 1, 1, "ends a layer's sum, which must be zero")
            .field("stores", 1, 1, "the sum is the next word of the message")
            .field("used", 1, banks, "the bank adds a word")
            .field("word", word_bits, banks, "by its address in the bank")
            .field("shift", shift_bits, banks, "the shift wanted, less the rotation that an iteration leaves");

        let mut tables = Self { load, layer, beat, check };
        for ((shape, graph), schedule) in shapes.iter().zip(&plan.graphs).zip(&plan.schedules) {
            for table in [&mut tables.load, &mut tables.layer, &mut tables.beat, &mut tables.check] {
                table.begin_code(&shape.code);
            }
            let code = Filler::new(shape, graph, schedule);
            code.fill_load(&mut tables.load);
            code.fill_turns(&mut tables.layer, &mut tables.beat);
            code.fill_checks(&mut tables.check);
        }
        tables
    }
}

/// One code's share of the tables.
struct Filler<'a> {
    shape: &'a Shape,
    graph: &'a Graph,
    schedule: &'a Schedule,
    /// Each word's rotation at the end of an iteration.
    resting: Vec<usize>,
}

impl<'a> Filler<'a> {
    fn new(shape: &'a Shape, graph: &'a Graph, schedule: &'a Schedule) -> Self {
        let mut resting = vec![0; shape.words()];
        for turn in &schedule.turns {
            let layer = &graph.layers[turn.layer];
            let written = layer.edges.iter().zip(&layer.passes[turn.pass]).filter(|(_, writes)| **writes);
            written.for_each(|(edge, _)| resting[edge.column] = edge.shift);
        }
        Self { shape, graph, schedule, resting }
    }

    fn fill_load(&self, table: &mut Table) {
        for word in self.shape.sent_words() {
            let one_hot = (0..self.graph.banks).map(|bank| usize::from(bank == self.graph.bank[word]));
            table.push(one_hot.chain([self.graph.address[word]]), format!("column {}", self.shape.label(word)));
        }
    }

    fn fill_turns(&self, layer_table: &mut Table, beat_table: &mut Table) {
        let mut rotation = self.resting.clone();
        let mut visited = vec![false; self.shape.words()];
        let mut first_message_word = 0;
        for turn in &self.schedule.turns {
            let layer = &self.graph.layers[turn.layer];
            let (timings, writes) = (&self.schedule.timings[turn.layer], &layer.passes[turn.pass]);
            let mut name = self.layer_name(turn.layer);
            if layer.passes.len() > 1 {
                name += &format!(" pass {}", turn.pass);
            }
            layer_table.push([beat_table.rows(), turn.beats, turn.span], name.clone());

            for (beat, edges) in self.beats_of(turn.layer).iter().enumerate() {
                let of_bank = |edge: &Option<usize>| match *edge {
                    // An idle bank fills the last places of the write-back.
                    None => [0, 0, 0, turn.beats - 1 - beat, 0, 0, 0, 0, 0],
                    Some(edge) => {
                        let Circulant { column: word, shift } = layer.edges[edge];
                        [
                            self.graph.address[word],
                            self.difference(shift, rotation[word]),
                            if visited[word] { 0 } else { shift },
                            timings[edge].place,
                            layer.is_check.into(),
                            writes[edge].into(),
                            (!visited[word]).into(),
                            layer.passes[..turn.pass].iter().all(|earlier| !earlier[edge]).into(),
                            (!visited[word] && self.shape.is_punctured(word)).into(),
                        ]
                    }
                };
                let values = by_field(edges.iter().map(of_bank).collect());
                let comment = format!("{name}: {}", self.describe(turn.layer, edges));
                beat_table.push([first_message_word + beat].into_iter().chain(values), comment);
            }
            for (edge, _) in layer.edges.iter().zip(writes).filter(|(_, writes)| **writes) {
                (rotation[edge.column], visited[edge.column]) = (edge.shift, true);
            }
            if turn.pass + 1 == layer.passes.len() {
                first_message_word += turn.beats;
            }
        }
    }

    fn fill_checks(&self, table: &mut Table) {
        let term = |Circulant { column: word, shift }| {
            [1, self.graph.address[word], self.difference(shift, self.resting[word])]
        };
        for &index in self.schedule.order.iter().filter(|&&index| self.graph.layers[index].is_check) {
            let layer = &self.graph.layers[index];
            for (beat, edges) in self.beats_of(index).iter().enumerate() {
                let terms = edges.iter().map(|edge| edge.map_or([0; 3], |edge| term(layer.edges[edge])));
                let flags = [beat == 0, beat + 1 == layer.beats, false].map(usize::from);
                let comment = format!("{}: {}", self.layer_name(index), self.describe(index, edges));
                table.push(flags.into_iter().chain(by_field(terms.collect())), comment);
            }
        }
        for word in self.shape.message_words() {
            let mut terms = vec![[0; 3]; self.graph.banks];
            terms[self.graph.bank[word]] = term(Circulant { column: word, shift: 0 });
            table.push(
                [1, 0, 1].into_iter().chain(by_field(terms)),
                format!("message: column {}", self.shape.label(word)),
            );
        }
    }

    /// A layer's edges, by beat and then by bank.
    fn beats_of(&self, layer: usize) -> Vec<Vec<Option<usize>>> {
        let timings = &self.schedule.timings[layer];
        let mut beats = vec![vec![None; self.graph.banks]; largest(timings.iter().map(|timing| timing.beat + 1))];
        for (index, (edge, timing)) in self.graph.layers[layer].edges.iter().zip(timings).enumerate() {
            beats[timing.beat][self.graph.bank[edge.column]] = Some(index);
        }
        beats
    }

    fn difference(&self, shift: usize, rotation: usize) -> usize {
        (shift + self.shape.lanes - rotation) % self.shape.lanes
    }

    fn layer_name(&self, layer: usize) -> String {
        if self.graph.layers[layer].is_check { format!("layer {}", self.shape.label(layer)) } else { "no check".into() }
    }

    /// The banks' edges in the order in which a row shows them.
    fn describe(&self, layer: usize, edges: &[Option<usize>]) -> String {
        let describe = |edge: &Option<usize>| match edge.map(|edge| self.graph.layers[layer].edges[edge]) {
            None => "idle".into(),
            Some(edge) if self.shape.lanes == 1 => format!("column {}", self.shape.label(edge.column)),
            Some(edge) => format!("column {} shift {}", self.shape.label(edge.column), edge.shift),
        };
        edges.iter().rev().map(describe).collect::<Vec<String>>().join(", ")
    }
}

/// Turns values listed by bank into values listed by field.
fn by_field<const FIELDS: usize>(banks: Vec<[usize; FIELDS]>) -> impl Iterator<Item = usize> {
    (0..FIELDS * banks.len()).map(move |index| banks[index % banks.len()][index / banks.len()])
}
