//! A parity-check matrix, held both as circulants and expanded.

use std::sync::OnceLock;

use crate::lists::Lists;
use crate::{Error, Result, limits};

/// A shifted identity in a block row. Its row r has the one in column (r + `shift`) mod Z of the block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Circulant {
    /// The block column.
    pub column: usize,
    /// The shift, below Z.
    pub shift: usize,
}

pub(super) struct Matrix {
    pub z: usize,
    pub block_columns: usize,
    pub rows: Lists<u32>,
    /// Made on first use: for an unstructured code it is four times the size of `rows`.
    blocks: OnceLock<Lists<Circulant>>,
}

impl Matrix {
    pub fn new<R: IntoIterator<Item = Circulant>>(
        z: usize,
        block_columns: usize,
        block_rows: impl IntoIterator<Item = R>,
    ) -> Result<Self> {
        if z == 0 {
            return Err(Error::InvalidCode("the circulant size Z must be at least 1".into()));
        }
        let (mut first_rows, mut sorted) = (Lists::new(), Vec::new());
        for (index, row) in block_rows.into_iter().enumerate() {
            sorted.clear();
            sorted.extend(row);
            sorted.sort_unstable();
            check_block_row(&sorted, z, block_columns)
                .map_err(|cause| Error::InvalidCode(format!("row {index} {cause}")))?;
            limits::check_matrix(z, block_columns, index + 1, first_rows.items().len() + sorted.len())?;
            first_rows.push(sorted.iter().map(|c| (c.column * z + c.shift) as u32));
        }
        if first_rows.items().is_empty() {
            return Err(Error::InvalidCode("the matrix has no ones".into()));
        }
        let rows = if z == 1 { first_rows } else { expand(&first_rows, z) };
        Ok(Self { z, block_columns, rows, blocks: OnceLock::new() })
    }

    #[inline]
    pub fn blocks(&self) -> &Lists<Circulant> {
        let z = self.z;
        let circulant = |&one: &u32| Circulant { column: one as usize / z, shift: one as usize % z };
        self.blocks.get_or_init(|| {
            let mut blocks = Lists::with_capacity(self.rows.len() / z, self.rows.items().len() / z);
            for row in self.rows.iter().step_by(z) {
                blocks.push(row.iter().map(circulant));
            }
            blocks
        })
    }
}

impl PartialEq for Matrix {
    fn eq(&self, other: &Self) -> bool {
        (self.z, self.block_columns, &self.rows) == (other.z, other.block_columns, &other.rows)
    }
}

impl Eq for Matrix {}

/// All rows, from the first of each block row.
fn expand(first_rows: &Lists<u32>, z: usize) -> Lists<u32> {
    let mut rows = Lists::with_capacity(first_rows.len() * z, first_rows.items().len() * z);
    let z = z as u32;
    for first in first_rows.iter() {
        for r in 0..z {
            rows.push(first.iter().map(|&one| if one % z + r < z { one + r } else { one + r - z })).sort_unstable();
        }
    }
    rows
}

fn check_block_row(sorted: &[Circulant], z: usize, block_columns: usize) -> Result<(), String> {
    if let Some(c) = sorted.iter().find(|c| c.column >= block_columns) {
        return Err(format!("names column {}, but there are only {block_columns}", c.column));
    }
    if let Some(c) = sorted.iter().find(|c| c.shift >= z) {
        return Err(format!("has shift {} in column {}, but Z is {z}", c.shift, c.column));
    }
    match sorted.windows(2).find(|pair| pair[0] == pair[1]) {
        Some(pair) => Err(format!("has the same entry twice in column {}", pair[0].column)),
        None => Ok(()),
    }
}
