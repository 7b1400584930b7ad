//! A core in a user's project: FuseSoC, cocotb, two cores in one design, and the program's own set-up.

mod common;

use std::fs;
use std::path::Path;

use common::tiny::Generated;
use common::{Expect, ldpcgen, repository, tool};

#[test]
fn fusesoc_lints_simulates_and_synthesizes() {
    let dir = Generated::tiny(&["--name", "fec", "--lanes", "1", "--iterations", "3"]);
    // FuseSoC's makefiles cannot bear a space in the folder that they run in.
    let work = tempfile::tempdir().unwrap();
    let run = |target| {
        let mut fusesoc = tool("fusesoc");
        fusesoc.arg("--cores-root").arg(&dir.path).args(["run", "--target", target, "ldpcgen:ldpc:fec"]);
        fusesoc.current_dir(work.path()).env("XDG_CACHE_HOME", work.path()).env("XDG_DATA_HOME", work.path());
        fusesoc
    };
    for target in ["lint", "lint_encoder", "synth", "synth_encoder"] {
        run(target).succeeds();
    }
    let netlist = fs::read_to_string(work.path().join("build/ldpcgen_ldpc_fec_0/synth/ldpcgen_ldpc_fec_0.json"));
    assert!(netlist.unwrap().contains("\"type\": \"LUT4\""));
    for target in ["sim", "sim_encoder"] {
        assert!(run(target).succeeds().contains("PASS"));
    }
    dir.edit("rtl/fec_encoder.v", "= codeword;", "= ~codeword;");
    run("sim_encoder").exits_with(1);
}

#[test]
fn the_cocotb_example_passes_and_notices_a_fault() {
    let dir = Generated::tiny(&["--io-width", "5"]);
    let run = || {
        let mut python = tool("sh");
        python.args(["-c", r#"PATH="$0:$PATH" exec python "$@""#]);
        python.arg(Path::new(env!("CARGO_BIN_EXE_ldpcgen")).parent().unwrap());
        python.arg(repository("examples/cocotb/decoder_example.py")).arg(&dir.path);
        python
    };
    assert!(run().succeeds().contains("PASS=1 FAIL=0"));
    dir.edit("rtl/ldpc_decoder.v", "integer ITERATIONS = 10;", "integer ITERATIONS = 1;");
    assert!(String::from_utf8_lossy(&run().exits_with(1).stdout).contains("differs from the model"));
}

#[test]
fn two_names_live_in_one_design_through_their_file_lists_and_templates() {
    let cores = [("uplink", "2"), ("downlink", "4")];
    let project = tempfile::tempdir().unwrap();
    let mut top = String::from("module top (input wire clk, input wire rst);\n");
    let mut lint = tool("verilator");
    // The templates' wires are left for the user to connect.
    lint.args(["--lint-only", "-Wall", "-Wno-UNUSED", "-Wno-UNDRIVEN", "top.v"]).current_dir(project.path());
    for (name, lanes) in cores {
        let mut generate = ldpcgen();
        generate.arg("generate").arg(repository("tests/data/tiny.qc")).current_dir(project.path());
        generate.args(["-o", name, "--name", name, "--lanes", lanes]).succeeds();
        top += &format!("`include \"{name}/{name}_instances.vh\"\n");
        lint.args(["-F", &format!("{name}/{name}.f")]);
    }
    fs::write(project.path().join("top.v"), top + "endmodule\n").unwrap();
    lint.succeeds();
}

#[test]
fn doctor_tells_found_from_missing() {
    let folder = tempfile::tempdir().unwrap();
    std::os::unix::fs::symlink("/usr/bin/make", folder.path().join("make")).unwrap();
    let report = ldpcgen().arg("doctor").env("PATH", folder.path()).json();
    let entry = |name: &str| report["tools"].as_array().unwrap().iter().find(|tool| tool["name"] == name).unwrap();
    assert!(entry("make")["found"] == true && entry("make")["version"].as_str().unwrap().starts_with("GNU Make"));
    assert!(entry("verilator")["found"] == false && entry("verilator")["install"] == "apt install verilator");
}

#[test]
fn bash_completes_a_subcommand_and_a_target() {
    let script = ldpcgen().args(["completions", "bash"]).succeeds();
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("completions"), script).unwrap();
    let complete = r#". ./completions; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
        _ldpcgen ldpcgen "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}""#;
    for (line, expected) in [("ldpcgen gene", "generate\n"), ("ldpcgen synth --target xil", "xilinx-7\n")] {
        let mut bash = tool("bash");
        assert_eq!(
            bash.args(["-c", complete, "bash"]).args(line.split(' ')).current_dir(folder.path()).succeeds(),
            expected
        );
    }
}
