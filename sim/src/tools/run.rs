//! Running a tool with its output in a log file.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use crate::{Error, Result};

const TAIL_LINES: usize = 15;
const TAIL_LINE_CHARACTERS: usize = 240;
/// How often a watched tool is asked whether it has ended, and how often its log is read.
const POLL: Duration = Duration::from_millis(20);
const LOOK: Duration = Duration::from_secs(1);

/// What a finished tool printed, on standard output and standard error.
#[derive(Debug)]
pub(crate) struct Log {
    pub text: String,
    pub status: ExitStatus,
    tool: String,
    path: PathBuf,
}

impl Log {
    /// Runs `command` with its output in the file `path`. Any exit status but 0 is an error.
    pub fn run(command: &mut Command, path: &Path) -> Result<Self> {
        Self::run_unchecked(command, path)?.succeeded()
    }

    /// As [`Self::run`], but the caller judges the exit status.
    pub fn run_unchecked(command: &mut Command, path: &Path) -> Result<Self> {
        Self::run_until(command, path, Child::wait)
    }

    /// As [`Self::run_unchecked`], but the tool is killed once its log says that it `is_stuck`.
    pub fn run_watched(command: &mut Command, path: &Path, is_stuck: fn(&str) -> bool) -> Result<Self> {
        Self::run_until(command, path, |child| {
            let mut looked = Instant::now();
            loop {
                if let Some(status) = child.try_wait()? {
                    return Ok(status);
                }
                if looked.elapsed() >= LOOK {
                    looked = Instant::now();
                    if fs::read(path).is_ok_and(|log| is_stuck(&String::from_utf8_lossy(&log))) {
                        child.kill()?;
                    }
                }
                thread::sleep(POLL);
            }
        })
    }

    fn run_until(
        command: &mut Command,
        path: &Path,
        wait: impl FnOnce(&mut Child) -> io::Result<ExitStatus>,
    ) -> Result<Self> {
        let program = Path::new(command.get_program());
        let tool = program.file_name().unwrap_or_default().to_string_lossy().into_owned();
        // A link left in the log's place must not be written through.
        let _ = fs::remove_file(path);
        let stdout = File::create_new(path).map_err(Error::io("write", path))?;
        let stderr = stdout.try_clone().map_err(Error::io("write", path))?;
        let child = command.stdin(Stdio::null()).stdout(stdout).stderr(stderr).spawn();
        let status = child.and_then(|mut child| wait(&mut child)).map_err(|error| {
            let cause = format!("could not be started: {error}");
            Error::ToolFailed { tool: tool.clone(), cause, tail: String::new(), log: path.to_owned() }
        })?;
        let text = String::from_utf8_lossy(&fs::read(path).map_err(Error::io("read", path))?).into_owned();
        Ok(Self { text, status, tool, path: path.to_owned() })
    }

    /// This log if the exit status is 0, and otherwise the failure.
    pub fn succeeded(self) -> Result<Self> {
        if self.status.success() { Ok(self) } else { Err(self.failure(format!("failed ({})", self.status))) }
    }

    /// The error for a run that went wrong. `cause` follows the tool's name: "printed no frequency".
    pub fn failure(&self, cause: impl Into<String>) -> Error {
        let lines = self.text.lines().filter(|line| !line.trim().is_empty()).rev().take(TAIL_LINES);
        let mut tail: Vec<String> =
            lines.map(|line| "  | ".chars().chain(line.chars().take(TAIL_LINE_CHARACTERS)).collect()).collect();
        tail.reverse();
        Error::ToolFailed {
            tool: self.tool.clone(),
            cause: cause.into(),
            tail: tail.join("\n"),
            log: self.path.clone(),
        }
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_failure_shows_the_end_of_both_streams_and_the_log() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("run.log");
        let error =
            Log::run(Command::new("sh").args(["-c", "seq 100 140; echo broken >&2; exit 4"]), &path).unwrap_err();
        let message = error.to_string();
        assert!(error.is_tool_fault());
        assert!(message.starts_with("sh failed (exit status: 4)\n  | 127\n"), "{message}");
        assert!(message.contains("| 140\n  | broken\n") && message.ends_with("run.log"), "{message}");
        assert!(fs::read_to_string(path).unwrap().starts_with("100\n"));
    }
}
