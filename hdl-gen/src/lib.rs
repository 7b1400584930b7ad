//! Turns LDPC codes into Verilog encoders and decoders.
#![warn(missing_docs)]
