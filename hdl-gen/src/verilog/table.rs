//! A table of constants, written as a module with one commented `case` item for each row.

use std::fmt::Write;
use std::ops::Range;

use ldpcgen_model::Code;

use super::{comment_safe, range};
use crate::bits_for;

/// A longer table is written in parts, since simulators choke on one huge `case`.
const MOST_PART_ROWS: usize = 2048;
/// The width of an 18 Kb block RAM at that depth.
const BLOCK_RAM_BITS: usize = 9;

struct Field {
    name: &'static str,
    bits: usize,
    /// Its values within a row: one, or one for each bank.
    columns: Range<usize>,
    about: &'static str,
}

/// Where a field's output comes from. Only the first needs memory.
#[derive(PartialEq)]
enum Source {
    Stored,
    Constant(u32),
    RowNumber,
}

pub(crate) struct Table {
    pub name: &'static str,
    about: &'static str,
    /// 2 lets a block RAM's late output meet a register first.
    clocks: usize,
    /// Whether to ask for block RAM, and not leave the choice to the tool.
    pub wants_block_ram: bool,
    fields: Vec<Field>,
    values: Vec<u32>,
    comments: Vec<String>,
    /// Each code's first row and name.
    codes: Vec<(usize, String)>,
}

impl Table {
    pub fn new(name: &'static str, about: &'static str, clocks: usize) -> Self {
        let (fields, values, comments, codes) = Default::default();
        Self { name, about, clocks, wants_block_ram: false, fields, values, comments, codes }
    }

    pub fn field(mut self, name: &'static str, bits: usize, count: usize, about: &'static str) -> Self {
        self.fields.push(Field { name, bits, columns: self.columns()..self.columns() + count, about });
        self
    }

    pub fn begin_code(&mut self, code: &Code) {
        self.codes.push((self.rows(), comment_safe(code.name())));
    }

    /// Adds a row: the fields in order, each from bank 0 up.
    pub fn push(&mut self, values: impl IntoIterator<Item = usize>, comment: String) {
        self.values.extend(values.into_iter().map(|value| value as u32));
        self.comments.push(comment);
        assert_eq!(self.values.len(), self.rows() * self.columns(), "a row of {} has every field", self.name);
    }

    pub fn rows(&self) -> usize {
        self.comments.len()
    }

    pub fn row_bits(&self) -> usize {
        bits_for(self.rows())
    }

    pub fn first_rows(&self) -> impl Iterator<Item = usize> {
        self.codes.iter().map(|&(first, _)| first)
    }

    fn columns(&self) -> usize {
        self.fields.last().map_or(0, |field| field.columns.end)
    }

    fn values_of<'a>(&'a self, field: &'a Field) -> impl Iterator<Item = &'a [u32]> {
        self.values.chunks(self.columns()).map(|row| &row[field.columns.clone()])
    }

    fn source(&self, field: &Field) -> Source {
        let first = self.values[field.columns.start];
        if self.values_of(field).flatten().all(|&value| value == first) {
            Source::Constant(first)
        } else if field.bits == self.row_bits() && self.values_of(field).zip(0..).all(|(values, row)| values == [row]) {
            Source::RowNumber
        } else {
            Source::Stored
        }
    }

    /// The rows in one `case`. Parts of half the depth serve unless they take more block RAMs.
    pub fn part_rows(&self) -> usize {
        let has_half_empty_blocks = self.stored_bits().div_ceil(BLOCK_RAM_BITS) % 2 == 1;
        match self.rows() {
            rows @ ..=MOST_PART_ROWS => rows,
            _ if has_half_empty_blocks => MOST_PART_ROWS,
            _ => MOST_PART_ROWS / 2,
        }
    }

    /// The bits of a row that need memory: those that are not the same in every row.
    pub fn stored_bits(&self) -> usize {
        let varying = |column: usize| {
            let values = self.values.iter().skip(column).step_by(self.columns());
            values.fold(0, |bits, value| bits | (value ^ self.values[column])).count_ones() as usize
        };
        let stored = self.fields.iter().filter(|field| self.source(field) == Source::Stored);
        stored.flat_map(|field| field.columns.clone()).map(varying).sum()
    }

    /// The module. Its name starts with `prefix` and an underscore.
    pub fn verilog(&self, prefix: &str) -> String {
        let mut text = String::new();
        self.write(&mut text, prefix).expect("a string takes any write");
        text
    }

    fn write(&self, text: &mut String, prefix: &str) -> std::fmt::Result {
        self.write_ports(text, prefix)?;
        let (mut stored, mut reads_row) = (Vec::new(), false);
        for field in &self.fields {
            let (name, bits, source) = (field.name, field.bits, self.source(field));
            reads_row |= !matches!(source, Source::Constant(_));
            match source {
                Source::Stored => stored.push(field),
                Source::Constant(value) => writeln!(
                    text,
                    "    assign {name} = {{{}{{{bits}'d{value}}}}};  // in every row",
                    field.columns.len()
                )?,
                Source::RowNumber => {
                    writeln!(text, "    reg {} {name}_q;  // in every row, the row's number", range(bits))?;
                    writeln!(text, "    always @(posedge clk) if (read) {name}_q <= row;")?;
                    self.write_output(text, prefix, &format!("{name}_q"), bits, name)?;
                }
            }
        }
        if !reads_row {
            writeln!(text, "    wire unused = |{{clk, read, row}};")?;
        }
        if !stored.is_empty() {
            self.write_rows(text, prefix, &stored)?;
        }
        writeln!(text, "endmodule")
    }

