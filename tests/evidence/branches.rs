//! A fault can only show in Verilog that its core elaborates, so the modes must reach every `generate` branch.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use crate::common::{Expect, tool};
use crate::{MODES, generate_mode, read_rtl};

/// A module and the label of a branch in it.
type Branch = (String, String);

#[test]
#[ignore = "run by `make faults`"]
fn the_modes_elaborate_every_branch() {
    let (mut declared, mut elaborated) = (BTreeSet::new(), BTreeSet::new());
    for mode in 0..=MODES.len() {
        let core = tempfile::tempdir().unwrap();
        generate_mode(mode, core.path());
        declared.extend(read_rtl(core.path()).iter().flat_map(|(name, text)| declared_branches(name, text)));
        elaborated.extend(elaborated_branches(core.path()));
    }
    // This one takes over 2,304 words of 72 bits, which no small core has.
    let too_large = branch("ldpc_ram", "g_split");
    assert_eq!(declared.difference(&elaborated).collect::<Vec<_>>(), [&too_large]);
}

/// Rate matching wraps a core, whose module then has another name.
fn branch(module: &str, label: &str) -> Branch {
    let label = label.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next().unwrap();
    (module.trim_end_matches("_core").into(), label.into())
}

/// Leaves out the branches that only refuse illegal parameters.
fn declared_branches(file: &str, text: &str) -> Vec<Branch> {
    let lines_and_next = text.lines().zip(text.lines().skip(1)).filter(|(_, next)| !next.contains("u_stop"));
    let labels = lines_and_next.filter_map(|(line, _)| Some(line.split_once("begin : ")?.1));
    labels.filter(|label| label.starts_with("g_")).map(|label| branch(file.trim_end_matches(".v"), label)).collect()
}

fn elaborated_branches(core: &Path) -> Vec<Branch> {
    let mut verilator = tool("verilator");
    verilator.current_dir(core).args(["--xml-only", "--xml-output", "tree.xml", "-Wno-MULTITOP"]);
    verilator.args(["-y", "rtl", "rtl/ldpc_decoder.v", "rtl/ldpc_encoder.v"]).succeeds();
    let tree = fs::read_to_string(core.join("tree.xml")).unwrap();

    let (mut module, mut branches) = ("", Vec::new());
    for line in tree.lines().map(str::trim_start) {
        let attribute = |name: &str| line.split_once(&format!(" {name}=\""))?.1.split('"').next();
        if line.starts_with("<module ") {
            module = attribute("origName").unwrap();
        } else if line.starts_with("<begin ") {
            branches.extend(attribute("name").map(|label| branch(module, label)));
        }
    }
    branches
}
