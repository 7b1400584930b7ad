//! Test vectors, co-simulation and synthesis for generated LDPC cores.
#![warn(missing_docs)]

mod beats;
pub mod cosim;
mod error;
#[allow(dead_code, unused_imports)]
pub mod tools;
mod traffic;
mod vectors;
#[allow(dead_code)]
mod workspace;

pub use error::{Error, Result};
pub use vectors::vector_files;
