//! The parity checks of a quasi-cyclic code, a block row at a time, on words with a bit for each frame.

use crate::{Circulant, Code};

/// With fewer checks in a block row, it is faster to test them one by one.
const MIN_Z: usize = 16;

pub struct BlockSyndrome {
    block_rows: Vec<Vec<Circulant>>,
    /// Those of one block row's checks.
    parities: Vec<u64>,
}

impl BlockSyndrome {
    /// Of the first `block_rows` block rows, if the circulants are large enough.
    pub fn new(code: &Code, block_rows: usize) -> Option<Self> {
        (code.z() >= MIN_Z).then(|| Self {
            block_rows: (0..code.block_rows().min(block_rows)).map(|row| code.circulants(row).to_vec()).collect(),
            parities: vec![0; code.z()],
        })
    }

    /// `failed`, and the frames that fail a check, given their decisions at each position.
    #[inline(always)]
    pub fn failing(&mut self, signs: &[u64], mut failed: u64) -> u64 {
        let z = self.parities.len();
        for circulants in &self.block_rows {
            if failed == u64::MAX {
                break;
            }
            self.parities.fill(0);
            for &Circulant { column, shift } in circulants {
                let (wrapped, first) = signs[column * z..][..z].split_at(shift);
                let (early, late) = self.parities.split_at_mut(z - shift);
                add(early, first);
                add(late, wrapped);
            }
            failed |= self.parities.iter().fold(0, |any, parity| any | parity);
        }
        failed
    }
}

/// In fours: the optimizer's own vector loop is longer than most of these runs.
#[inline(always)]
fn add(parities: &mut [u64], signs: &[u64]) {
    let ((parity_fours, last_parities), (sign_fours, last_signs)) =
        (parities.as_chunks_mut::<4>(), signs.as_chunks::<4>());
    for (parities, signs) in parity_fours.iter_mut().zip(sign_fours) {
        *parities = std::array::from_fn(|index| parities[index] ^ signs[index]);
    }
    last_parities.iter_mut().zip(last_signs).for_each(|(parity, sign)| *parity ^= sign);
}
