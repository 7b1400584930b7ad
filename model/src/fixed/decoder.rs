//! The plain model, which the hardware and the tuned simulator must both equal.

use super::layers::{Layer, expand};
use super::{Arithmetic, Settings};
use crate::{Code, Result};

/// What a decoder made of one frame.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decoded {
    /// All n decided bits, one in each byte.
    pub bits: Vec<u8>,
    /// The iterations that ran.
    pub iterations: u32,
    /// Whether `bits` satisfies every check.
    pub ok: bool,
}

/// The layered min-sum decoder, bit for bit as the hardware runs it.
#[derive(Clone)]
pub struct Decoder {
    code: Code,
    arithmetic: Arithmetic,
    layers: Vec<Layer>,
    posteriors: Vec<i16>,
    /// For each layer, the check message on each edge.
    messages: Vec<Vec<i16>>,
}

impl Decoder {
    /// A decoder for `code`, if the settings suit it.
    pub fn new(code: &Code, settings: &Settings) -> Result<Self> {
        settings.validate(code)?;
        let layers = expand(code, &settings.layers);
        let messages = layers.iter().map(|layer| vec![0; layer.bits.len()]).collect();
        Ok(Self {
            code: code.clone(),
            arithmetic: settings.arithmetic,
            layers,
            posteriors: vec![0; code.n()],
            messages,
        })
    }

    /// Decodes the LLRs of the sent positions. At least one iteration runs, and at most `iterations`.
    ///
    /// # Panics
    ///
    /// If there is not one LLR for each sent position, or one does not fit in `llr_bits`.
    pub fn decode(&mut self, sent_llrs: &[i16], iterations: u32, early_stop: bool) -> Decoded {
        self.load(sent_llrs);
        let mut iteration = 0;
        loop {
            for (layer, messages) in self.layers.iter().zip(&mut self.messages) {
                for writes in &layer.passes {
                    run_pass(&self.arithmetic, layer, writes, &mut self.posteriors, messages);
                }
            }
            iteration += 1;
            let bits: Vec<u8> = self.posteriors.iter().map(|&posterior| u8::from(posterior < 0)).collect();
            let ok = self.code.is_codeword(&bits);
            if iteration >= iterations || (ok && early_stop) {
                return Decoded { bits, iterations: iteration, ok };
            }
        }
    }

    /// The soft decisions of all n bits after the last frame, in LSBs.
    pub fn posteriors(&self) -> &[i16] {
        &self.posteriors
    }

    fn load(&mut self, sent_llrs: &[i16]) {
        let max = self.arithmetic.max_llr();
        assert_eq!(sent_llrs.len(), self.code.sent(), "a frame has one LLR for each sent position");
        assert!(sent_llrs.iter().all(|llr| (-max - 1..=max).contains(llr)), "an LLR does not fit in llr_bits");
        let mut punctured = self.code.punctured_positions().iter().peekable();
        let mut llrs = sent_llrs.iter().copied();
        for (position, posterior) in self.posteriors.iter_mut().enumerate() {
            *posterior = if punctured.next_if_eq(&&position).is_some() { 0 } else { llrs.next().unwrap_or(0) };
        }
        self.messages.iter_mut().for_each(|messages| messages.fill(0));
    }
}

/// Updates every check of a layer at once: all of them read, and then all of them write.
fn run_pass(arithmetic: &Arithmetic, layer: &Layer, writes: &[bool], posteriors: &mut [i16], messages: &mut [i16]) {
    let to_check = |(&bit, &message): (&u32, &i16)| {
        let posterior = posteriors[bit as usize];
        if arithmetic.is_frozen(posterior) { posterior } else { posterior - message }
    };
    let inputs: Vec<i16> = layer.bits.iter().zip(&*messages).map(to_check).collect();

    let checks = inputs.chunks(layer.degree).zip(layer.bits.chunks(layer.degree));
    for ((inputs, bits), messages) in checks.zip(messages.chunks_mut(layer.degree)) {
        let check = Check::new(arithmetic, inputs);
        for edge in (0..layer.degree).filter(|&edge| writes[edge]) {
            let q = inputs[edge];
            messages[edge] = if arithmetic.is_frozen(q) { 0 } else { check.message_to(edge, q) };
            posteriors[bits[edge] as usize] = q + messages[edge];
        }
    }
}

/// What a check keeps of its inputs: enough to answer each edge with what the others say.
struct Check {
    least: i16,
    least_edge: usize,
    second_least: i16,
    negative: bool,
}

impl Check {
    fn new(arithmetic: &Arithmetic, inputs: &[i16]) -> Self {
        let max = arithmetic.max_magnitude();
        let mut check = Self { least: max, least_edge: 0, second_least: max, negative: false };
        for (edge, &q) in inputs.iter().enumerate() {
            let magnitude = arithmetic.magnitude(q);
            check.second_least = check.second_least.min(magnitude.max(check.least));
            if magnitude < check.least {
                (check.least, check.least_edge) = (magnitude, edge);
            }
            check.negative ^= q < 0;
        }
        check
    }

    fn message_to(&self, edge: usize, q: i16) -> i16 {
        let magnitude = if edge == self.least_edge { self.second_least } else { self.least };
        if self.negative ^ (q < 0) { -magnitude } else { magnitude }
    }
}
