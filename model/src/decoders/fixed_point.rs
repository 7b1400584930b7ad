//! The hardware's decoder on many frames at once. It must equal [`crate::fixed::Decoder`] bit for bit.

use std::collections::VecDeque;

use fearless_simd::prelude::*;

use super::batch::BATCH;
use super::lanewise::{Constants, Freezing, Minima, Rule, splat};
use super::syndrome::BlockSyndrome;
use crate::Code;
use crate::fixed::{Layer, Numbers, Settings, Sums, expand};

/// `V` has 8-bit lanes for posteriors of up to 8 bits, and 16-bit lanes for any.
pub struct FixedPoint<S, V> {
    simd: S,
    rule: Rule<S, V>,
    sums: Sums,
    groups: Vec<Group>,
    syndrome: Option<BlockSyndrome>,
    /// With a spare zero at the end, for the edge that a hidden form lacks.
    pub posteriors: Vec<V>,
    /// The iterations that each lane's frame has had.
    pub iterations: [u32; BATCH],
    /// The lanes that have started since the last iteration. Their messages are those of an earlier frame.
    restarted: u64,
    messages: Vec<V>,
    /// The variable-to-check values and the new messages of one layer.
    inputs: Vec<V>,
    answers: Vec<V>,
    stale: Option<StaleReads<V>>,
}

/// One layer, or several like layers that share a loop.
struct Group {
    layer: Layer,
    /// Whether its checks can run one by one, each writing as soon as it has read.
    is_in_place: bool,
    /// The index in its bits of the edge that it lacks, or `usize::MAX`.
    missing: usize,
}

/// What reads see when writes take a while to land.
struct StaleReads<V> {
    lag: u64,
    /// The first beat of the layer that runs.
    now: u64,
    landed: Vec<V>,
    /// The beat from which a write shows, its bit and its value, oldest first.
    in_flight: VecDeque<(u64, u32, V)>,
}

impl<S: Simd, V: SimdInt<S>> FixedPoint<S, V> {
    /// Unrolled loops take long to compile, so only the vectors that are in common use get them.
    const UNROLLS: bool = V::Element::BITS == 8 && (V::LEN >= 32 || cfg!(not(target_arch = "x86_64")));

    /// Only the first `block_rows` block rows run.
    pub fn new(simd: S, code: &Code, settings: &Settings, block_rows: usize) -> Self {
        let rule = Rule::new(simd, &Numbers::new(&settings.arithmetic, &settings.rules));
        let allows_in_place = rule.is_min_sum() && settings.rules.sums != Sums::Changes;
        let mut groups: Vec<Group> = Vec::new();
        for layer in expand(code, settings).into_iter().filter(|layer| layer.block_row < block_rows) {
            let missing = layer.bits.iter().position(|&bit| bit as usize == code.n()).unwrap_or(usize::MAX);
            let is_in_place = allows_in_place && layer.sharers() == 1 && missing == usize::MAX && layer.edges.len() > 1;
            match groups.last_mut() {
                Some(last) if is_in_place && last.is_in_place && last.layer.edges.len() == layer.edges.len() => {
                    last.layer.bits.extend(layer.bits);
                }
                _ => groups.push(Group { layer, is_in_place, missing }),
            }
        }
        let zeros = |count| vec![splat(simd, 0); count];
        let at_once = |group: &Group| if group.is_in_place { group.layer.edges.len() } else { group.layer.bits.len() };
        let at_once = groups.iter().map(at_once).max().unwrap_or(0);
        let stale =
            |lag: u32| StaleReads { lag: lag.into(), now: 0, landed: zeros(code.n() + 1), in_flight: VecDeque::new() };
        Self {
            simd,
            rule,
            iterations: [0; BATCH],
            restarted: 0,
            sums: settings.rules.sums,
            posteriors: zeros(code.n() + 1),
            messages: zeros(groups.iter().map(|group| group.layer.bits.len()).sum()),
            inputs: zeros(at_once),
            answers: zeros(at_once),
            stale: settings.lag().map(stale),
            groups,
            syndrome: BlockSyndrome::new(code, block_rows),
        }
    }

    /// Starts new frames in these lanes, whose posteriors hold their LLRs.
    #[inline(always)]
    pub fn restart(&mut self, lanes: u64) {
        self.restarted |= lanes;
        (0..V::LEN).filter(|lane| lanes >> lane & 1 == 1).for_each(|lane| self.iterations[lane] = 0);
        if let Some(StaleReads { landed, in_flight, .. }) = &mut self.stale {
            let is_new = V::Mask::from_bitmask(self.simd, lanes);
            for (landed, &llr) in landed.iter_mut().zip(&self.posteriors) {
                *landed = is_new.select(llr, *landed);
            }
            for (_, bit, value) in in_flight {
                *value = is_new.select(self.posteriors[*bit as usize], *value);
            }
        }
    }

