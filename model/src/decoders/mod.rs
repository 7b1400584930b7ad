//! Every decoder that the simulator runs, with one frame in each lane of a vector register.

pub(crate) mod batch;
mod belief;
mod check_rules;
mod fixed_point;
mod flipping;
mod instruction_set;
mod lanewise;
mod multithreshold;
mod operations;
mod refill;
mod soft;
mod syndrome;
#[cfg(test)]
mod tests;

use std::fmt;

use serde::{Deserialize, Serialize};

pub use instruction_set::InstructionSet;
pub(crate) use multithreshold::parity_of_checks;
pub use operations::Operations;
pub use soft::SoftDecoder;

use crate::fixed::{Arithmetic, CheckRule, LayerOrder, Levels, Rules, Settings, Sums, Timetable};
use crate::{Code, Error, Result};

const MAX_ITERATIONS: u32 = 100_000;

/// The order in which a decoder updates its checks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Schedule {
    /// Row by row, each seeing what the rows before it found.
    Layered,
    /// All at once, from the posteriors of the iteration before.
    Flooding,
}

/// A decoding rule and its constants.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "name", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Algorithm {
    /// The hardware's arithmetic, bit for bit.
    Fixed {
        /// The widths and constants.
        arithmetic: Arithmetic,
        /// The lanes, and the order of the layers.
        layers: LayerOrder,
    },
    /// Belief propagation in floating point.
    SumProduct {
        /// The order of updates.
        schedule: Schedule,
    },
    /// Min-sum in floating point: a message's magnitude is max(least x `scale` - `offset`, 0).
    MinSum {
        /// The order of updates.
        schedule: Schedule,
        /// An LLR, 0 for the plain form.
        offset: f64,
        /// A factor, 1 for the plain form.
        scale: f64,
    },
    /// Flips the bits that are in the most failed checks.
    BitFlip,
    /// The same, with each check weighted by its least reliable bit.
    WeightedBitFlip,
    /// Threshold decoding with falling thresholds, for H = [P | I].
    Multithreshold,
}

impl Algorithm {
    /// The name on the command line.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Fixed { .. } => "fixed",
            Self::SumProduct { .. } => "sum-product",
            Self::MinSum { .. } => "min-sum",
            Self::BitFlip => "bit-flip",
            Self::WeightedBitFlip => "weighted-bit-flip",
            Self::Multithreshold => "multithreshold",
        }
    }

    /// An iteration limit that suits this rule. The flipping decoders correct only a bit or a few in an iteration.
    pub fn default_iterations(&self, code: &Code) -> u32 {
        match self {
            Self::Fixed { .. } | Self::SumProduct { .. } | Self::MinSum { .. } => crate::fixed::DEFAULT_ITERATIONS,
            Self::BitFlip | Self::Multithreshold => 50,
            Self::WeightedBitFlip => (code.n() as u32 / 10).clamp(50, 2000),
        }
    }
}

/// A decoder, and when it stops.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Config {
    /// The rule.
    #[serde(flatten)]
    pub algorithm: Algorithm,
    /// The iteration limit.
    pub iterations: u32,
    /// Whether a frame ends at the first iteration after which it is decoded.
    pub early_stop: bool,
    /// The rules of [`Algorithm::Fixed`].
    #[serde(default, skip_serializing_if = "Rules::is_released")]
    pub rules: Rules,
    /// The beats of [`Algorithm::Fixed`].
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub timetable: Option<Timetable>,
}

/// The hardware with early stopping.
impl From<Settings> for Config {
    fn from(Settings { arithmetic, iterations, layers, rules, timetable }: Settings) -> Self {
        Self { algorithm: Algorithm::Fixed { arithmetic, layers }, iterations, early_stop: true, rules, timetable }
    }
}

impl Config {
    /// With early stopping.
    pub fn new(algorithm: Algorithm, iterations: u32) -> Self {
        Self { algorithm, iterations, early_stop: true, rules: Rules::default(), timetable: None }
    }

    /// Checks the constants, and that this decoder suits `code`.
    pub fn validate(&self, code: &Code) -> Result<()> {
        let refuse = |cause: String| Err(Error::InvalidOption(cause));
        let name = self.algorithm.name();
        if let Some(settings) = self.settings() {
            return settings.validate(code);
        }
        if !(1..=MAX_ITERATIONS).contains(&self.iterations) {
            return Err(Error::setting(
                "iterations",
                format!("`.iterations` is {}, but must be from 1 to {MAX_ITERATIONS}", self.iterations),
            ));
        }
        match self.algorithm {
            Algorithm::MinSum { offset, .. } if !(0.0..=16.0).contains(&offset) => {
                Err(Error::setting("offset", format!("`.offset` is {offset}, but must be from 0 to 16")))
            }
            Algorithm::MinSum { scale, .. } if !(scale > 0.0 && scale <= 1.0) => {
                Err(Error::setting("scale", format!("`.scale` is {scale}, but must be above 0 and at most 1")))
            }
            Algorithm::BitFlip | Algorithm::WeightedBitFlip | Algorithm::Multithreshold if code.sent() < code.n() => {
                let punctured = code.n() - code.sent();
                refuse(format!("{name} starts from a decision on every bit, but this code punctures {punctured}"))
            }
            Algorithm::Multithreshold if parity_of_checks(code).is_none() => refuse(format!(
                "{name} needs H = [P | I], as from `construct self-orthogonal`, \
                 but this code's last {} columns are no identity",
                code.m()
            )),
            _ => Ok(()),
        }
    }

    /// The settings for [`fixed::Decoder`](crate::fixed::Decoder), if this is the hardware's decoder.
    pub fn settings(&self) -> Option<Settings> {
        let Algorithm::Fixed { arithmetic, layers } = &self.algorithm else { return None };
        let (iterations, rules, timetable) = (self.iterations, self.rules, self.timetable.clone());
        Some(Settings { arithmetic: *arithmetic, iterations, layers: layers.clone(), rules, timetable })
    }
}

impl fmt::Display for Schedule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Layered { "layered" } else { "flooding" })
    }
}

/// A short description, fit for a plot's legend.
impl fmt::Display for Config {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.algorithm.name())?;
        match &self.algorithm {
            Algorithm::Fixed { arithmetic: a, .. } => {
                write!(f, " {}/{}/{}, step {}", a.llr_bits, a.posterior_bits, a.message_bits, a.llr_step)?;
                write!(f, ", offset {}, scale {}", a.offset_as_llr(), a.scale_as_fraction())?;
                let Rules { check_rule, levels, sums } = self.rules;
                if check_rule != CheckRule::Offset {
                    write!(f, ", {check_rule} rule")?;
                }
                if levels != Levels::UNIFORM {
                    write!(f, ", levels {levels}")?;
                }
                if sums != Sums::Passes {
                    write!(f, ", sums by {sums}")?;
                }
                if let Some(lag) = self.timetable.as_ref().and_then(|timetable| timetable.lag) {
                    write!(f, ", lag {lag}")?;
                }
            }
            Algorithm::MinSum { schedule, offset, scale } if (*offset, *scale) != (0.0, 1.0) => {
                write!(f, ", {schedule}, offset {offset}, scale {scale}")?;
            }
            Algorithm::SumProduct { schedule } | Algorithm::MinSum { schedule, .. } => write!(f, ", {schedule}")?,
            _ => {}
        }
        write!(f, ", {} iterations{}", self.iterations, if self.early_stop { "" } else { " always" })
    }
}
