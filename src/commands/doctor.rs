//! `doctor`: lists the outside tools, found and missing.

use ldpcgen_sim::tools::Tool;
use serde_json::json;

use crate::failure::Failure;
use crate::output::{self, Output};

/// A missing tool is no failure here: few users need them all.
pub fn run(output: &mut Output) -> Result<(), Failure> {
    output::note("Asking each tool for its version; a YoWASP tool takes a while the first time.");
    let (mut tools, mut lines) = (Vec::new(), Vec::new());
    for tool in Tool::ALL {
        let Tool { name, purpose, install, .. } = tool;
        let program = tool.find().ok();
        let path = program.as_ref().map(|program| program.path().display().to_string());
        let version = program.and_then(|program| program.version());
        lines.push(match (&path, &version) {
            (Some(path), Some(version)) => format!("found    {name:<19}{path}: {version}"),
            (Some(path), None) => format!("found    {name:<19}{path}"),
            (None, _) => format!("missing  {name:<19}for {purpose}; install it with `{install}`"),
        });
        tools.push(json!({
            "name": name, "found": path.is_some(), "path": path, "version": version, "purpose": purpose, "install": install
        }));
    }
    output.report(&json!({"tools": tools}), lines.join("\n"))
}
