//! A serial port: 8 data bits, no parity, one stop bit.
//!
//! rust-hdl's flip-flops start at 0 and an idle line is 1, so both ends store the line inverted.

use rust_hdl_core::prelude::*;
use rust_hdl_widgets::prelude::*;

#[derive(LogicBlock)]
pub struct Receiver {
    pub clock: Signal<In, Clock>,
    pub line: Signal<In, Bit>,
    pub data: Signal<Out, Bits<8>>,
    /// One clock for each byte.
    pub valid: Signal<Out, Bit>,
    unsettled_low: DFF<Bit>,
    low: DFF<Bit>,
    bits_left: DFF<Bits<4>>,
    timer: DFF<Bits<16>>,
    shifter: DFF<Bits<8>>,
    bit_time: Constant<Bits<16>>,
    half_bit_time: Constant<Bits<16>>,
}

impl Receiver {
    pub fn new(clocks_per_bit: u16) -> Self {
        Self {
            clock: Default::default(),
            line: Default::default(),
            data: Default::default(),
            valid: Default::default(),
            unsettled_low: Default::default(),
            low: Default::default(),
            bits_left: Default::default(),
            timer: Default::default(),
            shifter: Default::default(),
            bit_time: Constant::new((clocks_per_bit - 1).to_bits()),
            half_bit_time: Constant::new((clocks_per_bit / 2 - 1).to_bits()),
        }
    }
}

impl Logic for Receiver {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, unsettled_low, low, bits_left, timer, shifter);
        self.unsettled_low.d.next = !self.line.val();
        self.low.d.next = self.unsettled_low.q.val();
        self.data.next = self.shifter.q.val();
        self.valid.next = false;
        if self.bits_left.q.val() == 0 {
            self.timer.d.next = self.half_bit_time.val();
            if self.low.q.val() {
                self.bits_left.d.next = 10.into();
            }
        } else if self.timer.q.val() != 0 {
            self.timer.d.next = self.timer.q.val() - 1;
        } else {
            // The middle of a bit. The start bit falls out of the shifter again.
            self.timer.d.next = self.bit_time.val();
            self.bits_left.d.next = self.bits_left.q.val() - 1;
            self.shifter.d.next = (self.shifter.q.val() >> 1) | 0x80;
            if self.low.q.val() {
                self.shifter.d.next = self.shifter.q.val() >> 1;
            } else if self.bits_left.q.val() == 10 {
                // A glitch, and no start bit.
                self.bits_left.d.next = 0.into();
            } else if self.bits_left.q.val() == 1 {
                self.valid.next = true;
            }
        }
    }
}

#[derive(LogicBlock)]
pub struct Transmitter {
    pub clock: Signal<In, Clock>,
    pub data: Signal<In, Bits<8>>,
    pub valid: Signal<In, Bit>,
    pub ready: Signal<Out, Bit>,
    pub line: Signal<Out, Bit>,
    low: DFF<Bit>,
    bits_left: DFF<Bits<4>>,
    timer: DFF<Bits<16>>,
    lows_to_come: DFF<Bits<8>>,
    bit_time: Constant<Bits<16>>,
}

impl Transmitter {
    pub fn new(clocks_per_bit: u16) -> Self {
        Self {
            clock: Default::default(),
            data: Default::default(),
            valid: Default::default(),
            ready: Default::default(),
            line: Default::default(),
            low: Default::default(),
            bits_left: Default::default(),
            timer: Default::default(),
            lows_to_come: Default::default(),
            bit_time: Constant::new((clocks_per_bit - 1).to_bits()),
        }
    }
}

impl Logic for Transmitter {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, low, bits_left, timer, lows_to_come);
        self.line.next = !self.low.q.val();
        self.ready.next = self.bits_left.q.val() == 0;
        if self.bits_left.q.val() == 0 {
            self.timer.d.next = self.bit_time.val();
            if self.valid.val() {
                self.low.d.next = true;
                self.lows_to_come.d.next = !self.data.val();
                self.bits_left.d.next = 10.into();
            }
        } else if self.timer.q.val() != 0 {
            self.timer.d.next = self.timer.q.val() - 1;
        } else {
            self.timer.d.next = self.bit_time.val();
            self.bits_left.d.next = self.bits_left.q.val() - 1;
            self.low.d.next = self.lows_to_come.q.val().get_bit(0);
            self.lows_to_come.d.next = self.lows_to_come.q.val() >> 1;
        }
    }
}
