//! Choosing a ring for a rate and a share of degree-4 bits.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::RangeInclusive;

use super::ring::{Ring, Unit, crosses};
use crate::limits::MAX_DIMENSION;

/// How far the share of degree-4 bits may be from the request: 0.02, less a margin for rounding.
pub(super) const SHARE_TOLERANCE: f64 = 0.02 - 1e-9;
/// The largest unit of which four copies are within the limits.
pub(super) const MAX_SIZE: usize = (MAX_DIMENSION / 2).isqrt() - 2;

/// A ring's dimensions.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Dimensions {
    pub size: usize,
    pub copies: usize,
}

impl Dimensions {
    pub fn n(self) -> usize {
        self.copies * Unit { size: self.size }.bits()
    }

    /// The share of degree-4 bits when this many units are in two groups.
    pub fn share(self, doubled: usize) -> f64 {
        (doubled * crosses(self.size)) as f64 / self.n() as f64
    }

    /// The ring with the fewest groups among those closest to `share`.
    pub fn ring(self, share: f64) -> Option<Ring> {
        self.doubled_by_closeness(share).into_iter().find_map(|doubled| self.ring_with(doubled))
    }

    pub fn ring_with(self, doubled: usize) -> Option<Ring> {
        let mut best: Option<Ring> = None;
        for (groups, width) in self.widths(doubled) {
            if best.as_ref().is_some_and(|best| best.groups() <= groups) {
                break;
            }
            best = best.into_iter().chain(Ring::new(self.copies, width, doubled)).min_by_key(Ring::groups);
        }
        best
    }

    /// The numbers of units in two groups that are close enough to `share`.
    fn doubled(self, share: f64) -> RangeInclusive<usize> {
        let units = |share: f64| share / self.share(1);
        let most = if share == 0.0 { 0 } else { (units(share + SHARE_TOLERANCE) as usize).min(self.copies) };
        units(share - SHARE_TOLERANCE).ceil() as usize..=most
    }

    fn doubled_by_closeness(self, share: f64) -> Vec<usize> {
        let mut counts: Vec<usize> = self.doubled(share).collect();
        counts.sort_by(|&a, &b| (self.share(a) - share).abs().total_cmp(&(self.share(b) - share).abs()));
        counts
    }

    /// The widths to try, each after the fewest groups that it may give, best first.
    fn widths(self, doubled: usize) -> Vec<(usize, usize)> {
        let widest = if doubled == 0 { 2 } else { 2 * self.copies.isqrt() + 2 };
        let mut widths: Vec<_> = (2..=widest).map(|w| (Ring::fewest_groups(self.copies, w, doubled), w)).collect();
        widths.sort_unstable();
        widths
    }

    /// A rate that no ring with at least this many groups passes. It takes dim W = dim V in [`Ring::rank`].
    fn rate_bound(self, groups: usize, doubled: usize) -> f64 {
        let span = groups - usize::from(doubled == self.copies);
        self.rate_at(2 * self.copies * self.size + span * (crosses(self.size) - self.size))
    }

    fn rate_at(self, rank: usize) -> f64 {
        (self.n() as f64 - rank as f64) / self.n() as f64
    }

    /// As [`Self::rate_bound`], for any ring close enough to `share`. With no triangle of groups, g groups can share
    /// at most g^2 / 4 units.
    fn best_rate_bound(self, share: f64) -> Option<f64> {
        let doubled = self.doubled(share).next()?;
        Some(self.rate_bound((2.0 * (doubled as f64).sqrt()).ceil().max(2.0) as usize, doubled))
    }

    fn ring_at_rate(self, rate: f64, doubled: usize) -> Option<Ring> {
        let may_reach = |groups| self.rate_bound(groups, doubled) >= rate;
        let widths = self.widths(doubled).into_iter().take_while(|&(groups, _)| may_reach(groups));
        widths
            .filter_map(|(_, width)| Ring::new(self.copies, width, doubled))
            .find(|ring| may_reach(ring.groups()) && self.rate_at(ring.rank(self.size)) >= rate)
    }

    fn most_copies(size: usize) -> usize {
        MAX_DIMENSION / Unit { size }.bits()
    }
}

/// The shortest ring with at least this true rate, and a share of degree-4 bits close enough to `share`.
pub(super) fn shortest(rate: f64, share: f64) -> Option<(Dimensions, Ring)> {
    let first_hope = |size: usize, least: usize| {
        let mut rings = (least..=Dimensions::most_copies(size)).map(|copies| Dimensions { size, copies });
        rings.find(|ring| ring.best_rate_bound(share).is_some_and(|bound| bound >= rate)).map(|r| Reverse((r.n(), r)))
    };
    let mut queue: BinaryHeap<_> = (2..=MAX_SIZE).filter_map(|size| first_hope(size, 4)).collect();
    while let Some(Reverse((_, dimensions))) = queue.pop() {
        // More doubled units cost rate. A group needs two, so the fewest that fit may be among the first three.
        let reaches = |doubled| dimensions.ring_at_rate(rate, doubled);
        if dimensions.doubled(share).take(3).any(|doubled| reaches(doubled).is_some()) {
            return dimensions.doubled_by_closeness(share).into_iter().find_map(reaches).map(|ring| (dimensions, ring));
        }
        queue.extend(first_hope(dimensions.size, dimensions.copies + 1));
    }
    None
}

/// A rate that a ring within the limits reaches at this share, close to the highest.
pub(super) fn highest_rate(share: f64) -> Option<f64> {
    let longest = (2..=MAX_SIZE).map(|size| Dimensions { size, copies: Dimensions::most_copies(size) / 2 * 2 });
    let mut hopes: Vec<_> = longest.filter_map(|ring| Some((ring.best_rate_bound(share)?, ring))).collect();
    hopes.sort_by(|a, b| b.0.total_cmp(&a.0));
    let rates = hopes.into_iter().filter_map(|(_, dimensions)| {
        let ring = dimensions.doubled(share).take(3).find_map(|doubled| dimensions.ring_with(doubled))?;
        Some(dimensions.rate_at(ring.rank(dimensions.size)))
    });
    rates.take(8).reduce(f64::max)
}
