//! The floating-point decoders, one frame at a time.

use std::sync::atomic::AtomicBool;

use super::batch::{self, BATCH, BatchDecoder, Row};
use super::{Config, InstructionSet};
use crate::fixed::Decoded;
use crate::{Code, Error, Result};

/// Far beyond any channel's LLR, and small enough that no sum overflows.
const MAX_LLR: f64 = 1e5;

/// Any decoder but the hardware's, which is [`fixed::Decoder`](crate::fixed::Decoder).
pub struct SoftDecoder {
    decoder: Box<dyn BatchDecoder<f32>>,
    sent: Vec<usize>,
    positions: Vec<usize>,
    llrs: Vec<Row<f32>>,
}

impl SoftDecoder {
    /// A decoder for `code`, if `config` suits it.
    pub fn new(code: &Code, config: &Config) -> Result<Self> {
        config.validate(code)?;
        if config.settings().is_some() {
            return Err(Error::InvalidOption("the fixed decoder takes integers, not real LLRs".into()));
        }
        batch::check_memory(code, config)?;
        Ok(Self {
            decoder: batch::floating(InstructionSet::Best.level()?, code, config),
            sent: batch::sent_positions(code),
            positions: (0..code.n()).collect(),
            llrs: vec![[0.0; BATCH]; code.n()],
        })
    }

    /// Decodes the real LLRs of the sent positions.
    ///
    /// For `multithreshold`, whose word always satisfies the checks, `ok` says that no further flip would gain.
    ///
    /// # Panics
    ///
    /// If there is not one LLR for each sent position.
    pub fn decode(&mut self, sent_llrs: &[f64]) -> Decoded {
        assert_eq!(sent_llrs.len(), self.sent.len(), "a frame has one LLR for each sent position");
        for (&position, llr) in self.sent.iter().zip(sent_llrs) {
            // Adding zero turns -0 into 0, as the kernels decide by the sign bit.
            self.llrs[position][0] = llr.clamp(-MAX_LLR, MAX_LLR) as f32 + 0.0;
        }
        let outcome = self.decoder.decode(&self.llrs, 1, &self.positions, &AtomicBool::new(false));
        let outcome = outcome.expect("nothing cancels it");
        let bits = outcome.decisions.iter().map(|&word| word as u8).collect();
        Decoded { bits, iterations: outcome.iterations[0], ok: outcome.ok == 1 }
    }

    /// The soft decisions of all n bits after the last frame.
    ///
    /// The decoders that flip bits give the channel's reliability with the decided sign, and `bit-flip` gives 1 or -1.
    pub fn posteriors(&self) -> Vec<f32> {
        self.decoder.posteriors()
    }
}
