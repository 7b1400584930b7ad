//! Runs the hardware's decoder on a stream of batches. A lane whose frame has ended takes the next frame at once.
//!
//! Frames do not affect each other, so the lane and the time at which one runs change no result.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};

use fearless_simd::prelude::*;

use super::batch::{BATCH, BatchDecoder, Outcome, Row, low_bits, negative_lanes};
use super::fixed_point::FixedPoint;
use crate::Code;
use crate::fixed::Settings;

/// Bounds the memory that one slow frame can hold up.
const MAX_OPEN_BATCHES: usize = 8;

pub struct Refilling<S, V> {
    simd: S,
    kernel: FixedPoint<S, V>,
    iterations: u32,
    early_stop: bool,
    /// A bit for each lane that holds a frame.
    busy: u64,
    /// The number of each lane's frame, counted from the start of the oldest open batch.
    frames: [usize; BATCH],
    /// The batches that have not been taken, oldest first, each with its count of frames that have not ended.
    open: VecDeque<(Outcome, usize)>,
    /// The decisions of all lanes, at each position of the kernel and at those that were asked for.
    signs: Vec<u64>,
    decisions: Vec<u64>,
}

/// The places of the ones in a word.
fn ones(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        place
    })
}

impl<S: Simd, V: SimdInt<S>> Refilling<S, V> {
    pub fn boxed(simd: S, code: &Code, settings: &Settings, block_rows: usize, early_stop: bool) -> Box<Self> {
        Box::new(Self {
            simd,
            kernel: FixedPoint::new(simd, code, settings, block_rows),
            iterations: settings.iterations,
            early_stop,
            busy: 0,
            frames: [0; BATCH],
            open: VecDeque::new(),
            signs: vec![0; code.n() + 1],
            decisions: Vec::new(),
        })
    }

    fn idle(&self) -> u64 {
        low_bits(V::LEN) & !self.busy
    }

    /// Moves the frames of the newest batch from `first` on into idle lanes, and says how many.
    #[inline(always)]
    fn load(&mut self, llrs: &[Row<V::Element>], first: usize, frames: usize) -> usize {
        let (window, size) = (first.min(BATCH - V::LEN), size_of::<V::Element>());
        let (mut sources, mut lanes) = ([0; BATCH], 0);
        for (lane, frame) in ones(self.idle()).zip(first..frames) {
            (0..size).for_each(|byte| sources[lane * size + byte] = ((frame - window) * size + byte) as u8);
            self.frames[lane] = (self.open.len() - 1) * BATCH + frame;
            lanes |= 1 << lane;
        }
        let sources = V::ByteVector::from_slice(self.simd, &sources[..V::ByteVector::LEN]);
        let is_loaded = V::Mask::from_bitmask(self.simd, lanes);
        for (posterior, row) in self.kernel.posteriors.iter_mut().zip(llrs) {
            let moved = V::from_slice(self.simd, &row[window..window + V::LEN]).swizzle_dyn(sources);
            *posterior = is_loaded.select(moved, *posterior);
        }
        self.kernel.restart(lanes);
        self.busy |= lanes;
        lanes.count_ones() as usize
    }

    /// Runs one iteration, and records the frames that it ends.
    fn step(&mut self, positions: &[usize]) {
        self.simd.vectorize(
            #[inline(always)]
            || self.kernel.iterate(),
        );
        let is_at_limit = |lane: &usize| self.kernel.iterations[*lane] == self.iterations;
        let at_limit = ones(self.busy).filter(is_at_limit).fold(0, |lanes, lane| lanes | 1 << lane);
        if at_limit != 0 || self.early_stop {
            self.simd.vectorize(
                #[inline(always)]
                || self.end_frames(at_limit, positions),
            );
        }
    }

    #[inline(always)]
    fn end_frames(&mut self, at_limit: u64, positions: &[usize]) {
        for (signs, &posterior) in self.signs.iter_mut().zip(&self.kernel.posteriors) {
            *signs = negative_lanes(posterior);
        }
        let decoded = self.busy & !self.kernel.failing(&self.signs, self.busy);
        let mut ended = if self.early_stop { at_limit | decoded } else { at_limit };
        if ended == 0 {
            return;
        }
        self.busy &= !ended;
        // Most codes have their message in front, where it needs no gathering.
        let is_in_front = positions.iter().enumerate().fold(0, |apart, (index, at)| apart | (index ^ at)) == 0;
        self.decisions.clear();
        if !is_in_front {
            self.decisions.extend(positions.iter().map(|&position| self.signs[position]));
        }
        let decisions = if is_in_front { &self.signs } else { &self.decisions };
        while let Some(lane) = ones(ended).next() {
            // Lanes that lie in the order of their frames in one batch are copied together.
            let (batch, place) = (self.frames[lane] / BATCH, self.frames[lane] % BATCH);
            let is_in_line =
                |&other: &usize| self.frames[other] + lane == self.frames[lane] + other && place + other - lane < BATCH;
            let lanes = ones(ended).filter(is_in_line).fold(0u64, |lanes, lane| lanes | 1 << lane);
            let (outcome, running) = &mut self.open[batch];
            for (word, &decisions) in outcome.decisions.iter_mut().zip(decisions) {
                *word |= (decisions & lanes) >> lane << place;
            }
            ones(lanes).for_each(|other| outcome.iterations[place + other - lane] = self.kernel.iterations[other]);
            outcome.ok |= (decoded & lanes) >> lane << place;
            *running -= lanes.count_ones() as usize;
            ended &= !lanes;
        }
    }
}

impl<S: Simd, V: SimdInt<S>> BatchDecoder<V::Element> for Refilling<S, V> {
    fn feed(&mut self, llrs: &[Row<V::Element>], frames: usize, positions: &[usize], cancel: &AtomicBool) {
        if self.open.len() >= MAX_OPEN_BATCHES {
            self.drain(positions, cancel);
        }
        self.open.push_back((Outcome::new(positions.len()), frames));
        let mut loaded = 0;
        while loaded < frames && !cancel.load(Ordering::Relaxed) {
            // Loading costs the same for any number of lanes, so it waits for a few.
            if self.idle().count_ones() as usize >= V::LEN / 8 {
                loaded += self.simd.vectorize(
                    #[inline(always)]
                    || self.load(llrs, loaded, frames),
                );
            } else {
                self.step(positions);
            }
        }
    }

    fn drain(&mut self, positions: &[usize], cancel: &AtomicBool) {
        while self.busy != 0 && !cancel.load(Ordering::Relaxed) {
            self.step(positions);
        }
    }

    fn take(&mut self) -> Option<Outcome> {
        self.open.front().filter(|(_, running)| *running == 0)?;
        ones(self.busy).for_each(|lane| self.frames[lane] -= BATCH);
        self.open.pop_front().map(|(outcome, _)| outcome)
    }

    fn posteriors(&self) -> Vec<V::Element> {
        self.kernel.posteriors[..self.signs.len() - 1].iter().map(|posterior| posterior[0]).collect()
    }
}
