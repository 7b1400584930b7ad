//! The hardware's arithmetic on a vector with one frame in each lane.

use fearless_simd::prelude::*;

use crate::fixed::Numbers;

#[inline(always)]
pub fn splat<S: Simd, V: SimdInt<S>>(simd: S, value: i16) -> V {
    V::splat(simd, V::Element::try_from(value).expect("the lanes are as wide as the posteriors"))
}

/// A run of magnitudes that are no level.
#[derive(Clone, Copy)]
struct Gap<V> {
    /// The level below it, and that level's index.
    below: V,
    index: V,
    width: V,
    /// The level above it.
    above: V,
}

/// To the nearest levels.
#[inline(always)]
fn round_down<S: Simd, V: SimdInt<S>>(gaps: &[Gap<V>], mut magnitudes: [V; 2]) -> [V; 2] {
    for gap in gaps {
        for magnitude in &mut magnitudes {
            *magnitude = gap.above.simd_gt(*magnitude).select(gap.below.min(*magnitude), *magnitude);
        }
    }
    magnitudes
}

/// The test for a frozen value.
#[derive(Clone, Copy)]
pub struct Freezing<V> {
    /// Adding this wraps the values that are not frozen to the bottom of a lane's range,
    bias: V,
    /// where this is the largest of them.
    limit: V,
}

impl<V> Freezing<V> {
    #[inline(always)]
    pub fn zero_if_frozen<S: Simd>(self, tested: V, value: V) -> V
    where
        V: SimdInt<S>,
    {
        (tested + self.bias).simd_gt(self.limit).select(splat(tested.token(), 0), value)
    }
}

/// The arithmetic's constants, in every lane.
#[derive(Clone, Copy)]
pub struct Constants<S, V> {
    simd: S,
    pub zero: V,
    /// Keeps the optimizer from two rewrites that cost instructions: of a blend by a sign, and of a check's two
    /// answers into one computation that it repeats for every edge.
    hidden_zero: V,
    /// The largest value of a lane, which is at least any magnitude.
    pub top: V,
    freezing: Freezing<V>,
    /// `None` for 16/16.
    scale: Option<V>,
    offset: V,
    top_level: V,
    top_index: V,
    max_posterior: V,
}

/// The constants, and the tables of levels and corrections.
pub struct Rule<S, V> {
    pub constants: Constants<S, V>,
    gaps: Vec<Gap<V>>,
    /// The same, if there are two, as the default levels have. A loop over them would cost more than its work.
    two_gaps: Option<[Gap<V>; 2]>,
    /// The correction falls by the second value when a difference reaches the first.
    correction_steps: Vec<(V, V)>,
}

/// What a check under the offset rule keeps of its inputs. Magnitudes are taken last, as they rise with |q|.
pub struct Minima<V> {
    least: V,
    second_least: V,
    signs: V,
}

impl<V> Minima<V> {
    /// For two inputs or more, none of them the most negative number of a lane.
    #[inline(always)]
    pub fn of<S: Simd>(inputs: &[V]) -> Self
    where
        V: SimdInt<S>,
    {
        let (first, second) = (inputs[0].abs(), inputs[1].abs());
        let mut check =
            Self { least: first.min(second), second_least: first.max(second), signs: inputs[0] ^ inputs[1] };
        for &q in &inputs[2..] {
            check.second_least = check.second_least.min(check.least.max(q.abs()));
            check.least = check.least.min(q.abs());
            check.signs ^= q;
        }
        check
    }
}

/// A check's two answers, for an edge whose own input is not negative.
pub struct Answers<V> {
    least: V,
    to_least: V,
    to_others: V,
}

impl<S: Simd, V: SimdInt<S>> Constants<S, V> {
    #[inline(always)]
    pub fn zero_if_frozen(&self, tested: V, value: V) -> V {
        self.freezing.zero_if_frozen(tested, value)
    }

    /// A test that also holds in all of `lanes`, for any value but the most negative. Reading with it clears their
    /// messages at no cost.
    #[inline(always)]
    pub fn ignoring_messages(&self, lanes: V::Mask) -> Freezing<V> {
        Freezing {
            bias: lanes.select(self.zero, self.freezing.bias),
            limit: lanes.select(!self.top, self.freezing.limit),
        }
    }

    /// The variable-to-check value.
    #[inline(always)]
    pub fn input(&self, posterior: V, message: V) -> V {
        posterior - self.zero_if_frozen(posterior, message)
    }

    #[inline(always)]
    pub fn add_change(&self, posterior: V, change: V) -> V {
        let sum = posterior.saturating_add(self.zero_if_frozen(posterior, change));
        sum.min(self.max_posterior).max(!self.max_posterior)
    }

    #[inline(always)]
    pub fn message(&self, answers: &Answers<V>, q: V) -> V {
        self.negate_if_negative(q, q.abs().simd_eq(answers.least).select(answers.to_least, answers.to_others))
    }

    #[inline(always)]
    fn negate_if_negative(&self, tested: V, value: V) -> V {
        tested.simd_lt(V::Element::default()).select(self.hidden_zero - value, value)
    }

