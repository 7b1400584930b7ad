//! Frames as links send them, on the command line and in the cores.

mod common;
#[path = "../model/tests/common/known_frames.rs"]
mod known_frames;

use std::fs::File;

use common::Expect;
use common::cores::Core;
use known_frames::{KnownFrame, bits_of_hex, c2_codeblocks, nr_code_blocks, rows, wifi_codewords};
use ldpcgen_model::Code;
use ldpcgen_model::framing::Descriptor;
use ldpcgen_sim::cosim;

fn flags(descriptor: Descriptor) -> String {
    let Descriptor { payload, sent, rv, qm, ncb, .. } = descriptor;
    format!("--payload {payload} --sent {sent} --rv {rv} --qm {qm} --ncb {ncb}")
}

fn digits(bits: &[u8]) -> String {
    bits.iter().map(u8::to_string).collect()
}

fn with_input(folder: &Core, arguments: &str, input: &str) -> String {
    folder.write("input.txt", input);
    folder.run(arguments).stdin(File::open(folder.path("input.txt")).unwrap()).succeeds()
}

#[test]
fn encode_and_decode_take_the_descriptor() {
    let folder = Core::empty();
    let nr = nr_code_blocks().into_iter().filter(|frame| ["nr-bg1-z9", "nr-bg2-z13"].contains(&&frame.code[..]));
    for frame in nr.chain(wifi_codewords().into_iter().take(2)).chain(c2_codeblocks().into_iter().take(1)) {
        let (options, payload) = (format!("{} {}", frame.code, flags(frame.descriptor)), digits(&frame.payload));
        assert_eq!(with_input(&folder, &format!("encode {options}"), &payload).trim(), digits(&frame.sent));
        // Every 97th LLR has the wrong sign.
        let llr =
            |(index, &bit): (usize, &u8)| if index % 97 == 96 { ["-2 ", "2 "] } else { ["7 ", "-7 "] }[bit as usize];
        let llrs: String = frame.sent.iter().enumerate().map(llr).collect();
        for decoder in ["fixed", "sum-product"] {
            let line = with_input(&folder, &format!("decode {options} --decoder {decoder} --soft"), &llrs);
            let words: Vec<&str> = line.split_whitespace().collect();
            let n = Code::builtin(&frame.code).unwrap().n();
            assert_eq!((words[0], words[2], words.len()), (&payload[..], "1", 3 + n), "{options}, {decoder}");
        }
    }
}

#[test]
fn ber_counts_the_payload_and_records_the_descriptor() {
    let folder = Core::empty();
    // Repeats, fillers and an interleaver; and then frames that skip rows, with each form of the vector syndrome.
    for (code, descriptor, sent) in [
        ("nr-bg2-z7", "--payload 40 --sent 402 --rv 2 --qm 6 --ncb 200", 402),
        ("nr-bg2-z7", "--payload 40 --sent 90", 90),
        ("nr-bg2-z16", "--payload 40 --sent 120", 120),
    ] {
        let run = format!("ber {code} {descriptor} --ebn0 1 --max-frames 300 --errors 300 -o {sent}.json");
        let results = folder.run(&format!("{run} --save-failures failures.txt")).json();
        assert_eq!([&results["format_version"], &results["code"]["k"], &results["descriptor"]["sent"]], [2, 40, sent]);
        let point = &results["points"][0];
        let esn0_db = 1.0 + 10.0 * (40.0 / f64::from(sent)).log10();
        assert!((point["esn0_db"].as_f64().unwrap() - esn0_db).abs() < 1e-5, "{point}");

        // The scalar decoder agrees with the vector one on which of the wrong frames pass their checks.
        let decoded = with_input(&folder, &format!("decode {code} {descriptor}"), &folder.read("failures.txt"));
        let undetected = decoded.lines().filter(|line| line.ends_with(" 1")).count();
        assert_eq!([&point["frame_errors"], &point["undetected_errors"]], [decoded.lines().count(), undetected]);
        assert!((20..280).contains(&decoded.lines().count()), "{point}");

        let additions = |results: &serde_json::Value| results["operations_per_iteration"]["add"].as_u64().unwrap();
        assert!(additions(&results) < additions(&folder.run(&format!("ber {code} --ebn0 1 --max-frames 1")).json()));
        assert_eq!(folder.run(&run).json()["points"], results["points"]);
        assert!(folder.run(&run.replace("--payload 40", "--payload 41")).fails_with(2).contains("other rate matching"));
    }
}

