//! Faults around the program. None may panic, lose a file or report success.

mod common;

use std::fs::{self, File, Permissions};
use std::io::Read;
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};

use common::cores::Core;
use common::{Expect, tool};
use serde_json::{Value, json};

const BINARY: &str = env!("CARGO_BIN_EXE_ldpcgen");

/// `ldpcgen` after some shell commands that limit it.
fn limited(core: &Core, limits: &str, arguments: &str) -> Command {
    let mut command = tool("bash");
    command.current_dir(core.path("")).args(["-c", &format!("{limits}; exec \"$0\" {arguments}"), BINARY]);
    command
}

#[test]
fn a_full_disk_leaves_the_earlier_files() {
    let core = Core::generate("small.qc");
    core.write("code.alist", "earlier");
    let before = core.contents("");
    // Past this size a write fails, as it does on a full disk.
    let limits = "trap '' XFSZ; ulimit -f 8";
    for arguments in [
        "generate wifi-648-r12 -o core",
        "generate wifi-648-r12 -o new",
        "vectors core --count 500",
        "convert wifi-648-r12 -o code.alist",
    ] {
        let error = limited(&core, limits, arguments).fails_with(2);
        assert!(error.contains("cannot write"), "{arguments}: {error}");
    }
    assert!(core.contents("") == before && !core.path("new").exists());
    let error = core.run("info small.qc").stdout(File::create("/dev/full").unwrap()).fails_with(2);
    assert!(error.contains("cannot write to standard output"), "{error}");
}

#[test]
fn a_read_only_folder_leaves_the_earlier_directory() {
    let core = Core::generate("small.qc");
    // Permissions do not bind root, so root runs a copy of the program as nobody.
    Command::new("cp").arg(BINARY).arg(core.path("ldpcgen")).succeeds();
    Command::new("chmod").args(["-R", "a+rwX"]).arg(core.path("")).succeeds();
    let before = core.contents("core");
    for folder in ["core", "core/vectors"] {
        fs::set_permissions(core.path(folder), Permissions::from_mode(0o555)).unwrap();
        let mut command = Command::new(core.path("ldpcgen"));
        command.current_dir(core.path("")).args(["generate", "ccsds-tc-128", "-o", "core"]);
        if core.path("").metadata().unwrap().uid() == 0 {
            command.uid(65534);
        }
        let error = command.fails_with(2);
        fs::set_permissions(core.path(folder), Permissions::from_mode(0o777)).unwrap();
        assert!(error.contains("Permission denied"), "{folder}: {error}");
        assert!(core.contents("core") == before, "{folder}");
    }
}

#[test]
fn a_killed_generate_leaves_one_whole_design_or_says_so() {
    let core = Core::generate("small.qc");
    let before = core.contents("core");
    // This limit's signal kills it in the middle of a write.
    assert_eq!(
        limited(&core, "ulimit -c 0 -f 8", "generate wifi-648-r12 -o core").output().unwrap().status.code(),
        None
    );
    let mut after = core.contents("core");
    after.retain(|path, _| !path.starts_with(".ldpcgen-staging"));
    assert!(after == before);

    // The state after a kill between two renames: a new file is in place, and its manifest is not.
    core.run("generate small.qc --name next -o next --no-error-rate-check").succeeds();
    core.write("core/rtl/next_ram.v", &core.read("next/rtl/next_ram.v"));
    core.write("core/.ldpcgen-swapping/new/manifest.json", &core.read("next/manifest.json"));
    assert!(core.run("verify core").fails_with(2).contains("only partly written"));
    core.regenerate("small.qc").succeeds();
    assert!(core.contents("core") == before);
}

