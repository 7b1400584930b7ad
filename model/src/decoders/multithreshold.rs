//! Multithreshold decoding of H = [P | I].
//!
//! The word is a codeword throughout, with its parity encoded from the message as now decided. Each flip brings it
//! nearer to what was received.

use fearless_simd::prelude::*;

use super::batch::Kernel;
use super::check_rules::apply_sign;
use crate::Code;
use crate::lists::Lists;

/// A bit's first threshold, in mean reliabilities for each of its checks.
const FIRST_THRESHOLD: f32 = 0.5;
/// The share of the iterations over which the thresholds fall to zero.
const FALLING_SHARE: f32 = 0.8;

/// The parity bit of each check, if the last m columns are an identity in any order.
pub fn parity_of_checks(code: &Code) -> Option<Vec<u32>> {
    let k = code.n().checked_sub(code.m())?;
    let mut taken = vec![false; code.m()];
    let parity = |row: &[u32]| {
        let (&last, rest) = row.split_last()?;
        let index = (last as usize).checked_sub(k)?;
        let alone = rest.last().is_none_or(|&before| (before as usize) < k);
        (alone && !std::mem::replace(&mut taken[index], true)).then_some(last)
    };
    code.rows().map(parity).collect()
}

pub struct Multithreshold<S: Simd> {
    iterations: u32,
    /// For each message bit, the parity bits of its checks.
    parities: Lists<u32>,
    /// The channel's reliabilities, with the decisions as signs.
    posteriors: Vec<S::f32s>,
    /// What flipping each bit gains: its reliability, positive where the decision differs from what was received.
    /// So a message bit's sign is its mark, and a parity bit's sign is its check's syndrome.
    gains: Vec<S::f32s>,
    mean_reliability: S::f32s,
    /// The lanes in which the last iteration saw a flip that would gain.
    unsettled: u64,
}

impl<S: Simd> Multithreshold<S> {
    pub fn new(simd: S, code: &Code, iterations: u32) -> Self {
        let mut parities = vec![Vec::new(); code.n() - code.m()];
        for (&parity, message_bits) in code.rows().filter_map(<[u32]>::split_last) {
            message_bits.iter().for_each(|&bit| parities[bit as usize].push(parity));
        }
        let zero = S::f32s::splat(simd, 0.0);
        let (posteriors, gains) = (vec![zero; code.n()], vec![zero; code.n()]);
        let parities = parities.into_iter().collect();
        Self { iterations, parities, posteriors, gains, mean_reliability: zero, unsettled: 0 }
    }
}

#[inline(always)]
fn flip<S: Simd>(posteriors: &mut [S::f32s], gains: &mut [S::f32s], bit: usize, signs: S::u32s) {
    posteriors[bit] = apply_sign(posteriors[bit], signs);
    gains[bit] = apply_sign(gains[bit], signs);
}

impl<S: Simd> Kernel<S> for Multithreshold<S> {
    type Vector = S::f32s;
    type Bits = S::i32s;

    #[inline(always)]
    fn bits(posterior: S::f32s) -> S::i32s {
        posterior.bitcast()
    }

    fn posteriors(&self) -> &[S::f32s] {
        &self.posteriors
    }

    fn posteriors_mut(&mut self) -> &mut [S::f32s] {
        &mut self.posteriors
    }

    #[inline(always)]
    fn start(&mut self, simd: S) {
        let (posteriors, gains) = (&mut self.posteriors[..], &mut self.gains[..]);
        let mut total = S::f32s::splat(simd, 0.0);
        for (gain, posterior) in gains.iter_mut().zip(&*posteriors) {
            *gain = -posterior.abs();
            total += posterior.abs();
        }
        self.mean_reliability = total / posteriors.len() as f32;
        // Clear the parity, and then encode it from the received message.
        for parity in self.parities.len()..posteriors.len() {
            flip::<S>(posteriors, gains, parity, posteriors[parity].to_bits());
        }
        for (bit, parities) in self.parities.iter().enumerate() {
            for &parity in parities {
                flip::<S>(posteriors, gains, parity as usize, posteriors[bit].to_bits());
            }
        }
    }

    #[inline(always)]
    fn iterate(&mut self, simd: S, _: &Code, iteration: u32) {
        let (posteriors, gains) = (&mut self.posteriors[..], &mut self.gains[..]);
        let remaining = (1.0 - iteration as f32 / (FALLING_SHARE * self.iterations as f32)).max(0.0);
        let threshold = self.mean_reliability * (FIRST_THRESHOLD * remaining);
        let mut best_gain = S::f32s::splat(simd, 0.0);
        for (bit, parities) in self.parities.iter().enumerate() {
            let mut gain = gains[bit];
            for &parity in parities {
                gain += gains[parity as usize];
            }
            best_gain = best_gain.max(gain);
            let flips = gain.simd_gt(threshold * parities.len() as f32);
            if flips.any_true() {
                let signs = flips.to_vector().cast_unsigned();
                flip::<S>(posteriors, gains, bit, signs);
                for &parity in parities {
                    flip::<S>(posteriors, gains, parity as usize, signs);
                }
            }
        }
        // Rounding can make a tie look like a small gain.
        self.unsettled = best_gain.simd_gt(self.mean_reliability * 1e-4).to_bitmask();
    }

    /// The syndrome says nothing here. A frame is done when no flip would gain, whatever the threshold.
    #[inline(always)]
    fn unfinished(&self, _: S, _: &Code, active: u64) -> u64 {
        self.unsettled & active
    }
}