#[test]
fn sum_product_agrees_with_sionna() {
    let points = include_str!("../bench/published/sionna-nr.csv").lines().map(|line| Vec::from_iter(line.split(',')));
    let quick: Vec<_> = points.filter(|point| point.len() == 6 && point[3] == "2.0" && point[2].len() == 3).collect();
    assert_eq!(quick.len(), 2);
    for point in quick {
        let [code, payload, sent, ebn0, frames, errors] = point[..] else { unreachable!() };
        let decoder = "--decoder sum-product --schedule flooding --iterations 20 --errors 500";
        let results =
            Core::empty().run(&format!("ber {code} --payload {payload} --sent {sent} --ebn0 {ebn0} {decoder}")).json();
        let ratio = results["points"][0]["fer"].as_f64().unwrap() * frames.parse::<f64>().unwrap()
            / errors.parse::<f64>().unwrap();
        // Three standard deviations of two counts of 500 errors.
        assert!((ratio - 1.0).abs() < 0.19, "{code}: {ratio}");
    }
}

#[test]
fn a_shortened_code_s_directory_decodes_as_its_mother() {
    let core = Core::generate("ccsds-c2-8160 --lanes 73");
    let (entry, frame) = (&core.manifest()["codes"][0], &c2_codeblocks()[0]);
    assert_eq!([&entry["k"], &entry["sent"], &entry["layers"]["lanes"]], [7136, 8160, 73]);
    assert_eq!(with_input(&core, "encode core", &digits(&frame.payload)).trim(), digits(&frame.sent));
    let decoded = with_input(&core, "decode core --hard", &digits(&frame.sent));
    assert_eq!(decoded.trim(), digits(&frame.payload) + " 1 1");
    core.run("decoders core").succeeds();
    core.run("generate core -o again --no-error-rate-check").succeeds();
    assert!(core.contents("again") == core.contents("core"));
}

#[test]
fn an_impossible_request_names_its_cause() {
    let folder = Core::generate("small.qc");
    folder.write("scattered.txt", "1 1 0 0 0\n0 0 1 1 0\n0 0 0 1 1\n");
    for (arguments, cause) in [
        ("encode nr-bg2-z2 --payload 21", "--payload is 21, but nr-bg2-z2 has k = 20"),
        ("decode nr-bg2-z2 --sent 31 --qm 2", "no multiple of --qm 2; --sent 32 is one"),
        ("ber nr-bg2-z2 --ebn0 1 --ncb 101", "--ncb is 101"),
        ("encode nr-bg2-z2 --payload 4 --ncb 16", "holds only fillers"),
        ("encode wifi-648-r12 --rv 1", "only a whole base graph of 5G NR"),
        ("verify core --sent 20", "generate them with --rate-matching"),
        ("generate scattered.txt --rate-matching -o other", "side by side"),
    ] {
        let message = folder.run(arguments).fails_with(2);
        assert!(message.contains(cause), "{arguments}: {message}");
    }
}

#[test]
fn a_family_is_its_codes_unless_a_file_has_its_name() {
    let core = Core::generate("ccsds-tc");
    let names =
        |core: &Core| Vec::from_iter(core.manifest()["codes"].as_array().unwrap().iter().map(|c| c["name"].clone()));
    assert_eq!(names(&core), ["ccsds-tc-128", "ccsds-tc-256", "ccsds-tc-512"]);
    core.write("ccsds-tc", &core.read("small.qc"));
    core.regenerate("ccsds-tc").succeeds();
    assert_eq!(names(&core), ["ccsds-tc"]);
}

