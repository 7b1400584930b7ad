//! Richardson-Urbanke encoding on single bits, for any H.

use bitvec::prelude::*;

use super::builder::Builder;
use super::gap_inverse::GapInverse;
use super::program::{BlockProgram, Term};
use super::triangle::Triangle;
use crate::lists::Lists;
use crate::{Code, Error, Result, limits};

/// The ones that repeated searches for a triangle may visit in all.
const RETRY_WORK: usize = 200_000;
const MAX_ATTEMPTS: usize = 24;

pub(super) struct BitPlan {
    n: usize,
    pub message: Vec<usize>,
    /// Free bits outside a pinned message.
    pub zeros: Vec<usize>,
    /// Back-substitution: each list is a bit, and then the bits whose sum it is.
    equations: Lists<u32>,
    /// The equations that the gap's checks depend on.
    before_gap: Vec<u32>,
    gap_checks: Lists<u32>,
    inverse: GapInverse,
    /// A row of `inverse` and the bit that it gives. Dependent checks give none.
    gap_bits: Vec<(usize, usize)>,
}

impl BitPlan {
    pub fn new(code: &Code) -> Result<Self> {
        let code = &code.unstructured();
        if let Some(message) = &code.subcode().message {
            return Self::pinned(code, message);
        }
        if let Some(plan) = Self::with_parity_last(code, code.m()) {
            return Ok(plan);
        }
        let plan = Self::solve(code, &bitvec![1; code.n()])?.expect("all columns together span H");
        let parity = code.n() - plan.message.len();
        let worth_trying = parity != code.m() && !super::comes_first(&plan.message);
        Ok(worth_trying.then(|| Self::with_parity_last(code, parity)).flatten().unwrap_or(plan))
    }

    fn pinned(code: &Code, message: &[usize]) -> Result<Self> {
        let mut candidates = bitvec![1; code.n()];
        message.iter().chain(&code.subcode().zeros).for_each(|&bit| candidates.set(bit, false));
        let mut plan = Self::solve(code, &candidates)?.ok_or_else(|| {
            Error::InvalidCode(format!("{}: a check of H constrains the given message positions", code.name()))
        })?;
        plan.zeros = std::mem::replace(&mut plan.message, message.to_vec());
        plan.zeros.retain(|bit| message.binary_search(bit).is_err());
        Ok(plan)
    }

    /// The plan whose parity bits are exactly the last `parity` columns, if there is one.
    fn with_parity_last(code: &Code, parity: usize) -> Option<Self> {
        let k = code.n().checked_sub(parity)?;
        let rows_reached = code.rows().filter(|row| row.last().is_some_and(|&last| last as usize >= k)).count();
        if rows_reached + code.subcode().checks.len() < parity {
            return None;
        }
        let candidates = (0..code.n()).map(|column| column >= k).collect::<BitVec>();
        Self::solve(code, &candidates).ok().flatten().filter(|plan| plan.message.len() == k)
    }

    /// Takes the parity bits from `candidates`. `None` if they cannot satisfy every check.
    fn solve(code: &Code, candidates: &BitSlice) -> Result<Option<Self>> {
        let triangle = best_triangle(code, candidates);
        let equations = triangle.pivots.iter().map(|pivot| {
            let bit = pivot.circulant.column as u32;
            std::iter::once(bit).chain(code.row(pivot.row).iter().copied().filter(move |&other| other != bit))
        });
        let mut gap_checks: Lists<u32> = triangle.gap_rows.iter().map(|&row| code.row(row).iter().copied()).collect();
        for check in &code.subcode().checks {
            gap_checks.push(check.iter().map(|&bit| bit as u32));
        }
        limits::check("the encoder's gap", gap_checks.len() as u128, limits::MAX_GAP)?;
        let equations = equations.collect();
        let mut plan = Self {
            n: code.n(),
            message: Vec::new(),
            zeros: Vec::new(),
            before_gap: needed_equations(code.n(), &equations, &gap_checks),
            equations,
            inverse: GapInverse::new(gap_checks.len()),
            gap_checks,
            gap_bits: Vec::new(),
        };
        if plan.invert_gap(candidates).is_none() {
            return Ok(None);
        }
        let mut free = bitvec![1; code.n()];
        plan.equations.iter().for_each(|equation| free.set(equation[0] as usize, false));
        plan.gap_bits.iter().for_each(|&(_, bit)| free.set(bit, false));
        plan.message = free.iter_ones().collect();
        Ok(Some(plan))
    }

    /// Never forms E T^-1 [A B] + [C D], which is too wide. A backward sweep gives 64 of its rows, from which up to 64
    /// independent columns are picked, and a forward sweep gives those columns in every row.
    fn invert_gap(&mut self, candidates: &BitSlice) -> Option<()> {
        let mut words = vec![0; self.n];
        for _ in 0..self.gap_checks.len().div_ceil(64) {
            words.fill(0);
            for (check, rows) in self.gap_checks.iter().zip(self.inverse.open_batch()) {
                check.iter().for_each(|&bit| words[bit as usize] ^= rows);
            }
            for &equation in self.before_gap.iter().rev() {
                let equation = &self.equations[equation as usize];
                let rows = words[equation[0] as usize];
                equation.iter().for_each(|&bit| words[bit as usize] ^= rows);
            }
            let bits = independent_columns(&words, candidates, self.inverse.batch().len())?;
            words.fill(0);
            bits.iter().enumerate().for_each(|(lane, &bit)| words[bit] = 1 << lane);
            let entries = self.gap_syndrome(&mut words);
            self.gap_bits.extend(self.inverse.eliminate(&entries, bits.len()).into_iter().zip(bits));
        }
        Some(())
    }

