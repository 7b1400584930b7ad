//! Richardson-Urbanke encoding on whole blocks: which block columns are parity, and the equations that give them.

use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use super::builder::Builder;
use super::division::divide;
use super::gap_system::{GapSystem, Solved, TooCostly};
use super::polynomial::Polynomial;
use super::program::{BlockProgram, Term};
use super::triangle::Triangle;
use crate::Code;

/// How many other orders of the columns to try when the first wastes a block.
const RETRIES: u64 = 24;

pub(super) struct BlockPlan {
    z: usize,
    columns: usize,
    /// Block columns that carry Z message bits each.
    pub message_blocks: Vec<usize>,
    /// Free block columns outside a pinned message.
    zero_blocks: Vec<usize>,
    /// Back-substitution: a block column, and the terms whose sum it is.
    equations: Vec<(usize, Vec<Term>)>,
    gap_checks: Vec<Vec<Term>>,
    solved: Vec<Solved>,
}

impl BlockPlan {
    /// `None` if the code has no block form, or one that is too costly to find.
    pub fn new(code: &Code) -> Option<Self> {
        let extra_checks = code.subcode().checks.iter().map(|check| whole_blocks(check, code.z()));
        let search = Search { code, extra_checks: extra_checks.collect::<Option<_>>()? };
        match &code.subcode().message {
            _ if code.z() == 1 => None,
            Some(message) => search.pinned(&whole_blocks(message, code.z())?),
            None => search.unpinned().ok(),
        }
    }

    /// The bits of the message blocks.
    pub fn message(&self) -> Vec<usize> {
        self.bits_of(&self.message_blocks).collect()
    }

    /// The free bits outside the message blocks, ascending.
    pub fn spare_bits(&self) -> Vec<usize> {
        let partial = self.partial_blocks().flat_map(|(column, bits)| column * self.z..column * self.z + bits);
        let mut bits: Vec<usize> = partial.chain(self.bits_of(&self.zero_blocks)).collect();
        bits.sort_unstable();
        bits
    }

    /// Every free bit, ascending.
    pub fn free_bits(&self) -> Vec<usize> {
        let mut bits = [self.message(), self.spare_bits()].concat();
        bits.sort_unstable();
        bits
    }

    /// Block columns that are free in part, each with the number of its first bits that are.
    pub fn partial_blocks(&self) -> impl Iterator<Item = (usize, usize)> {
        self.solved.iter().rev().filter(|solved| solved.free_bits > 0).map(|solved| (solved.column, solved.free_bits))
    }

    pub fn gap(&self) -> usize {
        self.solved.iter().map(|solved| self.z - solved.free_bits).sum()
    }

    /// With `spare_inputs`, the registers right after the codeword's hold the free bits of each partial block, and
    /// are zero elsewhere. Without, those bits are zero.
    pub fn program(&self, spare_inputs: bool) -> BlockProgram {
        let inputs = if spare_inputs { self.partial_blocks().count() } else { 0 };
        let mut builder = Builder::new(self.z, self.columns, inputs);
        let mut inputs = self.columns..self.columns + inputs;
        self.zero_blocks.iter().for_each(|&column| builder.assign(column, Vec::new()));
        let gap_columns = self.solved.iter().map(|solved| solved.column);
        builder.back_substitute(self.equations.clone(), self.gap_checks.clone(), gap_columns, |builder, syndromes| {
            for (index, solved) in self.solved.iter().enumerate().rev() {
                // The other columns are already part of the syndromes.
                let earlier = self.solved[index + 1..].iter().map(|other| (&solved.row[other.column], other.column));
                let sum = earlier.chain(solved.row[self.columns..].iter().zip(syndromes.iter().copied()));
                let free = if solved.free_bits > 0 { inputs.next() } else { None };
                let terms =
                    divide(builder, sum.map(|(factor, source)| (factor.clone(), source)).collect(), solved, free);
                builder.assign(solved.column, terms);
            }
        });
        builder.finish(self.message_blocks.clone())
    }

    fn bits_of(&self, blocks: &[usize]) -> impl Iterator<Item = usize> {
        blocks.iter().flat_map(|block| block * self.z..(block + 1) * self.z)
    }

    /// Whether a block that is mostly free is lost to the message.
    fn wastes_a_block(&self) -> bool {
        self.partial_blocks().any(|(_, bits)| 2 * bits >= self.z) && self.spare_bits().len() >= self.z
    }
}

struct Search<'a> {
    code: &'a Code,
    /// The block columns of each extra check.
    extra_checks: Vec<Vec<usize>>,
}

