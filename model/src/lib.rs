//! LDPC codes, encoders, decoders and error-rate runs.
#![warn(missing_docs)]

pub mod analysis;
mod atomic;
mod code;
pub mod construct;
mod encoder;
mod error;
pub mod fixed;
pub mod formats;
pub mod frames;
pub mod limits;
mod lists;
pub mod standards;

pub use atomic::write_atomically;
pub use code::{Circulant, Code};
pub use encoder::{BlockProgram, Encoder, Step, Term};
pub use error::{Error, Result};
