//! Slow and plain second methods, which share no code with the library.
#![allow(dead_code, reason = "each test program uses a part")]

use std::collections::VecDeque;

use ldpcgen_model::{BlockProgram, Circulant, Code};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

pub fn rng(seed: u64) -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(seed)
}

pub fn random_bits(rng: &mut impl Rng, count: usize) -> Vec<u8> {
    (0..count).map(|_| rng.random_range(0..2)).collect()
}

/// A random code with zero blocks, sums of circulants, and sometimes a repeated row.
pub fn random_code(rng: &mut impl Rng, z: usize, max_rows: usize, max_columns: usize) -> Code {
    loop {
        let (rows, columns) = (rng.random_range(1..=max_rows), rng.random_range(2..=max_columns));
        let density = [0.15, 0.3, 0.6, 1.0][rng.random_range(0..4)];
        let sums = [0.0, 0.0, 0.2, 0.9][rng.random_range(0..4)];
        let mut matrix = vec![Vec::new(); rows];
        for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
            if rng.random_bool(if z == 1 { density * 0.6 } else { density }) {
                let weight = (1 + usize::from(rng.random_bool(sums))).min(z);
                let shifts = rand::seq::index::sample(rng, z, weight);
                matrix[row].extend(shifts.iter().map(|shift| Circulant { column, shift }));
            }
        }
        if rng.random_bool(0.2) {
            matrix.push(matrix[0].clone());
        }
        if let Ok(code) = Code::from_circulants("random", z, columns, matrix) {
            return code;
        }
    }
}

/// The rank of H's columns from `first` on, by plain Gaussian elimination.
pub fn rank_from(code: &Code, first: usize) -> usize {
    let mut basis: Vec<Option<Vec<u64>>> = vec![None; code.n()];
    for row in code.rows() {
        let mut dense = vec![0u64; code.n().div_ceil(64)];
        row.iter().filter(|&&c| c as usize >= first).for_each(|&c| dense[c as usize / 64] |= 1 << (c % 64));
        for column in first..code.n() {
            if dense[column / 64] >> (column % 64) & 1 == 1 {
                let Some(pivot) = &basis[column] else {
                    basis[column] = Some(dense);
                    break;
                };
                dense.iter_mut().zip(pivot).for_each(|(word, other)| *word ^= other);
            }
        }
    }
    basis.iter().flatten().count()
}

/// The Tanner graph: bits, and then checks.
pub fn neighbours(code: &Code) -> Vec<Vec<usize>> {
    let mut graph = vec![Vec::new(); code.n() + code.m()];
    for (row, columns) in code.rows().enumerate() {
        for &column in columns {
            graph[column as usize].push(code.n() + row);
            graph[code.n() + row].push(column as usize);
        }
    }
    graph
}

/// For every edge, the shortest other path between its ends.
pub fn girth(code: &Code) -> Option<usize> {
    let graph = neighbours(code);
    let detour = |from: usize, to: usize| {
        let mut distance = vec![None; graph.len()];
        distance[from] = Some(0);
        let mut queue = VecDeque::from([from]);
        while let Some(node) = queue.pop_front() {
            for &next in graph[node].iter().filter(|&&next| (node, next) != (from, to)) {
                if next == to {
                    return distance[node].map(|steps| steps + 2);
                }
                if distance[next].is_none() {
                    distance[next] = distance[node].map(|steps| steps + 1);
                    queue.push_back(next);
                }
            }
        }
        None
    };
    (0..code.n()).flat_map(|bit| graph[bit].iter().filter_map(move |&check| detour(bit, check))).min()
}

/// Runs a program as its documentation says, and checks that each register is written once and before it is read.
pub fn run(program: &BlockProgram, n: usize, message: &[u8]) -> Vec<u8> {
    let z = program.z;
    let mut registers: Vec<Option<Vec<u8>>> = vec![None; program.registers];
    assert_eq!(message.len(), program.message_blocks.len() * z);
    for (&block, bits) in program.message_blocks.iter().zip(message.chunks(z)) {
        registers[block] = Some(bits.to_vec());
    }
    for step in &program.steps {
        let mut sum = vec![0; z];
        for term in &step.terms {
            assert!(term.shift < z);
            let source = registers[term.source].as_ref().expect("read before it is written");
            (0..z).for_each(|r| sum[r] ^= source[(r + term.shift) % z]);
        }
        if step.first_bit_only {
            sum[1..].fill(0);
        }
        assert!(registers[step.target].replace(sum).is_none(), "written twice");
    }
    registers.into_iter().take(n / z).flat_map(|block| block.expect("never written")).collect()
}
