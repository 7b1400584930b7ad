//! The files that results go to.

use std::fs;
use std::path::{Path, PathBuf};

use ldpcgen_model::simulation::Results;
use ldpcgen_model::write_atomically;

use crate::failure::Failure;

fn is_csv(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("csv"))
}

/// Writes each file as CSV or JSON, by its extension, with the points in rising order.
pub fn write_results(paths: &[PathBuf], results: &Results) -> Result<(), Failure> {
    let mut sorted = results.clone();
    sorted.points.sort_by(|a, b| a.ebn0_db.total_cmp(&b.ebn0_db));
    for path in paths {
        write_atomically(path, if is_csv(path) { sorted.to_csv() } else { format!("{:#}\n", sorted.to_json()) })?;
    }
    Ok(())
}

/// What an earlier run with the same settings left in the JSON file among `paths`. Any other content is refused.
pub fn earlier_results(paths: &[PathBuf], fresh: &Results) -> Result<Option<Results>, Failure> {
    let path = match paths.iter().filter(|path| !is_csv(path)).collect::<Vec<_>>()[..] {
        [] => return Ok(None),
        [path] => path,
        _ => {
            return Err(Failure::Input(
                "give -o at most one file that is not .csv, since a run resumes from it".into(),
            ));
        }
    };
    if !fs::metadata(path).is_ok_and(|found| found.is_file() && found.len() > 0) {
        return Ok(None);
    }
    let earlier = Results::read(path)?;
    let other_shard = || (earlier.shards != fresh.shards).then(|| "other shards".to_owned());
    match fresh.difference(&earlier).or_else(other_shard) {
        Some(difference) => Err(Failure::Input(format!(
            "cannot resume {}: it has {difference}; remove it, or name another file",
            path.display()
        ))),
        None => Ok(Some(earlier)),
    }
}

/// Refuses to write one file twice, or over a file that the command reads.
pub fn check_distinct<'a>(inputs: &[&Path], outputs: impl IntoIterator<Item = &'a PathBuf>) -> Result<(), Failure> {
    let mut taken: Vec<PathBuf> = inputs.iter().filter_map(|input| fs::canonicalize(input).ok()).collect();
    for output in outputs {
        let resolved = fs::canonicalize(output).or_else(|_| std::path::absolute(output)).unwrap_or_default();
        if taken.contains(&resolved) {
            return Err(Failure::Input(format!("{} is named twice, and would be overwritten", output.display())));
        }
        taken.push(resolved);
    }
    Ok(())
}
