//! Ananiev's ring of units, and the groups of units that share extra checks.

use crate::{Code, Result};

/// How the units of a ring are grouped. That is independent of the units' size.
#[derive(Clone)]
pub(super) struct Ring {
    /// Unit c is in group c mod `width`.
    width: usize,
    /// For each unit, its second group, numbered from `width`.
    second: Vec<Option<usize>>,
    groups: usize,
}

impl Ring {
    /// A ring of `copies` units of which `doubled` are in a second group, if these groups can hold that many.
    ///
    /// The first groups are the columns of the units laid out `width` to a row, and the second groups are diagonals.
    /// Two families give no triangle of groups (A), and a diagonal meets each column once (C). A unit next to one that
    /// its diagonal already holds is passed over (B).
    pub fn new(copies: usize, width: usize, doubled: usize) -> Option<Self> {
        if width < 2 || 2 * width > copies || copies % width == 1 {
            return None;
        }
        let diagonals = copies.div_ceil(width).max(width);
        let mut ring = Self { width, second: vec![None; copies], groups: width };
        let mut left = doubled;
        for diagonal in 0..diagonals {
            if left == 0 {
                break;
            }
            let mut members: Vec<usize> = Vec::new();
            for column in 0..width {
                let unit = (diagonal + diagonals - column) % diagonals * width + column;
                let is_apart = |other: &usize| ![1, copies - 1].contains(&unit.abs_diff(*other));
                if unit < copies && members.first().into_iter().chain(members.last()).all(is_apart) {
                    members.push(unit);
                }
            }
            // Every group needs two units, so none may be left over alone.
            members.truncate(if left == members.len() + 1 { left - 2 } else { left });
            if members.len() >= 2 {
                members.iter().for_each(|&unit| ring.second[unit] = Some(ring.groups));
                ring.groups += 1;
                left -= members.len();
            }
        }
        (left == 0).then_some(ring)
    }

    /// The fewest groups that such a ring can have.
    pub fn fewest_groups(copies: usize, width: usize, doubled: usize) -> usize {
        width + doubled.div_ceil(width.min(copies.div_ceil(width)))
    }

    pub fn groups(&self) -> usize {
        self.groups
    }

    fn groups_of(&self, unit: usize) -> impl Iterator<Item = usize> {
        std::iter::once(unit % self.width).chain(self.second[unit])
    }

    /// The rank of H with units of `size`, without building it.
    ///
    /// Let V be the span of the groups as sets of units, and W the part of V that stays in V when the ring is turned
    /// by one. Counting the sums of checks that vanish gives 2 Q T + dim V (T (T + 1) / 2 - 1) - (T - 1) dim W.
    pub fn rank(&self, size: usize) -> usize {
        let copies = self.second.len();
        let with_turned = |unit: usize| {
            self.groups_of(unit).chain(self.groups_of((unit + 1) % copies).map(|group| self.groups + group)).collect()
        };
        let span = dimension((0..copies).map(|unit| self.groups_of(unit).collect()).collect(), self.groups);
        let stable = 2 * span - dimension((0..copies).map(with_turned).collect(), 2 * self.groups);
        2 * copies * size + span * (crosses(size) - 1) - (size - 1) * stable
    }

    /// Each unit's bits are its spokes and then its cross bits. Its checks are the root, the A and the B. The groups'
    /// checks come last.
    pub fn build(&self, name: String, size: usize) -> Result<Code> {
        let copies = self.second.len();
        let unit = Unit { size };
        let start = |copy: usize| copy % copies * unit.bits();
        let own_checks = (0..copies).flat_map(|copy| unit.checks(start(copy), start(copy + copies - 1)));
        let mut members = vec![Vec::new(); self.groups];
        (0..copies).for_each(|copy| self.groups_of(copy).for_each(|group| members[group].push(start(copy))));
        let shared_checks = members.iter().flat_map(|starts| {
            (size..unit.bits()).map(move |cross| starts.iter().map(|start| start + cross).collect())
        });
        Code::from_rows(name, copies * unit.bits(), own_checks.chain(shared_checks))
    }
}

/// The cross bits of a unit.
pub(super) fn crosses(size: usize) -> usize {
    size * (size + 1) / 2
}

#[derive(Clone, Copy)]
pub(super) struct Unit {
    pub size: usize,
}

impl Unit {
    pub fn bits(self) -> usize {
        self.size + crosses(self.size)
    }

    /// The root, each A and each B of the unit whose bits begin at `start`. B_j also holds bit `visitors` + j.
    pub fn checks(self, start: usize, visitors: usize) -> impl Iterator<Item = Vec<usize>> {
        let size = self.size;
        let cross = move |i: usize, j: usize| start + size + crosses(i) + j;
        let a = (0..size).map(move |i| (0..=i).map(|j| cross(i, j)).chain([start + i]).collect());
        let b = (0..size).map(move |j| (j..size).map(|i| cross(i, j)).chain([visitors + j]).collect());
        std::iter::once((start..start + size).collect()).chain(a).chain(b)
    }
}

/// The dimension of the span of sparse vectors over GF(2). The basis is kept reduced, so that testing a vector
/// takes one addition for each of its ones.
fn dimension(mut vectors: Vec<Vec<usize>>, length: usize) -> usize {
    vectors.sort_unstable();
    vectors.dedup();
    let add = |sum: &mut [u64], other: &[u64]| sum.iter_mut().zip(other).for_each(|(sum, word)| *sum ^= word);
    let mut basis: Vec<Option<Vec<u64>>> = vec![None; length];
    for ones in vectors {
        let mut rest = vec![0u64; length.div_ceil(64)];
        for one in ones {
            rest[one / 64] ^= 1 << (one % 64);
            basis[one].iter().for_each(|vector| add(&mut rest, vector));
        }
        if let Some(word) = rest.iter().position(|&word| word != 0) {
            let bit = rest[word].trailing_zeros() as usize;
            basis
                .iter_mut()
                .flatten()
                .filter(|vector| vector[word] >> bit & 1 == 1)
                .for_each(|vector| add(vector, &rest));
            basis[64 * word + bit] = Some(rest);
        }
    }
    basis.iter().flatten().count()
}
