//! Shares the block columns out among the memory banks. A bank gives one word a clock, so a layer takes as many
//! clocks as it has entries in its fullest bank.

use ldpcgen_model::Code;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::largest;

/// Moves that the search tries after its greedy start.
const MOVES: usize = 20_000;

/// The bank of each block column.
pub(super) fn assign(code: &Code, banks: usize) -> Vec<usize> {
    if banks == 1 { vec![0; code.block_columns()] } else { Search::new(code, banks).run().0 }
}

/// An assignment with few banks, `most` at the most, in which no two columns of a layer share one.
pub(super) fn separate(code: &Code, most: usize) -> Option<Vec<usize>> {
    let least = largest((0..code.block_rows()).map(|row| columns_of(code, row).count())).max(1);
    (least..=most).find_map(|banks| {
        let (assignment, excess) = Search::apart(code, banks).run();
        (excess == 0).then_some(assignment)
    })
}

/// A block row's columns, each with the number of its circulants.
fn columns_of(code: &Code, row: usize) -> impl Iterator<Item = (usize, usize)> {
    code.circulants(row).chunk_by(|a, b| a.column == b.column).map(|sum| (sum[0].column, sum.len()))
}

/// Lowers the excess: how far the banks' entries in each row pass that row's target.
struct Search {
    banks: usize,
    /// For each column, its rows and its weight in each.
    rows_of: Vec<Vec<(usize, usize)>>,
    targets: Vec<usize>,
    /// By row, and then by bank.
    entries: Vec<usize>,
    columns_in: Vec<usize>,
    assignment: Vec<usize>,
}

impl Search {
    fn new(code: &Code, banks: usize) -> Self {
        let mut rows_of = vec![Vec::new(); code.block_columns()];
        let mut targets = Vec::new();
        for row in 0..code.block_rows() {
            columns_of(code, row).for_each(|(column, weight)| rows_of[column].push((row, weight)));
            let heaviest = largest(columns_of(code, row).map(|(_, weight)| weight));
            targets.push(heaviest.max(code.circulants(row).len().div_ceil(banks)));
        }
        let (entries, assignment) = (vec![0; targets.len() * banks], vec![0; rows_of.len()]);
        Self { banks, rows_of, targets, entries, columns_in: vec![0; banks], assignment }
    }

    /// A search in which every row's target is one column to a bank.
    fn apart(code: &Code, banks: usize) -> Self {
        let mut search = Self::new(code, banks);
        search.rows_of.iter_mut().flatten().for_each(|(_, weight)| *weight = 1);
        search.targets.fill(1);
        search
    }

    fn run(mut self) -> (Vec<usize>, usize) {
        let mut columns: Vec<usize> = (0..self.rows_of.len()).collect();
        columns.sort_by_key(|&column| std::cmp::Reverse(self.rows_of[column].len()));
        let mut excess: usize = columns.iter().map(|&column| self.place(column, self.best_bank(column))).sum();

        let mut random = ChaCha8Rng::seed_from_u64(0);
        let mut best = (self.assignment.clone(), excess);
        for step in 1..=MOVES {
            if excess == 0 {
                break;
            }
            let column = random.random_range(0..columns.len());
            let relief = self.remove(column);
            // A random bank now and then gets a column at fault out of a local minimum.
            let wanders = relief > 0 && random.random_ratio(1, 16);
            let bank = if wanders { random.random_range(0..self.banks) } else { self.best_bank(column) };
            excess = excess - relief + self.place(column, bank);
            if excess < best.1 && (excess == 0 || step % columns.len().div_ceil(256) == 0) {
                best = (self.assignment.clone(), excess);
            }
        }
        best
    }

    fn best_bank(&self, column: usize) -> usize {
        (0..self.banks).min_by_key(|&bank| (self.cost(column, bank), self.columns_in[bank])).unwrap_or(0)
    }

    /// The excess that a column, now in no bank, would add in `bank`.
    fn cost(&self, column: usize, bank: usize) -> usize {
        let added = |&(row, weight): &(usize, usize)| {
            (self.entries[row * self.banks + bank] + weight).saturating_sub(self.targets[row]).min(weight)
        };
        self.rows_of[column].iter().map(added).sum()
    }

    fn place(&mut self, column: usize, bank: usize) -> usize {
        let cost = self.cost(column, bank);
        self.rows_of[column].iter().for_each(|&(row, weight)| self.entries[row * self.banks + bank] += weight);
        self.columns_in[bank] += 1;
        self.assignment[column] = bank;
        cost
    }

    fn remove(&mut self, column: usize) -> usize {
        let bank = self.assignment[column];
        self.rows_of[column].iter().for_each(|&(row, weight)| self.entries[row * self.banks + bank] -= weight);
        self.columns_in[bank] -= 1;
        self.cost(column, bank)
    }
}
