//! Serves one request at a time. A request flows into its core as it arrives, so the shell needs no frame buffer.

use rust_hdl_core::prelude::*;
use rust_hdl_widgets::prelude::*;

use super::cores::Cores;
use crate::board::protocol::{self, Identity};

#[derive(Copy, Clone, PartialEq, Debug, LogicState)]
enum Step {
    TakeKind,
    TakeUser,
    TakePayload,
    GiveKind,
    GiveResult,
    GiveIdentity,
    GiveUser,
    GiveEnd,
}

#[derive(LogicBlock)]
pub struct Controller {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub request_data: Signal<In, Bits<8>>,
    pub request_ends: Signal<In, Bit>,
    pub request_intact: Signal<In, Bit>,
    pub request_valid: Signal<In, Bit>,
    pub request_ready: Signal<Out, Bit>,
    pub reply_data: Signal<Out, Bits<8>>,
    pub reply_ends: Signal<Out, Bit>,
    pub reply_valid: Signal<Out, Bit>,
    pub reply_ready: Signal<In, Bit>,
    pub busy: Signal<Out, Bit>,
    /// The last request did not arrive whole.
    pub was_damaged: Signal<Out, Bit>,
    cores: Cores,
    step: DFF<Step>,
    encodes: DFF<Bit>,
    decodes: DFF<Bit>,
    damaged: DFF<Bit>,
    user: DFF<Bits<32>>,
    index: DFF<Bits<3>>,
    for_core: Signal<Local, Bit>,
    takes: Signal<Local, Bit>,
    identity_left: Signal<Local, Bits<64>>,
    identity: Constant<Bits<64>>,
    kind_encode: Constant<Bits<8>>,
    kind_decode: Constant<Bits<8>>,
    kind_identify: Constant<Bits<8>>,
    kind_damaged: Constant<Bits<8>>,
}

impl Controller {
    pub fn new(cores: Cores, identity: Identity) -> Self {
        Self {
            clock: Default::default(),
            reset: Default::default(),
            request_data: Default::default(),
            request_ends: Default::default(),
            request_intact: Default::default(),
            request_valid: Default::default(),
            request_ready: Default::default(),
            reply_data: Default::default(),
            reply_ends: Default::default(),
            reply_valid: Default::default(),
            reply_ready: Default::default(),
            busy: Default::default(),
            was_damaged: Default::default(),
            cores,
            step: Default::default(),
            encodes: Default::default(),
            decodes: Default::default(),
            damaged: Default::default(),
            user: Default::default(),
            index: Default::default(),
            for_core: Default::default(),
            takes: Default::default(),
            identity_left: Default::default(),
            identity: Constant::new(u64::from_le_bytes(identity.0).to_bits()),
            kind_encode: Constant::new(protocol::ENCODE.to_bits()),
            kind_decode: Constant::new(protocol::DECODE.to_bits()),
            kind_identify: Constant::new(protocol::IDENTIFY.to_bits()),
            kind_damaged: Constant::new(protocol::DAMAGED.to_bits()),
        }
    }
}