impl Search<'_> {
    fn pinned(&self, message: &[usize]) -> Option<BlockPlan> {
        let (z, zeros) = (self.code.z(), &self.code.subcode().zeros);
        let has_zeros = |column: &usize| zeros.binary_search(&(column * z)).is_ok();
        let others = self.last_columns(0).into_iter().filter(|column| message.binary_search(column).is_err());
        let (partial, whole): (Vec<_>, Vec<_>) = others.partition(has_zeros);
        let mut plan = self.solve(&whole, &partial).ok()??;
        plan.zero_blocks = std::mem::replace(&mut plan.message_blocks, message.to_vec());
        plan.zero_blocks.retain(|column| message.binary_search(column).is_err());
        (zeros.is_empty() || *zeros == plan.spare_bits()).then_some(plan)
    }

    fn unpinned(&self) -> Result<BlockPlan, TooCostly> {
        let z = self.code.z();
        let design_k = self.code.block_columns().saturating_sub(self.code.block_rows());
        let mut order = self.last_columns(0);
        let free_choice = |order: &[usize]| Ok(self.solve(order, &[])?.expect("all columns together span H"));
        let mut best = match self.solve(&self.last_columns(design_k), &[]) {
            Ok(Some(plan)) => plan,
            _ => free_choice(&order)?,
        };
        let free_bits = best.free_bits();
        if super::comes_first(&free_bits) {
            return Ok(best);
        }
        let k = free_bits.len();
        let straddling = Vec::from_iter(k / z..k.div_ceil(z));
        if let Ok(Some(plan)) = self.solve(&self.last_columns(k.div_ceil(z)), &straddling)
            && super::comes_first(&plan.free_bits())
        {
            return Ok(plan);
        }
        // Large systems are not retried: each try is slow, and one block matters little to them.
        for seed in 0..if best.solved.len() <= 16 { RETRIES } else { 0 } {
            if !best.wastes_a_block() {
                break;
            }
            order.shuffle(&mut ChaCha8Rng::seed_from_u64(seed));
            match free_choice(&order) {
                Ok(plan) if plan.message_blocks.len() > best.message_blocks.len() => best = plan,
                Ok(_) => {}
                Err(TooCostly) => break,
            }
        }
        Ok(best)
    }

    /// The block columns from `first` on, last first.
    fn last_columns(&self, first: usize) -> Vec<usize> {
        (first..self.code.block_columns()).rev().collect()
    }

    /// Takes the parity from the columns `whole`, in order of preference, and then as far as needed from `partial`.
    /// `None` if those cannot satisfy every check.
    fn solve(&self, whole: &[usize], partial: &[usize]) -> Result<Option<BlockPlan>, TooCostly> {
        let (code, z, columns) = (self.code, self.code.z(), self.code.block_columns());
        let mut priority = vec![None; columns];
        whole.iter().rev().zip(0..).for_each(|(&column, rank)| priority[column] = Some(rank));
        let triangle = Triangle::search(code, |column| priority[column]);
        let terms = |row| code.circulants(row).iter().map(|c| Term { source: c.column, shift: c.shift });
        let equations = triangle.pivots.iter().map(|pivot| {
            let others = terms(pivot.row).filter(|term| term.source != pivot.circulant.column);
            (pivot.circulant.column, others.map(|term| term.rotated(z - pivot.circulant.shift, z)).collect())
        });
        let equations: Vec<(usize, Vec<Term>)> = equations.collect();
        let mut gap_checks: Vec<Vec<Term>> = triangle.gap_rows.iter().map(|&row| terms(row).collect()).collect();
        gap_checks.extend(self.extra_checks.iter().map(|blocks| blocks.iter().copied().map(Term::whole).collect()));

        let mut system = GapSystem::new(z, columns, gap_checks.len(), code.ones() / z)?;
        for (index, check) in gap_checks.iter().enumerate() {
            // An extra check is on the weight of its blocks: their sum times the all-ones circulant.
            let factor = Polynomial::from_powers(0..if index < triangle.gap_rows.len() { 1 } else { z });
            let mut row = vec![Polynomial::default(); columns + gap_checks.len()];
            check.iter().for_each(|term| row[term.source].add_shifted(&factor, term.shift));
            for (column, terms) in equations.iter().rev() {
                let factor = std::mem::take(&mut row[*column]).wrapped(z);
                terms.iter().for_each(|term| row[term.source].add_shifted(&factor, term.shift));
            }
            row[columns + index] = factor;
            system.push(row.into_iter().map(|entry| entry.wrapped(z)).collect());
        }
        system.eliminate_whole(whole)?;
        // One fixed order, so that a code with pinned positions finds the same free bits again.
        let mut rest = [whole, partial].concat();
        rest.sort_unstable_by(|a, b| b.cmp(a));
        system.eliminate_parts(&rest)?;
        if !system.is_done() {
            return Ok(None);
        }

        let mut free = vec![true; columns];
        let parity =
            equations.iter().map(|equation| equation.0).chain(system.solved.iter().map(|solved| solved.column));
        parity.for_each(|column| free[column] = false);
        let message_blocks = (0..columns).filter(|&column| free[column]).collect();
        let solved = system.solved;
        Ok(Some(BlockPlan { z, columns, message_blocks, zero_blocks: Vec::new(), equations, gap_checks, solved }))
    }
}

/// The blocks that ascending, distinct `bits` fill, if they fill each that they touch.
pub(crate) fn whole_blocks(bits: &[usize], z: usize) -> Option<Vec<usize>> {
    let block = |bits: &[usize]| (bits.len() == z).then(|| bits[0] / z);
    bits.chunk_by(|a, b| a / z == b / z).map(block).collect()
}
