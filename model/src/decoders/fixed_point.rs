//! The hardware's decoder on many frames at once. It must equal [`crate::fixed::Decoder`] bit for bit.

use fearless_simd::prelude::*;

use super::batch::Kernel;
use crate::Code;
use crate::fixed::{Arithmetic, Layer, Settings, expand};

/// `V` has 8-bit lanes for posteriors of up to 8 bits, and 16-bit lanes for any.
pub struct FixedPoint<V> {
    arithmetic: Arithmetic,
    layers: Vec<Layer>,
    posteriors: Vec<V>,
    messages: Vec<V>,
    /// The variable-to-check values of one check, or of a whole layer that takes several passes.
    inputs: Vec<V>,
}

impl<V> FixedPoint<V> {
    pub fn new<S: Simd>(simd: S, code: &Code, settings: &Settings) -> Self
    where
        V: SimdInt<S>,
    {
        let mut layers: Vec<Layer> = Vec::new();
        for layer in expand(code, &settings.layers) {
            // The checks of a single pass share no bit, so they run one by one, and like layers can share a loop.
            match layers.last_mut() {
                Some(last) if layer.passes.len() == 1 && last.passes == layer.passes => last.bits.extend(layer.bits),
                _ => layers.push(layer),
            }
        }
        let inputs = layers.iter().map(|layer| if layer.passes.len() == 1 { layer.degree } else { layer.bits.len() });
        let zeros = |count| vec![splat(simd, 0); count];
        let inputs = zeros(inputs.max().unwrap_or(0));
        Self {
            arithmetic: settings.arithmetic,
            layers,
            posteriors: zeros(code.n()),
            messages: zeros(code.ones()),
            inputs,
        }
    }
}

impl<S: Simd, V: SimdInt<S>> Kernel<S> for FixedPoint<V> {
    type Vector = V;
    type Bits = V;

    #[inline(always)]
    fn bits(posterior: V) -> V {
        posterior
    }

    fn posteriors(&self) -> &[V] {
        &self.posteriors
    }

    fn posteriors_mut(&mut self) -> &mut [V] {
        &mut self.posteriors
    }

    #[inline(always)]
    fn start(&mut self, simd: S) {
        self.messages.fill(splat(simd, 0));
    }

    #[inline(always)]
    fn iterate(&mut self, simd: S, _: &Code, _: u32) {
        let rule = Rule::new(simd, &self.arithmetic);
        let posteriors = &mut self.posteriors[..];
        let mut later_messages = &mut self.messages[..];
        for layer in &self.layers {
            let messages;
            (messages, later_messages) = later_messages.split_at_mut(layer.bits.len());
            // With a constant degree the loops unroll, and the inputs and their addresses stay in registers.
            match (layer.passes.len(), layer.degree) {
                (1, 4) => rule.update_in_place(layer, posteriors, messages, &mut [rule.zero; 4]),
                (1, 5) => rule.update_in_place(layer, posteriors, messages, &mut [rule.zero; 5]),
                (1, 6) => rule.update_in_place(layer, posteriors, messages, &mut [rule.zero; 6]),
                (1, 7) => rule.update_in_place(layer, posteriors, messages, &mut [rule.zero; 7]),
                (1, 8) => rule.update_in_place(layer, posteriors, messages, &mut [rule.zero; 8]),
                (1, degree) => rule.update_in_place(layer, posteriors, messages, &mut self.inputs[..degree]),
                _ => rule.update_in_passes(layer, posteriors, messages, &mut self.inputs[..layer.bits.len()]),
            }
        }
    }
}

#[inline(always)]
fn splat<S: Simd, V: SimdInt<S>>(simd: S, value: i16) -> V {
    V::splat(simd, V::Element::try_from(value).expect("the lanes are as wide as the posteriors"))
}

/// The arithmetic's constants, in every lane.
struct Rule<S, V> {
    simd: S,
    zero: V,
    /// Keeps the optimizer from seeing that a check's two answers are computed alike. It would otherwise select
    /// first, and repeat that computation for every edge.
    hidden_zero: V,
    /// The largest value of a lane, which is at least any magnitude.
    top: V,
    /// Adding this wraps the values that are not frozen to the bottom of a lane's range,
    freeze_bias: V,
    /// where this is the largest of them.
    freeze_limit: V,
    /// `None` for 16/16.
    scale: Option<V>,
    offset: V,
    max_magnitude: V,
}

/// What a check keeps of its inputs. Magnitudes are taken last, which is the same because they rise with |q|.
struct Check<V> {
    least: V,
    second_least: V,
    signs: V,
}

/// A check's two answers, for an edge whose own input is not negative.
struct Answers<V> {
    least: V,
    to_least: V,
    to_others: V,
}

