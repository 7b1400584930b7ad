//! Choosing the shifts of a protograph for a girth, and then for few cycles of that length.

use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::largest_z;
use super::walks::{GaveUp, Lifting, Protograph};
use crate::Circulant;

/// Work for reaching the girth: about a second.
const SEARCH_WORK: usize = 400_000_000;
/// Work for thinning out the shortest cycles.
const POLISH_WORK: usize = 600_000_000;
/// Work for each trial when looking for the nearest request that succeeds.
const TRIAL_WORK: usize = 25_000_000;
/// Work that placing an edge without a conflict earns, so that a large and easy graph does not run out.
const WORK_PER_EDGE: usize = 20_000;
const POLISH_SWEEPS: usize = 12;
/// A search that stays at this many conflicts for each edge is far from any solution.
const HOPELESS_CONFLICTS: u64 = 12;

pub(super) struct ShiftSearch<'a> {
    lifting: Lifting<'a>,
    girth: usize,
    order: Vec<usize>,
    rng: ChaCha8Rng,
}

impl<'a> ShiftSearch<'a> {
    /// The circulants of each block row, or `None` if the search does not reach the girth.
    pub fn run(graph: &'a Protograph, z: usize, girth: usize, seed: u64) -> Option<Vec<Vec<Circulant>>> {
        let mut search = Self::reach(graph, z, girth, seed, SEARCH_WORK)?;
        search.lifting.budget = POLISH_WORK;
        // Every move keeps the girth, so the result is good wherever the work runs out.
        let _ = search.polish();
        let mut rows = vec![Vec::new(); graph.rows];
        for (&(row, column), shift) in graph.edges.iter().zip(search.lifting.shifts) {
            rows[row].push(Circulant { column, shift: shift? as usize });
        }
        Some(rows)
    }

    /// Whether a short search succeeds. The full search starts with the same moves, so it then succeeds too.
    pub fn succeeds(graph: &'a Protograph, z: usize, girth: usize, seed: u64) -> bool {
        Self::reach(graph, z, girth, seed, TRIAL_WORK).is_some()
    }

    /// A Z above `failed` at which the search succeeds, within 2% of one at which a short search does not.
    pub fn larger_z(graph: &'a Protograph, mut failed: usize, girth: usize, seed: u64) -> Option<usize> {
        let largest = largest_z(graph.columns, graph.rows, graph.edges.len());
        let mut works = failed;
        for trial in 0.. {
            if works >= largest || trial == 9 {
                return None;
            }
            (failed, works) = (works, (4 * works).min(largest));
            if Self::succeeds(graph, works, girth, seed) {
                break;
            }
        }
        while works - failed > 1.max(works / 50) {
            let middle = (works + failed) / 2;
            *if Self::succeeds(graph, middle, girth, seed) { &mut works } else { &mut failed } = middle;
        }
        Some(works)
    }

    fn reach(graph: &'a Protograph, z: usize, girth: usize, seed: u64, budget: usize) -> Option<Self> {
        let lifting = Lifting { graph, z, shifts: vec![None; graph.edges.len()], budget };
        let mut search =
            Self { lifting, girth, order: (0..graph.edges.len()).collect(), rng: ChaCha8Rng::seed_from_u64(seed) };
        search.remove_conflicts().ok().map(|()| search)
    }

    /// Gives each edge in turn a shift that closes the fewest cycles below the girth. An edge on such a cycle must
    /// move, even for the worse, which shakes the search out of a dead end.
    fn remove_conflicts(&mut self) -> Result<(), GaveUp> {
        let mut earning = true;
        let mut hopeless_sweeps = 0;
        while hopeless_sweeps < 3 {
            let mut left = 0;
            for edge in self.sweep() {
                let mut conflicts = self.conflicts(edge)?;
                if let Some(shift) = self.lifting.shifts[edge].map(|shift| shift as usize) {
                    if conflicts[shift] == 0 && self.rng.random_bool(0.5) {
                        continue;
                    }
                    conflicts[shift] += u64::from(conflicts[shift] > 0 && self.rng.random_bool(0.1)) << 32;
                }
                left += conflicts[self.choose(edge, &conflicts)].min(u32::MAX.into());
                earning &= left == 0;
                self.lifting.budget += if earning { WORK_PER_EDGE + self.lifting.z } else { 0 };
            }
            // Any short cycle would have been a conflict of whichever of its edges came last.
            if left == 0 {
                return Ok(());
            }
            hopeless_sweeps = if left > HOPELESS_CONFLICTS * self.order.len() as u64 { hopeless_sweeps + 1 } else { 0 };
        }
        Err(GaveUp)
    }

    fn polish(&mut self) -> Result<(), GaveUp> {
        for _ in 0..POLISH_SWEEPS {
            let mut any_left = false;
            for edge in self.sweep() {
                let mut cycles = vec![0; self.lifting.z];
                self.lifting.count(edge, self.girth, &mut cycles)?;
                let conflicts = self.conflicts(edge)?;
                cycles.iter_mut().zip(conflicts).filter(|pair| pair.1 > 0).for_each(|pair| *pair.0 = u64::MAX);
                any_left |= cycles[self.choose(edge, &cycles)] > 0;
            }
            if !any_left {
                break;
            }
        }
        Ok(())
    }

    fn sweep(&mut self) -> Vec<usize> {
        self.order.shuffle(&mut self.rng);
        self.order.clone()
    }

    /// For each shift of `edge`, the cycles below the girth that it would close. Length 2 is a repeated circulant.
    fn conflicts(&mut self, edge: usize) -> Result<Vec<u64>, GaveUp> {
        self.lifting.spend(self.lifting.z + 50 * self.girth)?;
        let mut conflicts = vec![0; self.lifting.z];
        (2..self.girth).step_by(2).try_for_each(|length| self.lifting.count(edge, length, &mut conflicts))?;
        Ok(conflicts)
    }

    /// Sets the edge's shift to one of the cheapest, at random, and returns it.
    fn choose(&mut self, edge: usize, costs: &[u64]) -> usize {
        let least = costs.iter().min();
        let mut cheapest = (0..costs.len()).filter(|&shift| Some(&costs[shift]) == least);
        let shift = cheapest.nth(self.rng.random_range(0..cheapest.clone().count())).expect("the index is in range");
        self.lifting.shifts[edge] = Some(shift as u32);
        shift
    }
}
