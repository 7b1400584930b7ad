//! A planned decoder's top level: the parameters and tables that fill `templates/decoder.v`.

use ldpcgen_model::fixed::Arithmetic;

use super::Plan;
use super::tables::Tables;
use crate::bits_for;
use crate::shape::Shape;
use crate::streams::Stream;
use crate::verilog::{Core, Parameters};

impl Plan {
    pub fn core(&self, shapes: &[Shape], arithmetic: &Arithmetic, iterations: u32) -> Core {
        let tables = Tables::new(shapes, self);
        let mut parameters = Parameters::for_shapes(shapes);
        parameters.heading("Arithmetic.");
        parameters.add("ITERATIONS", iterations as usize, "the limit for a frame that brings none");
        parameters.add(
            "LLR_BITS",
            arithmetic.llr_bits as usize,
            &format!("one LSB is an LLR of {}", arithmetic.llr_step),
        );
        parameters.add("POSTERIOR_BITS", arithmetic.posterior_bits as usize, "");
        parameters.add("MESSAGE_BITS", arithmetic.message_bits as usize, "");
        parameters.add("SCALE", arithmetic.scale as usize, "in sixteenths");
        parameters.add("OFFSET", arithmetic.offset as usize, "in LSBs");
        parameters.heading("Structure. The tables were computed for these values.");
        parameters.add("BANKS", self.banks, "circulant blocks a clock");
        parameters.add_count("SLOT", self.slots(), "frames that take turns in the pipeline");
        parameters.add("PAGES", self.pages(), "frames in the core");
        parameters.add_count("WORD", self.words(), "posterior words of a frame in a bank");
        parameters.add_count("MESSAGE_WORD", self.message_words(), "check message words of a frame in a bank");
        parameters.add_count("PLACE", self.places(), "beats of the longest layer");
        parameters.add("HELD_LAYERS", self.held_layers(), "layers between reading and write-back");
        parameters.add("IDLE_SPAN", self.pipeline.least_span, "clocks of a turn that has no frame");
        parameters.add("SPAN_BITS", self.span_bits(), "");
        parameters.add("SIZE_BITS", bits_for(Parameters::sizes(shapes).len()), "");
        parameters.heading("Ports.");
        Stream::of_sent(shapes, self.width).add_input_parameters(&mut parameters);
        Stream::of_messages(shapes, self.width).add_output_parameters(&mut parameters);
        parameters.heading("Each code's rows in the tables.");
        parameters.add_first_rows("LOAD", &tables.load);
        parameters.add_rows("LAYER", &tables.layer);
        parameters.add_rows("CHECK", &tables.check);
        parameters.add("BEAT_ROW_BITS", tables.beat.row_bits(), "");
        Core {
            template: include_str!("../../templates/decoder.v"),
            name: "decoder",
            in_bits: self.width * arithmetic.llr_bits as usize,
            out_bits: self.width,
            parameters,
            tables: vec![tables.load, tables.layer, tables.beat, tables.check],
        }
    }
}
