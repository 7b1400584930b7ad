//! A parity-check matrix, held both as circulants and expanded.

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

#[derive(PartialEq, Eq)]
pub(super) struct Matrix {
    pub z: usize,
    pub block_columns: usize,
    pub blocks: Lists<Circulant>,
    pub rows: Lists<u32>,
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
        let mut blocks = Lists::new();
        for (index, row) in block_rows.into_iter().enumerate() {
            let row = blocks.push(row);
            row.sort_unstable();
            check_block_row(row, z, block_columns)
                .map_err(|cause| Error::InvalidCode(format!("row {index} {cause}")))?;
            limits::check_matrix(z, block_columns, blocks.len(), blocks.items().len())?;
        }
        if blocks.items().is_empty() {
            return Err(Error::InvalidCode("the matrix has no ones".into()));
        }
        let mut rows = Lists::with_capacity(blocks.len() * z, blocks.items().len() * z);
        for block_row in blocks.iter() {
            for r in 0..z {
                let wrapped = |offset: usize| if offset < z { offset } else { offset - z };
                rows.push(block_row.iter().map(|c| (c.column * z + wrapped(r + c.shift)) as u32)).sort_unstable();
            }
        }
        Ok(Self { z, block_columns, blocks, rows })
    }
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
