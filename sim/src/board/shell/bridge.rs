//! The whole path from the serial line to the cores and back, the same on every board.
//!
//! ```text
//! rx -> UART -> FIFO -> deframer -> controller and cores -> framer -> FIFO -> UART -> tx
//! ```

use rust_hdl_core::prelude::*;
use rust_hdl_widgets::prelude::*;

use super::controller::Controller;
use super::framing::{Deframer, Framer};
use super::uart::{Receiver, Transmitter};

/// Every port is active high.
#[derive(LogicBlock)]
pub struct Bridge {
    pub clock: Signal<In, Clock>,
    pub button: Signal<In, Bit>,
    pub rx: Signal<In, Bit>,
    pub tx: Signal<Out, Bit>,
    pub heartbeat: Signal<Out, Bit>,
    pub damaged: Signal<Out, Bit>,
    pub busy: Signal<Out, Bit>,
    power_on: AutoReset,
    unsettled_button: DFF<Bit>,
    reset: DFF<Bit>,
    blinker: DFF<Bits<24>>,
    receiver: Receiver,
    /// Holds a whole request for the identity, which a host may send while a reply is still leaving.
    received: SynchronousFIFO<Bits<8>, 4, 5, 1>,
    deframer: Deframer,
    controller: Controller,
    framer: Framer,
    to_send: SynchronousFIFO<Bits<8>, 1, 2, 1>,
    transmitter: Transmitter,
}

impl Bridge {
    pub fn new(controller: Controller, clocks_per_bit: u16) -> Self {
        Self {
            clock: Default::default(),
            button: Default::default(),
            rx: Default::default(),
            tx: Default::default(),
            heartbeat: Default::default(),
            damaged: Default::default(),
            busy: Default::default(),
            power_on: Default::default(),
            unsettled_button: Default::default(),
            reset: Default::default(),
            blinker: Default::default(),
            receiver: Receiver::new(clocks_per_bit),
            received: Default::default(),
            deframer: Default::default(),
            controller,
            framer: Default::default(),
            to_send: Default::default(),
            transmitter: Transmitter::new(clocks_per_bit),
        }
    }
}

impl Logic for Bridge {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, unsettled_button, reset, blinker);
        clock!(self, clock, power_on, receiver, received, deframer, controller, framer, to_send, transmitter);
        self.unsettled_button.d.next = self.button.val();
        self.reset.d.next = self.unsettled_button.q.val() | self.power_on.reset.val();
        self.deframer.reset.next = self.reset.q.val();
        self.controller.reset.next = self.reset.q.val();
        self.framer.reset.next = self.reset.q.val();

        self.blinker.d.next = self.blinker.q.val() + 1;
        self.heartbeat.next = self.blinker.q.val().get_bit(23) & !self.reset.q.val();
        self.damaged.next = self.controller.was_damaged.val();
        self.busy.next = self.controller.busy.val();

        // A byte that finds the FIFO full is lost, and the checksum tells.
        self.receiver.line.next = self.rx.val();
        self.received.data_in.next = self.receiver.data.val();
        self.received.write.next = self.receiver.valid.val() & !self.received.full.val();
        self.received.read.next = self.deframer.in_ready.val() & !self.received.empty.val();
        self.deframer.in_data.next = self.received.data_out.val();
        self.deframer.in_valid.next = !self.received.empty.val();
        self.deframer.ready.next = self.controller.request_ready.val();
        self.controller.request_data.next = self.deframer.data.val();
        self.controller.request_ends.next = self.deframer.ends.val();
        self.controller.request_intact.next = self.deframer.intact.val();
        self.controller.request_valid.next = self.deframer.valid.val();

        self.controller.reply_ready.next = self.framer.ready.val();
        self.framer.data.next = self.controller.reply_data.val();
        self.framer.ends.next = self.controller.reply_ends.val();
        self.framer.valid.next = self.controller.reply_valid.val();
        self.framer.out_ready.next = !self.to_send.full.val();
        self.to_send.data_in.next = self.framer.out_data.val();
        self.to_send.write.next = self.framer.out_valid.val() & !self.to_send.full.val() & !self.reset.q.val();
        self.to_send.read.next = self.transmitter.ready.val() & !self.to_send.empty.val();
        self.transmitter.data.next = self.to_send.data_out.val();
        self.transmitter.valid.next = !self.to_send.empty.val();
        self.tx.next = self.transmitter.line.val();
    }
}
