//! The datasheet: a design's ports, speed and memory, from its schedule.

use ldpcgen_model::formats::format_positions;

use crate::Manifest;
use crate::template::fill;
use crate::verilog::comment_safe;

/// One code's speed in one core, in clocks.
pub(crate) struct Speed {
    /// A frame's turns or program rows alone.
    pub least_core_clocks: usize,
    /// The most that a frame takes, back to back, if the ports keep up.
    pub core_clocks: usize,
    /// The most that the slower port takes.
    pub port_clocks: usize,
    /// The most from a lone frame's first beat in to its last beat out.
    pub latency: usize,
}

impl Speed {
    /// The most that a frame takes, back to back.
    pub fn clocks(&self) -> usize {
        self.core_clocks.max(self.port_clocks)
    }
}

/// `count` RAMs of one size.
pub(crate) struct Memory {
    pub name: &'static str,
    pub count: usize,
    pub width: usize,
    pub depth: usize,
}

impl Memory {
    /// An `ldpc_ram` of these pages, which it rounds up to a power of two while that keeps it shallow.
    /// It pads a wide one to 2,048 words, if that adds at most half.
    pub fn paged(name: &'static str, count: usize, width: usize, words: usize, pages: usize) -> Self {
        let rounded = words * pages.next_power_of_two();
        let used = if rounded > 512 { words * pages } else { rounded.max(2) };
        Self { name, count, width, depth: if width >= 96 && used * 3 / 2 >= 2048 { used.max(2048) } else { used } }
    }

    /// The 18-kbit block RAMs that it fills, in the best of their usual shapes.
    pub fn block_rams(&self) -> usize {
        let shapes = [(36, 512), (18, 1024), (9, 2048), (4, 4096), (2, 8192), (1, 16384)];
        let blocks = shapes.map(|(width, depth)| self.width.div_ceil(width) * self.depth.div_ceil(depth));
        self.count * blocks.into_iter().min().unwrap_or(0)
    }
}

pub(crate) struct CoreFacts {
    /// One for each code.
    pub speeds: Vec<Speed>,
    pub memories: Vec<Memory>,
}

pub(crate) fn write(
    manifest: &Manifest,
    command: &[String],
    decoder: &CoreFacts,
    encoder: &CoreFacts,
    notes: &[String],
) -> String {
    let codes = manifest.codes.iter().enumerate().map(|(index, entry)| {
        let (name, code) = (comment_safe(&entry.name), &entry.code);
        format!(
            "| {index} | `{name}` | {} | {} | {} | {} | {} | {} | {} |",
            entry.n,
            entry.k,
            entry.sent,
            entry.core_code().z(),
            entry.layers.lanes,
            ranges(code.pinned_message().unwrap_or_default()),
            ranges(code.punctured_positions())
        )
    });
    let llr_bits = manifest.llr_bits as usize;
    let ports = [(&manifest.decoder, llr_bits), (&manifest.encoder, 1)].map(|(ports, bits)| {
        let [in_bits, out_bits] = [ports.in_width * bits, ports.out_width].map(|bits| bits.next_multiple_of(8));
        format!("| `{}` | {} | {in_bits} | {} | {out_bits} |", ports.top, ports.in_width, ports.out_width)
    });
    let cores = [("decoder", decoder), ("encoder", encoder)];
    let speeds = cores.iter().flat_map(|&(core, facts)| {
        facts.speeds.iter().zip(&manifest.codes).map(move |(speed, entry)| {
            let (name, clocks) = (comment_safe(&entry.name), speed.clocks());
            let rate = entry.k as f64 / clocks as f64;
            format!("| {core} | `{name}` | {} | {clocks} | {rate:.3} | {} |", speed.least_core_clocks, speed.latency)
        })
    });
    let memories = cores.iter().flat_map(|&(core, facts)| {
        facts.memories.iter().map(move |&Memory { name, count, width, depth }| {
            format!("| {core} | {name} | {count} | {width} | {depth} | {} |", count * width * depth)
        })
    });

    let fields = [
        ("NAME", manifest.name.clone()),
        ("GENERATOR", manifest.generator.clone()),
        ("COMMAND", command.join(" \\\n      ")),
        ("NOTES", notes.iter().map(|note| format!("{note}\n\n")).collect()),
        ("CODES", lines(codes)),
        ("PORTS", lines(ports.into_iter())),
        (
            "DESCRIPTOR",
            if manifest.options.rate_matching { include_str!("../templates/descriptor.md") } else { "" }.into(),
        ),
        ("SPEEDS", lines(speeds)),
        ("MEMORIES", lines(memories)),
        ("LLR_BITS", llr_bits.to_string()),
        ("LLR_STEP", manifest.llr_step.to_string()),
        ("ITERATIONS", manifest.iterations.to_string()),
        ("LANES", manifest.lanes.to_string()),
        ("BANKS", manifest.banks.to_string()),
        ("INTERLEAVE", manifest.interleave.to_string()),
    ];
    fill(include_str!("../templates/datasheet.md"), &fields.each_ref().map(|(name, value)| (*name, value as _)))
}

/// Positions as a table's cell.
fn ranges(positions: &[usize]) -> String {
    match format_positions(positions) {
        text if text.is_empty() => "none".into(),
        text if text.len() > 80 => "see `manifest.json`".into(),
        text => text,
    }
}

fn lines(rows: impl Iterator<Item = String>) -> String {
    rows.collect::<Vec<_>>().join("\n")
}
