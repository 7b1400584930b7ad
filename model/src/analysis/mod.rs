//! What a matrix is like: rank, degrees, cycles and pictures.

mod cycles;
mod four_cycles;
mod girth;
mod graph;
mod svg;

use std::collections::BTreeMap;

pub use cycles::{MAX_CYCLE_LENGTH, count_cycles, count_cycles_through};
pub use four_cycles::{FourCycle, four_cycles};
pub use girth::girth;
pub use svg::{matrix_svg, tanner_svg};

use crate::code::Subcode;
use crate::{Code, Encoder, Result};

/// The rank of H over GF(2). Fails only where the encoder's gap is past its limit.
pub fn rank(code: &Code) -> Result<usize> {
    Ok(code.n() - Encoder::new(&code.clone().with_subcode(Subcode::default())?)?.k())
}

/// The rank of H, given the code's own encoder, which usually knows it.
pub fn rank_with(code: &Code, encoder: &Encoder) -> Result<usize> {
    if *code.subcode() == Subcode::default() { Ok(code.n() - encoder.k()) } else { rank(code) }
}

/// How many columns of H have each weight.
pub fn column_degrees(code: &Code) -> BTreeMap<usize, usize> {
    let mut degrees = vec![0u32; code.block_columns()];
    code.rows().step_by(code.z()).flatten().for_each(|&one| degrees[one as usize / code.z()] += 1);
    histogram(degrees.into_iter().map(|degree| degree as usize), code.z())
}

/// How many rows of H have each weight.
pub fn row_degrees(code: &Code) -> BTreeMap<usize, usize> {
    histogram(code.rows().step_by(code.z()).map(<[u32]>::len), code.z())
}

fn histogram(degrees: impl Iterator<Item = usize>, z: usize) -> BTreeMap<usize, usize> {
    let mut counts = BTreeMap::new();
    degrees.for_each(|degree| *counts.entry(degree).or_default() += z);
    counts
}
