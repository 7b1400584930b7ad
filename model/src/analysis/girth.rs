//! The length of the shortest cycle.

use std::cmp::Reverse;

use super::graph::tanner_graph;
use crate::Code;
use crate::lists::Lists;

/// The length of the shortest cycle in the Tanner graph, or `None` if it has none.
///
/// Searches from one node of each block and then removes the block. Taking the busiest nodes first keeps later
/// searches from passing through them (Chiba and Nishizeki).
pub fn girth(code: &Code) -> Option<usize> {
    let graph = tanner_graph(code);
    let mut roots: Vec<usize> = (0..graph.len()).step_by(code.z()).collect();
    roots.sort_by_key(|&root| Reverse(graph[root].len()));
    let degrees = graph.iter().map(|neighbours| neighbours.len() as u32).collect();
    let mut search = Search { graph: &graph, degrees, visits: vec![1; graph.len()], last_visit: 1 };
    (0..graph.len()).filter(|&node| graph[node].len() <= 1).for_each(|leaf| search.remove(leaf));
    let mut shortest = usize::MAX;
    for root in roots {
        if shortest > 4 && search.visits[root] != REMOVED {
            shortest = search.cycle_from(root, shortest);
            (root..root + code.z()).for_each(|node| search.remove(node));
        }
    }
    (shortest != usize::MAX).then_some(shortest)
}

const REMOVED: u32 = 0;

struct Search<'a> {
    graph: &'a Lists<u32>,
    degrees: Vec<u32>,
    /// For each node, `REMOVED` or the last search that reached it.
    visits: Vec<u32>,
    last_visit: u32,
}

impl Search<'_> {
    /// Breadth first, until two paths meet or would be no shorter than `bound` together.
    fn cycle_from(&mut self, root: usize, bound: usize) -> usize {
        self.last_visit += 1;
        self.visits[root] = self.last_visit;
        let (mut level, mut next_level) = (vec![(root as u32, u32::MAX)], Vec::new());
        let mut length = 2;
        while length < bound && !level.is_empty() {
            let is_last = length + 2 >= bound;
            for (node, parent) in level.drain(..) {
                for &next in &self.graph[node as usize] {
                    let visit = &mut self.visits[next as usize];
                    if next == parent || *visit == REMOVED {
                        continue;
                    }
                    if std::mem::replace(visit, self.last_visit) == self.last_visit {
                        return length;
                    }
                    if !is_last {
                        next_level.push((next, node));
                    }
                }
            }
            std::mem::swap(&mut level, &mut next_level);
            length += 2;
        }
        bound
    }

    /// Also removes every node that this leaves on no cycle.
    fn remove(&mut self, node: usize) {
        let mut pending = Vec::new();
        let mut next = Some(node);
        while let Some(node) = next {
            if std::mem::replace(&mut self.visits[node], REMOVED) != REMOVED {
                for &other in &self.graph[node] {
                    self.degrees[other as usize] -= 1;
                    if self.degrees[other as usize] == 1 && self.visits[other as usize] != REMOVED {
                        pending.push(other as usize);
                    }
                }
            }
            next = pending.pop();
        }
    }
}
