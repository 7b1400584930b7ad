//! Bit flipping, plain and weighted.

use fearless_simd::prelude::*;

use super::batch::Kernel;
use super::check_rules::apply_sign;
use crate::Code;

/// A posterior keeps the channel's reliability, or 1 for hard input, and its sign is the decision.
pub struct Flipping<S: Simd> {
    weighted: bool,
    posteriors: Vec<S::f32s>,
    /// For each bit, the number of its checks that fail.
    failures: Vec<S::f32s>,
    /// For each bit, the weight of its checks that fail less the weight of those that hold.
    votes: Vec<S::f32s>,
}

impl<S: Simd> Flipping<S> {
    pub fn new(simd: S, code: &Code, weighted: bool) -> Self {
        let zeros = vec![S::f32s::splat(simd, 0.0); code.n()];
        Self { weighted, posteriors: zeros.clone(), failures: zeros.clone(), votes: zeros }
    }
}

impl<S: Simd> Kernel<S> for Flipping<S> {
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
        if !self.weighted {
            for posterior in &mut self.posteriors {
                *posterior = S::f32s::splat(simd, 1.0).copysign(*posterior);
            }
        }
    }

    #[inline(always)]
    fn iterate(&mut self, simd: S, code: &Code, _: u32) {
        let (zero, one) = (S::f32s::splat(simd, 0.0), S::f32s::splat(simd, 1.0));
        let never = S::f32s::splat(simd, f32::NEG_INFINITY);
        let (posteriors, failures, votes) = (&mut self.posteriors[..], &mut self.failures[..], &mut self.votes[..]);
        failures.fill(zero);
        votes.fill(zero);
        for row in code.rows() {
            let mut parity = S::u32s::splat(simd, 0);
            let mut weight = -never;
            for &bit in row {
                parity ^= posteriors[bit as usize].to_bits();
                weight = weight.min(posteriors[bit as usize].abs());
            }
            let failure = parity.cast_signed().simd_lt(0).select(one, zero);
            let vote = if self.weighted { apply_sign(-weight, parity) } else { failure };
            for &bit in row {
                failures[bit as usize] += failure;
                votes[bit as usize] += vote;
            }
        }
        let mut most = never;
        for (&votes, &failures) in votes.iter().zip(&*failures) {
            most = most.max(failures.simd_gt(zero).select(votes, never));
        }
        for ((posterior, &votes), &failures) in posteriors.iter_mut().zip(&*votes).zip(&*failures) {
            *posterior = (votes.simd_eq(most) & failures.simd_gt(zero)).select(-*posterior, *posterior);
        }
    }
}
