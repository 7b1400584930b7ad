//! LDPC codes, encoders, decoders and error-rate runs.
#![warn(missing_docs)]
