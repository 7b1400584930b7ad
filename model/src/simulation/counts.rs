//! What a run counts, and the rates and intervals that follow.

use serde::{Deserialize, Serialize};

/// The totals at one signal-to-noise ratio. Errors are counted on the message bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counts {
    /// The frames that were decoded.
    pub frames: u64,
    /// The frames with a wrong message bit.
    pub frame_errors: u64,
    /// The wrong message bits.
    pub bit_errors: u64,
    /// The sum of the squares of each frame's wrong bits, which shows how much they come in bursts.
    pub bit_errors_squared: u64,
    /// The frames with a wrong message that the decoder called OK.
    pub undetected_errors: u64,
    /// The iterations of all frames together.
    pub iterations: u64,
}

/// A measured rate and its 95% confidence interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    /// Errors divided by trials.
    pub rate: f64,
    /// The interval's lower end.
    pub low: f64,
    /// The interval's upper end.
    pub high: f64,
}

impl Estimate {
    /// Wilson's score interval, which still holds with few errors or none.
    fn wilson(rate: f64, trials: f64) -> Self {
        const Z: f64 = 1.959_964;
        if trials == 0.0 {
            return Self { rate: 0.0, low: 0.0, high: 1.0 };
        }
        let weight = Z * Z / trials;
        let spread = (weight * rate * (1.0 - rate) + weight * weight / 4.0).sqrt();
        let high = ((rate + weight / 2.0 + spread) / (1.0 + weight)).clamp(rate, 1.0);
        Self { rate, low: (rate * rate / ((1.0 + weight) * high)).min(rate), high }
    }
}

impl Counts {
    /// The frame error rate.
    pub fn fer(&self) -> Estimate {
        Estimate::wilson(self.frame_errors as f64 / self.frames as f64, self.frames as f64)
    }

    /// The bit error rate, for messages of `k` bits.
    ///
    /// Bit errors come in bursts, so the interval is that of fewer, independent trials with the same variance.
    pub fn ber(&self, k: usize) -> Estimate {
        let (frames, k) = (self.frames as f64, k as f64);
        let rate = self.bit_errors as f64 / (frames * k);
        let frame_variance = self.bit_errors_squared as f64 / (frames * k * k) - rate * rate;
        let trials_per_frame = if frame_variance > 0.0 { rate * (1.0 - rate) / frame_variance } else { 1.0 };
        Estimate::wilson(rate, frames * trials_per_frame.clamp(1.0, k))
    }

    /// The mean iterations of a frame.
    pub fn mean_iterations(&self) -> f64 {
        self.iterations as f64 / self.frames.max(1) as f64
    }

    pub(super) fn record(&mut self, bit_errors: u32, iterations: u32, ok: bool) {
        self.frames += 1;
        self.frame_errors += u64::from(bit_errors > 0);
        self.bit_errors += u64::from(bit_errors);
        self.bit_errors_squared = self.bit_errors_squared.saturating_add(u64::from(bit_errors).pow(2));
        self.undetected_errors += u64::from(bit_errors > 0 && ok);
        self.iterations += u64::from(iterations);
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        Self {
            frames: self.frames.saturating_add(other.frames),
            frame_errors: self.frame_errors.saturating_add(other.frame_errors),
            bit_errors: self.bit_errors.saturating_add(other.bit_errors),
            bit_errors_squared: self.bit_errors_squared.saturating_add(other.bit_errors_squared),
            undetected_errors: self.undetected_errors.saturating_add(other.undetected_errors),
            iterations: self.iterations.saturating_add(other.iterations),
        }
    }

    /// Whether a run on messages of `k` bits could have counted this, with room to count on.
    pub(super) fn is_possible(&self, k: usize) -> bool {
        let most_bit_errors = self.frame_errors.saturating_mul(k as u64);
        [self.undetected_errors, self.frame_errors, self.frames, self.iterations, u64::MAX / 2].is_sorted()
            && (self.frame_errors..=most_bit_errors.min(u64::MAX / 2)).contains(&self.bit_errors)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn counts(frames: u32, frame_errors: u32, burst: u32) -> Counts {
        let mut counts = Counts::default();
        (0..frames).for_each(|frame| counts.record(if frame < frame_errors { burst } else { 0 }, 1, false));
        counts
    }

    #[test]
    fn intervals_match_known_values() {
        let close = |got: Estimate, low: f64, high: f64| (got.low - low).abs() < 1e-4 && (got.high - high).abs() < 1e-4;
        assert!(close(counts(100, 10, 1).fer(), 0.0552, 0.1744));
        assert!(close(counts(20, 0, 1).fer(), 0.0, 0.1611));
        assert!(close(counts(0, 0, 1).ber(8), 0.0, 1.0));
    }

    #[test]
    fn bursts_make_the_bit_interval_as_wide_as_the_frame_interval() {
        let bursty = counts(100_000, 25, 40);
        let (fer, ber) = (bursty.fer(), bursty.ber(1000));
        assert_eq!(ber.rate, 1e-5);
        assert!((ber.high / ber.rate - fer.high / fer.rate).abs() < 0.01);
    }
}
