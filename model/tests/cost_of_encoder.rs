//! What the encoder's searches choose. A worse choice still gives codewords, so only these tests notice it.

mod common;

use std::fmt::Write;

use common::{random_code, rng};
use ldpcgen_model::construct::{lift, power};
use ldpcgen_model::{BlockProgram, Code, Encoder, Term};

const HEADINGS: [&str; 8] = ["gap", "xors", "message at", "carried z", "carried at", "steps", "terms", "registers"];

/// Positions are given as their sum. A change in them changes which codeword a user's message gets.
fn figures(code: &Code) -> [usize; 8] {
    let encoder = Encoder::new(code).unwrap();
    let mut figures = [encoder.gap(), encoder.xors() as usize, encoder.message_positions().iter().sum(), 0, 0, 0, 0, 0];
    if encoder.k() > 0 {
        let program = BlockProgram::new(code).unwrap();
        assert_tidy(&program, code.n() / program.z);
        let terms = program.steps.iter().map(|step| step.terms.len()).sum();
        let blocks = program.message_blocks.iter().sum();
        figures[3..].copy_from_slice(&[program.z, blocks, program.steps.len(), terms, program.registers]);
    }
    figures
}

/// The previous result comes first, and the other terms from oldest to newest, so that a pipeline waits the least.
fn assert_tidy(program: &BlockProgram, columns: usize) {
    let mut written_by = vec![None; program.registers];
    let mut is_read = vec![false; program.registers];
    let mut previous = None;
    for (index, step) in program.steps.iter().enumerate() {
        let rest = step.terms.strip_prefix(previous.as_slice()).unwrap_or(&step.terms);
        assert!(previous.is_none_or(|term| !rest.contains(&term)), "{step:?}");
        assert!(rest.is_sorted_by_key(|term| written_by[term.source]), "{step:?}");
        step.terms.iter().for_each(|term| is_read[term.source] = true);
        written_by[step.target] = Some(index);
        previous = Some(Term { source: step.target, shift: 0 });
    }
    assert!(is_read[columns..].iter().all(|&is_read| is_read), "a temporary is never read");
}

#[test]
fn gaps_work_and_message_positions() {
    let mut table = format!("{:28}{}\n", "", HEADINGS.map(|heading| format!("{heading:>12}")).concat());
    let mut add_row = |name: &str, codes: &[Code]| {
        let sums = codes.iter().map(figures).reduce(|a, b| std::array::from_fn(|index| a[index] + b[index])).unwrap();
        writeln!(table, "{name:28}{}", sums.map(|sum| format!("{sum:12}")).concat()).unwrap();
    };
    for name in ["wifi-648-r12", "wimax-576-r34b", "nr-bg2-z7", "ccsds-tc-128", "ccsds-ar4ja-1024-r12", "ccsds-c2"] {
        let code = Code::builtin(name).unwrap();
        add_row(&format!("{name}, bits"), &[code.unstructured()]);
        add_row(name, &[code]);
    }
    let full = Code::from_rows("full", 6, vec![0..6; 3]).unwrap();
    add_row("power", &[power(3, 6, 433, 1).unwrap()]);
    add_row("lift", &[lift(&full, 256, 8, 1).unwrap()]);
    let mut rng = rng(7);
    for (z, rows, columns) in [(1, 12, 18), (1, 90, 130), (2, 5, 9), (6, 5, 9), (7, 5, 9), (16, 5, 9), (63, 5, 9)] {
        let codes: Vec<_> = (0..60).map(|_| random_code(&mut rng, z, rows, columns)).collect();
        add_row(&format!("60 of {rows} x {columns}, z = {z}"), &codes);
    }
    insta::assert_snapshot!(table);
}
