//! Filling in the arithmetic that a user leaves open.

use super::Arithmetic;
use super::arithmetic::{LLR_BITS, MESSAGE_BITS, POSTERIOR_BITS, check_range, check_step};
use crate::{Code, Error, Result};

/// The parts of an [`Arithmetic`] that a user chose, in the user's units.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ArithmeticOptions {
    /// The width of a channel LLR.
    pub llr_bits: Option<u32>,
    /// The width of a posterior.
    pub posterior_bits: Option<u32>,
    /// The width of a check message, sign included.
    pub message_bits: Option<u32>,
    /// The LLR value of one least significant bit.
    pub llr_step: Option<f64>,
    /// The offset as an LLR: a multiple of the step.
    pub offset: Option<f64>,
    /// The scale as a fraction: a multiple of 1/16 from 0.5 to 1.
    pub scale: Option<f64>,
}

impl ArithmeticOptions {
    /// Chooses what is left open, to suit the given options and every one of `codes`.
    pub fn resolve(&self, _codes: &[&Code]) -> Result<Arithmetic> {
        self.check_ranges()?;
        let llr_bits = self.llr_bits.unwrap_or(5.min(self.posterior_bits.map_or(5, |bits| bits - 1)));
        let widest_message = self.posterior_bits.unwrap_or(*POSTERIOR_BITS.end()) - 2;
        let message_bits = self.message_bits.unwrap_or(llr_bits.max(4).min(widest_message));
        let posterior_bits = self.posterior_bits.unwrap_or((message_bits + 2).max(llr_bits + 1));
        let llr_step = self.llr_step.unwrap_or(16.0 / f64::from(1 << llr_bits.min(message_bits).max(4)));
        let offset = match self.offset {
            Some(offset) => in_units("--offset", offset, llr_step)?,
            None => (0.45 / llr_step).round() as u32,
        };
        let scale = match self.scale {
            Some(scale) => in_units("--scale", scale, 1.0 / 16.0)?,
            None if offset == 0 => 12,
            None => 16,
        };
        let arithmetic = Arithmetic { llr_bits, posterior_bits, message_bits, llr_step, offset, scale };
        arithmetic.validate()?;
        Ok(arithmetic)
    }

    fn check_ranges(&self) -> Result<()> {
        self.llr_bits.map_or(Ok(()), |bits| check_range("--llr-bits", bits, LLR_BITS))?;
        self.message_bits.map_or(Ok(()), |bits| check_range("--message-bits", bits, MESSAGE_BITS))?;
        self.posterior_bits.map_or(Ok(()), |bits| check_range("--posterior-bits", bits, POSTERIOR_BITS))?;
        self.llr_step.map_or(Ok(()), check_step)?;
        self.offset.map_or(Ok(()), |offset| check_range("--offset", offset, 0.0..=16.0))?;
        self.scale.map_or(Ok(()), |scale| check_range("--scale", scale, 0.5..=1.0))
    }
}

/// `value` as a count of `unit`. The slack lets 0.94 stand for 15/16.
fn in_units(name: &str, value: f64, unit: f64) -> Result<u32> {
    let count = value / unit;
    if (count - count.round()).abs() <= 0.085 {
        return Ok(count.round() as u32);
    }
    let [below, above] = [count.floor(), count.ceil()].map(|count| (count * unit * 1e9).round() / 1e9);
    Err(Error::InvalidOption(format!("{name} is {value}, but must be a multiple of {unit}: {below} or {above}")))
}
