//! Assembles a [`BlockProgram`] and removes the terms that it does not need.

use bitvec::prelude::*;

use super::program::{BlockProgram, Step, Term};

pub(super) struct Builder {
    z: usize,
    /// Registers below this are the codeword and inputs. They keep their numbers and are never optimized away.
    fixed: usize,
    registers: usize,
    steps: Vec<Step>,
}

impl Builder {
    pub fn new(z: usize, columns: usize, inputs: usize) -> Self {
        Self { z, fixed: columns + inputs, registers: columns + inputs, steps: Vec::new() }
    }

    pub fn z(&self) -> usize {
        self.z
    }

    pub fn assign(&mut self, target: usize, terms: Vec<Term>) {
        self.steps.push(Step { target, terms, first_bit_only: false });
    }

    pub fn temporary(&mut self, terms: Vec<Term>) -> usize {
        self.push_temporary(terms, false)
    }

    pub fn first_bit(&mut self, terms: Vec<Term>) -> usize {
        self.push_temporary(terms, true)
    }

    fn push_temporary(&mut self, terms: Vec<Term>, first_bit_only: bool) -> usize {
        self.steps.push(Step { target: self.registers, terms, first_bit_only });
        self.registers += 1;
        self.registers - 1
    }

    /// Richardson and Urbanke's two passes. The first takes the gap's columns as zero and gives the syndrome of each
    /// gap check, from which `solve_gap` assigns those columns. The second gives the rest. Both share each row's A u.
    pub fn back_substitute(
        &mut self,
        equations: Vec<(usize, Vec<Term>)>,
        gap_checks: Vec<Vec<Term>>,
        gap_columns: impl Iterator<Item = usize>,
        solve_gap: impl FnOnce(&mut Self, &[usize]),
    ) {
        // For each column, the register with its first-pass value: itself, unless it depends on the gap.
        let mut first_pass: Vec<Option<usize>> = (0..self.fixed).map(Some).collect();
        gap_columns.for_each(|column| first_pass[column] = None);
        let provisional = |first_pass: &[Option<usize>], terms: &[Term]| -> Vec<Term> {
            terms.iter().filter_map(|term| Some(Term { source: first_pass[term.source]?, ..*term })).collect()
        };
        let mut second_pass = Vec::new();
        for (column, terms) in equations {
            let (known, mut pending): (Vec<_>, Vec<_>) =
                terms.iter().partition(|term| first_pass[term.source] == Some(term.source));
            if pending.is_empty() {
                self.assign(column, known);
                continue;
            }
            let known = Term::whole(self.temporary(known));
            first_pass[column] = Some(self.temporary([provisional(&first_pass, &pending), vec![known]].concat()));
            pending.push(known);
            second_pass.push((column, pending));
        }
        let syndromes: Vec<_> =
            gap_checks.iter().map(|check| self.temporary(provisional(&first_pass, check))).collect();
        solve_gap(self, &syndromes);
        second_pass.into_iter().for_each(|(column, terms)| self.assign(column, terms));
    }

    pub fn finish(mut self, message_blocks: Vec<usize>) -> BlockProgram {
        // Terms that cancel after inlining can leave more to remove.
        for _ in 0..2 {
            self.drop_unread();
            self.inline();
        }
        self.drop_unread();
        self.renumber();
        self.order_terms();
        BlockProgram { z: self.z, message_blocks, registers: self.registers, steps: self.steps }
    }

    fn drop_unread(&mut self) {
        let mut needed = bitvec![0; self.registers];
        needed[..self.fixed].fill(true);
        for step in self.steps.iter().rev() {
            if needed[step.target] {
                step.terms.iter().for_each(|term| needed.set(term.source, true));
            }
        }
        self.steps.retain(|step| needed[step.target]);
    }

    /// Replaces a temporary by its terms wherever that adds none: it is read once, or has at most one term.
    fn inline(&mut self) {
        let mut reads = vec![0usize; self.registers];
        self.steps.iter().flat_map(|step| &step.terms).for_each(|term| reads[term.source] += 1);
        let mut inlined: Vec<Option<Vec<Term>>> = vec![None; self.registers];
        for mut step in std::mem::take(&mut self.steps) {
            let mut terms = Vec::new();
            for term in step.terms {
                let definition = &mut inlined[term.source];
                let definition = if reads[term.source] == 1 { definition.take() } else { definition.clone() };
                let Some(mut definition) = definition else {
                    terms.push(term);
                    continue;
                };
                if term.shift != 0 {
                    definition.iter_mut().for_each(|inner| *inner = inner.rotated(term.shift, self.z));
                }
                // Appending the shorter to the longer keeps a long chain from taking quadratic time.
                if definition.len() > terms.len() {
                    std::mem::swap(&mut definition, &mut terms);
                }
                terms.append(&mut definition);
            }
            if step.target >= self.fixed && !step.first_bit_only && (reads[step.target] == 1 || terms.len() <= 1) {
                inlined[step.target] = Some(terms);
            } else {
                step.terms = cancel_pairs(terms);
                self.steps.push(step);
            }
        }
    }

    fn renumber(&mut self) {
        let mut number: Vec<usize> = (0..self.registers).collect();
        self.registers = self.fixed;
        for step in &mut self.steps {
            step.terms.iter_mut().for_each(|term| term.source = number[term.source]);
            if step.target >= self.fixed {
                number[step.target] = self.registers;
                step.target = self.registers;
                self.registers += 1;
            }
        }
    }

    /// The previous result first, if it is not rotated, and then from oldest to newest: a pipeline waits the least.
    fn order_terms(&mut self) {
        let mut written_at = vec![0; self.registers];
        let mut previous = None;
        for (index, step) in self.steps.iter_mut().enumerate() {
            step.terms.sort_by_key(|&term| (Some(term) != previous, written_at[term.source]));
            written_at[step.target] = index + 1;
            previous = Some(Term::whole(step.target));
        }
    }
}

fn cancel_pairs(mut terms: Vec<Term>) -> Vec<Term> {
    terms.sort_unstable();
    terms.chunk_by(Term::eq).filter(|equal| equal.len() % 2 == 1).map(|equal| equal[0]).collect()
}
