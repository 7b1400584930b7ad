//! The frames on standard input as a decoder takes them, with a warning for those that cannot be meant as they are.

use std::io::{self, StdinLock};

use ldpcgen_model::fixed::Arithmetic;
use ldpcgen_model::frames::Reader;

use crate::failure::Failure;
use crate::output;

/// The LLR of a hard bit: that of a channel which flips about one bit in fifty.
const HARD_LLR: f64 = 4.0;

/// What the numbers on a line are.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// LLRs in steps, as the hardware takes them.
    Steps,
    Real,
    Bits,
}

impl Form {
    pub fn new(real: bool, hard: bool) -> Self {
        match (real, hard) {
            (true, _) => Self::Real,
            (_, true) => Self::Bits,
            _ => Self::Steps,
        }
    }
}

pub struct LlrInput {
    reader: Reader<StdinLock<'static>>,
    form: Form,
    arithmetic: Arithmetic,
    frames: usize,
    warned: Vec<&'static str>,
}

impl LlrInput {
    pub fn new(values: usize, form: Form, arithmetic: Arithmetic) -> Self {
        let reader = Reader::new(io::stdin().lock(), "standard input", values);
        Self { reader, form, arithmetic, frames: 0, warned: Vec::new() }
    }

    /// The next frame for the fixed decoder.
    pub fn next_quantized(&mut self) -> Result<Option<Vec<i16>>, Failure> {
        let arithmetic = self.arithmetic;
        let (llrs, are_bits): (Vec<i16>, _) = match self.form {
            Form::Steps => {
                let Some(llrs) = self.reader.next_frame(arithmetic.llr_bits)? else { return Ok(None) };
                let are_bits = self.accept(llrs.iter().map(|&llr| llr.into()));
                (llrs, are_bits)
            }
            Form::Real | Form::Bits => {
                let Some(llrs) = self.next_real()? else { return Ok(None) };
                let are_bits = self.form == Form::Bits || llrs.iter().copied().all(is_bit);
                (llrs.iter().map(|&llr| arithmetic.quantize(llr)).collect(), are_bits)
            }
        };
        let nearly_all = |holds: &dyn Fn(i16) -> bool| {
            !are_bits && 10 * llrs.iter().filter(|llr| holds(llr.saturating_abs())).count() >= 9 * llrs.len()
        };
        if nearly_all(&|size| size >= arithmetic.max_llr()) {
            self.warn_once(
                "nearly every LLR is clipped, so only the signs count; scale them down, or raise --llr-step",
            );
        } else if nearly_all(&|size| size as u32 <= arithmetic.offset) {
            self.warn_once(
                "nearly every LLR is at or below the offset, so nothing is corrected; scale them up, or lower --llr-step",
            );
        }
        Ok(Some(llrs))
    }

    /// The next frame for a floating-point decoder.
    pub fn next_real(&mut self) -> Result<Option<Vec<f64>>, Failure> {
        let step = self.arithmetic.llr_step;
        if self.form == Form::Bits {
            let bits = self.reader.next_bits()?;
            output::warn(self.reader.take_warnings());
            let size = HARD_LLR.max(step);
            return Ok(bits.map(|bits| bits.into_iter().map(|bit| if bit == 0 { size } else { -size }).collect()));
        }
        let Some(llrs) = self.reader.next_real_frame()? else { return Ok(None) };
        self.accept(llrs.iter().copied());
        Ok(Some(if self.form == Form::Real { llrs } else { llrs.into_iter().map(|llr| llr * step).collect() }))
    }

    /// Counts a frame, and says whether it looks like bits.
    fn accept(&mut self, values: impl Iterator<Item = f64> + Clone) -> bool {
        self.frames += 1;
        output::warn(self.reader.take_warnings());
        let are_bits = values.clone().all(is_bit);
        if are_bits {
            self.warn_once("every value is 0 or 1, but bits are not LLRs: none of these means a 1; --hard reads bits");
        } else if looks_unsigned(values) {
            self.warn_once(
                "no value is negative, and they fall into two groups, as unsigned values or probabilities do; an LLR is log(P(0) / P(1)), and negative means 1",
            );
        }
        are_bits
    }

    fn warn_once(&mut self, warning: &'static str) {
        if !self.warned.contains(&warning) {
            self.warned.push(warning);
            output::warn([format_args!("frame {}: {warning}", self.frames)]);
        }
    }
}

/// Whether the values have no sign, and yet two clusters. Those of a clean all-zero codeword have one.
fn looks_unsigned(values: impl Iterator<Item = f64> + Clone) -> bool {
    const MIN_CLUSTER: usize = 4;
    /// Larger values stand for known bits.
    const MAX_VALUE: f64 = 65535.0;
    let values = values.filter(|&value| value <= MAX_VALUE);
    let (least, most) =
        values.clone().fold((MAX_VALUE, 0.0), |(least, most), value| (value.min(least), value.max(most)));
    if least < 0.0 || most <= 1.25 * least {
        return false;
    }
    let mut thirds = [0; 3];
    values.for_each(|value| thirds[((3.0 * (value - least) / (most - least)) as usize).min(2)] += 1);
    let smaller = thirds[0].min(thirds[2]);
    smaller >= MIN_CLUSTER && 5 * smaller >= thirds.iter().sum() && 2 * thirds[1] < smaller
}

fn is_bit(value: f64) -> bool {
    value == 0.0 || value == 1.0
}