    /// Runs one iteration in every lane.
    #[inline(always)]
    pub fn iterate(&mut self) {
        let Self { simd, rule, sums, posteriors, inputs, answers, stale, iterations, .. } = self;
        let restarted = std::mem::take(&mut self.restarted);
        let is_new = V::Mask::from_bitmask(*simd, restarted);
        let constants = rule.constants;
        let reading = constants.ignoring_messages(is_new);
        let mut later_messages = &mut self.messages[..];
        for group in &self.groups {
            let (layer, bits) = (&group.layer, &group.layer.bits[..]);
            let messages;
            (messages, later_messages) = later_messages.split_at_mut(layer.bits.len());
            match (group.is_in_place, layer.edges.len()) {
                (true, 4) if Self::UNROLLS => update_unrolled::<S, V, 4>(rule, reading, bits, posteriors, messages),
                (true, 5) if Self::UNROLLS => update_unrolled::<S, V, 5>(rule, reading, bits, posteriors, messages),
                (true, 6) if Self::UNROLLS => update_unrolled::<S, V, 6>(rule, reading, bits, posteriors, messages),
                (true, 7) if Self::UNROLLS => update_unrolled::<S, V, 7>(rule, reading, bits, posteriors, messages),
                (true, 8) if Self::UNROLLS => update_unrolled::<S, V, 8>(rule, reading, bits, posteriors, messages),
                (true, degree) => {
                    for (bits, messages) in bits.chunks_exact(degree).zip(messages.chunks_exact_mut(degree)) {
                        update_check(rule, &constants, reading, bits, posteriors, messages, &mut inputs[..degree]);
                    }
                }
                (false, _) => {
                    let (inputs, answers) = (&mut inputs[..messages.len()], &mut answers[..messages.len()]);
                    if restarted != 0 {
                        for message in &mut *messages {
                            *message = is_new.select(constants.zero, *message);
                        }
                    }
                    for turn in layer.turns(*sums, 0) {
                        let mut pass = Pass { rule, group, posteriors, messages, inputs, answers, stale };
                        pass.read();
                        pass.check();
                        match sums {
                            Sums::Changes => pass.add_changes(),
                            _ => pass.write(*simd, if *sums == Sums::Turns { *iterations } else { [turn; BATCH] }),
                        }
                    }
                }
            }
        }
        iterations.iter_mut().for_each(|count| *count = count.wrapping_add(1));
    }

    /// The lanes that fail a check, given the decisions of all lanes at each position. Only `wanted` ones are right.
    #[inline(always)]
    pub fn failing(&mut self, signs: &[u64], wanted: u64) -> u64 {
        let mut failed = !wanted;
        if let Some(syndrome) = &mut self.syndrome {
            return syndrome.failing(signs, failed);
        }
        for Group { layer, .. } in &self.groups {
            failed = match layer.edges.len() {
                0 => failed,
                6 if Self::UNROLLS => failing(&layer.bits, 6, signs, failed),
                7 if Self::UNROLLS => failing(&layer.bits, 7, signs, failed),
                8 if Self::UNROLLS => failing(&layer.bits, 8, signs, failed),
                degree => failing(&layer.bits, degree, signs, failed),
            };
        }
        failed
    }
}

/// `failed`, and the lanes that fail one of these checks.
#[inline(always)]
fn failing(bits: &[u32], degree: usize, signs: &[u64], mut failed: u64) -> u64 {
    for bits in bits.chunks_exact(degree) {
        if failed == u64::MAX {
            break;
        }
        failed |= bits.iter().fold(0, |parity, &bit| parity ^ signs[bit as usize]);
    }
    failed
}

/// With a constant degree the loops unroll, and the inputs and their addresses stay in registers.
#[inline(always)]
fn update_unrolled<S: Simd, V: SimdInt<S>, const DEGREE: usize>(
    rule: &Rule<S, V>,
    reading: Freezing<V>,
    bits: &[u32],
    posteriors: &mut [V],
    messages: &mut [V],
) {
    let constants = rule.constants;
    for (&bits, messages) in bits.as_chunks::<DEGREE>().0.iter().zip(messages.as_chunks_mut::<DEGREE>().0) {
        update_check(rule, &constants, reading, &bits, posteriors, messages, &mut [constants.zero; DEGREE]);
    }
}

