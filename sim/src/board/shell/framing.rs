//! Packets on a stream of bytes, as [`protocol`] defines them.
//!
//! Inside the shell a packet is its bytes, then one transfer with `ends` and no data.

use rust_hdl_core::prelude::*;
use rust_hdl_widgets::prelude::*;

use crate::board::protocol;

/// The checksum, one byte further.
#[derive(LogicBlock, Default)]
struct CrcStep {
    pub earlier: Signal<In, Bits<16>>,
    pub data: Signal<In, Bits<8>>,
    pub later: Signal<Out, Bits<16>>,
    top: Signal<Local, Bits<16>>,
    quotient: Signal<Local, Bits<16>>,
}

impl Logic for CrcStep {
    #[hdl_gen]
    fn update(&mut self) {
        // Division by x^16 + x^12 + x^5 + 1, eight bits at once.
        self.top.next = (self.earlier.val() >> 8) ^ bit_cast::<16, 8>(self.data.val());
        self.quotient.next = self.top.val() ^ (self.top.val() >> 4);
        self.later.next =
            (self.earlier.val() << 8) ^ (self.quotient.val() << 12) ^ (self.quotient.val() << 5) ^ self.quotient.val();
    }
}

/// Recognizes the special bytes, and escapes or restores one.
#[derive(LogicBlock)]
struct Symbols {
    pub data: Signal<In, Bits<8>>,
    pub is_flag: Signal<Out, Bit>,
    pub is_escape: Signal<Out, Bit>,
    pub flipped: Signal<Out, Bits<8>>,
    pub flag: Signal<Out, Bits<8>>,
    pub escape: Signal<Out, Bits<8>>,
    flag_value: Constant<Bits<8>>,
    escape_value: Constant<Bits<8>>,
    flip: Constant<Bits<8>>,
}

impl Default for Symbols {
    fn default() -> Self {
        Self {
            data: Default::default(),
            is_flag: Default::default(),
            is_escape: Default::default(),
            flipped: Default::default(),
            flag: Default::default(),
            escape: Default::default(),
            flag_value: Constant::new(protocol::FLAG.to_bits()),
            escape_value: Constant::new(protocol::ESCAPE.to_bits()),
            flip: Constant::new(protocol::FLIP.to_bits()),
        }
    }
}

impl Logic for Symbols {
    #[hdl_gen]
    fn update(&mut self) {
        self.is_flag.next = self.data.val() == self.flag_value.val();
        self.is_escape.next = self.data.val() == self.escape_value.val();
        self.flipped.next = self.data.val() ^ self.flip.val();
        self.flag.next = self.flag_value.val();
        self.escape.next = self.escape_value.val();
    }
}

/// Bytes in, packets out. Every flag starts afresh, whatever was lost before it.
#[derive(LogicBlock, Default)]
pub struct Deframer {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_data: Signal<In, Bits<8>>,
    pub in_valid: Signal<In, Bit>,
    pub in_ready: Signal<Out, Bit>,
    pub data: Signal<Out, Bits<8>>,
    pub ends: Signal<Out, Bit>,
    /// With `ends`: the checksum is right.
    pub intact: Signal<Out, Bit>,
    pub valid: Signal<Out, Bit>,
    pub ready: Signal<In, Bit>,
    /// The last two bytes are held back, for they may turn out to be the checksum.
    held: DFF<Bits<16>>,
    /// Bytes since the flag, up to 3.
    count: DFF<Bits<2>>,
    escaped: DFF<Bit>,
    crc: DFF<Bits<16>>,
    step: CrcStep,
    symbols: Symbols,
    offers: Signal<Local, Bit>,
    takes: Signal<Local, Bit>,
    restored: Signal<Local, Bits<8>>,
}

