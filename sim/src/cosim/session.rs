//! A running simulator of one core: scenes go in, transcripts come out.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, BufWriter};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

use super::build::Simulator;
use super::compare::Transcript;
use super::scenes::Scene;
use crate::beats::{Beat, Interface};
use crate::{Error, Result};

pub(super) struct Session {
    child: Child,
    input: Option<BufWriter<ChildStdin>>,
    output: BufReader<ChildStdout>,
    out_bits: usize,
    log: PathBuf,
}

impl Session {
    /// Starts the driver in the folder `logs`.
    pub fn start(
        simulator: &Simulator,
        interface: Interface,
        seed: u64,
        logs: &Path,
        trace: &[OsString],
    ) -> Result<Self> {
        let log = logs.join(format!("{}.log", interface.side.name()));
        let program = simulator.program();
        let mut child = Command::new(&program)
            .current_dir(logs)
            .args([interface.side.name(), &seed.to_string(), &interface.patience().to_string()])
            .args(trace)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(std::fs::File::create(&log).map_err(Error::io("write", &log))?)
            .spawn()
            .map_err(|cause| failure(&log, format!("did not start: {cause}"), String::new()))?;
        let input = child.stdin.take().map(BufWriter::new);
        let output = BufReader::new(child.stdout.take().expect("the output is piped"));
        Ok(Self { child, input, output, out_bits: interface.out_bits(), log })
    }

    /// The driver reads a whole scene before it prints, so neither pipe can block the other.
    pub fn play(&mut self, scene: &Scene) -> Result<Transcript> {
        // A driver that has gone says why in its output, or by the lack of it.
        let _ = self.input.as_mut().map(|input| scene.write(input));
        let mut transcript = Transcript::default();
        let mut strange = String::new();
        for line in (&mut self.output).lines().map_while(std::io::Result::ok) {
            let mut words = line.splitn(3, ' ');
            let (kind, clock, rest) = (words.next(), words.next().and_then(|word| word.parse().ok()), words.next());
            match (kind, clock, rest.and_then(|rest| Beat::from_hex(rest, self.out_bits))) {
                (Some("in"), Some(clock), _) => transcript.first_in = clock,
                (Some("out"), Some(clock), Some(beat)) => transcript.beats.push((clock, beat)),
                (Some("fault"), Some(clock), _) => {
                    transcript.fault = Some((clock, rest.unwrap_or_default().into()));
                    return Ok(transcript);
                }
                (Some("stop"), Some(clock), _) => {
                    transcript.fault = Some((clock, format!("the Verilog stopped the simulation: {strange}")));
                    return Ok(transcript);
                }
                _ if line == "end" => return Ok(transcript),
                // Verilator's note of a $stop says less than the $display before it.
                _ if line.ends_with("Verilog $stop") && !strange.is_empty() => {}
                // The Verilog may have a $display of the user's.
                _ => strange = line,
            }
        }
        Err(failure(&self.log, "stopped before the end of a scene".into(), strange))
    }
}

impl Drop for Session {
    /// At the end of its input the driver closes its files and exits.
    fn drop(&mut self) {
        self.input = None;
        let _ = std::io::copy(&mut self.output, &mut std::io::sink());
        let _ = self.child.wait();
    }
}

fn failure(log: &Path, cause: String, tail: String) -> Error {
    Error::ToolFailed { tool: "the Verilator simulation".into(), cause, tail, log: log.into() }
}