    fn gap_syndrome(&self, words: &mut [u64]) -> Vec<u64> {
        self.before_gap.iter().for_each(|&equation| substitute(&self.equations[equation as usize], words));
        self.gap_checks.iter().map(|check| sum(check, words)).collect()
    }

    pub fn encode(&self, message: &[u64], codeword: &mut [u64]) {
        codeword.fill(0);
        self.message.iter().zip(message).for_each(|(&bit, &word)| codeword[bit] = word);
        let solved = self.inverse.apply(&self.gap_syndrome(codeword));
        self.gap_bits.iter().for_each(|&(row, bit)| codeword[bit] = solved[row]);
        self.equations.iter().for_each(|equation| substitute(equation, codeword));
    }

    pub fn gap(&self) -> usize {
        self.gap_bits.len()
    }

    pub fn xors(&self) -> u64 {
        let first_pass = self.before_gap.iter().map(|&equation| &self.equations[equation as usize]);
        let sparse = first_pass.chain(self.equations.iter()).map(|equation| equation.len().saturating_sub(2) as u64);
        let checks = self.gap_checks.iter().map(|check| check.len().saturating_sub(1) as u64);
        sparse.chain(checks).chain(self.gap_bits.iter().map(|&(row, _)| self.inverse.weight(row) - 1)).sum()
    }

    /// The same work as a program with Z = 1.
    pub fn program(&self) -> Result<BlockProgram> {
        limits::check("the number of terms in the encoder's program", self.xors().into(), limits::MAX_ONES)?;
        let terms = |bits: &[u32]| bits.iter().map(|&bit| Term::whole(bit as usize)).collect::<Vec<_>>();
        let mut builder = Builder::new(1, self.n, 0);
        self.zeros.iter().for_each(|&bit| builder.assign(bit, Vec::new()));
        builder.back_substitute(
            self.equations.iter().map(|equation| (equation[0] as usize, terms(&equation[1..]))).collect(),
            self.gap_checks.iter().map(terms).collect(),
            self.gap_bits.iter().map(|&(_, bit)| bit),
            |builder, syndromes| {
                for &(row, bit) in &self.gap_bits {
                    builder
                        .assign(bit, self.inverse.checks_in(row).map(|check| Term::whole(syndromes[check])).collect());
                }
            },
        );
        Ok(builder.finish(self.message.clone()))
    }
}

/// The gap of a short code varies much with how ties are broken, and another try costs little.
fn best_triangle(code: &Code, candidates: &BitSlice) -> Triangle {
    let search = |attempt: u32| {
        let scrambled = |column: usize| (column as u32).wrapping_mul(attempt.wrapping_mul(0x9e37_79b9));
        Triangle::search(code, |column| candidates[column].then(|| scrambled(column)))
    };
    let attempts = (RETRY_WORK / code.ones()).clamp(1, MAX_ATTEMPTS) as u32;
    (0..attempts).map(search).min_by_key(|triangle| triangle.gap_rows.len()).expect("there is at least one attempt")
}

fn sum(bits: &[u32], words: &[u64]) -> u64 {
    bits.iter().fold(0, |sum, &bit| sum ^ words[bit as usize])
}

fn substitute(equation: &[u32], words: &mut [u64]) {
    words[equation[0] as usize] = sum(&equation[1..], words);
}

fn needed_equations(n: usize, equations: &Lists<u32>, checks: &Lists<u32>) -> Vec<u32> {
    let mut read = bitvec![0; n];
    checks.items().iter().for_each(|&bit| read.set(bit as usize, true));
    let mut needed = Vec::new();
    for (index, equation) in equations.iter().enumerate().rev() {
        if read[equation[0] as usize] {
            equation.iter().for_each(|&bit| read.set(bit as usize, true));
            needed.push(index as u32);
        }
    }
    needed.reverse();
    needed
}

/// A basis of `columns`, which have `rows` bits, from the last candidates. `None` if the candidates do not span them.
fn independent_columns(columns: &[u64], candidates: &BitSlice, rows: usize) -> Option<Vec<usize>> {
    let mut basis = [0u64; 64];
    let mut extends_basis = |mut column: u64| {
        while column != 0 {
            let slot = &mut basis[column.trailing_zeros() as usize];
            if *slot == 0 {
                *slot = column;
                return true;
            }
            column ^= *slot;
        }
        false
    };
    let from_the_end = (0..columns.len()).rev().filter(|&column| columns[column] != 0);
    let chosen: Vec<usize> =
        from_the_end.clone().filter(|&c| candidates[c] && extends_basis(columns[c])).take(rows).collect();
    let spanned = chosen.len() == rows || !from_the_end.clone().any(|c| !candidates[c] && extends_basis(columns[c]));
    spanned.then_some(chosen)
}