impl Logic for Deframer {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, held, count, escaped, crc);
        self.symbols.data.next = self.in_data.val();
        self.step.earlier.next = self.crc.q.val();
        self.step.data.next = self.held.q.val().get_bits::<8>(8);
        self.restored.next = self.in_data.val();
        if self.escaped.q.val() {
            self.restored.next = self.symbols.flipped.val();
        }

        if self.symbols.is_flag.val() {
            self.offers.next = self.count.q.val() == 3;
        } else {
            self.offers.next = !self.symbols.is_escape.val() & (self.count.q.val() >= 2);
        }
        self.takes.next = self.ready.val() | !self.offers.val();
        self.data.next = self.held.q.val().get_bits::<8>(8);
        self.ends.next = self.symbols.is_flag.val();
        self.intact.next = !self.escaped.q.val() & (self.held.q.val() == self.crc.q.val());
        self.valid.next = self.in_valid.val() & self.offers.val();
        self.in_ready.next = self.takes.val() | self.reset.val();

        if self.in_valid.val() & self.takes.val() {
            self.escaped.d.next = self.symbols.is_escape.val();
            if self.symbols.is_flag.val() {
                self.count.d.next = 0.into();
            } else if !self.symbols.is_escape.val() {
                self.held.d.next = (self.held.q.val() << 8) | bit_cast::<16, 8>(self.restored.val());
                self.crc.d.next = self.step.later.val();
                if self.count.q.val() != 3 {
                    self.count.d.next = self.count.q.val() + 1;
                }
            }
        }
        if self.count.q.val() < 2 {
            self.crc.d.next = 0xffff.into();
        }
        if self.reset.val() {
            self.count.d.next = 0.into();
            self.escaped.d.next = false;
        }
    }
}

#[derive(Copy, Clone, PartialEq, Debug, LogicState)]
enum Part {
    Opening,
    Body,
    CrcHigh,
    CrcLow,
    Closing,
}

/// Packets in, bytes out.
#[derive(LogicBlock, Default)]
pub struct Framer {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub data: Signal<In, Bits<8>>,
    pub ends: Signal<In, Bit>,
    pub valid: Signal<In, Bit>,
    pub ready: Signal<Out, Bit>,
    pub out_data: Signal<Out, Bits<8>>,
    pub out_valid: Signal<Out, Bit>,
    pub out_ready: Signal<In, Bit>,
    part: DFF<Part>,
    escaped: DFF<Bit>,
    crc: DFF<Bits<16>>,
    step: CrcStep,
    symbols: Symbols,
    plain: Signal<Local, Bits<8>>,
    escapes: Signal<Local, Bit>,
    /// All of `plain` leaves with this clock, if it is offered.
    completes: Signal<Local, Bit>,
    offers: Signal<Local, Bit>,
}

impl Logic for Framer {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, part, escaped, crc);
        // A step over the checksum's own high byte moves the low byte up.
        self.plain.next = self.crc.q.val().get_bits::<8>(8);
        if self.part.q.val() == Part::Body {
            self.plain.next = self.data.val();
        }
        self.symbols.data.next = self.plain.val();
        self.step.earlier.next = self.crc.q.val();
        self.step.data.next = self.plain.val();
        self.escapes.next = (self.symbols.is_flag.val() | self.symbols.is_escape.val()) & !self.escaped.q.val();
        self.completes.next = self.out_ready.val() & !self.escapes.val();

        self.ready.next = false;
        self.offers.next = false;
        self.out_valid.next = false;
        self.out_data.next = self.symbols.flag.val();
        match self.part.q.val() {
            Part::Opening => {
                self.crc.d.next = 0xffff.into();
                self.out_valid.next = self.valid.val();
                if self.valid.val() & self.out_ready.val() {
                    self.part.d.next = Part::Body;
                }
            }
            Part::Body => {
                self.offers.next = self.valid.val() & !self.ends.val();
                self.ready.next = self.completes.val() | self.ends.val();
                if self.valid.val() & self.ends.val() {
                    self.part.d.next = Part::CrcHigh;
                }
            }
            Part::CrcHigh => {
                self.offers.next = true;
                if self.completes.val() {
                    self.part.d.next = Part::CrcLow;
                }
            }
            Part::CrcLow => {
                self.offers.next = true;
                if self.completes.val() {
                    self.part.d.next = Part::Closing;
                }
            }
            _ => {
                self.out_valid.next = true;
                if self.out_ready.val() {
                    self.part.d.next = Part::Opening;
                }
            }
        }

        if self.offers.val() {
            self.out_valid.next = true;
            if self.escapes.val() {
                self.out_data.next = self.symbols.escape.val();
            } else if self.escaped.q.val() {
                self.out_data.next = self.symbols.flipped.val();
            } else {
                self.out_data.next = self.plain.val();
            }
            if self.out_ready.val() {
                self.escaped.d.next = self.escapes.val();
            }
            if self.completes.val() {
                self.crc.d.next = self.step.later.val();
            }
        }
        if self.reset.val() {
            self.part.d.next = Part::Opening;
            self.escaped.d.next = false;
        }
    }
}
