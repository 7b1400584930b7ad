//! Seeded random codes and options.

use rand::seq::{IndexedRandom, SliceRandom};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::Expect;
use super::cores::Core;

/// The options that decide how a decoder treats a sum of circulants.
const SUMS: [&str; 4] = ["--sums passes", "--sums turns", "--sums changes", "--low-latency"];

/// A `.qc` file of single circulants with full rank: the parity part is block triangular, with its rows shuffled.
pub fn full_rank_qc(seed: u64, z: usize) -> String {
    let random = &mut ChaCha8Rng::seed_from_u64(seed);
    let (rows, message) = (random.random_range(2..=6), random.random_range(2..=8));
    let mut table: Vec<Vec<Vec<usize>>> = Vec::new();
    for row in 0..rows {
        let is_set = |column: usize, random: &mut ChaCha8Rng| match column.checked_sub(message) {
            None => column % rows == row || random.random_bool(0.6),
            Some(parity) => parity == row || (parity < row && random.random_bool(0.6)),
        };
        let block = |column| if is_set(column, random) { vec![random.random_range(0..z)] } else { vec![] };
        table.push((0..message + rows).map(block).collect());
    }
    table.shuffle(random);
    qc_text(z, &table)
}

/// A `.qc` file with anything in it: sums, dependent and empty rows, empty columns, checks of one bit.
fn any_qc(random: &mut ChaCha8Rng, z: usize) -> (String, usize) {
    let rows = random.random_range(1..=6);
    let columns = rows + random.random_range(2..=7);
    let (density, sum_chance) = (random.random_range(0.25..0.95), *[0.0, 0.0, 0.25].choose(random).unwrap());
    let mut block = || {
        let weight = if !random.random_bool(density) {
            0
        } else if random.random_bool(sum_chance) {
            random.random_range(2..=3)
        } else {
            1
        };
        rand::seq::index::sample(random, z, weight.min(z)).into_vec()
    };
    let mut table: Vec<Vec<Vec<usize>>> = (0..rows).map(|_| (0..columns).map(|_| block()).collect()).collect();
    table[0][columns - 1] = vec![0];
    if random.random_ratio(1, 5) {
        table.push(table[0].clone());
    }
    (qc_text(z, &table), columns)
}

fn qc_text(z: usize, table: &[Vec<Vec<usize>>]) -> String {
    let block = |shifts: &Vec<usize>| match shifts.as_slice() {
        [] => "-1".to_owned(),
        _ => shifts.iter().map(usize::to_string).collect::<Vec<_>>().join("&"),
    };
    let rows = table.iter().map(|row| row.iter().map(block).collect::<Vec<_>>().join(" ") + "\n");
    format!("{} {} {z}\n{}", table[0].len(), table.len(), rows.collect::<String>())
}

/// [`any_core`], with a random check rule, levels, treatment of sums and latency. `generate` refuses some combinations,
/// and then another is drawn.
pub fn core_in_any_mode(seed: u64) -> Core {
    let (core, arguments) = any_core(seed);
    let random = &mut ChaCha8Rng::seed_from_u64(!seed);
    let listed_levels = match core.manifest()["arithmetic"]["message_bits"].as_u64() {
        Some(3) => "0-2,5",
        Some(4) => "0-4,6,9,13",
        Some(5) => "0-10,12,14,16,19,23",
        _ => "uniform",
    };
    loop {
        let sums = SUMS.choose(random).unwrap();
        let rule = ["offset", "offset", "adjusted"].choose(random).unwrap();
        let levels = if random.random() { format!("--levels {listed_levels}") } else { String::new() };
        let arguments = format!("{arguments} {sums} --check-rule {rule} {levels}");
        match core.regenerate(&arguments).output().unwrap().status.code() {
            Some(0) => {
                println!("seed {seed}: {arguments}");
                return core;
            }
            status => assert_eq!(status, Some(2), "{arguments}"),
        }
    }
}

/// A core of five random codes, whose sizes are close enough for shifters of the merging form. Seeds take the modes in turn.
pub fn core_of_many_sizes(seed: u64) -> Core {
    let random = &mut ChaCha8Rng::seed_from_u64(seed);
    let core = Core::empty();
    let largest_z = random.random_range(9..=14);
    let mut sizes: Vec<usize> = (largest_z - 4..=largest_z).collect();
    sizes.shuffle(random);
    let files = sizes.iter().map(|z| format!("z{z}.qc")).collect::<Vec<_>>().join(" ");
    let sums = SUMS[seed as usize % SUMS.len()];
    loop {
        for &z in &sizes {
            core.write(&format!("z{z}.qc"), &any_qc(random, z).0);
        }
        let output = core.regenerate(&format!("{files} {sums} --blocks {}", 1 + seed / 4 % 2)).output().unwrap();
        if output.status.success() {
            return core;
        }
        let error = String::from_utf8_lossy(&output.stderr);
        assert!(error.contains("--low-latency needs two layers"), "{error}");
    }
}

