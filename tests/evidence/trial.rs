//! Tries one changed file of Verilog in a generated core.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::common::{Expect, repository, tool};
use crate::{generate_mode, read_rtl};

/// Ends the simulation of an endless loop, which is no hardware.
const MOST_CPU_SECONDS: u32 = 120;

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    /// Verilator's lint refuses the change, it makes the same C++ as before, or the simulator does not get to a result.
    NoFault,
    Fails,
    Passes,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Proof {
    Equivalent,
    Differs,
    NoAnswer,
}

/// One copy of a core.
pub struct Specimen {
    pub files: BTreeMap<String, String>,
    core: PathBuf,
    sound_translation: Vec<u8>,
    compiler_cache: PathBuf,
}

impl Specimen {
    pub fn new(mode: usize, scratch: &Path, name: &str) -> Self {
        let core = scratch.join(name);
        generate_mode(mode, &core);
        let (files, sound_translation) = (read_rtl(&core).into_iter().collect(), translation(&core).unwrap());
        Self { files, core, sound_translation, compiler_cache: scratch.join("cache") }
    }

    pub fn assert_passes(&self) {
        self.verify().succeeds();
    }

    /// What `verify` says while the file `name` holds `text`.
    pub fn verdict(&self, name: &str, text: &str) -> Verdict {
        let path = self.core.join("rtl").join(name);
        fs::write(&path, text).unwrap();
        let is_new = translation(&self.core).is_some_and(|cpp| cpp != self.sound_translation);
        let verdict = if is_new { self.judge() } else { Verdict::NoFault };
        fs::write(&path, &self.files[name]).unwrap();
        verdict
    }

    /// Whether ABC proves that `text` in the file `name` changes nothing at the ports of that module, or else at the
    /// ports of every module that instantiates it. Whole cores are too large for the solver.
    pub fn is_equivalent(&self, name: &str, text: &str) -> bool {
        let proves = |file: &str| self.compare(name, text, file) == Proof::Equivalent;
        let instance = format!(" {} ", name.trim_end_matches(".v"));
        let instantiates = |line: &str| line.split("//").next().unwrap().contains(&instance);
        let parents = self.files.iter().filter(|(other, sound)| *other != name && sound.lines().any(instantiates));
        let parents: Vec<_> = parents.map(|(other, _)| other.as_str()).collect();
        proves(name) || (!parents.is_empty() && parents.into_iter().all(proves))
    }

    /// Compares the module of `file` with what it is while the file `name` holds `text`.
    fn compare(&self, name: &str, text: &str, file: &str) -> Proof {
        let changed = tempfile::tempdir().unwrap();
        for (other, sound) in &self.files {
            fs::write(changed.path().join(other), if other == name { text } else { sound }).unwrap();
        }
        let mut proof = tool("bash");
        proof.arg(repository("formal/equivalent.sh")).arg(self.core.join("rtl")).arg(changed.path());
        let output = proof.arg(file.trim_end_matches(".v")).output().unwrap();
        match output.status.code() {
            Some(0) => Proof::Equivalent,
            Some(1) => Proof::Differs,
            Some(3) => Proof::NoAnswer,
            _ => panic!("{}", String::from_utf8_lossy(&output.stderr)),
        }
    }

    /// Only a mismatch counts as a catch. A tool's failure ends the run.
    fn judge(&self) -> Verdict {
        let output = self.verify().output().unwrap();
        let report: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap_or_default();
        let has_mismatch = ["decoder", "encoder"].iter().any(|core| report[core]["mismatch"].is_object());
        let error = String::from_utf8_lossy(&output.stderr);
        match output.status.code() {
            Some(0) => Verdict::Passes,
            Some(1) if has_mismatch => Verdict::Fails,
            _ if error.contains("stopped before the end of a scene") => Verdict::NoFault,
            _ => panic!("{error}"),
        }
    }

    fn verify(&self) -> Command {
        let mut command = tool("sh");
        command.args([
            "-c",
            &format!("ulimit -t {MOST_CPU_SECONDS}; exec \"$0\" \"$@\""),
            env!("CARGO_BIN_EXE_ldpcgen"),
        ]);
        command.arg("verify").arg(&self.core).args(["--json", "--no-waveform"]);
        command.env("OBJCACHE", "bash \"$$QUICK_COMPILE\"").env("QUICK_COMPILE_CACHE", &self.compiler_cache);
        command.env("QUICK_COMPILE", repository("tests/evidence/quick-compile.sh"));
        command
    }
}

/// The C++ that Verilator makes of both cores, if it takes them.
fn translation(core: &Path) -> Option<Vec<u8>> {
    let folder = tempfile::tempdir().unwrap();
    let mut verilator = tool("verilator");
    verilator.current_dir(core.join("rtl")).args(["--cc", "--prefix", "V", "-Wall", "-Wno-MULTITOP"]);
    verilator.arg("--Mdir").arg(folder.path()).args(["-y", ".", "ldpc_decoder.v", "ldpc_encoder.v"]);
    verilator.output().expect("verilator runs").status.success().then_some(())?;
    let mut paths: Vec<_> = fs::read_dir(folder.path()).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "cpp"));
    paths.sort();
    Some(paths.iter().flat_map(|path| fs::read(path).unwrap()).collect())
}

#[test]
#[ignore = "run by `make faults`"]
fn a_planted_change_is_proved_equivalent_only_if_it_is() {
    let scratch = tempfile::tempdir().unwrap();
    let specimen = Specimen::new(crate::MODES.len(), scratch.path(), "core");
    let changed = |name: &str, from: &str, to: &str| {
        assert!(specimen.files[name].contains(from), "{name} has no {from}");
        specimen.files[name].replace(from, to)
    };
    for (name, from, to, proof) in [
        ("ldpc_locator.v", "source_part = 0;", "source_part = 1;", Proof::Equivalent),
        ("ldpc_locator.v", "first_word_q + source_part", "first_word_q - source_part", Proof::Differs),
        ("ldpc_levels.v", "RAISED == 2", "RAISED == 3", Proof::Equivalent),
        ("ldpc_levels.v", "!minus, minus", "minus, minus", Proof::Differs),
    ] {
        let text = changed(name, from, to);
        assert_eq!(specimen.compare(name, &text, name), proof, "{to}");
        assert_eq!(specimen.is_equivalent(name, &text), proof == Proof::Equivalent, "{to}");
    }
    // A top level has no module above it that could pass in its place.
    for name in ["ldpc_encoder.v", "ldpc_decoder.v"] {
        assert!(!specimen.is_equivalent(name, &changed(name, ".rst(rst)", ".rst(1'b0)")), "{name}");
    }
}
