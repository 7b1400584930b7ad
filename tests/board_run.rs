//! `board run`, through a pseudo-terminal, against the Verilated shell at the level of UART bits.
#![cfg(feature = "board")]

mod common;

use std::io::{ErrorKind, Read, Write};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::{self, JoinHandle};

use common::tiny::Generated;
use common::{Expect, repository, tool};
use serde_json::Value;
use serialport::{SerialPort, TTYPort};

/// Eight clocks of the iCEBreaker's 12 MHz.
const BAUD: &str = "1500000";
const FLAG: u8 = 0x7e;

/// What the line does to a byte, given its packet and its place there. The opening flag has place 0.
type Fault = fn(usize, usize, u8) -> Option<u8>;

fn faultless(_: usize, _: usize, byte: u8) -> Option<u8> {
    Some(byte)
}

struct VerilatedShell {
    program: PathBuf,
    _folder: tempfile::TempDir,
}

impl VerilatedShell {
    fn build(dir: &Generated) -> Self {
        let report = dir.command("board build", "--board icebreaker --sources-only --baud").arg(BAUD).json();
        // Verilator's makefiles cannot bear a space in their folder.
        let folder = tempfile::tempdir().unwrap();
        std::os::unix::fs::symlink(dir.path.join("board/icebreaker"), folder.path().join("sources")).unwrap();
        std::fs::copy(repository("tests/shell/uart.cpp"), folder.path().join("uart.cpp")).unwrap();
        let files =
            report["files"].as_array().unwrap().iter().map(|file| format!("sources/{}", file.as_str().unwrap()));
        let mut verilator = tool("verilator");
        verilator.args("--cc --exe --build -O3 --x-initial unique --prefix Vshell --top-module ldpc_board".split(' '));
        verilator.args(["-MAKEFLAGS", "OPT_FAST=-O1 OPT_GLOBAL=-O0", "uart.cpp"]).args(files);
        verilator.current_dir(folder.path()).succeeds();
        Self { program: folder.path().join("obj_dir/Vshell"), _folder: folder }
    }

    /// Powers a board up, with `to_board` and `from_board` on its line.
    fn plug(&self, clocks_per_bit: &str, to_board: Fault, from_board: Fault) -> Cable {
        let mut command = Command::new(&self.program);
        let mut shell = command.arg(clocks_per_bit).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (input, output) = (shell.stdin.take().unwrap(), shell.stdout.take().unwrap());
        let mut cable = Cable::new();
        cable.relay(cable.master.try_clone_native().unwrap(), input, to_board);
        cable.relay(output, cable.master.try_clone_native().unwrap(), from_board);
        cable.shell = Some(shell);
        cable
    }
}

/// A pseudo-terminal, and whatever is at its far end.
struct Cable {
    master: TTYPort,
    slave: TTYPort,
    shell: Option<Child>,
    relays: Vec<JoinHandle<()>>,
    is_pulled: Arc<AtomicBool>,
}

impl Cable {
    fn new() -> Self {
        let (master, slave) = TTYPort::pair().unwrap();
        // Unlike the first, a copy is closed in child processes, which would otherwise keep the cable plugged in.
        let master = master.try_clone_native().unwrap();
        Self { master, slave, shell: None, relays: Vec::new(), is_pulled: Arc::default() }
    }

    fn relay(&mut self, mut from: impl Read + Send + 'static, mut to: impl Write + Send + 'static, fault: Fault) {
        let is_pulled = self.is_pulled.clone();
        self.relays.push(thread::spawn(move || {
            let (mut packet, mut place, mut byte) = (0, 0, [0]);
            while !is_pulled.load(Ordering::Relaxed) {
                match from.read_exact(&mut byte) {
                    Err(error) if error.kind() == ErrorKind::TimedOut => continue,
                    Err(_) => return,
                    Ok(()) => {}
                }
                if fault(packet, place, byte[0]).is_some_and(|byte| to.write_all(&[byte]).is_err()) {
                    return;
                }
                (packet, place) = if byte[0] == FLAG && place > 0 { (packet + 1, 0) } else { (packet, place + 1) };
            }
        }));
    }

    fn run(&self, dir: &Generated, options: &str) -> Command {
        let mut command = dir.command("board run", options);
        command.args(["--baud", BAUD, "--port", &self.slave.name().unwrap()]);
        command
    }
}

impl Drop for Cable {
    fn drop(&mut self) {
        self.is_pulled.store(true, Ordering::Relaxed);
        if let Some(shell) = &mut self.shell {
            let _ = shell.kill();
            let _ = shell.wait();
        }
        self.relays.drain(..).for_each(|relay| relay.join().unwrap());
    }
}

/// The retries of a run in which 100 frames each way equal the model.
fn retries_of_full_run(cable: &Cable, dir: &Generated, timeout: &str) -> u64 {
    let report = cable.run(dir, &format!("--frames 100 --timeout {timeout}")).json();
    assert!(report["passed"] == true && report["decoder_frames"] == 100 && report["encoder_frames"] == 100, "{report}");
    report["retries"].as_u64().unwrap()
}

