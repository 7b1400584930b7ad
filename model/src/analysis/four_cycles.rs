//! Which blocks of H make 4-cycles.

use std::collections::BTreeSet;

use serde::Serialize;

use crate::Code;
use crate::lists::Lists;

/// Pairs of circulants to compare before giving up, which matters only for columns of enormous weight.
const WORK_LIMIT: usize = 100_000_000;

/// Blocks whose shifts give p11 - p12 - p21 + p22 = 0 modulo Z. With sums of circulants, the two rows or the two
/// columns may be the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct FourCycle {
    /// The block rows.
    pub rows: [usize; 2],
    /// The block columns.
    pub columns: [usize; 2],
}

/// The first sets of blocks that make 4-cycles, at most `limit`, and whether those are all. Works on the shifts alone.
pub fn four_cycles(code: &Code, limit: usize) -> (Vec<FourCycle>, bool) {
    let z = code.z();
    let entries =
        (0..code.block_rows()).flat_map(|row| code.circulants(row).iter().map(move |c| (c.column, (row, c.shift))));
    let columns = Lists::grouped(code.block_columns(), entries);
    let mut found = BTreeSet::new();
    let mut work = 0;
    'rows: for row in 0..code.block_rows() {
        // Each way down a column to another circulant: its row, the difference of shifts, and the column.
        let mut ways = Vec::new();
        for c in code.circulants(row) {
            let others = columns[c.column].iter().filter(|&&other| other.0 >= row && other != (row, c.shift));
            ways.extend(others.map(|&(other_row, shift)| (other_row, (z + c.shift - shift) % z, c.column)));
            work += columns[c.column].len();
            if work > WORK_LIMIT || ways.len() > WORK_LIMIT / 8 {
                return (found.into_iter().collect(), false);
            }
        }
        ways.sort_unstable();
        for equal in ways.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            for (index, first) in equal.iter().enumerate() {
                let cycle =
                    |second: &(usize, usize, usize)| FourCycle { rows: [row, first.0], columns: [first.2, second.2] };
                found.extend(equal[index + 1..].iter().map(cycle));
                if found.len() > limit {
                    break 'rows;
                }
            }
        }
    }
    let complete = found.len() <= limit;
    (found.into_iter().take(limit).collect(), complete)
}
