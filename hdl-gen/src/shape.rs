//! How each code's bits lie in memory words. Both cores share this.

use ldpcgen_model::fixed::LayerOrder;
use ldpcgen_model::{BlockProgram, Code, Error, Result};

use crate::largest;

/// The code index is a byte of `tuser`.
pub(crate) const MAX_CODES: usize = 256;
/// Simulators and synthesis tools give up on much wider vectors.
const MAX_LANES: usize = 4096;

/// A code on the lanes that it gets. Word `c * fold + g` holds, in lane j, bit `c * z + j * fold + g`.
pub(crate) struct Shape {
    pub code: Code,
    pub program: BlockProgram,
    pub lanes: usize,
    /// The words of a block column.
    pub fold: usize,
}

impl Shape {
    /// Gives each code the most lanes, up to `lanes`, that divide its Z.
    pub fn fit(codes: &[Code], lanes: Option<usize>) -> Result<Vec<Self>> {
        if codes.is_empty() || codes.len() > MAX_CODES {
            return Err(Error::InvalidOption(format!("a core takes 1 to {MAX_CODES} codes, not {}", codes.len())));
        }
        let codes = codes.iter().map(Code::with_whole_block_message).collect::<Result<Vec<_>>>()?;
        let widest = codes.iter().max_by_key(|code| code.z()).expect("there is a code");
        let lanes = lanes.unwrap_or(widest.z());
        LayerOrder::natural(widest, lanes)?;
        if lanes > MAX_LANES {
            let nearest = largest_divisor(widest.z(), MAX_LANES);
            return Err(Error::InvalidOption(format!(
                "{lanes} lanes are more than the limit of {MAX_LANES}: use --lanes {nearest}"
            )));
        }
        codes.into_iter().map(|code| Self::new(code, lanes)).collect()
    }

    fn new(code: Code, most_lanes: usize) -> Result<Self> {
        let program = BlockProgram::new(&code)?;
        if program.message_blocks.is_empty() {
            return Err(Error::InvalidCode(format!("{} has no whole block column of message bits", code.name())));
        }
        let lanes = largest_divisor(code.z(), most_lanes);
        Ok(Self { fold: code.z() / lanes, code, program, lanes })
    }

    pub fn k(&self) -> usize {
        self.program.message_blocks.len() * self.code.z()
    }

    pub fn words(&self) -> usize {
        self.code.block_columns() * self.fold
    }

    pub fn is_punctured(&self, word: usize) -> bool {
        self.code.punctured_positions().binary_search(&(word / self.fold * self.code.z())).is_ok()
    }

    pub fn sent_words(&self) -> impl Iterator<Item = usize> {
        (0..self.words()).filter(|&word| !self.is_punctured(word))
    }

    pub fn message_words(&self) -> impl Iterator<Item = usize> {
        self.program.message_blocks.iter().flat_map(|block| block * self.fold..(block + 1) * self.fold)
    }

    /// The items that the ports gather before they make words. With one lane, words are in bit order already.
    pub fn port_block(&self) -> usize {
        if self.lanes == 1 { 1 } else { self.code.z() }
    }

    /// The words of a [`Self::port_block`].
    pub fn port_fold(&self) -> usize {
        self.port_block() / self.lanes
    }

    /// A word's name in comments: its block column, and its part where the code is folded.
    pub fn label(&self, word: usize) -> String {
        if self.fold == 1 { word.to_string() } else { format!("{}.{}", word / self.fold, word % self.fold) }
    }
}

/// The lanes of the core.
pub(crate) fn core_lanes(shapes: &[Shape]) -> usize {
    largest(shapes.iter().map(|shape| shape.lanes))
}

/// The clocks that a barrel shifter of the core takes.
pub(crate) fn shifter_clocks(shapes: &[Shape]) -> usize {
    crate::bits_for(core_lanes(shapes)).div_ceil(2)
}

fn largest_divisor(number: usize, limit: usize) -> usize {
    (1..=limit.min(number)).rev().find(|&divisor| number.is_multiple_of(divisor)).unwrap_or(1)
}
