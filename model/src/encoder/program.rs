//! The encoder as rotate-and-XOR steps on Z-bit registers, which is what hardware runs.

use super::Encoder;
use super::bit_plan::BitPlan;
use super::block_plan::{BlockPlan, whole_blocks};
use crate::code::Subcode;
use crate::{Code, Error, Result};

/// A register, rotated: bit r is bit (r + `shift`) mod Z of `source`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Term {
    /// The register that is read.
    pub source: usize,
    /// The rotation, below Z.
    pub shift: usize,
}

impl Term {
    pub(super) fn whole(source: usize) -> Self {
        Self { source, shift: 0 }
    }

    pub(super) fn rotated(self, shift: usize, z: usize) -> Self {
        Self { shift: (self.shift + shift) % z, ..self }
    }
}

/// Writes the XOR of some terms to a register.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// The register that is written.
    pub target: usize,
    /// No terms give zero. The previous step's target at shift 0, if it is a term, is the first.
    pub terms: Vec<Term>,
    /// Clears all bits of the result but bit 0. Only rank-deficient codes need it.
    pub first_bit_only: bool,
}

/// Steps that compute every block column outside the message. Each register is written once, before it is read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BlockProgram {
    /// The bits in a register.
    pub z: usize,
    /// The block columns that hold the message at the start, ascending.
    pub message_blocks: Vec<usize>,
    /// The number of registers. The first are the codeword's block columns, and the rest are temporaries.
    pub registers: usize,
    /// The steps, in order.
    pub steps: Vec<Step>,
}

impl BlockProgram {
    /// The program of [`code.with_whole_block_message()`](Code::with_whole_block_message).
    pub fn new(code: &Code) -> Result<Self> {
        let code = code.with_whole_block_message()?;
        match BlockPlan::new(&code) {
            Some(plan) => Ok(plan.program(false)),
            None => BitPlan::new(&code)?.program(),
        }
    }
}

impl Code {
    /// The code as hardware carries it: the message is pinned to whole block columns, and the few other free bits
    /// of a rank-deficient code are fixed at zero.
    ///
    /// The result has Z = 1 where blocks do not fit: the punctured or pinned positions split a block, whole blocks
    /// hold under half of the free bits, or the gap is too large to invert on blocks.
    pub fn with_whole_block_message(&self) -> Result<Self> {
        let pin = |code: &Self, message: Vec<usize>, zeros| {
            if message.is_empty() {
                return Err(Error::InvalidCode(format!("{} has no message bits", self.name())));
            }
            code.clone().with_subcode(Subcode { message: Some(message), zeros, checks: self.subcode().checks.clone() })
        };
        if whole_blocks(self.punctured_positions(), self.z()).is_some()
            && let Some(plan) = BlockPlan::new(self)
        {
            let (message, spare) = (plan.message(), plan.spare_bits());
            if message.len() >= spare.len() || self.subcode().message.is_some() {
                let pinned = pin(self, message, spare)?;
                return Ok(if BlockPlan::new(&pinned).is_some() { pinned } else { pinned.unstructured() });
            }
        }
        let encoder = Encoder::new(self)?;
        pin(&self.unstructured(), encoder.message, encoder.zeros)
    }
}