#[test]
fn a_killed_error_rate_run_resumes_to_the_same_counts() {
    let core = Core::empty();
    let points = |report: Value| {
        report["points"]
            .as_array()
            .unwrap()
            .iter()
            .map(|p| [p["frames"].clone(), p["bit_errors"].clone()])
            .collect::<Vec<_>>()
    };
    let run = |frames: &str| core.run(&format!("ber wifi-648-r12 --ebn0 0,6 --errors 50 --max-frames {frames}"));
    let mut endless =
        run("1e12").args(["-o", "results.json"]).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    let has_errors =
        |text: String| serde_json::from_str::<Value>(&text).unwrap()["points"][0]["frame_errors"].as_u64() >= Some(50);
    while !fs::read_to_string(core.path("results.json")).is_ok_and(has_errors) {
        assert_eq!(endless.try_wait().unwrap(), None);
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    endless.kill().unwrap();
    endless.wait().unwrap();
    assert_eq!(points(run("1000").args(["-o", "results.json"]).json())[0], points(run("1000").json())[0]);
}

#[test]
fn a_closed_pipe_ends_quietly_and_is_no_success() {
    let core = Core::empty();
    core.write("messages.txt", &("0".repeat(324) + "\n").repeat(5000));
    let mut encode = core.run("encode wifi-648-r12");
    let input = File::open(core.path("messages.txt")).unwrap();
    let mut child = encode.stdin(input).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.as_slice()), (Some(2), &b""[..]));
}

#[test]
fn a_simulator_that_fails_or_babbles_is_no_success() {
    let core = Core::generate("small.qc");
    let babbler = "mkdir obj_dir; printf '#!/bin/sh\\necho PASS\\n' >obj_dir/Vcosim_top; chmod +x obj_dir/Vcosim_top";
    let yes_man = &babbler.replace("echo PASS", "yes end | head -n 999");
    for (script, code, cause) in [
        ("echo out of licences; exit 1", 3, "out of licences"),
        ("echo all is well", 3, "did not start"),
        (babbler, 3, "stopped before the end"),
        (yes_man, 1, "differs from the model"),
    ] {
        core.write("bin/verilator", &format!("#!/bin/sh\n{script}\n"));
        let error =
            limited(&core, "chmod +x bin/verilator; PATH=$PWD/bin:$PATH", "verify core --no-waveform").fails_with(code);
        assert!(error.contains(cause), "{script}: {error}");
    }
}

#[test]
fn a_second_run_in_a_directory_is_refused() {
    let core = Core::generate("small.qc");
    let directory = File::open(core.path("core")).unwrap();
    directory.lock().unwrap();
    for arguments in ["generate small.qc -o core", "vectors core", "verify core", "synth core"] {
        assert!(core.run(arguments).fails_with(2).contains("another ldpcgen is at work"), "{arguments}");
    }
}

#[test]
fn a_manifest_is_only_data() {
    let core = Core::generate("small.qc");
    core.write("outside.v", "// not ours\n");
    let manifest = core.manifest();
    for (key, value) in [
        ("/files/0", json!("../outside.v")),
        ("/files/0", json!("rtl/../../outside.v")),
        ("/files/0", json!(core.path("outside.v"))),
        ("/files/0", json!("rtl/a.v; !touch made.v")),
        ("/files/0", json!("--exe")),
        ("/written", json!({"../outside.v": ""})),
        ("/name", json!("$(touch made)")),
        ("/decoder/top", json!("x; !touch made")),
        ("/decoder/in_width", json!(0)),
        ("/encoder/out_width", json!(u64::MAX)),
        ("/llr_bits", json!(99)),
        ("/iterations", json!(0)),
        ("/codes", json!([])),
        ("/codes/0/k", json!(4_000_000_000u64)),
        ("/codes/0/layers/lanes", json!(0)),
        ("/codes/0/layers/order", json!([0, 0, 7])),
        ("/codes/0/decoder_latency", json!(u64::MAX)),
    ] {
        let mut changed = manifest.clone();
        *changed.pointer_mut(key).unwrap() = value;
        core.write("core/manifest.json", &changed.to_string());
        let before = core.contents("");
        for command in ["info core", "vectors core", "verify core", "synth core", "generate small.qc -o core"] {
            let error = limited(&core, "ulimit -v 2000000", command).fails_with(2);
            assert!(error.contains("manifest.json"), "{key}, {command}: {error}");
        }
        assert!(core.contents("") == before, "{key}");
    }
}

#[test]
fn links_do_not_lead_out_of_a_directory() {
    let core = Core::generate("small.qc");
    fs::rename(core.path("core/rtl"), core.path("elsewhere")).unwrap();
    symlink(core.path("elsewhere"), core.path("core/rtl")).unwrap();
    let before = core.contents("elsewhere");
    for command in ["verify core", "generate ccsds-tc-128 -o core"] {
        assert!(core.run(command).fails_with(2).contains("symbolic link"));
    }
    assert!(core.contents("elsewhere") == before);
}
