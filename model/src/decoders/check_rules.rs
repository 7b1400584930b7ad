//! How a check answers its edges in floating point.
//!
//! Every operation here is exactly rounded, so every processor gives the same bits.

use std::f32::consts::{LN_2, LOG2_E};

use fearless_simd::prelude::*;
use fearless_simd::{f32x16, i32x16};

/// A rule for the magnitudes of a check's messages. It takes the edges in order, and answers them in reverse.
pub trait CheckRule<S: Simd>: Copy + Send + 'static {
    /// The state of a check that has taken no edge.
    fn begin(self, simd: S) -> Pair<S>;

    /// Takes in an edge's magnitude, and returns what the edge must keep.
    fn take(self, simd: S, state: &mut Pair<S>, magnitude: f32x16<S>) -> Pair<S>;

    /// The magnitude of the message to an edge.
    fn answer(self, simd: S, state: &mut Pair<S>, kept: Pair<S>) -> f32x16<S>;
}

pub type Pair<S> = [f32x16<S>; 2];

/// `value`, negated in the lanes where `signs` has its sign bit set.
#[inline(always)]
pub fn apply_sign<S: Simd, V: SimdFloat<S, Element = f32>>(value: V, signs: V::Bits) -> V {
    V::from_bits(value.to_bits() ^ (signs & 0x8000_0000))
}

#[derive(Clone, Copy)]
pub struct MinSum {
    pub offset: f32,
    pub scale: f32,
}

/// Without a limit, min-sum's messages grow exponentially once a frame is decoded.
const MIN_SUM_LIMIT: f32 = 1e5;

impl<S: Simd> CheckRule<S> for MinSum {
    #[inline(always)]
    fn begin(self, simd: S) -> Pair<S> {
        [f32x16::splat(simd, MIN_SUM_LIMIT); 2]
    }

    #[inline(always)]
    fn take(self, _: S, [least, second_least]: &mut Pair<S>, magnitude: f32x16<S>) -> Pair<S> {
        *second_least = second_least.min(least.max(magnitude));
        *least = least.min(magnitude);
        [magnitude; 2]
    }

    #[inline(always)]
    fn answer(self, _: S, &mut [least, second_least]: &mut Pair<S>, [magnitude, _]: Pair<S>) -> f32x16<S> {
        (magnitude.simd_eq(least).select(second_least, least) * self.scale - self.offset).max(0.0)
    }
}

/// The tanh rule, on the probability that a sign is wrong: p = 1 / (1 + e^|q|) = (1 - tanh(|q| / 2)) / 2.
///
/// A small p keeps its precision where tanh would round to 1, so this is stable at any SNR.
#[derive(Clone, Copy)]
pub struct SumProduct;

/// Larger magnitudes count as this one, which keeps every probability far from the slow subnormal numbers.
const SUM_PRODUCT_LIMIT: f32 = 60.0;
/// The p of no edges at all: far below e^-60, but with a finite logarithm.
const CERTAIN: f32 = 1e-32;

impl<S: Simd> CheckRule<S> for SumProduct {
    #[inline(always)]
    fn begin(self, simd: S) -> Pair<S> {
        [f32x16::splat(simd, CERTAIN); 2]
    }

    #[inline(always)]
    fn take(self, simd: S, [before, _]: &mut Pair<S>, magnitude: f32x16<S>) -> Pair<S> {
        let own = f32x16::splat(simd, 1.0) / (exp::<S>(magnitude.min(SUM_PRODUCT_LIMIT)) + 1.0);
        [own, std::mem::replace(before, one_of::<S>(*before, own))]
    }

    #[inline(always)]
    fn answer(self, simd: S, [_, after]: &mut Pair<S>, [own, before]: Pair<S>) -> f32x16<S> {
        let others = one_of::<S>(*after, before);
        *after = one_of::<S>(*after, own);
        ln_ratio::<S>(f32x16::splat(simd, 1.0) - others, others)
    }
}

/// The probability that exactly one of two independent events happens.
#[inline(always)]
fn one_of<S: Simd>(a: f32x16<S>, b: f32x16<S>) -> f32x16<S> {
    a.mul_add_precise(b.mul_add_precise(-2.0, 1.0), b)
}

/// e^x for x from 0 to 80, within 1e-5 of its value.
#[inline(always)]
fn exp<S: Simd>(x: f32x16<S>) -> f32x16<S> {
    // Adding 1.5 x 2^23 rounds to an integer, and leaves that in the low bits.
    const ROUNDER: f32 = 12_582_912.0;
    let shifted = x.mul_add_precise(LOG2_E, ROUNDER);
    let r = (shifted - ROUNDER).mul_add_precise(-LN_2, x);
    let square = r * r;
    let high_terms =
        r.mul_add_precise(1.0 / 120.0, 1.0 / 24.0).mul_add_precise(square, r.mul_add_precise(1.0 / 6.0, 0.5));
    let series = high_terms.mul_add_precise(square, r + 1.0);
    (series.to_bits() + (shifted.to_bits() << 23)).bitcast()
}

/// ln(a / b) for positive a and b, within 1e-5.
#[inline(always)]
fn ln_ratio<S: Simd>(a: f32x16<S>, b: f32x16<S>) -> f32x16<S> {
    let (a_bits, b_bits): (i32x16<S>, i32x16<S>) = (a.bitcast(), b.bitcast());
    let exponent = (a_bits - b_bits + (1 << 22)) & (-1 << 23);
    let near_a: f32x16<S> = (b_bits + exponent).bitcast();
    // ln(a / near_a) = 2 atanh z, and |z| is at most 0.2.
    let z = (a - near_a) / (a + near_a);
    let square = z * z;
    let series = square.mul_add_precise(0.4, 2.0 / 3.0).mul_add_precise(square, 2.0);
    z.mul_add_precise(series, exponent.to_float::<f32x16<S>>() * (LN_2 / 8_388_608.0))
}
