//! The Tanner graph.

use crate::Code;
use crate::lists::Lists;

/// The neighbours of each node. The bits are nodes 0 to n - 1, and the checks follow.
pub(super) fn tanner_graph(code: &Code) -> Lists<u32> {
    let n = code.n() as u32;
    let mut graph = Lists::with_capacity(code.n() + code.m(), 2 * code.ones());
    for checks in code.columns().iter() {
        graph.push(checks.iter().map(|check| n + check));
    }
    for bits in code.rows() {
        graph.push(bits.iter().copied());
    }
    graph
}
