//! What a table holds for a circulant, and what `ldpc_locator` takes to turn that into a word and a rotation.

use crate::families::Families;
use crate::shape::{Shape, core_fold, core_lanes};
use crate::verilog::Parameters;
use crate::{bits_for, largest};

#[derive(Clone, Copy)]
pub(crate) struct Locator {
    /// Whether tables hold raw shifts, which the hardware divides.
    pub reduces: bool,
    /// The width of a table's `shift`.
    pub table_shift_bits: usize,
    /// The width of a table's `part_offset`.
    pub part_bits: usize,
    is_folded: bool,
}

impl Locator {
    pub fn new(shapes: &[Shape], families: &Families) -> Self {
        Self::for_tables(shapes, families.reduces())
    }

    /// For tables that several codes share, or not.
    pub fn for_tables(shapes: &[Shape], reduces: bool) -> Self {
        let fold = core_fold(shapes);
        let values = if reduces { largest(shapes.iter().map(|shape| shape.code.z())) } else { core_lanes(shapes) };
        Self { reduces, table_shift_bits: bits_for(values), part_bits: bits_for(fold), is_folded: fold > 1 }
    }

    /// The `CLOCKS` of `ldpc_locator`.
    pub fn clocks(&self) -> usize {
        if self.reduces { 3 + self.table_shift_bits.div_ceil(2) } else { 2 * usize::from(self.is_folded) }
    }

    /// The fields `shift` and `part_offset` for a shift, or for a set's value, in a table of this code.
    pub fn entry(&self, shape: &Shape, shift: usize) -> [usize; 2] {
        if self.reduces { [shift, 0] } else { [shift / shape.fold, shift % shape.fold] }
    }

    pub fn add_parameters(&self, shapes: &[Shape], parameters: &mut Parameters) {
        parameters.add_list("LAST_LANE_OF", shapes.iter().map(|shape| shape.lanes - 1), "a code's lanes, less one");
        parameters.add_flag("REDUCES", self.reduces, "whether several Z share a table's shifts");
        parameters.add("TABLE_SHIFT_BITS", self.table_shift_bits, "of a table's shift");
        parameters.add("LOCATOR_CLOCKS", self.clocks(), "from a table's row to its word and rotation");
    }
}
