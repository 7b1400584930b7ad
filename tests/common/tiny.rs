//! Generated directories of a tiny code, at a path that tools find awkward.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

use super::{Expect, ldpcgen, repository};

pub const LIBERTY: &str = "/usr/share/qflow/tech/osu018/osu018_stdcells.lib";

/// It has a space and an accent in its path, and lies outside the working directory.
pub struct Generated {
    pub path: PathBuf,
    _parent: TempDir,
}

impl Generated {
    /// `options` are those of `generate`, and may name further codes.
    pub fn tiny(options: &[&str]) -> Self {
        Self::of(repository("tests/data/tiny.qc").to_str().unwrap(), options)
    }

    pub fn of(code: &str, options: &[&str]) -> Self {
        let parent = tempfile::tempdir().unwrap();
        let path = parent.path().join("mon cœur généré");
        ldpcgen().args(["generate", code]).args(options).arg("-o").arg(&path).succeeds();
        Self { path, _parent: parent }
    }

    /// `ldpcgen SUBCOMMAND DIR OPTIONS`, where both strings are words between spaces.
    pub fn command(&self, subcommand: &str, options: &str) -> Command {
        let mut command = ldpcgen();
        command.args(subcommand.split(' ')).arg(&self.path).args(options.split_whitespace());
        command
    }

    pub fn read(&self, file: &str) -> String {
        fs::read_to_string(self.path.join(file)).unwrap_or_else(|error| panic!("{file}: {error}"))
    }

    pub fn manifest(&self) -> Value {
        serde_json::from_str(&self.read("manifest.json")).unwrap()
    }

    /// Replaces text that must be in `file`.
    pub fn edit(&self, file: &str, old: &str, new: &str) {
        let text = self.read(file);
        assert!(text.contains(old), "{file} has no {old:?}");
        fs::write(self.path.join(file), text.replacen(old, new, 1)).unwrap();
    }
}

/// Has the shell script `body` stand in for the tool `name`, for as long as the returned folder lives.
#[cfg(unix)]
pub fn with_stand_in(command: &mut Command, name: &str, body: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    // Written by a child: a file that this process holds open while another test forks cannot be run.
    let write = r##"printf '#!/bin/sh\n%s\n' "$1" > "$0" && chmod +x "$0""##;
    Command::new("sh").args(["-c", write]).arg(folder.path().join(name)).arg(body).succeeds();
    let (_, inherited) = command.get_envs().find(|(key, _)| *key == "PATH").unwrap();
    let folders = std::iter::once(folder.path().to_owned()).chain(std::env::split_paths(inherited.unwrap()));
    let path = std::env::join_paths(folders).unwrap();
    command.env("PATH", path);
    folder
}
