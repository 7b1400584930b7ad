//! What the commands say about the files and frames that they read.

mod common;

use std::fs::{self, File};
use std::process::Command;

use common::{Expect, ldpcgen};
use tempfile::TempDir;

struct Folder(TempDir);

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
        Self(folder)
    }

    fn run(&self, arguments: &str) -> Command {
        let mut command = ldpcgen();
        command.current_dir(self.0.path()).args(arguments.split(' '));
        command
    }

    /// Standard output and standard error of a run that succeeds.
    fn says(&self, arguments: &str, input: &str) -> (String, String) {
        let path = self.0.path().join("input");
        fs::write(&path, input).unwrap();
        let output = self.run(arguments).stdin(File::open(path).unwrap()).exits_with(0);
        (String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap())
    }
}

#[test]
fn decode_takes_hard_bits_and_doubts_odd_llrs() {
    let folder = Folder::with(&[]);
    let message = "1101".repeat(81);
    let word = folder.says("encode wifi-648-r12", &message).0;
    let flipped = format!("0{}", &word[1..]);
    for decoder in ["fixed", "bit-flip", "sum-product"] {
        let (decoded, notes) = folder.says(&format!("decode wifi-648-r12 --hard --decoder {decoder}"), &flipped);
        assert!(decoded.starts_with(&message) && decoded.ends_with(" 1\n") && notes.is_empty(), "{decoded}{notes}");
    }
    for (options, zero, one, expected) in [
        ("", "0", "1", "--hard"),
        (" --decoder bit-flip", "0", "1", "--hard"),
        (" --real", "120", "-120", "clipped"),
        (" --real", "0.1", "-0.1", "offset"),
        (" --real --decoder min-sum", "6", "250", "unsigned"),
        (" --real --decoder min-sum", "0.003", "0.997", "probabilities"),
        ("", "6", "-6", ""),
        ("", "6", "6", ""),
    ] {
        let frame: Vec<&str> = word.trim().chars().map(|bit| if bit == '0' { zero } else { one }).collect();
        let notes = folder.says(&format!("decode wifi-648-r12{options}"), &(frame.join(" ") + "\n").repeat(2)).1;
        assert!(notes.contains(expected) && notes.lines().count() == usize::from(!expected.is_empty()), "{notes}");
    }
    let known: Vec<&str> = word.trim().chars().map(|bit| if bit == '0' { "Inf" } else { "-Inf" }).collect();
    for decoder in ["fixed", "min-sum", "sum-product"] {
        let command = format!("decode wifi-648-r12 --real --no-early-stop --decoder {decoder}");
        assert!(folder.says(&command, &known.join(",")).0.starts_with(&message));
    }
}

#[test]
fn info_and_generate_say_what_they_read() {
    let folder = Folder::with(&[("h.py", "Z = 4\nH = [[0, 3], [1, -1], [2, 1], [0, 0], [-1, 0]].T")]);
    let (text, _) = folder.says("generate h.py -o core --no-error-rate-check", "");
    assert!(text.starts_with("Read h.py as shifts: n = 20, k = 12, rate 0.6000, Z = 4\nWrote"), "{text}");

    folder.says("convert nr-bg2-z2 -o h.alist", "");
    let equals = "the built-in code nr-bg2-z2, but lacks its puncturing: --punctured 0-3";
    for command in ["info h.alist", "generate h.alist -o core --no-error-rate-check"] {
        assert!(folder.says(command, "").0.contains(equals));
    }
    let source = &folder.run("info h.alist --punctured 0-3").json()["source"];
    assert!(source["equals"] == "nr-bg2-z2" && source["lacks"].is_null() && source["format"] == "alist");
}

#[test]
fn the_advised_option_reads_the_file() {
    let folder = Folder::with(&[("annex.txt", "0 412 77 905\n1 263 1010 648\n2 531 199\n0 88 764\n")]);
    assert!(folder.run("info annex.txt").fails_with(2).contains("--format addresses --n N"));
    let report = folder.run("info annex.txt --format addresses --n 2520").json();
    assert!(report["m"] == 1080 && report["ones"] == 14 * 360 + 2 * 1080 - 1);
    assert!(
        folder.run("info annex.txt --format addresses --n 2160").fails_with(2).contains("annex.txt:1: address 905")
    );
    assert!(folder.run("info wifi-648-r12 --transpose").fails_with(2).contains("built in"));
}

#[test]
fn fewer_rows_get_a_warning_if_they_change_k() {
    let folder = Folder::with(&[]);
    assert!(folder.says("info wifi-648-r12 --rows 8", "").1.contains("changes k from 324 to"));
    assert_eq!(folder.says("info nr-bg2-z8 --rows 8", "").1, "");
}