    /// Scales, offsets and clips an absolute value, which is read as unsigned.
    #[inline(always)]
    fn magnitude(&self, absolute: V) -> V {
        let mut value = absolute.cast_unsigned();
        if let Some(scale) = self.scale {
            // Scaled in two halves, as the whole product would not fit in a lane.
            let low = (absolute & splat::<S, V>(self.simd, 15)) * scale + splat::<S, V>(self.simd, 8);
            value = (value >> 4) * scale.cast_unsigned() + (low.cast_unsigned() >> 4);
        }
        value.saturating_sub(self.offset.cast_unsigned()).min(self.top_level.cast_unsigned()).bitcast()
    }
}

impl<S: Simd, V: SimdInt<S>> Rule<S, V> {
    pub fn new(simd: S, numbers: &Numbers) -> Self {
        let Numbers { arithmetic, levels, corrections, .. } = numbers;
        let all = |value| splat::<S, V>(simd, value);
        let (top, threshold) = (all(i16::MAX >> (16 - V::Element::BITS)), all(numbers.freeze_threshold));
        let constants = Constants {
            simd,
            zero: all(0),
            hidden_zero: all(0),
            top,
            freezing: Freezing { bias: threshold + !top, limit: threshold + threshold + top },
            scale: (arithmetic.scale != 16).then(|| all(arithmetic.scale as i16)),
            offset: all(arithmetic.offset as i16),
            top_level: all(levels[levels.len() - 1]),
            top_index: all(levels.len() as i16 - 1),
            max_posterior: all(numbers.max_posterior()),
        };
        let gap = |(pair, index): (&[i16], i16)| {
            let (below, above, width) = (all(pair[0]), all(pair[1]), pair[1] - pair[0] - 1);
            (width > 0).then(|| Gap { below, index: all(index), width: all(width), above })
        };
        let step = |difference: usize| {
            let fall = corrections[difference - 1] - corrections.get(difference).unwrap_or(&0);
            (fall != 0).then(|| (all(difference as i16), all(fall)))
        };
        let gaps: Vec<_> = levels.windows(2).zip(0..).filter_map(gap).collect();
        Self {
            constants,
            two_gaps: gaps[..].try_into().ok(),
            gaps,
            correction_steps: (1..=corrections.len()).filter_map(step).collect(),
        }
    }

    /// Whether a check needs only its two least inputs.
    pub fn is_min_sum(&self) -> bool {
        self.correction_steps.is_empty()
    }

    /// `constants` is the caller's copy, which can stay in registers.
    #[inline(always)]
    pub fn answers(&self, constants: &Constants<S, V>, check: Minima<V>) -> Answers<V> {
        let magnitudes = [constants.magnitude(check.second_least), constants.magnitude(check.least)];
        let [to_least, to_others] = match &self.two_gaps {
            Some(gaps) => round_down(gaps, magnitudes),
            None => round_down(&self.gaps, magnitudes),
        };
        Answers {
            least: check.least,
            to_least: constants.negate_if_negative(check.signs, to_least) | constants.hidden_zero,
            to_others: constants.negate_if_negative(check.signs, to_others),
        }
    }

    /// The messages of one check under any rule, for any inputs. The edge `missing`, if there is one, takes no part.
    #[inline(always)]
    pub fn check(&self, inputs: &[V], missing: usize, messages: &mut [V]) {
        let constants = &self.constants;
        let (mut least, mut others, mut signs) = (constants.top_index, constants.top_index, constants.zero);
        for (edge, (&q, index)) in inputs.iter().zip(&mut *messages).enumerate() {
            *index = if edge == missing { constants.top_index } else { self.index(constants.magnitude(q.abs())) };
            others = self.combine(others, least.max(*index));
            least = least.min(*index);
            signs ^= if edge == missing { constants.zero } else { q };
        }
        let to_least = constants.negate_if_negative(signs, self.level(others));
        let to_others = constants.negate_if_negative(signs, self.level(self.combine(least, others)));
        for (&q, message) in inputs.iter().zip(messages) {
            let is_least = message.simd_eq(least);
            // Only the first of several equal inputs is the least.
            least = is_least.select(constants.top, least);
            *message = constants.negate_if_negative(q, is_least.select(to_least, to_others));
        }
    }

    #[inline(always)]
    fn index(&self, magnitude: V) -> V {
        let mut index = magnitude;
        for gap in &self.gaps {
            index -= (magnitude - gap.below).max(self.constants.zero).min(gap.width);
        }
        index
    }

    #[inline(always)]
    fn level(&self, index: V) -> V {
        let mut level = index;
        for gap in &self.gaps {
            level += index.simd_gt(gap.index).select(gap.width, self.constants.zero);
        }
        level
    }

    #[inline(always)]
    fn combine(&self, x: V, y: V) -> V {
        let Constants { zero, top, top_index, .. } = self.constants;
        let (mut smaller, larger) = (x.min(y), x.max(y));
        let difference = larger.simd_eq(top_index).select(top, larger - smaller);
        for &(reach, fall) in &self.correction_steps {
            smaller -= reach.simd_gt(difference).select(fall, zero);
        }
        smaller.max(zero)
    }
}
