//! A planned encoder's top level: the parameters and tables that fill `templates/encoder.v`.

use super::listing::Row;
use super::{Listing, Plan, TABLE_CLOCKS, loop_clocks};
use crate::bits_for;
use crate::shape::{Shape, shifter_clocks};
use crate::verilog::{Core, Parameters, Table};

impl Plan {
    pub fn core(&self, shapes: &[Shape]) -> Core {
        let [load, program] = self.tables(shapes);
        let mut parameters = Parameters::for_shapes(shapes);
        parameters.heading("Structure. The tables were computed for these values.");
        parameters.add("PAGES", self.pages(shapes), "frames in the core");
        parameters.add_count("WORD", self.words(shapes), "words of a frame, temporaries included");
        parameters.add("TABLE_CLOCKS", TABLE_CLOCKS, "from a row's number to the row");
        self.locator.add_parameters(shapes, &mut parameters);
        parameters.add("SHIFTER_CLOCKS", shifter_clocks(shapes), "to rotate a word");
        parameters.add("LOOP_CLOCKS", loop_clocks(shapes), "from a store to the first read of it");
        parameters.heading("Ports.");
        self.input(shapes).add_input_parameters(&mut parameters);
        self.output(shapes).add_output_parameters(&mut parameters);

        let first_rows = |table: &Table| {
            let of_listing: Vec<usize> = table.first_rows().collect();
            self.listing_of.iter().map(move |&listing| of_listing[listing])
        };
        let last_rows = first_rows(&program).enumerate().map(|(code, first)| first + self.listing(code).rows.len() - 1);
        parameters.heading("Each code's rows in the tables.");
        parameters.add("LOAD_ROW_BITS", load.row_bits(), "of a row's number");
        parameters.add_list("FIRST_LOAD_ROW_OF", first_rows(&load), "that of its first message column");
        parameters.add("PROGRAM_ROW_BITS", program.row_bits(), "of a row's number");
        parameters.add_list("FIRST_PROGRAM_ROW_OF", first_rows(&program), "where its program begins");
        parameters.add_list("LAST_PROGRAM_ROW_OF", last_rows, "where it ends");
        Core {
            template: include_str!("../../templates/encoder.v"),
            name: "encoder",
            skips_rows: false,
            in_bits: self.width,
            out_bits: self.width,
            parameters,
            tables: vec![load, program],
        }
    }

    fn tables(&self, shapes: &[Shape]) -> [Table; 2] {
        let word_bits = bits_for(self.words(shapes));
        let mut load = Table::new("encoder_load_table", "Where each block column of a message is kept.", 1).field(
            "first_word",
            word_bits,
            1,
            "of the column's register",
        );
        let about = "The rotate-and-XOR program. A row lasts a clock for each part of a block column.";
        let mut program = Table::new("encoder_program_table", about, TABLE_CLOCKS)
            .field("clears", 1, 1, "the sum starts again")
            .field("adds", 1, 1, "the source, rotated by the shift, is added")
            .field("source", word_bits, 1, "a register's first word; the sent columns come first")
            .field("shift", self.locator.table_shift_bits, 1, "for the locator")
            .field("part_offset", self.locator.part_bits, 1, "for the locator")
            .field("wrapped_only", 1, 1, "only the bits that wrap around are added: the source moves up")
            .field("stores", 1, 1, "the sum goes to the target")
            .field("first_bit_only", 1, 1, "only its bit 0 does; this fixes a dependent code's spare bits at zero")
            .field("target", word_bits, 1, "a register's first word");
        for listing in &self.listings {
            let shape = &shapes[listing.program.codes[0]];
            let first_word = first_words(shapes, listing);
            load.begin_code(&shape.code);
            program.begin_code(&shape.code);
            shape.message_columns.iter().for_each(|&column| load.push([first_word[column]], name(shape, column)));
            for row in &listing.rows {
                let (source, shift) = row.term.map_or((0, 0), |term| (first_word[term.source], term.shift));
                let [shift, part_offset] = self.locator.entry(shape, shift);
                let [clears, adds, wrapped_only, stores, first_bit_only] =
                    [row.clears, row.term.is_some(), row.wrapped_only, row.target.is_some(), row.first_bit_only]
                        .map(usize::from);
                let target = row.target.map_or(0, |target| first_word[target]);
                let values = [clears, adds, source, shift, part_offset, wrapped_only, stores, first_bit_only, target];
                program.push(values, describe(shape, row));
            }
        }
        [load, program]
    }
}

/// Where each register begins. The sent columns come first, so that their words are also those of the output's memory.
fn first_words(shapes: &[Shape], Listing { program, .. }: &Listing) -> Vec<usize> {
    let (sent, stride) = (Vec::from_iter(shapes[program.codes[0]].sent_columns()), program.stride(shapes));
    let others = (0..program.registers).filter(|register| sent.binary_search(register).is_err());
    let mut first_words = vec![0; program.registers];
    sent.iter().copied().chain(others).enumerate().for_each(|(place, register)| first_words[register] = place * stride);
    first_words
}

fn name(shape: &Shape, register: usize) -> String {
    match register.checked_sub(shape.code.block_columns()) {
        None => format!("column {register}"),
        Some(temporary) => format!("temporary {temporary}"),
    }
}

fn describe(shape: &Shape, row: &Row) -> String {
    let operator = if row.clears { "=" } else { "^=" };
    let action = match row.term.map(|term| (name(shape, term.source), term.shift)) {
        Some((source, 0)) => format!("sum {operator} {source}"),
        Some((source, shift)) if row.wrapped_only => format!("sum {operator} {source} up {}", shape.code.z() - shift),
        Some((source, shift)) => format!("sum {operator} {source} shift {shift}"),
        None if row.clears => "sum = 0".into(),
        None => "keep the sum".into(),
    };
    row.target.map_or(action.clone(), |target| format!("{action}; {} = sum", name(shape, target)))
}
