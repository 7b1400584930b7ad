//! The plain model against the rules of docs/arithmetic.md, written out a second time without its tables.

use ldpcgen_model::fixed::{Arithmetic, ArithmeticOptions, Decoder, LayerOrder, Settings, fold, passes};
use ldpcgen_model::{Circulant, Code};
use rand::prelude::*;
use rand_chacha::ChaCha8Rng;

/// The posteriors after `iterations`, from a dense table of messages and a search over the other edges.
fn naive_posteriors(code: &Code, settings: &Settings, llrs: &[i16], iterations: u32) -> Vec<i32> {
    let (a, z) = (settings.arithmetic, code.z());
    let folds = z / settings.layers.lanes;
    let largest = 2i32.pow(a.message_bits - 1) - 1;
    let threshold = 2i32.pow(a.posterior_bits - 1) - largest - 1;
    let frozen = |x: i32| !(-threshold..threshold).contains(&x);
    let magnitude = |q: i32| ((q.abs() * a.scale as i32 + 8) / 16 - a.offset as i32).clamp(0, largest);
    let mut p: Vec<i32> = llrs.iter().map(|&llr| llr.into()).collect();
    code.punctured_positions().iter().for_each(|&position| p.insert(position, 0));
    let mut r = vec![vec![0; code.n()]; code.m()];
    for &layer in (0..iterations).flat_map(|_| &settings.layers.order) {
        let (block_row, f) = (layer as usize / folds, layer as usize % folds);
        let entries = code.circulants(block_row);
        let word = |e: usize| (entries[e].column, entries[e].shift % folds);
        let sharing = |e: usize| (0..entries.len()).filter(|&other| word(other) == word(e)).collect::<Vec<_>>();
        for pass in 0..(0..entries.len()).map(|e| sharing(e).len()).max().unwrap_or(0) {
            let before = p.clone();
            for row in (f..z).step_by(folds) {
                let r = &mut r[block_row * z + row];
                let bits: Vec<usize> = entries.iter().map(|c| c.column * z + (row + c.shift) % z).collect();
                let q: Vec<i32> = bits.iter().map(|&b| before[b] - if frozen(before[b]) { 0 } else { r[b] }).collect();
                for e in (0..q.len()).filter(|&e| sharing(e)[pass % sharing(e).len()] == e) {
                    let others = || (0..q.len()).filter(|&other| other != e).map(|other| q[other]);
                    let sign: i32 = others().map(|q| if q < 0 { -1 } else { 1 }).product();
                    r[bits[e]] = if frozen(q[e]) { 0 } else { sign * others().map(magnitude).min().unwrap_or(largest) };
                    p[bits[e]] = q[e] + r[bits[e]];
                    assert!((-threshold - largest - 1..=threshold + largest).contains(&p[bits[e]]), "overflow");
                }
            }
        }
    }
    p
}

fn settings(code: &Code, arithmetic: Arithmetic, iterations: u32, layers: LayerOrder) -> Settings {
    let mut settings = Settings::new(code, arithmetic);
    (settings.iterations, settings.layers) = (iterations, layers);
    settings
}

fn given(set: impl FnOnce(&mut ArithmeticOptions)) -> ArithmeticOptions {
    let mut options = ArithmeticOptions::default();
    set(&mut options);
    options
}

#[test]
fn equals_a_naive_decoder_on_random_codes_and_settings() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    for _ in 0..300 {
        let (z, columns) = (*[1, 5, 6, 8, 12].choose(&mut rng).unwrap(), rng.random_range(2..7));
        let mut rows = vec![vec![Circulant { column: 0, shift: 0 }]];
        for _ in 0..4 {
            let density = rng.random_range(0.0..1.0) / z as f64;
            let all = (0..columns * z).map(|i| Circulant { column: i / z, shift: i % z });
            rows.push(all.filter(|_| rng.random_bool(density)).collect());
        }
        let code = Code::from_circulants("random", z, columns, rows).unwrap().with_punctured([1]).unwrap();
        let (llr_bits, message_bits) = (rng.random_range(4..=7), rng.random_range(3..=7));
        let posterior_bits = (llr_bits + 1).max(message_bits + 2) + rng.random_range(0..2);
        let (offset, scale) = (rng.random_range(0..3), rng.random_range(8..=16));
        let arithmetic = Arithmetic { llr_bits, posterior_bits, message_bits, llr_step: 0.5, offset, scale };
        let lanes = (1..=z).filter(|lanes| z % lanes == 0).choose(&mut rng).unwrap();
        let mut layers = LayerOrder::natural(&code, lanes).unwrap();
        layers.order.shuffle(&mut rng);
        let settings = settings(&code, arithmetic, 6, layers);
        let max = arithmetic.max_llr();
        let highest = *[-1, max].choose(&mut rng).unwrap();
        let llrs: Vec<i16> = (0..code.sent()).map(|_| rng.random_range(-max - 1..=highest)).collect();

        let mut decoder = Decoder::new(&code, &settings).unwrap();
        let decoded = decoder.decode(&llrs, 6, false);
        let expected = naive_posteriors(&code, &settings, &llrs, 6);
        assert_eq!(decoder.posteriors().iter().map(|&p| p.into()).collect::<Vec<i32>>(), expected, "{settings:?}");
        assert_eq!(decoded.bits, expected.iter().map(|&p| u8::from(p < 0)).collect::<Vec<_>>());
        assert_eq!((decoded.iterations, decoded.ok), (6, code.is_codeword(&decoded.bits)));

        let is_codeword_after = |iterations: &u32| {
            let posteriors = naive_posteriors(&code, &settings, &llrs, *iterations);
            code.rows().all(|row| row.iter().filter(|&&bit| posteriors[bit as usize] < 0).count() % 2 == 0)
        };
        let (early, first) = (decoder.decode(&llrs, 6, true), (1..=6).find(is_codeword_after));
        assert_eq!((early.iterations, early.ok), (first.unwrap_or(6), first.is_some()));
    }
}

