//! Test vectors, co-simulation and synthesis for generated LDPC cores.
#![warn(missing_docs)]
