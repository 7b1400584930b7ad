//! The encoder's plan: its programs as table rows, its sizes and its speed.

mod listing;
mod program;
mod released_width;
mod top;

use ldpcgen_model::{Error, Result, Term};

use crate::datasheet::{Memory, Speed};
use crate::locator::Locator;
use crate::shape::{Shape, core_fold, core_lanes, shifter_clocks};
use crate::streams::{Stream, default_width, transposing_width};
use crate::{Options, largest};
use listing::{Registers, Row};
use program::Program;
use released_width::released_width;

/// The clocks from a store in `ldpc_accumulator` to the first read of it, less the shifter's.
const LOOP_CLOCKS: usize = 5;
/// The clocks from a row's number to the row.
const TABLE_CLOCKS: usize = 2;
/// The clocks that a frame takes from the input to the program, and from its last store to the output.
const HANDOVER_CLOCKS: usize = 3;
/// The terms, over all programs, past which no FPGA holds them and no tool reads them in reasonable time.
const MAX_TERMS: usize = 1 << 20;
/// A frame of more words than this gets fewer pages.
const SMALL_FRAME_WORDS: usize = 256;

pub(crate) struct Plan {
    /// Bits in a beat, in and out.
    pub width: usize,
    listings: Vec<Listing>,
    /// For each code, an index into `listings`.
    listing_of: Vec<usize>,
    locator: Locator,
}

struct Listing {
    program: Program,
    rows: Vec<Row>,
}

impl Plan {
    pub fn new(shapes: &[Shape], options: &Options) -> Result<Self> {
        let programs = Program::for_codes(shapes)?;
        let terms: usize = programs.iter().map(Program::terms).sum();
        if terms > MAX_TERMS {
            return Err(Error::InvalidOption(format!(
                "the encoder's program would have {terms} rows, and the limit is {MAX_TERMS}: \
                 use fewer codes, or a code with a larger Z (see `construct lift`)"
            )));
        }
        let mut listing_of = vec![0; shapes.len()];
        for (index, program) in programs.iter().enumerate() {
            program.codes.iter().for_each(|&code| listing_of[code] = index);
        }
        let locator = Locator::for_tables(shapes, programs.len() < shapes.len());
        let listings = programs.into_iter().map(|program| Listing::new(shapes, program)).collect();
        let mut plan = Self { width: 0, listings, listing_of, locator };
        plan.width = options.io_width.map_or_else(|| plan.default_width(shapes), Ok)?;
        Ok(plan)
    }

    fn default_width(&self, shapes: &[Shape]) -> Result<usize> {
        let clocks = |code| self.program_clocks(shapes, code);
        // Each bit of a transposer's width is a memory, so it may be a little slower than the program.
        if let Some(width) =
            transposing_width(shapes, 1, |stream, code| 4 * stream.output_clocks(code) <= 5 * clocks(code))
        {
            return Ok(width);
        }
        Ok(released_width(shapes)?.unwrap_or_else(|| default_width(shapes, (0..shapes.len()).map(clocks))))
    }

    fn listing(&self, code: usize) -> &Listing {
        &self.listings[self.listing_of[code]]
    }

    fn program_clocks(&self, shapes: &[Shape], code: usize) -> usize {
        self.listing(code).rows.len() * shapes[code].fold
    }

    /// The words of a frame, temporaries included.
    fn words(&self, shapes: &[Shape]) -> usize {
        largest(self.listings.iter().map(|Listing { program, .. }| program.registers * program.stride(shapes)))
    }

    /// Frames come in, are encoded and go out at once, unless a frame is large.
    fn pages(&self, shapes: &[Shape]) -> usize {
        if self.words(shapes) <= SMALL_FRAME_WORDS { 4 } else { 2 }
    }

    fn input<'a>(&self, shapes: &'a [Shape]) -> Stream<'a> {
        Stream::of_messages(shapes, self.width)
    }

    fn output<'a>(&self, shapes: &'a [Shape]) -> Stream<'a> {
        let strides = (0..shapes.len()).map(|code| self.listing(code).program.stride(shapes));
        Stream::of_sent(shapes, self.width).with_strides(strides)
    }

    pub fn speed(&self, shapes: &[Shape], code: usize) -> Speed {
        let (input, output) = (self.input(shapes).input_clocks(code), self.output(shapes).output_clocks(code));
        let program = self.program_clocks(shapes, code);
        // The program's stores hold the loading of the next frame up.
        let stores = self.listing(code).rows.iter().filter(|row| row.target.is_some()).count() * shapes[code].fold;
        let pipeline = TABLE_CLOCKS + self.locator.clocks() + loop_clocks(shapes) + HANDOVER_CLOCKS;
        let latency = input + program + pipeline + output;
        Speed {
            least_core_clocks: program + 1,
            core_clocks: (program + 1).max((latency + stores).div_ceil(self.pages(shapes))),
            port_clocks: (input + stores).max(output),
            latency,
        }
    }

    pub fn memories(&self, shapes: &[Shape]) -> Vec<Memory> {
        let (pages, fold, output) = (self.pages(shapes), core_fold(shapes), self.output(shapes));
        let memory = |name, depth| Memory { name, count: 1, width: core_lanes(shapes), depth };
        let mut memories = self.input(shapes).input_memories(1);
        memories.push(memory("registers", self.words(shapes) * pages));
        memories.extend((fold > 1).then(|| memory("parts of the sum", fold)));
        memories.push(memory("codewords", output.output_words() * pages));
        memories.extend(output.transposer_memory(1));
        memories
    }
}

impl Listing {
    fn new(shapes: &[Shape], program: Program) -> Self {
        let own = &shapes[program.codes[0]];
        let (codeword, message) = (own.code.block_columns(), own.message_columns.clone());
        let mut folds: Vec<usize> = program.codes.iter().map(|&code| shapes[code].fold).collect();
        folds.sort_unstable();
        folds.dedup();
        // A row lasts a clock for each part, and its first clock reads a part that was stored `shift % fold` clocks late.
        let clocks = loop_clocks(shapes);
        let distance = |term: &Term| largest(folds.iter().map(|fold| (clocks + term.shift % fold).div_ceil(*fold)));
        let registers = Registers { count: program.registers, codeword, message };
        Self { rows: listing::list(program.steps.clone(), &registers, distance), program }
    }
}

fn loop_clocks(shapes: &[Shape]) -> usize {
    LOOP_CLOCKS + shifter_clocks(shapes)
}