const DEFAULT: Arithmetic =
    Arithmetic { llr_bits: 5, posterior_bits: 7, message_bits: 5, llr_step: 0.5, offset: 1, scale: 16 };

#[test]
fn the_quantizer_rounds_and_clips_equally_on_both_sides() {
    assert_eq!([-99.0, -1.3, -0.2, 0.3, 7.2, 99.0].map(|llr| DEFAULT.quantize(llr)), [-15, -3, 0, 1, 14, 15]);
}

#[test]
fn arithmetic_is_refused_just_past_each_limit() {
    for (last, refused) in [
        (DEFAULT, Arithmetic { message_bits: 6, ..DEFAULT }),
        (Arithmetic { llr_bits: 6, ..DEFAULT }, Arithmetic { llr_bits: 7, ..DEFAULT }),
        (Arithmetic { offset: 7, scale: 8, ..DEFAULT }, Arithmetic { offset: 8, scale: 8, ..DEFAULT }),
        (Arithmetic { llr_step: 16.0, ..DEFAULT }, Arithmetic { llr_step: 16.5, ..DEFAULT }),
    ] {
        assert!(last.validate().is_ok() && refused.validate().is_err(), "{refused}");
    }
}

#[test]
fn arithmetic_prints_as_its_options() {
    assert_eq!(
        Arithmetic { llr_step: 0.1, offset: 3, scale: 14, ..DEFAULT }.to_string(),
        "--llr-bits 5 --posterior-bits 7 --message-bits 5 --llr-step 0.1 --offset 0.3 --scale 0.875"
    );
}

#[test]
fn a_layer_order_names_each_layer_once() {
    let code = Code::builtin("ccsds-tc-128").unwrap();
    let builds = |lanes, order: &[u32]| {
        let layers = LayerOrder { lanes, order: order.into() };
        Decoder::new(&code, &settings(&code, DEFAULT, 1, layers)).is_ok()
    };
    assert!(builds(16, &[3, 1, 0, 2]));
    for (lanes, order) in
        [(16, &[0, 1, 2][..]), (16, &[0, 1, 2, 2]), (16, &[0, 1, 2, 4]), (15, &[0, 1, 2, 3]), (0, &[])]
    {
        assert!(!builds(lanes, order), "{lanes} lanes, {order:?}");
    }
}

#[test]
fn a_refused_layer_order_says_what_would_do() {
    let code = Code::builtin("ccsds-tc-128").unwrap();
    let refusal = |code, lanes| LayerOrder { lanes, order: vec![0] }.validate(code).unwrap_err().to_string();
    assert!(refusal(&code, 16).ends_with("each layer from 0 to 3 once"));
    assert!(refusal(&code, 15).ends_with("Z = 16: 1, 2, 4, 8, 16"));
    assert!(refusal(&code.unstructured(), 2).ends_with("so it runs on 1"));
}

#[test]
fn folding_moves_shifts_into_words() {
    let entry = |column, shift| Circulant { column, shift };
    let code = Code::from_circulants("one block", 6, 2, [[entry(1, 5)]]).unwrap();
    assert_eq!(fold(&code, 3), [[entry(3, 2)], [entry(2, 0)]]);
    let layer = [entry(0, 0), entry(0, 1), entry(1, 0)];
    assert_eq!(passes(&layer), [[true, false, true], [false, true, true]]);
}

#[test]
fn defaults_follow_the_code_and_what_is_given() {
    let resolve = |names: &[&str], options: ArithmeticOptions| {
        let codes = Vec::from_iter(names.iter().map(|name| Code::builtin(name).unwrap()));
        let a = options.resolve(&Vec::from_iter(&codes)).unwrap();
        (a.llr_bits, a.posterior_bits, a.message_bits, a.llr_step, a.offset, a.scale)
    };
    let open = ArithmeticOptions::default();
    assert_eq!(resolve(&["nr-bg1-z104"], open), (5, 7, 5, 0.5, 1, 16));
    assert_eq!(resolve(&["wifi-648-r12", "nr-bg2-z72"], open), (6, 8, 6, 0.25, 2, 16));
    assert_eq!(resolve(&["dvbs2-16200-r14"], open), (5, 7, 5, 0.5, 0, 15));
    assert_eq!(resolve(&["wifi-648-r12"], given(|o| o.llr_step = Some(0.25))), (6, 8, 6, 0.25, 2, 16));
    assert_eq!(resolve(&["wifi-648-r12"], given(|o| o.scale = Some(0.75))), (5, 7, 5, 0.5, 0, 12));
}

#[test]
fn every_single_width_resolves() {
    let code = Code::builtin("wifi-1944-r12").unwrap();
    let open = ArithmeticOptions::default();
    assert_eq!(open.resolve(&[&code]).unwrap(), DEFAULT);
    for bits in 0..20 {
        let resolves = |options: ArithmeticOptions| options.resolve(&[&code]).is_ok();
        assert_eq!(resolves(given(|o| o.llr_bits = Some(bits))), (2..=10).contains(&bits));
        assert_eq!(resolves(given(|o| o.message_bits = Some(bits))), (3..=10).contains(&bits));
        assert_eq!(resolves(given(|o| o.posterior_bits = Some(bits))), (5..=12).contains(&bits));
    }
}
