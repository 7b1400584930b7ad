//! The parity checks of a quasi-cyclic code, a block row at a time, on words with a bit for each frame.

use crate::{Circulant, Code};

/// With fewer checks in a block row, it is faster to test them one by one.
const MIN_Z: usize = 16;
/// The checks whose parities stay in registers together.
const RUN: usize = 32;

pub struct BlockSyndrome {
    z: usize,
    /// For each block row, where in `columns` each circulant's first check reads.
    starts: Vec<Vec<usize>>,
    /// The decisions of 32 frames. Each block column repeats until no run of checks has to wrap around.
    columns: Vec<u32>,
    stride: usize,
}

impl BlockSyndrome {
    /// Of the first `block_rows` block rows, if the circulants are large enough.
    pub fn new(code: &Code, block_rows: usize) -> Option<Self> {
        let (z, stride) = (code.z(), code.z() + code.z().next_multiple_of(RUN));
        let start = |&Circulant { column, shift }: &Circulant| column * stride + shift;
        let starts = |row| code.circulants(row).iter().map(start).collect();
        (z >= MIN_Z).then(|| Self {
            z,
            starts: (0..code.block_rows().min(block_rows)).map(starts).collect(),
            columns: vec![0; code.n() / z * stride],
            stride,
        })
    }

    /// `failed`, and the frames that fail a check, given their decisions at each position.
    #[inline(always)]
    pub fn failing(&mut self, signs: &[u64], mut failed: u64) -> u64 {
        for first in [0, u32::BITS] {
            let known = (failed >> first) as u32;
            if known != u32::MAX {
                self.gather(signs, first);
                failed |= u64::from(self.test(known)) << first;
            }
        }
        failed
    }

    /// Takes the 32 frames from `first` on.
    #[inline(always)]
    fn gather(&mut self, signs: &[u64], first: u32) {
        for (column, signs) in self.columns.chunks_exact_mut(self.stride).zip(signs.chunks_exact(self.z)) {
            column.iter_mut().zip(signs).for_each(|(word, signs)| *word = (signs >> first) as u32);
            for end in (self.z..self.stride).step_by(self.z) {
                column.copy_within(..self.z.min(self.stride - end), end);
            }
        }
    }

    /// A block row's last run may test its first checks again.
    #[inline(always)]
    fn test(&self, mut failed: u32) -> u32 {
        for starts in &self.starts {
            if failed == u32::MAX {
                break;
            }
            for check in (0..self.z).step_by(RUN) {
                let mut parities = [0; RUN];
                for start in starts {
                    let run = &self.columns[start + check..][..RUN];
                    parities = std::array::from_fn(|index| parities[index] ^ run[index]);
                }
                failed |= parities.iter().fold(0, |any, parity| any | parity);
            }
        }
        failed
    }
}