fn assert_equals_the_model_before_and_after_a_dropped_byte(shell: &VerilatedShell, dir: &Generated) {
    // The first run is packets 0 to 200. The host's clock is 2% slow.
    let cable = shell.plug("8.16", |packet, place, byte| ((packet, place) != (204, 8)).then_some(byte), faultless);
    assert_eq!(retries_of_full_run(&cable, dir, "60"), 0);
    assert_eq!(retries_of_full_run(&cable, dir, "60"), 1);
}

#[test]
fn the_shell_equals_the_model_and_recovers_from_faults_on_the_line() {
    // Two codes, and beats that are several bytes and end in padding.
    let dir = Generated::tiny(&["ccsds-tc-128", "--lanes", "2", "--io-width", "11", "--iterations", "4"]);
    let shell = VerilatedShell::build(&dir);
    assert_equals_the_model_before_and_after_a_dropped_byte(&shell, &dir);

    // Each of the first 9 bytes after the opening flag is lost once: kind, tuser, payload or checksum.
    let lose_each: Fault =
        |packet, place, byte| (packet % 10 != 5 || place != packet / 10 + 1 || place > 9).then_some(byte);
    let flip_a_bit: Fault = |packet, place, byte| Some(if (packet, place) == (7, 1) { byte ^ 1 } else { byte });
    let cut_short: Fault = |packet, place, byte| (packet != 7 || place < 6 || byte == FLAG).then_some(byte);
    for (to_board, from_board, retries) in [
        (lose_each, faultless as Fault, 9),
        (faultless, |packet, place, byte| (packet % 10 != 5 || place != 3 || packet > 30).then_some(byte), 3),
        (flip_a_bit, faultless, 1),
        (faultless, flip_a_bit, 1),
        (cut_short, faultless, 1),
    ] {
        // The host's clock is 2% fast.
        assert_eq!(retries_of_full_run(&shell.plug("7.84", to_board, from_board), &dir, "60"), retries);
    }

    // Only a time-out reveals the loss of a closing flag.
    let lose_the_end: Fault = |packet, place, byte| (packet != 7 || place == 0 || byte != FLAG).then_some(byte);
    assert!(retries_of_full_run(&shell.plug("8", lose_the_end, faultless), &dir, "2") >= 1);
    assert!(retries_of_full_run(&shell.plug("8", faultless, lose_the_end), &dir, "2") >= 1);

    let lose_in_every_frame: Fault = |_, place, byte| (place != 20).then_some(byte);
    let cable = shell.plug("8", lose_in_every_frame, faultless);
    assert!(cable.run(&dir, "--timeout 60").fails_with(3).contains("lower --baud"));

    let other = Generated::tiny(&[]);
    assert!(
        shell
            .plug("8", faultless, faultless)
            .run(&other, "--timeout 60")
            .fails_with(2)
            .contains("the board holds core")
    );

    // The model now differs from the hardware, though the Verilog is the same.
    let mut manifest = dir.manifest();
    manifest["arithmetic"]["offset"] = (manifest["arithmetic"]["offset"].as_u64().unwrap() + 1).into();
    std::fs::write(dir.path.join("manifest.json"), manifest.to_string()).unwrap();
    let output = shell.plug("8", faultless, faultless).run(&dir, "--timeout 60 --json").exits_with(1);
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert!(report["passed"] == false && report["mismatch"].as_str().unwrap().contains("differs from the model"));
}

#[test]
#[ignore = "simulates some 25 million clocks"]
fn wifi_equals_the_model_in_its_shell() {
    let dir = Generated::of("wifi-648-r23", &["--lanes", "3"]);
    assert_equals_the_model_before_and_after_a_dropped_byte(&VerilatedShell::build(&dir), &dir);
}

#[test]
fn a_board_that_is_silent_foreign_or_unplugged_gets_its_likely_cause() {
    let dir = Generated::tiny(&[]);
    let error = Cable::new().run(&dir, "--timeout 0.05").fails_with(3);
    assert!(error.contains("time-out") && error.contains("not loaded"), "{error}");

    let mut echo = Cable::new();
    echo.relay(echo.master.try_clone_native().unwrap(), echo.master.try_clone_native().unwrap(), faultless);
    let error = echo.run(&dir, "--timeout 0.7").fails_with(3);
    assert!(error.contains("time-out") && error.contains("another design"), "{error}");

    let mut cable = Cable::new();
    let host = cable.run(&dir, "--timeout 60").stderr(Stdio::piped()).spawn().unwrap();
    cable.master.set_timeout(std::time::Duration::from_secs(60)).unwrap();
    cable.master.read_exact(&mut [0]).unwrap();
    drop(cable);
    let output = host.wait_with_output().unwrap();
    assert!(
        output.status.code() == Some(3) && String::from_utf8_lossy(&output.stderr).contains("was unplugged"),
        "{output:?}"
    );

    assert!(dir.command("board run", "--port").arg(dir.path.join("ttyUSB0")).fails_with(2).contains("unplugged"));
    assert!(dir.command("board run", "--port Cargo.toml").fails_with(2).contains("no serial port"));
}
