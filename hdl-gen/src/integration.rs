//! What brings a design into a user's project: a FuseSoC core, a file list, and an instantiation template.

use crate::{Manifest, Ports};

/// Paths within a generated directory, and their text.
pub(crate) fn files(manifest: &Manifest) -> [(String, String); 3] {
    let Manifest { name, files, llr_bits, decoder, encoder, .. } = manifest;
    let core =
        include_str!("../templates/fusesoc.core").replace("@NAME@", name).replace("@FILES@", &files.join("\n      - "));
    let instances = [
        "// Copy the core that you need into your module. datasheet.md describes the ports.\n".into(),
        instance(encoder, 1, &format!("{} message bits", encoder.in_width)),
        instance(decoder, *llr_bits as usize, &format!("{} LLRs of {llr_bits} bits", decoder.in_width)),
    ];
    [
        (format!("{name}.core"), core),
        (format!("{name}.f"), files.join("\n") + "\n"),
        (format!("{name}_instances.vh"), instances.concat()),
    ]
}

fn instance(ports: &Ports, item_bits: usize, in_items: &str) -> String {
    let range = |bits: usize| format!("{:9}", format!("[{}:0]", bits.next_multiple_of(8) - 1));
    include_str!("../templates/instance.vh")
        .replace("@IN_ITEMS@", in_items)
        .replace("@OUT_ITEMS@", &format!("{} bits", ports.out_width))
        .replace("@IN_RANGE@", &range(ports.in_width * item_bits))
        .replace("@OUT_RANGE@", &range(ports.out_width))
        .replace("@TOP@", &ports.top)
}