/// A core of one to three random codes with random options, and the arguments that made it.
pub fn any_core(seed: u64) -> (Core, String) {
    let random = &mut ChaCha8Rng::seed_from_u64(seed);
    let core = Core::empty();
    let mut arguments = String::new();
    for index in 0..*[1, 1, 1, 2, 3].choose(random).unwrap() {
        let z = *[1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 13, 16, 18, 20].choose(random).unwrap();
        let (text, columns) = any_qc(random, z);
        core.write("code.qc", &text);
        let column = random.random_range(0..columns);
        let punctured = format!("--punctured {}-{}", column * z, (column + 1) * z - 1);
        let punctured = if random.random_ratio(1, 3) { punctured.as_str() } else { "" };
        core.run(&format!("convert code.qc -o code{index}.json {punctured}")).succeeds();
        arguments += &format!("code{index}.json ");
    }
    // The hardware may carry a code with a smaller Z than its file has.
    core.regenerate(&arguments).succeeds();
    let largest_z = core.manifest()["lanes"].as_u64().unwrap();

    let divisors: Vec<u64> = (1..=largest_z).filter(|&lanes| largest_z.is_multiple_of(lanes)).collect();
    let message_bits = random.random_range(3..=7);
    let llr_bits = random.random_range(3..=message_bits + 1);
    let arithmetic = format!(
        "--llr-bits {llr_bits} --message-bits {message_bits} --posterior-bits {} --llr-step 0.5 --offset {} --scale {}",
        message_bits + random.random_range(2..=4),
        f64::from(random.random_range(0..llr_bits - 1)) / 2.0,
        f64::from(random.random_range(11..=16)) / 16.0
    );
    let options = [
        format!("--lanes {}", divisors.choose(random).unwrap()),
        format!("--blocks {}", ["2", "3", "5", "row"].choose(random).unwrap()),
        format!("--io-width {}", [1, 2, 3, 4, 7, 8, 12, 33, 200].choose(random).unwrap()),
        format!("--interleave {}", random.random_range(1..=5)),
        format!("--iterations {}", random.random_range(1..=12)),
        arithmetic,
    ];
    arguments += &options.into_iter().filter(|_| random.random()).collect::<Vec<_>>().join(" ");
    core.regenerate(&arguments).succeeds();
    (core, arguments)
}

/// A table of 0 and 1 with an accumulator as its parity, and message bits in groups of `z`, as DVB-S2 has.
fn repeat_accumulate_matrix(random: &mut ChaCha8Rng, z: usize) -> String {
    let (block_rows, groups) = (random.random_range(2..=9), random.random_range(1..=4));
    let (k, m) = (groups * z, block_rows * z);
    let mut rows = vec![vec!["0"; k + m]; m];
    for (check, row) in rows.iter_mut().enumerate() {
        row[k + check.saturating_sub(1)..=k + check].fill("1");
    }
    for group in 0..groups {
        let degree = random.random_range(2..=4);
        for address in rand::seq::index::sample(random, m, degree) {
            (0..z).for_each(|bit| rows[(address + bit * block_rows) % m][group * z + bit] = "1");
        }
    }
    rows.iter().map(|row| row.join(" ") + "\n").collect()
}

/// A core of one to three random codes with a hidden quasi-cyclic form, at times beside a plain one, and the arguments
/// that made it.
pub fn repeat_accumulate_core(seed: u64) -> (Core, String) {
    let random = &mut ChaCha8Rng::seed_from_u64(seed);
    let core = Core::empty();
    let z = *[2, 3, 4, 7, 8, 12, 18, 30, 72].choose(random).unwrap();
    let mut arguments = String::new();
    for index in 0..random.random_range(1..=3) {
        let z = if index > 0 && random.random_ratio(1, 4) { 2 * z } else { z };
        core.write(&format!("code{index}.txt"), &repeat_accumulate_matrix(random, z));
        arguments += &format!("code{index}.txt ");
    }
    if random.random_ratio(1, 3) {
        arguments += "small.qc ";
    }
    let divisors: Vec<usize> = (2..=z).filter(|&lanes| z.is_multiple_of(lanes)).collect();
    let lanes = *divisors.choose(random).unwrap();
    let options = [
        format!("--io-width {}", [1, 2, 3, 4, 5, 7, 8, 12, 33, 200].choose(random).unwrap()),
        format!("--blocks {}", random.random_range(1..=3)),
    ];
    arguments += &options.into_iter().filter(|_| random.random()).collect::<Vec<_>>().join(" ");
    arguments += &format!(" --lanes {lanes}");
    core.regenerate(&arguments).succeeds();
    assert!(core.read("core/datasheet.md").contains("parity that is reordered"), "{arguments}");
    (core, arguments)
}
