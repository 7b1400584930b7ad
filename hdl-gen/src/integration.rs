//! What brings a design into a user's project: a file list, an instantiation template, and wrappers.

use crate::template::{control_bits, fill};
use crate::{Manifest, Ports, wrappers};

/// Paths within a generated directory, and their text.
pub(crate) fn files(manifest: &Manifest) -> Vec<(String, String)> {
    let Manifest { name, files, llr_bits, decoder, encoder, .. } = manifest;
    let instances = [
        "// Copy the core that you need into your module. datasheet.md describes the ports.\n".into(),
        instance(manifest, encoder, 1, &counted(encoder.in_width, "message bit")),
        instance(
            manifest,
            decoder,
            *llr_bits as usize,
            &format!("{} of {llr_bits} bits", counted(decoder.in_width, "LLR")),
        ),
    ];
    let mut written = vec![
        (format!("{name}.f"), files.join("\n") + "\n"),
        (format!("{name}_bytes.f"), [&files[..], &manifest.byte_wrapper_files()].concat().join("\n") + "\n"),
        (format!("{name}_instances.vh"), instances.concat()),
    ];
    written.extend(wrappers::files(manifest));
    written
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn instance(manifest: &Manifest, ports: &Ports, item_bits: usize, items: &str) -> String {
    let range = |bits: usize| format!("{:9}", format!("[{}:0]", bits.next_multiple_of(8) - 1));
    fill(
        include_str!("../templates/instance.vh"),
        &[
            ("IN_ITEMS", &items),
            ("OUT_ITEMS", &counted(ports.out_width, "bit")),
            ("IN_RANGE", &range(ports.in_width * item_bits)),
            ("CONTROL_RANGE", &range(control_bits(manifest))),
            ("OUT_RANGE", &range(ports.out_width)),
            ("TOP", &ports.top),
        ],
    )
}
