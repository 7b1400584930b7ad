//! Writes the Verilog: the written modules under the design's name, the tables, and the top modules.

mod parameters;
mod table;

pub(crate) use parameters::Parameters;
pub(crate) use table::Table;

use crate::template::fill;

macro_rules! modules {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/rtl/ldpc_", $name, ".v")))),*] };
}
pub(crate) use modules;

/// The parameterized modules. Their names, and nothing else in them, start with `ldpc_`.
const MODULES: &[(&str, &str)] = modules!(
    "accumulator",
    "adders",
    "adjusted_rule",
    "answer",
    "assert",
    "bank",
    "boundary",
    "check_messages",
    "check_nodes",
    "checker",
    "column_walk",
    "counter",
    "datapath",
    "delay",
    "dispatcher",
    "edges",
    "fanout",
    "fifo",
    "fold",
    "frame_in",
    "frame_out",
    "from_check",
    "frozen",
    "gatherer",
    "hazards",
    "input_skid",
    "issue",
    "level_index",
    "levels",
    "loader",
    "locator",
    "merging_shifter",
    "min_merge",
    "per_code",
    "pipeline",
    "program_counter",
    "ram",
    "relative_shift",
    "reorder",
    "repacker",
    "resizer",
    "rotated_posteriors",
    "row_walk",
    "scatterer",
    "sequencer",
    "setting",
    "shift_reducer",
    "shifter",
    "skewed_ram",
    "skid",
    "slice_joiner",
    "summed_posteriors",
    "syndrome",
    "to_check",
    "transposer",
    "turns",
    "wide_queue",
    "wrapping_shifter"
);

/// What depends on the codes, for one core.
pub(crate) struct Core {
    pub name: &'static str,
    pub template: &'static str,
    /// Whether it has the input `s_skipped_rows`, for a wrapper.
    pub skips_rows: bool,
    /// The data bits of a beat, before padding to bytes.
    pub in_bits: usize,
    pub out_bits: usize,
    pub parameters: Parameters,
    pub tables: Vec<Table>,
}

impl Core {
    fn top(&self, prefix: &str) -> String {
        let [in_range, out_range] =
            [self.in_bits, self.out_bits].map(|bits| format!("{:9}", range(bits.next_multiple_of(8))));
        let ports =
            fill(include_str!("../../templates/ports.v"), &[("IN_RANGE", &in_range), ("OUT_RANGE", &out_range)]);
        let (skip_port, skipped_rows) = match self.skips_rows {
            true => (
                "    input  wire [7:0]     s_skipped_rows,  // read with s_axis_tuser
",
                "s_skipped_rows",
            ),
            false => ("", "8'd0"),
        };
        let (ports, parameters) = (format!("{skip_port}{}", ports.trim_end()), self.parameters.verilog());
        fill(
            &rename(self.template, prefix),
            &[("PORTS", &ports), ("PARAMETERS", &parameters), ("SKIPPED_ROWS", &skipped_rows)],
        )
    }
}

/// Every module's name without the prefix, and its text. `wrapper` has modules that take the place of the cores' tops.
pub(crate) fn modules_of(prefix: &str, cores: &[Core], wrapper: Vec<(&str, String)>) -> Vec<(String, String)> {
    let mut modules: Vec<_> = MODULES.iter().map(|&(name, text)| (name.into(), rename(text, prefix))).collect();
    for core in cores {
        modules.extend(core.tables.iter().map(|table| (table.name.into(), table.verilog(prefix))));
        let name = if wrapper.is_empty() { core.name.into() } else { format!("{}_core", core.name) };
        let declaration = |name: &str| format!("module {prefix}_{name} ");
        modules.push((name.clone(), core.top(prefix).replacen(&declaration(core.name), &declaration(&name), 1)));
    }
    modules.extend(wrapper.into_iter().map(|(name, text)| (name.into(), text)));
    modules
}

pub(crate) fn rename(text: &str, prefix: &str) -> String {
    text.replace("ldpc_", &format!("{prefix}_"))
}

fn range(bits: usize) -> String {
    if bits == 1 { String::new() } else { format!("[{}:0]", bits - 1) }
}

/// A user's text as one plain word: no tool can take it for a directive, nor a shell or Markdown for syntax.
pub(crate) fn comment_safe(text: &str) -> String {
    text.chars().take(80).map(|c| if c.is_ascii_alphanumeric() || "-+.".contains(c) { c } else { '_' }).collect()
}
