//! What a decoder is made of, on any device. `ldpcgen-sim` turns it into an FPGA family's LUTs and block RAMs.

use crate::bits_for;
use crate::datasheet::Memory;
use crate::verilog::Table;

/// The parts of a decoder, counted from its Verilog.
#[derive(Clone, Debug, Default)]
pub struct Inventory {
    /// The lanes of all banks together.
    pub edges: usize,
    pub banks: usize,
    /// Two-way multiplexers of the shifters and ports.
    pub multiplexers: usize,
    /// The lanes' arithmetic, in four-input functions.
    pub arithmetic: usize,
    /// All other logic, in four-input functions.
    pub gates: usize,
    pub flip_flops: usize,
    pub stores: Vec<Store>,
}

/// `count` memories of one size.
#[derive(Clone, Copy, Debug)]
pub struct Store {
    pub count: usize,
    pub width: usize,
    pub depth: usize,
    pub kind: StoreKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoreKind {
    /// A RAM whose form the tool chooses.
    Ram,
    /// A RAM or a table that asks for block RAM.
    BlockRam,
    /// Constants, of which only this many rows are not zero.
    Table { rows: usize },
}

impl Inventory {
    /// `count` of `ldpc_ram`.
    pub(crate) fn add_ram(&mut self, count: usize, width: usize, words: usize, pages: usize) {
        let Memory { depth, .. } = Memory::paged("", count, width, words, pages);
        if depth != words * pages.next_power_of_two() && !pages.is_power_of_two() {
            // Pages that lie end to end take an adder on each port.
            self.gates += 3 * count * bits_for(depth);
        }
        self.stores.push(Store { count, width, depth, kind: StoreKind::Ram });
    }

    /// An `ldpc_fifo`.
    pub(crate) fn add_fifo(&mut self, width: usize, depth: usize) {
        let pointer = bits_for(depth);
        self.add_ram(1, width, 1 << pointer, 1);
        self.gates += 3 * pointer + 3;
        self.flip_flops += 2 * pointer + 1;
    }

    /// `count` of `ldpc_wide_queue`.
    pub(crate) fn add_wide_queue(&mut self, count: usize, width: usize, depth: usize, kind: StoreKind) {
        const SLICE_BITS: usize = 72;
        self.stores.push(Store { count: count * (width / SLICE_BITS), width: SLICE_BITS, depth, kind });
        self.stores.push(Store { count, width: width % SLICE_BITS, depth, kind });
        let pointers = 2 * bits_for(depth) + 1;
        self.gates += count * pointers;
        self.flip_flops += count * pointers * (1 + width.div_ceil(SLICE_BITS));
        if kind == StoreKind::BlockRam {
            self.flip_flops += count * width;
        }
    }

    pub(crate) fn add_table(&mut self, table: &Table) {
        let (width, rows) = (table.stored_bits(), table.part_rows());
        let count = table.rows().div_ceil(rows.max(1)).max(1);
        let kind = if table.wants_block_ram && count == 1 { StoreKind::BlockRam } else { StoreKind::Table { rows } };
        self.stores.push(Store { count, width, depth: rows.next_power_of_two(), kind });
        self.multiplexers += (count - 1) * width;
        self.flip_flops += width;
    }

    /// `count` of `ldpc_shifter` for the lane counts `sizes`, ascending, in the cheaper of its two forms.
    pub(crate) fn add_shifter(&mut self, count: usize, sizes: &[usize], width: usize, stages: usize, clocks: usize) {
        let Some((&lanes, smaller)) = sizes.split_last().filter(|&(&lanes, _)| lanes > 1) else {
            self.flip_flops += count * width * clocks;
            return;
        };
        let wrapped = |&size: &usize| (0..stages).map(|stage| 1 << stage).filter(|&far| far < size).sum::<usize>();
        let wrapping: usize = smaller.iter().map(wrapped).sum();
        let merging = ((stages + 1) * lanes + lanes / width + 2).saturating_sub(2 << stages);
        let (extra, copies) = if stages > 2 && merging < wrapping { (merging, 2) } else { (wrapping, 1) };
        self.multiplexers += count * width * (stages * lanes + extra);
        self.flip_flops += count * (copies * width * lanes * clocks + stages * (width + clocks));
    }
}
