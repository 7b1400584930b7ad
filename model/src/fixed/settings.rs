//! Everything that decides what the decoder gives for a frame.

use serde::{Deserialize, Serialize};

use super::arithmetic::check_range;
use super::{Arithmetic, LayerOrder};
use crate::{Code, Result};

/// The iteration limit unless the user gives one.
pub const DEFAULT_ITERATIONS: u32 = 10;

/// The hardware's settings for one code.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    /// The widths and constants.
    pub arithmetic: Arithmetic,
    /// The iteration limit for a frame that brings none: 1 to 255.
    pub iterations: u32,
    /// The lanes, and the order of the layers.
    pub layers: LayerOrder,
}

impl Settings {
    /// Z lanes, the layers in their natural order, and the default iteration limit.
    pub fn new(code: &Code, arithmetic: Arithmetic) -> Self {
        let layers = LayerOrder { lanes: code.z(), order: (0..code.block_rows() as u32).collect() };
        Self { arithmetic, iterations: DEFAULT_ITERATIONS, layers }
    }

    /// Checks that these settings make a decoder for `code`.
    pub fn validate(&self, code: &Code) -> Result<()> {
        self.arithmetic.validate()?;
        check_range("--iterations", self.iterations, 1..=255)?;
        self.layers.validate(code)
    }
}