    fn write_ports(&self, text: &mut String, prefix: &str) -> std::fmt::Result {
        let delay = if self.clocks == 1 { "one clock" } else { "two clocks" };
        writeln!(text, "// {}\n// The outputs follow `row` by {delay} with `read` high.", self.about)?;
        if self.fields.iter().any(|field| field.columns.len() > 1) {
            writeln!(text, "// A field in braces has several values, the first at the right.")?;
        }
        writeln!(text, "module {prefix}_{} (", self.name)?;
        let port = |direction, bits, name| format!("    {direction:6} wire {:8} {name}", range(bits));
        for (bits, name) in [(1, "clk"), (1, "read"), (self.row_bits(), "row")] {
            writeln!(text, "{},", port("input", bits, name))?;
        }
        for (index, field) in self.fields.iter().enumerate() {
            let comma = if index + 1 < self.fields.len() { "," } else { "" };
            let port = port("output", field.bits * field.columns.len(), field.name) + comma;
            writeln!(text, "{}", format!("{port:41} // {}", field.about).trim_end_matches([' ', '/']))?;
        }
        writeln!(text, ");")
    }

    fn write_output(&self, text: &mut String, prefix: &str, register: &str, bits: usize, to: &str) -> std::fmt::Result {
        if self.clocks == 1 {
            return writeln!(text, "    assign {to} = {register};");
        }
        writeln!(text, "    {prefix}_pipeline #(.WIDTH({bits}), .CLOCKS({})) u_{register} (", self.clocks - 1)?;
        let connections =
            [".clk(clk)", ".clear(1'b0)", ".enable(read)", &format!(".in({register})"), &format!(".out({to})")];
        writeln!(text, "        {}\n    );", connections.join(",\n        "))
    }

    fn write_rows(&self, text: &mut String, prefix: &str, fields: &[&Field]) -> std::fmt::Result {
        let bits: usize = fields.iter().map(|field| field.bits * field.columns.len()).sum();
        let outputs = format!("{{{}}}", names(fields));
        let part_rows = self.part_rows();
        if self.rows() <= part_rows {
            writeln!(text, "\n    reg {} entry_q;", range(bits))?;
            self.write_output(text, prefix, "entry_q", bits, &outputs)?;
            let style = if self.wants_block_ram { "(* rom_style = \"block\" *) " } else { "" };
            writeln!(text, "\n    always @(posedge clk)\n        if (read) {style}case (row)")?;
            return self.write_items(text, fields, "entry_q", 0..self.rows(), self.row_bits());
        }

        let (parts, low_bits) = (self.rows().div_ceil(part_rows), bits_for(part_rows));
        let (high, high_bits) = (format!("row[{}:{low_bits}]", self.row_bits() - 1), self.row_bits() - low_bits);
        writeln!(
            text,
            "\n    // In parts of {part_rows} rows.\n    wire {} part_row = row[{}:0];",
            range(low_bits),
            low_bits - 1
        )?;
        writeln!(text, "    wire {} parts [0:{}];", range(bits), parts - 1)?;
        writeln!(text, "    reg  {} part_q;\n    always @(posedge clk) if (read) part_q <= {high};", range(high_bits))?;
        writeln!(text, "    wire {} entry = parts[part_q];", range(bits))?;
        self.write_output(text, prefix, "entry", bits, &outputs)?;
        for part in 0..parts {
            writeln!(text, "\n    reg {} part{part}_q;\n    assign parts[{part}] = part{part}_q;", range(bits))?;
            writeln!(text, "    wire reads{part} = read && {high} == {high_bits}'d{part};")?;
            writeln!(text, "    always @(posedge clk)\n        if (reads{part}) case (part_row)")?;
            let rows = part * part_rows..self.rows().min((part + 1) * part_rows);
            self.write_items(text, fields, &format!("part{part}_q"), rows, low_bits)?;
        }
        Ok(())
    }

    /// The items of a `case` on `label_bits` bits, numbered from 0, and its end.
    fn write_items(
        &self,
        text: &mut String,
        fields: &[&Field],
        register: &str,
        rows: Range<usize>,
        label_bits: usize,
    ) -> std::fmt::Result {
        for (label, row) in (0..).zip(rows.clone()) {
            if let Ok(code) = self.codes.binary_search_by_key(&row, |&(first, _)| first) {
                writeln!(text, "            // Code {}: {}", self.codes[code].1, names(fields))?;
            }
            let values = &self.values[row * self.columns()..];
            let entry = fields.iter().map(|field| {
                let literals: Vec<_> =
                    values[field.columns.clone()].iter().rev().map(|&v| literal(field.bits, v)).collect();
                if literals.len() == 1 { literals.concat() } else { format!("{{{}}}", literals.join(", ")) }
            });
            let (entry, label) = (entry.collect::<Vec<_>>().join(", "), literal(label_bits, label));
            writeln!(text, "            {label}: {register} <= {{{entry}}};  // {}", self.comments[row])?;
        }
        if rows.len() < 1 << label_bits {
            writeln!(text, "            default: {register} <= 0;")?;
        }
        writeln!(text, "        endcase")
    }
}

fn names(fields: &[&Field]) -> String {
    fields.iter().map(|field| field.name).collect::<Vec<_>>().join(", ")
}

/// Padded on the left, so that the rows form columns.
fn literal(bits: usize, value: u32) -> String {
    assert!(u64::from(value) >> bits == 0, "{value} fits in {bits} bits");
    let digits = |value: u64| value.max(1).ilog10() as usize;
    format!("{:padding$}{bits}'d{value}", "", padding = digits((1 << bits) - 1) - digits(value.into()))
}
