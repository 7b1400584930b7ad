//! Keeps a command from writing over what it reads.

use std::fs;
use std::path::{Path, PathBuf};

use crate::failure::Failure;

/// Refuses to write one file twice, or over an input. A generated directory stands for its manifest.
pub fn check<'a>(
    inputs: impl IntoIterator<Item = impl AsRef<Path>>,
    outputs: impl IntoIterator<Item = &'a PathBuf>,
) -> Result<(), Failure> {
    let file = |path: &Path| if path.is_dir() { path.join("manifest.json") } else { path.to_owned() };
    let mut taken: Vec<_> =
        inputs.into_iter().filter_map(|input| fs::canonicalize(file(input.as_ref())).ok()).collect();
    for output in outputs {
        let resolved = fs::canonicalize(output).or_else(|_| std::path::absolute(output)).unwrap_or_default();
        if taken.contains(&resolved) {
            return Err(Failure::Input(format!("{} is named twice, and would be overwritten", output.display())));
        }
        taken.push(resolved);
    }
    Ok(())
}
