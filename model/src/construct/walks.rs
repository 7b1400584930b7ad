//! Closed walks in a protograph, which become cycles of the lifted graph when their shifts sum to zero.

use super::gcd;
use crate::lists::Lists;

/// The most half-walks that are held at once.
const MAX_HALF_WALKS: usize = 2_000_000;
/// What finding and sorting a half-walk costs, in pairs of them.
const HALF_WALK_WORK: usize = 12;

/// The search cannot finish with the work that is left.
pub(super) struct GaveUp;

/// A graph whose edges each become a circulant. Two nodes may have several edges.
pub(super) struct Protograph {
    /// The row and the column of each edge.
    pub edges: Vec<(usize, usize)>,
    pub rows: usize,
    pub columns: usize,
    /// For each row and then each column: its edges, and the nodes that they lead to.
    exits: Lists<(u32, u32)>,
}

/// A walk that never turns straight back. Its sum is `sum` plus `uses` times the shift being chosen.
#[derive(Clone, Copy)]
struct Walk {
    end: u32,
    last_edge: u32,
    sum: u32,
    uses: i32,
}

impl Protograph {
    pub fn new(rows: usize, columns: usize, edges: Vec<(usize, usize)>) -> Self {
        let both_ways = edges.iter().zip(0..).flat_map(|(&(row, column), edge)| {
            [(row, (edge, (rows + column) as u32)), (rows + column, (edge, row as u32))]
        });
        Self { exits: Lists::grouped(rows + columns, both_ways), edges, rows, columns }
    }
}

/// A protograph with shifts on some of its edges.
pub(super) struct Lifting<'a> {
    pub graph: &'a Protograph,
    pub z: usize,
    pub shifts: Vec<Option<u32>>,
    /// The work that may still be done. Counting it, and not time, makes a search repeatable.
    pub budget: usize,
}

impl Lifting<'_> {
    /// Adds to `cycles[s]` the closed walks of `length` that would pass through `edge` if its shift were s.
    pub fn count(&mut self, edge: usize, length: usize, cycles: &mut [u64]) -> Result<(), GaveUp> {
        let (row, column) = self.graph.edges[edge];
        let start = |end: usize, uses| Walk { end: end as u32, last_edge: edge as u32, sum: 0, uses };
        let (mut ahead, mut behind) = (vec![start(self.graph.rows + column, 1)], vec![start(row, 0)]);
        for _ in 1..length {
            let fewer = if ahead.len() <= behind.len() { &mut ahead } else { &mut behind };
            *fewer = self.extend(fewer, edge)?;
        }
        let (mut sorted, scanned) = if ahead.len() <= behind.len() { (ahead, behind) } else { (behind, ahead) };
        sorted.sort_unstable_by_key(|walk| walk.end);
        for walk in scanned {
            let rest = &sorted[sorted.partition_point(|other| other.end < walk.end)..];
            let meeting = &rest[..rest.partition_point(|other| other.end == walk.end)];
            self.spend(meeting.len())?;
            for other in meeting.iter().filter(|other| other.last_edge != walk.last_edge) {
                // The two meet in the lifted graph when their sums agree.
                let (more, less) = if walk.uses >= other.uses { (&walk, other) } else { (other, &walk) };
                let wrap = if less.sum < more.sum { self.z } else { 0 };
                self.mark((more.uses - less.uses) as usize, wrap + less.sum as usize - more.sum as usize, cycles)?;
            }
        }
        Ok(())
    }

    /// Counts each shift s with `uses` s = `sum` modulo Z.
    fn mark(&mut self, uses: usize, sum: usize, cycles: &mut [u64]) -> Result<(), GaveUp> {
        if uses == 1 {
            cycles[sum] += 1;
        } else if uses > 0 && sum.is_multiple_of(gcd(uses, self.z)) {
            let multiples = (0..uses).map(|wraps| sum + wraps * self.z).filter(|total| total.is_multiple_of(uses));
            multiples.for_each(|total| cycles[total / uses] += 1);
        } else if uses == 0 && sum == 0 {
            self.spend(self.z / 4)?;
            cycles.iter_mut().for_each(|count| *count += 1);
        }
        Ok(())
    }

    fn extend(&mut self, walks: &[Walk], chosen: usize) -> Result<Vec<Walk>, GaveUp> {
        let (graph, z) = (self.graph, self.z as u32);
        let steps: usize = walks.iter().map(|walk| graph.exits[walk.end as usize].len()).sum();
        self.spend(if steps > MAX_HALF_WALKS { usize::MAX } else { HALF_WALK_WORK * (steps + 1) })?;
        let mut longer = Vec::with_capacity(steps);
        for walk in walks {
            let from_row = (walk.end as usize) < graph.rows;
            for &(edge, end) in graph.exits[walk.end as usize].iter().filter(|exit| exit.0 != walk.last_edge) {
                let step = Walk { end, last_edge: edge, ..*walk };
                if edge as usize == chosen {
                    longer.push(Walk { uses: walk.uses + if from_row { 1 } else { -1 }, ..step });
                } else if let Some(shift) = self.shifts[edge as usize] {
                    let sum = walk.sum + if from_row { shift } else { z - shift };
                    longer.push(Walk { sum: if sum >= z { sum - z } else { sum }, ..step });
                }
            }
        }
        Ok(longer)
    }

    pub fn spend(&mut self, work: usize) -> Result<(), GaveUp> {
        self.budget = self.budget.checked_sub(work).ok_or(GaveUp)?;
        Ok(())
    }
}
