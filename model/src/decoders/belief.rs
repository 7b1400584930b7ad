//! Message passing in floating point, on either schedule and with any check rule.
//!
//! It has 16 lanes on every path. Where that is several registers, their long chains of dependent operations overlap.

use fearless_simd::prelude::*;
use fearless_simd::{f32x16, i32x16, u32x16};

use super::Schedule;
use super::batch::Kernel;
use super::check_rules::{CheckRule, Pair, apply_sign};
use crate::Code;

pub struct Belief<S: Simd, R> {
    rule: R,
    schedule: Schedule,
    posteriors: Vec<f32x16<S>>,
    messages: Vec<f32x16<S>>,
    /// For each edge of one check: its variable-to-check value, and what the rule keeps of it.
    edges: Vec<(f32x16<S>, Pair<S>)>,
    /// For flooding: the LLRs, and the sums that become the next posteriors.
    channel: Vec<f32x16<S>>,
    sums: Vec<f32x16<S>>,
}

impl<S: Simd, R> Belief<S, R> {
    pub fn new(simd: S, code: &Code, schedule: Schedule, rule: R) -> Self {
        let zero = f32x16::splat(simd, 0.0);
        let (posteriors, messages) = (vec![zero; code.n()], vec![zero; code.ones()]);
        let edges = vec![(zero, [zero; 2]); code.rows().map(<[u32]>::len).max().unwrap_or(0)];
        Self { rule, schedule, posteriors, messages, edges, channel: Vec::new(), sums: Vec::new() }
    }
}

impl<S: Simd, R: CheckRule<S>> Kernel<S> for Belief<S, R> {
    type Vector = f32x16<S>;
    type Bits = i32x16<S>;

    #[inline(always)]
    fn bits(posterior: f32x16<S>) -> i32x16<S> {
        posterior.bitcast()
    }

    fn posteriors(&self) -> &[f32x16<S>] {
        &self.posteriors
    }

    fn posteriors_mut(&mut self) -> &mut [f32x16<S>] {
        &mut self.posteriors
    }

    #[inline(always)]
    fn start(&mut self, simd: S) {
        self.messages.fill(f32x16::splat(simd, 0.0));
        if self.schedule == Schedule::Flooding {
            self.channel.clone_from(&self.posteriors);
        }
    }

    #[inline(always)]
    fn iterate(&mut self, simd: S, code: &Code, _: u32) {
        let (rule, flooding) = (self.rule, self.schedule == Schedule::Flooding);
        self.sums.clone_from(&self.channel);
        let (posteriors, sums, edges) = (&mut self.posteriors[..], &mut self.sums[..], &mut self.edges[..]);
        let mut later_messages = &mut self.messages[..];
        for row in code.rows() {
            let messages;
            (messages, later_messages) = later_messages.split_at_mut(row.len());
            let edges = &mut edges[..row.len()];
            let (mut state, mut signs) = (rule.begin(simd), u32x16::splat(simd, 0));
            for edge in 0..row.len() {
                let q = posteriors[row[edge] as usize] - messages[edge];
                edges[edge] = (q, rule.take(simd, &mut state, q.abs()));
                signs ^= q.to_bits();
            }
            for edge in (0..row.len()).rev() {
                let (bit, (q, kept)) = (row[edge], edges[edge]);
                let message = apply_sign(rule.answer(simd, &mut state, kept), signs ^ q.to_bits());
                messages[edge] = message;
                if flooding {
                    sums[bit as usize] += message;
                } else {
                    posteriors[bit as usize] = q + message;
                }
            }
        }
        if flooding {
            std::mem::swap(&mut self.posteriors, &mut self.sums);
        }
    }
}
