//! A test for girth 8 that takes linear time on rings of units, where a search from each node does not.
//!
//! Call two checks adjacent when they share a bit. Sharing two is a 4-cycle. Otherwise three mutually adjacent checks
//! either all share one bit or lie on a 6-cycle, so counting such triangles decides.

use crate::Code;
use crate::lists::Lists;

/// Part of a set of checks: the index of a 64-bit word, and its bits.
type Word = (u32, u64);

pub(super) fn has_no_cycle_below_8(code: &Code) -> bool {
    let columns = code.columns();
    let choose_3 = |degree: u64| degree * degree.saturating_sub(1) * degree.saturating_sub(2) / 6;
    let on_one_bit: u64 = columns.iter().map(|checks| choose_3(checks.len() as u64)).sum();
    later_neighbours(columns, code.m()).is_some_and(|later| triangles(&later) == on_one_bit)
}

/// For each check, the adjacent checks after it. `None` if two checks share two bits.
fn later_neighbours(columns: Lists<u32>, m: usize) -> Option<Lists<Word>> {
    let pairs = columns.iter().flat_map(|checks| {
        (0..checks.len()).flat_map(move |i| checks[i + 1..].iter().map(move |&later| (checks[i] as usize, later)))
    });
    let mut sets = Lists::new();
    let (mut set, mut touched) = (vec![0u64; m.div_ceil(64)], Vec::new());
    for later in Lists::grouped(m, pairs).iter() {
        for &check in later {
            let (word, bit) = (&mut set[check as usize / 64], 1 << (check % 64));
            if *word & bit != 0 {
                return None;
            }
            touched.extend((*word == 0).then_some(check / 64));
            *word |= bit;
        }
        sets.push(touched.drain(..).map(|index| (index, std::mem::take(&mut set[index as usize]))));
    }
    Some(sets)
}

/// For each adjacent pair, intersects their sets by spreading out the longer and going through the shorter.
fn triangles(later: &Lists<Word>) -> u64 {
    let mut spread = vec![0u64; later.len().div_ceil(64)];
    let mut shared_with = |longer: usize, shorter: &[u32]| {
        later[longer].iter().for_each(|&(index, bits)| spread[index as usize] = bits);
        let words = shorter.iter().flat_map(|&check| &later[check as usize]);
        let count: u64 = words.map(|&(index, bits)| u64::from((spread[index as usize] & bits).count_ones())).sum();
        later[longer].iter().for_each(|&(index, _)| spread[index as usize] = 0);
        count
    };
    let (mut count, mut shorter, mut postponed) = (0, Vec::new(), Vec::new());
    for (check, set) in later.iter().enumerate() {
        shorter.clear();
        for &(index, mut bits) in set {
            while bits != 0 {
                let other = 64 * index + bits.trailing_zeros();
                bits &= bits - 1;
                if later[other as usize].len() <= set.len() {
                    shorter.push(other)
                } else {
                    postponed.push((other, check as u32))
                }
            }
        }
        count += shared_with(check, &shorter);
    }
    let postponed = Lists::grouped(later.len(), postponed.iter().map(|&(longer, check)| (longer as usize, check)));
    count + postponed.iter().enumerate().map(|(longer, shorter)| shared_with(longer, shorter)).sum::<u64>()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::girth;
    use crate::construct::{Girth8, girth8};
    use rand::{Rng, SeedableRng};

    #[test]
    fn agrees_with_the_search_when_a_one_is_added_to_a_ring() {
        let ring = girth8(Girth8::Ring { size: 4, copies: 16, degree4: 0.35 }).unwrap();
        let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(1);
        let mut girths = std::collections::BTreeSet::new();
        for _ in 0..500 {
            let mut rows: Vec<Vec<usize>> = ring.rows().map(|row| row.iter().map(|&c| c as usize).collect()).collect();
            rows[rng.random_range(0..ring.m())].push(rng.random_range(0..ring.n()));
            if let Ok(code) = Code::from_rows("changed", ring.n(), rows) {
                assert_eq!(has_no_cycle_below_8(&code), girth(&code) >= Some(8));
                girths.extend(girth(&code));
            }
        }
        assert_eq!(Vec::from_iter(girths), [4, 6, 8]);
    }
}
