//! Runs Yosys, and reads what it made.

use std::collections::BTreeMap;
use std::fs;

use serde::Deserialize;

use crate::tools::{Log, Program};
use crate::workspace::Workspace;
use crate::{Error, Result};

/// What a run may write: its log, the netlist for nextpnr and for a simulator, and the output of `stat -json`.
const PRODUCTS: [&str; 4] = ["yosys.log", "netlist.json", "netlist.v", "cells.json"];

/// The cells of a flattened netlist.
#[derive(Deserialize)]
pub(crate) struct Cells {
    #[serde(rename = "num_cells_by_type")]
    pub by_type: BTreeMap<String, u64>,
}

impl Cells {
    /// The cells whose type starts with one of `prefixes`.
    pub fn count(&self, prefixes: &[&str]) -> u64 {
        let matches = |name: &str| prefixes.iter().any(|prefix| name.starts_with(prefix));
        self.by_type.iter().filter(|(name, _)| matches(name)).map(|(_, count)| count).sum()
    }
}

/// Reads the Verilog `files`, and runs `script`, which must write `cells.json`. A latch fails the run.
pub(crate) fn run<'a>(
    workspace: &Workspace,
    yosys: &Program,
    files: impl IntoIterator<Item = &'a String>,
    script: &str,
) -> Result<(Cells, Log)> {
    #[derive(Deserialize)]
    struct Statistics {
        design: Cells,
    }
    let reads: String = files.into_iter().map(|file| format!("read_verilog -defer {file}\n")).collect();
    workspace.write("synth.ys", reads + script)?;
    workspace.remove(&PRODUCTS)?;
    // YoWASP's Yosys loses its standard output once it has run ABC, but not its log file.
    let log = workspace.run(yosys, &["-q", "-l", "yosys.log", "-s", "synth.ys"], "yosys-errors.log")?;
    let path = workspace.folder().join("yosys.log");
    let whole = String::from_utf8_lossy(&fs::read(&path).unwrap_or_default()).into_owned();
    if let Some(line) = whole.lines().find(|line| line.contains("Latch inferred for signal")) {
        let signal = line.split('`').nth(1).and_then(|rest| rest.split("' from").next()).unwrap_or(line);
        let signal = signal.replace('\\', "");
        return Err(Error::Check(format!("the Verilog has a latch, on {signal}; see {}", path.display())));
    }
    let log = log.succeeded()?;
    let Statistics { design } = workspace.json("cells.json", &log)?;
    Ok((design, log))
}