impl<S: Simd, V: SimdInt<S>> Rule<S, V> {
    #[inline(always)]
    fn new(simd: S, arithmetic: &Arithmetic) -> Self {
        let top: V = splat(simd, i16::MAX >> (16 - V::Element::BITS));
        let threshold: V = splat(simd, arithmetic.freeze_threshold());
        Self {
            simd,
            zero: splat(simd, 0),
            hidden_zero: std::hint::black_box(splat(simd, 0)),
            top,
            freeze_bias: threshold + !top,
            freeze_limit: threshold + threshold + top,
            scale: if arithmetic.scale == 16 { None } else { Some(splat(simd, arithmetic.scale as i16)) },
            offset: splat(simd, arithmetic.offset as i16),
            max_magnitude: splat(simd, arithmetic.max_magnitude()),
        }
    }

    #[inline(always)]
    fn update_in_place(&self, layer: &Layer, posteriors: &mut [V], messages: &mut [V], inputs: &mut [V]) {
        for (bits, messages) in layer.bits.chunks_exact(inputs.len()).zip(messages.chunks_exact_mut(inputs.len())) {
            let mut check = self.empty_check();
            for edge in 0..inputs.len() {
                inputs[edge] = self.input(posteriors[bits[edge] as usize], messages[edge]);
                Self::gather(&mut check, inputs[edge]);
            }
            let answers = self.answers(check);
            for edge in 0..inputs.len() {
                let q = inputs[edge];
                let message = self.message(&answers, q);
                (messages[edge], posteriors[bits[edge] as usize]) = (message, q + message);
            }
        }
    }

    #[inline(always)]
    fn update_in_passes(&self, layer: &Layer, posteriors: &mut [V], messages: &mut [V], inputs: &mut [V]) {
        for writes in &layer.passes {
            for ((q, &bit), &message) in inputs.iter_mut().zip(&layer.bits).zip(&*messages) {
                *q = self.input(posteriors[bit as usize], message);
            }
            let checks = inputs.chunks_exact(layer.degree).zip(layer.bits.chunks_exact(layer.degree));
            for ((inputs, bits), messages) in checks.zip(messages.chunks_exact_mut(layer.degree)) {
                let mut check = self.empty_check();
                for &q in inputs {
                    Self::gather(&mut check, q);
                }
                let answers = self.answers(check);
                for edge in (0..layer.degree).filter(|&edge| writes[edge]) {
                    messages[edge] = self.message(&answers, inputs[edge]);
                    posteriors[bits[edge] as usize] = inputs[edge] + messages[edge];
                }
            }
        }
    }

    #[inline(always)]
    fn zero_if_frozen(&self, tested: V, value: V) -> V {
        (tested + self.freeze_bias).simd_gt(self.freeze_limit).select(self.zero, value)
    }

    #[inline(always)]
    fn input(&self, posterior: V, message: V) -> V {
        posterior - self.zero_if_frozen(posterior, message)
    }

    #[inline(always)]
    fn empty_check(&self) -> Check<V> {
        Check { least: self.top, second_least: self.top, signs: self.zero }
    }

    /// No value reaches the most negative number of its width, so `abs` is exact.
    #[inline(always)]
    fn gather(check: &mut Check<V>, q: V) {
        check.second_least = check.second_least.min(check.least.max(q.abs()));
        check.least = check.least.min(q.abs());
        check.signs ^= q;
    }

    #[inline(always)]
    fn answers(&self, check: Check<V>) -> Answers<V> {
        let to_least = self.negate_if_negative(check.signs, self.magnitude(check.second_least));
        let to_others = self.negate_if_negative(check.signs, self.magnitude(check.least));
        Answers { least: check.least, to_least: to_least | self.hidden_zero, to_others }
    }

    #[inline(always)]
    fn message(&self, answers: &Answers<V>, q: V) -> V {
        let answer = q.abs().simd_eq(answers.least).select(answers.to_least, answers.to_others);
        self.zero_if_frozen(q, self.negate_if_negative(q, answer))
    }

    #[inline(always)]
    fn negate_if_negative(&self, tested: V, value: V) -> V {
        let ones = tested.simd_lt(self.zero).select(!self.zero, self.zero);
        (value ^ ones) - ones
    }

    #[inline(always)]
    fn magnitude(&self, mut value: V) -> V {
        if let Some(scale) = self.scale {
            // Scaled in two halves, as the whole product would not fit in a lane.
            let (high, low) = (value.cast_unsigned() >> 4, value & splat::<S, V>(self.simd, 15));
            let low = (low * scale + splat::<S, V>(self.simd, 8)).cast_unsigned() >> 4;
            value = (high * scale.cast_unsigned() + low).bitcast();
        }
        (value.max(self.offset) - self.offset).min(self.max_magnitude)
    }
}
