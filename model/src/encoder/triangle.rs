//! The greedy search for an almost triangular form (Richardson and Urbanke).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use bitvec::prelude::*;

use crate::lists::Lists;
use crate::{Circulant, Code};

/// A check that gives one column from columns that are already known.
#[derive(Clone, Copy)]
pub(super) struct Pivot {
    pub row: usize,
    pub circulant: Circulant,
}

/// The block rows of H, split into the triangle T and the gap. Empty rows are in neither.
pub(super) struct Triangle {
    /// In the order of back-substitution.
    pub pivots: Vec<Pivot>,
    pub gap_rows: Vec<usize>,
}

impl Triangle {
    /// Repeatedly takes the column that is in the fewest remaining rows. One of those rows becomes its pivot, and the
    /// others join the gap. `priority` breaks ties, highest first, and is `None` for a column that may not be a pivot.
    pub fn search(code: &Code, priority: impl Fn(usize) -> Option<u32>) -> Self {
        let rows_of = rows_of_columns(code);
        let mut degree: Vec<u32> = rows_of.iter().map(|rows| rows.len() as u32).collect();
        let entry = |column: usize, degree: u32| {
            let priority = priority(column).filter(|_| degree > 0)?;
            Some((Reverse((degree, rows_of[column].len() as u32)), priority, column as u32))
        };
        let mut queue: BinaryHeap<_> = degree.iter().enumerate().filter_map(|(c, &degree)| entry(c, degree)).collect();
        let mut remaining = bitvec![1; code.block_rows()];
        let (mut pivots, mut gap_rows) = (Vec::new(), Vec::new());
        while let Some((Reverse((queued_degree, _)), _, column)) = queue.pop() {
            let column = column as usize;
            if degree[column] != queued_degree {
                continue;
            }
            let rows: Vec<usize> =
                rows_of[column].iter().map(|&row| row as usize).filter(|&row| remaining[row]).collect();
            let Some(pivot) = rows.iter().find_map(|&row| lone_circulant(code, row, column)) else { continue };
            pivots.push(pivot);
            gap_rows.extend(rows.iter().filter(|&&row| row != pivot.row));
            for row in rows {
                remaining.set(row, false);
                for other in columns_of(code, row) {
                    degree[other] -= 1;
                    queue.extend(entry(other, degree[other]));
                }
            }
        }
        pivots.reverse();
        // Rows that no candidate reaches come first: they are the likeliest to show that the candidates cannot do.
        gap_rows.splice(0..0, remaining.iter_ones().filter(|&row| !code.circulants(row).is_empty()));
        Self { pivots, gap_rows }
    }
}

/// A sum of circulants is not undone by a rotation, so only a lone circulant can be a pivot.
fn lone_circulant(code: &Code, row: usize, column: usize) -> Option<Pivot> {
    let circulants = code.circulants(row);
    let rest = &circulants[circulants.partition_point(|c| c.column < column)..];
    rest.get(1).is_none_or(|next| next.column != column).then(|| Pivot { row, circulant: rest[0] })
}

fn columns_of(code: &Code, row: usize) -> impl Iterator<Item = usize> + Clone {
    code.circulants(row).chunk_by(|a, b| a.column == b.column).map(|sum| sum[0].column)
}

fn rows_of_columns(code: &Code) -> Lists<u32> {
    let entries = (0..code.block_rows()).flat_map(|row| columns_of(code, row).map(move |column| (column, row as u32)));
    Lists::grouped(code.block_columns(), entries)
}
