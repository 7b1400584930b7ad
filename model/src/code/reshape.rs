//! Codes made from the matrix of another.

use std::sync::Arc;

use super::{Circulant, Code, Matrix};
use crate::{Error, Result};

impl Code {
    /// The same code with Z = 1.
    pub fn unstructured(&self) -> Self {
        self.regrouped(1)
    }

    /// The same code in blocks of size `z`, if its ones form circulants of that size.
    pub fn with_circulant_size(&self, z: usize) -> Result<Self> {
        if z == self.z() || self.fits(z) {
            return Ok(self.regrouped(z));
        }
        let sizes: Vec<String> = self.circulant_sizes().map(|z| z.to_string()).collect();
        Err(Error::InvalidOption(format!("the matrix has no circulants of size {z}; --z can be {}", sizes.join(", "))))
    }

    /// Every circulant size that fits, largest first. The last is 1.
    pub(crate) fn circulant_sizes(&self) -> impl Iterator<Item = usize> {
        (1..=self.m().min(self.n())).rev().filter(|&z| self.fits(z))
    }

    fn fits(&self, z: usize) -> bool {
        let next = |column: u32| if (column + 1).is_multiple_of(z as u32) { column + 1 - z as u32 } else { column + 1 };
        let follows = |row: usize| {
            let (above, own) = (self.row(row - 1), self.row(row));
            above.len() == own.len() && above.iter().all(|&column| own.binary_search(&next(column)).is_ok())
        };
        self.n().is_multiple_of(z)
            && self.m().is_multiple_of(z)
            && (0..self.m()).all(|row| row % z == 0 || follows(row))
    }

    fn regrouped(&self, z: usize) -> Self {
        if z == self.z() {
            return self.clone();
        }
        let circulant = |&column: &u32| Circulant { column: column as usize / z, shift: column as usize % z };
        let rows = self.rows().step_by(z).map(|row| row.iter().map(circulant));
        let matrix = Matrix::new(z, self.n() / z, rows).expect("regrouping keeps a matrix valid");
        Self { matrix: Arc::new(matrix), ..self.clone() }
    }

    /// Keeps the first `rows` block rows and drops the block columns that they leave empty. This is how 5G NR
    /// reaches its higher rates. The message positions are chosen afresh.
    pub fn first_block_rows(&self, rows: usize) -> Result<Self> {
        let (z, all) = (self.z(), self.block_rows());
        if !(1..=all).contains(&rows) {
            return Err(Error::InvalidOption(format!("{} has {all} block rows, so keep 1 to {all}", self.name)));
        }
        if rows == all {
            return Ok(self.clone());
        }
        let mut kept: Vec<usize> = (0..rows).flat_map(|row| self.circulants(row)).map(|c| c.column).collect();
        kept.sort_unstable();
        kept.dedup();
        let moved = |c: &Circulant| Circulant { column: kept.partition_point(|&column| column < c.column), ..*c };
        let block_rows = (0..rows).map(|row| self.circulants(row).iter().map(moved));
        let punctured =
            self.punctured.iter().filter_map(|bit| Some(kept.binary_search(&(bit / z)).ok()? * z + bit % z));
        let origin = if self.origin.is_empty() { &self.name } else { &self.origin };
        Self::from_circulants(format!("{}-rows{rows}", self.name), z, kept.len(), block_rows)?
            .with_origin(&format!("{origin}, first {rows} block rows"))
            .with_punctured(punctured)
    }
}
