//! Size limits. Each is checked before the memory that it guards is allocated.

use crate::{Error, Result};

/// The most columns of H, and the most rows.
pub const MAX_DIMENSION: usize = 10_000_000;
/// The most ones in H.
pub const MAX_ONES: usize = 40_000_000;
/// The largest matrix file, in bytes.
pub const MAX_FILE_BYTES: usize = 256 << 20;
/// The largest table of shifts, and the longest line of any file but JSON, in bytes.
pub const MAX_TABLE_BYTES: usize = 32 << 20;
/// The largest gap, in rows, that the encoder of an unstructured code inverts.
pub const MAX_GAP: usize = 32_768;

pub(crate) fn check(what: &'static str, size: u128, limit: usize) -> Result<()> {
    if size > limit as u128 { Err(Error::TooLarge { what, size, limit }) } else { Ok(()) }
}

/// Checks the size of a matrix of `z` x `z` blocks.
pub(crate) fn check_matrix(z: usize, block_columns: usize, block_rows: usize, circulants: usize) -> Result<()> {
    check("the number of columns", z as u128 * block_columns as u128, MAX_DIMENSION)?;
    check("the number of rows", z as u128 * block_rows as u128, MAX_DIMENSION)?;
    check("the number of ones", z as u128 * circulants as u128, MAX_ONES)
}
