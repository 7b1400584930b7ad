//! Test vectors, co-simulation and synthesis for generated LDPC cores.
#![warn(missing_docs)]

mod error;
#[allow(dead_code, unused_imports)]
pub mod tools;

pub use error::{Error, Result};
