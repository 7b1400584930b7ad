//! The top module, with just the pins that a board has, and its constraints.

use rust_hdl_core::prelude::*;
use rust_hdl_fpga_support::toolchains::{ecp5, icestorm, vivado};

use crate::board::description::{Active, Description, Switch};
use crate::synth::device::Device;

/// A derived block has a fixed set of ports, so this one lists its own.
pub struct Pins {
    inputs: Vec<(&'static str, Signal<In, Bit>)>,
    outputs: Vec<(&'static str, Signal<Out, Bit>)>,
    wiring: String,
}

impl Pins {
    /// The pins of `board`, around an instance of the module `bridge`.
    pub fn new(board: &Description, bridge: &str) -> Self {
        let invert = |switch: &Switch| if switch.active == Active::Low { "!" } else { "" };
        let mut clock = pin(board, "clk", &board.clock.pin, None);
        if matches!(board.device, Device::Ecp5 { .. } | Device::Xilinx { .. }) {
            let period =
                PeriodicTiming { net: "clk".into(), period_nanoseconds: 1000.0 / board.clock.mhz, duty_cycle: 50.0 };
            clock.1.add_constraint(PinConstraint { index: 0, constraint: Constraint::Timing(Periodic(period)) });
        }
        let mut inputs = vec![clock, pin(board, "uart_rx", &board.uart.rx, Some("UP"))];
        let mut outputs = vec![pin(board, "uart_tx", &board.uart.tx, None)];
        let mut button = "1'b0".to_owned();
        if let Some(reset) = &board.reset {
            let released = if reset.active == Active::Low { "UP" } else { "DOWN" };
            inputs.push(pin(board, "reset_button", &reset.pin, Some(released)));
            button = format!("{}reset_button", invert(reset));
        }
        let mut wiring = format!(
            "wire heartbeat, damaged, busy;\n{bridge} u_bridge (\n    \
             .clock(clk), .button({button}), .rx(uart_rx), .tx(uart_tx), .heartbeat(heartbeat), .damaged(damaged), .busy(busy)\n);"
        );
        for (port, led) in board.leds.by_port() {
            outputs.push(pin(board, port, &led.pin, None));
            wiring += &format!("\nassign {port} = {}{};", invert(led), port.trim_start_matches("led_"));
        }
        Self { inputs, outputs, wiring }
    }

    /// The constraints file's extension and text.
    pub fn constraints(&self, device: &Device) -> (&'static str, String) {
        match device {
            Device::Ice40 { .. } => ("pcf", icestorm::generate_pcf(self)),
            Device::Ecp5 { .. } => ("lpf", ecp5::generate_lpf(self)),
            Device::Xilinx { .. } => ("xdc", vivado::generate_xdc(self).trim_end().to_owned() + "\n"),
            Device::Gowin { .. } => {
                let mut cst = Cst::default();
                self.accept("top", &mut cst);
                ("cst", cst.0)
            }
        }
    }
}

/// `pull` is the level of an input that nothing drives.
fn pin<D: Direction>(
    board: &Description,
    port: &'static str,
    site: &str,
    pull: Option<&str>,
) -> (&'static str, Signal<D, Bit>) {
    let mut signal = Signal::default();
    signal.add_location(0, site);
    let standard = &board.io_standard;
    let pull_mode = pull.unwrap_or("NONE");
    // rust-hdl knows no pull resistors, and for Lattice only one standard.
    let electrical = match board.device {
        Device::Ice40 { .. } => None,
        Device::Ecp5 { .. } => {
            Some(Constraint::Custom(format!("IOBUF PORT \"{port}\" IO_TYPE={standard} PULLMODE={pull_mode}")))
        }
        Device::Gowin { .. } => {
            Some(Constraint::Custom(format!("IO_PORT \"{port}\" IO_TYPE={standard} PULL_MODE={pull_mode}")))
        }
        Device::Xilinx { .. } => Some(Constraint::Kind(SignalType::Custom(standard.clone()))),
    };
    if let Some(constraint) = electrical {
        signal.add_constraint(PinConstraint { index: 0, constraint });
    }
    (port, signal)
}

impl Logic for Pins {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        Verilog::Wrapper(Wrapper { code: self.wiring.clone(), cores: String::new() })
    }
}

impl Block for Pins {
    fn connect_all(&mut self) {}

    fn update_all(&mut self) {}

    fn has_changed(&self) -> bool {
        false
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        probe.visit_start_scope(name, self);
        self.inputs.iter().for_each(|(port, signal)| signal.accept(port, probe));
        self.outputs.iter().for_each(|(port, signal)| signal.accept(port, probe));
        probe.visit_end_scope(name, self);
    }
}

/// Gowin's constraints, which rust-hdl does not write.
#[derive(Default)]
struct Cst(String);

impl Probe for Cst {
    fn visit_atom(&mut self, port: &str, signal: &dyn Atom) {
        for PinConstraint { constraint, .. } in signal.constraints() {
            match constraint {
                Constraint::Location(site) => self.0 += &format!("IO_LOC \"{port}\" {site};\n"),
                Constraint::Custom(line) => self.0 += &format!("{line};\n"),
                other => unreachable!("no Gowin pin is given {other:?}"),
            }
        }
    }
}
