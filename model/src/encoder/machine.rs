//! Runs a block program on 64 frames at once.

use super::block_plan::BlockPlan;
use super::program::Step;

pub(super) struct Machine {
    z: usize,
    /// Registers, after temporaries have been made to share.
    slots: usize,
    steps: Vec<Step>,
    /// Where each run of message bits starts among the registers' bits, and its length.
    loads: Vec<(usize, usize)>,
}

impl Machine {
    /// With `use_spare_bits`, the free bits of partial blocks carry message too.
    pub fn new(plan: &BlockPlan, columns: usize, use_spare_bits: bool) -> Self {
        let mut program = plan.program(use_spare_bits);
        let z = program.z;
        let mut loads: Vec<_> = program.message_blocks.iter().map(|&column| (column, column, z)).collect();
        let partial = plan.partial_blocks().filter(|_| use_spare_bits);
        loads.extend(partial.zip(columns..).map(|((column, bits), register)| (column, register, bits)));
        let fixed = columns + loads.len() - program.message_blocks.len();
        loads.sort_unstable();
        let slots = share_temporaries(&mut program.steps, fixed, program.registers);
        Self { z, slots, steps: program.steps, loads: loads.iter().map(|&(_, slot, bits)| (slot * z, bits)).collect() }
    }

    pub fn xors(&self) -> u64 {
        let width = |step: &Step| if step.first_bit_only { 1 } else { self.z };
        self.steps.iter().map(|step| step.terms.len().saturating_sub(1) as u64 * width(step) as u64).sum()
    }

    pub fn encode(&self, mut message: &[u64], codeword: &mut [u64]) {
        let z = self.z;
        let mut registers = vec![0; (self.slots + 1) * z];
        let (registers, sum) = registers.split_at_mut(self.slots * z);
        for &(start, bits) in &self.loads {
            registers[start..start + bits].copy_from_slice(&message[..bits]);
            message = &message[bits..];
        }
        for step in &self.steps {
            sum.fill(0);
            for term in &step.terms {
                let (wrapped, first) = registers[term.source * z..][..z].split_at(term.shift);
                if step.first_bit_only {
                    sum[0] ^= first[0];
                } else {
                    add(sum, first);
                    add(&mut sum[first.len()..], wrapped);
                }
            }
            registers[step.target * z..][..z].copy_from_slice(sum);
        }
        codeword.copy_from_slice(&registers[..codeword.len()]);
    }
}

fn add(sum: &mut [u64], words: &[u64]) {
    sum.iter_mut().zip(words).for_each(|(sum, word)| *sum ^= word);
}

/// Gives a temporary's place to another after its last read, and returns the number of places.
fn share_temporaries(steps: &mut [Step], fixed: usize, registers: usize) -> usize {
    let mut reads_left = vec![0usize; registers];
    steps.iter().flat_map(|step| &step.terms).for_each(|term| reads_left[term.source] += 1);
    let mut slot: Vec<usize> = (0..registers).collect();
    let (mut slots, mut vacant) = (fixed, Vec::new());
    for step in steps {
        for term in step.terms.iter_mut().filter(|term| term.source >= fixed) {
            reads_left[term.source] -= 1;
            vacant.extend((reads_left[term.source] == 0).then_some(slot[term.source]));
            term.source = slot[term.source];
        }
        if step.target >= fixed {
            slot[step.target] = vacant.pop().unwrap_or(slots);
            step.target = slot[step.target];
            slots = slots.max(step.target + 1);
        }
    }
    slots
}

#[cfg(test)]
mod tests {
    use super::super::program::Term;
    use super::*;

    #[test]
    fn a_temporary_keeps_its_place_until_its_last_read() {
        let step = |(target, sources): (usize, &[usize])| Step {
            target,
            terms: sources.iter().map(|&source| Term::whole(source)).collect(),
            first_bit_only: false,
        };
        let mut steps = [(2, &[0][..]), (3, &[2]), (4, &[2]), (1, &[3, 4])].map(step);
        assert_eq!(share_temporaries(&mut steps, 2, 5), 4);
        assert_eq!(steps, [(2, &[0][..]), (3, &[2]), (2, &[2]), (1, &[3, 2])].map(step));
    }
}
