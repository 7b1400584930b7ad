//! Frames as beats on a core's ports, and beats as the hexadecimal lines of vector files.

use ldpcgen_hdl::{Manifest, Ports};
use ldpcgen_model::framing::{Descriptor, Framing};
use rand::Rng;
use serde::Serialize;

/// `tuser`: the iteration limit, or the iterations used.
pub(crate) const ITERATIONS: u32 = 0xff;
/// `tuser`: early stopping off on the way in, and every check satisfied on the way out.
pub(crate) const FLAG: u32 = 1 << 8;
pub(crate) const MALFORMED: u32 = 1 << 9;
pub(crate) const CODE_SHIFT: u32 = 16;
pub(crate) const TAG_SHIFT: u32 = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Side {
    Decoder,
    Encoder,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Decoder, Self::Encoder];

    pub fn name(self) -> &'static str {
        match self {
            Self::Decoder => "decoder",
            Self::Encoder => "encoder",
        }
    }
}

/// One core's ports.
#[derive(Clone, Copy)]
pub(crate) struct Interface<'a> {
    pub side: Side,
    pub manifest: &'a Manifest,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Beat {
    /// All of `tdata`, a bit in each byte.
    pub data: Vec<u8>,
    pub last: bool,
    /// Bits 31:0 of `tuser`.
    pub user: u32,
    /// Bits 95:32, on the input of a core that takes a descriptor.
    pub descriptor: Option<u64>,
}

impl<'a> Interface<'a> {
    pub fn ports(&self) -> &'a Ports {
        match self.side {
            Side::Decoder => &self.manifest.decoder,
            Side::Encoder => &self.manifest.encoder,
        }
    }

    fn item_bits(&self) -> usize {
        if self.side == Side::Decoder { self.manifest.llr_bits as usize } else { 1 }
    }

    pub fn in_bits(&self) -> usize {
        (self.ports().in_width * self.item_bits()).next_multiple_of(8)
    }

    pub fn out_bits(&self) -> usize {
        self.ports().out_width.next_multiple_of(8)
    }

    /// The items of a frame in, and the bits of a frame out.
    pub fn lengths(&self, framing: &Framing) -> (usize, usize) {
        let Descriptor { payload, sent, .. } = framing.descriptor();
        if self.side == Side::Decoder { (sent, payload) } else { (payload, sent) }
    }

    /// The datasheet's clocks a frame, and its latency, at the default number of iterations.
    pub fn stated_speed(&self, code: usize) -> (usize, usize) {
        let entry = &self.manifest.codes[code];
        match self.side {
            Side::Decoder => (entry.decoder_clocks, entry.decoder_latency),
            Side::Encoder => (entry.encoder_clocks, entry.encoder_latency),
        }
    }

    /// The latency of the slowest code.
    pub fn latency(&self) -> usize {
        (0..self.manifest.codes.len()).map(|code| self.stated_speed(code).1).max().unwrap_or(0)
    }

    /// The frames that the core works on at once.
    pub fn slots(&self) -> usize {
        if self.side == Side::Decoder { self.manifest.interleave } else { 1 }
    }

    /// Clocks without a transfer after which the core surely hangs.
    pub fn patience(&self) -> usize {
        let most_iterations =
            if self.side == Side::Decoder { 255usize.div_ceil(self.manifest.iterations as usize) } else { 1 };
        // Every slot may hold a frame that runs to its limit, and they share the datapath.
        let slowest = (0..self.manifest.codes.len()).map(|code| self.stated_speed(code).0).max().unwrap_or(0);
        3 * most_iterations * self.latency().max(self.slots() * slowest) + 1000
    }

    /// A frame's beats, with noise wherever the core must not look.
    pub fn beats_in(&self, items: &[i16], user: u32, descriptor: Descriptor, random: &mut impl Rng) -> Vec<Beat> {
        let descriptor = (descriptor.to_tuser().expect("the descriptor fits tuser") >> 32) as u64;
        let chunks = items.chunks(self.ports().in_width);
        let count = chunks.len();
        let beat = |(index, chunk): (usize, &[i16])| {
            let bits = chunk.iter().flat_map(|item| (0..self.item_bits()).map(move |bit| (item >> bit & 1) as u8));
            let data =
                bits.chain(std::iter::repeat_with(|| random.random::<bool>().into())).take(self.in_bits()).collect();
            let user = if index == 0 { user } else { random.random() };
            let takes_descriptor = self.manifest.options.rate_matching;
            let descriptor = takes_descriptor.then(|| if index == 0 { descriptor } else { random.random() });
            Beat { data, last: index + 1 == count, user, descriptor }
        };
        chunks.enumerate().map(beat).collect()
    }

    /// A reply's beats. Only the last one's `tuser` counts, and the others have zero.
    pub fn beats_out(&self, bits: &[u8], user: u32) -> Vec<Beat> {
        let chunks = bits.chunks(self.ports().out_width);
        let count = chunks.len();
        let beat = |(index, chunk): (usize, &[u8])| {
            let (mut data, last) = (chunk.to_vec(), index + 1 == count);
            data.resize(self.out_bits(), 0);
            Beat { data, last, user: if last { user } else { 0 }, descriptor: None }
        };
        chunks.enumerate().map(beat).collect()
    }
}

impl Beat {
    /// `tdata`, `tlast` and `tuser`, with underscores between.
    pub fn to_hex(&self) -> String {
        let digit =
            |bits: &[u8]| b"0123456789abcdef"[bits.iter().rev().fold(0, |sum, &bit| 2 * sum + bit as usize)] as char;
        format!(
            "{}_{}_{}{:08x}",
            self.data.chunks(4).rev().map(digit).collect::<String>(),
            u8::from(self.last),
            self.descriptor.map(|descriptor| format!("{descriptor:016x}")).unwrap_or_default(),
            self.user
        )
    }

    /// The reverse of [`Self::to_hex`] for a beat out, from a number without underscores that may have more digits.
    pub fn from_hex(text: &str, data_bits: usize) -> Option<Self> {
        let digits: Vec<u32> = text.chars().rev().map(|c| c.to_digit(16)).collect::<Option<_>>()?;
        let data =
            digits.get(9..9 + data_bits / 4)?.iter().flat_map(|digit| (0..4).map(move |bit| (digit >> bit & 1) as u8));
        let user = digits[..8].iter().rev().fold(0, |sum, digit| sum << 4 | digit);
        Some(Self { data: data.collect(), last: digits[8] == 1, user, descriptor: None })
    }
}