impl Logic for Controller {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, step, encodes, decodes, damaged, user, index);
        self.for_core.next = self.encodes.q.val() | self.decodes.q.val();
        self.identity_left.next = self.identity.val() >> (bit_cast::<6, 3>(self.index.q.val()) << 3);
        self.busy.next = self.step.q.val() != Step::TakeKind;
        self.was_damaged.next = self.damaged.q.val();
        self.cores.clk.next = self.clock.val();
        self.cores.rst.next = self.reset.val();
        self.cores.decode.next = self.decodes.q.val();
        self.cores.user.next = self.user.q.val();
        self.cores.in_data.next = self.request_data.val();
        self.cores.in_end.next = self.request_ends.val();
        self.cores.in_valid.next = false;
        self.cores.out_ready.next = false;
        self.takes.next = false;
        self.reply_data.next = self.cores.out_data.val();
        self.reply_ends.next = false;
        self.reply_valid.next = false;

        match self.step.q.val() {
            Step::TakeKind => {
                self.takes.next = true;
                self.index.d.next = 0.into();
                if self.request_valid.val() {
                    self.encodes.d.next = self.request_data.val() == self.kind_encode.val();
                    self.decodes.d.next = self.request_data.val() == self.kind_decode.val();
                    self.step.d.next = Step::TakeUser;
                }
            }
            Step::TakeUser => {
                self.takes.next = true;
                if self.request_valid.val() & self.request_ends.val() {
                    // No core has been started, so none will answer.
                    self.encodes.d.next = false;
                    self.decodes.d.next = false;
                    self.damaged.d.next = true;
                    self.step.d.next = Step::GiveKind;
                } else if self.request_valid.val() {
                    self.user.d.next = (bit_cast::<32, 8>(self.request_data.val()) << 24) | (self.user.q.val() >> 8);
                    self.index.d.next = self.index.q.val() + 1;
                    if self.index.q.val() == 3 {
                        self.step.d.next = Step::TakePayload;
                    }
                }
            }
            Step::TakePayload => {
                self.cores.in_valid.next = self.request_valid.val() & self.for_core.val();
                self.takes.next = self.cores.in_ready.val() | !self.for_core.val();
                if self.request_valid.val() & self.request_ends.val() & self.takes.val() {
                    self.damaged.d.next = !self.request_intact.val();
                    self.step.d.next = Step::GiveKind;
                }
            }
            Step::GiveKind => {
                self.reply_valid.next = true;
                self.index.d.next = 0.into();
                if self.damaged.q.val() {
                    self.reply_data.next = self.kind_damaged.val();
                } else if self.encodes.q.val() {
                    self.reply_data.next = self.kind_encode.val();
                } else if self.decodes.q.val() {
                    self.reply_data.next = self.kind_decode.val();
                } else {
                    self.reply_data.next = self.kind_identify.val();
                }
                // A core that took a damaged request gives a frame too, which has to leave.
                if self.reply_ready.val() & self.for_core.val() {
                    self.step.d.next = Step::GiveResult;
                } else if self.reply_ready.val() {
                    self.step.d.next = Step::GiveIdentity;
                }
            }
            Step::GiveResult => {
                self.reply_valid.next = self.cores.out_valid.val();
                self.cores.out_ready.next = self.reply_ready.val();
                if self.cores.out_valid.val() & self.cores.out_last.val() & self.reply_ready.val() {
                    self.step.d.next = Step::GiveEnd;
                }
            }
            Step::GiveIdentity => {
                self.reply_valid.next = true;
                self.reply_data.next = self.identity_left.val().get_bits::<8>(0);
                if self.reply_ready.val() {
                    self.index.d.next = self.index.q.val() + 1;
                    if self.index.q.val() == 7 {
                        self.index.d.next = 0.into();
                        self.step.d.next = Step::GiveUser;
                    }
                }
            }
            Step::GiveUser => {
                self.reply_valid.next = true;
                self.reply_data.next = self.user.q.val().get_bits::<8>(0);
                if self.reply_ready.val() {
                    // Any top byte will do, and this one shares the logic of `TakeUser`.
                    self.user.d.next = (bit_cast::<32, 8>(self.request_data.val()) << 24) | (self.user.q.val() >> 8);
                    self.index.d.next = self.index.q.val() + 1;
                    if self.index.q.val() == 3 {
                        self.step.d.next = Step::GiveEnd;
                    }
                }
            }
            _ => {
                self.reply_valid.next = true;
                self.reply_ends.next = true;
                if self.reply_ready.val() {
                    self.step.d.next = Step::TakeKind;
                }
            }
        }
        self.request_ready.next = self.takes.val();
        if self.reset.val() {
            self.step.d.next = Step::TakeKind;
            self.damaged.d.next = false;
        }
    }
}
