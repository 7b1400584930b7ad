//! Runs the manual's `ldpcgen` commands, and follows its links.

mod common;

use std::fs;
use std::path::{Path, PathBuf};

use common::{Expect, repository, tool};

/// These need a board or a cluster.
const IMPOSSIBLE: [&str; 2] = ["ldpcgen board run ", "ldpcgen merge floor/"];
/// These take minutes.
const SLOW: [&str; 3] = ["ldpcgen synth ", "ldpcgen board build ", "ldpcgen tune "];

fn pages() -> Vec<PathBuf> {
    let docs = fs::read_dir(repository("docs")).unwrap().map(|entry| entry.unwrap().path());
    docs.filter(|path| path.is_file()).chain([repository("README.md")]).collect()
}

/// Runs each page's commands in order, in a folder of its own. Of those in `only_parsed`, it checks the options.
fn run_commands(only_parsed: &[&str]) {
    let binaries = Path::new(env!("CARGO_BIN_EXE_ldpcgen")).parent().unwrap();
    let mut count = 0;
    for page in pages() {
        let (text, folder) = (fs::read_to_string(&page).unwrap(), tempfile::tempdir().unwrap());
        let blocks = text.split("```sh\n").skip(1).map(|rest| rest.split("```").next().unwrap());
        for line in blocks.flat_map(str::lines).filter(|line| line.starts_with("ldpcgen ")) {
            let help = if only_parsed.iter().any(|start| line.starts_with(start)) { "--help" } else { "" };
            let script = format!("PATH=$0:$PATH; {} {help}", line.split(" #").next().unwrap());
            tool("bash").current_dir(&folder).args(["-c", &script]).arg(binaries).succeeds();
            count += 1;
        }
    }
    assert!(count >= 30, "only {count} commands were found");
}

#[test]
fn the_quick_commands_run() {
    run_commands(&[&IMPOSSIBLE[..], &SLOW].concat());
}

#[test]
#[ignore = "places and routes; run by `make slow-tests`"]
fn the_slow_commands_run_too() {
    run_commands(&IMPOSSIBLE);
}

#[test]
fn every_link_leads_somewhere() {
    let anchor = |heading: &str| {
        heading.to_lowercase().replace(' ', "-").replace(|c: char| !c.is_alphanumeric() && c != '-', "")
    };
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        for link in text.split("](").skip(1).map(|rest| rest.split(')').next().unwrap()) {
            let (file, wanted) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let target = fs::read_to_string(target).unwrap_or_else(|error| panic!("{page:?}: {link}: {error}"));
            let mut headings = target.lines().filter_map(|line| Some(line.strip_prefix('#')?.split_once(' ')?.1));
            assert!(wanted.is_empty() || headings.any(|heading| anchor(heading) == wanted), "{page:?}: {link}");
        }
    }
}
