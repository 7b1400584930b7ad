//! Systematic encoding from H alone, by the method of Richardson and Urbanke.
//!
//! Rows and columns are permuted into [A B T; C D E], with T triangular and a gap of few rows below it. Only the gap
//! needs a dense inverse. A quasi-cyclic code does all this on whole blocks, and any other code on bits.

mod bit_plan;
mod block_plan;
mod builder;
mod division;
mod gap_inverse;
mod gap_system;
mod machine;
mod polynomial;
mod program;
mod triangle;

use std::sync::OnceLock;

use bit_plan::BitPlan;
use block_plan::BlockPlan;
pub(crate) use block_plan::whole_blocks;
use machine::Machine;
pub use program::{BlockProgram, Step, Term};

use crate::code::Subcode;
use crate::{Code, Result};

/// The encoder of one code.
///
/// The message is in the first k columns whenever H allows that, unless the code pins it elsewhere.
///
/// ```
/// use ldpcgen_model::{Code, Encoder};
///
/// let code = Code::builtin("wifi-648-r12")?;
/// let encoder = Encoder::new(&code)?;
/// assert!(code.is_codeword(&encoder.encode(&vec![1; encoder.k()])));
/// # Ok::<(), ldpcgen_model::Error>(())
/// ```
pub struct Encoder {
    n: usize,
    message: Vec<usize>,
    zeros: Vec<usize>,
    gap: usize,
    method: Method,
}

enum Method {
    Blocks(Machine, Option<Shortcut>),
    Bits(BitPlan),
}

/// Inverting a gap of whole blocks costs Z^2, where single bits can reach a far smaller gap. So a long code with a
/// dense inverse gets the same words sooner from a plan on bits, which is prepared on first use.
struct Shortcut {
    /// The code, with the block plan's choices pinned.
    pinned: Code,
    plan: OnceLock<Option<BitPlan>>,
}

/// A block program with more XORs than this for each one in H gets a [`Shortcut`].
const DENSE_XORS_PER_ONE: u64 = 32;

impl Shortcut {
    fn plan(&self, machine: &Machine) -> Option<&BitPlan> {
        self.plan.get_or_init(|| BitPlan::new(&self.pinned).ok().filter(|plan| plan.xors() < machine.xors())).as_ref()
    }
}

impl Encoder {
    /// Prepares the encoder. Fails if pinned message positions are not free, or the gap is past its limit.
    pub fn new(code: &Code) -> Result<Self> {
        let Some(plan) = BlockPlan::new(code) else {
            let plan = BitPlan::new(code)?;
            let (message, zeros, gap) = (plan.message.clone(), plan.zeros.clone(), plan.gap());
            return Ok(Self { n: code.n(), message, zeros, gap, method: Method::Bits(plan) });
        };
        let pinned = code.subcode().message.is_some();
        let (message, zeros) =
            if pinned { (plan.message(), plan.spare_bits()) } else { (plan.free_bits(), Vec::new()) };
        let machine = Machine::new(&plan, code.block_columns(), !pinned);
        let mut shortcut = None;
        if machine.xors() > DENSE_XORS_PER_ONE * code.ones() as u64 {
            let subcode = Subcode { message: Some(message.clone()), zeros: zeros.clone(), ..code.subcode().clone() };
            shortcut = Some(Shortcut { pinned: code.clone().with_subcode(subcode)?, plan: OnceLock::new() });
        }
        let method = Method::Blocks(machine, shortcut);
        Ok(Self { n: code.n(), message, zeros, gap: plan.gap(), method })
    }

    /// The bits in a message.
    pub fn k(&self) -> usize {
        self.message.len()
    }

    /// Where each message bit is in the codeword, ascending.
    pub fn message_positions(&self) -> &[usize] {
        &self.message
    }

    /// The parity bits that back-substitution does not reach, and that take a dense inverse.
    pub fn gap(&self) -> usize {
        self.gap
    }

    /// The two-input XORs that one frame takes, in block form if the code has one.
    pub fn xors(&self) -> u64 {
        match &self.method {
            Method::Blocks(machine, _) => machine.xors(),
            Method::Bits(plan) => plan.xors(),
        }
    }

    /// Encodes k bits, one in each byte, to all n bits of the codeword.
    ///
    /// # Panics
    /// If the message does not have k bits.
    pub fn encode(&self, message: &[u8]) -> Vec<u8> {
        let mut codeword = vec![0; self.n];
        self.encode_words(&message.iter().map(|&bit| u64::from(bit != 0)).collect::<Vec<_>>(), &mut codeword);
        codeword.into_iter().map(|word| word as u8).collect()
    }

    /// Encodes 64 frames at once: bit f of every word belongs to frame f.
    ///
    /// # Panics
    /// If `message` does not have k words, or `codeword` n words.
    pub fn encode_words(&self, message: &[u64], codeword: &mut [u64]) {
        assert_eq!((message.len(), codeword.len()), (self.k(), self.n), "the lengths must be k and n");
        match &self.method {
            Method::Blocks(machine, shortcut) => match shortcut.as_ref().and_then(|shortcut| shortcut.plan(machine)) {
                Some(plan) => plan.encode(message, codeword),
                None => machine.encode(message, codeword),
            },
            Method::Bits(plan) => plan.encode(message, codeword),
        }
    }
}

/// Whether ascending, distinct positions are 0, 1, 2 and so on.
fn comes_first(positions: &[usize]) -> bool {
    positions.last().is_none_or(|last| last + 1 == positions.len())
}