/// Plays those of `frames` whose codes the core has, and says how many that are.
fn play(core: &Core, frames: Vec<KnownFrame>) -> usize {
    let codes = core.manifest()["codes"].as_array().unwrap().clone();
    let known = |KnownFrame { code, descriptor, payload, sent }| {
        let code = codes.iter().position(|entry| entry["name"] == code)?;
        Some(cosim::KnownFrame { code, descriptor, payload, sent })
    };
    let mut options = cosim::Options::default();
    (options.known_frames, options.waveform) = (frames.into_iter().filter_map(known).collect(), false);
    let report = cosim::verify(&core.path("core"), &options, &|_| {}).unwrap();
    assert!(report.passed, "{report:?}");
    assert_eq!([report.decoder.frames, report.encoder.frames], [options.known_frames.len(); 2]);
    report.encoder.frames
}

#[test]
fn a_small_core_follows_random_descriptors() {
    let core = Core::generate("nr-bg2-z2 nr-bg2-z3 --rate-matching --io-width 3 --iterations 2");
    core.lint();
    let report = core.run("verify core --no-waveform --count 200 --code 0 --sent 30").json();
    let clocks = |speed: &serde_json::Value| speed["clocks_per_frame"].as_f64().unwrap();
    assert!(3.0 * clocks(&report["decoder"]["described"]) < clocks(&report["decoder"]["speeds"][0]), "{report}");
    assert_eq!(play(&core, nr_code_blocks()), 3);
    assert!(core.bench("encoder").succeeds().contains("PASS"));
    assert!(core.read("core/datasheet.md").contains("## The frame descriptor"));
    #[cfg(feature = "board")]
    assert!(core.run("board run core --port none").fails_with(2).contains("cannot carry a frame descriptor"));
}

#[test]
#[ignore = "long; run by `make sweep`"]
fn all_of_nr_in_one_core() {
    let core = Core::generate("nr --rate-matching --lanes 96");
    assert_eq!(play(&core, nr_code_blocks()), 48);
    let report = core.check(2000);
    println!("agrees: nr, {} + {} frames", report["decoder"]["frames"], report["encoder"]["frames"]);
}

#[test]
#[ignore = "long; run by `make sweep`"]
fn known_frames_of_wifi_ccsds_and_dvb() {
    assert_eq!(play(&Core::generate("wifi --rate-matching --lanes 27"), wifi_codewords()), 109);
    assert_eq!(play(&Core::generate("ccsds-c2-8160 --lanes 73"), c2_codeblocks()), 4);

    let frame = |row: Vec<&str>| {
        let code = Code::builtin(row[0]).unwrap();
        let sent = bits_of_hex(row[1], code.n());
        let payload = sent[..code.n() - code.m()].to_vec();
        KnownFrame { code: row[0].into(), descriptor: Descriptor::default(), payload, sent }
    };
    let frames: Vec<_> = rows(include_str!("../model/tests/data/framing/dvb-codewords.csv")).map(frame).collect();
    let names: Vec<&str> = frames.iter().map(|frame| &frame.code[..]).collect();
    assert_eq!(play(&Core::generate(&format!("{} --lanes 45", names.join(" "))), frames), 19);
    println!("agrees: known frames of Wi-Fi, CCSDS and DVB");
}

#[test]
#[ignore = "long; run by `make sweep`"]
fn any_beat_and_a_shortened_code_among_others() {
    for arguments in [
        "nr-bg2-z2 nr-bg1-z5 --rate-matching --io-width 1",
        "nr-bg2-z6 nr-bg1-z12 --rate-matching --io-width 27 --blocks 2",
        "ccsds-ar4ja-1024-r12 --rate-matching --lanes 16",
        "ccsds-c2-8160 wifi-648-r12 --rate-matching --lanes 73 --io-width 9",
        "ccsds-c2-8160 --lanes 73 --io-width 32",
        "dvbs2-16200-r12 --rate-matching --lanes 45",
    ] {
        Core::generate(arguments).check(100);
        println!("agrees: {arguments}");
    }
}