/// Min-sum on one check, which writes as soon as it has read.
#[inline(always)]
fn update_check<S: Simd, V: SimdInt<S>>(
    rule: &Rule<S, V>,
    constants: &Constants<S, V>,
    reading: Freezing<V>,
    bits: &[u32],
    posteriors: &mut [V],
    messages: &mut [V],
    inputs: &mut [V],
) {
    for edge in 0..inputs.len() {
        let posterior = posteriors[bits[edge] as usize];
        inputs[edge] = posterior - reading.zero_if_frozen(posterior, messages[edge]);
    }
    let answers = rule.answers(constants, Minima::of(inputs));
    for edge in 0..inputs.len() {
        let q = inputs[edge];
        let message = constants.zero_if_frozen(q, constants.message(&answers, q));
        (messages[edge], posteriors[bits[edge] as usize]) = (message, q + message);
    }
}

/// One pass over any layer: all of its checks read, and then all of them write.
struct Pass<'a, S, V> {
    rule: &'a Rule<S, V>,
    group: &'a Group,
    posteriors: &'a mut [V],
    messages: &'a mut [V],
    inputs: &'a mut [V],
    answers: &'a mut [V],
    stale: &'a mut Option<StaleReads<V>>,
}

impl<S: Simd, V: SimdInt<S>> Pass<'_, S, V> {
    #[inline(always)]
    fn read(&mut self) {
        let (layer, constants) = (&self.group.layer, self.rule.constants);
        let Some(StaleReads { now, landed, in_flight, .. }) = self.stale else {
            for ((q, &bit), &message) in self.inputs.iter_mut().zip(&layer.bits).zip(&*self.messages) {
                *q = constants.input(self.posteriors[bit as usize], message);
            }
            return;
        };
        for (first, edge) in layer.edges.iter().enumerate() {
            while let Some(&(_, bit, value)) = in_flight.front().filter(|write| write.0 <= *now + u64::from(edge.beat))
            {
                landed[bit as usize] = value;
                in_flight.pop_front();
            }
            for at in (first..layer.bits.len()).step_by(layer.edges.len()) {
                self.inputs[at] = constants.input(landed[layer.bits[at] as usize], self.messages[at]);
            }
        }
    }

    #[inline(always)]
    fn check(&mut self) {
        let degree = self.group.layer.edges.len().max(1);
        let mut missing = self.group.missing;
        for (inputs, answers) in self.inputs.chunks_exact(degree).zip(self.answers.chunks_exact_mut(degree)) {
            self.rule.check(inputs, missing, answers);
            missing = missing.wrapping_sub(degree);
        }
    }

    /// `turns` says for each lane whose turn it is.
    #[inline(always)]
    fn write(&mut self, simd: S, turns: [u32; BATCH]) {
        let (Group { layer, missing, .. }, constants) = (self.group, self.rule.constants);
        for (first, edge) in layer.edges.iter().enumerate() {
            let bit = |lane: usize| u64::from(edge.writes_in(turns[lane])) << lane;
            let lanes = if edge.sharers == 1 { u64::MAX } else { (0..V::LEN).map(bit).sum() };
            let writes = V::Mask::from_bitmask(simd, lanes);
            for at in (first..layer.bits.len()).step_by(layer.edges.len()).filter(|at| at != missing) {
                let (q, posterior) = (self.inputs[at], &mut self.posteriors[layer.bits[at] as usize]);
                self.messages[at] = writes.select(constants.zero_if_frozen(q, self.answers[at]), self.messages[at]);
                *posterior = writes.select(q + self.messages[at], *posterior);
            }
        }
    }

    #[inline(always)]
    fn add_changes(&mut self) {
        let (Group { layer, missing, .. }, constants) = (self.group, self.rule.constants);
        for (first, edge) in layer.edges.iter().enumerate() {
            for at in (first..layer.bits.len()).step_by(layer.edges.len()).filter(|at| at != missing) {
                let posterior = &mut self.posteriors[layer.bits[at] as usize];
                *posterior = constants.add_change(*posterior, self.answers[at] - self.messages[at]);
                self.messages[at] = self.answers[at];
                if let Some(StaleReads { lag, now, in_flight, .. }) = self.stale {
                    in_flight.push_back((*now + u64::from(edge.beat) + *lag, layer.bits[at], *posterior));
                }
            }
        }
        if let Some(stale) = self.stale {
            stale.now += u64::from(layer.length);
        }
    }
}
