//! The block of `localparam`s at the head of a top module.

use crate::shape::{Shape, core_fold, core_lanes};
use crate::{bits_for, largest};

pub(crate) struct Parameters {
    lines: Vec<String>,
}

impl Parameters {
    /// Starts with what both cores have.
    pub fn for_shapes(shapes: &[Shape]) -> Self {
        Self::with_sizes(shapes, &Self::sizes(shapes))
    }

    /// `sizes` are those of [`Self::sizes`], in any order.
    pub fn with_sizes(shapes: &[Shape], sizes: &[usize]) -> Self {
        let mut parameters = Self { lines: Vec::new() };
        let size_of = shapes.iter().map(|shape| sizes.iter().take_while(|&&size| size != shape.lanes).count());
        parameters.heading("The codes. A list named *_OF has a value for each, code 0 at the right.");
        parameters.add_count("CODE", shapes.len(), "that a frame's code index chooses from");
        parameters.add("LANES", core_lanes(shapes), "items in a memory word");
        parameters.add("SHIFT_BITS", bits_for(core_lanes(shapes)), "of a lane's number");
        parameters.add("SIZE_COUNT", sizes.len(), "entries of SIZES");
        parameters.add_list("SIZES", sizes.iter().copied(), "the lane counts in use");
        parameters.add_list("SIZE_OF", size_of, "index into SIZES");
        parameters.add("FOLD", core_fold(shapes), "the most parts of a block column");
        parameters.add("PART_BITS", bits_for(core_fold(shapes)), "of a part's number");
        parameters.add_list("LAST_PART_OF", shapes.iter().map(|shape| shape.fold - 1), "a column's parts, less one");
        parameters
    }

    /// The different lane counts of the codes, ascending.
    pub fn sizes(shapes: &[Shape]) -> Vec<usize> {
        let mut sizes: Vec<usize> = shapes.iter().map(|shape| shape.lanes).collect();
        sizes.sort_unstable();
        sizes.dedup();
        sizes
    }

    pub fn heading(&mut self, text: &str) {
        if !self.lines.is_empty() {
            self.lines.push(String::new());
        }
        self.lines.push(format!("    // {text}"));
    }

    pub fn add(&mut self, name: &str, value: usize, about: &str) {
        self.push(format!("localparam integer {name} = {value};"), about);
    }

    pub fn add_flag(&mut self, name: &str, value: bool, about: &str) {
        self.push(format!("localparam [0:0] {name} = 1'b{};", u8::from(value)), about);
    }

    /// A vector with these bits set, which ends at the highest of them.
    pub fn add_mask(&mut self, name: &str, ones: impl Iterator<Item = usize>, about: &str) {
        let ones: Vec<usize> = ones.collect();
        let top = largest(ones.iter().copied());
        let digits: String = (0..=top).rev().map(|bit| if ones.contains(&bit) { '1' } else { '0' }).collect();
        self.push(format!("localparam [{top}:0] {name} = {}'b{digits};", top + 1), about);
    }

    /// How many there are of a thing, and the bits of an index.
    pub fn add_count(&mut self, thing: &str, count: usize, about: &str) {
        self.add(&format!("{thing}S"), count, about);
        self.add(&format!("{thing}_BITS"), bits_for(count), "of an index among them");
    }

    pub fn add_list(&mut self, name: &str, values: impl Iterator<Item = usize>, about: &str) {
        let mut values: Vec<String> = values.map(|value| format!("32'd{value}")).collect();
        values.reverse();
        let list = match values.chunks(8).map(|line| line.join(", ")).collect::<Vec<_>>().as_slice() {
            _ if values.len() > 1 && values.iter().all(|value| *value == values[0]) => {
                format!("{}{{{}}}", values.len(), values[0])
            }
            [line] => line.clone(),
            lines => format!("\n        {}\n    ", lines.join(",\n        ")),
        };
        self.push(format!("localparam [{}:0] {name} = {{{list}}};", 32 * values.len() - 1), about);
    }

    fn push(&mut self, declaration: String, about: &str) {
        self.lines.push(match about {
            "" => format!("    {declaration}"),
            _ => format!("    {declaration:48} // {about}"),
        });
    }

    pub fn verilog(&self) -> String {
        self.lines.join("\n")
    }
}
